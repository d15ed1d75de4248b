"""The right panel of Door mode: how many are in, and who has not come."""

from datetime import date

from PySide6.QtGui import QAction
from PySide6.QtWidgets import QProgressBar, QVBoxLayout

from seatdesk.export.door_list import door_order
from seatdesk.language import _, ngettext
from seatdesk.model.hall.wording import describe_people
from seatdesk.model.plan.arrivals import attendance, no_shows, still_to_come
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.ui.door.check_in_panel import button_for
from seatdesk.ui.door.desk import Desk
from seatdesk.ui.door.party_list import PartyList
from seatdesk.ui.exporting.commands import print_chart
from seatdesk.ui.exporting.part_choice import USHERS_PARTS
from seatdesk.ui.naming import name_some
from seatdesk.ui.widgets import prompts
from seatdesk.ui.widgets.parts import action, label
from seatdesk.ui.widgets.project_panel import ProjectPanel

_MOST_NAMED = 6


class AttendancePanel(ProjectPanel):
    def __init__(self, desk: Desk, forget: QAction) -> None:
        super().__init__(desk.document)
        self._desk = desk
        self.count, self._heading, self._released = label(look="title"), label(look="heading"), label(look="hint")
        self._bar = QProgressBar(textVisible=False)
        self._bar.setAccessibleName(_("People in"))
        self._bar.setFixedHeight(8)
        self.missing = PartyList(_("Still to come"), self._choose)
        self.release = action(self, _("&Release no-shows…"), self._release)
        self.print = action(self, _("Print the &ushers' pages…"), self._print)
        self._forget = button_for(forget)
        layout = QVBoxLayout(self)
        for part in (self.count, self._bar, self._heading, self.missing, self._released):
            layout.addWidget(part)
        for step in (button_for(self.print), button_for(self.release), self._forget):
            layout.addWidget(step)

    def refresh(self) -> None:
        project = self.document.project
        bookings, counts, missing = project.bookings, attendance(project), still_to_come(project)
        self.count.setText(_("{0:,} of {1:,} in").format(counts.arrived, counts.expected))
        self._bar.setRange(0, max(counts.expected, 1))
        self._bar.setValue(counts.arrived)
        heading = ngettext("Still to come: {0:,} party", "Still to come: {0:,} parties", len(missing))
        self._heading.setText(heading.format(len(missing)) if missing else _("Nobody is still to come"))
        parties = (*missing, *occupancy_of(project).released)
        by_name = (parties[at] for at in door_order([bookings[party] for party in parties]))
        in_order = sorted(by_name, key=lambda party: bookings[party].released)
        self.missing.show_parties(project, in_order, None)
        self._released.setText(_("The seats of {0} were released.").format(describe_people(counts.released)))
        self._released.setVisible(bool(counts.released))
        self.release.setEnabled(bool(no_shows(project)))
        self._forget.setVisible(bool(counts.arrived) or "" < project.starts < date.today().isoformat())

    def _choose(self, party: int) -> None:
        self._desk.search("")
        self._desk.choose(party)

    def _print(self) -> None:
        print_chart(self, self.document, USHERS_PARTS)

    def _release(self) -> None:
        if not self.document.may_edit():
            return
        project = self.document.project
        parties = [project.bookings[party] for party in no_shows(project)]
        people = describe_people(sum(each.size for each in parties))
        headline = ngettext(
            "Put the seats of {0:,} party that has not come ({1}) on sale?",
            "Put the seats of {0:,} parties that have not come ({1}) on sale?",
            len(parties),
        ).format(len(parties), people)
        parts = (
            _("NOBODY HAS BEEN CHECKED IN YET, so this would free every seat.") * (not attendance(project).arrived),
            name_some(parties, _MOST_NAMED),
            _(
                "Their bookings are kept, and a latecomer can be found seats if any are left. "
                "A party of which somebody is in keeps all its seats."
            ),
        )
        answer = prompts.ask(self, headline, "\n\n".join(filter(None, parts)), [_("Release the seats")], careful=True)
        if answer is not None and self._desk.release_no_shows():
            self.document.remarked.emit(_("The seats of {0} can now be sold in Sell.").format(people))
