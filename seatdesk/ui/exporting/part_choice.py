"""Which pages to print: one of the usual sets, or any parts that are ticked."""

from typing import NamedTuple

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QButtonGroup, QCheckBox, QGridLayout, QRadioButton, QVBoxLayout, QWidget

from seatdesk.export.options import ExportOptions, Part
from seatdesk.language import _
from seatdesk.model import Project
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.model.plan.relocation import moves_to_tell
from seatdesk.model.series import each_performance
from seatdesk.ui.widgets.boxes import show_value
from seatdesk.ui.widgets.parts import label

USHERS_PARTS = (Part.CHART, Part.DOOR, Part.TABLES, Part.TAPE)
_INDENT = 21


class PageSet(NamedTuple):
    title: str
    parts: tuple[Part, ...]
    file_name: str = ""
    """A word or two for the name of a PDF."""
    needs_names: bool = False


def _page_sets() -> tuple[PageSet, ...]:
    return (
        PageSet(_("The &seating plan"), ExportOptions().parts),
        PageSet(_("The &ushers' pages"), USHERS_PARTS, _("ushers"), needs_names=True),
        PageSet(_("Slips for the &customers"), (Part.SLIPS,), _("slips"), needs_names=True),
    )


def _part_names() -> dict[Part, str]:
    return {
        Part.CHART: _("Seating chart"),
        Part.BOOKINGS: _("Bookings and their seats"),
        Part.UNSEATED: _("Parties without seats"),
        Part.DOOR: _("Door list, by name"),
        Part.TABLES: _("List by table"),
        Part.ROWS: _("Bookings by row"),
        Part.TAPE: _("Seats to tape off"),
        Part.PATTERNS: _("Row patterns"),
        Part.POSTER: _('"Find your table" poster'),
        Part.CARDS: _("Place cards"),
        Part.MOVES: _("List of moves"),
        Part.LETTERS: _("Letters to those who move"),
        Part.SLIPS: _("Slips"),
    }


def parts_with_content(project: Project) -> set[Part]:
    """Those that have something to show for at least one performance."""
    parts, is_table = {Part.CHART}, {bool(row.table) for row in project.venue.rows()}
    for show in each_performance(project):
        occupancy = occupancy_of(show)
        is_seated, closed = bool(occupancy.placement), occupancy.kept_empty | occupancy.house.held
        has = {
            (Part.DOOR,): bool(show.bookings),
            (Part.BOOKINGS, Part.ROWS, Part.CARDS, Part.SLIPS): is_seated,
            (Part.UNSEATED,): bool(occupancy.unseated),
            (Part.TAPE,): bool((closed | occupancy.geometry.blocked).any()),
            (Part.PATTERNS,): is_seated and False in is_table,
            (Part.TABLES, Part.POSTER): is_seated and True in is_table,
            (Part.MOVES, Part.LETTERS): bool(moves_to_tell(show)),
        }
        parts.update(*(some for some, is_there in has.items() if is_there))
    return parts


class PartChoice(QWidget):
    """It begins with the set that has the parts `wanted`, or else with those ticked. `own` were ticked last time."""

    changed = Signal()

    def __init__(self, project: Project, wanted: tuple[Part, ...], own: tuple[Part, ...]) -> None:
        super().__init__()
        usual = _page_sets()
        asked = next((each for each in usual if each.parts == wanted), None if wanted else usual[0])
        offered = parts_with_content(project) | set(() if asked else wanted)
        names = {part: name for part, name in _part_names().items() if part in offered}
        ticked = offered.intersection(own if asked else wanted) or set(usual[0].parts)
        self._boxes = {part: QCheckBox(name) for part, name in names.items()}
        self._group, self._own, self._ticks = QButtonGroup(self), QRadioButton(_("&Other pages")), QWidget()
        self._sets: dict[QRadioButton, PageSet] = {}
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        for each in usual:
            parts = tuple(part for part in each.parts if part in offered)
            if each in (usual[0], asked) or set(parts) - {Part.CHART}:
                choice = QRadioButton(each.title)
                self._sets[choice] = each._replace(parts=parts)
                self._add(choice, column, " · ".join(names[part] for part in parts) * (len(each.parts) > 1))
                choice.setChecked(each is asked)
        self._add(self._own, column, "")
        column.addWidget(self._ticks)
        self._lay_out_ticks(ticked)
        self._own.setChecked(asked is None)
        self._ticks.setVisible(asked is None)
        self._own.toggled.connect(self._ticks.setVisible)
        self._group.buttonClicked.connect(self.changed)

    def _add(self, choice: QRadioButton, column: QVBoxLayout, contents: str) -> None:
        self._group.addButton(choice)
        column.addWidget(choice)
        if contents:
            choice.setAccessibleDescription(contents)
            column.addWidget(hint := label(contents, "hint"))
            hint.setIndent(_INDENT)

    def _lay_out_ticks(self, ticked: set[Part]) -> None:
        grid, lines = QGridLayout(self._ticks), (len(self._boxes) + 1) // 2
        grid.setContentsMargins(_INDENT, 0, 0, 0)
        for at, (part, box) in enumerate(self._boxes.items()):
            grid.addWidget(box, at % lines, at // lines)
            show_value(box, part in ticked)
            box.toggled.connect(self.changed)

    @property
    def page_set(self) -> PageSet | None:
        """None while the parts are ticked one by one."""
        return next((each for choice, each in self._sets.items() if choice.isChecked()), None)

    @property
    def parts(self) -> tuple[Part, ...]:
        ticked = tuple(part for part, box in self._boxes.items() if box.isChecked())
        return self.page_set.parts if self.page_set else ticked
