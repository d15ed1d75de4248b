"""From answers that were given ahead to a list's choices, and back."""

import re
from collections.abc import Iterator

from seatdesk.files.bookings.booking_import import BookingImport
from seatdesk.files.bookings.choices import ImportChoices
from seatdesk.files.bookings.fields import BookingField
from seatdesk.files.bookings.sifting import ColumnValue
from seatdesk.files.tables.answers import IGNORE, Answers, column_name, flag
from seatdesk.files.tables.occasions import occasion_in
from seatdesk.files.tables.profile import profiles_of
from seatdesk.files.tables.sheet import LineMark
from seatdesk.files.tables.table import HeadedSheet
from seatdesk.files.tables.words import plain, yes_or_no
from seatdesk.model.venue import Venue

NO_COLUMN = "none"
"""In place of a heading for the size: each line is one person."""


def import_with(table: HeadedSheet, venue: Venue, answers: Answers) -> BookingImport:
    choices = ImportChoices(ignore_seats=answers.ignore_seats)
    for at, role in answers.roles(table, BookingField).items():
        choices.set_role(at, role)
    if (BookingField.SIZE, NO_COLUMN) in map(tuple, answers.columns):
        choices.one_a_line = True
        answers.taken.add(flag("column", f"size={NO_COLUMN}"))
    listing = BookingImport(table, choices, venue)
    if not (answers.keep or answers.drop or answers.performance):
        return listing
    for name, values in (("keep", answers.keep), ("drop", answers.drop)):
        for value in values:
            if _apply(listing, value, keep=name == "keep"):
                answers.taken.add(flag(name, value))
    if answers.performance and (performance := _performance(listing, answers.performance)):
        choices.performance = performance
        answers.taken.add(flag("performance", answers.performance))
    return BookingImport(table, choices, venue)


def answers_of(listing: BookingImport) -> Answers:
    """Those of the choices that would hold for another file with the same headings."""
    table, choices = listing.table, listing.choices
    columns = [(str(role or IGNORE), column_name(table, at)) for at, role in choices.roles.items()]
    columns += [(BookingField.SIZE.value, NO_COLUMN)] * choices.one_a_line
    deciding = listing.columns.of(BookingField.STATUS, BookingField.PRODUCT)
    values = {f"{column_name(table, at)}={text}": keep for (at, text), keep in choices.kept.items() if at in deciding}
    keep = [name for name, kept in values.items() if kept]
    keep += [f"{text}={people}" for (_at, text), people in choices.admits.items()]
    return Answers(columns=columns, keep=keep, drop=[name for name, kept in values.items() if not kept])


def value_name(listing: BookingImport, value: ColumnValue) -> str:
    """What `--keep` and `--drop` call a value: with its heading, if it would otherwise mean more."""
    is_shared = any(each.at != value.at and each.key[1] == value.key[1] for each in listing.sifting.values)
    text = value.text if len(value.text) <= 60 and value.text.isprintable() and '"' not in value.text else None
    if text is None:
        return f"line={listing.table.numbers[value.lines[0]]}"
    return f"{column_name(listing.table, value.at)}={text}" if is_shared or not text else text


def _apply(listing: BookingImport, said: str, *, keep: bool) -> bool:
    """Whether the list has what a `--keep` or `--drop` speaks of."""
    table, choices = listing.table, listing.choices
    if found := list(_cells_meant(listing, said)):
        for at, text in found:
            _settle(listing, at, text, keep=keep)
        return True
    name, _equals, number = said.rpartition("=")
    if said.lower() in set(LineMark):
        choices.marked_kept[LineMark(said.lower())] = keep
        return True
    if name == "line" and number.isdecimal() and int(number) in table.numbers:
        line = table.numbers.index(int(number))
        choices.kept |= {
            each.key: True for each in listing.sifting.values if each.kept is None and each.lines == [line]
        }
        choices.left_out |= set() if keep else {line}
        return True
    if keep and re.fullmatch(r"[1-9]\d{0,2}", number):
        found = [
            (at, text) for at, text in _cells_meant(listing, name) if at in listing.columns.of(BookingField.PRODUCT)
        ]
        choices.admits |= dict.fromkeys(found, int(number))
        return bool(found)
    return keep and _keep_performance(listing, said)


def _keep_performance(listing: BookingImport, said: str) -> bool:
    listing.choices.performance = _performance(listing, said) or listing.choices.performance
    return bool(_performance(listing, said))


def _cells_meant(listing: BookingImport, said: str) -> Iterator[tuple[int, str]]:
    """VALUE is sought among statuses and ticket types, then in columns in doubt, then anywhere. HEADING=VALUE too."""
    table, columns = listing.table, listing.columns
    heading, equals, rest = said.partition("=")
    named = Answers(columns=[(IGNORE, heading)]).roles(table, BookingField) if equals and heading != "line" else {}
    deciding = {*columns.of(BookingField.STATUS, BookingField.PRODUCT), *(each.at for each in listing.sifting.values)}
    for group, text in ((named, rest), (deciding, said), (columns.doubts, said), (range(table.width), said)):
        wanted = text.strip().casefold()
        found = [at for at in group if any(cell.casefold() == wanted for cell in set(table.columns[at]))]
        if found and (wanted or group is named):
            yield from ((at, wanted) for at in found)
            return


def _settle(listing: BookingImport, at: int, text: str, *, keep: bool) -> None:
    choices, role = listing.choices, listing.columns.roles.get(at)
    values = {cell.casefold() for cell in set(listing.table.columns[at])}
    is_sifted = role in (BookingField.STATUS, BookingField.PRODUCT)
    if at in listing.columns.doubts and profiles_of(listing.table)[at].is_yes_or_no:
        choices.roles[at] = BookingField.STATUS
        choices.kept |= {(at, each): keep == (yes_or_no(each) == yes_or_no(text)) for each in values}
    elif is_sifted or any(each.key == (at, text) for each in listing.sifting.values):
        choices.kept[at, text] = keep
    elif keep and (role is BookingField.PERFORMANCE or at in listing.columns.doubts):
        choices.roles[at] = BookingField.PERFORMANCE
        choices.performance = _performance(BookingImport(listing.table, choices, listing.venue), text)
    elif not keep:
        choices.left_out |= {line for line, cell in enumerate(listing.table.columns[at]) if cell.casefold() == text}


def _performance(listing: BookingImport, said: str) -> str | None:
    """The one performance that has these words, or whose very name they are."""
    listed = [listing.sifting.listed.all[at] for at in listing.sifting.performances]
    words, occasion = plain(said), occasion_in([said], month_first=listing.sifting.listed.month_first)
    found = [each for each in listed if plain(each.label) == words]
    found = found or [each for each in listed if f" {words} " in f" {plain(each.label)} "]
    found = found or [
        each for each in listed if occasion.words <= each.occasion.words and occasion.may_be(each.occasion)
    ]
    return found[0].label if len(found) == 1 else None
