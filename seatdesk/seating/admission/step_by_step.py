"""The most people of each tier in turn, with no loss to the tiers before it."""

import numpy as np

from seatdesk.budget import Budget
from seatdesk.seating.admission.cases import MOST_CASES, Case, Quota, by_later_party, split
from seatdesk.seating.admission.incumbent import OrderIncumbent
from seatdesk.seating.core.counting import bound_by_counting
from seatdesk.seating.core.first_fit import first_fit
from seatdesk.seating.core.incumbent import PeopleIncumbent
from seatdesk.seating.most_people.methods import improve
from seatdesk.seating.most_people.reach import ReachResult, meet_least

_STEP_SHARE = 0.6
"""Of the time left, the most that a step gets if another follows."""
_SPLITTING_SHARE = 0.15
_OWN_SHARE = 0.7
"""Of a step's time, what goes to the best solution's own case while others are open."""
_ROUNDS = 2


class StepSearch:
    """The cases always hold every solution that does at least as well as the best on the steps so far.

    Once a step is left unproved they are narrowed no further, since a better solution there may do worse later.
    """

    def __init__(self, incumbent: OrderIncumbent) -> None:
        self._incumbent = incumbent
        self._problem = incumbent.problem
        self._steps = incumbent.order.steps
        can_sit = np.array([len(spots) > 0 for spots in self._problem.spots], dtype=bool)
        self._cases = [Case(np.zeros_like(self._steps[-1]), self._steps[-1] * can_sit)]
        self._bounds: list[int] = []
        """For each case, on the people of the present step and those before it."""
        self._step = 0

    def run(self, budget: Budget) -> None:
        proved = True
        while not self._is_last:
            self._search(budget.part(_STEP_SHARE * budget.left), bounding=proved)
            if proved:
                proved = max(self._bounds) <= self._people
                self._narrow(budget, proved=proved)
            self._step += 1
        self._incumbent.order_proved |= proved
        self._search(budget, bounding=True)
        own = self._own_case()
        rivals = (case for at, case in enumerate(self._cases) if at != own and self._bounds[at] >= self._people)
        self._incumbent.rivals = [case.problem(self._problem, self._steps[-1]) for case in rivals]

    @property
    def _people(self) -> int:
        """The best solution's, in the present step and those before it."""
        return self._incumbent.order.people(self._incumbent.counts)[self._step]

    @property
    def _is_last(self) -> bool:
        return self._step == len(self._steps) - 1

    def _owed(self) -> np.ndarray:
        """The best solution's parties of the earlier steps."""
        return np.minimum(self._incumbent.counts, self._steps[self._step - 1] if self._step else 0)

    def _own_case(self) -> int | None:
        """The case that holds the best solution, if it owes seats to the same parties."""
        counts, owed = self._incumbent.counts, self._owed()
        return next(
            (at for at, case in enumerate(self._cases) if case.holds(counts) and (case.least == owed).all()), None
        )

    def _narrow(self, budget: Budget, *, proved: bool) -> None:
        """Keep only the solutions that do as well on the present step, in cases that are as tight as can be found."""
        quota = Quota(self._incumbent.order.sizes, self._steps[self._step], self._people)
        able = (case for case, bound in zip(self._cases, self._bounds, strict=True) if bound >= quota.people)
        self._cases = [narrowed for case in able if (narrowed := quota.narrowed(case))]
        if proved:
            splitting = budget.part(_SPLITTING_SHARE * budget.left)
            exact = split(self._problem, self._cases, quota, self._incumbent.best, splitting)
            self._cases = exact or self._with_room_for_later(quota, budget.part(_STEP_SHARE * budget.left))

    def _with_room_for_later(self, quota: Quota, budget: Budget) -> list[Case]:
        """For ties too many to list. The house is then nearly full, and often no later party fits in any of them."""
        parts = [part for case in self._cases for part in by_later_party(case, quota)]
        if len(parts) > MOST_CASES:
            return self._cases
        kept = []
        for done, part in enumerate(parts):
            if part.ceiling > quota.people and not budget.is_set():
                share = budget.part(2 * budget.left / (len(parts) - done))
                solution, refuted = quota.reached_in(part, self._problem, self._incumbent.best, share)
                if refuted:
                    continue
                if solution is not None:
                    self._incumbent.offer(first_fit(self._problem, solution))
            kept.append(part)
        return kept

    def _search(self, budget: Budget, *, bounding: bool) -> None:
        """Improve on the present step: in the best solution's own case and then, if `bounding`, in all others."""
        step = self._steps[self._step]
        self._bounds = [min(bound_by_counting(case.problem(self._problem, step)), case.ceiling) for case in self._cases]
        if self._is_last:
            self._bounds = [min(bound, self._incumbent.bound) for bound in self._bounds]
            self._incumbent.tighten(max(self._bounds))
        for _round in range(_ROUNDS):
            own = self._own_case()
            others = [at for at in self._open_cases() if at != own] if bounding else []
            if not self._open_cases() or budget.is_set():
                return
            case = Case(self._owed(), self._steps[-1]) if own is None else self._cases[own]
            self._search_case(case, own, budget.part(_OWN_SHARE * budget.left) if others else budget)
            for done, at in enumerate(others):
                if self._bounds[at] > self._people and not budget.is_set():
                    self._search_case(self._cases[at], at, budget.part(budget.left / (len(others) - done)))
            if not others:
                return

    def _open_cases(self) -> list[int]:
        people = self._people
        return [at for at, bound in enumerate(self._bounds) if bound > people]

    def _search_case(self, case: Case, at: int | None, budget: Budget) -> None:
        """`at` is its position among the cases, if its bound counts."""
        incumbent = self._incumbent
        problem = case.problem(self._problem, self._steps[self._step])
        is_own = case.holds(incumbent.counts)
        start, refuted = (
            ReachResult(problem.part_of(incumbent.best)) if is_own else meet_least(problem, incumbent.best, budget)
        )
        if refuted:
            self._tighten(at, -1)
        if start is None:
            return

        def report() -> None:
            if search.value > self._people:
                incumbent.offer(search.best if self._is_last else first_fit(self._problem, search.best))
            self._tighten(at, search.bound)

        bound = min(bound_by_counting(problem), max(self._bounds)) if at is None else self._bounds[at]
        search = PeopleIncumbent(start, bound, report, needed=self._people + 1)
        report()
        improve(problem, search, budget, incumbent.note)

    def _tighten(self, at: int | None, bound: int) -> None:
        if at is not None:
            self._bounds[at] = bound
            if self._is_last:
                self._incumbent.tighten(max(self._bounds))
