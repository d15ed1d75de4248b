"""Moving, turning, mirroring and scaling."""

import cmath
import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np
from msgspec.structs import replace

from seatdesk.model.drafting import outlines
from seatdesk.model.drafting.changes import change_venue, section_with, with_sections
from seatdesk.model.drafting.flat_row import NEW, FlatRow, points_of, seats_at, turned_round
from seatdesk.model.drafting.labels import labelled
from seatdesk.model.drafting.selection import VenueSelection, block_of, everything
from seatdesk.model.hall.geometry import ROUNDING, Points, geometry_of
from seatdesk.model.project import Project
from seatdesk.model.venue import Landmark, LandmarkKind, Row, Section, TableTop, Venue

_UNTURNED = 1e-6
_OFF_THE_ROW = 0.9
"""A seat moved this many pitches ahead of or behind its row has left it."""


class Motion(NamedTuple):
    """Flip top to bottom if `flip`, multiply by `factor`, then add `shift`."""

    shift: complex = 0j
    factor: complex = 1 + 0j
    flip: bool = False

    def of(self, points: Points) -> Points:
        return (points.conjugate() if self.flip else points) * self.factor + self.shift

    def of_point(self, point: complex) -> complex:
        return complex(self.of(np.array([point]))[0])

    def of_angle(self, degrees: float) -> float:
        turned = math.degrees(cmath.phase(self.factor))
        if self.flip:  # half a turn more would give the same box, with its text upside down
            return round((turned - degrees + 90) % 180 - 90, 9)
        return round(180 - (180 - turned - degrees) % 360, 9)

    def of_facing(self, degrees: float) -> float:
        """Where something faces afterwards, from 0 up to 360."""
        return round((180 - degrees if self.flip else degrees) + math.degrees(cmath.phase(self.factor)), 6) % 360


def rotation(centre: complex, degrees: float) -> Motion:
    return scaling(centre, outlines.turn(degrees))


def scaling(centre: complex, factor: complex) -> Motion:
    return Motion(centre - centre * factor, factor)


def mirror_left_right(x: float) -> Motion:
    return Motion(2 * x, -1, flip=True)


def mirror_top_bottom(y: float) -> Motion:
    return Motion(2j * y, flip=True)


def move(project: Project, selection: VenueSelection, motion: Motion) -> Project:
    return move_each(project, [(selection, motion)])


def move_each(project: Project, moves: Iterable[tuple[VenueSelection, Motion]], *, as_part: bool = False) -> Project:
    """Several selections, each its own way. Labels change only in a section that is rearranged."""
    venue, geometry = project.venue, geometry_of(project.venue)
    motions: list[Motion] = []
    landmarks = {each.id: each for each in venue.landmarks}
    points, mover = geometry.point.copy(), np.full(geometry.count, -1)
    for selection, motion in moves:
        seats = geometry.indices(selection.seats)
        points[seats], mover[seats] = motion.of(points[seats]), len(motions)
        landmarks |= {each: _moved_landmark(landmarks[each], motion) for each in selection.landmarks}
        motions.append(motion)
    changes: dict[int, Sequence[Row]] = {}
    for at in np.unique(geometry.row[mover >= 0]).tolist():
        row, seats = geometry.rows[at], geometry.row_seats(at)
        moved = replace(row, seats=seats_at(row.seats, points[seats]))
        whole = (mover[seats] == mover[seats[0]]).all()
        changes[row.id] = [_moved_whole(moved, motions[mover[seats[0]]])] if whole else _regrouped(row, moved)

    with_the_hall = as_part or any(
        each.kind is LandmarkKind.STAGE and landmarks[each.id] is not each for each in venue.landmarks
    )

    def settled(at: int, section: Section) -> Section:
        moved = section_with(section, changes)
        if moved is section:
            return section
        movers = mover[geometry.section == at]
        if (movers != movers[0]).any():
            return labelled(moved)
        motion = motions[movers[0]]
        moved = replace(moved, facing=_facing_after(venue, section, motion, alone=not with_the_hall))
        return labelled(moved) if motion.flip else moved

    project = with_sections(project, [settled(*each) for each in enumerate(venue.sections)], relabel=False)
    marks = tuple(landmarks.values())
    return project if marks == venue.landmarks else change_venue(project, landmarks=marks)


def move_part(part: Venue, motion: Motion) -> Venue:
    return move_each(Project(venue=part), [(everything(part), motion)], as_part=True).venue


def rescale(project: Project, factor: float) -> Project:
    """Correct a venue drawn or imported at the wrong scale."""
    venue = project.venue
    focus = venue.focal_point and (venue.focal_point[0] * factor, venue.focal_point[1] * factor)
    backdrops = tuple(
        replace(each, x=each.x * factor, y=each.y * factor, metres_per_pixel=each.metres_per_pixel * factor)
        for each in venue.backdrops
    )
    return change_venue(move(project, everything(venue), Motion(factor=factor)), focal_point=focus, backdrops=backdrops)


def _facing_after(venue: Venue, section: Section, motion: Motion, *, alone: bool) -> float | None:
    """A section that is turned without its stage faces the way that it was turned, from then on."""
    if section.facing is not None:
        return motion.of_facing(section.facing)
    shifted = not motion.flip and abs(cmath.phase(motion.factor)) < ROUNDING
    if shifted or not alone or all(row.table for row in section.rows):
        return None
    block = block_of(venue, section)
    facing = motion.of_facing(block.angle)
    unturned = abs(outlines.turn(facing) - block.arc.heading) < _UNTURNED
    return facing if block.faces_one_way and not unturned else None


def _moved_whole(row: Row, motion: Motion) -> Row:
    if row.table:
        row = replace(row, table=_moved_table(row.table, motion))
    return turned_round(row) if motion.flip else row


def _moved_table(table: TableTop, motion: Motion) -> TableTop:
    centre, scale = motion.of_point(complex(table.x, table.y)), round(abs(motion.factor), 12)
    table = replace(table, width=table.width * scale, depth=table.depth * scale)
    return replace(table, x=centre.real, y=centre.imag, angle=motion.of_angle(table.angle))


def _moved_landmark(landmark: Landmark, motion: Motion) -> Landmark:
    centre, scale = motion.of_point(complex(landmark.x, landmark.y)), round(abs(motion.factor), 12)
    moved = outlines.resized(landmark, landmark.width * scale, landmark.depth * scale)
    moved = replace(moved, x=centre.real, y=centre.imag, angle=motion.of_angle(landmark.angle))
    return outlines.through(moved, motion.of(outlines.corners(landmark))) if motion.flip and moved.points else moved


def _regrouped(before: Row, after: Row) -> list[Row]:
    """After some of a row's seats moved: back in physical order, and those that left it in a row of their own."""
    if before.table:
        centre = complex(before.table.x, before.table.y)
        spokes = points_of(after.seats) - centre
        order = np.argsort(np.angle(spokes * spokes[0].conjugate()) % (2 * np.pi), kind="stable")
        return [replace(after, seats=tuple(after.seats[at] for at in order))]
    old = FlatRow.of(before)
    flat = old.arc.flatten(points_of(after.seats), in_order=True)
    left = np.abs(flat.imag - old.flat.imag) > _OFF_THE_ROW * old.pitch
    order = np.argsort(flat.real, kind="stable")
    parts = [seats for side in (~left, left) if (seats := tuple(after.seats[at] for at in order[side[order]]))]
    return [
        replace(after, seats=parts[0]),
        *(Row(id=NEW, label="", seats=seats, bench=before.bench) for seats in parts[1:]),
    ]
