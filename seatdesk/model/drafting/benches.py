"""Pews and benches. Each run of a bench row is one bench, whose places follow from its length."""

import numpy as np
from msgspec.structs import replace

from seatdesk.language import _
from seatdesk.model.drafting.block import RowBlock
from seatdesk.model.drafting.changes import RowChanges
from seatdesk.model.drafting.flat_row import FlatRow
from seatdesk.model.drafting.rings import ring_of
from seatdesk.model.errors import InputError
from seatdesk.model.hall.geometry import WIDEST_PITCH

NARROWEST_PLACE, WIDEST_PLACE = 0.3, WIDEST_PITCH


def are_benches(block: RowBlock) -> bool:
    return all(strip.row.bench for strip in block.strips)


def lengths(block: RowBlock) -> list[float]:
    return [end - start for strip in block.strips for start, end in block.own_strip(strip).spans()]


def made_benches(block: RowBlock, benches: bool) -> RowChanges:
    """Chairs become benches with the same places, or the other way round. Nothing moves."""
    ring = ring_of(block)

    def width(strip: FlatRow) -> float:
        return strip.row.bench or (ring.pitch if ring else round(strip.pitch, 6))

    strips = map(block.own_strip, block.strips)
    return {strip.row.id: (replace(strip.row, bench=width(strip) if benches else 0.0),) for strip in strips}


def bench_length(block: RowBlock, length: float) -> RowChanges:
    """Every bench this long. The gaps between the benches of a line stay as wide, around the same middle."""
    changes = {}
    for line in block.lines:
        strips = [strip if len(line) > 1 else block.own_strip(strip) for strip in line]
        old = np.array([span for strip in strips for span in strip.spans()])
        growth = length - (old[:, 1] - old[:, 0])
        starts = iter((old[:, 0] + growth.cumsum() - growth - growth.sum() / 2).tolist())
        for strip in strips:
            check_room(length, strip.row.bench)
            spans = [(start, start + length) for _span, start in zip(strip.spans(), starts, strict=False)]
            changes[strip.row.id] = (_with_places(strip, spans).placed(),)
    return changes


def width_each(block: RowBlock, width: float) -> RowChanges:
    """The benches stay as they are, and hold more people or fewer."""
    check_room(max(lengths(block)), width)
    return {
        strip.row.id: (_with_places(strip._replace(row=replace(strip.row, bench=width)), strip.spans()).placed(),)
        for strip in map(block.own_strip, block.strips)
    }


def refilled(strip: FlatRow) -> FlatRow:
    """A bench that was lengthened, with all the places that it now holds. Chairs stay as they are."""
    width = strip.row.bench
    has_room = width and any(len(run.flat) * (run.pitch - width) >= width for run in strip.runs())
    return _with_places(strip, strip.spans()) if has_room else strip


def check_room(length: float, width: float) -> None:
    if round(length - width, 6) < 0:
        raise InputError(_("A bench must be at least as long as the width for one person."))


def _with_places(strip: FlatRow, spans: list[tuple[float, float]]) -> FlatRow:
    return strip.shared_out(spans, strip.row.bench, float(strip.flat.imag.mean()))
