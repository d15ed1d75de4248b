"""The bundled font. It is never hinted, so a text has the same shape and width on every device and at every size."""

import re
from functools import cache, lru_cache
from importlib.resources import files

from PySide6.QtGui import QFont, QFontDatabase, QFontMetricsF

CAP_HEIGHT = 0.714
DIGIT_WIDTH = 0.572
"""Both are in ems, which is to say in shares of the font's size."""
_MEASURING_SIZE = 100
_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


@cache
def family() -> str:
    """Load the font, once, and give its name. Needs a QGuiApplication."""
    for name in ("NotoSans-Regular.ttf", "NotoSans-Bold.ttf"):
        data = files("seatdesk_resources").joinpath("fonts").joinpath(name).read_bytes()
        handle = QFontDatabase.addApplicationFontFromData(data)
    return QFontDatabase.applicationFontFamilies(handle)[0]


def font(size: int, bold: bool = False) -> QFont:
    """`size` is in the painter's units: pixels on screen, points on a page."""
    made = QFont(family())
    made.setPixelSize(size)
    made.setBold(bold)
    made.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    made.setFeature(QFont.Tag("liga"), 0)  # a search of the PDF would miss "fi" drawn as one glyph
    return made


@lru_cache(maxsize=50_000)
def ems(text: str, bold: bool = False) -> float:
    """The width of a text at size 1."""
    if text.isascii() and text.isdigit():
        return len(text) * DIGIT_WIDTH
    return QFontMetricsF(font(_MEASURING_SIZE, bold)).horizontalAdvance(text) / _MEASURING_SIZE


def one_line(text: str) -> str:
    """The text without line breaks, and without the control characters that would spoil an SVG."""
    return " ".join(_CONTROL.sub(" ", text).split())


def elided(text: str, room: float, bold: bool = False) -> str:
    """The text on one line, cut short with an ellipsis if it is wider than `room` ems."""
    text = one_line(text)
    if ems(text, bold) <= room + 1e-6:
        return text
    text = text[: max(int(room * 5), 0)]
    while text and ems(text + "…", bold) > room:
        text = text[: -1 - len(text) // 20].rstrip()
    return text and text + "…"
