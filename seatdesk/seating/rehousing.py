"""New places for parties that no longer fit where they sit, or whose seats are gone."""

from collections.abc import Mapping

import numpy as np
from msgspec.structs import replace

from seatdesk.model.plan import edits
from seatdesk.model.plan.changes import as_if_told
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.model.project import Project
from seatdesk.model.promise import Promise
from seatdesk.seating.loading import load_solvers
from seatdesk.seating.options import Options, Result, Scope, Stop
from seatdesk.seating.solving import solve

_SECONDS = 5.0


def in_nearest_place(project: Project, party: int) -> Project | None:
    """With the party on the free spot nearest to its seats, on its own level if there is one. Nobody else moves."""
    occupancy, booking = occupancy_of(project), project.bookings[party]
    spots = occupancy.free_spots(booking.needs, moving=party)
    if not len(spots):
        return None
    space = occupancy.geometry.space
    distances = np.linalg.norm(space[spots].mean(axis=1) - space[occupancy.seats_of(party)].mean(axis=0), axis=1)
    return edits.seat(project, booking.ref, occupancy.geometry.ids[spots[distances.argmin()]].tolist())


def with_few_moves(project: Project, party: int, stop: Stop | None = None) -> Project | None:
    """With the party seated, and as few others moved as could be found. Nobody else gains or loses seats."""
    load_solvers()
    booking, placed = project.bookings[party], occupancy_of(project).placement
    others = (project.bookings[each] for each in sorted(placed) if each != party)
    alone = replace(edits.unseat(project, [booking.ref]), bookings=(*others, replace(booking, must_seat=True)))
    result = solve(alone, Options(time_limit=_SECONDS, scope=Scope.MAKE_ROOM), stop)
    if result.must_seat_left_out:
        return None
    pinned = party in placed and placed[party].pinned
    return edits.pin(replace(project, plan=result.project.plan), [booking.ref], pinned)


def reseated_with(project: Project, lost: Mapping[str, Promise], options: Options, stop: Stop | None = None) -> Result:
    """Reseat a house together with the parties that `lost_seats` names. Those that were promised seats go first."""
    told = [booking.ref for booking in project.bookings if booking.promise]
    settled, doubt = project, 0
    if told:
        options = replace(options, time_limit=options.time_limit / 2)
        first = solve(project, options, stop)
        settled, doubt = first.project, first.kept_bound - first.kept
    result = solve(edits.pin(replace(settled, bookings=as_if_told(project, lost).bookings), told, True), options, stop)
    pinned = {each.booking for each in project.plan if each.pinned}
    plan = tuple(replace(each, pinned=each.booking in pinned) for each in result.project.plan)
    return replace(result, project=replace(project, plan=plan, proof=None), kept_bound=result.kept_bound + doubt)
