"""A venue as a pretix seating plan: a zone a section, and levels side by side, since pretix has none."""

import cmath
import math
from collections.abc import Iterator
from typing import Any

import msgspec
import numpy as np

from seatdesk.files.venues.pretix_format import KIND_CATEGORIES
from seatdesk.language import _
from seatdesk.model import Row, Venue
from seatdesk.model.hall.geometry import DEFAULT_PITCH, geometry_of
from seatdesk.model.hall.guids import seat_guids
from seatdesk.model.venue import Landmark, LandmarkKind

Json = dict[str, Any]

_PITCH_PIXELS = 25
_MARGIN = 2.0
_GREY, _OUTLINE = "#eeeeee", "#888888"


def pretix_plan(venue: Venue) -> bytes:
    writer = _PretixWriter(venue)
    zones = [writer.zone(section.name, section.level, section.rows) for section in venue.sections]
    for level in venue.level_names():
        if areas := [writer.area(each) for each in venue.landmarks if each.level == level]:
            on_level = [zone for zone, section in zip(zones, venue.sections, strict=False) if section.level == level]
            if not on_level:
                zones.append(writer.zone(level, level, ()))
            (on_level or zones[-1:])[0]["areas"] += areas
    colours = {category.name: category.colour for category in venue.categories}
    names = dict.fromkeys([*colours, *(seat.category or KIND_CATEGORIES[seat.kind] for seat in venue.seats())])
    plan = {
        "name": venue.name or _("Seating plan"),
        "categories": [{"name": name, "color": colours.get(name, _OUTLINE)} for name in names],
        "size": writer.size,
        "zones": zones,
    }
    return msgspec.json.format(msgspec.json.encode(plan), indent=1) + b"\n"


class _PretixWriter:
    def __init__(self, venue: Venue) -> None:
        pitches = geometry_of(venue).pitch
        self._pixels = _PITCH_PIXELS / (float(np.median(pitches)) if len(pitches) else DEFAULT_PITCH)
        self._guids = seat_guids(venue)
        self._origins: dict[str, complex] = {}
        width = height = 0.0
        for level in venue.level_names():
            points = np.array(list(_outermost(venue, level)) or [0j])
            self._origins[level] = complex(width + _MARGIN - points.real.min(), _MARGIN - points.imag.min())
            width += np.ptp(points.real) + 2 * _MARGIN
            height = max(height, np.ptp(points.imag) + 2 * _MARGIN)
        self.size = {"width": math.ceil(width * self._pixels), "height": math.ceil(height * self._pixels)}

    def _length(self, metres: float) -> float:
        return round(metres * self._pixels, 3) + 0.0

    def _position(self, point: complex) -> Json:
        return {"x": self._length(float(point.real)), "y": self._length(float(point.imag))}

    def zone(self, name: str, level: str, rows: tuple[Row, ...]) -> Json:
        return {
            "name": name,
            "position": self._position(self._origins[level]),
            "rows": [self._row(row) for row in rows],
            "areas": [self.area(top) for row in rows for top in _table_top(row)],
        }

    def _row(self, row: Row) -> Json:
        start = complex(row.seats[0].x, row.seats[0].y)
        seats = [
            {
                "seat_guid": self._guids[seat.id],
                "seat_number": seat.label,
                "position": self._position(complex(seat.x, seat.y) - start),
                "category": seat.category or KIND_CATEGORIES[seat.kind],
            }
            for seat in row.seats
        ]
        shown = {"row_label": _("Table %s")} if row.table else {"row_number_position": "both"}
        return {"row_number": row.label, **shown, "position": self._position(start), "seats": seats}

    def area(self, mark: Landmark) -> Json:
        anchor, middle = complex(mark.x, mark.y), 0j
        shape: Json
        if mark.kind is LandmarkKind.TEXT:
            shape = {"shape": "text"}
        elif mark.points:
            points = [self._position(complex(*point)) for point in mark.points]
            there_and_back = points[-2::-1] if mark.kind is LandmarkKind.WALL else []  # a polygon closes itself
            shape = {"shape": "polygon", "polygon": {"points": points + there_and_back}}
        elif mark.kind is LandmarkKind.ELLIPSE:
            shape = {"shape": "ellipse", "ellipse": {"radius": self._position(complex(mark.width, mark.depth) / 2)}}
        else:  # a rectangle is placed by its corner, and turns around it
            middle = complex(mark.width, mark.depth) / 2
            anchor -= middle * cmath.rect(1, math.radians(mark.angle))
            size = {"width": self._length(mark.width), "height": self._length(mark.depth)}
            shape = {"shape": "rectangle", "rectangle": size}
        if text := mark.text or {LandmarkKind.STAGE: _("Stage"), LandmarkKind.DOOR: _("Door")}.get(mark.kind, ""):
            shape["text"] = {"text": text, "position": self._position(middle)}
        if mark.kind is LandmarkKind.TEXT:
            shape["text"] = {"text": text, "position": self._position(0j), "size": self._length(mark.depth)}
        placed = {"position": self._position(anchor), "rotation": mark.angle}
        return {**shape, **placed, "color": mark.colour or _GREY, "border_color": _OUTLINE}


def _table_top(row: Row) -> Iterator[Landmark]:
    if top := row.table:
        kind = LandmarkKind.ELLIPSE if top.round else LandmarkKind.AREA
        yield Landmark(id=0, kind=kind, x=top.x, y=top.y, width=top.width, depth=top.depth, angle=top.angle)


def _outermost(venue: Venue, level: str) -> Iterator[complex]:
    """Points whose bounding box holds all that is on a level."""
    for section in venue.sections:
        if section.level == level:
            yield from (complex(seat.x, seat.y) for row in section.rows for seat in row.seats)
    for mark in venue.landmarks:
        if mark.level == level:
            box = [(mark.width * across, mark.depth * down) for across in (-0.5, 0.5) for down in (-0.5, 0.5)]
            turn = cmath.rect(1, math.radians(mark.angle))
            yield from (complex(mark.x, mark.y) + complex(*point) * turn for point in mark.points or box)
