"""Seat more of the waiting parties, unseating nobody and moving few.

Whoever fits as the house stands is seated first. A free search then says how many more could fit, and CP-SAT looks
for them in one window of seats after another, at a price for each party moved.
"""

from collections.abc import Callable

import numpy as np

from seatdesk.model.geometry import Mask
from seatdesk.seating.floor import Floor, remainder
from seatdesk.seating.greedy import greedy
from seatdesk.seating.lines import run_numbers
from seatdesk.seating.methods import best_within, meet_least, merit, people_owed
from seatdesk.seating.problem import Problem, Solution
from seatdesk.seating.search import Budget

_WINDOW_SEATS = 400
_SEATS_A_SEED = 24
_WINDOW_SECONDS = 1.0
_FRUITLESS_WINDOWS = 20


def make_room(
    problem: Problem, present: Solution, bound: int, budget: Budget, report: Callable[[Solution, int], None]
) -> tuple[Solution, int]:
    """The problem's `least` includes the present parties. Returns a solution and a bound on any that keeps them."""
    report(greedy(problem, present), bound)
    waiting = remainder(problem, present)
    waiting, added = meet_least(waiting, greedy(waiting), budget.part(0.1 * budget.left))
    best = present + best_within(waiting, added, budget.part(0.15 * budget.left)).best
    report(best, bound)
    least, most, seated = [it.least for it in problem.types], [it.most for it in problem.types], problem.counts(present)
    owed = best
    if not problem.has_least(best):
        only_owed = problem.with_counts(seated, least)
        owed = best_within(only_owed, greedy(only_owed, present), budget.part(0.2 * budget.left)).best
        owed = max(best, greedy(problem, owed), key=lambda solution: merit(problem, solution))
    free = problem if problem.has_least(owed) else problem.with_counts(seated, most)
    search = best_within(free, owed, budget.part(0.25 * budget.left))
    target = people_owed(problem, owed), search.bound
    best = _by_windows(problem, present, best, target, budget, lambda solution: report(solution, bound))
    return (best if people_owed(problem, best) >= people_owed(problem, owed) else owed), search.bound


def _by_windows(
    problem: Problem,
    present: Solution,
    best: Solution,
    target: tuple[int, int],
    budget: Budget,
    report: Callable[[Solution], None],
) -> Solution:
    dice, fruitless = np.random.default_rng(budget.seed), 0
    whole = problem.live.sum() <= _WINDOW_SEATS
    while merit(problem, best) < target and fruitless < _FRUITLESS_WINDOWS and not budget.is_set():
        from seatdesk.seating.few_moves import few_moves  # CP-SAT is slow to load, and often not needed

        window = problem.live if whole else _window(problem, best, dice)
        inside = [each for each in best if window[each.seats[0]]]
        outside = [each for each in best if not window[each.seats[0]]]
        seats = window.copy()
        seats[[seat for each in inside for seat in each.seats]] = True
        part = remainder(problem, outside, seats)
        found = outside + few_moves(part, inside, present, budget if whole else budget.part(_WINDOW_SECONDS))
        fruitless += 1
        if merit(problem, found) > merit(problem, best):
            best, fruitless = found, 0
            report(best)
        if whole:
            break
    return best


def _window(problem: Problem, solution: Solution, dice: np.random.Generator) -> Mask:
    """Some runs that have slack or that suit a waiting party, with the seats that they conflict with."""
    geometry, closers = problem.house.geometry, Floor(problem, solution).closers
    empty = problem.live.copy()
    empty[[seat for each in solution for seat in each.seats]] = False
    weight = 0.01 * problem.live + empty * (10.0 * (closers == 0) + (closers == 1))
    counts = problem.counts(solution)
    waiting = [spots for spots, it, n in zip(problem.spots, problem.types, counts, strict=True) if n < it.most]
    wanted = dice.choice(np.concatenate([dice.choice(spots[:, 0], 2) for spots in waiting if len(spots)]), 2)
    run = run_numbers(problem.house)
    window, seats = np.zeros_like(empty), np.arange(geometry.count)
    for seed in (*wanted, *dice.choice(geometry.count, _WINDOW_SEATS, p=weight / weight.sum())):
        window |= problem.house.closed_by((run == run[seed]) & (np.abs(seats - seed) <= _SEATS_A_SEED))
        if (window & problem.live).sum() >= _WINDOW_SEATS / 2:
            break
    return window
