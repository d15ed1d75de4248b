"""A price for each category, from which takings are worked out."""

from functools import partial

from PySide6.QtWidgets import QFormLayout, QVBoxLayout

from seatdesk.language import _
from seatdesk.model.drafting.organising import price_category
from seatdesk.model.errors import MAX_PRICE
from seatdesk.ui.document import Document
from seatdesk.ui.widgets.boxes import DecimalBox, show_value
from seatdesk.ui.widgets.parts import label
from seatdesk.ui.widgets.project_panel import ProjectPanel


class PricesPanel(ProjectPanel):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._boxes: dict[str, DecimalBox] = {}
        self._hint, self._form = label(look="hint"), QFormLayout()
        layout = QVBoxLayout(self)
        layout.addWidget(self._hint)
        layout.addLayout(self._form)
        layout.addStretch()

    def refresh(self) -> None:
        categories = self.document.project.venue.categories
        some = _("The price of one seat in each category. With prices, the comparison shows takings too.")
        self._hint.setText(some if categories else _("Give seats a category in Venue, then set its price here."))
        if list(self._boxes) != [category.name for category in categories]:
            while self._form.rowCount():
                self._form.removeRow(0)
            self._boxes = {category.name: self._add(category.name) for category in categories}
        for category in categories:
            show_value(self._boxes[category.name], category.price)

    def _add(self, name: str) -> DecimalBox:
        box = DecimalBox(0, MAX_PRICE, decimals=2)
        box.setAccessibleName(_("Price of {0}").format(name))
        box.valueChanged.connect(
            lambda price: self.document.edit(_("Set a price"), partial(price_category, name=name, price=price))
        )
        self._form.addRow(label(name), box)
        return box
