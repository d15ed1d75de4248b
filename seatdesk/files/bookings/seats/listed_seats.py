"""The seats that a list promises to each of its bookings."""

from collections.abc import Iterator, Sequence

from seatdesk.files.bookings.cells import ListCells
from seatdesk.files.bookings.seats.directory import SeatDirectory
from seatdesk.files.bookings.seats.line_seats import LineSeats, NamedSeat
from seatdesk.files.tables.sheet import quoted_list
from seatdesk.language import _
from seatdesk.model.promise import Promise, SeatRecord
from seatdesk.model.shortening import shortened
from seatdesk.model.venue import SeatKind, Venue


class ListedSeats:
    """Seats that are ignored, or of which the venue has none, are promised to nobody. They still count people."""

    def __init__(self, cells: ListCells, lines: Sequence[int], venue: Venue, *, ignored: bool) -> None:
        self._cells = cells
        self.lines = LineSeats(cells, lines, SeatDirectory(venue))
        areas = self._areas()
        if len(venue.sections) == len(areas) == 1 and not self.lines.directory.sections_in(areas[0]):
            self.lines = LineSeats(cells, lines, SeatDirectory(venue, areas[0]))
            self._loose_areas = areas
        else:
            self._loose_areas = [area for area in areas if not self.lines.directory.is_area(area)]
        self.geometry = self.lines.directory.geometry
        self.are_promised = not ignored and any(each.candidates for each in self._all())

    def _all(self) -> Iterator[NamedSeat]:
        return (seat for seats in self.lines.on_line.values() for seat in seats)

    def _areas(self) -> list[str]:
        """One spelling of each."""
        return list({area.casefold(): area for seat in self._all() for area in seat.name.areas}.values())

    def of(self, lines: list[int]) -> dict[object, tuple[int, NamedSeat]]:
        """A booking's seats, each once, with the line that it is on."""
        seats: dict[object, tuple[int, NamedSeat]] = {}
        for line in lines:
            for seat in self.lines.on_line.get(line, ()):
                seats.setdefault(seat.candidates if len(seat.candidates) == 1 else seat, (line, seat))
        return seats

    def people(self, lines: list[int]) -> int:
        """For a list with no sizes: one for each seat, and at least one for each line."""
        return max(len(lines), len(self.of(lines)) + sum(line not in self.lines.on_line for line in lines))

    def promise(self, lines: list[int]) -> Promise | None:
        named = [seat for _line, seat in self.of(lines).values()] if self.are_promised else []
        found = sorted(seat.candidates[0] for seat in named if len(seat.candidates) == 1)
        missing = tuple(_record(seat) for seat in named if len(seat.candidates) != 1)
        return Promise(seats=tuple(self.geometry.seats[at].id for at in found), missing=missing) if named else None

    def bays(self, promise: Promise) -> int:
        geometry = self.geometry
        return sum(geometry.seats[geometry.index_of[seat]].kind is SeatKind.WHEELCHAIR for seat in promise.seats)

    def guesses(self) -> Iterator[str]:
        """What was assumed in finding the seats."""
        sections, table = self.geometry.venue.sections, self._cells.table
        for area in self._loose_areas:
            if meant := [sections[at].name for at in sorted(self.lines.directory.sections_in(area))]:
                yield _('The list\'s "{0}" was taken as {1}.').format(shortened(area), quoted_list(meant))
        for at in (at for at in self.lines.idle_columns if any(table.columns[at])):
            yield _('"{0}" names no part of the venue, so seats were found without it.').format(table.title(at))
        if uneven := self.lines.uneven:
            message = _("These ranges were read as the row is numbered, so they leave some numbers out: {0}.")
            yield message.format(quoted_list(uneven.values()))


def _record(seat: NamedSeat) -> SeatRecord:
    name = seat.name
    return SeatRecord(label=name.label, row=name.row, section=" ".join(name.areas), external_id=seat.external_id)
