import cmath
import json
import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from seatdesk.files.tables.writing import csv_bytes, xlsx_bytes
from seatdesk.files.venues.reading import holds_venue, read_venue
from seatdesk.files.venues.seat_table_export import seat_table
from seatdesk.model import InputError, SeatKind
from tests.files.workbooks import MAKERS
from tests.halls import grid, joined, round_table


def labels(venue):
    return [[seat.label for seat in row.seats] for row in venue.rows()]


def points(venue):
    return [complex(seat.x, seat.y) for seat in venue.seats()]


def table_of(rows):
    """From {row: [(label, point), ...]}."""
    lines = (f"Hall,{row},{label},{at.real!r},{at.imag!r}" for row, seats in rows.items() for label, at in seats)
    return "section,row,seat,x,y\n" + "\n".join(lines)


def arc(count, sweep, turn=0.0, radius=None):
    radius = radius or 0.5 * count / sweep
    return [cmath.rect(radius, turn + sweep * step / count) for step in range(count)]


def test_lines_in_physical_order_keep_their_order_labels_and_coordinates(saved):
    seats = list(zip(["6", "4", "2", "01", "3", "5"], arc(6, 1.0), strict=True))
    venue, notes = read_venue(saved(table_of({"aa": seats})))
    assert [(seat.label, complex(seat.x, seat.y)) for seat in venue.seats()] == seats
    assert (venue.sections[0].name, venue.sections[0].rows[0].label, notes) == ("Hall", "aa", ())


@given(data=st.data(), count=st.integers(3, 30), sweep=st.floats(0.01, 5.0), turn=st.floats(0, 6.3))
def test_shuffled_lines_fall_into_physical_order(tmp_path_factory, data, count, sweep, turn):
    sweep = min(sweep, count * 0.6)
    names = data.draw(st.permutations([str(number) for number in range(count)]))
    seats = data.draw(st.permutations(list(zip(names, arc(count, sweep, turn), strict=True))))
    path = tmp_path_factory.mktemp("hall") / "seats.csv"
    path.write_text(table_of({"A": seats}))
    assert labels(read_venue(path).venue)[0] in (names, names[::-1])


def test_rows_whose_lines_are_mixed_up_sort_by_label(saved):
    lines = [f"{row},{seat},{seat / 2},{row}" for seat in (2, 3, 1) for row in (10, 9)]
    venue = read_venue(saved("\n".join(["row,seat,x,y", *lines]))).venue
    assert [row.label for row in venue.rows()] == ["9", "10"]
    assert labels(venue) == [["1", "2", "3"]] * 2


@pytest.mark.parametrize(
    "text",
    [
        "Block;Reihe;Platz;X [cm];Y [cm]\nA;1;1;95;200\nA;1;2;150;200",
        "Seat plan\n\nZone,Row No.,Seat #,posX,posY\nA,1,1,0.95,2\n,,2,1.5,2\nTotal,,,2.45,4",
        'row,seat,x_mm,y_mm\n1,1,950,"2,000"\n1,2,"1,500","2,000"',
        "row;seat;x in mm;y in mm\n1;1;950;2.000\n1;2;1.500;2.000",
        "row;seat;x (mm);y\n1;1;950;2 000\n1;2;1 500;2 000",
        "row;seat;x;y\n1;1;0,950;2,000\n1;2;1,500;2,000",
        "row,seat,x,y\n,,(cm),(m)\n1,1,95,2\n1,2,150,2",
        "row,seat,x,y\n1,1,95cm,2 m\n1,2,1500 mm,2",
        "0.95,2\n1.5,2",
        *(make({"Seats": [["Row", "Seat", "X", "Y"], [1, 1, 0.95, 2], [1, 2, 1.5, 2]]}) for make in MAKERS.values()),
    ],
    ids=lambda value: value[:30] if isinstance(value, str) else "workbook",
)
def test_any_ordinary_headers_and_units(saved, text):
    venue = read_venue(saved(text)).venue
    assert labels(venue) == [["1", "2"]]
    assert points(venue) == pytest.approx([0.95 + 2j, 1.5 + 2j])
    assert holds_venue(saved(text))


def test_an_unlikely_scale_is_pointed_out_and_can_be_given(saved):
    path = saved("x,y\n0,0\n24,0\n48,0")
    assert "If the file is in inches, give --scale 0.0254." in read_venue(path).notes
    assert points(read_venue(path, 0.0254).venue)[1] == pytest.approx(0.6096)


@pytest.mark.parametrize("scale", [0, -1, math.nan, math.inf])
def test_an_impossible_scale_is_refused(saved, scale):
    with pytest.raises(InputError, match="The scale is"):
        read_venue(saved("x,y\n0,0"), scale)


@pytest.mark.parametrize("cell", ["nan", "inf", "-1e999", "1e12", "200000", "", "n/a", "3 yards"])
def test_a_bad_coordinate_is_refused_by_line(saved, cell):
    with pytest.raises(InputError, match=r"file\.csv, line 4: "):
        read_venue(saved(f"section,row,seat,x,y\nA,1,1,0,0\n\nA,1,2,1,{cell}\nA,1,3,2,0"))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("section,row,seat,x\nA,1,1,0\nA,1,2,1", 'line 1: no column is headed "y"'),
        ("section,row,seat,x,y", "no seats"),
        ("section,row,seat,x,y\nA,1,1,0,5,1,5", "line 2: it has more cells"),
        ("booking,size\nB1,2\nB2,1\nB3,1\nB4,1", "a list of bookings"),
    ],
)
def test_what_is_no_seat_table_is_refused(saved, text, message):
    with pytest.raises(InputError, match=message):
        read_venue(saved(text))


def test_height_under_y_gives_way_to_z(saved):
    lines = (f"{row},{seat},{seat / 2},{row * 0.1},{row * 0.85}" for row in (1, 2) for seat in (1, 2))
    venue, notes = read_venue(saved("\n".join(["row,seat,x,y,z", *lines])))
    assert points(venue) == pytest.approx([0.5 + 0.85j, 1 + 0.85j, 0.5 + 1.7j, 1 + 1.7j])
    assert '"y" looks like the height' in notes[0]


def test_height_under_z_is_ignored(saved):
    venue, notes = read_venue(saved("row,x,y,z\nA,0,0,0\nA,0.5,0,0\nB,0,0.9,0.3\nB,0.5,0.9,0.3"))
    assert (points(venue)[-1], notes) == (0.5 + 0.9j, ('Columns ignored: "z".',))


def test_letter_case_makes_no_other_section_or_row_unless_seats_would_clash(saved):
    venue = read_venue(saved("section,row,seat,x,y\nPit,b,1,0,0\nPIT,B,2,0.5,0\n pit,b,3,1,0")).venue
    assert ([section.name for section in venue.sections], labels(venue)) == (["Pit"], [["1", "2", "3"]])
    venue = read_venue(saved("row,seat,x,y\nA,1,0,0\nA,2,0.5,0\na,1,0,9\na,2,0.5,9")).venue
    assert [row.label for row in venue.rows()] == ["A", "a"]


def test_labels_survive_under_any_heading_and_name_their_rows(saved):
    venue, notes = read_venue(saved("Paikka,x,y\nK7,0,0\nK8,0.5,0\nL7,0,0.9\nL8,0.5,0.9"))
    assert ([row.label for row in venue.rows()], labels(venue)) == (["K", "L"], [["K7", "K8"], ["L7", "L8"]])
    assert '"Paikka" was read as: Seat' in notes[0]


@pytest.mark.parametrize(
    "text",
    ["type,x,y\nchair,0,0\nchair,0.5,0\nPiano,3,3", "seat,x,y\n1,0,0\n2,0.5,0\nPiano,3,3"],
)
def test_a_piano_is_no_seat(saved, text):
    venue = read_venue(saved(text)).venue
    assert (venue.seat_count(), [(each.text, each.x) for each in venue.landmarks]) == (2, [("Piano", 3)])


def test_a_json_list_of_seats_is_a_seat_table(saved):
    seats = [{"row": "A", "number": n, "position": {"x": n / 2, "y": 1}, "accessible": n == 1} for n in (1, 2)]
    venue = read_venue(saved(json.dumps({"seats": seats}), "seats.json")).venue
    assert [(seat.label, seat.x, seat.kind) for seat in venue.seats()] == [
        ("1", 0.5, "wheelchair"),
        ("2", 1, "ordinary"),
    ]


def test_a_list_of_bookings_is_no_venue(saved):
    assert not holds_venue(saved("booking,size\nB1,2\nB2,1\nB3,1\nB4,1"))


def test_a_repeated_line_is_one_seat_and_a_repeated_label_is_reported(saved):
    venue, notes = read_venue(saved("row,seat,x,y\nA,1,0,0\nA,1,0,0\nA,2,0.5,0\nA,2,1,0"))
    assert labels(venue) == [["1", "2", "2"]]
    assert "Line 3 repeats a seat" in notes[0]
    assert "row A, seat 2" in notes[1]


def test_doors_and_aisle_points_are_no_seats_but_an_aisle_seat_is(saved):
    venue = read_venue(saved("Feature,X,Y\nseat,0,0\nseat,0.5,0\naisle,1,0\ndoor,3,3\nplant,4,4")).venue
    assert (points(venue), [(each.kind, each.x) for each in venue.landmarks]) == ([0, 0.5], [("door", 3), ("text", 4)])
    assert read_venue(saved("seat,type,x,y\n1,window,0,0\n2,aisle,0.5,0")).venue.seat_count() == 2


@pytest.mark.parametrize("turn", [0, 0.4, math.pi / 2, 2.5])
@pytest.mark.parametrize("curved", [False, True])
def test_rows_are_found_among_bare_points_and_run_on_across_aisles(saved, turn, curved):
    def place(row, seat):
        return cmath.rect(9 + row * 0.9, seat * 0.5 / (9 + row * 0.9)) if curved else complex(seat * 0.5, row * 0.9)

    rows = [[place(row, seat) * cmath.rect(1, turn) for seat in range(14) if seat not in (4, 5)] for row in range(5)]
    mixed = sorted((point for row in rows for point in row), key=lambda point: math.sin(1e3 * point.real + point.imag))
    venue = read_venue(saved("x,y\n" + "\n".join(f"{each.real!r},{each.imag!r}" for each in mixed))).venue
    found = [[complex(seat.x, seat.y) for seat in row.seats] for row in venue.rows()]
    assert len(found) == 5
    assert all(row in rows or row[::-1] in rows for row in found)


def test_points_as_far_apart_both_ways_make_level_rows(saved):
    venue = read_venue(saved("x,y\n" + "\n".join(f"{x},{y}" for x in range(6) for y in range(5)))).venue
    assert points(venue) == [complex(x, y) for y in range(5) for x in range(6)]


@pytest.mark.parametrize("write", [csv_bytes, lambda lines: xlsx_bytes(lines, "Seats")])
def test_an_exported_table_reads_back(saved, write):
    venue = joined(grid("Wco o$", "rx ooo"), grid("oo"), round_table(6), levels=["", "Balcony", "Terrace"])
    back = read_venue(saved(write(seat_table(venue)))).venue
    assert seat_table(back) == seat_table(venue)
    assert [seat.kind for seat in back.seats()][:2] == [SeatKind.WHEELCHAIR, SeatKind.COMPANION]
    assert back.level_names() == ("", "Balcony", "Terrace")
    assert back.sections[2].rows[0].table.width == pytest.approx(1.4)
    assert [category.name for category in back.categories] == ["Dear"]
