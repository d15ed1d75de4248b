"""The icons."""

from functools import cache
from importlib import resources

import qtawesome
from PySide6.QtGui import QColor, QIcon

_INK = QColor("#55616f")
_DISABLED = QColor(128, 136, 146, 90)


def set_icon_colour(colour: QColor) -> None:
    """Icons are painted afresh each time from the one colour that they share."""
    _INK.setRgba(colour.rgba())


@cache
def icon(name: str) -> QIcon:
    """A Material Design icon, such as "undo"."""
    return qtawesome.icon(f"mdi6.{name}", color=_INK, color_disabled=_DISABLED)


def app_icon() -> QIcon:
    return QIcon(str(resources.files("seatdesk_resources") / "seatdesk.svg"))
