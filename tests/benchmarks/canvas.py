"""The window's speed on 2,000 and 20,000 seats, beside a QGraphicsScene with one item a seat.

    python -m tests.benchmarks.canvas [SEATS ...]

The hall is curved blocks of 1,000 seats with a plan on them, shown whole in a 1366x768 window. Every figure runs from
the mouse event or the command until the window is painted. It runs offscreen unless QT_QPA_PLATFORM says otherwise.
"""

import math
import os
import random
import statistics
import sys
import tempfile
import time
from functools import partial
from itertools import pairwise
from pathlib import Path

from msgspec.structs import replace
from PySide6.QtCore import QEventLoop, QPoint, Qt, QTimer
from PySide6.QtGui import QBrush, QPainter, QPen
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QGraphicsScene, QGraphicsView

from seatdesk import seating
from seatdesk.files import load_project, save_project
from seatdesk.model import Project, SeatKind
from seatdesk.model.drafting import adding, aisles, motion, reshape, shapes
from seatdesk.model.drafting.seats import change_seats, renumber
from seatdesk.model.drafting.selection import everything, of_rows
from seatdesk.model.plan import edits as plan
from seatdesk.ui.shell import app as application
from seatdesk.ui.shell.window import Window
from seatdesk.ui.widgets.theme import apply_theme
from tests.halls import project_of
from tests.make_samples import put

FRAMES = 30
SOLVE_SECONDS = 8
LEFT = Qt.MouseButton.LeftButton


def hall(seats):
    blocks = max(seats // 1000, 1)
    across, project = math.ceil(math.sqrt(blocks * 1.4)), Project()
    for at in range(blocks):
        project = put(project, shapes.block(25, 40, bend=15), complex(at % across * 23, at // across * 26))
    sizes = random.Random(1).choices(range(1, 7), (10, 46, 15, 19, 6, 4), k=seats // 4)
    return seating.solve(project_of(project.venue, sizes, gap=1), seating.Options(time_limit=3)).project


def timed(step, *arguments):
    start = time.perf_counter()
    step(*arguments)
    QApplication.processEvents()
    return 1000 * (time.perf_counter() - start)


def median_frame(step):
    return statistics.median(timed(step, frame) for frame in range(FRAMES))


def swing(frame):
    """Out and back, so that the whole hall stays in view."""
    return 1 if frame % 10 < 5 else -1


def view_frames(canvas):
    canvas.fit()
    QApplication.processEvents()
    return {
        "pan": median_frame(lambda frame: canvas.pan_by(4 * swing(frame))),
        "zoom": median_frame(lambda frame: canvas.zoom_by(1.02 ** -swing(frame))),
    }


def drag_frames(window):
    canvas, seat = window.canvas, window.document.project.venue.sections[0].rows[12].seats[20]
    start = canvas.to_pixel(complex(seat.x, seat.y)).toPoint()
    QTest.mousePress(canvas, LEFT, pos=start)
    frame = median_frame(lambda frame: QTest.mouseMove(canvas, start + QPoint(8 + frame, frame)))
    assert window.venue_mode.tool.gesture
    drop = timed(lambda: QTest.mouseRelease(canvas, LEFT, pos=start + QPoint(40, 30)))
    window.document.history.undo()
    return {"drag a block": frame, "drop it": drop}


def edits(window):
    """The median of five of each edit, and the slowest kind of undo."""
    editor, venue = window.venue_mode.editor, window.document.project.venue
    block, middle = of_rows(venue.sections[0].rows), venue.sections[0].rows[12].seats[20]
    line = complex(middle.x, middle.y - 14), complex(middle.x, middle.y + 14)
    kinds = {
        "add rows": (block, lambda p, n: reshape.reshape(p, block, lambda it: reshape.row_count(it, 26 + n))),
        "bend a block": (block, lambda p, n: reshape.reshape(p, block, lambda it: reshape.bent(it, 20 + n))),
        "cut an aisle": (block, lambda p, n: aisles.cut_aisle(p, "", *line, 1 + n / 10)),
        "relabel a block": (block, lambda p, n: renumber(p, block, lambda it: replace(it, first_seat=2 + n))),
        "change a block's kind": (
            block,
            lambda p, n: change_seats(p, block, kind=SeatKind.RESTRICTED, category=str(n)),
        ),
        "duplicate a block": (block, lambda p, n: adding.duplicate(p, block, "")),
        "move every seat": (everything(venue), lambda p, n: motion.move(p, editor.selection, motion.Motion(n + 1))),
    }
    figures, undos = {}, []
    for name, (selection, change) in kinds.items():
        done, undone = [], []
        for n in range(5):
            editor.select(selection)
            QApplication.processEvents()
            done.append(timed(editor.edit, name, lambda project, change=change, n=n: change(project, n)))
            undone.append(timed(window.document.history.undo))
        figures[name] = statistics.median(done)
        undos.append(statistics.median(undone))
    editor.select_nothing()
    return {**figures, "undo, slowest kind": max(undos)}


def plan_edits(window):
    """The median of five of each edit in Seating."""
    document = window.document
    kinds = {
        "rename a party": lambda p, it: plan.change_bookings(p, [it.booking], {"name": "Renamed"}),
        "take a party off the chart": lambda p, it: plan.unseat(p, [it.booking]),
        "seat a party": lambda p, it: plan.seat(p, it.booking, it.seats),
        "delete a booking": lambda p, it: plan.with_bookings(p, [b for b in p.bookings if b.ref != it.booking]),
        "hold seats": lambda p, it: plan.hold(p, it.seats, ""),
    }
    placements = document.project.plan[:5]
    return {
        name: statistics.median(timed(document.edit, name, partial(change, it=each)) for each in placements)
        for name, change in kinds.items()
    }


def rule_edits(window):
    """A distance in place of the gap alone, which nearly every party of the plan then breaks."""
    document, times = window.document, []
    for distance in (1.3, 1.4, 1.5, 1.6, 1.7):
        stricter = replace(document.project, rules=replace(document.project.rules, distance=distance))
        times.append(timed(document.edit, "", lambda _project, stricter=stricter: stricter))
        timed(document.history.undo)
    return {"tighten the rule under a plan": statistics.median(times)}


def longest_stall(window, **rules):
    """The longest wait between ticks of a 5 ms timer, from pressing Solve until the plan is on screen."""
    project = window.document.project
    window.document.open(replace(project, plan=(), rules=replace(project.rules, **rules)))
    QApplication.processEvents()
    solver, ticks = window.seating_mode.solver, [time.perf_counter()]
    timer, loop = QTimer(interval=5), QEventLoop()
    timer.timeout.connect(lambda: ticks.append(time.perf_counter()))
    solver.ended.connect(lambda: QTimer.singleShot(200, loop.quit))
    timer.start()
    solver.start(seating.Options(time_limit=SOLVE_SECONDS))
    loop.exec()
    timer.stop()
    assert window.document.project.plan
    return 1000 * max(after - before for before, after in pairwise(ticks))


def ours(path):
    window = Window()
    application.keep_responsive()
    window.resize(1366, 768)
    window.show()
    QApplication.processEvents()
    figures = {"open": timed(lambda: window.document.open(load_project(path)))}
    figures |= {f"{name}, plan shown": value for name, value in view_frames(window.canvas).items()}
    figures |= plan_edits(window) | rule_edits(window)
    window.show_mode(window.venue_mode)
    QApplication.processEvents()
    figures |= view_frames(window.canvas) | drag_frames(window) | edits(window)
    figures["longest stall, solving by rows"] = longest_stall(window)
    figures["longest stall, solving across rows"] = longest_stall(window, distance=1.5)
    size = window.canvas.size()
    window.document.open(Project())
    window.close()
    return figures, size


def baseline(path, size):
    scene, items = QGraphicsScene(), []
    view = QGraphicsView(scene)
    view.setRenderHint(QPainter.RenderHint.Antialiasing)
    view.resize(size)
    view.show()

    def fill():
        pen, brush = QPen(Qt.GlobalColor.gray, 0), QBrush(Qt.GlobalColor.white)
        items.extend(scene.addEllipse(s.x, s.y, 0.42, 0.42, pen, brush) for s in load_project(path).venue.seats())
        view.fitInView(scene.itemsBoundingRect(), Qt.AspectRatioMode.KeepAspectRatio)

    def pan(frame):
        view.setSceneRect(view.sceneRect().translated(0.5 * swing(frame), 0))
        view.viewport().update()

    def drag(frame):
        for item in items[:1000]:
            item.moveBy(0.2, 0.2)
        QApplication.processEvents()  # the scene posts its repaint from an event of its own

    figures = {"open": timed(fill), "pan": median_frame(pan)}
    figures["zoom"] = median_frame(lambda frame: view.scale(*[1.02 ** -swing(frame)] * 2))
    figures["drag a block"] = median_frame(drag)
    view.close()
    return figures


def main(sizes):
    with tempfile.TemporaryDirectory() as folder:
        os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
        os.environ["SEATDESK_SETTINGS"] = str(Path(folder) / "settings.ini")
        apply_theme(QApplication([]), "light")
        columns = {}
        for seats in sizes:
            path = Path(folder) / f"{seats}.seatdesk"
            save_project(hall(seats), path)
            columns[f"{seats:,}"], size = ours(path)
            columns[f"items {seats:,}"] = baseline(path, size)
    print(f"{'milliseconds':36}" + "".join(f"{title:>14}" for title in columns))
    for name in next(iter(columns.values())):
        print(f"{name:36}" + "".join(f"{each[name]:14.1f}" if name in each else " " * 14 for each in columns.values()))


if __name__ == "__main__":
    main([int(each) for each in sys.argv[1:]] or [2_000, 20_000])
