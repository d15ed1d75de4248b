"""New, Open and Save, none of which loses unsaved work."""

from gettext import gettext as _
from pathlib import Path

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QWidget

from seatdesk.files import load_project
from seatdesk.files.project_file import SUFFIX
from seatdesk.files.samples import sample_path
from seatdesk.model import InputError, Project
from seatdesk.ui import prompts
from seatdesk.ui.document import Document

_FILTER = _("seatdesk projects") + f" (*{SUFFIX})"


class ProjectFiles(QObject):
    def __init__(self, window: QWidget, document: Document) -> None:
        super().__init__(window)
        self._window, self._document = window, document

    def new(self) -> None:
        if self.may_close():
            self._document.open(Project())

    def open(self, path: Path | None = None) -> None:
        if path := path or prompts.file_to_open(self._window, _("Open a project"), _FILTER):
            self._load(path, path)

    def open_sample(self, name: str) -> None:
        self._load(sample_path(name), None)

    def save(self) -> bool:
        return self._save(self._document.path) if self._document.path else self.save_as()

    def save_as(self) -> bool:
        path = prompts.file_to_save(self._window, _("Save the project"), self._document.title + SUFFIX, _FILTER)
        return path is not None and self._save(path)

    def may_close(self) -> bool:
        """Whether the open project can go: it is saved, or the user gives it up."""
        self._document.finish_typing()
        if not self._document.modified:
            return True
        headline = _('Save the changes to "{0}"?').format(self._document.title)
        answer = prompts.ask(self._window, headline, _("They are lost if you don't."), [_("Save"), _("Don't save")])
        return self.save() if answer == 0 else answer == 1

    def _load(self, source: Path, path: Path | None) -> None:
        try:
            project = load_project(source)
            was_modified = self._document.modified
            if self.may_close():  # which may have saved to this very file
                self._document.open(load_project(source) if was_modified else project, path)
        except InputError as error:
            prompts.complain(self._window, _("The project cannot be opened."), str(error))

    def _save(self, path: Path) -> bool:
        self._document.finish_typing()
        try:
            self._document.save(path)
        except InputError as error:
            prompts.complain(self._window, _("The project was not saved. Your work is still open."), str(error))
            return False
        return True
