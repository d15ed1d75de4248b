"""Questions and messages in dialogs of their own. Text given to them is never read as markup."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QLineEdit,
    QMessageBox,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from seatdesk.language import _
from seatdesk.model.units import Units
from seatdesk.ui.widgets.boxes import LengthBox, add_field
from seatdesk.ui.widgets.parts import button, label
from seatdesk.ui.widgets.text_table import TextTable


class Buttons(QDialogButtonBox):
    """Cancel, and the button that Enter presses, in the platform's order."""

    def __init__(self, dialog: QDialog, verb: str) -> None:
        super().__init__(QDialogButtonBox.StandardButton.Cancel, dialog)
        self.go = button(verb, dialog.accept, primary=True)
        self.addButton(self.go, QDialogButtonBox.ButtonRole.AcceptRole)
        self.go.setDefault(True)
        self.rejected.connect(dialog.reject)


def accepted(dialog: QDialog) -> bool:
    """Run a dialog. It can be read until the caller returns to the event loop or runs another."""
    answer = dialog.exec()
    dialog.deleteLater()
    return bool(answer)


def complain(parent: QWidget, headline: str, cause: str) -> None:
    accepted(_box(parent, QMessageBox.Icon.Warning, headline, cause))


def inform(parent: QWidget, headline: str, detail: str) -> None:
    accepted(_box(parent, QMessageBox.Icon.Information, headline, detail))


def ask(
    parent: QWidget,
    headline: str,
    detail: str,
    answers: Sequence[str],
    cancel: str = "",
    *,
    more: str = "",
    careful: bool = False,
) -> int | None:
    """The position of the answer chosen, or None for Cancel. The default is the first, or if `careful`, Cancel.

    `more` is a long text that is shown on request.
    """
    box = _box(parent, QMessageBox.Icon.Question, headline, detail)
    box.setDetailedText(more)
    buttons = [QPushButton(answer) for answer in answers]
    buttons[0].setProperty("primary", not careful)
    for each in buttons:
        box.addButton(each, QMessageBox.ButtonRole.AcceptRole)
    way_out = box.addButton(cancel or _("Cancel"), QMessageBox.ButtonRole.RejectRole)
    box.setEscapeButton(way_out)
    box.setDefaultButton(way_out if careful else buttons[0])
    accepted(box)
    return next((at for at, each in enumerate(buttons) if each is box.clickedButton()), None)


def choose_line(
    parent: QWidget, *, title: str, text: str, headers: Sequence[str], lines: Sequence[Sequence[str]], accept: str
) -> int | None:
    """Show a table. The position of the line that was current on accepting, or None for Cancel."""
    table = TextTable(title, headers)
    table.show_lines(lines)
    table.setCurrentIndex(table.model().index(0, 0))
    dialog = QDialog(parent)
    dialog.setWindowTitle(title)
    layout = QVBoxLayout(dialog)
    for part in (label(text), table, Buttons(dialog, accept)):
        layout.addWidget(part)
    dialog.resize(680, 380)
    return table.currentIndex().row() if accepted(dialog) else None


def ask_name(parent: QWidget, title: str, suggestion: str = "") -> str | None:
    box = QLineEdit(suggestion)
    box.setMinimumWidth(240)
    box.selectAll()
    return box.text().strip() if _ask_for(parent, title, _("Name"), box) else None


def ask_length(parent: QWidget, title: str, name: str, now: float, units: Units) -> float | None:
    box = LengthBox(0.01, 5000, 0.5)
    box.set_units(units)
    box.setValue(now)
    box.selectAll()
    if not _ask_for(parent, title, name, box):
        return None
    box.interpretText()
    return box.value()


def _ask_for(parent: QWidget, title: str, name: str, field: QWidget) -> bool:
    dialog = QDialog(parent)
    dialog.setWindowTitle(title)
    form = QFormLayout(dialog)
    add_field(form, name, field)
    form.addRow(Buttons(dialog, _("OK")))
    field.setFocus()
    return accepted(dialog)


def _box(parent: QWidget, icon: QMessageBox.Icon, headline: str, detail: str) -> QMessageBox:
    box = QMessageBox(icon, "seatdesk", "", parent=parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setText(f"{headline}\n\n{detail}".strip())
    return box
