"""Bands of rows: the sweep that fills them one after another, and the bound from solving each exactly."""

import numpy as np
import pytest

from seatdesk.budget import Budget
from seatdesk.seating.core.first_fit import first_fit
from seatdesk.seating.most_people.across import band_bound
from seatdesk.seating.most_people.across.band_bound import BandBound, TooManyStates
from seatdesk.seating.most_people.across.band_sweep import BandSweep
from seatdesk.seating.most_people.across.bands import bands_of
from seatdesk.seating.most_people.across.pace import Pace
from seatdesk.seating.spots.model import SpotEncoding
from tests.halls import grid, joined, mapped, project_of, round_table
from tests.seating.most_people.across.models import (
    assert_valid,
    curved,
    endless,
    hall,
    mix,
    model_of,
    problem_of,
    relaxed,
    searched,
)
from tests.seating.most_people.across.test_each_method import case, every_case

HALLS = {
    "curved": lambda: curved(hall(20, 12)),
    "two blocks and a table": lambda: joined(
        joined(hall(19, 8), mapped(hall(9, 10), lambda z: z + 9)), mapped(round_table(8), lambda z: z - 6)
    ),
}


def theatre_at_two_metres():
    return problem_of(project_of(curved(grid(*["o" * 20] * 10, pitch=0.51, spacing=0.95)), mix(40), distance=2.0))


@every_case
def test_bands_of_any_depth_give_a_true_bound_however_rough_the_prices(rule, seed):
    _problem, encoding, optimum = case(rule, seed)
    bands = BandBound(encoding.model, endless())
    for iterations in 5, 200:
        dual_bound = relaxed(encoding.model, iterations).dual_bound()
        for depth in 1, 2, 9:
            bounds = [dual_bound.total, *bands.bounds(dual_bound, depth)]
            assert bounds == sorted(bounds, reverse=True)
            assert bounds[-1] >= optimum - 1e-9


def test_deeper_bands_take_more_off_the_lp_at_two_metres():
    problem = theatre_at_two_metres()
    model = model_of(problem)
    dual_bound, bands = relaxed(model, 500).dual_bound(), BandBound(model, endless())
    shallow, deep = (min(bands.bounds(dual_bound, depth)) for depth in (3, 6))
    assert searched(problem, work=0.7).value <= deep < shallow < dual_bound.total - 0.2


def test_a_band_with_too_many_states_gives_no_bound(monkeypatch):
    monkeypatch.setattr(band_bound, "_MOST_STATES", 20)
    model = model_of(theatre_at_two_metres())
    with pytest.raises(TooManyStates):
        next(BandBound(model, endless()).bounds(relaxed(model).dual_bound(), 6))


@pytest.mark.parametrize("name", HALLS)
@pytest.mark.parametrize("distance", [1.5, 2.0])
def test_a_sweep_in_bands_has_a_valid_plan_after_each_and_beats_first_fit(name, distance):
    problem = problem_of(project_of(HALLS[name](), [*mix(60), {"size": 6, "rows": 2}], distance=distance))
    encoding = SpotEncoding(problem, endless())
    model, greedy = encoding.model, encoding.plan(first_fit(problem, []))
    bands = bands_of(model, np.random.default_rng(0), endless(), look_ahead=True)
    assert len(bands) > 1
    assert sorted(np.concatenate([band.seats for band in bands])) == list(range(len(model.point)))
    for plan in BandSweep(model, relaxed(model).solution, bands, 0.03).plans(greedy, 100, np.inf, endless()):
        assert_valid(problem, encoding.solution(plan))
    assert model.people(plan) > model.people(greedy)


@pytest.mark.parametrize("seconds", [2, 6])
def test_a_pace_finds_the_width_that_ends_on_time(seconds):
    budget = Budget(10, repeatable=True)
    pace = Pace(20_000, 5_000, seconds, budget)
    for _block in range(200):
        budget.spend(100 * (5e-5 + 5e-7 * pace.width))
        pace.count(100)
    assert budget.spent == pytest.approx(seconds, rel=0.05)
