"""The distancing rules."""

from typing import Any

from msgspec.structs import replace
from PySide6.QtWidgets import QCheckBox, QFormLayout, QHBoxLayout, QToolButton, QVBoxLayout, QWidget

from seatdesk.language import _
from seatdesk.model import AlternateRows, FrontBack, Rules
from seatdesk.model.errors import MAX_DISTANCE, MAX_GAP, MAX_PARTY, MAX_SEATS
from seatdesk.model.hall.cautions import rule_faults
from seatdesk.ui.document import Document
from seatdesk.ui.seating.rules.picture import RulePicture
from seatdesk.ui.seating.rules.presets import BUILT_IN, as_preset, keep_own_presets, own_presets, with_preset
from seatdesk.ui.seating.rules.sharing import RuleSharing
from seatdesk.ui.widgets.boxes import LengthBox, add_field, choice_box, count_box, show_value
from seatdesk.ui.widgets.fold import Fold
from seatdesk.ui.widgets.icons import icon
from seatdesk.ui.widgets.parts import label
from seatdesk.ui.widgets.project_panel import ProjectPanel
from seatdesk.ui.widgets.prompts import ask_name

_FRONT_BACK = {
    FrontBack.OFF: _("Anyone may sit"),
    FrontBack.DIRECT: _("Keep empty"),
    FrontBack.DIAGONAL: _("Diagonals too"),
}
_ROWS = {AlternateRows.OFF: _("All"), AlternateRows.ODD: _("1st, 3rd, 5th…"), AlternateRows.EVEN: _("2nd, 4th, 6th…")}


class RulesPanel(ProjectPanel):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._preset = choice_box({})
        self._preset.setAccessibleName(_("Preset"))
        self._preset.setPlaceholderText(_("Your own rule"))
        self._keep = QToolButton()
        self._gap = count_box(0, MAX_GAP)
        self._front_back = choice_box(_FRONT_BACK)
        self._distance = LengthBox(0, MAX_DISTANCE, 0.25)
        self._rows = choice_box(_ROWS)
        self._group = count_box(0, MAX_PARTY, _("No limit"))
        self._people = count_box(0, MAX_SEATS, _("No limit"))
        self._percent = count_box(0, 100, _("No limit"))
        self._percent.setSuffix("%")
        self._release = QCheckBox(_("Release wheelchair places to all"))
        self._release.setToolTip(_("Let anyone take wheelchair bays and companion seats"))
        self._cautions = label(look="warning")
        self._bubbles = label(look="heading")
        self.picture = RulePicture(document)
        self._sharing, self._rare = RuleSharing(document), QWidget()
        self._more = Fold(_("More rules"), self._rare)
        self._lay_out()
        self._connect()

    def _lay_out(self) -> None:
        presets, usual, rare = QHBoxLayout(), QFormLayout(), QFormLayout(self._rare)
        presets.addWidget(self._preset, 1)
        presets.addWidget(self._keep)
        for form, name, field, tip in (
            (usual, _("Empty seats between"), self._gap, _("Empty seats between two parties along a row")),
            (usual, _("In front and behind"), self._front_back, _("The seats directly in front of and behind a party")),
            (usual, _("Distance all round"), self._distance, _("Between seat centres. Type 1.5, 150cm or 6ft")),
            (rare, _("Rows open"), self._rows, _("Counted from the front. Right-click a closed row to reopen it")),
            (rare, _("Largest party"), self._group, _("Larger parties are left out")),
            (rare, _("Most people"), self._people, _("In the whole venue")),
            (rare, _("Most seats filled"), self._percent, _("A share of the seats that are not blocked for good")),
        ):
            form.setVerticalSpacing(4)
            add_field(form, name, field)
            field.setToolTip(tip)
        rare.setContentsMargins(0, 0, 0, 0)
        rare.addRow(self._release)
        layout = QVBoxLayout(self)
        layout.addLayout(presets)
        for part in (self._sharing, self.picture, self._cautions, self._bubbles):
            layout.addWidget(part)
        layout.addLayout(usual)
        layout.addWidget(self._more)
        layout.addWidget(label(_("Presets have no legal standing. Check the rule that applies to you."), "hint"))
        layout.addStretch()

    def _connect(self) -> None:
        self._preset.activated.connect(self._use_preset)
        self._keep.clicked.connect(self._keep_or_forget)
        self._gap.valueChanged.connect(lambda value: self._change(gap=value))
        self._front_back.activated.connect(lambda at: self._change(front_back=list(_FRONT_BACK)[at]))
        self._distance.valueChanged.connect(lambda value: self._change(distance=value))
        self._rows.activated.connect(lambda at: self._change(alternate_rows=list(_ROWS)[at]))
        self._group.valueChanged.connect(lambda value: self._change(max_group=value or None))
        self._people.valueChanged.connect(lambda value: self._change(max_people=value or None))
        self._percent.valueChanged.connect(lambda value: self._change(max_percent=float(value) or None))
        self._release.clicked.connect(lambda: self._change(release_accessible=self._release.isChecked()))

    def refresh(self) -> None:
        project = self.document.project
        rules = project.rules
        self._distance.set_units(project.units)
        show_value(self._gap, rules.gap)
        show_value(self._front_back, rules.front_back)
        show_value(self._distance, rules.distance)
        show_value(self._rows, rules.alternate_rows)
        show_value(self._group, rules.max_group or 0)
        show_value(self._people, min(rules.max_people or 0, MAX_SEATS))
        show_value(self._percent, round(rules.max_percent or 0))
        show_value(self._release, rules.release_accessible)
        limits = (rules.max_group, rules.max_people, rules.max_percent, rules.release_accessible)
        self._more.show_set(sum(map(bool, limits)) + (rules.alternate_rows is not AlternateRows.OFF))
        self._sharing.refresh()
        self._cautions.setText("\n".join(rule_faults(project)))  # the bottom line says what spacing is assumed
        self._cautions.setVisible(bool(self._cautions.text()))
        self._bubbles.setText(_("Parties sit only in the fixed bubbles. Change them in Planner."))
        self._bubbles.setVisible(bool(rules.bubbles))
        self._show_presets(as_preset(rules))

    def _show_presets(self, rules: Rules) -> None:
        presets = BUILT_IN | own_presets()
        self._preset.clear()
        self._preset.addItems(list(presets))
        self._preset.setCurrentIndex(max((at for at, each in enumerate(presets.values()) if each == rules), default=-1))
        own = self._preset.currentText() in own_presets()
        self._keep.setIcon(icon("bookmark-remove-outline" if own else "bookmark-plus-outline"))
        self._keep.setText(_("Forget this preset") if own else _("Save as a preset"))
        self._keep.setToolTip(self._keep.text())

    def _change(self, **fields: Any) -> None:
        self._set(replace(self.document.project.rules, **fields))

    def _use_preset(self) -> None:
        self._set(with_preset(self.document.project.rules, (BUILT_IN | own_presets())[self._preset.currentText()]))

    def _set(self, rules: Rules) -> None:
        self.document.edit(_("Change the rules"), lambda project: replace(project, rules=rules))

    def _keep_or_forget(self) -> None:
        presets = own_presets()
        if presets.pop(self._preset.currentText(), None) is None:
            if not (name := ask_name(self, _("Save as a preset"))):
                return
            presets[name] = as_preset(self.document.project.rules)
        keep_own_presets(presets)
        self.refresh()
