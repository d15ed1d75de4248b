"""Reading a list of bookings without anyone to ask."""

from pathlib import Path

from seatdesk.files.bookings.booking_import import BookingImport
from seatdesk.files.bookings.destinations import Destinations
from seatdesk.files.bookings.flags import import_with
from seatdesk.files.bookings.headless import booking_table
from seatdesk.files.bookings.list_update import ListUpdate
from seatdesk.files.bookings.performance_report import performance_notes
from seatdesk.files.bookings.questions import Question, examples_in, open_questions
from seatdesk.files.bookings.report import cancellation_notes, import_notes, near_notes, some
from seatdesk.files.bookings.routing import Held
from seatdesk.files.bookings.seat_report import problem_notes, seat_notes, unmatched_warning
from seatdesk.files.bookings.sheets import booking_sheets
from seatdesk.files.disk import read_bytes
from seatdesk.files.tables.answers import Answers, flag
from seatdesk.files.tables.opening import only_sheet, sheets_of
from seatdesk.files.tables.sheet import quoted_list
from seatdesk.language import _
from seatdesk.model import InputError, Project
from seatdesk.model.series import performance_named, switched


def with_list(project: Project, path: Path | str, answers: Answers | None = None) -> tuple[Project, tuple[str, ...]]:
    """The project updated by a list as the window would do it, and the notes. Raises InputError where it would ask.

    If the answers name a performance, only that one is imported, and the project shows it.
    """
    answers = answers or Answers()
    sheets = sheets_of(str(path), read_bytes(Path(path)))
    sheet, notes = only_sheet(str(path), sheets, booking_sheets(sheets), answers)
    listing = import_with(booking_table(sheet), project.venue, answers)
    named = performance_named(project, answers.performance) if answers.performance else None
    if named:
        project = switched(project, named)
        listing = _for_the_one_shown(project, listing)
        answers.taken.add(flag("performance", answers.performance))
    if question := next(open_questions(listing), None):
        raise _refusal(listing, question)
    made = ListUpdate(project, listing, adding=False)
    if back := [each for each in made.cancelled_here if _keep_value(each) in answers.keep]:
        answers.taken.update(flag("keep", _keep_value(each)) for each in back)
        made = ListUpdate(project, listing, adding=False, back=back)
    notes += cancellation_notes(made)
    if flags := [flag("keep", _keep_value(each)) for each in made.left_cancelled]:
        notes.append(_("To bring one back, give its flag: {0}.").format(some(flags)))
    notes += filter(None, [unmatched_warning(listing)])
    notes += [
        *performance_notes(made),
        *near_notes(made),
        *problem_notes(listing, made),
        *seat_notes(listing, made),
        *import_notes(listing, with_flags=True),
    ]
    notes += [_("Bookings: {0}.").format(made.description())] * made.had_bookings
    chosen = listing.sifting.chosen
    return made.project if named or chosen is None else switched(made.project, made.destinations.ids[chosen]), tuple(
        notes
    )


def _keep_value(cancelled: Held) -> str:
    return f"booking={cancelled.booking.ref}"


def _for_the_one_shown(project: Project, listing: BookingImport) -> BookingImport:
    """The list may have other words for it than the project."""
    sifting, choices = listing.sifting, listing.choices
    if len(sifting.performances) < 2:
        return listing
    said, choices.performance = choices.performance, None
    found = Destinations(project, BookingImport(listing.table, choices, project.venue)).recognised
    own = (sifting.listed.all[at].label for at in sifting.performances if found.get(at) == project.performance_id)
    if (label := next(own, said)) is None:
        labels = quoted_list(sifting.listed.all[at].label for at in sifting.performances)
        raise listing.table.sheet.refusal(_("it has no bookings for that performance, only for {0}.").format(labels))
    choices.performance, choices.destinations[label] = label, project.performance_id
    return BookingImport(listing.table, choices, project.venue)


def _refusal(listing: BookingImport, question: Question) -> InputError:
    cause = question.cause
    if (at := question.column) is not None:
        about = _('the column "{title}" ({values}): {cause}')
        cause = about.format(title=listing.table.title(at), values=examples_in(listing.table, at), cause=cause)
    if flags := _(" or ").join(option.flag for option in question.options):
        advice = (
            _("{0} Change the file, or give {1}.")
            if question.line is not None and len(question.options) == 1
            else _("{0} Give {1}.")
        )
        cause = advice.format(cause, flags)
    table = listing.table
    return table.sheet.refusal(cause, None if question.line is None else table.numbers[question.line])
