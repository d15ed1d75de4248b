import pytest
from PySide6.QtPrintSupport import QPrinter, QPrinterInfo
from PySide6.QtWidgets import QLabel

from seatdesk.ui.exporting import slips
from seatdesk.ui.exporting.slips import print_slip
from tests.export.reading import pages_of, text_of
from tests.halls import grid, project_of, rows_of
from tests.ui.driving import answering, choose, field, pick, press

PROJECT = project_of(rows_of(9, 9), [2, 3, 1], {"B1": [1, 2], "B2": [10, 11, 12]}, gap=1)


@pytest.fixture
def printers(monkeypatch, tmp_path):
    """The names of those installed. Each prints to a file of its name."""
    names = []

    def printer_named(name):
        printer = QPrinter(QPrinter.PrinterMode.HighResolution)
        printer.setOutputFileName(str(tmp_path / f"{name}.pdf"))
        return printer

    monkeypatch.setattr(QPrinterInfo, "availablePrinterNames", lambda: names)
    monkeypatch.setattr(slips, "_printer_named", printer_named)
    return names


def saying(words, button):
    def answer(dialog):
        assert any(words in each.text() for each in dialog.findChildren(QLabel))
        pick(field(dialog, "Paper"), "80 mm roll")
        press(dialog, button)

    return answer


def test_with_no_printer_slips_are_saved_in_a_folder(window, printers, tmp_path):
    (folder := tmp_path / "slips").mkdir()
    with answering(saying("No printer is installed", "Choose the folder…"), folder):
        assert str(folder) in print_slip(window, PROJECT, 0)
    assert print_slip(window, PROJECT, 1)
    (first,), (second,) = map(pages_of, sorted(folder.iterdir()))
    assert "Booking B1" in text_of(first) and "Booking B2" in text_of(second)


def test_a_chosen_printer_is_used_until_it_is_gone(window, printers, tmp_path):
    printers.append("Till")

    def till(dialog):
        pick(field(dialog, "Printer"), "Till")
        saying("no questions", "Use this printer")(dialog)

    with answering(till):
        choose(window, "Slip printer…")
    assert print_slip(window, PROJECT, 1) == "The slip was sent to Till."
    (page,) = pages_of(tmp_path / "Till.pdf")
    assert page.mediabox.width == 227 and "Row 2, seats 1 to 3" in text_of(page) and "Your seats" in text_of(page)
    printers.clear()
    with answering(saying("The printer Till is not there any more", "Cancel")):
        assert not print_slip(window, PROJECT, 1)


def test_a_party_without_seats_gets_no_slip(window):
    with answering("OK") as seen:
        assert not print_slip(window, PROJECT, 2)
    assert "Booking B3 has no seats" in seen[0]


def test_a_roll_in_the_export_dialog_takes_slips_alone(window, tmp_path):
    window.document.open(PROJECT)

    def on_a_roll(dialog):
        press(dialog, "Slips for the customers")
        pick(field(dialog, "Paper"), "80 mm roll")
        press(dialog, "Export…")

    with answering(on_a_roll, tmp_path / "slips.pdf"):
        choose(window, "Export PDF…")
    assert [page.mediabox.width for page in pages_of(tmp_path / "slips.pdf")] == [227, 227]


def test_a_slip_is_named_after_its_booking_and_states_a_restricted_view(window, printers, tmp_path):
    (folder := tmp_path / "slips").mkdir()
    project = project_of(grid("or"), [{"size": 2, "ref": "24/7"}], {"24/7": (1, 2)})
    with answering(saying("No printer is installed", "Choose the folder…"), folder):
        print_slip(window, project, 0)
    (path,) = folder.iterdir()
    assert path.name.startswith("Slip for booking 24-7 (")
    assert "Restricted view from seat 2" in text_of(pages_of(path)[0])
