"""The light and dark looks."""

from collections.abc import Iterator
from contextlib import contextmanager
from importlib import resources
from pathlib import Path
from string import Template
from typing import cast

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QApplication, QWidget

from seatdesk.chart.fonts import family
from seatdesk.chart.palette import DARK, LIGHT, Palette
from seatdesk.ui.widgets.icons import set_icon_colour

_ColourRole = QPalette.ColorRole
_COLOURS = {  # light, dark
    (_ColourRole.Window, _ColourRole.AlternateBase): ("#f3f5f7", "#232830"),
    (_ColourRole.Base, _ColourRole.ToolTipBase): ("#ffffff", "#171b21"),
    (_ColourRole.Button, _ColourRole.Light): ("#fbfcfd", "#323944"),
    (_ColourRole.WindowText, _ColourRole.Text, _ColourRole.ButtonText, _ColourRole.ToolTipText): ("#1f2933", "#e6eaef"),
    (_ColourRole.PlaceholderText,): ("#66707d", "#9aa5b1"),
    (_ColourRole.Mid, _ColourRole.Midlight, _ColourRole.Dark): ("#cfd6de", "#434c59"),
    (_ColourRole.Highlight, _ColourRole.Accent): ("#2563eb", "#2f6be0"),
    (_ColourRole.Link,): ("#1d4ed8", "#8ab8ff"),
    (_ColourRole.HighlightedText,): ("#ffffff", "#ffffff"),
}
_STYLE = """
QPushButton[primary="true"] { background: palette(highlight); color: palette(highlighted-text); font-weight: bold;
    border: 2px solid palette(highlight); border-radius: 5px; padding: 6px 16px; }
QPushButton[primary="true"]:hover, QPushButton[primary="true"]:focus { border-color: palette(text); }
QPushButton[primary="true"]:disabled { background: palette(mid); border-color: palette(mid);
    color: palette(placeholder-text); }
QToolButton[look="card"] { background: palette(base); border: 1px solid palette(mid); border-radius: 8px;
    padding-top: 16px; font-weight: bold; }
QToolButton[look="card"]:hover, QToolButton[look="card"]:focus { border: 2px solid palette(highlight); }
QToolButton[look="tile"] { background: palette(base); border: 1px solid palette(mid); border-radius: 5px;
    padding: 2px 0; }
QToolButton[look="tile"]:hover, QToolButton[look="tile"]:focus { border-color: palette(text); }
QToolButton[look="tile"]:checked { border: 2px solid palette(highlight); padding: 1px 0; }
QPushButton[look="link"] { border: 1px solid transparent; border-radius: 3px; padding: 3px 4px;
    color: palette(link); text-decoration: underline; }
QPushButton[look="link"]:hover, QPushButton[look="link"]:focus { border-color: palette(highlight); }
QToolButton[look="mode"] { border: 0; border-radius: 5px; padding: 6px 16px; font-weight: bold; }
QToolButton[look="mode"]:hover { background: palette(mid); }
QToolButton[look="mode"]:checked { background: palette(highlight); color: palette(highlighted-text); }
QFrame[look="remark"], QFrame[look="refusal"] { background: palette(window); border: 2px solid palette(highlight);
    border-radius: 6px; }
QFrame[look="refusal"] { border-color: $bad; }
QCheckBox::indicator, QAbstractItemView::indicator, QRadioButton::indicator { width: 12px; height: 12px;
    border: 1px solid palette(placeholder-text); border-radius: 2px; background: palette(base); }
QCheckBox::indicator:checked, QAbstractItemView::indicator:checked { image: url("$tick");
    background: palette(highlight); border-color: palette(highlight); }
QCheckBox::indicator:indeterminate { width: 6px; height: 6px; border: 4px solid palette(placeholder-text); }
QRadioButton::indicator { border-radius: 7px; }
QRadioButton::indicator:checked { width: 6px; height: 6px; border: 4px solid palette(highlight);
    background: palette(highlighted-text); }
QCheckBox::indicator:disabled { background: palette(mid); border-color: palette(mid); }
QTabBar::tab { padding: 5px 12px; border: 0; border-bottom: 3px solid transparent; color: palette(placeholder-text); }
QTabBar::tab:hover, QTabBar::tab:selected { color: palette(text); }
QTabBar::tab:selected { border-bottom-color: palette(highlight); }
QDialogButtonBox QPushButton[primary="true"] { padding: 2px 16px; min-width: 48px; }
QDialogButtonBox { dialogbuttonbox-buttons-have-icons: 0; }
QLabel[look="title"] { font-size: 24pt; font-weight: bold; }
QLabel[look="large"] { font-size: 15pt; }
QLineEdit[look="large"] { font-size: 13pt; padding: 4px; }
QLabel[look="banner"], QLabel[look="good banner"], QLabel[look="bad banner"] { font-size: 18pt; font-weight: bold;
    padding: 8px; border-radius: 6px; background: palette(mid); }
QLabel[look="good banner"] { background: $good; color: palette(base); }
QLabel[look="bad banner"] { background: $bad; color: palette(base); }
QLabel[look="caution"] { font-size: 12pt; font-weight: bold; padding: 6px; border-radius: 6px; background: #ffe9a8;
    color: #1f2933; }
QLabel[look="summary"] { font-size: 11pt; font-weight: bold; padding: 4px 8px; }
QLabel[look="warning"] { color: $bad; }
QLabel[look="heading"] { font-weight: bold; }
QLabel[look="hint"] { color: palette(placeholder-text); }
"""


def apply_theme(app: QApplication, name: str) -> None:
    """`name` is "light", "dark" or "system"."""
    dark = name == "dark" or (name == "system" and app.styleHints().colorScheme() is Qt.ColorScheme.Dark)
    set_icon_colour((DARK if dark else LIGHT).muted)
    app.setStyle("Fusion")
    _use_bundled_font(app)
    app.setPalette(widget_palette(dark))
    tick = Path(str(resources.files("seatdesk_resources") / "tick.svg")).as_posix()
    chart = DARK if dark else LIGHT
    app.setStyleSheet(Template(_STYLE).substitute(bad=chart.bad.name(), good=chart.good.name(), tick=tick))


def widget_palette(dark: bool) -> QPalette:
    palette = QPalette(QColor(_COLOURS[_ColourRole.Window, _ColourRole.AlternateBase][dark]))
    for roles, colours in _COLOURS.items():
        for role in roles:
            palette.setColor(role, QColor(colours[dark]))
    for role in (_ColourRole.WindowText, _ColourRole.Text, _ColourRole.ButtonText):
        palette.setColor(QPalette.ColorGroup.Disabled, role, (DARK if dark else LIGHT).faint)
    return palette


def _use_bundled_font(app: QApplication) -> None:
    """At the system's size. A system's own may be missing, or an alias that changes once the chart loads its font."""
    font = app.font()
    font.setFamilies([family()])
    app.setFont(font)


@contextmanager
def styled_afterwards() -> Iterator[None]:
    """For building many widgets: under a style sheet, Qt styles all that a widget holds whenever it gets a parent."""
    app = cast(QApplication, QApplication.instance())
    sheet = app.styleSheet()
    app.setStyleSheet("")
    try:
        yield
    finally:
        app.setStyleSheet(sheet)


def chart_palette(widget: QWidget) -> Palette:
    return DARK if widget.palette().color(_ColourRole.Window).lightness() < 128 else LIGHT
