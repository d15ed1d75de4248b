"""Who sits at which table. A booking gives no guest a chair, so its guests take the party's chairs in their order."""

from collections import defaultdict
from typing import NamedTuple

import numpy as np

from seatdesk.chart.table_tags import in_turn
from seatdesk.export.lists import ListColumn, PrintedList, rows_in_order, who, who_columns
from seatdesk.language import _
from seatdesk.model.bookings import Booking
from seatdesk.model.hall.geometry import Indices
from seatdesk.model.hall.wording import describe_numbers, describe_row, describe_wheelchairs
from seatdesk.model.plan.occupancy import Occupancy


class Sitting(NamedTuple):
    """A party at one of its tables."""

    party: int
    booking: Booking
    table: int
    chairs: Indices
    guests: tuple[str, ...]
    """One for each of the first chairs. There are more than chairs if the booking names more people than it has."""

    @property
    def unnamed(self) -> Indices:
        return self.chairs[len(self.guests) :]


def sittings(occupancy: Occupancy) -> list[Sitting]:
    """Table by table, in the order of the chairs."""
    geometry, by_table = occupancy.geometry, defaultdict(list)
    for party in occupancy.placement:
        seats, booking = np.sort(occupancy.seats_of(party)), occupancy.project.bookings[party]
        guests = booking.guests
        for chairs in np.split(seats, np.flatnonzero(np.diff(geometry.row[seats])) + 1) if len(seats) else ():
            here = len(guests) if chairs[-1] == seats[-1] else len(chairs)
            if geometry.at_table[chairs[0]]:
                table = int(geometry.row[chairs[0]])
                by_table[table].append(Sitting(party, booking, table, in_turn(chairs), guests[:here]))
            guests = guests[here:]
    return [each for row in rows_in_order(geometry) for each in sorted(by_table[row], key=lambda it: it.chairs.min())]


def table_list(occupancy: Occupancy) -> PrintedList:
    geometry, lines, everyone = occupancy.geometry, [], sittings(occupancy)
    tables = defaultdict(list)
    for each in everyone:
        tables[each.party].append(each.table)
    for each in everyone:
        number, ref, name, _people = who(occupancy, each.party)
        chairs = describe_numbers(geometry.seats[chair].label for chair in np.sort(each.chairs).tolist())
        others = ", ".join(describe_row(geometry, row) for row in tables[each.party] if row != each.table)
        needs = describe_wheelchairs(min(each.booking.wheelchairs, int(geometry.bay[each.chairs].sum())))
        party = number, ref, name, str(len(each.chairs)), "; ".join(each.guests)
        lines.append((describe_row(geometry, each.table), chairs, *party, others, needs))
    first = ListColumn(_("Table"), bold=True), ListColumn(_("Seats"))
    last = ListColumn(_("Guests")), ListColumn(_("Also at")), ListColumn(_("Needs"))
    is_shared_out = any(each.guests and len(tables[each.party]) > 1 for each in everyone)
    lead = _("The guests of a party at several tables are shared out in the order of the booking.") * is_shared_out
    columns = (*first, *who_columns(), *last)
    return PrintedList(_("List by table"), columns, lines, _("Nobody is seated at a table."), lead=lead)
