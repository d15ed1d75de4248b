"""The strip that says how many more parties of each size fit."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QWidget

from seatdesk.language import _
from seatdesk.model.hall.wording import describe_people
from seatdesk.ui.selling.seats_for_sale import SIZES_COUNTED, SeatsForSale
from seatdesk.ui.widgets.parts import label

_COLUMNS = 4


class RoomLeftStrip(QWidget):
    def __init__(self, for_sale: SeatsForSale) -> None:
        super().__init__()
        self.setToolTip(_("Each count is for parties of that size alone. Across rows, more may fit."))
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setSpacing(3)
        grid.addWidget(label(_("Parties that still fit"), "heading"), 0, 0, 1, _COLUMNS)
        self._cells = [label() for _size in SIZES_COUNTED]
        for at, (size, cell) in enumerate(zip(SIZES_COUNTED, self._cells, strict=True)):
            cell.setAccessibleName(_("Parties of {0} that still fit").format(size))
            cell.setWordWrap(False)
            cell.setAlignment(Qt.AlignmentFlag.AlignCenter)
            cell.setStyleSheet("QLabel { background: palette(base); border: 1px solid palette(mid); padding: 2px 0; }")
            grid.addWidget(cell, 1 + at // _COLUMNS, at % _COLUMNS)
            grid.setColumnStretch(at % _COLUMNS, 1)
        for_sale.counted.connect(self._show)

    def _show(self, counts: list[int]) -> None:
        for size, count, cell in zip(SIZES_COUNTED, counts, self._cells, strict=True):
            cell.setText(_("{count:,} ×\n{people}").format(count=count, people=describe_people(size)))
            cell.setEnabled(count > 0)
