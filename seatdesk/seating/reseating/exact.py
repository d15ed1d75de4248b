"""CP-SAT over scored spots, one step of the order after another."""

from collections import Counter
from collections.abc import Sequence
from typing import Any

import numpy as np

from seatdesk.budget import Budget
from seatdesk.model.hall.geometry import Indices
from seatdesk.model.priority import Who
from seatdesk.seating.reseating.incumbent import KeptIncumbent, Rank
from seatdesk.seating.spots.model import SpotModel
from seatdesk.seating.spots.program import SpotProgram

_PARAMETERS: dict[str, Any] = {"workers": 1, "linearization_level": 2, "cp_model_probing_level": 0, "symmetry_level": 0}


class StepProgram:
    """`plan` is the best so far. Each step is a value for every spot, and once held, no later one costs it anything."""

    def __init__(self, model: SpotModel, plan: Indices, budget: Budget) -> None:
        self.plan = plan
        self._program = program = SpotProgram(model, budget)
        for kind, (least, most) in enumerate(zip(model.demand.least.tolist(), model.demand.most.tolist(), strict=True)):
            program.cp.add_linear_constraint(program.count(kind), least, most)
        program.cp.add(program.people <= model.demand.room)

    def hold(self, step: Indices, least: int) -> None:
        self._program.cp.add(self._program.total(step) >= least)

    def improve(self, step: Indices, budget: Budget) -> int | None:
        """Go as high as can be on a step, and hold that. Returns a bound if one is proved."""
        bound = self._maximise(step, self._program.total(step), budget)
        self.hold(step, int(step[self.plan].sum()))
        return bound

    def reach(self, step: Indices, wanted: int, budget: Budget) -> bool | None:
        """Whether so much can be had on a step, which is then held. None if that stays open."""
        bound = None
        if step[self.plan].sum() < wanted:
            capped = self._program.cp.new_int_var(0, wanted, "")
            self._program.cp.add(capped <= self._program.total(step))
            bound = self._maximise(step, capped, budget)
        if step[self.plan].sum() >= wanted:
            self.hold(step, wanted)
            return True
        return False if bound is not None and bound < wanted else None

    def admit(self, who: Who, kinds: Sequence[int], tiers: Sequence[int], budget: Budget) -> bool:
        """Seat parties by the order, and say whether that is proved. `kinds` has one a turn, and `tiers` one a type."""
        model = self._program.model
        if who is Who.MOST_PEOPLE:
            tier = np.array(tiers)[model.type]
            steps = [model.size * (tier == each) for each in sorted({tiers[kind] for kind in kinds})]
            gaps = [self.improve(step, budget) != step[self.plan].sum() for step in steps]
            return not any(gaps)
        counts, answers = Counter[int](), dict[int, bool | None]()
        for kind in kinds:
            if answers.get(kind, True):
                answers[kind] = self.reach((model.type == kind).astype(np.intp), counts[kind] + 1, budget)
                counts[kind] += 1
        return None not in answers.values()

    def _maximise(self, step: Indices, objective: Any, budget: Budget) -> int | None:
        self._program.cp.clear_hints()
        self._program.hint(self.plan)
        result = self._program.maximise(objective, budget, **_PARAMETERS)
        budget.spend(2e-3)
        if result.plan is not None and step[result.plan].sum() >= step[self.plan].sum():
            self.plan = result.plan
        return result.bound

    def seek(self, step: Indices, least: int, budget: Budget) -> tuple[Indices | None, int | None]:
        """The best plan with at least so much on a step, if one is found, and a bound if one is proved."""
        self.hold(step, least)
        result = self._program.maximise(self._program.total(step), budget, **_PARAMETERS)
        budget.spend(2e-3)
        return result.plan, least - 1 if result.infeasible else result.bound


def seek_kept(incumbent: KeptIncumbent, rank: Rank, spots: Indices, budget: Budget) -> None:
    """Settle whether a plan keeps more than one of this rank. Any such plan has only these spots."""
    bound: int | None = rank[-1]
    if len(spots):
        model, _cliques = incumbent.model.part(spots, incumbent.model.demand)
        program = StepProgram(model, spots[:0], budget)
        for step, reached in zip(incumbent.steps[:-1], rank[:-1], strict=True):
            program.hold(step[spots], reached)
        plan, bound = program.seek(incumbent.steps[-1, spots], rank[-1] + 1, budget)
        if plan is not None:
            incumbent.offer(spots[plan])
    if bound is not None:
        incumbent.tighten_for(rank, bound)


def fewest_downgrades(incumbent: KeptIncumbent, budget: Budget) -> None:
    start = incumbent.best
    program = StepProgram(incumbent.model, start, budget)
    for step in incumbent.steps[:-2]:
        program.hold(step, int(step[start].sum()))
    bound = program.improve(incumbent.steps[-2], budget)
    incumbent.offer(program.plan)
    if bound is not None and incumbent.rank[:-2] == incumbent.rank_of(start)[:-2]:
        incumbent.least_downgrades = -bound
