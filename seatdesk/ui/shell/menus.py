"""The menu bar and the toolbar."""

from collections.abc import Iterable

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenuBar, QSizePolicy, QToolBar, QToolButton

from seatdesk.language import _
from seatdesk.ui.mode import Mode
from seatdesk.ui.shell.commands import Commands
from seatdesk.ui.shell.help.topics import HelpOpener
from seatdesk.ui.widgets import keys
from seatdesk.ui.widgets.parts import fill, with_keys


class MenuBar(QMenuBar):
    """Only the active mode's menus are shown, so only their shortcuts work."""

    def __init__(
        self, commands: Commands, switches: dict[Mode, QAction], performances: list[QAction | None], manual: HelpOpener
    ) -> None:
        super().__init__()
        file = self.addMenu(_("&File"))
        file.addAction(commands.new)
        fill(file.addMenu(_("New &from")), commands.templates)
        file.addAction(commands.open)
        self.recent = file.addMenu(_("Open a recent pro&ject"))
        self.recent.aboutToShow.connect(lambda: commands.fill_recent(self.recent))
        fill(file.addMenu(_("Open a sa&mple")), commands.samples)
        fill(file, [None, commands.save, commands.save_as, commands.restore, commands.forget])
        fill(file, [None, commands.import_venue, commands.import_bookings])
        fill(file, [None, commands.export_pdf, commands.export_other, commands.preview, commands.print, commands.tell])
        fill(file, [commands.slip_printer, None, commands.quit])
        self._of_mode = {mode: (self.addMenu(_("&Edit")), self.addMenu(mode.title)) for mode in switches}
        for mode, (edit, own) in self._of_mode.items():
            fill(edit, [commands.undo, commands.redo, None, *mode.edit_menu])
            fill(own, mode.menu)
        self._performances = self.addMenu(_("Pe&rformances"))
        fill(self._performances, performances)
        view = self.addMenu(_("&View"))
        fill(view, [*switches.values(), None, *commands.zoom, None])
        fill(view.addMenu(_("&Units")), commands.units.values())
        fill(view.addMenu(_("&Theme")), commands.themes.values())
        if keys.ON_A_MAC:
            fill(self.addMenu(_("Window")), [commands.minimise])
        fill(self.addMenu(_("&Help")), [manual.here, manual.first_job, None, commands.about])

    def show_mode(self, active: Mode | None) -> None:
        self._performances.menuAction().setVisible(active is not None)
        for mode, menus in self._of_mode.items():
            for menu in menus:
                menu.menuAction().setVisible(mode is active)


class MainToolBar(QToolBar):
    """The modes, the common commands, the active mode's tools, and at the far end the ways out to paper."""

    def __init__(self, commands: Commands, switches: dict[Mode, QAction]) -> None:
        super().__init__(_("Toolbar"))
        self.setObjectName("toolbar")
        self.setMovable(False)
        self.setIconSize(QSize(20, 20))
        self.toggleViewAction().setVisible(False)
        for switch in switches.values():
            self._add_button(switch, Qt.ToolButtonStyle.ToolButtonTextOnly, "mode")
        fill(self, [None, commands.open, commands.save, None, commands.undo, commands.redo, None])
        _name_keys([commands.open, commands.save])
        self._of_mode: dict[Mode, QAction] = {}
        for mode in switches:
            tools = QToolBar()
            tools.setIconSize(self.iconSize())
            tools.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
            fill(tools, mode.toolbar)
            _name_keys(mode.toolbar)
            self._of_mode[mode] = self.addWidget(tools)
        for command in (commands.print, commands.export_pdf):
            self._add_button(command, Qt.ToolButtonStyle.ToolButtonTextBesideIcon)

    def show_mode(self, active: Mode | None) -> None:
        self.setVisible(active is not None)
        for mode, tools in self._of_mode.items():
            tools.setVisible(mode is active)

    def _add_button(self, command: QAction, style: Qt.ToolButtonStyle, look: str = "") -> None:
        button = QToolButton()
        _name_keys([command])
        button.setDefaultAction(command)
        button.setToolButtonStyle(style)
        button.setProperty("look", look)
        self.addWidget(button)


def _name_keys(entries: Iterable[QAction | None]) -> None:
    for entry in filter(None, entries):
        entry.setToolTip(with_keys(entry.toolTip(), entry))
