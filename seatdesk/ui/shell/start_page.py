"""What a first start shows: the ways to begin."""

import html
from collections.abc import Iterable
from functools import partial

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QHBoxLayout, QLabel, QVBoxLayout, QWidget

from seatdesk.files.samples import SAMPLES
from seatdesk.language import _
from seatdesk.model.drafting.templates import TEMPLATES
from seatdesk.ui.settings import recent_files
from seatdesk.ui.shell.project_files import ProjectFiles
from seatdesk.ui.widgets.icons import app_icon
from seatdesk.ui.widgets.parts import Tile, button, label

_CARD = QSize(230, 100)
_RECENT_SHOWN = 3
_ICONS = {
    "small-hall": "home-outline",
    "cinema": "movie-open-outline",
    "theatre": "drama-masks",
    "church": "church-outline",
    "gala": "silverware-fork-knife",
    "classroom": "school-outline",
    "in-the-round": "circle-double",
}


class StartPage(QWidget):
    def __init__(self, ways: dict[str, QAction], files: ProjectFiles, first_job: QAction) -> None:
        super().__init__()
        logo = QLabel()
        logo.setPixmap(app_icon().pixmap(QSize(64, 64), self.devicePixelRatioF()))
        name = label("seatdesk", "title")
        motto = label(_("Seat as many people as the rules allow, with every party together."), "hint")
        cards = QHBoxLayout()
        for text, action in ways.items():
            cards.addWidget(_card(text, action))
        halls = _line(
            button(f"{each.title}…", partial(files.new_from, each), _ICONS[name]) for name, each in TEMPLATES.items()
        )
        samples = _line(
            button(title, partial(files.open_sample, name), _ICONS[name]) for name, title in SAMPLES.items()
        )
        column = QVBoxLayout()
        column.setSpacing(8)
        column.addStretch(2)
        for line in (logo, name, motto):
            line.setAlignment(Qt.AlignmentFlag.AlignHCenter)
            column.addWidget(line)
        column.addSpacing(20)
        column.addLayout(cards)
        column.addSpacing(12)
        column.addWidget(label(_("Or draw a venue from a few numbers"), "hint"))
        column.addLayout(halls)
        column.addSpacing(12)
        column.addWidget(label(_("Or try a sample, with bookings ready to seat"), "hint"))
        column.addLayout(samples)
        if recent := recent_files()[:_RECENT_SHOWN]:
            column.addSpacing(12)
            column.addWidget(label(_("Or carry on with"), "hint"))
        for path in recent:
            choice = button(path.stem.replace("&", "&&"), partial(files.open, path), "history")
            choice.setToolTip(f"<p>{html.escape(str(path))}</p>")
            choice.setStyleSheet("text-align: left; padding: 6px 10px")
            choice.setMaximumWidth(3 * _CARD.width() + 2 * column.spacing())
            column.addWidget(choice)
        if not recent:
            column.addSpacing(12)
            column.addWidget(label(_("New to seatdesk?"), "hint"))
            column.addLayout(
                _line([button(_("Read about your first ten minutes"), first_job.trigger, "help-circle-outline")])
            )
        column.addStretch(3)
        page = QHBoxLayout(self)
        page.addStretch()
        page.addLayout(column)
        page.addStretch()


def _line(choices: Iterable[QWidget]) -> QHBoxLayout:
    line = QHBoxLayout()
    for choice in choices:
        choice.setMinimumHeight(40)
        line.addWidget(choice, 1)
    return line


def _card(text: str, action: QAction) -> Tile:
    card = Tile("card", 44)
    card.setText(text)
    card.setIcon(action.icon())
    card.setFixedSize(_CARD)
    card.clicked.connect(action.trigger)
    return card
