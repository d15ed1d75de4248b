"""Finding the party that another asks to sit near, by whatever the list calls it."""

from collections import defaultdict
from collections.abc import Sequence
from functools import cached_property

from seatdesk.files.tables.words import phrases, plain
from seatdesk.model.bookings import Booking
from seatdesk.model.filing import without_titles

_HOUSEHOLD = frozenset(
    phrases("family, household, party, familie, famille, familia, famiglia, booking, order, ref, no")
)


class NamedParties:
    def __init__(self, bookings: Sequence[Booking]) -> None:
        self._bookings = bookings

    def ref_of(self, words: str, asker: str) -> str | None:
        """A reference counts first, then a name, then a guest's name or a surname. None unless one party is meant."""
        for key, refs in zip((words, *[_key(words)] * 3), self._refs_by_key, strict=True):
            if found := [ref for ref in refs.get(key, ())[:3] if ref != asker]:
                return None if found[1:] else found[0]
        return None

    @cached_property
    def _refs_by_key(self) -> list[dict[str, list[str]]]:
        tiers: list[dict[str, list[str]]] = [defaultdict(list) for _tier in range(4)]
        for each in self._bookings:
            surname = _key(each.surname or each.name.rpartition(" ")[2])
            others = {*map(_key, each.guests), *((surname, f"{surname}s") if surname else ())}
            for tier, keys in zip(tiers, ([each.ref], [_key(each.ref)], [_key(each.name)], others), strict=True):
                for key in filter(None, keys):
                    tier[key].append(each.ref)
        return tiers


def _key(name: str) -> str:
    """The same for "Fir, Ann" and "Dr Ann Fir"."""
    words = plain(without_titles(name)).split()
    own = [word for word in words if word not in _HOUSEHOLD]
    return " ".join(sorted(words if "party" in words and "".join(own).isdecimal() else own))
