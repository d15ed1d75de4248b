"""A stop at any moment, with tiny halls treated as large ones so that brute force can judge the result."""

import threading
from functools import partial

import numpy as np
import pytest
from msgspec.structs import replace

from seatdesk.budget import Budget
from seatdesk.model import Priority, Who
from seatdesk.model.bookings import Needs
from seatdesk.model.hall import block_shapes
from seatdesk.model.hall.geometry import geometry_of
from seatdesk.model.hall.house import house_of
from seatdesk.model.plan.check import breaches
from seatdesk.model.plan.promises import mark_told
from seatdesk.model.series import each_performance
from seatdesk.seating import Goal, Options, Scope, solve, solve_series
from seatdesk.seating.admission import search
from seatdesk.seating.core import haste
from seatdesk.seating.reseating import matching
from seatdesk.seating.reseating.holders import Holders
from tests.halls import grid, project_of, rows_of
from tests.seating import brute
from tests.seating.cases import assert_claims_are_true, contested, random_project, seats_by_ref, solved
from tests.seating.goals.every_plan import best_plans, patterns_in, rows_in
from tests.seating.reseating import test_promises
from tests.seating.reseating.sold import sold, sold_at_random
from tests.seating.series import test_sharing_out as sharing


class StopAfter:
    """A stop that is set once it has been looked at so many times."""

    def __init__(self, looks):
        self.looks = looks

    def is_set(self):
        self.looks -= 1
        return self.looks < 0


@pytest.fixture(autouse=True)
def _every_hall_is_large(monkeypatch):
    monkeypatch.setattr(haste, "LARGE_SEATS", 0)
    monkeypatch.setattr(matching, "_MOST_UNSTOPPABLE", 0)


def stopped(project, run=solve, **options):
    return [run(project, Options(work_limit=20, **options), StopAfter(looks)) for looks in (0, 2, 6, 20)]


@pytest.mark.parametrize("who", Who)
@pytest.mark.parametrize("seed", range(6))
def test_no_claim_about_people_is_false(seed, who):
    project = replace(random_project(seed, across=seed % 2 == 0), priority=Priority(who=who))
    for result in stopped(project):
        assert_claims_are_true(project, result)


@pytest.mark.parametrize(("goal", "used"), [(Goal.FEWEST_ROWS, rows_in), (Goal.FEWEST_PATTERNS, patterns_in)])
@pytest.mark.parametrize("seed", range(4))
def test_no_claim_about_a_goal_is_false(seed, goal, used):
    project = contested(seed)
    fewest = min(len(used(geometry_of(project.venue), plan)) for plan in best_plans(project))
    for result in stopped(project, goal=goal):
        assert_claims_are_true(project, result)
        assert result.count_bound <= fewest
        assert result.count == fewest or not result.optimal


@pytest.mark.parametrize("seed", range(4))
def test_no_claim_about_promises_is_false(seed):
    project = sold_at_random(seed)
    for result in stopped(project):
        test_promises.assert_claims_are_true(project, result)


@pytest.mark.parametrize("seed", range(6))
def test_no_claim_about_a_series_is_false(seed):
    project = sharing.at_random(seed)
    as_one = replace(project, bookings=tuple(booking for booking, _home in sharing.in_order(project)))
    merits = [brute.merit(as_one, each) for each in sharing.sets_that_fit(project)]
    for result in stopped(project, solve_series):
        seated = sharing.where(result.project)
        steps, people = brute.merit(as_one, {at for at, it in enumerate(as_one.bookings) if it.ref in seated})
        assert not any(map(breaches, each_performance(result.project)))
        assert not any(each.pinned for show in each_performance(result.project) for each in show.plan)
        assert result.people == people
        assert result.bound >= max(most for earlier, most in merits if earlier >= steps)
        assert (steps, people) == max(merits) or not result.optimal


@pytest.mark.parametrize("options", [*({"scope": each} for each in Scope), *({"goal": each} for each in Goal)])
def test_promises_that_can_all_be_kept_are(options):
    promised = {"B3": (2, 3), "B4": (9, 10, 11)}
    for result in stopped(sold(rows_of(7, 7, 7), [4, 4, 2, 3, 2, 1], promised, gap=1), **options):
        assert promised.items() <= seats_by_ref(result).items()
        assert not breaches(result.project)


def test_a_party_that_must_be_seated_still_comes_before_a_promise():
    project = sold(rows_of(5), [1, {"size": 3, "must_seat": True}], {"B1": (3,)}, gap=1)
    assert [set(seats_by_ref(each)) for each in stopped(project)] == [{"B1", "B2"}] * 4


@pytest.mark.parametrize("scope", [Scope.EVERYONE, Scope.IMPROVE, Scope.MAKE_ROOM])
def test_a_good_plan_is_not_given_up_for_a_hasty_one(scope):
    project = project_of(rows_of(7, 4), [4, 3, 3], gap=1)
    assert solve(project, stop=StopAfter(0)).people == 7
    assert [each.people for each in stopped(solved(project).project, scope=scope)] == [10] * 4


def test_a_stop_at_once_makes_one_plan_and_no_report(monkeypatch):
    fits, reports = [], []
    for name in ("_filled_by_tiers", "filled_in_turn"):
        real = getattr(search, name)
        monkeypatch.setattr(search, name, lambda *given, it=name, real=real: fits.append(it) or real(*given))
    project = replace(project_of(rows_of(7, 4), [4, 3, 3], gap=1), priority=Priority(who=Who.FIRST_COME))
    assert solve(project, stop=StopAfter(0), on_progress=reports.append).people == 7
    assert (fits, reports) == (["filled_in_turn"], [])


def test_only_a_stop_or_the_clock_causes_haste():
    assert haste.in_haste(1, Budget(0))
    assert haste.in_haste(1, Budget(5, StopAfter(0), repeatable=True))
    assert not haste.in_haste(1, Budget(0, repeatable=True))
    assert not haste.in_haste(1, Budget())


def test_a_stop_does_not_wait_for_the_exact_matching(monkeypatch):
    project = project_of(rows_of(9), [1, 1], {"B1": (1,), "B2": (9,)})
    holders, crossed = Holders(mark_told(project, ["B1", "B2"])), {0: (7,), 1: (1,)}
    assert matching.matched(holders, crossed, Budget()) == {0: (1,), 1: (7,)}
    stop, release, ended = threading.Event(), threading.Event(), []

    def slow(_costs):
        stop.set()
        ended.append(release.wait(30))

    monkeypatch.setattr(matching, "_exactly", slow)
    assert matching.matched(holders, crossed, Budget(stop=stop)) == {0: (1,), 1: (7,)}
    assert not ended
    release.set()


@pytest.mark.parametrize("line", ["ooooooo", "oooo$$$"])
def test_taking_turns_keeps_a_promise_and_a_category_and_prefers_the_earlier_booking(line):
    holders = Holders(sold(grid(line), [1] * 4, {"B1": (2,), "B2": (6,), "B3": (4,), "B4": (3,)}))
    found = matching.with_fewest_downgrades(holders, {0: (6,), 2: (2,), 3: (0,)}, Budget(0))
    assert found.keys() == {0, 1, 3} and found[3] == (2,)
    assert not any(holders.is_downgraded(*each) for each in found.items())


def test_the_shapes_of_a_block_are_laid_once_for_the_same_seats(monkeypatch):
    laid, real = [], block_shapes._distinct
    monkeypatch.setattr(block_shapes, "_distinct", lambda starts: laid.append(1) or real(starts))
    house = house_of(project_of(rows_of(5, 5, 5)))
    spots = partial(house.spots, Needs(8, width=4))
    assert (len(spots()), len(spots()), len(laid)) == (4, 4, 1)
    assert len(spots(np.arange(15) < 10)) == 2
