"""Reading a booking list into an empty project, as `--bookings` does."""

from typing import NamedTuple

from seatdesk.files.bookings.reading import with_list
from seatdesk.model import Project, Venue


class Imported(NamedTuple):
    bookings: tuple
    notes: tuple


def read_bookings(path, venue=None):
    project, notes = with_list(Project(venue=venue or Venue()), path)
    return Imported(project.bookings, notes)
