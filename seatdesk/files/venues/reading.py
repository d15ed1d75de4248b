"""Reading a venue without anyone to ask."""

from collections.abc import Iterator
from math import isfinite
from pathlib import Path
from typing import NamedTuple

from seatdesk.files.tables.answers import Answers
from seatdesk.files.tables.opening import only_sheet
from seatdesk.files.venues.cautions import is_plausible, label_notes, likeliest_unit, overlap_note, unit_names
from seatdesk.files.venues.cells import ROW_DEPTH
from seatdesk.files.venues.imported_venue import ImportedVenue
from seatdesk.files.venues.overlaps import overlapping_sections
from seatdesk.files.venues.source import VenueSource, has_positions, is_drawn
from seatdesk.language import _
from seatdesk.model import InputError, Venue
from seatdesk.model.units import format_length


class VenueImport(NamedTuple):
    venue: Venue
    notes: tuple[str, ...]


def read_venue(path: Path | str, scale: float | None = None, answers: Answers | None = None) -> VenueImport:
    """Read a pretix plan, a seat table, bare points or a hall drawn as cells. `scale` is metres to one of its units."""
    if scale is not None and not (isfinite(scale) and 0 < scale <= 1000):
        raise InputError(_("The scale is {0:g}; it must be over 0 and at most 1,000 metres a unit.").format(scale))
    source = VenueSource(Path(path))
    layout, notes = source.plan, list[str]()
    if layout is None:
        sheet, notes = only_sheet(str(path), source.sheets, source.suitable_sheets(), answers or Answers())
        layout = source.layout(sheet)
    venue = layout.venue(scale or layout.default_scale)
    notes += [*layout.notes, *_scale_notes(layout, scale), *label_notes(layout)]
    if pairs := overlapping_sections(layout):
        advice = _("Import the file in the window to pull them apart or put them on separate levels.")
        notes.append(f"{overlap_note(layout, pairs)} {advice}")
    return VenueImport(venue, tuple(notes))


def holds_venue(path: Path) -> bool:
    """Whether a file is for `read_venue` rather than `with_list`."""
    try:
        source = VenueSource(path)
    except InputError:
        return path.suffix.lower() == ".json"
    return source.plan is not None or any(has_positions(sheet) or is_drawn(sheet) for sheet in source.sheets)


def _scale_notes(layout: ImportedVenue, scale: float | None) -> Iterator[str]:
    used = scale or layout.default_scale
    pitch = format_length((layout.pitch or 0) * used)
    if layout.in_cells:
        message = _("The hall is drawn as cells, each taken as {0} wide and {1} deep.")
        yield message.format(format_length(used), format_length(used * ROW_DEPTH))
    elif scale is None and layout.unit is None:
        yield _("The plan has no scale, so seats were taken to be 0.5 m apart. Give --scale to change that.")
    elif not is_plausible(layout, used):
        yield _("Seats are {0} apart, which is unlikely. Check the scale.").format(pitch)
        if scale is None and (unit := likeliest_unit(layout)) and unit != used:
            yield _("If the file is in {name}, give --scale {unit:g}.").format(name=unit_names()[unit], unit=unit)
