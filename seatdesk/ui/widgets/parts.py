"""Small parts that panels share. Text given to them is never read as markup."""

from collections.abc import Callable, Iterable

from PySide6.QtCore import QAbstractItemModel, QItemSelection, QItemSelectionModel, QObject, QSize, Qt
from PySide6.QtGui import QAction, QKeyEvent, QKeySequence
from PySide6.QtWidgets import (
    QLabel,
    QListWidget,
    QMenu,
    QPushButton,
    QScrollArea,
    QTableView,
    QToolBar,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from seatdesk.ui.widgets.icons import icon
from seatdesk.ui.widgets.keys import ENTER, shortcuts_for

_StandardKey = QKeySequence.StandardKey
_EDITING_KEYS = (_StandardKey.Cut, _StandardKey.Copy, _StandardKey.Paste, _StandardKey.SelectAll)
"""These work in macOS's own dialogs only through menu entries whose role Qt has guessed."""


def label(text: str = "", look: str = "") -> QLabel:
    """A plain-text label that wraps. `look` is "", "heading", "hint", "warning" or another that the theme styles."""
    widget = QLabel(text)
    widget.setTextFormat(Qt.TextFormat.PlainText)
    widget.setWordWrap(True)
    widget.setMinimumWidth(1)  # or one long word would widen the panel
    widget.setProperty("look", look)
    return widget


def button(text: str, clicked: Callable[[], object], icon_name: str = "", *, primary: bool = False) -> QPushButton:
    widget = QPushButton(icon(icon_name), text) if icon_name else QPushButton(text)
    widget.setProperty("primary", primary)
    widget.setAutoDefault(True)  # Enter presses it while it has the focus
    widget.clicked.connect(lambda: clicked())
    return widget


def link_button(tip: str, clicked: Callable[[], object]) -> QPushButton:
    """Words about how things stand, which lead to where that is dealt with."""
    widget = button("", clicked)
    widget.setProperty("look", "link")
    widget.setToolTip(tip)
    widget.setCursor(Qt.CursorShape.PointingHandCursor)
    return widget


def action(
    parent: QObject,
    text: str,
    triggered: Callable[[], object],
    shortcut: QKeySequence.StandardKey | str = "",
    icon_name: str = "",
) -> QAction:
    made = QAction(icon(icon_name), text, parent) if icon_name else QAction(text, parent)
    made.setShortcuts(shortcuts_for(shortcut))
    if shortcut not in _EDITING_KEYS:
        made.setMenuRole(QAction.MenuRole.NoRole)  # or macOS takes any "Options…" or "Exit…" for the program's own
    made.triggered.connect(lambda: triggered())
    return made


def with_keys(text: str, command: QAction) -> str:
    keys = command.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
    return f"{text} ({keys})" if keys else text


class _TextFollower(QObject):
    """Gives a button its action's text, for as long as the button lives."""

    def __init__(self, command: QAction, widget: QPushButton) -> None:
        super().__init__(widget)
        self._command, self._widget = command, widget

    def follow(self) -> None:
        self._widget.setText(self._command.text().replace("&", ""))


def action_button(command: QAction, text: str = "", *, primary: bool = False) -> QPushButton:
    """A button that says what an action says, or a shorter `text`, and is enabled when it is."""
    widget = button(text or command.text().replace("&", ""), command.trigger, primary=primary)
    widget.setToolTip(with_keys(command.toolTip(), command))
    widget.setEnabled(command.isEnabled())
    command.enabledChanged.connect(widget.setEnabled)
    if not text:
        command.changed.connect(_TextFollower(command, widget).follow)
    return widget


def icon_button(name: str, clicked: Callable[[], object], icon_name: str = "") -> QToolButton:
    """A small button without words. Its name is its tooltip."""
    widget = QToolButton(autoRaise=True)
    if icon_name:
        widget.setIcon(icon(icon_name))
    widget.setIconSize(QSize(18, 18))
    widget.setAccessibleName(name)
    widget.setToolTip(name)
    widget.clicked.connect(lambda: clicked())
    return widget


def action_icon_button(command: QAction) -> QToolButton:
    """One with an action's icon, which is enabled when that is."""
    widget = icon_button(command.toolTip(), command.trigger)
    widget.setIcon(command.icon())
    widget.setToolTip(with_keys(command.toolTip(), command))
    widget.setEnabled(command.isEnabled())
    command.enabledChanged.connect(widget.setEnabled)
    return widget


class VerticalStack(QWidget):
    """The parts one above the other, with no margins. Spare height goes to `grows`."""

    def __init__(self, *parts: QWidget, grows: QWidget | None = None) -> None:
        super().__init__()
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        for part in parts:
            layout.addWidget(part, int(part is grows))


def scrolling(content: QWidget) -> QScrollArea:
    """A panel that scrolls up and down when the window is too low for it."""
    area = QScrollArea()
    area.setWidget(content)
    area.setWidgetResizable(True)
    area.setFrameShape(QScrollArea.Shape.NoFrame)
    area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    return area


def message_list(name: str, lines: int, chosen: Callable[[int], object]) -> QListWidget:
    """A short list of sentences that wrap. `chosen` gets the position of one that is clicked or entered."""
    made = QListWidget()
    made.setAccessibleName(name)
    made.setWordWrap(True)
    made.setSpacing(2)
    made.setTextElideMode(Qt.TextElideMode.ElideNone)
    made.setResizeMode(QListWidget.ResizeMode.Adjust)
    made.setVerticalScrollMode(QListWidget.ScrollMode.ScrollPerPixel)
    made.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    made.setFixedHeight(lines * made.fontMetrics().height())
    for signal in (made.clicked, made.activated):
        signal.connect(lambda index: chosen(index.row()))
    return made


class LineTable(QTableView):
    """A table that is read and selected a line at a time."""

    def __init__(self, name: str, lines: QAbstractItemModel) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self.setModel(lines)
        self.setAlternatingRowColors(True)
        self.setShowGrid(False)
        self.setWordWrap(False)
        self.setTabKeyNavigation(False)
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        header = self.horizontalHeader()
        header.setHighlightSections(False)
        header.setDefaultAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter)

    def selected_lines(self) -> set[int]:
        ranges = self.selectionModel().selection()
        return {line for at in range(ranges.count()) for line in range(ranges.at(at).top(), ranges.at(at).bottom() + 1)}

    def select_lines(self, lines: list[int], column: int = 0) -> None:
        """The lines are in order. The first one's cell in this column becomes current, and comes into view."""
        model, ranges, wanted, flags = self.model(), QItemSelection(), set(lines), QItemSelectionModel.SelectionFlag
        starts, ends = [at for at in lines if at - 1 not in wanted], [at for at in lines if at + 1 not in wanted]
        for start, end in zip(starts, ends, strict=True):
            ranges.select(model.index(start, 0), model.index(end, model.columnCount() - 1))
        if lines:
            self.selectionModel().setCurrentIndex(model.index(lines[0], column), flags.NoUpdate)
            self.scrollTo(self.currentIndex())
        self.selectionModel().select(ranges, flags.ClearAndSelect)


class Tile(QToolButton):
    """A picture over a few words. `look` is "card" or "tile"."""

    def __init__(self, look: str, icon_size: int) -> None:
        super().__init__()
        self.setProperty("look", look)
        self.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextUnderIcon)
        self.setIconSize(QSize(icon_size, icon_size))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in ENTER:
            self.click()
        else:
            super().keyPressEvent(event)


def fill(holder: QMenu | QToolBar, entries: Iterable[QAction | None]) -> None:
    """None stands for a separator."""
    for entry in entries:
        if entry:
            holder.addAction(entry)
        else:
            holder.addSeparator()
