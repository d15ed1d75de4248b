"""The icons."""

from functools import cache
from importlib import resources
from pathlib import Path

import qtawesome
from PySide6.QtGui import QColor, QIcon

_INK = QColor("#55616f")
_SELECTED = QColor("#ffffff")
_DISABLED = QColor(128, 136, 146, 90)
_SELECTED = QColor("#ffffff")


def set_icon_colour(colour: QColor) -> None:
    """Icons are painted afresh each time from the one colour that they share."""
    _INK.setRgba(colour.rgba())


@cache
def icon(name: str) -> QIcon:
    """A Material Design icon, such as "undo"."""
    return _icon_font().icon(f"mdi6.{name}", color=_INK, color_disabled=_DISABLED, color_selected=_SELECTED)


@cache
def _icon_font() -> qtawesome.IconicFont:
    """`qtawesome.icon` would load twelve fonts, and on Windows install them all among the user's own."""
    folder = Path(qtawesome.__file__).with_name("fonts")
    font, names = (next(folder.glob(f"materialdesignicons6-*.{suffix}")).name for suffix in ("ttf", "json"))
    return qtawesome.IconicFont(("mdi6", font, names, str(folder)))


def app_icon() -> QIcon:
    return QIcon(str(resources.files("seatdesk_resources") / "seatdesk.svg"))
