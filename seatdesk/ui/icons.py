"""The icons."""

from functools import cache
from importlib import resources

import qtawesome
from PySide6.QtGui import QColor, QIcon

_GREY = QColor("#6f7c8c")
_DISABLED = QColor(128, 136, 146, 90)


@cache
def icon(name: str) -> QIcon:
    """A Material Design icon, such as "undo", in a grey that reads on both themes."""
    return qtawesome.icon(f"mdi6.{name}", color=_GREY, color_disabled=_DISABLED)


def app_icon() -> QIcon:
    return QIcon(str(resources.files("seatdesk_resources") / "seatdesk.svg"))
