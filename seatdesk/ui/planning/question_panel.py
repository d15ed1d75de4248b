"""What to compare: the demand and the rules."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFormLayout, QListWidget, QListWidgetItem, QVBoxLayout, QWidget

from seatdesk.language import _
from seatdesk.model import Rules
from seatdesk.model.demand import Mix
from seatdesk.model.hall.wording import describe_rules, rule_name
from seatdesk.seating import Options
from seatdesk.seating.planning.study import SECONDS_A_RULE, TOLERANCE, Study, usual_rules, with_distancing
from seatdesk.ui.document import Document
from seatdesk.ui.planning.planner import Planner
from seatdesk.ui.seating.rules.presets import BUILT_IN, own_presets
from seatdesk.ui.widgets.boxes import add_field, choice_box, count_box, show_value
from seatdesk.ui.widgets.fold import Fold
from seatdesk.ui.widgets.mix_editor import MixEditor
from seatdesk.ui.widgets.parts import action, action_button, label
from seatdesk.ui.widgets.project_panel import ProjectPanel
from seatdesk.ui.widgets.stoppable import Stoppable

_MIX, _BOOKINGS = "mix", "bookings"


class QuestionPanel(ProjectPanel):
    def __init__(self, document: Document, planner: Planner, radius: QWidget) -> None:
        super().__init__(document)
        self._planner = planner
        self._rules: list[Rules] = []
        self._ticks: dict[str, bool] = {}
        self.compare = action(self, _("&Compare the rules"), self._compare, "F5")
        self.distance = action(self, _("&Greatest distance for the bookings"), self._find_distance, "F6")
        self.distance.setToolTip(_("The greatest distance at which all the present bookings fit"))
        self.stop = action(self, _("St&op"), planner.runner.stop, "Shift+F5")
        self._demand = choice_box({_BOOKINGS: _("The present bookings"), _MIX: _("As many as fit, in a mix of sizes")})
        self._demand.setAccessibleName(_("Who comes"))
        self._is_demand_chosen = False
        self._mix = MixEditor(document)
        self._tolerance, self._seconds = count_box(0, 100), count_box(1, 600)
        self._tolerance.setSuffix("%")
        self._tolerance.setToolTip(_("At 2%, a share of 60% may come out as anything from 58% to 62%"))
        self._tolerance.setValue(round(100 * TOLERANCE))
        self._seconds.setSuffix(_(" s"))
        self._seconds.setToolTip(_("With more time, a large venue may seat a few more people"))
        self._seconds.setValue(round(SECONDS_A_RULE))
        self._list = QListWidget()
        self._list.setAccessibleName(_("Rules to compare"))
        self._list.setToolTip(_("The project's own rule and your presets are listed too"))
        self._list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        idle, start = QWidget(), action_button(self.compare, primary=True)
        buttons = QVBoxLayout(idle)
        buttons.setContentsMargins(0, 0, 0, 0)
        self._distance_button = action_button(self.distance)
        buttons.addWidget(self._distance_button)
        buttons.addWidget(start)
        self._work = Stoppable(idle, start, self.stop, _("Working it out…"))
        self._lay_out(radius)
        self._demand.activated.connect(self._demand_chosen)
        document.replaced.connect(self._start_afresh)
        self._mix.changed.connect(self.refresh)
        self._list.itemChanged.connect(self._ticked)
        planner.changed.connect(self._show_state)

    def _lay_out(self, radius: QWidget) -> None:
        options = QWidget()
        self._form = QFormLayout(options)
        self._form.setContentsMargins(0, 0, 0, 0)
        self._form.setVerticalSpacing(4)
        add_field(self._form, _("Shares may be off by"), self._tolerance)
        add_field(self._form, _("Time limit for each rule"), self._seconds)
        add_field(self._form, _("Count strangers within"), radius)
        layout = QVBoxLayout(self)
        for part in (
            label(_("Who comes"), "heading"),
            self._demand,
            self._mix,
            label(_("Rules to compare"), "heading"),
        ):
            layout.addWidget(part)
        layout.addWidget(self._list, 1)
        layout.addWidget(Fold(_("More options"), options))
        layout.addWidget(self._work)

    def _chosen_mix(self) -> Mix | None:
        return self._mix.mix if self._demand.currentData() == _MIX else None

    def _demand_chosen(self) -> None:
        self._is_demand_chosen = True
        self.refresh()

    def _start_afresh(self) -> None:
        self._is_demand_chosen = False
        self.refresh_if_visible()

    def refresh(self) -> None:
        project = self.document.project
        if not (self._is_demand_chosen and project.bookings):
            show_value(self._demand, _BOOKINGS if project.bookings else _MIX)
        for part in (self._demand, self._distance_button):
            part.setVisible(bool(project.bookings))
        mix = self._chosen_mix()
        self._mix.setVisible(mix is not None)
        self._form.setRowVisible(self._tolerance, mix is not None)
        usual = usual_rules(project, mix)
        presets = (with_distancing(project.rules, each) for each in (BUILT_IN | own_presets()).values())
        self._rules = list(dict.fromkeys([*usual, *presets]))
        self._list.clear()
        for rules in self._rules:
            item = QListWidgetItem(rule_name(rules, project.units))
            item.setToolTip(describe_rules(rules, project.units))
            ticked = self._ticks.get(item.text(), rules in usual)
            item.setCheckState(Qt.CheckState.Checked if ticked else Qt.CheckState.Unchecked)
            self._list.addItem(item)
        self._show_state()

    def _ticked(self, item: QListWidgetItem) -> None:
        self._ticks[item.text()] = item.checkState() is Qt.CheckState.Checked
        self._show_state()

    def _ticked_rules(self) -> list[Rules]:
        return [
            each for at, each in enumerate(self._rules) if self._list.item(at).checkState() is Qt.CheckState.Checked
        ]

    def _show_state(self) -> None:
        if running := self._planner.runner.running:
            self._work.show_running(True)
        self.compare.setEnabled(not running and bool(self._ticked_rules()))
        self.distance.setEnabled(not running and bool(self.document.project.bookings))
        self.stop.setEnabled(running)
        self._work.progress.setRange(0, self._planner.steps)
        self._work.progress.setValue(len(self._planner.study.points))
        self._work.show_running(running)

    def _compare(self) -> None:
        self.document.finish_typing()
        study = Study(project=self.document.project, mix=self._chosen_mix(), tolerance=self._tolerance.value() / 100)
        self._planner.compare(study, self._ticked_rules(), Options(time_limit=self._seconds.value()))

    def _find_distance(self) -> None:
        self.document.finish_typing()
        self._planner.find_greatest_distance(Options(time_limit=self._seconds.value()))
