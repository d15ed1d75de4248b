"""One row laid flat, so that seats can be added, spaced and slid whatever its curve."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, pairwise, repeat
from typing import NamedTuple

import numpy as np
from msgspec.structs import replace

from seatdesk.language import _
from seatdesk.model.drafting.arc import Arc, arc_through
from seatdesk.model.errors import InputError
from seatdesk.model.hall.geometry import AISLE_PITCHES, DEFAULT_PITCH, ROUNDING, Floats, Mask, Points
from seatdesk.model.venue import Row, Seat, SeatKind

NEW = -1
"""The id of a seat, row or section until `changes.with_sections` gives it one."""
MAX_ROW_SEATS = 500
_SLACK = 1e-6
"""A span this much too short still holds its last seat."""


def points_of(seats: Iterable[Seat]) -> Points:
    return np.array([complex(seat.x, seat.y) for seat in seats], dtype=complex)


def seats_at(seats: Iterable[Seat], points: Points) -> tuple[Seat, ...]:
    positions = zip(seats, points.real.tolist(), points.imag.tolist(), strict=True)
    return tuple(replace(seat, x=x, y=y) for seat, x, y in positions)


def new_seat(category: str = "") -> Seat:
    return Seat(id=NEW, label="", x=0, y=0, category=category)


def low_median(values: Floats, otherwise: float) -> float:
    return float(np.sort(values)[(len(values) - 1) // 2]) if len(values) else otherwise


class FlatRow(NamedTuple):
    row: Row
    arc: Arc
    flat: Points

    @classmethod
    def of(cls, row: Row, arc: Arc | None = None) -> "FlatRow":
        """Laid flat on `arc`, or on the row's own."""
        points = points_of(row.seats)
        arc = arc or arc_through(points)
        return cls(row, arc, arc.flatten(points, in_order=True))

    @property
    def steps(self) -> Floats:
        return np.diff(self.flat.real)

    @property
    def pitch(self) -> float:
        bay = np.array([seat.kind is SeatKind.WHEELCHAIR for seat in self.row.seats])
        steps = self.steps
        return low_median(steps[(steps > ROUNDING) & ~bay[1:] & ~bay[:-1]], DEFAULT_PITCH)

    @property
    def middle(self) -> float:
        return float(self.flat[0].real + self.flat[-1].real) / 2

    def snug_steps(self, pitch: float) -> Floats:
        """The steps at which neighbours would just touch."""
        width = np.array([_room(seat, pitch) for seat in self.row.seats])
        return (width[1:] + width[:-1]) / 2

    def aisles(self) -> Mask:
        """Whether each step is an aisle."""
        pitch = self.pitch
        return self.steps - self.snug_steps(pitch) > (AISLE_PITCHES - 1) * pitch

    def runs(self) -> list["FlatRow"]:
        """The stretches between aisles, left to right."""
        ends = [0, *(np.flatnonzero(self.aisles()) + 1).tolist(), len(self.flat)]
        return [
            FlatRow(replace(self.row, seats=self.row.seats[start:stop]), self.arc, self.flat[start:stop])
            for start, stop in pairwise(ends)
        ]

    def spans(self) -> list[tuple[float, float]]:
        """Where each run starts and ends, with the room that its end seats take."""
        spans = []
        for run in self.runs():
            pitch = run.pitch if len(run.flat) > 1 else self.row.bench or self.pitch
            first, last = (_room(run.row.seats[at], pitch) / 2 for at in (0, -1))
            spans.append((float(run.flat[0].real) - first, float(run.flat[-1].real) + last))
        return spans

    def shared_out(self, spans: Sequence[tuple[float, float]], width: float, depth: float) -> "FlatRow":
        """With as many seats of this width as each span holds, spread evenly over it. Seats stay in their runs."""
        if sum(end - start for start, end in spans) / width >= max(MAX_ROW_SEATS, len(self.flat)) + 1:
            raise InputError(_("A row can be drawn with at most {0} seats.").format(MAX_ROW_SEATS))
        runs = [run.row.seats for run in self.runs()]
        if len(runs) != len(spans):
            ends = np.cumsum([0, *(int((end - start + _SLACK) / width) for start, end in spans)]).tolist()
            runs = [self.row.seats[start:stop] for start, stop in pairwise(ends)]
        seats: list[Seat] = []
        along = []
        for run, (start, end) in zip(runs, spans, strict=True):
            more = repeat(new_seat((run or self.row.seats)[-1].category))
            fitting = list(_fitting(chain(run, more), end - start, width))
            room = np.array([_room(seat, width) for seat in fitting])
            plain = room == width if (room == width).any() else room > 0
            room[plain] += (end - start - room.sum()) / plain.sum()
            seats += fitting
            along.append(start + room.cumsum() - room / 2)
        return FlatRow(replace(self.row, seats=tuple(seats)), self.arc, np.concatenate(along) + 1j * depth)

    def slid(self, by: Floats | complex) -> "FlatRow":
        return self._replace(flat=self.flat + by)

    def pulled(self, left: int, right: int) -> "FlatRow":
        """With so many more seats at each end, or fewer. One seat always stays."""
        seats, flat, pitch = self.row.seats, self.flat, self.pitch
        if len(seats) + left + right > max(MAX_ROW_SEATS, len(seats)):
            raise InputError(_("A row can be drawn with at most {0} seats.").format(MAX_ROW_SEATS))
        start = min(max(-left, 0), len(seats) - 1)
        stop = max(len(seats) + min(right, 0), start + 1)
        seats, flat = seats[start:stop], flat[start:stop]
        seats = (new_seat(seats[0].category),) * left + seats + (new_seat(seats[-1].category),) * right
        before, after = flat[0] - pitch * np.arange(left, 0, -1), flat[-1] + pitch * np.arange(1, right + 1)
        return FlatRow(replace(self.row, seats=seats), self.arc, np.concatenate((before, flat, after)))

    def resized(self, count: int) -> "FlatRow":
        """With `count` seats around the same middle. Aisles stay where they are."""
        more = count - len(self.flat)
        if self.aisles().any():
            return self.pulled(int(more / 2), more - int(more / 2))
        pulled = self.pulled(0, more)
        return pulled.slid(self.middle - pulled.middle)

    def placed(self) -> Row:
        return replace(self.row, seats=seats_at(self.row.seats, self.arc.place(self.flat)))


def _room(seat: Seat, pitch: float) -> float:
    return max(seat.bay_width, pitch) if seat.kind is SeatKind.WHEELCHAIR else pitch


def _fitting(seats: Iterable[Seat], length: float, width: float) -> Iterator[Seat]:
    """The first seats, for as long as there is room. There is always one."""
    for at, seat in enumerate(seats):
        length -= _room(seat, width)
        if at and length < -_SLACK:
            return
        yield seat


def turned_round(row: Row) -> Row:
    return replace(row, seats=row.seats[::-1])
