"""The door list, and its order of names."""

from collections.abc import Sequence
from functools import cmp_to_key

from PySide6.QtCore import QCollator, QLocale, Qt

from seatdesk.export.lists import ListColumn, PrintedList, promised_cell, promised_column, seats_cell, who_columns
from seatdesk.language import _
from seatdesk.model.bookings import Booking
from seatdesk.model.filing import filed_under, surname_first
from seatdesk.model.hall.wording import describe_wheelchairs
from seatdesk.model.plan.occupancy import Occupancy


def door_order(bookings: Sequence[Booking]) -> list[int]:
    """Their positions, by name, in the alphabet of the computer's language. "Party 2" comes before "Party 10"."""
    locale = QLocale()
    collator = QCollator(QLocale(QLocale.Language.English) if locale.language() is QLocale.Language.C else locale)
    collator.setCaseSensitivity(Qt.CaseSensitivity.CaseInsensitive)
    collator.setNumericMode(True)
    key = cmp_to_key(collator.compare)
    return sorted(range(len(bookings)), key=lambda party: [key(part) for part in filed_under(bookings[party])])


def door_list(occupancy: Occupancy) -> PrintedList:
    bookings, lines = occupancy.project.bookings, []
    has_names = any(booking.name for booking in bookings)
    for party in door_order(bookings):
        booking = bookings[party]
        called = surname_first(booking) or booking.labelled * has_names
        seats = seats_cell(occupancy, party) or _("NO SEATS"), promised_cell(occupancy, party)
        last = str(occupancy.numbers[party]), describe_wheelchairs(booking.wheelchairs), booking.notes
        lines.append((called, booking.ref, str(booking.size), *seats, *last))
    number, ref, name, people = who_columns()
    columns = (name._replace(bold=True), ref, people, ListColumn(_("Seats")), promised_column())
    others = (number._replace(bold=False), ListColumn(_("Needs"), bold=True), ListColumn(_("Notes")))
    return PrintedList(_("Door list"), (*columns, *others), lines, _("There are no bookings."), tick_boxes=True)
