import random
from itertools import islice

import pytest
from msgspec.structs import replace

from seatdesk.model import Priority, Who
from seatdesk.model.plan.edits import pin
from seatdesk.seating import Arrangement, Scope
from tests.seating.cases import assert_claims_are_true, random_project, seated_at_random, seats_by_ref, solved


def with_must_seat(project, refs):
    return replace(project, bookings=tuple(replace(each, must_seat=each.ref in refs) for each in project.bookings))


def assert_is_best(project, result):
    assert_claims_are_true(project, result)
    assert result.optimal


@pytest.mark.parametrize("seed", range(140))
def test_by_rows(seed):
    project = random_project(seed)
    result = solved(project, arrangement=list(Arrangement)[seed % 2])
    assert result.method != "Across rows"
    assert_is_best(project, result)


@pytest.mark.parametrize("seed", range(60))
def test_across_rows_and_at_tables(seed):
    project = random_project(seed, across=True)
    assert_is_best(project, solved(project, arrangement=list(Arrangement)[seed % 2]))


@pytest.mark.parametrize("seed", range(40))
def test_in_fixed_groups_of_seats(seed):
    project, rng = replace(random_project(seed, across=seed % 4 == 0), plan=()), random.Random(seed)
    ids = iter([seat.id for seat in project.venue.seats()])
    groups = [tuple(islice(ids, rng.randint(1, 5))) for _ in range(8)]
    project = replace(project, rules=replace(project.rules, bubbles=tuple(filter(None, groups))))
    assert_is_best(project, solved(project, arrangement=list(Arrangement)[seed % 3 == 0]))


@pytest.mark.parametrize("seed", range(40))
def test_new_only_is_a_solve_with_everyone_pinned(seed):
    project = random_project(seed, across=seed % 4 == 0)
    project = seated_at_random(project, project.bookings[:2], random.Random(seed))
    result = solved(project, scope=Scope.NEW_ONLY)
    assert set(project.plan) <= set(result.project.plan)
    assert_is_best(pin(project, [each.booking for each in project.plan], True), result)


@pytest.mark.parametrize("seed", range(80))
def test_making_room_unseats_nobody_and_seats_the_most(seed):
    project = with_must_seat(random_project(seed, across=seed % 4 == 0), ())
    project = replace(project, priority=Priority(who=list(Who)[seed % 3 == 0]))
    project = seated_at_random(project, project.bookings[:4], random.Random(seed))
    before = {each.booking for each in project.plan}
    result = solved(project, scope=Scope.MAKE_ROOM)
    assert before <= seats_by_ref(result).keys()
    category = {seat.id: seat.category for seat in project.venue.seats()}
    if len(set(category.values())) == 1:
        assert_is_best(with_must_seat(project, before), result)
    for each in project.plan:
        was, now = ({category[seat] for seat in seats} for seats in (each.seats, seats_by_ref(result)[each.booking]))
        assert now == was or len(was) > 1
