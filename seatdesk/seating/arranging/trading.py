"""In a full house by rows, trade parties between runs so that the best runs hold the earliest bookings.

A cutting tends to fill whole rows with parties of one size. Every trade here keeps both runs within their length.
"""

from collections import defaultdict, deque
from itertools import islice

import numpy as np

from seatdesk.budget import Budget
from seatdesk.seating.arranging.seat_costs import SeatCosts
from seatdesk.seating.core.builder import ChosenParty
from seatdesk.seating.core.counting import fullest_subset
from seatdesk.seating.core.problem import Solution
from seatdesk.seating.most_people.rolls import Rolls

_PARTNERS = 4
_LONGEST_RUN = 300


def trade_between_runs(
    rolls: Rolls, chosen: list[ChosenParty], solution: Solution, seat_costs: SeatCosts, budget: Budget
) -> Solution:
    lines, cost = rolls.lines, seat_costs.cost[rolls.lines.seats]
    line_of = dict(zip(lines.seats.tolist(), rolls.line_at.tolist(), strict=True))
    quality = np.bincount(rolls.line_at, cost) / np.diff(lines.starts)
    families: dict[tuple[int, ...], dict[int, int]] = defaultdict(dict)
    for roll, members in zip(rolls.order.rolls, rolls.lines_of_roll, strict=True):
        if roll.items is not None and roll.length <= _LONGEST_RUN:
            families[roll.items] |= dict.fromkeys(members, roll.length)
    held: dict[int, list[int]] = {line: [] for lengths in families.values() for line in lengths}
    mixed = []
    for each in solution:
        if (line := line_of[each.seats[0]]) in held:
            held[line].append(each.type)
        else:
            mixed.append(each)
    turns = defaultdict(list)
    for choice in chosen:
        turns[choice.type].append(choice.party)
    widths = [item.width for item in rolls.order.items]
    for lengths in families.values():
        best_first = sorted(lengths, key=quality.item)
        trade = _Trade({line: held[line] for line in best_first}, lengths, widths, turns)
        for line in best_first:
            kinds = trade.settle(line, hurry=budget.is_set())
            best_seat = int(cost[lines.starts[line] : lines.starts[line + 1]].argmin())
            start = 0
            for kind in _from_the_best_seat(kinds, widths, best_seat, lengths[line]):
                mixed.append(rolls.seated(kind, line, start))
                start += widths[kind]
    budget.spend(5e-5 * len(solution))
    return mixed


class _Trade:
    """Runs that take the same types. They are settled one by one, each drawing on those not yet settled."""

    def __init__(
        self, held: dict[int, list[int]], lengths: dict[int, int], widths: list[int], turns: dict[int, list[int]]
    ) -> None:
        self._held, self._lengths, self._widths = held, lengths, widths
        self._holders: dict[int, dict[int, None]] = defaultdict(dict)
        for line, kinds in held.items():
            for kind in kinds:
                self._holders[kind][line] = None
        self._turns = {kind: deque(turns[kind]) for kind in self._holders}

    def settle(self, line: int, *, hurry: bool) -> list[int]:
        """The types that the run ends up with, earliest booking first."""
        own, room = self._held[line], self._lengths[line]
        self._set(line, [])
        settled: list[int] = []
        wanted = set() if hurry else {kind for kind, holders in self._holders.items() if holders} | set(own)
        while wanted := {kind for kind in wanted if self._widths[kind] <= room and self._turns[kind]}:
            kind = min(wanted, key=lambda each: self._turns[each][0])
            if kind in own:
                own.remove(kind)
            elif not any(self._draw(kind, own, room, other) for other in self._partners(kind)):
                wanted.remove(kind)
                continue
            settled.append(kind)
            self._turns[kind].popleft()
            room -= self._widths[kind]
        for kind in own:
            self._turns[kind].popleft()
        return settled + own

    def _partners(self, kind: int) -> list[int]:
        return list(islice(reversed(self._holders[kind]), _PARTNERS))

    def _draw(self, kind: int, own: list[int], room: int, other: int) -> bool:
        """Take a party from another run, and share the rest of both anew if that fits."""
        pool = own + self._held[other]
        pool.remove(kind)
        widths = [self._widths[each] for each in pool]
        here = set(fullest_subset(widths, room - self._widths[kind]))
        if sum(width for at, width in enumerate(widths) if at not in here) > self._lengths[other]:
            return False
        own[:] = (pool[at] for at in sorted(here))
        self._set(other, [each for at, each in enumerate(pool) if at not in here])
        return True

    def _set(self, line: int, kinds: list[int]) -> None:
        for kind in set(self._held[line]).difference(kinds):
            del self._holders[kind][line]
        for kind in kinds:
            self._holders[kind][line] = None
        self._held[line] = kinds


def _from_the_best_seat(kinds: list[int], widths: list[int], best_seat: int, length: int) -> deque[int]:
    """The parties in the run's order, the first on its best seat and the others outward from there."""
    placed: deque[int] = deque()
    before = after = 0.0
    for kind in kinds:
        width = widths[kind]
        if not placed:
            placed.append(kind)
            before = min(width / 2, best_seat)
            after = width - before
        elif before + width / 2 <= best_seat and (before < after or after + width / 2 > length - best_seat):
            placed.appendleft(kind)
            before += width
        else:
            placed.append(kind)
            after += width
    return placed
