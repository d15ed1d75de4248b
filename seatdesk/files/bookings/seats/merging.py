"""What a list's seats do to the promises and the plan that a project already has."""

from collections import Counter
from collections.abc import Sequence

from msgspec.structs import replace

from seatdesk.files.bookings.seats.labels import bare_label
from seatdesk.model.bookings import Booking
from seatdesk.model.hall.geometry import geometry_of
from seatdesk.model.hall.guids import made_up_guid
from seatdesk.model.plan.promises import told
from seatdesk.model.project import Placement, Project
from seatdesk.model.promise import Heard, Promise, SeatRecord


class SeatMerge:
    """Give it each booking by `promised` or `added`, and then call `settle`. Parties go by their new references."""

    def __init__(self, project: Project, renamed: dict[str, str]) -> None:
        self._venue = project.venue
        self._sitting = {renamed.get(each.booking, each.booking): each.seats for each in project.plan}
        self._promises_of = Counter(seat for each in project.bookings if each.promise for seat in each.promise.seats)
        self._sent: set[str] = set()
        """The parties that are to go to the seats that the list gives."""
        self.outdated: list[str] = []
        """The parties that were moved here, and whose old seats the list still has."""
        self.placements: list[Placement] = []
        self.vacating: set[str] = set()
        """The parties that leave the seats that they have."""
        self.ousted: dict[str, str] = {}
        """Those of them that give way to another party, with that party."""

    def added(self, booking: Booking) -> None:
        if booking.promise:
            self._sent.add(booking.ref)

    def promised(self, booking: Booking, listed: Promise | None, *, resized: bool) -> Booking:
        """A booking that the project has, with the promise that follows from the list's."""
        if listed is None:
            return booking
        old, sitting = booking.promise, self._sitting.get(booking.ref, ())
        if sitting and not listed.missing and set(sitting) == set(listed.seats) and len(sitting) == booking.size:
            return replace(told(booking, listed.seats), heard=booking.heard)
        if old and _is_within(listed, old) and not booking.is_promised(sitting):
            if sitting or self._could_sit(old, booking.size):
                self.outdated.append(booking.ref)
            if not resized and _count(listed) == _count(old):
                return booking
            if sitting or (not resized and _count(listed) != booking.size):
                gone = tuple(each for each in old.missing if any(_is_same(each, it) for it in listed.missing))
                return replace(booking, promise=replace(listed, missing=gone))
        elif self._was_promised(booking, listed):
            self.outdated.append(booking.ref)
            return booking
        self._sent.add(booking.ref)
        # the ticketing system has the former seats no longer
        return replace(booking, promise=listed, heard=Heard.PROMISE, former_seats=())

    def _could_sit(self, promise: Promise, size: int) -> bool:
        """Whether a party without seats had those that it was promised, and so has lost them since."""
        is_whole = _count(promise) == size and all(each.id for each in promise.missing)
        return is_whole and all(self._promises_of[seat] == 1 for seat in promise.seats)

    def _was_promised(self, booking: Booking, listed: Promise) -> bool:
        former, old = set(booking.former_seats), booking.promise
        if not former or not former.issuperset(listed.seats):
            return False
        if old and (_is_within(old, listed) or _is_within(listed, old)):  # a change of size, where the party sits
            return False
        index_of = geometry_of(self._venue).index_of
        return not listed.missing or any(seat not in index_of for seat in former)

    def staying(self) -> set[str]:
        """Once settled, the parties that keep the seats that they have."""
        return self._sitting.keys() - self.vacating

    def settle(self, bookings: Sequence[Booking]) -> None:
        """Of two parties that are promised one seat, the earlier sits there. Anyone else on it gives way."""
        if not self._sent:
            return
        sent = {each.ref: each.promise for each in bookings if each.ref in self._sent and each.promise}
        claims = {seat: ref for ref, promise in reversed(sent.items()) for seat in promise.seats}
        self.vacating = sent.keys() & self._sitting.keys()
        taken: dict[int, str] = {}
        for booking in bookings:
            ref = booking.ref
            if promise := sent.get(ref):
                is_whole = not promise.missing and len(promise.seats) == booking.size
                if is_whole and not any(seat in taken for seat in promise.seats):
                    self.placements.append(Placement(booking=ref, seats=promise.seats))
                    taken |= dict.fromkeys(promise.seats, ref)
            elif seats := self._sitting.get(ref):
                rivals = taken if booking.is_promised(seats) else claims
                if rival := next((rivals[seat] for seat in seats if rivals.get(seat) in sent), None):
                    self.ousted[ref] = rival
                    self.vacating.add(ref)
                else:
                    taken |= dict.fromkeys(seats, ref)


def _count(promise: Promise) -> int:
    return len(promise.seats) + len(promise.missing)


def _is_within(part: Promise, whole: Promise) -> bool:
    are_missing = all(any(_is_same(each, other) for other in whole.missing) for each in part.missing)
    return are_missing and set(part.seats) <= set(whole.seats)


def _is_same(one: SeatRecord, other: SeatRecord) -> bool:
    """Of two seats that the venue lacks. One may have been deleted from it, and the other be a list's words for it."""
    guids = [each.external_id or (each.id and made_up_guid(each.id)) for each in (one, other)]
    if guids[0] and guids[0] == guids[1]:
        return True
    rows = bare_label(one.row), bare_label(other.row)
    labels = bare_label(one.label), bare_label(other.label)
    bare = {
        label.removeprefix(row).lstrip("- ") for row, label in zip(rows, labels, strict=True) if not label.isdecimal()
    }
    is_same_label = labels[0] == labels[1] or not bare.isdisjoint(labels)
    return is_same_label and (rows[0] == rows[1] or not all(rows))
