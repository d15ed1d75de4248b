"""What a first start shows: the ways to begin."""

from collections.abc import Callable
from functools import partial
from gettext import gettext as _

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QHBoxLayout, QLabel, QToolButton, QVBoxLayout, QWidget

from seatdesk.files.samples import SAMPLES
from seatdesk.ui.icons import app_icon
from seatdesk.ui.widgets import button, label

_SAMPLE_ICONS = {"small-hall": "home-outline", "cinema": "movie-open-outline", "theatre": "drama-masks"}


class StartPage(QWidget):
    def __init__(self, ways: dict[str, QAction], open_sample: Callable[[str], None]) -> None:
        super().__init__()
        logo = QLabel()
        logo.setPixmap(app_icon().pixmap(QSize(64, 64), self.devicePixelRatioF()))
        name = label("seatdesk", "title")
        motto = label(_("Seat as many people as the rules allow, with every party together."), "hint")
        cards, samples = QHBoxLayout(), QHBoxLayout()
        for text, action in ways.items():
            cards.addWidget(_card(text, action))
        for sample, title in SAMPLES.items():
            choice = button(title, partial(open_sample, sample), _SAMPLE_ICONS[sample])
            choice.setMinimumHeight(40)
            samples.addWidget(choice)
        column = QVBoxLayout()
        column.setSpacing(12)
        column.addStretch(2)
        for line in (logo, name, motto):
            line.setAlignment(Qt.AlignmentFlag.AlignHCenter)
            column.addWidget(line)
        column.addSpacing(20)
        column.addLayout(cards)
        column.addSpacing(12)
        column.addWidget(label(_("Or try a sample, with bookings ready to seat"), "hint"))
        column.addLayout(samples)
        column.addStretch(3)
        page = QHBoxLayout(self)
        page.addStretch()
        page.addLayout(column)
        page.addStretch()


def _card(text: str, action: QAction) -> QToolButton:
    card = QToolButton()
    card.setText(text)
    card.setIcon(action.icon())
    card.setIconSize(QSize(44, 44))
    card.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextUnderIcon)
    card.setProperty("look", "card")
    card.setFixedSize(190, 110)
    card.clicked.connect(action.trigger)
    return card
