"""Sell mode, put together from its parts."""

from PySide6.QtCore import QTimer, Signal

from seatdesk.language import _
from seatdesk.ui.canvas.view import Canvas
from seatdesk.ui.document import Document
from seatdesk.ui.mode import Mode
from seatdesk.ui.seating.performances.standings import Standings
from seatdesk.ui.seating.solving.solver import Solver
from seatdesk.ui.selling.demand_panel import DemandPanel
from seatdesk.ui.selling.request import SaleRequest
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
        self.sale_panel = SalePanel(self.for_sale, self.request, self._solver, standings)
        sales = SalesList(document)
        self.left = scrolling(self.sale_panel)
        self.right = scrolling(VerticalStack(DemandPanel(document), sales, grows=sales))
        self.tool = SellingTool(canvas, self.for_sale, self.request, self.sale_panel.form, sales)
        next_party = action(self, _("&Next party"), self.sale_panel.form.start_again, "F2")
        self.menu = [next_party, self.sale_panel.sell, self.sale_panel.turn_away, None, sales.cancel]
        self.edit_menu = []
        self.toolbar = []
        self.sale_panel.save_wanted.connect(self.save_wanted)

    def enter(self) -> None:
        QTimer.singleShot(0, self, self.sale_panel.form.people.setFocus)

    def close(self) -> None:
        self._solver.abandon()
        self.for_sale.close()
