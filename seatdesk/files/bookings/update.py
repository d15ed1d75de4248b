"""Bringing a list's entries into one performance, which may have bookings already."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from itertools import count
from typing import NamedTuple

from msgspec.structs import replace

from seatdesk.files.bookings.booking_import import BookingImport
from seatdesk.files.bookings.fields import BookingField
from seatdesk.files.bookings.listed_performances import Naming
from seatdesk.files.bookings.named_parties import NamedParties
from seatdesk.files.bookings.routing import Route
from seatdesk.files.bookings.seat_columns import is_own_table
from seatdesk.files.bookings.seats.merging import SeatMerge
from seatdesk.files.bookings.seats.problems import SeatProblem, seat_problems
from seatdesk.language import _
from seatdesk.model.bookings import Booking
from seatdesk.model.filing import is_part_of
from seatdesk.model.plan.edits import with_bookings
from seatdesk.model.project import Project


class BookingUpdate(NamedTuple):
    before: Project
    bookings: list[Booking]
    """The whole new list. Those already there keep their order, and so their claim to seats."""
    added: list[Booking]
    changed: list[tuple[Booking, Booking]]
    """Each as it was and as it will be."""
    cancelled: list[Booking]
    renamed: dict[str, str]
    """The new references of sales made here, where the list uses theirs."""
    seats: SeatMerge
    seat_problems: list[SeatProblem]
    near_nobody: list[tuple[str, str]]
    """The parties that ask to sit near someone who cannot be found, each with the list's words for whom."""

    def applied(self) -> Project:
        project, renamed = self.before, self.renamed
        bookings = tuple(
            replace(each, ref=renamed[each.ref]) if each.ref in renamed else each for each in project.bookings
        )
        plan = tuple(
            replace(each, booking=renamed[each.booking]) if each.booking in renamed else each for each in project.plan
        )
        plan = (*(each for each in plan if each.booking not in self.seats.vacating), *self.seats.placements)
        return with_bookings(replace(project, bookings=bookings, plan=plan), self.bookings)


class Updater:
    """For the performances of one list in turn."""

    def __init__(self, listing: BookingImport, fresh: Iterator[str], *, has_wishes: bool) -> None:
        """`fresh` gives references that neither the project nor the list has."""
        self._listing, self._fresh, self._has_wishes = listing, fresh, has_wishes
        self._fields = set(listing.columns.roles.values())
        if any(each.aisle for each in listing.parties.bookings):  # a column of wishes may speak of these too
            self._fields.add(BookingField.AISLE)
        if any(each.near for each in listing.parties.bookings):
            self._fields.add(BookingField.NEAR)
        self._is_own = is_own_table(listing.table)

    def update(
        self, project: Project, known: Mapping[str, Route], new: Sequence[Route], missing: Collection[str]
    ) -> BookingUpdate:
        """`known` has the entries for the bookings that are there, by their references. The `missing` are cancelled."""
        theirs = {each.entry.booking.ref for each in (*known.values(), *new) if each.entry.has_ref}
        renamed = {each.ref: next(self._fresh) for each in project.bookings if each.sold_here and each.ref in theirs}
        made = BookingUpdate(project, [], [], [], [], renamed, SeatMerge(project, renamed), [], [])
        lines_of, olds = {}, []
        for old in project.bookings:
            if route := known.get(old.ref):
                booking = self._updated(old, route, made.seats)
                lines_of[booking.ref] = [] if route.is_away else route.entry.lines
            elif old.ref in missing:
                made.cancelled.append(old)
                continue
            else:
                booking = replace(old, ref=renamed[old.ref]) if old.ref in renamed else old
            made.bookings.append(booking)
            olds.append(old)
        taken = {each.ref for each in project.bookings} - renamed.keys()
        for route in new:
            ref = route.entry.booking.ref if route.entry.has_ref else next(self._fresh)
            if ref in taken:
                ref = next(it for number in count(2) if (it := f"{ref}-{number}") not in taken and it not in theirs)
            taken.add(ref)
            made.added.append(self._with_wish(replace(route.entry.booking, ref=ref), route))
            made.seats.added(made.added[-1])
            lines_of[ref] = route.entry.lines
        made.bookings.extend(made.added)
        _settle_near(made, lines_of if BookingField.NEAR in self._fields else ())
        made.added[:] = made.bookings[len(olds) :]
        pairs = zip(olds, made.bookings, strict=False)
        made.changed.extend(
            (old, it) for old, it in pairs if replace(it, turn=old.turn, moved_from=old.moved_from) != old
        )
        if (seats := self._listing.seats) and seats.are_promised:
            made.seats.settle(made.bookings)
            for ref in made.seats.outdated:
                del lines_of[ref]
            made.seat_problems.extend(seat_problems(seats, made.bookings, lines_of, made.seats.staying()))
        return made

    def _updated(self, old: Booking, route: Route, seats: SeatMerge) -> Booking:
        """What follows only from a party's seats is not applied again, since staff may have changed it."""
        line, fields = route.entry.booking, self._fields
        if (old.promise or route.is_away) and line.promise and self._listing.columns.describing:
            fields = fields - {BookingField.CATEGORY}
        promise = None if route.is_away else line.promise
        new = seats.promised(_merged(old, line, fields), promise, resized=old.size != line.size)
        if new.promise == old.promise and route.entry.on_bays:
            new = replace(new, wheelchairs=min(old.wheelchairs, new.size))
        return new if route.is_away else self._with_wish(new, route)

    def _with_wish(self, booking: Booking, route: Route) -> Booking:
        naming = route.entry.wish.naming
        if naming is Naming.ONE and booking.moved_from and not self._is_own:  # the ticketing system has caught up
            booking = replace(booking, moved_from=0)
        if naming is Naming.UNSAID or not self._has_wishes:
            return booking
        would_do = tuple(sorted(route.allowed)) if naming is Naming.SEVERAL and route.allowed[1:] else ()
        return replace(booking, would_do=would_do, any_performance=naming is Naming.ANY)


def _settle_near(made: BookingUpdate, listed: Collection[str]) -> None:
    """The `listed` bookings name the other party in the list's words, which become a reference or else a note."""
    parties = NamedParties(made.bookings)
    for at, booking in ((at, each) for at, each in enumerate(made.bookings) if each.near):
        if booking.ref not in listed:
            made.bookings[at] = replace(booking, near=made.renamed.get(booking.near, booking.near))
        elif ref := parties.ref_of(booking.near, booking.ref):
            made.bookings[at] = replace(booking, near=ref)
        else:
            made.near_nobody.append((booking.title, booking.near))
            note = _("Sit near: {0}").format(booking.near)
            notes = booking.notes if note in booking.notes else "; ".join(filter(None, (booking.notes, note)))
            made.bookings[at] = replace(booking, near="", notes=notes)


def _merged(old: Booking, new: Booking, fields: Collection[BookingField]) -> Booking:
    """What the list says, over what staff had set. An empty cell wipes no name, contact or note."""
    return replace(
        old,
        size=new.size,
        turn=old.turn or new.turn,
        name=new.name or old.name,
        surname=new.surname or old.surname * is_part_of(old.surname, new.name or old.name),
        guests=new.guests or old.guests,
        contact=new.contact or old.contact,
        notes=old.notes if new.notes in old.notes else new.notes,
        wheelchairs=new.wheelchairs
        if BookingField.WHEELCHAIRS in fields
        else new.wheelchairs or min(old.wheelchairs, new.size),
        section=new.section if BookingField.SECTION in fields else old.section,
        category=new.category if BookingField.CATEGORY in fields else old.category,
        aisle=new.aisle if BookingField.AISLE in fields else old.aisle,
        wish=new.wish if BookingField.WISH in fields else old.wish,
        near=new.near if BookingField.NEAR in fields else old.near,
        must_seat=new.must_seat if BookingField.MUST_SEAT in fields else old.must_seat,
        rows=new.rows if BookingField.ROWS in fields else old.rows,
        width=new.width if BookingField.WIDTH in fields else old.width,
    )
