"""In a small hall, one program settles all that follows the promises: who else gets in, and the shortest moves."""

from contextlib import suppress
from typing import NamedTuple

import numpy as np

from seatdesk.budget import Budget, Stopped
from seatdesk.seating.arranging.nudging import Seating
from seatdesk.seating.reseating.exact import StepProgram
from seatdesk.seating.reseating.holders import Holders
from seatdesk.seating.reseating.scored_spots import ScoredSpots, scored_like
from seatdesk.seating.reseating.search import Settlement

_MOST_SPOTS = 4_000


class Completion(NamedTuple):
    seating: Seating
    is_proved: bool
    """Whether no seating that does as well on the promises does better for the later parties."""


def is_small(holders: Holders) -> bool:
    later_types = len({holders.needs(party, in_category=False) for party in holders.later})
    return (len(holders.early) + later_types) * int(holders.nobody.usable.sum()) <= _MOST_SPOTS


def completed(holders: Holders, settled: Settlement, budget: Budget) -> Completion:
    scored = scored_like(holders, settled.seating, in_category=settled.in_category, with_later=True)
    with suppress(Stopped):
        model = scored.model(budget)
        program = StepProgram(model, scored.plan(settled.seating), budget)
        for step in scored.early_steps:
            program.hold(step, int(step[program.plan].sum()))
        is_proved = _admit_later(holders, scored, program, budget.part(0.7 * budget.left))
        earliness = np.array([len(holders.project.bookings) - queue[0] for queue in scored.queues])[scored.type]
        is_holder = np.array([queue[0] in holders.of for queue in scored.queues])[scored.type]
        costs = [
            holders.move_costs(it[0], spots) for it, spots in zip(scored.queues, scored.problem.spots, strict=True)
        ]
        centimetres = np.round(100 * np.concatenate(costs)).astype(np.intp) * (1 - scored.kept)
        for step in (earliness * is_holder, -centimetres, earliness * scored.kept):
            if not budget.is_set():
                program.improve(step, budget.part(budget.left / 2))
        return Completion(scored.seating(program.plan), is_proved)
    return Completion(settled.seating, is_proved=False)


def _admit_later(holders: Holders, scored: ScoredSpots, program: StepProgram, budget: Budget) -> bool:
    kind_of = {party: kind for kind, queue in enumerate(scored.queues) for party in queue}
    kinds = [kind_of[party] for party in sorted(holders.later, key=holders.tier.__getitem__)]
    return program.admit(holders.project.priority.who, kinds, [holders.tier[it[0]] for it in scored.queues], budget)
