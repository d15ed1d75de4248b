"""A new place for one party that no longer fits where it sits."""

import numpy as np
from msgspec.structs import replace

from seatdesk.model.plan import edits
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.model.project import Project
from seatdesk.seating.options import Options, Scope, Stop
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
    booking, placed = project.bookings[party], occupancy_of(project).placement
    others = (project.bookings[each] for each in sorted(placed) if each != party)
    alone = replace(edits.unseat(project, [booking.ref]), bookings=(*others, replace(booking, must_seat=True)))
    result = solve(alone, Options(time_limit=_SECONDS, scope=Scope.MAKE_ROOM), stop)
    if result.must_seat_left_out:
        return None
    pinned = party in placed and placed[party].pinned
    return edits.pin(replace(project, plan=result.project.plan), [booking.ref], pinned)
