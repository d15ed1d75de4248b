"""Whether a performance needs reseating, and for whom."""

from PySide6.QtCore import QObject

from seatdesk.language import ngettext
from seatdesk.model import Project, Venue
from seatdesk.model.booking_columns import columns_of
from seatdesk.model.plan.changes import lost_seats
from seatdesk.model.plan.check import breaches
from seatdesk.model.plan.proof import standing_proof
from seatdesk.model.plan.seatless import describe_seatless
from seatdesk.model.project import Performance
from seatdesk.model.promise import Promise
from seatdesk.model.series import performances, switched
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
        self._lost: dict[int, dict[str, Promise]] = {}
        """By the id of the performance. Likewise `_settled`."""
        self._lost_in: dict[tuple[Venue, Performance], dict[str, Promise]] = {}
        """For the states that Undo can bring back."""
        self._settled: dict[int, tuple[object, frozenset[str]]] = {}

    def _follow(self) -> None:
        before, after = self._project, self.document.project
        self._project = after
        if before is after or (before.venue is after.venue and not self._lost_in):
            return
        earlier, lost = {each.performance_id for each in performances(before)}, {}
        for each in performances(after):
            own, state = each.performance_id, (after.venue, each)
            found = self._lost_in.get(state) if self._lost_in else None
            if found is None and own in earlier:
                found = lost_seats(switched(before, own), switched(after, own), self._lost.get(own, {}))
            if found:
                lost[own] = self._lost_in[state] = found
        self._lost = lost

    @property
    def lost(self) -> dict[str, Promise]:
        """As `lost_seats` gives them. The project does not hold them, so they last until it is closed."""
        return self._lost_by(self.document.project)

    def _lost_by(self, project: Project) -> dict[str, Promise]:
        self._follow()  # a panel may hear of an edit first
        return self._lost.get(project.performance_id, {})

    def settle(self, reseated: Project) -> None:
        """Staff have accepted that some have no seats, so those are no news again, whoever else comes or goes."""
        unseated = frozenset(each.ref for each in reseated.bookings) - _seated(reseated)
        self._settled[reseated.performance_id] = _circumstances(reseated), unseated

    @property
    def holders_waiting(self) -> list[int]:
        """The parties that were promised seats, or whose seats were deleted, and that have none."""
        return self._holders_waiting_in(self.document.project)

    def _holders_waiting_in(self, project: Project) -> list[int]:
        lost = self._lost_by(project)
        columns = columns_of(project.bookings)
        holders = sorted({*columns.promised, *(columns.party_of[ref] for ref in lost if ref in columns.party_of)})
        seated = _seated(project) if holders else ()
        return [party for party in holders if project.bookings[party].ref not in seated]

    @property
    def without_seats(self) -> list[int]:
        """Those of `holders_waiting` for whom reseating has yet to be tried."""
        return self.without_seats_in(self.document.project.performance_id)

    def without_seats_in(self, performance_id: int) -> list[int]:
        project = switched(self.document.project, performance_id)
        if not (waiting := self._holders_waiting_in(project)):
            return []
        then, unseated = self._settled.get(performance_id, (None, frozenset[str]()))
        was_settled = then == _circumstances(project) and all(project.bookings[it].ref in unseated for it in waiting)
        return [] if was_settled or standing_proof(project) else waiting

    def describe(self) -> str:
        """What reseating would put right; "" if nothing."""
        found = breaches(self.document.project)
        count = len({party for breach in found for party in breach.parties})
        broken = ngettext("{0:,} party sits against the rules.", "{0:,} parties sit against the rules.", count)
        sentences = [breach.message for breach in found if not breach.parties]
        sentences += [broken.format(count)] * bool(count)
        sentences += [f"{clause}." for clause in describe_seatless(self.document.project, self.without_seats)]
        return " ".join(sentences)


def _circumstances(project: Project) -> object:
    return project.venue, project.rules, project.holds, project.priority


def _seated(project: Project) -> frozenset[str]:
    return frozenset(each.booking for each in project.plan)
