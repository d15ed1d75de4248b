import threading

import numpy as np
import pytest

from seatdesk.budget import Budget
from seatdesk.model import FrontBack
from seatdesk.model.bookings import Needs
from seatdesk.seating.core.first_fit import first_fit
from seatdesk.seating.core.incumbent import PeopleIncumbent
from seatdesk.seating.core.problem import PartyType, Problem, people_in
from seatdesk.seating.most_people.across.prover import Prover
from seatdesk.seating.most_people.across.solve import solve_across
from tests.halls import grid, joined, mapped, project_of, round_table
from tests.seating.most_people.across.models import (
    assert_valid,
    curved,
    hall,
    mix,
    model_of,
    problem_of,
    relaxed,
    searched,
)

DIAGONAL = {"gap": 2, "front_back": FrontBack.DIAGONAL}


def oversold(rows=14, length=22, **rules):
    return problem_of(project_of(curved(hall(rows, length)), mix(rows * length // 5), **rules or {"distance": 1.5}))


def test_a_hall_too_large_for_brute_force_comes_close_to_its_bound():
    problem = oversold()
    incumbent = searched(problem, work=1)
    assert incumbent.value > people_in(first_fit(problem))
    assert incumbent.bound - 3 <= incumbent.value <= incumbent.bound


def test_a_seed_and_a_limit_on_work_repeat_the_plan():
    problem = oversold(distance=2.0)
    first, second = searched(problem, work=0.5, seed=5), searched(problem, work=0.5, seed=5)
    assert first.value < first.bound
    assert (first.best, first.bound) == (second.best, second.bound)


class Watch:
    """A stop that notes the most work done between two looks at it."""

    def __init__(self, after):
        self.budget = Budget(1e6, self, repeatable=True)
        self.after, self.spent, self.longest = after, 0.0, 0.0

    def is_set(self):
        spent = self.budget.limit - self.budget.left
        self.spent, self.longest = spent, max(self.longest, spent - self.spent)
        return spent >= self.after


@pytest.mark.parametrize("after", [0, 0.005, 0.05, 0.4])
def test_a_stop_is_heeded_in_every_phase(after):
    problem, watch = oversold(distance=2.0), Watch(after)
    incumbent = PeopleIncumbent(first_fit(problem), 10**6)
    solve_across(problem, incumbent, watch.budget)
    assert after <= watch.budget.limit - watch.budget.left < after + 0.1
    assert watch.longest < 0.1
    assert_valid(problem, incumbent.best)


@pytest.fixture
def second_thread(monkeypatch):
    """Go straight to the stage with two threads, and have the second call a function again and again."""

    def use(function):
        monkeypatch.setattr(Prover, "first_bounds", lambda _self: iter(()))
        monkeypatch.setattr(
            Prover, "_run_cp_sat", lambda prover, *_arguments: function() or prover._report(None, None) or True
        )

    return use


def test_a_stop_ends_both_threads(second_thread):
    stop, threads = threading.Event(), threading.active_count()
    second_thread(stop.set)
    incumbent = PeopleIncumbent([], 10**6)
    solve_across(oversold(distance=2.0), incumbent, Budget(1e6, stop))
    assert stop.is_set()
    assert 0 < incumbent.value < incumbent.bound
    assert threading.active_count() == threads


def test_an_error_in_the_second_thread_ends_the_solve(second_thread):
    second_thread(lambda: 1 / 0)
    with pytest.raises(ZeroDivisionError):
        solve_across(oversold(distance=2.0), PeopleIncumbent([], 10**6), Budget(1e6))


def test_a_distance_that_lets_one_party_in_is_proved_with_little_work():
    incumbent = searched(problem_of(project_of(hall(25, 40), mix(200), distance=100.0)), work=0.5)
    assert incumbent.value == incumbent.bound == 6


def test_parties_that_must_be_seated_are_kept_at_a_cost():
    parties = [{"size": 1, "must_seat": True}] * 14 + [6] * 20
    problem = problem_of(project_of(hall(8, 14), parties, **DIAGONAL))
    incumbent = searched(problem, work=1, start=first_fit(problem))
    free = searched(problem.with_counts([0, 0], [each.most for each in problem.types]), work=1)
    assert people_in(first_fit(problem)) <= incumbent.value <= incumbent.bound < free.value


def test_a_limit_on_people_is_met_exactly():
    problem = problem_of(project_of(hall(10, 20), [4] * 30 + [7] * 3, max_people=70, **DIAGONAL))
    incumbent = searched(problem, work=1)
    assert incumbent.value == incumbent.bound == 70


def test_a_house_that_only_just_holds_everyone_seats_them_all():
    full = searched(oversold(20, 24, **DIAGONAL), work=1)
    sizes = sorted(len(each.seats) for each in full.best)[3:]
    problem = problem_of(project_of(curved(hall(20, 24)), sizes, **DIAGONAL))
    assert people_in(first_fit(problem)) < searched(problem, work=2).value == sum(sizes)


def test_independent_parts_share_the_demand():
    tables = [mapped(round_table(8), lambda z, n=n: z + 10 * n) for n in range(1, 13)]
    incumbent = searched(problem_of(project_of(joined(*tables), [8] * 2 + [3] * 8 + [1] * 40, gap=1)))
    assert incumbent.value == incumbent.bound == 2 * 8 + 10 * 4 + 8


def test_tables_are_not_filled_with_fractions_of_parties():
    tables = [mapped(round_table(8), lambda z, n=n: z + 10 * n) for n in range(30)]
    problem = problem_of(project_of(joined(*tables), mix(80), distance=1.5))
    incumbent = searched(problem, work=1)
    assert incumbent.bound <= incumbent.value + 2 < relaxed(model_of(problem)).dual_bound().total - 5


def test_types_keep_to_their_own_seats():
    parties = [{"size": 2, "category": "dear"}] * 6 + [{"size": 2, "wheelchairs": 1}, {"size": 9}]
    incumbent = searched(problem_of(project_of(grid("$$$$$$", "oooooo", "Wcoooo"), parties, **DIAGONAL)))
    assert incumbent.value == incumbent.bound == 6


def test_a_spot_may_be_a_block_over_several_rows():
    house = problem_of(project_of(hall(5, 8), **DIAGONAL)).house
    problem = Problem(house, (PartyType(Needs(6), 9), PartyType(Needs(1), 9)), house.open)
    corners = np.array([8 * row + column for row in range(4) for column in range(6)])
    vars(problem)["spots"] = [corners[:, None] + [0, 1, 2, 8, 9, 10], np.arange(40)[:, None]]
    incumbent = searched(problem)
    assert incumbent.value == incumbent.bound == 24


def test_a_very_large_party():
    incumbent = searched(problem_of(project_of(hall(3, 1010), [1000, 1000, 1000, 4, 4, 4], **DIAGONAL)), work=3)
    assert incumbent.value == 2012
