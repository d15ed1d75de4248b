"""A cutting-stock file: the number of item lines, the roll's width, and then a `width demand` line for each item."""

import math
from collections import Counter
from pathlib import Path
from typing import NamedTuple

from seatdesk.language import _
from seatdesk.packing.cutting.stock import Item, Order, Roll
from seatdesk.packing.instance_file import InstanceLine, number_lines

_MOST_WIDTHS = 2_000
_MOST_PIECES = 10_000_000
_MOST_PIECES_A_ROLL = 2_000
_MOST_CELLS = 25_000_000
"""Pricing keeps two tables with a cell for each item and each unit of the roll."""


class CutFile(NamedTuple):
    """The order in a file. Its widths are in multiples of `unit`, the greatest common divisor of the file's."""

    order: Order
    unit: int


def read_cut_file(path: Path) -> CutFile:
    first, *rest = number_lines(path)
    (count,) = first.numbers(_("number of items"))
    if not rest:
        raise first.fault(_("The roll width should follow, but the file ends here."))
    header, *lines = rest
    (length,) = header.numbers(_("roll width"))
    if not length:
        raise header.fault(_("The roll width must be over 0."))
    demands = _demands(lines, length)
    if len(lines) != count:
        raise first.fault(_("The number of items is {0}, but the file lists {1}.").format(count, len(lines)))
    unit = math.gcd(*demands) or length
    widest_first = sorted(demands.items(), reverse=True)
    items = tuple(Item(width // unit, value=0, most=demand, least=demand) for width, demand in widest_first)
    order = Order(items, (Roll(length // unit, demands.total(), cost=1),))
    if cause := _too_large(order):
        raise header.fault(cause)
    return CutFile(order, unit)


def _demands(lines: list[InstanceLine], length: int) -> Counter[int]:
    """Lines of equal width add up. If no line gives a demand, as in bin packing, each is one piece."""
    demands: Counter[int] = Counter()
    are_single = all(len(line.words) == 1 for line in lines)
    for line in lines:
        if are_single:
            (width,) = line.numbers(_("width"))
            demand = 1
        else:
            width, demand = line.numbers(_("width"), _("demand"))
        if not width:
            raise line.fault(_("The width must be over 0."))
        if width > length:
            raise line.fault(_("An item of width {0} is wider than the roll, which is {1}.").format(width, length))
        demands[width] += demand
    return +demands


def _too_large(order: Order) -> str | None:
    (roll,) = order.rolls
    room = roll.length
    pieces = 0
    for item in reversed(order.items):
        copies = min(item.most, room // item.width)
        room -= copies * item.width
        pieces += copies
    sizes = (
        (len(order.items), _MOST_WIDTHS, _("There are {0:,} different widths; the limit is {1:,}.")),
        (roll.count, _MOST_PIECES, _("There are {0:,} pieces in all; the limit is {1:,}.")),
        (pieces, _MOST_PIECES_A_ROLL, _("One roll can hold {0:,} pieces; the limit is {1:,}.")),
        (len(order.items) * roll.length, _MOST_CELLS, _("Roll width times widths is {0:,}; the limit is {1:,}.")),
    )
    return next((message.format(size, most) for size, most, message in sizes if size > most), None)
