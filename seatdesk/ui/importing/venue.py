"""The command that imports a venue."""

from pathlib import Path

from PySide6.QtWidgets import QWidget

from seatdesk.files.tables.opening import PATTERNS
from seatdesk.files.tables.sheet import shortened
from seatdesk.language import _, ngettext
from seatdesk.model import InputError, Project
from seatdesk.model.edits import with_new_venue
from seatdesk.ui.document import Document
from seatdesk.ui.importing.venue_dialog import VenueDialog
from seatdesk.ui.prompts import ask, complain, file_to_open

_PARTIES_NAMED = 8


def import_venue(parent: QWidget, document: Document, path: Path | None = None) -> bool:
    filters = _("pretix plans and seat tables (*.json {0});;All files (*)").format(PATTERNS)
    if not (file := path or file_to_open(parent, _("Import a venue"), filters)):
        return False
    try:
        dialog = VenueDialog(parent, document.project, file)
    except InputError as error:
        complain(parent, _("The venue was not imported."), str(error))
        return False
    accepted, venue = dialog.exec(), dialog.venue
    dialog.deleteLater()
    if not accepted or not _may_unseat(parent, document.project):
        return False
    return document.edit(_("Import a venue"), lambda project: with_new_venue(project, venue))


def _may_unseat(parent: QWidget, project: Project) -> bool:
    seated = {placement.booking for placement in project.plan}
    if not (titles := [shortened(booking.title, 40) for booking in project.bookings if booking.ref in seated]):
        return True
    count, names = len(titles), ", ".join(titles[:_PARTIES_NAMED])
    if count > _PARTIES_NAMED:
        names = _("{names} and {count:,} more").format(names=names, count=count - _PARTIES_NAMED)
    headline = ngettext("{0:,} party loses its seats.", "{0:,} parties lose their seats.", count).format(count)
    detail = _("{0}.\n\nThe bookings stay on the list, and Undo brings the venue and the seats back.").format(names)
    return ask(parent, headline, detail, [_("Replace the venue")]) == 0
