"""What a table says under some choices: its bookings, and how they came about."""

from collections import Counter

from seatdesk.files.bookings.cells import ListCells
from seatdesk.files.bookings.choices import ImportChoices, ValueKey
from seatdesk.files.bookings.fields import SIZE_FIELDS, BookingField
from seatdesk.files.bookings.grouping import Grouping
from seatdesk.files.bookings.guessing import guess_roles, has_ticket_lines
from seatdesk.files.bookings.parties import PartyReader
from seatdesk.files.bookings.seats.listed_seats import ListedSeats
from seatdesk.files.bookings.sifting import ColumnValue, Sifting
from seatdesk.files.bookings.size_columns import is_quantity
from seatdesk.files.bookings.ticket_types import people_count, people_per_ticket
from seatdesk.files.tables.profile import profiles_of
from seatdesk.files.tables.table import HeadedSheet
from seatdesk.model.venue import Venue


class BookingImport:
    """Its bookings are right only once `open_questions` has none."""

    def __init__(self, table: HeadedSheet, choices: ImportChoices, venue: Venue) -> None:
        self.table = table
        self.choices = choices
        self.venue = venue
        self.columns = guess_roles(table, venue, choices.roles)
        self.cells = ListCells(table, self.columns, choices.typed)
        self.sifting = Sifting(table, self.columns, choices)
        self.is_sized = bool(self.columns.of(*SIZE_FIELDS))
        self.of_tickets = self._lines_are_tickets()
        self.grouping = Grouping(self.cells, self.sifting.kept, of_tickets=self.of_tickets)
        self.bundles = self._bundles()
        """The ticket types that may be for several people, with how many; None until that is known."""
        admits: dict[ValueKey, int] = {value.key: people for value, people in self.bundles if people}
        has_seats = self.columns.of(BookingField.SEAT, BookingField.SEAT_ID)
        self.seats = (
            ListedSeats(self.cells, self.sifting.kept, venue, ignored=choices.ignore_seats) if has_seats else None
        )
        self.parties = PartyReader(self.cells, self.grouping, admits, venue, self.seats, self.sifting.wish)

    def _lines_are_tickets(self) -> bool:
        """Whether a line is a ticket or a kind of ticket, so that a party may have several."""
        profiles = profiles_of(self.table)
        sizes = [profiles[at] for at in self.columns.of(*SIZE_FIELDS)]
        if sizes:
            is_counting = all(is_quantity(each.heading) for each in sizes)
            one_each = all(set(each.values) == {"1"} for each in sizes)
            return is_counting and (one_each or bool(self.columns.of(BookingField.PRODUCT)))
        linking = self.columns.of(BookingField.REF, BookingField.CONTACT, BookingField.PHONE)
        is_linked = any(profiles[at].repeats for at in linking) or bool(self.table.sheet.continued)
        return self.choices.one_a_line or is_linked or has_ticket_lines(self.table, self.columns)

    def _bundles(self) -> list[tuple[ColumnValue, int | None]]:
        if not self.of_tickets or self.columns.of(BookingField.SEAT, BookingField.SEAT_ID):
            return []
        types = (each for each in self.sifting.values if self.columns.roles.get(each.at) is BookingField.PRODUCT)
        found = [(each, self.choices.admits.get(each.key) or self._admitted_by(each)) for each in types if each.kept]
        return [(value, people) for value, people in found if people != 1]

    def _admitted_by(self, value: ColumnValue) -> int | None:
        """Ten tickets for a table of ten may be one table or ten."""
        people = people_per_ticket(value.text)
        if people is None or people == 1:
            return people
        refs, sizes, bought = self.cells.first(BookingField.REF), self.cells.first(BookingField.SIZE), Counter[object]()
        for line in value.lines:
            bought[refs[line] or line] += people_count(sizes[line]) or 1
        return None if min(bought.values()) >= people else people
