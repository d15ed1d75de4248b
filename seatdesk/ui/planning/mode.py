"""Planner mode, put together from its parts."""

from msgspec.structs import replace
from PySide6.QtWidgets import QTabWidget

from seatdesk.language import _
from seatdesk.model import Project
from seatdesk.model.hall.spacing import spacing_caveat
from seatdesk.model.plan import bubbles
from seatdesk.model.plan.summary import describe_bound, totals
from seatdesk.ui.canvas.view import Canvas
from seatdesk.ui.document import Document
from seatdesk.ui.mode import Mode
from seatdesk.ui.planning.bubbles_panel import BubblesPanel, describe_bubbles
from seatdesk.ui.planning.exposure_panel import ExposurePanel
from seatdesk.ui.planning.planner import Planner
from seatdesk.ui.planning.planner_tool import PlannerTool
from seatdesk.ui.planning.prices_panel import PricesPanel
from seatdesk.ui.planning.question_panel import QuestionPanel
from seatdesk.ui.planning.results_panel import ResultsPanel
from seatdesk.ui.widgets.parts import VerticalStack, action, action_button, scrolling


class PlannerMode(Mode):
    title = _("&Planner")
    show_plan = True
    tool: PlannerTool
    left: QTabWidget

    def __init__(self, document: Document, canvas: Canvas) -> None:
        super().__init__(document)
        self._document, self._canvas = document, canvas
        self.planner = planner = Planner(document)
        self.tool = PlannerTool(canvas)
        self.exposure, self._bubbles = ExposurePanel(), BubblesPanel(document, planner)
        question = QuestionPanel(document, planner, self.exposure.radius)
        self.results = ResultsPanel(document, planner, action_button(self._bubbles.make))
        self.left = QTabWidget(documentMode=True)
        self.left.addTab(scrolling(question), _("Compare"))
        self.left.addTab(scrolling(PricesPanel(document)), _("Prices"))
        self._bubbles_tab = self.left.addTab(scrolling(self._bubbles), _("Bubbles"))
        self.right = VerticalStack(self.results, self.exposure, grows=self.results)
        self._own_plan = action(self, _("Show the project's o&wn plan"), lambda: planner.choose(None))
        self.menu = [question.compare, question.distance, question.stop, None, self._own_plan]
        self.menu += [self.results.adopt, self.results.report, None, self._bubbles.make, self._bubbles.clear]
        self.edit_menu, self.toolbar = [], [self._own_plan]
        planner.changed.connect(self.enter)
        self.left.currentChanged.connect(lambda: self.enter())
        self.exposure.heat.toggled.connect(lambda: self.enter())
        self.exposure.radius.valueChanged.connect(planner.set_radius)
        self._bubbles.made.connect(lambda: self.left.setCurrentIndex(self._bubbles_tab))

    def enter(self) -> None:
        if self._canvas.tool is not self.tool:
            return
        self.tool.drawing = self.left.currentIndex() == self._bubbles_tab
        self._own_plan.setVisible(self.planner.point is not None)
        project, headline = self._to_show()
        exposure = self.exposure.show_plan(project)
        self.tool.heat = (project, exposure) if exposure and self.exposure.heat.isChecked() else None
        self._canvas.preview(project)
        if caveat := spacing_caveat(self._document.project, in_metres=True):  # exposure is in metres under any rule
            headline = f"{headline or totals(project)} · {caveat}"
        self.headline.emit(headline)

    def other_plan(self) -> Project | None:
        if self.tool.drawing:
            return bubbles.as_parties(self._document.project)
        if (point := self.planner.point) is None:
            return None
        title = _("Preview of {0}").format(point.name)  # so that no usher takes the pages for the real plan
        return replace(point.project, event=" · ".join(filter(None, (title, self._document.project.event))))

    def _to_show(self) -> tuple[Project, str]:
        project, point = self._document.project, self.planner.point
        if self.tool.drawing:
            return bubbles.as_parties(project), describe_bubbles(project)
        if point is None:
            return project, ""
        people = _("Preview of {rule}: {people:,} people · {share:.0%} of seats")
        claim = describe_bound(point.project, point.bound, order_proved=point.order_proved)
        return point.project, f"{people.format(rule=point.name, people=point.people, share=point.share)} · {claim}"

    def close(self) -> None:
        self.planner.runner.abandon()
