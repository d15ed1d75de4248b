"""What is drawn besides seats: the stage, areas, texts, walls, doors and table tops."""

from msgspec.structs import replace
from PySide6.QtCore import QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import QColor, QPainterPath, QPainterPathStroker, QPen, QTransform

from seatdesk.chart.fonts import CAP_HEIGHT, elided, ems, one_line
from seatdesk.chart.palette import Palette
from seatdesk.chart.surface import Surface, box_around, heading_of, inside, upright
from seatdesk.language import _
from seatdesk.model.hall.geometry import Points
from seatdesk.model.venue import Landmark, LandmarkKind, Row, TableTop

_WALL_THICKNESS = 0.11
_CAPTION_HEIGHT = {LandmarkKind.STAGE: 0.7, LandmarkKind.DOOR: 0.34}
_USUAL_CAPTION = 0.5
_LARGEST_TEXT = 600
_HALF_A_SEAT = 0.22


def landmark_path(landmark: Landmark) -> QPainterPath:
    """The floor that a landmark covers, in metres."""
    path, box = QPainterPath(), box_around(0j, landmark.width, landmark.depth)
    points = [QPointF(*point) for point in landmark.points]
    if landmark.kind is LandmarkKind.WALL:
        path.addPolygon(points or [QPointF(box.left(), 0), QPointF(box.right(), 0)])
        path = _thickened(path)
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


def table_path(table: TableTop) -> QPainterPath:
    path, box = QPainterPath(), box_around(0j, table.width, table.depth)
    if table.round:
        path.addEllipse(box)
    else:
        path.addRoundedRect(box, 0.08, 0.08)
    return _placed(path, table)


def _placed(path: QPainterPath, thing: Landmark | TableTop) -> QPainterPath:
    return QTransform().translate(thing.x, thing.y).rotate(thing.angle).map(path)


def obstacle(path: QPainterPath, *, holds_seats: bool) -> QPainterPath:
    """The floor on which no label should go: the whole landmark, or only the edge of one that holds seats."""
    return _thickened(path) if holds_seats else path


def _thickened(line: QPainterPath) -> QPainterPath:
    pen = QPen(Qt.GlobalColor.black, _WALL_THICKNESS, j=Qt.PenJoinStyle.MiterJoin)
    stroker = QPainterPathStroker(pen)
    stroker.setCurveThreshold(0.01)
    return stroker.createStroke(line)


def paint_landmark(
    surface: Surface, landmark: Landmark, path: QPainterPath, seats: Points, *, holds_seats: bool
) -> None:
    if landmark.kind is LandmarkKind.TEXT:
        _paint_text(surface, landmark)
        return
    if landmark.kind is LandmarkKind.DOOR:
        landmark = _large_enough(surface, landmark)
        path = landmark_path(landmark)
    fill, edge, ink = _colours(landmark, surface.palette)
    _paint_shape(surface, path, surface.palette.tint(fill, 0.3) if holds_seats else fill, edge)
    if landmark.kind is LandmarkKind.WALL:
        return
    if holds_seats or not _caption_beside(surface, landmark, path.boundingRect(), seats, ink):
        _caption_landmark(surface, landmark, ink, holds_seats=holds_seats)


def _caption_beside(surface: Surface, landmark: Landmark, box: QRectF, seats: Points, ink: QColor) -> bool:
    """Write a caption that is too long for its landmark on a side that is clear of seats. Says whether it did."""
    text, size = _caption_of(landmark), surface.smallest
    em = size / surface.scale
    length = ems(text, True) * em
    along, across = landmark.width, landmark.depth
    if across > 1.5 * along:
        along, across = across, along
    if not text or (length <= 0.92 * along and across >= 0.8 * em) or max(along, across) < em / 2:
        return False
    middle = complex(box.center().x(), box.center().y())
    down, right = 1j * (box.height() / 2 + 0.8 * em), (box.width() + length) / 2 + 0.4 * em
    flush = max(length - box.width(), 0) / 2
    for offset in (down, -down, right, -right, down + flush, down - flush, flush - down, -flush - down):
        centre = middle + offset
        is_clear = not inside(seats, box_around(centre, length, em), _HALF_A_SEAT).any()
        if is_clear and _is_whole(surface, centre, 1, length * surface.scale, size):
            surface.text(text, surface.at(centre), size, ink, bold=True)
            return True
    return False


def _caption_of(landmark: Landmark) -> str:
    default = {LandmarkKind.STAGE: _("Stage"), LandmarkKind.DOOR: _("Door")}
    return one_line(landmark.text) or default.get(landmark.kind, "")


def _large_enough(surface: Surface, door: Landmark) -> Landmark:
    """An exit should be readable, so a door is drawn up to twice its size if its caption needs that."""
    em = surface.smallest / surface.scale
    length, depth = (ems(_caption_of(door), True) + 0.8) * em, 1.25 * em
    if length > 2 * door.width or depth > 2.4 * door.depth:
        return door
    return replace(door, width=max(door.width, length), depth=max(door.depth, depth))


def _caption_landmark(surface: Surface, landmark: Landmark, ink: QColor, *, holds_seats: bool) -> None:
    """In the middle of what a page shows of it. An area that holds seats has its caption along its top edge."""
    text, height = _caption_of(landmark), _CAPTION_HEIGHT.get(landmark.kind, _USUAL_CAPTION)
    heading, box = (
        heading_of(landmark.angle),
        box_around(complex(landmark.x, landmark.y), landmark.width, landmark.depth),
    )
    if not surface.on_screen and not landmark.angle % 180 and not holds_seats:
        box &= surface.exposed
    centre, room = complex(box.center().x(), box.center().y()), box.size()
    if holds_seats:
        centre -= 1j * upright(heading) * (room.height() / 2 - 0.9 * height)
    elif landmark.depth > 1.5 * landmark.width and ems(text, True) * height > landmark.width:
        heading, room = 1j * heading, room.transposed()
    _paint_caption(surface, text, centre, heading, room, height, ink)


def paint_table(surface: Surface, row: Row, table: TableTop) -> None:
    palette = surface.palette
    _paint_shape(surface, table_path(table), palette.wash, palette.faint)
    room = QSizeF(max(table.width, table.depth) * 0.9, min(table.width, table.depth))
    heading = 1 if table.round else heading_of(table.angle + 90 * (table.depth > table.width))
    _paint_caption(surface, one_line(row.label), complex(table.x, table.y), heading, room, 0.45, palette.ink)


def _colours(landmark: Landmark, palette: Palette) -> tuple[QColor, QColor, QColor]:
    """The fill, the edge and the caption. A landmark's own colour only tints, so that it suits either theme."""
    if landmark.kind is LandmarkKind.WALL:
        return palette.faint, palette.faint, palette.ink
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
    surface: Surface, text: str, centre: complex, heading: complex, room: QSizeF, height: float, ink: QColor
) -> None:
    """As near to `height` metres as fits the room; cut short rather than made illegible."""
    length, depth = room.width() * surface.scale * 0.92, room.height() * surface.scale
    if text and depth >= 0.8 * surface.smallest:
        size = int(max(min(height * surface.scale, depth * 0.8, length / max(ems(text, True), 0.1)), surface.smallest))
        text = elided(text, length / size, bold=True)
        if _is_whole(surface, centre, heading, ems(text, True) * size, size):
            surface.turned_text(text, surface.at(centre), heading, size, ink, bold=True)


def _paint_text(surface: Surface, landmark: Landmark) -> None:
    size, text = landmark.depth * surface.scale, one_line(landmark.text)
    centre, heading = complex(landmark.x, landmark.y), heading_of(landmark.angle)
    if size >= surface.smallest / 2 and _is_whole(surface, centre, heading, ems(text) * size, size):
        size = min(max(round(size), surface.smallest), _LARGEST_TEXT)
        surface.turned_text(text, surface.at(centre), heading, size, surface.palette.ink)


def _is_whole(surface: Surface, centre: complex, heading: complex, length: float, size: float) -> bool:
    """A page shows a text whole or not at all. On screen it may run off the edge."""
    corners = (complex(x * length, y * size * CAP_HEIGHT) / 2 for x in (-1, 1) for y in (-1, 1))
    ends = (centre + heading * corner / surface.scale for corner in corners)
    return surface.on_screen or all(surface.exposed.contains(end.real, end.imag) for end in ends)
