"""Which columns count a party's people: one total, or a column for each kind of ticket."""

import re
from collections import defaultdict

from seatdesk.files.bookings.columns import ColumnRoles, Doubt
from seatdesk.files.bookings.fields import QUANTITIES, BookingField
from seatdesk.files.bookings.ticket_types import people_count
from seatdesk.files.tables.profile import ColumnProfile
from seatdesk.files.tables.words import phrases
from seatdesk.language import _

_LARGEST_USUAL_PARTY = 60
_INCLUSIVE = re.compile(r"\b(total|size|party|people|persons|personen|headcount|pax|gesamt|insgesamt|totaal|totale)\b")
_OF_WHICH = re.compile(r"\b(of (which|whom|these)|davon|dont|waarvan|di cui)\b")


def holds_sizes(column: ColumnProfile) -> bool:
    counts = [count for count in map(people_count, column.sample) if count is not None]
    return 2 * len(counts) >= len(column.sample) > 0 and min(counts) <= _LARGEST_USUAL_PARTY


def is_quantity(heading: str) -> bool:
    """Whether a `plain` heading counts tickets, of which one may admit several."""
    return heading in phrases(QUANTITIES) or bool(re.search(r"\b(qty|quantity|tickets)\b", heading))


def counts_in(column: ColumnProfile) -> list[int]:
    counts = {value: people_count(value) or 0 for value in column.values}
    return [counts.get(cell, 0) for cell in column.cells]


def adds_up_to(parts: list[ColumnProfile], total: ColumnProfile) -> bool:
    return bool(parts) and [sum(line) for line in zip(*map(counts_in, parts), strict=True)] == counts_in(total)


def doubt_about_counts() -> Doubt:
    return Doubt(
        _("it holds small numbers. Are they people who need seats?"), (BookingField.SIZE, BookingField.NOTES, None)
    )


def settle_sizes(found: ColumnRoles, totals: list[ColumnProfile], parts: list[ColumnProfile]) -> None:
    """`totals` are headed like a party's size, the surest first, and `parts` like one kind of people."""
    if not totals:
        found.roles |= {part.at: BookingField.SIZE for part in parts if not _OF_WHICH.search(part.heading)}
        return
    total, *rivals = totals
    found.roles[total.at] = BookingField.SIZE
    for rival in rivals:
        if counts_in(rival) != counts_in(total):
            cause = _("its numbers differ from those taken for the party's size. Are they more people?")
            found.doubts[rival.at] = Doubt(cause, (BookingField.SIZE, BookingField.NOTES, None))
    if adds_up_to(parts, total):
        return
    for part in parts:
        fits = all(some <= whole for some, whole in zip(counts_in(part), counts_in(total), strict=True))
        if fits and (_INCLUSIVE.search(total.heading) or _OF_WHICH.search(part.heading)):
            found.roles[part.at] = BookingField.NOTES
        else:
            cause = _("it is not clear whether these people come on top of the party's size.")
            found.doubts[part.at] = Doubt(cause, (BookingField.SIZE, BookingField.NOTES, None))


def settle_repeats(found: ColumnRoles, profiles: list[ColumnProfile], size: ColumnProfile, *, single: bool) -> None:
    """Whether the sizes on the lines of one reference add up. `single` says that each line seems to be one ticket."""
    ref = found.first(BookingField.REF)
    counts = counts_in(size) if ref is not None and profiles[ref].repeats else []
    if ref is None or max(counts, default=0) <= 1:
        return
    groups = defaultdict(list)
    for line, cell in enumerate(profiles[ref].cells):
        if cell:
            groups[cell].append(line)
    repeated = {key: lines for key, lines in groups.items() if len(lines) > 1}

    def differ_in(*fields: BookingField) -> bool:
        columns = [profiles[at].cells for at in found.of(*fields)]
        return all(
            len({tuple(each[at] for each in columns) for at in lines}) == len(lines) for lines in repeated.values()
        )

    if single and all(counts[line] == len(lines) for lines in groups.values() for line in lines):
        del found.roles[size.at]  # the lines give the same, and one of them may be void
        return
    sizes = [{counts[line] for line in lines} for lines in repeated.values()]
    is_no_total = any(len(each) > 1 or each == {1} for each in sizes)
    by_kind = not single and differ_in(BookingField.PERFORMANCE, BookingField.PRODUCT, BookingField.CATEGORY)
    if differ_in(BookingField.PERFORMANCE) or (is_quantity(size.heading) and (is_no_total or by_kind)):
        return
    cause = _('the reference "{0}" is on several lines, and it is not clear whether their sizes add up.')
    del found.roles[size.at]
    found.doubts[size.at] = Doubt(cause.format(next(iter(repeated))[:60]), (BookingField.SIZE, BookingField.WHOLE_SIZE))
