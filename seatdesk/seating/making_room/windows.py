"""Seat more of the waiting parties, unseating nobody and moving few.

Whoever fits as the house stands is seated first. A free search then says how many more could fit, and CP-SAT looks
for them in one window of seats after another, at a price for each party moved.
"""

from collections.abc import Callable

import numpy as np

from seatdesk.budget import Budget
from seatdesk.model.hall.geometry import Indices, Mask
from seatdesk.seating.core.closures import SeatClosures, remainder
from seatdesk.seating.core.first_fit import first_fit
from seatdesk.seating.core.lines import run_numbers
from seatdesk.seating.core.problem import Problem, Seated, Solution
from seatdesk.seating.most_people.methods import best_within, meet_least, merit, people_owed

_WINDOW_SEATS = 400
_SEATS_A_SEED = 24
_WINDOW_SECONDS = 1.0
_FRUITLESS_WINDOWS = 20
_FRUITLESS_POLISHES = 4


def make_room(
    problem: Problem, present: Solution, bound: int, budget: Budget, report: Callable[[Solution, int], None]
) -> tuple[Solution, int]:
    """The problem's `least` includes the present parties. Returns a solution and a bound on any that keeps them."""
    report(first_fit(problem, present), bound)
    waiting = remainder(problem, present)
    waiting, added = meet_least(waiting, first_fit(waiting), budget.part(0.1 * budget.left))
    best = present + best_within(waiting, added, budget.part(0.15 * budget.left)).best
    report(best, bound)
    least, most, seated = [it.least for it in problem.types], [it.most for it in problem.types], problem.counts(present)
    owed = best
    if not problem.has_least(best):
        only_owed = problem.with_counts(seated, least)
        owed = best_within(only_owed, first_fit(only_owed, present), budget.part(0.2 * budget.left)).best
        owed = max(best, first_fit(problem, owed), key=lambda solution: merit(problem, solution))
    free = problem if problem.has_least(owed) else problem.with_counts(seated, most)
    incumbent = best_within(free, owed, budget.part(0.25 * budget.left))
    target = people_owed(problem, owed), incumbent.bound
    best = _by_windows(problem, present, best, target, budget, lambda solution: report(solution, bound))
    return (best if people_owed(problem, best) >= people_owed(problem, owed) else owed), incumbent.bound


def _by_windows(
    problem: Problem,
    present: Solution,
    best: Solution,
    target: tuple[int, int],
    budget: Budget,
    report: Callable[[Solution], None],
) -> Solution:
    """Look for more people until the target is met, and then for the same with fewer moves."""
    rng, fruitless, before = np.random.default_rng(budget.seed), 0, set(present)
    whole = problem.live.sum() <= _WINDOW_SEATS

    def worth(solution: Solution) -> tuple[int, ...]:
        return *merit(problem, solution), len(before.intersection(solution))

    while not budget.is_set():
        short = merit(problem, best) < target
        if fruitless >= (_FRUITLESS_WINDOWS if short else _FRUITLESS_POLISHES * (len(before - set(best)) > 1)):
            break
        seeds = _near_slack(problem, best, rng) if short else _near_moves(before, best, rng)
        found = _solve_window(problem, present, best, problem.live if whole else _window(problem, seeds), budget)
        fruitless += 1
        if worth(found) > worth(best):
            best, fruitless = found, 0
            report(best)
        if whole:
            break
    return best


def _solve_window(problem: Problem, present: Solution, solution: Solution, window: Mask, budget: Budget) -> Solution:
    from seatdesk.seating.making_room.few_moves import few_moves  # CP-SAT is slow to load, and often not needed

    inside = [each for each in solution if window[each.seats[0]]]
    outside = [each for each in solution if not window[each.seats[0]]]
    seats = window.copy()
    seats[[seat for each in inside for seat in each.seats]] = True
    part = remainder(problem, outside, seats)
    return outside + few_moves(
        part, inside, present, budget if window is problem.live else budget.part(_WINDOW_SECONDS)
    )


def _near_slack(problem: Problem, solution: Solution, rng: np.random.Generator) -> Indices:
    """Two seats that would suit a waiting party, then seats that are free or that one party alone closes."""
    closers, empty = SeatClosures(problem, solution).closers, problem.live.copy()
    empty[[seat for each in solution for seat in each.seats]] = False
    weight = 0.01 * problem.live + empty * (10.0 * (closers == 0) + (closers == 1))
    counts = problem.counts(solution)
    waiting = [spots for spots, it, n in zip(problem.spots, problem.types, counts, strict=True) if n < it.most]
    wanted = rng.choice(np.concatenate([rng.choice(spots[:, 0], 2) for spots in waiting if len(spots)]), 2)
    return np.concatenate((wanted, rng.choice(len(weight), _WINDOW_SEATS, p=weight / weight.sum())))


def _near_moves(before: set[Seated], solution: Solution, rng: np.random.Generator) -> Indices:
    """The seats that parties have left or newly taken."""
    return rng.permutation(sorted(each.seats[0] for each in before.symmetric_difference(solution)))


def _window(problem: Problem, seeds: Indices) -> Mask:
    """The runs of the first few seeds, with the seats that they conflict with."""
    run = run_numbers(problem.house)
    window, seats = np.zeros_like(problem.live), np.arange(len(run))
    for seed in seeds:
        window |= problem.house.closed_by((run == run[seed]) & (np.abs(seats - seed) <= _SEATS_A_SEED))
        if (window & problem.live).sum() >= _WINDOW_SEATS / 2:
            break
    return window
