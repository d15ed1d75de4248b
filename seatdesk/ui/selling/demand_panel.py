"""What is still expected to be asked for."""

from typing import Any

from msgspec.structs import replace
from PySide6.QtWidgets import QCheckBox, QFormLayout, QVBoxLayout, QWidget

from seatdesk.language import _, ngettext
from seatdesk.model import Project
from seatdesk.model.demand import MAX_REQUESTS, USUAL_MIX, mean_size
from seatdesk.seating.selling.outlook import outlook_of, sizes_asked_for, starting_mix
from seatdesk.ui.document import Document
from seatdesk.ui.widgets.boxes import add_field, count_box, show_value
from seatdesk.ui.widgets.fold import FoldButton
from seatdesk.ui.widgets.mix_editor import MixEditor
from seatdesk.ui.widgets.parts import action, label
from seatdesk.ui.widgets.project_panel import ProjectPanel


class DemandPanel(ProjectPanel):
    """Folded away, it says only how many parties are still expected, if somebody has given a number."""

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._requests = count_box(0, MAX_REQUESTS, _("Not known"))
        self._requests.setToolTip(_("The party at the window counts too. The number goes down with every request"))
        self._mix = MixEditor(document)
        self._learn = QCheckBox(_("Learn the sizes from these sales"))
        self._refusals = QCheckBox(_("Advise when to turn a party away"))
        self._outlook = label(look="hint")
        self._fields, self._count = QWidget(), label(look="hint")
        self.unfold = action(self, _("Expected &demand"), self._unfolded)
        fold, layout, form = FoldButton(self.unfold, self._fields), QVBoxLayout(self), QFormLayout(self._fields)
        fold.setToolTip(_("Say how many parties are still to come, and of what sizes, to get advice on each sale"))
        form.setContentsMargins(0, 0, 0, 0)
        add_field(form, _("Parties to come"), self._requests)
        part: QWidget
        for part in (self._mix, self._learn, self._refusals, self._outlook):
            form.addRow(part)
        for part in (fold, self._count, self._fields):
            layout.addWidget(part)
        self._requests.valueChanged.connect(lambda count: self._change(requests=count or None))
        self._mix.changed.connect(lambda: self._change(mix=self._mix.mix))
        self._learn.clicked.connect(lambda on: self._change(learn=on))
        self._refusals.clicked.connect(lambda on: self._change(refusals=on))

    def _unfolded(self) -> None:
        self.refresh()
        if self.unfold.isChecked():
            self._requests.setFocus()
            self._requests.selectAll()

    def _change(self, **fields: Any) -> None:
        self.document.edit(_("Change the demand"), lambda old: replace(old, demand=replace(old.demand, **fields)))

    def refresh(self) -> None:
        demand = self.document.project.demand
        show_value(self._requests, demand.requests or 0)
        show_value(self._learn, demand.learn)
        show_value(self._refusals, demand.refusals)
        self._mix.set_mix(mix := starting_mix(self.document.project), of_bookings=not demand.mix and mix != USUAL_MIX)
        count = ngettext("{0:,} more party is expected.", "{0:,} more parties are expected.", demand.requests or 0)
        self._count.setText(count.format(demand.requests or 0))
        self._count.setVisible(demand.requests is not None and not self.unfold.isChecked())
        self._outlook.setText(_in_words(self.document.project))


def _in_words(project: Project) -> str:
    outlook, seen = outlook_of(project), len(sizes_asked_for(project))
    size = mean_size(outlook.mix)
    if outlook.requests:
        words = _("About {0:,.0f} more people are expected.").format(outlook.requests * size)
    elif project.demand.requests == 0:
        words = _("All the parties expected have come. Enter a new number to get advice again.")
    else:
        words = _("Without a number, seats are chosen for a full house, and no sale is advised against.")
    if project.demand.learn and seen:
        learnt = ngettext(
            "After {0:,} request, a party is expected to have {1:.1f} people.",
            "After {0:,} requests, a party is expected to have {1:.1f} people.",
            seen,
        )
        return f"{words} {learnt.format(seen, size)}"
    return words
