import pytest
from pypdf import PdfReader
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QWheelEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from seatdesk.files import load_project
from seatdesk.files.samples import SAMPLES
from tests.halls import joined, project_of, rows_of
from tests.ui.driving import LEFT, answering, choose, drag, field, pixel, press, type_into
from tests.ui.seating.reading import wait_for_solve


@pytest.fixture
def edited(window):
    window.document.open(project_of(rows_of(6), [2]))
    type_into(field(window, "Event"), "Spring concert")
    return window


@pytest.mark.parametrize("title", SAMPLES.values())
def test_each_sample_opens_from_the_start_page_ready_to_solve(window, title):
    window.show_start()
    press(window, title)
    assert window.mode is window.seating_mode
    assert window.summary.text.text().startswith("0 of ")
    assert window.document.path is None


def test_a_project_is_saved_and_opened_again(edited, tmp_path):
    project = edited.document.project
    with answering(tmp_path / "spring"):
        choose(edited, "Save")
    assert not edited.isWindowModified()
    choose(edited, "New")
    with answering(tmp_path / "spring.seatdesk"):
        choose(edited, "Open…")
    assert edited.document.project == project


def test_saving_takes_in_what_is_still_being_typed(edited, tmp_path):
    field(edited, "Date").setFocus()
    QTest.keyClicks(field(edited, "Date"), "1 May 2027")
    with answering(tmp_path / "spring"):
        choose(edited, "Save")
    assert load_project(tmp_path / "spring.seatdesk").starts == "2027-05-01"


@pytest.mark.parametrize(("answer", "event"), [("Cancel", "Spring concert"), ("Don't save", "")])
def test_unsaved_work_is_asked_about(edited, answer, event):
    with answering(answer):
        choose(edited, "New")
    assert edited.document.project.event == event


def test_the_window_stays_open_when_the_save_on_closing_fails(edited, tmp_path):
    edited.document.path = tmp_path / "gone" / "spring.seatdesk"
    with answering("Save", "OK") as messages:
        assert not edited.close()
    assert "cannot be written" in messages[1]


def test_a_damaged_file_gets_a_message_and_changes_nothing(edited, tmp_path):
    (tmp_path / "bad.seatdesk").write_text("{")
    with answering(tmp_path / "bad.seatdesk", "OK") as messages:
        choose(edited, "Open…")
    assert "damaged" in messages[0]
    assert edited.document.project.event == "Spring concert"


def test_the_chart_zooms_around_the_pointer_and_pans(edited):
    canvas = edited.canvas
    at, zoom = QPointF(pixel(canvas, 2)), canvas.zoom
    buttons, keys, phase = Qt.MouseButton.NoButton, Qt.KeyboardModifier.NoModifier, Qt.ScrollPhase.NoScrollPhase
    QApplication.sendEvent(canvas, QWheelEvent(at, at, QPoint(), QPoint(0, 120), buttons, keys, phase, False))
    assert canvas.zoom > zoom
    assert canvas.to_metres(at) == pytest.approx(2, abs=0.02)
    drag(canvas, QPoint(40, 100), canvas, QPoint(90, 130))
    assert canvas.to_metres(at + QPointF(50, 30)) == pytest.approx(2, abs=0.02)


def test_levels_are_shown_one_at_a_time(window):
    window.document.open(project_of(joined(rows_of(4), rows_of(4), levels=["", "Balcony"])))
    tabs = window.pane.levels
    QTest.mouseClick(tabs, LEFT, pos=tabs.tabRect(1).center())
    assert (tabs.tabText(0), window.canvas.level) == ("Main floor", "Balcony")


def test_the_main_job_from_two_files_to_a_pdf(qtbot, window, tmp_path):
    seats = "".join(f"Hall,{row},{n},{n / 2},{y}\n" for y, row in enumerate("AB") for n in range(1, 7))
    (tmp_path / "seats.csv").write_text("section,row,seat,x,y\n" + seats)
    (tmp_path / "bookings.csv").write_text(
        "booking,name,size\nB1,Chess club,6\nB2,Choir,3\nB3,Anglers,2\nB4,Rowers,1\n"
    )
    window.show_start()
    with answering(tmp_path / "seats.csv", "Import"):
        press(window, "Import a venue")
    with answering(tmp_path / "bookings.csv", "Import"):
        press(window, "Import…")
    type_into(field(window, "Empty seats between"), 1)
    press(window, "Solve")
    wait_for_solve(qtbot, window)
    assert window.summary.text.text() == "11 of 12 people seated · 92% of seats · No plan seats more"
    with answering("Export…", tmp_path / "chart.pdf"):
        press(window, "Export PDF")
        qtbot.waitUntil((tmp_path / "chart.pdf").exists)
    text = "".join(page.extract_text() for page in PdfReader(tmp_path / "chart.pdf").pages)
    assert all(words in text for words in ("Chess club", "1-6", "Rowers"))
