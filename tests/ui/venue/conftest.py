import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from tests.ui.driving import LEFT, NO_KEYS, drag, field, pixel, type_into


class Planner:
    """Someone at the window in Venue mode. Places are metres, as complex numbers."""

    def __init__(self, window):
        self.window, self.canvas, self.document = window, window.canvas, window.document

    @property
    def project(self):
        return self.document.project

    @property
    def selected(self):
        return set(self.window.venue_mode.editor.selection.seats)

    def open(self, project):
        self.document.open(project)
        self.window.show_mode(self.window.venue_mode)
        QApplication.processEvents()
        self.canvas.look_at(0j, 30)

    def drop(self, shape, at):
        tile = field(self.window.venue_mode.left, shape)
        drag(tile, tile.rect().center(), self.canvas, pixel(self.canvas, at))

    def click(self, at, keys=NO_KEYS):
        QTest.mouseClick(self.canvas, LEFT, keys, pixel(self.canvas, at))

    def drag(self, start, end, keys=NO_KEYS):
        drag(self.canvas, pixel(self.canvas, start), self.canvas, pixel(self.canvas, end), keys)

    def handle(self, name):
        (found,) = (each.at for each in self.window.venue_mode.tool.handles() if each.name == name)
        return found

    def pull(self, name, by):
        self.drag(self.handle(name), self.handle(name) + by)

    def key(self, key, keys=NO_KEYS):
        self.window.activateWindow()
        QApplication.processEvents()
        self.canvas.setFocus()
        QTest.keyClick(self.canvas, getattr(Qt.Key, f"Key_{key}"), keys)

    def field(self, name):
        return field(self.window.venue_mode.right, name)

    def enter(self, name, value):
        type_into(self.field(name), value)


@pytest.fixture
def planner(window):
    return Planner(window)
