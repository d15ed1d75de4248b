import pytest
from msgspec.structs import replace
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QImage, QWheelEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QDoubleSpinBox, QLineEdit
from pytest import approx

from seatdesk.files import load_project
from seatdesk.model import Project
from seatdesk.model.drafting import shapes
from seatdesk.model.drafting.problems import problems
from seatdesk.model.plan import edits
from seatdesk.model.units import Units
from seatdesk.ui.venue import floor_plan
from seatdesk.ui.venue.palette import SHAPES
from tests.drawing import block, counts, drawn, labels, places
from tests.halls import grid, joined, project_of
from tests.make_samples import put
from tests.ui.driving import LEFT, answering, choose, dragging, field, pick, pixel, press, type_into

SHIFT, CTRL, ALT = (
    Qt.KeyboardModifier.ShiftModifier,
    Qt.KeyboardModifier.ControlModifier,
    Qt.KeyboardModifier.AltModifier,
)


def typing(text, kind=QLineEdit):
    return lambda dialog: type_into(dialog.findChild(kind), text)


def test_enter_on_each_shape_adds_it_in_the_clear_as_one_step(planner):
    for shape in SHAPES:
        QTest.keyClick(field(planner.window.venue_mode.left, shape.name), Qt.Key.Key_Return)
        assert planner.window.venue_mode.editor.selection
        planner.window.grab()
    assert planner.document.history.count() == len(SHAPES)
    assert not problems(planner.project)


def test_a_shape_shows_while_it_is_dragged_and_escape_drops_it(planner):
    tile, canvas = field(planner.window.venue_mode.left, "Stage"), planner.canvas
    under = pixel(canvas, 3.3 + 2.7j)
    empty = canvas.grab().toImage().pixel(under)
    with dragging(tile, tile.rect().center(), canvas, pixel(canvas, 2j)):
        assert canvas.grab().toImage().pixel(under) != empty
        planner.key("Escape")
    assert planner.project == Project()


def test_clicks_and_bands_select_sections_rows_or_seats(planner):
    planner.open(drawn(3, 4))
    at = places(planner.project)
    planner.click(at[1])
    assert len(planner.selected) == 12
    QTest.mouseDClick(planner.canvas, LEFT, pos=pixel(planner.canvas, at[6]))
    QTest.mouseRelease(planner.canvas, LEFT, pos=pixel(planner.canvas, at[6]))
    assert planner.selected == {5, 6, 7, 8}
    press(planner.window, "Seats")
    planner.drag(at[1] - 3 - 3j, at[6])
    planner.click(at[12], SHIFT)
    planner.click(at[1], SHIFT)
    assert planner.selected == {2, 5, 6, 12}


def test_the_keyboard_alone_selects_and_nudges(planner):
    planner.open(drawn(3, 4))
    before = places(planner.project)
    for key in "2NN":
        planner.key(key)
    planner.key("N", SHIFT)
    assert planner.selected == set(range(5, 13))
    planner.key("Right")
    planner.key("Down", SHIFT)
    assert places(planner.project)[5] - before[5] == approx(0.1 + 1j)


def test_a_drag_snaps_unless_alt_is_down_and_parties_ride_along(planner):
    planner.open(drawn(3, 3, [2], {"B1": [1, 2]}))
    planner.drag(0j, 3.1 + 1.9j)
    assert places(planner.project)[5] == approx(3 + 2j)
    planner.drag(3 + 2j, 4.2 + 2j, ALT)
    assert places(planner.project)[5] == approx(4.2 + 2j, abs=0.04)
    assert planner.project.plan[0].seats == (1, 2)
    assert planner.document.history.count() == 2


def test_handles_pull_bend_and_rotate(planner):
    planner.open(drawn(3, 8))
    planner.click(0j)
    planner.pull("corner", 1 + 1.8j)
    planner.pull("left", 0.5)
    assert counts(planner.project) == [9] * 5
    planner.pull("bend", -0.5j)
    assert 30 < block(planner.project).bend < 60
    planner.drag(planner.handle("rotate"), planner.window.venue_mode.editor.chosen.pivot + 5)
    assert block(planner.project).angle == approx(90)


def test_a_wall_gains_a_corner_and_a_stage_is_resized(planner):
    planner.open(Project())
    planner.drop("Wall", 5j)
    planner.pull("side 0", 2j)
    planner.drop("Stage", -2.5j)
    planner.pull("corner 2", 2 + 1j)
    wall, stage = planner.project.venue.landmarks
    assert (len(wall.points), wall.depth, stage.width, stage.depth) == approx((3, 2, 12, 4))


def test_deleting_booked_seats_says_who_loses_them_and_undo_brings_both_back(planner):
    project = drawn(2, 4, [2, 2], {"B1": [1, 2], "B2": [5, 6]})
    planner.open(project)
    planner.key("2")
    planner.click(places(project)[1])
    with answering("Cancel"):
        planner.key("Delete")
    assert planner.project == project
    with answering("Delete the seats") as said:
        planner.key("Delete")
    assert "Party 1" in said[0]
    assert "Party 2" not in said[0]
    assert (counts(planner.project), len(planner.project.plan), len(planner.project.bookings)) == ([4], 1, 2)
    planner.key("Z", CTRL)
    assert planner.project == project


def test_the_inspector_sets_many_things_at_once_in_any_unit(planner):
    planner.open(replace(put(drawn(2, 3), shapes.block(2, 5), 6), units=Units.FEET))
    planner.key("A", CTRL)
    QApplication.processEvents()
    assert planner.field("Seats a row").text() == ""
    planner.enter("Seats a row", 3)
    planner.enter("Seat spacing", 2)
    planner.enter("Row spacing", "110cm")
    planner.enter("Angle", 15)
    assert counts(planner.project) == [3] * 4
    for each in (block(planner.project, 0), block(planner.project, 1)):
        assert (each.pitch, each.row_spacing, each.angle) == approx((0.6096, 1.1, 15))


def test_passing_through_fields_changes_nothing(planner):
    planner.open(put(drawn(2, 7, bend=33.33), shapes.block(3, 5), 6))
    planner.key("A", CTRL)
    planner.field("Section").setFocus()
    for _field in range(25):
        QTest.keyClick(QApplication.focusWidget(), Qt.Key.Key_Tab)
    rows, still = planner.field("Rows"), QPoint()
    turn = QWheelEvent(
        QPointF(5, 5),
        QPointF(),
        still,
        QPoint(0, 120),
        Qt.MouseButton.NoButton,
        Qt.KeyboardModifier.NoModifier,
        Qt.ScrollPhase.NoScrollPhase,
        False,
    )
    QApplication.sendEvent(rows, turn)
    assert planner.document.history.count() == 0


def test_a_refused_value_is_explained_and_the_field_goes_back(planner):
    planner.open(drawn(2, 4))
    planner.click(0j)
    planner.enter("First row", "A1")
    assert "cannot start" in planner.window.pane.notice.text.text()
    assert planner.field("First row").text() == "A"


def test_seats_are_held_with_a_note_blocked_and_relabelled(planner):
    planner.open(drawn(1, 3))
    planner.key("3")
    planner.click(0j)
    press(planner.window, "Held for this performance")
    planner.enter("Note", "Press")
    planner.enter("Seat label", "2a")
    planner.click(0.5)
    press(planner.window, "Blocked for good")
    assert [(hold.seat, hold.note) for hold in planner.project.holds] == [(2, "Press")]
    assert [seat.blocked for seat in planner.project.venue.seats()] == [False, False, True]
    assert labels(planner.project) == ["A: 1 2a 3"]


def test_copy_paste_and_duplicate_select_what_they_add(planner):
    planner.open(drawn(2, 3))
    planner.click(0j)
    planner.key("C", CTRL)
    planner.key("D", CTRL)
    assert planner.selected == set(range(7, 13))
    planner.key("V", CTRL)
    assert planner.selected == set(range(13, 19))
    assert len(planner.project.venue.sections) == 3


def test_tables_take_chairs_and_one_party(planner):
    planner.drop("Round table", 0j)
    planner.enter("Chairs", 10)
    press(planner.window, "One party a table")
    (row,) = planner.project.venue.rows()
    assert (len(row.seats), row.table.one_party) == (10, True)


def test_the_view_follows_a_section_to_another_level(planner):
    planner.open(drawn(2, 3))
    with answering(typing("Circle")):
        choose(planner.window, "Add a level…")
    planner.window.pane.levels.setCurrentIndex(0)
    planner.click(0j)
    pick(planner.field("Level"), "Circle")
    assert (planner.canvas.level, len(planner.selected)) == ("Circle", 6)


def test_a_category_is_added_and_renamed_and_a_focal_point_set(planner):
    planner.open(drawn(2, 3))
    for name, text in (("Add a category", "Dear"), ("Rename the category", "<b>Gold")):
        with answering(typing(text)):
            QTest.mouseClick(planner.field(name), LEFT)
    press(planner.window, "Set on the chart")
    planner.click(2 - 4j)
    assert [each.name for each in planner.project.venue.categories] == ["<b>Gold"]
    assert planner.project.venue.focal_point == approx((2, -4))


def test_measuring_goes_from_seat_centre_to_seat_centre(planner):
    planner.open(drawn(1, 5))
    planner.key("M")
    planner.drag(-1.1, 0.6)
    assert planner.window.venue_mode.tool.pointing.caption == "1.5 m"


def test_a_floor_plan_is_scaled_by_two_clicks_and_saved_with_the_project(planner, tmp_path):
    image = QImage(400, 200, QImage.Format.Format_RGB32)
    image.fill(0)
    image.save(str(tmp_path / "plan.png"))
    with answering(tmp_path / "plan.png"):
        planner.field("Choose a floor plan image").click()
    box = floor_plan.bounds(planner.project.venue.backdrops[0])
    planner.click(complex(box.left(), box.center().y()))
    with answering(typing("20", QDoubleSpinBox)):
        planner.click(complex(box.right(), box.center().y()))
    planner.document.save(tmp_path / "hall.seatdesk")
    (backdrop,) = load_project(tmp_path / "hall.seatdesk").venue.backdrops
    assert backdrop.metres_per_pixel == approx(0.05, rel=0.01)
    assert backdrop.image == (tmp_path / "plan.png").read_bytes()


@pytest.mark.parametrize(("limit", "cause"), [(50, "not a PNG or JPEG"), (0, "megapixels")])
def test_a_damaged_or_huge_floor_plan_is_refused(planner, tmp_path, monkeypatch, limit, cause):
    monkeypatch.setattr(floor_plan, "MAX_MEGAPIXELS", limit)
    path = tmp_path / "plan.png"
    QImage(40, 20, QImage.Format.Format_Mono).save(str(path))
    if limit:
        path.write_bytes(path.read_bytes()[:30])
    with answering(path, "OK") as said:
        planner.field("Choose a floor plan image").click()
    assert cause in said[0]
    assert planner.project == Project()


def test_a_problem_leads_to_its_seats_on_their_level(planner, qtbot):
    planner.open(project_of(joined(grid("ooo"), grid("oo"), grid(" oo"), levels=["", "Up", "Up"])))
    listed = planner.window.venue_mode.problems.list
    qtbot.waitUntil(listed.isVisible)
    QTest.mouseClick(listed.viewport(), LEFT, pos=listed.visualItemRect(listed.item(0)).center())
    assert (planner.canvas.level, planner.selected) == ("Up", {5})


def test_a_plan_that_arrives_while_a_deletion_is_being_confirmed_is_kept(planner):
    planner.open(drawn(2, 4, [2, 2], {"B1": [1, 2]}))
    planner.key("2")
    planner.click(places(planner.project)[1])

    def seat_another_and_agree(dialog):
        planner.document.edit("Solve", lambda project: edits.seat(project, "B2", [5, 6]))
        press(dialog, "Delete the seats")

    with answering(seat_another_and_agree, "Delete the seats"):
        planner.key("Delete")
    assert [placement.booking for placement in planner.project.plan] == ["B2"]


def test_an_outline_is_picked_by_its_wall_and_not_by_the_floor_inside(planner):
    planner.open(put(Project(), shapes.outline(8, 6), 0j))
    planner.click(1 + 1j)
    assert not planner.window.venue_mode.editor.selection
    planner.click(4.1 + 1j)
    assert planner.window.venue_mode.editor.selection.landmarks == {1}
