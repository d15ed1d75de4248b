import pytest
from msgspec.structs import replace
from PySide6.QtWidgets import QApplication

from seatdesk.model.promise import Promise
from seatdesk.model.series import added, switched
from tests.halls import grid, project_of
from tests.ui.driving import press

PARTIES = [
    {"size": 2, "name": "Élodie Marsh", "wheelchairs": 1, "notes": "Needs the lift", "contact": "07700 900123"},
    {"size": 4, "name": "Tom Marshall", "guests": ("Ida Quill",), "promise": Promise(seats=(21, 22, 23, 24))},
    {"size": 3, "name": "=Vera <b>Oak</b>", "contact": "+44 20 7946 0555", "must_seat": True},
    {"size": 11, "name": "Big club"},
]


@pytest.fixture
def door(window, tmp_path):
    """The window in Door mode, on the first of two performances with the same bookings."""
    plan = {"B1": (1, 2), "B2": (4, 5, 6, 7), "B3": (11, 12, 13)}
    project = replace(project_of(grid("Wcoooooooo", "o" * 10, "o" * 10), PARTIES, plan, gap=1), event="Friday")
    window.document.open(switched(added(project, "Saturday", copy_bookings=True), 1))
    window.document.save(tmp_path / "show.seatdesk")
    press(window, "Door")
    QApplication.processEvents()
    return window
