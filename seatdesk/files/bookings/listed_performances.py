"""The performances that a list names, and which of them each line is for."""

from collections import Counter
from collections.abc import Iterable, Sequence
from enum import Enum, auto
from itertools import islice, product
from typing import NamedTuple

from seatdesk.files.bookings.alternatives import alternatives, means_any
from seatdesk.files.tables.dates import readings
from seatdesk.files.tables.occasions import Occasion, occasion_in, weekday_in
from seatdesk.model.errors import MAX_PERFORMANCES

_Cells = tuple[str, ...]


class ListedPerformance(NamedTuple):
    label: str
    """In the list's own words."""
    occasion: Occasion

    @property
    def event(self) -> str:
        """Without a real date, all the words are the name."""
        return self.occasion.name if self.occasion.starts else self.label


class Naming(Enum):
    ONE = auto()
    SEVERAL = auto()
    ANY = auto()
    UNSAID = auto()


class Wish(NamedTuple):
    """The performances that a line may be for, by position. None stands for all."""

    naming: Naming = Naming.UNSAID
    among: tuple[int, ...] = ()

    @property
    def is_flexible(self) -> bool:
        return self.naming in (Naming.SEVERAL, Naming.ANY)

    def allows(self, at: int) -> bool:
        return not self.among or at in self.among


class ListedPerformances:
    """Spellings of one name and start are one performance."""

    def __init__(self, columns: Sequence[Sequence[str]], lines: Iterable[int]) -> None:
        cells = {line: tuple(column[line] for column in columns) for line in lines} if columns else {}
        distinct = list(dict.fromkeys(cells.values()))
        self.all: list[ListedPerformance] = []
        self.are_too_many = len(distinct) > 2 * MAX_PERFORMANCES
        self._positions: dict[object, int] = {}
        self._wishes: dict[int, Wish] = {}
        self.month_first, self.has_two_readings = False, False
        if not self.are_too_many:
            self._choose_reading(list({cell for each in distinct for cell in each}))
            wishes = self._read(distinct)
            self._wishes = {line: wishes[each] for line, each in cells.items()} if not self.are_too_many else {}

    def wish(self, line: int) -> Wish:
        return self._wishes.get(line, _UNSAID)

    def counts(self, lines: Iterable[int]) -> dict[int, int]:
        """For each performance that some of these lines name, how many do. The earliest start comes first."""
        found = Counter[int]()
        for wish, count in Counter(map(self.wish, lines)).items():
            found.update(dict.fromkeys(wish.among if wish.naming is not Naming.UNSAID else (), count))
        starts = {at: self.all[at].occasion.starts for at in found}
        return {at: found[at] for at in sorted(found, key=lambda at: (not starts[at], starts[at], at))}

    def _choose_reading(self, cells: list[str]) -> None:
        """Of 03/04 as March and as April, the one that suits the days of the week, or else gives the shorter run."""

        def fault(month_first: bool) -> tuple[int, int]:
            days = [
                (cell, day)
                for cell in cells
                if (it := occasion_in([cell], month_first=month_first)).starts and (day := it.day)
            ]
            numbers = [day.toordinal() for _cell, day in days] or [0]
            return sum(weekday_in(cell) not in (None, day.weekday()) for cell, day in days), max(numbers) - min(numbers)

        found = readings(cells)
        self.month_first = min(found, key=fault) if len(found) > 1 else next(iter(found))
        self.has_two_readings = len(found) > 1 and found[True] != found[False]

    def _read(self, distinct: list[_Cells]) -> dict[_Cells, Wish]:
        columns = [{cell.casefold() for cell in column} for column in zip(*distinct, strict=True)]
        options = {
            cells: [alternatives(cell, column) for cell, column in zip(cells, columns, strict=True)]
            for cells in distinct
        }
        vague = {cells for cells in distinct if any(means_any(it) for each in options[cells] for it in each)}
        single = [cells for cells in distinct if cells not in vague and all(len(it) == 1 for it in options[cells])]
        wishes = {cells: Wish(Naming.ONE, (self._position(cells),)) for cells in single if all(cells)}
        for cells in sorted((each for each in single if each not in wishes), key=lambda each: each.count("")):
            among = (self._meant(cells) or [self._position(cells)]) if any(cells) else []
            wishes[cells] = Wish(Naming.ONE if len(among) == 1 else Naming.UNSAID, tuple(among))
        for cells in (each for each in distinct if each not in wishes and each not in vague):
            each_way = islice(product(*options[cells]), MAX_PERFORMANCES)
            ways = (self._meant(way) or [self._position(way)] for way in each_way if not self.are_too_many)
            among = list(dict.fromkeys(at for way in ways for at in way))
            wishes[cells] = Wish(Naming.ONE if len(among) == 1 else Naming.SEVERAL, tuple(among))
        for cells in vague:
            rest = tuple(
                "" if any(map(means_any, it)) else cell for cell, it in zip(cells, options[cells], strict=True)
            )
            among = self._meant(rest) if any(rest) else []
            is_any = len(among) in (0, len(self.all))
            wishes[cells] = Wish(Naming.ANY) if is_any else Wish(Naming.SEVERAL, tuple(among))
        return wishes

    def _listed(self, cells: _Cells) -> tuple[object, ListedPerformance]:
        """With a key that all its spellings share."""
        label = " ".join(" ".join(dict.fromkeys(cells)).split())
        occasion = occasion_in(cells, month_first=self.month_first)
        is_timed = any(each is not None for each in occasion[1:])
        key = (occasion.words, *occasion[1:]) if is_timed else label.casefold()
        return key, ListedPerformance(label, occasion)

    def _position(self, cells: _Cells) -> int:
        key, listed = self._listed(cells)
        if key not in self._positions:
            self._positions[key] = len(self.all)
            self.all.append(listed)
            self.are_too_many |= len(self.all) > MAX_PERFORMANCES
        return self._positions[key]

    def _meant(self, cells: _Cells) -> list[int]:
        """The performances known so far that some words may stand for."""
        key, listed = self._listed(cells)
        if key in self._positions:
            return [self._positions[key]]
        return [at for at, each in enumerate(self.all) if listed.occasion.may_be(each.occasion)]


_UNSAID = Wish()
