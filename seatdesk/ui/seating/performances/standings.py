"""How each performance stands. The worker counts them a moment after a change, and only those that it touched."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject, QTimer, Signal

from seatdesk.budget import Budget
from seatdesk.language import _, ngettext
from seatdesk.model import Project
from seatdesk.model.bookings import Needs
from seatdesk.model.plan.seatless import describe_seatless
from seatdesk.model.series import performances, switched
from seatdesk.seating.selling.standing import Standing, standing_of
from seatdesk.ui.seating.moves.disruption import Disruption
from seatdesk.ui.worker import Runner

_PAUSE_MILLISECONDS = 300


class Standings(QObject):
    changed = Signal()
    """They are up to date again."""

    def __init__(self, disruption: Disruption) -> None:
        super().__init__(disruption)
        self.document, self._disruption = disruption.document, disruption
        self._project: Project | None = None
        self._questions: dict[int, object] = {}
        self._counted: dict[int, tuple[object, Standing]] = {}
        self._runner = Runner(self)
        self._runner.progressed.connect(self._take)
        self._runner.succeeded.connect(self.changed)
        self._later = QTimer(self, singleShot=True, interval=_PAUSE_MILLISECONDS)
        self._later.timeout.connect(self.count)
        self.document.changed.connect(self._later.start)
        self.document.replaced.connect(self._counted.clear)

    @property
    def busy(self) -> bool:
        return self._later.isActive() or self._runner.running

    def of(self, performance_id: int) -> Standing | None:
        """None until it has been counted as it is now."""
        question, standing = self._counted.get(performance_id, (None, None))
        return standing if question == self._asked().get(performance_id) else None

    def with_room_for(self, needs: Needs) -> list[int]:
        """The ids of the other performances that are known to have room for a party."""
        others = (each for each in self._asked() if each != self.document.project.performance_id)
        return [each for each in others if (standing := self.of(each)) and standing.has_room_for(needs)]

    def trouble(self, performance_id: int) -> str:
        """Why a performance needs reseating, as last counted; "" if it does not."""
        broken = self._counted[performance_id][1].breaches if performance_id in self._counted else 0
        clauses = [ngettext("{0:,} breach of the rules", "{0:,} breaches of the rules", broken).format(broken)]
        lost = self._disruption.without_seats_in(performance_id)
        seatless = describe_seatless(switched(self.document.project, performance_id), lost) if lost else []
        return _(", ").join(clauses * bool(broken) + seatless)

    def count(self) -> None:
        project, asked = self.document.project, self._asked()
        self._later.stop()
        for gone in self._counted.keys() - asked.keys():
            del self._counted[gone]
        if project.others and (stale := {each: asked[each] for each in asked if self.of(each) is None}):
            self._runner.start(partial(_count, project, stale))
        else:
            self.changed.emit()

    def close(self) -> None:
        self._later.stop()
        self._runner.abandon()

    def _asked(self) -> dict[int, object]:
        """In order, by id, all that each standing depends on."""
        project = self.document.project
        if project is not self._project:
            everyone, self._project, self._questions = performances(project), project, {}
            for at, each in enumerate(everyone):
                nearby = [it.plan for it in everyone[max(at - 1, 0) : at + 2]] if project.fresh_seats else None
                self._questions[each.performance_id] = each, project.venue, project.priority, nearby
        return self._questions

    def _take(self, counted: tuple[int, object, Standing]) -> None:
        self._counted[counted[0]] = counted[1:]


def _count(project: Project, questions: dict[int, object], stop: Budget, report: Callable[[object], None]) -> None:
    for performance_id, question in questions.items():
        if not stop.is_set():
            report((performance_id, question, standing_of(switched(project, performance_id))))
