"""The other performances in which a party fits, each a click away."""

from PySide6.QtCore import Signal

from seatdesk.language import _
from seatdesk.model.bookings import Needs
from seatdesk.model.series import performance_titles
from seatdesk.ui.seating.performances.standings import Standings
from seatdesk.ui.widgets.link_list import LinkList


class RoomElsewhere(LinkList):
    wanted = Signal(int)
    """The id of the performance that was clicked."""

    def __init__(self, standings: Standings, heading: str) -> None:
        super().__init__(_("Performances with room"))
        self._standings, self._words = standings, heading
        self._needs: Needs | None = None
        self._ids: list[int] = []
        self.followed.connect(lambda line: self.wanted.emit(self._ids[line]))
        standings.changed.connect(self._refresh)

    def show_for(self, needs: Needs | None) -> None:
        """None is for no party, or one that has room where it is."""
        self._needs = needs
        self._refresh()

    def _refresh(self) -> None:
        project = self._standings.document.project
        if self._needs is None or not project.others:
            self.hide()
            return
        self._ids, titles = self._standings.with_room_for(self._needs), performance_titles(project)
        is_known = all(self._standings.of(each.performance_id) for each in project.others)
        nowhere = _("No other performance has room.") if is_known else _("Looking at the other performances…")
        self.show_links(self._words if self._ids else nowhere, [titles[each] for each in self._ids])
