"""Giving a section's rows and seats their labels."""

from collections.abc import Iterator, Sequence
from itertools import count, islice

from msgspec.structs import replace

from seatdesk.model.drafting.block import RowBlock
from seatdesk.model.numbering import ROW_LABEL, Numbering
from seatdesk.model.sorting import natural_key
from seatdesk.model.venue import Row, Seat, Section


def labelled(section: Section, facing: complex | None = None) -> Section:
    """The section with the labels of its scheme, and its rows front to back. With no scheme only blanks are filled."""
    numbering = section.numbering
    if numbering is None:
        return _blanks_filled(section)
    rows = [row for row in section.rows if not row.table]
    lines = [[strip.row for strip in line] for line in RowBlock(rows, facing).lines] if rows else []
    tops = [[row] for row in section.rows if is_top_table(row)]
    lines += [[row] for row in section.rows if row.table and not is_top_table(row)]
    labels = [label for label, _line in zip(numbering.row_labels(), lines, strict=False)]
    if numbering.rows_from_back:
        labels.reverse()
    lines, labels = lines + tops, labels + [""] * len(tops)
    done = (row for line, label in zip(lines, labels, strict=True) for row in _labelled_line(line, label, numbering))
    return replace(section, rows=tuple(done))


def is_top_table(row: Row) -> bool:
    """It has a name of its own, and uses up no number."""
    return bool(row.table and row.table.one_side and row.own_label and not row.label.isdecimal())


def _labelled_line(line: Sequence[Row], label: str, numbering: Numbering) -> Iterator[Row]:
    numbers = iter(numbering.seat_labels(sum(len(row.seats) for row in line)))
    for row in line:
        seats = tuple(
            seat if seat.own_label or seat.label == number else replace(seat, label=number)
            for seat, number in zip(row.seats, numbers, strict=False)
        )
        yield replace(row, label=row.label if row.own_label else label, seats=seats)


def _blanks_filled(section: Section) -> Section:
    used = {row.label for row in section.rows}
    last = max(filter(ROW_LABEL.fullmatch, used), key=natural_key, default="A")
    unused = (label for label in Numbering(first_row=last).row_labels() if label not in used)
    rows = (replace(row, label=row.label or next(unused), seats=_numbered_on(row.seats)) for row in section.rows)
    return replace(section, rows=tuple(rows))


def _numbered_on(seats: tuple[Seat, ...]) -> tuple[Seat, ...]:
    """Seats without a label carry on from the highest letter or number, in twos if the row is all odd or all even."""
    if all(seat.label for seat in seats):
        return seats
    numbers = [int(seat.label) for seat in seats if seat.label.isdecimal() and len(seat.label) < 10]
    step = 2 if len(numbers) > 1 and len({number % 2 for number in numbers}) == 1 else 1
    fresh: Iterator[object] = count(max(numbers, default=0) + step, step)
    if not numbers and (letters := [seat.label for seat in seats if ROW_LABEL.fullmatch(seat.label)]):
        fresh = islice(Numbering(first_row=max(letters, key=natural_key)).row_labels(), 1, None)
    first = next((at for at, seat in enumerate(seats) if seat.label), 0)
    outwards = [*range(first, len(seats)), *reversed(range(first))]
    labels = {at: str(next(fresh)) for at in outwards if not seats[at].label}
    return tuple(replace(seat, label=labels[at]) if at in labels else seat for at, seat in enumerate(seats))
