"""The open project, its file and its undo history."""

from collections.abc import Callable
from gettext import gettext as _
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack
from PySide6.QtWidgets import QApplication

from seatdesk.files import save_project
from seatdesk.model import InputError, Project


class Document(QObject):
    changed = Signal()
    """The project is another value."""
    replaced = Signal()
    """Another project was opened. Follows `changed`."""
    saved = Signal()
    refused = Signal(str)
    """An edit was not made, for this reason."""
    remarked = Signal(str)
    """Something the user should know about an edit that was made."""

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.project = Project()
        self.path: Path | None = None
        self.history = QUndoStack(self)

    @property
    def modified(self) -> bool:
        return not self.history.isClean()

    @property
    def title(self) -> str:
        return self.path.stem if self.path else self.project.event or self.project.venue.name or _("Untitled")

    def finish_typing(self) -> None:
        """Have the field being typed in hand over its value, as it would on losing the focus."""
        if widget := QApplication.focusWidget():
            widget.clearFocus()
            widget.setFocus()

    def edit(self, name: str, change: Callable[[Project], Project]) -> bool:
        """Make one undo step. If `change` raises InputError nothing changes, the user is told, and this is False."""
        try:
            project = change(self.project)
        except InputError as error:
            self.refused.emit(str(error))
            return False
        if project != self.project:
            self.history.push(_Swap(name, self._show, self.project, project))
        return True

    def open(self, project: Project, path: Path | None = None) -> None:
        self.path = path
        self.history.clear()
        self._show(project)
        self.replaced.emit()

    def save(self, path: Path) -> None:
        save_project(self.project, path)
        self.path = path
        self.history.setClean()
        self.saved.emit()

    def _show(self, project: Project) -> None:
        self.project = project
        self.changed.emit()


class _Swap(QUndoCommand):
    def __init__(self, name: str, show: Callable[[Project], None], before: Project, after: Project) -> None:
        super().__init__(name)
        self._show, self._before, self._after = show, before, after

    def redo(self) -> None:
        self._show(self._after)

    def undo(self) -> None:
        self._show(self._before)
