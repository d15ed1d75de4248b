"""The search for plans, shared with a second process."""

import time

import numpy as np
import pytest

from seatdesk.budget import Budget
from seatdesk.partner import Partner
from seatdesk.seating.core.first_fit import first_fit
from seatdesk.seating.core.incumbent import PeopleIncumbent
from seatdesk.seating.most_people.across import improver
from seatdesk.seating.most_people.across.halves import halves_of
from seatdesk.seating.most_people.across.improver import Improver
from seatdesk.seating.most_people.across.local_search import LocalSearch
from seatdesk.seating.most_people.across.shift import Shift, work_shift
from seatdesk.seating.spots.model import SpotEncoding
from tests.halls import project_of
from tests.seating.most_people.across.models import assert_valid, curved, endless, hall, mix, problem_of, relaxed


@pytest.fixture(scope="module")
def oversold():
    parties = [*mix(70), *({"size": size, "must_seat": True} for size in (1, 1, 1, 2))]
    problem = problem_of(project_of(curved(hall(14, 20)), parties, distance=1.5))
    encoding = SpotEncoding(problem, endless())
    return problem, encoding, relaxed(encoding.model).solution


@pytest.mark.parametrize("seed", range(4))
def test_any_plans_of_two_halves_go_together(oversold, seed):
    problem, encoding, lp = oversold
    rng, plan = np.random.default_rng(seed), encoding.plan(first_fit(problem, []))
    halves = halves_of(encoding.model, lp, plan, rng)
    assert sorted(halves.whole(halves.first.plan, halves.second.plan)) == sorted(plan)
    searches = [LocalSearch(half.model, half.lp, half.plan, rng, endless()) for half in (halves.first, halves.second)]
    for search in searches:
        search.sweep_rows(30, perturbed=True)
    assert_valid(problem, encoding.solution(halves.whole(*(search.current for search in searches))))


@pytest.mark.parametrize("afresh", [True, False])
def test_a_shift_that_is_out_of_time_gives_back_its_plan(oversold, afresh):
    problem, encoding, lp = oversold
    plan, past = encoding.plan(first_fit(problem, [])), time.time() - 1
    assert work_shift(Shift(encoding.model, lp, plan, 0.02, 50, afresh, past, past, 0)).best is plan


@pytest.mark.parametrize("dies", [False, True])
def test_the_search_improves_with_a_partner_and_when_it_dies(oversold, monkeypatch, dies):
    problem, encoding, lp = oversold
    monkeypatch.setattr(improver, "_DEEP_HALL", 0)
    monkeypatch.setattr(improver, "_SHIFT_SECONDS", 0.1)
    incumbent = PeopleIncumbent(first_fit(problem, []), 10**6)
    greedy, partner, shifts = incumbent.value, Partner(Shift.__module__), []
    assert partner.call(abs, -1).result() == 1
    call = partner.call

    def recorded(function, shift):
        if dies and shifts:
            partner._process.kill()
        shifts.append(call(function, shift))
        return shifts[-1]

    monkeypatch.setattr(partner, "call", recorded)
    search = Improver(encoding, lambda: lp, incumbent, Budget(100), partner)
    for _sweep in search.sweeps():
        if len(shifts) > 1 and shifts[1].done():
            break
    search.finish()
    partner.close()
    assert shifts[0].result() is not None
    assert (shifts[1].result() is None) == dies
    assert incumbent.value > greedy
    assert_valid(problem, incumbent.best)
