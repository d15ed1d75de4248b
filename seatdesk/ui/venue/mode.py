"""Venue mode, put together from its parts."""

from PySide6.QtCore import QObject, QSize, Qt, QTimer, Signal
from PySide6.QtGui import QAction, QKeyEvent
from PySide6.QtWidgets import (
    QHBoxLayout,
    QMenu,
    QSizePolicy,
    QToolBar,
    QToolButton,
    QVBoxLayout,
    QWidget,
    QWidgetAction,
)

from seatdesk.language import _
from seatdesk.ui.canvas.view import Canvas
from seatdesk.ui.document import Document
from seatdesk.ui.mode import Mode
from seatdesk.ui.venue.actions import VenueActions
from seatdesk.ui.venue.editor import VenueEditor
from seatdesk.ui.venue.inspector import Inspector
from seatdesk.ui.venue.palette import ShapePalette
from seatdesk.ui.venue.problem_list import ProblemList
from seatdesk.ui.venue.venue_panel import VenuePanel
from seatdesk.ui.venue.venue_tool import VenueTool
from seatdesk.ui.widgets.parts import VerticalStack, action, action_button, button, fill, scrolling, with_keys
from seatdesk.ui.widgets.project_panel import ProjectPanel

_LARGE_SELECTION = 3_000
_PAUSE_MILLISECONDS = 200


class VenueMode(Mode):
    finished = Signal()
    save_wanted = Signal()
    title = _("Ve&nue")
    show_plan = False
    tool: VenueTool

    def __init__(self, document: Document, canvas: Canvas) -> None:
        super().__init__(document)
        self.editor = VenueEditor(canvas)
        self.tool = VenueTool(self.editor)
        actions = VenueActions(self.editor, self.tool)
        venue = VenuePanel(self.editor, actions.point_with)
        self.trace = venue.floor_plan.trace
        self.problems = ProblemList(self.editor)
        palette = scrolling(ShapePalette(self.editor, actions))
        self.left = VerticalStack(palette, _under_palette(actions.many_tables), grows=palette)
        self.right = VerticalStack(_Properties(self.editor, venue), self._footer())
        clipboard: list[QAction | None] = [actions.cut, actions.copy, actions.paste, actions.duplicate, actions.delete]
        lining_up = QMenu(_("Align and distribut&e"), canvas)
        lining_up.addActions(actions.lining_up)
        aisles = [actions.aisle_after, actions.split]
        arranging = [actions.mirrored_copy, *actions.turns, lining_up.menuAction(), None, *aisles]
        tables = [actions.many_tables, actions.renumber_tables]
        whole = [
            action(self, _("Add a le&vel…"), venue.levels.add),
            action(self, _("&Trace over a floor plan…"), venue.floor_plan.choose),
            actions.scale,
        ]
        self.edit_menu = [*clipboard, None, *actions.selecting]
        self.menu = [*actions.grains.values(), *actions.tools.values(), None, *arranging]
        self.menu += [None, *tables, None, *whole, None, actions.grid, actions.snap]
        on_selection = [actions.delete, actions.duplicate, actions.mirrored_copy, None, *actions.turns]
        self._selection_tools = _tool_group(self, on_selection, lining_up)
        self.toolbar = [actions.grid, actions.snap, self._selection_tools]
        self.editor.changed.connect(self._refresh)
        document.saved.connect(self._refresh)
        document.replaced.connect(self._refresh)
        self._refresh()
        fill(self.tool.menu, [*clipboard, None, *arranging, None, *tables])

    def _refresh(self) -> None:
        self._selection_tools.setVisible(bool(self.editor.selection))
        self._save.setVisible(self.editor.document.path is None and bool(self.editor.project.venue.sections))

    def _footer(self) -> QWidget:
        footer = QWidget()
        footer.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Maximum)
        layout = QVBoxLayout(footer)
        layout.addWidget(self.problems)
        self._save, ways_on = button(_("Save…"), self.save_wanted.emit, "content-save-outline"), QHBoxLayout()
        self._save.setToolTip(_("The project has not been saved yet."))
        ways_on.addWidget(self._save)
        ways_on.addWidget(button(_("Go to seating"), self.finished.emit, primary=True), 1)
        layout.addLayout(ways_on)
        return footer


def _tool_group(parent: QObject, commands: list[QAction | None], menu: QMenu) -> QAction:
    """For the toolbar. Hiding it leaves the commands in their menus."""
    tools, group, opener = QToolBar(), QWidgetAction(parent), QToolButton()
    tools.setIconSize(QSize(20, 20))
    tools.setStyleSheet("QToolBar { padding: 0; margin: 0; border: 0 }")  # or the chart would jump as it appears
    for command in filter(None, commands):
        command.setToolTip(with_keys(command.toolTip(), command))
    fill(tools, [None, *commands, None])
    opener.setText(_("Align") + "  ")  # room for the arrow
    opener.setMenu(menu)
    opener.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
    tools.addWidget(opener)
    group.setDefaultWidget(tools)
    return group


def _under_palette(command: QAction) -> QWidget:
    holder, pushed = QWidget(), action_button(command)
    pushed.setIcon(command.icon())
    layout = QVBoxLayout(holder)
    layout.setContentsMargins(-1, 0, -1, -1)
    layout.addWidget(pushed)
    return holder


class _Properties(ProjectPanel):
    """The inspector while something is selected, and otherwise the venue's own panel."""

    def __init__(self, editor: VenueEditor, venue: VenuePanel) -> None:
        super().__init__(editor.document)
        self._editor, self._venue, self._inspector = editor, venue, Inspector(editor)
        self._areas = scrolling(venue), scrolling(self._inspector)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        for area in self._areas:
            layout.addWidget(area)
        editor.document.changed.disconnect(self.refresh_if_visible)  # the editor passes it on, selection mended
        editor.changed.connect(self._follow)
        self._shown = editor.selection
        self._later = QTimer(self, singleShot=True, interval=_PAUSE_MILLISECONDS)
        self._later.timeout.connect(self.refresh_if_visible)

    def _follow(self) -> None:
        """Measuring a huge selection again after each nudge would slow the next, so that waits for a pause."""
        selection = self._editor.selection
        if selection is self._shown and len(selection.seats) > _LARGE_SELECTION:
            self._later.start()
        else:
            self.refresh_if_visible()

    def refresh(self) -> None:
        self._later.stop()
        self._shown = self._editor.selection
        selected = bool(self._editor.selection)
        (self._inspector if selected else self._venue).refresh()
        self._areas[not selected].hide()
        self._areas[selected].show()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.refresh()  # drops what was being typed
            self._editor.canvas.setFocus()
        else:
            super().keyPressEvent(event)
