"""Sections, levels, categories and floor plans. Bookings that ask for one by name follow it when it is renamed."""

from collections.abc import Collection, Iterable

from msgspec.structs import replace

from seatdesk.language import _
from seatdesk.model.drafting.adding import unused_name
from seatdesk.model.drafting.changes import change_venue, kept_levels, section_with, with_sections
from seatdesk.model.drafting.flat_row import NEW
from seatdesk.model.drafting.outlines import change_landmarks
from seatdesk.model.drafting.seats import change_seats, delete
from seatdesk.model.drafting.selection import VenueSelection, chosen_in, everything
from seatdesk.model.errors import InputError
from seatdesk.model.hall.wording import describe_level
from seatdesk.model.project import Project
from seatdesk.model.venue import Backdrop, Category, Row, Section

CATEGORY_COLOURS = ("#e0a030", "#3f9fd8", "#58b368", "#b07ad8", "#e87272", "#3cb8b0", "#d87ab0", "#9a9a48")


def put_in_section(project: Project, selection: VenueSelection, name: str) -> Project:
    """Rename, split or merge: the selected seats become, or join, the section of this name on their level."""
    name = _required(name, _("A section needs a name."))
    chosen = chosen_in(project.venue, selection)
    first = chosen.sections[0]
    if len(chosen.sections) == 1 and chosen.has_section(first):
        sections, rows = [each for each in project.venue.sections if each is not first], first.rows
    else:
        sections, rows = _taken_out(project, selection)
    same = (
        at for at, each in enumerate(sections) if (each.name.casefold(), each.level) == (name.casefold(), first.level)
    )
    if (at := next((at for at in same if sections[at].rows), None)) is not None:
        sections[at] = replace(sections[at], rows=sections[at].rows + rows)
    else:
        made = replace(first, id=first.id if chosen.has_section(first) else NEW, name=name, rows=rows)
        sections.insert(project.venue.sections.index(first) + (made.id == NEW), made)
    project = with_sections(project, sections)
    gone = {each.name.casefold() for each in chosen.sections}
    gone -= {each.name.casefold() for each in project.venue.sections if each.name != name}
    return _redirect(project, "section", gone, name)


def put_on_level(project: Project, selection: VenueSelection, level: str) -> Project:
    """Whole sections move as they are; part of one becomes a section of its own."""
    for section in chosen_in(project.venue, selection).sections:
        if section.level != level and not chosen_in(project.venue, selection).has_section(section):
            name = unused_name(section.name, [each.name for each in project.venue.sections])
            seats = frozenset(seat.id for row in section.rows for seat in row.seats) & selection.seats
            project = put_in_section(project, VenueSelection(seats), name)
    chosen = chosen_in(project.venue, selection)
    sections = (replace(each, level=level) if chosen.has_section(each) else each for each in project.venue.sections)
    project = with_sections(project, sections, relabel=False)
    return change_landmarks(project, selection.landmarks, lambda landmark: replace(landmark, level=level))


def _taken_out(project: Project, selection: VenueSelection) -> tuple[list[Section], tuple[Row, ...]]:
    chosen, taken = chosen_in(project.venue, selection), []
    changes: dict[int, list[Row]] = {}
    for row in chosen.rows:
        if chosen.has_row(row) or row.table:
            taken.append(row)
            changes[row.id] = []
        else:
            taken.append(replace(row, id=NEW, seats=tuple(seat for seat in row.seats if seat.id in selection.seats)))
            changes[row.id] = [replace(row, seats=tuple(seat for seat in row.seats if seat.id not in selection.seats))]
    return [section_with(section, changes) for section in project.venue.sections], tuple(taken)


def add_level(project: Project, name: str) -> Project:
    levels = project.venue.level_names()
    return change_venue(project, levels=(*levels, _new_name(name, map(describe_level, levels))))


def rename_level(project: Project, old: str, name: str) -> Project:
    venue = project.venue
    name = _new_name(name, (describe_level(level) for level in venue.level_names() if level != old))
    return change_venue(
        project,
        levels=tuple(name if level == old else level for level in venue.level_names()),
        sections=tuple(replace(each, level=name) if each.level == old else each for each in venue.sections),
        landmarks=tuple(replace(each, level=name) if each.level == old else each for each in venue.landmarks),
        backdrops=tuple(replace(each, level=name) if each.level == old else each for each in venue.backdrops),
    )


def remove_level(project: Project, level: str) -> Project:
    """With everything on it."""
    if len(project.venue.level_names()) == 1:
        raise InputError(_("A venue needs at least one level."))
    project = with_backdrop(delete(project, everything(project.venue, level)), level, None)
    return change_venue(project, levels=tuple(each for each in kept_levels(project) if each != level))


def add_category(project: Project, name: str) -> Project:
    categories = project.venue.categories
    name, used = _new_name(name, (each.name for each in categories)), [each.colour for each in categories]
    return change_venue(
        project, categories=(*categories, Category(name=name, colour=min(CATEGORY_COLOURS, key=used.count)))
    )


def put_in_category(project: Project, selection: VenueSelection, name: str) -> Project:
    """A name that the venue lacks becomes a new category, and an empty one means none."""
    name = name.strip()
    known = {each.name.casefold(): each.name for each in project.venue.categories}
    if name and name.casefold() not in known:
        project = add_category(project, name)
    return change_seats(project, selection, category=known.get(name.casefold(), name))


def colour_category(project: Project, name: str, colour: str) -> Project:
    categories = (replace(each, colour=colour) if each.name == name else each for each in project.venue.categories)
    return change_venue(project, categories=tuple(categories))


def price_category(project: Project, name: str, price: float) -> Project:
    categories = (replace(each, price=price) if each.name == name else each for each in project.venue.categories)
    return change_venue(project, categories=tuple(categories))


def rename_category(project: Project, old: str, name: str) -> Project:
    categories = project.venue.categories
    name = _new_name(name, (each.name for each in categories if each.name != old))
    renamed = tuple(replace(each, name=name) if each.name == old else each for each in categories)
    return _recategorised(change_venue(project, categories=renamed), old, name)


def remove_category(project: Project, name: str) -> Project:
    """Its seats stay, with no category, and bookings that asked for it take any seat."""
    kept = tuple(each for each in project.venue.categories if each.name != name)
    return _recategorised(change_venue(project, categories=kept), name, "")


def _recategorised(project: Project, old: str, name: str) -> Project:
    seats = VenueSelection(
        frozenset(seat.id for seat in project.venue.seats() if seat.category.casefold() == old.casefold())
    )
    return _redirect(change_seats(project, seats, category=name), "category", {old.casefold()}, name)


def backdrop_on(project: Project, level: str) -> Backdrop | None:
    return next((each for each in project.venue.backdrops if each.level == level), None)


def with_backdrop(project: Project, level: str, backdrop: Backdrop | None) -> Project:
    """Set or remove a level's floor plan."""
    others = tuple(each for each in project.venue.backdrops if each.level != level)
    return change_venue(project, backdrops=(*others, replace(backdrop, level=level)) if backdrop else others)


def scale_backdrop(project: Project, level: str, fixed: complex, factor: float) -> Project:
    if not (backdrop := backdrop_on(project, level)):
        return project
    corner = fixed + (complex(backdrop.x, backdrop.y) - fixed) * factor
    scaled = replace(backdrop, x=corner.real, y=corner.imag, metres_per_pixel=backdrop.metres_per_pixel * factor)
    return with_backdrop(project, level, scaled)


def _redirect(project: Project, wish: str, old: Collection[str], name: str) -> Project:
    bookings = (
        replace(each, **{wish: name}) if getattr(each, wish) and getattr(each, wish).casefold() in old else each
        for each in project.bookings
    )
    return replace(project, bookings=tuple(bookings))


def _required(name: str, complaint: str) -> str:
    if not name.strip():
        raise InputError(complaint)
    return name.strip()


def _new_name(name: str, taken: Iterable[str]) -> str:
    name = _required(name, _("The name cannot be empty."))
    if name.casefold() in map(str.casefold, taken):
        raise InputError(_('The name "{0}" is already in use.').format(name))
    return name
