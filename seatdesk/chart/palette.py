"""The chart's colours."""

from dataclasses import dataclass

from PySide6.QtGui import QColor


@dataclass(frozen=True)
class Palette:
    background: QColor
    ink: QColor
    faint: QColor
    accent: QColor
    good: QColor
    bad: QColor


LIGHT = Palette(*map(QColor, ("#ffffff", "#1f2933", "#9aa5b1", "#2563eb", "#15803d", "#d1242f")))
DARK = Palette(*map(QColor, ("#171b21", "#e6eaef", "#66707d", "#6ea8fe", "#4ade80", "#ff6b6b")))
