"""The comparison in hand: runs it in the worker, and knows which of its plans is being looked at."""

from msgspec.structs import replace
from PySide6.QtCore import QObject, Signal

from seatdesk.language import _
from seatdesk.model import Project, Rules
from seatdesk.model.hall.house import resting_seats
from seatdesk.model.hall.wording import describe_rules
from seatdesk.seating import Options
from seatdesk.seating.planning.greatest_distance import GreatestDistance, greatest_distance
from seatdesk.seating.planning.study import RuleResult, Study, with_distancing
from seatdesk.seating.planning.tradeoff import compare
from seatdesk.ui.document import Document
from seatdesk.ui.seating.rules.sharing import describe_other_rules
from seatdesk.ui.worker import SearchRunner


class Planner(QObject):
    changed = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._document = document
        self.study = Study(project=document.project)
        self.chosen: int | None = None
        self.steps = 0
        """How many points the running job will give; 0 if that is not known."""
        self.answer = ""
        """In words, the greatest distance at which the bookings fit."""
        self.runner = SearchRunner(self)
        self.runner.progressed.connect(self._progressed)
        self.runner.succeeded.connect(self._succeeded)
        self.runner.refused.connect(document.refused)
        self.runner.started.connect(self.changed)
        self.runner.ended.connect(self.changed)
        document.changed.connect(self._project_changed)

    @property
    def point(self) -> RuleResult | None:
        return None if self.chosen is None else self.study.points[self.chosen]

    def compare(self, study: Study, rules: list[Rules], options: Options) -> None:
        study = self._begin(study, len(rules))
        self.runner.start(lambda stop, report: compare(study, rules, options, stop, report))

    def find_greatest_distance(self, options: Options) -> None:
        project = self._document.project
        self._begin(self.study if self.study.mix is None else Study(project=project), 0)
        self.runner.start(lambda stop, _report: greatest_distance(project, options, stop))

    def _begin(self, study: Study, steps: int) -> Study:
        self._document.about_to_solve.emit()
        self.study, self.steps, self.chosen, self.answer = replace(study, radius=self.study.radius), steps, None, ""
        return self.study

    def set_radius(self, radius: float) -> None:
        self.study = replace(self.study, radius=radius)
        self.changed.emit()

    def choose(self, point: int | None) -> None:
        self.chosen = point
        self.changed.emit()

    def adopt(self) -> None:
        """Make the chosen point's rule the project's."""
        if point := self.point:
            rules = point.project.rules
            rules = replace(with_distancing(self._document.project.rules, rules), max_group=rules.max_group)
            if self._document.edit(_("Adopt the rule"), lambda project: replace(project, rules=rules)):
                words = _("The rule is now: {0}. Go to Seating to seat the bookings by it.")
                now = words.format(describe_rules(rules, point.project.units))
                self._document.remarked.emit(f"{now} {describe_other_rules(self._document.project)}".strip())

    def _progressed(self, study: Study) -> None:
        first, self.study = not self.study.points, replace(self.study, points=study.points)
        self.choose(0 if first else self.chosen)

    def _succeeded(self, outcome: object) -> None:
        if isinstance(outcome, GreatestDistance):
            self.answer = outcome.describe()
            if outcome.point:
                self.study = self.study.with_point(outcome.point)
                self.chosen = len(self.study.points) - 1
            self.changed.emit()

    def _project_changed(self) -> None:
        project = self._document.project
        if self._question(project) == self._question(self.study.project):
            self.study = replace(self.study, project=project)
        else:
            self.runner.abandon()
            self.study = replace(self.study, project=project, points=())
            self.chosen, self.answer = None, ""
        self.changed.emit()

    def _question(self, project: Project) -> object:
        """What the points depend on, apart from their own rules."""
        house = project.performance_id, project.venue.sections, project.holds, resting_seats(project)
        return house, project.units, None if self.study.mix else project.bookings
