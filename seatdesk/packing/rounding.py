"""Diving: fix part of a relaxation, relax what is left, and so on."""

from collections import Counter
from dataclasses import replace

from seatdesk.packing.columns import Relaxation, relax
from seatdesk.packing.cuttings import trimmed
from seatdesk.packing.master import EPSILON
from seatdesk.packing.record import Record
from seatdesk.packing.starts import first_fit_decreasing
from seatdesk.packing.stock import Cutting, Pattern
from seatdesk.packing.stopping import Budget

_NEARLY = 0.7
_RETRIES = 2


def whole_part(uses: dict[Pattern, float], rounding: float = EPSILON) -> Cutting:
    return +Counter({pattern: int(use + rounding) for pattern, use in uses.items()})


def round_down(record: Record, relaxation: Relaxation, budget: Budget) -> None:
    """Cut the whole part of a relaxation, and the rest by first fit."""
    node = relaxation.node.fixing(trimmed(relaxation.node.order, whole_part(relaxation.uses)))
    record.offer(node.fixed + first_fit_decreasing(node.order, budget))


def dive(record: Record, relaxation: Relaxation, budget: Budget, *, to_the_end: bool) -> Cutting:
    """Aim for the record's bound. Once that is out of reach, give up or go on `to_the_end`. Returns what was fixed."""
    aim: int | None = record.bound if to_the_end else record.wanted
    while not record.closed and not budget.is_set() and (steps := _steps(relaxation)):
        node = replace(relaxation.node, branches=(), cut_sets=(), barred=())
        if aim is not None:
            tries = (relax(node.fixing(step), budget, aim) for step in steps)
            if better := next((each for each in tries if each.reaches(aim)), None):
                relaxation = better
            elif to_the_end:
                aim = None
            else:
                break
        if aim is None:
            relaxation = relax(node.fixing(steps[0]), budget)
        round_down(record, relaxation, budget)
    return relaxation.node.fixed


def _steps(relaxation: Relaxation) -> list[Cutting]:
    """What to fix next, boldest first: all that is nearly whole, all that is whole, or one much used pattern."""
    order, uses = relaxation.node.order, relaxation.uses
    singles = (Counter([pattern]) for pattern in sorted(uses, key=lambda each: -uses[each])[:_RETRIES])
    steps: list[Cutting] = []
    whole = whole_part(uses)
    for cutting in (whole_part(uses, 1 - _NEARLY), *([whole] if whole else singles)):
        step = trimmed(order, cutting)
        if step and step not in steps and all(roll.count >= 0 for roll in order.after(step).rolls):
            steps.append(step)
    return steps
