"""Which page of the manual explains what is on screen, and the key that opens it from any window."""

from collections.abc import Callable, Iterator

from PySide6.QtCore import QObject, Qt
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QApplication, QWidget

from seatdesk.language import _
from seatdesk.ui.shell.help.dialog import Help
from seatdesk.ui.widgets.parts import action

FIRST_PAGE = "first-job.md"
TOPICS = {
    "door": "on-the-night.md",
    "exporting": "printing.md",
    "exporting.letter_editor": "letters.md",
    "exporting.letter_preview": "letters.md",
    "exporting.letter_steps": "letters.md",
    "exporting.letters_dialog": "letters.md",
    "importing.bookings_dialog": "importing.md",
    "importing.venue_dialog": "importing-venues.md",
    "nearby": "tracing.md",
    "planning": "planner.md",
    "safety": "safety.md",
    "seating": "seating.md",
    "seating.bookings.attention_list": "who-gets-in.md",
    "seating.moves": "reseating.md",
    "seating.performances": "performances.md",
    "seating.rules": "rules.md",
    "seating.solving.comparison_dialog": "who-gets-in.md",
    "seating.solving.more_rows_dialog": "goals.md",
    "seating.solving.options_panel": "goals.md",
    "seating.solving.patterns_dialog": "goals.md",
    "selling": "selling.md",
    "shell.lock_bar": "safety.md",
    "shell.template_dialog": "tables.md",
    "venue": "venue-editor.md",
    "venue.table_dialogs": "tables.md",
}
"""By the module or package, under seatdesk.ui, that a part of the window comes from. The longest name counts."""


def topic_of(kind: type) -> str | None:
    names = kind.__module__.removeprefix("seatdesk.ui.").split(".")
    places = (".".join(names[:length]) for length in range(len(names), 0, -1))
    return next((TOPICS[place] for place in places if place in TOPICS), None)


class HelpOpener(QObject):
    """`at_work` gives what the main window is about when the focus does not say: a bar that asks, or the mode."""

    def __init__(self, window: QWidget, at_work: Callable[[], QObject | None]) -> None:
        super().__init__(window)
        self._window, self._at_work = window, at_work
        self.here = action(self, _("&Help with this"), self._explain, QKeySequence.StandardKey.HelpContents)
        self.here.setShortcuts(list(dict.fromkeys([QKeySequence(Qt.Key.Key_F1), *self.here.shortcuts()])))
        self.first_job = action(self, _("Your &first ten minutes"), lambda: self._open(FIRST_PAGE))
        if isinstance(app := QApplication.instance(), QApplication):
            app.focusChanged.connect(self._reach_dialog)

    def _reach_dialog(self, _before: QWidget | None, now: QWidget | None) -> None:
        """A dialog keeps the main window's shortcuts out."""
        if now and not isinstance(now.window(), Help) and self._window in _outwards(now.window().parentWidget()):
            now.window().addAction(self.here)

    def _explain(self) -> None:
        focus = QApplication.focusWidget() or QApplication.activeModalWidget()
        parts = (*_outwards(focus), self._at_work())
        self._open(next(filter(None, (topic_of(type(part)) for part in parts)), FIRST_PAGE))

    def _open(self, topic: str) -> None:
        owner = QApplication.activeModalWidget() or self._window  # only its own windows work beside a dialog
        manual = owner.findChild(Help, options=Qt.FindChildOption.FindDirectChildrenOnly) or Help(owner)
        manual.show_topic(topic)


def _outwards(widget: QWidget | None) -> Iterator[QWidget]:
    while widget:
        yield widget
        widget = widget.parentWidget()
