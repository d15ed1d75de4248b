"""`python -m seatdesk.packing pack`."""

from argparse import Namespace
from typing import Any

from seatdesk.budget import Budget
from seatdesk.language import _
from seatdesk.packing.rectangles.incumbent import NOTHING, PackingResult
from seatdesk.packing.rectangles.reading import read_sheet
from seatdesk.packing.rectangles.sheet import StockSheet


def pack_file(arguments: Namespace, budget: Budget) -> tuple[dict[str, Any], list[str]]:
    sheet = read_sheet(arguments.file)
    from seatdesk.packing.rectangles.solving import pack  # loads OR-Tools, which a malformed file need not wait for

    packed = pack(sheet, budget)
    return _report(packed), _lines(sheet, packed)


def _report(packed: PackingResult) -> dict[str, Any]:
    figures = {
        name: getattr(packed, name) for name in ("value", "bound", "quick_bound", "vertical_bound", "horizontal_bound")
    }
    return {
        "status": packed.status,
        **{name: None if figure == NOTHING else figure for name, figure in figures.items()},
        "placed": [piece._asdict() for piece in sorted(packed.layout or ())],
    }


def _lines(sheet: StockSheet, packed: PackingResult) -> list[str]:
    if packed.bound == NOTHING:
        return [_("The least copies do not all fit the sheet.")]
    bounds = _("Bounds: {0} by dual-feasible functions, {1} by vertical strips, {2} by horizontal strips.")
    lines = [_verdict(packed), bounds.format(packed.quick_bound, packed.vertical_bound, packed.horizontal_bound)]
    for item, x, y in sorted(packed.layout or ()):
        lines.append(_("item {0} ({1} x {2}) at {3}, {4}").format(item, *sheet.items[item][:2], x, y))
    return lines


def _verdict(packed: PackingResult) -> str:
    if packed.layout is None:
        return _("No layout with the least copies was found in time. None is worth more than {0}.").format(packed.bound)
    if packed.value == packed.bound:
        return _("Value {0}: optimal.").format(packed.value)
    gap = 1 - packed.value / packed.bound
    return _("Value {0}; no layout is worth more than {1} (gap {2:.2%}).").format(packed.value, packed.bound, gap)
