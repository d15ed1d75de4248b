"""Starting the window, a list of 20,000 bookings, and the feedback while a party is dragged at 3,000 seats.

python -m tests.benchmarks.box_office

The baselines are an empty Qt window, Qt's own sorting proxy, and running the whole plan check at each step of a drag.
"""

import os
import random
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from PySide6.QtCore import QPoint, QSortFilterProxyModel, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from seatdesk import seating
from seatdesk.model import Project
from seatdesk.model.plan import edits
from seatdesk.model.plan.check import breaches
from seatdesk.ui.seating.bookings.table import BookingColumn
from seatdesk.ui.shell.app import keep_responsive
from seatdesk.ui.shell.window import Window
from seatdesk.ui.widgets.theme import apply_theme
from tests.benchmarks.canvas import LEFT, hall, median_frame, plan_edits, timed
from tests.halls import project_of, rows_of
from tests.ui.driving import field

SHOW = """
import os
from PySide6.QtWidgets import QApplication, QMainWindow
QApplication.exec = lambda app: (app.processEvents(), os._exit(0))
"""
OURS = SHOW + "from seatdesk.cli import main; main([])"
EMPTY = SHOW + "app = QApplication([]); window = QMainWindow(); window.show(); app.exec()"


def start(code):
    times = []
    for _run in range(5):
        began = time.perf_counter()
        subprocess.run([sys.executable, "-c", code], check=True, stderr=subprocess.DEVNULL)
        times.append(1000 * (time.perf_counter() - began))
    return statistics.median(times)


def long_list(window):
    sizes = random.Random(1).choices(range(1, 5), k=20_000)
    window.document.open(seating.solve(project_of(rows_of(*[100] * 200), sizes, gap=1)).project)
    QApplication.processEvents()
    search, bookings = field(window, "Search the bookings"), window.seating_mode.bookings
    proxy = QSortFilterProxyModel(filterKeyColumn=-1)
    proxy.setSourceModel(bookings.table)
    typing, sorting = (
        timed(lambda: (proxy.setFilterFixedString("1"), proxy.rowCount())),
        timed(proxy.sort, BookingColumn.NAME),
    )
    proxy.setSourceModel(None)
    yield (
        "type a letter in the search, 20,000 bookings",
        max(timed(QTest.keyClick, search, key) for key in "pa 12"),
        typing,
    )
    search.clear()
    yield (
        "sort them by name",
        timed(bookings.view.sortByColumn, BookingColumn.NAME, Qt.SortOrder.AscendingOrder),
        sorting,
    )
    yield from ((name, figure, None) for name, figure in plan_edits(window).items())


def drag(window):
    project = seating.solve(
        project_of(hall(3000).venue, [1, 2, 2, 3, 4] * 50, distance=1.5), seating.Options(time_limit=2)
    ).project
    window.document.open(project)
    QApplication.processEvents()
    canvas, seats = window.canvas, {seat.id: seat for seat in project.venue.seats()}
    placement = project.plan[1]
    at = canvas.to_pixel(complex(seats[placement.seats[0]].x, seats[placement.seats[0]].y)).toPoint()
    QTest.mousePress(canvas, LEFT, pos=at)
    yield "pick a party up, 3,000 seats", timed(QTest.mouseMove, canvas, at + QPoint(12, 0)), None
    frame = median_frame(lambda step: QTest.mouseMove(canvas, at + QPoint(14 + 3 * step, 2 * step)))
    assert canvas.tool.drag
    check = median_frame(lambda step: breaches(edits.seat(project, placement.booking, [step + 1, step + 2])))
    yield "a step of the drag, painted", frame, check
    canvas.tool.cancel()
    QTest.mouseRelease(canvas, LEFT, pos=at)


def main():
    with tempfile.TemporaryDirectory() as folder:
        os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
        os.environ["SEATDESK_SETTINGS"] = str(Path(folder) / "settings.ini")
        lines = [("start, until the window is painted", start(OURS), start(EMPTY))]
        apply_theme(QApplication([]), "light")
        window = Window()
        keep_responsive()
        window.showNormal()
        window.resize(1366, 768)
        lines += [*long_list(window), *drag(window)]
        window.document.open(Project())
        window.close()
    print(f"{'milliseconds':48}{'seatdesk':>10}{'baseline':>10}")
    for name, ours, baseline in lines:
        print(f"{name:48}{ours:10.1f}" + (f"{baseline:10.1f}" if baseline else ""))


if __name__ == "__main__":
    main()
