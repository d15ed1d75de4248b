"""Whoever gets a place, by whatever route, is among those to be told until staff say otherwise."""

from msgspec.structs import replace
from PySide6.QtCore import Qt

from seatdesk.export import export
from seatdesk.export.letter_wording import finished_text
from seatdesk.export.move_lists import move_lists, moves_summary
from seatdesk.export.options import ExportOptions, Part
from seatdesk.files.bookings.seats.merging import SeatMerge
from seatdesk.model.letter_texts import LetterTexts
from seatdesk.model.plan import edits
from seatdesk.model.plan.arrivals import check_in, take_back
from seatdesk.model.plan.forgetting import forgotten
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.model.plan.promises import mark_told, untold
from seatdesk.model.plan.proposal import Proposal
from seatdesk.model.plan.relocation import moves_to_tell
from seatdesk.model.promise import Promise
from seatdesk.model.series import switched
from seatdesk.seating import Options, solve
from seatdesk.seating.waiting.reasons import reasons_left_out
from seatdesk.seating.waiting.waiting_list import seat_offered
from seatdesk.ui.news import passed_over
from seatdesk.ui.seating.moves.telling import TellingDialog
from tests.halls import project_of, rows_of
from tests.ui.driving import answering, choose, field, press
from tests.ui.seating.performances.reading import SAT, SUN

HALL = rows_of(7)
DRAFT = project_of(HALL, [2, 2, 4], {"B1": [1, 2]}, gap=1)
"""There is room for B2, or else for B3, which booked later and would fill the house."""
SOLD = mark_told(DRAFT, ["B1"])
SOLD = edits.change_booking(SOLD, "B2", replace(SOLD.bookings[1], contact="01632 960123"))


def after_losing(project, ref, seats):
    return mark_told(edits.unseat(mark_told(edits.seat(project, ref, seats), [ref]), [ref]), [ref])


def in_turn(project):
    return seat_offered(project, Options().arrangement)


def letters(project, texts=None):
    return [finished_text(project, move, texts or project.letters) for move in moves_to_tell(project)]


def test_a_party_seated_from_the_waiting_list_is_listed_with_its_number_until_it_is_marked(window):
    window.document.open(SOLD)
    press(window, "Seat those who fit now")
    assert "still to be told: Party 2" in window.pane.notice.text.text()
    assert window.seating_mode.telling.isVisible()
    choose(window, "Parties to be told…")
    dialog = window.findChild(TellingDialog)
    model = field(dialog, "Moves").model()
    cells = [model.index(0, at).data(Qt.ItemDataRole.DisplayRole) for at in range(model.columnCount())]
    assert model.rowCount() == 1 and {"Party 2", "01632 960123", "Waiting list", "Gets seats"} <= set(cells)
    press(dialog, "Mark all as told")
    assert not window.seating_mode.telling.isVisible() and window.document.project.bookings[1].promise


def test_it_gets_a_letter_and_a_line_and_no_solve_takes_its_seats():
    seated = in_turn(SOLD)
    (letter,) = letters(seated)
    assert "we have found a place" in letter and "another performance" not in letter
    assert [(each.title, len(each.lines)) for each in move_lists(occupancy_of(seated))] == [
        ("Parties that get a place", 1)
    ]
    solved = solve(seated, Options(time_limit=5)).project
    assert set(solved.plan) == set(seated.plan) and untold(solved) == [1]


def test_the_summary_does_not_count_a_newcomer_among_those_who_keep_a_place():
    summary = moves_summary(edits.seat(edits.seat(in_turn(SOLD), "B2", [6, 7]), "B1", [2, 3]))
    assert summary.startswith("The party keeps a place.")
    assert summary.endswith("1 party comes from the waiting list or another performance.")


def test_a_draft_has_nobody_to_tell():
    seated = in_turn(DRAFT)
    assert len(seated.plan) == 2 and untold(seated) == [] and not seated.bookings[1].promise


def test_a_party_told_of_its_loss_is_to_be_told_again_even_if_it_gets_the_same_seats():
    lost = after_losing(SOLD, "B2", [4, 5])
    again = edits.seat(lost, "B2", [4, 5])
    assert (untold(lost), untold(again), untold(mark_told(again, ["B2"]))) == ([], [1], [])
    assert Proposal(again, lost).breaks_a_promise and not Proposal(lost, again).breaks_a_promise
    merged = SeatMerge(again, {}).promised(again.bookings[1], Promise(seats=(4, 5)), resized=False)
    assert untold(replace(again, bookings=(again.bookings[0], merged, again.bookings[2]))) == [1]


def test_the_news_outlasts_other_edits_and_ends_at_the_door():
    seated = in_turn(SOLD)
    smaller = edits.change_booking(seated, "B2", replace(seated.bookings[1], size=1))
    arrived = check_in(seated, 1, 2)
    assert untold(smaller) == untold(forgotten(seated)) == untold(take_back(arrived, 1, seated.bookings[1])) == [1]
    assert untold(arrived) == untold(edits.unseat(seated, ["B2"])) == []


def test_the_reason_remembers_that_the_party_had_a_promise():
    full = mark_told(edits.seat(after_losing(SOLD, "B2", [4, 5]), "B3", [4, 5, 6, 7]), ["B3"])
    assert reasons_left_out(full)[1].endswith("It lost its promised seats when the seating changed, and has been told.")


def test_new_bookings_do_not_jump_the_waiting_list_unseen(window):
    window.document.open(SOLD)
    choose(window, "Seat the new bookings")
    assert [each.booking for each in window.document.project.plan] == ["B1", "B2"]
    assert "passes over Party 2" in passed_over(DRAFT, edits.seat(DRAFT, "B3", [4, 5, 6, 7]))
    assert passed_over(DRAFT, in_turn(DRAFT)) == ""


def test_a_waiting_party_moved_to_another_night_is_to_be_told_there(window, open_run, tmp_path):
    document = open_run(SOLD, project_of(HALL, gap=1))
    window.seating_mode.selection.choose([2])
    with answering("Move"):
        choose(window, "Move to another performance…")
    assert "It has yet to be told." in window.pane.notice.text.text()
    there = switched(document.project, document.project.others[0].performance_id)
    for project in (there, edits.unseat(there, ["B3"])):
        for texts in (LetterTexts(), LetterTexts(lost="Sorry.", found="Welcome.")):
            (letter,) = letters(project, texts)
            assert letter.count("moved to this performance from another") == 1
        export(project, tmp_path / "letters.pdf", ExportOptions(parts=(Part.MOVES, Part.LETTERS)))
        assert (tmp_path / "letters.pdf").read_bytes().startswith(b"%PDF")
        assert untold(mark_told(project, ["B3"])) == []


def test_every_other_performance_with_parties_to_tell_is_named(window, open_run):
    open_run(*[in_turn(SOLD)] * 3)
    choose(window, "Mark everyone as told")
    assert window.pane.notice.text.text().endswith(f"still have parties to tell: {SAT} (1) and {SUN} (1).")
