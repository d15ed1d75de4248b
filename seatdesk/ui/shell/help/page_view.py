"""Shows one page of the docs, and follows its links."""

from collections.abc import Iterator

from PySide6.QtCore import QRegularExpression, Qt, QUrl
from PySide6.QtGui import QColor, QImage, QTextBlock, QTextCursor, QTextDocument, QTextTable
from PySide6.QtWidgets import QTextBrowser, QTextEdit

from seatdesk.language import _
from seatdesk.ui.shell.help.manual import anchor_of

_IMAGE_WIDTH = 860
_MARK, _INK_ON_MARK = QColor("#ffe9a8"), QColor("#1f2933")
_ABOVE_HEADING, _BETWEEN_PARAGRAPHS = 18, 9


class PageView(QTextBrowser):
    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(_("Help page"))
        self.sourceChanged.connect(self._page_shown)

    def mark(self, pattern: str) -> None:
        """Colour every match on the page; "" clears that."""
        expression = QRegularExpression(pattern, QRegularExpression.PatternOption.UseUnicodePropertiesOption)
        marks, found = [], QTextCursor(self.document())
        while pattern and (found := self.document().find(expression, found)).hasSelection():
            marks.append(mark := QTextEdit.ExtraSelection())
            mark.cursor = found
            mark.format.setBackground(_MARK)
            mark.format.setForeground(_INK_ON_MARK)
        self.setExtraSelections(marks)

    def doSetSource(
        self, name: QUrl | str, /, type: QTextDocument.ResourceType = QTextDocument.ResourceType.UnknownResource
    ) -> None:
        """Qt would remember a relative link as it is, and Back would look for it in the later page's folder."""
        super().doSetSource(self.source().resolved(QUrl(name)), type)

    def loadResource(self, kind: int, name: QUrl | str) -> object:
        found = super().loadResource(kind, name)
        if kind == QTextDocument.ResourceType.ImageResource.value and found:
            image = QImage.fromData(found)
            width = min(round(_IMAGE_WIDTH * self.devicePixelRatioF()), image.width())
            image = image.scaledToWidth(width, Qt.TransformationMode.SmoothTransformation)
            image.setDevicePixelRatio(max(width / _IMAGE_WIDTH, 1))
            return image
        return found

    def _blocks(self) -> Iterator[QTextBlock]:
        block = self.document().begin()
        while block.isValid():
            yield block
            block = block.next()

    def _page_shown(self, url: QUrl) -> None:
        self.mark("")
        self._space_out()
        for block in self._blocks():  # Qt gives Markdown's headings no anchors
            if block.position() and block.blockFormat().headingLevel() and anchor_of(block.text()) == url.fragment():
                self.document().size()  # finishes the layout
                top = self.document().documentLayout().blockBoundingRect(block).top()
                self.verticalScrollBar().setValue(round(top) - _BETWEEN_PARAGRAPHS)
                break

    def _space_out(self) -> None:
        document = self.document()
        edit = QTextCursor(document)
        edit.beginEditBlock()  # or each change lays the page out again
        document.setDocumentMargin(16)
        for block in self._blocks():
            cursor, look = QTextCursor(block), block.blockFormat()
            if block.position() and look.headingLevel():
                look.setTopMargin(_ABOVE_HEADING)
            elif look.bottomMargin() and not cursor.currentTable():
                look.setBottomMargin(_BETWEEN_PARAGRAPHS)
            cursor.setBlockFormat(look)
        for table in document.rootFrame().childFrames():
            if isinstance(table, QTextTable):
                frame = table.format()
                frame.setCellPadding(5)
                frame.setBottomMargin(12)
                table.setFormat(frame)
        edit.endEditBlock()
        # A change to a table during Qt's lazy layout would leave the paragraphs after it undrawn.
        document.markContentsDirty(0, document.characterCount())
