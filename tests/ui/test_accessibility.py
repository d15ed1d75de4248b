import pytest
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QApplication, QLineEdit, QMenu

from seatdesk.chart.fonts import family
from seatdesk.chart.palette import DARK, LIGHT
from seatdesk.ui.widgets.icons import icon
from seatdesk.ui.widgets.theme import widget_palette
from tests.halls import project_of, rows_of
from tests.ui.driving import MODES, ROOM, choose, nameless, press


def test_every_control_has_a_name_for_screen_readers(window):
    """Dialogs are checked wherever a test answers one."""
    window.document.open(project_of(rows_of(6), [2]))
    for mode in MODES:
        press(window, mode)
    choose(window, "Help with this")
    assert nameless(window) == []
    QLineEdit(window)
    assert nameless(window) == ["QLineEdit in Window"]


def test_the_window_has_the_bundled_font_whatever_the_system_has(window):
    assert QApplication.font().families() == window.menuBar().font().families() == [family()]


@pytest.mark.parametrize("mode", MODES)
def test_no_two_commands_share_a_shortcut_and_the_window_fits_a_small_screen(window, mode):
    def entries(actions):
        for action in filter(lambda each: each.isVisible(), actions):
            yield from entries(action.menu().actions()) if action.menu() else [action]

    window.document.open(project_of(rows_of(6), [2]))
    press(window, mode)
    keys = [key.toString() for action in set(entries(window.menuBar().actions())) for key in action.shortcuts()]
    assert sorted(keys) == sorted(set(keys))
    assert window.minimumSizeHint().width() <= 1200
    assert window.minimumSizeHint().height() <= ROOM.height()


def test_no_menu_underlines_a_letter_twice(window):
    def letters(menu):
        texts = (each.text().lower() for each in menu.actions() if each.isVisible())
        return sorted(text.partition("&")[2][0] for text in texts if "&" in text)

    for menu in (window.menuBar(), *window.findChildren(QMenu)):
        assert letters(menu) == sorted(set(letters(menu)))


@pytest.mark.parametrize("theme", ["dark", "light"])
def test_text_stands_out_from_its_ground_in_both_themes(theme):
    """By 4.5 to 1, as WCAG asks."""

    def luminance(colour):
        linear = (each / 12.92 if each <= 0.04045 else ((each + 0.055) / 1.055) ** 2.4 for each in colour.getRgbF()[:3])
        return sum(weight * each for weight, each in zip((0.2126, 0.7152, 0.0722), linear, strict=True)) + 0.05

    palette, chart = widget_palette(theme == "dark"), DARK if theme == "dark" else LIGHT
    inks = (palette.text().color(), palette.placeholderText().color(), palette.link().color(), chart.bad, chart.good)
    pairs = [(ink, ground.color()) for ink in inks for ground in (palette.window(), palette.base())]
    pairs += [(palette.highlightedText().color(), palette.highlight().color()), (chart.background, chart.booked_edge)]
    for pair in pairs:
        darker, lighter = sorted(map(luminance, pair))
        assert lighter / darker >= 4.5, [each.name() for each in pair]


def test_an_icon_on_a_selected_line_is_white(qapp):
    image = icon("square").pixmap(16, 16, QIcon.Mode.Selected).toImage()
    assert image.pixelColor(8, 8).name() == "#ffffff"
