"""The preview of a list of bookings."""

from collections.abc import Callable

from PySide6.QtWidgets import QCheckBox, QRadioButton, QWidget

from seatdesk.files.bookings.booking_import import BookingImport
from seatdesk.files.bookings.fields import BookingField, field_titles
from seatdesk.files.bookings.flags import answers_of, import_with
from seatdesk.files.bookings.headless import booking_table
from seatdesk.files.bookings.list_update import ListUpdate
from seatdesk.files.bookings.performance_report import performance_notes
from seatdesk.files.bookings.questions import open_questions
from seatdesk.files.bookings.report import cancellation_notes, import_notes, near_notes
from seatdesk.files.bookings.seat_report import seat_notes, unmatched_warning
from seatdesk.files.bookings.sheets import booking_sheets
from seatdesk.files.tables.answers import Answers, flag
from seatdesk.files.tables.opening import other_sheets_notes
from seatdesk.files.tables.sheet import Sheet
from seatdesk.files.tables.table import HeadedSheet
from seatdesk.language import _, ngettext
from seatdesk.model import InputError, Project
from seatdesk.model.hall.wording import describe_people
from seatdesk.model.series import performances
from seatdesk.ui.importing.booking_tabs import BookingTabs
from seatdesk.ui.importing.cancelled_group import CancelledGroup
from seatdesk.ui.importing.column_group import ColumnGroup
from seatdesk.ui.importing.line_group import LineGroup
from seatdesk.ui.importing.memory import remember, remembered
from seatdesk.ui.importing.performance_group import PerformanceGroup
from seatdesk.ui.importing.preview_dialog import FormGroup, PreviewDialog
from seatdesk.ui.importing.question_box import QuestionBox
from seatdesk.ui.importing.sheet_group import SheetGroup

Opener = Callable[[str], list[Sheet]]
"""Reads the sheets, in a code page if one is given."""


class BookingsDialog(PreviewDialog):
    """Once accepted, `made` holds the outcome. Raises InputError if there is nothing to preview."""

    made: ListUpdate

    def __init__(self, parent: QWidget, title: str, project: Project, opener: Opener, *, adding: bool) -> None:
        sheets = opener("")
        first = booking_sheets(sheets)[0]
        table = booking_table(first)
        if len(sheets) == 1 and len(table.lines) == len(table.asides):
            raise first.refusal(_("there are no bookings in it."))
        super().__init__(parent, title)
        self._project, self._opener, self._sheets = project, opener, sheets
        self._sheet_group, self._line_group = SheetGroup(sheets, first), LineGroup()
        self._performance_group, self._column_group = PerformanceGroup(project), ColumnGroup(field_titles())
        self.question_box, self._tabs = QuestionBox(), BookingTabs(project)
        self._adding = QRadioButton(_("Add to it, and cancel nobody"))
        self._seat_group, self._ignore_seats = FormGroup(_("Seats")), QCheckBox(_("Ignore the seats in this list"))
        self._seat_group.form.addRow(self._ignore_seats)
        self._ignore_seats.clicked.connect(self._choose_seats)
        self._cancelled_group = CancelledGroup()
        self._cancelled_group.changed.connect(self._refresh)
        self.lay_out(
            [self._merge_group(adding), self._cancelled_group, self._sheet_group, self._seat_group],
            [self._performance_group, self._line_group, self._column_group, self._sheet_group.encoding_group],
            [self.question_box, self._tabs],
        )
        self._performance_group.changed.connect(self._refresh)
        self._sheet_group.changed.connect(self._choose_sheet)
        self._column_group.header_chosen.connect(lambda at: self._start(HeadedSheet(self._listing.table.sheet, at)))
        self._column_group.role_chosen.connect(self._choose_role)
        self.accepted.connect(self._remember)
        for signal in (self._line_group.changed, self.question_box.answered, self._adding.toggled):
            signal.connect(self._refresh)
        self._start(table)
        self._focus_next_step()

    def _focus_next_step(self) -> None:
        if self.question_box.isHidden():
            self.import_button.setFocus()
        else:
            self.question_box.take_focus()

    def _merge_group(self, adding: bool) -> FormGroup:
        group = FormGroup(_("There is a list already"))
        replacing = QRadioButton(_("Update it, and cancel whoever is missing"))
        group.form.addRow(replacing)
        group.form.addRow(self._adding)
        (self._adding if adding else replacing).setChecked(True)
        if not any(each.bookings for each in performances(self._project)):
            group.hide()
        return group

    def _choose_sheet(self) -> None:
        try:
            if code_page := self._sheet_group.code_page:
                self._sheets = self._opener(code_page)
            self._start(booking_table(self._sheets[self._sheet_group.position]))
        except InputError as error:
            self.report("", str(error), [], ready=False)

    def _start(self, table: HeadedSheet) -> None:
        self._remembered = remembered(table)
        self._show(import_with(table, self._project.venue, self._remembered))

    def _remember(self) -> None:
        """Answers about values that this file lacks are kept for a later one."""
        old, new = self._remembered, answers_of(self._listing)
        unused = old.unused()
        keep = [*new.keep, *(each for each in old.keep if flag("keep", each) in unused)]
        drop = [*new.drop, *(each for each in old.drop if flag("drop", each) in unused)]
        remember(self._listing.table, Answers(columns=new.columns, keep=keep, drop=drop))

    def _choose_role(self, at: int, role: BookingField | None) -> None:
        self._listing.choices.set_role(at, role)
        self._refresh()

    def _choose_seats(self, ignored: bool) -> None:
        self._listing.choices.ignore_seats = ignored
        self._refresh()

    def _refresh(self) -> None:
        was_asking = self.focusWidget() in (self.question_box, *self.question_box.children())
        try:
            self._show(BookingImport(self._listing.table, self._listing.choices, self._project.venue))
        except InputError as error:
            self.report("", str(error), [], ready=False)
        if was_asking:
            self._focus_next_step()

    def _show(self, listing: BookingImport) -> None:
        self._listing = listing
        self._column_group.show_table(listing.table, listing.columns.roles, listing.columns.doubts)
        self._performance_group.show_listing(listing)
        self._line_group.show_listing(listing)
        self._seat_group.setVisible(listing.seats is not None)
        self._ignore_seats.setChecked(listing.choices.ignore_seats)
        self._tabs.show_listing(listing)
        questions = list(open_questions(listing))
        self.question_box.ask(listing.table, questions[0] if questions else None)
        if count := len(questions):
            self._tabs.show_update(None)
            if self.question_box.needs_a_column:
                self.show_adjustments()
            waiting = ngettext("{0:,} question to answer first", "{0:,} questions to answer first", count)
            advice = _("Answer the question on the right. If no answer fits, look under Adjust.")
            self.report(waiting.format(count), "", [advice], ready=False)
        else:
            self._show_outcome(listing)

    def _show_outcome(self, booking_import: BookingImport) -> None:
        project, bookings = self._project, booking_import.parties.bookings
        self.made = made = ListUpdate(
            project, booking_import, adding=self._adding.isChecked(), back=self._cancelled_group.ticked
        )
        self._cancelled_group.show_update(made)
        self._tabs.show_update(made)
        people = sum(booking.size for booking in bookings)
        parts = [
            ngettext("{0:,} booking", "{0:,} bookings", len(bookings)).format(len(bookings)),
            describe_people(people),
            *([made.description()] if made.had_bookings else []),
        ]
        notes = [
            *other_sheets_notes(booking_import.table.sheet, self._sheets),
            *cancellation_notes(made),
            *performance_notes(made),
            *near_notes(made),
            *seat_notes(booking_import, made),
            *import_notes(booking_import, with_flags=False),
        ]
        if self._remembered.taken:
            notes.insert(0, _("Your answers for an earlier file with these headings were used."))
        notes = self._sheet_group.with_own_advice(notes) or [_("Nothing had to be assumed or left out.")]
        warning = f"{unmatched_warning(booking_import)} {_losses(made)}".strip()
        self.report(" · ".join(parts), warning, notes, ready=True)


def _losses(made: ListUpdate) -> str:
    updates, cramped, moved = made.updates.values(), len(made.outgrown()), len(made.transfers)
    cancelled, ousted = sum(len(each.cancelled) for each in updates), sum(len(each.seats.ousted) for each in updates)
    changed = (pair for each in updates for pair in each.changed)
    renamed = sum(bool(old.name) and old.name.casefold() != new.name.casefold() for old, new in changed)
    troubled, left, breaking = len(made.troubled()), len(made.left_cancelled), len(made.against_the_rules)
    texts = (
        ngettext("{0:,} booking will be cancelled.", "{0:,} bookings will be cancelled.", cancelled),
        ngettext("{0:,} booking moves to another performance.", "{0:,} bookings move to another performance.", moved),
        ngettext("{0:,} booking gets another name.", "{0:,} bookings get another name.", renamed),
        ngettext("{0:,} party no longer fits its seats.", "{0:,} parties no longer fit their seats.", cramped),
        ngettext("{0:,} party is taken off the chart.", "{0:,} parties are taken off the chart.", ousted),
        ngettext("{0:,} booking has a seat problem.", "{0:,} bookings have seat problems.", troubled),
        ngettext(
            "{0:,} booking that was cancelled here stays cancelled.",
            "{0:,} bookings that were cancelled here stay cancelled.",
            left,
        ),
        ngettext(
            "{0:,} party gets seats that break the rules.", "{0:,} parties get seats that break the rules.", breaking
        ),
    )
    counts = (cancelled, moved, renamed, cramped, ousted, troubled, left, breaking)
    return " ".join(text.format(n) for text, n in zip(texts, counts, strict=True) if n)
