"""One row laid flat, so that seats can be added, spaced and slid whatever its curve."""

from collections.abc import Iterable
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
        return cls(row, arc, arc.flatten(points))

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
        width = np.array([max(s.bay_width, pitch) if s.kind is SeatKind.WHEELCHAIR else pitch for s in self.row.seats])
        return (width[1:] + width[:-1]) / 2

    def aisles(self) -> Mask:
        """Whether each step is an aisle."""
        pitch = self.pitch
        return self.steps - self.snug_steps(pitch) > (AISLE_PITCHES - 1) * pitch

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


def turned_round(row: Row) -> Row:
    return replace(row, seats=row.seats[::-1])
