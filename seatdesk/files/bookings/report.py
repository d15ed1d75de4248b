"""What staff are told of an import: all that was assumed, and each line and column that gave no booking."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence

from seatdesk.files.bookings.booking_import import BookingImport
from seatdesk.files.bookings.fields import SIZE_FIELDS, BookingField, field_titles
from seatdesk.files.bookings.list_update import ListUpdate
from seatdesk.files.bookings.listed_performances import Wish
from seatdesk.files.bookings.ticket_types import wheelchairs_in
from seatdesk.files.tables.answers import column_flag, flag, ignored_columns_notes
from seatdesk.files.tables.profile import profiles_of
from seatdesk.files.tables.sheet import LineMark, quoted_list
from seatdesk.files.tables.words import plain
from seatdesk.language import _, ngettext
from seatdesk.model.shortening import shortened
from seatdesk.model.venue import SeatKind

_MOST_NAMED = 8


def import_notes(listing: BookingImport, *, with_flags: bool) -> list[str]:
    """Advice names the flags of a command, or else the place in the window's preview."""
    return [
        *listing.table.sheet.notes(),
        *_cautions(listing, with_flags),
        *_dropped(listing),
        *_sizes(listing),
        *listing.grouping.remarks,
        *_columns(listing, with_flags),
    ]


def near_notes(made: ListUpdate) -> Iterator[str]:
    asked = (pair for update in made.updates.values() for pair in update.near_nobody)
    if pairs := [f'{who} ("{shortened(whom)}")' for who, whom in asked]:
        message = _("These ask to sit near a name that fits no other party, or several; it is in their notes: {0}.")
        yield message.format(some(pairs))


def cancellation_notes(made: ListUpdate) -> Iterator[str]:
    if names := [each.booking.title for each in made.left_cancelled]:
        message = _("The list still has these bookings, which were cancelled here and stay cancelled: {0}.")
        yield f"{message.format(some(names))} {_('Cancel them in your ticket shop too.')}"


def some(names: Sequence[object], most: int = _MOST_NAMED, between: str = ", ") -> str:
    named = between.join(map(str, names[:most]))
    more = len(names) - most
    return _("{names} and {count:,} more").format(names=named, count=more) if more > 0 else named


def _cautions(listing: BookingImport, with_flags: bool) -> Iterator[str]:
    table, sifting, bookings = listing.table, listing.sifting, listing.parties.bookings
    if any(plain(table.header[at]) in ("positions", "positionen") for at in listing.columns.of(BookingField.SIZE)):
        yield _(
            'In a pretix list of orders, "Positions" counts add-ons such as drinks too, and the date is not given. '
            'If you sell add-ons or several dates, import the export "Order positions" instead.'
        )
    if hidden := [table.numbers[at] for at in sifting.marked.get(LineMark.HIDDEN, ()) if at not in sifting.dropped]:
        message = _("Lines that are hidden in the workbook were read too: {0}. They can be dropped ({1}).")
        yield message.format(some(hidden), flag("drop", LineMark.HIDDEN) if with_flags else _("under Adjust"))
    is_single = len(sifting.performances) == 1 or sifting.chosen is not None
    if is_single and (unnamed := [table.numbers[at] for at in sifting.kept if sifting.listed.wish(at) == Wish()]):
        yield _("Lines that name no performance were read too: {0}.").format(some(unnamed))
    if unsure := [
        each.title for each in bookings if each.notes and not each.wheelchairs and wheelchairs_in(each.notes)
    ]:
        yield _("The notes of these parties mention a wheelchair, but no bay is set: {0}.").format(some(unsure))
    if unknown := listing.parties.with_unknown_wishes:
        yield _("The wishes of these parties were not wholly understood, and are in their notes: {0}.").format(
            some(unknown)
        )
    if listing.parties.mixed:
        message = _("These bookings have tickets of several sections or categories, and are bound to none: {0}.")
        yield message.format(some(listing.parties.mixed))
    if listing.venue.sections:
        yield from _not_in_the_venue(listing)


def _not_in_the_venue(listing: BookingImport) -> Iterator[str]:
    bookings, venue = listing.parties.bookings, listing.venue
    if sections := {each.section for each in bookings} - {"", *(each.name for each in venue.sections)}:
        yield _("The venue has no section {0}; its parties cannot be seated.").format(quoted_list(sorted(sections)))
    if categories := {each.category for each in bookings} - {"", *(each.name for each in venue.categories)}:
        yield _("The venue has no category {0}; its parties cannot be seated.").format(quoted_list(sorted(categories)))
    on_wheels = [each.title for each in bookings if each.wheelchairs]
    if on_wheels and not any(seat.kind is SeatKind.WHEELCHAIR for seat in venue.seats()):
        yield _("The venue has no wheelchair bay, so these parties cannot be seated: {0}.").format(some(on_wheels))


def _dropped(listing: BookingImport) -> Iterator[str]:
    table, refs = listing.table, listing.cells.first(BookingField.REF)
    by_reason: dict[str, list[int]] = defaultdict(list)
    for at, reason in listing.sifting.dropped.items():
        by_reason[reason].append(at)
    for reason, lines in by_reason.items():
        orders = [f" ({shortened(refs[at])})" if refs[at] and at not in table.asides else "" for at in lines]
        shared = orders[0] if len(set(orders)) == 1 else ""  # one order is named once, after all its lines
        named = [f"{table.numbers[at]}{order.removesuffix(shared)}" for at, order in zip(lines, orders, strict=True)]
        message = ngettext("Dropped line {lines}: {why}.", "Dropped lines {lines}: {why}.", len(lines))
        yield message.format(lines=some(named) + shared, why=reason)


def _sizes(listing: BookingImport) -> Iterator[str]:
    columns, grouping = listing.columns, listing.grouping
    titles = quoted_list(map(listing.table.title, sorted(columns.of(*SIZE_FIELDS))), 20)
    if not listing.is_sized and listing.seats and any(seats[1:] for seats in listing.seats.lines.on_line.values()):
        yield _("Each seat was counted as one person.")
    elif not listing.is_sized:
        yield _("Each line was counted as one person.")
    elif columns.of(BookingField.COMPANIONS):
        yield _("A party is the person named, and those in {0}.").format(titles)
    elif len(columns.of(*SIZE_FIELDS)) > 1:
        yield _("A party's size is the sum of {0}.").format(titles)
    if listing.is_sized and any(each.has_ref and each.lines[1:] for each in listing.parties.entries):
        once = _("Lines with the same reference were counted once.")
        yield once if columns.of(BookingField.WHOLE_SIZE) else _("Lines with the same reference were added up.")
    refs = Counter(each.booking.ref for each in listing.parties.entries if each.has_ref)
    if split := [ref for ref, count in refs.items() if count > 1]:
        yield _("These orders are for several performances, and are a booking in each: {0}.").format(some(split))
    for value, people in listing.bundles:
        yield _('Each ticket of the type "{0}" was counted as {1} people.').format(shortened(value.text), people)
    if grouping.made_up:
        yield _("Bookings that had no reference and were given one: {0:,}.").format(len(grouping.made_up))


def _columns(listing: BookingImport, with_flags: bool) -> Iterator[str]:
    table, columns = listing.table, listing.columns
    if table.header_at is None:
        roles = (f"{at + 1} = {field_titles()[role]}" for at, role in sorted(columns.roles.items()))
        yield _("There is no header, so the columns were taken as: {0}.").format(", ".join(roles))
    if (at := columns.unknown_categories) is not None:
        message = _(
            '"{column}" is kept as a note, since the venue has no category {values}. To bind parties to such '
            "categories, give the venue's seats those names, or choose Category for the column ({how})."
        )
        how = column_flag(table, at, BookingField.CATEGORY) if with_flags else _("under Adjust")
        yield message.format(column=table.title(at), values=quoted_list(profiles_of(table)[at].values), how=how)
    noted = [table.title(at) for at in sorted(columns.of(BookingField.NOTES)) if "note" not in plain(table.header[at])]
    if noted:
        yield _("Columns kept as notes: {0}.").format(quoted_list(noted, len(noted)))
    yield from ignored_columns_notes(table, columns.roles)
