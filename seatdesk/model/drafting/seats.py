"""Edits of single seats and their labels, and deleting."""

from collections.abc import Callable
from operator import attrgetter
from typing import Any

import numpy as np
from msgspec.structs import replace

from seatdesk.model.bookings import Booking
from seatdesk.model.drafting.changes import change_venue, section_with, with_rows, with_sections
from seatdesk.model.drafting.flat_row import FlatRow
from seatdesk.model.drafting.labels import labelled
from seatdesk.model.drafting.selection import VenueSelection, chosen_in, own_focus
from seatdesk.model.hall.front import focal_point
from seatdesk.model.hall.geometry import geometry_of
from seatdesk.model.numbering import Numbering
from seatdesk.model.project import Project
from seatdesk.model.venue import LandmarkKind, Row, Section


def change_seats(project: Project, selection: VenueSelection, **fields: Any) -> Project:
    """Set fields of the selected seats. A row opens up for a wheelchair bay, and closes again when it goes."""
    changes = {}
    for row in chosen_in(project.venue, selection).rows:
        seats = tuple(replace(seat, **fields) if seat.id in selection.seats else seat for seat in row.seats)
        changed = replace(row, seats=seats)
        if fields.keys() & {"kind", "bay_width"} and not row.table and len(seats) > 1:
            changed = _with_room(row, changed)
        changes[row.id] = (changed,)
    return with_rows(project, changes, relabel="own_label" in fields)


def _with_room(before: Row, after: Row) -> Row:
    old = FlatRow.of(before)
    new, pitch = old._replace(row=after), old.pitch
    had, needed = old.snug_steps(pitch), new.snug_steps(pitch)
    if (had == needed).all():
        return after
    more = needed - had
    more = np.where((more > 0) & ~old.aisles(), (needed - old.steps).clip(0), more)
    more = np.where(more < 0, np.maximum(more, (needed - old.steps).clip(max=0)), more)
    shift = np.concatenate(([0], more.cumsum()))
    if abs(old.arc.curvature) * np.ptp(old.flat.real) > np.pi:  # in a ring the other banks stay, so aisles stay radial
        banks = np.split(shift, np.flatnonzero(old.aisles()) + 1)
        return new.slid(np.concatenate([bank - (bank[0] + bank[-1]) / 2 for bank in banks])).placed()
    return new.slid(shift - shift[len(shift) // 2]).placed()


def label_seats(project: Project, selection: VenueSelection, label: str) -> Project:
    """Override the scheme. An empty label hands the seats back to it."""
    return change_seats(project, selection, label=label.strip(), own_label=bool(label.strip()))


def label_rows(project: Project, selection: VenueSelection, label: str) -> Project:
    """Override the scheme. An empty label hands the rows back to it."""
    rows = chosen_in(project.venue, selection).rows
    label = label.strip()
    return with_rows(project, {row.id: (replace(row, label=label, own_label=bool(label)),) for row in rows})


def renumber(project: Project, selection: VenueSelection, change: Callable[[Numbering], Numbering | None]) -> Project:
    """Change the label scheme of each section in the selection. The front is the side that it faces."""
    venue = project.venue
    has_focus = venue.focal_point or any(each.kind is LandmarkKind.STAGE for each in venue.landmarks)
    chosen = {section.id for section in chosen_in(venue, selection).sections}

    def renumbered(section: Section) -> Section:
        facing = own_focus(section)
        if facing is None and (has_focus or not section.numbering):
            facing = focal_point(geometry_of(venue))
        return labelled(replace(section, numbering=change(section.numbering or Numbering())), facing)

    sections = (renumbered(each) if each.id in chosen else each for each in venue.sections)
    return with_sections(project, sections, relabel=False)


def delete(project: Project, selection: VenueSelection, *, relabel: bool = True) -> Project:
    """Tickets stay true: if a seated party's labels would change, the sections stop being labelled automatically."""
    changes = {}
    for row in chosen_in(project.venue, selection).rows:
        seats = tuple(seat for seat in row.seats if seat.id not in selection.seats)
        changes[row.id] = [replace(row, seats=seats)] if seats else []
    before, project = project, with_rows(project, changes, relabel=relabel)
    if relabelled_by(before, project):
        sections = ((each, section_with(each, changes)) for each in before.venue.sections)
        project = with_sections(before, (new if new is old else replace(new, numbering=None) for old, new in sections))
    if not selection.landmarks:
        return project
    return change_venue(project, landmarks=tuple(x for x in project.venue.landmarks if x.id not in selection.landmarks))


def unseated_by(before: Project, after: Project) -> list[Booking]:
    """The parties that an edit took out of their seats."""
    if before.plan is after.plan:
        return []
    lost = {each.booking for each in before.plan} - {each.booking for each in after.plan}
    return [booking for booking in before.bookings if booking.ref in lost] if lost else []


def relabelled_by(before: Project, after: Project) -> list[Booking]:
    """The parties that kept their seats, but whose tickets now name other ones."""
    if not after.plan:
        return []
    old_rows, changed = {row.id: row for row in before.venue.rows()}, set[int]()
    for row in after.venue.rows():
        old = old_rows.get(row.id)
        if old and old is not row and (old.label != row.label or _tickets(old) != _tickets(row)):
            kept = set(_tickets(row)) if old.label == row.label else set()
            changed.update(seat for seat, label in _tickets(old) if (seat, label) not in kept)
    refs = {each.booking for each in after.plan if not changed.isdisjoint(each.seats)} if changed else set()
    return [booking for booking in after.bookings if booking.ref in refs] if refs else []


def _tickets(row: Row) -> list[tuple[int, str]]:
    return list(map(attrgetter("id", "label"), row.seats))
