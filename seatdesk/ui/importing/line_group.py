"""Choosing which lines of a list count."""

from collections import Counter
from collections.abc import Callable, Iterator
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QComboBox

from seatdesk.files.bookings.booking_import import BookingImport
from seatdesk.files.bookings.fields import BookingField
from seatdesk.files.tables.sheet import LineMark
from seatdesk.language import _
from seatdesk.model.shortening import shortened
from seatdesk.ui.importing.preview_dialog import FormGroup
from seatdesk.ui.widgets.boxes import choice_box, fill_choices

_MOST_VALUES = 20
"""A column with more has no boxes; a value in it that is unclear is still asked about."""


class _Switch(NamedTuple):
    """Some lines that are kept or dropped together."""

    key: object
    name: str
    lines: int
    kept: bool | None
    answer: Callable[[bool], object]


class LineGroup(FormGroup):
    """Writes the user's answers into the choices of the import that it shows."""

    changed = Signal()

    def __init__(self) -> None:
        super().__init__(_("Lines"))
        self._switches: dict[object, _Switch] = {}
        self._boxes: dict[object, QComboBox] = {}

    def _box(self, chosen: Callable[[int], None]) -> QComboBox:
        box = choice_box({})
        box.setPlaceholderText(_("Choose…"))
        box.currentIndexChanged.connect(chosen)
        box.currentIndexChanged.connect(self.changed)
        return box

    def show_listing(self, listing: BookingImport) -> None:
        self._switches = {each.key: each for each in _switches(listing)}
        self._show_switches()
        self.setVisible(bool(self._switches))

    def _show_switches(self) -> None:
        """A box stays for as long as its lines do, so that the one in use keeps the focus."""
        for key in self._boxes.keys() - self._switches.keys():
            self.form.removeRow(self._boxes.pop(key))
        for key, switch in self._switches.items():
            if key not in self._boxes:
                self._boxes[key] = box = self._box(partial(self._choose_kept, key))
                box.setAccessibleName(switch.name)
                self.form.addRow(self.caption(switch.name), box)
                if earlier := list(self._boxes.values())[:-1]:
                    self.setTabOrder(earlier[-1], box)
                box.show()
            texts = [_("Keep ({0:,})").format(switch.lines), _("Drop ({0:,})").format(switch.lines)]
            fill_choices(self._boxes[key], texts, -1 if switch.kept is None else int(not switch.kept))

    def _choose_kept(self, key: object, at: int) -> None:
        self._switches[key].answer(at == 0)


def _switches(listing: BookingImport) -> Iterator[_Switch]:
    choices, values = listing.choices, listing.sifting.values
    names = {LineMark.HIDDEN: _("Hidden lines"), LineMark.STRUCK: _("Lines struck through")}
    for mark, lines in listing.sifting.marked.items():
        kept = choices.marked_kept.get(mark, True if mark is LineMark.HIDDEN else None)
        yield _Switch(mark, names[mark], len(lines), kept, partial(choices.marked_kept.__setitem__, mark))
    per_column = Counter(value.at for value in values)
    for value in (value for value in values if per_column[value.at] <= _MOST_VALUES):
        is_type = listing.columns.roles.get(value.at) is BookingField.PRODUCT
        title = _("Type") if is_type else shortened(listing.table.title(value.at), 14)
        name = f'{title} "{shortened(value.text, 30)}"' if value.text else _("{0} empty").format(title)
        yield _Switch(value.key, name, len(value.lines), value.kept, partial(choices.kept.__setitem__, value.key))
