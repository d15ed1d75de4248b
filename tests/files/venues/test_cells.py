"""Halls drawn in a spreadsheet."""

import pytest

from seatdesk.files.venues.reading import read_venue
from seatdesk.model import SeatKind
from seatdesk.model.hall.geometry import geometry_of
from tests.files.workbooks import xlsx

AB = {"A": "1 2 3", "B": "1 2 3"}
COUNTED = {"1": "1 2 3", "2": "1 2 3"}


@pytest.mark.parametrize(
    ("text", "rows"),
    [
        ("x,x,,x\nx,x,,x", COUNTED),
        ("1,1,0,1\n1,1,0,1", COUNTED),
        ("1.0,1.0,0.0,1.0\n1E+00,1.0,0.0,1.0", COUNTED),
        ("A1,A2,,A3\nB1,B2,,B3", AB),
        ("Our hall\nA,1,2,,3,A\nB,1,2,,3,B\nTotal,2,4,,6", AB),
        ("Row A,o,o,aisle,o\nRow B,o,o,aisle,o", AB),
        ("1,x,x,,x,1\n2,x,x,,x,2", COUNTED),
        (",11,12,,13\nA,x,x,,x\nB,x,x,,x", {"A": "11 12 13", "B": "11 12 13"}),
        ("X,3,1,,2\nY,3,1,,2", {"X": "3 1 2", "Y": "3 1 2"}),
        ("1,2,,3\n4,5,,6", {"1": "1 2 3", "2": "4 5 6"}),
    ],
)
def test_a_cell_is_a_seat_and_an_empty_one_is_an_aisle(saved, text, rows):
    venue = read_venue(saved(text)).venue
    assert {row.label: " ".join(seat.label for seat in row.seats) for row in venue.rows()} == rows
    assert geometry_of(venue).joins_next.tolist() == [True, False, False] * 2
    assert not venue.landmarks


def test_a_stage_sections_and_kinds_are_read(saved):
    lines = [
        ["", "", "S T A G E"],
        ["Stalls"],
        ["A", "W", "C", "x"],
        ["B", "x", "x", "x"],
        [],
        ["Circle"],
        ["C", "x", "x"],
    ]
    venue = read_venue(saved(xlsx({"Hall": lines})), 0.6).venue
    assert [(section.name, len(section.rows)) for section in venue.sections] == [("Stalls", 2), ("Circle", 1)]
    first, second = venue.sections[0].rows[0].seats[:2]
    assert (first.kind, second.kind) == (SeatKind.WHEELCHAIR, SeatKind.COMPANION)
    assert second.x - first.x == pytest.approx(0.6)
    assert [(each.kind, each.y < first.y) for each in venue.landmarks] == [("stage", True)]
