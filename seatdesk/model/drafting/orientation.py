"""Which way blocks face: choosing it, and turning a new shape towards the stage."""

import numpy as np
from msgspec.structs import replace

from seatdesk.model.drafting import outlines, shapes
from seatdesk.model.drafting.changes import with_sections
from seatdesk.model.drafting.motion import Motion, move, move_part, rotation
from seatdesk.model.drafting.rings import ring_of
from seatdesk.model.drafting.selection import ResolvedSelection, VenueSelection, block_of, chosen_in, extent, of_rows
from seatdesk.model.hall.front import focal_point
from seatdesk.model.hall.geometry import geometry_of, on_level
from seatdesk.model.project import Project
from seatdesk.model.venue import Landmark, LandmarkKind, Section, Venue

_BESIDE = 1.0
"""A block is beside the stage until its centre is this far beyond the stage's front or back."""
_GANGWAY = 1.0
_NEAREST_SEAT = 0.45


def one_way_sections(chosen: ResolvedSelection) -> list[Section]:
    """The whole selected sections that can be said to face one way: not tables, and not rings."""
    whole = {block.strips[0].row.id for block in chosen.blocks if block.faces_one_way}
    return [each for each in chosen.sections if chosen.has_section(each) and any(row.id in whole for row in each.rows)]


def face(project: Project, selection: VenueSelection, degrees: float | None) -> Project:
    """Turn sections to face this way, each about its own centre. With None, they follow the stage.

    Imported rows that already lie across that way stay where they are, for their places were given.
    """
    focus = focal_point(geometry_of(project.venue))
    for section in one_way_sections(chosen_in(project.venue, selection)):
        block, piece = block_of(project.venue, section), of_rows(section.rows)
        pivot = chosen_in(project.venue, piece).pivot
        behind = ((focus - pivot) / block.arc.heading).imag > 0
        turn = 180.0 * behind if degrees is None else (degrees - block.angle) % 360
        if turn and (section.numbering or 45 <= turn % 180 <= 135):
            project = move(project, piece, rotation(pivot, turn))
        sections = (replace(each, facing=degrees) if each.id == section.id else each for each in project.venue.sections)
        project = with_sections(project, sections, relabel=False)
    return project


def towards_stage(venue: Venue, centre: complex) -> complex:
    """What turns a shape that faces up the page towards the stage, in quarter turns, when it stands there."""
    stage = next((each for each in venue.landmarks if each.kind is LandmarkKind.STAGE), None)
    if not stage and not venue.focal_point:
        return 1
    focus = focal_point(geometry_of(venue))
    low, high = extent(outlines.corners(stage)) if stage and not venue.focal_point else (focus, focus)
    if low.imag - _BESIDE <= centre.imag <= high.imag + _BESIDE and not low.real <= centre.real <= high.real:
        return 1j if centre.real < focus.real else -1j
    return -1 if focus.imag > centre.imag else 1


def around_stage(venue: Venue, level: str, part: Venue, near: complex) -> Venue | None:
    """A new ring around the nearest stage, wide enough to clear it; with a round stage if the venue has none.

    None if the part is no ring, or if other seats stand where it would go.
    """
    if len(part.sections) != 1 or part.sections[0].rows[0].table:
        return None
    if not (ring := ring_of(block_of(part, part.sections[0]))):
        return None
    stages = [each for each in venue.landmarks if each.kind is LandmarkKind.STAGE]
    if not stages:
        stage = shapes.round_stage(2 * (ring.radii[0] - _GANGWAY))
        return move_part(replace(part, landmarks=stage.landmarks), Motion(near))
    nearest = min(stages, key=lambda each: (each.level != level, abs(_centre(each) - near)))
    centre = _centre(nearest)
    radius = max(round(float(np.abs(outlines.corners(nearest) - centre).max()) + _GANGWAY, 1), ring.radii[0])
    geometry = geometry_of(venue)
    distance = np.abs(geometry.point[on_level(geometry, level)] - centre)
    if (np.abs(distance[:, None] - ring.with_inner_radius(radius).radii) < _NEAREST_SEAT).any():
        return None
    return move_part(shapes.ring(len(ring.radii), radius, len(ring.aisles), ring.sweep), Motion(centre))


def _centre(landmark: Landmark) -> complex:
    return complex(landmark.x, landmark.y)
