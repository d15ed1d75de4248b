"""Reading a booking list into an empty project, as `--bookings` does."""

from typing import NamedTuple

from seatdesk.files.bookings.reading import with_list
from seatdesk.files.tables.answers import Answers
from seatdesk.model import Project, Venue


class Imported(NamedTuple):
    bookings: tuple
    notes: tuple


def read_bookings(path, venue=None, **answers):
    project, notes = with_list(Project(venue=venue or Venue()), path, Answers(**answers))
    return Imported(project.bookings, notes)
