"""Promised seats: who has them, and the edits that make, keep and change a promise."""

from collections.abc import Collection, Iterable
from functools import lru_cache

from msgspec.structs import replace

from seatdesk.model.booking_columns import columns_of
from seatdesk.model.bookings import Booking
from seatdesk.model.hall.categories import CategoryPrices
from seatdesk.model.hall.geometry import Geometry, geometry_of
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.model.project import Project
from seatdesk.model.promise import Heard, Promise, SeatRecord


def seat_records(geometry: Geometry, ids: Iterable[int]) -> tuple[SeatRecord, ...]:
    records = []
    for index in (geometry.index_of[each] for each in ids):
        seat = geometry.seats[index]
        section, row, label = geometry.label(index)
        records.append(
            SeatRecord(
                label=label,
                row=row,
                section=section,
                id=seat.id,
                external_id=seat.external_id,
                category=seat.category,
                level=geometry.levels[geometry.level[index]],
                point=(seat.x, seat.y),
            )
        )
    return tuple(records)


def promised_records(geometry: Geometry, promise: Promise) -> tuple[SeatRecord, ...]:
    return seat_records(geometry, promise.seats) + promise.missing


def category_of(geometry: Geometry, seats: Iterable[SeatRecord]) -> str | None:
    """The dearest category of some seats; None if none of them was ever in a venue."""
    names = [seat.category for seat in seats if seat.id]
    return CategoryPrices(geometry.venue).dearest(names) if names else None


@lru_cache(maxsize=4)
def keeping(project: Project) -> frozenset[int]:
    """The parties that sit on the very seats that they were promised."""
    placed, promised = occupancy_of(project).placement, columns_of(project.bookings).promised
    return frozenset(it for it in promised if it in placed and project.bookings[it].is_promised(placed[it].seats))


def displaced(project: Project) -> list[int]:
    """The parties that were promised seats, and have others or none."""
    kept = keeping(project)
    return [party for party in columns_of(project.bookings).promised if party not in kept]


@lru_cache(maxsize=4)
def untold(project: Project) -> list[int]:
    """The parties that have yet to be told: of other seats or none, of a place at last, or of another performance."""
    columns = columns_of(project.bookings)
    if not (columns.promised or columns.unaware):
        return []
    placed = occupancy_of(project).placement
    with_news = (it for it in columns.unaware if it in placed or project.bookings[it].heard is Heard.OTHER_PERFORMANCE)
    return sorted(set(displaced(project)).difference(columns.unaware).union(with_news) - columns.released)


def unsettled(project: Project) -> list[int]:
    """Those for whom `mark_told` is due: `untold`, and any that lost promised seats before hearing of them."""
    return sorted({*untold(project), *displaced(project)})


def has_told_anyone(project: Project) -> bool:
    """Whether the performance is past being a draft."""
    columns = columns_of(project.bookings)
    return bool(columns.promised or columns.unaware)


def mark_told(project: Project, refs: Collection[str]) -> Project:
    """These parties know where they stand: the seats that they have now, or none, are what they were promised."""
    seats = {each.booking: each.seats for each in project.plan}

    def marked(booking: Booking) -> Booking:
        if booking.ref in seats:
            return told(booking, seats[booking.ref])
        heard = Heard.WAITING if booking.heard is Heard.OTHER_PERFORMANCE else booking.heard
        return replace(told(booking, ()), heard=heard or (Heard.LOST if booking.promise else Heard.PROMISE))

    chosen = set(refs)
    return _with(project, (marked(it) if it.ref in chosen else it for it in project.bookings))


def promise_seats(project: Project, refs: Collection[str], heard: Heard = Heard.PROMISE) -> Project:
    """The seats that these parties have become their promise, without anyone having been told.

    `heard` is what they last heard, unless that is on record.
    """
    seats, chosen = {each.booking: each.seats for each in project.plan}, set(refs)

    def promised(booking: Booking) -> Booking:
        return replace(told(booking, seats.get(booking.ref, ())), heard=booking.heard or heard)

    return _with(project, (promised(it) if it.ref in chosen else it for it in project.bookings))


def told(booking: Booking, seats: tuple[int, ...]) -> Booking:
    """The booking with a promise of these seats, by id, or with none. An earlier promise becomes its former seats."""
    old = booking.promise
    if booking.heard:
        booking = replace(booking, heard=Heard.PROMISE)
    if booking.is_promised(seats):
        return booking
    earlier = (*old.seats, *(each.id for each in old.missing)) if old else ()
    former = tuple(dict.fromkeys((*booking.former_seats, *earlier)))
    promise = Promise(seats=seats) if seats else None
    return replace(booking, promise=promise, former_seats=former, released=booking.released and not seats)


def withdraw(project: Project, refs: Collection[str]) -> Project:
    """For parties that have not been told their seats after all, so that a solve may move them. None that is in."""
    chosen = set(refs) - {each.ref for each in project.bookings if each.arrived}
    return _with(
        project, (replace(told(it, ()), heard=it.heard) if it.ref in chosen else it for it in project.bookings)
    )


def with_seats_as_promises(project: Project) -> Project:
    """As if every seated party that has no promise had been told its seats."""
    placed = occupancy_of(project).placement
    return promise_seats(
        project, [each.booking for party, each in placed.items() if not project.bookings[party].promise]
    )


def without_seats(project: Project, gone: Collection[int]) -> tuple[Booking, ...]:
    """The bookings once these seats, by id, have left the venue. What was promised of them is kept on record."""
    geometry = geometry_of(project.venue)

    def changed(booking: Booking) -> Booking:
        promise = booking.promise
        if not promise or not (lost := [seat for seat in promise.seats if seat in gone]):
            return booking
        left = tuple(seat for seat in promise.seats if seat not in gone)
        return replace(booking, promise=Promise(seats=left, missing=promise.missing + seat_records(geometry, lost)))

    return tuple(map(changed, project.bookings))


def found_again(project: Project) -> Project:
    """For a new venue: each promised seat that is missing is sought by its labels. Where the others were is unknown."""
    geometry = geometry_of(project.venue)
    labelled: dict[tuple[str, ...], list[int]] = {}
    for index in range(geometry.count) if any(each.promise for each in project.bookings) else ():
        labelled.setdefault(tuple(map(str.casefold, geometry.label(index))), []).append(int(geometry.ids[index]))

    def changed(booking: Booking) -> Booking:
        seats, missing = [], []
        for each in booking.promise.missing if booking.promise else ():
            found = labelled.get((each.section.casefold(), each.row.casefold(), each.label.casefold()), [])
            if len(found) == 1 and found[0] not in seats:
                seats += found
            else:
                missing.append(replace(each, id=0, point=None))
        promise = booking.promise and Promise(seats=tuple(seats), missing=tuple(missing))
        return replace(booking, promise=promise, former_seats=(0,) * bool(booking.former_seats))

    return _with(project, map(changed, project.bookings))


def _with(project: Project, bookings: Iterable[Booking]) -> Project:
    return replace(project, bookings=tuple(bookings))
