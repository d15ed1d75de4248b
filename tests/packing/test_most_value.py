import random
from collections import Counter
from functools import cache
from itertools import pairwise

import numpy as np
import pytest

from seatdesk.packing.arc_flow import solve_flow
from seatdesk.packing.columns import relax
from seatdesk.packing.most_value import Record, Step, cut_most_value
from seatdesk.packing.network import Network
from seatdesk.packing.stock import Cut, Item, Order, Roll
from seatdesk.packing.stopping import Budget


def solved(order):
    record = Record(order)
    cut_most_value(record, Budget(20, repeatable=True))
    return record


def every_cut(order, roll):
    if roll.cuts is not None:
        return [Cut(*cut) for cut in roll.cuts.tolist()]
    items = range(len(order.items)) if roll.items is None else roll.items
    widths = ((item, order.items[item].width) for item in items)
    return [Cut(item, at, at + width) for item, width in widths for at in range(roll.length - width + 1)]


def brute_force(order):
    """The most value, or -1 if the least numbers cannot be cut."""
    rolls = [every_cut(order, roll) for roll in order.rolls for _ in range(roll.count)]

    @cache
    def best(roll, position, pieces):
        if roll == len(rolls):
            value = sum(item.value * count for item, count in zip(order.items, pieces, strict=True))
            enough = all(count >= item.least for item, count in zip(order.items, pieces, strict=True))
            return value if enough and value <= (order.most_value or value) else -1
        cuts = (cut for cut in rolls[roll] if cut.start >= position and pieces[cut.item] < order.items[cut.item].most)
        more = (best(roll, cut.end, tuple(n + (at == cut.item) for at, n in enumerate(pieces))) for cut in cuts)
        return max([best(roll + 1, 0, pieces), *more])

    return best(0, 0, (0,) * len(order.items))


def random_order(seed):
    dice = random.Random(seed)
    items = tuple(
        Item(dice.randint(2, 7), dice.randint(1, 9), dice.randint(1, 4), int(dice.random() < 0.25))
        for _ in range(dice.randint(1, 4))
    )
    rolls = [Roll(dice.randint(3, 13), dice.randint(1, 2)) for _ in range(dice.randint(1, 3))]
    if dice.random() < 0.4:
        rolls[0] = rolls[0]._replace(items=tuple(at for at in range(len(items)) if dice.random() < 0.6))
    elif dice.random() < 0.6:
        cuts = every_cut(Order(items, ()), rolls[0])
        rolls[0] = rolls[0]._replace(cuts=np.array([cut for cut in cuts if dice.random() < 0.5], int).reshape(-1, 3))
    return Order(items, tuple(rolls), dice.choice([None, None, dice.randint(5, 30)]))


def assert_can_be_cut(order, cutting):
    assert order.is_met_by(cutting)
    for roll, cuts in cutting:
        assert set(cuts) <= set(every_cut(order, order.rolls[roll]))
        assert all(first.end <= second.start for first, second in pairwise(cuts))


@pytest.mark.parametrize("seed", range(120))
def test_each_method_agrees_with_brute_force(seed):
    order = random_order(seed)
    best, record = brute_force(order), solved(order)
    flow = solve_flow(order, Network(order), 0, 1000, Budget(20, repeatable=True))
    assert record.value == best == max(record.bound, -1) == flow.bound
    assert relax(order, Network(order), Budget(20)).bound >= best - 1e-6 or best == -1
    if best >= 0:
        assert_can_be_cut(order, record.cutting)
        assert_can_be_cut(order, flow.cutting)
        assert order.value(flow.cutting) == best


@pytest.mark.parametrize("seed", range(60))
def test_dropping_arcs_by_their_profit_keeps_a_best_cutting(seed):
    order = random_order(seed)
    best, network = brute_force(order), Network(order)
    relaxation = relax(order, network, Budget(20))
    network.drop_arcs(relaxation.profit, relaxation.bound - best + 1e-4)
    assert solve_flow(order, network, 0, 1000, Budget(20, repeatable=True)).bound == best


def test_plentiful_demand_repeats_the_largest_pattern():
    record = solved(Order((Item(3, 2, 1000), Item(5, 4, 1000)), (Roll(13, 50),)))
    assert (record.value, record.bound, record.step) == (500, 500, Step.LARGEST_PATTERNS)
    assert list(record.cutting.values()) == [50]


def test_the_flow_closes_a_gap_that_the_relaxation_leaves():
    order = Order((Item(3, 3, 3), Item(4, 4, 1)), (Roll(6, 2),))
    assert relax(order, Network(order), Budget(5)).bound == pytest.approx(11)
    record = solved(order)
    assert (record.value, record.bound, record.step) == (10, 10, Step.ARC_FLOW)


def test_a_bound_is_true_however_early_the_work_ends():
    order = Order(tuple(Item(k + 2, k, 4) for k in range(1, 7)), tuple(Roll(n, 2) for n in range(8, 16)))
    best = solved(order).value
    bounds = [relax(order, Network(order), Budget(work, repeatable=True)).bound for work in (1e-9, 1e-3, 2e-3, 1)]
    assert bounds == sorted(bounds, reverse=True)
    assert bounds[0] > bounds[-1] >= best - 1e-6


def test_an_empty_stock_gives_nothing():
    record = solved(Order((Item(2, 1, 3),), ()))
    assert (record.cutting, record.bound) == (Counter(), 0)
