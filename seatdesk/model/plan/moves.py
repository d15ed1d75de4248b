"""Moving one party by hand: where it fits, and what dropping it on a seat would do."""

from typing import NamedTuple

import numpy as np

from seatdesk.language import _, ngettext
from seatdesk.model.hall.geometry import Floats, Indices, Mask, Points
from seatdesk.model.plan import edits
from seatdesk.model.plan.check import objection, seat_fault
from seatdesk.model.plan.occupancy import NOBODY, occupancy_of
from seatdesk.model.project import Project

_KEEP_SHAPE = 3.0


class DropTarget(NamedTuple):
    """Seats that a party is held over. An objection that is not `final` may be overridden."""

    seats: Indices
    objection: str | None = None
    final: bool = False
    swap_with: int = NOBODY


def next_towards(direction: complex, offsets: Points, detours: Floats | float = 0.0) -> int | None:
    """Which offset an arrow key leads to: the nearest within 45 degrees, straight ahead for preference."""
    turned = offsets / direction
    ahead = np.flatnonzero(turned.real > np.abs(turned.imag) + 0.01)
    return int(ahead[(turned.real + 3 * np.abs(turned.imag) + detours)[ahead].argmin()]) if len(ahead) else None


class PartyMove:
    """Worked out once when a drag begins, so that each step of the pointer is quick."""

    def __init__(self, project: Project, party: int) -> None:
        self.project, self.party, self.booking = project, party, project.bookings[party]
        self.occupancy = occupancy_of(project)
        self.geometry = self.occupancy.geometry
        self.origin = self.occupancy.seats_of(party)
        self._fitting = self.occupancy.free_spots(self.booking.needs, moving=party)
        self._any = self.occupancy.house.shaped(self.booking.needs, np.ones(self.geometry.count, dtype=bool))
        self.fits: Mask = np.zeros(self.geometry.count, dtype=bool)
        """The seats of every place where the party breaks no rule."""
        self.fits[self._fitting] = True

    def over(self, seat: int, centre: complex) -> DropTarget:
        """The place that takes in `seat` and lies nearest `centre`. One that fits is preferred."""
        other = int(self.occupancy.owner[seat])
        if other not in (NOBODY, self.party) and len(self.occupancy.seats_of(other)) == self.booking.size:
            return self._swap(other)
        spots = self._fitting if self.fits[seat] else self._any
        spots = spots[(spots == seat).any(axis=1)]
        if not len(spots):
            size = self.booking.size
            message = ngettext("There is no seat here.", "There are not {0} seats side by side here.", size)
            message = _("The block does not fit here.") if self.booking.needs.is_block else message
            return DropTarget(np.array([seat]), message.format(size), final=True)
        clash = ~np.isin(self.occupancy.owner[spots], (NOBODY, self.party)).all(axis=1)
        return self._onto(spots[np.lexsort((np.abs(self._centres(spots) - centre) + self._reshaping(spots), clash))[0]])

    def step(self, direction: complex, *, jump: bool) -> DropTarget | None:
        """The next place in a direction on the chart; with `jump`, the next one that fits."""
        spots = self._fitting if jump else self._any
        spots = spots[self.geometry.level[spots[:, 0]] == self.geometry.level[self.origin[0]]]
        offsets = self._centres(spots) - self.geometry.point[self.origin].mean()
        nearest = next_towards(direction, offsets, self._reshaping(spots))
        return None if nearest is None else self._onto(spots[nearest])

    def done(self, target: DropTarget) -> Project:
        """The project after the drop."""
        if target.swap_with != NOBODY:
            return edits.swap(self.project, self.booking.ref, self.project.bookings[target.swap_with].ref)
        if np.array_equal(target.seats, self.origin):
            return self.project
        return edits.seat(self.project, self.booking.ref, self.geometry.ids[target.seats].tolist())

    def _centres(self, spots: Indices) -> Points:
        return self.geometry.point[spots].mean(axis=1)

    def _reshaping(self, spots: Indices) -> Floats | float:
        """In metres of detour, what speaks against a block's shape: being another than it has, or not compact."""
        if not self.booking.needs.is_block:
            return 0.0
        if len(self.origin) != spots.shape[1]:
            return 2 * np.abs(self.geometry.point[spots] - self._centres(spots)[:, None]).mean(axis=1)
        breaks = np.diff(self.geometry.row[spots]) != 0
        return _KEEP_SHAPE * (breaks != (np.diff(self.geometry.row[np.sort(self.origin)]) != 0)).any(axis=1)

    def _onto(self, seats: Indices) -> DropTarget:
        occupied = not np.isin(self.occupancy.owner[seats], (NOBODY, self.party)).all()
        return DropTarget(seats, objection(self.occupancy, self.party, seats), final=occupied)

    def _swap(self, other: int) -> DropTarget:
        house, seats, booking = self.occupancy.house, self.occupancy.seats_of(other), self.project.bookings[other]
        if self.occupancy.placement[other].pinned:
            return DropTarget(seats, _("{name} is pinned here.").format(name=booking.title), final=True)
        fault = seat_fault(house, self.booking, seats)
        if not fault and len(self.origin) and (theirs := seat_fault(house, booking, self.origin)):
            fault = f"{booking.title}: {theirs}"
        return DropTarget(seats, fault, swap_with=other)
