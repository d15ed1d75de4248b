import pytest
from msgspec.structs import replace

from seatdesk.files.bookings.reading import with_list
from seatdesk.model import Booking, InputError
from seatdesk.model.venue import Category
from tests.booking_files import read_bookings
from tests.files.workbooks import xlsx
from tests.halls import grid, project_of


def sizes(path):
    return {each.ref: each.size for each in read_bookings(path).bookings}


def test_every_field_is_read(saved):
    path = saved(
        "Reference,Name,Guests,E-mail,Phone,Notes,Wheelchair places,Section,Category,Aisle seat?,Must be seated\n"
        'R1,Chess club,4,a@example.org,555 0100,"late,\nsorry",1,hall,Dear,Yes,x\n'
        "R2,,two,,,,no,any,,no,\n"
    )
    assert read_bookings(path, grid("oo")).bookings[0].section == "Hall"
    venue = replace(grid("$o", name="hall"), categories=(Category(name="Dear", colour="#aa0000"),))
    assert read_bookings(path, venue).bookings == (
        Booking(
            ref="R1",
            name="Chess club",
            size=4,
            contact="a@example.org, 555 0100",
            notes="late, sorry",
            wheelchairs=1,
            section="hall",
            category="Dear",
            aisle=True,
            must_seat=True,
        ),
        Booking(ref="R2", size=2),
    )


def test_orders_are_dropped_by_status_and_the_report_says_which(saved):
    path = saved("Order code,Order total,Status,Tickets\nA,30,Paid,2\nB,9,CANCELLED,1\nC,9,pending,3\nD,9,expired,1")
    assert sizes(path) == {"A": 2, "C": 3}
    assert read_bookings(path).notes == (
        'Dropped line 3 (B): status "CANCELLED".',
        'Dropped line 5 (D): status "expired".',
        'Columns ignored: "Order total".',
    )


def test_a_line_a_ticket_is_counted_without_its_add_ons(saved):
    path = saved(
        "Bestellnummer;Produkt;Status;Vorname;Name;Zusatzprodukt zu Position\n"
        "A;Karte;bezahlt;;;\nA;Karte;bezahlt;Gruppe;Eins;\nA;Sekt;bezahlt;;;1\nB;Karte;storniert;;;\n"
        "C;Karte;offen;;;\nC;Parkplatz;offen;;;\n"
    )
    assert read_bookings(path).bookings == (
        Booking(ref="A", name="Gruppe Eins", surname="Eins", size=2),
        Booking(ref="C", size=1),
    )


def test_attendees_add_up_by_order_and_a_group_number_is_no_size(saved):
    path = saved(
        "Order #,First Name,Last Name,Quantity,Group,Attendee Status\n"
        "1,Party,A,1,9,Attending\n2,Party,B,1,,Not Attending\n1,Guest,A,1,9,Checked In\n"
    )
    assert read_bookings(path).bookings == (
        Booking(ref="1", name="Party A", surname="A", size=2, guests=("Party A", "Guest A")),
    )


@pytest.mark.parametrize(
    ("text", "right"),
    [
        ("Order,Ticket type,Qty\nA,Adult,2\nA,Child,2\nB,Adult,1\nB,Child,0", {"A": 4, "B": 1}),
        ("Order,Ticket no,Party size\nA,1,2\nA,2,2\nB,3,1", {"A": 2, "B": 1}),
        ("Name,Adults,Children\nParty 1,2,1\nParty 2,1,", {"B1": 3, "B2": 1}),
        ("Name,Party\nParty 1,Party of 4", {"B1": 4}),
        ("Your name,How many seats do you need?\nParty 1,3 Guests", {"B1": 3}),
        ("Ref,Seats,Tickets\nA,C1 C2,2", {"A": 2}),
        ("Ref,Size,Cancelled?\nA,2,yes\nB,3,no\nC,1,", {"B": 3, "C": 1}),
        ("Ref,Size,Attending\nA,2,yes\nB,3,no", {"A": 2}),
        ("Ref,Name,Size\nB1,Party 1,2\n,Party 2,3", {"B1": 2, "B2": 3}),
        ("Ref,Name,Size\nB1,Total,2\nB2,Sum,3", {"B1": 2, "B2": 3}),
        ("Ref,Name,Size\nSUM,Duo,3\nB1,Choir,2", {"SUM": 3, "B1": 2}),
        ("Name,Size\nChoir,4\nSum,2\nBand,1\nTotal,7", {"B1": 4, "B2": 2, "B3": 1}),
        ("Name,Size\nChoir,4\nSubtotal,4\nBand,1\nDuo,2\nSubtotal,3\nTotal,7", {"B1": 4, "B2": 1, "B3": 2}),
        ("Chess club\t4\nChoir\t2", {"B1": 4, "B2": 2}),
    ],
)
def test_sizes_are_found(saved, text, right):
    assert sizes(saved(text)) == right


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("booking,name,size\nB1,a,2\n\nB2,b,0", "line 4: a party of 0"),
        ("booking,name,size\nB1,a,-2", 'line 2: "-2" is not an exact number'),
        ("booking,name,size\nB1,a,1001", "line 2: a party of 1001"),
        ("booking,name,size\nB1,a,1.000", 'line 2: "1.000" is not an exact number'),
        ("booking,name,size\nB1,a,", "line 2: the party size is missing"),
        ("Your name,Guests\na,2 Guests\nb,5+ Guests", r'line 3: "5\+ Guests" is not an exact number'),
        ("booking,name\nB1,a\nB2,b", "no column is known to hold the party size.*--column size=HEADING"),
        ("booking,name,size\nB1,a,1\nB2,b,2\nB1,c,1", 'the reference "B1" is on several lines.*whole-size=size'),
        ("booking,size,status\nB1,2,paid\nB2,2,maybe", 'line 3: .* the status "maybe"'),
        ("booking,size,wheelchairs\nB1,2,3", "line 2: there are 3 wheelchair places"),
        ("booking,size,aisle\nB1,2,perhaps", 'line 2: "perhaps" is neither yes nor no'),
        ("Order,Product\nA,Seat\n,Seat", "line 3: the ticket has no reference"),
        ("booking,name,size\n", "no bookings"),
        (" \n", "the file is empty"),
        (b"PK\x03\x04 cut short", "damaged"),
        (bytes(range(256)), "damaged"),
        ("<html><table>", "web page"),
        (xlsx({day: [["Ref", "Size"], ["A", 2]] for day in ("Fri", "Sun")}), 'several sheets: "Fri", "Sun"'),
    ],
    ids=lambda value: value[:40] if isinstance(value, str) else "bytes",
)
def test_what_is_wrong_or_unclear_is_refused_by_file_line_and_cause(saved, text, message):
    with pytest.raises(InputError, match=rf"file\.csv.*{message}"):
        read_bookings(saved(text))


def test_a_missing_file_is_named(tmp_path):
    with pytest.raises(InputError, match=r"gone\.csv: there is no such file"):
        read_bookings(tmp_path / "gone.csv")


def test_a_category_that_is_no_seat_category_binds_nobody(saved):
    (booking,) = read_bookings(saved("ref,size,category\nA,2,Adult"), grid("oo")).bookings
    assert booking.category == ""


def test_a_section_that_the_venue_lacks_is_reported(saved):
    assert 'no section "Gods"' in read_bookings(saved("ref,size,section\nA,2,Gods"), grid("oo")).notes[0]


@pytest.mark.parametrize("cell", ["some", "51"])
def test_a_shape_that_cannot_be_is_refused_by_line(saved, cell):
    with pytest.raises(InputError, match=rf'line 3.*"{cell}" is not a whole number up to 50'):
        read_bookings(saved(f"booking,size,Max rows\nB1,20,2\nB2,30,{cell}\n"))


def test_a_newer_list_changes_a_shape_only_if_it_has_the_column(saved):
    project = project_of(grid("oo"), [{"size": 20, "rows": 3, "width": 5}])
    booking = with_list(project, saved("booking,size,Max rows\nB1,20,4\n"))[0].bookings[0]
    assert (booking.rows, booking.width) == (4, 5)
