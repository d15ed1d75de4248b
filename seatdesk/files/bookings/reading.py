"""Reading a list of bookings without anyone to ask."""

from pathlib import Path

from seatdesk.files.bookings.booking_import import BookingImport
from seatdesk.files.bookings.flags import import_with
from seatdesk.files.bookings.headless import booking_table
from seatdesk.files.bookings.questions import Question, open_questions
from seatdesk.files.bookings.report import import_notes
from seatdesk.files.bookings.seat_report import problem_notes, seat_notes, unmatched_warning
from seatdesk.files.bookings.sheets import booking_sheets
from seatdesk.files.bookings.update import update
from seatdesk.files.disk import read_bytes
from seatdesk.files.tables.answers import Answers
from seatdesk.files.tables.opening import only_sheet, sheets_of
from seatdesk.language import _
from seatdesk.model import InputError, Project


def with_list(project: Project, path: Path | str, answers: Answers | None = None) -> tuple[Project, tuple[str, ...]]:
    """The project updated by a list as the window would do it, and the notes. Raises InputError where it would ask."""
    answers = answers or Answers()
    sheets = sheets_of(str(path), read_bytes(Path(path)))
    sheet, notes = only_sheet(str(path), sheets, booking_sheets(sheets), answers)
    listing = import_with(booking_table(sheet), project.venue, answers)
    if question := next(open_questions(listing), None):
        raise _refusal(listing, question)
    made = update(project, listing, adding=False)
    notes += filter(None, [unmatched_warning(listing)])
    notes += [*problem_notes(listing, made), *seat_notes(listing, made), *import_notes(listing)]
    return made.applied(project), (*notes, *[_("Bookings: {0}.").format(made.description())] * bool(project.bookings))


def _refusal(listing: BookingImport, question: Question) -> InputError:
    cause = question.cause
    if flags := _(" or ").join(option.flag for option in question.options):
        advice = (
            _("{0} Change the file, or give {1}.")
            if question.line is not None and len(question.options) == 1
            else _("{0} Give {1}.")
        )
        cause = advice.format(cause, flags)
    table = listing.table
    return table.sheet.refusal(cause, None if question.line is None else table.numbers[question.line])
