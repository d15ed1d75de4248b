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
"""A use with at least this fraction is rounded up."""
_SINGLE_TRIES = 2
"""How many of the most used patterns are tried alone, where no use reaches a whole roll."""


def whole_part(uses: dict[Pattern, float], rounding: float = EPSILON) -> Cutting:
    return +Counter({pattern: int(use + rounding) for pattern, use in uses.items()})


def round_down(incumbent: CuttingIncumbent, relaxation: Relaxation, budget: Budget) -> None:
    """Cut the whole part of a relaxation, and the rest by first fit."""
    whole = trimmed(relaxation.node.order, whole_part(relaxation.uses))
    node = relaxation.node.fixing(whole)
    incumbent.offer(node.fixed + first_fit_decreasing(node.order, budget))


def dive(incumbent: CuttingIncumbent, relaxation: Relaxation, budget: Budget) -> Cutting:
    """Aim for the incumbent's bound and, once that is out of reach, for any improvement. Returns what was fixed."""
    relaxer = NodeRelaxer(budget)
    aims_at_bound = True
    while not incumbent.closed and not budget.is_set():
        fixings = _fixings(relaxation)
        if not fixings:
            break
        node = relaxation.node
        at_bound = None
        if aims_at_bound:
            tries = (relaxer.relax(node.fixing(fixing), incumbent.bound) for fixing in fixings)
            at_bound = next((each for each in tries if each.reaches(incumbent.bound)), None)
        aims_at_bound = at_bound is not None
        only_bound_improves = incumbent.wanted == incumbent.bound
        if not aims_at_bound and only_bound_improves and incumbent.order.is_plain:
            break
        relaxation = at_bound or relaxer.relax(node.fixing(fixings[0]), None)
        round_down(incumbent, relaxation, budget)
    return relaxation.node.fixed


def _fixings(relaxation: Relaxation) -> list[Cutting]:
    """What to fix next, boldest first: all that is nearly whole, all that is whole, or one much used pattern."""
    order = relaxation.node.order
    uses = relaxation.uses
    candidates = [whole_part(uses, 1 - _NEARLY_WHOLE)]
    if whole := whole_part(uses):
        candidates.append(whole)
    else:
        most_used = sorted(uses, key=uses.__getitem__, reverse=True)[:_SINGLE_TRIES]
        candidates += [Counter([pattern]) for pattern in most_used]
    fixings: list[Cutting] = []
    for cutting in candidates:
        fixing = trimmed(order, cutting)
        if fixing and fixing not in fixings and all(roll.count >= 0 for roll in order.after(fixing).rolls):
            fixings.append(fixing)
    return fixings
