from msgspec.structs import replace
from PySide6.QtTest import QTest

from seatdesk.files import load_project
from seatdesk.files.samples import sample_path
from seatdesk.model import Booking, Placement, Project
from seatdesk.model.drafting.problems import problems
from seatdesk.model.drafting.table_grid import TableGrid, add_tables
from seatdesk.model.drafting.table_order import TableOrder
from seatdesk.model.plan import edits
from seatdesk.model.promise import Promise
from tests.ui.driving import LEFT, answering, choose, field, pick, press, type_into
from tests.ui.seating.reading import wait_for_solve


def fill_in(dialog, name, value):
    box = field(dialog, name)
    QTest.mouseClick(box, LEFT)
    box.selectAll()
    QTest.keyClicks(box, f"{value}\t")


def test_a_gala_is_drawn_in_a_few_actions_and_every_chair_is_taken(qtbot, planner):
    window, actions = planner.window, []

    def do(step, *arguments):
        actions.append(step)
        step(*arguments)

    def ask_for_tables(dialog):
        for name, value in (("Tables", 24), ("Chairs each", 10), ("Top table chairs", 8)):
            do(fill_in, dialog, name, value)
        assert dialog.summary.text() == "This adds 248 chairs."
        assert dialog.focusWidget().text() == "Add the tables"
        do(press, dialog, "Add the tables")

    do(planner.drop, "Stage", 0j)
    with answering(ask_for_tables):
        do(press, window, "Many tables…")
    do(press, window, "Go to seating")

    assert len(actions) == 7
    tables = [(row.label, len(row.seats)) for row in planner.project.venue.rows()]
    assert tables == [*((str(number), 10) for number in range(1, 25)), ("Top table", 8)]
    assert not problems(planner.project)
    bookings = [replace(each, category="") for each in load_project(sample_path("gala")).bookings]
    planner.document.edit("Book", lambda project: edits.with_bookings(project, bookings))
    press(window, "Solve")
    wait_for_solve(qtbot, window)
    taken = sorted(seat for each in planner.project.plan for seat in each.seats)
    assert taken == sorted(seat.id for seat in planner.project.venue.seats())


def test_enter_takes_the_number_being_typed_and_one_undo_removes_the_tables(planner):
    with answering(lambda dialog: type_into(field(dialog, "Tables"), 5)):
        choose(planner.window, "Many tables…")
    assert planner.project.venue.seat_count() == 40
    planner.document.history.undo()
    assert not planner.project.venue.sections


def test_renumbering_says_first_what_changes_and_for_whom(planner):
    project = add_tables(Project(), TableGrid(4, across=2, order=TableOrder.SNAKING), "")
    chair = (project.venue.sections[0].rows[2].seats[0].id,)
    guest = Booking(ref="A", name="Okafor", size=1, promise=Promise(seats=chair))
    planner.open(replace(project, bookings=(guest,), plan=(Placement(booking="A", seats=chair),)))
    before = planner.project

    def read(dialog):
        changes, seated, told = dialog.summary.text().split("\n\n")
        assert changes == "2 tables change their numbers: 3 becomes 4, 4 becomes 3."
        assert "Okafor" in seated
        assert "Okafor" in told
        pick(field(dialog, "Numbering"), "Snaking")
        assert dialog.summary.text() == "The tables are numbered in this order already."
        press(dialog, "Cancel")

    with answering(read):
        choose(planner.window, "Renumber tables…")
    assert planner.project is before
    with answering("Renumber"):
        choose(planner.window, "Renumber tables…")
    assert [row.label for row in planner.project.venue.rows() if row.seats[0].id in chair] == ["4"]
    assert planner.project.plan == before.plan


def test_a_top_table_from_the_palette_keeps_its_name_and_takes_no_number(planner):
    planner.open(Project())
    for shape, at in (("Top table", -6j), ("Round table", -3), ("Top table", 6j), ("Round table", 3)):
        planner.drop(shape, at)
    assert [row.label for row in planner.project.venue.rows()] == ["1", "2", "Top table", "Top table 2"]
