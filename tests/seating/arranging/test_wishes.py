"""Wishes are granted where they cost nobody a seat."""

import numpy as np
import pytest
from msgspec.structs import replace

from seatdesk.model.bookings import Wish
from seatdesk.model.plan import edits
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.model.venue import Landmark, LandmarkKind
from seatdesk.seating import Scope
from seatdesk.seating.arranging.suggest import best_spot
from tests.halls import project_of, rows_of
from tests.seating.cases import party_sizes, random_project, solved

DOOR = Landmark(id=1, kind=LandmarkKind.DOOR, x=6.5, y=2.7, width=1, depth=0.2)
HALL = replace(rows_of(*[12] * 8), focal_point=(2.75, -2), landmarks=(DOOR,))


def rows(project, party):
    occupancy = occupancy_of(project)
    return set(occupancy.geometry.row[occupancy.seats_of(party)].tolist())


def apart(project, first, second):
    occupancy = occupancy_of(project)
    point = occupancy.geometry.point
    return np.abs(point[occupancy.seats_of(first), None] - point[occupancy.seats_of(second)]).min()


@pytest.mark.parametrize("others", [4, 24])
def test_late_bookings_get_the_front_the_back_and_the_door_in_a_roomy_house_and_a_full_one(others):
    wishing = [{"size": 2, "wish": wish} for wish in ("front", "back", "exit")]
    project = solved(project_of(HALL, [2] * others + wishing, gap=1)).project
    assert len(project.plan) == others + 3
    assert [rows(project, others + at) for at in range(3)] == [{0}, {7}, {3}]


def test_the_youngest_class_sits_in_front():
    classes = [{"size": 20, "rows": 2}, {"size": 20, "rows": 2}, {"size": 18, "rows": 2, "wish": "front"}]
    assert rows(solved(project_of(HALL, classes, gap=1)).project, 2) == {0, 1}


@pytest.mark.parametrize("people", [12, 60])
def test_two_households_get_the_closest_places_that_the_rule_allows(people):
    sizes = party_sizes(people, 1)
    project = project_of(
        HALL, [{"size": 3, "must_seat": True}, *sizes, {"size": 4, "near": "B1", "must_seat": True}], distance=1.2
    )
    plain = edits.change_bookings(project, [project.bookings[-1].ref], {"near": ""})
    result = solved(project, work_limit=6)
    assert result.people == solved(plain, work_limit=6).people
    assert apart(result.project, 0, len(sizes) + 1) < (1.4 if people == 12 else 1.9)


def test_a_new_booking_goes_near_a_party_that_stays_and_the_wish_follows_a_new_reference():
    project = project_of(HALL, [2, {"size": 2, "near": "B1"}], {"B1": [95, 96]}, gap=1)
    project = edits.change_booking(project, "B1", replace(project.bookings[0], ref="K9"))
    assert apart(solved(project, scope=Scope.NEW_ONLY).project, 0, 1) == pytest.approx(0.9)
    assert best_spot(project, 1).tolist() == [82, 83]


@pytest.mark.parametrize("seed", range(40))
def test_no_wish_costs_a_seat(seed):
    plain = random_project(seed, across=seed % 2)
    wishes = [{"wish": list(Wish)[(seed + at) % 4], "near": f"B{(seed * at) % 9}"} for at in range(len(plain.bookings))]
    wishing = replace(
        plain, bookings=tuple(replace(it, **wish) for it, wish in zip(plain.bookings, wishes, strict=True))
    )
    assert (
        occupancy_of(solved(wishing).project).placement.keys() == occupancy_of(solved(plain).project).placement.keys()
    )
