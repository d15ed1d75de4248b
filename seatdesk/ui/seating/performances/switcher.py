"""The bar over the chart that says which performance is shown, and changes it. With one there is no bar."""

from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QHBoxLayout, QSizePolicy, QWidget

from seatdesk.language import _, ngettext
from seatdesk.model.series import performance_titles
from seatdesk.ui.seating.performances.commands import PerformanceCommands
from seatdesk.ui.seating.performances.standings import Standings
from seatdesk.ui.widgets.boxes import choice_box, fill_choices
from seatdesk.ui.widgets.icons import icon
from seatdesk.ui.widgets.parts import action_button, action_icon_button, link_button

_LINES_SHOWN = 30


class Switcher(QWidget):
    def __init__(self, standings: Standings, commands: PerformanceCommands) -> None:
        super().__init__()
        self._standings, self._document = standings, standings.document
        self._ids: list[int] = []
        self._troubled: set[int] = set()
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Fixed)
        self._box = choice_box({})
        self._box.setAccessibleName(_("Performance"))
        self._box.setMaxVisibleItems(_LINES_SHOWN)
        self._box.activated.connect(lambda at: self._document.switch(self._ids[at]))
        self._warning = link_button(_("Go to the next performance that needs reseating"), self._go_to_trouble)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 6, 0, 2)
        layout.addWidget(action_icon_button(commands.earlier))
        layout.addWidget(self._box, 1)
        layout.addWidget(action_icon_button(commands.later))
        layout.addWidget(self._warning)
        layout.addWidget(action_button(commands.overview))
        self._document.changed.connect(self._refresh)
        self._document.replaced.connect(self._find_trouble)
        standings.changed.connect(self._find_trouble)
        self.hide()

    def _find_trouble(self) -> None:
        """This looks at every booking of the file, so it waits for the standings rather than hold up each edit."""
        self._troubled = set(filter(self._standings.trouble, self._ids))
        self._refresh()

    def _go_to_trouble(self) -> None:
        at = self._ids.index(self._document.project.performance_id)
        self._document.switch(next(filter(self._troubled.__contains__, self._ids[at + 1 :] + self._ids[:at])))

    def _refresh(self) -> None:
        project = self._document.project
        self.setVisible(bool(project.others))
        titles = performance_titles(project)
        self._ids = list(titles)
        fill_choices(self._box, list(titles.values()), self._ids.index(project.performance_id))
        troubled = self._troubled.intersection(titles)
        for at, each in enumerate(titles):
            if (each in troubled) == self._box.itemIcon(at).isNull():
                self._box.setItemIcon(at, icon("alert") if each in troubled else QIcon())
        count = len(troubled - {project.performance_id})
        words = ngettext("{0:,} other performance to reseat", "{0:,} other performances to reseat", count)
        self._warning.setText(words.format(count))
        self._warning.setVisible(bool(count))
