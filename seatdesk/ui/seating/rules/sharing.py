"""Whether the other performances have the rule of the one shown, and giving it to them."""

from msgspec.structs import replace
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QListWidget, QListWidgetItem, QVBoxLayout, QWidget

from seatdesk.language import _, ngettext
from seatdesk.model import Project, Rules
from seatdesk.model.hall.wording import describe_rules
from seatdesk.model.project import Performance
from seatdesk.model.series import performance_titles
from seatdesk.ui.document import Document
from seatdesk.ui.widgets import prompts
from seatdesk.ui.widgets.parts import button, label


def _shared(rules: Rules, own: Rules) -> Rules:
    """A performance keeps its own bubbles, and its own choice about wheelchair places."""
    return replace(rules, release_accessible=own.release_accessible, bubbles=own.bubbles)


def _with_another_rule(project: Project) -> list[Performance]:
    return [each for each in project.others if _shared(project.rules, each.rules) != each.rules]


def describe_other_rules(project: Project) -> str:
    """How many of the other performances lack the rule of the one shown; "" if none does."""
    differing = _with_another_rule(project)
    count = len(differing)
    if all(_shared(Rules(), each.rules) == each.rules for each in differing):
        words = ngettext("{0:,} other performance has no rule.", "{0:,} other performances have no rule.", count)
    else:
        words = ngettext(
            "{0:,} other performance has a different rule.", "{0:,} other performances have different rules.", count
        )
    return words.format(count) if count else ""


class RuleSharing(QWidget):
    """Out of sight while the file has one performance."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._differing, self._alike = label(look="warning"), label(_("Every performance has this rule."), "hint")
        self._differing.setAccessibleName(_("The rules of the other performances"))
        self._share = button(_("Use this rule for the others…"), self._ask)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        for part in (self._differing, self._share, self._alike):
            layout.addWidget(part)

    def refresh(self) -> None:
        project = self._document.project
        words = describe_other_rules(project)
        has_rule = _shared(Rules(), project.rules) != project.rules
        self.setVisible(bool(project.others and (words or has_rule)))
        self._differing.setText(words)
        for part in (self._differing, self._share):
            part.setVisible(bool(words))
        self._alike.setVisible(not words)

    def _ask(self) -> None:
        self._document.finish_typing()
        if not self._document.may_edit():
            return
        dialog = _SharingDialog(self, self._document.project)
        if not prompts.accepted(dialog):
            return
        ticked = dialog.ticked

        def shared(project: Project) -> Project:
            others = (
                replace(each, rules=_shared(project.rules, each.rules)) if each.performance_id in ticked else each
                for each in project.others
            )
            return replace(project, others=tuple(others))

        if self._document.edit(_("Use the rule for other performances"), shared):
            words = ngettext(
                "{0:,} more performance has this rule now. Nobody has been moved.",
                "{0:,} more performances have this rule now. Nobody has been moved.",
                len(ticked),
            )
            self._document.remarked.emit(words.format(len(ticked)))


class _SharingDialog(QDialog):
    """A performance at which people have been checked in is under way or over, so it starts unticked."""

    def __init__(self, parent: QWidget, project: Project) -> None:
        super().__init__(parent)
        self.setWindowTitle(_("Use this rule for the others"))
        self._list, self._items = QListWidget(), dict[int, QListWidgetItem]()
        self._list.setAccessibleName(_("Performances"))
        self._list.setSpacing(3)
        self._list.setWordWrap(True)
        titles = performance_titles(project)
        for each in _with_another_rule(project):
            has_begun = any(booking.arrived for booking in each.bookings)
            now = _("Now: {0}. People have been checked in.") if has_begun else _("Now: {0}")
            words = f"{titles[each.performance_id]}\n{now.format(describe_rules(each.rules, project.units))}"
            item = self._items[each.performance_id] = QListWidgetItem(words, self._list)
            item.setCheckState(Qt.CheckState.Unchecked if has_begun else Qt.CheckState.Checked)
        self._buttons = prompts.Buttons(self, _("Use the rule"))
        layout = QVBoxLayout(self)
        layout.addWidget(label(describe_rules(_shared(project.rules, Rules()), project.units), "heading"))
        layout.addWidget(label(_("The ticked performances get this rule. Nobody moves until you reseat each one.")))
        layout.addWidget(self._list)
        layout.addWidget(self._buttons)
        self.resize(520, 340)
        self._list.itemChanged.connect(self._enable)
        self._enable()

    @property
    def ticked(self) -> set[int]:
        return {each for each, item in self._items.items() if item.checkState() is Qt.CheckState.Checked}

    def _enable(self) -> None:
        self._buttons.go.setEnabled(bool(self.ticked))
