import pytest

from seatdesk.model.numbering import Numbering, SeatOrder, SeatSeries
from tests.drawing import drawn, labels, whole
from tests.ui.driving import pick


def test_numbered_rows_with_lettered_seats_and_skips(planner):
    planner.open(drawn(2, 4))
    planner.window.venue_mode.editor.select(whole(planner.project))
    planner.enter("First row", "1")
    planner.enter("Skip seats", "i, 3")
    assert labels(planner.project) == ["1: 1 2 4 5", "2: 1 2 4 5"]
    pick(planner.field("Seat numbers"), "A, B, C")
    planner.enter("First letter", "g")
    planner.enter("Skip seats", "G-J")
    assert labels(planner.project) == ["1: G H J K", "2: G H J K"]


@pytest.mark.parametrize(
    ("scheme", "expected"),
    [
        ({"first_seat": 11, "seat_order": SeatOrder.CENTRE_ODD_LEFT}, "17 15 11 12 14"),
        ({"first_seat": 9, "seat_series": SeatSeries.ODD}, "9 11 15 17 19"),
        ({"first_seat_letter": "X", "seat_series": SeatSeries.LETTERS}, "X Y Z AB AC"),
        ({"seat_series": SeatSeries.LETTERS, "seat_order": SeatOrder.FROM_RIGHT}, "F E D C B"),
    ],
)
def test_skips_hold_in_every_order(scheme, expected):
    skipped = ("13", "AA") if "first_seat_letter" in scheme else ("13", "A")
    assert Numbering(skipped_seats=skipped, **scheme).seat_labels(5) == expected.split()
