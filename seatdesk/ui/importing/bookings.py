"""The commands that import bookings."""

from gettext import gettext as _
from pathlib import Path

from PySide6.QtWidgets import QWidget

from seatdesk.files.bookings import read_bookings
from seatdesk.model.edits import with_bookings
from seatdesk.ui.document import Document
from seatdesk.ui.prompts import file_to_open


def import_bookings(parent: QWidget, document: Document, path: Path | None = None) -> bool:
    if not (file := path or file_to_open(parent, _("Import bookings"), "*")):
        return False
    return document.edit(_("Import bookings"), lambda project: with_bookings(project, read_bookings(file).bookings))


def paste_bookings(parent: QWidget, document: Document, text: str) -> bool:
    return False
