"""Says that the project is read-only, and offers the ways on."""

from PySide6.QtWidgets import QFrame, QHBoxLayout

from seatdesk.language import _
from seatdesk.ui.document import Document
from seatdesk.ui.shell.project_files import ProjectFiles
from seatdesk.ui.widgets import prompts
from seatdesk.ui.widgets.parts import button, label


class LockBar(QFrame):
    def __init__(self, document: Document, files: ProjectFiles) -> None:
        super().__init__()
        self._document, self._files = document, files
        self.text = label(look="heading")
        self.setProperty("look", "remark")
        layout = QHBoxLayout(self)
        layout.addWidget(self.text, 1)
        layout.addWidget(button(_("Try again"), lambda: files.open(document.path)))
        layout.addWidget(button(_("Work on a copy…"), files.save_as))
        layout.addWidget(button(_("Take over…"), self._take_over))
        document.replaced.connect(self._refresh)
        document.saved.connect(self._refresh)
        self.hide()

    def _refresh(self) -> None:
        self.text.setText(self._document.read_only or "")
        self.setVisible(bool(self._document.read_only))

    def _take_over(self) -> None:
        lock = self._document.lock
        detail = _("Do this only if seatdesk crashed there or the computer is off.")
        if lock and prompts.ask(self, _("Take over the project?"), detail, [_("Take over")]) == 0:
            lock.take_over()
            self._files.open(self._document.path)
            if self._document.read_only:
                self._document.refused.emit(_("seatdesk is still running there. Close the project there first."))
