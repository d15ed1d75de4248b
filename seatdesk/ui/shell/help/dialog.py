"""The help's window: the contents or what a search found, beside a page."""

from itertools import groupby
from pathlib import Path

from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QDialog, QHBoxLayout, QListWidget, QListWidgetItem, QVBoxLayout, QWidget

from seatdesk.language import _
from seatdesk.ui.shell.help import manual
from seatdesk.ui.shell.help.page_view import PageView
from seatdesk.ui.widgets.boxes import text_box
from seatdesk.ui.widgets.parts import action, action_icon_button, label

_LINK = Qt.ItemDataRole.UserRole
_SIDE_WIDTH, _MOST_FOUND = 250, 30


class Help(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, Qt.WindowType.Window)
        if not parent.isModal():  # so that the main window can come in front, while someone follows a page
            self.create()
            self.windowHandle().setTransientParent(None)  # type: ignore[arg-type]
            self.setAttribute(Qt.WidgetAttribute.WA_QuitOnClose, on=False)
        self.setWindowTitle(_("seatdesk help"))
        self.page = PageView()
        self.search = text_box(_("Search the help"))
        self.search.setClearButtonEnabled(True)
        self.contents, self.found = self._list(_("Contents")), self._list(_("Found in the help"))
        self._nothing = label(_("No page has all of these words. Try fewer, or others."), "hint")
        self._fill_contents()
        back = action(self, _("Back"), self.page.backward, QKeySequence.StandardKey.Back, "arrow-left")
        back.setEnabled(False)
        self.addActions([back, action(self, _("Search"), self._start_search, QKeySequence.StandardKey.Find)])
        self.page.backwardAvailable.connect(back.setEnabled)
        self.page.sourceChanged.connect(self._follow_page)
        self.search.textChanged.connect(self._find)
        self.search.returnPressed.connect(self._next_found)
        top, side, layout = QHBoxLayout(), QVBoxLayout(), QHBoxLayout(self)
        top.addWidget(action_icon_button(back))
        top.addWidget(self.search)
        side.addLayout(top)
        for part in (self._nothing, self.contents, self.found):
            side.addWidget(part)
        layout.addLayout(side)
        layout.addWidget(self.page, 1)
        self._find()
        self.resize(1200, 640)

    def show_topic(self, topic: str) -> None:
        """`topic` is a link from within the manual, such as "selling.md#prices"."""
        name, _mark, anchor = topic.partition("#")
        self.search.clear()
        self.show()
        self.page.setSource(_link(manual.folder() / name, anchor))
        self.raise_()
        self.activateWindow()
        self.search.setFocus()

    def _list(self, name: str) -> QListWidget:
        made = QListWidget()
        made.setAccessibleName(name)
        made.setFixedWidth(_SIDE_WIDTH)
        made.setWordWrap(True)
        made.setSpacing(2)
        made.setVerticalScrollMode(QListWidget.ScrollMode.ScrollPerPixel)
        made.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        made.currentItemChanged.connect(self._show_entry)
        return made

    def _fill_contents(self) -> None:
        bold = self.font()
        bold.setBold(True)
        for group, pages in groupby(manual.pages(), lambda page: page.group):
            heading = QListWidgetItem(group, self.contents)
            heading.setFlags(Qt.ItemFlag.NoItemFlags)
            heading.setFont(bold)
            heading.setForeground(self.palette().placeholderText())
            for page in pages:
                QListWidgetItem(page.title, self.contents).setData(_LINK, _link(page.path))

    def _show_entry(self, entry: QListWidgetItem | None) -> None:
        if entry and entry.listWidget().isVisible():
            self.page.setSource(entry.data(_LINK))
            stems = manual.stems_of(self.search.text())
            self.page.mark(manual.pattern_of(stems) if stems else "")

    def _follow_page(self, url: QUrl) -> None:
        shown = Path(self.page.document().baseUrl().toLocalFile(), url.fileName())
        link = _link(shown.resolve())
        lines = (line for line in range(self.contents.count()) if self.contents.item(line).data(_LINK) == link)
        self.contents.blockSignals(True)
        self.contents.setCurrentRow(next(lines, -1))
        self.contents.blockSignals(False)

    def _start_search(self) -> None:
        self.search.setFocus()
        self.search.selectAll()

    def _find(self) -> None:
        stems = manual.stems_of(self.search.text())
        passages = manual.search(stems)[:_MOST_FOUND]
        self.found.clear()
        for passage in passages:
            place = " › ".join(dict.fromkeys((passage.page.title, passage.heading)))
            entry = QListWidgetItem(place, self.found)
            entry.setData(_LINK, _link(passage.page.path, manual.anchor_of(passage.heading)))
        self._nothing.setVisible(bool(stems) and not passages)
        self.contents.setVisible(not passages)
        self.found.setVisible(bool(passages))
        self.page.mark("")
        self.found.setCurrentRow(0)

    def _next_found(self) -> None:
        self.found.setCurrentRow((self.found.currentRow() + 1) % max(self.found.count(), 1))


def _link(page: Path, anchor: str = "") -> QUrl:
    url = QUrl.fromLocalFile(page)
    if anchor:
        url.setFragment(anchor)
    return url
