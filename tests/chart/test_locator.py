import pytest
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QImage, QPainter

from seatdesk.chart.locator import LocatorMap, MarkedPlace
from seatdesk.chart.palette import BLACK_AND_WHITE, LIGHT
from seatdesk.chart.row_strokes import RowStrokes
from seatdesk.chart.surface import Surface
from seatdesk.model.hall.geometry import geometry_of
from seatdesk.model.plan.promises import seat_records
from seatdesk.model.promise import SeatRecord
from tests.halls import grid, mapped, round_table, rows_of

BOX = QRectF(50, 50, 300, 200)


def blank(side):
    image = QImage(side, side, QImage.Format.Format_RGB32)
    image.fill(Qt.GlobalColor.white)
    return image


@pytest.mark.parametrize(
    "venue",
    [
        grid("ooooo  oooooooo", "o oo"),
        mapped(rows_of(20, 20), lambda at: (4 + at.imag) * 1j ** (at.real / 6)),
        round_table(8),
    ],
)
def test_each_seat_has_a_dash_of_its_own(qapp, venue):
    def is_inked(point):
        return image.pixelColor(round(500 + 60 * point.real), round(500 + 60 * point.imag)).lightness() < 128

    image, geometry = blank(1000), geometry_of(venue)
    with QPainter(image) as painter:
        painter.translate(500, 500)
        painter.scale(60, 60)
        RowStrokes(geometry, "").paint(Surface(painter, QRectF(), LIGHT, None), QColor("black"))
    assert all(map(is_inked, geometry.point))
    assert not any(map(is_inked, ((geometry.point[1:] + geometry.point[:-1]) / 2)[geometry.has_next[:-1]]))


@pytest.mark.parametrize("palette", [LIGHT, BLACK_AND_WHITE])
def test_the_map_keeps_to_its_box_even_with_a_seat_far_outside_the_hall(qapp, palette):
    geometry, image = geometry_of(rows_of(9, 9, 9)), blank(400)
    gone = MarkedPlace([SeatRecord(label="1", point=(-9, 14))], "Old seats", former=True)
    with QPainter(image) as painter:
        LocatorMap(geometry, [gone, MarkedPlace(seat_records(geometry, [9]), "New seats")]).paint(painter, BOX, palette)
        assert painter.transform().isIdentity()
    assert image != blank(400) and image.allGray() is not palette.coloured
    with QPainter(image) as painter:
        painter.fillRect(BOX, Qt.GlobalColor.white)
    assert image == blank(400)


def test_a_map_with_nothing_to_mark_takes_no_room(qapp):
    assert LocatorMap(geometry_of(rows_of(4)), [MarkedPlace([SeatRecord(label="1")], "Old")]).height_for(300) == 0
