"""The main window: one canvas, and the panels of the active mode around it."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import QByteArray, QObject, QSize, Qt
from PySide6.QtGui import QActionGroup, QCloseEvent, QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QMainWindow, QSplitter, QStackedWidget

from seatdesk.language import _
from seatdesk.model import Project
from seatdesk.ui.canvas.chart_pane import ChartPane
from seatdesk.ui.canvas.view import Canvas
from seatdesk.ui.document import Document
from seatdesk.ui.door.mode import DoorMode
from seatdesk.ui.mode import Mode
from seatdesk.ui.planning.mode import PlannerMode
from seatdesk.ui.safety.autosave import Autosave
from seatdesk.ui.safety.bookmark import BookmarkKeeper
from seatdesk.ui.safety.recovery import offer_recovery
from seatdesk.ui.seating.mode import SeatingMode
from seatdesk.ui.selling.mode import SellMode
from seatdesk.ui.settings import settings
from seatdesk.ui.shell.arrivals import Arrivals
from seatdesk.ui.shell.commands import Commands
from seatdesk.ui.shell.help.topics import HelpOpener
from seatdesk.ui.shell.lock_bar import LockBar
from seatdesk.ui.shell.menus import MainToolBar, MenuBar
from seatdesk.ui.shell.project_files import ProjectFiles
from seatdesk.ui.shell.start_page import StartPage
from seatdesk.ui.shell.summary_bar import SummaryBar
from seatdesk.ui.venue.mode import VenueMode
from seatdesk.ui.widgets.keys import MenusFirst
from seatdesk.ui.widgets.parts import VerticalStack, action
from seatdesk.ui.widgets.theme import styled_afterwards

_SIZE = QSize(1366, 768)
_ROOM_FOR_FRAME = 1.1


class Window(QMainWindow):
    @styled_afterwards()
    def __init__(self) -> None:
        super().__init__()
        self.document = Document(self)
        self.autosave = Autosave(self.document)
        self._bookmark = BookmarkKeeper(self.document)
        self.canvas = Canvas(self.document)
        self.files = ProjectFiles(self, self.document)
        self.arrivals = Arrivals(self, self.document, self.files)
        self.pane = ChartPane(self.canvas)
        self.commands = Commands(self, self.document, self.files, self.pane.zoom, self._other_plan)
        self.lock_bar = LockBar(self.document, self.files)
        self.summary = SummaryBar(self.document)
        self.venue_mode = VenueMode(self.document, self.canvas)
        self.seating_mode = SeatingMode(self.document, self.canvas, self.commands.tell)
        self.sell_mode = SellMode(self.document, self.canvas, self.seating_mode.standings)
        self.planner_mode = PlannerMode(self.document, self.canvas)
        self.door_mode = DoorMode(self.document, self.canvas, self.commands.forget)
        self.mode: Mode | None = None
        self._widths: dict[Mode, tuple[int, int]] = {
            self.venue_mode: (210, 310),
            self.seating_mode: (400, 300),
            self.sell_mode: (290, 290),
            self.planner_mode: (270, 440),
            self.door_mode: (380, 270),
        }
        group = QActionGroup(self)
        self._switches = {
            mode: action(group, mode.title.replace("&", ""), partial(self.show_mode, mode), f"Ctrl+{number}")
            for number, mode in enumerate(self._widths, 1)
        }
        for switch in self._switches.values():
            switch.setCheckable(True)
        self._toolbar = MainToolBar(self.commands, self._switches)
        self._help = HelpOpener(self, self._at_work)
        self.menus = MenuBar(self.commands, self._switches, self.seating_mode.performances.menu, self._help)
        self.setMenuBar(self.menus)
        self.addToolBar(self._toolbar)
        self._lay_out()
        self._connect()
        self.resize(_SIZE)
        self._restore_layout()
        self.setAcceptDrops(True)
        MenusFirst(self)
        self.show_start()

    def begin(self, path: Path | None) -> None:
        """Offer any work that a crash left behind; failing that, open the file that seatdesk was started with."""
        title = offer_recovery(self, self.document, self.autosave, path)
        if title is None and path:
            self.files.take(path)
        for mode, switch in self._switches.items():
            if switch.text() == title:
                self.show_mode(mode)

    def _restore_layout(self) -> None:
        if isinstance(geometry := settings().value("layout/window"), QByteArray):
            self.restoreGeometry(geometry)
        elif (room := self.screen().availableSize() / _ROOM_FOR_FRAME).boundedTo(_SIZE) != _SIZE:
            self.resize(room.boundedTo(_SIZE))
            self.setWindowState(Qt.WindowState.WindowMaximized)
        for mode, widths in self._widths.items():
            saved = str(settings().value(f"layout/{type(mode).__name__}", "")).split()
            if len(saved) == len(widths) and all(map(str.isdecimal, saved)):
                self._widths[mode] = int(saved[0]), int(saved[1])

    def _note_widths(self) -> None:
        if self.mode:
            left, _middle, right = self._splitter.sizes()
            self._widths[self.mode] = left, right
            settings().setValue(f"layout/{type(self.mode).__name__}", f"{left} {right}")

    def _lay_out(self) -> None:
        ways = {
            _("Draw a new venue"): self.commands.new,
            _("Open a project"): self.commands.open,
            _("Import a venue"): self.commands.import_venue,
        }
        self._splitter = QSplitter(childrenCollapsible=False)
        self._splitter.addWidget(VerticalStack(*(mode.left for mode in self._switches)))
        over_chart = self.seating_mode.switcher, self.seating_mode.offer
        self._splitter.addWidget(VerticalStack(*over_chart, self.pane, grows=self.pane))
        self.summary.add(self.seating_mode.telling)
        self._splitter.addWidget(VerticalStack(*(mode.right for mode in self._switches)))
        self._splitter.setStretchFactor(1, 1)
        self._pages = QStackedWidget()
        self._pages.addWidget(StartPage(ways, self.files, self._help.first_job))
        self._pages.addWidget(VerticalStack(self.lock_bar, self._splitter, self.summary, grows=self._splitter))
        self.setCentralWidget(self._pages)

    def _connect(self) -> None:
        self.document.replaced.connect(self._begin_work)
        self.document.changed.connect(self._project_changed)
        self.document.saved.connect(self._show_title)
        self.document.history.cleanChanged.connect(self._show_title)
        self._splitter.splitterMoved.connect(self._note_widths)
        self.venue_mode.finished.connect(lambda: self.show_mode(self.seating_mode))
        self.document.tracing_wanted.connect(self._trace)
        self.document.drawing_wanted.connect(lambda: self.show_mode(self.venue_mode))
        self.document.bookings_arrived.connect(self._show_bookings)
        self.venue_mode.save_wanted.connect(self.files.save)
        self.summary.refreshed.connect(self.seating_mode.refresh_notices)
        self.seating_mode.offer.taken.connect(self._reseat)
        self.sell_mode.save_wanted.connect(self.files.save)
        self.door_mode.desk.save_wanted.connect(self.files.save)
        for mode in self._switches:
            mode.headline.connect(self._show_headline)

    def _at_work(self) -> QObject | None:
        offer = self.seating_mode.offer
        return offer if self.mode is self.seating_mode and offer.isVisible() else self.mode

    def _other_plan(self) -> Project | None:
        return self.mode.other_plan() if self.mode else None

    def _reseat(self) -> None:
        self.show_mode(self.seating_mode)
        self.seating_mode.reseat.trigger()

    def _show_bookings(self) -> None:
        if self.mode is self.venue_mode and self.document.project.venue.sections:
            self.show_mode(self.seating_mode)

    def _trace(self, picture: Path) -> None:
        self.show_mode(self.venue_mode)
        self.venue_mode.trace(picture)

    def _show_headline(self, text: str) -> None:
        if self.sender() is self.mode:
            self.summary.show_instead(text)
            self.pane.legend.refresh_if_visible()

    def show_start(self) -> None:
        self._switch_to(None)

    def show_mode(self, mode: Mode) -> None:
        self.document.finish_typing()
        left, right = self._widths[mode]
        self.canvas.use(mode.tool, show_plan=mode.show_plan)
        self._switch_to(mode)
        self._splitter.setSizes([left, self.width() - left - right - 2 * self._splitter.handleWidth(), right])
        self._switches[mode].setChecked(True)
        self._bookmark.note_mode(self._switches[mode].text())
        self.pane.legend.refresh()
        self.pane.notice.hide()
        self.summary.refresh()
        mode.enter()
        self.canvas.setFocus()

    def _switch_to(self, mode: Mode | None) -> None:
        self.mode = mode
        for each in sorted(self._switches, key=lambda each: each is mode):  # hide first, so that nothing is squeezed
            each.left.setVisible(each is mode)
            each.right.setVisible(each is mode)
        self._pages.setCurrentIndex(mode is not None)
        self._toolbar.show_mode(mode)
        self.menus.show_mode(mode)
        for command in (*self.commands.need_a_project, *self._switches.values()):
            command.setEnabled(mode is not None)
        self._show_title()

    def _begin_work(self) -> None:
        self.show_mode(self.seating_mode if self.document.project.venue.sections else self.venue_mode)
        self.canvas.fit()

    def _project_changed(self) -> None:
        if self.mode is None:
            self._begin_work()
        self._show_title()

    def _show_title(self) -> None:
        title = self.document.title.replace("[*]", "[*][*]")  # a single one is where Qt marks unsaved work
        self.setWindowTitle(f"{title}[*] - seatdesk" if self.mode else "seatdesk[*]")
        self.setWindowModified(self.document.modified)

    def closeEvent(self, event: QCloseEvent) -> None:
        event.setAccepted(self.files.may_close())
        if event.isAccepted():
            for mode in self._switches:
                mode.close()
            self.autosave.discard()
            self._bookmark.discard()
            self.document.close()
            settings().setValue("layout/window", self.saveGeometry())

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        urls = event.mimeData().urls()
        event.setAccepted(len(urls) == 1 and urls[0].isLocalFile())

    def dropEvent(self, event: QDropEvent) -> None:
        self.arrivals.add(Path(event.mimeData().urls()[0].toLocalFile()))
        event.acceptProposedAction()
