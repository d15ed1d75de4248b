"""Two halves of a hall that can be searched at the same time: any plan of one goes with any plan of the other."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from seatdesk.model.hall.geometry import Indices
from seatdesk.seating.most_people.across.first_order_lp import LPSolution
from seatdesk.seating.most_people.across.row_coordinates import row_coordinates_of
from seatdesk.seating.spots.model import SpotModel, TypeCounts
from seatdesk.seating.spots.sparse import fold

_CUT_BETWEEN = 0.4, 0.6


class Half(NamedTuple):
    model: SpotModel
    lp: LPSolution
    plan: Indices
    """To start from, in the half's own numbers."""
    spots: Indices
    """What its spots are in the whole."""


class Halves(NamedTuple):
    seam: Indices
    """The parties along the cut, which stay."""
    first: Half
    second: Half

    def whole(self, first: Indices, second: Indices) -> Indices:
        return np.concatenate((self.seam, self.first.spots[first], self.second.spots[second]))


def halves_of(model: SpotModel, lp: LPSolution, plan: Indices, rng: np.random.Generator) -> Halves | None:
    """None if a half would have no spot. The cut falls by chance, and so do the parties without seats."""
    along, lane = row_coordinates_of(model.point, model.heading, model.row)
    across = lane if rng.random() < 0.5 else along
    first = (across <= np.quantile(across, rng.uniform(*_CUT_BETWEEN))) == (rng.random() < 0.5)
    sides = first, ~(model.conflicts @ first)
    inside = [fold(np.logical_and, side, model.seats[plan]) for side in sides]
    seam = plan[~(inside[0] | inside[1])]
    is_open = ~model.closed_by(seam)
    spots = [model.spots_within(side & is_open) for side in sides]
    if not all(map(len, spots)):
        return None
    plans = [np.sort(plan[each]) for each in inside]
    demands = _shared(model.demand.less(model.counts(seam)), model.counts(plans[0]), model.counts(plans[1]), rng)
    return Halves(seam, *(_half(model, lp, *each) for each in zip(spots, demands, plans, strict=True)))


def _shared(demand: TypeCounts, own: Indices, other: Indices, rng: np.random.Generator) -> list[TypeCounts]:
    """Two demands that add up to this one, and that allow the counts that each half has now."""
    most = own + rng.binomial(demand.most - own - other, 0.5)
    spare = own + other - demand.least
    least = np.clip(own - spare // 2, 0, demand.least)
    rest = replace(demand, least=demand.least - least, most=demand.most - most)
    return [replace(demand, least=least, most=most), rest]


def _half(model: SpotModel, lp: LPSolution, spots: Indices, demand: TypeCounts, plan: Indices) -> Half:
    part, cliques = model.part(spots, demand)
    return Half(part, lp.part(spots, cliques), np.searchsorted(spots, plan), spots)
