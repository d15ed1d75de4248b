import random
from fractions import Fraction

import numpy as np
import pytest

from seatdesk.packing.cutting.method import Stabilisation
from seatdesk.packing.cutting.relaxation.columns import relax
from seatdesk.packing.cutting.relaxation.duals import Duals, LagrangianBound, ScaledDuals
from seatdesk.packing.cutting.relaxation.network import FlowNetwork
from seatdesk.packing.cutting.relaxation.node import Node
from seatdesk.packing.cutting.relaxation.pricing import PatternPricer
from seatdesk.packing.cutting.search.arc_flow import solve_flow
from seatdesk.packing.cutting.stock import Item, Order, Roll
from tests.packing.cutting.orders import FIELDHOUSE, brute_force, budget, fewest_rolls, random_order


def many_widths(seed):
    rng = random.Random(seed)
    return fewest_rolls(100, {rng.randint(8, 70): rng.randint(1, 3) for _item in range(25)})


def bound_at(order, prices):
    node = Node(order)
    whole = ScaledDuals(node, Duals(np.array(prices), np.zeros(len(order.rolls)), np.zeros(0), 0.0))
    priced = PatternPricer(node).best(whole.profits, whole.thresholds)
    return LagrangianBound(node, whole, {roll: best.most for roll, best in priced.items()}).bound


def test_fieldhouse_relaxes_to_just_under_five_rolls():
    assert -relax(Node(FIELDHOUSE), budget(), in_full=True).bound == pytest.approx(4.9667, abs=5e-5)


@pytest.mark.parametrize("stabilisation", [each for each in Stabilisation if each is not Stabilisation.NONE])
@pytest.mark.parametrize("seed", range(8))
def test_stabilisation_ends_with_the_same_value_and_true_patterns(seed, stabilisation):
    order = many_widths(seed)
    plain, steadied = (relax(Node(order), budget(), each, in_full=True) for each in (Stabilisation.NONE, stabilisation))
    assert float(steadied.bound) == pytest.approx(float(plain.bound))
    assert sum(steadied.uses.values()) == pytest.approx(-float(plain.bound))
    assert all(pattern.cuts[0].start >= 0 for pattern in steadied.uses)
    assert all(count > item.least - 1e-5 for item, count in zip(order.items, order.pieces(steadied.uses), strict=True))


def test_farleys_bound_ends_the_work_early():
    early, full = budget(), budget()
    for order in map(many_widths, range(8)):
        assert relax(Node(order), early).node.bound == relax(Node(order), full, in_full=True).node.bound
    assert early.left > full.left


def test_farleys_bound_does_not_depend_on_the_unit_of_the_prices():
    assert bound_at(FIELDHOUSE, [15.0, 10.0, 6.0]) == Fraction(-149, 30)


def test_prices_that_are_a_hair_too_high_cannot_lift_the_bound_over_a_whole_number():
    order = fewest_rolls(3, {1: 3_000_000})
    assert bound_at(order, [1 / 3 + 1e-10]) == -1_000_000


@pytest.mark.parametrize("seed", range(40))
def test_any_prices_give_a_true_bound(seed):
    rng, order = random.Random(seed), random_order(seed)
    best = brute_force(order)
    assert best is None or bound_at(order, [rng.uniform(0, 10 ** rng.randint(-3, 3)) for _ in order.items]) >= best


def test_the_bound_only_falls_as_the_work_goes_on():
    order = Order(tuple(Item(k + 2, k, 4) for k in range(1, 7)), tuple(Roll(n, 1) for n in range(8, 16)))
    bounds = [relax(Node(order), budget(work)).bound for work in (0, 1e-3, 3e-3, 1)]
    assert bounds == sorted(bounds, reverse=True)
    assert bounds[0] > bounds[-1] >= brute_force(order)


def test_dropping_arcs_by_their_profit_keeps_a_best_cutting():
    dropped = 0
    for order in map(random_order, range(60)):
        if (best := brute_force(order)) is not None:
            network, lagrangian = FlowNetwork(order), relax(Node(order), budget(), in_full=True).lagrangian
            network.drop_arcs(lagrangian.duals.profits, lagrangian.least_earnings(best))
            assert order.score(solve_flow(order, network, best, 1000, budget()).cutting) == best
            dropped += len(FlowNetwork(order).item) - len(network.item)
    assert dropped > 100
