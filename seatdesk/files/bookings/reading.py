"""Reading a list of bookings without anyone to ask."""

from pathlib import Path

from seatdesk.files.bookings.booking_import import BookingImport
from seatdesk.files.bookings.choices import booking_sheets, booking_table, guess_choices
from seatdesk.files.bookings.update import update
from seatdesk.files.disk import read_bytes
from seatdesk.files.tables.answers import Answers
from seatdesk.files.tables.opening import only_sheet, sheets_of
from seatdesk.language import _
from seatdesk.model import Project, Venue


def with_list(project: Project, path: Path | str) -> tuple[Project, tuple[str, ...]]:
    """The project updated by a list as the window would do it, and the notes. Raises InputError where it would ask."""
    booking_import, notes = _booking_import(path, project.venue)
    made = update(project, booking_import, adding=False)
    return made.applied(project), (*notes, *[_("Bookings: {0}.").format(made.description())] * bool(project.bookings))


def _booking_import(path: Path | str, venue: Venue) -> tuple[BookingImport, tuple[str, ...]]:
    sheets = sheets_of(str(path), read_bytes(Path(path)))
    sheet, notes = only_sheet(str(path), sheets, booking_sheets(sheets), Answers())
    table = booking_table(sheet)
    booking_import = BookingImport(table, guess_choices(table, venue), venue)
    if question := next(booking_import.questions(), None):
        cause, line = question
        advice = _("{0} Change the file, or import it in the window.") if table.lines else "{0}"
        raise sheet.refusal(advice.format(cause), line)
    return booking_import, (*notes, *booking_import.notes())
