"""Where a list says that a party would like to sit. A wish is taken only if every word of it is understood."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from seatdesk.files.tables.words import phrases, plain, yes_or_no
from seatdesk.model.bookings import Wish

_AISLE = "aisle"
_MEANINGS = {
    word: meaning
    for meaning, words in {
        Wish.FRONT: "front, stage, forward, vorn, vorne, vordere, vorderen, bühne, devant, avant, scène, vooraan, "
        "voorin, voorste, podium, delante, adelante, delantera, frente, escenario, davanti, avanti, palco",
        Wish.BACK: "back, rear, hinten, hintere, hinteren, arrière, fond, achteraan, achterin, achter, achterste, "
        "atrás, fondo, trasera, detrás, dietro, indietro",
        Wish.EXIT: "exit, exits, door, doors, ausgang, ausgangs, ausgangsnähe, tür, sortie, porte, uitgang, deur, "
        "salida, puerta, uscita, porta",
        _AISLE: "aisle, gangway, gang, gangplatz, randplatz, allée, couloir, gangpad, pasillo, corridoio",
    }.items()
    for word in phrases(words)
}
_BETWEEN_WORDS = frozenset(
    phrases(
        "a, an, the, at, by, in, on, of, to, near, close, next, towards, further, row, rows, seat, seats, please, if, "
        "possible, prefer, preferably, am, beim, dem, der, des, nah, nahe, nähe, ganz, weit, weiter, reihe, platz, "
        "bitte, au, l, d, la, le, de, du, une, près, côté, en, place, bord, bij, aan, het, een, dicht, dichtbij, "
        "vlakbij, rij, graag, al, el, del, una, cerca, junto, parte, fila, por, favor, vicino, all, alla, sul, un, "
        "lato, posto, per, favore"
    )
)
NO_PREFERENCE = phrases(
    "any, anywhere, none, no preference, n/a, don't mind, egal, peu importe, indifférent, geen voorkeur, "
    "maakt niet uit, sin preferencia, indiferente, cualquiera, nessuna preferenza, indifferente"
)
_PARTS = re.compile(r"[,;+&]| (?:and|und|et|y|e) ", re.IGNORECASE)
_NEAR = re.compile(
    r"(?:sit )?(?:near|with|next to|close to|beside|neben|bei|près de|à côté de|avec|naast|bij|cerca de|junto a|con"
    r"|vicino a|accanto a) (.+)",
    re.IGNORECASE,
)


class SeatingWishes(NamedTuple):
    wish: Wish = Wish.ANYWHERE
    aisle: bool = False
    near: str = ""
    """Another party, in the list's words."""
    unknown: tuple[str, ...] = ()
    """The cells that were not wholly understood."""


def is_blank(cell: str) -> bool:
    return yes_or_no(cell) is False or plain(cell) in NO_PREFERENCE


def wishes_in(cells: Iterable[str]) -> SeatingWishes:
    """Of the front, the back and an exit, a party has one. If it asks for more, none is chosen for it."""
    said = [cell for cell in cells if not is_blank(cell)]
    meanings: set[str] = set()
    near, unknown = "", []
    for cell in said:
        found = [_meanings(part) for part in _PARTS.split(cell) if part.strip()]
        if not any(found) and not near and (other := _NEAR.fullmatch(cell)):
            near = other[1]
        elif not all(found):
            unknown.append(cell)
        if found and found[0]:  # after words that are not understood, such as "not", the rest may mean the opposite
            meanings.update(*found[: found.index(set()) if set() in found else None])
    places = meanings - {_AISLE}
    if len(places) > 1:
        return SeatingWishes(aisle=_AISLE in meanings, near=near, unknown=tuple(said))
    return SeatingWishes(Wish(places.pop() if places else ""), _AISLE in meanings, near, tuple(unknown))


def holds_wishes(cells: Iterable[str]) -> bool:
    """A column headed "Preference" may as well be about meals."""
    return any(not wishes_in([cell]).unknown for cell in cells if yes_or_no(cell) is not False)


def _meanings(part: str) -> set[str]:
    words = set(plain(part).split()) - _BETWEEN_WORDS
    return {_MEANINGS[word] for word in words} if words <= _MEANINGS.keys() else set()
