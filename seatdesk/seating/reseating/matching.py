"""Which of the parties with equal needs gets which of their places. The places themselves stay as they are."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable
from concurrent.futures import ThreadPoolExecutor, wait
from functools import cache, partial

import numpy as np

from seatdesk.budget import Budget
from seatdesk.model.hall.geometry import Floats, Indices
from seatdesk.model.priority import Who
from seatdesk.seating.arranging.nudging import Seating
from seatdesk.seating.core.haste import is_cut_short
from seatdesk.seating.reseating.holders import Holders

_MOST_MATCHED = 1_500
_MOST_UNSTOPPABLE = 1_000
"""Parties with seats. So few are matched exactly even after a stop."""
_POLL_SECONDS = 0.02
_TIE = 1e-6
_Pairs = tuple[Indices, Indices]
"""Lines of a table of costs, and the column that each gets."""


def matched(holders: Holders, seating: Seating, budget: Budget | None = None) -> Seating:
    """With the moves as short in all as can be. Nobody goes to a worse category, or gains or loses seats.

    Once the budget is cut short, the parties of a large seating only take the nearest place left, each in turn.
    """
    needs = holders.needs_in(seating)

    def costs(parties: list[int], places: Indices) -> Floats:
        table = holders.move_cost_table(parties, places)
        suits = cache(lambda wanted: holders.house.allowed(wanted)[places].all(axis=1))
        for line, party in zip(table, parties, strict=True):
            line += _TIE * (places[:, 0] != seating[party][0])
            if party in needs:
                line[~suits(needs[party])] = np.inf
        return table

    movable = (party for party, seats in seating.items() if not holders.keeps(party, seats))
    kind, choose = partial(holders.needs, in_category=False), partial(_cheapest, budget=budget)
    return _assigned(seating, movable, kind, costs, holders, choose)


def with_fewest_downgrades(holders: Holders, seating: Seating, budget: Budget | None = None) -> Seating:
    """And then the most promises kept. Under most people, an equal party without seats may take a place over.

    The budget counts as in `matched`. Where no seat is worse than another, taking turns is as good and far quicker.
    """
    count = len(holders.project.bookings) + 1

    def costs(parties: list[int], places: Indices) -> Floats:
        place_at = {tuple(sorted(seats)): at for at, seats in enumerate(places.tolist())}
        worse = cache(lambda category: ~holders.house.as_good_as(category)[places].all(axis=1))
        table = np.zeros((len(parties), len(places)))
        for line, party in zip(table, parties, strict=True):
            holder = holders.of.get(party)
            line += party / count**2
            if holder and holder.category is not None:
                line += count * worse(holder.category)
            if holder and holder.own in place_at:
                line[place_at[holder.own]] = party / count**2 - 1
        return table

    def kind(party: int) -> Hashable:
        return holders.needs(party, in_category=False), holders.tier[party]

    fixed = {party for party in holders.sold_apart if party in seating and holders.keeps(party, seating[party])}
    parties = seating if holders.project.priority.who is Who.FIRST_COME else holders.early
    has_categories = any(holder.category is not None for holder in holders.of.values())
    choose = partial(_cheapest, budget=budget) if has_categories else _in_turn
    return _assigned(seating, (party for party in parties if party not in fixed), kind, costs, holders, choose)


def _assigned(
    seating: Seating,
    parties: Iterable[int],
    kind: Callable[[int], Hashable],
    costs: Callable[[list[int], Indices], Floats],
    holders: Holders,
    choose_if_large: Callable[[Floats, Indices], _Pairs],
) -> Seating:
    """The places of the parties of each kind, given out among them at the least cost."""
    groups, result, is_large = defaultdict(list), dict(seating), len(seating) > _MOST_UNSTOPPABLE
    for party in parties:
        groups[kind(party)].append(party)
    for group in groups.values():
        for some in (group[at : at + _MOST_MATCHED] for at in range(0, len(group), _MOST_MATCHED)):
            if not holders.of.keys().isdisjoint(some) and not seating.keys().isdisjoint(some):
                present = np.flatnonzero([party in seating for party in some])
                places = np.array([result.pop(some[at]) for at in present])
                table = costs(some, places)
                takers, taken = choose_if_large(table, present) if is_large else _exactly(table)
                result |= {some[at]: tuple(places[to].tolist()) for at, to in zip(takers, taken, strict=True)}
    return result


def _cheapest(costs: Floats, present: Indices, budget: Budget | None) -> _Pairs:
    """SciPy cannot be stopped, so it runs in a thread, which is left to end by itself if the budget is cut short."""
    if budget is None:
        return _exactly(costs)
    if not is_cut_short(budget):
        pool = ThreadPoolExecutor(max_workers=1, thread_name_prefix="matching")
        exact = pool.submit(_exactly, costs)
        pool.shutdown(wait=False)
        while not is_cut_short(budget):
            if wait([exact], _POLL_SECONDS).done:
                return exact.result()
    return _in_turn(costs, present)


def _in_turn(costs: Floats, present: Indices) -> _Pairs:
    """Lines take the cheapest column left, those with the cheapest first, and among equals one that others want least.

    `present` has the line that has each column now. They stay so unless this costs less.
    """
    columns = np.arange(len(present))
    lines = np.argsort(costs.min(axis=1), kind="stable")[: len(present)]
    left, taken = np.argsort(-costs.sum(axis=0), kind="stable"), np.zeros_like(columns)
    for at, line in enumerate(lines):
        taken[at] = left[costs[line][left].argmin()]
        left = left[left != taken[at]]
    return (lines, taken) if costs[lines, taken].sum() < costs[present, columns].sum() else (present, columns)


def _exactly(costs: Floats) -> _Pairs:
    from scipy.optimize import linear_sum_assignment  # slow to load

    lines, columns = linear_sum_assignment(costs)
    return lines, columns
