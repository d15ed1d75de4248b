"""Shorthand for tests of the venue editor."""

from seatdesk.model import Project
from seatdesk.model.drafting import shapes
from seatdesk.model.drafting.selection import VenueSelection, block_of, everything
from tests.halls import project_of
from tests.make_samples import put


def drawn(rows, seats, parties=(), plan=None, at=0j, angle=0, **shape):
    """A project with one drawn block, whose seat ids count from 1 in reading order."""
    return project_of(put(Project(), shapes.block(rows, seats, **shape), at, angle=angle).venue, parties, plan)


def whole(project):
    return everything(project.venue)


def ids(*seats):
    return VenueSelection(frozenset(seats))


def block(project, section=0):
    return block_of(project.venue, project.venue.sections[section])


def labels(project):
    """ "A: 1 2 3" for each row."""
    return [f"{row.label}: {' '.join(seat.label for seat in row.seats)}" for row in project.venue.rows()]


def places(project):
    return {seat.id: complex(seat.x, seat.y) for seat in project.venue.seats()}


def counts(project):
    return [len(row.seats) for row in project.venue.rows()]
