"""Choosing which lines of a list count, and how."""

from collections.abc import Callable

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QComboBox

from seatdesk.files.bookings.booking_import import BookingImport
from seatdesk.files.bookings.choices import ImportChoices, LineMeaning
from seatdesk.files.bookings.fields import BookingField
from seatdesk.files.bookings.sifting import ColumnValue
from seatdesk.files.tables.sheet import shortened
from seatdesk.language import _
from seatdesk.ui.importing.preview_dialog import FormGroup
from seatdesk.ui.widgets.boxes import add_field, choice_box, fill_choices
from seatdesk.ui.widgets.parts import label

_MOST_VALUES = 40


class LineGroup(FormGroup):
    """Writes the user's answers into the choices of the import that it shows."""

    changed = Signal()

    def __init__(self) -> None:
        super().__init__(_("Lines"))
        self._choices = ImportChoices({})
        self._performances: list[str] = []
        self._line_kinds: list[LineMeaning] = []
        self._values: dict[tuple[BookingField, str], QComboBox] = {}
        self._performance, self._lines = self._box(self._choose_performance), self._box(self._choose_lines)
        add_field(self.form, _("For the performance"), self._performance)
        add_field(self.form, _("A line is"), self._lines)

    def _box(self, chosen: Callable[[int], None]) -> QComboBox:
        box = choice_box({})
        box.setPlaceholderText(_("Choose…"))
        box.currentIndexChanged.connect(chosen)
        box.currentIndexChanged.connect(self.changed)
        return box

    def show_listing(self, booking_import: BookingImport) -> None:
        self._choices = choices = booking_import.choices
        counts = booking_import.sifted.performances
        self._performances = [*counts, ""]
        texts = [*(f"{shortened(text)} ({count:,})" for text, count in counts.items()), _("All together")]
        known = choices.performance is not None and choices.performance in self._performances
        fill_choices(self._performance, texts, self._performances.index(choices.performance or "") if known else -1)
        self.form.setRowVisible(self._performance, len(counts) > 1)
        self._show_line_kinds(booking_import)
        self._show_values(booking_import.sifted.values)

    def unanswered(self) -> QComboBox | None:
        boxes = (self._performance, self._lines, *self._values.values())
        return next((box for box in boxes if box.currentIndex() < 0 and not box.isHidden()), None)

    def _show_line_kinds(self, booking_import: BookingImport) -> None:
        kinds = {LineMeaning.TICKETS: _("One person")}
        if BookingField.SIZE in self._choices.columns and booking_import.parties.merged:
            kinds |= {
                LineMeaning.PARTS: _("Part of a booking: add up"),
                LineMeaning.COPIES: _("A whole booking: count once"),
            }
        elif BookingField.SIZE in self._choices.columns:
            kinds |= {
                LineMeaning.COPIES if self._choices.lines is LineMeaning.COPIES else LineMeaning.PARTS: _("A booking")
            }
        self._line_kinds = list(kinds)
        chosen = self._choices.lines or (None if booking_import.parties.merged else LineMeaning.PARTS)
        fill_choices(
            self._lines, list(kinds.values()), self._line_kinds.index(chosen) if chosen and chosen in kinds else -1
        )

    def _show_values(self, values: list[ColumnValue]) -> None:
        """A box stays for as long as its value does, so that the one in use keeps the focus."""
        shown = {(value.field, value.text): value for value in values[:_MOST_VALUES]}
        for key in self._values.keys() - shown.keys():
            self.form.removeRow(self._values.pop(key))
        for key, value in shown.items():
            name = (_('Status "{0}"') if value.field is BookingField.STATUS else _('Type "{0}"')).format(
                shortened(value.text, 18)
            )
            if key not in self._values:
                self._values[key] = box = self._box(self._keeper(key))
                box.setAccessibleName(name)
                caption = label(name)
                caption.setWordWrap(False)
                self.form.addRow(caption, box)
                self.setTabOrder([self._lines, *self._values.values()][-2], box)
                box.show()
            texts = [_("Keep ({0:,})").format(value.lines), _("Drop ({0:,})").format(value.lines)]
            fill_choices(self._values[key], texts, -1 if value.kept is None else int(not value.kept))

    def _keeper(self, key: tuple[BookingField, str]) -> Callable[[int], None]:
        return lambda at: self._choices.kept.update({key: at == 0})

    def _choose_performance(self, at: int) -> None:
        self._choices.performance = self._performances[at]

    def _choose_lines(self, at: int) -> None:
        self._choices.lines = self._line_kinds[at]
