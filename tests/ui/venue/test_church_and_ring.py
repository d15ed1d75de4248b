import numpy as np
import pytest
from PySide6.QtTest import QTest

from seatdesk.model import Project
from seatdesk.model.hall.front import facing
from seatdesk.model.hall.geometry import geometry_of
from tests.ui.driving import LEFT, field, pick, press


class Counted:
    """Does what the planner does, and counts each drag, click, key, choice and entry as an action."""

    def __init__(self, planner):
        self._planner, self.actions = planner, 0
        planner.open(Project())

    def __getattr__(self, name):
        self.actions += 1
        return getattr(self._planner, name)

    def choose(self, name, text):
        pick(self.field(name), text)

    def tile(self, name):
        QTest.mouseClick(field(self.window.venue_mode.left, name), LEFT)


def ways_faced(venue):
    geometry = geometry_of(venue)
    return [complex(facing(geometry)[geometry.section == at].mean().round(6)) for at in range(len(venue.sections))]


def test_a_church_with_a_side_chapel_takes_few_actions(planner):
    user = Counted(planner)
    user.drop("Stage", -7j)
    user.enter("Text", "Altar")
    user.enter("Width", 5)
    user.drop("Pews", 0j)
    user.enter("Section", "Nave")
    user.enter("Rows", 12)
    user.key("A")
    user.click(0.45j)
    user.key("Escape")
    user.enter("Bench length", 3.6)
    user.enter("Width a person", 0.45)
    planner.canvas.look_at(0j, 30)
    user.drop("Pews", 9)
    user.enter("Section", "Side chapel")
    user.enter("Rows", 4)
    user.enter("Bench length", 2.7)
    user.choose("Faces", "Right")
    user.drop("Outline", 0j)

    venue = planner.project.venue
    assert user.actions <= 25
    assert [(each.name, [len(row.seats) for row in each.rows]) for each in venue.sections] == [
        ("Nave", [16] * 12),
        ("Side chapel", [5] * 4),
    ]
    assert [{row.bench for row in each.rows} for each in venue.sections] == [{0.45}, {0.5}]
    assert ways_faced(venue) == [-1j, 1]
    assert max(venue.sections[1].rows, key=lambda row: row.seats[0].x).label == "A"


def test_a_ring_of_six_rows_with_four_aisles_takes_few_actions(planner):
    user = Counted(planner)
    user.tile("Ring")
    user.enter("Rows", 6)
    user.enter("Aisles", 4)
    user.enter("Inner radius", 4)

    venue = planner.project.venue
    geometry, (stage,) = geometry_of(venue), venue.landmarks
    inward = complex(stage.x, stage.y) - geometry.point
    assert user.actions <= 25
    assert [len(row.seats) for row in venue.rows()] == [40, 52, 64, 72, 84, 96]
    assert np.abs(inward) == pytest.approx(4 + 0.9 * geometry.row)
    assert ((facing(geometry) / inward * np.abs(inward)).real > 0.95).all()
    assert (~geometry.joins_next).sum() == 6 * 4


def test_a_ring_circles_the_stage_and_takes_handles_and_the_aisle_tool(planner):
    planner.open(Project())
    planner.drop("Stage", 2 - 2j)
    planner.enter("Depth", 10)
    press(planner.window.venue_mode.right, "Round")
    planner.drop("Ring", 5 + 3j)
    planner.canvas.look_at(2 - 2j, 22)
    planner.pull("back", 0.9j)
    planner.key("A")
    planner.click(2 - 2j + 6.9 * np.exp(0.25j * np.pi))
    geometry = geometry_of(planner.project.venue)
    assert np.abs(geometry.point - (2 - 2j)) == pytest.approx(6 + 0.9 * geometry.row)
    assert len(geometry.rows) == 5
    assert planner.field("Aisles").value() == 5


def test_blocks_dropped_around_a_stage_face_it(planner):
    planner.open(Project())
    planner.drop("Stage", 0j)
    for place in (6j, -6j, -10, 10):
        planner.canvas.look_at(0j, 25)
        planner.drop("Block", place)
    venue = planner.project.venue
    assert ways_faced(venue) == [-1j, 1j, 1, -1]
    for section in venue.sections:
        assert min(section.rows, key=lambda row: abs(complex(row.seats[0].x, row.seats[0].y))).label == "A"
