"""The party at the door, in type that can be read at arm's length."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QVBoxLayout, QWidget

from seatdesk.language import _
from seatdesk.model import Project
from seatdesk.model.hall.wording import describe_people, say_place
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.model.shortening import shortened
from seatdesk.ui.door.visit import Tone, Visit, cautions, verdict
from seatdesk.ui.widgets.parts import label

_LONGEST_NAME = 80
_LONGEST_IN_LARGE_TYPE = 64
_LONGEST_LINE = 20


def _in_two_lines(place: str) -> str:
    """So that a place that needs two does not wrap in the middle of "seats 20 to 22"."""
    row, comma, seats = place.rpartition(", ")
    return f"{row},\n{seats}" if comma and _LONGEST_LINE < len(place) <= 2 * _LONGEST_LINE else place


class Card(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.banner, self.name, self.seats = label(), label(look="large"), label(look="title")
        self.cautions, self.about, self.advice = label(look="caution"), label(look="hint"), label()
        self.banner.setIndent(0)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        for part in (self.banner, self.name, self.seats, self.cautions, self.advice, self.about):
            layout.addWidget(part)
        layout.addStretch()

    def show_visit(self, project: Project, visit: Visit) -> None:
        tone, headline, advice = verdict(project, visit)
        texts = dict.fromkeys((self.name, self.seats, self.cautions, self.about), "")
        texts |= {self.banner: headline, self.advice: f"{visit.detail} {advice}".strip()}
        if visit.party is not None:
            occupancy, booking = occupancy_of(project), project.bookings[visit.party]
            about = (describe_people(booking.size), _("Booking {0}").format(booking.ref), booking.contact)
            texts[self.name] = shortened(booking.labelled, _LONGEST_NAME)
            texts[self.seats] = _in_two_lines(say_place(occupancy.geometry, occupancy.seats_of(visit.party)))
            texts[self.cautions] = "\n".join(cautions(project, visit.party, visit))
            texts[self.about] = "\n".join(filter(None, (" · ".join(filter(None, about)), ", ".join(booking.guests))))
        side = Qt.AlignmentFlag.AlignLeft if tone is Tone.IDLE else Qt.AlignmentFlag.AlignHCenter
        self.banner.setAlignment(side | Qt.AlignmentFlag.AlignVCenter)
        size = "title" if len(texts[self.seats]) <= _LONGEST_IN_LARGE_TYPE else "large"
        for part, look in ((self.banner, tone.value), (self.seats, size)):
            if part.property("look") != look:
                part.setProperty("look", look)
                part.style().polish(part)
        for part, text in texts.items():
            part.setText(text)
            part.setVisible(bool(text))
