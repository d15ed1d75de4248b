"""Asking which file to open or write."""

from pathlib import Path

from PySide6.QtWidgets import QFileDialog, QWidget

from seatdesk.files.names import usable_name
from seatdesk.files.project_file import SUFFIX
from seatdesk.language import _
from seatdesk.ui.settings import settings
from seatdesk.ui.widgets.prompts import accepted

PROJECTS = _("seatdesk projects") + f" (*{SUFFIX})"


def file_to_open(parent: QWidget, title: str, filters: str) -> Path | None:
    dialog = QFileDialog(parent, title, _last_folder(), filters)
    dialog.setFileMode(QFileDialog.FileMode.ExistingFile)
    return _chosen(dialog)


def file_to_save(parent: QWidget, title: str, name: str, filters: str) -> Path | None:
    """`name` is the suggestion; its extension is added if the user types none."""
    dialog = QFileDialog(parent, title, _last_folder(), filters)
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.selectFile(usable_name(name))
    dialog.setDefaultSuffix(name.rpartition(".")[2])
    dialog.filterSelected.connect(lambda chosen: dialog.setDefaultSuffix(chosen.rpartition(".")[2].rstrip(")")))
    return _chosen(dialog)


def folder_to_use(parent: QWidget, title: str) -> Path | None:
    dialog = QFileDialog(parent, title, _last_folder())
    dialog.setFileMode(QFileDialog.FileMode.Directory)
    dialog.setOption(QFileDialog.Option.ShowDirsOnly)
    return _chosen(dialog)


def _last_folder() -> str:
    return str(settings().value("folder", str(Path.home())))


def _chosen(dialog: QFileDialog) -> Path | None:
    path = Path(dialog.selectedFiles()[0]) if accepted(dialog) else None
    if path:
        settings().setValue("folder", str(path.parent))
    return path
