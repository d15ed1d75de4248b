"""What stands in the way of importing a list. Each answer has a button in the window and a flag."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import NamedTuple

from seatdesk.files.bookings.booking_import import BookingImport
from seatdesk.files.bookings.columns import Doubt
from seatdesk.files.bookings.fields import BookingField, field_titles
from seatdesk.files.bookings.flags import NO_COLUMN, value_name
from seatdesk.files.bookings.parties import LineFault
from seatdesk.files.bookings.sifting import ColumnValue
from seatdesk.files.tables.answers import column_flag, flag
from seatdesk.files.tables.counts import whole_count
from seatdesk.files.tables.profile import profiles_of
from seatdesk.files.tables.sheet import LineMark, quoted_list
from seatdesk.files.tables.table import HeadedSheet
from seatdesk.language import _
from seatdesk.model.errors import MAX_PERFORMANCES
from seatdesk.model.shortening import shortened


class Option(NamedTuple):
    """One answer. Without a label it has no button, and the window asks for it in another way."""

    label: str
    flag: str
    choose: Callable[[], object] = lambda: None


class Question(NamedTuple):
    cause: str
    line: int | None = None
    """Its position, if the question is about one."""
    options: tuple[Option, ...] = ()
    typed: Callable[[str], object] | None = None
    """Takes an answer that is typed."""
    column: int | None = None
    """Its position, if the question is what one holds."""


def examples_in(table: HeadedSheet, column: int) -> str:
    return quoted_list(profiles_of(table)[column].values, 3)


def open_questions(listing: BookingImport) -> Iterator[Question]:
    """Questions about columns come first, since their answers change the rest."""
    if not listing.sifting.kept and len(listing.table.lines) == len(listing.table.asides):
        yield Question(_("there are no bookings in it."))
        return
    yield from _about_columns(listing)
    if listing.columns.doubts or not (listing.is_sized or listing.of_tickets):
        return
    sifting = listing.sifting
    if sifting.listed.are_too_many and not sifting.are_together:
        yield _about_too_many(listing)
    yield from _about_marks(listing)
    for value in (value for value in sifting.values if value.kept is None):
        if lines := [line for line in value.lines if line not in sifting.dropped]:
            yield _about_value(listing, value, lines[0])
    yield from (_about_bundle(listing, value) for value, people in listing.bundles if people is None)
    yield from (_about_fault(listing, fault) for fault in listing.parties.faults)


def _about_columns(listing: BookingImport) -> Iterator[Question]:
    table, choices = listing.table, listing.choices
    for at, doubt in listing.columns.doubts.items():
        options = tuple(
            Option(
                _answer_for(role, doubt),
                column_flag(table, at, role),
                partial(choices.set_role, at, role),
            )
            for role in doubt.roles
        )
        yield Question(doubt.cause, options=options, column=at)
    if not (listing.is_sized or listing.of_tickets or listing.columns.doubts):
        one_each = partial(setattr, choices, "one_a_line", True)
        options = (
            Option("", "--column size=HEADING"),
            Option(_("Each line is one person"), flag("column", f"size={NO_COLUMN}"), one_each),
        )
        yield Question(_('no column is known to hold the party size, as one headed "size" would.'), options=options)


def _answer_for(role: BookingField | None, doubt: Doubt) -> str:
    """In reply to "What is in this column?"."""
    if role is None:
        return _("Ignore the column")
    answers = {
        BookingField.SIZE: _("People to add up") if BookingField.WHOLE_SIZE in doubt.roles else _("People to seat"),
        BookingField.WHOLE_SIZE: _("The whole party, on each line"),
        BookingField.STATUS: _("Whether they need seats"),
        BookingField.PERFORMANCE: _("Dates of performances"),
        BookingField.ORDER_DATE: _("Dates of booking"),
        BookingField.REF: _("Order numbers"),
        BookingField.SEAT: _("Seat numbers"),
        BookingField.NOTES: _("Just a note"),
    }
    return answers.get(role, field_titles()[role])


def _about_too_many(listing: BookingImport) -> Question:
    table = listing.table
    at = max(listing.columns.of(BookingField.PERFORMANCE), key=lambda at: len(profiles_of(table)[at].values))
    cause = _('the column "{0}" names more than {1:,} performances, which is the most that a project can have.')
    ignore = Option(_("Ignore the column"), column_flag(table, at, None), partial(listing.choices.set_role, at, None))
    return Question(cause.format(table.title(at), MAX_PERFORMANCES), options=(ignore,))


def _keep_or_drop(name: str, answer: Callable[[bool], object]) -> tuple[Option, ...]:
    return (
        Option(_("Keep"), flag("keep", name), partial(answer, True)),
        Option(_("Drop"), flag("drop", name), partial(answer, False)),
    )


def _about_marks(listing: BookingImport) -> Iterator[Question]:
    kept = listing.choices.marked_kept
    lines = [line for line in listing.sifting.marked.get(LineMark.STRUCK, ()) if line not in listing.sifting.dropped]
    if lines and LineMark.STRUCK not in kept:
        cause = _("it is struck through. Do such lines need seats? There are {0:,}.").format(len(lines))
        yield Question(cause, lines[0], _keep_or_drop(LineMark.STRUCK, partial(kept.__setitem__, LineMark.STRUCK)))


def _about_value(listing: BookingImport, value: ColumnValue, line: int) -> Question:
    role, title = listing.columns.roles.get(value.at), listing.table.title(value.at)
    if role is BookingField.PRODUCT:
        cause = _('no ticket of the type "{value}" has a seat. Does it need one?')
    elif not value.text:
        cause = _('it is not clear whether a booking with nothing under "{title}" needs seats.')
    elif title.casefold() == "status":
        cause = _('it is not clear whether a booking with the status "{value}" needs seats.')
    else:
        cause = _('it is not clear whether a booking with "{value}" under "{title}" needs seats.')
    options = _keep_or_drop(value_name(listing, value), partial(listing.choices.kept.__setitem__, value.key))
    return Question(cause.format(value=shortened(value.text), title=title), line, options)


def _about_bundle(listing: BookingImport, value: ColumnValue) -> Question:
    def admit(text: str) -> None:
        if people := whole_count(text):
            listing.choices.admits[value.key] = people

    options = (
        Option(_("One person"), flag("keep", f"{value.text}=1"), partial(admit, "1")),
        Option("", flag("keep", f"{value.text}=4")),
    )
    cause = _('how many people is one ticket of the type "{0}" for?').format(shortened(value.text))
    return Question(cause, value.lines[0], options, admit)


def _about_fault(listing: BookingImport, fault: LineFault) -> Question:
    choices = listing.choices
    line = flag("drop", f"line={listing.table.numbers[fault.line]}")
    skip = Option(_("Leave this line out"), line, partial(choices.left_out.add, fault.line))
    typed = None if fault.column is None else partial(choices.typed.__setitem__, (fault.column, fault.line))
    return Question(fault.cause, fault.line, (skip,), typed)
