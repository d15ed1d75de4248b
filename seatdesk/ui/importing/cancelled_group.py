"""The bookings that staff cancelled and a list still has, each of which can be brought back."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QListWidget, QListWidgetItem

from seatdesk.files.bookings.list_update import ListUpdate
from seatdesk.files.bookings.routing import Held
from seatdesk.language import _
from seatdesk.ui.importing.preview_dialog import FormGroup

_MOST_IN_SIGHT = 4


class CancelledGroup(FormGroup):
    changed = Signal()

    def __init__(self) -> None:
        super().__init__(_("Cancelled here, but still in the list"))
        self._shown: list[Held] = []
        self._list = QListWidget()
        self._list.setAccessibleName(_("Bookings to bring back"))
        self._list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._list.itemChanged.connect(self.changed)
        self.form.addRow(self._list)
        self.hide()

    @property
    def ticked(self) -> set[Held]:
        lines = enumerate(self._shown)
        return {each for at, each in lines if self._list.item(at).checkState() is Qt.CheckState.Checked}

    def show_update(self, made: ListUpdate) -> None:
        self.setVisible(bool(made.cancelled_here))
        if made.cancelled_here == self._shown:
            return
        ticked, self._shown = self.ticked, made.cancelled_here
        self._list.clear()
        for each in self._shown:
            text = _("Bring back {0}").format(each.booking.labelled)
            item = QListWidgetItem(f"{text} ({made.names[each.performance]})" if made.project.others else text)
            item.setCheckState(Qt.CheckState.Checked if each in ticked else Qt.CheckState.Unchecked)
            self._list.addItem(item)
        lines = min(len(self._shown), _MOST_IN_SIGHT)
        self._list.setFixedHeight(lines * self._list.sizeHintForRow(0) + 2 * self._list.frameWidth())
