"""Rows that close on themselves, top tables, and sections that face their own way."""

import cmath
import itertools
import random

import numpy as np
import pytest
from msgspec.structs import replace

from seatdesk.model import Row, Seat, Section, Venue
from seatdesk.model.hall.front import distance_back, facing, row_ranks
from seatdesk.model.hall.geometry import geometry_of
from seatdesk.model.hall.wording import describe_row
from seatdesk.model.plan import edits
from seatdesk.model.plan.check import breaches
from seatdesk.model.venue import TableTop
from seatdesk.seating import Goal
from seatdesk.seating.arranging.seat_costs import SeatCosts
from tests.halls import project_of
from tests.seating.cases import solved


def venue_of(*lines, **row):
    ids = itertools.count(1)
    seats = [
        [Seat(id=next(ids), label=str(at), x=it.real, y=it.imag) for at, it in enumerate(each, 1)] for each in lines
    ]
    rows = tuple(Row(id=at, label=str(at), seats=tuple(each), **row) for at, each in enumerate(seats, 1))
    return Venue(sections=(Section(id=1, name="Ring", rows=rows),), focal_point=(0, 0))


def circle(places, without=(), start=0):
    radius = 0.25 / np.sin(np.pi / places)
    return [cmath.rect(radius, 2 * np.pi * (at + start) / places) for at in range(places) if at not in without]


@pytest.mark.parametrize(("without", "seam"), [((), 1), ((29,), 2), ((28, 29), 3), (range(15, 30), 0), ((10, 11), 1)])
def test_a_row_that_comes_round_has_a_seam(without, seam):
    for points in (circle(30, without), circle(30, without)[::-1]):
        assert geometry_of(venue_of(points)).row_seam.tolist() == [seam]


def test_a_party_may_sit_across_the_seam_and_a_stranger_may_not():
    project = project_of(venue_of(circle(20)), [2, 2], gap=1)
    assert not breaches(edits.seat(project, "B1", [20, 1]))
    assert breaches(edits.seat(edits.seat(project, "B1", [19, 20]), "B2", [1, 2]))
    assert not geometry_of(project.venue).on_aisle.any()


def most_around(places, without, sizes, gap):
    """By brute force, on a circle of places."""

    def most(party, taken):
        if party == len(sizes):
            return 0
        best = most(party + 1, taken)
        for start in range(places):
            seats = {(start + at) % places for at in range(sizes[party])}
            reach = {(start + at) % places for at in range(-gap, sizes[party] + gap)}
            if seats.isdisjoint(without) and reach.isdisjoint(taken):
                best = max(best, sizes[party] + most(party + 1, taken | seats))
        return best

    return most(0, frozenset())


@pytest.mark.parametrize("seed", range(18))
def test_a_ring_seats_what_brute_force_does_wherever_its_seam_is(seed):
    rng = random.Random(seed)
    without, gap = rng.sample(range(16), rng.randint(0, 2)), rng.randint(0, 2)
    sizes = [rng.randint(2, 7) for _party in range(4)]
    result = solved(project_of(venue_of(circle(16, without)), sizes, gap=gap), goal=list(Goal)[seed % len(Goal)])
    assert result.people == most_around(16, without, sizes, gap)
    assert not breaches(result.project)


def test_the_ends_of_a_top_table_are_not_neighbours():
    top = TableTop(x=1.5, y=0.7, width=3.6, depth=0.8, round=False, one_side=True)
    project = project_of(venue_of([0.6 * at + 0j for at in range(6)], table=top), [2, 2], gap=2)
    assert breaches(edits.seat(project, "B1", [6, 1]))
    assert solved(project).people == 4


def test_a_table_that_is_called_one_is_not_called_so_twice():
    venue = venue_of([0j, 0.6 + 0j], table=TableTop(x=0, y=1, width=1, depth=1))
    section = replace(venue.sections[0], rows=(replace(venue.sections[0].rows[0], label="Top table"),))
    assert describe_row(geometry_of(replace(venue, sections=(section,))), 0) == "Top table"


def test_a_ring_faces_its_middle():
    geometry = geometry_of(venue_of(circle(30), circle(41)[::-1]))
    assert np.allclose(facing(geometry), -geometry.point / np.abs(geometry.point), atol=0.12)
    assert row_ranks(geometry).tolist() == [1, 2]


@pytest.mark.parametrize(("degrees", "front"), [(None, 0), (270, 0), (90, 2)])
def test_front_and_best_follow_the_way_a_section_faces(degrees, front):
    venue = venue_of(*([complex(10 + row, 0.5 * at - 1) for at in range(5)] for row in range(3)))
    geometry = geometry_of(replace(venue, sections=(replace(venue.sections[0], facing=degrees),)))
    assert np.allclose(facing(geometry), 1 if front else -1)
    assert row_ranks(geometry)[front] == 1
    assert distance_back(geometry).argmin() == SeatCosts(geometry).view.argmin() == 5 * front + 2
