"""Everything about the selected booking."""

from functools import partial

from PySide6.QtWidgets import QCheckBox, QComboBox, QFormLayout, QLineEdit, QSpinBox, QVBoxLayout, QWidget

from seatdesk.language import _
from seatdesk.model.errors import MAX_PARTY, MAX_ROWS
from seatdesk.model.hall.wording import describe_seats
from seatdesk.model.plan.check import breaches
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.seating.waiting.reasons import reasons_left_out
from seatdesk.ui.document import Document
from seatdesk.ui.seating.bookings.actions import BookingActions
from seatdesk.ui.seating.bookings.selection import BookingSelection
from seatdesk.ui.widgets.boxes import add_field, choice_box, count_box, fill_wishes, on_typed, show_text, show_value
from seatdesk.ui.widgets.parts import action_button, label
from seatdesk.ui.widgets.project_panel import ProjectPanel

_FormInput = QLineEdit | QSpinBox | QComboBox | QCheckBox


class BookingForm(ProjectPanel):
    def __init__(self, document: Document, selection: BookingSelection, actions: BookingActions) -> None:
        super().__init__(document)
        self._selection, self._actions = selection, actions
        self._where, self._breach = label(look="heading"), label(look="warning")
        self._details = QWidget()
        self._form = QFormLayout(self._details)
        self._form.setContentsMargins(0, 0, 0, 0)
        self._form.setVerticalSpacing(4)
        self._fields: dict[str, _FormInput] = {}
        self._section, self._category = choice_box({}), choice_box({})
        self._add("name", _("Name"), QLineEdit())
        self._add("size", _("People"), count_box(1, MAX_PARTY))
        self._add("wheelchairs", _("Wheelchairs"), count_box(0, MAX_PARTY))
        self._add("rows", _("Rows, at most"), count_box(1, MAX_ROWS))
        self._add("width", _("Seats a row"), count_box(0, MAX_PARTY, _("Any")))
        self._fields["width"].setToolTip(_("For a fixed shape: 10 seats a party of 30 as 3 rows of 10"))
        self._split = action_button(actions.split)
        self._add("section", _("Section"), self._section)
        self._add("category", _("Category"), self._category)
        self._add("ref", _("Reference"), QLineEdit())
        self._add("contact", _("Contact"), QLineEdit())
        self._add("notes", _("Notes"), QLineEdit())
        self._add("aisle", "", QCheckBox(_("Would like an aisle seat")))
        self._add("must_seat", "", QCheckBox(_("Must be seated")))
        layout = QVBoxLayout(self)
        for part in (self._where, self._breach, self._split, action_button(actions.find), self._details):
            layout.addWidget(part)
        layout.addStretch()
        selection.changed.connect(self.refresh_if_visible)

    def _add(self, key: str, name: str, field: _FormInput) -> None:
        self._fields[key] = field
        commit = partial(self._commit, key)
        if isinstance(field, QCheckBox):
            self._form.addRow(field)
            field.clicked.connect(lambda: commit(field.isChecked()))
            return
        add_field(self._form, name, field)
        if isinstance(field, QLineEdit):
            on_typed(field, commit)
        elif isinstance(field, QSpinBox):
            field.valueChanged.connect(lambda: commit(field.value()))
        else:
            field.activated.connect(lambda: commit(field.currentData()))

    def _commit(self, key: str, value: object) -> None:
        party = self._selection.only
        if party is not None and not self._actions.change(self.document.project.bookings[party].ref, {key: value}):
            self.refresh()

    def refresh(self) -> None:
        project, parties, party = self.document.project, self._selection.parties, self._selection.only
        faults = [breach.message for breach in breaches(project) if party in breach.parties]
        self._breach.setText("\n".join(faults[:3]))
        self._breach.setVisible(bool(faults))
        self._actions.look_for_large_parties()
        self._split.setVisible(self._actions.split.isEnabled())
        self._details.setVisible(party is not None)
        if party is None:
            people = sum(project.bookings[each].size for each in parties)
            several = _("{0:,} bookings selected, {1:,} people").format(len(parties), people)
            self._where.setText(several if parties else _("Select a booking in the list or on the chart."))
            return
        occupancy, booking = occupancy_of(project), project.bookings[party]
        seats = describe_seats(occupancy.geometry, occupancy.seats_of(party)) or reasons_left_out(project)[party]
        self._where.setText(_("No. {number}: {seats}").format(number=occupancy.numbers[party], seats=seats))
        self._fields["rows"].setEnabled(not booking.width)
        fill_wishes(self._section, [*(section.name for section in project.venue.sections), booking.section])
        fill_wishes(self._category, [*(category.name for category in project.venue.categories), booking.category])
        for key, field in self._fields.items():
            if isinstance(field, QLineEdit):
                show_text(field, getattr(booking, key))
            else:
                show_value(field, getattr(booking, key))
