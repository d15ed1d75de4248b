"""Who sits elsewhere than they were told, or than they did: from where, to where, and how far."""

from collections.abc import Iterable
from enum import Enum, auto
from functools import lru_cache
from statistics import fmean
from typing import NamedTuple

from msgspec.structs import replace

from seatdesk.language import _, ngettext
from seatdesk.model.bookings import Booking
from seatdesk.model.hall.categories import CategoryPrices
from seatdesk.model.hall.geometry import Geometry
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.model.plan.promises import (
    category_of,
    displaced,
    promised_records,
    seat_records,
    untold,
    with_seats_as_promises,
)
from seatdesk.model.project import Project
from seatdesk.model.promise import Heard, SeatRecord
from seatdesk.model.units import format_length

Place = tuple[SeatRecord, ...]


class CategoryChange(Enum):
    SAME = auto()
    DEARER = auto()
    CHEAPER = auto()
    OTHER = auto()
    """To another category that has the same price, or where there are no prices."""


class Relocation(NamedTuple):
    """One party's move. `after` is empty if it has no seats now."""

    party: int
    before: Place
    after: Place
    metres: float | None
    """Between the middles of the two places, as seen from above; None if either is unknown."""
    category: CategoryChange

    @property
    def is_downgrade(self) -> bool:
        return self.category in (CategoryChange.CHEAPER, CategoryChange.OTHER)


@lru_cache(maxsize=4)
def relocations(project: Project) -> tuple[Relocation, ...]:
    """Of each party that does not sit on the seats that it was promised, in order of booking."""
    occupancy = occupancy_of(project)
    geometry, found = occupancy.geometry, []
    for party in displaced(project):
        if party in occupancy.released:
            continue
        promise, placement = project.bookings[party].promise, occupancy.placement.get(party)
        before = promised_records(geometry, promise) if promise else ()
        after = seat_records(geometry, placement.seats if placement else ())
        start, end = middle_of(before), middle_of(after)
        metres = None if start is None or end is None else abs(end - start)
        found.append(Relocation(party, before, after, metres, _category_change(geometry, before, after)))
    return tuple(found)


@lru_cache(maxsize=4)
def moves_to_tell(project: Project) -> tuple[Relocation, ...]:
    """Of each party that has yet to be told, in order of booking. `before` is empty if it knows of no seats here."""
    occupancy, moves = occupancy_of(project), {each.party: each for each in relocations(project)}

    def arrival(party: int) -> Relocation:
        placement = occupancy.placement.get(party)
        after = seat_records(occupancy.geometry, placement.seats if placement else ())
        return Relocation(party, (), after, None, CategoryChange.SAME)

    return tuple(arrival(party) if project.bookings[party].heard else moves[party] for party in untold(project))


def relocations_between(before: Project, after: Project) -> tuple[Relocation, ...]:
    """For two plans for the same bookings. A party starts from its promised seats, or else from those it had."""
    return relocations(replace(after, bookings=with_seats_as_promises(before).bookings))


def came_from(booking: Booking) -> str:
    """What stands in place of the old seats of a party that had none here."""
    return _("Other performance") if booking.heard is Heard.OTHER_PERFORMANCE else _("Waiting list")


def middle_of(place: Iterable[SeatRecord]) -> complex | None:
    points = [complex(*seat.point) for seat in place if seat.point]
    return sum(points) / len(points) if points else None


def _category_change(geometry: Geometry, before: Place, after: Place) -> CategoryChange:
    old, prices = category_of(geometry, before), CategoryPrices(geometry.venue)
    new = {seat.category for seat in after}
    if old is None or all(each.casefold() == old.casefold() for each in new):
        return CategoryChange.SAME
    if all(prices.is_as_good(each, old) for each in new):
        return CategoryChange.DEARER
    return CategoryChange.CHEAPER if min(map(prices.price, new)) < prices.price(old) else CategoryChange.OTHER


def is_in_venue(geometry: Geometry, seat: SeatRecord) -> bool:
    """The id of a seat that is gone may have been given to another."""
    return seat.id in geometry.index_of and seat_records(geometry, [seat.id]) == (seat,)


def describe_relocations(project: Project, moves: Iterable[Relocation], parties: int, kept_bound: int | None) -> str:
    """What becomes of so many parties that had or were promised seats, of which these do not keep them."""
    moves = list(moves)
    moved = [each for each in moves if each.after]
    lost, kept = len(moves) - len(moved), parties - len(moves)
    if lost:
        message = ngettext("{0:,} of {1:,} parties loses its place.", "{0:,} of {1:,} parties lose their place.", lost)
        sentences = [message.format(lost, parties)]
    else:
        sentences = [ngettext("The party keeps a place.", "All {0:,} parties keep a place.", parties).format(parties)]
    stay = ngettext("{0:,} stays where it is", "{0:,} stay where they are", kept).format(kept)
    if not moves or kept_bound is None:
        sentences.append(f"{stay}.")
    elif kept_bound > kept:
        sentences.append(_("{0}; a longer search might keep up to {1:,} more.").format(stay, kept_bound - kept))
    else:
        sentences.append(_("{0}, and no plan keeps more.").format(stay))
    if metres := [each.metres for each in moved if each.metres is not None]:
        mean = format_length(round(fmean(metres), 1), project.units)
        sentences.append(
            ngettext(
                "{0:,} moves to seats {1} away.", "{0:,} move to other seats, on average {1} away.", len(moved)
            ).format(len(moved), mean)
        )
    elif moved:
        sentences.append(ngettext("{0:,} moves.", "{0:,} move.", len(moved)).format(len(moved)))
    if down := sum(each.is_downgrade for each in moved):
        message = ngettext("{0:,} goes to another category.", "{0:,} go to another category.", down)
        if all(each.category is not CategoryChange.OTHER for each in moved):
            message = ngettext("{0:,} goes to a cheaper category.", "{0:,} go to a cheaper category.", down)
        sentences.append(message.format(down))
    if up := sum(each.category is CategoryChange.DEARER for each in moved):
        message = ngettext("{0:,} goes to a higher category.", "{0:,} go to a higher category.", up)
        sentences.append(message.format(up))
    return " ".join(sentences)
