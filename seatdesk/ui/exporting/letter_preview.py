"""One customer's letter as it will print, large enough to read."""

from functools import partial

from PySide6.QtCore import QSize, Qt, QTimer
from PySide6.QtGui import QHideEvent, QImage, QPageSize, QPainter, QPixmap
from PySide6.QtWidgets import QFormLayout, QLabel, QVBoxLayout, QWidget

from seatdesk.export.letter_pages import LetterLayout
from seatdesk.export.letter_wording import Outcome, outcome_of
from seatdesk.export.options import ExportOptions
from seatdesk.export.page_painter import Page, PagePainter
from seatdesk.export.paper import page_size
from seatdesk.language import _
from seatdesk.model import Project
from seatdesk.model.letter_texts import LetterTexts
from seatdesk.model.plan.relocation import CategoryChange, Relocation, moves_to_tell
from seatdesk.ui.exporting.thumbnail import page_image
from seatdesk.ui.widgets.boxes import add_field, choice_box, fill_choices
from seatdesk.ui.widgets.parts import scrolling
from seatdesk.ui.worker import Runner

_WIDTH = 470
_BETWEEN_PAGES = 8
_MOST_PAGES = 12
_PAUSE_MS = 150


class LetterPreview(QWidget):
    def __init__(self, project: Project) -> None:
        super().__init__()
        self._project, self._texts, self._options = project, project.letters, ExportOptions()
        self._moves: list[Relocation] = []
        self._runner = Runner(self)
        self._runner.succeeded.connect(self._show)
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE_MS)
        self._pause.timeout.connect(self._draw)
        self._customer = choice_box({})
        self._customer.currentIndexChanged.connect(self._draw)
        self._picture = QLabel(alignment=Qt.AlignmentFlag.AlignTop)
        self._picture.setAccessibleName(_("Preview of the letter"))
        area = scrolling(self._picture)
        area.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        area.setFixedWidth(_WIDTH + area.verticalScrollBar().sizeHint().width() + 2)
        column, form = QVBoxLayout(self), QFormLayout()
        column.setContentsMargins(0, 0, 0, 0)
        add_field(form, _("Letter to"), self._customer)
        column.addLayout(form)
        column.addWidget(area, 1)

    def show_outcome(self, outcome: Outcome) -> None:
        """Offer the customers who get this text. If there are none, an example is made from another's letter."""
        moves, bookings = moves_to_tell(self._project), self._project.bookings
        self._moves = [move for move in moves if outcome_of(move) is outcome]
        titles = [" · ".join(filter(None, (bookings[it.party].name, bookings[it.party].ref))) for it in self._moves]
        self._customer.setEnabled(bool(titles))
        if not titles:
            seats = moves[0].before or moves[0].after
            before, after = (() if outcome is without else seats for without in (Outcome.FOUND, Outcome.LOST))
            self._moves = [moves[0]._replace(before=before, after=after, category=CategoryChange.SAME)]
        fill_choices(self._customer, titles or [_("Nobody gets this letter. This is an example.")], 0)
        self._pause.start()

    def show_texts(self, texts: LetterTexts, options: ExportOptions) -> None:
        self._texts, self._options = texts, options
        self._pause.start()

    def hideEvent(self, event: QHideEvent) -> None:
        self._pause.stop()
        self._runner.abandon()

    def _draw(self) -> None:
        project, texts, options, ratio = self._project, self._texts, self._options, self.devicePixelRatioF()
        move, size = self._moves[self._customer.currentIndex()], page_size(options.paper).size(QPageSize.Unit.Point)
        self._runner.start(
            lambda _stop, _report: _stacked(LetterLayout(project, size, texts).pages(move), options, ratio)
        )

    def _show(self, image: QImage) -> None:
        self._picture.setPixmap(QPixmap.fromImage(image))


def _stacked(pages: list[Page], options: ExportOptions, ratio: float) -> QImage:
    def paint(page: Page, painter: QPainter) -> None:
        page.paint(PagePainter(painter, options))

    room = QSize(_WIDTH, 2 * _WIDTH) * ratio
    images = [page_image(page.size, room, partial(paint, page)) for page in pages[:_MOST_PAGES]]
    step = images[0].height() + _BETWEEN_PAGES
    stack = QImage(images[0].width(), step * len(images) - _BETWEEN_PAGES, QImage.Format.Format_ARGB32_Premultiplied)
    stack.fill(Qt.GlobalColor.transparent)
    with QPainter(stack) as painter:
        for at, image in enumerate(images):
            painter.drawImage(0, at * step, image)
    stack.setDevicePixelRatio(ratio)
    return stack
