"""Lists of seats and of rows that have no positions."""

import itertools

import pytest

from seatdesk.files.tables.answers import Answers
from seatdesk.files.venues.reading import holds_venue, read_venue
from seatdesk.model import InputError
from seatdesk.model.hall.cautions import overlapping_seats
from seatdesk.model.hall.geometry import geometry_of
from tests.files.workbooks import xlsx


def rows(venue):
    """Each row from left to right, with a bar for an aisle."""
    found = {}
    for row in venue.rows():
        seats = sorted(row.seats, key=lambda seat: seat.x)
        steps = [" " if b.x - a.x < 0.6 else " | " for a, b in itertools.pairwise(seats)]
        text = "".join(seat.label + step for seat, step in zip(seats, [*steps, ""], strict=True))
        found[row.label] = f"{found[row.label]} / {text}" if row.label in found else text
    return found


def manifest(seats, header="Row,Seat"):
    return "\n".join([header, *(f"{row},{seat}" for row, own in seats.items() for seat in own.split())])


@pytest.mark.parametrize(
    "text",
    [
        manifest({"Pit,A": "1 2 3", "Pit,B": "1 2 3"}, "Section,Row,Seat"),
        manifest({"Pit,A": "1 2 3", "Pit,B": "1 2 3"}, "Section,Row,Seats"),
        manifest({"Pit,A": "1 2 3", "Pit,B": "1 2 3"}, "Oblast,Řada,Sedadlo"),
        manifest({"Pit,A": "1 2 3", "Pit,B": "1 2 3"}, ""),
        "Seat\nA1\nA2\nA3\nB1\nB2\nB3",
        "Seat ID,Price\nPit-A-1,9\nPit-A-2,9\nPit-A-3,9\nPit-B-1,7\nPit-B-2,7\nPit-B-3,7",
        "Row,Seats\nA,3\nB,3\nTotal,6",
        "A,3\nB,3",
        "A 3\nB 3",
        "Row A: 3 seats\nRow B: 3 seats",
        "Szektor,Sor,Darab\nPit,A,3\nPit,B,3",
        "row_name,seat_num,last_seat,num_seats\nA,1,2,2\nA,3,3,1\nB,1,3,3",
        "Section,Row,Seats\nFloor,GA,300\nPit,A,3\nPit,B,3",
        "Reihe;Platz von;Platz bis\nA;1;3\nB;1;3",
        "Row,First seat,Seats\nA,1,3\nB,1,3",
        "Row,Seat\nA,1-3\nB,1 to 3",
        "Section,Rows,Seats per row\nPit,A-B,3",
        "Row,Capacity\nA-B,3",
        "Row,Column\nA,1\nA,2\nA,3\nB,1\nB,2\nB,3",
    ],
)
def test_two_rows_of_three_however_they_are_listed(saved, text):
    venue, notes = read_venue(saved(text))
    assert rows(venue) == {"A": "1 2 3", "B": "1 2 3"}
    assert venue.sections[0].rows[1].seats[0].y - venue.sections[0].rows[0].seats[0].y == pytest.approx(0.9)
    assert venue.assumed_spacing
    assert "geometry is assumed: seats 0.5 m and rows 0.9 m apart" in notes[-1]
    assert holds_venue(saved(text))


@pytest.mark.parametrize(
    ("listed", "standing"),
    [
        ("1 10 11 2 3 4 5 6 7 8 9", "1 2 3 4 5 6 7 8 9 10 11"),
        ("4 3 2 1", "4 3 2 1"),
        ("2 4 6", "2 4 6"),
        ("1 3 5 2 4 6", "5 3 1 2 4 6"),
        ("5 3 1 2 4", "5 3 1 2 4"),
        ("1 3 5 6 4 2", "1 3 5 6 4 2"),
        ("1 2 3 4 5 7 9", "9 7 5 3 1 2 4"),
        ("1 3 101 102 103 2 4", "3 1 | 101 102 103 | 2 4"),
        ("1 2 3 6 7", "1 2 3 | 6 7"),
        ("11 12 14 15", "11 12 14 15"),
        ("98 99 100 101", "98 99 100 101"),
        ("B A C", "A B C"),
        ("W1 1 2 2a", "W1 1 2 2a"),
    ],
)
def test_seats_stand_as_their_numbers_imply(saved, listed, standing):
    assert rows(read_venue(saved(manifest({"A": listed}))).venue) == {"A": standing}


@pytest.mark.parametrize(
    ("text", "standing"),
    [
        ("Row,Left,Centre,Right,Total seats\nA,2,3,1,6", "1 2 | 3 4 5 | 6"),
        ("Row,Seats,Aisle after\nA,4,2", "1 2 | 3 4"),
        ("Row,Seats\nA,2+2", "1 2 | 3 4"),
        ('Row,Seats\nA,"1-2, 5-6"', "1 2 | 5 6"),
        ("Row,From,To\nA,1,5\nA,2,6", "5 3 1 2 4 6"),
        ("Row,From,To,Seats\nA,2,6,3", "2 4 6"),
        ("Row,From,To,Increment\nA,102,106,2", "102 104 106"),
        ("Section,Row,From,To\nLeft,A,1,5\nRight,A,2,6", "5 3 1 / 2 4 6"),
        ("Section,Row,From,To\nLeft,A,1,3\nRight,A,4,6", "1 2 3 / 4 5 6"),
        ("row,col,type\nA,1,seat\nA,2,aisle\nA,3,seat\nA,4,seat\nA,5,seat", "1 | 3 4 5"),
        ("line,col,row,seat\n1,2,A,3\n1,3,A,1\n1,5,A,2", "3 1 | 2"),
    ],
)
def test_aisles_and_odd_and_even_in_a_list_of_rows(saved, text, standing):
    assert rows(read_venue(saved(text)).venue) == {"A": standing}


def test_rows_that_a_database_sorted_are_put_back_in_order(saved):
    venue = read_venue(saved("Section,Row,Seats\nPit,1,2\nPit,10,2\nPit,2,2\nTop,A,2\nTop,AA,2\nTop,B,2")).venue
    assert [row.label for row in venue.rows()] == ["1", "2", "10", "A", "B", "AA"]


def test_sides_stand_abreast_and_other_sections_behind(saved):
    text = "Section,Row,Seats\nStalls Right,B,2\nStalls Left,B,2\nStalls Centre,A,4\nStalls Centre,B,4\nCircle,A,9"
    right, left, centre, circle = (each.rows[-1].seats for each in read_venue(saved(text)).venue.sections)
    assert left[-1].x + 1 < centre[0].x < centre[-1].x < right[0].x - 1
    assert left[0].y == centre[0].y == right[0].y < circle[0].y - 2


@pytest.mark.parametrize("header", ["Section,Row,Seat", "Section,Line,Column", "Section,Table,Seat"])
def test_many_sections_keep_clear_of_each_other(saved, header):
    lines = (",".join(map(str, place)) for place in itertools.product(range(101, 113), range(1, 5), range(1, 7)))
    geometry = geometry_of(read_venue(saved("\n".join([header, *lines]))).venue)
    assert (geometry.count, len(overlapping_seats(geometry))) == (288, 0)
    assert geometry.at_table.all() == ("Table" in header)


def test_kinds_are_found_in_any_column(saved):
    text = "Row,Seat,Status,Remarks,Active\nA,1,Open,Wheelchair space,Y\nA,2,Killed,,Y\nA,3,Sold,By wheelchair,N"
    venue, notes = read_venue(saved(text.replace("By", "Next to")))
    assert [(seat.kind, seat.blocked) for seat in venue.seats()] == [
        ("wheelchair", False),
        ("ordinary", True),
        ("ordinary", True),
    ]
    assert any('read as ordinary seats: "Sold"' in note for note in notes)


def test_a_row_lists_its_bays_or_is_said_not_to(saved):
    venue, notes = read_venue(saved("Row,Seats,Wheelchair\nA,3,1-2\nB,3,1"))
    assert geometry_of(venue).bay.tolist() == [True, True, False, False, False, False]
    assert "but not which" in notes[0]


@pytest.mark.parametrize("cells", [("ja", "nee", "nee", "nee"), ("Gold", "Gold", "Iron", "Iron")])
def test_a_leftover_column_that_may_matter_is_asked_about(saved, cells):
    path = saved("\n".join(["Row,Seat,Extra,Price", *(f"A,{n},{cell},{n % 2}.50" for n, cell in enumerate(cells, 1))]))
    with pytest.raises(InputError, match=r'"Extra".*--column ignore=Extra'):
        read_venue(path)
    assert (
        'Columns ignored: "Extra", "Price".' in read_venue(path, answers=Answers(columns=[("ignore", "extra")])).notes
    )
    venue = read_venue(path, answers=Answers(columns=[("category", "Extra")])).venue
    assert tuple(seat.category for seat in venue.seats()) == cells


def test_a_sheet_is_chosen_by_its_flag(saved):
    path = saved(xlsx({"Studio": [["Row", "Seats"], ["A", 2]], "Main": [["Row", "Seats"], ["A", 5]]}))
    with pytest.raises(InputError, match="--sheet Studio"):
        read_venue(path)
    assert read_venue(path, answers=Answers(sheet="main")).venue.seat_count() == 5


@pytest.mark.parametrize(
    ("text", "is_venue"),
    [
        ("Order,Name,Section,Row,Seat\n7,Oak,Pit,A,1\n7,Oak,Pit,A,2\n8,Elm,Pit,B,1", False),
        ("Name,Row,Seat\nOak,A,1\nElm,A,2", False),
        ("Booking ref,Section,Row,Seat\nX1,Pit,A,1\nX2,Pit,A,2", False),
        ("Name,Seats,Table\nOak,2,1\nElm,3,1", False),
        ("Name,Grown-ups,Little ones\nOak,2,1\nElm,2,0", False),
        ("Order no,Name,Refund\nX1,Oak,No\nX2,Elm,Yes", False),
        ("ID,Seats\n1,2\n2,3", False),
        ("ID,Section,Row,Seat\n1,Pit,A,1\n2,Pit,A,2", True),
        ("Name,Section,Row,Seat\nA1,Pit,A,1\nA2,Pit,A,2", True),
    ],
)
def test_a_list_of_bookings_with_seats_is_no_manifest(saved, text, is_venue):
    assert holds_venue(saved(text)) == is_venue


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("Row,Seats\nA,many", 'line 2: "many" under Seats'),
        ("Row,Seats\nA,999999999", "at most"),
        ("Rows,Seats\n999999,999999", "at most"),
        ("Row,From,To,Seats\nA,1,9,4", "not the number of seats from 1 to 9"),
        ("Section,Capacity\nPit,200\nTop,90", "no column names the rows"),
        ("Row,Seat\nA,1\nA,", "line 3: the seat has neither"),
        ("Section,Seat\nPit,1\nPit,2", "--column row="),
        ("Section,Row,Wide\nPit,A,12\nPit,B,14", "--column seat"),
        ("Order no,Name,Row,Seat\n7,Oak,A,1\n7,Oak,A,2", "a list of bookings"),
    ],
)
def test_what_cannot_be_laid_out_is_refused(saved, text, message):
    with pytest.raises(InputError, match=message):
        read_venue(saved(text))


def test_a_remark_beside_a_row_is_for_the_seats_that_it_names(saved):
    text = "Row,First seat,Last seat,Notes\nA,1,6,Seats 1 and 5-6 are wheelchair spaces\nB,1,6,2 wheelchair spaces"
    venue, notes = read_venue(saved(text))
    assert [seat.label for seat in venue.seats() if seat.kind == "wheelchair"] == ["1", "5", "6"]
    assert any('which seats are meant by "2 wheelchair spaces"' in note for note in notes)
