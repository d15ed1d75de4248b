"""Rings and arcs around a stage: concentric rows with radial aisles, each with as many seats as its radius allows."""

import math
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from seatdesk.language import _
from seatdesk.model.drafting.arc import Arc
from seatdesk.model.drafting.block import RowBlock
from seatdesk.model.drafting.changes import RowChanges
from seatdesk.model.drafting.flat_row import NEW, FlatRow, new_seat
from seatdesk.model.errors import InputError
from seatdesk.model.hall.geometry import AISLE_PITCHES
from seatdesk.model.venue import Row

RING_AISLE_WIDTH = 1.1
MAX_RING_AISLES = 24
MAX_RING_ROWS = 100
_SAME = 1e-4
_LEAST_BEND = 20
LEAST_SWEEP = 45
WIDEST_RING_AISLE = 3.0


class Ring(NamedTuple):
    """The numbers that a ring is laid out from. Angles are degrees from the middle of the rows, to the right."""

    radii: tuple[float, ...]
    """Of each row, front to back."""
    sweep: float
    aisles: tuple[float, ...]
    """The angle of each. A full circle's rows start and end at its aisle at 180, if it has any."""
    aisle_width: float
    pitch: float
    """The least width of a seat. The seats between two aisles share out what is left over."""

    def with_aisles(self, count: int) -> "Ring":
        """Evenly spread."""
        banks = count if self.sweep == 360 else count + 1
        return self._replace(aisles=tuple(self.sweep * ((at + 1) / banks - 0.5) for at in range(count)))

    def with_sweep(self, degrees: float) -> "Ring":
        """The aisles are spread afresh."""
        if not LEAST_SWEEP <= degrees <= 360:
            raise InputError(_("The sweep must be {0}° to 360°.").format(LEAST_SWEEP))
        return self._replace(sweep=degrees).with_aisles(len(self.aisles))

    def with_aisle_width(self, width: float) -> "Ring":
        return self._replace(aisle_width=width)

    def with_pitch(self, pitch: float) -> "Ring":
        return self._replace(pitch=pitch)

    def with_inner_radius(self, radius: float) -> "Ring":
        return self._replace(radii=tuple(each - self.radii[0] + radius for each in self.radii))

    def with_row_spacing(self, spacing: float) -> "Ring":
        return self._replace(radii=tuple(self.radii[0] + at * spacing for at in range(len(self.radii))))

    def spans(self, radius: float) -> list[tuple[float, float]]:
        """Where the banks of a row start and end, along it."""
        half = self.aisle_width / 2
        end = (self.sweep / 2, half if self.sweep == 360 and self.aisles else 0.0)
        edges = [(-end[0], end[1]), *((angle, half) for angle in self.aisles if angle < 180 - _SAME), end]
        spans = [
            (math.radians(left) * radius + after, math.radians(right) * radius - before)
            for (left, after), (right, before) in pairwise(edges)
        ]
        if min(stop - start for start, stop in spans) < 2 * self.pitch:
            raise InputError(_("The front row would have no room for two seats beside an aisle. Give it more room."))
        if self.aisles and self.aisle_width < (AISLE_PITCHES - 0.5) * self.pitch:
            raise InputError(_("An aisle must be clearly wider than a seat."))
        return spans

    def row(self, arc: Arc, radius: float, old: FlatRow | None = None, like: Row | None = None) -> Row:
        """The row at a radius around the centre of `arc`: of the `old` row's seats, or of new ones `like` another's."""
        if old is None:
            seat = new_seat(like.seats[0].category if like else "")
            old = FlatRow.of(Row(id=NEW, label="", seats=(seat,), bench=like.bench if like else 0.0))
        depth = radius - 1 / arc.curvature
        return old._replace(arc=arc).shared_out(self.spans(radius), old.row.bench or self.pitch, depth).placed()


@lru_cache(maxsize=64)
def ring_of(block: RowBlock) -> Ring | None:
    """The numbers of a block whose rows mostly turn through the same angle, or of a lone row that is half a circle."""
    curvature = block.arc.curvature
    if curvature <= 0 or block.bend < _LEAST_BEND or any(len(line) > 1 for line in block.lines):
        return None
    strips, radii = [line[0] for line in block.lines], (block.depths + 1 / curvature).tolist()
    if any(np.ptp(strip.flat.imag) > _SAME for strip in strips):
        return None
    rings = [_ring_of_row(*each) for each in zip(strips, radii, strict=True)]
    forms = [(round(each.sweep, 2), len(each.aisles), round(each.aisle_width, 2)) for each in rings]
    usual = max(forms, key=forms.count)
    alike = [at for at, form in enumerate(forms) if form == usual]
    if not (usual[0] >= 180 if len(forms) == 1 else len(alike) >= max(2, len(forms) / 3)):
        return None
    pitch = _pitch([run for at in alike for run in strips[at].runs() if len(run.flat) > 1] or strips)
    return rings[alike[0]]._replace(radii=tuple(radii), pitch=strips[0].row.bench or pitch)


def relaid(block: RowBlock, ring: Ring) -> RowChanges:
    """The block's rows, laid out afresh."""
    rows = zip(block.lines, ring.radii, strict=True)
    return {line[0].row.id: (ring.row(block.arc, radius, line[0]),) for line, radius in rows}


def with_more_rows(block: RowBlock, ring: Ring, more: int) -> RowChanges:
    """The rows that are there stay as they are."""
    if len(ring.radii) + more > MAX_RING_ROWS:
        raise InputError(_("A ring can be drawn with at most {0} rows.").format(MAX_RING_ROWS))
    last = block.lines[-1][0].row
    radii = (ring.radii[-1] + (at + 1) * block.row_spacing for at in range(more))
    return {last.id: (last, *(ring.row(block.arc, radius, like=last) for radius in radii))}


def with_aisle_at(block: RowBlock, ring: Ring, point: complex, width: float) -> RowChanges:
    """One more radial aisle. It takes the place of seats, for a ring has no ends that could move aside."""
    flat = block.arc.flat_of(point)
    angle = math.degrees(flat.real / (flat.imag + ring.radii[0]))
    if ring.sweep == 360 and not ring.aisles:  # the rows now start at this aisle
        arc = block.arc.moved_to(complex(math.radians(angle % 360 - 180) * ring.radii[0]))
        ring = ring._replace(aisles=(180.0,), aisle_width=width)
        rows = zip(block.lines, ring.radii, strict=True)
        return {line[0].row.id: (ring.row(arc, radius, line[0]),) for line, radius in rows}
    ring = ring._replace(aisle_width=ring.aisle_width if ring.aisles else width)
    return relaid(block, ring._replace(aisles=tuple(sorted((*ring.aisles, angle)))))


def _ring_of_row(strip: FlatRow, radius: float) -> Ring:
    spans = strip.spans()
    gaps = [(before[1], after[0]) for before, after in pairwise(spans)]
    length = spans[-1][1] - spans[0][0]
    middle, seam = (spans[-1][1] + spans[0][0]) / 2, math.tau * radius - length
    aisles = [math.degrees(((start + end) / 2 - middle) / radius) for start, end in gaps]
    width = min((end - start for start, end in gaps), default=seam)
    if seam > _SAME and abs(seam - width) < _SAME and (gaps or seam <= WIDEST_RING_AISLE + _SAME):
        return Ring((radius,), 360, (*aisles, 180.0), round(width, 6), strip.pitch)
    sweep = 360 if seam <= _SAME else round(math.degrees(length / radius), 6)
    return Ring((radius,), sweep, tuple(aisles), round(width, 6) if gaps else RING_AISLE_WIDTH, strip.pitch)


def _pitch(runs: list[FlatRow]) -> float:
    """The roundest width that gives these runs the seats that they have."""
    most = min(run.pitch for run in runs) + 1e-6
    least = max(run.pitch * len(run.flat) / (len(run.flat) + 1) for run in runs)
    rounded = (round(math.floor(most / step) * step, 6) for step in (0.05, 0.01, 0.001))
    return next((each for each in rounded if each > least), most - 1e-6)
