"""Small orders, and their best scores by brute force."""

import random
from functools import cache
from itertools import pairwise

import numpy as np

from seatdesk.budget import Budget
from seatdesk.packing.cutting.engine import improve
from seatdesk.packing.cutting.incumbent import CuttingIncumbent
from seatdesk.packing.cutting.method import Method
from seatdesk.packing.cutting.stock import Cut, Item, Order, Roll


def budget(work=20):
    return Budget(work, repeatable=True)


def solved(order, **choices):
    incumbent = CuttingIncumbent(order)
    improve(incumbent, budget(), Method(**choices))
    return incumbent


def fewest_rolls(length, demands):
    items = tuple(Item(width, 0, count, count) for width, count in demands.items())
    return Order(items, (Roll(length, sum(demands.values()), cost=1),))


FIELDHOUSE = fewest_rolls(30, {15: 3, 10: 5, 6: 9})


def every_cut(order, roll):
    if roll.cuts is not None:
        return [Cut(*cut) for cut in roll.cuts.tolist()]
    items = range(len(order.items)) if roll.items is None else roll.items
    widths = ((item, order.items[item].width) for item in items)
    return [Cut(item, at, at + width) for item, width in widths for at in range(roll.length - width + 1)]


def every_yield(order, roll):
    """The numbers of pieces that one roll can give."""
    cuts = every_cut(order, roll)

    @cache
    def beyond(position):
        if position >= roll.length:
            return {(0,) * len(order.items)}
        found = set(beyond(position + 1))
        for cut in (cut for cut in cuts if cut.start == position):
            rests = (rest for rest in beyond(cut.end) if rest[cut.item] < order.items[cut.item].most)
            found |= {tuple(count + (at == cut.item) for at, count in enumerate(rest)) for rest in rests}
        return found

    return beyond(0)


def brute_force(order):
    """The best score, or None if the least numbers cannot be cut. It finds the least cost of every set of pieces."""
    cost = np.full([item.most + 1 for item in order.items], np.inf)
    cost.flat[0] = 0
    for roll in order.rolls:
        yields = every_yield(order, roll)
        for _copy in range(roll.count):
            before = cost.copy()
            for pieces in yields:
                more = tuple(slice(count, None) for count in pieces)
                fewer = tuple(slice(size - count) for size, count in zip(cost.shape, pieces, strict=True))
                cost[more] = np.minimum(cost[more], before[fewer] + roll.cost)
    scores = []
    for pieces in np.argwhere(np.isfinite(cost)).tolist():
        value = sum(item.value * count for item, count in zip(order.items, pieces, strict=True))
        enough = all(count >= item.least for item, count in zip(order.items, pieces, strict=True))
        if enough and (order.most_value is None or value <= order.most_value):
            scores.append(value - int(cost[tuple(pieces)]))
    return max(scores, default=None)


def random_order(seed):
    """By turns: fewest rolls, least cost of mixed rolls, most value, and value less cost."""
    rng, aim = random.Random(seed), seed % 4
    if aim < 2:
        return tight_order(rng, is_mixed=aim == 1)
    items = []
    for _item in range(rng.randint(2, 5)):
        width = rng.randint(3, 13)
        value = rng.choice([width - 1, rng.randint(0, 9)])
        items.append(Item(width, value, rng.randint(1, 4), int(rng.random() < 0.25)))
    rolls = [
        Roll(rng.randint(8, 26), rng.randint(1, 2), cost=0 if aim == 2 else rng.randint(0, 7))
        for _roll in range(rng.randint(2, 3))
    ]
    if rng.random() < 0.25:
        rolls[0] = rolls[0]._replace(items=tuple(at for at in range(len(items)) if rng.random() < 0.6))
    elif rng.random() < 0.3:
        cuts = [cut for cut in every_cut(Order(tuple(items), ()), rolls[0]) if rng.random() < 0.5]
        rolls[0] = rolls[0]._replace(cuts=np.array(cuts, dtype=int).reshape(-1, 3))
    return Order(tuple(items), tuple(rolls), rng.choice([None, None, rng.randint(15, 50)]))


def tight_order(rng, is_mixed):
    """Widths near a half, a third, a quarter and a fifth of a roll leave gaps more often than others do."""
    length = rng.choice([30, 40, 48, 60])
    widths = [length // parts - rng.choice([0, 0, 1, 2]) for parts in (2, 3, 4, 5, rng.randint(2, 7))]
    order = fewest_rolls(length, {width: rng.randint(1, 5) for width in widths})
    if not is_mixed:
        return order
    sizes = (rng.randint(length // 2, length) for _roll in range(3))
    return Order(order.items, tuple(Roll(size, rng.randint(1, 4), cost=rng.choice([size, 30])) for size in sizes))


def assert_can_be_cut(order, cutting):
    assert order.is_met_by(cutting)
    for roll, cuts in cutting:
        assert set(cuts) <= set(every_cut(order, order.rolls[roll]))
        assert all(first.end <= second.start for first, second in pairwise(cuts))


def assert_is_best(incumbent, best):
    if best is None:
        assert incumbent.best is None
        assert incumbent.bound < incumbent.order.lowest_score
    else:
        assert incumbent.order.score(incumbent.best) == incumbent.value == incumbent.bound == best
        assert_can_be_cut(incumbent.order, incumbent.best)
