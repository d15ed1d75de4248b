"""Letters and moves: the texts beside a preview, and the ways to print or save all that a reseating calls for."""

from functools import partial

from msgspec.structs import asdict, replace
from PySide6.QtWidgets import (
    QCheckBox,
    QDialog,
    QHBoxLayout,
    QMenu,
    QPushButton,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from seatdesk.export.letter_wording import Outcome, outcome_of, placeholders
from seatdesk.export.move_lists import moves_summary
from seatdesk.export.options import SHEETS, ExportOptions, Paper, Part
from seatdesk.language import _, ngettext
from seatdesk.model import InputError
from seatdesk.model.letter_texts import LetterTexts
from seatdesk.model.plan.check import breaches
from seatdesk.model.plan.promises import mark_told, unsettled
from seatdesk.model.plan.relocation import moves_to_tell
from seatdesk.ui.document import Document
from seatdesk.ui.exporting.commands import export_as, print_with
from seatdesk.ui.exporting.letter_editor import LetterEditor
from seatdesk.ui.exporting.letter_preview import LetterPreview
from seatdesk.ui.exporting.letter_steps import LetterSteps, Output
from seatdesk.ui.exporting.preferences import last_options, paper_names, remember
from seatdesk.ui.news import describe_marking
from seatdesk.ui.widgets.boxes import choice_box, show_value
from seatdesk.ui.widgets.parts import action, button, label
from seatdesk.ui.widgets.prompts import accepted, ask, complain

_MOST_FAULTS = 2


def tell_customers(parent: QWidget, document: Document) -> None:
    if moves_to_tell(document.project):
        accepted(LettersDialog(parent, document))


class LettersDialog(QDialog):
    """The texts go into the project before anything is printed or saved, and however the dialog is closed."""

    def __init__(self, parent: QWidget, document: Document) -> None:
        super().__init__(parent)
        self.setWindowTitle(_("Letters and moves"))
        self._document, project = document, document.project
        outcomes = [outcome_of(move) for move in moves_to_tell(project)]
        self._names = {Outcome.MOVED: _("Letter for a move"), Outcome.LOST: _("Letter for a lost place")}
        if Outcome.FOUND in outcomes:
            self._names[Outcome.FOUND] = _("Letter for a place found")
        self._editors = [LetterEditor(project, outcome, name) for outcome, name in self._names.items()]
        self._tabs, self._preview = QTabWidget(), LetterPreview(project)
        for editor in self._editors:
            editor.setReadOnly(bool(document.read_only))
            self._tabs.addTab(editor, f"{self._names[editor.outcome]} ({outcomes.count(editor.outcome):,})")
        self._tabs.setCurrentIndex(min(map(list(self._names).index, outcomes), default=0))
        self._faults, self._news = label(look="warning"), label(document.read_only or "", "hint")
        self._paper = choice_box(paper_names(*SHEETS))
        self._paper.setAccessibleName(_("Paper"))
        self._plain = QCheckBox(_("Black and &white"))
        show_value(self._paper, last_options().paper)
        show_value(self._plain, not last_options().colour)
        self._steps = LetterSteps(self._put_out, read_only=bool(document.read_only))
        self._steps.finished.connect(self._mark_told)
        self._lay_out()
        for signal in (self._paper.currentIndexChanged, self._plain.toggled, *(it.textChanged for it in self._editors)):
            signal.connect(self._changed)
        self._tabs.currentChanged.connect(self._tab_changed)
        document.remarked.connect(self._news.setText)
        self._tab_changed()
        self._changed()
        self._editor().setFocus()
        self.resize(1140, 660)

    def _lay_out(self) -> None:
        project, whole, left, foot = self._document.project, QHBoxLayout(self), QVBoxLayout(), QHBoxLayout()
        left.addWidget(label(moves_summary(project), "heading"))
        if breaches(project):
            left.addWidget(label(_("This plan breaks the rules. The letters will be marked as not valid."), "warning"))
        left.addWidget(self._tabs, 1)
        left.addWidget(self._faults)
        left.addLayout(self._text_buttons())
        left.addSpacing(10)
        left.addWidget(self._steps)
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
        line.addWidget(self._paper)
        line.addWidget(self._plain)
        return line

    def _editor(self) -> LetterEditor:
        return self._editors[self._tabs.currentIndex()]

    def _add_placeholder(self, key: str) -> None:
        self._editor().add_placeholder(key)

    def _texts(self) -> LetterTexts:
        """Raises InputError if one is too long."""
        edited = {editor.outcome.value: editor.own_text() for editor in self._editors}
        return LetterTexts(**asdict(self._document.project.letters) | edited)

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

    def _has_kept_texts(self) -> bool:
        try:
            self._keep_texts()
        except InputError as error:
            complain(self, _("Shorten the text first."), str(error))
            return False
        return True

    def _put_out(self, output: Output) -> bool:
        if not self._has_kept_texts():
            return False
        options, what = self._options(), output.what
        remember(replace(last_options(), paper=options.paper, colour=options.colour))
        options = replace(options, parts=(what,)) if isinstance(what, Part) else replace(options, table=what)
        if output.suffix:
            return export_as(self, self._document, options, output.suffix, output.file_name)
        return print_with(self, self._document, options, output.file_name)

    def _mark_told(self) -> None:
        if not self._has_kept_texts():
            return
        project = self._document.project
        refs = [project.bookings[party].ref for party in unsettled(project)]
        if undone := self._steps.left_undone():
            headline = ngettext("Mark {0:,} party as told?", "Mark {0:,} parties as told?", len(refs)).format(len(refs))
            detail = " ".join(
                (
                    *undone,
                    _("Afterwards you can no longer print their letters or save their seat changes."),
                )
            )
            if ask(self, headline, detail, [_("Mark all as told")], careful=True) is None:
                return
        if self._document.edit(_("Mark as told"), lambda old: mark_told(old, refs)):
            self.accept()
            self._document.remarked.emit(describe_marking(self._document.project, len(refs)))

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
