"""The command that imports a venue."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtWidgets import QWidget

from seatdesk.files.tables.opening import PATTERNS
from seatdesk.files.venues import pictures
from seatdesk.language import _, ngettext
from seatdesk.model import InputError, Project, Venue
from seatdesk.model.drafting.seats import unseated_by
from seatdesk.model.plan.edits import with_new_venue
from seatdesk.model.series import performances
from seatdesk.ui.document import Document
from seatdesk.ui.importing.venue_dialog import VenueDialog
from seatdesk.ui.unseating import affected
from seatdesk.ui.widgets.file_prompts import file_to_open
from seatdesk.ui.widgets.prompts import accepted, ask, complain

_PARTIES_NAMED = 8


def import_venue(
    parent: QWidget, document: Document, path: Path | None = None, may_close: Callable[[], bool] | None = None
) -> bool:
    """Given a way to ask whether the open project may close, it offers a new one in place of one with bookings."""
    if not document.may_edit():
        return False
    filters = _("Lists of seats, charts and pictures (*.json {0} {1});;All files (*)").format(
        PATTERNS, pictures.PATTERNS
    )
    if not (file := path or file_to_open(parent, _("Import a venue"), filters)):
        return False
    try:
        dialog = VenueDialog(parent, document.project, file)
    except pictures.TraceablePicture:
        _offer_tracing(parent, document, file)
        return False
    except InputError as error:
        complain(parent, _("The venue was not imported."), str(error))
        return False
    if not accepted(dialog):
        return False
    venue, is_guessed = dialog.venue, dialog.is_guessed
    dialog.remember_answers()
    if not _make_way(parent, document, venue, may_close):
        return False
    if done := document.edit(_("Import a venue"), lambda project: with_new_venue(project, venue)):
        if is_guessed:
            document.drawing_wanted.emit()
            document.remarked.emit(_("Check the chart against the venue: its stage, aisles, levels and spacing."))
        document.venue_replaced.emit()
    return done


def _offer_tracing(parent: QWidget, document: Document, picture: Path) -> None:
    headline = _("{0} is a picture, so seats cannot be read from it.").format(picture.name)
    detail = _("It can lie under the chart as a floor plan while you draw the rows over it.")
    if ask(parent, headline, detail, [_("Trace over it")]) == 0:
        document.tracing_wanted.emit(picture)


def _make_way(parent: QWidget, document: Document, venue: Venue, may_close: Callable[[], bool] | None) -> bool:
    """Whether to go on, in the project that is open by then."""
    project, replace = document.project, _("Replace the venue")
    loss, detail, more = _losses(project, venue)
    if not (may_close and project.venue.sections and any(each.bookings for each in performances(project))):
        return not loss or ask(parent, loss, detail, [replace], more=more) == 0
    headline = _('Start a new project with this venue, or replace the venue of "{0}"?').format(document.title)
    replacing = _("If you replace the venue, {0} {1}").format(loss, detail) if loss else detail
    detail = f"{_('A new project starts without bookings.')}\n\n{replacing}"
    answer = ask(parent, headline, detail, [_("Start a new project"), replace], more=more)
    if answer == 0 and may_close():
        document.open(Project(units=project.units))
        return True
    return answer == 1


def _losses(project: Project, venue: Venue) -> tuple[str, str, str]:
    """What replacing the venue costs: a sentence if anyone loses seats, the details, and all of their names."""
    losers = affected(project, with_new_venue(project, venue), unseated_by)
    if not (count := losers.total):
        return "", _("If you replace the venue, the bookings stay on the list."), ""
    names, more = losers.in_brief(_PARTIES_NAMED), losers.in_full(_PARTIES_NAMED)
    headline = ngettext("{0:,} party loses its seats.", "{0:,} parties lose their seats.", count).format(count)
    detail = _("{0}\n\nThe bookings stay on the list, and Undo brings the venue and the seats back.").format(names)
    return headline, detail, more
