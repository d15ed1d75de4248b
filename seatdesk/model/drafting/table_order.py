"""The order in which tables are numbered, and numbering them afresh."""

from collections.abc import Collection, Sequence
from enum import StrEnum
from itertools import count

from msgspec.structs import replace

from seatdesk.model.bookings import Booking
from seatdesk.model.drafting.changes import with_sections
from seatdesk.model.drafting.labels import labelled
from seatdesk.model.drafting.tables import centre_of
from seatdesk.model.hall.front import focal_point
from seatdesk.model.hall.geometry import geometry_of
from seatdesk.model.project import Project
from seatdesk.model.venue import LandmarkKind, Row, Section, Venue

_IN_LINE = 0.7
"""Tables whose centres are no further out of line than this count as one line."""


class TableOrder(StrEnum):
    ACROSS = "across"
    DOWN = "down"
    SNAKING = "snaking"
    FROM_STAGE = "from-stage"


def in_order(tables: Sequence[Row], order: TableOrder, head: complex) -> list[Row]:
    """`head` is where the stage is. Of tables equally far from it, the left one comes first."""
    if order is TableOrder.FROM_STAGE:
        return sorted(tables, key=lambda row: (round(abs(centre_of(row) - head), 2), centre_of(row).real))

    def place(row: Row) -> tuple[float, float]:
        """Which line, and how far along it."""
        at = centre_of(row)
        return (at.real, at.imag) if order is TableOrder.DOWN else (at.imag, at.real)

    lines: list[list[Row]] = []
    for row in sorted(tables, key=place):
        if not lines or place(row)[0] - place(lines[-1][-1])[0] > _IN_LINE:
            lines.append([])
        lines[-1].append(row)
    for at, line in enumerate(lines):
        line.sort(key=lambda row: place(row)[1], reverse=order is TableOrder.SNAKING and at % 2 == 1)
    return [row for line in lines for row in line]


def head_of_room(venue: Venue, tables: Sequence[Row]) -> complex:
    """The stage; without one, the top table, or else the middle of the tables' top edge."""
    if venue.focal_point or any(each.kind is LandmarkKind.STAGE for each in venue.landmarks):
        return focal_point(geometry_of(venue))
    if top := next((row for row in tables if row.table and row.table.one_side and is_named(row)), None):
        return centre_of(top)
    across = [centre_of(row).real for row in tables]
    return complex((min(across) + max(across)) / 2, min(centre_of(row).imag for row in tables) - _IN_LINE)


def is_named(table: Row) -> bool:
    """Whether it has a name, such as "Top table", in place of a number."""
    return table.own_label and not table.label.isdecimal()


def renumber_tables(project: Project, sections: Collection[int], order: TableOrder) -> Project:
    """Each of these sections, given by id, numbers its tables afresh. Named tables keep their names."""

    def renumbered(section: Section) -> Section:
        tables = [row for row in section.rows if row.table]
        if section.id not in sections or not tables:
            return section
        named = [row for row in tables if is_named(row) or not (section.numbering or row.label.isdecimal())]
        numbered = [replace(row, own_label=False) for row in tables if row not in named]
        numbered = in_order(numbered, order, head_of_room(project.venue, tables))
        rows = [row for row in section.rows if not row.table]
        if section.numbering is None:
            numbers = count(min((int(row.label) for row in numbered), default=1))
            numbered = [replace(row, label=str(next(numbers))) for row in numbered]
        elif not rows:
            section = replace(section, numbering=replace(section.numbering, rows_from_back=False))
        return labelled(replace(section, rows=(*rows, *numbered, *named)))

    return with_sections(project, map(renumbered, project.venue.sections), relabel=False)


def changed_labels(before: Venue, after: Venue) -> list[tuple[Row, str]]:
    """Each row or table that gets another label, as it was, with that label."""
    labels = {row.id: row.label for row in after.rows()}
    return [(row, labels[row.id]) for row in before.rows() if labels.get(row.id, row.label) != row.label]


def told_old_labels(before: Project, after: Project) -> list[Booking]:
    """The parties that were promised a chair at a table that gets another label."""
    seats = {seat.id for row, _label in changed_labels(before.venue, after.venue) for seat in row.seats}
    return [each for each in before.bookings if each.promise and not seats.isdisjoint(each.promise.seats)]
