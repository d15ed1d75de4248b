"""Columns that no heading explains. One that looks as if it matters is used or asked about, never passed over."""

import re

from seatdesk.files.bookings.columns import ColumnRoles, Doubt
from seatdesk.files.bookings.fields import NAME_FIELDS, BookingField
from seatdesk.files.bookings.size_columns import adds_up_to, doubt_about_counts, holds_sizes
from seatdesk.files.bookings.statuses import asks_about_status, verdict
from seatdesk.files.bookings.ticket_types import is_admission, names_people, needs_seat, people_count, wheelchairs_in
from seatdesk.files.tables.dates import moment_in
from seatdesk.files.tables.profile import ColumnProfile
from seatdesk.files.tables.words import phrases, plain, yes_or_no
from seatdesk.language import _

_MONEY = (
    r"prices?|cost|amount|value|(sub)?total|paid|due|balance|fees?|charges?|tax(es)?|vat|gross|net|discount"
    r"|currency|payments?|card|invoice|voucher|coupon|promo\w*|revenue|commission|donation|preis|\w*betrag|\w*summe"
    r"|steuer\w*|\w*gebuhr\w*|zahlung\w*|gutschein\w*|rechnung\w*|prijs|bedrag|btw|betaal\w*|prix|montant|tva|paiement"
    r"|precio|importe|iva|pago|prezzo|importo|pagamento"
)
_ADDRESS = (
    r"address|street|city|town|county|state|region|country|zip|post ?code|postal|adresse|strasse|plz|postleitzahl|stadt"
    r"|ort|land|bundesstaat|adres|woonplaats|ville|pays|direccion|ciudad|indirizzo|citta|venue|location|ip"
)
_SYSTEM = (
    r"id|ids|guid|uuid|sku|barcode|qr|secret|token|url|link|slug|kurzname|position|line|index|locale|language|\w*sprache"
    r"|channel|verkaufskanal|source|referr\w+|utm|method|delivery|shipping|fulfil+ment|device|browser|timezone|operator"
    r"|user|agent|verified|verifiziert|check(ed)? ?(in|out)|checkin|scanned|printed|eingecheckt|sent|modified|updated"
    r"|follow up|wiedervorlage|valid (from|until|to)|gultig (ab|bis)|end(s|e|datum|zeit)?"
    r"|doors|expir(es|y)|problem"
)
_PERSONAL = (
    r"newsletter|marketing|consent|opt(ed)? ?(in|out)|subscribe\w*|mailing|terms|agree|privacy|gdpr|datenschutz|agb"
    r"|gift aid|hear about|gender|sex|title|salutation|anrede|prefix|suffix|civilite|birth\w*|dob|geburt\w*|naissance"
)
_HARMLESS = re.compile(rf"\b({_MONEY}|{_ADDRESS}|{_SYSTEM}|{_PERSONAL})\b|\w (no|nr|number|nummer|code)$")
_NOTEWORTHY = re.compile(
    r"\b(diet\w*|allerg\w*|meal|menu|vegetari\w+|vegan|attention|member(ship)?|vip|ages?|alter|year|grade|class|school"
    r"|priority|rank|rating"
    r"|table|tisch|notes?|comments?|remarks?|requests?|requirements?|message|questions?|anything|preferences?|wish\w*)\b"
)
_MAYBE_A_COUNT = ("amount", "total", "number", "no", "nr", "sum", "gesamt", "totaal", "totale", "nombre", "numero")
_DATE_OR_TIME = phrases(
    "date, time, date/time, date and time, datum, uhrzeit, zeit, tijd, heure, fecha, hora, data, ora"
)
_START = phrases("start, starts, starts at, starting, begin, begins, début, inicio, comienzo, inizio")
_SERIAL = ("no", "nr", "n", "lfd nr")
_LARGEST_SMALL_COUNT = 30
_ENOUGH_LINES = 8


def is_harmless(heading: str) -> bool:
    """Whether a `plain` heading is about money, an address, the ticketing system or the customer's consents."""
    return bool(_HARMLESS.search(heading))


def holds_statuses(column: ColumnProfile) -> bool:
    """Whether its values say that some bookings are off, or its heading asks that."""
    if asks_about_status(column.heading):
        is_paid_amount = is_harmless(column.heading) and verdict(column.heading) and not column.is_yes_or_no
        return not is_paid_amount
    if len(column.values) > _LARGEST_SMALL_COUNT or column.is_yes_or_no:
        return False
    verdicts = [verdict(plain(value)) for value in column.values if len(value.split()) <= 6]
    known = len(verdicts) - verdicts.count(None)
    return False in verdicts and 2 * known >= len(column.values) and (column.varies or column.filled == 1)


def holds_ticket_types(column: ColumnProfile) -> bool:
    """Whether it has mostly kinds of people and extras, or some of each."""
    values = [value for value in column.sample if len(value.split()) <= 5]
    people = sum(names_people(plain(value)) or is_admission(value) for value in values)
    extras = sum(not needs_seat(value) for value in values)
    return 2 * (people + extras) > len(column.sample) or (people > 0 and extras > 0)


def judge(found: ColumnRoles, column: ColumnProfile, profiles: list[ColumnProfile]) -> None:
    """Give a column a role or a doubt, or leave it ignored."""
    heading = column.heading
    may_be_size = heading in _MAYBE_A_COUNT and not found.of(BookingField.SIZE, BookingField.WHOLE_SIZE)
    outcome: BookingField | Doubt | None
    if holds_statuses(column):
        outcome = BookingField.STATUS
    elif column.is_emails:
        outcome = None if found.of(BookingField.CONTACT) else BookingField.CONTACT
    elif column.mostly_like(r"https?://\S+"):
        outcome = None
    elif re.search(r"\b(name|nom|naam|nombre|nome)\b", heading) and _may_name_the_party(found, column):
        outcome = BookingField.NAME
    elif _NOTEWORTHY.search(heading) and not re.search(r"\b(id|no|number)$", heading):
        outcome = BookingField.NOTES if _says_something(column) else None
    elif ((is_harmless(heading) or heading in _SERIAL) and not may_be_size) or (
        column.is_money and not _is_small_counts(column)
    ):
        outcome = None
    elif _is_small_counts(column) and set(column.values) != {"0"}:
        outcome = _for_counts(found, column, profiles)
    elif column.is_yes_or_no and not needs_seat(heading):
        outcome = BookingField.NOTES
    elif column.is_yes_or_no:
        cause = _("it holds yes and no. Does it say who needs seats?")
        outcome = Doubt(cause, (BookingField.STATUS, BookingField.NOTES, None)) if _divides(column) else None
    elif column.is_occasions:
        outcome = _for_dates(found, column, profiles)
    else:
        outcome = _for_text(found, column)
    if isinstance(outcome, Doubt):
        found.doubts[column.at] = outcome
    elif outcome:
        found.roles[column.at] = outcome


def _may_name_the_party(found: ColumnRoles, column: ColumnProfile) -> bool:
    return not found.of(*NAME_FIELDS) and not is_harmless(column.heading) and 2 * len(column.values) > column.filled


def _says_something(column: ColumnProfile) -> bool:
    return any(yes_or_no(value) is not False for value in column.sample)


def _divides(column: ColumnProfile) -> bool:
    return len({*map(yes_or_no, column.values), *[False] * bool(column.blanks)}) > 1


def _is_small_counts(column: ColumnProfile) -> bool:
    counts = sorted(filter(None, map(people_count, column.sample)))
    is_small = not counts or counts[len(counts) // 2] <= _LARGEST_SMALL_COUNT
    return holds_sizes(column) and is_small and not column.is_running_number and not column.mostly_like(r".*[.,]\d\d")


def _for_counts(
    found: ColumnRoles, column: ColumnProfile, profiles: list[ColumnProfile]
) -> BookingField | Doubt | None:
    sizes = [profiles[at] for at in found.of(BookingField.SIZE)]
    if adds_up_to(sizes, column):
        return None
    if not sizes and not column.is_numeric and column.mostly(lambda value: names_people(plain(value))):
        return BookingField.SIZE
    if not needs_seat(column.heading):
        return BookingField.NOTES
    if column.is_yes_or_no and "0" in column.values:
        cause = _("it holds 0 and 1. Are they people, or do they say who needs seats?")
        return Doubt(cause, (BookingField.SIZE, BookingField.STATUS, BookingField.NOTES, None))
    return doubt_about_counts()


def _for_dates(found: ColumnRoles, column: ColumnProfile, profiles: list[ColumnProfile]) -> BookingField | Doubt | None:
    beside = [each for each in profiles[max(column.at - 1, 0) : column.at + 2] if each.heading in _DATE_OR_TIME]
    has_order_date = any(not _is_times(profiles[at]) for at in found.of(BookingField.ORDER_DATE))
    is_scattered = column.filled >= _ENOUGH_LINES and 2 * len(column.values) > column.filled and column.is_dates
    if has_odd_times(column) or is_scattered or (column in beside and any(map(has_odd_times, beside))):
        is_bare = column.heading in _DATE_OR_TIME
        return BookingField.ORDER_DATE if is_bare and (not has_order_date or _is_times(column)) else None
    if not column.is_dates or _is_times(column) or (has_order_date and column.heading in _DATE_OR_TIME):
        return BookingField.PERFORMANCE
    if column.heading in _START and column.mostly(lambda value: (moment := moment_in(value)) and moment.clock):
        return BookingField.PERFORMANCE
    if len(column.values) == 1:
        return None
    cause = _("it holds a few dates. Are they different performances?")
    return Doubt(cause, (BookingField.PERFORMANCE, BookingField.ORDER_DATE, None))


def _is_times(column: ColumnProfile) -> bool:
    return column.mostly(lambda value: (moment := moment_in(value)) and moment.day is None)


def has_odd_times(column: ColumnProfile) -> bool:
    """Whether it has times at which no performance begins."""
    clocks = [moment.clock for moment in map(moment_in, column.sample) if moment and moment.clock]
    return any(clock.second or clock.minute % 5 for clock in clocks)


def _for_text(found: ColumnRoles, column: ColumnProfile) -> BookingField | Doubt | None:
    if column.is_codes:
        if found.of(BookingField.REF) or not column.repeats or len(column.values) == 1:
            return None
        return Doubt(_("its values repeat. Are they order numbers?"), (BookingField.REF, BookingField.NOTES, None))
    if not found.of(BookingField.PRODUCT) and column.has_few_values and holds_ticket_types(column):
        return BookingField.PRODUCT
    if column.heading in _DATE_OR_TIME:
        return BookingField.PERFORMANCE
    if any(map(wheelchairs_in, column.sample)):
        return BookingField.ACCESS
    is_text = column.mostly_like(r"(?s).*[^\W\d].*")
    return BookingField.NOTES if is_text and (column.varies or column.filled == 1) else None
