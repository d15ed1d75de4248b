"""The bar over the chart that offers to reseat the house."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QFrame, QHBoxLayout, QVBoxLayout

from seatdesk.language import _
from seatdesk.ui.seating.moves.disruption import Disruption
from seatdesk.ui.widgets.parts import button, label


class ReseatOffer(QFrame):
    taken = Signal()
    shown = Signal(bool)

    def __init__(self, disruption: Disruption) -> None:
        super().__init__()
        self._disruption = disruption
        self._declined: dict[int, str] = {}
        """By the id of the performance."""
        self.setProperty("look", "remark")
        self.text = label(look="heading")
        self._reseat = button(_("Reseat…"), self.taken.emit, primary=True)
        self._later = button(_("Not now"), self._decline)
        self._later.setToolTip(_("Reseat stays in the Seating menu"))
        layout, words = QHBoxLayout(self), QVBoxLayout()
        words.setSpacing(0)
        words.addWidget(self.text)
        words.addWidget(label(_("Reseat moves as few as it can. You see the moves first."), "hint"))
        layout.setContentsMargins(10, 5, 8, 5)
        layout.addLayout(words, 1)
        layout.addWidget(self._reseat)
        layout.addWidget(self._later)
        disruption.document.replaced.connect(self._forget)
        self.hide()

    def refresh(self) -> None:
        """Once declined, it comes back when there is something else to say."""
        words, shown = self._disruption.describe(), self._disruption.document.project.performance_id
        if words != self._declined.get(shown):
            self._declined[shown] = ""
        self.text.setText(words)
        self.setVisible(words != self._declined[shown])
        self.shown.emit(not self.isHidden())

    def show_solving(self, solving: bool) -> None:
        self._reseat.setEnabled(not solving)

    def _decline(self) -> None:
        self._declined[self._disruption.document.project.performance_id] = self.text.text()
        self.refresh()

    def _forget(self) -> None:
        self._declined.clear()
        self.refresh()
