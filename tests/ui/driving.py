"""Driving the window as a user would: by mouse, keyboard and what the buttons say."""

from contextlib import contextmanager

from PySide6.QtCore import QPoint, QSize, Qt, QTimer
from PySide6.QtGui import QAccessible
from PySide6.QtPrintSupport import QPrintDialog, QPrintPreviewDialog
from PySide6.QtTest import QTest
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractItemView,
    QAbstractSpinBox,
    QApplication,
    QCalendarWidget,
    QComboBox,
    QFileDialog,
    QLabel,
    QLineEdit,
    QMenu,
    QMenuBar,
    QPlainTextEdit,
    QSlider,
    QTabBar,
    QTextEdit,
    QWidget,
)

LEFT = Qt.MouseButton.LeftButton
NO_KEYS = Qt.KeyboardModifier.NoModifier
MODES = ["Venue", "Seating", "Sell", "Planner", "Door"]
CONTROLS = (
    QAbstractButton,
    QAbstractItemView,
    QAbstractSpinBox,
    QComboBox,
    QLineEdit,
    QPlainTextEdit,
    QSlider,
    QTextEdit,
)
ROOM = QSize(1366, 690)
"""What a screen of 1366x768 leaves a window, between a title bar and a task bar."""


def pixel(canvas, point):
    return canvas.to_pixel(complex(point)).toPoint()


@contextmanager
def dragging(source, start: QPoint, target, end: QPoint, keys=NO_KEYS):
    """Hold a drag over its end for the length of the block, then drop."""
    end = source.mapFromGlobal(target.mapToGlobal(end))
    QTest.mousePress(source, LEFT, keys, start)
    for share in (0.3, 0.6, 1.0):
        QTest.mouseMove(source, start + (end - start) * share)
    yield
    QTest.mouseRelease(source, LEFT, keys, end)


def drag(source, start, target, end, keys=NO_KEYS):
    with dragging(source, start, target, end, keys):
        pass


def press(parent, text):
    """Click the one visible button that says this."""
    QApplication.processEvents()
    buttons = parent.findChildren(QAbstractButton)
    (found,) = (each for each in buttons if each.text().replace("&", "") == text and each.isVisible())
    assert found.isEnabled()
    QTest.mouseClick(found, LEFT, pos=QPoint(10, found.height() // 2))


def show_tab(parent, text):
    """Click the one visible tab that says this."""
    QApplication.processEvents()
    bars = (bar for bar in parent.findChildren(QTabBar) if bar.isVisible())
    ((bar, at),) = ((bar, at) for bar in bars for at in range(bar.count()) if bar.tabText(at) == text)
    QTest.mouseClick(bar, LEFT, pos=bar.tabRect(at).center())


def field(parent, name):
    """The one visible widget with this accessible name."""
    QApplication.processEvents()
    (found,) = (each for each in parent.findChildren(QWidget) if each.accessibleName() == name and each.isVisible())
    return found


def open_tab(parent, text):
    """Click the one visible tab that begins with this."""
    QApplication.processEvents()
    bars = [bar for bar in parent.findChildren(QTabBar) if bar.isVisible()]
    tabs = ((bar, at) for bar in bars for at in range(bar.count()) if bar.isTabVisible(at))
    ((bar, at),) = ((bar, at) for bar, at in tabs if bar.tabText(at).startswith(text))
    QTest.mouseClick(bar, LEFT, pos=bar.tabRect(at).center())


def type_into(widget, text):
    widget.setFocus()
    QTest.keyClick(widget, Qt.Key.Key_A, Qt.KeyboardModifier.ControlModifier)
    QTest.keyClicks(widget, str(text))
    QTest.keyClick(widget, Qt.Key.Key_Return)


def keys(*strokes):
    """To whatever has the focus."""
    for stroke in strokes:
        (QTest.keyClicks if isinstance(stroke, str) else QTest.keyClick)(QApplication.focusWidget(), stroke)


def pick(box, text):
    """Choose from a drop-down list."""
    assert box.findText(text) >= 0
    box.showPopup()
    box.view().setCurrentIndex(box.model().index(box.findText(text), 0))
    QTest.keyClick(box.view(), Qt.Key.Key_Return)


def choose(window, text):
    """Trigger the one enabled entry of the menus that says this."""

    def entries(actions):
        for action in actions:
            if action.isVisible() and action.isEnabled():
                yield from entries(action.menu().actions()) if action.menu() else [action]

    (found,) = (each for each in entries(window.menuBar().actions()) if each.text().replace("&", "") == text)
    found.trigger()


def nameless(parent):
    """The controls for which a screen reader would have no name, hidden ones included."""

    def is_own(widget):
        """Not a part of another control, such as a spin box's line or a list's header."""
        while (widget := widget.parentWidget()) and widget is not parent:
            if isinstance(widget, (*CONTROLS, QCalendarWidget, QMenuBar)):
                return False
        return True

    def is_spare(widget):
        """A button that gets its words when it is shown."""
        return isinstance(widget, QAbstractButton) and not widget.isVisibleTo(parent) and widget.icon().isNull()

    def name(widget):
        if isinstance(widget, QComboBox):  # Qt's fallback is the text chosen
            return widget.accessibleName() or any(each.buddy() is widget for each in parent.findChildren(QLabel))
        return widget.accessibleName() or QAccessible.queryAccessibleInterface(widget).text(QAccessible.Text.Name)

    controls = (each for each in parent.findChildren(QWidget) if isinstance(each, CONTROLS) and is_own(each))
    return [
        f"{type(each).__name__} in {type(each.parent()).__name__}"
        for each in controls
        if not each.objectName().startswith("qt_") and not name(each) and not is_spare(each)
    ]


def check_dialog(dialog):
    """Every dialog of ours that a test meets must suit a screen reader and a small screen."""
    if not isinstance(dialog, (QFileDialog, QPrintDialog, QPrintPreviewDialog)):
        assert nameless(dialog) == [], dialog.windowTitle()
        assert dialog.minimumSizeHint().boundedTo(ROOM) == dialog.minimumSizeHint(), dialog.windowTitle()


def from_menu(dialog, text):
    (found,) = (each for menu in dialog.findChildren(QMenu) for each in menu.actions() if each.text() == text)
    found.trigger()


@contextmanager
def answering(*answers):
    """Answer the dialogs that open in the block, in order.

    An answer is a button's text, a path for a file dialog, or a function given the dialog.
    Yields the texts of the message boxes met.
    """
    waiting, seen, errors, busy = list(answers), [], [], []

    def answer():
        dialog = QApplication.activeModalWidget()
        if dialog is None or not timer.isActive() or dialog.objectName() == "progress" or dialog in busy:
            return
        busy.append(dialog)
        try:
            reply = waiting.pop(0)
            check_dialog(dialog)
            if hasattr(dialog, "informativeText"):
                seen.append(dialog.text())
            if isinstance(dialog, QFileDialog):
                dialog.findChild(QLineEdit, "fileNameEdit").setText(str(reply))
                dialog.accept()
            elif callable(reply):
                reply(dialog)
            else:
                press(dialog, reply)
        except Exception as error:
            errors.append(error)
            dialog.reject()
        finally:
            busy.remove(dialog)

    timer = QTimer(interval=10)
    timer.timeout.connect(lambda: QTimer.singleShot(0, answer))  # so that an answer may open another dialog
    timer.start()
    try:
        yield seen
    finally:
        timer.stop()
    if errors:
        raise errors[0]
    assert not waiting
