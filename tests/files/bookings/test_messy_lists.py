"""Lists as ticketing systems, forms and volunteers write them. Each is read right, or a flag answers its question."""

import locale
import re
import shlex

import pytest

from seatdesk.cli import main
from seatdesk.files import load_project
from seatdesk.files.bookings.statuses import status_keeps
from seatdesk.files.bookings.ticket_types import needs_seat, people_count, wheelchairs_in
from seatdesk.model import InputError
from tests.booking_files import read_bookings
from tests.files.workbooks import ods, packed, styled, unpacked, xlsx


def parties(path, **answers):
    return " ".join(f"{each.name or each.ref}:{each.size}" for each in read_bookings(path, **answers).bookings)


def lines(text):
    return text.replace(" / ", "\n")


@pytest.mark.parametrize(
    ("text", "right"),
    [
        ("Booking ID,Name,Ticket Status,Void / K1,Fir,,No / K1,Fir,,No / K2,Yew,,Yes", "Fir:2"),
        ("order_id,item_state,name / 1,completed,Fir / 1,completed,Fir / 2,refunded,Yew", "Fir:2"),
        ("Ref,Name,Qty,Status,Payment / 1,Fir,2,Confirmed,Card / 2,Yew,3,Confirmed,Refunded", "Fir:2"),
        ("Ref,Name,Qty,Cancelled at / 1,Fir,2, / 2,Yew,3,2026-05-01 10:00", "Fir:2"),
        ("Name,Guests,Attending? / Fir,2,Will attend / Yew,2,Declines", "Fir:2"),
        (
            "Référence commande;Statut de la commande;Nom payeur;Tarif / 1;Validé;If;Plein / 2;Remboursé;Pin;Plein",
            "If:1",
        ),
        (
            "Name,Financial Status,Lineitem quantity,Lineitem name / #1,paid,2,Adult / #1,,1,Child"
            " / #2,refunded,1,Adult / #2,,1,Child",
            "#1:3",
        ),
        ("Name,Adults,Children,Seniors / Fir,1,1,2 / Yew,2,,1", "Fir:4 Yew:3"),
        ("Name,Adult tickets,Child tickets,Programmes / Fir,2,1,1 / Yew,2,0,4", "Fir:3 Yew:2"),
        ("Name,Standard,Concession,Total / Fir,2,1,3 / Yew,2,0,2", "Fir:3 Yew:2"),
        ("Name,Party size,Children / Fir,4,2 / Yew,2,0", "Fir:4 Yew:2"),
        ("Name,Anzahl Erwachsene,Anzahl Kinder / Fir,2,2 / Yew,2,0", "Fir:4 Yew:2"),
        ("Name,Plus one / Fir,yes / Yew,no", "Fir:2 Yew:1"),
        ('Name,Party size / Fir,"2 adults, 1 child" / Yew,2', "Fir:3 Yew:2"),
        ('Order,Ticket type,Qty / A,"Family (2 adults + 2 children)",1 / B,Adult,2 / B,Car park pass,1', "A:4 B:2"),
        ("ID,Name,Email / 1,Fir,fir@example.org / 2,Fir jr,FIR@example.org / 3,Yew,yew@example.org", "Fir:2 Yew:1"),
        ("Order,Name,Ticket type,Qty / A,Fir,Adult,2 / ,,Child,1 / B,Yew,Adult,1", "Fir:3 Yew:1"),
        ("Order,Name,Attendee name,Invoice address name / A,,,Fir / A,,,Fir", "Fir:2"),
        ("Ref,Order date,Size / C,21/09/2026 13:00,1 / B,12/09/2026 09:30,2 / A,02/09/2026 18:10,3", "A:3 B:2 C:1"),
        ("Ref,Booked on,Size / C,2 Oct 2026,1 / B,2 Oct 2026,2 / A,30. September 2026,3", "A:3 B:2 C:1"),
        ("Ref,Timestamp,Size / B,1/13/2026 1:05 PM,1 / A,1/13/2026 11:00 AM,2 / C,2/1/2026 9:00 AM,3", "A:2 B:1 C:3"),
        ("Order,Number of tickets,Ticket no,Seat number,Void / A,2,1,0,No / A,2,2,0,Yes / B,1,3,0,No", "A:1 B:1"),
        ('Ref,Items,Ticket status / A,"2 x Adult, 1 x Child",Unrefunded / B,1 x Adult,Refunded', "A:3"),
        ("Bestelnummer,Soort,Ongeldig / A,Volwassene,nee / A,Consumptiebon,nee / A,65+,nee / A,Gast,ja", "A:2"),
        ("N.º de pedido,Nom participant,Prénom participant,Nom payeur,Prénom payeur / 1,A,B,C,D / 1,E,F,C,D", "D C:2"),
        (
            "Start time,Completion time,Parent's name,Seats / 2026-12-02 08:10,,Fir,2 / 2026-12-01 08:10,,Yew,1",
            "Yew:1 Fir:2",
        ),
        ("No.,Name,Size,Priority / 1,Fir,2,2 / 2,Yew,1,1", "Fir:2 Yew:1"),
        ("Name,Size,Newsletter,Age,Price,Postcode / Fir,2,yes,7,5,101 / Yew,1,no,9,5,101", "Fir:2 Yew:1"),
    ],
    ids=lambda value: value[:50],
)
def test_an_ordinary_list_asks_nothing(saved, text, right):
    assert parties(saved(lines(text))) == right


@pytest.mark.parametrize(
    ("text", "outcomes"),
    [
        ("Ref,Size,Status / A,2,pending (confirmed) / B,1,approval pending", ["A:2 B:1", "A:2"]),
        ("Ref,Size,Status / A,2,paid / B,1,Partially refunded", ["A:2 B:1", "A:2"]),
        ("Ref,Size,Notes / A,2,aisle please / B,1,CANCELLED by phone", ["A:2 B:1", "A:2"]),
        ("Name,Size / Choir,2 / Cancelled Plans Club,1", ["Choir:2 Cancelled Plans Club:1", "Choir:2"]),
        ("Ref,Size,Attending / A,2,yes / B,1,", ["A:2 B:1", "A:2"]),
        ("Ref,Tickets,Infants / A,2,2 / B,1,", ["A:4 B:1", "A:2 B:1", "A:2 B:1"]),
        ("Ref,Size / A,2 / A,2", ["A:4", "A:2"]),
        (
            "Name,Ticket type,Tx / Fir,Adult,7A / Ash,Adult,7A / Yew,Adult,9B",
            ["Fir:2 Yew:1", *["Fir:1 Ash:1 Yew:1"] * 2],
        ),
        ("Order,Ticket type,Qty / A,Family ticket,1 / B,Adult,2", ["A:1 B:2", "A:4 B:2"]),
        ("Order,Product,Seat / A,Ticket,J1 / A,Interval platter,", ["A:2", "A:1"]),
        ("Ref,Size / A,2 / B,5+", ["A:2"]),
    ],
    ids=lambda value: value[:50] if isinstance(value, str) else "",
)
def test_each_flag_that_a_question_names_answers_it(saved, tmp_path, capsys, text, outcomes):
    command = ["solve", "sample:small-hall", "--bookings", str(saved(lines(text))), "--time-limit=0"]
    assert main(command) == 2
    found = []
    for flag in re.findall(r'--[a-z]+ (?:"[^"]*"|[^\s.]+)', capsys.readouterr().err):
        (tmp_path / "seats.csv").write_text("row,seat,x,y\nJ,1,0,0\nJ,2,0.5,0")
        command[1] = str(tmp_path / "seats.csv")
        assert main([*command, *shlex.split(flag), "-o", str(tmp_path / "out.seatdesk")]) == 0
        found.append(
            " ".join(f"{it.name or it.ref}:{it.size}" for it in load_project(tmp_path / "out.seatdesk").bookings)
        )
    assert found == outcomes


def test_a_column_of_yes_and_no_or_of_a_few_dates_is_asked_about(saved):
    path = saved("Ref,Size,Zrušeno,When\nA,2,no,1 May 2027\nB,1,yes,1 May 2027\nC,3,no,2 May 2027")
    with pytest.raises(InputError, match=r"Zrušeno.*yes and no"):
        read_bookings(path)
    with pytest.raises(InputError, match=r"When.*a few dates"):
        read_bookings(path, drop=["yes"])
    assert parties(path, drop=["yes"], keep=["1 May 2027"]) == "A:2"


def test_a_flag_that_matches_nothing_is_refused(saved, capsys):
    command = ["solve", "sample:small-hall", "--bookings", str(saved("ref,size\nA,2"))]
    assert (main([*command, "--drop", "void"]), main([*command, "--column", "size=Heads"])) == (2, 2)
    assert "--drop void matches nothing" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("keeps", "values"),
    [
        (
            True,
            "Paid (in part)|Not paid|not yet checked in|Bezahlt|Payée|Voltooid|Confirmada",
        ),
        (
            False,
            "Cancelled - refund sent|Will not attend|Can't make it|Komme nicht|Annulée|Terugbetaald|Anulado|Rimborsato",
        ),
        (None, "Refund requested|Teilweise erstattet|Cancelled, reinstated|Not confirmed|No response|Maybe|xyz|n"),
    ],
)
def test_statuses_in_other_words(keeps, values):
    assert {value: status_keeps("status", value) for value in values.split("|")} == dict.fromkeys(
        values.split("|"), keeps
    )


@pytest.mark.parametrize(
    ("cell", "people"),
    [
        *[
            ("2 adults and 1 child", 3),
            ("2 Erw. + 2 Kinder", 4),
            ("2A 1C", 3),
            ("2+1", 3),
            ("3 (2 adults, 1 child)", 3),
        ],
        *[("2 x Adult, 1 x Parking", 2), ("Adult x2; Child x1", 3), ("two adults", 2)],
        *[("2-3", None), ("2 or 3", None), ("5+", None), ("2 adults, 1 baby", None), ("4 (2 children)", None)],
        *[("2 adults +", None), ("2,5", None), ("1/2", None), ("about 4", None), ("2?", None)],
    ],
)
def test_sizes_in_words(cell, people):
    assert people_count(cell) == people


def test_what_needs_a_seat_or_a_bay():
    types = ["Ticket + programme", "Wine tasting ticket", "Adult with meal", "Glass of wine", "Parking ticket"]
    assert list(map(needs_seat, types)) == [True, True, True, False, False]
    needs = ["Wheelchair user", "2 wheelchairs", "No wheelchair", "Wheelchair companion", "Wheelchair, can transfer"]
    assert list(map(wheelchairs_in, needs)) == [1, 2, 0, 0, 0]


def test_needs_bands_and_guests_are_kept(saved):
    path = saved(
        "Order,Buyer,Attendee name,Price band,Access needs\n"
        "A,Fir,Guest 1,Front,Wheelchair user\nA,Fir,Guest 2,Front,\nB,Yew,Yew,Rear,Hearing loop"
    )
    (first, second), notes = read_bookings(path)
    assert (first.name, first.guests, first.wheelchairs) == ("Fir", ("Guest 1", "Guest 2"), 1)
    assert (second.guests, second.wheelchairs, second.notes) == ((), 0, "Price band: Rear; Access needs: Hearing loop")
    assert any('--column "category=Price band"' in note for note in notes)
    assert read_bookings(path, columns=[("category", "price band")]).bookings[1].category == "Rear"


def test_dates_that_read_in_two_ways_are_reported(saved):
    notes = read_bookings(saved("Ref,Order date,Size\nA,02/03/2026,1\nB,01/04/2026,1\nC,03/02/2026,1")).notes
    assert any("two ways" in note for note in notes)


def test_merged_cells_multiply_nobody(saved):
    def merge(sheet, _workbook):
        sheet.merge_range(1, 0, 3, 0, "Fir")
        sheet.merge_range(1, 1, 3, 1, 3)
        sheet.merge_range(4, 0, 5, 0, "Yew")

    rows = [["Name", "Size", "Notes"], ["", "", "adult"], ["", "", "adult"], ["", "", "child"], ["", 2], ["", 1]]
    assert parties(saved(styled(rows, merge))) == "Fir:3 Yew:3"


def test_a_line_that_is_struck_through_is_asked_about(saved):
    def strike(sheet, workbook):
        sheet.write(2, 0, "B", workbook.add_format({"font_strikeout": True}))

    path = saved(styled([["Ref", "Size"], ["A", 2], ["B", 3]], strike))
    with pytest.raises(InputError, match=r"line 3: it is struck through.*--drop struck"):
        read_bookings(path)
    assert (parties(path, drop=["struck"]), parties(path, keep=["struck"])) == ("A:2", "A:2 B:3")


def test_a_hidden_line_of_an_ods_workbook_is_reported(saved):
    members = unpacked(ods({"List": [["Ref", "Size"], ["A", 2], ["B", 3]]}))
    before, row, after = members["content.xml"].rpartition(b"<table:table-row>")
    members["content.xml"] = before + row.replace(b">", b' table:visibility="filter">') + after
    path = saved(packed(members))
    assert "hidden in the workbook were read too: 3" in read_bookings(path).notes[0]
    assert parties(path, drop=["hidden"]) == "A:2"


def test_of_a_pretix_workbook_the_tickets_are_read_and_a_list_of_orders_has_a_warning(saved):
    orders = [["Order code", "Status", "Name", "Positions"], ["A", "paid", "Fir", 2], ["B", "paid", "Yew", 1]]
    tickets = [
        ["Event name", "Order code", "Status", "Order date", "Date", "Start date", "Product", "Add-on to position ID"],
        ["Gala", "A", "paid", "2026-12-01", "Gala", "2027-01-08 19:00:00", "Ticket", ""],
        ["Gala", "A", "paid", "2026-12-01", "Gala", "2027-01-08 19:00:00", "Canapés", 1],
        ["Gala", "B", "paid", "2026-12-02", "Gala", "2027-01-09 19:00:00", "Ticket", ""],
    ]
    path = saved(xlsx({"Orders": orders, "Order positions": tickets}))
    assert parties(path, performance="2027-01-08") == "A:1"
    assert any('"Order positions" instead' in note for note in read_bookings(path, sheet="orders").notes)


@pytest.mark.parametrize(("encoding", "language"), [("cp1254", "C"), ("UTF-8", "tr_TR.UTF-8")])
def test_an_old_encoding_is_guessed_from_the_systems_code_page_or_language(saved, monkeypatch, encoding, language):
    monkeypatch.setattr(locale, "getencoding", lambda: encoding)
    monkeypatch.setenv("LANGUAGE", language)
    assert parties(saved("name,size\nŞenlik,2\nDağcılık,3".encode("cp1254"))) == "Şenlik:2 Dağcılık:3"
