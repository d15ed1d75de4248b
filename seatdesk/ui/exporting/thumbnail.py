"""The pages as they will print, small, beside the options."""

from collections.abc import Callable
from dataclasses import dataclass

from PySide6.QtCore import QRect, QSize, QSizeF, Qt
from PySide6.QtGui import QHideEvent, QImage, QPainter, QPixmap, QShowEvent
from PySide6.QtWidgets import QHBoxLayout, QLabel, QVBoxLayout, QWidget

from seatdesk.chart.palette import LIGHT
from seatdesk.export.job import ExportJob
from seatdesk.export.options import ExportOptions
from seatdesk.export.printout import Printout
from seatdesk.language import _
from seatdesk.model import Project
from seatdesk.ui.widgets.parts import button, label
from seatdesk.ui.worker import Runner

_SIDE = 380


class Thumbnail(QWidget):
    def __init__(self, project: Project) -> None:
        super().__init__()
        self._project = project
        self._options: ExportOptions | None = None
        self._printout: Printout | None = None
        self._runner = Runner(self)
        self._runner.succeeded.connect(self._show)
        self._runner.refused.connect(self._show_nothing)
        self._number = 1
        self._picture = QLabel(alignment=Qt.AlignmentFlag.AlignCenter)
        self._picture.setFixedSize(_SIDE, _SIDE)
        self._caption = label(look="hint")
        self._caption.setAccessibleName(_("Pages"))
        self._caption.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._back = button("", lambda: self._turn_to(self._number - 1), "chevron-left")
        self._on = button("", lambda: self._turn_to(self._number + 1), "chevron-right")
        for turn, name in ((self._back, _("Previous page")), (self._on, _("Next page"))):
            turn.setAccessibleName(name)
            turn.setToolTip(name)
            turn.setAutoDefault(False)
        column, line = QVBoxLayout(self), QHBoxLayout()
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self._picture)
        column.addLayout(line)
        for widget in (self._back, self._caption, self._on):
            line.addWidget(widget, widget is self._caption)

    def show_options(self, options: ExportOptions | None) -> None:
        """None means that nothing is chosen."""
        self._options, self._printout = options, None
        self._turn_to(self._number)

    def hideEvent(self, event: QHideEvent) -> None:
        self._runner.abandon()

    def showEvent(self, event: QShowEvent) -> None:
        self._turn_to(self._number)

    def _turn_to(self, number: int) -> None:
        """Pages are laid out and drawn in the worker thread, since a large hall takes seconds."""
        self._runner.abandon()
        project, options, printout, ratio = self._project, self._options, self._printout, self.devicePixelRatioF()
        if options is None:
            self._show_nothing(_("Tick at least one part."))
        elif self.isVisible():
            self._runner.start(
                lambda stop, _report: _draw(printout or Printout(ExportJob(project, options, stop)), number, ratio)
            )

    def _show(self, drawn: "_Drawn") -> None:
        self._printout, self._number, count = drawn.printout, drawn.number, len(drawn.printout.pages)
        self._back.setEnabled(self._number > 1)
        self._on.setEnabled(self._number < count)
        self._caption.setText(_("Page {number} of {count}").format(number=self._number, count=count))
        self._picture.setPixmap(QPixmap.fromImage(drawn.image))

    def _show_nothing(self, why: str) -> None:
        self._picture.clear()
        self._caption.setText(why)
        self._back.setEnabled(False)
        self._on.setEnabled(False)


@dataclass(frozen=True)
class _Drawn:
    printout: Printout
    number: int
    image: QImage


def _draw(printout: Printout, number: int, ratio: float) -> _Drawn:
    number = max(min(number, len(printout.pages)), 1)
    room = QSize(_SIDE, _SIDE) * ratio
    image = page_image(printout.pages[number - 1].size, room, lambda painter: printout.paint_page(painter, number))
    image.setDevicePixelRatio(ratio)
    return _Drawn(printout, number, image)


def page_image(points: QSizeF, room: QSize, paint: Callable[[QPainter], None]) -> QImage:
    """Drawn large and then shrunk, which keeps fine lines and small text even."""
    page = points.toSize()
    size = page.scaled(room, Qt.AspectRatioMode.KeepAspectRatio)
    image = QImage(size * 3, QImage.Format.Format_RGB32)
    image.fill(Qt.GlobalColor.white)
    with QPainter(image) as painter:
        painter.setWindow(QRect(0, 0, page.width(), page.height()))
        paint(painter)
    image = image.scaled(size, mode=Qt.TransformationMode.SmoothTransformation)
    with QPainter(image) as painter:
        painter.setPen(LIGHT.faint)
        painter.drawRect(image.rect().adjusted(0, 0, -1, -1))
    return image
