"""What follows an import in the main window."""

import pytest
from msgspec.structs import replace
from PySide6.QtWidgets import QApplication, QLabel, QPushButton, QScrollBar, QToolButton

from seatdesk.model.hall.geometry import geometry_of
from seatdesk.model.hall.spacing import spacing_of
from tests.export.reading import printed
from tests.halls import grid, project_of
from tests.ui.driving import answering, choose, field, pick, press, type_into
from tests.week_files import write_week

ASSUMED = replace(grid("oooo", "oooo"), assumed_spacing=True)
CAVEAT = "Assumes seats 0.5 m and rows 0.9 m apart"


def test_assumed_spacing_stands_beside_the_result_until_it_is_confirmed(window, tmp_path):
    window.document.open(project_of(ASSUMED, [2], {"B1": [1, 2]}, distance=1.5))
    shown = window.findChildren(QLabel) + window.findChildren(QPushButton)
    assert [each for each in shown if each.isVisible() and CAVEAT in each.text()] == [window.summary.caveat]
    assert CAVEAT in printed(tmp_path, window.document.project)[0]

    def measure(dialog):
        field(dialog, "Seat to seat").setValue(0.55)
        type_into(field(dialog, "Row to row"), "105cm")

    with answering(measure):
        press(window, f"{CAVEAT}. Confirm…")
    project = window.document.project
    assert (spacing_of(geometry_of(project.venue)), len(project.plan)) == (pytest.approx((0.55, 1.05)), 1)
    assert not window.summary.caveat.isVisible() and "Assumes" not in printed(tmp_path, project)[0]


def test_the_planner_says_what_it_assumes_under_any_rule(window):
    window.document.open(project_of(ASSUMED, gap=1))
    assert not window.summary.caveat.isVisible()
    choose(window, "Planner")
    assert window.summary.caveat.isVisible()


def test_a_picture_is_offered_for_tracing(window, tmp_path):
    path = tmp_path / "hall.svg"
    path.write_text('<svg xmlns="http://www.w3.org/2000/svg"><rect x="5" y="5" width="90" height="40"/></svg>')
    window.show_start()
    with answering("Trace over it") as seen:
        window.files.take(path)
    assert "hall.svg is a picture" in seen[0]
    assert (window.mode, window.document.project.venue.backdrops[0].image[:4]) == (window.venue_mode, b"\x89PNG")


def test_a_guessed_hall_opens_in_venue_mode_where_it_is_corrected_and_saved(planner, tmp_path):
    window, (seats, tickets, _newer) = planner.window, write_week(tmp_path)
    with answering("Import"):
        window.files.take(seats)
    assert window.mode is window.venue_mode and "against the venue" in window.pane.notice.text.text()
    press(window, "Cut aisle")
    QApplication.processEvents()
    assert not any(each.isVisible() for each in window.findChildren(QScrollBar))
    press(window, "Sections")
    assert "Delete" not in tools_in_sight(window)

    size = planner.canvas.size()
    planner.click(geometry_of(planner.project.venue).point[-1])
    assert "Delete" in tools_in_sight(window) and planner.canvas.size() == size
    pick(planner.field("Level"), "A level of its own")
    assert [(each.name, each.level) for each in planner.project.venue.sections] == [
        ("Stalls", ""),
        ("Circle", "Circle"),
    ]
    assert planner.canvas.level == "Circle" and len(planner.selected) == 120

    with answering(tmp_path / "week.seatdesk"):
        press(window, "Save…")
    assert not planner.document.modified
    with answering("Import"):
        window.files.take(tickets)
    assert window.mode is window.seating_mode


def tools_in_sight(window):
    QApplication.processEvents()
    return {each.text().replace("&", "") for each in window.findChildren(QToolButton) if each.isVisible()}
