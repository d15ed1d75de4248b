"""Halls drawn in a spreadsheet."""

import pytest

from seatdesk.files.venues.reading import holds_venue, read_venue
from seatdesk.model import InputError, SeatKind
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
        (",A,B,,C\n1,x,x,,x\n2,x,x,,x", {"1": "A B C", "2": "A B C"}),
        ("Row,A,B,,C\n1,x,x,,x\n2,x,x,,x\n,A,B,,C", {"1": "A B C", "2": "A B C"}),
        ("4,A,B,,C\n5,A,B,,C", {"4": "A B C", "5": "A B C"}),
        (",1,2,3,4\nA,1,2,,3\nB,1,2,,3", AB),
        ("14A,14B,,14C\n15A,15B,,15C", {"14": "A B C", "15": "A B C"}),
        ("SS_S\nSS_S", COUNTED),
        (" oo o\n oo o\n", COUNTED),
        ("A: xx.x\nB: xx.x", AB),
        ("A  1 2   3\nB  1 2   3", AB),
        ("A1 A2    A3\nB1 B2    B3", AB),
        ("## #\n\n## #", COUNTED),
        ("aa_a\nbb_b", COUNTED),
        ("[ ][ ]   [ ]\n[ ][ ]   [ ]", COUNTED),
        ("1101\n1101", COUNTED),
    ],
)
def test_a_cell_is_a_seat_and_an_empty_one_is_an_aisle(saved, text, rows):
    venue = read_venue(saved(text)).venue
    assert {row.label: " ".join(seat.label for seat in row.seats) for row in venue.rows()} == rows
    assert geometry_of(venue).joins_next.tolist() == [True, False, False] * 2
    assert not venue.landmarks
    assert {seat.kind for seat in venue.seats()} == {SeatKind.ORDINARY}
    assert holds_venue(saved(text))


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


def test_a_typed_map_keeps_its_indents_words_and_key(saved):
    text = "  -- SCREEN --\n\n  sssss\nWsssssss\nsssPssss\n\nP = pillar"
    venue = read_venue(saved(text, "map.txt")).venue
    assert [len(row.seats) for row in venue.rows()] == [5, 8, 7]
    first, second, _third = (row.seats[0] for row in venue.rows())
    assert (first.x - second.x, second.kind) == (1, SeatKind.WHEELCHAIR)
    assert [(each.kind, each.text) for each in venue.landmarks] == [("stage", "SCREEN"), ("text", "pillar")]


def test_numbers_around_a_grid_of_ones_are_no_seats(saved):
    assert read_venue(saved("2\n4\n0111\n1111\n3 1 0 2", "map.txt")).venue.seat_count() == 7


def test_no_word_vanishes(saved):
    text = "Old chapel\n,Pulpit,,Stage,,,Lectern\n,North,,,,South\nA,1,2,3,4,5,6\nB,1,2,Piano,4,5,6\nC,1,P,3,stairs,5,6"
    venue = read_venue(saved(text)).venue
    texts = [each.text for each in venue.landmarks]
    assert (venue.name, texts) == (
        "Old chapel",
        ["Pulpit", "Stage", "Lectern", "North", "South", "Piano", "P", "stairs"],
    )
    pulpit, stage = venue.landmarks[:2]
    assert (venue.seat_count(), pulpit.x + pulpit.width / 2 < stage.x - stage.width / 2) == (15, True)


def test_a_key_beside_the_drawing_is_no_row(saved):
    venue = read_venue(saved("A,x,x,H\nB,x,x,x\n\nH,Wheelchair space")).venue
    assert [seat.kind for seat in venue.seats()] == ["ordinary", "ordinary", "wheelchair", *["ordinary"] * 3]


def test_a_hall_that_is_only_coloured_in_says_what_it_needs(saved):
    with pytest.raises(InputError, match="needs something typed in its cell"):
        read_venue(saved(",Screen,,,\nA,,,,A\nB,,,,B\nC,,,,C"))


@pytest.mark.parametrize(
    "text", ["Oak\nElm\nAsh\nBirch", "2\n4\n1\n3", "Oak 2\nElm 3", "Oak,2\nElm,3\nAsh,4", "B1\nB2"]
)
def test_a_bare_list_is_no_map(saved, text):
    assert not holds_venue(saved(text, "list.txt"))
