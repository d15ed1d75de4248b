"""How a solve went: its methods, and over time its plan beside the best that any plan could be."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFormLayout, QHBoxLayout, QWidget

from seatdesk.language import _
from seatdesk.seating import Goal, Result
from seatdesk.ui.seating.solving.history_plot import HistoryPlot, PlotPoint
from seatdesk.ui.seating.solving.result_dialog import ResultDialog
from seatdesk.ui.widgets.parts import label

_METHODS = {
    _("First fit"): _("The largest parties went first, each into the first place that fitted."),
    _("By rows"): _("The rows do not affect each other, so the parties were shared out among them."),
    _("Across rows"): _("The rule reaches from row to row, so neighbouring rows were planned together."),
    _("As rectangles"): _("Each party, with the space around it, was fitted into the venue like a tile."),
    _("Few moves"): _("Parties near the spare seats were rearranged, keeping as many in place as possible."),
    _("Cutting stock"): _("The parties were shared out among as few rows as would hold them."),
    _("Closing rows"): _("Rows were shut for as long as the same number of people still fitted."),
    _("Row by row"): _("Each row was tested to see whether the people would fit without it."),
    _("Whole hall in CP-SAT"): _("Every place in the venue was considered at once."),
    _("A few rows at a time"): _("The best plan was improved a few rows at a time."),
    _("Patterns with their numbers of rows"): _("Patterns were chosen together with how many rows get each."),
}
"""By the names that the searches report."""


class DetailsDialog(ResultDialog):
    def __init__(self, parent: QWidget, result: Result) -> None:
        super().__init__(parent, _("How the last solve went"))
        self._form, self._plots = QFormLayout(), QHBoxLayout()
        self._form.setHorizontalSpacing(14)
        self.body.addLayout(self._form)
        self.body.addSpacing(8)
        self.body.addLayout(self._plots, 1)
        status = _("No plan does better.") if result.optimal else _("The plan keeps the rules. A better one may exist.")
        self._add(_("Result"), status if result.valid else _("Parties that had to stay break a rule."))
        if not result.order_proved:
            self._add("", _("It is not proved that no plan does better for the parties that go first."))
        self._add(_("Time"), _("{0:.2f} s").format(result.seconds))
        people = [PlotPoint(each.seconds, each.people, each.bound) for each in result.history]
        self._add_aim(_("People"), _("{0:,} seated. No plan can seat more than {1:,}."), people, [result.method])
        counted = [
            PlotPoint(each.seconds, each.count, each.count_bound or 0)
            for each in result.history
            if each.count is not None
        ]
        if counted:
            name = _("Rows") if result.goal is Goal.FEWEST_ROWS else _("Patterns")
            self._add_aim(name, _("{0:,} used. No plan needs fewer than {1:,}."), counted, list(result.goal_methods))
            if not result.people_proved:
                self._add("", _("That holds for plans that seat {0:,} or more.").format(result.people))
        self.resize(660, self.heightForWidth(660))

    def _add_aim(self, name: str, figures: str, steps: list[PlotPoint], methods: list[str]) -> None:
        if steps:
            self._add(name, figures.format(steps[-1].plan, steps[-1].bound))
            self._plots.addWidget(HistoryPlot(name, steps))
        lines = (_METHODS.get(method, method) for method in methods)
        self._add(_("How"), "\n".join(lines) or _("The first plan was kept."))

    def _add(self, name: str, text: str) -> None:
        heading = label(name, "heading")
        heading.setWordWrap(False)
        heading.setAlignment(Qt.AlignmentFlag.AlignTop)
        self._form.addRow(heading, label(text))
