"""Checking parties in at 1,000 seats, through the window, until the chart is drawn again.

python -m tests.benchmarks.door

The baseline is saving the same project with no window.
"""

import os
import random
import statistics
import tempfile
import time
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from seatdesk import seating
from seatdesk.files.safekeeping import save_over
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.model.slip_codes import slip_code
from seatdesk.ui.shell.window import Window
from seatdesk.ui.widgets.theme import apply_theme
from tests.halls import project_of, rows_of


def milliseconds(work, *arguments):
    began = time.perf_counter()
    work(*arguments)
    QApplication.processEvents()
    return 1000 * (time.perf_counter() - began)


def main(folder):
    os.environ["SEATDESK_SETTINGS"] = str(folder / "seatdesk.ini")
    apply_theme(QApplication([]), "light")
    sizes = random.Random(1).choices(range(1, 5), k=300)
    project = seating.solve(project_of(rows_of(*[40] * 25), sizes, gap=1), seating.Options(time_limit=2)).project
    window = Window()
    window.showNormal()
    window.document.open(project)
    window.document.save(folder / "door.seatdesk")
    window.show_mode(window.door_mode)
    search, times = window.door_mode.left.search, {"typing a code": [], "an arrival": [], "saving alone": []}
    for party in list(occupancy_of(project).placement)[:100]:
        times["typing a code"].append(
            milliseconds(QTest.keyClicks, search, slip_code(project, project.bookings[party]))
        )
        times["an arrival"].append(milliseconds(QTest.keyClick, search, Qt.Key.Key_Return))
        times["saving alone"].append(milliseconds(save_over, window.document.project, folder / "alone.seatdesk", None))
    print(window.door_mode.right.count.text())
    for name, each in times.items():
        print(f"{name}: median {statistics.median(each):.0f} ms, 95th percentile {sorted(each)[94]:.0f} ms")
    window.close()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        main(Path(temporary))
