"""Short moves for the holders who cannot keep their seats. The same parties stay seated, and no keeper moves."""

from functools import partial

from seatdesk.budget import Budget
from seatdesk.seating.arranging.nudging import Nudger, Seating
from seatdesk.seating.reseating.holders import Holders
from seatdesk.seating.reseating.matching import matched


def with_short_moves(holders: Holders, seating: Seating, budget: Budget, whole: Budget | None = None) -> Seating:
    """Matching parties to places gains the most, so it may go on past the budget, until the `whole` solve ends."""
    movable = [party for party, seats in seating.items() if not holders.keeps(party, seats)]
    in_category = holders.needs_in(seating)
    needs = {party: in_category.get(party) or holders.needs(party, in_category=False) for party in movable}
    nudger = Nudger(holders.nobody, seating, needs, lambda party, spots, _all: holders.move_costs(party, spots), budget)
    return nudger.run(needs.keys() & holders.of.keys(), partial(matched, holders, budget=whole))
