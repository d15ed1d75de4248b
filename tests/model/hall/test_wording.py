import pytest
from msgspec.structs import replace

from seatdesk.export.seat_cells import seats_cell
from seatdesk.model import FrontBack, InputError, Rules
from seatdesk.model.hall.geometry import geometry_of
from seatdesk.model.hall.wording import describe_numbers, describe_row, describe_rules, describe_seats, say_place
from seatdesk.model.plan.promises import seat_records
from seatdesk.model.sorting import natural_key
from seatdesk.model.units import Units, parse_length
from tests.halls import joined, round_table, rows_of


@pytest.mark.parametrize(
    ("labels", "words"),
    [
        ("8 7 6 5", "5-8"),
        ("5 3 1", "1, 3, 5"),
        ("3 1 2 4 9", "1-4, 9"),
        ("10 9", "9-10"),
        ("1-2 1-1 1-3 2-4", "1-1 to 1-3, 2-4"),
    ],
)
def test_seats_read_as_people_say_them(labels, words):
    assert describe_numbers(labels.split()) == words


@pytest.mark.parametrize("labels", ["1 2 10 11", "A B Z AA AB", "A1 A2 A10", "1 1a 2"])
def test_labels_sort_naturally(labels):
    backwards = labels.split()[::-1]
    assert sorted(backwards, key=natural_key) == labels.split()


@pytest.mark.parametrize(("text", "metres"), [("1.5", 1.5), ("1,5", 1.5), ("150cm", 1.5), (" 6 FT ", 1.8288)])
def test_lengths_read_in_any_unit(text, metres):
    assert parse_length(text) == pytest.approx(metres)


@pytest.mark.parametrize("text", ["", "far", "nan", "1.5 furlongs", "1.2.3"])
def test_what_is_no_length_is_refused(text):
    with pytest.raises(InputError, match="not a length"):
        parse_length(text)


def test_rules_read_as_a_sentence():
    assert describe_rules(Rules(gap=2, front_back=FrontBack.DIRECT, distance=1.8288), Units.FEET) == (
        "2 empty seats between parties; nobody directly in front or behind; 6 ft between parties in every direction"
    )


@pytest.mark.parametrize(
    ("seats", "words"),
    [
        ([4, 5, 6, 7], "Row 1, seats 5 to 8"),
        ([7, 1, 3, 5], "Row 1, seats 2, 4, 6 and 8"),
        ([0], "Row 1, seat 1"),
        ([0, 1, 2, 8, 9], "Row 1, seats 1 to 3; row 2, seats 1 and 2"),
        ([], ""),
    ],
)
def test_a_place_reads_as_a_clerk_says_it(seats, words):
    assert say_place(geometry_of(rows_of(8, 8)), seats) == words


@pytest.mark.parametrize(
    ("level", "section", "row", "words"),
    [
        ("Balcony", "Balcony", "F", "Balcony, row F"),
        ("Balcony", "Left", "F", "Balcony, Left, row F"),
        ("Balcony", "Balcony left", "Row F", "Balcony left, Row F"),
        ("Upper circle", "Circle left", "AAA", "Upper circle, left, row AAA"),
        ("Level 1", "Box 1", "Box 1", "Level 1, Box 1"),
        ("", "Stalls", "C", "Stalls, row C"),
    ],
)
def test_a_place_has_its_level_and_no_word_twice(level, section, row, words):
    venue = joined(rows_of(1), rows_of(1), levels=[level, "Roof"])
    first = replace(venue.sections[0], name=section, rows=(replace(venue.sections[0].rows[0], label=row),))
    assert say_place(geometry_of(replace(venue, sections=(first, venue.sections[1]))), [0]) == f"{words}, seat 1"


def test_a_table_is_not_called_a_row():
    assert say_place(geometry_of(round_table(6)), [0, 1]) == "Table 1, seats 1 and 2"


def test_lettered_seats_make_a_range_but_not_over_a_skipped_letter():
    assert describe_numbers("ABCDHJ") == "A-D, H, J"


def test_the_short_form_is_the_long_one_cut_short_and_exported_tables_keep_their_own():
    geometry = geometry_of(joined(rows_of(4, 4), rows_of(2)))
    seats = [0, 1, 2, 4, 8]
    assert say_place(geometry, seats) == "S1, row 1, seats 1 to 3; row 2, seat 1; S2, row 1, seat 1"
    assert describe_seats(geometry, seats) == "S1, row 1, 1-3; row 2, 1; S2, row 1, 1"
    assert describe_row(geometry, 1) == "S1, row 2"
    records = seat_records(geometry, [geometry.seats[seat].id for seat in seats])
    assert seats_cell(geometry, records) == "S1, Row 1, 1-3; Row 2, 1; S2, Row 1, 1"
