"""Seat more of the waiting parties, unseating nobody and moving few.

Whoever fits as the house stands is seated first. A free search then says how many more could fit, and CP-SAT looks
for them in one window of seats after another, at a price for each party moved.
"""

from collections.abc import Callable

import numpy as np

from seatdesk.budget import Budget
from seatdesk.model.hall.geometry import Indices, Mask
from seatdesk.seating.admission.incumbent import OrderIncumbent
from seatdesk.seating.admission.search import admit, first_solution
from seatdesk.seating.core.closures import SeatClosures, remainder
from seatdesk.seating.core.counting import bound_by_counting
from seatdesk.seating.core.lines import run_numbers
from seatdesk.seating.core.order import SeatingOrder
from seatdesk.seating.core.problem import Problem, Seated, Solution, people_in

_STANDING_SHARE = 0.15
_FREE_SHARE = 0.35
_WINDOW_SEATS = 400
_SEATS_A_SEED = 24
_WINDOW_SECONDS = 1.0
_FRUITLESS_WINDOWS = 20
_FRUITLESS_POLISHES = 4


def make_room(
    problem: Problem, order: SeatingOrder, present: Solution, budget: Budget, report: Callable[[Solution, int], None]
) -> tuple[Solution, OrderIncumbent]:
    """The present parties are the order's first step. Returns a solution, and the search in which all could move.

    The solution does as well as that search on the earlier steps, however many moves it takes.
    """
    bound = bound_by_counting(problem)
    waiting = remainder(problem, present)
    waiting_order = order.without(np.array(problem.counts(present), dtype=np.intp))
    added = OrderIncumbent(waiting, waiting_order, first_solution(waiting, waiting_order, []))
    report(present + added.best, bound)
    admit(added, budget.part(_STANDING_SHARE * budget.left))
    best = present + added.best
    report(best, bound)
    free = OrderIncumbent(problem, order, best)
    admit(free, budget.part(_FREE_SHARE * budget.left))
    own = free.own_problem
    start = present + remainder(own, present).part_of(added.best)
    found = _by_windows(own, present, start, free, budget, lambda solution: report(solution, bound))
    best = max(found, best, key=free.rank_of)
    return (best if free.rank_of(best)[:-1] >= free.rank_of(free.best)[:-1] else free.best), free


def _by_windows(
    problem: Problem,
    present: Solution,
    best: Solution,
    free: OrderIncumbent,
    budget: Budget,
    report: Callable[[Solution], None],
) -> Solution:
    """Look for more people until the free search's bound is met, and then for the same with fewer moves."""
    rng, fruitless, before = np.random.default_rng(budget.seed), 0, set(present)
    whole = problem.live.sum() <= _WINDOW_SEATS
    target = sum(each.least * each.needs.size for each in problem.types), min(free.bound, bound_by_counting(problem))

    def worth(solution: Solution) -> tuple[int, ...]:
        return _people_owed(problem, solution), people_in(solution), len(before.intersection(solution))

    while not budget.is_set():
        short = worth(best)[:2] < target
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


def _people_owed(problem: Problem, solution: Solution) -> int:
    """How many of the people that `least` asks for have seats."""
    counts = problem.counts(solution)
    return sum(min(count, each.least) * each.needs.size for count, each in zip(counts, problem.types, strict=True))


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
