"""The published format: the number of items, the sheet's width and height, then a line an item."""

from pathlib import Path

from seatdesk.language import _
from seatdesk.packing.instance_file import InstanceLine, number_lines
from seatdesk.packing.rectangles.sheet import Rectangle, StockSheet

MAX_ITEMS = 1_000
MAX_SIDE = 20_000
MAX_COPIES = 20_000
MAX_VALUE = 10**9


def read_sheet(path: Path) -> StockSheet:
    """Raises MalformedFile."""
    first, *rest = number_lines(path)
    (count,) = first.numbers(_("number of items"))
    if not 1 <= count <= MAX_ITEMS:
        raise first.fault(_("The number of items must be 1 to {0:,}, not {1:,}.").format(MAX_ITEMS, count))
    if not rest:
        raise first.fault(_("The file ends here, without the sheet's width and height."))
    size, *lines = rest
    width, height = size.numbers(_("sheet width"), _("sheet height"))
    if not (1 <= width <= MAX_SIDE and 1 <= height <= MAX_SIDE):
        raise size.fault(_("The sheet's width and height must be 1 to {0:,}.").format(MAX_SIDE))
    if len(lines) != count:
        raise first.fault(_("The number of items is {0:,}, but the file lists {1:,}.").format(count, len(lines)))
    sheet, copies = StockSheet(width, height, tuple(map(_item, lines))), 0
    for line, most in zip(lines, sheet.most, strict=True):
        if (copies := copies + most) > MAX_COPIES:
            raise line.fault(_("This makes more than {0:,} copies to choose from.").format(MAX_COPIES))
    return sheet


def _item(line: InstanceLine) -> Rectangle:
    names = _("width"), _("height"), _("least copies"), _("most copies"), _("value")
    width, height, least, most, value = line.numbers(*names)
    if not (width and height):
        raise line.fault(_("An item's width and height must be 1 or more."))
    if least > most:
        raise line.fault(_("The least copies ({0:,}) are more than the most ({1:,}).").format(least, most))
    if value > MAX_VALUE:
        raise line.fault(_("The value is over {0:,}.").format(MAX_VALUE))
    return Rectangle(width, height, value, most, least)
