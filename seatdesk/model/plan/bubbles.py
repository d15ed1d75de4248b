"""Fixed bubbles: groups of seats that are sold as they are."""

from collections.abc import Iterable

import numpy as np
from msgspec.structs import replace

from seatdesk.language import _
from seatdesk.model.bookings import Booking
from seatdesk.model.errors import MAX_PARTY, MAX_ROWS, InputError
from seatdesk.model.hall.geometry import Indices, geometry_of
from seatdesk.model.hall.house import house_of
from seatdesk.model.project import Placement, Project


def with_bubbles(project: Project, bubbles: Iterable[tuple[int, ...]]) -> Project:
    """They are kept in the order of the venue's seats, which is how they are numbered on paper."""
    index_of = geometry_of(project.venue).index_of
    ordered = sorted(bubbles, key=lambda bubble: index_of[bubble[0]])
    return replace(project, rules=replace(project.rules, bubbles=tuple(ordered)))


def from_plan(project: Project, planned: Project) -> Project:
    """Make each party of a plan for the same venue a bubble, under that plan's rule."""
    return with_bubbles(replace(project, rules=planned.rules), (each.seats for each in planned.plan))


def as_parties(project: Project) -> Project:
    """The project with a party filling each bubble and nobody else, to be checked, drawn or printed as any plan is."""
    geometry, bubbles = geometry_of(project.venue), list(enumerate(project.rules.bubbles, 1))
    bookings = (
        Booking(
            ref=str(number),
            name=_("Bubble {0}").format(number),
            size=min(len(seats), MAX_PARTY),
            rows=min(len(set(geometry.row[geometry.indices(seats)])), MAX_ROWS),
            wheelchairs=min(int(geometry.bay[geometry.indices(seats)].sum()), MAX_PARTY),
        )
        for number, seats in bubbles
    )
    plan = (Placement(booking=str(number), seats=seats) for number, seats in bubbles)
    rules = replace(project.rules, bubbles=(), release_accessible=True)
    return replace(project, bookings=tuple(bookings), last_number=0, plan=tuple(plan), rules=rules, proof=None)


def draw(project: Project, first: int, last: int) -> Project:
    """Make a bubble of the seats, by index, from one to another. Bubbles that had any of them give way."""
    return with_bubbles(project, [*_without(project, seats := span(project, first, last)), _ids(project, seats)])


def erase(project: Project, seat: int) -> Project:
    """Remove the bubble that a seat, by index, is in."""
    return with_bubbles(project, _without(project, np.array([seat])))


def span(project: Project, first: int, last: int) -> Indices:
    """The seats from one to another, if they could be one party's."""
    house = house_of(replace(project, rules=replace(project.rules, bubbles=())))
    run = next((run for run in house.runs(house.open) if first in run.seats), None)
    if run is None or last not in run.seats:
        raise InputError(_("A bubble is open seats side by side, with no aisle between."))
    start, end = sorted(np.flatnonzero(run.seats == seat)[0] for seat in (first, last))
    if run.ring and end - start > len(run.seats) / 2:
        return np.concatenate((run.seats[end:], run.seats[: start + 1]))
    return run.seats[start : end + 1]


def _ids(project: Project, seats: Indices) -> tuple[int, ...]:
    return tuple(geometry_of(project.venue).ids[seats].tolist())


def _without(project: Project, seats: Indices) -> list[tuple[int, ...]]:
    ids = set(_ids(project, seats))
    return [bubble for bubble in project.rules.bubbles if ids.isdisjoint(bubble)]
