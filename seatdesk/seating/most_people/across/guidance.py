"""What steers a beam, and how the LP's prices are put right where it promises more than any plan keeps."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from seatdesk.model.hall.geometry import Floats
from seatdesk.seating.most_people.across.drift import CountRange
from seatdesk.seating.most_people.across.first_order_lp import LPSolution
from seatdesk.seating.spots.model import SpotModel

MOST_OPTIMISM = 0.15
_SPACE_DISCOUNT = 0.75
"""For each unit of optimism."""
_TYPE_DISCOUNT = 0.7
"""For each unit of excess optimism, and each person."""
_HARMLESS_OPTIMISM = 0.03
_SMALLEST_PRICE = 0.05


class Guidance(NamedTuple):
    """`value` is by type. The final states of a beam are still judged by the true values."""

    value: Floats
    lp: LPSolution
    count_range: CountRange


def optimism_of(lp_people: float, people: float, share: float = 1) -> float:
    """The share of what the LP seats that a good plan does not: about 0.01 at 1.5 m, and 0.1 at 2 m."""
    return min(share * max(1 - people / max(lp_people, 1), 0), MOST_OPTIMISM)


def excess_of(optimism: float) -> float:
    """A little optimism leaves the types' prices right, and moving them would only do harm."""
    return max(optimism - _HARMLESS_OPTIMISM, 0)


def space_prices(lp: LPSolution, optimism: float) -> LPSolution:
    """Open seats are worth less than an optimistic LP says, and a beam that believed it would wait too long.

    Small prices are gathered on a few of their cliques, which steers as well and is quicker to add up.
    """
    prices = lp.clique * (1 - _SPACE_DISCOUNT * optimism)
    is_small = prices < _SMALLEST_PRICE
    gathered = np.diff(np.cumsum(prices * is_small) // _SMALLEST_PRICE, prepend=0) * _SMALLEST_PRICE
    return replace(lp, clique=np.where(is_small, gathered, prices))


def type_prices(model: SpotModel, lp: LPSolution, optimism: float) -> Floats:
    """Nor are parties so scarce, since fewer of them will fit."""
    discounted = np.maximum(lp.type - _TYPE_DISCOUNT * excess_of(optimism) * model.demand.size, 0)
    return np.minimum(lp.type, discounted)
