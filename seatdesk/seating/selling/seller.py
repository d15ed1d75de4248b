"""Which seats to offer a party, and what selling them is expected to cost."""

from functools import cached_property
from typing import NamedTuple

import numpy as np

from seatdesk.model.bookings import Needs
from seatdesk.model.hall.geometry import Floats, Indices
from seatdesk.seating.arranging.seat_costs import seat_costs_of
from seatdesk.seating.arranging.wishes import Wishes
from seatdesk.seating.selling.lanes import LaneSplits
from seatdesk.seating.selling.outlook import ExpectedDemand
from seatdesk.seating.selling.target import TargetPlan
from seatdesk.seating.selling.vacancy import Vacancy
from seatdesk.seating.selling.values import value_table

# What else ranks a place, in people: enough to settle near ties, too little to outweigh a real loss.
_A_SEAT_OF_ROOM = 0.03
_CLOSE_FIT = 0.05
_A_METRE_BACK = 0.001
_WORST_VIEW = 0.1
_CLOSING_A_BAY = 0.25
_TAKING_A_BAY = 2.0
_A_METRE_OF_WISH = 1.0
"""A customer's wish may outweigh a loss, which the advice then names."""
_MOST_WISHED_FOR = 300
_NO_WISHES = Wishes()

_WORTH_A_VIEW = 0.5
"""For a better view, the second offer may cost so many people more than the first, or as many as it seats."""
_CLEAR_LOSS = 0.005
_DOUBT_IF_WANTED = 1.0
"""The table underrates a size that fills the ends of many short lanes; the target's plan does not."""
_METRES_BETWEEN_OFFERS = 3.0
_MOST_CONFLICTS = 1_500_000
_MOST_LANES_VALUED = 100_000
_FEWEST_VALUED = 24


class Offer(NamedTuple):
    seats: Indices
    cost: float
    """How many fewer people later sales are expected to seat."""
    worthwhile: bool
    """False if the advice is to turn the party away."""


class Seller:
    """The decisions for one state of the house. It knows nothing of later requests but the outlook."""

    def __init__(self, vacancy: Vacancy, outlook: ExpectedDemand, target: TargetPlan) -> None:
        self.vacancy, self.outlook, self.target = vacancy, outlook, target
        self._geometry, self._table = vacancy.house.geometry, target.table
        self._lanes = target.lanes(vacancy)
        self._later = target.requests_to_plan_for(self._lanes, outlook)

    def offers(self, needs: Needs, count: int = 1, wishes: Wishes = _NO_WISHES) -> list[Offer]:
        """The best place, the best view that costs little more, then the next best. Empty if the party fits nowhere.

        With wishes, they take the place of the view.
        """
        spots = self.vacancy.spots(needs)
        if not len(spots):
            return []
        if wishes:
            spots = spots[np.argsort(wishes.metres(self._geometry, spots), kind="stable")[:_MOST_WISHED_FOR]]
        spots = self._affordable(spots, needs)
        cuts = self._lanes.cuts(spots)
        untidiness = self._untidiness(cuts, len(spots))
        costs = self._costs(cuts, untidiness)
        rank = costs + untidiness + self._discomfort(spots, needs)
        if wishes:
            metres = wishes.metres(self._geometry, spots)
            rank += _A_METRE_OF_WISH * (metres - metres.min())
        chosen = self._spread(spots, rank, needs, count, with_a_view=not wishes)
        return [self._offer(needs, spots[at], costs[at]) for at in chosen]

    def offer_at(self, needs: Needs, seats: Indices) -> Offer:
        """For a place that the clerk chose among `vacancy.spots`."""
        return self._offer(needs, seats, self._costs(self._lanes.cuts(seats[None]), np.zeros(1))[0])

    def _offer(self, needs: Needs, seats: Indices, cost: float) -> Offer:
        room = self.vacancy.room
        if room is not None and room < self._table.worth(self._lanes.lengths, self._later):  # the limit comes first
            places = value_table(self.target.shares, 0)
            cost = places.losses(np.array([room]), np.array([[room - needs.size]]), self._later)[0]
        may_refuse = self.outlook.refusals and self.outlook.requests and not needs.wheelchairs
        doubt = _DOUBT_IF_WANTED if needs.size in self.target.wanted else _CLEAR_LOSS
        return Offer(seats, float(cost), not may_refuse or bool(cost < needs.size + doubt))

    def _affordable(self, spots: Indices, needs: Needs) -> Indices:
        """Under a very wide rule, only the most promising: those at the end of a lane, with the best view."""
        most = max(_MOST_CONFLICTS // (needs.size * (self.vacancy.house.conflicts.nnz // self._geometry.count + 1)), 1)
        if len(spots) <= most:
            return spots
        lanes = np.append(self.target.seats & self.vacancy.free, False)
        at_an_end = ~lanes[spots[:, 0] - 1] | ~lanes[self.vacancy.house.next_seat[spots[:, -1]]]
        return spots[np.lexsort((self._discomfort(spots, needs), ~at_an_end, ~lanes[spots].all(axis=1)))[:most]]

    def _change(self, cuts: LaneSplits, count: int, by_length: Floats) -> Floats:
        """For each spot, how the sum over the lanes of a function of their length changes."""
        usable = self._table.usable
        was = by_length[usable(self._lanes.lengths[cuts.lane])]
        now = by_length[usable(cuts.head)] + by_length[usable(cuts.tail)]
        return np.bincount(cuts.spot, now - was, count).astype(float)

    @cached_property
    def _every_length(self) -> Indices:
        return np.arange(self._lanes.lengths.max(initial=0) + 1)

    def _untidiness(self, cuts: LaneSplits, count: int) -> Floats:
        """Least for a spot that closes little, and that goes on with a short lane and not into a long one."""
        lengths = self._every_length
        return self._change(cuts, count, _CLOSE_FIT * np.sqrt(lengths) - _A_SEAT_OF_ROOM * lengths)

    def _costs(self, cuts: LaneSplits, untidiness: Floats) -> Floats:
        """Spots that leave the same lengths are valued once. If those are still too many, the untidiest cost inf."""
        marks = np.random.default_rng(0).integers(2**40, size=len(self._every_length)).astype(float)
        outcome = self._change(cuts, len(untidiness), marks)
        _outcomes, first, alike = np.unique(outcome, return_index=True, return_inverse=True)
        most = max(_MOST_LANES_VALUED // (len(self._lanes.lengths) + 1), _FEWEST_VALUED)
        valued = np.sort(first[np.argsort(untidiness[first], kind="stable")[:most]])
        costs = np.full(len(untidiness), np.inf)
        costs[valued] = self._table.losses(self._lanes.lengths, self._lanes.after(cuts, valued), self._later)
        return costs[first[alike]]

    def _discomfort(self, spots: Indices, needs: Needs) -> Floats:
        """Better views go first. Seats that would close a free wheelchair bay, or are one, go last."""
        geometry, seat_costs = self._geometry, seat_costs_of(self._geometry)
        accessible = geometry.bay | geometry.companion
        if needs.wheelchairs:
            view = seat_costs.of_spots(spots, needs.wheelchairs)
            no_companion_seat = ~geometry.companion[spots].any(axis=1)
            return np.minimum(_A_METRE_BACK * (view - view.min()), _TAKING_A_BAY) + _CLOSING_A_BAY * no_companion_seat
        view = np.minimum(_A_METRE_BACK * (seat_costs.of_spots(spots) - seat_costs.cost.min()), _WORST_VIEW)
        if not (kept := accessible & self.vacancy.free).any():
            return view
        near_a_bay = self.vacancy.house.closed_by(kept)
        return view + _CLOSING_A_BAY * near_a_bay[spots].any(axis=1) + _TAKING_A_BAY * accessible[spots].any(axis=1)

    def _spread(self, spots: Indices, rank: Floats, needs: Needs, count: int, *, with_a_view: bool) -> list[int]:
        """The best spots that share no seat; as long as there are any, some way from each other."""
        centre = self._geometry.space[spots[:, spots.shape[1] // 2]]
        chosen: list[int] = []
        left, apart = np.isfinite(rank), np.ones(len(spots), dtype=bool)
        affordable = max(rank.min() + _WORTH_A_VIEW, needs.size)
        while len(chosen) < count and left.any():
            among = np.flatnonzero(left & apart if (left & apart).any() else left)
            if with_a_view and len(chosen) == 1 and len(cheap := among[rank[among] <= affordable]):
                among = cheap[[seat_costs_of(self._geometry).of_spots(spots[cheap], needs.wheelchairs).argmin()]]
            chosen.append(best := int(among[rank[among].argmin()]))
            left &= ~np.isin(spots, spots[best]).any(axis=1)
            apart &= np.linalg.norm(centre - centre[best], axis=1) >= _METRES_BETWEEN_OFFERS
        return chosen
