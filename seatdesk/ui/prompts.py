"""Questions and messages in dialogs of their own. Text given to them is never read as markup."""

from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QFileDialog,
    QMessageBox,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from seatdesk.language import _
from seatdesk.ui.settings import settings
from seatdesk.ui.widgets import button, label

_WIDEST_COLUMN = 240


def complain(parent: QWidget, headline: str, cause: str) -> None:
    _box(parent, QMessageBox.Icon.Warning, headline, cause).exec()


def inform(parent: QWidget, headline: str, detail: str) -> None:
    _box(parent, QMessageBox.Icon.Information, headline, detail).exec()


def ask(parent: QWidget, headline: str, detail: str, answers: Sequence[str], cancel: str = "") -> int | None:
    """The position of the answer chosen, or None for Cancel. The first answer is the default."""
    box = _box(parent, QMessageBox.Icon.Question, headline, detail)
    buttons = [box.addButton(answer, QMessageBox.ButtonRole.AcceptRole) for answer in answers]
    box.setEscapeButton(box.addButton(cancel or _("Cancel"), QMessageBox.ButtonRole.RejectRole))
    box.setDefaultButton(buttons[0])
    box.exec()
    return next((at for at, each in enumerate(buttons) if each is box.clickedButton()), None)


def choose_line(
    parent: QWidget, *, title: str, text: str, headers: Sequence[str], lines: Sequence[Sequence[str]], accept: str
) -> int | None:
    """Show a table. The position of the line that was current on accepting, or None for Cancel."""
    table = QTreeWidget()
    table.setAccessibleName(title)
    table.setRootIsDecorated(False)
    table.setHeaderLabels(headers)
    table.addTopLevelItems([QTreeWidgetItem(list(line)) for line in lines])
    table.setCurrentIndex(table.model().index(0, 0))
    for column in range(len(headers)):
        table.resizeColumnToContents(column)
        table.setColumnWidth(column, min(table.columnWidth(column) + 24, _WIDEST_COLUMN))
    dialog = QDialog(parent)
    dialog.setWindowTitle(title)
    buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
    buttons.addButton(button(accept, dialog.accept, primary=True), QDialogButtonBox.ButtonRole.AcceptRole)
    buttons.rejected.connect(dialog.reject)
    layout = QVBoxLayout(dialog)
    for part in (label(text), table, buttons):
        layout.addWidget(part)
    dialog.resize(680, 380)
    chosen = table.currentIndex().row() if dialog.exec() else None
    dialog.deleteLater()
    return chosen


def _box(parent: QWidget, icon: QMessageBox.Icon, headline: str, detail: str) -> QMessageBox:
    box = QMessageBox(icon, "seatdesk", "", parent=parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setText(f"{headline}\n\n{detail}".strip())
    return box


def file_to_open(parent: QWidget, title: str, filters: str) -> Path | None:
    dialog = QFileDialog(parent, title, _last_folder(), filters)
    dialog.setFileMode(QFileDialog.FileMode.ExistingFile)
    return _chosen(dialog)


def file_to_save(parent: QWidget, title: str, name: str, filters: str) -> Path | None:
    """`name` is the suggestion; its extension is added if the user types none."""
    dialog = QFileDialog(parent, title, _last_folder(), filters)
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.selectFile(name.translate(dict.fromkeys(map(ord, '/\\:*?"<>|'), "-")))
    dialog.setDefaultSuffix(name.rpartition(".")[2])
    dialog.filterSelected.connect(lambda chosen: dialog.setDefaultSuffix(chosen.rpartition(".")[2].rstrip(")")))
    return _chosen(dialog)


def _last_folder() -> str:
    return str(settings().value("folder", str(Path.home())))


def _chosen(dialog: QFileDialog) -> Path | None:
    path = Path(dialog.selectedFiles()[0]) if dialog.exec() else None
    dialog.deleteLater()
    if path:
        settings().setValue("folder", str(path.parent))
    return path
