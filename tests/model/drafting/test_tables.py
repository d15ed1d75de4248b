import random
from itertools import combinations

import numpy as np
import pytest

from seatdesk.model import Project
from seatdesk.model.drafting import shapes, tables
from seatdesk.model.drafting.flat_row import points_of
from seatdesk.model.drafting.motion import Motion, mirror_top_bottom, move
from seatdesk.model.drafting.problems import problems
from seatdesk.model.drafting.seats import renumber
from seatdesk.model.drafting.selection import everything, of_rows
from seatdesk.model.drafting.table_grid import TableGrid, add_tables, lands_outside
from seatdesk.model.drafting.table_order import TableOrder, renumber_tables
from seatdesk.model.venue import LandmarkKind
from tests.make_samples import put


def as_read(project):
    """The labels from left to right, line after line."""
    rows = sorted(project.venue.rows(), key=lambda row: (round(row.table.y, 2), row.table.x))
    return " ".join(row.label for row in rows)


def staged():
    return put(Project(), shapes.landmark(LandmarkKind.STAGE, 8, 3), 0j)


def backs(row):
    points = points_of(row.seats) - tables.centre_of(row)
    if row.table.round:
        outward = points / np.abs(points)
    else:
        outward = np.where(np.abs(points.imag) > 0.01, 1j * np.sign(points.imag), 1)
    return points_of(row.seats) + 0.25 * outward


@pytest.mark.parametrize("seed", range(25))
def test_tables_keep_their_clear_distance_and_land_in_free_floor(seed):
    chance = random.Random(seed)
    grid = TableGrid(
        tables=chance.randint(1, 20),
        chairs=chance.randint(1, 30),
        is_round=chance.random() < 0.5,
        across=chance.randint(0, 7),
        staggered=chance.random() < 0.5,
        clear=chance.uniform(0.2, 3),
        order=chance.choice(list(TableOrder)),
        top_chairs=chance.choice((0, 1, 12)),
    )
    project = add_tables(staged(), grid, "")
    assert project.venue.seat_count() == grid.tables * grid.chairs + grid.top_chairs
    for one, other in combinations(project.venue.rows(), 2):
        if one.table.round or abs(one.table.y - other.table.y) > 0.01:
            assert np.abs(backs(one)[:, None] - backs(other)).min() > grid.clear - 1e-6
    twice = add_tables(project, grid, "")
    assert not problems(twice)
    assert set(project.venue.rows()) <= set(twice.venue.rows())
    assert {row.label for row in twice.venue.rows() if not row.table.one_side} == {
        str(number + 1) for number in range(2 * grid.tables)
    }


@pytest.mark.parametrize(
    ("order", "labels"),
    [
        (TableOrder.ACROSS, "Top table 1 2 3 4 5 6"),
        (TableOrder.DOWN, "Top table 1 3 5 2 4 6"),
        (TableOrder.SNAKING, "Top table 1 2 3 6 5 4"),
        (TableOrder.FROM_STAGE, "Top table 2 1 3 5 4 6"),
    ],
)
def test_tables_are_numbered_in_the_order_chosen(order, labels):
    grid = TableGrid(6, across=3, top_chairs=6)
    assert as_read(add_tables(staged(), grid._replace(order=order), "")) == labels
    project = add_tables(staged(), grid._replace(order=TableOrder.SNAKING), "")
    assert as_read(renumber_tables(project, {project.venue.sections[0].id}, order)) == labels


@pytest.mark.parametrize(("count", "outside"), [(6, False), (60, True)])
def test_tables_avoid_the_dance_floor_and_stay_within_the_walls_if_they_can(count, outside):
    room = put(staged(), shapes.outline(30, 18), 7j)
    room = put(room, shapes.landmark(LandmarkKind.AREA, 6, 8, "Dance floor"), 8j)
    project = add_tables(room, TableGrid(count, across=2), "")
    assert lands_outside(room.venue, project.venue, "") == outside
    assert outside or not problems(project)


def test_imported_tables_are_renumbered_and_their_chairs_are_not():
    project = add_tables(Project(), TableGrid(3, across=3), "")
    project = renumber(project, everything(project.venue), lambda _old: None)
    project = move(project, of_rows([next(project.venue.rows())]), Motion(20 + 0.3j))
    after = renumber_tables(project, {project.venue.sections[0].id}, TableOrder.ACROSS)
    assert [row.label for row in sorted(after.venue.rows(), key=lambda row: row.table.x)] == ["1", "2", "3"]
    assert set(after.venue.seats()) == set(project.venue.seats())


@pytest.mark.parametrize(("at", "side"), [(0, -1), (-1, 1)])
def test_chairs_on_one_side_face_the_room(at, side):
    project = add_tables(Project(), TableGrid(3, is_round=False, across=1), "")
    project = tables.set_one_side(project, of_rows([list(project.venue.rows())[at]]), True)
    row = list(project.venue.rows())[at]
    assert {np.sign(seat.y - row.table.y) for seat in row.seats} == {side}
    assert not problems(project)


def test_a_mirrored_top_table_keeps_its_side_when_it_gets_more_chairs():
    project = put(Project(), tables.part_of([tables.top_table(4)]), 0j)
    project = move(project, everything(project.venue), mirror_top_bottom(0))
    project = tables.set_chairs(project, everything(project.venue), 6)
    assert [seat.y > 0 for seat in project.venue.seats()] == [True] * 6
