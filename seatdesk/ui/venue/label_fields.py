"""The inspector's fields for labels: a section's scheme, and overrides for one row or seat."""

import re
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

from msgspec.structs import replace

from seatdesk.language import _
from seatdesk.model import InputError, Project
from seatdesk.model.drafting.seats import label_rows, label_seats, renumber
from seatdesk.model.drafting.selection import ResolvedSelection, VenueSelection
from seatdesk.model.numbering import MAX_FIRST_SEAT, Numbering, SeatOrder, SeatSeries
from seatdesk.ui.venue.fields import InspectorField
from seatdesk.ui.widgets.inputs import ChoiceInput, PropertyInput, TextInput, TickInput, count

_OVERRIDE = _("What you type stays whatever the scheme says. Empty it to follow the scheme again.")


def _of_scheme(
    name: str,
    make: Callable[[], PropertyInput],
    key: str,
    parse: Callable[[Any], Any] = lambda value: value,
    applies: Callable[[Numbering], bool] = bool,
) -> InspectorField:
    def read(chosen: ResolvedSelection, _project: Project) -> Iterator[Any]:
        schemes = (each.numbering for each in chosen.sections if each.numbering and chosen.has_section(each))
        for value in (getattr(scheme, key) for scheme in schemes if applies(scheme)):
            yield ", ".join(value) if isinstance(value, tuple) else value

    def write(project: Project, selection: VenueSelection, value: Any) -> Project:
        return renumber(project, selection, lambda scheme: replace(scheme, **{key: parse(value)}))

    return InspectorField(name, make, read, write)


def _choice(choices: dict[Any, str]) -> Callable[[], PropertyInput]:
    return partial(ChoiceInput, lambda _project: choices)


def _listed(text: str) -> tuple[str, ...]:
    """What is to be skipped. A range is refused, since skipping only its ends would be a guess."""
    labels = [label for label in re.split(r"[\s,;]+", text.upper()) if label]
    if odd := [label for label in labels if not label.isalnum()]:
        raise InputError(_('"{0}" cannot be skipped. Give letters or numbers, such as I, O, 13.').format(odd[0]))
    return tuple(dict.fromkeys(labels))


_ORDERS = {
    SeatOrder.FROM_LEFT: _("From the left"),
    SeatOrder.FROM_RIGHT: _("From the right"),
    SeatOrder.CENTRE_ODD_LEFT: _("Centre: 5 3 1 2 4 6"),
    SeatOrder.CENTRE_ODD_RIGHT: _("Centre: 6 4 2 1 3 5"),
}
_SERIES = {
    SeatSeries.ALL: "1, 2, 3",
    SeatSeries.ODD: _("Odd only"),
    SeatSeries.EVEN: _("Even only"),
    SeatSeries.LETTERS: "A, B, C",
}

LABELS = (
    InspectorField(
        _("Row label"),
        TextInput,
        lambda chosen, _project: [chosen.rows[0].label] if len(chosen.rows) == 1 else [],
        label_rows,
        _OVERRIDE,
    ),
    InspectorField(
        _("Seat label"),
        TextInput,
        lambda chosen, _project: [chosen.seats[0].label] if len(chosen.seats) == 1 else [],
        label_seats,
        _OVERRIDE,
    ),
    InspectorField(
        _("Label the section automatically"),
        TickInput,
        lambda chosen, _project: (each.numbering is not None for each in chosen.sections if chosen.has_section(each)),
        lambda project, selection, on: renumber(project, selection, lambda scheme: scheme if on else None),
        _("When this is off, rows and seats keep their labels through every edit."),
    ),
    _of_scheme(_("First row"), TextInput, "first_row", lambda text: text.strip().upper())._replace(
        tip=_("A letter for lettered rows, or a number for numbered ones.")
    ),
    _of_scheme(_("Rows count"), _choice({False: _("From the front"), True: _("From the back")}), "rows_from_back"),
    _of_scheme(
        _("Skip rows"),
        partial(TextInput, _("Such as I, O or 13")),
        "skipped_rows",
        _listed,
    ),
    _of_scheme(
        _("After Z"),
        _choice({False: "AA, AB, AC", True: "AA, BB, CC"}),
        "doubled_letters",
        applies=lambda scheme: scheme.first_row.isalpha(),
    ),
    _of_scheme(_("Seats count"), _choice(_ORDERS), "seat_order")._replace(
        tip=_("Left and right are as the audience sees them, facing the stage.")
    ),
    _of_scheme(
        _("Seat numbers"),
        _choice(_SERIES),
        "seat_series",
        applies=lambda scheme: scheme.lettered_seats or not scheme.from_centre,
    ),
    _of_scheme(
        _("First seat"),
        partial(count, 0, MAX_FIRST_SEAT),
        "first_seat",
        applies=lambda scheme: not scheme.lettered_seats,
    ),
    _of_scheme(_("First letter"), TextInput, "first_seat_letter", str.upper, lambda scheme: scheme.lettered_seats),
    _of_scheme(_("Skip seats"), partial(TextInput, _("Such as I, O or 13")), "skipped_seats", _listed),
)
