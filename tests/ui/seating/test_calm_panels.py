"""At 1366x768, what applies is in sight and the rest is not."""

from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QAbstractButton, QApplication, QScrollArea

from seatdesk.model.promise import Promise, SeatRecord
from seatdesk.ui.seating.bookings.table import BookingColumn
from seatdesk.ui.widgets.icons import icon
from tests.halls import project_of, rows_of
from tests.ui.driving import field, press, show_tab
from tests.ui.seating.reading import lines_of, wait_for_solve

PAIR = {"size": 2, "promise": Promise(seats=(1, 2))}
NOWHERE = {"size": 1, "promise": Promise(missing=(SeatRecord(label="4", row="Z"),))}


def buttons_in(part):
    QApplication.processEvents()
    return {each.text() for each in part.findChildren(QAbstractButton) if each.isVisible()}


def test_only_the_ways_of_solving_that_apply_are_shown(qtbot, window):
    def shown(project):
        window.document.open(project)
        return buttons_in(window.seating_mode.right) & {"Solve", "Seat the new bookings", "Make room"}

    assert shown(project_of(rows_of(4), [2])) == {"Solve"}
    assert shown(project_of(rows_of(4), [2, 2], {"B1": [2, 3]})) == {"Solve", "Make room"}
    assert shown(project_of(rows_of(4), [2, 2], {"B1": [1, 2]})) == {"Solve", "Make room", "Seat the new bookings"}
    shown(project_of(rows_of(4), [3, 2]))
    press(window, "Solve")
    wait_for_solve(qtbot, window)
    assert shown(window.document.project) == {"Solve"}


def test_what_is_folded_away_shows_once_it_is_set_and_no_tab_scrolls(window):
    window.document.open(project_of(rows_of(8), [2, {"size": 2, "aisle": True}], max_group=4))
    right = window.seating_mode.right
    assert field(window, "Largest party").value() == 4 and "More rules (1 set)" in buttons_in(right)
    window.seating_mode.selection.choose([0])
    assert "Where they sit" in buttons_in(right) and "Aisle" not in buttons_in(right)
    window.seating_mode.selection.choose([1])
    assert {"Where they sit (1 set)", "Aisle"} <= buttons_in(right)
    press(window, "Where they sit (1 set)")
    for tab in ("Rules", "Booking", "Options"):
        show_tab(window, tab)
        QApplication.processEvents()
        assert not any(each.verticalScrollBar().isVisible() for each in right.findChildren(QScrollArea))


def test_the_list_never_scrolls_sideways_and_a_wider_one_has_more_columns(window):
    window.document.open(project_of(rows_of(8), [2] * 60))
    view = window.seating_mode.bookings.view
    for width, last in ((400, BookingColumn.SEATS), (600, BookingColumn.REF), (400, BookingColumn.SEATS)):
        window.seating_mode.left.parent().parent().setSizes([width, 1066 - width, 300])
        QApplication.processEvents()
        assert max(each for each in BookingColumn if not view.isColumnHidden(each)) is last
        assert view.horizontalHeader().length() <= view.viewport().width()


def test_names_get_the_width_that_seats_do_not_need(window):
    window.document.open(project_of(rows_of(8), [2]))
    QApplication.processEvents()
    view = window.seating_mode.bookings.view
    assert view.columnWidth(BookingColumn.NAME) > view.columnWidth(BookingColumn.SEATS)
    assert view.columnWidth(BookingColumn.SEATS) >= view.sizeHintForColumn(BookingColumn.SEATS)


def test_icons_are_light_on_a_selected_line():
    image = icon("star").pixmap(32, QIcon.Mode.Selected).toImage()
    assert image.pixelColor(image.rect().center()).name() == "#ffffff"


def test_tickets_that_were_never_good_are_not_called_lost_seats(window):
    window.document.open(project_of(rows_of(8), [PAIR, PAIR, NOWHERE], {"B1": [1, 2]}))
    QApplication.processEvents()
    assert window.seating_mode.offer.text.text() == (
        "1 party has tickets for seats not found in the venue. 1 party's seats were sold twice."
    )
    assert lines_of(window.seating_mode.attention.list) == [
        "Party 2\nSold twice: Row 1, seats 1 and 2. There is room elsewhere.",
        "Party 3\nNot found in the venue: Row Z, seat 4. There is room elsewhere.",
    ]
    assert window.minimumSizeHint().height() <= 680  # however many lines the bar has
