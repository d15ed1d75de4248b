"""What a search of the bookings finds in the other performances."""

from seatdesk.language import _
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.model.series import performance_titles
from seatdesk.ui.document import Document
from seatdesk.ui.naming import name_with_size
from seatdesk.ui.seating.bookings.search import FoundBooking, search_elsewhere
from seatdesk.ui.seating.bookings.selection import BookingSelection
from seatdesk.ui.widgets.link_list import LinkList

_MOST_LISTED = 100


class FoundElsewhere(LinkList):
    def __init__(self, document: Document, selection: BookingSelection) -> None:
        super().__init__(_("Found in other performances"))
        self._document, self._selection = document, selection
        self._found: list[FoundBooking] = []
        self.followed.connect(self._go)

    def search(self, text: str) -> None:
        project = self._document.project
        found = search_elsewhere(project, text)
        if not found:
            self.hide()
            return
        titles, listed = performance_titles(project), found[:_MOST_LISTED]
        self._found = listed
        bookings = {(each.performance_id, it.ref): it for each in project.others for it in each.bookings}
        heading = _("In other performances ({0:,})") if found == listed else _("In other performances ({1} of {0:,})")
        lines = [f"{name_with_size(bookings[each])} · {titles[each.performance_id]}" for each in listed]
        self.show_links(heading.format(len(found), len(listed)), lines)

    def _go(self, line: int) -> None:
        performance_id, ref = self._found[line]
        self._document.switch(performance_id)
        self._selection.choose([occupancy_of(self._document.project).party_of[ref]])
