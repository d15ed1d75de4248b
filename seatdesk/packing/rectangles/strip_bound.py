"""Adhikari's strip bound, over all patterns: whole numbers of copies, and patterns used in any amount."""

import numpy as np

from seatdesk.budget import Budget
from seatdesk.packing.rectangles.count_program import CountProgram
from seatdesk.packing.rectangles.incumbent import NOTHING
from seatdesk.packing.rectangles.scales import Floats, bound_by_area
from seatdesk.packing.rectangles.sheet import StockSheet
from seatdesk.packing.rectangles.strips import Strips, shares_of_width


def strip_bound(sheet: StockSheet, budget: Budget) -> tuple[int, Floats]:
    """The bound from vertical strips, and the scales of heights that prove it, a line each.

    The linear relaxation gives the first scale. Then, for as long as the best whole counts need more strips than the
    sheet has, the prices that show it are one more.
    """
    widths, scales = shares_of_width(sheet), [shares_of_width(sheet.transposed())]
    bound = bound_by_area(sheet, widths * scales[0])
    if bound == NOTHING or budget.is_set():
        return bound, np.array(scales)
    strips, selection = Strips(sheet), CountProgram(sheet)
    scales.append(strips.scale(sheet.least, sheet.most, budget))
    bound = bound_by_area(sheet, widths * np.array(scales))
    for scale in scales:
        selection.limit(widths * scale)
    while bound != NOTHING and not budget.is_set():
        counts, bound = selection.best(NOTHING, bound, budget)
        if counts is None:
            break
        scales.append(strips.scale(counts, counts, budget))
        if not selection.cut_off(counts, widths * scales[-1]):
            break
    return bound, np.array(scales)
