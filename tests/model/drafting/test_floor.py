from pathlib import Path

import pytest
from pytest import approx

from seatdesk.files import load_project
from seatdesk.model import Project
from seatdesk.model.drafting import adding, shapes
from seatdesk.model.drafting.floor import Floor
from seatdesk.model.drafting.problems import problems
from seatdesk.model.drafting.selection import of_rows
from seatdesk.model.venue import LandmarkKind
from tests.drawing import drawn, places
from tests.make_samples import put

SAMPLES = sorted((Path(__file__).parents[3] / "resources" / "samples").glob("*.seatdesk"))


def tables(*centres):
    project = Project()
    for centre in centres:
        project = put(project, shapes.table(8, 1.6), centre)
    return project


def area(text, width, depth):
    return shapes.landmark(LandmarkKind.AREA, width, depth, text)


def said(project):
    return [problem.message for problem in problems(project)]


@pytest.mark.parametrize("sample", SAMPLES, ids=lambda path: path.stem)
def test_the_samples_have_no_problems(sample):
    assert said(load_project(sample)) == []


def test_a_dance_floor_over_tables_is_a_problem_but_a_zone_around_a_section_is_not():
    six = tables(*(x + y for y in (-2j, 2j) for x in (-4, 0, 4)))
    assert said(put(six, area("Dance floor", 14, 10), 0j)) == ["Dance floor lies over tables 1-6."]
    assert said(put(six, area("Tables", 14, 10), 0j)) == []
    assert said(put(drawn(2, 4), area("Members", 6, 6), 0j)) == []
    assert said(put(drawn(2, 4), area("Members", 2, 6), 1)) == ["Members lies over 4 seats."]


def test_a_small_landmark_on_a_table_top_is_found():
    assert said(put(tables(0j), area("Podium", 0.3, 0.3), 0.4)) == ["Podium lies over table 1."]


def test_tables_in_a_wall_outside_it_or_on_each_other_are_named():
    project = put(tables(-5, -2.9, 3, 8, 14), shapes.outline(16, 14), 0j)
    assert said(project) == [
        "Table tops or chairs overlap: tables 1-2.",
        "A wall runs through table 4.",
        "Outside the outline: table 5.",
    ]


def test_free_floor_is_inside_the_outline_until_that_is_full():
    project = put(put(Project(), shapes.outline(12, 10), 0j), area("Bar", 4, 2), 0j)
    while (free := Floor(project.venue, "").free_place(20, 2.7 + 2.7j)) is not None:
        project = put(project, shapes.table(8, 1.6), free)
    assert project.venue.seat_count() >= 16 and said(project) == []


def test_a_mirrored_copy_of_a_centred_block_gives_two_equal_banks():
    project = put(drawn(3, 4, at=1), shapes.landmark(LandmarkKind.STAGE, 4, 2), 1 - 5j)
    project = adding.mirrored_copy(project, of_rows(project.venue.rows()), "")
    across = sorted({round(at.real - 1, 6) for at in places(project).values()})
    assert across == approx([-2.3, -1.8, -1.3, -0.8, 0.8, 1.3, 1.8, 2.3])
