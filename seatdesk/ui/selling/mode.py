"""Sell mode, put together from its parts."""

from PySide6.QtCore import QTimer, Signal

from seatdesk.language import _
from seatdesk.model.plan.occupancy import NOBODY, occupancy_of
from seatdesk.ui.canvas.view import Canvas
from seatdesk.ui.document import Document
from seatdesk.ui.mode import Mode
from seatdesk.ui.seating.performances.standings import Standings
from seatdesk.ui.seating.solving.solver import Solver
from seatdesk.ui.selling.day_totals import DayTotals
from seatdesk.ui.selling.demand_panel import DemandPanel
from seatdesk.ui.selling.request import SaleRequest
from seatdesk.ui.selling.sale_actions import SaleActions
from seatdesk.ui.selling.sale_panel import SalePanel
from seatdesk.ui.selling.sales_list import SalesList
from seatdesk.ui.selling.seats_for_sale import SeatsForSale
from seatdesk.ui.selling.selling_tool import SellingTool
from seatdesk.ui.widgets.parts import VerticalStack, action, scrolling


class SellMode(Mode):
    save_wanted = Signal()
    """The project needs a file. Connect it to what saves the project, directly: a sale waits for it."""
    title = _("Se&ll")
    show_plan = True

    def __init__(self, document: Document, canvas: Canvas, standings: Standings) -> None:
        super().__init__(document)
        self.for_sale = SeatsForSale(document)
        self.request = SaleRequest(self.for_sale)
        self._solver = Solver(document, canvas)
        self._sales = sales = SalesList(document)
        actions = SaleActions(sales)
        self.sale_panel = panel = SalePanel(self.for_sale, self.request, self._solver, standings, actions.slip)
        self.left = scrolling(panel)
        demand = DemandPanel(document)
        self.right = scrolling(VerticalStack(sales, DayTotals(document), demand, grows=sales))
        self.tool = SellingTool(canvas, self.for_sale, self.request, panel.form, sales)
        next_party = action(self, _("&Next party"), self._next_party, "F2")
        self.menu = [next_party, panel.form.unfold, panel.sell, actions.slip, panel.turn_away, None]
        self.menu += [panel.waiting.seat, panel.waiting.sell_anyway, None, actions.find, actions.change, actions.cancel]
        self.menu += [None, demand.unfold]
        self.edit_menu = []
        self.toolbar = []
        self.sale_panel.save_wanted.connect(self.save_wanted)
        panel.served.connect(lambda ref: sales.select(occupancy_of(document.project).party_of[ref]))
        sales.left.connect(self._next_party)
        actions.change_wanted.connect(panel.change)
        actions.cancelled.connect(lambda: sales.select(NOBODY))
        actions.cancelled.connect(panel.tell)
        actions.printed.connect(panel.tell_of_slip)

    def _next_party(self) -> None:
        self._sales.select(NOBODY)
        self.sale_panel.form.start_again()

    def enter(self) -> None:
        QTimer.singleShot(0, self, self.sale_panel.form.people.setFocus)

    def close(self) -> None:
        self._solver.abandon()
        self.for_sale.close()
