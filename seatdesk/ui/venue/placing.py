"""Where a shape lands that is clicked in the palette."""

import numpy as np
from msgspec.structs import replace

from seatdesk.language import _
from seatdesk.model.drafting import adding
from seatdesk.model.drafting.floor import Floor
from seatdesk.model.drafting.motion import Motion, move_part
from seatdesk.model.drafting.orientation import around_stage
from seatdesk.model.drafting.outlines import corners, resized
from seatdesk.model.drafting.selection import chosen_in, everything, extent
from seatdesk.model.hall.front import focal_point
from seatdesk.model.hall.geometry import geometry_of
from seatdesk.model.venue import LandmarkKind, Venue
from seatdesk.ui.venue.editor import VenueEditor
from seatdesk.ui.venue.gestures import PaletteShape, add_part, put_at

_SEAT = 0.5 + 0.5j
_BESIDE = 1.5


def add_in_free_floor(editor: VenueEditor, shape: PaletteShape) -> None:
    """In the first clear place: a stage in front of what is there, a table beside it, anything else behind.

    Where that place is taken, or outside the outline, it is the nearest free one. An outline goes around everything.
    """
    canvas, part = editor.canvas, shape.make()
    venue, view = editor.project.venue, canvas.exposed
    centre, direction = complex(round(view.center().x()), round(view.center().y())), 1j
    if any(each.kind is LandmarkKind.STAGE for each in part.landmarks):
        centre, direction = complex(centre.real, round(view.top() + view.height() / 6)), -1j
    if any(row.table for row in part.rows()):
        direction = 1
    elif venue.sections or venue.landmarks:
        centre = complex(focal_point(geometry_of(venue)).real, centre.imag)
    centre += adding.clear_of(venue, move_part(part, Motion(centre)), canvas.level, direction)
    floor, free = Floor(venue, canvas.level), None
    if around := _around_everything(floor, part):
        part, free = around, 0j
    else:
        low, high = extent(chosen_in(part, everything(part)).points)
        middle = (low + high) / 2
        if (free := floor.free_place(centre + middle, high - low + _SEAT * bool(part.sections))) is not None:
            free -= middle
        else:
            right = max(float(line.real.max()) for line in floor.outlines) if floor.outlines else centre.real
            centre = complex(right + _BESIDE - low.real, centre.imag)
            centre += adding.clear_of(venue, move_part(part, Motion(centre)), canvas.level, 1)
    canvas.tool.cancel()
    placed = put_at(venue, canvas.level, part, centre if free is None else free)
    add_part(editor, _("Add {0}").format(shape.name.lower()), placed)
    if free is None and floor.outlines and not around_stage(venue, canvas.level, part, centre):
        editor.document.remarked.emit(_("There is no room for it inside the outline, so it stands beside it."))
    editor.keep_in_view()
    canvas.setFocus()


def _around_everything(floor: Floor, part: Venue) -> Venue | None:
    """The part, if it is a level's first outline, grown and moved to enclose what is drawn."""
    if floor.outlines or not (len(floor.seats) or floor.landmarks) or not Floor(part, "").outlines:
        return None
    low, high = extent(np.concatenate([floor.centre, *map(corners, floor.landmarks)]))
    outline, size, middle = part.landmarks[0], high - low + 2 * _BESIDE * (1 + 1j), (low + high) / 2
    grown = resized(outline, max(outline.width, size.real), max(outline.depth, size.imag))
    return replace(part, landmarks=(replace(grown, x=middle.real, y=middle.imag),))
