"""Where a shape lands that is clicked in the palette."""

from seatdesk.language import _
from seatdesk.model.drafting import adding
from seatdesk.model.drafting.motion import Motion, move_part
from seatdesk.model.hall.front import focal_point
from seatdesk.model.hall.geometry import geometry_of
from seatdesk.model.venue import LandmarkKind
from seatdesk.ui.venue.editor import VenueEditor
from seatdesk.ui.venue.gestures import PaletteShape, add_part, put_at


def add_in_free_floor(editor: VenueEditor, shape: PaletteShape) -> None:
    """In the first clear place: a stage in front of what is there, a table beside it, anything else behind."""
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
    canvas.tool.cancel()
    add_part(editor, _("Add {0}").format(shape.name.lower()), put_at(venue, canvas.level, part, centre))
    editor.keep_in_view()
    canvas.setFocus()
