"""A booking's name, guests, contact and notes, from its lines."""

from collections.abc import Iterable, Sequence

from seatdesk.files.bookings.cells import ListCells
from seatdesk.files.bookings.fields import HEADINGS, BookingField
from seatdesk.files.bookings.seating_wishes import SeatingWishes, is_blank, wishes_in
from seatdesk.files.tables.words import phrases, plain, yes_or_no
from seatdesk.language import _
from seatdesk.model.filing import is_part_of

_PARTY_NAMES = phrases("name, party name, group name, booking name")
_BUYERS = phrases("buyer, purchaser, booker, booking, billing, customer, payeur, acheteur, käufer, koper, comprador")
_GUESTS = phrases("attendee, guest, holder, participant, teilnehmer, deelnemer, asistente, partecipante")
_BODIES = phrases("company, firma, organisation, organization, group, gruppe")


class PartyTexts:
    def __init__(self, cells: ListCells) -> None:
        self._cells = cells
        columns, header = cells.columns, cells.table.header
        whole = {at: plain(header[at]) for at in columns.of(BookingField.NAME)}
        halves = [_joined([cells.column(at) for at in parts]) for parts in _split_names(cells)]
        self._names = [
            *(cells.column(at) for at, heading in whole.items() if heading in _PARTY_NAMES),
            *halves[:1],
            *(cells.column(at) for at, heading in whole.items() if heading not in _PARTY_NAMES + _BODIES),
        ]
        """The columns that name whoever booked, the best first."""
        self._guests = [*cells.of(BookingField.GUEST), *halves[1:]]
        lasts = [parts[-1] for parts in _split_names(cells)]
        self._surnames = [cells.column(at) for at in lasts if columns.roles[at] is BookingField.LAST_NAME]
        self._bodies = [cells.column(at) for at, heading in whole.items() if heading in _BODIES]
        self._notes = [(self._lead(at), cells.column(at)) for at in sorted(columns.of(*_NOTED))]

    def _lead(self, at: int) -> str:
        """A note from a column that is not one of notes starts with its heading."""
        heading = self._cells.table.header[at]
        meaning = HEADINGS.meaning(heading)
        is_plain = not heading or (meaning and meaning[0] is BookingField.NOTES)
        return "" if is_plain else f"{self._cells.table.title(at).rstrip('?:')}: "

    def name(self, lines: list[int]) -> str:
        for column in self._names + self._guests + self._bodies:
            for line in lines:
                if column[line]:
                    return " ".join(column[line].split())
        return ""

    def surname(self, lines: list[int], name: str) -> str:
        """Only one that is part of the party's name: a club is not filed under whoever booked for it."""
        given = texts(self._surnames, lines) if self._surnames else ()
        return next((each for each in given if is_part_of(each, name)), "")

    def wishes(self, lines: list[int]) -> SeatingWishes:
        """A party can be near only one other, so any further ones are among the unknown."""
        if not self._cells.of(BookingField.WISH, BookingField.NEAR):
            return SeatingWishes()
        found = wishes_in(texts(self._cells.of(BookingField.WISH), lines))
        named = (text for text in (*texts(self._cells.of(BookingField.NEAR), lines), found.near) if not is_blank(text))
        first, *others = list(dict.fromkeys(named)) or [""]
        return found._replace(near=first, unknown=(*found.unknown, *(_("near {0}").format(it) for it in others)))

    def guests(self, lines: list[int], name: str) -> tuple[str, ...]:
        """Everyone whom the lines name, unless that is only the party's own name."""
        if len(lines) == 1 and not self._guests:
            return ()
        found = texts(self._guests, lines)
        if not found:
            found = next((each for column in self._names if len(each := texts([column], lines)) > 1), [])
        return () if found == [name] else tuple(found)

    def contact(self, lines: list[int]) -> str:
        return ", ".join(
            text for field in _CONTACTS if (columns := self._cells.of(field)) for text in texts(columns, lines)[:1]
        )

    def notes(self, lines: list[int], unknown_wishes: Sequence[str]) -> str:
        parts = []
        for lead, column in self._notes:
            said = [text for text in texts([column], lines) if not lead or yes_or_no(text) is not False]
            parts += [lead + ("," if lead else ";").join(f" {text}" for text in said).strip()] * bool(said)
        if unknown_wishes:
            parts.append(_("Wish: {0}").format(", ".join(unknown_wishes)))
        return "; ".join(parts)


_NOTED = (BookingField.NOTES, BookingField.ACCESS)
_CONTACTS = (BookingField.CONTACT, BookingField.PHONE)


def texts(columns: Iterable[Sequence[str]], lines: list[int]) -> list[str]:
    """The different things that some lines say, each on one line."""
    return list(dict.fromkeys(" ".join(column[at].split()) for column in columns for at in lines if column[at]))


def _split_names(cells: ListCells) -> list[list[int]]:
    """The columns of each name that comes in parts, the buyer's first. Parts pair up by heading or place."""
    words = {at: set(plain(heading).split()) for at, heading in enumerate(cells.table.header)}
    firsts, lasts = (sorted(cells.columns.of(field)) for field in (BookingField.FIRST_NAME, BookingField.LAST_NAME))
    names: dict[int, list[int]] = {last: [] for last in lasts}
    for first in firsts:
        last = min(lasts, key=lambda at: (len(words[at] ^ words[first]), abs(at - first)), default=first)
        names.setdefault(last, []).append(first)
    ordered = sorted(names, key=lambda last: (words[last].isdisjoint(_BUYERS), not words[last].isdisjoint(_GUESTS)))
    return [list(dict.fromkeys([*names[last], last])) for last in ordered]


def _joined(parts: list[Sequence[str]]) -> Sequence[str]:
    return [" ".join(filter(None, line)) for line in zip(*parts, strict=True)]
