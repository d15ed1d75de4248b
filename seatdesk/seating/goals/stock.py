"""A hall as a stock of rolls, one a row, however many runs its aisles cut it into."""

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from seatdesk.model.hall.geometry import Indices, Mask
from seatdesk.packing.cutting.stock import Cut, Roll
from seatdesk.seating.core.closures import remainder
from seatdesk.seating.core.lines import Lines, stretch_in_conflict
from seatdesk.seating.core.problem import Problem, Seated, Solution
from seatdesk.seating.goals.incumbent import GoalIncumbent, row_depths
from seatdesk.seating.most_people.rolls import Rolls


class RowStock:
    """For a problem with some live seats, which is what is left once the `fixed` parties are seated.

    It gives valid plans if it is `exact`: no conflict is left out, as those between rows are. It gives bounds if it is
    `complete`: no spot is left out, as those over several rows or around the end of a table are.
    """

    def __init__(self, problem: Problem, fixed: Solution) -> None:
        self.problem, self.fixed = problem, fixed
        geometry, seats = problem.house.geometry, np.flatnonzero(problem.live)
        self.row_of_line, firsts, line = np.unique(geometry.row[seats], return_index=True, return_inverse=True)
        starts, following = np.append(firsts, len(seats)), np.arange(len(seats)) + 1
        clear = np.minimum(following + stretch_in_conflict(problem.house.conflicts, seats), starts[line + 1])
        pairs = int((problem.house.conflicts @ problem.live.astype(np.int32))[seats].sum()) // 2
        kept = int((clear - following).sum())
        self.exact = kept == pairs and bool((np.diff(clear) >= 0).all())
        self._odd_rows: Mask = np.zeros(len(geometry.rows), dtype=bool)
        spots = []
        for each in problem.spots:
            straight = (each[:, -1] - each[:, 0] == each.shape[1] - 1) & (np.ptp(geometry.row[each], axis=1) == 0)
            self._odd_rows[geometry.row[each[~straight]]] = True
            spots.append(np.searchsorted(seats, each[straight, 0]))
        self.complete = not self._odd_rows.any()
        self.rolls = Rolls(problem, Lines(seats, starts, clear, spots, self.exact, kept / max(pairs, 1)))
        self._line_of_row = {row: at for at, row in enumerate(self.row_of_line.tolist())}

    @cached_property
    def groups(self) -> list[tuple[Roll, list[int]]]:
        """Each kind of roll, with its rows from the front to the back."""
        depths = row_depths(self.problem.house.geometry)
        rows = (sorted(self.row_of_line[lines].tolist(), key=depths.item) for lines in self.rolls.lines_of_roll)
        return list(zip(self.rolls.order.rolls, rows, strict=True))

    @cached_property
    def capacity(self) -> Indices:
        """For each row, a number of people that it cannot exceed."""
        geometry = self.problem.house.geometry
        seats = np.bincount(geometry.row[self.problem.live], minlength=len(geometry.rows))
        capacity = np.zeros_like(seats)
        for roll, rows in self.groups:
            capacity[rows] = self._most_people(roll)
        return np.where(self._odd_rows, seats, capacity)

    def cuts(self, roll: Roll) -> list[Cut]:
        """All that a roll can give of the parties that are wanted, in order along it."""
        items = self.rolls.order.items
        if roll.cuts is not None:
            return [Cut(*cut) for cut in roll.cuts.tolist() if items[cut[0]].most]
        cuts = (Cut(at, start, start + items[at].width) for start in range(roll.length) for at in roll.items or ())
        return [cut for cut in cuts if items[cut.item].most and cut.end <= roll.length]

    def seated(self, kind: int, row: int, start: int) -> Seated:
        return self.rolls.seated(kind, self._line_of_row[row], start)

    def start_of(self, party: Seated) -> int:
        """Where a party's cut begins along its row's roll."""
        lines = self.rolls.lines
        position = int(np.searchsorted(lines.seats, party.seats[0]))
        return position - lines.starts.item(self.rolls.line_at.item(position))

    def _most_people(self, roll: Roll) -> int:
        if roll.cuts is None:
            wanted = (self.rolls.order.items[at] for at in roll.items or ())
            return _fullest(roll.length, [(item.width, item.value) for item in wanted if item.most])
        before, reached, items = [0] * (roll.length + 1), 0, self.rolls.order.items
        for item, start, end in self.cuts(roll):
            for position in range(reached, start):
                before[position + 1] = max(before[position + 1], before[position])
            reached = start
            before[end] = max(before[end], before[start] + items[item].value)
        return max(before)


def _fullest(length: int, items: list[tuple[int, int]]) -> int:
    """The most value that an even roll holds, with any number of each width and value."""
    best = np.zeros(length + 1, dtype=np.intp)
    for width, value in items:
        while width <= length:  # one, two, four and so on of them add up to any number
            best[width:] = np.maximum(best[width:], best[:-width] + value)
            width, value = 2 * width, 2 * value
    return int(best[-1])


def exact_stocks(incumbent: GoalIncumbent, whole: RowStock) -> Iterator[RowStock]:
    """The whole hall if it gives plans and bounds. Otherwise parts of it in which no row affects another.

    Parties at tables, in rings and over several rows then stay as they are in the best solution.
    """
    if whole.exact and whole.complete:
        yield whole
        return
    geometry = incumbent.geometry
    is_round = geometry.at_table | geometry.closes
    fixed = [each for each in incumbent.best if is_round[each.seats[0]] or np.ptp(geometry.row[list(each.seats)])]
    rest, depths = remainder(incumbent.problem, fixed, ~is_round), row_depths(geometry)
    front_first, longest_first = np.argsort(depths), np.lexsort((depths, -whole.capacity))
    parts = {part.tobytes(): part for part in (seats_apart(rest, rows) for rows in (front_first, longest_first))}
    for part in parts.values():
        problem = remainder(rest, [], part)
        if problem.live.any() and (stock := RowStock(problem, fixed)).exact:
            yield stock


def seats_apart(problem: Problem, rows: Indices) -> Mask:
    """Of each row in turn, the seats that conflict with none chosen before."""
    conflicts, starts = problem.house.conflicts, problem.house.geometry.row_start
    free, chosen = problem.live.copy(), np.zeros_like(problem.live)
    for row in rows.tolist():
        seats = starts[row] + np.flatnonzero(free[starts[row] : starts[row + 1]])
        chosen[seats] = True
        for seat in seats.tolist():
            free[conflicts.indices[conflicts.indptr[seat] : conflicts.indptr[seat + 1]]] = False
    return chosen


def fewest_to_hold(capacities: Indices, people: int) -> int:
    """How many of the capacities, the largest first, add up to so many people. One more than there are if none do."""
    return int(np.searchsorted(np.cumsum([0, *np.sort(capacities)[::-1]]), people))
