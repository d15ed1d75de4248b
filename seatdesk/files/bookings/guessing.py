"""What each column of a list holds. A heading proposes, and the column's values must bear it out."""

import re
from collections.abc import Mapping

from seatdesk.files.bookings.columns import ColumnRoles, Doubt
from seatdesk.files.bookings.fields import HEADINGS, NAME_FIELDS, SEAT_FIELDS, SINGLE_FIELDS, SIZE_FIELDS, BookingField
from seatdesk.files.bookings.headless import roles_by_content
from seatdesk.files.bookings.leftovers import has_odd_times, holds_statuses, holds_ticket_types, is_harmless, judge
from seatdesk.files.bookings.seat_columns import is_limit, own_seat_table, says_nothing, settle_seats
from seatdesk.files.bookings.seating_wishes import holds_wishes
from seatdesk.files.bookings.size_columns import adds_up_to, holds_sizes, settle_repeats, settle_sizes
from seatdesk.files.bookings.statuses import asks_about_status, verdict
from seatdesk.files.bookings.ticket_types import names_people, needs_seat
from seatdesk.files.tables.profile import ColumnProfile, profiles_of
from seatdesk.files.tables.table import HeadedSheet
from seatdesk.files.tables.words import phrases, plain, yes_or_no
from seatdesk.language import _
from seatdesk.model.venue import Venue

_TICKET_HEADINGS = phrases(
    "position, position id, ticket id, ticket no, ticket number, ticket code, barcode, attendee no, attendee id, "
    "ticketnummer, numéro de billet"
)
_EITHER_NAME = re.compile(r"(name|nom|nombre|nome|naam)\b")
_OF_FREE_TEXT = (BookingField.STATUS, BookingField.NOTES, BookingField.PRODUCT, BookingField.WISH, BookingField.NEAR)
_MAYBE_PER_TICKET = ("id", "code")
_GOT_ANOTHER_STATUS = re.compile(r"\b(marital|member\w*|e ?mail|mail|delivery|shipping|fulfil+ment|print|check ?in)\b")


def guess_roles(table: HeadedSheet, venue: Venue, given: Mapping[int, BookingField | None]) -> ColumnRoles:
    """`given` has what staff have said of some columns, and the rest are guessed to suit."""
    return _Guesser(table, venue, given).run()


def has_ticket_lines(table: HeadedSheet, found: ColumnRoles) -> bool:
    """Whether the columns are those of a list with a line for each ticket or kind of ticket."""
    return bool(found.of(BookingField.PRODUCT, BookingField.ADD_ON)) or _has_single_tickets(table, found)


def _has_single_tickets(table: HeadedSheet, found: ColumnRoles) -> bool:
    signs = (BookingField.GUEST, BookingField.SEAT, BookingField.SEAT_ID)
    return bool(found.of(*signs)) or any(plain(heading) in _TICKET_HEADINGS for heading in table.header)


class _Guesser:
    def __init__(self, table: HeadedSheet, venue: Venue, given: Mapping[int, BookingField | None]) -> None:
        self._table = table
        self._venue = venue
        self._given = given
        self._profiles = profiles_of(table)
        self._found = ColumnRoles({at: role for at, role in given.items() if role})
        headed = self._profiles[: table.header_width]
        self._open = {each.at: each for each in headed if each.filled and each.at not in given}
        """The columns that are not yet accounted for."""

    def run(self) -> ColumnRoles:
        if self._table.header_at is None:
            for at, role in roles_by_content(list(self._open.values())).items():
                if not self._found.of(role):
                    self._take(at, role)
        else:
            self._by_headings()
        for column in self._open.values():
            judge(self._found, column, self._profiles)
        sizes = self._found.of(BookingField.SIZE)
        if len(sizes) == 1 and sizes[0] not in self._given:
            single = _has_single_tickets(self._table, self._found)
            settle_repeats(self._found, self._profiles, self._profiles[sizes[0]], single=single)
        return self._found

    def _take(self, at: int, role: BookingField | None) -> None:
        self._open.pop(at, None)
        if role:
            self._found.roles[at] = role

    def _by_headings(self) -> None:
        candidates = HEADINGS.candidates(self._table.header)
        for at in own_seat_table(self._table).values():
            self._take(at, None)
        settle_seats(self._found, self._open, candidates)
        size_headings = candidates.pop(BookingField.SIZE, [])
        for role, columns in candidates.items():
            for column in (self._open[at] for at in columns if at in self._open):
                if not (actual := self._borne_out(role, column)):
                    continue
                is_spare = actual in SINGLE_FIELDS and self._found.of(actual) and not self._replaces_ref(actual, column)
                self._take(column.at, None if is_spare else actual)
        self._settle_sizes(size_headings)
        self._settle_names()
        self._settle_ticket_ids()
        self._settle_category()
        self._settle_places()
        self._settle_performances()

    def _borne_out(self, role: BookingField, column: ColumnProfile) -> BookingField | None:
        """What a column that is headed like this role holds; None if the heading has misled."""
        is_usual = HEADINGS.is_usual(self._table.header[column.at])
        if role not in _OF_FREE_TEXT and not (is_usual and role in NAME_FIELDS) and holds_statuses(column):
            return BookingField.STATUS
        match role:
            case BookingField.REF:
                fits = not column.is_dates and not (column.is_yes_or_no and column.repeats and not column.is_numeric)
            case BookingField.NAME if column.mostly_like(r"#\d+"):
                return BookingField.REF
            case BookingField.NAME | BookingField.GUEST:
                fits = column.heading == "name" or not (column.is_numeric or (column.is_yes_or_no and column.repeats))
            case BookingField.CONTACT:
                fits = is_usual or column.is_emails
            case BookingField.PHONE:
                fits = is_usual or column.mostly_like(r"[\d ()+./-]{6,}")
            case BookingField.STATUS:
                is_known = any(verdict(plain(value)) is not None for value in column.sample)
                is_address = (
                    column.heading in ("estado", "stato", "etat") and not is_known and not column.has_few_values
                )
                fits = not is_address and not _GOT_ANOTHER_STATUS.search(column.heading)
            case BookingField.PRODUCT:
                fits = not column.is_numeric and not (column.heading == "ticket" and column.is_codes)
            case BookingField.PERFORMANCE if self._is_time_of_reply(column):
                return BookingField.ORDER_DATE
            case BookingField.SEAT | BookingField.ROW | BookingField.SEAT_ID:
                fits = not says_nothing(column)
            case BookingField.SECTION:
                known = {plain(each.name) for each in self._venue.sections}
                fits = column.varies or column.filled == 1 or plain(column.sample[0]) in known
            case BookingField.PERFORMANCE:
                is_other = is_harmless(column.heading) and not re.search(r"\b(id|slug|code)$", column.heading)
                is_count = column.is_numeric and not is_harmless(column.heading)
                fits = is_usual or not (is_other or is_count or column.is_yes_or_no or column.is_money)
            case BookingField.ORDER_DATE:
                fits = column.is_dates or (is_usual and column.mostly_like(r"[\d.,]{5,}"))
            case BookingField.WHEELCHAIRS:
                if re.search(r"\b(tickets?|karten)\b", column.heading) and column.is_numeric:
                    return None  # one of the columns that count people
                is_exact = all(yes_or_no(value) is not None or value[0].isdigit() for value in column.sample)
                return role if is_exact or column.is_numeric else BookingField.ACCESS
            case BookingField.AISLE:
                return role if is_usual or column.is_yes_or_no else BookingField.NOTES
            case BookingField.WISH:
                return role if holds_wishes(column.sample) else BookingField.NOTES
            case BookingField.NEAR:
                return BookingField.NOTES if column.is_yes_or_no and not column.is_numeric and column.varies else role
            case BookingField.COMPANIONS:
                return role if column.is_numeric or column.is_yes_or_no or is_usual else None
            case _:
                fits = True
        return role if fits else None

    def _is_time_of_reply(self, column: ColumnProfile) -> bool:
        """A form's "Start time" is when someone began to fill it in."""
        is_form = any(each.heading == "completion time" for each in self._profiles)
        return column.heading == "start time" and (is_form or has_odd_times(column))

    def _replaces_ref(self, role: BookingField, column: ColumnProfile) -> bool:
        """Of two numbers on ticket lines, the one that repeats is the order's."""
        at = self._found.first(BookingField.REF)
        if role is not BookingField.REF or at is None or at in self._given or self._profiles[at].repeats:
            return False
        if not column.repeats or len(column.values) == 1 or self._profiles[at].heading.startswith("order"):
            return False
        del self._found.roles[at]
        return True

    def _settle_sizes(self, headed: list[int]) -> None:
        found = self._found
        columns = [
            self._open[at] for at in headed if at in self._open and not asks_about_status(self._open[at].heading)
        ]
        counted = [each for each in self._open.values() if holds_sizes(each) and not asks_about_status(each.heading)]
        parts = [each for each in counted if _is_part(each.heading, each in columns)]
        totals = [each for each in columns if each in counted and each not in parts and needs_seat(each.heading)]
        totals = [it for it in totals if HEADINGS.is_usual(it.heading) or not re.search("price|cost|fee", it.heading)]
        if not totals and not parts:
            totals = [each for each in counted if each.heading == "party"]
        totals += [each for each in counted if each not in parts + totals and adds_up_to(parts, each) and parts[1:]]
        is_given = any(role in SIZE_FIELDS[:2] for role in self._given.values())
        if not (totals or parts or is_given or has_ticket_lines(self._table, found)):
            totals = [self._profiles[at] for at in headed if at in self._open or not self._profiles[at].filled][:1]
        settle_sizes(found, totals, parts)
        for column in totals + parts:
            self._open.pop(column.at, None)
        for column in (each for each in counted if each.heading in ("party", "group") and totals):
            self._open.pop(column.at, None)  # the party's number
        for at in found.of(BookingField.COMPANIONS) if totals or parts else ():
            if at not in self._given:
                del found.roles[at]
                cause = _("it is not clear whether these people come on top of the party's size.")
                found.doubts[at] = Doubt(cause, (BookingField.SIZE, BookingField.NOTES, None))

    def _settle_names(self) -> None:
        """Beside half a name, "Name" is the other half."""
        found = self._found
        for half, other in _HALVES:
            for at in found.of(BookingField.NAME, BookingField.GUEST):
                lacking = len(found.of(half)) < len(found.of(other))
                is_beside = any(abs(at - each) == 1 for each in found.of(other)) or len(found.of(other)) == 1
                if lacking and is_beside and at not in self._given and _EITHER_NAME.match(self._profiles[at].heading):
                    found.roles[at] = half

    def _settle_ticket_ids(self) -> None:
        """A bare "ID" that is different on each of a customer's lines is the ticket's, and no order number."""
        found = self._found
        at = found.first(BookingField.REF)
        if at is None or at in self._given or self._profiles[at].heading not in _MAYBE_PER_TICKET:
            return
        one_each = all(set(self._profiles[size].values) == {"1"} for size in found.of(*SIZE_FIELDS))
        linking = [self._profiles[each] for each in found.of(BookingField.CONTACT, BookingField.PHONE)]
        linking += [each for each in self._open.values() if each.is_codes and not is_harmless(each.heading)]
        if one_each and not self._profiles[at].repeats and any(each.repeats for each in linking):
            del found.roles[at]

    def _settle_places(self) -> None:
        found = self._found
        if not found.of(BookingField.SEAT, BookingField.SEAT_ID):
            found.roles |= {at: BookingField.NOTES for at in found.of(*SEAT_FIELDS) if at not in self._given}
            return
        guessed = (at for at in found.of(BookingField.CATEGORY) if at not in self._given)
        found.describing = [at for at in guessed if not is_limit(self._profiles[at])]

    def _settle_category(self) -> None:
        found = self._found
        at = found.first(BookingField.CATEGORY)
        if at is None or at in self._given:
            return
        column = self._profiles[at]
        if not {plain(each.name) for each in self._venue.categories}.isdisjoint(map(plain, column.values)):
            return
        if holds_ticket_types(column):
            found.roles[at] = BookingField.PRODUCT
            return
        found.roles[at] = BookingField.NOTES
        found.unknown_categories = at

    def _settle_performances(self) -> None:
        """An event's id counts only where it tells apart what its name and date do not."""
        found = self._found
        ids = [at for at in found.of(BookingField.PERFORMANCE) if is_harmless(self._profiles[at].heading)]
        for at in (at for at in ids if at not in self._given):
            others = [self._profiles[each].cells for each in found.of(BookingField.PERFORMANCE) if each != at]
            told_apart = len(set(zip(*others, self._profiles[at].cells, strict=True)))
            if told_apart == max(len(set(zip(*others, strict=True))), 1):
                del found.roles[at]


_HALVES = ((BookingField.LAST_NAME, BookingField.FIRST_NAME), (BookingField.FIRST_NAME, BookingField.LAST_NAME))


def _is_part(heading: str, is_headed_as_size: bool) -> bool:
    """Whether a column of counts is for one kind of people, and not for the whole party."""
    if is_headed_as_size:
        kind = re.sub(r"\b(tickets|seats|karten|billets|entradas|biglietti)\b", "", heading)
        return names_people(kind.strip()) and not re.search(r"\b(incl|including|and|total)\b", heading)
    return names_people(heading) and not is_harmless(heading.replace("full price", "")) and "age" not in heading.split()
