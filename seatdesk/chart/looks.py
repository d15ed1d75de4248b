"""What a seat looks like. Every state and kind has a shape or a mark of its own, so none depends on colour."""

from enum import IntEnum
from typing import NamedTuple

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from seatdesk.chart import symbols
from seatdesk.chart.palette import Palette
from seatdesk.chart.surface import box_around
from seatdesk.model.venue import SeatKind

CORNER = 0.26
"""The radius of a seat's corners, as a share of its depth."""
WIDE_BAY = 1.5
"""A bay this much wider than deep has room for its number beside the wheelchair."""
_SMALLEST_MARKED = 4.5


class SeatState(IntEnum):
    FREE = 0
    KEPT_EMPTY = 1
    HELD = 2
    BLOCKED = 3
    IN_OUTLINE = 4
    """Booked, over a party's outline that is already drawn."""
    BOOKED = 5
    BREACHED = 6
    PIN = 7
    WARNING = 8
    PROMISED = 9
    NOT_PROMISED = 10
    MOVED = 11


class SeatLook(NamedTuple):
    """Sizes are in the painter's units. The states from PIN on are no seats, but are stamped like them."""

    state: SeatState
    width: float
    depth: float
    degrees: float = 0.0
    kind: SeatKind = SeatKind.ORDINARY
    colour: str = ""
    """That of the seat's category."""
    numbered: bool = False
    """A number will be written in the middle, so marks keep clear of it."""
    shade: int = 0
    """That of the party on it."""
    back: int = 0
    """1 for a back along the lower edge before it is turned, and -1 along the upper."""
    on_bench: bool = False


def paint_look(painter: QPainter, look: SeatLook, palette: Palette) -> None:
    """Around the painter's origin. Leaves its transform, pen and brush changed."""
    if look.state is SeatState.PIN:
        symbols.pin(painter, look.depth, palette.ink, palette.background)
    elif look.state is SeatState.WARNING:
        symbols.warning(painter, look.depth, palette.bad, palette.background)
    elif look.state is SeatState.PROMISED:
        symbols.tick(painter, look.depth, palette.good, palette.background)
    elif look.state is SeatState.NOT_PROMISED:
        symbols.ring(painter, look.depth, palette.ink, palette.background)
    elif look.state is SeatState.MOVED:
        symbols.arrow(painter, look.depth, palette.held, palette.background)
    else:
        painter.rotate(look.degrees)
        _body(painter, look, palette)
        if look.depth >= _SMALLEST_MARKED:
            _back(painter, look, palette)
            _state_mark(painter, look, palette)
            _kind_mark(painter, look, palette)


def _body(painter: QPainter, look: SeatLook, palette: Palette) -> None:
    fill, edge = _fill_and_edge(look, palette)
    line = 0 if edge is None else min(0.25 + look.depth * 0.045, 1.6)
    shrink = look.depth * 0.1 if look.state is SeatState.IN_OUTLINE else line
    if fill is not None:
        painter.setPen(Qt.PenStyle.NoPen if edge is None else QPen(edge, line))
        painter.setBrush(fill)
        radius = CORNER * look.depth - shrink / 2
        painter.drawRoundedRect(box_around(0j, look.width - shrink, look.depth - shrink), radius, radius)


def _back(painter: QPainter, look: SeatLook, palette: Palette) -> None:
    """A thicker edge. That of a booked seat is a paler or darker line, just inside the party's outline."""
    if not look.back or look.state in (SeatState.BLOCKED, SeatState.BOOKED, SeatState.BREACHED):
        return
    if look.state is SeatState.IN_OUTLINE:
        colour = QColor(palette.shades[look.shade][1])
        colour.setAlpha(130)
    else:
        colour = _fill_and_edge(look, palette)[1] or palette.tint(palette.faint, 0.6)
    painter.setPen(symbols.round_pen(colour, 0.11 * look.depth))
    x, y = look.width / 2 - 0.2 * look.depth, 0.44 * look.depth * look.back
    painter.drawLine(QLineF(-x, y, x, y))


def _fill_and_edge(look: SeatLook, palette: Palette) -> tuple[QColor | None, QColor | None]:
    match look.state:
        case SeatState.IN_OUTLINE:
            cell = QColor(255, 255, 255, 40)
            return cell if look.numbered else None, None
        case SeatState.BOOKED:
            return palette.shades[look.shade][0], None
        case SeatState.BREACHED:
            return palette.breached, None
        case SeatState.BLOCKED:
            return palette.muted, None
        case SeatState.HELD:
            return palette.tint(palette.held, 0.2 if palette.coloured else 0), palette.held
        case SeatState.KEPT_EMPTY:
            return palette.wash if look.depth >= _SMALLEST_MARKED else palette.tint(palette.faint, 0.25), None
    if look.kind in (SeatKind.WHEELCHAIR, SeatKind.COMPANION):
        return palette.tint(palette.accessible, 0.12 * palette.coloured), palette.accessible
    if look.on_bench:
        return palette.tint(QColor(look.colour), 0.24 * bool(look.colour and palette.coloured)), None
    if look.colour and palette.coloured:
        return palette.tint(QColor(look.colour), 0.24), palette.tint(QColor(look.colour), 0.9)
    if look.depth < _SMALLEST_MARKED and palette.coloured:
        return palette.tint(palette.faint, 0.65), None
    return palette.background, palette.tint(palette.muted, 0.8)


def _state_mark(painter: QPainter, look: SeatLook, palette: Palette) -> None:
    if look.state is SeatState.BLOCKED:
        symbols.cross(painter, look.depth * 0.5, palette.background)
    elif look.state is SeatState.HELD:
        symbols.padlock(painter, look.depth * 0.64, palette.held)
    elif look.state is SeatState.KEPT_EMPTY:
        colour = palette.tint(palette.faint, 0.55 if look.numbered else 0.95)
        painter.setPen(QPen(colour, min(0.3 + look.depth * 0.04, 1.6)))
        x, y = look.width / 2 - 0.1 * look.depth, 0.4 * look.depth
        painter.drawLine(QLineF(-x, y, x, -y))


def _kind_mark(painter: QPainter, look: SeatLook, palette: Palette) -> None:
    if look.state in (SeatState.BLOCKED, SeatState.HELD):
        return
    booked = look.state >= SeatState.IN_OUTLINE
    half_width, half_depth = look.width / 2, look.depth / 2
    if look.kind is SeatKind.WHEELCHAIR:
        if look.numbered:
            painter.translate(-look.width / 4, 0)
        painter.rotate(-look.degrees)
        colour = palette.muted if look.state is SeatState.KEPT_EMPTY else palette.accessible
        symbols.wheelchair(
            painter,
            min(look.depth * 0.74, look.width * (0.42 if look.numbered else 1)),
            palette.shades[look.shade][1] if booked else colour,
        )
    elif look.kind is SeatKind.COMPANION:
        painter.translate(half_width * 0.72, half_depth * 0.76)
        painter.rotate(-look.degrees)
        symbols.plus(painter, look.depth * 0.46, palette.accessible, palette.background)
    elif look.kind is SeatKind.RESTRICTED:
        corner = QRectF(-half_width, -half_depth, look.depth * 0.38, look.depth * 0.38)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(palette.ink)
        painter.drawPolygon([corner.topLeft(), corner.topRight(), QPointF(corner.left(), corner.bottom())])
