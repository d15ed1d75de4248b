import csv
import io

import pytest
from hypothesis import given
from hypothesis import strategies as st
from msgspec.structs import replace
from python_calamine import CalamineWorkbook

from seatdesk.cli import main
from seatdesk.export import ExportOptions, export
from seatdesk.export.letter_wording import Outcome, finished_text, placeholders, standard_text, text_faults
from seatdesk.export.move_lists import moves_summary
from seatdesk.files.project_file import save_project
from seatdesk.model import InputError, Placement, Rules
from seatdesk.model.errors import MAX_LETTER_LENGTH
from seatdesk.model.letter_texts import LetterTexts
from seatdesk.model.plan import edits
from seatdesk.model.plan.promises import mark_told
from seatdesk.model.plan.relocation import relocations
from seatdesk.model.promise import Promise, SeatRecord
from tests.export.moved import promised, reseated
from tests.export.reading import printed
from tests.halls import grid, joined, project_of, rows_of

GONE = SeatRecord(label="7", row="Z", section="Hall", id=1, external_id="shop-77", point=(0, 5))
UNKNOWN = SeatRecord(label="99", row="Q")


def table(tmp_path, project, name, **options):
    export(project, tmp_path / "table.csv", ExportOptions(table=name, **options))
    return list(csv.DictReader(io.StringIO((tmp_path / "table.csv").read_text("utf-8-sig"))))


def finished(text, move=0, project=None):
    project = project or reseated()
    return finished_text(project, relocations(project)[move], LetterTexts(moved=text))


def with_old_seats(*missing):
    party = {"size": len(missing), "promise": Promise(missing=missing)}
    return project_of(rows_of(6), [party], {"B1": range(1, len(missing) + 1)})


def test_the_list_of_moves_says_who_moves_who_pays_less_and_who_has_no_seat(tmp_path):
    (page,) = printed(tmp_path, reseated(), parts=["moves"])
    assert "1 of 4 parties loses its place. 1 stays where it is." in page
    assert "4 B4 Lost 2 0987 654 Row 2, 4-5" in page
    assert "2 B2 Shift 3 0123 456, shift@example.org Row 2, 1-3 Row 2, 2-4 0.5 m" in page
    assert "Row 1, 3-4 Row 3, 7-8 2.7 m CHEAPER: no category instead of Dear" in page
    assert "Stay" not in page and "B5" not in page


def test_an_email_address_is_not_broken_in_a_crowded_list(tmp_path):
    email, words = "a.rather.long.address@box-office.example.org", "many words " * 12
    project = reseated()
    bookings = tuple(replace(each, contact=f"{email}, {words}", name=words) for each in project.bookings)
    assert " ".join(printed(tmp_path, replace(project, bookings=bookings), parts=["moves"])).count(email) == 3


def test_each_customer_gets_a_page_that_tells_of_nobody_else(tmp_path):
    shift, down, lost = printed(tmp_path, reseated(), parts=["letters"])
    assert "Dear Shift," in shift and "your booking B2 for Gala on 1 May" in shift
    assert "Your old seats Row 2, seats 1 to 3 Your new seats Row 2, seats 2 to 4" in shift
    assert "Old seats" in shift and "New seats" in shift and "category" not in shift
    assert "in a cheaper category" in down
    assert "can no longer offer you" in lost and "Your new seats None" in lost and "New seats" not in lost
    assert not any(word in shift for word in ("Down", "Lost", "Stay", "seated", "Page", "{"))


def test_a_long_text_flows_on_and_the_next_letter_starts_a_page(tmp_path):
    text = "\n".join(f"Line {number}." for number in range(60))
    pages = printed(tmp_path, replace(reseated(), letters=LetterTexts(moved=text)), parts=["letters"])
    assert len(pages) == 5 and all(line in pages[0] + pages[1] for line in text.splitlines())
    assert "Your new seats" in pages[1] and "Booking B2 · page 2 of 2" in pages[1] and pages[2].startswith("Gala")


def test_a_letter_from_a_plan_that_breaks_the_rules_is_marked(tmp_path):
    _breaches, *letters = printed(tmp_path, replace(reseated(), rules=Rules(distance=5)), parts=["letters"])
    assert ["do not send this letter" in page for page in letters] == [True] * 3


def test_a_move_to_another_level_shows_both(tmp_path):
    venue = joined(rows_of(4), rows_of(4), rows_of(4), levels=["Floor", "Circle", "Gallery"])
    moves, letter = printed(tmp_path, project_of(venue, [promised(1)], {"B1": [5]}), parts=["moves", "letters"])
    assert "On another level" in moves
    assert letter.count("Floor") == letter.count("Circle") == 3 and "Gallery" not in letter


def test_old_seats_that_are_gone_are_on_the_map_if_their_position_is_known(tmp_path):
    (gone,), (unknown,) = (printed(tmp_path, with_old_seats(it), parts=["letters"]) for it in (GONE, UNKNOWN))
    assert "Row Z, seat 7" in gone and "Old seats" in gone and "not on the chart" not in gone
    assert "Row Q, seat 99" in unknown and "The old seats are not on the chart." in unknown


def test_no_names_holds_everywhere(tmp_path):
    pages = printed(tmp_path, reseated(), parts=["moves", "letters"], names=False)
    tables = [table(tmp_path, reseated(), name, names=False) for name in ("moves", "letters", "bookings")]
    assert "Dear customer," in pages[1]
    assert not any(word in str([pages, tables]) for word in ("Shift", "Down", "example.org", "0987"))


def test_every_placeholder_is_filled_in_any_letter_case():
    assert "{" not in finished(" ".join(f"{{{key}}}" for key in placeholders()))
    assert finished("{Name}, { new_seats }, {people}, {date}") == "Shift, Row 2, seats 2 to 4, 3 people, 1 May"


@given(st.text("{}ab.0![]:% ", min_size=1).filter(str.strip))
def test_what_is_no_placeholder_stays_as_typed_and_is_pointed_out(text):
    assert finished(text) == text.rstrip()
    marked = {at for fault in text_faults(reseated(), Outcome.MOVED, text) for at in range(fault.start, fault.end)}
    assert marked >= {at for at, letter in enumerate(text) if letter in "{}"}


def test_a_name_is_not_read_as_a_placeholder():
    project = project_of(rows_of(4), [promised(1, name="{reference}")], {"B1": [3]})
    assert finished("Dear {name}", project=project) == "Dear {reference}"


def test_a_cheaper_category_is_told_whatever_the_text():
    sentence = "Please note that your new seats are in a cheaper category: no category instead of Dear."
    assert finished("Hello", 1) == f"Hello\n\n{sentence}"
    assert finished("A\n\n{category change}\n\nB", 1) == f"A\n\n{sentence}\n\nB"
    assert finished("A\n\n{category change}\n\nB", 0) == "A\n\nB"


@pytest.mark.parametrize("outcome", Outcome)
def test_the_standard_texts_leave_no_blanks(outcome):
    unnamed = replace(reseated(), event="", date="")
    for project in (reseated(), unnamed):
        assert not list(text_faults(project, outcome, standard_text(project, outcome)))
    assert "left blank" in next(text_faults(unnamed, outcome, "On {date}")).message


def test_a_text_has_a_limit():
    with pytest.raises(InputError, match="at most 20,000"):
        LetterTexts(lost="x" * (MAX_LETTER_LENGTH + 1))


def test_the_table_of_moves_has_only_the_seats_that_change(tmp_path):
    lines = table(tmp_path, reseated(), "moves")
    assert [(it["booking"], it["old_seat_guid"], it["new_seat_guid"], it["metres"]) for it in lines] == [
        ("B2", "seat-9", "seat-12", "0.5"),
        ("B3", "seat-3", "seat-23", "2.69"),
        ("B3", "seat-4", "seat-24", "2.69"),
        ("B4", "seat-12", "", ""),
        ("B4", "seat-13", "", ""),
    ]
    assert ",".join(lines[1].values()) == "B3,Down,Hall,1,3,seat-3,Dear,Hall,3,7,seat-23,,2.69"
    assert {it["seat_guid"] for it in table(tmp_path, reseated(), "seats")} >= {it["old_seat_guid"] for it in lines}


def test_a_seat_that_is_gone_keeps_its_id_though_another_has_its_number(tmp_path):
    lines = table(tmp_path, with_old_seats(GONE, UNKNOWN), "moves")
    assert {it["old_seat"]: it["old_seat_guid"] for it in lines} == {"7": "shop-77", "99": ""}
    assert [it["new_seat_guid"] for it in lines] == ["seat-1", "seat-2"]


def test_a_bay_is_exchanged_for_a_bay_and_a_party_that_grew_gains_a_line(tmp_path):
    project = project_of(grid("Wco", "ocW"), [promised(1, 2, wheelchairs=1, size=3)], {"B1": [4, 5, 6]})
    lines = table(tmp_path, project, "moves")
    assert [(it["old_seat"], it["new_seat"]) for it in lines] == [("1", "3"), ("2", "1"), ("", "2")]


def test_the_mail_merge_has_each_customer_with_the_finished_letter(tmp_path):
    shift, down, lost = table(tmp_path, reseated(), "letters")
    assert (shift["email"], shift["size"], shift["new_seats"]) == ("shift@example.org", "3", "Row 2, 2-4")
    assert (down["outcome"], down["category_change"]) == ("moved", "cheaper") and "cheaper" in down["letter"]
    assert (lost["outcome"], lost["email"], lost["old_seats"], lost["new_seats"]) == ("lost", "", "Row 2, 4-5", "")
    assert shift["letter"].startswith("Dear Shift,\n\nWe")


@pytest.mark.parametrize("name", ["moves", "letters"])
def test_a_name_stays_text(tmp_path, name):
    project = project_of(rows_of(4), [promised(1, name="=1+1")], {"B1": [3]})
    assert table(tmp_path, project, name)[0]["name"] == "'=1+1"
    export(project, tmp_path / "table.xlsx", ExportOptions(table=name))
    assert CalamineWorkbook.from_path(tmp_path / "table.xlsx").get_sheet_by_index(0).to_python()[1][1] == "=1+1"


def test_the_table_of_bookings_has_promised_seats_and_guests(tmp_path):
    line = table(tmp_path, reseated(), "bookings")[1]
    assert list(line.items())[-4:-2] == [("promised_seats", "Row 2, 1-3"), ("guest_names", "Ann Shift; Bo Shift")]


@pytest.mark.parametrize("part", ["bookings", "door", "rows", "unseated"])
def test_the_lists_show_a_promise_only_where_it_is_not_kept(tmp_path, part):
    (page,) = printed(tmp_path, reseated(), parts=[part])
    assert "Was promised" in page and ("Row 2, 4-5" if part == "unseated" else "Row 1, 3-4") in page
    assert "Was promised" not in printed(tmp_path, mark_told(reseated(), ["B2", "B3", "B4"]), parts=[part])[0]


def test_a_second_round_has_only_what_is_new(tmp_path):
    told = mark_told(reseated(), ["B2", "B3", "B4"])
    again = replace(told, plan=(Placement(booking="B1", seats=(7, 8)), *told.plan[1:]))
    assert [it["booking"] for it in table(tmp_path, again, "letters")] == ["B1"]


@pytest.mark.parametrize("parts", [["moves"], ["letters"], ["moves", "letters"]])
def test_a_page_says_so_if_nobody_has_moved(tmp_path, parts):
    (page,) = printed(tmp_path, mark_told(reseated(), ["B2", "B3", "B4"]), parts=parts)
    assert "every party has the seats that it was promised" in page


@pytest.mark.parametrize(
    ("name", "flags"), [("a.pdf", ["--parts", "chart,letters"]), ("a.csv", ["--table", "letters"])]
)
def test_the_command_tells_of_no_moves_and_of_faults_in_the_text(tmp_path, capsys, name, flags):
    cases = {
        "no party has been promised seats": project_of(rows_of(4), [1]),
        "{nmae} is not a placeholder": replace(reseated(), letters=LetterTexts(lost="Dear {nmae}")),
    }
    for message, project in cases.items():
        save_project(project, tmp_path / "a.seatdesk")
        assert main(["export", str(tmp_path / "a.seatdesk"), "-o", str(tmp_path / name), *flags]) == 0
        assert message in capsys.readouterr().err


def test_the_summary_counts_moves_to_a_cheaper_and_to_a_higher_category():
    project = edits.seat(reseated(), "B2", [5, 6, 7])
    assert moves_summary(project).endswith("1 goes to a cheaper category. 1 goes to a higher category.")
