"""The manual, shown from the same pages as docs/manual/. Their links may lead to the other folders of docs/."""

from importlib import resources
from pathlib import Path

from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import QImage, QTextDocument, QTextTable
from PySide6.QtWidgets import QDialog, QHBoxLayout, QListWidget, QTextBrowser, QWidget

from seatdesk.language import _

_PAGES = (
    "user-guide",
    "venue-editor",
    "churches-and-rings",
    "tables",
    "importing-venues",
    "importing",
    "rules",
    "who-gets-in",
    "reseating",
    "performances",
    "goals",
    "selling",
    "on-the-night",
    "planner",
    "printing",
    "letters",
    "safety",
)
_IMAGE_WIDTH = 680


class _Browser(QTextBrowser):
    def loadResource(self, kind: int, name: QUrl | str) -> object:
        found = super().loadResource(kind, name)
        if kind == QTextDocument.ResourceType.ImageResource.value and found:
            image = QImage.fromData(found)
            width = min(round(_IMAGE_WIDTH * self.devicePixelRatioF()), image.width())
            image = image.scaledToWidth(width, Qt.TransformationMode.SmoothTransformation)
            image.setDevicePixelRatio(max(width / _IMAGE_WIDTH, 1))
            return image
        return found


class Help(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(_("seatdesk help"))
        folder = Path(str(resources.files("seatdesk_docs"))) / "manual"
        self._pages = [folder / f"{name}.md" for name in _PAGES]
        self.contents = QListWidget()
        self.contents.setAccessibleName(_("Contents"))
        self.contents.setFixedWidth(210)
        self.contents.setSpacing(3)
        self.contents.addItems([page.read_text("utf-8").partition("\n")[0].lstrip("# ") for page in self._pages])
        self.page = _Browser()
        self.page.setAccessibleName(_("Help page"))
        self.page.sourceChanged.connect(self._page_shown)
        self.contents.currentRowChanged.connect(self._show_page)
        self.contents.setCurrentRow(0)
        layout = QHBoxLayout(self)
        layout.addWidget(self.contents)
        layout.addWidget(self.page, 1)
        self.resize(980, 640)

    def _show_page(self, line: int) -> None:
        if line >= 0 and self.page.source().fileName() != self._pages[line].name:
            self.page.setSource(QUrl.fromLocalFile(self._pages[line]))

    def _page_shown(self, url: QUrl) -> None:
        self.contents.setCurrentRow(
            next((at for at, page in enumerate(self._pages) if page.name == url.fileName()), -1)
        )
        document = self.page.document()
        document.setDocumentMargin(16)
        for table in document.rootFrame().childFrames():
            if isinstance(table, QTextTable):
                look = table.format()
                look.setCellPadding(5)
                look.setBottomMargin(12)
                table.setFormat(look)
        # A change to a table during Qt's lazy layout would leave the paragraphs after it undrawn.
        document.markContentsDirty(0, document.characterCount())
