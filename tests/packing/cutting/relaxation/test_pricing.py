import random
from itertools import product

import numpy as np
import pytest

from seatdesk.packing.cutting.relaxation.measures import START, ArcFlow, NodeFlow, Profits, RollsUsed, SetEntries
from seatdesk.packing.cutting.relaxation.node import Node
from seatdesk.packing.cutting.relaxation.pricing import PatternPricer
from seatdesk.packing.cutting.stock import Item, Order, Roll


def every_pattern(order):
    for pieces, roll in product(product(*(range(item.most + 1) for item in order.items)), range(len(order.rolls))):
        pattern = order.laid(roll, [item for item, count in enumerate(pieces) for _copy in range(count)])
        if pattern.cuts and pattern.cuts[0].start >= 0:
            yield pattern


def some_measures(rng, order, patterns):
    items = range(len(order.items))
    for _each in range(rng.randint(0, 3)):
        yield ArcFlow(0, frozenset([0, 1]), rng.choice(rng.choice(patterns).cuts))
    for _each in range(rng.randint(0, 3)):
        yield NodeFlow(rng.choice([START, *items]), rng.choice(items))
    for _each in range(rng.randint(0, 2)):
        yield SetEntries(frozenset(rng.sample(items, 2)))
    yield RollsUsed(frozenset([1]))


@pytest.mark.parametrize("seed", range(200))
def test_pricing_is_exact_under_every_branch_and_cut(seed):
    rng = random.Random(seed)
    order = Order(tuple(Item(rng.randint(2, 9), 0, rng.randint(1, 5)) for _ in range(4)), (Roll(14, 1), Roll(22, 1)))
    patterns = list(every_pattern(order))
    profits = Profits(np.array([float(rng.randint(0, 12)) for _item in order.items]), 2)
    prices = [(measure, rng.randint(-15, 15)) for measure in some_measures(rng, order, patterns)]
    for measure, price in prices:
        measure.pay(profits, price)

    def earned(pattern):
        return profits.items[pattern.items].sum() + sum(price * measure.of(pattern) for measure, price in prices)

    def is_part(part, whole):
        return part.roll == whole.roll and all(part.items.count(at) <= whole.items.count(at) for at in part.items)

    barred, most_waste = sorted(patterns, key=earned, reverse=True)[: rng.choice([0, 2, 6])], rng.choice([2, 22])
    allowed = [each for each in patterns if each.cuts[0].start <= most_waste]
    allowed = [each for each in allowed if not any(is_part(each, whole) for whole in barred)]
    priced = PatternPricer(Node(order, barred=tuple(barred)), most_waste).best(
        profits, [-1000, -1000], rng.randint(1, 3)
    )
    for roll, (most, found) in priced.items():
        assert set(found) <= set(allowed)
        if best := [earned(each) for each in allowed if each.roll == roll]:
            assert most == earned(found[0]) == max(best)
