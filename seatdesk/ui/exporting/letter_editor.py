"""The box in which staff write a letter's text, with what is wrong in it underlined."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QTextCharFormat, QTextCursor
from PySide6.QtWidgets import QPlainTextEdit, QTextEdit

from seatdesk.chart.palette import LIGHT
from seatdesk.export.letter_wording import Outcome, TextFault, standard_text, text_faults, text_for
from seatdesk.model import Project

_MOST_UNDERLINED = 200


class LetterEditor(QPlainTextEdit):
    def __init__(self, project: Project, outcome: Outcome, name: str) -> None:
        super().__init__()
        self._project, self.outcome = project, outcome
        self._standard = standard_text(project, outcome)
        self.setAccessibleName(name)
        self.setFrameShape(QPlainTextEdit.Shape.NoFrame)
        self.document().setDocumentMargin(8)
        self.setTabChangesFocus(True)
        self.setPlaceholderText(self._standard)
        self.textChanged.connect(self._underline)
        self.setPlainText(text_for(project, outcome, project.letters))
        self._at_first = self.toPlainText()

    def own_text(self) -> str:
        """As the project stores it: "" for the standard text."""
        text = self.toPlainText()
        if text == self._at_first:  # the box changes some characters, such as spaces that do not break
            return str(getattr(self._project.letters, self.outcome))
        return "" if text.strip() in ("", self._standard) else text

    def faults(self) -> list[TextFault]:
        return list(text_faults(self._project, self.outcome, self.toPlainText()))

    def add_placeholder(self, key: str) -> None:
        self.insertPlainText(f"{{{key}}}")
        self.setFocus()

    def restore_standard(self) -> None:
        """Undo in the box takes it back."""
        self.selectAll()
        self.insertPlainText(self._standard)
        self.setFocus()

    def _underline(self) -> None:
        look, text, marks = QTextCharFormat(), self.toPlainText(), []
        look.setUnderlineStyle(QTextCharFormat.UnderlineStyle.WaveUnderline)
        look.setUnderlineColor(LIGHT.bad)
        look.setBackground(LIGHT.tint(LIGHT.bad, 0.15))
        look.setForeground(Qt.GlobalColor.black)
        for fault in self.faults()[:_MOST_UNDERLINED]:
            start, end = (len(text[:at].encode("utf-16-le", "replace")) // 2 for at in (fault.start, fault.end))
            cursor, mark = QTextCursor(self.document()), QTextEdit.ExtraSelection()
            cursor.setPosition(start)
            cursor.setPosition(end, QTextCursor.MoveMode.KeepAnchor)
            mark.cursor, mark.format = cursor, look
            marks.append(mark)
        self.setExtraSelections(marks)
