"""The open project, its file and its undo history."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, QTimer, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack
from PySide6.QtWidgets import QApplication

from seatdesk.files.names import real_path
from seatdesk.files.safekeeping import save_over
from seatdesk.language import _
from seatdesk.model import InputError, Project
from seatdesk.model.plan.party_numbers import highest_number, with_numbers_spent
from seatdesk.model.series import changed_in, performances, switched
from seatdesk.ui.lock import Lock
from seatdesk.ui.naming import project_title
from seatdesk.ui.settings import remember_file, usual_units


class Document(QObject):
    changed = Signal()
    """The project is another value."""
    replaced = Signal()
    """Another project was opened. Follows `changed`."""
    switched = Signal()
    """Another performance is shown. Comes before `changed`, so that nothing chosen in the last one is shown in it."""
    venue_replaced = Signal()
    """To be emitted after an edit that brings a whole other venue, which may lie anywhere."""
    tracing_wanted = Signal(Path)
    drawing_wanted = Signal()
    """The next thing to do is in Venue mode."""
    bookings_arrived = Signal()
    saved = Signal()
    rewritten = Signal()
    """No earlier state of the project may be kept. Follows `changed`."""
    about_to_solve = Signal()
    """To be emitted before any solver starts: one that crashes takes the program with it."""
    refused = Signal(str)
    """An edit was not made, for this reason."""
    remarked = Signal(str)
    """Something the user should know about an edit that was made."""

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.project = Project(units=usual_units())
        self.path: Path | None = None
        self.fingerprint: str | None = None
        """Of the file as it was opened or last saved."""
        self.lock: Lock | None = None
        self.copy_fault = ""
        """Why the last save kept no earlier copy, if it could not."""
        self.history = QUndoStack(self)
        self._numbers_sold: dict[int, int] = {}
        """By performance, the highest party number sold. It may be on a slip, so Undo does not free it."""

    @property
    def modified(self) -> bool:
        return not self.history.isClean()

    @property
    def title(self) -> str:
        return project_title(self.project, self.path)

    @property
    def read_only(self) -> str | None:
        """Why the project cannot be changed, if it cannot."""
        if self.lock is None or self.lock.holder is None:
            return None
        return _("This project is open {where}, so it is read-only here.").format(where=self.lock.holder)

    def may_edit(self) -> bool:
        """To be asked before long work or many questions. If not, the user is told why."""
        if self.read_only:
            self.refused.emit(self.read_only)
        return not self.read_only

    def finish_typing(self) -> None:
        """Have the field being typed in hand over its value, as it would on losing the focus."""
        if widget := QApplication.focusWidget():
            widget.clearFocus()
            widget.setFocus()

    def switch(self, performance_id: int) -> None:
        """Show another performance. That is no edit."""
        self.finish_typing()
        if performance_id != self.project.performance_id:
            self._show(switched(self.project, performance_id))

    def edit(
        self, name: str, change: Callable[[Project], Project], *, on_disk: bool = False, performance: int | None = None
    ) -> bool:
        """Make one undo step. If `change` raises InputError nothing changes, the user is told, and this is False.

        With `on_disk`, the step counts only once the project's file holds it. With the id of a `performance`, that one
        is edited, and the one that is shown stays so.
        """
        try:
            before = switched(self.project, performance or self.project.performance_id)
            project = change(before)
            if project == before:
                return True
            if self.read_only:
                self.changed.emit()  # so that fields show the project's values again
                raise InputError(self.read_only)
            if on_disk:
                if self.path is None:
                    raise InputError(_("Save the project first."))
                self._write(project, self.path, self.fingerprint)
                if len(project.bookings) > len(before.bookings):
                    self._numbers_sold[project.performance_id] = highest_number(project)
        except InputError as error:
            self.refused.emit(str(error))
            return False
        warn = partial(self.remarked.emit, _('"{0}" is undone. Save to bring the file up to date.').format(name))
        shown = switched(project, self.project.performance_id) if performance else project
        self.history.push(_Swap(name, self._show, self._return_to, (before, project, shown), warn if on_disk else None))
        if on_disk:
            self._mark_saved()
        return True

    def rewrite(self, project: Project) -> None:
        """Change the project and its file for good: Undo cannot go back, and no earlier copy is made."""
        if self.path:
            self.fingerprint = save_over(project, self.path, self.fingerprint, keep_copy=False)
        self.history.clear()
        self._show(project)
        if self.path:
            self._mark_saved()
        else:
            self.history.resetClean()
        self.rewritten.emit()

    def open(self, project: Project, path: Path | None = None, fingerprint: str | None = None) -> None:
        self._belong_to(path, self._lock_for(path))
        self.fingerprint, self.copy_fault = fingerprint, ""
        self._numbers_sold = {}
        self.history.clear()
        self.history.setClean()  # clearing an empty history leaves it as it was
        self._show(project)
        self.replaced.emit()

    def save(self, path: Path, *, overwrite: bool = False) -> None:
        """Raises ChangedOnDisk if the project's own file holds someone else's changes, unless told to `overwrite`."""
        lock = self._lock_for(path)
        try:
            if lock and lock.holder:
                raise InputError(_("{path} is open {where}.").format(path=path, where=lock.holder))
            if overwrite:  # never without a copy of their changes
                self.fingerprint = save_over(self.project, path, None)
            else:
                self._write(self.project, path, self.fingerprint if lock is self.lock else None)
        except InputError:
            if lock and lock is not self.lock:
                lock.release()
            raise
        self._belong_to(path, lock)
        self._mark_saved()

    def close(self) -> None:
        self._belong_to(None, None)

    def _write(self, project: Project, path: Path, expected: str | None) -> None:
        """No room for a copy is no reason to refuse a sale. It is said once, after the edit's own remarks."""
        faults: list[str] = []
        self.fingerprint = save_over(project, path, expected, without_copy=faults.append)
        if faults and not self.copy_fault:
            message = _("The project is saved, but no earlier copies are being kept. {0}").format(faults[0])
            QTimer.singleShot(0, self, partial(self.remarked.emit, message))
        self.copy_fault = "".join(faults)

    def _lock_for(self, path: Path | None) -> Lock | None:
        if path is None:
            return None
        return self.lock if self.lock and self.lock.path == real_path(path) and not self.lock.holder else Lock(path)

    def _belong_to(self, path: Path | None, lock: Lock | None) -> None:
        if self.lock and self.lock is not lock:
            self.lock.release()
        self.path, self.lock = path, lock
        if path:
            remember_file(path)

    def _mark_saved(self) -> None:
        self.history.setClean()
        self.saved.emit()

    def _return_to(self, project: Project) -> None:
        """For Undo and Redo. The performance that is shown stays so, unless the step changes only others."""
        for each in performances(project):
            if highest := self._numbers_sold.get(each.performance_id):
                project = changed_in(project, each.performance_id, partial(with_numbers_spent, highest=highest))
        shown = self.project.performance_id
        if shown != project.performance_id:
            now, then = ({it.performance_id: it for it in performances(each)} for each in (self.project, project))
            if shown in then and (now == then or now[shown] != then[shown]):
                project = switched(project, shown)
        self._show(project)

    def _show(self, project: Project) -> None:
        before, self.project = self.project, project
        if project.performance_id != before.performance_id:
            self.switched.emit()
        self.changed.emit()


class _Swap(QUndoCommand):
    """`projects` are the one before, the one after, and that one as it is to be shown when the step is first made."""

    def __init__(
        self,
        name: str,
        show: Callable[[Project], None],
        return_to: Callable[[Project], None],
        projects: tuple[Project, Project, Project],
        undone: Callable[[], object] | None,
    ) -> None:
        super().__init__(name)
        self._before, self._after, first = projects
        self._return_to, self._undone = return_to, undone
        self._redo = partial(show, first)

    def redo(self) -> None:
        redo, self._redo = self._redo, partial(self._return_to, self._after)
        redo()

    def undo(self) -> None:
        self._return_to(self._before)
        if self._undone:
            self._undone()
