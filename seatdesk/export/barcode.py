"""Code 128, which every scanner reads, whether by laser or by camera."""

import re

from barcode import Code128
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QPainter

_DOT = 72 / 203.2
"""Of a receipt printer, in points. Bars of whole dots print evenly."""
_MOST_DOTS = 4
_QUIET_MODULES = 10


def paint_barcode(painter: QPainter, digits: str, box: QRectF) -> None:
    """In the middle of the box, with the blank that a scanner needs at either end."""
    (modules,) = Code128(digits).build()
    module = _DOT * max(min(int(box.width() / (len(modules) + 2 * _QUIET_MODULES) / _DOT), _MOST_DOTS), 1)
    left = _DOT * round((box.center().x() - len(modules) * module / 2) / _DOT)
    for bar in re.finditer("1+", modules):
        place = QRectF(left + bar.start() * module, box.top(), len(bar[0]) * module, box.height())
        painter.fillRect(place, Qt.GlobalColor.black)
