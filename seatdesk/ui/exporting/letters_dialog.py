"""Letters and moves: the texts beside a preview, and the ways to print or save all that a reseating calls for."""

from functools import partial

from msgspec.structs import replace
from PySide6.QtWidgets import (
    QCheckBox,
    QDialog,
    QGridLayout,
    QHBoxLayout,
    QMenu,
    QPushButton,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from seatdesk.export.letter_wording import Outcome, outcome_of, placeholders
from seatdesk.export.move_lists import moves_summary
from seatdesk.export.options import SHEETS, ExportOptions, Paper, Part, Table
from seatdesk.language import _
from seatdesk.model import InputError
from seatdesk.model.letter_texts import LetterTexts
from seatdesk.model.plan.check import breaches
from seatdesk.model.plan.relocation import relocations
from seatdesk.ui.document import Document
from seatdesk.ui.exporting.commands import export_as, print_with
from seatdesk.ui.exporting.letter_editor import LetterEditor
from seatdesk.ui.exporting.letter_preview import LetterPreview
from seatdesk.ui.exporting.preferences import last_options, paper_names, remember
from seatdesk.ui.widgets.boxes import choice_box, show_value
from seatdesk.ui.widgets.parts import action, button, label
from seatdesk.ui.widgets.prompts import accepted, ask, complain

_MOST_FAULTS = 2


def tell_customers(parent: QWidget, document: Document) -> None:
    if relocations(document.project):
        accepted(LettersDialog(parent, document))


class LettersDialog(QDialog):
    """The texts go into the project before anything is printed or saved, and however the dialog is closed."""

    def __init__(self, parent: QWidget, document: Document) -> None:
        super().__init__(parent)
        self.setWindowTitle(_("Letters and moves"))
        self._document, project = document, document.project
        outcomes = [outcome_of(move) for move in relocations(project)]
        self._names = {Outcome.MOVED: _("Letter for a move"), Outcome.LOST: _("Letter for a lost place")}
        self._editors = [LetterEditor(project, outcome, name) for outcome, name in self._names.items()]
        self._tabs, self._preview = QTabWidget(), LetterPreview(project)
        for editor in self._editors:
            editor.setReadOnly(bool(document.read_only))
            self._tabs.addTab(editor, f"{self._names[editor.outcome]} ({outcomes.count(editor.outcome):,})")
        self._tabs.setCurrentIndex(int(Outcome.MOVED not in outcomes))
        self._faults, self._news = label(look="warning"), label(document.read_only or "", "hint")
        self._paper = choice_box(paper_names(*SHEETS))
        self._paper.setAccessibleName(_("Paper"))
        self._plain = QCheckBox(_("Black and &white"))
        show_value(self._paper, last_options().paper)
        show_value(self._plain, not last_options().colour)
        self._lay_out()
        for signal in (self._paper.currentIndexChanged, self._plain.toggled, *(it.textChanged for it in self._editors)):
            signal.connect(self._changed)
        self._tabs.currentChanged.connect(self._tab_changed)
        document.remarked.connect(self._news.setText)
        self._tab_changed()
        self._changed()
        self._editor().setFocus()
        self.resize(1120, 670)

    def _lay_out(self) -> None:
        project, whole, left, foot = self._document.project, QHBoxLayout(self), QVBoxLayout(), QHBoxLayout()
        left.addWidget(label(moves_summary(project), "heading"))
        if breaches(project):
            left.addWidget(label(_("This plan breaks the rules. The letters will be marked as not valid."), "warning"))
        left.addWidget(self._tabs, 1)
        left.addWidget(self._faults)
        left.addLayout(self._text_buttons())
        left.addSpacing(10)
        left.addLayout(self._outputs())
        foot.addWidget(self._news, 1)
        foot.addWidget(button(_("Close"), self.accept))
        left.addSpacing(6)
        left.addLayout(foot)
        whole.addLayout(left, 1)
        whole.addSpacing(12)
        whole.addWidget(self._preview)
        for each in self.findChildren(QPushButton):
            each.setAutoDefault(False)

    def _text_buttons(self) -> QHBoxLayout:
        insert, line = QPushButton(_("&Insert a placeholder")), QHBoxLayout()
        menu = QMenu(insert)
        for key, meaning in placeholders().items():
            menu.addAction(action(menu, f"{meaning}\t{{{key}}}", partial(self._add_placeholder, key)))
        insert.setMenu(menu)
        for each in (insert, button(_("Use the &standard text"), lambda: self._editor().restore_standard())):
            each.setEnabled(not self._document.read_only)
            line.addWidget(each)
        line.addStretch()
        return line

    def _outputs(self) -> QGridLayout:
        grid, paper = QGridLayout(), QHBoxLayout()
        paper.addWidget(self._paper)
        paper.addWidget(self._plain)
        grid.addWidget(label(_("Print or save"), "heading"), 0, 0)
        grid.addLayout(paper, 0, 1, 1, 2)
        grid.setColumnStretch(0, 1)
        pages = {"": _("Print…"), "pdf": _("Save as PDF…")}
        sheets = {"xlsx": _("Save for Excel…"), "csv": _("Save as CSV…")}
        outputs: tuple[tuple[str, Part | Table, str, dict[str, str]], ...] = (
            (_("The letters"), Part.LETTERS, _("letters"), pages),
            (_("The list of moves"), Part.MOVES, _("moves"), pages),
            (_("Seat changes, for the ticketing system"), Table.MOVES, _("seat changes"), sheets),
            (_("Customers, for a mail merge"), Table.LETTERS, _("mail merge"), sheets),
        )
        for line, (title, what, name, ways) in enumerate(outputs, 1):
            grid.addWidget(label(title), line, 0)
            for column, (suffix, verb) in enumerate(ways.items(), 1):
                way = button(verb, partial(self._put_out, what, suffix, name))
                way.setAccessibleName(f"{title}: {verb}")
                grid.addWidget(way, line, column)
        return grid

    def _editor(self) -> LetterEditor:
        return self._editors[self._tabs.currentIndex()]

    def _add_placeholder(self, key: str) -> None:
        self._editor().add_placeholder(key)

    def _texts(self) -> LetterTexts:
        """Raises InputError if one is too long."""
        return LetterTexts(**{editor.outcome.value: editor.own_text() for editor in self._editors})

    def _options(self) -> ExportOptions:
        """Names are always shown, whatever the last chart was printed with."""
        return ExportOptions(paper=Paper(self._paper.currentData()), colour=not self._plain.isChecked())

    def _tab_changed(self) -> None:
        self._preview.show_outcome(self._editor().outcome)
        self._changed()

    def _changed(self) -> None:
        faults = [fault.message for fault in self._editor().faults()]
        for other in (editor for editor in self._editors if editor is not self._editor()):
            faults += [f"{self._names[other.outcome]}: {fault.message}" for fault in other.faults()]
        try:
            self._preview.show_texts(self._texts(), self._options())
        except InputError as error:
            faults.insert(0, str(error))
        faults = list(dict.fromkeys(faults))
        if (more := len(faults) - _MOST_FAULTS) > 1:
            faults[_MOST_FAULTS:] = [_("There are {0:,} more like these.").format(more)]
        self._faults.setText("\n".join(faults))
        self._faults.setVisible(bool(faults))

    def _keep_texts(self) -> None:
        texts = self._texts()
        self._document.edit(_("Change the letters"), lambda project: replace(project, letters=texts))

    def _put_out(self, what: Part | Table, suffix: str, name: str) -> None:
        """With no suffix, on a printer."""
        try:
            self._keep_texts()
        except InputError as error:
            complain(self, _("Shorten the text first."), str(error))
            return
        options = self._options()
        remember(replace(last_options(), paper=options.paper, colour=options.colour))
        options = replace(options, parts=(what,)) if isinstance(what, Part) else replace(options, table=what)
        if suffix:
            export_as(self, self._document, options, suffix, name)
        else:
            print_with(self, self._document, options)

    def done(self, result: int) -> None:
        try:
            self._keep_texts()
        except InputError as error:
            if (
                ask(self, _("The texts cannot be kept."), str(error), [_("Go on editing"), _("Discard my changes")])
                != 1
            ):
                return
        super().done(result)
