"""What the tools of Seating, Sell and Planner share: finding, describing and showing seats."""

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter

from seatdesk.language import _
from seatdesk.model.hall.geometry import Geometry, Indices, Mask, geometry_of, on_level, seat_at
from seatdesk.model.hall.wording import say_place
from seatdesk.model.plan.occupancy import NOBODY, Occupancy, occupancy_of
from seatdesk.ui.canvas.overlay import invitation
from seatdesk.ui.canvas.tool import Pointer, Tool
from seatdesk.ui.canvas.view import Canvas
from seatdesk.ui.naming import describe_promise, name_with_size

_HIT_PITCHES = 0.8


class SeatTool(Tool):
    def __init__(self, canvas: Canvas) -> None:
        super().__init__(canvas)
        self.canvas, self.document = canvas, canvas.document

    @property
    def geometry(self) -> Geometry:
        return geometry_of(self.document.project.venue)

    @property
    def occupancy(self) -> Occupancy:
        return occupancy_of(self.document.project)

    @property
    def here(self) -> Mask:
        """The seats of the level that is shown."""
        return on_level(self.geometry, self.canvas.level)

    def seat_at(self, pointer: Pointer) -> int | None:
        return seat_at(self.geometry, self.canvas.level, pointer.at, _HIT_PITCHES)

    def party_at(self, pointer: Pointer) -> int:
        seat = self.seat_at(pointer)
        return NOBODY if seat is None else int(self.occupancy.owner[seat])

    def reveal(self, seats: Indices) -> None:
        """Bring seats into view, if the canvas is this tool's."""
        if len(seats) and self.canvas.tool is self:
            geometry = self.geometry
            self.canvas.reveal(complex(geometry.point[seats].mean()), geometry.levels[geometry.level[seats[0]]])
            self.canvas.update()

    def paint_under(self, painter: QPainter, exposed: QRectF) -> None:
        if not self.geometry.count:
            invitation(painter, self.canvas, _("There are no seats yet.\n\nDraw or import them in Venue."))

    def tooltip(self, pointer: Pointer) -> str:
        if (seat := self.seat_at(pointer)) is None:
            return ""
        geometry, project, party = self.geometry, self.document.project, self.party_at(pointer)
        if party != NOBODY:
            booking, seats = project.bookings[party], self.occupancy.seats_of(party)
            title = f"{self.occupancy.numbers[party]}. {name_with_size(booking)}"
            lines = [title, say_place(geometry, seats), describe_promise(project, party), booking.notes]
        else:
            note = next((hold.note for hold in project.holds if hold.seat == geometry.ids[seat]), "")
            state = next((name for name, mask in self.empty_states().items() if mask[seat]), _("Free"))
            lines = [say_place(geometry, [seat]), state, note]
        return "\n".join(filter(None, (*lines, geometry.seats[seat].category)))

    def empty_states(self) -> dict[str, Mask]:
        """The reasons for which a seat with nobody in it is not free."""
        return {
            _("Blocked"): self.geometry.blocked,
            _("Held"): self.occupancy.house.held,
            _("Kept fresh: it is used in the performance before or after"): self.occupancy.house.resting,
            _("Kept empty"): self.occupancy.kept_empty,
        }
