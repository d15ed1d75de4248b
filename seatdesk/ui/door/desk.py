"""The party at the door: finding it, letting it in, and putting a mistake right."""

from collections.abc import Callable

from PySide6.QtCore import QObject, Signal

from seatdesk.language import _
from seatdesk.model import Booking, InputError, Project
from seatdesk.model.plan import arrivals, edits
from seatdesk.model.plan.finding import find_parties
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.model.series import each_performance, performance_titles
from seatdesk.model.slip_codes import ScannedSlip, SlipStanding, booking_of_code
from seatdesk.seating.arranging.suggest import best_spot
from seatdesk.seating.waiting.obstacles import obstacle
from seatdesk.ui.document import Document
from seatdesk.ui.door.visit import Visit

_LONGEST_SCAN = 40


class Desk(QObject):
    changed = Signal()
    save_wanted = Signal()
    """The project has no file yet. The work goes on if it has one when the signal returns."""

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.document = document
        self.matches: list[int] = []
        self.visit = Visit()
        self.text = self._refusal = ""
        self._is_editing = False
        document.changed.connect(self._project_changed)
        document.refused.connect(self._note_refusal)

    def search(self, text: str) -> None:
        self.text = text
        self.matches = find_parties(self.document.project, text, old_tickets=True)
        if self.matches or not text.strip():
            self.choose(self.matches[0] if self.matches else None)
        else:
            self._show(Visit(detail=_("Nothing matches so far.")))

    def choose(self, party: int | None) -> None:
        booking = None if party is None else self.document.project.bookings[party]
        self._show(Visit(party, booking.size - booking.arrived if booking else 0))

    def step(self, by: int) -> None:
        """To another of the matches."""
        if self.visit.party in self.matches:
            self.choose(self.matches[(self.matches.index(self.visit.party) + by) % len(self.matches)])

    def enter(self) -> None:
        """Take a scan, or let in the party that is shown."""
        project, text = self.document.project, self.text
        self.text, self.matches = "", []
        if slip := _slip_in(project, text):
            if slip.standing is not SlipStanding.HERE or slip.party is None:
                trouble = _("Booking cancelled") if slip.standing is SlipStanding.GONE else _("Wrong performance")
                self._show(Visit(trouble=trouble, detail=slip.message))
                return
            self.choose(slip.party)
            if project.bookings[slip.party].arrived:
                self._show(self.visit._replace(is_repeat=True))
                return
        if self.visit.party is not None:
            self._let_in(self.visit.party)
        elif text.strip():
            self._show(_not_found(project, text.strip()))

    def _let_in(self, party: int) -> None:
        project, visit = self.document.project, self.visit
        booking = project.bookings[party]
        if visit.before is None and visit.coming and party in occupancy_of(project).placement:
            self._set_arrived(party, booking.arrived + visit.coming, booking)
        else:
            self._show(visit._replace(is_repeat=visit.before is None and booking.arrived > 0))

    def adjust(self, by: int) -> None:
        """How many are coming in now; or, once they are in, how many are."""
        visit = self.visit
        if visit.party is None or visit.party not in occupancy_of(self.document.project).placement:
            return
        booking = self.document.project.bookings[visit.party]
        if visit.coming:
            self._show(visit._replace(coming=min(max(visit.coming + by, 1), booking.size - booking.arrived)))
        elif 1 <= booking.arrived + by <= booking.size:
            self._set_arrived(visit.party, booking.arrived + by, visit.before or booking)

    def _set_arrived(self, party: int, people: int, before: Booking) -> None:
        if self._edit(_("Check in"), lambda project: arrivals.check_in(project, party, people)):
            self._show(Visit(party, before=before))

    def take_back(self) -> None:
        party, before = self.visit.party, self.visit.before
        if party is not None and self._edit(
            _("Take back a check-in"), lambda it: arrivals.take_back(it, party, before)
        ):
            self.choose(party)
            self._show(self.visit._replace(detail=_("The check-in is taken back.")))

    def find_seats(self) -> None:
        """For a party that has none: its old ones if they are still free, or else the best that are."""
        if (party := self.visit.party) is None:
            return
        project = self.document.project
        occupancy, booking, old = occupancy_of(project), project.bookings[party], None
        try:
            old = arrivals.seats_to_return_to(project, party)
            if (seats := best_spot(project, party) if old is None else old) is None:
                raise InputError(obstacle(occupancy, booking.needs))
        except InputError as error:
            self._show(Visit(party, trouble=_("No seats are left"), detail=str(error)))
            return
        ids = occupancy.geometry.ids[seats].tolist()
        if self._edit(_("Find seats"), lambda it: edits.seat(it, booking.ref, ids)):
            news = (
                _("These are new seats, not the ones on the slip.") if old is None else _("They have their own seats.")
            )
            self.choose(party)
            self._show(self.visit._replace(detail=news * booking.released))

    def release_no_shows(self) -> bool:
        if done := self._edit(_("Release no-shows"), arrivals.release_no_shows):
            self.search("")
        return done

    def _edit(self, name: str, change: Callable[[Project], Project]) -> bool:
        if self.document.path is None:
            self.save_wanted.emit()
        self._is_editing = True
        try:
            done = self.document.edit(name, change, on_disk=True)
        finally:
            self._is_editing = False
        if not done:
            self._show(self.visit._replace(trouble=_("Not saved"), detail=self._refusal))
        return done

    def _note_refusal(self, reason: str) -> None:
        self._refusal = reason

    def _project_changed(self) -> None:
        """After anyone else's edit, the positions of the parties mean nothing any more."""
        if not self._is_editing and (self.visit != Visit() or self.text):
            self.search("")

    def _show(self, visit: Visit) -> None:
        self.visit = visit
        self.changed.emit()


def _slip_in(project: Project, text: str) -> ScannedSlip | None:
    """Whatever was left in the box does not spoil a scan of one of this project's slips."""
    ends = (booking_of_code(project, text[at:]) for at in range(max(len(text) - _LONGEST_SCAN, 0), len(text)))
    ours = (slip for slip in ends if slip and slip.standing is not SlipStanding.OTHER_OCCASION)
    return next(ours, None) or booking_of_code(project, text)


def _not_found(project: Project, text: str) -> Visit:
    names = performance_titles(project)
    for other in each_performance(project):
        if parties := find_parties(other, text):
            message = _("{name} is booked for another performance: {performance}.")
            detail = message.format(name=other.bookings[parties[0]].title, performance=names[other.performance_id])
            return Visit(trouble=_("Wrong performance"), detail=detail)
    detail = _('Nothing matches "{0}". Try fewer letters, a phone number or a seat.').format(text[:40])
    return Visit(trouble=_("No booking found"), detail=detail)
