"""What the inspector shows of a selection: for each property, how to read it and how to set it."""

from collections.abc import Callable, Iterable
from functools import partial
from operator import attrgetter
from typing import Any, NamedTuple

from msgspec.structs import replace

from seatdesk.language import _
from seatdesk.model import Project, SeatKind
from seatdesk.model.drafting import arranging, organising, outlines, seats, shapes
from seatdesk.model.drafting.adding import unused_name
from seatdesk.model.drafting.motion import Motion, move
from seatdesk.model.drafting.selection import ResolvedSelection, VenueSelection, chosen_in
from seatdesk.model.errors import MAX_COORDINATE
from seatdesk.model.hall.wording import describe_level
from seatdesk.model.plan import edits
from seatdesk.model.venue import Landmark, LandmarkKind
from seatdesk.ui.widgets.inputs import (
    ChoiceInput,
    NameInput,
    PropertyInput,
    TextInput,
    TickInput,
    degrees,
    length,
)

_Write = Callable[[Project, VenueSelection, Any], Project]
_LETTER_WIDTH = 0.6


class InspectorField(NamedTuple):
    name: str
    make: Callable[[], PropertyInput]
    read: Callable[[ResolvedSelection, Project], Iterable[Any]]
    """The value of each selected thing that has the property. With none, the field is hidden."""
    write: _Write
    tip: str = ""


def _of_seats(name: str, make: Callable[[], PropertyInput], key: str, tip: str = "") -> InspectorField:
    return InspectorField(
        name,
        make,
        lambda chosen, _project: map(attrgetter(key), chosen.seats),
        lambda project, selection, value: seats.change_seats(project, selection, **{key: value}),
        tip,
    )


def _of_landmarks(
    name: str, make: Callable[[], PropertyInput], key: str, change: Callable[[Landmark, Any], Landmark]
) -> InspectorField:
    return InspectorField(
        name,
        make,
        lambda chosen, _project: (getattr(each, key) for each in chosen.landmarks),
        lambda project, selection, x: outlines.change_landmarks(project, selection.landmarks, lambda it: change(it, x)),
    )


def _position(name: str, axis: complex) -> InspectorField:
    def write(project: Project, selection: VenueSelection, value: float) -> Project:
        return move(
            project, selection, Motion((value - (chosen_in(project.venue, selection).centre / axis).real) * axis)
        )

    make = partial(length, -MAX_COORDINATE, MAX_COORDINATE)
    return InspectorField(name, make, lambda chosen, _project: [(chosen.centre / axis).real], write)


def _with_text(landmark: Landmark, text: str) -> Landmark:
    fitted = max(len(text), 1) * landmark.depth * _LETTER_WIDTH
    return replace(landmark, text=text, width=fitted if landmark.kind is LandmarkKind.TEXT else landmark.width)


def _held(chosen: ResolvedSelection, project: Project) -> set[bool]:
    held = sum(hold.seat in chosen.selection.seats for hold in project.holds)
    return {held > 0, held == len(chosen.seats)} if chosen.rows else set()


def _hold(project: Project, selection: VenueSelection, held: bool) -> Project:
    free = selection.seats - {hold.seat for hold in project.holds}
    return edits.hold(project, sorted(free), "") if held else edits.release(project, selection.seats)


def _note(project: Project, selection: VenueSelection, note: str) -> Project:
    return edits.hold(project, [hold.seat for hold in project.holds if hold.seat in selection.seats], note.strip())


def _kinds(_project: Project) -> dict[SeatKind, str]:
    return {
        SeatKind.ORDINARY: _("Ordinary"),
        SeatKind.WHEELCHAIR: _("Wheelchair bay"),
        SeatKind.COMPANION: _("Companion"),
        SeatKind.RESTRICTED: _("Restricted view"),
    }


def _levels(chosen: ResolvedSelection, project: Project) -> list[str]:
    """In a venue of one level, only for whole sections that would leave another behind."""
    are_whole = all(map(chosen.has_section, chosen.sections))
    if len(chosen.geometry.levels) > 1 or (are_whole and 0 < len(chosen.sections) < len(project.venue.sections)):
        return [*(each.level for each in chosen.sections), *(each.level for each in chosen.landmarks)]
    return []


def _level_choices(project: Project) -> dict[str | None, str]:
    return {**{level: describe_level(level) for level in project.venue.level_names()}, None: _("A level of its own")}


def put_on_level(project: Project, selection: VenueSelection, level: str | None) -> Project:
    """None stands for a new last level, which is named after the first section that moves."""
    if level is None:
        name = next((each.name for each in chosen_in(project.venue, selection).sections if each.name), _("Balcony"))
        level = unused_name(name, [describe_level(each) for each in project.venue.level_names()])
        project = organising.add_level(project, level)
    return organising.put_on_level(project, selection, level)


BELONGING = (
    InspectorField(
        _("Section"),
        partial(NameInput, lambda project: list(dict.fromkeys(each.name for each in project.venue.sections))),
        lambda chosen, _project: (each.name for each in chosen.sections),
        organising.put_in_section,
        _("Type a name for the selected seats, or choose a section for them to join."),
    ),
    InspectorField(_("Level"), partial(ChoiceInput, _level_choices), _levels, put_on_level),
)
SEATS = (
    _of_seats(_("Kind"), partial(ChoiceInput, _kinds), "kind"),
    _of_seats(_("Bay width"), partial(length, 0.5, 3), "bay_width")._replace(
        read=lambda chosen, _project: (seat.bay_width for seat in chosen.seats if seat.kind is SeatKind.WHEELCHAIR)
    ),
    _of_seats(
        _("Category"),
        partial(NameInput, lambda project: ["", *(each.name for each in project.venue.categories)], _("None")),
        "category",
        _("Choose a category, or type the name of a new one."),
    )._replace(write=organising.put_in_category),
    _of_seats(_("Blocked for good"), TickInput, "blocked"),
    InspectorField(_("Held for this performance"), TickInput, _held, _hold),
    InspectorField(
        _("Note"),
        partial(TextInput, _("Who it is held for")),
        lambda chosen, project: (hold.note for hold in project.holds if hold.seat in chosen.selection.seats),
        _note,
    ),
)
LANDMARKS = (
    _of_landmarks(_("Text"), TextInput, "text", _with_text)._replace(
        read=lambda chosen, _project: (each.text for each in chosen.landmarks if each.kind is not LandmarkKind.WALL)
    ),
    _of_landmarks(_("Width"), partial(length, 0, 1000), "width", lambda it, x: outlines.resized(it, x, it.depth)),
    _of_landmarks(_("Depth"), partial(length, 0, 1000), "depth", lambda it, x: outlines.resized(it, it.width, x)),
    _of_landmarks(_("Round"), TickInput, "points", shapes.rounded)._replace(
        read=lambda chosen, _project: (shapes.is_round(x) for x in chosen.landmarks if x.kind is LandmarkKind.STAGE)
    ),
)
POSITION = (
    _position(_("Centre x"), arranging.ACROSS),
    _position(_("Centre y"), arranging.DOWN),
    InspectorField(
        _("Angle"),
        partial(degrees, 360),
        lambda chosen, _project: (round(angle, 1) for _piece, angle in arranging.angles(chosen)),
        arranging.set_angle,
    ),
)
