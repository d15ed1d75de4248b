"""Frame times of the chart at every zoom, beside drawing each seat and each number with a call of its own.

python -m tests.benchmarks.chart
"""

import cmath
import os
import statistics
import time

from msgspec.structs import replace
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QGuiApplication, QImage, QPainter, QPen

from seatdesk.chart.chart import Chart
from seatdesk.chart.fonts import font
from seatdesk.chart.palette import LIGHT
from seatdesk.chart.surface import inside
from seatdesk.model.plan import edits
from seatdesk.model.plan.occupancy import occupancy_of
from tests.chart.plans import full_house
from tests.halls import mapped

SIZE = (1100, 700)
ZOOMS = (3, 6, 9, 13, 17, 20, 24, 28, 32, 40, 60, 120, 400)
REPEATS = 5


def milliseconds(work):
    """The median processor time of `work`, which is given the number of the repeat."""
    times = []
    for repeat in range(REPEATS):
        start = time.process_time()
        work(repeat)
        times.append(1000 * (time.process_time() - start))
    return statistics.median(times)


def frame(paint, centre, zoom):
    image = QImage(*SIZE, QImage.Format.Format_RGB32)
    image.fill(LIGHT.background)
    with QPainter(image) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.translate(SIZE[0] / 2, SIZE[1] / 2)
        painter.scale(zoom, zoom)
        painter.translate(-centre)
        paint(painter, painter.transform().inverted()[0].mapRect(QRectF(image.rect())), LIGHT)


def plain_painter(project):
    """The baseline: a box for each exposed seat, and its number once legible. It draws no parties or labels."""
    occupancy = occupancy_of(project)
    geometry = occupancy.geometry

    def paint(painter, exposed, palette):
        metres, side = painter.transform(), 0.42 * painter.transform().m11()
        painter.resetTransform()
        painter.setFont(font(9))
        painter.setPen(QPen(palette.ink, 1))
        for index in inside(geometry.point, exposed, 1).nonzero()[0].tolist():
            seat = geometry.seats[index]
            box = QRectF(metres.map(QPointF(seat.x, seat.y)), metres.map(QPointF(seat.x + 0.42, seat.y + 0.42)))
            painter.setBrush(palette.booked if occupancy.taken[index] else palette.background)
            painter.drawRoundedRect(box, side / 4, side / 4)
            if side > 13:
                painter.drawText(box, Qt.AlignmentFlag.AlignCenter, seat.label)

    return paint


def report(name, project):
    chart, plain = Chart(project), plain_painter(project)
    centre = chart.bounds.center()
    print(f"\n{name}: {project.venue.seat_count():,} seats, {len(project.plan):,} parties, {SIZE[0]}x{SIZE[1]} pixels")
    print("pixels a metre   frame ms   baseline ms")
    for zoom in ZOOMS:  # each repeat has a new zoom, so that no picture of a seat is reused
        ours, theirs = (
            milliseconds(lambda repeat, paint=paint, zoom=zoom: frame(paint, centre, zoom * (1 + repeat / 50)))
            for paint in (chart.paint, plain)
        )
        print(f"{zoom:14} {ours:10.1f} {theirs:13.1f}")
    unseated = [edits.unseat(project, [each.booking]) for each in project.plan[:REPEATS]]
    print(f"new chart after a plan edit: {milliseconds(lambda repeat: Chart(unseated[repeat])):.1f} ms")
    renamed = [replace(project, venue=replace(project.venue, name=str(repeat))) for repeat in range(REPEATS)]
    after_venue_edit = milliseconds(lambda repeat: Chart(renamed[repeat], show_plan=False))
    print(f"new chart after a venue edit: {after_venue_edit:.1f} ms")


def main():
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    _application = QGuiApplication([])
    project = full_house(20_000)
    report("Straight rows", project)
    bent = mapped(
        project.venue, lambda point: cmath.rect(90 + point.imag, 1.57 - (point.real - 55) / (90 + point.imag))
    )
    report("Curved rows", replace(project, venue=bent))


if __name__ == "__main__":
    main()
