"""The heat map: a spot of colour on each seated person, hotter and larger where exposure is higher."""

import numpy as np
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from seatdesk.chart.surface import inside
from seatdesk.model.hall.geometry import Floats, Geometry, Mask

HEAT = tuple(map(QColor, ("#fff7bc", "#fed976", "#fd8d3c", "#e31a1c", "#800026")))
_MOST_ROUND = 3000


def paint_heat(painter: QPainter, exposed: QRectF, geometry: Geometry, seats: Mask, heat: Floats) -> None:
    """`heat` has an entry a seat, from 0 to 1."""
    shown = seats & inside(geometry.point, exposed, margin=1.0)
    band = np.minimum(heat * len(HEAT), len(HEAT) - 1).astype(int)
    cap = Qt.PenCapStyle.RoundCap if shown.sum() <= _MOST_ROUND else Qt.PenCapStyle.SquareCap
    for number, colour in enumerate(HEAT):
        if len(points := geometry.point[shown & (band == number)]):
            painter.setPen(QPen(colour, (0.8 + 0.1 * number) * float(np.median(geometry.pitch)), c=cap))
            painter.drawPointsNp(points.real.copy(), points.imag.copy())
