"""The shapes and texts of a pretix plan as landmarks."""

import cmath
import math
import re
from collections.abc import Iterator

from seatdesk.files.venues.imported_venue import ImportedLandmark
from seatdesk.files.venues.pretix_format import ORIGIN, PretixArea, text_of
from seatdesk.files.venues.terms import landmark_named
from seatdesk.model.venue import LandmarkKind

_TEXT_PIXELS = 16.0


def colour_of(css: str | None) -> str:
    """As #rrggbb, or empty if it is not given in figures."""
    css = (css or "").strip().lower()
    if re.fullmatch("#[0-9a-f]{3}", css):
        return "#" + "".join(2 * digit for digit in css[1:])
    if rgb := re.match(r"rgba?\(\s*(\d{1,3})[, ]+(\d{1,3})[, ]+(\d{1,3})", css):
        return "#" + "".join(f"{min(int(part), 255):02x}" for part in rgb.groups())
    return css[:7] if re.fullmatch("#[0-9a-f]{6}([0-9a-f]{2})?", css) else ""


def marks_of(area: PretixArea, origin: complex, section: int) -> Iterator[ImportedLandmark]:
    """A shape turns around its position. Its text is its caption if it is near the middle, else a mark of its own."""
    angle = (area.rotation or 0.0) % 360
    anchor, turn = origin + complex(area.position or ORIGIN), cmath.rect(1, math.radians(angle))
    text = text_of(area.text.text) if area.text else ""
    text_at = complex(area.text.position or ORIGIN) if area.text else 0j
    if shape := _shape(area):
        offset, named = text_at - shape.centre, landmark_named(text)
        central = abs(offset.real) <= shape.size.real / 6 and abs(offset.imag) <= shape.size.imag / 6
        if named and shape.kind is LandmarkKind.AREA:
            shape = shape._replace(kind=named, points=())
        caption, text = (text, "") if central or shape.kind is named else ("", text)
        colour = colour_of(area.color)
        yield shape._replace(
            centre=anchor + shape.centre * turn, angle=angle, text=caption, colour=colour, section=section
        )
    if text and area.text:
        height = abs(area.text.size or _TEXT_PIXELS)
        size = complex(0.6 * height * min(len(text), 200), height)
        yield ImportedLandmark(LandmarkKind.TEXT, anchor + text_at * turn, size, angle, text, section=section)


def _shape(area: PretixArea) -> ImportedLandmark | None:
    """The shape, relative to the area's position and before turning."""
    if area.shape == "rectangle" and area.rectangle:
        width, height = area.rectangle.width, area.rectangle.height
        return ImportedLandmark(LandmarkKind.AREA, complex(width, height) / 2, complex(abs(width), abs(height)))
    if area.shape == "circle" and area.circle:
        return ImportedLandmark(LandmarkKind.ELLIPSE, 0j, abs(area.circle.radius) * (2 + 2j))
    if area.shape == "ellipse" and area.ellipse:
        return ImportedLandmark(
            LandmarkKind.ELLIPSE, 0j, 2 * complex(abs(area.ellipse.radius.x), abs(area.ellipse.radius.y))
        )
    if area.shape == "polygon" and area.polygon and len(points := [complex(p) for p in area.polygon.points]) > 1:
        xs, ys = [point.real for point in points], [point.imag for point in points]
        low, high = complex(min(xs), min(ys)), complex(max(xs), max(ys))
        is_line = points == points[::-1] or len(points) == 2  # drawn there and back
        points = points[: len(points) // 2 + 1] if is_line else points
        kind, centre = LandmarkKind.WALL if is_line else LandmarkKind.AREA, (low + high) / 2
        return ImportedLandmark(kind, centre, high - low, points=tuple(point - centre for point in points))
    return None
