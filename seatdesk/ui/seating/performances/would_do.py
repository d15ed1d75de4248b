"""The input for the performances that would do for a booking."""

from collections.abc import Collection
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QListWidget, QListWidgetItem, QVBoxLayout

from seatdesk.language import _
from seatdesk.model import Project
from seatdesk.model.series import performance_titles
from seatdesk.ui.widgets import prompts
from seatdesk.ui.widgets.boxes import choice_box, fill_choices
from seatdesk.ui.widgets.inputs import PropertyInput
from seatdesk.ui.widgets.parts import label

_ONLY_THIS, _SOME, _ANY = range(3)


class WouldDoInput(PropertyInput):
    """Its values are pairs of `any_performance` and `would_do`. It enters both fields by name, or none on Cancel."""

    def __init__(self) -> None:
        super().__init__()
        self.widget = self._box = choice_box({})
        self._box.setPlaceholderText(_("Mixed"))
        self._box.setToolTip(
            _('"Solve all performances" may seat the party in any that would do, until it has a promise')
        )
        self._box.activated.connect(self._choose)
        self._project = Project()
        self._ticked: set[int] = set()

    def show(self, values: Collection[Any], project: Project) -> None:
        others = {each.performance_id for each in project.others}
        distinct = {None if is_any else frozenset(others.intersection(ids)) for is_any, ids in values}
        self._project, self._ticked, chosen = project, set(), -1
        if len(distinct) == 1:
            ids = distinct.pop()
            self._ticked, chosen = set(ids or ()), _ANY if ids is None else _SOME if ids else _ONLY_THIS
        some = _("This one and {0:,} more…").format(len(self._ticked)) if self._ticked else _("Some…")
        fill_choices(self._box, [_("Only this one"), some, _("Any")], chosen)

    def _choose(self, at: int) -> None:
        ids = self._ask_which() if at == _SOME else ()
        self.entered.emit({} if ids is None else {"any_performance": at == _ANY, "would_do": ids})

    def _ask_which(self) -> tuple[int, ...] | None:
        dialog, lines, own = QDialog(self._box), QListWidget(), self._project.performance_id
        dialog.setWindowTitle(_("Performances that would do"))
        lines.setAccessibleName(_("Performances that would do"))
        items = {at: QListWidgetItem(title, lines) for at, title in performance_titles(self._project).items()}
        for at, item in items.items():
            item.setCheckState(Qt.CheckState.Checked if at in {own, *self._ticked} else Qt.CheckState.Unchecked)
        items[own].setFlags(Qt.ItemFlag.NoItemFlags)
        layout = QVBoxLayout(dialog)
        for part in (label(_("Tick every performance that would do.")), lines, prompts.Buttons(dialog, _("OK"))):
            layout.addWidget(part)
        dialog.resize(420, 340)
        if not prompts.accepted(dialog):
            return None
        ticked = sorted(at for at, item in items.items() if item.checkState() is Qt.CheckState.Checked)
        return tuple(ticked) if len(ticked) > 1 else ()
