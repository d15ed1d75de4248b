"""The questions asked before an export."""

from msgspec.structs import replace
from PySide6.QtWidgets import (
    QCheckBox,
    QDialog,
    QFormLayout,
    QHBoxLayout,
    QRadioButton,
    QVBoxLayout,
    QWidget,
)

from seatdesk.export.options import SHEETS, ExportOptions, Paper, Part, Table
from seatdesk.files.bookings.report import some
from seatdesk.language import _
from seatdesk.model import Project
from seatdesk.model.hall.wording import describe_level
from seatdesk.model.plan.check import breaches
from seatdesk.model.plan.relocation import relocations
from seatdesk.model.series import each_performance, performance_titles
from seatdesk.ui.exporting.part_choice import PartChoice
from seatdesk.ui.exporting.preferences import last_options, paper_names
from seatdesk.ui.exporting.thumbnail import Thumbnail
from seatdesk.ui.widgets.boxes import add_field, choice_box, show_value
from seatdesk.ui.widgets.parts import label
from seatdesk.ui.widgets.prompts import Buttons

_MOST_NAMES = 3
_CHOICE_WIDTH = 430


def format_name(suffix: str) -> str:
    return {
        "pdf": _("PDF document"),
        "png": _("PNG image"),
        "svg": _("SVG drawing"),
        "xlsx": _("Excel workbook"),
        "csv": _("CSV"),
        "json": _("pretix plan"),
    }[suffix]


def _check_box(text: str, checked: bool) -> QCheckBox:
    box = QCheckBox(text)
    box.setChecked(checked)
    return box


class _OptionsDialog(QDialog):
    """What both dialogs have: the performances, the level, names, colour and the buttons."""

    def __init__(self, parent: QWidget, project: Project, title: str, verb: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self._project, self._last = project, last_options()
        names = performance_titles(project)
        everything = _("All {0:,} performances").format(len(names))
        self._which = choice_box({False: names[project.performance_id], True: everything})
        self._which.setMinimumContentsLength(32)
        self._shows = each_performance(project)
        self._warning = label(look="warning")
        self._level = choice_box({})
        self._level.addItem(_("All levels"), None)
        for level in project.venue.level_names():
            self._level.addItem(describe_level(level), level)
        self._names = _check_box(_("Show &names"), self._last.names)
        self._names.setToolTip(_("Turn this off for a chart that is shown in public."))
        self._plain = _check_box(_("Black and &white"), not self._last.colour)
        self._buttons = Buttons(self, verb)

    def _lay_out(self, heading: str, choices: list[QWidget], form: QFormLayout, beside: QWidget | None = None) -> None:
        if self._project.others:
            add_field(form, _("Performance"), self._which)
        if self._level.count() > 2:
            add_field(form, _("Level"), self._level)
        column, columns, whole = QVBoxLayout(), QHBoxLayout(), QVBoxLayout(self)
        whole.addLayout(columns)
        columns.addLayout(column)
        for widget in (label(heading, "heading"), *choices):
            column.addWidget(widget)
        column.addSpacing(10)
        column.addLayout(form)
        form.addRow(self._names)
        form.addRow(self._plain)
        column.addStretch()
        if beside:
            columns.addSpacing(18)
            columns.addWidget(beside)
        whole.addWidget(self._warning)
        self._which.currentIndexChanged.connect(self._warn)
        self._warn()
        whole.addSpacing(6)
        whole.addWidget(self._buttons)

    def _is_for_all(self) -> bool:
        return self._which.currentIndex() == 1

    def _warn(self) -> None:
        text = _("This plan breaks the rules. It will be marked as not valid.") if breaches(self._project) else ""
        if self._is_for_all():
            names = performance_titles(self._project)
            broken = some([names[show.performance_id] for show in self._shows if breaches(show)], _MOST_NAMES)
            text = broken and _("Plans that break the rules will be marked as not valid: {0}.").format(broken)
        self._warning.setText(text)
        self._warning.setVisible(bool(text))

    def options(self) -> ExportOptions:
        level, colour = self._level.currentData(), not self._plain.isChecked()
        names, for_all = self._names.isChecked(), self._is_for_all()
        return replace(self._last, level=level, names=names, colour=colour, all_performances=for_all)

    def lasting_options(self) -> ExportOptions:
        """What the next export begins with."""
        return self.options()


class PagesDialog(_OptionsDialog):
    """For a PDF or a printer. It begins with the parts `ticked`, or else with the seating plan."""

    def __init__(self, parent: QWidget, project: Project, title: str, verb: str, ticked: tuple[Part, ...] = ()) -> None:
        super().__init__(parent, project, title, verb)
        self._choice = PartChoice(project, ticked, self._last.parts)
        self._choice.setMinimumWidth(_CHOICE_WIDTH)
        self._is_own_choice = not ticked or self._choice.page_set is not None
        self._paper = choice_box(paper_names(*SHEETS))
        show_value(self._paper, self._last.paper)
        self._thumbnail, form = Thumbnail(project), QFormLayout()
        add_field(form, _("Paper"), self._paper)
        self._lay_out(_("Which pages?"), [self._choice], form, self._thumbnail)
        self._choice.changed.connect(self._parts_chosen)
        for box in (self._names, self._plain):
            box.toggled.connect(self._changed)
        for choice in (self._paper, self._level, self._which):
            choice.currentIndexChanged.connect(self._changed)
        self._parts_chosen()

    @property
    def content(self) -> str:
        """A word or two for the name of a file."""
        return self._choice.page_set.file_name if self._choice.page_set else ""

    def options(self) -> ExportOptions:
        return replace(super().options(), parts=self._choice.parts, paper=Paper(self._paper.currentData()))

    def lasting_options(self) -> ExportOptions:
        is_ticked = self._is_own_choice and self._choice.page_set is None
        return self.options() if is_ticked else replace(self.options(), parts=self._last.parts)

    def _parts_chosen(self) -> None:
        """Only slips go on a roll. A door list is no use without names, whatever the last chart was printed with."""
        roll = self._paper.findData(str(Paper.ROLL))
        if self._choice.parts == (Part.SLIPS,):
            if roll < 0:
                self._paper.addItem(paper_names(Paper.ROLL)[Paper.ROLL], str(Paper.ROLL))
        elif roll >= 0:
            if self._paper.currentIndex() == roll:
                show_value(self._paper, self._last.paper)
            self._paper.removeItem(roll)
        if self._choice.page_set and self._choice.page_set.needs_names:
            show_value(self._names, True)
        self._changed()

    def _changed(self) -> None:
        parts = self._choice.parts
        self._buttons.go.setEnabled(bool(parts))
        self._level.setEnabled(Part.CHART in parts)
        self._thumbnail.show_options(self.options() if parts else None)


class FileDialog(_OptionsDialog):
    """For everything that has no pages."""

    def __init__(self, parent: QWidget, project: Project) -> None:
        super().__init__(parent, project, _("Export an image or a list"), _("Export…"))
        sheets = ("xlsx", "csv")
        kinds: dict[str, tuple[Table | None, tuple[str, ...]]] = {
            _("The &chart as a picture"): (None, ("png", "svg")),
            _("The seating, a line for each &booking"): (Table.BOOKINGS, sheets),
            _("The seating, a line for each &seat"): (Table.SEATS, sheets),
            _("The &venue, without bookings"): (Table.VENUE, ("json", *sheets)),
        }
        if any(map(relocations, self._shows)):
            kinds[_("The &moves, a line for each seat that changes")] = (Table.MOVES, sheets)
            kinds[_("The &letters, for a mail merge")] = (Table.LETTERS, sheets)
        self._kinds = {QRadioButton(text): kind for text, kind in kinds.items()}
        self.format, form = choice_box({}), QFormLayout()
        add_field(form, _("Format"), self.format)
        self._lay_out(_("What to export"), list(self._kinds), form)
        for choice in self._kinds:
            choice.toggled.connect(self._changed)
        next(iter(self._kinds)).setChecked(True)
        self.setMinimumWidth(380)

    def _kind(self) -> tuple[Table | None, tuple[str, ...]]:
        return next(kind for choice, kind in self._kinds.items() if choice.isChecked())

    def options(self) -> ExportOptions:
        return replace(super().options(), table=self._kind()[0] or Table.BOOKINGS)

    def _changed(self, checked: bool) -> None:
        if checked:
            table, formats = self._kind()
            self.format.clear()
            for suffix in formats:
                self.format.addItem(f"{format_name(suffix)} (.{suffix})", suffix)
            self._which.setEnabled(table not in (None, Table.VENUE))
            if table is None:  # a picture is of one performance
                self._which.setCurrentIndex(0)
            self._level.setEnabled(table is None)
            self._plain.setEnabled(table is None)
            self._names.setEnabled(table is not Table.VENUE)
