"""From a sheet to its best layout: a quick bound, a start, the strip bounds, then the exact search."""

import sys
from collections.abc import Callable

import numpy as np

from seatdesk.budget import Budget
from seatdesk.packing.rectangles.exact import ExactPacker
from seatdesk.packing.rectangles.incumbent import NOTHING, LayoutIncumbent, PackingResult
from seatdesk.packing.rectangles.scales import Scales, quick_bound
from seatdesk.packing.rectangles.sheet import Layout, StockSheet
from seatdesk.packing.rectangles.skyline import SkylineSearch
from seatdesk.packing.rectangles.strip_bound import strip_bound

_FIRST_TRIES = 200
_FIRST_SPELL = 0.25
_START_SHARE = 0.1
_STRIP_SHARE = 0.2
_MOST_FOR_STRIPS = 10.0
_MOST_ONCE_CLOSED = 1.0
"""When a layout already meets a bound, a strip bound serves only the report."""


def pack(
    sheet: StockSheet, budget: Budget, on_progress: Callable[[PackingResult], None] | None = None, *, start: Layout = ()
) -> PackingResult:
    """Go on until the bound is met or the budget is spent. `on_progress` hears of each better layout or bound."""
    scales = Scales(sheet)
    quick = quick_bound(sheet, scales)
    incumbent = LayoutIncumbent(sheet, quick, on_progress)
    if quick == NOTHING:
        return incumbent.result
    incumbent.offer(start)
    climber = SkylineSearch(sheet, budget.seed)
    climber.climb(incumbent, budget.part(_START_SHARE * budget.left), _FIRST_TRIES)
    _bound_by_strips(incumbent, scales, budget)
    if not (incumbent.closed or budget.is_set()):
        _search(incumbent, climber, ExactPacker(incumbent, scales, budget), budget)
    return incumbent.result


def _bound_by_strips(incumbent: LayoutIncumbent, scales: Scales, budget: Budget) -> None:
    share, found = min(_STRIP_SHARE * budget.left, _MOST_FOR_STRIPS), []
    for sheet in (incumbent.sheet, incumbent.sheet.transposed()):
        found.append(strip_bound(sheet, budget.part(min(share, _MOST_ONCE_CLOSED) if incumbent.closed else share)))
        incumbent.tighten(found[-1][0])
    (vertical, heights), (horizontal, widths) = found
    incumbent.strip_bounds = vertical, horizontal
    scales.widths, scales.heights = np.vstack((scales.widths, widths)), np.vstack((scales.heights, heights))


def _search(incumbent: LayoutIncumbent, climber: SkylineSearch, exact: ExactPacker, budget: Budget) -> None:
    """The two take turns, for ever longer spells. The climber's are the longer while the exact search is stuck."""
    spell = _FIRST_SPELL
    while not (incumbent.closed or budget.is_set()):
        exact.go_on(spell)
        if not incumbent.closed:
            climber.climb(incumbent, budget.part(spell * (3 if exact.is_stuck else 0.5)), sys.maxsize)
        spell *= 1.5
