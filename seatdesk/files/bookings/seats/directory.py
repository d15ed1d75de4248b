"""A venue's seats, looked up by what a list may call them."""

from collections import defaultdict
from collections.abc import Callable
from functools import cache, cached_property

from seatdesk.files.bookings.seats.labels import AREA_WORDS, SEPARATORS, SeatName, bare_label, spelling
from seatdesk.model.hall.geometry import geometry_of
from seatdesk.model.hall.guids import seat_guids
from seatdesk.model.hall.wording import describe_level
from seatdesk.model.venue import Venue

Candidates = tuple[int, ...]
"""The indices of the seats that some words may mean."""


class SeatDirectory:
    """`other_name` is what a list calls the venue's only section."""

    def __init__(self, venue: Venue, other_name: str = "") -> None:
        self.geometry = geometry = geometry_of(venue)
        self.row_of: list[int] = geometry.row.tolist()
        self._section_of: list[int] = geometry.section.tolist()
        self._in_row: dict[tuple[str, str], list[int]] = defaultdict(list)
        self._in_any_row: dict[str, list[int]] = defaultdict(list)
        self._after_row_label: dict[tuple[str, str], list[int]] = defaultdict(list)
        """For labels such as "J1" in row J."""
        rows = [bare_label(row.label) for row in geometry.rows]
        for index, seat in enumerate(geometry.seats):
            row, label = rows[self.row_of[index]], bare_label(seat.label)
            self._in_row[row, label].append(index)
            self._in_any_row[label].append(index)
            if label.startswith(row) and not label.isdecimal():
                self._after_row_label[row, bare_label(label[len(row) :].lstrip("- "))].append(index)
        self._rows = set(rows)
        self._areas = _areas(venue, other_name)
        self.most_words = max((name.count(" ") + 1 for name in (*self._areas, *rows, *self._in_any_row)), default=1)
        self.find = cache(self._find)
        self.sections_in = cache(self._sections_in)
        """The sections that a name means: by their own name or their level's, or else by some words of those."""

    def is_area(self, text: str) -> bool:
        return spelling(text) in self._areas

    def is_row(self, text: str) -> bool:
        return bare_label(text) in self._rows

    def is_label(self, text: str) -> bool:
        return bare_label(text) in self._in_any_row

    def _sections_in(self, area: str) -> frozenset[int]:
        if self.is_area(area):
            return frozenset(self._areas[spelling(area)])
        words, sections = _telling_words(area), self.geometry.venue.sections
        names = [_telling_words(f"{each.level} {each.name}") for each in sections] if words else []
        same = [at for at, name in enumerate(names) if words in (name, _telling_words(sections[at].name))]
        return frozenset(same or (at for at, name in enumerate(names) if words <= name))

    def _find(self, name: SeatName) -> Candidates:
        key, geometry = (bare_label(name.row), bare_label(name.label)), self.geometry
        found = self._in_row.get(key) or self._after_row_label.get(key) if name.row else self._in_any_row.get(key[1])
        seats = found or []
        for sections in map(self.sections_in, name.areas):
            seats = [seat for seat in seats if self._section_of[seat] in sections]
        if len(seats) > 1 and name.row:
            seats = _preferring(seats, lambda seat: geometry.at_table[seat] or not name.at_table)
            seats = _preferring(seats, lambda seat: geometry.label(seat)[1:] == (name.row, name.label))
        return tuple(seats)

    def with_external_id(self, text: str) -> Candidates:
        return tuple(self._external_ids.get(text.casefold(), ()))

    def with_exported_id(self, text: str) -> Candidates:
        """Such an id is only a seat's number in this venue, and may mean another seat elsewhere."""
        index = self._exported_ids.get(text.casefold())
        return () if index is None else (index,)

    @cached_property
    def _external_ids(self) -> dict[str, list[int]]:
        ids = defaultdict(list)
        for index, seat in enumerate(self.geometry.seats):
            if seat.external_id:
                ids[seat.external_id.strip().casefold()].append(index)
        return ids

    @cached_property
    def _exported_ids(self) -> dict[str, int]:
        index_of = self.geometry.index_of
        return {guid.casefold(): index_of[seat] for seat, guid in seat_guids(self.geometry.venue).items()}


def _areas(venue: Venue, other_name: str) -> dict[str, set[int]]:
    """The sections by each name that they go by. A category or the venue's own name rules none out."""
    areas = defaultdict(set)
    for at, section in enumerate(venue.sections):
        for name in (section.name, describe_level(section.level), f"{section.level} {section.name}", other_name):
            areas[spelling(name)].add(at)
    for name in (venue.name, *(each.name for each in venue.categories)):
        areas.setdefault(spelling(name), set(range(len(venue.sections))))
    return {name: sections for name, sections in areas.items() if name}


def _telling_words(name: str) -> set[str]:
    return set(spelling(name).replace("-", " ").split()).difference(AREA_WORDS, SEPARATORS)


def _preferring(seats: list[int], is_better: Callable[[int], object]) -> list[int]:
    return list(filter(is_better, seats)) or seats
