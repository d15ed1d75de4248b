from collections import Counter

import pytest

from seatdesk.packing.cutting.engine import improve
from seatdesk.packing.cutting.incumbent import CuttingIncumbent, Phase
from seatdesk.packing.cutting.method import Branching, ExactSearch, Method, Stabilisation
from seatdesk.packing.cutting.relaxation.columns import relax
from seatdesk.packing.cutting.relaxation.node import Node
from seatdesk.packing.cutting.search.tree import branch_and_price
from seatdesk.packing.cutting.stock import Item, Order, Roll
from tests.packing.cutting.orders import (
    FIELDHOUSE,
    assert_is_best,
    brute_force,
    budget,
    fewest_rolls,
    random_order,
    solved,
)

BARE_TREE = {"search": ExactSearch.BRANCH_AND_PRICE, "heuristics": False}


@pytest.mark.parametrize("seed", range(80))
def test_the_defaults_and_arc_flow_agree_with_brute_force(seed):
    order = random_order(seed)
    best = brute_force(order)
    assert_is_best(solved(order), best)
    assert_is_best(solved(order, search=ExactSearch.ARC_FLOW, heuristics=False), best)


@pytest.mark.parametrize("branching", Branching)
@pytest.mark.parametrize("aim", range(4))
def test_every_rule_agrees_with_brute_force(branching, aim):
    nodes = 0
    for turn in range(40):
        order = random_order(4 * turn + aim)
        aids = {"cuts": turn % 3 == 0, "stabilisation": list(Stabilisation)[turn % 4]}
        incumbent = solved(order, branching=branching, **aids, **BARE_TREE)
        assert_is_best(incumbent, brute_force(order))
        nodes += incumbent.nodes
    assert nodes > 5


@pytest.mark.parametrize("branching", Branching)
def test_the_best_cutting_can_need_a_pattern_that_no_relaxation_uses(branching):
    assert_is_best(solved(fewest_rolls(6, {2: 4, 3: 3}), branching=branching, **BARE_TREE), -3)


@pytest.mark.parametrize("branching", Branching)
def test_branching_proves_more_than_the_rounded_relaxation(branching):
    incumbent = solved(FIELDHOUSE, branching=branching, cuts=False, search=ExactSearch.BRANCH_AND_PRICE)
    assert_is_best(incumbent, -6)
    assert incumbent.phase is Phase.BRANCH_AND_PRICE


def test_plentiful_demand_repeats_the_largest_pattern():
    incumbent = solved(Order((Item(3, 2, 1000), Item(5, 4, 1000)), (Roll(13, 50),)))
    assert (incumbent.value, incumbent.bound, incumbent.phase) == (500, 500, Phase.LARGEST_PATTERNS)
    assert list(incumbent.best.values()) == [50]


def test_a_small_order_is_closed_by_arc_flow():
    incumbent = solved(FIELDHOUSE)
    assert (incumbent.value, incumbent.bound, incumbent.phase) == (-6, -6, Phase.ARC_FLOW)


@pytest.mark.parametrize("work", [0, 1e-3, 3e-3, 1e-2, 3e-2])
def test_the_bound_is_true_however_early_the_work_ends(work):
    for seed in range(40):
        incumbent = CuttingIncumbent(order := random_order(seed))
        improve(incumbent, budget(work))
        assert (best := brute_force(order)) is None or incumbent.value <= best <= incumbent.bound


def test_an_empty_stock_gives_nothing():
    incumbent = solved(Order((Item(2, 1, 3),), ()))
    assert (incumbent.best, incumbent.bound) == (Counter(), 0)


def test_an_empty_order_needs_no_roll():
    incumbent = solved(Order((), (Roll(5, 2, cost=1),)), linear_bound=True)
    assert (incumbent.best, incumbent.bound) == (Counter(), 0)


def test_a_tree_that_fixes_one_roll_at_a_time_does_not_hold_up_the_proof():
    incumbent = solved(fewest_rolls(30, {15: 3, 10: 5, 6: 9, 29: 100_000}), search=ExactSearch.BRANCH_AND_PRICE)
    assert (incumbent.value, incumbent.bound) == (-100_006, -100_006)
    assert incumbent.nodes < 100


def test_large_demands_are_not_searched_one_roll_at_a_time():
    order = fewest_rolls(30, {15: 3, 10: 5, 6: 9, 29: 100_000, 22: 200_001, 4: 400_002})
    incumbent = CuttingIncumbent(order, -300_008, -300_007)
    branch_and_price(incumbent, relax(Node(order), budget()), Method(branching=Branching.PATTERNS), budget(0.1))
    assert incumbent.value == -300_007
