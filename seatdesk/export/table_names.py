"""Names beside the chairs of a table plan, each on clear floor."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainterPath, QTransform

from seatdesk.chart.fonts import elided, ems, one_line
from seatdesk.chart.shapes import SeatShapes
from seatdesk.chart.surface import as_point, box_around, upright
from seatdesk.chart.table_tags import has_tabs_on_top
from seatdesk.export.guests import Sitting
from seatdesk.export.page_painter import PagePainter
from seatdesk.model.hall.geometry import Indices

_LINE = 1.12
_BEHIND_A_TAB = 0.45
_FROM_OTHER_TABLES = 0.3
"""In metres. A name is plainly nearer its own chair than another table."""


class ChairName(NamedTuple):
    text: str
    chairs: Indices
    """It may go beside any of these."""


class WrittenName(NamedTuple):
    """In metres, but for `size`, which is in points."""

    lines: list[str]
    centre: complex
    heading: complex
    size: int
    floor: QPainterPath
    table: int


def party_names(sittings: Iterable[Sitting]) -> list[ChairName]:
    return [ChairName(each.booking.name, each.chairs) for each in sittings if each.booking.name.strip()]


def guest_names(sittings: Iterable[Sitting]) -> list[ChairName]:
    """Each guest at a chair, and the party's name at the chairs that are left."""
    names = []
    for each in sittings:
        last = len(each.chairs) - 1
        guests = (*each.guests[:last], "; ".join(each.guests[last:]))
        names += [ChairName(guest, each.chairs[at : at + 1]) for at, guest in enumerate(guests) if guest]
        if len(each.unnamed) and each.booking.name.strip() and each.booking.name not in each.guests:
            names.append(ChairName(each.booking.name, each.unnamed))
    return names


class NameLayout:
    """Finds room for names within `area`, in metres, on a chart at `scale` points a metre."""

    def __init__(
        self, shapes: SeatShapes, seats: Indices, obstacles: list[QPainterPath], area: QRectF, scale: float
    ) -> None:
        self._shapes, self._obstacles, self._area, self._scale = shapes, obstacles, area, scale
        self._tables = shapes.geometry.row[seats]
        self._points, self._radii = shapes.geometry.point[seats], 0.55 * shapes.depth[seats]

    def all_of(self, names: list[ChairName], sizes: Iterable[int]) -> list[WrittenName] | None:
        """At the first size at which every name has room: level if they all can be, and else turned where needed."""
        for size in sizes:
            for ways in ((False,), (False, True), (True,)):
                written: list[WrittenName] = []
                if all(self._add(written, name, size, ways) for name in names):
                    return written
        return None

    def some_of(self, names: list[ChairName], size: int) -> list[WrittenName]:
        written: list[WrittenName] = []
        for name in names:
            self._add(written, name, size, (False,))
        return written

    def cut_short(self, names: list[ChairName], size: int) -> list[WrittenName]:
        """Every name, pointing away from its chair, and cut short where it would leave the area."""
        written = []
        for text, chairs in names:
            chair = int(chairs[(len(chairs) - 1) // 2])
            for room in range(40, 1, -2):
                name = self._beside(chair, [elided(text, room)], size, turned=True)
                if self._area.contains(name.floor.boundingRect()):
                    break
            written.append(name)
        return written

    def _add(self, written: list[WrittenName], name: ChairName, size: int, ways: tuple[bool, ...]) -> bool:
        found = next((each for each in self._choices(name, size, ways) if self._is_clear(each, written)), None)
        if found:
            written.append(found)
        return found is not None

    def _choices(self, name: ChairName, size: int, ways: tuple[bool, ...]) -> Iterator[WrittenName]:
        middle_first = np.argsort(np.abs(np.arange(len(name.chairs)) - (len(name.chairs) - 1) / 2), kind="stable")
        for turned in ways:
            for chair in name.chairs[middle_first].tolist():
                for lines in _ways_to_break(one_line(name.text)):
                    yield self._beside(chair, lines, size, turned=turned)

    def _beside(self, chair: int, lines: list[str], size: int, *, turned: bool) -> WrittenName:
        shapes, em = self._shapes, size / self._scale
        outward = -complex(shapes.facing[chair])
        heading = upright(outward) if turned else 1
        reach = 0.62 * float(shapes.depth[chair]) + 0.25 * em + _BEHIND_A_TAB * (not has_tabs_on_top(shapes, chair))
        width, height, way = (max(map(ems, lines)) + 0.3) * em, len(lines) * _LINE * em, outward / heading
        shift = complex(np.clip(2.5 * way.real, -1, 1) * width, np.clip(1.3 * way.imag, -1, 1) * height) / 2
        centre = complex(shapes.geometry.point[chair]) + outward * reach + shift * heading
        floor = QPainterPath()
        floor.addRect(box_around(0j, width, height))
        placing = QTransform(heading.real, heading.imag, -heading.imag, heading.real, centre.real, centre.imag)
        return WrittenName(lines, centre, heading, size, placing.map(floor), int(shapes.geometry.row[chair]))

    def _is_clear(self, name: WrittenName, written: list[WrittenName]) -> bool:
        em, offset = name.size / self._scale, (self._points - name.centre) / name.heading
        across = np.maximum(np.abs(offset.real) - max(map(ems, name.lines)) * em / 2, 0)
        down = np.maximum(np.abs(offset.imag) - len(name.lines) * _LINE * em / 2, 0)
        clearance = self._radii + _FROM_OTHER_TABLES * (self._tables != name.table)
        if (np.hypot(across, down) < clearance).any() or not self._area.contains(name.floor.boundingRect()):
            return False
        return not any(map(name.floor.intersects, (*self._obstacles, *(each.floor for each in written))))


def _ways_to_break(text: str) -> Iterator[list[str]]:
    """On one line, and then on two that are as even as can be."""
    yield [text]
    halves = [[text[:at], text[at + 1 :]] for at, letter in enumerate(text) if letter == " "]
    if halves:
        yield min(halves, key=lambda lines: max(map(len, lines)))


def paint_names(sheet: PagePainter, names: list[WrittenName], to_page: QTransform) -> None:
    for name in names:
        sheet.painter.save()
        sheet.painter.translate(to_page.map(as_point(name.centre)))
        sheet.painter.rotate(float(np.angle(name.heading, deg=True)))
        for at, line in enumerate(name.lines):
            sheet.write(line, 0, ((at - len(name.lines) / 2) * _LINE - 0.14) * name.size, name.size, at=0.5)
        sheet.painter.restore()
