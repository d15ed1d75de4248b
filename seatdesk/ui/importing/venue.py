"""The command that imports a venue."""

from gettext import gettext as _
from pathlib import Path

from PySide6.QtWidgets import QWidget

from seatdesk.files.venues import read_venue
from seatdesk.model.edits import with_new_venue
from seatdesk.ui.document import Document
from seatdesk.ui.prompts import file_to_open


def import_venue(parent: QWidget, document: Document, path: Path | None = None) -> bool:
    if not (file := path or file_to_open(parent, _("Import a venue"), "*")):
        return False
    return document.edit(_("Import venue"), lambda project: with_new_venue(project, read_venue(file).venue))
