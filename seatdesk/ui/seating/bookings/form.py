"""Everything about the selected bookings. A detail that is set goes to all of them."""

from collections.abc import Iterable
from functools import partial
from typing import Any, cast

from PySide6.QtWidgets import QFormLayout, QLabel, QVBoxLayout, QWidget

from seatdesk.language import _
from seatdesk.model import Booking, Project
from seatdesk.model.errors import MAX_PARTY, MAX_ROWS
from seatdesk.model.hall.wording import say_place
from seatdesk.model.plan.check import breaches
from seatdesk.model.plan.large_parties import has_only_tables
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.model.plan.promises import displaced, unsettled
from seatdesk.model.plan.table_wishes import unmet_table_wishes
from seatdesk.seating.waiting.reasons import reasons_left_out
from seatdesk.seating.waiting.waiting_list import describe_wait, waiting_list, was_attempted
from seatdesk.ui.document import Document
from seatdesk.ui.naming import WISH_NAMES, describe_promise
from seatdesk.ui.news import fitting_now
from seatdesk.ui.seating.bookings.actions import BookingActions
from seatdesk.ui.seating.bookings.party_inputs import PartiesInput, PartyInput
from seatdesk.ui.seating.bookings.selection import BookingSelection
from seatdesk.ui.seating.performances.room_elsewhere import RoomElsewhere
from seatdesk.ui.seating.performances.would_do import WouldDoInput
from seatdesk.ui.widgets.boxes import add_field
from seatdesk.ui.widgets.fold import Fold
from seatdesk.ui.widgets.inputs import ChoiceInput, PropertyInput, TextInput, TickInput, count
from seatdesk.ui.widgets.parts import action_button, label
from seatdesk.ui.widgets.project_panel import ProjectPanel

_PLAIN = Booking(ref="1", size=1)
_NO_WISHES = {
    key: getattr(_PLAIN, key)
    for key in ("wish", "aisle", "near", "same_table", "other_table", "section", "category", "rows", "width")
} | {"would_do": (False, ())}


class BookingForm(ProjectPanel):
    def __init__(self, document: Document, selection: BookingSelection, actions: BookingActions) -> None:
        super().__init__(document)
        self._selection, self._actions = selection, actions
        self._where, self._why, self._breach = label(look="heading"), label(), label(look="warning")
        self._promise = label()
        self._promise.setAccessibleName(_("Promise"))
        self._go_back, self._mark = action_button(actions.promises.go_back), action_button(actions.promises.mark)
        self._details, wishes = QWidget(), QWidget()
        self._form, self._wishes = _form_in(self._details), _form_in(wishes)
        self._inputs: dict[str, PropertyInput] = {}
        self._add_details()
        self._add_wishes()
        self._fold = Fold(_("Where they sit"), wishes)
        self._form.addRow(self._fold)
        self._split, self._find = action_button(actions.split), action_button(actions.find)
        self._move = action_button(actions.move)
        self._elsewhere = RoomElsewhere(actions.standings, _("There is room in these. Click to move there."))
        self._elsewhere.wanted.connect(actions.move_to)
        layout = QVBoxLayout(self)
        part: QWidget
        for part in (self._where, self._promise, self._why, self._breach, self._go_back, self._mark):
            layout.addWidget(part)
        for part in (self._elsewhere, self._split, self._find, self._move, self._details):
            layout.addWidget(part)
        layout.addStretch()
        selection.changed.connect(self.refresh_if_visible)

    def _add(self, form: QFormLayout, key: str, name: str, made: PropertyInput) -> None:
        self._inputs[key] = made
        made.entered.connect(partial(self._commit, key))
        if name:
            add_field(form, name, made.widget)
        else:
            form.addRow("", made.widget)

    def _add_details(self) -> None:
        add = partial(self._add, self._form)
        add("name", _("Name"), TextInput())
        add("size", _("People"), count(1, MAX_PARTY))
        add("wheelchairs", _("Wheelchairs"), count(0, MAX_PARTY))
        add("must_seat", "", TickInput(_("Must be seated")))
        add("ref", _("Reference"), TextInput())
        add("contact", _("Contact"), TextInput())
        add("guests", _("Guests"), TextInput())
        self._inputs["guests"].widget.setToolTip(_("The names of the party's people, with a semicolon between them"))
        add("notes", _("Notes"), TextInput())

    def _add_wishes(self) -> None:
        add = partial(self._add, self._wishes)
        add("wish", _("Would like"), ChoiceInput(lambda _project: WISH_NAMES))
        add("aisle", "", TickInput(_("Aisle")))
        add("near", _("Near"), PartyInput(self.document, self._selection))
        add("same_table", _("Same table as"), PartiesInput(self.document, self._selection))
        add("other_table", _("Not at table of"), PartiesInput(self.document, self._selection))
        add("would_do", _("Would come to"), WouldDoInput())
        add("section", _("Section"), ChoiceInput(self._sections))
        add("category", _("Category"), ChoiceInput(self._categories))
        add("rows", _("Rows, at most"), count(1, MAX_ROWS))
        add("width", _("Seats a row"), count(0, MAX_PARTY, _("Any")))
        self._inputs["width"].widget.setToolTip(_("For a fixed shape: 10 seats a party of 30 as 3 rows of 10"))

    def _commit(self, key: str, value: object) -> None:
        if key == "guests":
            value = tuple(filter(None, map(str.strip, str(value).split(";"))))
        fields = value if isinstance(value, dict) else {key: value}
        if self._selection.refs and not self._actions.change(self._selection.refs, fields):
            self.refresh()

    def _sections(self, project: Project) -> dict[str, str]:
        return _or_any([*(section.name for section in project.venue.sections), *sorted(self._values("section"))])

    def _categories(self, project: Project) -> dict[str, str]:
        return _or_any([*(category.name for category in project.venue.categories), *sorted(self._values("category"))])

    def _values(self, key: str) -> set[Any]:
        bookings = self.document.project.bookings
        if key == "would_do":
            return {(bookings[party].any_performance, bookings[party].would_do) for party in self._selection.parties}
        values = {getattr(bookings[party], key) for party in self._selection.parties}
        return set(map("; ".join, values)) if key == "guests" else values

    def refresh(self) -> None:
        project, parties, party = self.document.project, self._selection.parties, self._selection.only
        self._where.setText(self._headline())
        self._why.setText("" if party is None else reasons_left_out(project).get(party, ""))
        warnings = [breach.message for breach in breaches(project) if party in breach.parties]
        warnings += [words for wish, words in unmet_table_wishes(project).items() if party in wish.parties]
        self._breach.setText("\n".join(warnings[:3]))
        self._promise.setText("" if party is None else describe_promise(project, party))
        for words in (self._promise, self._why, self._breach):
            words.setVisible(bool(words.text()))
        for way_on, due in ((self._go_back, displaced), (self._mark, unsettled)):
            way_on.setVisible(not set(parties).isdisjoint(due(project)))
        self._actions.look_for_large_parties()
        self._split.setVisible(self._actions.split.isEnabled())
        self._move.setVisible(bool(parties and project.others))
        is_left_out = party in waiting_list(project) and party not in fitting_now(project) and was_attempted(project)
        self._find.setVisible(party is not None and not is_left_out)
        self._elsewhere.show_for(project.bookings[party].needs if party is not None and is_left_out else None)
        self._details.setVisible(bool(parties))
        if parties:
            self._wishes.setRowVisible(self._inputs["would_do"].widget, bool(project.others))
            self._form.setRowVisible(self._inputs["ref"].widget, party is not None)
            self._inputs["rows"].widget.setEnabled(0 in self._values("width"))
            self._fit_to_tables(project)
            for key, each in self._inputs.items():
                each.show(self._values(key), project)
            self._fold.show_set(sum(self._values(key) != {plain} for key, plain in _NO_WISHES.items()))

    def _fit_to_tables(self, project: Project) -> None:
        at_table = occupancy_of(project).geometry.at_table
        for key in ("same_table", "other_table"):
            self._wishes.setRowVisible(self._inputs[key].widget, bool(at_table.any()) or any(self._values(key)))
        only_tables = has_only_tables(project)
        self._wishes.setRowVisible(self._inputs["width"].widget, not only_tables or any(self._values("width")))
        rows = self._inputs["rows"].widget
        rows.setAccessibleName(_("Tables, at most") if only_tables else _("Rows, at most"))
        cast(QLabel, self._wishes.labelForField(rows)).setText(rows.accessibleName())

    def _headline(self) -> str:
        project, parties, party = self.document.project, self._selection.parties, self._selection.only
        if not parties:
            return _("Select a booking in the list or on the chart.")
        if party is None:
            people = sum(project.bookings[each].size for each in parties)
            return _("{0:,} bookings selected, {1:,} people").format(len(parties), people)
        occupancy = occupancy_of(project)
        seats = say_place(occupancy.geometry, occupancy.seats_of(party))
        words = _("No. {number}: {seats}") if seats else _("No. {number} · {seats}")  # the wait has a colon itself
        return words.format(number=occupancy.numbers[party], seats=seats or describe_wait(project, party))


def _form_in(widget: QWidget) -> QFormLayout:
    form = QFormLayout(widget)
    form.setContentsMargins(0, 0, 0, 0)
    form.setVerticalSpacing(4)
    return form


def _or_any(names: Iterable[str]) -> dict[str, str]:
    return {name: name or _("Any") for name in ("", *names)}
