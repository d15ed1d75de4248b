"""New, Open and Save, none of which loses anyone's work."""

from pathlib import Path

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QWidget

from seatdesk.files.project_file import SUFFIX
from seatdesk.files.safekeeping import ChangedOnDisk, open_project
from seatdesk.files.samples import sample_path
from seatdesk.files.venues.reading import holds_venue
from seatdesk.language import _
from seatdesk.model import InputError, Project
from seatdesk.model.drafting.templates import HallTemplate
from seatdesk.model.plan.edits import with_venue
from seatdesk.ui.document import Document
from seatdesk.ui.importing.bookings import import_bookings
from seatdesk.ui.importing.venue import import_venue
from seatdesk.ui.settings import usual_units
from seatdesk.ui.shell.template_dialog import ask_hall
from seatdesk.ui.widgets import prompts
from seatdesk.ui.widgets.file_prompts import PROJECTS, file_to_open, file_to_save


class ProjectFiles(QObject):
    def __init__(self, window: QWidget, document: Document) -> None:
        super().__init__(window)
        self._window, self._document = window, document

    def new(self) -> None:
        if self.may_close():
            self._document.open(Project(units=usual_units()))

    def new_from(self, template: HallTemplate) -> None:
        """The hall is the new project's first edit, so that it counts as unsaved work."""
        if (venue := ask_hall(self._window, template, usual_units())) and self.may_close():
            self._document.open(Project(units=usual_units()))
            self._document.edit(_("Draw the venue"), lambda project: with_venue(project, venue))
            self._document.venue_replaced.emit()

    def open(self, path: Path | None = None) -> None:
        if path := path or file_to_open(self._window, _("Open a project"), PROJECTS):
            self._load(path, path)

    def open_sample(self, name: str) -> None:
        self._load(sample_path(name), None)

    def import_venue(self, path: Path | None = None) -> None:
        self._document.finish_typing()
        import_venue(self._window, self._document, path, self.may_close)

    def take(self, path: Path) -> None:
        """Open or import a file, by what it holds."""
        if path.suffix.lower() == SUFFIX:
            self.open(path)
        elif holds_venue(path):
            self.import_venue(path)
        else:
            import_bookings(self._window, self._document, path)

    def save(self) -> bool:
        path = self._document.path
        return self._save(path) if path and not self._document.read_only else self.save_as()

    def save_as(self) -> bool:
        title = self._document.title
        name = _("{0} (copy)").format(title) if self._document.read_only else title
        path = file_to_save(self._window, _("Save the project"), name + SUFFIX, PROJECTS)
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
            project, fingerprint = open_project(source)
            before = self._document.fingerprint
            if self.may_close():
                if self._document.fingerprint != before:  # it was saved just now, perhaps to this very file
                    project, fingerprint = open_project(source)
                self._document.open(project, path, fingerprint if path else None)
        except InputError as error:
            prompts.complain(self._window, _("The project cannot be opened."), str(error))

    def _save(self, path: Path, *, overwrite: bool = False) -> bool:
        self._document.finish_typing()
        try:
            self._document.save(path, overwrite=overwrite)
        except ChangedOnDisk as error:
            detail = _("If you replace it, their version is kept among the earlier copies.")
            answer = prompts.ask(self._window, str(error), detail, [_("Save under another name…"), _("Replace it")])
            return self.save_as() if answer == 0 else answer == 1 and self._save(path, overwrite=True)
        except InputError as error:
            prompts.complain(self._window, _("The project was not saved. Your work is still open."), str(error))
            return False
        return True
