import pytest
from PySide6.QtTest import QTest

from seatdesk.model.drafting.aisles import cut_aisle
from seatdesk.model.drafting.problems import problems
from seatdesk.model.drafting.seats import delete
from tests.drawing import drawn, ids, labels, whole
from tests.ui.driving import LEFT, answering, choose, field

SPLIT = "Split into sections at the aisles"


def tickets(project):
    return {seat.id: (row.label, seat.label) for row in project.venue.rows() for seat in row.seats}


def with_mixing_desk(bend):
    project = drawn(6, 20, bend=bend)
    for x in (-2.5, 2.5):
        project = cut_aisle(project, "", x - 6j, x + 6j)
    return delete(project, ids(89, 90, 91, 92, 109, 110, 111, 112))


def split(planner, project, answer):
    planner.open(project)
    planner.window.venue_mode.editor.select(whole(project))
    with answering(answer) as seen:
        choose(planner.window, SPLIT)
    assert "would change the labels" in seen[0]


@pytest.mark.parametrize("bend", [0, 30])
def test_a_split_passes_over_other_gaps_and_keeps_every_label(planner, bend):
    split(planner, project := with_mixing_desk(bend), "Keep the labels")
    sections = planner.project.venue.sections
    assert [each.name for each in sections] == ["Section 1 left", "Section 1", "Section 1 right"]
    assert [[row.label for row in each.rows] for each in sections] == [list("ABCDEF")] * 3
    assert tickets(planner.project) == tickets(project)


def test_a_split_can_renumber_or_be_cancelled(planner):
    split(planner, project := with_mixing_desk(0), "Cancel")
    assert planner.project == project
    split(planner, project, "Change the labels")
    assert {row.seats[0].label for row in planner.project.venue.rows()} == {"1"}


def test_with_bookings_any_edit_asks_first_and_without_it_tells_afterwards(planner):
    planner.open(drawn(1, 4, [2]))
    planner.window.venue_mode.editor.select(ids(1))
    with answering("Keep the labels"):
        planner.key("Delete")
    assert labels(planner.project) == ["A: 2 3 4"]
    planner.open(drawn(1, 4))
    remarks = []
    planner.document.remarked.connect(remarks.append)
    planner.window.venue_mode.editor.select(ids(1))
    planner.key("Delete")
    assert labels(planner.project) == ["A: 1 2 3"]
    assert "Row A, seat 2 becomes row A, seat 1" in remarks[0]


def test_clicked_shapes_land_in_free_floor_inside_the_outline(planner):
    planner.open(drawn(2, 4))
    for name in ("Outline", "Stage", "Round table", "Area", "Round table", "Round table"):
        QTest.mouseClick(field(planner.window.venue_mode.left, name), LEFT)
    assert planner.document.history.count() == 6 and problems(planner.project) == []
