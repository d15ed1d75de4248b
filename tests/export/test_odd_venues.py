"""Whatever the model accepts can be painted and printed."""

import itertools
from xml.etree import ElementTree

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from PySide6.QtCore import QRectF
from PySide6.QtGui import QImage, QPainter

from seatdesk.chart.chart import Chart
from seatdesk.chart.palette import DARK
from seatdesk.export import ExportOptions, export
from seatdesk.export.images import svg_bytes
from seatdesk.export.job import ExportJob
from seatdesk.export.options import Part
from seatdesk.export.printout import pdf_bytes
from seatdesk.model import Project, Row, Seat, SeatKind, Section, Venue
from seatdesk.model.venue import Landmark, LandmarkKind, TableTop
from tests.halls import grid, joined, mapped, project_of

pytestmark = [pytest.mark.usefixtures("qapp"), pytest.mark.filterwarnings("error::RuntimeWarning")]

LABELS = st.sampled_from(["", " ", "1", "A", "A-1", "Very long label " * 9, "\n\x00<&>", "語"])
LENGTHS = st.sampled_from([0.0, 0.001, 0.5, 0.5, 1.0, -1.0, 2.0, 900.0])


@st.composite
def odd_projects(draw):
    ids = itertools.count(1)

    def seat():
        kind, place = draw(st.sampled_from(SeatKind)), {"x": draw(LENGTHS), "y": draw(LENGTHS)}
        return Seat(id=next(ids), label=draw(LABELS), kind=kind, category=draw(LABELS), **place)

    def box():
        return {name: draw(LENGTHS) for name in ("x", "y", "width", "depth", "angle")}

    def some(make, least, most):
        return tuple(make() for _each in range(draw(st.integers(least, most))))

    def row():
        table = TableTop(round=draw(st.booleans()), **box()) if draw(st.booleans()) else None
        return Row(id=next(ids), label=draw(LABELS), seats=some(seat, 1, 4), table=table)

    def section():
        return Section(id=next(ids), name=draw(LABELS), rows=some(row, 0, 2), level=draw(st.sampled_from(["", "Up"])))

    def landmark():
        kind, points = draw(st.sampled_from(LandmarkKind)), some(lambda: (draw(LENGTHS), draw(LENGTHS)), 0, 3)
        return Landmark(id=next(ids), kind=kind, text=draw(LABELS), colour=draw(LABELS), points=points, **box())

    venue = Venue(name=draw(LABELS), sections=some(section, 0, 3), landmarks=some(landmark, 0, 2))
    seats = [each.id for each in venue.seats()]
    plan = {ref: draw(st.lists(st.sampled_from(seats), min_size=1, max_size=4)) for ref in ("B1", "B2") if seats}
    return project_of(venue, [{"size": 2, "name": draw(LABELS)}, 1], plan, gap=1)


@settings(max_examples=25)
@given(odd_projects(), st.sampled_from([0.05, 8, 40, 400]))
def test_an_odd_project_paints_and_prints(project, zoom):
    image = QImage(200, 200, QImage.Format.Format_RGB32)
    with QPainter(image) as painter:
        painter.scale(zoom, zoom)
        before = painter.transform()
        Chart(project).paint(painter, QRectF(0, 0, 200 / zoom, 200 / zoom), DARK)
        assert painter.transform() == before
    job = ExportJob(project, ExportOptions(parts=tuple(Part)))
    assert pdf_bytes(job).rstrip().endswith(b"%%EOF")
    assert ElementTree.fromstring(svg_bytes(job)).tag.endswith("svg")


def test_a_section_at_the_edge_of_the_chart_is_named(tmp_path):
    for step in range(6):
        below = mapped(grid("oooo", "oooo"), lambda at, step=step: at + (1.25 + step * 0.07) * 1j)
        export(Project(venue=joined(below, grid("ooo"))), tmp_path / "chart.svg", ExportOptions())
        assert all(name in (tmp_path / "chart.svg").read_text() for name in (">S1<", ">S2<"))
