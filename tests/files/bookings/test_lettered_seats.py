import pytest

from seatdesk.files.bookings.reading import with_list
from seatdesk.files.tables.answers import Answers
from seatdesk.model.drafting.seats import renumber
from seatdesk.model.numbering import Numbering, SeatSeries
from tests.drawing import drawn, whole

LETTERS = Numbering(first_row="11", seat_series=SeatSeries.LETTERS, skipped_seats=("I",))
NUMBERS = Numbering(first_seat=10, skipped_seats=("13",))


@pytest.mark.parametrize(
    ("scheme", "columns", "cells", "expected"),
    [
        (LETTERS, "Row,Seat", "12,A–D", "A B C D"),
        (LETTERS, "Seat", "Row 12 seats G-K", "G H J K"),
        (LETTERS, "Seat", "12H 12J", "H J"),
        (LETTERS, "Seat", "12A-12C", "A B C"),
        (LETTERS, "Seat", '"Row 12, A, B, C"', "A B C"),
        (LETTERS, "Seat", '"Row 12, A-D"', "A B C D"),
        (NUMBERS, "Seat", "B11-15", "11 12 14 15"),
    ],
)
def test_a_list_names_lettered_seats_and_ranges_over_skipped_ones(saved, scheme, columns, cells, expected):
    project = drawn(2, 10)
    project = renumber(project, whole(project), lambda _old: scheme)
    project, _notes = with_list(project, saved(f"Name,{columns}\nAda Okoro,{cells}\n"), Answers())
    labels = {seat.id: seat.label for seat in project.venue.sections[0].rows[1].seats}
    assert [labels[seat] for seat in project.plan[0].seats] == expected.split()
