"""The left panel of Door mode: the search box, what it finds, and the party at the door."""

from functools import partial

from PySide6.QtCore import QEvent, QObject, Qt, QTimer
from PySide6.QtGui import QAction, QKeyEvent
from PySide6.QtWidgets import QApplication, QHBoxLayout, QLineEdit, QMenuBar, QPushButton, QVBoxLayout, QWidget

from seatdesk.language import _
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.ui.door.card import Card
from seatdesk.ui.door.desk import Desk
from seatdesk.ui.door.party_list import PartyList
from seatdesk.ui.door.today import TodayNotice
from seatdesk.ui.nearby.dialog import show_nearby
from seatdesk.ui.widgets.keys import ARROWS, ENTER
from seatdesk.ui.widgets.parts import action, action_button, label, scrolling
from seatdesk.ui.widgets.project_panel import ProjectPanel

_LINES_OF_MATCHES = 5


def button_for(command: QAction, *, primary: bool = False) -> QPushButton:
    """One that leaves the focus in the search box."""
    made = action_button(command, primary=primary)
    made.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    return made


class CheckInPanel(ProjectPanel):
    def __init__(self, desk: Desk) -> None:
        super().__init__(desk.document)
        self._desk, make = desk, partial(action, self)
        self.search = QLineEdit(placeholderText=_("Name, reference, phone, seat or scan"))
        self.search.setAccessibleName(_("Who is at the door?"))
        self.search.setProperty("look", "large")
        self.search.textEdited.connect(desk.search)
        self.search.installEventFilter(self)
        self.matches = PartyList(_("Bookings found"), desk.choose)
        self.matches.setFixedHeight(_LINES_OF_MATCHES * self.matches.verticalHeader().defaultSectionSize() + 4)
        self.card = Card()
        self._unsaved = label(_("Each arrival is written to the project's file, so save the project first."), "warning")
        self.check_in = make(_("&Check in"), desk.enter)
        self.fewer, self.more = (
            make(_("One &fewer"), partial(desk.adjust, -1)),
            make(_("One &more"), partial(desk.adjust, 1)),
        )
        self.take_back = make(_("&Take back"), desk.take_back, "F9")
        self.find_seats = make(_("Find &seats"), desk.find_seats, "Ctrl+G")
        self.nearby = make(_("&Who sat near this party?"), self._show_nearby, "Ctrl+Shift+N")
        self._check_in, self._find_seats = (button_for(it, primary=True) for it in (self.check_in, self.find_seats))
        self._buttons, self._today = QWidget(), TodayNotice(self.document)
        self._lay_out()
        desk.changed.connect(self.refresh_if_visible)
        self.document.saved.connect(self._show_unsaved)

    def _lay_out(self) -> None:
        layout, column, buttons = QVBoxLayout(self), QVBoxLayout(self._buttons), QHBoxLayout()
        for part in (self._unsaved, self._today, self.search, self.matches):
            layout.addWidget(part)
        layout.addWidget(scrolling(self.card), 1)
        layout.addWidget(self._buttons)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self._check_in)
        column.addWidget(self._find_seats)
        for command in (self.fewer, self.more, self.take_back):
            buttons.addWidget(button_for(command))
        column.addLayout(buttons)
        column.addWidget(button_for(self.nearby))

    def refresh(self) -> None:
        project, desk, visit = self.document.project, self._desk, self._desk.visit
        if self.search.text() != desk.text:
            self.search.setText(desk.text)
        self.matches.show_parties(project, desk.matches, visit.party)
        self.card.show_visit(project, visit)
        booking = None if visit.party is None else project.bookings[visit.party]
        arrived, size = (booking.arrived, booking.size) if booking else (0, 0)
        is_seated = visit.party in occupancy_of(project).placement
        self.check_in.setEnabled(is_seated and visit.coming > 0)
        self.fewer.setEnabled(is_seated and (visit.coming or arrived) > 1)
        self.more.setEnabled(is_seated and arrived + visit.coming < size)
        self.take_back.setEnabled(arrived > 0)
        self.find_seats.setEnabled(booking is not None and not is_seated)
        self.nearby.setEnabled(is_seated)
        self._check_in.setVisible(not self.find_seats.isEnabled())
        self._find_seats.setVisible(self.find_seats.isEnabled())
        self._buttons.setVisible(booking is not None)
        self._today.refresh()
        self._show_unsaved()

    def _show_unsaved(self) -> None:
        self._unsaved.setVisible(self.document.path is None)

    def _show_nearby(self) -> None:
        if (party := self._desk.visit.party) is not None:
            show_nearby(self, self.document, party)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() is QEvent.Type.FocusOut:
            QTimer.singleShot(0, self, self.keep_focus)
        if not isinstance(event, QKeyEvent) or event.type() is not QEvent.Type.KeyPress:
            return False
        if event.key() in ENTER:
            self._desk.enter()
        elif event.key() == Qt.Key.Key_Escape:
            self._desk.search("")
        elif (way := ARROWS.get(event.key())) and way.imag:
            self._desk.step(int(way.imag))
        elif way and self._desk.visit.party is not None:
            self._desk.adjust(int(way.real))
        else:
            return event.key() == Qt.Key.Key_Tab  # some scanners send one
        return True

    def keep_focus(self) -> None:
        """A scanner types wherever the focus is. Menus and dialogs may borrow it."""
        if not self.isVisible():
            return
        if QApplication.activePopupWidget() or isinstance(QApplication.focusWidget(), QMenuBar):
            QTimer.singleShot(100, self, self.keep_focus)
        elif self.window().focusWidget() is not self.search:
            self.search.setFocus()
