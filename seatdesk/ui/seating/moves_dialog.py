"""Lists what "Make room" would do, before it is done."""

from gettext import gettext as _
from gettext import ngettext

from PySide6.QtWidgets import QDialog, QDialogButtonBox, QTreeWidget, QTreeWidgetItem, QVBoxLayout, QWidget

from seatdesk.model import Project
from seatdesk.model.plans import changes
from seatdesk.ui.widgets import label


def accept_moves(parent: QWidget, before: Project, after: Project) -> bool:
    found = sorted(changes(before, after), key=lambda change: bool(change.before))
    gained = sum(before.bookings[change.party].size for change in found if not change.before)
    moved = sum(bool(change.before) for change in found)
    gain = ngettext("{0:,} more person gets a seat.", "{0:,} more people get seats.", gained).format(gained)
    cost = ngettext("{0:,} party moves.", "{0:,} parties move.", moved).format(moved) if moved else _("Nobody moves.")
    table = QTreeWidget()
    table.setAccessibleName(_("Moves"))
    table.setRootIsDecorated(False)
    table.setHeaderLabels([_("No."), _("Party"), _("From"), _("To")])
    for party, was, now in found:
        table.addTopLevelItem(
            QTreeWidgetItem([str(party + 1), before.bookings[party].title, was or _("No seats"), now])
        )
    for column in range(table.columnCount()):
        table.setColumnWidth(column, min(max(table.sizeHintForColumn(column) + 16, 50), 240))
    dialog = QDialog(parent)
    dialog.setWindowTitle(_("Make room"))
    buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
    buttons.addButton(_("Make these moves"), QDialogButtonBox.ButtonRole.AcceptRole).setProperty("primary", True)
    buttons.accepted.connect(dialog.accept)
    buttons.rejected.connect(dialog.reject)
    layout = QVBoxLayout(dialog)
    for part in (label(f"{gain} {cost}", "heading"), table, buttons):
        layout.addWidget(part)
    dialog.resize(680, 400)
    accepted = bool(dialog.exec())
    dialog.deleteLater()
    return accepted
