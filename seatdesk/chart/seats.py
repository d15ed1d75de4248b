"""The seats of a chart and their numbers."""

from collections import defaultdict
from collections.abc import Iterator

import numpy as np
from PySide6.QtGui import QColor

from seatdesk.chart.fonts import DIGIT_WIDTH, elided, ems
from seatdesk.chart.looks import WIDE_BAY, SeatLook, SeatState
from seatdesk.chart.shapes import SeatShapes
from seatdesk.chart.stamps import stamp
from seatdesk.chart.surface import Surface
from seatdesk.model.hall import benches
from seatdesk.model.hall.geometry import KINDS, Floats, Indices, Mask, Points

_SPARE_COLOURS = ("#3b82f6", "#f59e0b", "#10b981", "#ec4899", "#8b5cf6", "#84cc16", "#06b6d4", "#f97316")
_LARGEST_NUMBER = 18
_LONGEST_LABEL = 3.0
_TWO_DIGITS = 2 * DIGIT_WIDTH
_LINE_SHARE = 0.8
_SMALLEST_WITH_BACK = 5


def category_colours(shapes: SeatShapes) -> list[str]:
    """A colour for each of `shapes.categories`; none for seats without a category."""
    given = {each.name: each.colour for each in shapes.geometry.venue.categories if QColor(each.colour).isValid()}
    names = shapes.categories[0][1:]
    return ["", *(given.get(name, _SPARE_COLOURS[at % len(_SPARE_COLOURS)]) for at, name in enumerate(names))]


def number_height(shapes: SeatShapes, seats: Indices) -> Floats:
    """The font size, in metres, at which two digits fit on each seat."""
    return np.minimum(shapes.depth[seats] * 0.76, shapes.step[seats] * 0.84 * _LINE_SHARE / _TWO_DIGITS)


def label_height(shapes: SeatShapes, seats: Indices) -> Floats:
    """The font size, in metres, at which each seat's own label fits on it."""
    widths = np.array([ems(shapes.short_label(seat)) for seat in seats.tolist()])
    room = shapes.step[seats] * 0.84 * 0.9
    return np.minimum(number_height(shapes, seats), room / np.clip(widths, _TWO_DIGITS, _LONGEST_LABEL))


def font_sizes(heights: Floats, surface: Surface) -> Indices:
    """Whole sizes for heights in metres. Text grows more slowly than its seat, and is 0 where it would be illegible."""
    sizes = heights * surface.scale + 1e-6
    eased = np.minimum(surface.smallest + (sizes - surface.smallest) * 0.6, _LARGEST_NUMBER)
    return np.where(sizes >= surface.smallest, eased, 0).astype(np.intp)


def paint_seats(
    surface: Surface, shapes: SeatShapes, seats: Indices, states: Indices, shades: Indices, covered: Mask
) -> None:
    """The arrays have an entry for each of `seats`. `covered` is whether a party's number lies over it."""
    sizes = font_sizes(number_height(shapes, seats), surface)
    narrow_bay = shapes.geometry.bay[seats] & (shapes.width[seats] < WIDE_BAY * shapes.depth[seats])
    sizes[covered | narrow_bay | (states == SeatState.HELD) | (states == SeatState.BLOCKED)] = 0
    legible = np.flatnonzero(sizes)
    sizes[legible] = font_sizes(label_height(shapes, seats[legible]), surface)
    marked = shapes.geometry.bay[seats] | ((shapes.geometry.kind[seats] != 0) & ~covered)
    drawn = (states != SeatState.IN_OUTLINE) | (sizes > 0) | marked
    centres = surface.all_at(shapes.geometry.point[seats[drawn]])
    stamp(surface, _batches(surface, shapes, seats[drawn], states[drawn], shades[drawn], sizes[drawn] > 0, centres))
    _write_numbers(surface, shapes, seats[sizes > 0], states[sizes > 0], shades[sizes > 0], sizes[sizes > 0])


def paint_links(surface: Surface, shapes: SeatShapes, seats: Indices, states: Indices, shades: Indices) -> None:
    """Join each of these booked seats to the next. From afar that gives a party's outline at a part of the cost."""
    point = shapes.geometry.point
    centres = surface.all_at((point[seats] + point[seats + 1]) / 2)
    stamp(
        surface, _batches(surface, shapes, seats, states, shades, np.zeros(len(seats), dtype=bool), centres, plain=True)
    )


def _batches(
    surface: Surface,
    shapes: SeatShapes,
    seats: Indices,
    states: Indices,
    shades: Indices,
    numbered: Mask,
    centres: Points,
    *,
    plain: bool = False,
) -> Iterator[tuple[SeatLook, Points]]:
    """Sort seats into those that look the same. On screen, differences of under a third of a pixel do not count."""
    if not len(seats):
        return
    fineness = 3 if surface.on_screen else 50
    width, depth = (np.ceil(each[seats] * surface.scale * fineness) for each in (shapes.width, shapes.depth))
    turn = float(np.clip(120 * fineness / depth.max(), 2, 45)) if surface.on_screen else 0.1
    turns = np.round(shapes.degrees[seats] / turn)
    kinds = shapes.geometry.kind[seats] * (not plain)
    categories = np.where(states == SeatState.FREE, shapes.categories[1][seats], 0)
    backs = shapes.back[seats] * (depth >= _SMALLEST_WITH_BACK * fineness) * (not plain)
    on_bench = benches.on_bench(shapes.geometry)[seats] & (states == SeatState.FREE)
    key = np.zeros(len(seats))
    for column in (states, width, depth, turns, kinds, categories + shades, numbered * 1, backs + 2 * on_bench):
        key = key * (np.ptp(column) + 1) + (column - column.min())
    order = np.argsort(key.astype(np.uint16) if key.max() < 2**16 else key, kind="stable")  # a radix sort
    colours = category_colours(shapes)
    for batch in np.split(order, np.flatnonzero(np.diff(key[order])) + 1):
        at = batch[0]
        size = float(width[at]) / fineness, float(depth[at]) / fineness
        kind, colour = KINDS[int(kinds[at])], colours[int(categories[at])]
        state, degrees = SeatState(states[at]), float(turns[at]) * turn
        look = SeatLook(
            state,
            size[0],
            size[1],
            degrees,
            kind,
            colour,
            bool(numbered[at]),
            int(shades[at]),
            int(backs[at]),
            bool(on_bench[at]),
        )
        yield look, centres[batch]


def _write_numbers(
    surface: Surface, shapes: SeatShapes, seats: Indices, states: Indices, shades: Indices, sizes: Indices
) -> None:
    beside_wheelchair = shapes.geometry.bay[seats] * shapes.width[seats] * 0.22
    centres = surface.all_at(shapes.geometry.point[seats] + beside_wheelchair * shapes.rightward(seats))
    places = defaultdict(list)
    columns = (each.tolist() for each in (seats, states, shades, sizes, centres))
    for seat, state, shade, size, centre in zip(*columns, strict=True):
        places[size, state, shade, shapes.short_label(seat)].append(centre)
    palette = surface.palette
    colours = {SeatState.FREE: palette.tint(palette.ink, 0.88), SeatState.KEPT_EMPTY: palette.muted}
    for (size, state, shade, label), where in sorted(places.items(), key=lambda item: item[0]):
        ink: QColor = palette.shades[shade][1]
        surface.repeat_text(elided(label, _LONGEST_LABEL), where, size, colours.get(SeatState(state), ink))
