"""A pretix seating plan: a section a zone. A seat's position is the zone's, the row's and its own, in pixels."""

import re

import numpy as np

from seatdesk.files.tables.decoding import Decoded, code_page_notes
from seatdesk.files.tables.sheet import refusal
from seatdesk.files.venues.coordinates import FARTHEST
from seatdesk.files.venues.imported_venue import (
    ImportedLandmark,
    ImportedRow,
    ImportedSection,
    ImportedVenue,
    SeatDetail,
    seat_count_fault,
)
from seatdesk.files.venues.ordering import in_physical_order
from seatdesk.files.venues.pretix_areas import colour_of, marks_of
from seatdesk.files.venues.pretix_format import KIND_CATEGORIES, ORIGIN, PretixSeat, PretixZone, decode_plan, text_of
from seatdesk.files.venues.terms import detail_named
from seatdesk.language import _
from seatdesk.model.errors import InputError
from seatdesk.model.hall.geometry import Points
from seatdesk.model.shortening import shortened
from seatdesk.model.venue import LandmarkKind

_TABLE = re.compile(r"\b(table|tisch|tafel|mesa|tavolo)\b", re.IGNORECASE)
_STAND_INS = {name: SeatDetail(kind) for kind, name in KIND_CATEGORIES.items()}


def pretix_layout(source: str, name: str, decoded: Decoded) -> ImportedVenue:
    plan = decode_plan(source, decoded.text)
    zones = plan.zones or []
    if fault := seat_count_fault(sum(len(row.seats) for zone in zones for row in zone.rows or ())):
        raise refusal(source, fault)
    sections = [
        ImportedSection(text_of(zone.name) or text_of(zone.zone_id) or _("Zone {0}").format(number))
        for number, zone in enumerate(zones, 1)
    ]
    rows, seats, points = _seats(zones)
    labels = [text_of(seats[at].seat_number) or str(n) for row in rows for n, at in enumerate(row.seats, 1)]

    def refuse(seat: int, cause: str) -> InputError:
        row = next(row for row in rows if seat in row.seats)
        place = map(shortened, (sections[row.section].name, row.label, labels[seat]))
        return refusal(_('{0}, zone "{1}", row {2}, seat {3}').format(source, *place), cause)

    for seat in np.flatnonzero(~((abs(points.real) <= FARTHEST) & (abs(points.imag) <= FARTHEST)))[:1]:
        raise refuse(int(seat), _("its position is not a number within reason."))
    marks = _marks(source, zones, sections)
    details = {category: _detail(text_of(category)) for category in {seat.category for seat in seats}}
    colours = {text_of(category.name): colour_of(category.color) for category in plan.categories or ()}
    return ImportedVenue(
        source=source,
        name=text_of(plan.name) or name,
        sections=sections,
        rows=in_physical_order([_with_top(row, points, marks) for row in rows], points, labels),
        points=points,
        labels=labels,
        details=[details[seat.category] for seat in seats],
        ids=[text_of(seat.seat_guid) for seat in seats],
        refusal=refuse,
        unit=None,
        notes=code_page_notes(decoded.guess),
        marks=[mark for own in marks for mark in own],
        colours={category: colour for category, colour in colours.items() if category not in _STAND_INS},
    )


def _seats(zones: list[PretixZone]) -> tuple[list[ImportedRow], list[PretixSeat], Points]:
    rows, points = [], []
    seats: list[PretixSeat] = []
    for section, zone in enumerate(zones):
        for number, row in enumerate((row for row in zone.rows or () if row.seats), 1):
            label, origin = text_of(row.row_number), complex(zone.position or ORIGIN) + complex(row.position or ORIGIN)
            at_table = bool(_TABLE.search(f"{label} {text_of(row.row_label)}"))
            own = list(range(len(seats), len(seats) + len(row.seats)))
            rows.append(ImportedRow(section, label or str(number), own, at_table))
            seats += row.seats
            points += [origin + complex(seat.position.x, seat.position.y) for seat in row.seats]
    return rows, seats, np.array(points)


def _detail(category: str) -> SeatDetail:
    named = detail_named(category) if len(category) > 3 else None  # "C" is a price band here
    return _STAND_INS.get(category) or (named or SeatDetail())._replace(category=category)


def _marks(source: str, zones: list[PretixZone], sections: list[ImportedSection]) -> list[list[ImportedLandmark]]:
    """Each zone's."""
    marks = []
    for at, zone in enumerate(zones):
        origin = complex(zone.position or ORIGIN)
        marks.append([mark for area in zone.areas or () for mark in marks_of(area, origin, at)])
        numbers = np.array([(mark.centre, mark.size, mark.angle) for mark in marks[-1]], dtype=complex)
        if not (np.abs(numbers.view(float)) <= FARTHEST).all():
            place = _('{0}, zone "{1}"').format(source, shortened(sections[at].name))
            raise refusal(place, _("a shape's position or size is not a number within reason."))
    return marks


def _with_top(row: ImportedRow, points: Points, marks: list[list[ImportedLandmark]]) -> ImportedRow:
    """A row that stands all around a shape is a table, and the shape, taken out of `marks`, is its top."""
    if not marks[row.section]:
        return row
    chairs = points[row.seats]
    centre = complex(chairs.mean())
    reach = float(np.abs(chairs - centre).min())
    for mark in marks[row.section] if reach else ():
        offset = abs(mark.centre - centre)
        if offset < reach / 2 and mark.kind in (LandmarkKind.AREA, LandmarkKind.ELLIPSE) and not mark.points:
            angles = np.sort(np.angle(chairs - mark.centre))
            surrounded = np.diff(angles, append=angles[0] + 2 * np.pi).max() < 2.2 and len(chairs) <= 24
            if (row.at_table or surrounded) and 0.6 * reach < min(mark.size.real, mark.size.imag) < 2.2 * reach:
                marks[row.section].remove(mark)
                return row._replace(at_table=True, top=mark)
    return row
