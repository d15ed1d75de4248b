"""Reading a list of bookings without anyone to ask."""

from pathlib import Path

from seatdesk.files.bookings.booking_import import Listing
from seatdesk.files.bookings.choices import booking_sheets, booking_table, guess_choices
from seatdesk.files.bookings.update import update
from seatdesk.files.disk import read_bytes
from seatdesk.files.tables.opening import only_sheet, sheets_of
from seatdesk.language import _
from seatdesk.model import Project, Venue


def with_list(project: Project, path: Path | str) -> tuple[Project, tuple[str, ...]]:
    """The project updated by a list as the window would do it, and the notes. Raises InputError where it would ask."""
    listing, notes = _listing(path, project.venue)
    made = update(project, listing, adding=False)
    return made.applied(project), (*notes, *[_("Bookings: {0}.").format(made.description())] * bool(project.bookings))


def _listing(path: Path | str, venue: Venue) -> tuple[Listing, tuple[str, ...]]:
    sheets = sheets_of(str(path), read_bytes(Path(path)))
    sheet, notes = only_sheet(str(path), sheets, booking_sheets(sheets))
    table = booking_table(sheet)
    listing = Listing(table, guess_choices(table, venue), venue)
    if question := next(listing.questions(), None):
        cause, line = question
        advice = _("{0} Change the file, or import it in the window.") if table.lines else "{0}"
        raise sheet.refusal(advice.format(cause), line)
    return listing, (*notes, *listing.notes())
