import random

import numpy as np
import pytest

from seatdesk.packing.cutting.incumbent import CuttingIncumbent
from seatdesk.packing.cutting.relaxation.columns import relax
from seatdesk.packing.cutting.relaxation.node import Node
from seatdesk.packing.cutting.search.closing import close_by_flow
from seatdesk.packing.cutting.search.starts import fullest_first
from seatdesk.packing.cutting.stock import Item, Order, Roll
from tests.packing.cutting.orders import assert_is_best, brute_force, budget


def jointed_rolls(seed):
    rng, items = random.Random(seed), tuple(Item(width, 0, 7, 7) for width in (3, 4, 6))
    rolls = []
    for _roll in range(16):
        joint, length = rng.randint(3, 7), rng.randint(10, 13)
        cuts = [(at, start, start + item.width) for at, item in enumerate(items) for start in range(length)]
        whole = [(at, start, end) for at, start, end in cuts if end <= length and not start < joint < end]
        rolls.append(Roll(length, 1, cuts=np.array(whole), cost=rng.randint(4, 6)))
    return Order(items, tuple(rolls))


@pytest.mark.parametrize("seed", range(8))
def test_searches_on_part_of_the_stock_never_pass_for_a_proof(seed):
    order = jointed_rolls(seed)
    incumbent = CuttingIncumbent(order)
    close_by_flow(incumbent, relax(Node(order), budget()).node, fullest_first(order, budget()), budget())
    assert_is_best(incumbent, brute_force(order))
