"""Choosing a mix of party sizes: a preset, typed shares, or those of this or an earlier project."""

from PySide6.QtCore import QRectF, Qt, Signal
from PySide6.QtGui import QPainter, QPaintEvent, QPalette
from PySide6.QtWidgets import QVBoxLayout, QWidget

from seatdesk.files.project_file import load_project
from seatdesk.language import _
from seatdesk.model import InputError, Project
from seatdesk.model.demand import MIX_PRESETS, USUAL_MIX, Mix, format_mix, mix_of, parse_mix
from seatdesk.ui.document import Document
from seatdesk.ui.widgets.boxes import choice_box, show_value, text_box
from seatdesk.ui.widgets.file_prompts import PROJECTS, file_to_open
from seatdesk.ui.widgets.parts import label

_PRESENT, _EARLIER, _OWN = "/present", "/earlier", "/own"
_MOST_BARS = 8
_BAR_HEIGHT = 30


class MixEditor(QWidget):
    changed = Signal()
    """The user chose another mix. `set_mix` does not emit it."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.mix: Mix = USUAL_MIX
        others = {
            _PRESENT: _("As the present bookings"),
            _EARLIER: _("As an earlier project…"),
            _OWN: _("Own shares"),
        }
        self._source = choice_box({name: name for name in MIX_PRESETS} | others)
        self._source.setAccessibleName(_("Party sizes"))
        self._shares = text_box(_("Shares of parties of 1, 2, 3…"))
        self._shares.setToolTip(_("The shares of parties of 1, 2, 3 and so on, as percentages or counts"))
        self._fault = label(look="warning")
        self._bars = MixBars()
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        for part in (self._source, self._shares, self._fault, self._bars):
            layout.addWidget(part)
        self._source.activated.connect(self._source_chosen)
        self._shares.editingFinished.connect(self._typed)
        self._show()

    def set_mix(self, mix: Mix, *, of_bookings: bool = False) -> None:
        if mix != self.mix:
            self.mix = mix
            self._show()
        if of_bookings:
            show_value(self._source, _PRESENT)

    def _show(self) -> None:
        show_value(self._source, next((name for name, mix in MIX_PRESETS.items() if mix == self.mix), _OWN))
        self._shares.setText(format_mix(self.mix))
        self._shares.setCursorPosition(0)
        self._fault.hide()
        self._bars.show_mix(self.mix)

    def _choose(self, mix: Mix) -> None:
        before, self.mix = self.mix, mix
        self._show()
        if mix != before:
            self.changed.emit()

    def _complain(self, error: InputError) -> None:
        self._fault.setText(str(error))
        self._fault.show()

    def _typed(self) -> None:
        if self._shares.isModified():
            try:
                self._choose(parse_mix(self._shares.text()))
            except InputError as error:
                self._complain(error)

    def _source_chosen(self) -> None:
        source = self._source.currentData()
        if source == _OWN:
            self._shares.setFocus()
            self._shares.selectAll()
            return
        try:
            self._choose(self._mix_from(source))
        except InputError as error:
            self._show()
            self._complain(error)

    def _mix_from(self, source: str) -> Mix:
        if source == _PRESENT:
            return _mix_in(self._document.project)
        if source == _EARLIER:
            path = file_to_open(self, _("Take the party sizes of a project"), PROJECTS)
            return _mix_in(load_project(path)) if path else self.mix
        return MIX_PRESETS[source]


def _mix_in(project: Project) -> Mix:
    sizes = [*(booking.size for booking in project.bookings), *project.demand.turned_away]
    if not sizes:
        raise InputError(_("The project has no bookings to take the sizes from."))
    return mix_of(sizes)


class MixBars(QWidget):
    """A bar a size, with its percentage. The last takes in all larger sizes."""

    def __init__(self) -> None:
        super().__init__()
        self._bars: dict[str, float] = {}
        self.setFixedHeight(_BAR_HEIGHT + 2 * self.fontMetrics().height() + 2)

    def show_mix(self, mix: Mix) -> None:
        shares = (*mix, 0.0, 0.0, 0.0)[: max(len(mix), 4)]
        alone = len(shares) if len(shares) <= _MOST_BARS else _MOST_BARS - 1
        self._bars = {str(size): share for size, share in enumerate(shares[:alone], 1)}
        if shares[alone:]:
            self._bars[f"{_MOST_BARS}+"] = sum(shares[alone:])
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        line, width, tallest = self.fontMetrics().height(), self.width() / len(self._bars), max(self._bars.values())
        floor, centred = self.height() - line, Qt.AlignmentFlag.AlignCenter
        with QPainter(self) as painter:
            for at, (size, share) in enumerate(self._bars.items()):
                left, height = at * width, max(_BAR_HEIGHT * share / tallest, 1)
                painter.fillRect(QRectF(left + 4, floor - height, width - 8, height), self.palette().highlight())
                painter.setPen(self.palette().color(QPalette.ColorRole.PlaceholderText))
                painter.drawText(QRectF(left, floor - height - line, width, line), centred, f"{share:.0%}")
                painter.setPen(self.palette().color(QPalette.ColorRole.WindowText))
                painter.drawText(QRectF(left, floor, width, line), centred, size)
