import time

import pytest
from PySide6.QtCore import QTimer
from PySide6.QtPrintSupport import QPrintPreviewWidget
from PySide6.QtWidgets import QApplication, QCheckBox, QComboBox, QProgressBar, QPushButton, QRadioButton

from seatdesk.export import ExportOptions
from seatdesk.export.job import ExportJob
from seatdesk.model import InputError
from seatdesk.model.series import added
from seatdesk.ui.exporting import commands
from seatdesk.ui.exporting.dialogs import PagesDialog
from seatdesk.ui.exporting.preferences import remember
from seatdesk.ui.exporting.printing import printer_for, printout_for
from seatdesk.ui.widgets import progress
from seatdesk.ui.widgets.progress import run_with_progress
from tests.export.reading import pages_of, text_of
from tests.halls import project_of, round_table, rows_of
from tests.ui.driving import answering, choose, field, pick, press

PROJECT = project_of(rows_of(30, 30), [2, 3], {"B1": [1, 2], "B2": [31, 32, 33]}, gap=1)


@pytest.fixture
def seated(window, monkeypatch):
    monkeypatch.setattr(progress, "_QUICK_MS", 60_000)  # no progress dialog, however slow the machine
    window.document.open(PROJECT)
    return window


def texts_in(dialog, kind):
    return [each.text().replace("&", "") for each in dialog.findChildren(kind) if each.isVisible()]


def test_the_options_reach_the_pdf_and_are_remembered(seated, tmp_path):
    def choose_options(dialog):
        for text in ("Other pages", "Seating chart", "Bookings and their seats", "Door list, by name", "Show names"):
            press(dialog, text)
        pick(field(dialog, "Paper"), "Tabloid")
        press(dialog, "Export…")

    with answering(choose_options, tmp_path / "first"):
        choose(seated, "Export PDF…")
    with answering("Export…", tmp_path / "plan.pdf"):
        choose(seated, "Export PDF…")
    with answering(lambda dialog: (press(dialog, "Other pages"), press(dialog, "Export…")), tmp_path / "second.pdf"):
        choose(seated, "Export PDF…")
    for name in ("first.pdf", "second.pdf"):
        (page,) = pages_of(tmp_path / name)
        assert page.mediabox.height == 1224
        assert "Door list" in text_of(page) and "B2 3 Row 2," in text_of(page) and "Party 2" not in text_of(page)
    chart, bookings = map(text_of, pages_of(tmp_path / "plan.pdf"))
    assert "Seating chart" in chart and "Door list" not in bookings


def test_the_ushers_pages_are_one_choice_and_have_names(seated, tmp_path):
    remember(ExportOptions(names=False))
    with answering(lambda dialog: (press(dialog, "The ushers' pages"), press(dialog, "Export…")), tmp_path / "u.pdf"):
        choose(seated, "Export PDF…")
    chart, door, tape = map(text_of, pages_of(tmp_path / "u.pdf"))
    assert "Seating chart" in chart and "Door list" in door and "Party 2" in door and "Seats to tape off" in tape


def test_only_parts_with_something_on_them_are_offered(window):
    def offered(project):
        dialog = PagesDialog(window, project, "Export PDF", "Export…")
        dialog.show()
        assert texts_in(dialog, QCheckBox) == ["Show names", "Black and white"]
        press(dialog, "Other pages")
        texts = texts_in(dialog, QRadioButton), set(texts_in(dialog, QCheckBox)) - {"Show names", "Black and white"}
        dialog.reject()
        return texts

    assert offered(project_of(rows_of(6))) == (["The seating plan", "Other pages"], {"Seating chart"})
    assert offered(project_of(rows_of(6), [2]))[1] == {"Seating chart", "Parties without seats", "Door list, by name"}
    assert "Parties without seats" not in offered(PROJECT)[1]


def test_the_roll_is_offered_for_slips_alone(window):
    dialog = PagesDialog(window, PROJECT, "Export PDF", "Export…")
    dialog.show()
    paper = field(dialog, "Paper")
    sheet = paper.currentText()
    press(dialog, "Slips for the customers")
    pick(paper, "80 mm roll")
    assert (dialog.options().paper, dialog.options().parts) == ("roll", ("slips",))
    press(dialog, "The seating plan")
    assert paper.currentText() == sheet and paper.findText("80 mm roll") < 0
    dialog.reject()


def test_the_dialog_counts_the_pages_and_needs_a_part(window, qtbot):
    dialog = PagesDialog(window, PROJECT, "Export PDF", "Export…")
    dialog.show()
    qtbot.waitUntil(lambda: field(dialog, "Pages").text() == "Page 1 of 2")
    field(dialog, "Next page").click()
    qtbot.waitUntil(lambda: field(dialog, "Pages").text() == "Page 2 of 2")
    for text in ("Other pages", "Seating chart", "Bookings and their seats"):
        press(dialog, text)
    assert not next(each for each in dialog.findChildren(QPushButton) if each.isDefault()).isEnabled()
    dialog.reject()


@pytest.mark.parametrize(
    ("kind", "form", "name", "content"),
    [
        ("The chart as a picture", "PNG image (.png)", "out.png", b"\x89PNG"),
        ("The seating, a line for each seat", "CSV (.csv)", "out.csv", b"seat_guid"),
        ("The venue, without bookings", "pretix plan (.json)", "out.json", b'"zones"'),
    ],
)
def test_other_formats(seated, tmp_path, kind, form, name, content):
    def choose_format(dialog):
        press(dialog, kind)
        pick(field(dialog, "Format"), form)
        press(dialog, "Export…")

    with answering(choose_format, tmp_path / "out"):
        choose(seated, "Export an image or a list…")
    assert content in (tmp_path / name).read_bytes()


def test_the_preview_shows_every_page(seated):
    def look(dialog):
        assert dialog.findChild(QPrintPreviewWidget).pageCount() == 2
        dialog.reject()

    with answering("Preview…", look):
        choose(seated, "Print preview…")


def test_the_printer_gets_every_page_in_its_own_orientation(qapp, tmp_path):
    job = ExportJob(PROJECT, ExportOptions())
    printer = printer_for(job)
    printer.setOutputFileName(str(tmp_path / "spooled.pdf"))
    printout_for(job, printer).paint(printer)
    chart, bookings = pages_of(tmp_path / "spooled.pdf")
    assert chart.mediabox == bookings.mediabox and chart.mediabox.width > chart.mediabox.height
    assert "Row 2, 1-3" in text_of(bookings)


def test_a_long_export_shows_progress_and_can_be_cancelled(window):
    def task(stop, report):
        report(3, 10)
        patience = stop.part(20)
        while not patience.is_set():
            time.sleep(0.01)
        return not stop.is_set()

    def cancel():
        if (dialog := QApplication.activeModalWidget()) and dialog.findChild(QProgressBar).text():
            timer.stop()
            shown.append(dialog.findChild(QProgressBar).text())
            press(dialog, "Cancel")

    shown, timer = [], QTimer(interval=10, timeout=cancel)
    timer.start()
    assert not run_with_progress(window, "Exporting…", "", task)
    assert shown == ["3 of 10"]


def test_a_failure_names_its_cause(window):
    def task(_stop, _report):
        raise InputError("plan.pdf: cannot be written.")

    with answering("OK") as seen:
        assert not run_with_progress(window, "Exporting…", "Not exported.", task)
    assert seen == ["Not exported.\n\nplan.pdf: cannot be written."]


def test_a_long_preview_shows_progress_and_cancel_closes_it(window, monkeypatch):
    def never_done(job, _printer):
        while True:
            job.budget.check()
            time.sleep(0.005)

    def cancel():
        if isinstance(dialog := QApplication.activeModalWidget(), PagesDialog):
            press(dialog, "Preview…")
        elif dialog and dialog.objectName() == "progress":
            timer.stop()
            press(dialog, "Cancel")

    monkeypatch.setattr(commands, "printout_for", never_done)
    window.document.open(PROJECT)
    timer = QTimer(interval=10, timeout=cancel)
    timer.start()
    choose(window, "Print preview…")
    assert not timer.isActive()


def test_one_performance_or_all_is_a_choice_only_where_there_are_several(seated, tmp_path):
    def choose_all(dialog):
        pick(field(dialog, "Performance"), "All 2 performances")
        press(dialog, "Export…")

    boxes = PagesDialog(seated, PROJECT, "Export PDF", "Export…").findChildren(QComboBox)
    assert [box.accessibleName() for box in boxes] == ["Paper"]
    seated.document.open(added(PROJECT, "Matinee"))
    with answering(choose_all, tmp_path / "all.pdf"):
        choose(seated, "Export PDF…")
    with answering("Export…", tmp_path / "one.pdf"):
        choose(seated, "Export PDF…")
    assert ["Matinee" in text_of(page) for page in pages_of(tmp_path / "all.pdf")] == [False, False, True]
    assert len(pages_of(tmp_path / "one.pdf")) == 1


def test_the_parts_about_tables_are_offered_only_where_there_are_tables(seated, tmp_path):
    boxes = PagesDialog(seated, PROJECT, "Export PDF", "Export…").findChildren(QCheckBox)
    assert not [box for box in boxes if "table" in box.text()]
    seated.document.open(project_of(round_table(8), [2], {"B1": [1, 2]}))

    def choose_parts(dialog):
        for text in ("Other pages", "List by table", '"Find your table" poster', "Export…"):
            press(dialog, text)

    with answering(choose_parts, tmp_path / "gala.pdf"):
        choose(seated, "Export PDF…")
    *_others, by_table, poster = map(text_of, pages_of(tmp_path / "gala.pdf"))
    assert "List by table" in by_table and "Party 1 Table 1" in poster
