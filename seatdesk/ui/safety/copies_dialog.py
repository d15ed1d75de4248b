"""Going back to an earlier copy of the project."""

from PySide6.QtWidgets import QWidget

from seatdesk.files import load_project
from seatdesk.files.disk import Unreadable
from seatdesk.files.safekeeping import EarlierCopy, earlier_copies
from seatdesk.language import _
from seatdesk.model import InputError, Project
from seatdesk.model.series import describe_moment, performances, with_performances
from seatdesk.ui.document import Document
from seatdesk.ui.widgets import prompts


def restore_copy(parent: QWidget, document: Document) -> None:
    if not document.may_edit():
        return
    try:
        copies = earlier_copies(document.path) if document.path else []
    except InputError as error:
        prompts.complain(parent, _("The earlier copies cannot be listed."), str(error))
        return
    if not copies:
        detail = document.copy_fault or _("Each time a project is saved, what its file held until then is kept.")
        prompts.inform(parent, _("This project has no earlier copies yet."), detail)
        return
    chosen = prompts.choose_line(
        parent,
        title=_("Restore an earlier copy"),
        text=_("The copy replaces what is in the window. Undo brings the present state back."),
        headers=[_("In use until"), _("Bookings"), _("People seated"), _("Seats")],
        lines=[_describe(copy) for copy in copies],
        accept=_("Restore"),
    )
    if chosen is not None and document.edit(_("Restore an earlier copy"), lambda now: _restored(copies[chosen], now)):
        document.venue_replaced.emit()


def _restored(copy: EarlierCopy, now: Project) -> Project:
    """It shows the same performance, if it has that one."""
    project = load_project(copy.path)
    return with_performances(project, performances(project), now.performance_id)


def _describe(copy: EarlierCopy) -> list[str]:
    time = f"{describe_moment(copy.replaced.astimezone())}:{copy.replaced:%S}"
    try:
        project = load_project(copy.path)
    except Unreadable:
        return [time, _("Cannot be read")]
    except InputError:
        return [time, _("Damaged")]
    shows = performances(project)
    seated = sum(len(each.seats) for show in shows for each in show.plan)
    counts = sum(len(show.bookings) for show in shows), seated, project.venue.seat_count()
    return [time, *(f"{count:,}" for count in counts)]
