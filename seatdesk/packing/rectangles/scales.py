"""Conservative scales, and the quick bound that dual-feasible functions give.

A scale gives each item a share of one side of the sheet, such that pieces which fit side by side share at most 1.
By Fekete and Schepers, the areas under any scale of widths and any scale of heights add up to at most 1 too.
"""

import math

import numpy as np
from numpy.typing import NDArray

from seatdesk.packing.cutting.dual_feasible import rescalings
from seatdesk.packing.rectangles.incumbent import NOTHING
from seatdesk.packing.rectangles.sheet import Counts, StockSheet

Floats = NDArray[np.float64]

SLACK = 1e-9
"""Far more than floating point can add to a sum of shares."""
_MOST_FUNCTIONS = 32


class Scales:
    """A line a scale and a column an item. The first line has the true sizes."""

    def __init__(self, sheet: StockSheet) -> None:
        self.widths = _dual_feasible([item.width for item in sheet.items], sheet.width)
        self.heights = _dual_feasible([item.height for item in sheet.items], sheet.height)

    def overfilled(self, counts: Counts) -> Floats | None:
        """The areas under which these copies overfill the sheet most, if they do under any."""
        filled = (self.widths * counts) @ self.heights.T
        across, down = np.unravel_index(filled.argmax(), filled.shape)
        return self.widths[across] * self.heights[down] if filled[across, down] > 1 + SLACK else None


def _dual_feasible(sizes: list[int], side: int) -> Floats:
    table = np.array(list(rescalings(np.minimum([*sizes, side], side), side)))
    table = table[:: math.ceil(len(table) / _MOST_FUNCTIONS)]
    return table[:, :-1] / table[:, -1:]


def quick_bound(sheet: StockSheet, scales: Scales) -> int:
    """The lowest bound by area under any pair of scales."""
    bound = min(bound_by_area(sheet, widths * scales.heights) for widths in scales.widths)
    return bound if sheet.most_value is None else min(bound, sheet.most_value)


def bound_by_area(sheet: StockSheet, areas: Floats) -> int:
    """The least copies, then the best value for area first, the last piece in part. Each line of areas is tried."""
    areas, least = np.atleast_2d(areas), np.array(sheet.least)
    values, spare = np.array([item.value for item in sheet.items], dtype=float), np.array(sheet.most) - least
    room = 1 + SLACK - areas @ least
    if (room < 0).any() or (spare < 0).any():
        return NOTHING
    order = np.argsort(areas / np.maximum(values, SLACK), axis=1)
    taken = np.take_along_axis(areas * spare, order, axis=1)
    left = room[:, None] - (taken.cumsum(axis=1) - taken)
    part = np.divide(left, taken, out=np.ones_like(taken), where=taken > 0).clip(0, 1)
    return sheet.value(sheet.least) + math.floor((part * (values * spare)[order]).sum(axis=1).min())
