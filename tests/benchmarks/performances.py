"""Switching performance and a saved sale in the window, with 30 performances of the solved theatre sample.

    python -m tests.benchmarks.performances [PERFORMANCES]

Each figure runs from the key until the window is painted. The baseline is a file with one performance: a sale there,
and opening it in place of a switch. It runs offscreen unless QT_QPA_PLATFORM says otherwise.
"""

import os
import statistics
import sys
import tempfile
from datetime import date, timedelta
from pathlib import Path

from msgspec.structs import replace
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from seatdesk import seating
from seatdesk.files import load_project, save_project
from seatdesk.files.samples import sample_path
from seatdesk.model import Project
from seatdesk.model.plan import edits
from seatdesk.model.plan.promises import with_seats_as_promises
from seatdesk.model.series import added, performances, switched
from seatdesk.ui.shell.app import keep_responsive
from seatdesk.ui.shell.window import Window
from seatdesk.ui.widgets.theme import apply_theme
from tests.benchmarks.canvas import timed

STEPS = 12


def theatre():
    """Solved and promised, less a few parties so that there is something to sell."""
    project = seating.solve(load_project(sample_path("theatre")), seating.Options(time_limit=3)).project
    seated = {each.booking for each in project.plan[:-STEPS]}
    return with_seats_as_promises(edits.with_bookings(project, (it for it in project.bookings if it.ref in seated)))


def run_of(project, count):
    project = replace(project, starts="2027-01-01T19:30")
    for night in range(1, count):
        project = added(project, project.event, f"{date(2027, 1, 1) + timedelta(night)}T19:30", copy_bookings=True)
    return switched(project, performances(project)[0].performance_id)


def settle(window):
    """As between two customers, the workers have ended."""
    while window.seating_mode.standings.busy or window.sell_mode.for_sale.busy:
        QTest.qWait(20)


def switches(window, path):
    for _step in range(STEPS):
        settle(window)
        if window.document.project.others:
            later = window.seating_mode.performances.later
            yield timed((later if later.isEnabled() else window.seating_mode.performances.earlier).trigger)
        else:
            mode = window.mode
            yield timed(lambda mode=mode: (window.files.open(path), window.show_mode(mode)))


def sales(window):
    people = window.sell_mode.sale_panel.form.people
    for _step in range(STEPS):
        QTest.keyClicks(people, "1")
        settle(window)
        sold = len(window.document.project.plan)
        yield timed(QTest.keyClick, people, Qt.Key.Key_Return)
        assert len(window.document.project.plan) == sold + 1
        assert not window.document.modified


def measure(window, project, path):
    save_project(project, path)
    figures = {}
    for mode in (window.seating_mode, window.venue_mode, window.planner_mode, window.sell_mode):
        window.files.open(path)
        window.show_mode(mode)
        figures[f"switch in {mode.title.replace('&', '')}"] = list(switches(window, path))
    return figures | {"a saved sale": list(sales(window))}


def main():
    count = int(sys.argv[1]) if sys.argv[1:] else 30
    with tempfile.TemporaryDirectory() as folder:
        os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
        os.environ["SEATDESK_SETTINGS"] = str(Path(folder) / "settings.ini")
        apply_theme(QApplication([]), "light")
        window, project = Window(), theatre()
        keep_responsive()
        window.showNormal()
        window.resize(1366, 768)
        many = measure(window, run_of(project, count), Path(folder) / "run.seatdesk")
        one = measure(window, project, Path(folder) / "one.seatdesk")
        window.document.open(Project())
        window.close()
    print(f"{count} performances of {project.venue.seat_count():,} seats and {len(project.bookings)} bookings")
    print(f"{'milliseconds':24}{'median':>10}{'worst':>10}{'baseline':>10}")
    for name, times in many.items():
        print(f"{name:24}{statistics.median(times):10.1f}{max(times):10.1f}{statistics.median(one[name]):10.1f}")


if __name__ == "__main__":
    main()
