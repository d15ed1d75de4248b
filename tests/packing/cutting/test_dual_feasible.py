import numpy as np
import pytest

from seatdesk.packing.cutting.dual_feasible import least_cost_bound, rescalings
from seatdesk.packing.cutting.stock import Item, Order, Roll
from tests.packing.cutting.orders import brute_force, fewest_rolls, random_order


@pytest.mark.parametrize("capacity", [1, 2, 7, 12, 30, 61])
def test_every_function_is_superadditive(capacity):
    sizes = np.arange(capacity + 1)
    first, second = np.nonzero(sizes[:, None] + sizes <= capacity)
    for rescaled in rescalings(sizes, capacity):
        assert rescaled.min() == 0
        assert (rescaled[first] + rescaled[second] <= rescaled[first + second]).all()


@pytest.mark.parametrize(("demands", "rolls"), [({51: 10}, 10), ({34: 10}, 5), ({75: 4, 26: 6}, 6)])
def test_the_bound_sees_waste_that_total_width_does_not(demands, rolls):
    assert rolls - 1 < least_cost_bound(fewest_rolls(100, demands)) <= rolls


@pytest.mark.parametrize("seed", range(1, 120, 4))
def test_the_bound_is_true_for_mixed_rolls(seed):
    order = random_order(seed)
    assert (best := brute_force(order)) is None or least_cost_bound(order) <= -best


def test_a_stock_that_is_too_small_is_seen():
    assert least_cost_bound(Order((Item(6, 0, 3, 3),), (Roll(10, 2, cost=1), Roll(4, 9, cost=1)))) is None
