"""The way into the goals' methods, which load OR-Tools and so are imported only when they are needed."""

from collections.abc import Callable

from seatdesk.budget import Budget
from seatdesk.model.hall.geometry import Indices
from seatdesk.seating.admission.incumbent import OrderIncumbent
from seatdesk.seating.core.counting import bound_by_counting
from seatdesk.seating.core.problem import Problem, Solution
from seatdesk.seating.goals.incumbent import GoalIncumbent
from seatdesk.seating.most_people.reach import reach
from seatdesk.seating.options import Goal

_OWN_SHARE = 0.6


class Pursuit:
    """A goal, pursued in each of the ways to do as well on the seating order as the admitted solution.

    `leader` has the best solution, which does no worse on the order. `bound` holds for all those ways.
    """

    def __init__(self, goal: Goal, admitted: OrderIncumbent, staying: Indices, on_change: Callable[[], None]) -> None:
        self._admitted = admitted
        self.leader = self._own = GoalIncumbent(goal, admitted.own_problem, staying, admitted.best, on_change)
        self.best = admitted.best
        rivals = len(admitted.rivals) + (not admitted.order_proved)
        self._rival_bounds = [self._own.bound] * rivals

    @property
    def bound(self) -> int:
        return min(self._own.bound, self.leader.value, *self._rival_bounds)

    def run(self, budget: Budget) -> None:
        admitted = self._admitted
        rivals = admitted.rivals if admitted.closed else []
        most_people = min(admitted.bound, bound_by_counting(self._own.problem))
        self.best = _pursue(self._own, most_people, budget.part(_OWN_SHARE * budget.left) if rivals else budget)
        for at, problem in enumerate(rivals):
            if not budget.is_set():
                self._try_rival(at, problem, budget.part(budget.left / (len(rivals) - at)))

    def _try_rival(self, at: int, problem: Problem, budget: Budget) -> None:
        admitted = self._admitted
        start, refuted = reach(problem, admitted.value, self.best, budget)
        if refuted:
            self._rival_bounds[at] = self.leader.value
        if start is None:
            return
        rival = GoalIncumbent(self._own.goal, problem, self._own.staying, start)
        found = _pursue(rival, admitted.value, budget)
        self._rival_bounds[at] = rival.bound
        if rival.rank < self.leader.rank and admitted.rank_of(found) >= admitted.rank_of(self.best):
            self.leader = rival
            self.best = found


def _pursue(incumbent: GoalIncumbent, most_people: int, budget: Budget) -> Solution:
    """The best solution found. It is the first one unless another is better. No solution seats over `most_people`."""
    start, rank = incumbent.best, incumbent.rank
    if not start and not most_people:
        incumbent.tighten(incumbent.value)
    if not start or budget.is_set():
        return start
    if incumbent.goal is Goal.FEWEST_ROWS:
        from seatdesk.seating.goals.fewest_rows import fewest_rows

        fewest_rows(incumbent, most_people, budget)
    elif not incumbent.closed:
        from seatdesk.seating.goals.fewest_patterns import fewest_patterns

        fewest_patterns(incumbent, budget)
    return incumbent.best if incumbent.rank < rank else start
