"""What a table says under some choices: its bookings, what was dropped, and what has yet to be answered."""

from collections import defaultdict
from collections.abc import Iterator

from seatdesk.files.bookings.choices import DATES, ImportChoices, LineMeaning
from seatdesk.files.bookings.fields import BookingField, field_titles
from seatdesk.files.bookings.parties import PartyReader
from seatdesk.files.bookings.sifting import sift
from seatdesk.files.tables.sheet import quoted_list, shortened
from seatdesk.files.tables.table import HeadedSheet
from seatdesk.files.tables.words import plain
from seatdesk.language import _, ngettext
from seatdesk.model.venue import Venue

_LINES_NAMED = 8


class BookingImport:
    def __init__(self, table: HeadedSheet, choices: ImportChoices, venue: Venue) -> None:
        self.table, self.choices, self._venue = table, choices, venue
        self.sifted = sift(table, choices)
        self.parties = PartyReader(table, choices, self.sifted.kept, venue)

    def questions(self) -> Iterator[tuple[str, int | None]]:
        """What stands in the way of importing, each with its line number if it has one."""
        table, choices, sifted = self.table, self.choices, self.sifted
        if not sifted.kept and len(table.lines) == len(table.asides):
            yield _("there are no bookings in it."), None
        elif BookingField.SIZE not in choices.columns and choices.lines is not LineMeaning.TICKETS:
            header = None if table.header_at is None else table.sheet.numbers[table.header_at]
            yield _('no column is known to hold the party size, as one headed "size" would.'), header
        if len(sifted.performances) > 1 and choices.performance is None:
            yield _("it lists several performances: {0}.").format(quoted_list(sifted.performances)), None
        for value in sifted.values:
            if value.kept is None:
                at = table.columns[choices.columns[value.field]].index(value.text)
                cause = _('it is not clear whether a booking with the status "{0}" needs seats.')
                yield cause.format(shortened(value.text)), table.numbers[at]
        if choices.lines is None and self.parties.merged:
            yield self._first_repeat()
        yield from ((fault.cause, table.numbers[fault.at]) for fault in self.parties.faults)

    def _first_repeat(self) -> tuple[str, int]:
        refs, numbers = self.table.columns[self.choices.columns[BookingField.REF]], self.table.numbers
        first: dict[str, int] = {}
        again = next(at for at in self.sifted.kept if refs[at] and first.setdefault(refs[at], at) != at)
        cause = _('the reference "{ref}" is also on line {line}, and it is not clear whether the sizes add up.')
        return cause.format(ref=shortened(refs[again]), line=numbers[first[refs[again]]]), numbers[again]

    def notes(self) -> list[str]:
        """The report: all that was assumed, and each line that gave no booking."""
        return [*self.table.sheet.notes(), *self._assumptions(), *self._dropped(), *self.unknown_places()]

    def _assumptions(self) -> Iterator[str]:
        if self.table.header_at is None:
            titles = {at: field_titles()[field] for field, at in self.choices.columns.items()}
            columns = (f"{at + 1} = {titles[at]}" for at in sorted(titles))
            yield _("There is no header, so the columns were taken as: {0}.").format(", ".join(columns))
        if self.choices.lines is LineMeaning.TICKETS:
            yield _("Each line was counted as one person.")
        elif self.parties.merged and self.choices.lines is LineMeaning.PARTS:
            yield _("Lines with the same reference were added up to one booking.")
        elif self.parties.merged:
            yield _("Lines with the same reference were counted once.")
        for at, heading in enumerate(self.table.header if BookingField.PERFORMANCE not in self.choices.columns else ()):
            if plain(heading) in DATES and 1 < len(set(self.table.columns[at])) <= len(self.table.lines) / 2:
                yield _('The column "{0}" was not taken for the performance, so all dates are in.').format(heading)
        if count := len(self.parties.made_up):
            yield _("Bookings that had no reference and were given one: {0:,}.").format(count)

    def _dropped(self) -> Iterator[str]:
        refs, by_reason = self.table.column(self.choices.columns.get(BookingField.REF)), defaultdict(list)
        for at, reason in self.sifted.dropped.items():
            ref = f" ({shortened(refs[at])})" if refs[at] and at not in self.table.asides else ""
            by_reason[reason].append(f"{self.table.numbers[at]}{ref}")
        for reason, lines in by_reason.items():
            named = ", ".join(lines[:_LINES_NAMED])
            if len(lines) > _LINES_NAMED:
                named = _("{names} and {count:,} more").format(names=named, count=len(lines) - _LINES_NAMED)
            message = ngettext("Dropped line {lines}: {why}.", "Dropped lines {lines}: {why}.", len(lines))
            yield message.format(lines=named, why=reason)

    def unknown_places(self) -> Iterator[str]:
        if not self._venue.sections:
            return
        bookings, venue = self.parties.bookings, self._venue
        sections = {each.section for each in bookings} - {"", *(each.name for each in venue.sections)}
        if sections:
            yield _("The venue has no section {0}; its parties cannot be seated.").format(quoted_list(sorted(sections)))
        categories = {each.category for each in bookings} - {"", *(each.name for each in venue.categories)}
        if categories:
            message = _("The venue has no category {0}; its parties cannot be seated.")
            yield message.format(quoted_list(sorted(categories)))
