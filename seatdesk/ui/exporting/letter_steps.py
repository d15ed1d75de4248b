"""What a reseating calls for, as three steps: the letters, the ticketing system, and marking the parties as told."""

from collections.abc import Callable, Iterable
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QGridLayout, QMenu, QPushButton, QWidget

from seatdesk.export.options import Part, Table
from seatdesk.language import _
from seatdesk.ui.widgets.parts import action, button, label


class Output(NamedTuple):
    what: Part | Table
    suffix: str
    """ "" for a printer."""

    @property
    def file_name(self) -> str:
        if isinstance(self.what, Part):
            return _("letters") if self.what is Part.LETTERS else _("moves")
        return _("mail merge") if self.what is Table.LETTERS else _("seat changes")


class LetterSteps(QWidget):
    """The next step's button stands out. `put_out` says whether the output was made."""

    finished = Signal()
    """The parties are to be marked as told."""

    def __init__(self, put_out: Callable[[Output], bool], *, read_only: bool) -> None:
        super().__init__()
        self._put_out = put_out
        self._done = [False, False, False]
        self._titles = (_("Tell the customers"), _("Put the ticketing system right"), _("When both are done"))
        self._labels = [label(look="heading") for _title in self._titles]
        telling = {
            _("Save the letters as PDF…"): Output(Part.LETTERS, "pdf"),
            _("Print the list of moves…"): Output(Part.MOVES, ""),
            _("Save the list of moves as PDF…"): Output(Part.MOVES, "pdf"),
            _("Save a mail merge for Excel…"): Output(Table.LETTERS, "xlsx"),
            _("Save a mail merge as CSV…"): Output(Table.LETTERS, "csv"),
        }
        changes = {_("For Excel…"): Output(Table.MOVES, "xlsx"), _("As CSV…"): Output(Table.MOVES, "csv")}
        self._buttons = (
            button(_("&Print the letters…"), partial(self._take, 0, Output(Part.LETTERS, ""))),
            self._menu_button(_("Save the seat &changes"), 1, changes.items()),
            button(_("&Mark all as told"), self.finished.emit),
        )
        self._buttons[-1].setEnabled(not read_only)
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setColumnStretch(0, 1)
        grid.setColumnMinimumWidth(1, max(it.sizeHint().width() for it in self._buttons) + 48)
        for line, (title, step) in enumerate(zip(self._labels, self._buttons, strict=True)):
            grid.addWidget(title, line, 0)
            grid.addWidget(step, line, 1)
            grid.setRowMinimumHeight(line, 2 * self.fontMetrics().height())
        grid.addWidget(self._menu_button(_("&Other ways"), 0, telling.items()), 0, 2)
        self._show_progress()

    def left_undone(self) -> list[str]:
        """A sentence for each of the first two steps that has not been taken here."""
        sentences = (
            _("No letters have been printed or saved just now."),
            _("The list of seat changes for your ticketing system has not been saved."),
        )
        return [sentence for sentence, done in zip(sentences, self._done, strict=False) if not done]

    def _menu_button(self, text: str, step: int, outputs: Iterable[tuple[str, Output]]) -> QPushButton:
        made = QPushButton(text)
        menu = QMenu(made)
        for words, output in outputs:
            menu.addAction(action(menu, words, partial(self._take, step, output)))
        made.setMenu(menu)
        return made

    def _take(self, step: int, output: Output) -> None:
        self._done[step] |= self._put_out(output)
        self._show_progress()

    def _show_progress(self) -> None:
        for at, (title, step) in enumerate(zip(self._titles, self._buttons, strict=True)):
            text = _("{0}. {1}: done") if self._done[at] else _("{0}. {1}")
            self._labels[at].setText(text.format(at + 1, title))
            step.setProperty("primary", at == self._done.index(False))
            step.style().polish(step)
