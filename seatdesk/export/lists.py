"""What each printed list says."""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from seatdesk.language import _
from seatdesk.model.hall.benches import benches_among
from seatdesk.model.hall.geometry import Geometry, Mask
from seatdesk.model.hall.wording import (
    describe_numbers,
    describe_place,
    describe_row,
    describe_seats,
    describe_wheelchairs,
)
from seatdesk.model.plan.check import breaches
from seatdesk.model.plan.occupancy import Occupancy
from seatdesk.model.plan.promises import keeping, promised_records
from seatdesk.model.sorting import natural_key
from seatdesk.model.units import format_length
from seatdesk.seating.goals.patterns_list import pattern_lines
from seatdesk.seating.waiting.reasons import reasons_left_out
from seatdesk.seating.waiting.waiting_list import waiting_list


class ListColumn(NamedTuple):
    title: str
    number: bool = False
    bold: bool = False


class PrintedList(NamedTuple):
    """A column in which every cell is empty is not printed."""

    title: str
    columns: tuple[ListColumn, ...]
    lines: Sequence[tuple[str, ...]]
    when_empty: str
    tick_boxes: bool = False
    lead: str = ""
    """Sentences to go above the list."""


def breach_list(occupancy: Occupancy) -> PrintedList:
    lines = []
    for breach in breaches(occupancy.project):
        numbers = ", ".join(str(occupancy.numbers[party]) for party in breach.parties)
        lines.append((numbers, breach.message, describe_seats(occupancy.geometry, breach.seats)))
    columns = (ListColumn(_("Party"), bold=True), ListColumn(_("What is wrong")), ListColumn(_("Seats")))
    return PrintedList(_("Breaches of the rules"), columns, lines, "")


def booking_list(occupancy: Occupancy) -> PrintedList:
    bookings = occupancy.project.bookings
    lines = [
        (
            *who(occupancy, party),
            seats_cell(occupancy, party),
            promised_cell(occupancy, party),
            describe_wheelchairs(bookings[party].wheelchairs),
        )
        for party in sorted(occupancy.placement)
    ]
    columns = (*who_columns(), ListColumn(_("Seats")), promised_column(), ListColumn(_("Needs")))
    return PrintedList(_("Bookings and their seats"), columns, lines, _("Nobody is seated yet."))


def unseated_list(occupancy: Occupancy) -> PrintedList:
    bookings, reasons = occupancy.project.bookings, reasons_left_out(occupancy.project)
    waiting = waiting_list(occupancy.project)
    lines = [
        (*who(occupancy, party), bookings[party].contact, promised_cell(occupancy, party), reasons[party])
        for party in waiting
    ]
    columns = (*who_columns(), ListColumn(_("Contact")), promised_column(), ListColumn(_("Reason")))
    return PrintedList(_("Parties without seats"), columns, lines, _("No party is without seats."))


def row_list(occupancy: Occupancy) -> PrintedList:
    geometry = occupancy.geometry
    labels: dict[int, dict[int, list[str]]] = defaultdict(lambda: defaultdict(list))
    for seat, party in zip(occupancy.plan_seats.tolist(), occupancy.plan_parties.tolist(), strict=True):
        labels[int(geometry.row[seat])][party].append(geometry.seats[seat].label)
    lines = [
        (describe_row(geometry, row), describe_numbers(seats), *who(occupancy, party), promised_cell(occupancy, party))
        for row in rows_in_order(geometry)
        for party, seats in sorted(labels[row].items(), key=lambda each: min(map(natural_key, each[1])))
    ]
    columns = (ListColumn(_("Row"), bold=True), ListColumn(_("Seats")), *who_columns(), promised_column())
    return PrintedList(_("Bookings by row"), columns, lines, _("Nobody is seated yet."))


def tape_list(occupancy: Occupancy) -> PrintedList:
    geometry = occupancy.geometry
    held = occupancy.house.held & ~geometry.blocked
    lines = []
    for row in rows_in_order(geometry):
        cells = tuple(_ranges(geometry, row, mask) for mask in (occupancy.kept_empty, held, geometry.blocked))
        if any(cells):
            lines.append((describe_row(geometry, row), cells[0], _on_benches(geometry, row, occupancy), *cells[1:]))
    columns = (
        ListColumn(_("Row"), bold=True),
        ListColumn(_("Seats to tape off")),
        ListColumn(_("From the left end")),
        ListColumn(_("Held")),
        ListColumn(_("Blocked")),
    )
    fresh = _("These include the seats that are kept empty because the performance before or after uses them.")
    lead = fresh if (occupancy.house.resting & occupancy.kept_empty).any() else ""
    if any(line[2] for line in lines):
        lead = f"{_('Measure each bench from the end that is on your left when you sit on it.')} {lead}".strip()
    return PrintedList(_("Seats to tape off"), columns, lines, _("No seat needs taping off."), True, lead)


def pattern_list(occupancy: Occupancy) -> PrintedList:
    number, parties = ListColumn(_("Pattern"), number=True, bold=True), ListColumn(_("Parties"))
    columns = (number, parties, ListColumn(_("Seats taken")), ListColumn(_("Rows"), bold=True))
    lines = pattern_lines(occupancy.project)
    return PrintedList(_("Row patterns"), columns, lines, _("Nobody is seated yet."), tick_boxes=True)


def rows_in_order(geometry: Geometry) -> list[int]:
    """As an usher walks them: level by level, section by section, then by label."""

    def key(row: int) -> tuple[object, ...]:
        level = geometry.level[geometry.row_start[row]]
        return level, geometry.row_section[row], natural_key(geometry.rows[row].label)

    return sorted(range(len(geometry.rows)), key=key)


def _ranges(geometry: Geometry, row: int, mask: Mask) -> str:
    seats = geometry.row_seats(row)
    ranges = describe_numbers(geometry.seats[seat].label for seat in seats[mask[seats]].tolist())
    return _("All: {0}").format(ranges) if len(seats) > 1 and np.all(mask[seats]) else ranges


def _on_benches(geometry: Geometry, row: int, occupancy: Occupancy) -> str:
    """Where the tape goes. In a row of several benches, each is named by its seats."""
    benches, units, said = benches_among(geometry, geometry.row_seats(row)), occupancy.project.units, []
    for bench in benches:
        taped = occupancy.kept_empty[bench.seats]
        ends = bench.distances()[np.flatnonzero(np.diff(taped, prepend=False, append=False))].reshape(-1, 2).tolist()
        spans = ", ".join(_("{0} to {1}").format(*(format_length(end, units) for end in pair)) for pair in ends)
        spans = _("the whole bench") if taped.all() else spans
        if spans:
            seats = describe_numbers(geometry.seats[seat].label for seat in np.sort(bench.seats).tolist())
            said.append(_("Bench {0}: {1}").format(seats, spans) if len(benches) > 1 else spans)
    return "; ".join(said)


def who_columns() -> tuple[ListColumn, ListColumn, ListColumn, ListColumn]:
    party, people = ListColumn(_("Party"), number=True, bold=True), ListColumn(_("People"), number=True)
    return party, ListColumn(_("Booking")), ListColumn(_("Name")), people


def who(occupancy: Occupancy, party: int) -> tuple[str, ...]:
    booking = occupancy.project.bookings[party]
    return str(occupancy.numbers[party]), booking.ref, booking.name, str(booking.size)


def seats_cell(occupancy: Occupancy, party: int) -> str:
    return describe_seats(occupancy.geometry, occupancy.seats_of(party).tolist())


def promised_column() -> ListColumn:
    return ListColumn(_("Was promised"))


def promised_cell(occupancy: Occupancy, party: int) -> str:
    """Only if the party does not sit there."""
    promise, geometry = occupancy.project.bookings[party].promise, occupancy.geometry
    if not promise or party in keeping(occupancy.project):
        return ""
    return describe_place(geometry, promised_records(geometry, promise))
