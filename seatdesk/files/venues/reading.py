"""Reading a venue without anyone to ask."""

from collections.abc import Iterator
from math import isfinite
from pathlib import Path
from typing import NamedTuple

from seatdesk.files.tables.answers import Answers
from seatdesk.files.tables.opening import only_sheet
from seatdesk.files.venues.cautions import grid_notes, label_notes, likeliest_unit, overlap_note, unit_names
from seatdesk.files.venues.imported_venue import ImportedVenue
from seatdesk.files.venues.overlaps import overlapping_sections
from seatdesk.files.venues.pictures import TraceablePicture
from seatdesk.files.venues.scaling import scaled_venue
from seatdesk.files.venues.source import VenueSource, holds_seats
from seatdesk.language import _
from seatdesk.model import InputError, Venue
from seatdesk.model.hall.geometry import geometry_of
from seatdesk.model.hall.spacing import USUAL_ROW_SPACING, Spacing, spacing_of
from seatdesk.model.units import format_length


class VenueImport(NamedTuple):
    venue: Venue
    notes: tuple[str, ...]


def read_venue(
    path: Path | str, scale: float | None = None, answers: Answers | None = None, row_spacing: float | None = None
) -> VenueImport:
    """Read a plan, a list of seats or rows, or a drawn hall. `scale` is metres to one of its units."""
    if scale is not None and not (isfinite(scale) and 0 < scale <= 1000):
        raise InputError(_("The scale is {0:g}; it must be over 0 and at most 1,000 metres a unit.").format(scale))
    if row_spacing is not None and not 0.3 <= row_spacing <= 10:
        raise InputError(_("The row spacing is {0:g} m; it must be 0.3 to 10 m.").format(row_spacing))
    source, answers = VenueSource(Path(path)), answers or Answers()
    layout, notes = source.plan, list[str]()
    if layout is None:
        sheet, notes = only_sheet(str(path), source.sheets, source.suitable_sheets(), answers)
        layout = source.layout(sheet, answers)
    measured = scale is not None and (row_spacing is not None or not layout.in_cells)
    venue = scaled_venue(layout, scale or layout.default_scale, row_spacing, measured=measured)
    spacing = spacing_of(geometry_of(venue))
    notes += [*layout.notes, *_scale_notes(layout, spacing, scale, row_spacing), *label_notes(layout)]
    if pairs := overlapping_sections(layout):
        advice = _("Import the file in the window to pull them apart or put them on separate levels.")
        notes.append(f"{overlap_note(layout, pairs)} {advice}")
    return VenueImport(venue, tuple(notes))


def holds_venue(path: Path) -> bool:
    """Whether a file is for `read_venue` rather than `with_list`."""
    try:
        source = VenueSource(path)
    except InputError as error:
        return isinstance(error, TraceablePicture) or path.suffix.lower() in (".json", ".pdf")
    return source.plan is not None or any(map(holds_seats, source.sheets))


def _scale_notes(layout: ImportedVenue, spacing: Spacing, scale: float | None, rows: float | None) -> Iterator[str]:
    if layout.in_cells and scale and rows:
        yield _("The file has no positions, so it was laid out with {0}.").format(spacing.describe())
    elif layout.in_cells:
        message = _(
            "The file has no positions, so its geometry is assumed: {0}. "
            "Give --scale for a seat's width and --row-spacing for a row's depth."
        )
        yield message.format(spacing.describe())
    elif scale is None and layout.unit is None:
        message = _(
            "The plan has no scale, so its geometry is assumed: {0}. Give --scale and --row-spacing to change that."
        )
        yield message.format(spacing.describe())
    elif scale is None:
        yield from grid_notes(layout, _("If so, give --scale for a seat's width and --row-spacing for a row's depth."))
    if not spacing.likely_seats:
        yield _("Seats are {0} apart, which is unlikely. Check the scale.").format(format_length(spacing.seats or 0))
        if scale is None and (unit := likeliest_unit(layout)) and unit != layout.default_scale:
            yield _("If the file is in {name}, give --scale {unit:g}.").format(name=unit_names()[unit], unit=unit)
    elif not spacing.likely_rows:
        message = _("Rows are {0} apart, which is unlikely. Give their real depth, as in --row-spacing {1:g}.")
        yield message.format(format_length(spacing.rows or 0), USUAL_ROW_SPACING)
    if rows and not spacing.rows:
        yield _("No row stands behind another, so --row-spacing changed nothing.")
