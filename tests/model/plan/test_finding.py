import pytest
from msgspec.structs import replace

from seatdesk.model import Booking
from seatdesk.model.hall.geometry import geometry_of
from seatdesk.model.plan import edits
from seatdesk.model.plan.finding import find_parties
from tests.halls import project_of, rows_of

BOOKINGS = (
    Booking(ref="W-17", size=1, name="Joanna Smithson", contact="+44 7700 900123"),
    Booking(ref="W-18", size=1, name="Élodie O'Brien", guests=("Søren Łukasz",), contact="elo@example.org"),
    Booking(ref="W-19", size=1, name="Ann Smith", contact="020 7946 0555"),
    Booking(ref="B2", size=1),
)
VENUE = rows_of(4, 4)
ROWS = tuple(replace(row, label=label) for row, label in zip(VENUE.rows(), "AB", strict=True))
HALL = replace(project_of(replace(VENUE, sections=(replace(VENUE.sections[0], rows=ROWS),))), bookings=BOOKINGS)
PROJECT = edits.seat(HALL, "W-19", [int(geometry_of(HALL.venue).ids[5])])


@pytest.mark.parametrize(
    ("text", "parties"),
    [
        ("smith", [2, 0]),
        ("SMI", [0, 2]),
        ("smith, ann", [2]),
        ("ann", [2, 0]),
        ("elod", [1]),
        ("obrien", [1]),
        ("soren luk", [1]),
        ("w18", [1]),
        ("w-1", [0, 1, 2]),
        ("07700 900123", [0]),
        ("+44 20 7946 0555", [2]),
        ("0555", [2]),
        ("elo@example.org", [1]),
        ("b2", [3, 2]),
        ("row B, seat 2", [2]),
        ("b3", []),
        ("4", [3]),
        (" - ", []),
        ("nobody", []),
    ],
)
def test_finds_the_best_matches_first(text, parties):
    assert find_parties(PROJECT, text) == parties
