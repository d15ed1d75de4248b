"""A seats.io chart: floors become levels. Positions are pixels, and inside a section they count from its corner."""

from collections.abc import Iterator

import numpy as np

from seatdesk.files.tables.decoding import Decoded, code_page_notes
from seatdesk.files.tables.sheet import quoted_list, refusal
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
from seatdesk.files.venues.pretix_areas import colour_of
from seatdesk.files.venues.pretix_format import decode_json, text_of
from seatdesk.files.venues.seatsio_format import (
    SeatsioCategories,
    SeatsioChart,
    SeatsioFloor,
    SeatsioObject,
    SeatsioRow,
    SeatsioSeat,
    SeatsioSection,
    SeatsioShape,
)
from seatdesk.files.venues.terms import landmark_named
from seatdesk.language import _
from seatdesk.model.errors import InputError
from seatdesk.model.shortening import shortened
from seatdesk.model.venue import LandmarkKind, SeatKind

_TEXT_PIXELS = 14.0


def seatsio_layout(source: str, name: str, decoded: Decoded) -> ImportedVenue:
    chart = decode_json(source, decoded.text, SeatsioChart, _("a seats.io chart"))
    return _ChartReader(source, chart).layout(text_of(chart.name) or name, code_page_notes(decoded.guess))


class _ChartReader:
    def __init__(self, source: str, chart: SeatsioChart) -> None:
        self._source = source
        categories = chart.categories.entries if isinstance(chart.categories, SeatsioCategories) else chart.categories
        self._categories = {text_of(category.key): category for category in categories or ()}
        self._sections: dict[ImportedSection, int] = {}
        self._rows: list[ImportedRow] = []
        self._seats: list[SeatsioSeat] = []
        self._ids: list[str] = []
        self._points: list[complex] = []
        self._marks: list[ImportedLandmark] = []
        self._standing: list[str] = []
        self._booths: list[str] = []
        self._zoom = 100 / (chart.section_scale_factor or 100)
        floors = chart.sub_chart_floors or [chart.sub_chart or SeatsioFloor()]
        for number, floor in enumerate(floors, 1):
            level = text_of(floor.floor_display_name or floor.floor_name) or _("Floor {0}").format(number)
            self._add_floor(floor.chart or floor, level if len(floors) > 1 else "")
        focus = (floors[0].chart or floors[0]).focal_point
        self._focus = complex(focus) * self._zoom if focus else None

    def _add_floor(self, floor: SeatsioFloor, level: str) -> None:
        self._add(floor, "", level, 0j, self._zoom)
        for section in floor.sections or ():
            inner = section.sub_chart or SeatsioFloor()
            self._add(inner, _label(section), level, self._corner(section, inner), 1.0)
            if not (inner.rows or inner.tables or inner.general_admission_areas):
                self._add_shape(section, self._section("", level), 0j, self._zoom)

    def _corner(self, section: SeatsioSection, inner: SeatsioFloor) -> complex:
        """Where the section's contents count from. If that would put them outside its outline, they are centred."""
        outline = [complex(point) * self._zoom for point in section.points or ()]
        seats = [complex(seat.x, seat.y) for row in _rows_of(inner) for seat in row.seats or ()]
        corner = complex(section.top_left) * self._zoom if section.top_left else _box(outline or [0j])[0]
        if not outline or not seats:
            return corner
        (low, high), middle = _box(outline), sum(_box(seats)) / 2
        inside = low.real <= (corner + middle).real <= high.real and low.imag <= (corner + middle).imag <= high.imag
        return corner if inside else (low + high) / 2 - middle

    def _section(self, name: str, level: str) -> int:
        return self._sections.setdefault(ImportedSection(name or _("Hall"), level), len(self._sections))

    def _add(self, floor: SeatsioFloor, name: str, level: str, corner: complex, zoom: float) -> None:
        section = self._section(name, level)
        for at_table, rows in ((False, floor.rows), (True, floor.tables)):
            for number, row in enumerate(rows or (), 1):
                if row.seats:
                    own = name or text_of(row.section_label)
                    top = _outline(row, corner, zoom) if at_table else None
                    seats = self._add_seats(row, own, corner, zoom)
                    label, whole = _label(row) or str(number), bool(row.book_as_a_whole)
                    self._rows.append(ImportedRow(self._section(own, level), label, seats, at_table, top, whole))
                elif at_table:
                    self._booths.append(_label(row))
                    self._add_shape(row, section, corner, zoom)
        areas, booths = floor.general_admission_areas or [], floor.booths or []
        self._standing += map(_label, areas)
        self._booths += map(_label, booths)
        for shape in (*(floor.shapes or ()), *areas, *booths):
            self._add_shape(shape, section, corner, zoom)
        for text in floor.texts or ():
            words, height = text_of(text.text), abs(text.font_size or _TEXT_PIXELS) * zoom
            centre, size = corner + complex(text.center_x, text.center_y) * zoom, complex(0.6 * len(words[:200]), 1)
            angle = (text.rotation_angle or 0) % 360
            self._marks += [
                ImportedLandmark(LandmarkKind.TEXT, centre, size * height, angle, words, section=section)
            ] * bool(words)

    def _add_seats(self, row: SeatsioRow, section: str, corner: complex, zoom: float) -> list[int]:
        seats, start = row.seats or [], len(self._seats)
        self._seats += seats
        self._points += [corner + complex(seat.x, seat.y) * zoom for seat in seats]
        self._ids += ["-".join(filter(None, (section, text_of(row.label), text_of(seat.label)))) for seat in seats]
        return list(range(start, len(self._seats)))

    def _add_shape(self, shape: SeatsioShape, section: int, corner: complex, zoom: float) -> None:
        if mark := _outline(shape, corner, zoom):
            named = landmark_named(shape.smart_type or "") or landmark_named(_label(shape))
            mark = mark._replace(kind=named, points=()) if named else mark
            self._marks.append(mark._replace(text=_label(shape), colour=colour_of(shape.fill_color), section=section))

    def _detail(self, seat: SeatsioSeat) -> SeatDetail:
        category = self._categories.get(text_of(seat.category_key))
        kinds = {
            SeatKind.COMPANION: seat.companion_seat,
            SeatKind.WHEELCHAIR: seat.accessible or seat.category_accessible or (category and category.accessible),
            SeatKind.RESTRICTED: seat.restricted_view,
        }
        kind = next((kind for kind, marked in kinds.items() if marked), SeatKind.ORDINARY)
        return SeatDetail(kind, text_of(category.label if category else seat.category_label))

    def _notes(self) -> Iterator[str]:
        if self._standing:
            message = _("Standing areas have no seats, so they are only drawn: {0}.")
            yield message.format(quoted_list(self._standing))
        if self._booths:
            yield _("Booths and tables without chairs are only drawn: {0}.").format(quoted_list(self._booths))
        if count := sum(bool(seat.disabled_by_social_distancing_rules) for seat in self._seats):
            yield _("Seats that the chart closes for distancing are open here: {0:,}.").format(count)

    def layout(self, name: str, notes: list[str]) -> ImportedVenue:
        if fault := seat_count_fault(len(self._seats)):
            raise refusal(self._source, " ".join([fault, *self._notes()]))
        sections, points = list(self._sections), np.array(self._points)
        labels = [_label(self._seats[at]) or str(n) for row in self._rows for n, at in enumerate(row.seats, 1)]

        def refuse(seat: int, cause: str) -> InputError:
            row = next(row for row in self._rows if seat in row.seats)
            place = map(shortened, (sections[row.section].name, row.label, labels[seat]))
            return refusal(_('{0}, section "{1}", row {2}, seat {3}').format(self._source, *place), cause)

        for seat in np.flatnonzero(~((abs(points.real) <= FARTHEST) & (abs(points.imag) <= FARTHEST)))[:1]:
            raise refuse(int(seat), _("its position is not a number within reason."))
        return ImportedVenue(
            source=self._source,
            name=name,
            sections=sections,
            rows=in_physical_order(self._rows, points, labels),
            points=points,
            labels=labels,
            details=list(map(self._detail, self._seats)),
            ids=self._ids,
            refusal=refuse,
            unit=None,
            marks=self._marks,
            focus=self._focus,
            colours={text_of(each.label): colour_of(each.color) for each in self._categories.values()},
            notes=[*notes, *self._notes()],
        )


def _rows_of(floor: SeatsioFloor) -> list[SeatsioRow]:
    return [*(floor.rows or ()), *(floor.tables or ())]


def _label(thing: SeatsioObject) -> str:
    """As customers see it. seats.io writes ? for none."""
    label = text_of(thing.display_label) or text_of(thing.label)
    return "" if label == "?" else label


def _box(points: list[complex]) -> tuple[complex, complex]:
    xs, ys = [point.real for point in points], [point.imag for point in points]
    return complex(min(xs), min(ys)), complex(max(xs), max(ys))


def _outline(shape: SeatsioShape, corner: complex, zoom: float) -> ImportedLandmark | None:
    if len(points := [corner + complex(point) * zoom for point in shape.points or ()]) > 1:
        low, high = _box(points)
        kind, centre = LandmarkKind.AREA if len(points) > 2 else LandmarkKind.WALL, (low + high) / 2
        return ImportedLandmark(kind, centre, high - low, points=tuple(point - centre for point in points))
    if not shape.center:
        return None
    centre, angle = corner + complex(shape.center) * zoom, (shape.rotation_angle or 0) % 360
    if (radius := shape.radius1 or shape.radius) and shape.type != "rectangle":
        return ImportedLandmark(
            LandmarkKind.ELLIPSE, centre, 2 * zoom * complex(abs(radius), abs(shape.radius2 or radius)), angle
        )
    size = complex(abs(shape.width or 0), abs(shape.height or 0)) * zoom
    return ImportedLandmark(LandmarkKind.AREA, centre, size, angle) if size else None
