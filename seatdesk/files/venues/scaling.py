"""From a file's own units to a venue in metres, which knows whether its spacing is only assumed."""

from msgspec.structs import replace

from seatdesk.files.tables.sheet import refusal
from seatdesk.files.venues.imported_venue import ImportedVenue
from seatdesk.model import InputError, Venue
from seatdesk.model.drafting.respacing import with_row_spacing
from seatdesk.model.hall.geometry import geometry_of
from seatdesk.model.hall.spacing import spacing_of


def scaled_venue(layout: ImportedVenue, scale: float, row_spacing: float | None, *, measured: bool) -> Venue:
    """Spacing is assumed if it is unlikely, or if neither the file nor staff have `measured` it."""
    venue = layout.venue(scale)
    try:
        venue = with_row_spacing(venue, row_spacing) if row_spacing else venue
    except InputError as error:
        raise refusal(layout.source, str(error)) from error
    assumed = not (measured or layout.has_scale) or not spacing_of(geometry_of(venue)).likely
    return replace(venue, assumed_spacing=True) if assumed else venue
