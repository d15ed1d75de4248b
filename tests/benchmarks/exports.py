"""Time and size of each export, beside a baseline PDF made with Qt's ready-made parts.

python -m tests.benchmarks.exports

The baseline is one page from a QGraphicsScene with an item for each seat and number, however small they get, and
the bookings as a QTextDocument table.
"""

import html
import os
import tempfile
import time
from pathlib import Path

from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor, QPainter, QPdfWriter, QTextDocument
from PySide6.QtWidgets import QApplication, QGraphicsScene

from seatdesk.export import ExportOptions, export
from seatdesk.export.options import Part, Table
from seatdesk.model.hall.wording import describe_seats
from seatdesk.model.plan.occupancy import occupancy_of
from tests.chart.plans import full_house

TARGETS = {1_000: "1 s and under 1 MB", 20_000: "10 s"}
EXPORTS = {
    "default.pdf": ExportOptions(),
    "all-parts.pdf": ExportOptions(parts=tuple(Part)),
    "chart.png": ExportOptions(),
    "chart.svg": ExportOptions(),
    "bookings.csv": ExportOptions(),
    "seats.xlsx": ExportOptions(table=Table.SEATS),
}


def baseline(project, path):
    occupancy, scene, document = occupancy_of(project), QGraphicsScene(), QTextDocument()
    for seat, taken in zip(occupancy.geometry.seats, occupancy.taken, strict=True):
        scene.addRect(seat.x * 50, seat.y * 50, 21, 21, brush=QColor("teal" if taken else "white"))
        scene.addSimpleText(seat.label).setPos(seat.x * 50, seat.y * 50)
    lines = (
        (booking.ref, booking.name, str(booking.size), describe_seats(occupancy.geometry, occupancy.seats_of(party)))
        for party, booking in enumerate(project.bookings)
    )
    rows = ("".join(f"<td>{html.escape(cell)}</td>" for cell in line) for line in lines)
    document.setHtml(f"<table><tr>{'</tr><tr>'.join(rows)}</tr></table>")
    writer = QPdfWriter(str(path))
    writer.setResolution(96)
    with QPainter(writer) as painter:
        scene.render(painter)
        document.setPageSize(QRectF(painter.viewport()).size())
        for page in range(document.pageCount()):
            writer.newPage()
            document.drawContents(painter, QRectF(painter.viewport()).translated(0, page * writer.height()))
            painter.translate(0, -writer.height())


def measure(write, project, path, *options):
    clock, processor = time.perf_counter(), time.process_time()
    write(project, path, *options)
    clock, processor = time.perf_counter() - clock, time.process_time() - processor
    print(f"  {path.name:16} {clock:6.2f} s ({processor:5.2f} s of processor) {path.stat().st_size / 1e6:6.2f} MB")


def main():
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    _application = QApplication([])
    with tempfile.TemporaryDirectory() as folder:
        for seats, target in TARGETS.items():
            project = full_house(seats)
            print(f"{project.venue.seat_count():,} seats, {len(project.plan):,} parties (default.pdf: {target})")
            for name, options in EXPORTS.items():
                measure(export, project, Path(folder, name), options)
            measure(baseline, project, Path(folder, "baseline.pdf"))


if __name__ == "__main__":
    main()
