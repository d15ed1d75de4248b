"""The menu bar and the toolbar."""

from collections.abc import Iterable
from gettext import gettext as _

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu, QMenuBar, QSizePolicy, QToolBar, QToolButton

from seatdesk.ui.commands import Commands
from seatdesk.ui.mode import Mode


def fill(holder: QMenu | QToolBar, entries: Iterable[QAction | None]) -> None:
    for entry in entries:
        if entry:
            holder.addAction(entry)
        else:
            holder.addSeparator()


def fill_menu_bar(bar: QMenuBar, commands: Commands, switches: list[QAction], mode: Mode | None) -> None:
    """Only the active mode's actions are in the menus, so only their shortcuts work."""
    for old in bar.findChildren(QMenu, options=Qt.FindChildOption.FindDirectChildrenOnly):
        if old.menuAction() in bar.actions():
            old.clear()
            old.deleteLater()
    bar.clear()
    file = bar.addMenu(_("&File"))
    fill(file, [commands.new, commands.new_event, commands.open])
    recent = file.addMenu(_("Open a recent pro&ject"))
    recent.aboutToShow.connect(lambda: commands.fill_recent(recent))
    fill(file.addMenu(_("Open a sa&mple")), commands.samples)
    fill(file, [None, commands.save, commands.save_as, commands.restore, None])
    fill(file, [commands.import_venue, commands.import_bookings, None])
    fill(file, [commands.export_pdf, commands.export_other, commands.preview, commands.print, None, commands.quit])
    if mode:
        fill(bar.addMenu(_("&Edit")), [commands.undo, commands.redo, None, *mode.edit_menu])
        fill(bar.addMenu(mode.title), mode.menu)
    view = bar.addMenu(_("&View"))
    if mode:
        fill(view, [*switches, None, *commands.zoom, None])
        fill(view.addMenu(_("&Units")), commands.units.values())
    fill(view.addMenu(_("&Theme")), commands.themes.values())
    fill(bar.addMenu(_("&Help")), [commands.help, commands.about])


class MainToolBar(QToolBar):
    """The modes, the common commands, the active mode's tools, and at the far end the ways out to paper."""

    def __init__(self, commands: Commands, switches: list[QAction]) -> None:
        super().__init__(_("Toolbar"))
        self.setObjectName("toolbar")
        self.setMovable(False)
        self.setIconSize(QSize(20, 20))
        self.toggleViewAction().setVisible(False)
        for switch in switches:
            self._add_button(switch, Qt.ToolButtonStyle.ToolButtonTextOnly, "mode")
        fill(self, [None, commands.open, commands.save, None, commands.undo, commands.redo, None])
        self._tools = QToolBar()
        self._tools.setIconSize(self.iconSize())
        self._tools.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
        self.addWidget(self._tools)
        for command in (commands.print, commands.export_pdf):
            self._add_button(command, Qt.ToolButtonStyle.ToolButtonTextBesideIcon)

    def show_tools(self, mode: Mode) -> None:
        self._tools.clear()
        fill(self._tools, mode.toolbar)

    def _add_button(self, command: QAction, style: Qt.ToolButtonStyle, look: str = "") -> None:
        button = QToolButton()
        button.setDefaultAction(command)
        button.setToolButtonStyle(style)
        button.setProperty("look", look)
        self.addWidget(button)
