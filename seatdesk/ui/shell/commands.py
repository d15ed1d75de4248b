"""The commands that belong to no mode, in one table."""

from collections.abc import Callable
from functools import partial

from msgspec.structs import replace
from PySide6.QtCore import QObject
from PySide6.QtGui import QAction, QActionGroup, QKeySequence
from PySide6.QtWidgets import QApplication, QMenu, QWidget

from seatdesk import __version__
from seatdesk.files.samples import SAMPLES
from seatdesk.language import _
from seatdesk.model import Project
from seatdesk.model.drafting.templates import TEMPLATES
from seatdesk.model.plan.promises import untold
from seatdesk.model.units import Units
from seatdesk.ui.document import Document
from seatdesk.ui.exporting import commands as exporting
from seatdesk.ui.exporting.letters_dialog import tell_customers
from seatdesk.ui.exporting.slips import choose_slip_printer
from seatdesk.ui.importing.bookings import import_bookings
from seatdesk.ui.safety.copies_dialog import restore_copy
from seatdesk.ui.safety.forgetting import forget_customers
from seatdesk.ui.settings import recent_files, settings
from seatdesk.ui.shell.project_files import ProjectFiles
from seatdesk.ui.widgets import prompts
from seatdesk.ui.widgets.icons import icon
from seatdesk.ui.widgets.parts import action
from seatdesk.ui.widgets.theme import apply_theme

_StandardKey = QKeySequence.StandardKey


class Commands(QObject):
    def __init__(
        self,
        window: QWidget,
        document: Document,
        files: ProjectFiles,
        zoom: list[QAction],
        other_plan: Callable[[], Project | None],
    ) -> None:
        super().__init__(window)
        self._window, self._document, self._files = window, document, files
        self._other_plan = other_plan
        make, on_project, on_screen = partial(action, self), self._on_project, self._on_plan_shown
        self.new = make(_("&New"), files.new, _StandardKey.New, "file-plus-outline")
        self.templates = [make(f"{each.title}…", partial(files.new_from, each)) for each in TEMPLATES.values()]
        self.open = make(_("&Open…"), files.open, _StandardKey.Open, "folder-open-outline")
        self.samples = [make(title, partial(files.open_sample, name)) for name, title in SAMPLES.items()]
        self.save = make(_("&Save"), files.save, _StandardKey.Save, "content-save-outline")
        self.save_as = make(_("Save &as…"), files.save_as, "Ctrl+Shift+S")
        self.restore = make(_("Restore an earlier &copy…"), on_project(restore_copy))
        self.forget = make(_("For&get the customers…"), on_project(forget_customers))
        self.import_venue = make(_("Import a &venue…"), files.import_venue, "", "file-import-outline")
        self.import_bookings = make(_("Import &bookings…"), on_project(import_bookings), "Ctrl+I")
        self.export_pdf = make(_("&Export PDF…"), on_screen(exporting.export_pdf), "Ctrl+Shift+E", "file-pdf-box")
        self.export_other = make(_("Export an image or a &list…"), on_screen(exporting.export_other))
        self.preview = make(_("Print p&review…"), on_screen(exporting.print_preview))
        self.print = make(_("&Print…"), on_screen(exporting.print_chart), _StandardKey.Print, "printer-outline")
        self.tell = make(_("Letters an&d moves…"), on_project(tell_customers), "", "email-outline")
        self.slip_printer = make(_("Slip pr&inter…"), partial(choose_slip_printer, window))
        self.quit = make(_("&Quit"), window.close, "Ctrl+Q")
        self.quit.setMenuRole(QAction.MenuRole.QuitRole)
        self.minimise = make(_("Minimise"), window.showMinimized)
        self.minimise.setShortcut(QKeySequence("Ctrl+M"))  # in a menu only on macOS
        self.undo = self._document.history.createUndoAction(self, _("&Undo"))
        self.redo = self._document.history.createRedoAction(self, _("&Redo"))
        for step, keys, name in ((self.undo, _StandardKey.Undo, "undo"), (self.redo, _StandardKey.Redo, "redo")):
            step.setShortcuts(keys)
            step.setIcon(icon(name))
        self.zoom = zoom
        self.units = self._choice({Units.METRES: _("&Metres"), Units.FEET: _("&Feet")}, self._set_units)
        themes = {"system": _("As the &system"), "light": _("&Light"), "dark": _("&Dark")}
        self.themes = self._choice(themes, _set_theme)
        self.themes.get(str(settings().value("theme")), self.themes["system"]).setChecked(True)
        self.about = make(_("&About seatdesk"), self._about)
        self.about.setMenuRole(QAction.MenuRole.AboutRole)
        self.need_a_project = [
            *(self.save, self.save_as, self.import_bookings, self.export_pdf, self.export_other, self.preview),
            *(self.print, self.restore, self.forget, *self.zoom, *self.units.values()),
        ]
        self._document.changed.connect(self._show_units)
        self._document.changed.connect(self._offer_letters)
        self._offer_letters()

    def fill_recent(self, menu: QMenu) -> None:
        menu.clear()
        for path in recent_files():
            menu.addAction(action(menu, str(path).replace("&", "&&"), partial(self._files.open, path)))
        if menu.isEmpty():
            menu.addAction(_("No projects yet")).setEnabled(False)

    def _on_project(self, command: Callable[..., object]) -> Callable[[], None]:
        def run() -> None:
            self._document.finish_typing()
            command(self._window, self._document)

        return run

    def _on_plan_shown(self, command: Callable[..., object]) -> Callable[[], None]:
        def run(window: QWidget, document: Document) -> None:
            if other := self._other_plan():
                document = Document()
                document.open(other)
                document.remarked.connect(self._document.remarked)
            command(window, document)

        return self._on_project(run)

    def _choice(self, texts: dict[str, str], chosen: Callable[[str], None]) -> dict[str, QAction]:
        group = QActionGroup(self)
        choices = {value: action(group, text, partial(chosen, value)) for value, text in texts.items()}
        for choice in choices.values():
            choice.setCheckable(True)
        return choices

    def _set_units(self, units: str) -> None:
        settings().setValue("units", str(units))
        self._document.edit(_("Change the units"), lambda project: replace(project, units=Units(units)))

    def _show_units(self) -> None:
        self.units[self._document.project.units].setChecked(True)

    def _offer_letters(self) -> None:
        project = self._document.project
        self.tell.setEnabled(bool(untold(project)))

    def _about(self) -> None:
        detail = _("Seats as many people as a distancing rule allows, with every party together.")
        prompts.inform(self._window, f"seatdesk {__version__}", detail)


def _set_theme(name: str) -> None:
    settings().setValue("theme", name)
    if isinstance(app := QApplication.instance(), QApplication):
        apply_theme(app, name)
