import re
from pathlib import Path

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QVBoxLayout

import seatdesk
from seatdesk.model import Project
from seatdesk.ui.widgets import inputs
from seatdesk.ui.widgets.boxes import DecimalBox, LengthBox, count_box
from seatdesk.ui.widgets.prompts import Buttons
from seatdesk.ui.widgets.refusal import RefusalNote
from tests.ui.driving import LEFT, type_into


def with_suffix(box, suffix):
    box.setSuffix(suffix)
    return box


def tracking():
    box = count_box(1, 500)
    box.setKeyboardTracking(True)
    return box


BOXES = {
    "count": lambda: count_box(1, 500),
    "tracking": tracking,
    "percent": lambda: with_suffix(count_box(0, 100, "No limit"), "%"),
    "seconds": lambda: with_suffix(count_box(1, 600), " s"),
    "angle": lambda: with_suffix(DecimalBox(-180, 180, 1), "°"),
    "price": lambda: DecimalBox(0, 10_000, 2),
    "length": lambda: LengthBox(0.3, 10),
}


@pytest.fixture
def shown(qtbot):
    def show(box):
        dialog = QDialog()
        qtbot.addWidget(dialog)
        layout, dialog.buttons = QVBoxLayout(dialog), Buttons(dialog, "OK")
        layout.addWidget(box)
        layout.addWidget(dialog.buttons)
        box.setValue(7)
        with qtbot.waitActive(dialog):
            dialog.show()
            dialog.activateWindow()
        return dialog

    return show


@pytest.mark.parametrize(
    ("kind", "text", "value"),
    [
        ("count", " 36 ", 36),
        ("percent", "50 %", 50),
        ("percent", "no limit", 0),
        ("seconds", "2 min", 120),
        ("angle", "-45,5 deg", -45.5),
        ("price", "12,50", 12.5),
        ("length", "3.6m", 3.6),
        ("length", "3,6", 3.6),
        ("length", "360 cm", 3.6),
        ("length", "12 ft", 3.6576),
        ("length", "5' 6\"", 1.6764),
    ],
)
def test_what_makes_sense_is_understood(shown, kind, text, value):
    dialog = shown(box := BOXES[kind]())
    type_into(box, text)
    assert box.value() == pytest.approx(value)
    assert dialog.result() == QDialog.DialogCode.Accepted


@pytest.mark.parametrize(
    ("kind", "text", "reason"),
    [
        ("count", "3.6m", '"3.6m" is not a whole number'),
        ("tracking", "3.6", '"3.6" is not a whole number'),
        ("count", "1.000", "two things"),
        ("count", "9" * 400, "1 to 500"),
        ("percent", "150", "0% to 100%"),
        ("angle", "360", "-180° to 180°"),
        ("price", "1,200", "two things"),
        ("angle", "1.25", "more than 1 decimal"),
        ("length", "<b>wide", '"<b>wide" is not a length'),
        ("length", "55", "0.3 m to 10 m"),
    ],
    ids=lambda value: value[:12],
)
def test_anything_else_is_refused_with_the_reason_and_enter_stops_there(shown, kind, text, reason):
    dialog = shown(box := BOXES[kind]())
    type_into(box, text)
    note = box.findChild(RefusalNote)
    assert note.isVisible() and reason in note.text()
    assert box.value() == 7 and box.text().startswith("7") and dialog.isVisible()
    QTest.keyClicks(box, "8")
    assert not note.isVisible()


@pytest.mark.parametrize("focus", [Qt.FocusPolicy.StrongFocus, Qt.FocusPolicy.NoFocus])
def test_a_click_on_ok_does_not_pass_over_refused_text_but_cancel_does(shown, focus):
    dialog = shown(box := count_box(1, 500))
    dialog.buttons.go.setFocusPolicy(focus)
    for button in (dialog.buttons.go, dialog.buttons.button(QDialogButtonBox.StandardButton.Cancel)):
        assert dialog.isVisible()
        box.setFocus()
        QTest.keyClicks(box, "x")
        QTest.mouseClick(button, LEFT)
    assert not dialog.isVisible() and dialog.result() == QDialog.DialogCode.Rejected


def test_refused_text_leaves_mixed_values_alone(shown):
    angle, entered = inputs.degrees(180), []
    dialog = shown(angle.widget)
    angle.show({10, 20}, Project())
    angle.entered.connect(entered.append)
    type_into(angle.widget, "360")
    dialog.buttons.go.setFocus()
    assert entered == []
    angle.widget.findChild(inputs.QLineEdit).insert("45°")
    QTest.keyClick(angle.widget, Qt.Key.Key_Return)
    assert entered == [45]


def test_no_other_box_can_swallow_keys():
    raw = re.compile(r"Q(Double)?SpinBox\(|class .*Q(Double)?SpinBox|setValidator|setInputMask|QInputDialog")
    found = [path.name for path in Path(seatdesk.__file__).parent.rglob("*.py") if raw.search(path.read_text("utf-8"))]
    assert found == ["number_boxes.py"]


def test_typing_after_a_click_replaces_a_word_that_stands_for_no_number(qtbot):
    box = count_box(0, 100, "No limit")
    qtbot.addWidget(box)
    box.show()
    QTest.mouseClick(box.lineEdit(), LEFT)
    QTest.keyClicks(box, "24")
    QTest.keyClick(box, Qt.Key.Key_Return)
    assert box.value() == 24
