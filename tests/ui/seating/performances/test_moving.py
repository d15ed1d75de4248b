from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from seatdesk.files import load_project
from seatdesk.model.plan.promises import with_seats_as_promises
from seatdesk.model.series import performances
from tests.halls import project_of, rows_of
from tests.ui.driving import LEFT, answering, choose, field, keys, pick, pixel, press
from tests.ui.seating.performances.reading import FRI, SAT, SUN, click_line, lines, plans

HALL = rows_of(6)
EMPTY = project_of(HALL, gap=1)
FULL = project_of(HALL, [6], {"B1": range(1, 7)}, gap=1)


def test_a_promised_party_moves_to_the_seats_picked_in_one_step(window, open_run):
    document = open_run(with_seats_as_promises(project_of(HALL, [2], {"B1": [1, 2]})), FULL, EMPTY)
    before = document.project
    window.seating_mode.selection.choose([0])

    def pick_seats(dialog):
        assert field(dialog, "Move to").currentText() == SUN
        pick(field(dialog, "Move to"), f"{SAT} (no room)")
        assert "Party 1 would go on the waiting list there" in field(dialog, "Warning").text()
        pick(field(dialog, "Move to"), SUN)
        QTest.mouseClick(dialog.canvas, LEFT, pos=pixel(dialog.canvas, 2.5))
        assert lines(field(dialog, "Seats offered")) == [["Party 1, party of 2", "Row 1, 1-2", "Row 1, 5-6"]]
        assert document.project is before
        press(dialog, "Move")

    with answering("Cancel", pick_seats):
        choose(window, "Move to another performance…")
        choose(window, "Move to another performance…")
    assert (document.project.event, document.project.bookings, plans(document)[2]) == ("Fri", (), {"B1": (5, 6)})
    assert performances(document.project)[2].bookings[0].promise.seats == (5, 6)
    document.history.undo()
    assert document.project == before


def test_several_move_together_and_are_packed_if_they_must_be(window, open_run):
    document = open_run(project_of(HALL, [2, 3]), EMPTY)
    window.seating_mode.selection.choose([0, 1])
    with answering("Move"):
        press(window, "Move to another performance…")
    assert sorted(map(len, plans(document)[1].values())) == [2, 3]
    assert not any(each.promise for each in performances(document.project)[1].bookings)


def test_a_party_left_out_is_shown_where_it_fits(window, open_run):
    document = open_run(project_of(HALL, [6, 2], {"B1": range(1, 7)}), FULL, EMPTY)
    window.seating_mode.selection.choose([1])
    room = field(window, "Performances with room")
    assert lines(room) == [[SUN]]
    with answering("Move"):
        click_line(room, 0)
    assert list(plans(document)[2]) == ["B2"]


def test_a_party_that_cannot_be_sold_seats_is_taken_to_another_performance(window, open_run, tmp_path):
    document = open_run(FULL, project_of(HALL, [5]), EMPTY)  # Saturday's room is kept for its booking
    document.save(tmp_path / "run.seatdesk")
    press(window, "Sell")
    QTest.keyClicks(field(window, "Name"), "Okafor")
    QTest.keyClicks(field(window, "People"), "3")
    room = field(window, "Performances with room")
    assert lines(room) == [[SUN]]
    click_line(room, 0)
    keys(Qt.Key.Key_Return)
    assert [(each.name, each.size) for each in load_project(document.path, "10 Jan").bookings] == [("Okafor", 3)]


def test_solving_all_shows_first_who_would_change_performance(qtbot, window, open_run):
    document = open_run(project_of(HALL, [{"size": 6, "must_seat": True}, 3], gap=1), project_of(HALL, [6]), EMPTY)
    window.seating_mode.selection.choose([1])

    def tick_sunday(dialog):
        field(dialog, "Performances that would do").item(2).setCheckState(Qt.CheckState.Checked)
        press(dialog, "OK")

    press(window, "Where they sit")
    with answering(tick_sunday):
        pick(field(window, "Would come to"), "Some…")
    before = document.project
    assert before.bookings[1].would_do == (1, 3)

    def read_and_accept(dialog):
        qtbot.waitUntil(lambda: dialog.solved is not None, timeout=30_000)
        assert field(dialog, "Summary").text() == "15 of 15 people seated in 3 performances · Everyone has a seat"
        assert [line[:4] for line in lines(field(dialog, "Changes"))] == [["Party 2, party of 3", FRI, "No seats", SUN]]
        assert document.project is before
        press(dialog, "Use this plan")

    with answering(lambda dialog: dialog.reject(), read_and_accept):
        choose(window, "Solve all performances…")
        choose(window, "Solve all performances…")
    assert [list(each) for each in plans(document)] == [["B1"], ["B1"], ["B2"]]
    document.history.undo()
    assert document.project == before


def test_solving_all_names_a_promised_party_that_would_move(qtbot, window, open_run):
    open_run(EMPTY, with_seats_as_promises(project_of(HALL, [2, 2], {"B1": [1, 2], "B2": [3, 4]}, gap=1)))

    def read(dialog):
        qtbot.waitUntil(lambda: dialog.solved is not None, timeout=30_000)
        assert "1 party would leave its promised seats" in field(dialog, "What would change").text()
        assert [line[:3] for line in lines(field(dialog, "Changes"))] == [["Party 2, party of 2", SAT, "Row 1, 3-4"]]
        press(dialog, "Cancel")

    with answering(read):
        choose(window, "Solve all performances…")
    assert not window.document.modified
