"""Which of the parties with equal needs gets which of their places. The places themselves stay as they are."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable
from concurrent.futures import ThreadPoolExecutor, wait
from functools import cache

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
    return _assigned(seating, movable, lambda party: holders.needs(party, in_category=False), costs, holders, budget)


def with_fewest_downgrades(holders: Holders, seating: Seating) -> Seating:
    """And then the most promises kept. Under most people, an equal party without seats may take a place over."""
    count = len(holders.project.bookings) + 1

    def costs(parties: list[int], places: Indices) -> Floats:
        return np.array([own_costs(party, places) for party in parties])

    def own_costs(party: int, places: Indices) -> Floats:
        holder = holders.of.get(party)
        keeps = np.zeros(len(places), dtype=bool)
        if holder and holder.own:
            keeps = (np.sort(places, axis=1) == holder.own).all(axis=1)
        found = party / count**2 - keeps
        if holder and holder.category is not None:
            found += count * ~(holders.house.as_good_as(holder.category)[places].all(axis=1) | keeps)
        return found

    def kind(party: int) -> Hashable:
        return holders.needs(party, in_category=False), holders.tier[party]

    fixed = {party for party in holders.sold_apart if party in seating and holders.keeps(party, seating[party])}
    parties = seating if holders.project.priority.who is Who.FIRST_COME else holders.early
    return _assigned(seating, (party for party in parties if party not in fixed), kind, costs, holders)


def _assigned(
    seating: Seating,
    parties: Iterable[int],
    kind: Callable[[int], Hashable],
    costs: Callable[[list[int], Indices], Floats],
    holders: Holders,
    budget: Budget | None = None,
) -> Seating:
    """The places of the parties of each kind, given out among them at the least cost."""
    groups, result, is_large = defaultdict(list), dict(seating), len(seating) > _MOST_UNSTOPPABLE
    for party in parties:
        groups[kind(party)].append(party)
    for group in groups.values():
        for some in (group[at : at + _MOST_MATCHED] for at in range(0, len(group), _MOST_MATCHED)):
            if not holders.of.keys().isdisjoint(some) and not seating.keys().isdisjoint(some):
                places = np.array([result.pop(party) for party in some if party in seating])
                takers, taken = _cheapest(costs(some, places), budget if is_large else None)
                result |= {some[at]: tuple(places[to].tolist()) for at, to in zip(takers, taken, strict=True)}
    return result


def _cheapest(costs: Floats, budget: Budget | None) -> tuple[Indices, Indices]:
    """Lines and columns that go together. With a budget, the matrix is square and its diagonal is the present way.

    SciPy cannot be stopped, so it then runs in a thread, which a stop leaves to end by itself.
    """
    if budget is None:
        return _exactly(costs)
    if not is_cut_short(budget):
        pool = ThreadPoolExecutor(max_workers=1, thread_name_prefix="matching")
        exact = pool.submit(_exactly, costs)
        pool.shutdown(wait=False)
        while not is_cut_short(budget):
            if wait([exact], _POLL_SECONDS).done:
                return exact.result()
    lines, left, taken = np.arange(len(costs)), np.arange(len(costs)), []
    for line in costs:
        nearest = line[left].argmin()
        taken.append(left[nearest])
        left[nearest] = left[-1]
        left = left[:-1]
    return lines, np.array(taken) if costs[lines, taken].sum() < costs.trace() else lines


def _exactly(costs: Floats) -> tuple[Indices, Indices]:
    from scipy.optimize import linear_sum_assignment  # slow to load

    lines, columns = linear_sum_assignment(costs)
    return lines, columns
