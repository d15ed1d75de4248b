from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QLabel

from seatdesk.model.plan import edits
from seatdesk.model.series import performances
from seatdesk.ui.importing.bookings import import_bookings, paste_bookings
from tests.files.workbooks import styled, xlsx
from tests.halls import project_of, rows_of
from tests.ui.driving import answering, field, open_tab, pick, press, type_into


def sizes(window):
    return {each.ref: each.size for each in window.document.project.bookings}


def says(dialog, text):
    QApplication.processEvents()
    return any(text in each.text() for each in dialog.findChildren(QLabel) if each.isVisible())


def shown(view):
    model = view.model()
    return [[model.index(row, at).data() for at in range(model.columnCount())] for row in range(model.rowCount())]


def run(window, path, answer):
    with answering(answer):
        return import_bookings(window, window.document, path)


def test_a_list_is_chosen_previewed_and_imported_in_one_undo_step(window, saved):
    def check(dialog):
        assert shown(field(dialog, "Bookings")) == [["A", "<b>Choir", "2"]]
        assert says(dialog, 'Dropped lines 3, 4 (B): status "refunded"')
        press(dialog, "Import")

    with answering(saved("ref,name,status\nA,<b>Choir,paid\nB,Band,refunded\nB,Band,refunded\nA,<b>Choir,paid"), check):
        assert import_bookings(window, window.document)
    assert sizes(window) == {"A": 2}
    window.document.history.undo()
    assert sizes(window) == {}


def test_an_unclear_number_is_typed_and_a_bad_line_left_out(window, saved):
    def mend(dialog):
        assert says(dialog, 'Line 3: "5+ Guests"')
        assert not dialog.import_button.isEnabled()
        type_into(field(dialog, "Right value"), 7)
        assert says(dialog, "Line 4: a party of 0")
        press(dialog, "Leave this line out")
        assert says(dialog, "Dropped line 4: left out by you")
        press(dialog, "Import")

    assert run(window, saved("Your name,Guests\nChoir,2 Guests\nBand,5+ Guests\nClub,0"), mend)
    assert sizes(window) == {"B1": 2, "B2": 7}


def test_sheet_performance_and_statuses_are_chosen(window, saved):
    header = ["Ref", "Size", "Status", "Show"]
    lines = [["A", 2, "maybe", "Fri"], ["B", 3, "paid", "Fri"], ["C", 1, "paid", "Sun"], ["D", 4, "expired", "Fri"]]

    def answer(dialog):
        pick(field(dialog, "Sheet"), "May")
        open_tab(dialog, "Adjust")
        pick(field(dialog, "To import"), "Only Fri (2)")
        assert says(dialog, 'the status "maybe"')
        pick(field(dialog, 'Status "maybe"'), "Drop (1)")
        pick(field(dialog, 'Status "expired"'), "Keep (1)")
        press(dialog, "Import")

    assert run(window, saved(xlsx({"April": [header, ["Z", 9, "paid", "Mon"]], "May": [header, *lines]})), answer)
    assert sizes(window) == {"B": 3, "D": 4}


def test_questions_about_columns_are_answered_once_for_files_with_the_same_headings(window, saved):
    def answer(dialog):
        assert says(dialog, 'What is in the column "Heads"?') and says(dialog, 'need seats? For example: "3".')
        open_tab(dialog, "Adjust")
        pick(field(dialog, "Column: Key"), "Reference")
        press(dialog, "People to seat")
        pick(field(dialog, "Column: Heads"), "People, counted once")
        pick(field(dialog, "Column: Bays"), "Wheelchairs")
        press(dialog, "Drop")
        press(dialog, "Import")

    def look(dialog):
        assert says(dialog, "Your answers for an earlier file") and says(dialog, 'Columns ignored: "Price".')
        press(dialog, "Import")

    header = "Key,Name,Heads,Bays,Status,Price\n"
    assert run(window, saved(header + "K,Choir,3,1,paid,9.50\nK,Choir,3,1,paid,9.50\nL,Band,3,0,held,1"), answer)
    assert [(each.ref, each.size, each.wheelchairs) for each in window.document.project.bookings] == [("K", 3, 1)]
    assert run(window, saved(header + "K,Choir,4,1,paid,9.50"), look)
    assert run(window, saved(header + "K,Choir,4,1,paid,9.50\nM,Club,2,0,Held,1"), look)
    assert sizes(window) == {"K": 4}


def test_a_hidden_line_can_be_dropped(window, saved):
    def answer(dialog):
        assert says(dialog, "hidden in the workbook were read too: 3. They can be dropped (under Adjust).")
        open_tab(dialog, "Adjust")
        pick(field(dialog, "Hidden lines"), "Drop (1)")
        press(dialog, "Import")

    book = styled(
        [["Ref", "Size"], ["A", 2], ["B", 3]], lambda sheet, _book: sheet.set_row(2, options={"hidden": True})
    )
    assert run(window, saved(book), answer)
    assert sizes(window) == {"A": 2}


def test_the_encoding_can_be_put_right(window, saved):
    def answer(dialog):
        assert says(dialog, "change the Encoding under Adjust") and not says(dialog, "UTF-8")
        open_tab(dialog, "Adjust")
        pick(field(dialog, "Encoding"), "Turkish")
        press(dialog, "Import")

    assert run(window, saved("name,size\nDağcılık,2".encode("cp1254")), answer)
    assert window.document.project.bookings[0].name == "Dağcılık"


def test_a_newer_list_shows_its_changes_and_leaves_the_others_seated(window, saved):
    window.document.open(project_of(rows_of(2, 2, 2), [2, 2, 2], {"B1": [1, 2], "B2": [3, 4], "B3": [5, 6]}))
    remarks = []
    window.document.remarked.connect(remarks.append)

    def check(dialog):
        assert shown(field(dialog, "Changes")) == [
            ["Cancelled", "B2", "Party 2", "Freed", "Party of 2"],
            ["Changed", "B3", "Party 3", "Too few", "Party size: 2 → 3"],
            ["Added", "B4", "", "", "Party of 1"],
        ]
        assert says(dialog, "1 booking will be cancelled. 1 party no longer fits its seats.")
        press(dialog, "Import")

    assert run(window, saved("ref,size\nB1,2\nB3,3\nB4,1"), check)
    assert [(each.booking, each.seats) for each in window.document.project.plan] == [("B1", (1, 2)), ("B3", (5, 6))]
    assert "now too many for the seats held" in remarks[0]


def test_a_list_can_be_added_instead(window, saved):
    window.document.open(project_of(rows_of(4), [2]))

    def answer(dialog):
        press(dialog, "Add to it, and cancel nobody")
        press(dialog, "Import")

    assert run(window, saved("ref,size\nX,3"), answer)
    assert sizes(window) == {"B1": 2, "X": 3}


def test_cancelling_or_a_bad_file_changes_nothing(window, saved):
    window.document.open(project := project_of(rows_of(4), [2]))
    assert not run(window, saved("ref,size\nX,3"), "Cancel")
    with answering("OK") as seen:
        assert not import_bookings(window, window.document, saved(b"PK\x03\x04", "list.xlsx"))
    assert "list.xlsx: the file is damaged" in seen[0]
    assert window.document.project == project


def test_pasted_lines_are_added_with_or_without_a_header(window):
    window.document.open(project_of(rows_of(4), [2]))
    with answering("Import", "Import"):
        assert paste_bookings(window, window.document, "Chess club, juniors\t4\n")
        assert paste_bookings(window, window.document, "Seats\tName\r\n3\tChoir\r\n")
    assert not paste_bookings(window, window.document, " ")
    found = [(each.ref, each.name, each.size) for each in window.document.project.bookings]
    assert found == [("B1", "Party 1", 2), ("B2", "Chess club, juniors", 4), ("B3", "Choir", 3)]


def test_the_preview_lists_seat_problems_and_can_ignore_the_seats(window, saved):
    window.document.edit("Venue", lambda _project: project_of(rows_of(4, 4)))

    def check(dialog):
        assert shown(field(dialog, "Bookings"))[0] == ["A", "Choir", "2", "Row 1, 1-2"]
        open_tab(dialog, "Seat problems")
        assert shown(field(dialog, "Seat problems")) == [["Unknown seat", "B", "Band", "Row 9, 1"]]
        assert says(dialog, "1 booking has a seat problem.")
        press(dialog, "Ignore the seats in this list")
        assert shown(field(dialog, "Bookings"))[0] == ["A", "Choir", "2"]
        assert not says(dialog, "seat problem")
        press(dialog, "Import")

    assert run(window, saved("ref,name,row,seat\nA,Choir,1,1-2\nB,Band,9,1"), check)
    assert (sizes(window), window.document.project.plan) == ({"A": 2, "B": 1}, ())


def test_changes_show_new_seats_and_who_gives_way(window, saved):
    project = project_of(rows_of(4, 4), [2, 1], {"B1": [1, 2], "B2": [5]})
    window.document.edit("Venue", lambda _project: project)

    def check(dialog):
        assert shown(field(dialog, "Changes")) == [
            ["Unseated", "B2", "Party 2", "Lost", "The list promises its seats to Party 1"],
            ["Changed", "B1", "Party 1", "New", "Row 1, 1-2 → Row 2, 1-2"],
        ]
        assert says(dialog, "1 party is taken off the chart.")
        press(dialog, "Import")

    assert run(window, saved("ref,row,seat\nB1,2,1-2\nB2,,"), check)
    assert [(each.booking, each.seats) for each in window.document.project.plan] == [("B1", (5, 6))]
    window.document.history.undo()
    assert window.document.project == project


def test_several_performances_ask_nothing_and_staff_can_change_where_each_goes(window, saved):
    def lists():
        return {each.event: [it.ref for it in each.bookings] for each in performances(window.document.project)}

    def redirect(dialog):
        open_tab(dialog, "Adjust")
        assert field(dialog, '"Late" goes to').currentText() == "A new performance"
        pick(field(dialog, '"Late" goes to'), "Sun")
        assert [line[:3] for line in shown(field(dialog, "Changes"))] == [
            ["Moved", "Fri", "B"],
            ["Added", "Sun", "C"],
        ]
        press(dialog, "Import")

    def together(dialog):
        open_tab(dialog, "Adjust")
        pick(field(dialog, "To import"), "All together")
        press(dialog, "Import")

    first = "ref,size,show\nA,2,Fri\nB,3,Sun"
    assert run(window, saved(first), "Import")
    assert lists() == {"Fri": ["A"], "Sun": ["B"]}
    assert run(window, saved("ref,size,show\nA,2,Fri\nB,3,Fri\nC,1,Late"), redirect)
    assert lists() == {"Fri": ["A", "B"], "Sun": ["C"]}
    window.document.history.undo()
    window.document.history.undo()
    assert run(window, saved(first), together)
    assert lists() == {"": ["A", "B"]}


def test_enter_neither_cancels_nor_answers_while_a_question_is_open(window, saved):
    def answer(dialog):
        for reply in ("People to seat", "Drop"):
            QTest.keyClick(dialog.focusWidget(), Qt.Key.Key_Return)
            assert says(dialog, "Answer the question") and not dialog.import_button.isEnabled()
            press(dialog, reply)
        QTest.keyClick(dialog.focusWidget(), Qt.Key.Key_Return)

    assert run(window, saved("Ref,Name,Heads,Status\nK,Choir,3,paid\nL,Band,2,held"), answer)
    assert sizes(window) == {"K": 3}


def test_a_start_beside_an_event_is_the_performance_and_rare_fields_share_a_column(window, saved):
    lines = [f"{ref},2,Lear,{day} Jan 2027 19:30," for ref, day in zip("ABCD", (15, 15, 16, 16), strict=True)]

    def check(dialog):
        assert shown(field(dialog, "Bookings"))[2:] == [
            ["C", "", "2", "Sat 16 Jan 2027, 19:30", ""],
            ["D", "", "2", "Sat 16 Jan 2027, 19:30", "Wheelchairs: 1"],
        ]
        press(dialog, "Import")

    assert run(window, saved("\n".join(["Ref,Size,Event,Start,Wheelchairs", *lines]) + "1"), check)
    assert [each.starts for each in performances(window.document.project)] == ["2027-01-15T19:30", "2027-01-16T19:30"]


def test_seat_problems_are_counted_by_booking_and_named_after_the_import(window, saved):
    window.document.edit("Venue", lambda _project: project_of(rows_of(4)))
    remarks = []
    window.document.remarked.connect(remarks.append)

    def check(dialog):
        open_tab(dialog, "Seat problems (1)")
        assert shown(field(dialog, "Seat problems")) == [["Unknown seat", "B", "Band", "Row 9, 1; Row 9, 2"]]
        press(dialog, "Import")

    assert run(window, saved("ref,name,row,seat\nA,Choir,1,1\nB,Band,9,1\nB,Band,9,2"), check)
    assert remarks[0].startswith("Bookings: 2 added. Seat problems: Band. The project is not saved yet")


def test_a_booking_cancelled_here_comes_back_only_when_ticked(window, saved):
    project = project_of(rows_of(6), [1, 1], {"B1": [1], "B2": [2]}, gap=1)
    window.document.open(edits.cancel(project, ["B2"]))

    def check(dialog):
        assert shown(field(dialog, "Changes"))[0][:2] == ["Stays cancelled", "B2"]
        assert says(dialog, "1 booking that was cancelled here stays cancelled.")
        ticks = field(dialog, "Bookings to bring back")
        ticks.setCurrentRow(0)
        QTest.keyClick(ticks, Qt.Key.Key_Space)
        assert shown(field(dialog, "Changes"))[-1][:4] == ["Added", "B2", "Party 2", "Break the rules"]
        assert says(dialog, "1 party gets seats that break the rules.")
        press(dialog, "Import")

    assert run(window, saved("ref,name,row,seat\nB1,Party 1,1,1\nB2,Party 2,1,2"), check)
    assert sizes(window) == {"B1": 1, "B2": 1}
