"""One level of a project, ready to paint."""

import numpy as np
from PySide6.QtCore import QRectF, QSizeF
from PySide6.QtGui import QPainter

from seatdesk.chart.landmarks import landmark_path, obstacle, paint_landmark, paint_table, table_path
from seatdesk.chart.legend import LegendEntry, legend_entries
from seatdesk.chart.looks import State
from seatdesk.chart.palette import Palette
from seatdesk.chart.plan import Plan
from seatdesk.chart.row_labels import RowLabels
from seatdesk.chart.seats import label_height, paint_links, paint_seats
from seatdesk.chart.section_names import SectionNames
from seatdesk.chart.shapes import shapes_of
from seatdesk.chart.surface import SMALLEST_ON_PAGE, LaidOut, Surface, box_around, inside
from seatdesk.chart.tags import Tags
from seatdesk.model.geometry import Indices, Mask, geometry_of, on_level
from seatdesk.model.house import house_of
from seatdesk.model.occupancy import occupancy_of
from seatdesk.model.project import Project
from seatdesk.model.venue import LandmarkKind

_MOST_OUTLINED = 260
_MOST_TEXTS_KEPT = 10_000
_TAB_ROOM = 0.45


class Chart:
    def __init__(self, project: Project, level: str = "", *, show_plan: bool = True, only: Mask | None = None) -> None:
        """`only` narrows the chart to some seats, with labels at the ends of what is left of each row."""
        geometry = geometry_of(project.venue)
        self._shapes = shapes_of(geometry)
        shown = on_level(geometry, level)
        if only is not None:
            shown &= only
        self._laid_out: LaidOut = {}
        self.seats: Indices = np.flatnonzero(shown)
        self._states: Indices = np.select(
            [geometry.blocked, house_of(project).held], [State.BLOCKED, State.HELD], State.FREE
        )
        self._plan = self._add_plan(project, shown) if show_plan else None
        rows = (geometry.rows[row] for row in np.unique(geometry.row[shown & geometry.at_table]).tolist())
        self._tables = [(row, row.table, table_path(row.table).boundingRect()) for row in rows if row.table]
        self._landmarks = [(each, landmark_path(each)) for each in project.venue.landmarks if each.level == level]
        points = geometry.point[self.seats]
        self._holding_seats = {
            each.id
            for each, path in self._landmarks
            if each.kind in (LandmarkKind.AREA, LandmarkKind.ELLIPSE)
            and inside(points, path.boundingRect() & box_around(complex(each.x, each.y), each.width / 2, 2.0)).any()
        }
        obstacles = [obstacle(path, holds_seats=each.id in self._holding_seats) for each, path in self._landmarks]
        self._row_labels = RowLabels(self._shapes, self.seats, obstacles)
        written = {each.text.casefold() for each, _path in self._landmarks}
        self._section_names = SectionNames(self._shapes, self.seats, obstacles, written)
        reach, half_seat = self._row_labels.reach(), float(self._shapes.width[self.seats].max(initial=0)) / 2
        self.margin = QSizeF(half_seat + max(reach.real, _TAB_ROOM), half_seat + max(reach.imag, _TAB_ROOM))
        """How many metres beyond a seat's centre its picture, its party's number and its row's label may reach."""
        self.bounds = self._bounds()
        """Everything drawn, in metres. Empty if there is nothing."""

    def _add_plan(self, project: Project, shown: Mask) -> Plan:
        occupancy = occupancy_of(project)
        plan = Plan(occupancy, self._shapes, shown)
        self._states[occupancy.kept_empty] = State.KEPT_EMPTY
        self._states[plan.seats] = np.where(np.repeat(plan.breached, plan.count), State.BREACHED, State.BOOKED)
        return plan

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

    def legend(self) -> list[LegendEntry]:
        return list(legend_entries(self._shapes, self.seats, self._states, self._plan))

    def legible_scale(self) -> float:
        """The fewest points a metre at which a page shows every seat number and party number."""
        height = float(label_height(self._shapes, self.seats).min(initial=np.inf))
        if self._plan:
            height = min(height, Tags(self._plan, np.arange(len(self._plan.party))).least_height())
        return SMALLEST_ON_PAGE / height

    def paint(self, painter: QPainter, exposed: QRectF, palette: Palette, *, on_page: bool = False) -> None:
        """The painter maps metres to pixels, or to points `on_page`. Text too small to read is left out."""
        if len(self._laid_out) > _MOST_TEXTS_KEPT:
            self._laid_out.clear()
        painter.save()
        surface = Surface(painter, exposed, palette, None if on_page else self._laid_out)
        self._paint_floor(surface)
        seats = self.seats[inside(self._shapes.geometry.point[self.seats], exposed, margin=1.0)]
        distant = bool(self._shapes.depth[seats].max(initial=0) * surface.scale < surface.smallest)
        if len(seats):
            self._paint_seating(surface, seats, distant=distant)
        self._row_labels.paint(surface)
        self._section_names.paint(surface, distant=distant)
        painter.restore()

    def _paint_floor(self, surface: Surface) -> None:
        for landmark, path in self._landmarks:
            if surface.exposed.intersects(path.boundingRect()):
                paint_landmark(surface, landmark, path, holds_seats=landmark.id in self._holding_seats)
        for row, table, box in self._tables:
            if surface.exposed.intersects(box):
                paint_table(surface, row, table)

    def _paint_seating(self, surface: Surface, seats: Indices, *, distant: bool) -> None:
        shapes, plan, states = self._shapes, self._plan, self._states[seats]
        covered = np.zeros(len(seats), dtype=bool)
        if plan is None:
            paint_seats(surface, shapes, seats, states, covered)
            return
        parties = plan.exposed(surface)
        crowded = surface.on_screen and len(parties) > _MOST_OUTLINED
        if crowded:
            linked = plan.seats[plan.linked]
            linked = linked[inside(shapes.geometry.point[linked], surface.exposed, margin=1.0)]
            paint_links(surface, shapes, linked, self._states[linked])
        else:
            plan.paint_outlines(surface, parties)
            states = np.minimum(states, State.IN_OUTLINE)
        tags = None if distant and crowded else Tags(plan, parties)
        paint_seats(surface, shapes, seats, states, tags.covered(surface)[seats] if tags else covered)
        if tags:
            tags.paint(surface, names=not crowded)
        plan.paint_markers(surface, parties)
