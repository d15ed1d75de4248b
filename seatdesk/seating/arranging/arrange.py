"""Choose how to arrange a solution. Every step keeps the same parties seated, so the budget may end it anywhere."""

from functools import partial

import numpy as np

from seatdesk.budget import Budget
from seatdesk.model.hall.geometry import Floats, Indices
from seatdesk.seating.arranging.assignment import assign_bookings
from seatdesk.seating.arranging.far_apart import push_apart, widest_sweep
from seatdesk.seating.arranging.in_turn import SpotRanking
from seatdesk.seating.arranging.seat_costs import SeatCosts, flanks_of, seat_costs_of
from seatdesk.seating.arranging.tidy import tidy
from seatdesk.seating.arranging.trading import trade_between_runs
from seatdesk.seating.core.builder import ChosenParty
from seatdesk.seating.core.closures import SeatClosures
from seatdesk.seating.core.lines import lines_of, plainly_across_rows
from seatdesk.seating.core.problem import Problem, Solution
from seatdesk.seating.most_people.rolls import Rolls
from seatdesk.seating.options import Arrangement

_FULL_HOUSE = 0.98
"""With this share of the seats closed, seating the parties afresh would not fit them all."""
_ROUNDS = 6


def seconds_to_arrange(problem: Problem, solution: Solution, arrangement: Arrangement) -> float:
    """How much of the time limit to keep back from the search."""
    if arrangement is Arrangement.BEST_SEATS and plainly_across_rows(problem) and not _is_roomy(problem, solution):
        return 0.03 + 4e-5 * len(solution) + 1e-6 * len(problem.usable)  # the runs are only tidied
    a_party = 1e-3 if arrangement is Arrangement.FAR_APART else 1.5e-4
    return 0.05 + a_party * len(solution) + 5e-6 * len(problem.usable)


def arrange(
    problem: Problem,
    chosen: list[ChosenParty],
    solution: Solution,
    staying: Indices,
    arrangement: Arrangement,
    budget: Budget,
) -> Solution:
    """The same parties in better places. `staying` is the seats of those who take no part."""
    if not solution or budget.is_set():
        return solution
    seat_costs = seat_costs_of(problem.house.geometry)
    roomy = _is_roomy(problem, solution)
    small = len(solution) < 100
    if arrangement is Arrangement.FAR_APART and len(solution) + len(staying) > 1:
        if roomy or small:
            solution = widest_sweep(problem, chosen, solution, staying, budget.part(budget.left / 2))
        return push_apart(problem, chosen, assign_bookings(chosen, solution, seat_costs), staying, budget)
    solution = _best_seats(problem, chosen, solution, budget, afresh=roomy or small)
    return solution if budget.is_set() else tidy(problem, chosen, assign_bookings(chosen, solution, seat_costs), budget)


def _is_roomy(problem: Problem, solution: Solution) -> bool:
    return bool((SeatClosures(problem, solution).closers[problem.live] > 0).mean() < _FULL_HOUSE)


def _best_seats(
    problem: Problem, chosen: list[ChosenParty], known: Solution, budget: Budget, *, afresh: bool
) -> Solution:
    seat_costs = seat_costs_of(problem.house.geometry)
    if afresh:
        ranking = SpotRanking(problem, seat_costs.of_spots, flanks_of(problem.house))
        if found := ranking.reseat(chosen, known, _ROUNDS, budget.part(0.6 * budget.left)):
            return found
    if budget.is_set():
        return known
    if not plainly_across_rows(problem) and (lines := lines_of(problem)) and lines.exact:
        rolls = Rolls(problem, lines)
        if not afresh or all(roll.cuts is None for roll in rolls.order.rolls):
            return trade_between_runs(rolls, chosen, known, seat_costs, budget)
        known = trade_between_runs(rolls, chosen, known, seat_costs, budget)
    if afresh:
        return SpotRanking(problem, partial(_front_to_back, seat_costs)).reseat(chosen, known, _ROUNDS, budget) or known
    return known


def _front_to_back(seat_costs: SeatCosts, spots: Indices, _wheelchairs: int, _aisle: bool) -> Floats:
    """Row after row, each from its start. That packs tighter than seating from the centre outward."""
    geometry = seat_costs.geometry
    nearest = np.minimum.reduceat(seat_costs.distance, geometry.row_start[:-1])
    rank = np.argsort(np.argsort(nearest.round(3), kind="stable"))
    return rank[geometry.row[spots[:, 0]]] * float(geometry.count) + spots[:, 0]
