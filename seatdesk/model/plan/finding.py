"""Finding a booking from a few typed letters or digits."""

import re
import unicodedata
from collections.abc import Container
from enum import IntEnum, auto
from functools import lru_cache
from itertools import combinations_with_replacement

from seatdesk.language import _
from seatdesk.model.bookings import Booking
from seatdesk.model.hall.geometry import Geometry
from seatdesk.model.plan.occupancy import NOBODY, occupancy_of
from seatdesk.model.project import Project
from seatdesk.model.reuse import Reused

_WORD = re.compile(r"[^\W\d_]+|\d+")
_PHONE = re.compile(r"[\d\s()+./-]+")
_NO_WORD = re.compile(r"[^\w\n]+")
_PLAIN = dict(zip("øłđðħ\u0131", "olddhi", strict=True)) | {"æ": "ae", "œ": "oe", "þ": "th"}
_FEWEST_DIGITS, _NATIONAL_DIGITS, _LONGEST_TEXT = 3, 9, 200

_Words = tuple[str, ...]


class _Match(IntEnum):
    """The best first."""

    REFERENCE = auto()
    WHOLE_NAME = auto()
    SEAT = auto()
    NUMBER = auto()
    OLD_TICKET = auto()
    NAME = auto()
    START_OF_NAME = auto()
    GUEST = auto()
    PHONE = auto()
    ANYWHERE = auto()


def find_parties(project: Project, text: str, besides: Container[int] = (), *, old_tickets: bool = False) -> list[int]:
    """By name, guest, reference, contact, seat or number on the chart. The best first, then in order of booking.

    Case, accents, punctuation and the order of a name's words do not matter.
    With `old_tickets`, a seat also finds the parties to which it was once promised.
    """
    text = text.strip()[:_LONGEST_TEXT]
    if not (words := _words(text)):
        return []
    occupancy, digits = occupancy_of(project), "".join(words) if _PHONE.fullmatch(text) else ""
    seats = _seats_named(occupancy.geometry, words)
    by_seat = dict.fromkeys(_once_promised(project, seats) if old_tickets else (), _Match.OLD_TICKET)
    by_seat |= dict.fromkeys(occupancy.owner[seats].tolist(), _Match.SEAT)
    found = []
    phone = (digits.lstrip("0") or digits)[-_NATIONAL_DIGITS:]
    letters, suspects = _letters(project.bookings), list(range(len(project.bookings)))
    for word in words:
        suspects = [party for party in suspects if word in letters[party]]
    if digits:
        numbered = enumerate(zip(letters, occupancy.numbers, strict=True))
        suspects += [party for party, (own, number) in numbered if phone in own or digits == str(number)]
    for party in {*by_seat, *suspects} - {NOBODY}:
        if party in besides:
            continue
        booking = project.bookings[party]
        by_number = _Match.NUMBER if digits == str(occupancy.numbers[party]) else None
        matches = (_match(booking, words, digits), by_seat.get(party), by_number)
        if best := min(filter(None, matches), default=None):
            found.append((best, booking.ref.casefold() != text.casefold(), party))
    return [party for _best, _is_loose, party in sorted(found)]


def _once_promised(project: Project, seats: list[int]) -> list[int]:
    ids = set(occupancy_of(project).geometry.ids[seats].tolist())
    return [
        party
        for party, each in enumerate(project.bookings if ids else ())
        if not ids.isdisjoint(each.former_seats) or (each.promise and not ids.isdisjoint(each.promise.seats))
    ]


@Reused
def _letters(bookings: tuple[Booking, ...]) -> list[str]:
    """For each booking, all that `_match` looks at, run together. Most bookings are ruled out by one look at it."""
    texts = [f"{it.ref}{it.name}{it.surname}{''.join(it.guests)}{it.contact}".replace("\n", "") for it in bookings]
    return _NO_WORD.sub("", _folded("\n".join(texts)).replace("_", "").replace(" ", "")).split("\n")[: len(bookings)]


def _match(booking: Booking, words: _Words, digits: str) -> _Match | None:
    joined, ref, name = "".join(words), "".join(_words(booking.ref)), _words(f"{booking.name} {booking.surname}")
    if joined == ref:
        return _Match.REFERENCE
    if set(words) == set(name):
        return _Match.WHOLE_NAME
    if _begin(words, name):
        return _Match.NAME if set(words) <= set(name) else _Match.START_OF_NAME
    if any(_begin(words, _words(guest)) for guest in booking.guests):
        return _Match.GUEST
    contact = "".join(_words(booking.contact))
    if len(digits) >= _FEWEST_DIGITS and (digits.lstrip("0") or digits)[-_NATIONAL_DIGITS:] in contact:
        return _Match.PHONE  # with or without the country's code
    texts = (_words(booking.ref), name, *map(_words, booking.guests), _words(booking.contact))
    is_within = ref.startswith(joined) or (len(joined) >= _FEWEST_DIGITS and any(_within(words, it) for it in texts))
    return _Match.ANYWHERE if is_within else None


def _within(typed: _Words, words: _Words) -> bool:
    """One word runs over several only from the start of the first: "obrien" finds O'Brien, but "ada" no Anna Dalton."""
    joined = "".join(typed)
    if len(typed) > 1:
        return joined in "".join(words)
    return any(joined in word or "".join(words[at:]).startswith(joined) for at, word in enumerate(words))


def _begin(typed: _Words, words: _Words) -> bool:
    return all(any(word.startswith(each) for word in words) for each in typed)


def _seats_named(geometry: Geometry, words: _Words) -> list[int]:
    """A row and a seat, perhaps after the beginnings of words of their level or section."""
    words, found = _without_nouns(words), []
    for start, end in combinations_with_replacement(range(len(words) + 1), 2):
        for row in _rows_by_name(geometry).get(words[start:end], ()) if start < len(words) else ():
            section = geometry.venue.sections[geometry.row_section[row]]
            if _begin(words[:start], _words(f"{section.level} {section.name}")):
                seats = enumerate(geometry.rows[row].seats, int(geometry.row_start[row]))
                found += [index for index, seat in seats if _label_words(seat.label) == words[end:]]
    return found


@lru_cache(maxsize=2)
def _rows_by_name(geometry: Geometry) -> dict[_Words, list[int]]:
    rows: dict[_Words, list[int]] = {}
    for at, row in enumerate(geometry.rows):
        rows.setdefault(_label_words(row.label), []).append(at)
    return rows


@lru_cache(maxsize=2**12)
def _label_words(label: str) -> _Words:
    return _without_nouns(_words(label))


def _without_nouns(words: _Words) -> _Words:
    nouns = _words(_("row table seat"))
    return tuple(word.lstrip("0") or "0" for word in words if word not in nouns)


@lru_cache(maxsize=2**17)
def _words(text: str) -> _Words:
    """In small letters without accents. Digits are words of their own."""
    return tuple(_WORD.findall("".join(each for each in _folded(text) if not unicodedata.combining(each))))


def _folded(text: str) -> str:
    """In small letters, with each accent as a character of its own."""
    text = unicodedata.normalize("NFKD", text).casefold()
    for letter, plain in _PLAIN.items():
        text = text.replace(letter, plain)
    return text
