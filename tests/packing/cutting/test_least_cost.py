import threading

import numpy as np

from seatdesk.budget import Budget
from seatdesk.packing.cutting.least_cost import least_cost
from seatdesk.packing.cutting.search.starts import first_fit_decreasing, fullest_first
from seatdesk.packing.cutting.stock import Item, Order, Roll
from tests.packing.cutting.orders import FIELDHOUSE, assert_can_be_cut, budget, fewest_rolls

BEATS_FIRST_FIT = fewest_rolls(10, {4: 20, 3: 40})


def test_short_rolls_are_used_where_they_are_cheaper_and_in_stock():
    order = Order((Item(5, 9, 5),), (Roll(10, 9, cost=10), Roll(5, 2, cost=3)))
    result = least_cost(order, budget())
    assert (result.cost, result.bound, order.pieces(result.cutting)) == (23, 23, [5])


def test_a_roll_in_two_pieces_is_paid_for_once():
    jointed = Roll(8, 5, cuts=np.array([(0, start, start + 3) for start in (0, 1, 4, 5)]), cost=1)
    order = Order((Item(3, 0, 5, 5),), (jointed, Roll(5, 5, cost=1)))
    result = least_cost(order, budget())
    assert (result.cost, result.bound) == (3, 3)
    assert_can_be_cut(order, result.cutting)


def test_an_item_wider_than_every_roll_is_impossible():
    result = least_cost(Order((Item(11, 0, 1), Item(2, 0, 1)), (Roll(10, 5, cost=1), Roll(7, 5, cost=1))), budget())
    assert (result.possible, result.cutting, result.cost) == (False, None, None)


def test_a_stock_can_be_too_small_though_the_relaxation_fits():
    assert not least_cost(Order(FIELDHOUSE.items, (Roll(30, 5, cost=1),)), budget()).possible


def test_large_costs_are_still_told_apart():
    rolls = tuple(Roll(30, 2, cost=10**6 + extra) for extra in range(4))
    result = least_cost(Order(FIELDHOUSE.items, rolls), budget())
    assert result.cost == result.bound == 6 * 10**6 + 6


def test_progress_closes_in_from_both_sides():
    seen = []
    least_cost(BEATS_FIRST_FIT, budget(), seen.append)
    costs, bounds = [each.cost for each in seen if each.cutting], [each.bound for each in seen]
    assert (costs, bounds[-1]) == ([24, 20], 20)
    assert bounds == sorted(bounds)


def test_a_stopped_search_returns_its_start():
    stop, start = threading.Event(), first_fit_decreasing(BEATS_FIRST_FIT, budget())
    stop.set()
    result = least_cost(BEATS_FIRST_FIT, Budget(60, stop), start=start)
    assert (result.cutting, result.cost, result.bound, result.possible) == (start, 24, 20, True)


def test_the_knapsack_start_fills_rolls_that_first_fit_leaves_short():
    cutting = fullest_first(BEATS_FIRST_FIT, budget())
    assert_can_be_cut(BEATS_FIRST_FIT, cutting)
    assert cutting.total() == 20
