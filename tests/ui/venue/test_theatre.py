from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QLineEdit

from seatdesk.model import Project
from seatdesk.model.drafting.problems import problems
from seatdesk.model.hall.geometry import geometry_of
from seatdesk.model.hall.house import house_of
from tests.drawing import block
from tests.ui.driving import LEFT, answering, choose, pick, press, type_into

SHIFT, CTRL = Qt.KeyboardModifier.ShiftModifier, Qt.KeyboardModifier.ControlModifier


def spot(seat):
    return complex(seat.x, seat.y)


def draw_stalls(planner):
    planner.drop("Stage", 0j)
    planner.drop("Curved block", 8j)
    planner.pull("back", 12 * 0.9j)
    planner.enter("Seats a row", 24)
    planner.enter("Seats in back row", 54)
    planner.enter("Bend", 50)
    planner.enter("Skip rows", "i, o")
    planner.enter("Section", "Stalls")
    planner.enter("Category", "Standard")
    planner.key("A")
    press(planner.window, "Same on the other side")
    planner.drag(-3 + 3j, -6 + 22.5j)
    planner.key("Escape")
    with answering("Change the labels"):
        choose(planner.window, "Split into sections at the aisles")


def add_wheelchair_bays(planner):
    left, _centre, right = planner.project.venue.sections
    planner.key("3")
    for kind, at in (("Companion", 1), ("Wheelchair bay", 0)):
        planner.key("Escape")
        for row in (0, -1):
            planner.click(spot(left.rows[row].seats[at]), SHIFT)
            planner.click(spot(right.rows[row].seats[-1 - at]), SHIFT)
        pick(planner.field("Kind"), kind)
    planner.key("1")
    planner.key("Escape")


def draw_balcony(planner):
    with answering(lambda dialog: type_into(dialog.findChild(QLineEdit), "Balcony")):
        QTest.mouseClick(planner.field("Add a level"), LEFT)
    planner.drop("Block", 17j)
    planner.enter("Rows", 6)
    planner.enter("Seats a row", 38)
    planner.pull("bend", -1.6j)
    planner.enter("Section", "Balcony")
    pick(planner.field("Seats count"), "Centre: 5 3 1 2 4 6")
    press(planner.window, "Cut aisle")
    planner.click(block(planner.project, -1).arc.origin + 1.8j)


def test_a_curved_theatre_is_drawn_by_mouse_and_keyboard_alone(planner):
    draw_stalls(planner)
    add_wheelchair_bays(planner)
    draw_balcony(planner)

    project = planner.project
    geometry, house = geometry_of(project.venue), house_of(project)
    sections = [(each.name, each.level, len(each.rows)) for each in project.venue.sections]
    assert sections == [
        ("Stalls left", "", 20),
        ("Stalls", "", 20),
        ("Stalls right", "", 20),
        ("Balcony", "Balcony", 6),
    ]
    assert geometry.count == 780 + 228
    assert all(block(project, at).bend > 5 for at in range(4))
    assert len(house.runs(house.open)) == 3 * 20 + 2 * 6
    assert (geometry.bay.sum(), geometry.companion.sum()) == (4, 4)
    assert "".join(row.label for row in project.venue.sections[1].rows) == "ABCDEFGHJKLMNPQRSTUV"
    assert [seat.label for seat in project.venue.sections[3].rows[0].seats[17:21]] == ["3", "1", "2", "4"]
    assert not problems(project)

    for _step in range(planner.document.history.count()):
        planner.key("Z", CTRL)
    assert planner.project == Project()
