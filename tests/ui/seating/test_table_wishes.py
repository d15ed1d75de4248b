from PySide6.QtTest import QTest

from tests.halls import project_of, rows_of
from tests.seating.test_tables import gala, tables
from tests.ui.driving import LEFT, field, press, type_into
from tests.ui.seating.reading import cell, wait_for_solve


def select(window, line):
    view = window.seating_mode.bookings.view
    QTest.mouseClick(view.viewport(), LEFT, pos=cell(view, line, 0))


def test_a_party_of_fourteen_is_spread_over_tables_in_one_click(qtbot, window):
    window.document.open(project_of(gala(2, 2), [14, 4]))
    press(window, "Spread all large parties over tables")
    press(window, "Solve")
    wait_for_solve(qtbot, window)
    assert sorted(tables(window.document.project, 0).values()) == [7, 7]


def test_wishes_are_typed_met_and_listed_if_they_cannot_be(qtbot, window):
    window.document.open(project_of(gala(2, 2), [4, 3, 8, 2]))
    select(window, 0)
    press(window, "Where they sit")
    type_into(field(window, "Same table as"), "b2; B3")
    type_into(field(window, "Not at table of"), "B4")
    type_into(field(window, "Not at table of"), "B4; Nobody")
    booking = window.document.project.bookings[0]
    assert (booking.same_table, booking.other_table) == (("B2", "B3"), ("B4",))
    press(window, "Solve")
    wait_for_solve(qtbot, window)
    project = window.document.project
    assert tables(project, 0).keys() == tables(project, 1).keys() != tables(project, 3).keys()
    listed = window.seating_mode.attention.list
    assert [listed.item(at).text() for at in range(listed.count())] == [
        "Party 1 and Party 3 cannot be at the same table: no table has 12 chairs."
    ]


def test_a_hall_of_rows_has_no_table_fields(window):
    window.document.open(project_of(rows_of(8), [2]))
    select(window, 0)
    press(window, "Where they sit")
    shown = [each.accessibleName() for each in window.findChildren(type(field(window, "Near"))) if each.isVisible()]
    assert "Near" in shown
    assert "Same table as" not in shown
