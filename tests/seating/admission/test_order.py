"""Who gets in, and what is claimed of it, against brute force."""

import pytest
from msgspec.structs import replace

from seatdesk.model import Priority, Who
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.model.plan.summary import summary
from seatdesk.seating import Goal, Scope
from seatdesk.seating.admission import cases
from tests.halls import grid, listed_backwards, mapped, project_of, rows_of
from tests.seating import brute
from tests.seating.cases import assert_claims_are_true, contested, oversold, seats_by_ref, solved

FIRST_COME = Priority(who=Who.FIRST_COME)


def seated(result):
    return frozenset(occupancy_of(result.project).placement)


@pytest.mark.parametrize("seed", range(150))
def test_the_order_is_honoured_and_proved(seed):
    project = contested(seed)
    result = solved(project)
    assert_claims_are_true(project, result)
    assert result.optimal


@pytest.mark.parametrize("seed", range(150, 250))
def test_no_claim_is_false_however_little_work_is_allowed(seed):
    project = contested(seed)
    for limit in (0, 0.002, 0.01, 0.04):
        first = solved(project, work_limit=limit)
        assert_claims_are_true(project, first)
        again = solved(first.project, work_limit=limit, scope=Scope.IMPROVE)
        assert_claims_are_true(project, again)
        assert brute.merit(project, seated(again)) >= brute.merit(project, seated(first))


@pytest.mark.parametrize("seed", range(250, 310))
def test_no_claim_is_false_when_the_ties_are_too_many_to_list(seed, monkeypatch):
    monkeypatch.setattr(cases, "MOST_CASES", 0)
    project = contested(seed)
    assert_claims_are_true(project, solved(project))


@pytest.mark.parametrize("seed", range(310, 350))
def test_a_mirror_or_a_list_of_seats_backwards_changes_no_proved_result(seed):
    project = contested(seed)
    venues = project.venue, mapped(project.venue, lambda point: -point.conjugate()), listed_backwards(project.venue)
    results = [solved(replace(project, venue=venue)) for venue in venues]
    assert all(result.optimal for result in results)
    first, *others = (brute.merit(project, seated(result)) for result in results)
    assert others == [first, first]


def test_a_tie_among_the_must_be_seated_goes_the_way_that_leaves_the_most_room():
    must = {"must_seat": True}
    pairs = [{"size": 2, "category": "Dear", **must}] * 2
    result = solved(project_of(grid("$$o$$o"), [{"size": 4, **must}, *pairs, 1], gap=1))
    assert (set(seats_by_ref(result)), result.optimal) == ({"B1", "B4"}, True)
    assert summary(result.project).endswith("No plan seats more, with must-be-seated parties first")


def test_a_wheelchair_party_goes_first_unless_staff_say_otherwise():
    project = project_of(grid("Wcoooo", "oooooo"), [6, {"size": 2, "wheelchairs": 1}], gap=2, front_back="direct")
    assert set(seats_by_ref(solved(project))) == {"B2"}
    assert set(seats_by_ref(solved(replace(project, priority=Priority(wheelchairs_first=False))))) == {"B1"}


def test_first_come_moves_earlier_parties_to_let_the_next_in_and_goes_on_past_a_refusal():
    project = replace(project_of(rows_of(5, 2), [2, 4, 3, 1, 1]), priority=FIRST_COME)
    result = solved(project)
    assert (set(seats_by_ref(result)), result.optimal) == ({"B1", "B2", "B4"}, True)
    assert summary(result.project).endswith("Nobody else fits in order of booking")


@pytest.mark.parametrize("goal", list(Goal))
def test_every_goal_seats_the_same_parties_under_first_come(goal):
    project = replace(oversold(6, gap=2), priority=FIRST_COME)
    assert seated(solved(project, goal=goal, work_limit=3)) == seated(solved(project))


def test_an_unproved_order_is_never_called_optimal():
    result = solved(replace(oversold(20, distance=1.5), priority=FIRST_COME), work_limit=0)
    assert not result.optimal
    assert summary(result.project).endswith("not proved that nobody else fits")


def test_keep_improving_unseats_nobody_for_an_equal_party():
    project = project_of(rows_of(4), [2, 2], {"B2": [1, 2]}, gap=1)
    assert solved(project, scope=Scope.IMPROVE).project.plan == project.plan


def test_keep_improving_moves_nobody_to_add_a_party():
    project = project_of(rows_of(8), [2, 2], {"B2": [7, 8]}, gap=1)
    assert seats_by_ref(solved(project, scope=Scope.IMPROVE))["B2"] == (7, 8)
