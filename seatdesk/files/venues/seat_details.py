"""Each seat's kind and category, and whether it is blocked, from all the columns of a table that say so."""

import re
from collections import Counter
from collections.abc import Sequence

from seatdesk.files.tables.sheet import quoted_list
from seatdesk.files.tables.words import yes_or_no
from seatdesk.files.venues.imported_venue import SeatDetail
from seatdesk.files.venues.row_lists import labels_in
from seatdesk.files.venues.seat_lines import SeatLines
from seatdesk.files.venues.terms import (
    SeatField,
    detail_in,
    is_kind_heading,
)
from seatdesk.language import _
from seatdesk.model.venue import SeatKind

_KIND_OF = {
    SeatField.RESTRICTED: SeatKind.RESTRICTED,
    SeatField.COMPANION: SeatKind.COMPANION,
    SeatField.WHEELCHAIR: SeatKind.WHEELCHAIR,
}
_COUNTED = re.compile(r"^\d+ ?x? [^\W\d]+( [^\W\d]+)*$")
_MARKS = (*_KIND_OF, SeatField.BLOCKED, SeatField.USABLE)


def seat_details(seats: SeatLines) -> list[SeatDetail]:
    kinds = seats.columns.every(SeatField.KIND)
    marks = [(at, role) for role in _MARKS for at in seats.columns.every(role)]
    columns = [
        seats.cells(SeatField.CATEGORY),
        *(_remarks(seats, at) for at in kinds),
        *(_marked(seats, at) for at, _role in marks),
    ]
    cells, details = list(zip(*columns, strict=True)), {}
    unknown: dict[str, None] = {}
    for each in dict.fromkeys(cells):
        category = each[0]
        detail = (detail_in(category) if len(category) > 3 else None) or SeatDetail()  # "C" is a price band
        for at, cell in zip(kinds, each[1:], strict=False):
            is_kind = is_kind_heading(seats.table.header[at])
            if named := detail_in(cell) if is_kind or len(cell) > 1 else None:
                detail = _both(detail, named)
            elif cell:
                unknown[cell] = None
                category = cell if is_kind and not seats.columns.has(SeatField.CATEGORY) else category
        for (_at, role), cell in zip(marks, each[1 + len(kinds) :], strict=True):
            detail = _both(detail, _marked_detail(role, cell, unknown))
        details[each] = detail._replace(category=category)
    if unknown:
        seats.notes.append(_("Seats marked like this were read as ordinary seats: {0}.").format(quoted_list(unknown)))
    return [details[each] for each in cells]


def _remarks(seats: SeatLines, at: int) -> Sequence[str]:
    """Beside a whole row, a remark such as "Seats 3 and 14 are wheelchair spaces" is for the seats that it names."""
    cells = seats.column(at)
    if not seats.columns.lists_rows:
        return cells
    numbered = (cell for cell in set(cells) if re.search(r"\d", cell) and detail_in(cell))
    meant = {cell: _seats_named(cell) for cell in numbered}
    if vague := [cell for cell, labels in meant.items() if not labels]:
        seats.notes.append(
            _("It is not clear which seats are meant by {0}. Mark them in Venue mode.").format(quoted_list(vague))
        )
    return [
        cell if cell not in meant or label in meant[cell] else ""
        for cell, label in zip(cells, seats.labels, strict=True)
    ]


def _seats_named(remark: str) -> set[str]:
    """Empty for "2 wheelchair spaces", which counts seats and names none."""
    if _COUNTED.search(remark):
        return set()
    return {label for part in re.findall(r"\d+(?: ?[-–] ?\d+)?", remark) for label in labels_in(part) or ()}


def _marked(seats: SeatLines, at: int) -> Sequence[str]:
    """A column of yes and no. Beside a whole row it may list the seats that are meant."""
    cells = seats.column(at)
    if not seats.columns.lists_rows:
        return cells
    lengths = Counter(seats.lines)
    listed = {cell: set(labels_in(cell) or ()) for cell in set(cells) if any(map(str.isdigit, cell)) and cell != "0"}
    marked, vague = [], False
    for line, cell, label in zip(seats.lines, cells, seats.labels, strict=True):
        if cell.isdecimal() and cell in listed:
            vague |= cell != str(lengths[line])
            marked.append("yes" if cell == str(lengths[line]) else "")
        else:
            marked.append(("yes" if label in listed[cell] else "") if listed.get(cell) else cell)
    if vague:
        message = _('"{0}" says how many seats of a row are meant, but not which. Mark them in Venue mode.')
        seats.notes.append(message.format(seats.table.title(at)))
    return marked


def _marked_detail(role: SeatField, cell: str, unknown: dict[str, None]) -> SeatDetail:
    answer = yes_or_no(cell)
    if answer is None and (named := detail_in(cell)):
        return named
    if role is SeatField.BLOCKED:
        return SeatDetail(blocked=answer is not False)
    if answer is None:
        unknown[cell] = None
    if role is SeatField.USABLE:
        return SeatDetail(blocked=answer is False and bool(cell))
    return SeatDetail(_KIND_OF[role]) if answer else SeatDetail()


def _both(first: SeatDetail, second: SeatDetail) -> SeatDetail:
    kind = first.kind if second.kind is SeatKind.ORDINARY else second.kind
    return SeatDetail(kind, blocked=first.blocked or second.blocked)
