"""The pages as they will print, small, beside the options."""

from gettext import gettext as _

from PySide6.QtCore import QRect, QSize, Qt, QTimer
from PySide6.QtGui import QImage, QPainter, QPixmap
from PySide6.QtWidgets import QHBoxLayout, QLabel, QVBoxLayout, QWidget

from seatdesk.export.job import Job
from seatdesk.export.options import ExportOptions
from seatdesk.export.printout import Printout
from seatdesk.model import InputError, Project
from seatdesk.ui.widgets import button, label

_SIDE = 380
_DELAY_MS = 120


class Thumbnail(QWidget):
    def __init__(self, project: Project) -> None:
        super().__init__()
        self._project = project
        self._options: ExportOptions | None = None
        self._printout: Printout | None = None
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
        self._timer = QTimer(self, singleShot=True, interval=_DELAY_MS)
        self._timer.timeout.connect(self._lay_out_pages)
        column, line = QVBoxLayout(self), QHBoxLayout()
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self._picture)
        column.addLayout(line)
        for widget in (self._back, self._caption, self._on):
            line.addWidget(widget, widget is self._caption)

    def show_options(self, options: ExportOptions | None) -> None:
        """Shortly, so that several quick changes cost one layout. None means that nothing is chosen."""
        self._options = options
        self._timer.start()

    def _lay_out_pages(self) -> None:
        self._printout = None
        self._caption.setText(_("Tick at least one part."))
        try:
            self._printout = Printout(Job(self._project, self._options)) if self._options else None
        except InputError as error:
            self._caption.setText(str(error))
        self._turn_to(self._number)

    def _turn_to(self, number: int) -> None:
        count = len(self._printout.pages) if self._printout else 0
        self._number = max(min(number, count), 1)
        self._back.setEnabled(self._number > 1)
        self._on.setEnabled(self._number < count)
        self._picture.clear()
        if self._printout:
            self._caption.setText(_("Page {number} of {count}").format(number=self._number, count=count))
            self._picture.setPixmap(self._drawn(self._printout))

    def _drawn(self, printout: Printout) -> QPixmap:
        """Drawn large and then shrunk, which keeps fine lines and small text even."""
        page, ratio = printout.pages[self._number - 1].size.toSize(), self.devicePixelRatioF()
        size = page.scaled(QSize(_SIDE, _SIDE) * ratio, Qt.AspectRatioMode.KeepAspectRatio)
        image = QImage(size * 3, QImage.Format.Format_RGB32)
        image.fill(Qt.GlobalColor.white)
        with QPainter(image) as painter:
            painter.setWindow(QRect(0, 0, page.width(), page.height()))
            printout.paint_page(painter, self._number)
        picture = QPixmap.fromImage(image.scaled(size, mode=Qt.TransformationMode.SmoothTransformation))
        with QPainter(picture) as painter:
            painter.setPen(self.palette().mid().color())
            painter.drawRect(picture.rect().adjusted(0, 0, -1, -1))
        picture.setDevicePixelRatio(ratio)
        return picture
