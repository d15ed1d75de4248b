"""A shift: a piece of the search for plans, complete in itself, that the second process can do."""

import time
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from seatdesk.budget import Budget, Stopped
from seatdesk.model.hall.geometry import Indices
from seatdesk.seating.most_people.across.first_order_lp import LPSolution
from seatdesk.seating.most_people.across.local_search import LocalSearch
from seatdesk.seating.spots.model import SpotModel


class Shift(NamedTuple):
    """A sweep in bands if `afresh`, and otherwise windows. Times are by `time.time`, which both processes share."""

    model: SpotModel
    lp: LPSolution
    plan: Indices
    optimism: float
    width: int
    afresh: bool
    due: float
    """When it should be done."""
    end: float
    """When the whole search ends, and the shift must."""
    seed: int


class ShiftResult(NamedTuple):
    best: Indices
    current: Indices


def work_shift(shift: Shift) -> ShiftResult:
    budget = Budget(shift.end - time.time())
    clock = budget.part(shift.due - time.time())
    search = LocalSearch(shift.model, shift.lp, shift.plan, np.random.default_rng(shift.seed), budget)
    search.optimism = shift.optimism
    with suppress(Stopped):
        if shift.afresh:
            search.sweep_bands(shift.width, clock.left)
        while not (shift.afresh or clock.is_set()):
            search.sweep_next_window(shift.width)
    return ShiftResult(search.best, search.current)
