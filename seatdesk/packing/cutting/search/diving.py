"""Diving: fix part of a relaxation, relax what is left, and so on."""

from collections import Counter

from seatdesk.budget import Budget
from seatdesk.packing.cutting.cuttings import trimmed
from seatdesk.packing.cutting.incumbent import CuttingIncumbent
from seatdesk.packing.cutting.relaxation.columns import NodeRelaxer, Relaxation
from seatdesk.packing.cutting.relaxation.master import EPSILON
from seatdesk.packing.cutting.search.starts import first_fit_decreasing
from seatdesk.packing.cutting.stock import Cutting, Pattern

_NEARLY_WHOLE = 0.7
_SINGLE_TRIES = 2


def whole_part(uses: dict[Pattern, float], rounding: float = EPSILON) -> Cutting:
    return +Counter({pattern: int(use + rounding) for pattern, use in uses.items()})


def round_down(incumbent: CuttingIncumbent, relaxation: Relaxation, budget: Budget) -> None:
    """Cut the whole part of a relaxation, and the rest by first fit."""
    node = relaxation.node.fixing(trimmed(relaxation.node.order, whole_part(relaxation.uses)))
    incumbent.offer(node.fixed + first_fit_decreasing(node.order, budget))


def dive(incumbent: CuttingIncumbent, relaxation: Relaxation, budget: Budget) -> Cutting:
    """Aim for the record's bound and, once that is out of reach, for any improvement. Returns what was fixed."""
    relaxer, is_on_aim = NodeRelaxer(budget), True
    while not incumbent.closed and not budget.is_set() and (steps := _steps(relaxation)):
        node = relaxation.node
        tries = (relaxer.relax(node.fixing(step), incumbent.bound) for step in steps if is_on_aim)
        on_aim = next((each for each in tries if each.reaches(incumbent.bound)), None)
        if not (is_on_aim := on_aim is not None) and incumbent.wanted == incumbent.bound and incumbent.order.is_plain:
            break
        relaxation = on_aim or relaxer.relax(node.fixing(steps[0]), None)
        round_down(incumbent, relaxation, budget)
    return relaxation.node.fixed


def _steps(relaxation: Relaxation) -> list[Cutting]:
    """What to fix next, boldest first: all that is nearly whole, all that is whole, or one much used pattern."""
    order, uses = relaxation.node.order, relaxation.uses
    singles = (Counter([pattern]) for pattern in sorted(uses, key=uses.__getitem__, reverse=True)[:_SINGLE_TRIES])
    steps: list[Cutting] = []
    whole = whole_part(uses)
    for cutting in (whole_part(uses, 1 - _NEARLY_WHOLE), *([whole] if whole else singles)):
        step = trimmed(order, cutting)
        if step and step not in steps and all(roll.count >= 0 for roll in order.after(step).rolls):
            steps.append(step)
    return steps
