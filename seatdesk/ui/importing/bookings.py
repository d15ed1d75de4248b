"""The commands that import and paste bookings."""

from collections.abc import Iterator
from pathlib import Path

from PySide6.QtWidgets import QWidget

from seatdesk.files.bookings.list_update import ListUpdate
from seatdesk.files.bookings.report import some
from seatdesk.files.disk import read_bytes
from seatdesk.files.tables.delimited import delimited_sheet
from seatdesk.files.tables.opening import PATTERNS, sheets_of
from seatdesk.language import _
from seatdesk.model import InputError
from seatdesk.ui.document import Document
from seatdesk.ui.importing.bookings_dialog import BookingsDialog, Opener
from seatdesk.ui.news import remark_on_bookings
from seatdesk.ui.widgets.file_prompts import file_to_open
from seatdesk.ui.widgets.prompts import accepted, complain

_MOST_NAMES = 3


def import_bookings(parent: QWidget, document: Document, path: Path | None = None) -> bool:
    if not document.may_edit():
        return False
    filters = _("Lists ({0});;All files (*)").format(PATTERNS)
    if not (file := path or file_to_open(parent, _("Import bookings"), filters)):
        return False
    title = _("Import bookings from {0}").format(file.name)
    return _preview(parent, document, title, lambda page: sheets_of(file.name, read_bytes(file), page), adding=False)


def paste_bookings(parent: QWidget, document: Document, text: str) -> bool:
    """Lines copied from a spreadsheet, with or without their header, are added to the list."""
    if not document.may_edit():
        return False
    if not text.strip():
        document.refused.emit(_("There is nothing to paste. Copy some lines from a spreadsheet first."))
        return False
    title, source = _("Paste bookings"), _("Pasted text")
    return _preview(parent, document, title, lambda _page: [delimited_sheet(source, text)], adding=True)


def _preview(parent: QWidget, document: Document, title: str, opener: Opener, *, adding: bool) -> bool:
    try:
        dialog = BookingsDialog(parent, title, document.project, opener, adding=adding)
    except InputError as error:
        complain(parent, _("The bookings were not imported."), str(error))
        return False
    name = _("Paste bookings") if adding else _("Import bookings")
    before = document.project
    if not accepted(dialog) or not document.edit(name, lambda _project: dialog.made.project):
        return False
    document.bookings_arrived.emit()
    remark_on_bookings(document, before, " ".join(_outcome(dialog.made, is_saved=document.path is not None)))
    return True


def _outcome(made: ListUpdate, *, is_saved: bool) -> Iterator[str]:
    if len(made.updates) > 1:
        yield _("Bookings for {0:,} performances: {1}.").format(len(made.updates), made.description())
    elif made.project.others:
        yield _("Bookings for {0}: {1}.").format(some([made.names[to] for to in made.updates]), made.description())
    else:
        yield _("Bookings: {0}.").format(made.description())
    if troubled := [(to, problems[0].booking.title) for to, problems in made.troubled()]:
        names = [f"{name} ({made.names[to]})" if made.project.others else name for to, name in troubled]
        yield _("Seat problems: {0}.").format(some(names, _MOST_NAMES, "; "))
    if not is_saved:
        yield _("The project is not saved yet: choose File > Save.")
