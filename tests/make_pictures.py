"""Takes the manual's pictures from the window: `python -m tests.make_pictures`. It needs no display."""

import json
import os
import tempfile
from pathlib import Path

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from seatdesk.model.hall.geometry import geometry_of
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.ui.widgets.theme import apply_theme
from tests.ui.driving import dragging, keys, pixel, press
from tests.ui.week import Clerk, wait_until, walk

PICTURES = Path(__file__).resolve().parent.parent / "docs" / "manual" / "images"
SCREEN = {"name": "", "x": 0, "y": 0, "width": 1366, "height": 768, "logicalDpi": 96, "logicalBaseDpi": 96, "dpr": 1}


def on_sample(folder, title):
    clerk = Clerk(folder, PICTURES)
    press(clerk.window, title)
    return clerk


def leave(clerk):
    clerk.window.document.history.setClean()
    clerk.window.close()


def first_job(folder):
    clerk = on_sample(folder, "Small hall")
    canvas = clerk.window.canvas
    clerk.look("first-sample")
    clerk.do("Solve")
    clerk.look("first-solved")
    points, seats = geometry_of(clerk.project.venue).point, occupancy_of(clerk.project).seats_of
    with dragging(canvas, pixel(canvas, points[seats(0)[0]]), canvas, pixel(canvas, points[seats(3)[0]])):
        clerk.look("first-drag")
        keys(Qt.Key.Key_Escape)
    clerk.choose("Export PDF…", clerk.looking("first-export", "Cancel"))
    leave(clerk)


def samples(folder):
    for title, name in (("Theatre", "seating"), ("Church", "church"), ("Gala", "gala")):
        clerk = on_sample(folder, title)
        clerk.do("Solve")
        clerk.look(name)
        leave(clerk)


def planner(folder):
    clerk = on_sample(folder, "Cinema")
    press(clerk.window, "Planner")
    press(clerk.window, "Compare the rules")
    wait_until(lambda: not clerk.window.planner_mode.planner.runner.running)
    clerk.look("planner")
    leave(clerk)


def main():
    with tempfile.TemporaryDirectory() as name, pytest.MonkeyPatch.context() as patch:
        folder = Path(name)
        (folder / "screen.json").write_text(json.dumps({"screens": [SCREEN]}))
        os.environ["QT_QPA_PLATFORM"] = f"offscreen:configfile={folder / 'screen.json'}"
        apply_theme(QApplication([]), "light")
        walk(folder, patch, PICTURES).close()
        for take in (first_job, samples, planner):
            patch.setenv("SEATDESK_SETTINGS", str(folder / take.__name__ / "seatdesk.ini"))
            take(folder)


if __name__ == "__main__":
    main()
