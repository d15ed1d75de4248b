"""What lies under the pointer, inside a rubber band, or next in order."""

import numpy as np

from seatdesk.model.drafting.outlines import corners, distance_to_line, turn
from seatdesk.model.drafting.selection import SelectionUnit, VenueSelection, extent, groups, of_rows, widened
from seatdesk.model.hall.geometry import Mask, Points, geometry_of, on_level, seat_at
from seatdesk.model.venue import Landmark, LandmarkKind, TableTop, Venue

_HIT_PITCHES = {SelectionUnit.SECTIONS: 1.1, SelectionUnit.ROWS: 0.9, SelectionUnit.SEATS: 0.7}


def thing_at(venue: Venue, level: str, point: complex, grain: SelectionUnit, reach: float) -> VenueSelection:
    """Seats come before tables, and small landmarks before large ones. `reach` is how near a thin thing will do."""
    geometry = geometry_of(venue)
    if (seat := seat_at(geometry, level, point, _HIT_PITCHES[grain])) is not None:
        return widened(geometry, np.array([seat]), grain)
    for row in (row for section in venue.sections if section.level == level for row in section.rows):
        if row.table and _in_box(row.table, point, 0):
            return of_rows([row])
    hit = [each for each in venue.landmarks if each.level == level and _touches(each, point, reach)]
    if hit:
        return VenueSelection(landmarks=frozenset([min(hit, key=lambda each: each.width * each.depth).id]))
    return VenueSelection()


def things_in(venue: Venue, level: str, start: complex, end: complex, grain: SelectionUnit) -> VenueSelection:
    """Seats that the band touches, widened to the grain, and landmarks that it surrounds."""
    low, high = extent(np.array([start, end]))

    def inside(points: Points, margin: float = 0) -> Mask:
        across = (points.real >= low.real - margin) & (points.real <= high.real + margin)
        return across & (points.imag >= low.imag - margin) & (points.imag <= high.imag + margin)

    geometry = geometry_of(venue)
    seats = np.flatnonzero(inside(geometry.point, 0.1) & on_level(geometry, level))
    landmarks = (each.id for each in venue.landmarks if each.level == level and inside(corners(each)).all())
    return VenueSelection(widened(geometry, seats, grain).seats, frozenset(landmarks))


def next_thing(venue: Venue, level: str, selection: VenueSelection, grain: SelectionUnit, step: int) -> VenueSelection:
    """For the keyboard: the level's seats by grain, then its landmarks. From a coarser selection it steps inside."""
    geometry = geometry_of(venue)
    seats = np.flatnonzero(on_level(geometry, level))
    first, group = np.unique(groups(geometry, grain)[seats], return_index=True, return_inverse=True)[1:]
    landmarks = [each.id for each in venue.landmarks if each.level == level]
    if not (count := len(first) + len(landmarks)):
        return VenueSelection()
    held = np.unique(group[np.isin(geometry.ids[seats], list(selection.seats))]).tolist()
    held += [len(first) + at for at, each in enumerate(landmarks) if each in selection.landmarks]
    ends = held or [0, count - 1]
    at = (held[0] + step) % count if len(held) == 1 else ends[0 if step > 0 else -1]
    if at < len(first):
        return widened(geometry, seats[first[[at]]], grain)
    return VenueSelection(landmarks=frozenset([landmarks[at - len(first)]]))


def _touches(landmark: Landmark, point: complex, reach: float) -> bool:
    if landmark.kind is not LandmarkKind.WALL or len(landmark.points) < 2:
        return _in_box(landmark, point, reach)
    points = corners(landmark)
    return bool(distance_to_line(point, points[:-1], points[1:]).min() <= reach)


def _in_box(box: Landmark | TableTop, point: complex, reach: float) -> bool:
    local = (point - complex(box.x, box.y)) / turn(box.angle)
    return abs(local.real) <= box.width / 2 + reach and abs(local.imag) <= box.depth / 2 + reach
