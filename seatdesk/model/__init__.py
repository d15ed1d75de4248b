"""What a project is. The names here are public; the modules behind them are not."""

from seatdesk.model.bookings import Booking
from seatdesk.model.errors import InputError
from seatdesk.model.priority import Priority, Who
from seatdesk.model.project import Placement, Project
from seatdesk.model.promise import Promise
from seatdesk.model.rules import AlternateRows, FrontBack, Rules
from seatdesk.model.venue import Row, Seat, SeatKind, Section, Venue

__all__ = [
    "AlternateRows",
    "Booking",
    "FrontBack",
    "InputError",
    "Placement",
    "Priority",
    "Project",
    "Promise",
    "Row",
    "Rules",
    "Seat",
    "SeatKind",
    "Section",
    "Venue",
    "Who",
]
