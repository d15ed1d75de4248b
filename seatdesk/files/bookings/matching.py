"""Which booking of a project each entry of a newer list is."""

import re
from collections import defaultdict, deque
from collections.abc import Callable, Hashable, Sequence

from seatdesk.files.bookings.parties import Entry
from seatdesk.model.bookings import Booking

_MatchKey = Callable[[Booking], Hashable]


def matches(old: Sequence[Booking], new: Sequence[Entry], *, strict: bool) -> dict[int, int]:
    """The position in `old` for each position in `new` that has one.

    If `strict`, a reference alone is not enough, since two lists may both count from 1.
    """
    found: dict[int, int] = {}

    def pair(waiting: list[int], key: _MatchKey, old_key: _MatchKey, *, if_alike: bool = False) -> None:
        waiting, taken = [at for at in waiting if at not in found], set(found.values())
        queues: dict[Hashable, deque[int]] = defaultdict(deque)
        for at, each in enumerate(old if waiting else ()):
            if at not in taken and (value := old_key(each)):
                queues[value].append(at)
        for at in waiting:
            queue = queues.get(key(new[at].booking))
            if queue and (not if_alike or alike(old[queue[0]], new[at].booking)):
                found[at] = queue.popleft()

    with_refs = [at for at, each in enumerate(new) if each.has_ref]
    pair(with_refs, _ref, _ref, if_alike=strict)
    pair(with_refs, _ref, _ref_without_suffix, if_alike=True)
    refs = {each.ref for each in old}
    without = [at for at, each in enumerate(new) if not each.has_ref or (strict and each.booking.ref in refs)]
    for key in _SAME_ENTRY if strict else _SAME_PARTY:
        pair(without, key, key)
    return found


def is_copy(line: Booking, sale: Booking | None) -> bool:
    """Whether a line is the sale itself, come back in a list that was exported from here."""
    if sale is None or (sale.name, sale.size) != (line.name, line.size):
        return False
    return bool(sale.name or (line.promise and sale.is_promised(line.promise.seats)))


def alike(old: Booking, new: Booking) -> bool:
    return _name(old) == _name(new) if old.name and new.name else old.size == new.size


def _ref(booking: Booking) -> str:
    return booking.ref


def _ref_without_suffix(booking: Booking) -> str:
    """A booking is given one where its reference is in use."""
    return re.sub(r"-\d\d?$", "", booking.ref)


def _name(booking: Booking) -> str:
    return booking.name.casefold()


_SAME_ENTRY: tuple[_MatchKey, ...] = (lambda each: each.name and (_name(each), each.contact.casefold(), each.size),)
_SAME_PARTY: tuple[_MatchKey, ...] = (
    lambda each: (_name(each), each.contact.casefold(), each.size),
    lambda each: each.contact and (_name(each), each.contact.casefold()),
    lambda each: each.name and (_name(each), each.size),
    _name,
    lambda each: each.contact.casefold(),
)
"""Ways to know a party that has no reference, the surest first. An empty key matches nothing."""
