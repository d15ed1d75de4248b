"""Sections that a file draws on top of each other, and two ways to part them."""

from dataclasses import replace

import numpy as np

from seatdesk.files.venues.imported_venue import ImportedVenue
from seatdesk.language import _
from seatdesk.model.hall.geometry import Indices

_TOUCHING_PITCHES = 0.6
_AISLE_PITCHES = 4
_NEIGHBOURS = 12


def _section_of_seats(layout: ImportedVenue) -> Indices:
    """For each of `layout.in_order`."""
    return np.repeat([row.section for row in layout.rows], [len(row.seats) for row in layout.rows])


def overlapping_sections(layout: ImportedVenue) -> list[tuple[int, int]]:
    """The pairs of sections on one level that have seats in the same spot."""
    if len(layout.sections) < 2 or not layout.pitch:
        return []
    from scipy.spatial import cKDTree  # slow to load, and not needed to put the window on screen

    section, points = _section_of_seats(layout), layout.points[layout.in_order] / layout.pitch
    level = np.unique([each.level for each in layout.sections], return_inverse=True)[1][section]
    height = level * 10.0 + np.linspace(0, 0.01, len(points))  # seats in the very same spot would stall the tree
    space = np.column_stack((points.real, points.imag, height))
    near = cKDTree(space).query(space, k=_NEIGHBOURS, distance_upper_bound=_TOUCHING_PITCHES)[1]
    seats, rank = np.nonzero(near < len(points))
    first, second = section[seats], section[near[seats, rank]]
    pairs = np.sort(np.column_stack((first, second))[first != second], axis=1)
    return [(a, b) for a, b in np.unique(pairs, axis=0).tolist()]


def pulled_apart(layout: ImportedVenue, pairs: list[tuple[int, int]]) -> ImportedVenue:
    """Push sections on, the way they are already staggered, until an aisle lies between them."""
    section, points = _section_of_seats(layout), layout.points[layout.in_order]
    own = {at: points[section == at] for at in np.unique(section).tolist()}
    low = {at: complex(each.real.min(), each.imag.min()) for at, each in own.items()}
    high = {at: complex(each.real.max(), each.imag.max()) for at, each in own.items()}
    staggers = np.array([low[a] - low[b] for a, b in pairs])
    sideways = np.abs(staggers.real).sum() >= np.abs(staggers.imag).sum()
    if not sideways:
        low, high = ({at: complex(p.imag, p.real) for at, p in corners.items()} for corners in (low, high))
    shift, aisle, clashes = np.zeros(len(layout.sections)), _AISLE_PITCHES * (layout.pitch or 1), set(pairs)
    order = sorted(own, key=lambda at: low[at].real)
    for position, at in enumerate(order):
        for other in order[:position]:
            abreast = low[at].imag <= high[other].imag + aisle / 5 and low[other].imag <= high[at].imag + aisle / 5
            disturbed = (min(at, other), max(at, other)) in clashes or shift[other] or shift[at]
            if abreast and disturbed and layout.sections[at].level == layout.sections[other].level:
                shift[at] = max(shift[at], high[other].real + shift[other] + aisle - low[at].real)
    return _shifted(layout, (shift * (1 + 0j if sideways else 1j)).tolist())


def _shifted(layout: ImportedVenue, shifts: list[complex]) -> ImportedVenue:
    points = layout.points.copy()
    points[layout.in_order] += np.array(shifts)[_section_of_seats(layout)]
    rows = [
        row._replace(top=row.top._replace(centre=row.top.centre + shifts[row.section])) if row.top else row
        for row in layout.rows
    ]
    marks = [mark._replace(centre=mark.centre + shifts[mark.section]) for mark in layout.marks]
    return replace(layout, points=points, rows=rows, marks=marks)


def on_separate_levels(layout: ImportedVenue, pairs: list[tuple[int, int]]) -> ImportedVenue:
    """Each section goes on the lowest level where it meets no other."""
    storeys = [0] * len(layout.sections)
    for at in sorted({second for _first, second in pairs}):
        taken = {storeys[first] for first, second in pairs if second == at}
        storeys[at] = min(set(range(len(taken) + 1)) - taken)
    sections = [
        section._replace(level=_("{0} Level {1}").format(section.level, storey + 1).strip()) if storey else section
        for section, storey in zip(layout.sections, storeys, strict=True)
    ]
    return replace(layout, sections=sections)
