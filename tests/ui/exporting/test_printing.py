import re
from types import SimpleNamespace

import numpy as np
import pytest
from msgspec.structs import replace
from PySide6.QtCore import QMarginsF, QSizeF, Qt
from PySide6.QtGui import QImage, QPageLayout, QPageRanges, QPageSize
from PySide6.QtPrintSupport import QPrinter, QPrinterInfo

from seatdesk.export import ExportOptions
from seatdesk.export.job import ExportJob
from seatdesk.export.options import Paper, Part
from seatdesk.export.paper import paper_of_size
from seatdesk.model import InputError
from seatdesk.ui.exporting import commands, printing
from seatdesk.ui.exporting.printing import print_pages, printer_for, printout_for
from seatdesk.ui.widgets import progress
from tests.export.reading import pages_of, text_of
from tests.halls import project_of, rows_of
from tests.ui.driving import answering, choose

PROJECT = project_of(rows_of(30, 30), [2, 3], {"B1": [1, 2], "B2": [31, 32, 33]}, gap=1)
EVERYTHING = ExportJob(PROJECT, ExportOptions(parts=tuple(Part)))
PORTRAIT, LANDSCAPE = QPageLayout.Orientation.Portrait, QPageLayout.Orientation.Landscape
A4 = QPageSize(QPageSize.PageSizeId.A4)


@pytest.fixture
def seated(window):
    window.document.open(PROJECT)
    return window


def naming(output):
    def answer(dialog):
        assert dialog.pages[0] == 1
        dialog.printer().setOutputFileName(str(output))
        dialog.accept()

    return answer


def numbers_in(path):
    return [int(re.search(r"Page (\d+) of", text_of(page))[1]) for page in pages_of(path)]


def test_printing_to_a_file_from_the_print_dialog(seated, a_printer, tmp_path):
    with answering("Print…", naming(tmp_path / "printed.pdf")):
        choose(seated, "Print…")
    chart, bookings = pages_of(tmp_path / "printed.pdf")
    assert chart.mediabox.width > chart.mediabox.height and "Row 2, 1-3" in text_of(bookings)


def test_print_to_file_on_windows_asks_for_a_name(seated, a_printer, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    with answering("Print…", naming("FILE:"), tmp_path / "named"):
        choose(seated, "Print…")
    assert [each.name for each in tmp_path.iterdir()] == ["named.pdf"]
    assert numbers_in(tmp_path / "named.pdf") == [1, 2]


@pytest.mark.parametrize("event", ["AC/DC: live", "🎭" * 100], ids=["slash", "long"])
def test_preview_on_macos_finds_the_file_that_is_named_after_the_job(window, a_printer, tmp_path, monkeypatch, event):
    def open_in_preview(dialog):
        naming(tmp_path / f"{dialog.printer().docName()}.pdf")(dialog)

    def no_events(_dialog):
        raise AssertionError("events were handled before the file was written")

    monkeypatch.setattr(commands, "sys", SimpleNamespace(platform="darwin"))
    monkeypatch.setattr(progress._Progress, "run", no_events)
    window.document.open(replace(PROJECT, event=event))
    with answering("Print…", open_in_preview):
        choose(window, "Print…")
    (written,) = tmp_path.iterdir()
    assert numbers_in(written) == [1, 2]


def test_with_no_printer_the_pages_are_offered_as_a_pdf(seated, tmp_path, monkeypatch):
    monkeypatch.setattr(QPrinterInfo, "availablePrinterNames", list)
    with answering("Print…", "Save as PDF…", tmp_path / "instead.pdf") as seen:
        choose(seated, "Print…")
    assert "No printer is installed" in seen[0] and numbers_in(tmp_path / "instead.pdf") == [1, 2]


@pytest.mark.parametrize(
    ("pages", "backwards", "copies", "collated", "expected"),
    [
        ("3-4", False, 1, True, [3, 4]),
        ("1,3-4", True, 1, True, [4, 3, 1]),
        ("2-3", False, 2, True, [2, 3, 2, 3]),
        ("2-3", True, 2, False, [3, 3, 2, 2]),
    ],
)
def test_range_order_and_copies(qapp, tmp_path, pages, backwards, copies, collated, expected):
    printer = printer_for(EVERYTHING)
    printer.setOutputFormat(QPrinter.OutputFormat.PdfFormat)  # a Windows printer leaves the order to its driver
    printer.setPageRanges(QPageRanges.fromString(pages))
    printer.setPageOrder(QPrinter.PageOrder.LastPageFirst if backwards else QPrinter.PageOrder.FirstPageFirst)
    printer.setCopyCount(copies)
    printer.setCollateCopies(collated)
    assert print_pages(EVERYTHING, printer, tmp_path / "printed.pdf")
    assert numbers_in(tmp_path / "printed.pdf") == expected


def test_a_range_past_the_end_is_refused(qapp, tmp_path):
    printer = printer_for(EVERYTHING)
    printer.setFromTo(11, 12)
    with pytest.raises(InputError, match="the last is page 10"):
        print_pages(EVERYTHING, printer, tmp_path / "printed.pdf")


def test_a_list_of_pages_meant_for_cups_goes_by_the_printed_numbers(qapp, tmp_path):
    options = {printing._CUPS_OPTIONS: ["number-up", "1", "page-ranges", "3-4", "page-set", "all"]}
    printer = printer_for(EVERYTHING)
    printer.setOutputFileName(str(tmp_path / "spooled.pdf"))
    printer.setPageOrder(QPrinter.PageOrder.LastPageFirst)
    printer.printEngine = lambda: SimpleNamespace(property=options.get, setProperty=options.__setitem__)
    assert print_pages(EVERYTHING, printer)
    assert numbers_in(tmp_path / "spooled.pdf") == [4, 3]
    assert list(options.values()) == [["number-up", "1", "page-set", "all"]]


class Sheets(QImage):
    """A printer of 72 dots an inch that puts every page on one sheet."""

    def __init__(self, paper, orientation, unreached):
        self._layout = QPageLayout(paper, orientation, QMarginsF(), QPageLayout.Unit.Point, unreached)
        super().__init__(self._layout.fullRectPoints().size(), QImage.Format.Format_Grayscale8)
        self.setDotsPerMeterX(2835)
        self.setDotsPerMeterY(2835)
        self.fill(Qt.GlobalColor.white)

    def pageLayout(self):
        return QPageLayout(self._layout)

    def newPage(self):
        return True

    def blank_edges(self):
        dots = np.frombuffer(self.constBits(), np.uint8).reshape(self.height(), -1)[:, : self.width()]
        down, across = np.nonzero(dots < 255)
        return np.array([across.min(), down.min(), self.width() - 1 - across.max(), self.height() - 1 - down.max()])


@pytest.mark.parametrize(
    ("paper", "orientation", "unreached", "blank"),
    [
        (A4, PORTRAIT, (18, 9, 30, 48), (18, 9, 30, 48)),
        (A4, LANDSCAPE, (10, 10, 10, 42), (42, 42, 42, 42)),
        (paper_of_size(QSizeF(227, 420)), PORTRAIT, (6, 30, 26, 30), (6, 30, 26, 30)),
    ],
    ids=["portrait", "landscape", "roll"],
)
def test_nothing_is_drawn_where_the_printer_cannot_reach(qapp, paper, orientation, unreached, blank):
    job = EVERYTHING if paper is A4 else ExportJob(PROJECT, ExportOptions(paper=Paper.ROLL, parts=(Part.SLIPS,)))
    sheets = Sheets(paper, orientation, QMarginsF(*unreached))
    printout_for(job, sheets).paint(sheets)
    assert (sheets.blank_edges() >= blank).all()


def test_margins_that_leave_no_room_are_refused(qapp):
    with pytest.raises(InputError, match="margins leave too little"):
        printout_for(EVERYTHING, Sheets(A4, PORTRAIT, QMarginsF(200, 0, 200, 0)))
