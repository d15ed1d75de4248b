"""Promised seats in every scope and goal, and against brute force."""

import pytest
from msgspec.structs import replace

from seatdesk.model import Priority
from seatdesk.model.plan import edits
from seatdesk.model.plan.check import breaches
from seatdesk.model.plan.promises import mark_told
from seatdesk.model.plan.proof import standing_proof
from seatdesk.model.plan.relocation import CategoryChange, relocations, relocations_between
from seatdesk.seating import Arrangement, Goal, Scope
from seatdesk.seating.reseating import small_halls
from seatdesk.seating.waiting.reasons import reasons_left_out
from seatdesk.seating.waiting.waiting_list import seat_offered
from tests.halls import grid, project_of, rows_of
from tests.seating.cases import seats_by_ref, solved
from tests.seating.reseating.sold import every_plan, merit, metres, sold, sold_at_random


def assert_claims_are_true(project, result):
    plan, plans = seats_by_ref(result), every_plan(project)
    own, merits = merit(project, plan), [merit(project, each) for each in plans]
    assert not breaches(result.project)
    assert result.project.bookings == project.bookings
    assert {it for it in project.plan if it.pinned} == {it for it in result.project.plan if it.pinned}
    assert result.kept == own[2]
    assert result.kept_bound >= max(each[2] for each in merits if each[0] == own[0] and each[1] >= own[1])
    as_good = [it for it, each in zip(plans, merits, strict=True) if each[:3] == own[:3] and each[3] >= own[3]]
    assert result.bound >= max(sum(map(len, each.values())) for each in as_good)
    if result.optimal:
        has_others = any(not (each.promise or each.must_seat) for each in project.bookings)
        assert own == max(merits) if has_others else own[0] == max(merits)[0]


@pytest.mark.parametrize("seed", range(90))
def test_the_order_is_honoured_and_proved(seed):
    project = sold_at_random(seed)
    result = solved(project)
    assert_claims_are_true(project, result)
    plan = seats_by_ref(result)
    assert result.optimal and result.kept == result.kept_bound
    assert merit(project, plan) == max(merit(project, each) for each in every_plan(project))
    if not any(seat.category for seat in project.venue.seats()):
        alike = [
            it for it in every_plan(project) if it.keys() == plan.keys() and merit(project, it) == merit(project, plan)
        ]
        assert metres(project, plan) <= min(metres(project, each) for each in alike) + 0.05


@pytest.mark.parametrize("seed", range(150, 190))
def test_no_claim_is_false_with_little_work_or_by_the_methods_for_large_halls(seed, monkeypatch):
    monkeypatch.setattr(small_halls, "_MOST_SPOTS", 0)
    project = sold_at_random(seed)
    for limit in (0, 0.01, 0.05, 1):
        first = solved(project, work_limit=limit)
        assert_claims_are_true(project, first)
    again = solved(first.project, work_limit=0.01, scope=Scope.IMPROVE)
    assert merit(project, seats_by_ref(again)) >= merit(project, seats_by_ref(first))
    assert merit(project, seats_by_ref(first))[:3] == max(merit(project, each) for each in every_plan(project))[:3]


@pytest.mark.parametrize("seed", range(230, 245))
def test_every_goal_and_scope_keeps_the_promises_that_a_solve_could(seed):
    project = sold_at_random(seed)
    best = solved(project).project
    for options in ({"goal": Goal.FEWEST_ROWS}, {"goal": Goal.FEWEST_PATTERNS}, {"arrangement": Arrangement.FAR_APART}):
        found = seats_by_ref(solved(project, work_limit=2, **options))
        assert merit(project, found)[:3] == merit(project, {it.booking: it.seats for it in best.plan})[:3]
    emptier = edits.unseat(best, [each.booking for each in best.plan[::2] if not each.pinned])
    assert set(emptier.plan) <= set(solved(emptier, scope=Scope.NEW_ONLY).project.plan)
    roomier = solved(emptier, scope=Scope.MAKE_ROOM, work_limit=2).project
    assert {it.booking for it in emptier.plan} <= {it.booking for it in roomier.plan} and not breaches(roomier)


def test_a_promise_outweighs_a_fuller_house_but_not_a_party_that_must_be_seated():
    project = sold(rows_of(5), [1, 4], {"B1": [3]})
    for scope in (Scope.EVERYONE, Scope.MAKE_ROOM):
        assert seats_by_ref(solved(project, scope=scope)) == {"B1": (3,)}
        urgent = edits.change_bookings(project, ["B2"], {"must_seat": True})
        assert solved(urgent, scope=scope).people == 5
    assert reasons_left_out(solved(project).project)[1].endswith("Promised seats go first.")


def test_a_party_goes_to_a_cheaper_category_only_if_it_would_have_no_seat():
    shifted = solved(sold(grid("$$$$$", "ooooo"), [2, 2], {"B1": [2, 3], "B2": [4, 5]}, gap=1)).project
    assert [(each.party, each.metres, each.category) for each in relocations(shifted)] == [
        (0, 0.5, CategoryChange.SAME)
    ]
    crowded = solved(sold(grid("$$$$", "oooo"), [2, 2], {"B1": [1, 2], "B2": [3, 4]}, gap=1)).project
    assert [(each.party, each.category) for each in relocations(crowded)] == [(1, CategoryChange.CHEAPER)]


def test_making_room_sends_nobody_to_a_cheaper_category():
    venue = sold(grid("$$$", "oo"), [], {}).venue
    project = project_of(venue, [2, 3], {"B1": [1, 2]})
    assert seats_by_ref(solved(project, scope=Scope.MAKE_ROOM)) == {"B1": (1, 2)}


def test_seats_sold_apart_stay_as_sold_and_a_party_that_moves_sits_together():
    project = sold(rows_of(6, 6), [3], {"B1": [1, 2, 12]}, gap=1)
    assert not breaches(project) and seats_by_ref(solved(project)) == {"B1": (1, 2, 12)}
    assert seats_by_ref(solved(edits.hold(project, [12], ""))) == {"B1": (2, 3, 4)}


def test_reseating_takes_the_chart_for_promises_and_leaves_the_waiting_list_alone():
    project = project_of(rows_of(8), [2, 2, 1], {"B1": [1, 2], "B2": [3, 4]}, gap=1)
    result = solved(project, scope=Scope.RESEAT)
    assert seats_by_ref(result) == {"B1": (1, 2), "B2": (4, 5)} and result.project.bookings == project.bookings
    assert (result.kept, result.kept_bound, len(relocations_between(project, result.project))) == (1, 1, 1)


def test_in_reseating_those_who_were_told_come_before_those_who_merely_had_seats():
    project = sold(rows_of(12), [1, 2, 1], {"B2": [4, 5]}, gap=1)
    project = edits.seat(edits.seat(project, "B1", [3]), "B3", [6])
    assert seats_by_ref(solved(project, scope=Scope.RESEAT)) == {"B1": (2,), "B2": (4, 5), "B3": (7,)}


def test_the_holders_of_a_lost_row_move_the_shortest_way_and_a_second_round_lists_only_what_is_new():
    project = sold(rows_of(4, 4, 4), [2, 2], {"B1": [9, 10], "B2": [1, 2]})
    (section,) = project.venue.sections
    project = edits.with_venue(project, replace(project.venue, sections=(replace(section, rows=section.rows[:2]),)))
    first = solved(project, scope=Scope.RESEAT).project
    (move,) = relocations(first)
    assert ([seat.row for seat in move.before + move.after], move.metres) == (["3", "3", "2", "2"], pytest.approx(0.9))
    second = solved(edits.hold(mark_told(first, ["B1"]), [1], ""), scope=Scope.RESEAT).project
    assert [each.party for each in relocations(second)] == [1]


def test_a_waiting_holder_gets_its_own_seats_back_if_they_are_free():
    project = edits.unseat(sold(rows_of(9, 9), [2, 2], {"B1": [17, 18], "B2": [1, 2]}), ["B1"])
    for after in (seat_offered(project, Arrangement.BEST_SEATS), solved(project, scope=Scope.NEW_ONLY).project):
        assert not relocations(after)


def test_under_first_come_the_earliest_holders_keep_a_place_and_the_proof_lapses_with_a_promise():
    project = sold(rows_of(6), [1, 1, 4], {"B1": [1], "B2": [2], "B3": [3, 4, 5, 6]}, gap=1)
    assert set(seats_by_ref(solved(project))) == {"B1", "B3"}
    result = solved(replace(project, priority=Priority(who="first-come")))
    assert set(seats_by_ref(result)) == {"B1", "B2"} and standing_proof(result.project).kept_bound == 1
    assert not standing_proof(mark_told(result.project, ["B2"]))
