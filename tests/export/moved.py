"""Projects in which parties sit elsewhere than they were promised."""

from msgspec.structs import replace

from seatdesk.model.promise import Promise
from seatdesk.model.venue import Category
from tests.halls import grid, project_of


def promised(*seats, **fields):
    return {"size": len(seats), "promise": Promise(seats=seats), **fields}


def reseated():
    """B1 stays, B2 shifts by one seat, B3 goes to a cheaper category, B4 loses its place, and B5 is new."""
    venue = grid("$$$$$$$$", "oooooooo", "oooooooo")
    venue = replace(venue, categories=(Category(name="Dear", colour="#aa0000", price=30),))
    parties = [
        promised(1, 2, name="Stay"),
        promised(9, 10, 11, name="Shift", contact="0123 456, shift@example.org", guests=("Ann Shift", "Bo Shift")),
        promised(3, 4, name="Down"),
        promised(12, 13, name="Lost", contact="0987 654"),
        {"size": 1, "name": "New"},
    ]
    plan = {"B1": [1, 2], "B2": [10, 11, 12], "B3": [23, 24], "B5": [17]}
    return replace(project_of(venue, parties, plan, gap=1), event="Gala", date="1 May")
