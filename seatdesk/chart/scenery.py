"""What a chart shows whatever the plan: landmarks, tables, row labels and section names."""

from functools import lru_cache

import numpy as np
from PySide6.QtCore import QRectF, QSizeF
from PySide6.QtGui import QPainterPath

from seatdesk.chart.benches import BenchPictures
from seatdesk.chart.landmarks import landmark_path, obstacle, paint_landmark, paint_table, table_path
from seatdesk.chart.row_labels import RowLabels
from seatdesk.chart.section_names import SectionNames
from seatdesk.chart.shapes import shapes_of
from seatdesk.chart.surface import Surface, box_around, inside
from seatdesk.model.hall.geometry import Geometry, Indices, Mask, on_level
from seatdesk.model.venue import LandmarkKind

_TAB_ROOM = 0.45


class Scenery:
    def __init__(self, geometry: Geometry, level: str, shown: Mask, *, bare: bool = False) -> None:
        self._shapes = shapes_of(geometry)
        self.seats: Indices = np.flatnonzero(shown)
        rows = (geometry.rows[row] for row in np.unique(geometry.row[shown & geometry.at_table]).tolist())
        self._tables = [(row, row.table, table_path(row.table).boundingRect()) for row in rows if row.table]
        self._landmarks = [
            (each, landmark_path(each)) for each in geometry.venue.landmarks if each.level == level and not bare
        ]
        self._benches = BenchPictures(self._shapes, self.seats)
        points = self._points = geometry.point[self.seats]
        self._holding_seats = {
            each.id
            for each, path in self._landmarks
            if each.kind in (LandmarkKind.AREA, LandmarkKind.ELLIPSE)
            and inside(points, path.boundingRect() & box_around(complex(each.x, each.y), each.width / 2, 2.0)).any()
        }
        obstacles = [obstacle(path, holds_seats=each.id in self._holding_seats) for each, path in self._landmarks]
        self._obstacles = obstacles
        self._row_labels = RowLabels(self._shapes, self.seats, obstacles)
        written = {each.text.casefold() for each, _path in self._landmarks}
        self._section_names = SectionNames(self._shapes, self.seats[: 0 if bare else None], obstacles, written)
        reach, half_seat = self._row_labels.reach(), float(self._shapes.width[self.seats].max(initial=0)) / 2
        self.margin = QSizeF(half_seat + max(reach.real, _TAB_ROOM), half_seat + max(reach.imag, _TAB_ROOM))
        """How many metres beyond a seat's centre its picture, its party's number and its row's label may reach."""
        self.bounds = self._bounds()
        """Everything drawn, in metres. Empty if there is nothing."""

    def _bounds(self) -> QRectF:
        bounds = self._section_names.bounds()
        if len(self.seats):
            points, x, y = self._shapes.geometry.point[self.seats], self.margin.width(), self.margin.height()
            left, top = points.real.min() - x, points.imag.min() - y
            bounds |= QRectF(left, top, np.ptp(points.real) + 2 * x, np.ptp(points.imag) + 2 * y)
        for _row, _table, box in self._tables:
            bounds |= box
        for _landmark, path in self._landmarks:
            bounds |= path.boundingRect().adjusted(-0.1, -0.1, 0.1, 0.1)
        return bounds

    def obstacles(self) -> list[QPainterPath]:
        names = QPainterPath()
        for box in self._section_names.boxes():
            names.addRect(box)
        return [*self._obstacles, names, *(table_path(table) for _row, table, _box in self._tables)]

    def paint_floor(self, surface: Surface) -> None:
        for landmark, path in self._landmarks:
            if surface.exposed.intersects(path.boundingRect()):
                paint_landmark(surface, landmark, path, self._points, holds_seats=landmark.id in self._holding_seats)
        self._benches.paint(surface)
        for row, table, box in self._tables:
            if surface.exposed.intersects(box):
                paint_table(surface, row, table)

    def paint_labels(self, surface: Surface, *, distant: bool) -> None:
        self._row_labels.paint(surface)
        self._section_names.paint(surface, distant=distant)


@lru_cache(maxsize=4)
def scenery_of(geometry: Geometry, level: str) -> Scenery:
    """Of a whole level. It is most of the work of making a chart, and outlasts every change of the plan."""
    return Scenery(geometry, level, on_level(geometry, level))
