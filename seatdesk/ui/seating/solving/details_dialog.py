"""How a solve went: its methods, and its plan and bound over time. The window uses the solver's words only here."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFormLayout, QHBoxLayout, QWidget

from seatdesk.language import _
from seatdesk.seating import Goal, Result
from seatdesk.ui.seating.solving.history_plot import HistoryPlot, PlotPoint
from seatdesk.ui.seating.solving.result_dialog import ResultDialog
from seatdesk.ui.widgets.parts import label

_METHODS = {
    _("First fit"): _("the largest parties first, each in the first free spot. The bound comes from counting seats."),
    _("By rows"): _("cutting stock with each run as a roll. Column generation solves its LP, which gives the bound."),
    _("Across rows"): _("an LP over cliques of seats gives prices and the bound; a beam search and CP-SAT give plans."),
    _("As rectangles"): _("a two-dimensional knapsack, with each party and its margin as one rectangle."),
    _("Few moves"): _("CP-SAT around the spare seats, with a reward for each party that stays."),
    _("Cutting stock"): _("each row is one roll, or column of the LP, with a cost for opening it."),
    _("Closing rows"): _("bisection on the number of open rows."),
    _("Row by row"): _("a row is needed if the bound on people falls short without it."),
    _("Whole hall in CP-SAT"): _("an exact model with a variable for each spot."),
    _("A few rows at a time"): _("CP-SAT on windows of the best plan."),
    _("Patterns with their numbers of rows"): _("CP-SAT chooses both at once."),
}


class DetailsDialog(ResultDialog):
    def __init__(self, parent: QWidget, result: Result) -> None:
        super().__init__(parent, _("Details"))
        self._form, self._plots = QFormLayout(), QHBoxLayout()
        self._form.setHorizontalSpacing(14)
        self.body.addLayout(self._form)
        self.body.addSpacing(8)
        self.body.addLayout(self._plots, 1)
        status = _("Optimal: the plan meets its bound") if result.optimal else _("Feasible: not proved the best")
        self._add(_("Status"), status if result.valid else _("Parties that had to stay break a rule"))
        if not result.order_proved:
            self._add("", _("It is not proved that no plan does better for the parties that go first."))
        self._add(_("Time"), _("{0:.2f} s").format(result.seconds))
        people = [PlotPoint(each.seconds, each.people, each.bound) for each in result.history]
        self._add_aim(_("People"), _("{0:,}, with an upper bound of {1:,}"), people, [result.method])
        counted = [
            PlotPoint(each.seconds, each.count, each.count_bound or 0)
            for each in result.history
            if each.count is not None
        ]
        if counted:
            name = _("Rows") if result.goal is Goal.FEWEST_ROWS else _("Patterns")
            self._add_aim(name, _("{0:,}, with a lower bound of {1:,}"), counted, list(result.goal_methods))
            if not result.people_proved:
                self._add("", _("That bound is for plans that seat {0:,} or more.").format(result.people))
        self.resize(660, self.heightForWidth(660))

    def _add_aim(self, name: str, figures: str, steps: list[PlotPoint], methods: list[str]) -> None:
        if steps:
            self._add(name, figures.format(steps[-1].plan, steps[-1].bound))
            self._plots.addWidget(HistoryPlot(name, steps))
        lines = (f"{method}: {_METHODS[method]}" if method in _METHODS else method for method in methods)
        self._add(_("Method"), "\n".join(lines) or _("Counting: the first plan was kept."))

    def _add(self, name: str, text: str) -> None:
        heading = label(name, "heading")
        heading.setWordWrap(False)
        heading.setAlignment(Qt.AlignmentFlag.AlignTop)
        self._form.addRow(heading, label(text))
