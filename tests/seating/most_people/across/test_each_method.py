"""Each method alone against brute force, so that none can hide another's fault."""

from dataclasses import replace
from functools import cache
from itertools import combinations

import numpy as np
import pytest

from seatdesk.seating.most_people.across.beam import Beam
from seatdesk.seating.most_people.across.cuts import CliqueSeparator
from seatdesk.seating.most_people.across.diagram import DiagramBuilder
from seatdesk.seating.most_people.across.drift import count_range_of
from seatdesk.seating.most_people.across.exact import best_between
from seatdesk.seating.most_people.across.lp_bound import LPBound
from seatdesk.seating.most_people.across.paths import PathSearch
from seatdesk.seating.most_people.across.row_coordinates import sweep_order
from seatdesk.seating.spots.model import SpotEncoding
from tests.halls import grid, project_of, round_table
from tests.seating.brute import most_people
from tests.seating.most_people.across.models import (
    RULES,
    assert_valid,
    endless,
    hall,
    mix,
    model_of,
    problem_of,
    relaxed,
    searched,
    tiny_project,
)

every_case = pytest.mark.parametrize(
    ("rule", "seed"), [(rule, 10 * n + k) for n, rule in enumerate(RULES) for k in range(4)]
)


@cache
def case(rule, seed):
    project = tiny_project(seed, RULES[rule])
    problem = problem_of(project)
    return problem, SpotEncoding(problem, endless()), most_people(project)


@every_case
def test_the_solver_finds_and_proves_the_optimum(rule, seed):
    problem, _encoding, optimum = case(rule, seed)
    incumbent = searched(problem)
    assert incumbent.value == incumbent.bound == optimum


@every_case
def test_prices_give_a_true_bound_however_rough(rule, seed):
    _problem, encoding, optimum = case(rule, seed)
    for iterations in (0, 1, 5, 30, 200):
        dual_bound = relaxed(encoding.model, iterations).dual_bound()
        assert dual_bound.total >= optimum - 1e-9
        assert dual_bound.loss.min() >= 0


@every_case
def test_every_final_state_of_a_beam_is_a_plan_and_the_best_is_near_the_optimum(rule, seed):
    problem, encoding, optimum = case(rule, seed)
    model, prices = encoding.model, relaxed(encoding.model).solution
    order = np.concatenate(sweep_order(model, np.random.default_rng(seed), endless()))
    beam = Beam(model, model.demand.size * 1.0, prices, count_range_of(model, prices, 0.05), order, 3000)
    counts = beam.sweep(endless())
    for state in np.argsort(-counts @ model.demand.size)[:5]:
        assert (model.counts(beam.plan(state)) == counts[state]).all()
        assert_valid(problem, encoding.solution(model.within_room(beam.plan(state))))
    assert (counts @ model.demand.size).max() >= optimum - 1


@every_case
def test_a_diagram_gives_a_true_bound_at_any_width_and_the_optimum_when_wide(rule, seed):
    problem, encoding, optimum = case(rule, seed)
    model, threshold = encoding.model, optimum - 2.5
    dual_bound = relaxed(model, 20 + seed).dual_bound()
    for width, arcs, paths in (1, 999, 999), (3, 999, 999), (999, 2, 999), (999, 999, 1), (9999, 9999, 9999):
        diagram = DiagramBuilder(model, dual_bound, threshold, width).diagram(
            sweep_order(model, np.random.default_rng(0), endless()), endless()
        )
        diagram, first_bound = diagram.thinned(model, dual_bound.type, threshold, arcs, endless())
        plan, bound = PathSearch(model, diagram, dual_bound.type, endless()).best(threshold, paths)
        assert min(first_bound, bound) >= optimum
    assert model.people(plan) == bound == optimum
    assert_valid(problem, encoding.solution(plan))


@every_case
def test_cp_sat_reaches_the_optimum_and_no_further(rule, seed):
    problem, encoding, optimum = case(rule, seed)
    model, no_cuts = encoding.model, encoding.model.seats[:, :0]
    plan, bound = best_between(model, no_cuts, optimum - 1, 10**9, 10, endless())
    assert model.people(plan) == bound == optimum
    assert_valid(problem, encoding.solution(plan))
    assert best_between(model, no_cuts, optimum + 1, 10**9, 10, endless()) == (None, optimum)


@pytest.mark.parametrize("rule", RULES)
def test_cliques_are_exactly_the_maximal_ones(rule):
    model = case(rule, 3)[1].model
    close = model.conflicts.toarray()
    cliques, expected = {frozenset()}, set()
    while cliques:
        joiners = {clique: set(np.flatnonzero(close[list(clique)].all(axis=0))) - clique for clique in cliques}
        expected |= {clique for clique, seats in joiners.items() if not seats}
        cliques = {clique | {seat} for clique, seats in joiners.items() for seat in seats}
    found = [frozenset(np.flatnonzero(line)) for line in model.cliques.toarray()]
    assert set(found) == expected
    assert len(found) == len(expected)


@pytest.mark.parametrize(("venue", "rules"), [(hall(6, 14), {"distance": 4.5}), (round_table(40), {"gap": 19})])
def test_cp_sat_keeps_the_rule_where_the_cliques_are_only_a_sample(venue, rules):
    project = project_of(venue, [3, 4, 4], **rules)
    problem = problem_of(project)
    encoding = SpotEncoding(problem, endless())
    model, close = encoding.model, encoding.model.conflicts.toarray()
    assert all(close[np.ix_(line, line)].all() for line in model.cliques[:500].toarray())
    sample = np.arange(min(model.cliques.shape[0], 8))
    model = replace(model, cliques=model.cliques[sample], touches=model.touches.only(sample))
    plan, _bound = best_between(model, model.seats[:, :0], 1, 10**9, 2, endless())
    assert_valid(problem, encoding.solution(plan))


def test_cuts_are_cliques_of_spots_and_lower_the_bound_at_two_metres():
    model = model_of(problem_of(project_of(grid(*["o" * 16] * 8, pitch=0.51, spacing=0.95), mix(20), distance=2.0)))
    relaxation = relaxed(model, 1000)
    cuts = CliqueSeparator(model, endless()).cuts(relaxation.solution.share, relaxation.dual_bound().loss)
    close = (model.seats @ model.conflicts @ model.seats.T).toarray()
    assert cuts.shape[1]
    assert all(close[a, b] for cut in cuts.T.toarray() for a, b in combinations(np.flatnonzero(cut), 2))
    lp = LPBound(model, endless())
    for _round in range(3):
        lp.refine(500)
        lp.cut()
    lp.refine(500)
    assert lp.best.total < relaxation.solution.share @ model.size - 0.1


def test_prices_settle_early_when_a_few_parties_are_very_large():
    model = model_of(problem_of(project_of(hall(10, 40), [20, 23, 26, 29, *mix(80)], distance=1.5)))
    assert relaxed(model, 150).dual_bound().total < 1.02 * relaxed(model, 1500).dual_bound().total
