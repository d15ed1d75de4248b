"""The steps that every edit of seats ends with: new ids, fresh labels, and a plan that still fits."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import count
from operator import attrgetter
from typing import Any

from msgspec.structs import replace

from seatdesk.model.drafting.flat_row import NEW
from seatdesk.model.drafting.labels import labelled
from seatdesk.model.hall.geometry import geometry_of
from seatdesk.model.plan.edits import with_venue
from seatdesk.model.project import Project
from seatdesk.model.venue import Row, Section

RowChanges = Mapping[int, Sequence[Row]]
"""For some row ids, the rows that take that row's place: none, one or several."""


def change_venue(project: Project, **fields: Any) -> Project:
    return with_venue(project, replace(project.venue, **fields))


def with_rows(project: Project, changes: RowChanges, *, relabel: bool = True) -> Project:
    sections = (section_with(section, changes) for section in project.venue.sections)
    return with_sections(project, sections, relabel=relabel)


def section_with(section: Section, changes: RowChanges) -> Section:
    if not any(row.id in changes for row in section.rows):
        return section
    return replace(section, rows=tuple(new for row in section.rows for new in changes.get(row.id, (row,))))


def with_sections(project: Project, sections: Iterable[Section], *, relabel: bool = True) -> Project:
    """Swap in sections. Empty ones go; changed ones get ids for what is NEW, and labels. Every level stays."""
    venue = project.venue
    geometry, untouched = geometry_of(venue), set(map(id, venue.sections))
    section_ids, row_ids = ids_after(each.id for each in venue.sections), ids_after(row.id for row in geometry.rows)
    seat_ids = ids_after([int(geometry.ids.max(initial=0))])
    settled = []
    for section in sections:
        if section.rows and id(section) not in untouched:
            rows = tuple(_with_ids(row, row_ids, seat_ids) for row in section.rows)
            section = replace(section, id=next(section_ids) if section.id == NEW else section.id, rows=rows)
            section = labelled(section) if relabel else section
        if section.rows:
            settled.append(section)
    return change_venue(project, sections=tuple(settled), levels=kept_levels(project))


def kept_levels(project: Project) -> tuple[str, ...]:
    """What to store as `Venue.levels` so that emptying a level does not remove it."""
    names = project.venue.level_names()
    return project.venue.levels if names == ("",) else names


def ids_after(used: Iterable[int]) -> Iterator[int]:
    return count(max([0, *used]) + 1)


def _with_ids(row: Row, row_ids: Iterator[int], seat_ids: Iterator[int]) -> Row:
    if row.id != NEW and NEW not in map(attrgetter("id"), row.seats):
        return row
    seats = tuple(replace(seat, id=next(seat_ids)) if seat.id == NEW else seat for seat in row.seats)
    return replace(row, id=next(row_ids) if row.id == NEW else row.id, seats=seats)


def as_new(row: Row) -> Row:
    """A copy that shares no id with the original."""
    return replace(row, id=NEW, seats=tuple(replace(seat, id=NEW, external_id="") for seat in row.seats))
