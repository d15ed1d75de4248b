"""What happens where two features meet."""

import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QWheelEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractSpinBox, QApplication, QComboBox, QLabel, QScrollArea

from seatdesk.files.project_file import save_project
from seatdesk.ui.lock import Lock
from seatdesk.ui.widgets.parts import Tile
from tests.halls import project_of, rows_of
from tests.ui.driving import LEFT, MODES, NO_KEYS, answering, choose, drag, field, keys, pixel, press, type_into

CTRL = Qt.KeyboardModifier.ControlModifier


@pytest.fixture
def seated(window):
    window.document.open(project_of(rows_of(8, 8), [2, 2], {"B1": [1, 2]}))
    QApplication.processEvents()
    return window


def control(key):
    QTest.keyClick(QApplication.focusWidget(), getattr(Qt.Key, f"Key_{key}"), CTRL)


def test_the_wheel_changes_no_box_in_any_mode(seated):
    boxes = [*seated.findChildren(QComboBox), *seated.findChildren(QAbstractSpinBox)]
    assert len(boxes) > 40
    for box in boxes:
        for turn in (120, -120):
            at, phase = QPointF(5, 5), Qt.ScrollPhase.NoScrollPhase
            event = QWheelEvent(at, at, QPoint(), QPoint(0, turn), Qt.MouseButton.NoButton, NO_KEYS, phase, False)
            before = box.currentText() if isinstance(box, QComboBox) else box.text()
            QApplication.sendEvent(box, event)
            assert before == (box.currentText() if isinstance(box, QComboBox) else box.text())


@pytest.mark.parametrize(
    ("name", "text"), [("Empty seats between", 2), ("Event", "Gala"), ("Name of a new booking", "X")]
)
def test_undo_reaches_the_project_from_the_box_that_changed_it(seated, name, text):
    before = seated.document.project
    type_into(field(seated, name), text)
    assert seated.document.project != before
    control("Z")
    assert seated.document.project == before


def test_undo_stays_in_a_box_that_is_half_typed(seated):
    type_into(field(seated, "Event"), "Gala")
    keys(" night")
    control("Z")
    assert "night" not in field(seated, "Event").text()
    assert seated.document.project.event == "Gala"


def test_undoing_a_sale_by_keyboard_says_so(seated, tmp_path):
    seated.document.save(tmp_path / "event.seatdesk")
    press(seated, "Sell")
    QApplication.processEvents()
    keys("3", Qt.Key.Key_Return)
    assert len(seated.document.project.bookings) == 3
    control("Z")
    assert len(seated.document.project.bookings) == 2
    assert seated.pane.notice.text.text().startswith('"Sell" is undone')


def test_a_read_only_project_refuses_before_the_work_and_keeps_what_was_typed(window, tmp_path):
    save_project(project_of(rows_of(8), [2]), path := tmp_path / "event.seatdesk")
    elsewhere = Lock(path)
    window.files.open(path)
    with answering():
        for command in ("Solve", "Import bookings…", "Import a venue…", "Paste bookings", "Restore an earlier copy…"):
            window.pane.notice.hide()
            choose(window, command)
            assert window.pane.notice.isVisible() and "read-only" in window.pane.notice.text.text()
            assert not window.seating_mode.solver.running
    type_into(field(window, "Name of a new booking"), "Rowers")
    assert field(window, "Name of a new booking").text() == "Rowers"
    elsewhere.release()


def test_a_venue_imported_while_drawing_comes_into_view(window, tmp_path):
    seats = "".join(f"A,{n},{500 + n / 2},300\n" for n in range(1, 7))
    (tmp_path / "seats.csv").write_text("row,seat,x,y\n" + seats)
    window.canvas.pan_by(5000)
    with answering(tmp_path / "seats.csv", "Import"):
        press(window, "Import a venue…")
    assert window.canvas.exposed.contains(window.canvas.chart.bounds)


def test_a_drag_cut_short_by_another_mode_does_not_spoil_the_next(window):
    tile, canvas = field(window, "Block"), window.canvas
    QTest.mousePress(tile, LEFT)
    QTest.mouseMove(tile, QPoint(300, 200))
    choose(window, "Seating")
    choose(window, "Venue")
    drag(tile, tile.rect().center(), canvas, canvas.rect().center())
    assert window.document.project.venue.seat_count() == 96


def test_selecting_more_in_the_middle_of_a_move_ends_it(seated):
    choose(seated, "Venue")
    choose(seated, "Select rows")
    canvas, before = seated.canvas, seated.document.project
    QTest.mousePress(canvas, LEFT, pos=pixel(canvas, 1))
    QTest.mouseMove(canvas, pixel(canvas, 1 - 1j))
    choose(seated, "Select all")
    QTest.mouseRelease(canvas, LEFT, pos=pixel(canvas, 1 - 1j))
    assert seated.document.project is before


@pytest.mark.parametrize("mode", MODES[1:])
def test_an_empty_venue_says_what_to_do(window, mode):
    choose(window, mode)
    picture = window.canvas.grab().toImage()
    middle = (picture.pixel(x, y) for x in range(picture.width()) for y in range(0, picture.height(), 4))
    assert len(set(middle)) > 1


def test_long_names_and_markup_widen_no_panel(window):
    name = "<b>" + "W" * 150
    project = project_of(rows_of(8), [{"size": 2, "name": name}, 2], {"B1": [1, 2], "B2": [3, 4]}, gap=1)
    window.document.open(project)
    window.seating_mode.selection.choose([0])
    QApplication.processEvents()
    assert any(name in each.text() for each in window.findChildren(QLabel) if each.isVisible())
    areas = [each for each in window.findChildren(QScrollArea) if each.isVisible()]
    assert [each.horizontalScrollBar().maximum() for each in areas] == [0]


def test_the_start_page_takes_enter(window):

    window.show_start()
    (card,) = (each for each in window.findChildren(Tile) if each.text() == "Draw a new venue")
    QTest.keyClick(card, Qt.Key.Key_Return)
    assert window.mode is window.venue_mode
