"""The inspector's fields for blocks of rows: chairs, benches and rings."""

from collections.abc import Callable, Iterable
from functools import partial
from typing import Any

from seatdesk.language import _
from seatdesk.model import Project
from seatdesk.model.drafting import benches, orientation, reshape, rings
from seatdesk.model.drafting.block import RowBlock
from seatdesk.model.drafting.changes import RowChanges
from seatdesk.model.drafting.flat_row import MAX_ROW_SEATS
from seatdesk.model.drafting.rings import Ring, ring_of
from seatdesk.model.drafting.selection import ResolvedSelection
from seatdesk.ui.venue.fields import InspectorField
from seatdesk.ui.venue.handles import MAX_BEND
from seatdesk.ui.widgets.inputs import ChoiceInput, PropertyInput, TickInput, count, degrees, length

_Test = Callable[[RowBlock], object]


def _of_blocks(
    name: str,
    make: Callable[[], PropertyInput],
    read: Callable[[RowBlock], Iterable[Any]],
    change: Callable[[RowBlock, Any], RowChanges],
    *tests: _Test,
    tip: str = "",
) -> InspectorField:
    """A field of the blocks that pass the tests. It leaves other selected blocks alone."""

    def has_it(block: RowBlock) -> bool:
        return all(test(block) for test in tests)

    return InspectorField(
        name,
        make,
        lambda chosen, _project: (x for block in filter(has_it, chosen.blocks) for x in read(block)),
        lambda project, selection, x: reshape.reshape(
            project, selection, lambda it: change(it, x) if has_it(it) else {}
        ),
        tip,
    )


def _of_rings(
    name: str,
    make: Callable[[], PropertyInput],
    read: Callable[[Ring], Any],
    change: Callable[[Ring, Any], Ring],
    *tests: _Test,
    tip: str = "",
) -> InspectorField:
    return _of_blocks(
        name,
        make,
        lambda block: [read(ring)] if (ring := ring_of(block)) else [],
        lambda block, value: rings.relaid(block, change(ring, value)) if (ring := ring_of(block)) else {},
        *tests,
        tip=" ".join((tip, _("A change fills every row of the ring afresh."))).strip(),
    )


def _deep(block: RowBlock) -> bool:
    return len(block.lines) > 1


def _chairs(block: RowBlock) -> bool:
    return not benches.are_benches(block)


def _no_ring(block: RowBlock) -> bool:
    return not ring_of(block)


def _has_aisles(block: RowBlock) -> bool:
    return bool((ring := ring_of(block)) and ring.aisles)


def _ways(_project: Project) -> dict[int | None, str]:
    return {None: _("The stage"), 0: _("Up"), 90: _("Right"), 180: _("Down"), 270: _("Left")}


def _faces(chosen: ResolvedSelection, _project: Project) -> list[int | None]:
    facings = (section.facing for section in orientation.one_way_sections(chosen))
    return [None if facing is None else round(facing / 90) % 4 * 90 for facing in facings]


_a_row = partial(count, 1, MAX_ROW_SEATS)

ROWS = (
    _of_blocks(_("Rows"), partial(count, 1, reshape.MAX_BLOCK_ROWS), lambda it: [len(it.lines)], reshape.row_count),
    _of_blocks(
        _("Seats a row"),
        _a_row,
        lambda it: (len(each.flat) for each in it.strips),
        reshape.seats_a_row,
        _chairs,
        _no_ring,
    ),
    _of_blocks(
        _("Seats in back row"),
        _a_row,
        lambda it: [len(it.lines[-1][0].flat)],
        reshape.fanned,
        _deep,
        _chairs,
        _no_ring,
        tip=_("Rows grow evenly from the front row to this many seats, like a fan."),
    ),
    _of_rings(
        _("Inner radius"),
        partial(length, 0.5, 35),
        lambda it: it.radii[0],
        Ring.with_inner_radius,
        tip=_("From the centre of the ring to the middle of the front seats."),
    ),
    _of_rings(
        _("Sweep"),
        partial(degrees, 360),
        lambda it: round(float(it.sweep), 1),
        Ring.with_sweep,
        tip=_("How far round the rows go. 360° is a full circle."),
    ),
    _of_rings(_("Aisles"), partial(count, 0, rings.MAX_RING_AISLES), lambda it: len(it.aisles), Ring.with_aisles),
    _of_rings(
        _("Width of aisles"),
        partial(length, 0.8, rings.WIDEST_RING_AISLE),
        lambda it: it.aisle_width,
        Ring.with_aisle_width,
        _has_aisles,
    ),
    _of_blocks(
        _("Bench length"),
        partial(length, benches.NARROWEST_PLACE, 100),
        benches.lengths,
        benches.bench_length,
        benches.are_benches,
        _no_ring,
        tip=_("Of each bench, from end to end. An aisle parts a row into two benches."),
    ),
    _of_blocks(
        _("Width a person"),
        partial(length, benches.NARROWEST_PLACE, benches.WIDEST_PLACE),
        lambda it: (each.row.bench for each in it.strips),
        benches.width_each,
        benches.are_benches,
        tip=_("A bench has as many places as fit at this width."),
    ),
    _of_blocks(
        _("Seat spacing"),
        partial(length, 0.01, 200),
        lambda it: [(ring_of(it) or it).pitch],
        reshape.seat_spacing,
        _chairs,
    ),
    _of_blocks(_("Row spacing"), partial(length, 0.35, 200), lambda it: [it.row_spacing], reshape.row_spacing, _deep),
    _of_blocks(_("Bend"), partial(degrees, MAX_BEND), lambda it: [round(it.bend, 1)], reshape.bent, _no_ring),
    InspectorField(
        _("Faces"),
        partial(ChoiceInput, _ways),
        _faces,
        orientation.face,
        _("Turns the block to face the stage, or a side of the page. Its first row stays at its front."),
    ),
    _of_blocks(
        _("Stagger the rows"), TickInput, lambda it: [it.staggered], reshape.staggered, _deep, _chairs, _no_ring
    ),
    _of_blocks(
        _("Benches, not chairs"),
        TickInput,
        lambda it: (bool(each.row.bench) for each in it.strips),
        benches.made_benches,
    ),
)
