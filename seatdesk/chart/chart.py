"""One level of a project, ready to paint."""

import numpy as np
from PySide6.QtCore import QRectF, QSizeF
from PySide6.QtGui import QPainter, QPainterPath

from seatdesk.chart.legend import LegendEntry, legend_entries
from seatdesk.chart.looks import SeatState
from seatdesk.chart.palette import Palette
from seatdesk.chart.scenery import Scenery, scenery_of
from seatdesk.chart.seats import label_height, paint_links, paint_seats
from seatdesk.chart.shapes import shapes_of
from seatdesk.chart.shown_parties import ShownParties
from seatdesk.chart.surface import SMALLEST_ON_PAGE, LaidOut, Surface, inside
from seatdesk.chart.tags import Tags
from seatdesk.model.hall.geometry import Indices, Mask, geometry_of, on_level
from seatdesk.model.hall.house import house_of
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.model.project import Project

_MOST_OUTLINED = 260
_MOST_TEXTS_KEPT = 10_000


class Chart:
    def __init__(
        self, project: Project, level: str = "", *, show_plan: bool = True, only: Mask | None = None, bare: bool = False
    ) -> None:
        """`only` narrows the chart to some seats, with labels at the ends of what is left of each row.

        With it, `bare` leaves out the landmarks and the names of sections.
        """
        geometry = geometry_of(project.venue)
        self._shapes = shapes_of(geometry)
        shown = on_level(geometry, level)
        if only is not None:
            shown &= only
        self._laid_out: LaidOut = {}
        self.seats: Indices = np.flatnonzero(shown)
        self._states: Indices = np.select(
            [geometry.blocked, house_of(project).held], [SeatState.BLOCKED, SeatState.HELD], SeatState.FREE
        )
        self._shades: Indices = np.zeros(geometry.count, dtype=np.intp)
        self._is_resting = bool((house_of(project).resting & shown).any())
        self._plan = self._add_plan(project, shown) if show_plan else None
        self._scenery = scenery_of(geometry, level) if only is None else Scenery(geometry, level, shown, bare=bare)
        self.margin, self.bounds = QSizeF(self._scenery.margin), QRectF(self._scenery.bounds)

    def _add_plan(self, project: Project, shown: Mask) -> ShownParties:
        occupancy = occupancy_of(project)
        plan = ShownParties(occupancy, self._shapes, shown)
        self._states[occupancy.kept_empty] = SeatState.KEPT_EMPTY
        self._states[plan.seats] = np.where(np.repeat(plan.breached, plan.count), SeatState.BREACHED, SeatState.BOOKED)
        self._shades[plan.seats] = np.repeat(plan.shade, plan.count)
        return plan

    def legend(self) -> list[LegendEntry]:
        return list(legend_entries(self._shapes, self.seats, self._states, self._plan, is_resting=self._is_resting))

    def obstacles(self) -> list[QPainterPath]:
        """The floor, in metres, that landmarks, tables and the names of sections take."""
        return self._scenery.obstacles()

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
        self._scenery.paint_floor(surface)
        seats = self.seats[inside(self._shapes.geometry.point[self.seats], exposed, margin=1.0)]
        distant = bool(self._shapes.depth[seats].max(initial=0) * surface.scale < surface.smallest)
        if len(seats):
            self._paint_seating(surface, seats)
        self._scenery.paint_labels(surface, distant=distant)
        painter.restore()

    def repaint_labels(self, painter: QPainter, exposed: QRectF, palette: Palette, seats: Indices) -> None:
        """The numbers and markers of the parties on some seats, over what was drawn on the chart since."""
        if self._plan and len(parties := np.unique(self._plan.position[np.isin(self._plan.seats, seats)])):
            painter.save()
            surface = Surface(painter, exposed, palette, self._laid_out)
            Tags(self._plan, parties).paint(surface, crowded=False)
            self._plan.paint_markers(surface, parties)
            painter.restore()

    def _paint_seating(self, surface: Surface, seats: Indices) -> None:
        shapes, plan, states = self._shapes, self._plan, self._states[seats]
        covered = np.zeros(len(seats), dtype=bool)
        if plan is None:
            paint_seats(surface, shapes, seats, states, self._shades[seats], covered)
            return
        parties = plan.exposed(surface)
        crowded = surface.on_screen and len(parties) > _MOST_OUTLINED
        if crowded:
            linked = plan.seats[plan.linked]
            linked = linked[inside(shapes.geometry.point[linked], surface.exposed, margin=1.0)]
            paint_links(surface, shapes, linked, self._states[linked], self._shades[linked])
        else:
            plan.paint_outlines(surface, parties)
            states = np.minimum(states, SeatState.IN_OUTLINE)
        has_room = shapes.spacing[seats].max() * surface.scale >= surface.smallest
        tags = Tags(plan, parties) if has_room or not crowded else None
        paint_seats(
            surface, shapes, seats, states, self._shades[seats], tags.covered(surface)[seats] if tags else covered
        )
        if tags:
            tags.paint(surface, crowded=crowded)
        plan.paint_markers(surface, parties)
