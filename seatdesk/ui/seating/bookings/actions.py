"""What can be done to the selected bookings."""

from collections.abc import Callable
from functools import partial
from typing import Any

from msgspec.structs import replace
from PySide6.QtCore import QObject
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QApplication

from seatdesk.language import _, ngettext
from seatdesk.model import Booking, InputError, Project
from seatdesk.model.hall.house import house_of
from seatdesk.model.hall.wording import say_place
from seatdesk.model.plan import edits
from seatdesk.model.plan.changes import outgrown
from seatdesk.model.plan.large_parties import has_only_tables, split_large, too_large
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.model.plan.promises import untold
from seatdesk.seating import Arrangement
from seatdesk.seating.arranging.suggest import best_spot
from seatdesk.seating.waiting.obstacles import obstacle
from seatdesk.seating.waiting.waiting_list import offers, seat_offered
from seatdesk.ui.canvas.view import Canvas
from seatdesk.ui.importing.bookings import paste_bookings
from seatdesk.ui.naming import name_some, name_with_ref
from seatdesk.ui.nearby.dialog import show_nearby
from seatdesk.ui.news import CANCEL_IN_THE_SHOP, promises_left, remark_on_bookings, remark_on_promises
from seatdesk.ui.seating.bookings.promise_actions import PromiseActions
from seatdesk.ui.seating.bookings.rehousing import ask_where_to_sit
from seatdesk.ui.seating.bookings.selection import BookingSelection
from seatdesk.ui.seating.performances.standings import Standings
from seatdesk.ui.seating.performances.transfer_dialog import move_bookings
from seatdesk.ui.widgets import prompts
from seatdesk.ui.widgets.parts import action


class BookingActions(QObject):
    def __init__(
        self, canvas: Canvas, selection: BookingSelection, standings: Standings, arrangement: Callable[[], Arrangement]
    ) -> None:
        super().__init__(canvas)
        self._canvas, self._document, self._selection = canvas, canvas.document, selection
        self.standings, self._arrangement = standings, arrangement
        make = partial(action, self)
        self.find = make(_("&Find seats for this party"), self._find, "Ctrl+G", "magnify-scan")
        self.pin = make(_("&Pin to these seats"), partial(self._pin, True), "Ctrl+K", "pin-outline")
        self.unpin = make(_("U&npin"), partial(self._pin, False), "Ctrl+Shift+K", "pin-off-outline")
        self.unseat = make(_("&Take off the chart"), self._unseat, "Ctrl+U", "seat-outline")
        self.delete = make(_("&Cancel the booking…"), self._delete, "Ctrl+Del", "account-remove-outline")
        self.move = make(_("Mo&ve to another performance…"), self.move_to, "Ctrl+M", "calendar-arrow-right")
        self.nearby = make(
            _("Who sat near this party?"),
            lambda: show_nearby(canvas, self._document, selection.parties[0]),
            "Ctrl+Shift+N",
        )
        self.split = make("", lambda: self._split(selection.parties))
        self.split_all = make("", self._split)
        self._name_the_split()
        self.paste = make(_("&Paste bookings"), self._paste, QKeySequence.StandardKey.Paste)
        self.clear = make(_("Cl&ear the chart, except pins and promises"), self._clear)
        self.seat_waiting = make(_("Seat t&hose who fit now"), self.seat_in_turn)
        self.seat_waiting.setToolTip(_("From the head of the waiting list, moving nobody"))
        self.on_selection = [self.find, self.pin, self.unpin, self.unseat, self.delete]
        self.promises = PromiseActions(canvas, self._document, selection)
        selection.changed.connect(self._enable)
        self._document.changed.connect(self._enable)
        self._large: dict[int, int] = {}
        self._large_in: object = None
        self._enable()

    def in_context(self) -> list[QAction]:
        """For the menu of the right mouse button."""
        return [
            *self.on_selection,
            *(each for each in (self.move, *self.promises.on_selection, self.nearby) if each.isEnabled()),
        ]

    def add(self, name: str, size: int) -> bool:
        def added(project: Project) -> Project:
            booking = Booking(ref=edits.new_refs(project, 1)[0], name=name, size=size)
            return edits.with_bookings(project, (*project.bookings, booking))

        if done := self._document.edit(_("Add a booking"), added):
            self._selection.choose([len(self._document.project.bookings) - 1])
        return done

    def change(self, refs: list[str], fields: dict[str, Any]) -> bool:
        """Set details of some bookings in one step. If one party alone outgrows its seats, staff are asked first."""
        before, was_selected = self._document.project, self._selection.refs == refs

        def changed(project: Project) -> Project:
            if len(refs) > 1:
                return edits.change_bookings(project, refs, fields)
            party = occupancy_of(project).party_of[refs[0]]
            after = edits.change_booking(project, refs[0], replace(project.bookings[party], **fields))
            if "size" in fields and after != project and party in outgrown(after) and not self._document.read_only:
                return ask_where_to_sit(self._canvas, after, party) or project
            return after

        name = ngettext("Change a booking", "Change bookings", len(refs))
        if not self._document.edit(name, changed) or self._document.project == before:
            return False
        if was_selected and fields.get("ref", refs[0]) != refs[0]:
            self._selection.follow(fields["ref"])
        moved = promises_left(before, self._document.project) if "size" in fields else ""
        remark_on_bookings(self._document, before, moved)
        return True

    def move_to(self, performance_id: int | None = None) -> None:
        self._document.finish_typing()
        if self._selection.refs and self._document.may_edit():
            move_bookings(self._canvas, self.standings, self._selection.refs, self._arrangement(), performance_id)

    def _enable(self) -> None:
        parties = self._selection.parties
        placements = occupancy_of(self._document.project).placement if parties else {}
        pins = {placements[party].pinned for party in parties if party in placements}
        self.find.setEnabled(len(parties) == 1 and (True not in pins or parties[0] in outgrown(self._document.project)))
        self.pin.setEnabled(False in pins)
        self.unpin.setEnabled(True in pins)
        self.unseat.setEnabled(bool(pins))
        self.nearby.setEnabled(len(parties) == 1 and bool(pins))
        self.delete.setEnabled(bool(parties))
        self.move.setVisible(bool(self._document.project.others))
        self.move.setEnabled(bool(parties))
        self.clear.setEnabled(bool(_loose(self._document.project)))

    def look_for_large_parties(self) -> None:
        """This is too slow to do at every change of the venue, so the panels that offer the split call it."""
        project = self._document.project
        if self._large_in != (asked := (house_of(project), project.bookings)):  # the plan has no say in it
            try:
                self._large = too_large(project)
            except InputError:
                self._large = {}
            self._large_in = asked
        large = self._large
        self.split.setEnabled(not large.keys().isdisjoint(self._selection.parties))
        self.split_all.setEnabled(bool(large))
        self._name_the_split()

    def _name_the_split(self) -> None:
        tables = has_only_tables(self._document.project)
        self.split.setText(_("Sp&read over several tables") if tables else _("Split over several &rows"))
        self.split_all.setText(
            _("Spread all &large parties over tables") if tables else _("Split all &large parties over several rows")
        )

    def _find(self) -> None:
        self._document.finish_typing()
        party, project = self._selection.parties[0], self._document.project
        booking, geometry = project.bookings[party], occupancy_of(project).geometry

        def seated(project: Project) -> Project:
            if party in outgrown(project):
                return ask_where_to_sit(self._canvas, project, party) or project
            seats = best_spot(project, party, self._arrangement())
            if seats is None:
                why = obstacle(occupancy_of(edits.unseat(project, [booking.ref])), booking.needs)
                raise InputError(f"{booking.title}: {why}")
            return edits.seat(project, booking.ref, geometry.ids[seats].tolist())

        done = self._document.edit(_("Find seats"), seated) and party not in outgrown(self._document.project)
        if done and len(seats := occupancy_of(self._document.project).seats_of(party)):
            self._selection.changed.emit()  # brings the new seats into view
            where, left = say_place(geometry, seats), promises_left(project, self._document.project)
            self._document.remarked.emit(f"{booking.name or name_with_ref(booking)}: {where}" + (left and f". {left}"))

    def seat_in_turn(self) -> None:
        before = self._document.project
        if self._document.edit(_("Seat from the waiting list"), lambda it: seat_offered(it, self._arrangement())):
            parties = sorted(offers(before))
            self._selection.choose(parties)
            names = name_some([before.bookings[party] for party in parties], 5)
            seated = _("Seated from the waiting list: {0}.").format(names)
            if not set(parties).isdisjoint(untold(self._document.project)):
                seated = _("Seated from the waiting list, and still to be told: {0}.").format(names)
            self._document.remarked.emit(f"{seated} {promises_left(before, self._document.project)}".strip())

    def _split(self, parties: list[int] | None = None) -> None:
        if self._document.edit(self.split.text().replace("&", ""), lambda project: split_large(project, parties)):
            self._document.remarked.emit(
                _("The party may now sit in parts, close together. Solve, or drag it onto the chart.")
                if parties
                else _("Large parties may now sit in parts, close together. Solve, or drag them onto the chart.")
            )

    def _pin(self, pinned: bool) -> None:
        self._document.finish_typing()
        name = _("Pin") if pinned else _("Unpin")
        self._document.edit(name, lambda project: edits.pin(project, self._selection.refs, pinned))

    def _unseat(self) -> None:
        self._document.finish_typing()
        before = self._document.project
        self._document.edit(_("Take off the chart"), lambda project: edits.unseat(project, self._selection.refs))
        remark_on_promises(self._document, before)

    def _clear(self) -> None:
        self._document.edit(_("Clear the chart"), lambda project: edits.unseat(project, _loose(project)))

    def _delete(self) -> None:
        project, gone = self._document.project, set(self._selection.parties)
        headline = ngettext("Cancel the booking of {name}?", "Cancel {count:,} bookings?", len(gone))
        headline = headline.format(name=project.bookings[min(gone)].title, count=len(gone))
        detail = _("The seats become free. Undo brings everything back.")
        if not all(project.bookings[party].sold_here for party in gone):
            detail += f"\n\n{CANCEL_IN_THE_SHOP}"
        yes, no = (
            ngettext("Cancel the booking", "Cancel the bookings", len(gone)),
            ngettext("Keep it", "Keep them", len(gone)),
        )
        if prompts.ask(self._canvas, headline, detail, [yes], no) == 0:
            refs = [project.bookings[party].ref for party in gone]
            self._document.edit(_("Cancel a booking"), lambda project: edits.cancel(project, refs))
            remark_on_bookings(self._document, project)

    def _paste(self) -> None:
        paste_bookings(self._canvas, self._document, QApplication.clipboard().text())


def _loose(project: Project) -> list[str]:
    """The seated bookings that are neither pinned nor promised."""
    promised = {booking.ref for booking in project.bookings if booking.promise}
    return [each.booking for each in project.plan if not each.pinned and each.booking not in promised]
