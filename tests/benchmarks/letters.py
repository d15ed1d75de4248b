"""Time and size of 250 letters for a hall of 3,000 seats, beside pages that each hold only the ordinary chart.

python -m tests.benchmarks.letters
"""

import os
import tempfile
from pathlib import Path

from msgspec.structs import replace
from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import QApplication

from seatdesk.chart.chart import Chart
from seatdesk.export import ExportOptions, Paper, Part, Table, export
from seatdesk.export.chart_painting import fitting_scale, paint_chart
from seatdesk.export.page_painter import PagePainter
from seatdesk.export.paper import page_size, work_in_points, write_pdf
from seatdesk.model.plan.relocation import relocations
from seatdesk.model.promise import Promise
from tests.benchmarks.exports import measure
from tests.chart.plans import full_house

LETTERS = 250
EXPORTS = {
    "letters.pdf": ExportOptions(parts=(Part.LETTERS,)),
    "moves.pdf": ExportOptions(parts=(Part.MOVES,)),
    "moves.xlsx": ExportOptions(table=Table.MOVES),
    "letters.xlsx": ExportOptions(table=Table.LETTERS),
}


def with_moves(project):
    """The first parties were promised the seats of the last."""
    promises = {
        each.booking: Promise(seats=other.seats)
        for each, other in zip(project.plan[:LETTERS], reversed(project.plan), strict=False)
    }
    return replace(project, bookings=tuple(replace(it, promise=promises.get(it.ref)) for it in project.bookings))


def baseline(project, path):
    def paint(writer):
        chart, box = Chart(project, show_plan=False), QRectF(60, 400, 475, 380)
        with QPainter(writer) as painter:
            for _move in relocations(project):
                work_in_points(painter)
                sheet = PagePainter(painter, ExportOptions())
                paint_chart(sheet, chart, box, chart.bounds.center(), fitting_scale(chart, box.size()))
                writer.newPage()

    path.write_bytes(write_pdf("", page_size(Paper.A4), paint))


def main():
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    _application = QApplication([])
    project = with_moves(full_house(3_000))
    print(f"{project.venue.seat_count():,} seats, {len(relocations(project)):,} letters")
    with tempfile.TemporaryDirectory() as folder:
        for name, options in EXPORTS.items():
            measure(export, project, Path(folder, name), options)
        measure(baseline, project, Path(folder, "baseline.pdf"))


if __name__ == "__main__":
    main()
