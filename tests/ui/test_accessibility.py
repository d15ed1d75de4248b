import pytest
from PySide6.QtGui import QAccessible
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractItemView,
    QAbstractSpinBox,
    QComboBox,
    QHeaderView,
    QLineEdit,
    QMenu,
    QWidget,
)

from tests.halls import project_of, rows_of
from tests.ui.driving import MODES, press

CONTROLS = (QAbstractButton, QAbstractItemView, QAbstractSpinBox, QComboBox, QLineEdit)


@pytest.mark.parametrize("mode", MODES)
def test_every_control_has_a_name_for_screen_readers(window, mode):
    def name(widget):
        return widget.accessibleName() or QAccessible.queryAccessibleInterface(widget).text(QAccessible.Text.Name)

    window.document.open(project_of(rows_of(6), [2]))
    press(window, mode)
    controls = [each for each in window.findChildren(QWidget) if isinstance(each, CONTROLS) and each.isVisible()]
    own = [each for each in controls if not isinstance(each.parent(), CONTROLS) and not isinstance(each, QHeaderView)]
    assert len(own) > 10
    assert [each for each in own if not name(each)] == []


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
    assert window.minimumSizeHint().height() <= 680


def test_no_menu_underlines_a_letter_twice(window):
    def letters(menu):
        texts = (each.text().lower() for each in menu.actions() if each.isVisible())
        return sorted(text.partition("&")[2][0] for text in texts if "&" in text)

    for menu in (window.menuBar(), *window.findChildren(QMenu)):
        assert letters(menu) == sorted(set(letters(menu)))
