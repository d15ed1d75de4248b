import itertools

import pytest
from msgspec.structs import replace

from seatdesk.files.bookings.reading import with_list
from seatdesk.files.tables.answers import Answers
from seatdesk.model import InputError, Project, Row, Seat, SeatKind, Section, Venue
from seatdesk.model.hall.geometry import geometry_of
from seatdesk.model.project import validate
from seatdesk.model.venue import Category, TableTop


def house(sections):
    """Sections by name or (level, name), of rows by label, of seat labels between spaces. "W1" is a bay."""
    ids, rows, made = itertools.count(1), itertools.count(1), []

    def seat(section, row, label, x, y):
        kind = SeatKind.WHEELCHAIR if label == "W1" else SeatKind.ORDINARY
        number = next(ids)
        return Seat(id=number, label=label, x=x / 2, y=y, kind=kind, external_id=f"tx{number}")

    for key, labels_by_row in sections.items():
        level, name = key if isinstance(key, tuple) else ("", key)
        built = []
        for row, labels in labels_by_row.items():
            y = next(rows)
            seats = tuple(seat(name, row, label, x, y) for x, label in enumerate(labels.split()))
            table = TableTop(x=0, y=y, width=1, depth=1) if name == "Terrace" else None
            built.append(Row(id=y, label=row, seats=seats, table=table))
        made.append(Section(id=len(made) + 1, name=name, level=level, rows=tuple(built)))
    return Venue(sections=tuple(made), categories=(Category(name="Premium", colour="#ff0000"),))


TWELVE = " ".join(map(str, range(1, 13)))
HOUSE = house(
    {
        "Stalls": {"J": TWELVE, "K": TWELVE, "A": "W1 1 2 3", "3": TWELVE, "4": "1 2", "M": "7 5 3 1 2 4 6 8"},
        ("First floor", "Dress Circle"): {"A": "1 2 3", "P": "1 3 5 7", "Q": "11 12 14 15", "12": "A B C D"},
        "Terrace": {"4": "1 2 3 4"},
        "101": {"X": "1 2 3", "Box 2": "1 2", "Y": "Y1 Y2 Y3", "17": "17-1 17-2 17-3"},
    }
)


@pytest.fixture
def read(saved):
    def read(text, project=None, **answers):
        project, notes = with_list(project or Project(venue=HOUSE), saved(text), Answers(**answers))
        validate(project)
        return project, "\n".join(notes)

    return read


def labels(project, ids):
    geometry = geometry_of(project.venue)
    return " ".join("{1}/{2}".format(*geometry.label(geometry.index_of[seat])) for seat in ids)


def seated(project):
    return {each.booking: labels(project, each.seats) for each in project.plan}


@pytest.mark.parametrize(
    ("text", "seats"),
    [
        ("Stalls, Row J, Seat 1", "J/1"),
        ("STALLS - row j - seat 01", "J/1"),
        ("Stalls J 12", "J/12"),
        ("Stalls-J-12", "J/12"),
        ("Stalls/J/12", "J/12"),
        ("Stalls, 3, 12", "3/12"),
        ("Seat 12, Row J", "J/12"),
        ("A1 Stalls", "A/1"),
        ("J1 (aisle)", "J/1"),
        ("j-07", "J/7"),
        ("J1-J4", "J/1 J/2 J/3 J/4"),
        ("J1-4", "J/1 J/2 J/3 J/4"),
        ("J1 – J3", "J/1 J/2 J/3"),
        ("J 1 to 3", "J/1 J/2 J/3"),
        ("J3-J1", "J/1 J/2 J/3"),
        ("J1, J2", "J/1 J/2"),
        ("J1 J2", "J/1 J/2"),
        ("J1, 2 & 5", "J/1 J/2 J/5"),
        ("J 1, K 1", "J/1 K/1"),
        ("J11-12; K1", "J/11 J/12 K/1"),
        ("Row J: 1, 2, 3", "J/1 J/2 J/3"),
        ("Reihe 3 Platz 5-6", "3/5 3/6"),
        ("Reihe 3, Plätze 5 und 6", "3/5 3/6"),
        ("3-5", "3/5"),
        ("Table 4 seat 2", "4/2"),
        ("M1-M5", "M/5 M/3 M/1"),
        ("M1-M4", "M/3 M/1 M/2 M/4"),
        ("P1-7", "P/1 P/3 P/5 P/7"),
        ("Q12-15", "Q/12 Q/14 Q/15"),
        ("12B", "12/B"),
        ("12A-12C", "12/A 12/B 12/C"),
        ("Row 12, Seats b-d", "12/B 12/C 12/D"),
        ("Row 12, A, B", "12/A 12/B"),
        ("First floor, Dress Circle, Row A, Seat 2", "A/2"),
        ("Circle A2", "A/2"),
        ("Stalls, Row A, W1, 1; Dress Circle, Row A, 3", "A/W1 A/1 A/3"),
        ("101, Row X, 1-2", "X/1 X/2"),
        ("Section 101 Row X Seat 3", "X/3"),
        ("101-X-3", "X/3"),
        ("101, Row Box 2, 1-2", "Box 2/1 Box 2/2"),
        ("Y1-Y3", "Y/Y1 Y/Y2 Y/Y3"),
        ("Row Y, Y1 to Y2", "Y/Y1 Y/Y2"),
        ("Row 17, 17-1 to 17-3", "17/17-1 17/17-2 17/17-3"),
        ("17-2", "17/17-2"),
        ("tx2", "J/2"),
    ],
)
def test_seats_are_read_from_one_text_and_give_the_size(read, text, seats):
    project, _notes = read(f'ref,name,seat\nR1,Choir,"{text}"')
    assert seated(project) == {"R1": seats}
    assert project.bookings[0].is_promised(project.plan[0].seats)
    assert project.bookings[0].size == len(project.plan[0].seats)
    assert not project.plan[0].pinned


@pytest.mark.parametrize(
    ("text", "seats"),
    [
        ("ref,section,row,seat\nR1,stalls,a,01\nR1,Stalls,A,2", "A/1 A/2"),
        ("ref,level,row,seat\nR1,First floor,A,1", "A/1"),
        ("ref,level,row,seat\nR1,Gold,J,1", "J/1"),
        ("ref,area,block,row,seat\nR1,First floor,Dress Circle,Row A,Seat 1", "A/1"),
        ("ref,seat\nR1,Row J Seat 1\nR1,Row K Seat 2\nR1,Row J Seat 03", "J/1 J/3 K/2"),
        ("ref,row,seat\nR1,J,J4", "J/4"),
        ("ref,row,seat\nR1,Y,2", "Y/Y2"),
        ("ref,table,seat\nR1,4,2", "4/2"),
        ("ref,row,seat 1,seat 2\nR1,J,4,5", "J/4 J/5"),
        ('ref,row,seats\nR1,J,"5, 6"', "J/5 J/6"),
        ("ref,size,row,seats\nR1,1,J,5", "J/5"),
        ("ref,seats\nR1,J1-2", "J/1 J/2"),
        ("ref,seats,seat numbers\nR1,2,J1-2", "J/1 J/2"),
        ("ref,size,seats\nR1,5,M1-M5", "M/5 M/3 M/1 M/2 M/4"),
        ("ref,seat id\nR1,tx1\nR1,TX2", "J/1 J/2"),
        ("ref,seat id,row,seat\nR1,tx26,A,1", "A/1"),
        ('ref,seat id,seat name,seat zone,seat row,seat number\nR1,tx4,"Stalls, Row J, Seat 4",Stalls,J,4', "J/4"),
        ("ref,attendee,seats\nR1,Ann,J1-2\nR1,Bob,J1-2", "J/1 J/2"),
    ],
)
def test_seats_are_read_from_columns(read, text, seats):
    assert seated(read(text)[0]) == {"R1": seats}


def test_bare_numbers_under_seats_are_counts_unless_a_row_casts_doubt(read):
    assert read("ref,seats\nR1,3")[0].bookings[0].size == 3
    with pytest.raises(InputError, match="seat numbers or numbers of people"):
        read("ref,row,seats\nR1,J,3")
    assert seated(read("ref,row,seats\nR1,J,3", columns=[("seat", "seats")])[0]) == {"R1": "J/3"}


def test_labels_tell_apart_seats_with_one_id(read):
    row = HOUSE.sections[0].rows[0]
    row = replace(row, seats=tuple(replace(seat, external_id="same") for seat in row.seats))
    project = Project(venue=Venue(sections=(Section(id=1, name="Stalls", rows=(row,)),)))
    assert seated(read("ref,seat id,row,seat\nR1,same,J,2", project)[0]) == {"R1": "J/2"}


def test_every_seat_that_cannot_be_taken_is_kept_and_named(read):
    lines = [
        "ok,2,J1-2",
        "far,2,J12-13",
        "vague,1,A1",
        "twice,2,J2-3",
        "short,3,K1-2",
        "none,1,near the door",
        "ga,1,-",
    ]
    project, notes = read("\n".join(["ref,size,seat", *lines]))
    assert seated(project) == {"ok": "J/1 J/2"}
    promises = {each.ref: each.promise for each in project.bookings}
    assert labels(project, promises["far"].seats) == "J/12"
    assert [(each.row, each.label) for each in promises["far"].missing + promises["vague"].missing] == [
        ("J", "13"),
        ("A", "1"),
    ]
    assert labels(project, promises["twice"].seats) == "J/2 J/3"
    assert promises["none"] is promises["ga"] is None
    assert "Row J, 13 (far, line 3)" in notes
    assert "Row A, 1 may be in Stalls or Dress Circle (vague, line 4)" in notes
    assert "Stalls, row J, seat 2, to ok and twice (twice, line 5)" in notes
    assert "2 seats for 3 people (short, line 6)" in notes
    assert "near the door (none, line 7)" in notes


@pytest.mark.parametrize("text", ["Balcony J1", "J1-K4", "J1-J99999999", "5, 6", "Row J, Seat 77", "J1, K"])
def test_unclear_words_seat_nobody(read, text):
    project, _notes = read(f'ref,seat\nR1,K9\nR2,"{text}"')
    assert seated(project) == {"R1": "K/9"}
    assert project.bookings[1].promise.missing


def test_an_id_and_labels_that_disagree_are_not_chosen_between(read):
    project, notes = read("ref,seat id,row,seat\nR1,tx1,J,2")
    assert not project.plan
    assert 'but the id "tx1" is that of Stalls, row J, seat 1' in notes


def test_guesses_are_told(read):
    notes = read("ref,seat\nR1,Circle A1\nR2,M1-M5")[1]
    assert 'The list\'s "Circle" was taken as "Dress Circle".' in notes
    assert 'leave some numbers out: "M1-M5"' in notes
    project, notes = read("ref,seat\nR1,Stalls J1", Project(venue=house({"Hall": {"J": "1 2"}})))
    assert seated(project) == {"R1": "J/1"}
    assert '"Stalls" was taken as "Hall"' in notes


@pytest.mark.parametrize(("venue", "said"), [(HOUSE, "None of the list's seats"), (Venue(), "no venue yet")])
def test_seats_of_another_venue_are_not_promised(read, venue, said):
    project, notes = read("ref,seats\nR1,Gallery Z1-Z3\nR2,Gallery Z 4", Project(venue=venue))
    assert [(each.size, each.promise) for each in project.bookings] == [(3, None), (1, None)]
    assert said in notes


def test_ignored_seats_still_count_people(read):
    project, notes = read("ref,section,seats\nR1,Stalls,J1-J3\nR2,Stalls,Z9", ignore_seats=True)
    assert [(each.size, each.promise, each.section) for each in project.bookings] == [(3, None, ""), (1, None, "")]
    assert not project.plan
    assert "Z" not in notes


def test_a_section_or_price_band_beside_seats_is_no_limit(read):
    project, _notes = read("ref,size,section,price band,seat\nR1,1,Stalls,Premium,J1\nR2,1,,Premium,")
    assert [(each.section, each.category) for each in project.bookings] == [("", ""), ("", "Premium")]
    project, _notes = read("ref,allowed section,allowed category,seat\nR1,Stalls,Premium,J1")
    assert [(each.section, each.category) for each in project.bookings] == [("Stalls", "Premium")]


@pytest.mark.parametrize(("said", "places"), [("", 1), ("0", 0)])
def test_a_bay_gives_a_wheelchair_place_unless_the_list_says_otherwise(read, said, places):
    project, _notes = read(f'ref,wheelchairs,seats\nR1,{said},"Stalls Row A W1, 1"')
    assert (project.bookings[0].size, project.bookings[0].wheelchairs) == (2, places)
