"""The most holders that could keep their seats if nobody else needed any."""

import numpy as np

from seatdesk.budget import Budget
from seatdesk.seating.arranging.nudging import Seating
from seatdesk.seating.core.closures import SeatClosures
from seatdesk.seating.reseating.holders import Holders
from seatdesk.seating.spots.sparse import sets_of


def keepers_in_turn(holders: Holders) -> Seating:
    """Each keeps its seats if that suits those before it."""
    closures, seating = SeatClosures(holders.nobody), {}
    room = holders.nobody.most_people
    for party in sorted(holders.keepable, key=holders.tier.__getitem__):
        seats = holders.keepable[party]
        if closures.fits(seats) and (room is None or len(seats) <= room):
            closures.close(seats)
            seating[party] = seats
            room = None if room is None else room - len(seats)
    return seating


def most_keepers(holders: Holders, budget: Budget) -> tuple[Seating, int]:
    """A largest set of holders that are not too close, early ones for choice, and a bound on any such set."""
    from ortools.sat.python import cp_model  # slow to load, and not needed while every promise can be kept

    from seatdesk.packing import cpsat

    parties, places = list(holders.keepable), list(holders.keepable.values())
    if budget.is_set():  # as it may be by the loading
        return {}, len(parties)
    sizes = np.array(list(map(len, places)))
    seats = sets_of(np.concatenate(places), sizes, holders.house.geometry.count)
    first, second = ((seats @ holders.house.conflicts + seats) @ seats.T).nonzero()
    model = cp_model.CpModel()
    keeps = [model.new_bool_var("") for _party in parties]
    for one, other in zip(first[first < second].tolist(), second[first < second].tolist(), strict=True):
        model.add_at_most_one(keeps[one], keeps[other])
    if holders.nobody.most_people is not None:
        model.add(cp_model.LinearExpr.weighted_sum(keeps, sizes.tolist()) <= holders.nobody.most_people)
    worth = len(parties) ** 2 + 1
    model.maximize(cp_model.LinearExpr.weighted_sum(keeps, [worth + len(parties) - at for at in range(len(parties))]))
    solver, status = cpsat.run(model, budget, workers=1, linearization_level=2, absolute_gap_limit=len(parties) // 20)
    if status not in cpsat.FOUND:
        return {}, len(parties)
    found = {party: place for party, place, keep in zip(parties, places, keeps, strict=True) if solver.value(keep)}
    return found, min(int(solver.best_objective_bound + 0.5) // worth, len(parties))
