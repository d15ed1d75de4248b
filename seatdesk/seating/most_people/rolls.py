"""Lines of seats as rolls to cut, and cuttings back as seated parties.

With gap g, a party of k is an item of width k + g and a run of n seats is a plain roll of length n + g. Any other
line (one with bays, categories, a narrow aisle or another gap) is an uneven roll that lists its cuts.
"""

from collections import defaultdict

import numpy as np

from seatdesk.model.hall.geometry import Indices, Mask
from seatdesk.packing.cutting.stock import Cutting, Item, Order, Roll
from seatdesk.seating.core.lines import Lines
from seatdesk.seating.core.problem import Problem, Seated, Solution


class Rolls:
    """`order` has an item a type. `lines_of_roll` has, for each of its rolls, the lines that it stands for."""

    def __init__(self, problem: Problem, lines: Lines) -> None:
        self.lines = lines
        self._sizes = np.array([each.needs.size for each in problem.types], dtype=np.intp)
        self._lengths = np.diff(lines.starts)
        self.line_at: Indices = np.repeat(np.arange(len(self._lengths)), self._lengths)
        self.gap = self._usual_gap()
        stock = self._stock()
        self.lines_of_roll = [found for _roll, found in stock]
        items = (Item(each.needs.size + self.gap, each.needs.size, each.most, each.least) for each in problem.types)
        self.order = Order(tuple(items), tuple(roll for roll, _lines in stock), problem.most_people)

    def solution(self, cutting: Cutting) -> Solution:
        unused = [iter(lines) for lines in self.lines_of_roll]
        lines = ((pattern, next(unused[pattern.roll])) for pattern in cutting.elements())
        return [self.seated(cut.item, line, cut.start) for pattern, line in lines for cut in pattern.cuts]

    def seated(self, kind: int, line: int, start: int) -> Seated:
        first = self.lines.starts.item(line) + start
        return Seated(kind, tuple(sorted(self.lines.seats[first : first + self._sizes.item(kind)].tolist())))

    def _usual_gap(self) -> int:
        clear = self.lines.clear
        inner = np.flatnonzero(clear < self.lines.starts[self.line_at + 1])
        return int(np.bincount(clear[inner] - inner - 1, minlength=1).argmax())

    def _stock(self) -> list[tuple[Roll, list[int]]]:
        lines, count = self.lines, len(self._lengths)
        usual = np.minimum(np.arange(len(lines.seats)) + 1 + self.gap, lines.starts[self.line_at + 1])
        spots = np.column_stack([np.bincount(self.line_at[firsts], minlength=count) for firsts in lines.spots])
        anywhere = spots == np.maximum(self._lengths[:, None] - self._sizes + 1, 0)
        plain = (anywhere | (spots == 0)).all(axis=1) & (np.bincount(self.line_at, lines.clear != usual) == 0)
        alike = defaultdict(list)
        for line in np.flatnonzero(plain).tolist():
            items = tuple(np.flatnonzero(anywhere[line]).tolist())
            alike[self._lengths.item(line) + self.gap, items].append(line)
        even = [(Roll(length, len(same), items), same) for (length, items), same in alike.items()]
        return even + self._uneven(~plain)

    def _uneven(self, chosen: Mask) -> list[tuple[Roll, list[int]]]:
        lines = self.lines
        kinds = np.repeat(np.arange(len(lines.spots)), [len(firsts) for firsts in lines.spots])
        firsts = np.concatenate(lines.spots)
        at = np.flatnonzero(chosen[self.line_at[firsts]])
        at = at[np.argsort(firsts[at], kind="stable")]
        kinds, firsts = kinds[at], firsts[at]
        origin = lines.starts[self.line_at[firsts]]
        cuts = np.column_stack((kinds, firsts - origin, lines.clear[firsts + self._sizes[kinds] - 1] - origin))
        limits = np.searchsorted(firsts, lines.starts)
        alike = defaultdict(list)
        for line in np.flatnonzero(chosen).tolist():
            alike[self._lengths.item(line), cuts[limits[line] : limits[line + 1]].tobytes()].append(line)
        return [
            (Roll(length, len(same), cuts=cuts[limits[same[0]] : limits[same[0] + 1]]), same)
            for (length, _bytes), same in alike.items()
        ]
