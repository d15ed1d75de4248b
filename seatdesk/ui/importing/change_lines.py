"""What an import would change, as lines of a table."""

from collections.abc import Iterable, Iterator

from seatdesk.files.bookings.fields import BookingField, field_titles
from seatdesk.files.bookings.list_update import ListUpdate, Transfer
from seatdesk.files.bookings.update import BookingUpdate
from seatdesk.language import _
from seatdesk.model import Booking
from seatdesk.model.hall.geometry import Geometry, geometry_of
from seatdesk.model.hall.wording import describe_place, describe_seats
from seatdesk.model.plan.promises import promised_records
from seatdesk.model.series import performances

SHOWN = {
    BookingField.REF: "ref",
    BookingField.NAME: "name",
    BookingField.SIZE: "size",
    BookingField.WHEELCHAIRS: "wheelchairs",
    BookingField.ROWS: "rows",
    BookingField.WIDTH: "width",
    BookingField.SECTION: "section",
    BookingField.CATEGORY: "category",
    BookingField.AISLE: "aisle",
    BookingField.WISH: "wish",
    BookingField.NEAR: "near",
    BookingField.MUST_SEAT: "must_seat",
    BookingField.GUEST: "guests",
    BookingField.CONTACT: "contact",
    BookingField.NOTES: "notes",
}
_Line = tuple[str, str, str, str, str]


class ChangeLines:
    def __init__(self, made: ListUpdate) -> None:
        self._made, self._geometry, self._titles = made, geometry_of(made.project.venue), booking_titles()
        self._had_seats = {(each.performance_id, it.booking) for each in performances(made.before) for it in each.plan}
        self._cramped = set(made.outgrown())

    def header(self) -> list[str]:
        which = [_("Performance")] * bool(self._made.project.others)
        return [_("Change"), *which, _("Reference"), _("Name"), _("Seats"), _("Details")]

    def lines(self) -> Iterator[tuple[str, ...]]:
        """Losses come first, in whichever performance they are."""
        made = self._made
        for held in made.left_cancelled:
            which, booking = [made.names[held.performance]] * bool(made.project.others), held.booking
            yield (
                _("Stays cancelled"),
                *which,
                booking.ref,
                booking.name,
                "",
                _("Cancelled here, but still in the list"),
            )
        for kind in (self._losses, self._changes, self._additions):
            for to, update in made.updates.items():
                which = [made.names[to]] * bool(made.project.others)
                yield from ((change, *which, *rest) for change, *rest in kind(to, update))

    def _losses(self, to: int, update: BookingUpdate) -> Iterator[_Line]:
        for each in update.cancelled:
            seats = _("Freed") if (to, each.ref) in self._had_seats else ""
            yield _("Cancelled"), each.ref, each.name, seats, _("Party of {0}").format(each.size)
        names, placed = {each.ref: each for each in update.bookings}, {it.booking for it in update.seats.placements}
        for ref, rival in update.seats.ousted.items():
            detail = _("The list promises its seats to {0}").format(names[rival].title)
            yield _("Unseated"), ref, names[ref].name, _("Lost"), detail
        for move in (each for each in self._made.transfers if each.to == to):
            yield self._moved(move, names[move.ref], is_placed=move.ref in placed)

    def _moved(self, move: Transfer, new: Booking, *, is_placed: bool) -> _Line:
        old = move.old
        seats = _("Lost") if (old.performance, old.booking.ref) in self._had_seats else ""
        details = [_("From {0}").format(self._made.names[old.performance]), promised_text(self._geometry, new)]
        seats = self._new_seats(move.to, new) if is_placed else seats
        return _("Moved"), new.ref, new.name, seats, "; ".join(filter(None, details + self._details(old.booking, new)))

    def _changes(self, to: int, update: BookingUpdate) -> Iterator[_Line]:
        seated = {placement.booking: placement.seats for placement in update.before.plan}
        placed = {each.booking for each in update.seats.placements}
        moved = {each.ref for each in self._made.transfers if each.to == to}
        for old, new in (each for each in update.changed if each[0].ref not in moved):
            details = self._details(old, new)
            seats = _("Too few") if (to, new.ref) in self._cramped else _("Kept") if old.ref in seated else ""
            if new.ref in placed or new.ref in update.seats.vacating:
                seats = self._new_seats(to, new) if new.ref in placed else _("Lost")
            if old.promise != new.promise:
                before = promised_text(self._geometry, old) or _place(self._geometry, seated.get(old.ref, ())) or "—"
                after = promised_text(self._geometry, new)
                details.insert(0, _("Now promised: {0}").format(after) if before == after else f"{before} → {after}")
            yield _("Changed"), new.ref, new.name, seats, "; ".join(details)

    def _additions(self, to: int, update: BookingUpdate) -> Iterator[_Line]:
        placed, party, added = {each.booking for each in update.seats.placements}, _("Party of {0}"), _("Added")
        for each in update.added:
            wish = self._wish(each) and _("Would do: {0}").format(self._wish(each))
            details = [party.format(each.size), promised_text(self._geometry, each), wish]
            seats = self._new_seats(to, each) if each.ref in placed else _("None") if each.promise else ""
            yield added, each.ref, each.name, seats, "; ".join(filter(None, details))

    def _new_seats(self, to: int, booking: Booking) -> str:
        return _("Break the rules") if (to, booking.ref) in self._made.against_the_rules else _("New")

    def _details(self, old: Booking, new: Booking) -> list[str]:
        values = [(self._titles[field], getattr(old, name), getattr(new, name)) for field, name in SHOWN.items()]
        if old.name == new.name:
            values.append((self._titles[BookingField.LAST_NAME], old.surname, new.surname))
        values.append((_("Would do"), self._wish(old), self._wish(new)))
        return [f"{name}: {cell_text(was) or '—'} → {cell_text(now) or '—'}" for name, was, now in values if was != now]

    def _wish(self, booking: Booking) -> str:
        if booking.any_performance:
            return _("any")
        return _(" or ").join(self._made.names[to] for to in booking.would_do if to in self._made.names)


def promised_text(geometry: Geometry, booking: Booking) -> str:
    if not booking.promise:
        return ""
    if not booking.promise.missing:
        return _place(geometry, booking.promise.seats)
    return describe_place(geometry, promised_records(geometry, booking.promise))


def _place(geometry: Geometry, seats: Iterable[int]) -> str:
    return describe_seats(geometry, geometry.indices(seats))


def booking_titles() -> dict[BookingField, str]:
    return field_titles() | {
        BookingField.SIZE: _("Party size"),
        BookingField.SECTION: _("Section"),
        BookingField.GUEST: _("Guests"),
        BookingField.NOTES: _("Notes"),
    }


def cell_text(value: str | int | tuple[str, ...]) -> str:
    if isinstance(value, tuple):
        return ", ".join(value)
    return _("yes") if value is True else str(value or "")
