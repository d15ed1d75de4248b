"""The view of one level of the chart: it zooms, pans, and hands everything else to the active tool."""

import html

from PySide6.QtCore import QEvent, QPoint, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import (
    QContextMenuEvent,
    QHelpEvent,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QPixmap,
    QResizeEvent,
    QTransform,
    QWheelEvent,
)
from PySide6.QtWidgets import QToolTip, QWidget

from seatdesk.chart.chart import Chart
from seatdesk.chart.palette import Palette
from seatdesk.language import _
from seatdesk.model import Project
from seatdesk.ui.canvas.tool import Pointer, Tool
from seatdesk.ui.document import Document
from seatdesk.ui.widgets.keys import ARROWS
from seatdesk.ui.widgets.theme import chart_palette
from seatdesk.ui.worker import DRAWING

_ARROW_PAN = 60
_ZOOM_RANGE = (0.05, 400.0)
_CLOSEST_FIT = 70.0
_FIT_MARGIN = 28
_EMPTY_VIEW = QRectF(-15, -3, 30, 24)


class Canvas(QWidget):
    level_changed = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document = document
        self.tool = Tool()
        self.level = ""
        self.zoom = 30.0
        """Pixels a metre."""
        self._centre = 0j
        self._fitted = True
        self._show_plan = True
        self._preview: Project | None = None
        self._charted: tuple[Project, tuple[str, bool], Chart] | None = None
        self._picture: QPixmap | None = None
        self._panning: QPointF | None = None
        self._space_held = False
        self.setAccessibleName(_("Seating chart"))
        self.setMouseTracking(True)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.setMinimumSize(320, 240)
        document.changed.connect(self._project_changed)
        document.replaced.connect(self.fit)
        document.venue_replaced.connect(self.fit)

    @property
    def colours(self) -> Palette:
        return chart_palette(self)

    @property
    def chart(self) -> Chart:
        project, view = self._preview or self.document.project, (self.level, self._show_plan)
        if self._charted is None or self._charted[0] is not project or self._charted[1] != view:
            self._charted = project, view, Chart(project, self.level, show_plan=self._show_plan)
        return self._charted[2]

    @property
    def exposed(self) -> QRectF:
        """What is in view, in metres."""
        return self._transform().inverted()[0].mapRect(QRectF(self.rect()))

    def use(self, tool: Tool, *, show_plan: bool) -> None:
        self.tool.cancel()
        self.tool, self._show_plan = tool, show_plan
        self.unsetCursor()
        self.preview(None)

    def preview(self, project: Project | None) -> None:
        """Draw another project in place of the document's, until None is passed or the document changes."""
        self._preview = project
        self.redraw()

    def show_level(self, level: str) -> None:
        if level != self.level:
            self.tool.cancel()
            self.level = level
            self.redraw()
            self.level_changed.emit()

    def redraw(self) -> None:
        self._picture = None
        self.update()

    def to_metres(self, pixel: QPointF) -> complex:
        return self._centre + complex(pixel.x() - self.width() / 2, pixel.y() - self.height() / 2) / self.zoom

    def to_pixel(self, point: complex) -> QPointF:
        return self._transform().map(QPointF(point.real, point.imag))

    def to_pixels(self, area: QRectF) -> QRectF:
        return self._transform().mapRect(area)

    def pointer(self, screen: QPointF | QPoint, modifiers: Qt.KeyboardModifier) -> Pointer:
        pixel = self.mapFromGlobal(QPointF(screen))
        return Pointer(self.to_metres(pixel), modifiers, QPointF(screen).toPoint(), QRectF(self.rect()).contains(pixel))

    def fit(self) -> None:
        """Show the whole level, and keep doing so through resizes until the user zooms or pans."""
        self.frame(_EMPTY_VIEW if self.chart.bounds.isEmpty() else self.tool.to_fit(self.chart.bounds))
        self._fitted = True

    def frame(self, bounds: QRectF) -> None:
        """Fill the view with an area, given in metres."""
        width, height = self.width() - 2 * _FIT_MARGIN, self.height() - 2 * _FIT_MARGIN
        zoom = min(width / (bounds.width() or 1), height / (bounds.height() or 1), _CLOSEST_FIT)
        self.look_at(complex(bounds.center().x(), bounds.center().y()), zoom)

    def look_at(self, centre: complex, zoom: float | None = None) -> None:
        self._centre, self._fitted = centre, False
        self.zoom = min(max(zoom or self.zoom, _ZOOM_RANGE[0]), _ZOOM_RANGE[1])
        self.redraw()

    def reveal(self, point: complex, level: str) -> None:
        """Bring a point into view, moving only if it is out of sight. A view of a whole level stays one."""
        needs_fitting = self._fitted and level != self.level
        self.show_level(level)
        if needs_fitting:
            self.fit()
        if not QRectF(self.rect()).adjusted(20, 20, -20, -20).contains(self.to_pixel(point)):
            self.look_at(point)

    def pan_by(self, pixels: complex) -> None:
        self.look_at(self._centre + pixels / self.zoom)

    def zoom_by(self, factor: float, anchor: QPointF | None = None) -> None:
        fixed, before = self._centre if anchor is None else self.to_metres(anchor), self.zoom
        self.look_at(self._centre, self.zoom * factor)
        self.look_at(fixed + (self._centre - fixed) * before / self.zoom)

    def _transform(self) -> QTransform:
        origin = complex(self.width(), self.height()) / 2 - self._centre * self.zoom
        return QTransform(self.zoom, 0, 0, self.zoom, origin.real, origin.imag)

    def _project_changed(self) -> None:
        self.preview(None)
        if self.level not in (levels := self.document.project.venue.level_names()):
            self.show_level(levels[0])

    def paintEvent(self, event: QPaintEvent) -> None:
        exposed = self.exposed
        if self._picture is None or self._picture.devicePixelRatio() != self.devicePixelRatioF():
            self._picture = QPixmap(self.size() * self.devicePixelRatioF())
            self._picture.setDevicePixelRatio(self.devicePixelRatioF())
            self._picture.fill(self.colours.background)
            with DRAWING, QPainter(self._picture) as painter:
                self._in_metres(painter)
                painter.save()
                self.tool.paint_under(painter, exposed)
                painter.restore()
                self.chart.paint(painter, exposed, self.colours)
        with QPainter(self) as painter:
            painter.drawPixmap(0, 0, self._picture)
            self._in_metres(painter)
            self.tool.paint_over(painter, exposed)

    def _in_metres(self, painter: QPainter) -> None:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setTransform(self._transform())

    def resizeEvent(self, event: QResizeEvent) -> None:
        if self._fitted:
            self.fit()
        self.redraw()

    def wheelEvent(self, event: QWheelEvent) -> None:
        """A wheel zooms. Two fingers on a touchpad pan, or zoom with Ctrl."""
        touchpad = event.phase() is not Qt.ScrollPhase.NoScrollPhase
        if touchpad and not event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            self.pan_by(-complex(event.pixelDelta().x(), event.pixelDelta().y()))
        else:
            self.zoom_by(1.2 ** (event.angleDelta().y() / 120), event.position())

    def mousePressEvent(self, event: QMouseEvent) -> None:
        left = event.button() is Qt.MouseButton.LeftButton
        middle = event.button() is Qt.MouseButton.MiddleButton
        if middle or (left and (self._space_held or not self.tool.press(self._pointer(event)))):
            self._panning = event.position()
            self.setCursor(Qt.CursorShape.ClosedHandCursor)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._panning is None:
            self.tool.move(self._pointer(event))
        else:
            moved = self._panning - event.position()
            self.pan_by(complex(moved.x(), moved.y()))
            self._panning = event.position()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if self._panning is not None:
            self._panning = None
            self.unsetCursor()
        elif event.button() is Qt.MouseButton.LeftButton:
            self.tool.release(self._pointer(event))

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if event.button() is Qt.MouseButton.LeftButton:
            self.tool.double_click(self._pointer(event))

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        self.tool.context_menu(self.pointer(event.globalPos(), event.modifiers()))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.tool.cancel()
        elif event.key() == Qt.Key.Key_Space:
            self._space_held = True
        elif not self.tool.key(event):
            if event.key() in ARROWS:
                self.pan_by(ARROWS[event.key()] * _ARROW_PAN)
            else:
                super().keyPressEvent(event)

    def keyReleaseEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Space and not event.isAutoRepeat():
            self._space_held = False

    def event(self, event: QEvent) -> bool:
        if event.type() is QEvent.Type.PaletteChange:
            self.redraw()
        elif event.type() is QEvent.Type.FocusOut:
            self._space_held = False
        elif isinstance(event, QHelpEvent):
            text = self.tool.tooltip(self.pointer(event.globalPos(), Qt.KeyboardModifier.NoModifier))
            QToolTip.showText(event.globalPos(), text and f"<p style='white-space:pre'>{html.escape(text)}</p>", self)
            return True
        return super().event(event)

    def _pointer(self, event: QMouseEvent) -> Pointer:
        return self.pointer(event.globalPosition(), event.modifiers())
