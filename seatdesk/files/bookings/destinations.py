"""Which performance of a project each performance of a list goes to."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from datetime import datetime

from msgspec.structs import replace

from seatdesk.files.bookings.booking_import import BookingImport
from seatdesk.files.bookings.choices import NEW_PERFORMANCE
from seatdesk.files.bookings.fields import BookingField
from seatdesk.files.bookings.listed_performances import ListedPerformance, Naming
from seatdesk.files.bookings.matching import alike
from seatdesk.files.tables.occasions import Occasion, occasion_in
from seatdesk.model.bookings import Booking
from seatdesk.model.project import Performance, Project
from seatdesk.model.series import added, performance_names, performance_of, performances, with_performances


class Destinations:
    """Listed performances go by position, and the project's by id."""

    def __init__(self, project: Project, listing: BookingImport) -> None:
        self._before, self._listing, sifting = project, listing, listing.sifting
        self._listed = [] if sifting.are_together else sifting.listed.all
        self._own = {each.performance_id: each for each in performances(project)}
        self.recognised = self._recognised()
        """Those that the project is known to have."""
        chosen = sifting.chosen
        self.filled = [at for at in sifting.performances if self._listed and chosen in (None, at)]
        """Those that bookings are imported for."""
        self.choices = self._with_the_rest(self.recognised)
        """As staff would choose them, so with NEW_PERFORMANCE for each that is to be added."""
        self.ids = dict(self.choices)
        self.project = self._prepared()
        """With the performances that were added, and with names and starts for those that had none."""
        self.covered = {to for at, to in self.ids.items() if chosen in (None, at)} or {project.performance_id}
        """The performances of which the list is the whole truth."""

    def _recognised(self) -> dict[int, int]:
        found: dict[int, int] = {}
        taken: set[int] = set()
        for *_rank, at, to in sorted(self._candidates()):
            if at not in found and to not in taken:
                found[at] = to
                taken.add(to)
        return found

    def _candidates(self) -> Iterator[tuple[int, int, bool, str, int, int]]:
        """Pairs that may be the same, the surest and those with the most bookings in common sorting first."""
        names, shared = performance_names(self._before), self._shared() if self._listed else Counter()
        starting: dict[str, list[int]] = defaultdict(list)
        for at, listed in enumerate(self._listed):
            starting[listed.occasion.starts].append(at)
        for to, own in self._own.items() if self._listed else ():
            occasion, count = _occasion_of(own), sum(not each.sold_here for each in own.bookings)
            for at in (own.starts and starting.get(own.starts)) or range(len(self._listed)):
                listed, common = self._listed[at], shared[at, to]
                is_most = 2 * (common if self._before.others else shared.total()) >= count or _is_unnamed(own)
                signs = (
                    listed.label.casefold() == names[to].casefold(),
                    bool(own.starts) and own.starts == listed.occasion.starts and _is_named_alike(listed, own),
                    "T" in own.starts and own.starts == listed.occasion.starts,
                    common and is_most and not _is_other_day(listed.occasion, occasion),
                    (common or not count) and listed.occasion.may_be(occasion),
                    len(self._listed) == 1 and listed.occasion.may_be(occasion),
                )
                if any(signs):
                    rank = [*map(bool, signs)].index(True)
                    yield rank, -common, at != self._listing.sifting.chosen, listed.occasion.starts, at, to

    def _shared(self) -> Counter[tuple[int, int]]:
        """How many bookings each pair has in common, those that the list cancels included."""
        known: dict[object, list[tuple[int, Booking]]] = defaultdict(list)
        for to, own in self._own.items():
            for each in (each for each in own.bookings if not each.sold_here):
                for key in ((True, each.ref), (False, each.name.casefold())):
                    known[key].append((each.moved_from or to, each))
        shared, sifting = Counter[tuple[int, int]](), self._listing.sifting
        for entry in (each for each in self._listing.parties.entries if each.wish.naming is Naming.ONE):
            if word := entry.booking.ref if entry.has_ref else entry.booking.name.casefold():
                found = known.get((entry.has_ref, word), [])[: 2 * len(self._own)]
                shared.update({(entry.wish.among[0], to) for to, each in found if alike(each, entry.booking)})
        refs = self._listing.cells.first(BookingField.REF)
        for ref, wish in {(refs[line], sifting.listed.wish(line)) for line in sifting.dropped}:
            if wish.naming is Naming.ONE:
                shared.update({(wish.among[0], to) for to, _each in known.get((True, ref), ())})
        return shared

    def _with_the_rest(self, recognised: dict[int, int]) -> dict[int, int]:
        said, shown = self._listing.choices.destinations, self._own[self._before.performance_id]
        given = {at: said[each.label] for at, each in enumerate(self._listed) if each.label in said}
        found = {at: to for at, to in recognised.items() if to not in given.values()} | given
        free = [to for to, own in self._own.items() if _is_unnamed(own) and not own.bookings]
        if len(self._listed) == 1 or self._may_take_the_first(shown):
            free = [shown.performance_id]
        free = [to for to in free if to not in found.values()]
        for at in self.filled:
            if at not in found:
                found[at] = free.pop(0) if free else NEW_PERFORMANCE
        return {at: to for at, to in sorted(found.items()) if to != NEW_PERFORMANCE or at in self.filled}

    def _may_take_the_first(self, shown: Performance) -> bool:
        """An empty project has been named by staff, and the list does not speak against that name."""
        if self._before.others or shown.bookings:
            return False
        filled = [self._listed[at] for at in self.filled]
        is_one_of_a_kind = len(filled) == 1 or not any(each.event for each in filled)
        return is_one_of_a_kind and not any(each.occasion.is_other_time(_occasion_of(shown)) for each in filled)

    def _prepared(self) -> Project:
        project, own = self._before, dict(self._own)
        events = {each.event for each in own.values()}
        usual = events.pop() if len(events) == 1 else ""
        new = performance_of(added(project, "")) if NEW_PERFORMANCE in self.ids.values() else None
        for at in self.filled:
            listed, to = self._listed[at], self.ids[at]
            if new and to == NEW_PERFORMANCE:
                self.ids[at] = to = new.performance_id
                own[to] = replace(new, event=listed.event or usual, starts=listed.occasion.starts)
                new = replace(new, performance_id=to + 1)
            elif at in self.recognised or not self._before.others or _is_unnamed(own[to]):
                own[to] = _completed(own[to], listed, is_alone=len(self._listed) == 1)
        return project if own == self._own else with_performances(project, own.values())


def _completed(own: Performance, listed: ListedPerformance, *, is_alone: bool) -> Performance:
    """What staff have typed stays."""
    starts = listed.occasion.starts
    is_open = starts.startswith(own.starts) and not (is_alone and own.date.strip())
    event = listed.event if not own.event.strip() and (starts or not own.starts) else own.event
    return replace(own, event=event, starts=starts if is_open else own.starts)


def _occasion_of(own: Performance) -> Occasion:
    occasion = occasion_in([own.event, own.date])
    if not own.starts:
        return occasion
    start = datetime.fromisoformat(own.starts)
    return Occasion(occasion.name, start.weekday(), start.date(), start.time() if "T" in own.starts else occasion.clock)


def _is_unnamed(own: Performance) -> bool:
    return not (own.event.strip() or own.starts or own.date.strip())


def _is_named_alike(listed: ListedPerformance, own: Performance) -> bool:
    return not (listed.event and own.event) or listed.event.casefold() == own.event.strip().casefold()


def _is_other_day(one: Occasion, other: Occasion) -> bool:
    """An earlier list may have had its days taken for months."""
    is_swapped = one.day and other.day and (one.day.day, one.day.month) == (other.day.month, other.day.day)
    return one.is_other_day(other) and not is_swapped
