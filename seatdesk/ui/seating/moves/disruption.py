"""Whether the house needs reseating, and for whom."""

from PySide6.QtCore import QObject

from seatdesk.language import ngettext
from seatdesk.model import Project
from seatdesk.model.plan.changes import lost_seats
from seatdesk.model.plan.check import breaches
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.model.plan.proof import standing_proof
from seatdesk.model.promise import Promise
from seatdesk.ui.document import Document


class Disruption(QObject):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.document = document
        self._forget()
        document.changed.connect(self._follow)
        document.replaced.connect(self._forget)
        document.venue_replaced.connect(self._forget)

    def _forget(self) -> None:
        self._project = self.document.project
        self._lost: dict[str, Promise] = {}
        self._lost_in: dict[int, tuple[Project, dict[str, Promise]]] = {}
        """For the projects that Undo can bring back, by identity."""
        self._settled: tuple[object, frozenset[str]] | None = None

    def _follow(self) -> None:
        before, self._project = self._project, self.document.project
        if before is self._project:
            return
        known = self._lost_in.get(id(self._project))
        self._lost = known[1] if known else lost_seats(before, self._project, self._lost)
        if self._lost or self._lost_in:
            self._lost_in[id(self._project)] = self._project, self._lost

    @property
    def lost(self) -> dict[str, Promise]:
        """As `lost_seats` gives them. The project does not hold them, so they last until it is closed."""
        self._follow()  # a panel may hear of an edit first
        return self._lost

    def settle(self, reseated: Project) -> None:
        """Staff have accepted that some have no seats, so they are not offered the same again."""
        self._settled = _circumstances(reseated), frozenset(each.booking for each in reseated.plan)

    @property
    def holders_waiting(self) -> list[int]:
        """The parties that were promised seats, or whose seats were deleted, and that have none."""
        project = self.document.project
        if not self.lost and not any(booking.promise for booking in project.bookings):
            return []
        bookings = project.bookings
        return [it for it in occupancy_of(project).unseated if bookings[it].promise or bookings[it].ref in self.lost]

    @property
    def without_seats(self) -> list[int]:
        """Those of `holders_waiting` for whom reseating has yet to be tried."""
        project, waiting = self.document.project, self.holders_waiting
        if not waiting:
            return []
        seated = frozenset(each.booking for each in project.plan)
        was_solved = self._settled == (_circumstances(project), seated) or standing_proof(project)
        return [] if was_solved else waiting

    def describe(self) -> str:
        """What reseating would put right; "" if nothing."""
        found, waiting = breaches(self.document.project), len(self.without_seats)
        count = len({party for breach in found for party in breach.parties})
        broken = ngettext("{0:,} party sits against the rules.", "{0:,} parties sit against the rules.", count)
        lost = ngettext("{0:,} party has lost its seats.", "{0:,} parties have lost their seats.", waiting)
        sentences = [breach.message for breach in found if not breach.parties]
        sentences += [message.format(number) for message, number in ((broken, count), (lost, waiting)) if number]
        return " ".join(sentences)


def _circumstances(project: Project) -> object:
    return project.venue, project.rules, project.holds, project.priority
