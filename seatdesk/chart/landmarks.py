"""What is drawn besides seats: the stage, areas, texts, walls, doors and table tops."""

from gettext import gettext as _

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainterPath, QPainterPathStroker, QPen, QTransform

from seatdesk.chart.fonts import elided, ems, one_line
from seatdesk.chart.palette import Palette
from seatdesk.chart.surface import Surface, box_around, heading_of, upright
from seatdesk.model.venue import Landmark, LandmarkKind, Row, Table

_WALL_THICKNESS = 0.16
_CAPTION_HEIGHT = {LandmarkKind.STAGE: 0.8, LandmarkKind.DOOR: 0.34}
_USUAL_CAPTION = 0.5
_LARGEST_TEXT = 600


def landmark_path(landmark: Landmark) -> QPainterPath:
    """The floor that a landmark covers, in metres."""
    path, box = QPainterPath(), box_around(0j, landmark.width, landmark.depth)
    points = [QPointF(*point) for point in landmark.points]
    if landmark.kind is LandmarkKind.WALL:
        path.addPolygon(points or [QPointF(box.left(), 0), QPointF(box.right(), 0)])
        path = QPainterPathStroker(QPen(Qt.GlobalColor.black, _WALL_THICKNESS)).createStroke(path)
    elif landmark.kind is LandmarkKind.TEXT:
        length = max(ems(one_line(landmark.text)), 1) * landmark.depth
        path.addRect(box_around(0j, length, 1.2 * landmark.depth))
    elif landmark.kind is LandmarkKind.ELLIPSE:
        path.addEllipse(box)
    elif points:
        path.addPolygon(points)
        path.closeSubpath()
    else:
        radius = min(0.25 if landmark.kind is LandmarkKind.STAGE else 0.08, landmark.depth / 4, landmark.width / 4)
        path.addRoundedRect(box, radius, radius)
    return _placed(path, landmark)


def table_path(table: Table) -> QPainterPath:
    path, box = QPainterPath(), box_around(0j, table.width, table.depth)
    if table.round:
        path.addEllipse(box)
    else:
        path.addRoundedRect(box, 0.08, 0.08)
    return _placed(path, table)


def _placed(path: QPainterPath, thing: Landmark | Table) -> QPainterPath:
    return QTransform().translate(thing.x, thing.y).rotate(thing.angle).map(path)


def paint_landmark(surface: Surface, landmark: Landmark, path: QPainterPath, *, holds_seats: bool) -> None:
    """An area that holds seats has its caption along its top edge, clear of them."""
    if landmark.kind is LandmarkKind.TEXT:
        _paint_text(surface, landmark)
        return
    fill, edge, ink = _colours(landmark, surface.palette)
    if holds_seats:
        fill = surface.palette.tint(fill, 0.3)
    _paint_shape(surface, path, fill, edge)
    if landmark.kind is LandmarkKind.WALL:
        return
    default = {LandmarkKind.STAGE: _("Stage"), LandmarkKind.DOOR: _("Door")}.get(landmark.kind, "")
    heading, length, depth = heading_of(landmark.angle), landmark.width, landmark.depth
    text, centre = one_line(landmark.text) or default, complex(landmark.x, landmark.y)
    height = _CAPTION_HEIGHT.get(landmark.kind, _USUAL_CAPTION)
    if depth > 1.5 * length and ems(text, True) * height > length and not holds_seats:
        heading, length, depth = 1j * heading, depth, length
    if holds_seats:
        centre -= 1j * upright(heading) * (depth / 2 - 0.9 * height)
    _paint_caption(surface, text, centre, heading, QRectF(0, 0, length, depth), height, ink)


def paint_table(surface: Surface, row: Row, table: Table) -> None:
    palette = surface.palette
    _paint_shape(surface, table_path(table), palette.wash, palette.faint)
    room = QRectF(0, 0, max(table.width, table.depth) * 0.9, min(table.width, table.depth))
    heading = 1 if table.round else heading_of(table.angle + 90 * (table.depth > table.width))
    _paint_caption(surface, one_line(row.label), complex(table.x, table.y), heading, room, 0.45, palette.ink)


def _colours(landmark: Landmark, palette: Palette) -> tuple[QColor, QColor, QColor]:
    """The fill, the edge and the caption. A landmark's own colour only tints, so that it suits either theme."""
    if landmark.kind is LandmarkKind.WALL:
        return palette.muted, palette.muted, palette.ink
    if landmark.kind is LandmarkKind.DOOR:
        return palette.tint(palette.good, 0.16 * palette.coloured), palette.good, palette.good
    own = QColor(landmark.colour)
    if palette.coloured and own.isValid() and own.alpha() and own.hsvSaturation() > 25:
        return palette.tint(own, 0.25), palette.tint(own, 0.8), palette.ink
    if landmark.kind is LandmarkKind.STAGE:
        return palette.tint(palette.faint, 0.3), palette.faint, palette.muted
    return palette.wash, palette.tint(palette.faint, 0.7), palette.muted


def _paint_shape(surface: Surface, path: QPainterPath, fill: QColor, edge: QColor) -> None:
    surface.painter.setPen(QPen(edge, surface.smallest / 9))
    surface.painter.setBrush(fill)
    surface.painter.drawPath(surface.metres.map(path))


def _paint_caption(
    surface: Surface, text: str, centre: complex, heading: complex, room: QRectF, height: float, ink: QColor
) -> None:
    """As near to `height` metres as fits the room; cut short rather than made illegible."""
    length, depth = room.width() * surface.scale * 0.92, room.height() * surface.scale
    if text and depth >= 0.8 * surface.smallest:
        size = int(max(min(height * surface.scale, depth * 0.8, length / max(ems(text, True), 0.1)), surface.smallest))
        text = elided(text, length / size, bold=True)
        if _is_whole(surface, centre, heading, ems(text, True) * size):
            surface.turned_text(text, surface.at(centre), heading, size, ink, bold=True)


def _paint_text(surface: Surface, landmark: Landmark) -> None:
    size, text = landmark.depth * surface.scale, one_line(landmark.text)
    centre, heading = complex(landmark.x, landmark.y), heading_of(landmark.angle)
    if size >= surface.smallest / 2 and _is_whole(surface, centre, heading, ems(text) * size):
        size = min(max(round(size), surface.smallest), _LARGEST_TEXT)
        surface.turned_text(text, surface.at(centre), heading, size, surface.palette.ink)


def _is_whole(surface: Surface, centre: complex, heading: complex, length: float) -> bool:
    """A page shows a text whole or not at all. On screen it may run off the edge."""
    ends = (centre + side * heading * length / surface.scale / 2 for side in (-1, 1))
    return surface.raster or all(surface.exposed.contains(end.real, end.imag) for end in ends)
