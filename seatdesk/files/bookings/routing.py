"""In which performance each entry of a list ends up, and which of the project's bookings it is."""

from collections import defaultdict
from collections.abc import Callable, Collection, Sequence
from typing import NamedTuple

from seatdesk.files.bookings.destinations import Destinations
from seatdesk.files.bookings.listed_performances import Naming, Wish
from seatdesk.files.bookings.matching import is_copy, matches
from seatdesk.files.bookings.parties import Entry
from seatdesk.model.bookings import Booking
from seatdesk.model.series import performances


class Held(NamedTuple):
    """A booking of the project, with the id of its performance."""

    performance: int
    booking: Booking

    @property
    def origin(self) -> int:
        """Where a ticketing system has it."""
        return self.booking.moved_from or self.performance


class Route(NamedTuple):
    entry: Entry
    allowed: tuple[int, ...]
    """The performances that the list allows, by id."""
    to: int
    old: Held | None = None

    @property
    def is_away(self) -> bool:
        """Whether it was moved here, and the list still has it where it was."""
        return self.to not in self.allowed and self.entry.wish.naming is not Naming.ANY


class Routing:
    def __init__(
        self, destinations: Destinations, entries: Sequence[Entry], back: Collection[Held], *, adding: bool
    ) -> None:
        """Of the bookings that were cancelled here, only those to be brought `back` get a route."""
        self._destinations, self._adding = destinations, adding
        self._ids = dict.fromkeys(each.performance_id for each in performances(destinations.project))
        everyone = [
            Held(each.performance_id, it) for each in performances(destinations.project) for it in each.bookings
        ]
        sales = {each.booking.ref: each.booking for each in everyone if each.booking.sold_here}
        self._left = dict(enumerate(each for each in everyone if not each.booking.sold_here))
        self.has_wishes = any(each.wish.is_flexible for each in entries)
        """Whether the list is one that says when other performances would do."""
        ways = {wish: self._way(wish) for wish in {each.wish for each in entries}}
        self.routes = [
            Route(each, *ways[each.wish]) for each in entries if not is_copy(each.booking, sales.get(each.booking.ref))
        ]
        """In the order of booking."""
        self._find_old()
        cancelled = self._find_cancelled()
        self.cancelled_here = [cancelled[at] for at in sorted(cancelled)]
        """The bookings that staff cancelled and the list still has."""
        self.routes = [each for at, each in enumerate(self.routes) if at not in cancelled or cancelled[at] in back]
        self.missing = [] if adding else [each for each in self._left.values() if each.origin in destinations.covered]

    def _way(self, wish: Wish) -> tuple[tuple[int, ...], int]:
        """The performances allowed, and the one that a new booking goes to."""
        ids, covered = self._destinations.ids, self._destinations.covered
        allowed = tuple(dict.fromkeys(ids[at] for at in wish.among if at in ids))
        allowed = allowed or tuple(each for each in self._ids if each in covered)
        return allowed, next((each for each in allowed if each in covered), allowed[0])

    def _find_old(self) -> None:
        """Where the list has it, where it was moved to, where the list has caught up, and last anywhere else."""
        groups: dict[tuple[bool, tuple[int, ...]], list[int]] = defaultdict(list)
        for at, route in enumerate(self.routes):
            groups[route.entry.wish.naming is Naming.ANY, route.allowed].append(at)
        places: tuple[tuple[Callable[[Held], int], bool], ...] = (
            (lambda each: 0 if each.booking.moved_from else each.performance, self._adding),
            (lambda each: each.booking.moved_from, self._adding),
            (lambda each: each.performance, True),
        )
        for is_single in (True, False):
            for place, strict in places:
                held: dict[int, list[int]] = defaultdict(list)
                for at, each in self._left.items():
                    held[place(each)].append(at)
                for (_is_any, allowed), waiting in groups.items():
                    if (len(allowed) == 1) is is_single:
                        self._pair(waiting, [at for to in allowed for at in held[to]], strict=strict)
        anywhere = [at for (is_any, _allowed), waiting in groups.items() if is_any for at in waiting]
        self._pair(anywhere, [at for at, each in self._left.items() if each.booking.any_performance], strict=True)
        stranded = [at for at, each in self._left.items() if each.origin not in self._ids]
        self._pair(list(range(len(self.routes))), stranded, strict=True)
        if not self._adding and len(covered := self._destinations.covered) > 1:
            elsewhere = [at for at, each in self._left.items() if each.origin in covered]
            self._pair(list(range(len(self.routes))), elsewhere, strict=True)

    def _find_cancelled(self) -> dict[int, Held]:
        """By the position of the route. A reference alone is not enough, for it may have been given to another."""
        found: dict[int, Held] = {}
        shows = performances(self._destinations.project)
        left = [Held(each.performance_id, it) for each in shows for it in each.cancelled]
        new: dict[tuple[int, ...], list[int]] = defaultdict(list)
        for at, route in enumerate(self.routes if left else ()):
            if not route.old:
                new[route.allowed].append(at)
        for strict in (True,) if self._adding else (True, False):
            for allowed, routes in new.items():
                waiting = [at for at in routes if at not in found and (strict or not self.routes[at].entry.has_ref)]
                taken = set(found.values())
                held = [it for it in left if it not in taken and (it.origin in allowed or it.performance in allowed)]
                pairs = matches([it.booking for it in held], [self.routes[at].entry for at in waiting], strict=strict)
                found |= {waiting[entry]: held[booking] for entry, booking in pairs.items()}
        return found

    def _pair(self, waiting: list[int], held: list[int], *, strict: bool) -> None:
        waiting, held = [at for at in waiting if not self.routes[at].old], [at for at in held if at in self._left]
        old, new = [self._left[at].booking for at in held], [self.routes[at].entry for at in waiting]
        for entry, booking in matches(old, new, strict=strict).items():
            route, found = self.routes[waiting[entry]], self._left.pop(held[booking])
            to = found.performance if self._stays(route, found) else route.to
            self.routes[waiting[entry]] = route._replace(old=found, to=to)

    def _stays(self, route: Route, old: Held) -> bool:
        if old.performance in route.allowed or route.entry.wish.naming in (Naming.ANY, Naming.UNSAID):
            return True
        if old.origin not in self._ids:  # it was moved out of a performance that has been removed
            return True
        has_narrowed = self.has_wishes and (old.booking.any_performance or bool(old.booking.would_do))
        return old.origin in route.allowed and not has_narrowed
