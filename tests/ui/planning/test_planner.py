import pytest
from msgspec.structs import replace
from pypdf import PdfReader
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QContextMenuEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QToolTip

from seatdesk.model.plan import edits
from seatdesk.model.plan.check import breaches
from seatdesk.model.venue import Category
from tests.halls import grid, project_of
from tests.ui.driving import LEFT, answering, choose, drag, dragging, field, keys, pick, pixel, press, type_into
from tests.ui.seating.reading import wait_for_solve


@pytest.fixture
def mode(window):
    venue = replace(grid("$$$$$$", "oooooo"), categories=(Category(name="Dear", colour="#aa0000"),))
    window.document.open(project_of(venue, [2, 2, 2]))
    press(window, "Planner")
    return window.planner_mode


def wait(qtbot, mode):
    qtbot.waitUntil(lambda: not mode.planner.runner.running, timeout=60_000)


@pytest.fixture
def compared(qtbot, window, mode):
    pick(field(window, "Who comes"), "As many as fit, in a mix of sizes")
    type_into(field(window, "Shares of parties of 1, 2, 3…"), "0, 1")
    rules = field(window, "Rules to compare")
    for item in map(rules.item, range(rules.count())):
        wanted = item.text() in ("1 seat", "1 seat + front and back", "2 seats + diagonals")
        item.setCheckState(Qt.CheckState.Checked if wanted else Qt.CheckState.Unchecked)
    press(window, "Compare the rules")
    wait(qtbot, mode)
    return mode


def open_tab(mode, number):
    QTest.mouseClick(mode.left.tabBar(), LEFT, pos=mode.left.tabBar().tabRect(number).center())


def test_a_point_is_read_by_hovering_previewed_by_a_click_and_adopted_by_another(window, compared):
    study, plot = compared.planner.study, compared.results.plot
    point = next(each for each in study.points if each.name == "1 seat + front and back")
    at = plot.plot().position(100 * study.exposure(point).mean, point.people).toPoint()
    point = study.points[plot.plot().dot_at(at)]
    compared.planner.choose(None)
    QTest.mouseMove(plot, at)
    assert f"People: {point.people}" in QToolTip.text()
    QTest.mouseClick(plot, LEFT, pos=at)
    assert window.summary.text.text().startswith(f"Preview of {point.name}: {point.people} people")
    assert not window.document.modified
    QTest.mouseClick(plot, LEFT, pos=at)
    assert window.document.project.rules == point.project.rules
    assert compared.planner.study.points == study.points


def test_prices_give_takings_and_the_report_is_one_page(window, compared, tmp_path):
    open_tab(compared, 1)
    type_into(field(window, "Price of Dear"), 25)
    assert compared.results.table.topLevelItem(0).text(5) == "100"
    with answering(tmp_path / "report.pdf"):
        press(window, "Export the report…")
    (page,) = PdfReader(tmp_path / "report.pdf").pages
    text = " ".join(page.extract_text().split())
    assert all(words in text for words in ("Takings", "2 seats + diagonals", "predicts no infection"))


def test_planner_opens_on_the_bookings_if_there_are_any(qtbot, window, mode):
    press(window, "Compare the rules")
    wait(qtbot, mode)
    assert (mode.planner.study.mix, max(each.people for each in mode.planner.study.points)) == (None, 6)
    window.document.open(project_of(grid("oooooo")))
    press(window, "Planner")
    assert field(window, "Party sizes").currentText() == "Mostly couples"
    press(window, "More options")
    assert field(window, "Time limit for each rule").value() == 3


def test_export_gives_the_plan_on_screen_and_says_that_it_is_a_preview(window, compared, tmp_path):
    def exported():
        with answering("Export…", tmp_path / f"{compared.planner.chosen}.pdf"):
            choose(window, "Export PDF…")
        return " ".join(PdfReader(tmp_path / f"{compared.planner.chosen}.pdf").pages[0].extract_text().split())

    text = exported()
    assert "Preview of 1 seat" in text and "8 of 8 people seated" in text
    choose(window, "Show the project's own plan")
    text = exported()
    assert "Preview" not in text and "0 of 6 people seated" in text


def test_the_heat_map_colours_the_seated(window, compared):
    before = window.canvas.grab().toImage()
    press(window, "Heat map")
    assert window.canvas.grab().toImage() != before
    assert compared.exposure.figures.text().startswith("Exposure: average")


def test_a_plan_becomes_bubbles_that_solve_fills(qtbot, window, compared):
    planned = {each.seats for each in compared.planner.point.project.plan}
    press(window, "Make bubbles")
    assert window.summary.text.text() == "4 bubbles · 8 seats"
    press(window, "Seating")
    press(window, "Solve")
    wait_for_solve(qtbot, window)
    project = window.document.project
    assert {each.seats for each in project.plan} < planned
    assert (len(project.plan), breaches(project)) == (3, ())


def test_bubbles_are_drawn_removed_and_exported(window, mode, tmp_path):
    canvas = window.canvas
    open_tab(mode, 2)
    drag(canvas, pixel(canvas, 0), canvas, pixel(canvas, 1))
    drag(canvas, pixel(canvas, 2.5 + 0.9j), canvas, pixel(canvas, 2 + 0.9j))
    assert window.document.project.rules.bubbles == ((1, 2, 3), (11, 12))
    at: QPoint = pixel(canvas, 0.5)
    QApplication.sendEvent(canvas, QContextMenuEvent(QContextMenuEvent.Reason.Mouse, at, canvas.mapToGlobal(at)))
    with answering("Export…", tmp_path / "bubbles.pdf"):
        choose(window, "Export PDF…")
    text = " ".join(word for page in PdfReader(tmp_path / "bubbles.pdf").pages for word in page.extract_text().split())
    assert ("Bubble 1" in text, "Row 2, 5-6" in text, "Bubble 2" in text) == (True, True, False)


def test_the_greatest_distance_is_answered_and_forgotten_when_the_bookings_change(qtbot, window, mode):
    press(window, "Greatest distance for the bookings")
    wait(qtbot, mode)
    assert mode.planner.answer == "All the bookings fit at 1.03 m. They fit at no greater distance."
    press(window, "Seating")
    type_into(field(window, "Name of a new booking"), "Rowers")
    assert (mode.planner.answer, mode.planner.study.points) == ("", ())


def test_bubbles_are_drawn_and_removed_by_keyboard(window, mode):
    open_tab(mode, 2)
    window.canvas.setFocus()
    keys(Qt.Key.Key_Right, Qt.Key.Key_Down, Qt.Key.Key_Right)
    QTest.keyClick(window.canvas, Qt.Key.Key_Right, Qt.KeyboardModifier.ShiftModifier)
    keys(Qt.Key.Key_Return)
    assert window.document.project.rules.bubbles == ((8, 9),)
    keys(Qt.Key.Key_Delete)
    assert window.document.project.rules.bubbles == ()


def test_a_bubble_being_drawn_is_dropped_when_the_project_changes(window, mode):
    canvas = window.canvas
    open_tab(mode, 2)
    with dragging(canvas, pixel(canvas, 0.9j), canvas, pixel(canvas, 1 + 0.9j)):
        window.document.edit("", lambda project: replace(project, venue=grid("ooo", "ooooooooo")))
    assert window.document.project.rules.bubbles == ()


def test_the_first_bubble_says_what_it_does_to_those_seated(window, mode):
    window.document.edit("", lambda project: edits.seat(project, "B1", [11, 12]))
    open_tab(mode, 2)
    drag(window.canvas, pixel(window.canvas, 0), window.canvas, pixel(window.canvas, 1))
    assert "now break the rules" in window.pane.notice.text.text()
