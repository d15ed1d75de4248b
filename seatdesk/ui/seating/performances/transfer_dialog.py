"""Moves bookings to another performance, once staff have seen the seats that are offered there."""

from PySide6.QtCore import QSignalBlocker
from PySide6.QtWidgets import QDialog, QFormLayout, QHBoxLayout, QVBoxLayout, QWidget

from seatdesk.language import _, ngettext
from seatdesk.model import InputError, Project
from seatdesk.model.hall.geometry import Indices
from seatdesk.model.hall.wording import describe_seats
from seatdesk.model.plan.check import breaches
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.model.series import performance_titles
from seatdesk.seating import Arrangement
from seatdesk.seating.series.transfer import Transfer, offer_transfer
from seatdesk.seating.waiting.reasons import reasons_left_out
from seatdesk.ui.canvas.chart_pane import ChartPane
from seatdesk.ui.canvas.view import Canvas
from seatdesk.ui.document import Document
from seatdesk.ui.naming import name_some, name_with_size
from seatdesk.ui.news import remark_on_bookings
from seatdesk.ui.seating.performances.standings import Standings
from seatdesk.ui.seating.performances.transfer_tool import TransferTool
from seatdesk.ui.widgets import prompts
from seatdesk.ui.widgets.boxes import add_field, choice_box, fill_choices
from seatdesk.ui.widgets.parts import label
from seatdesk.ui.widgets.text_table import TextTable

_MOST_NAMES = 3


def move_bookings(
    parent: QWidget, standings: Standings, refs: list[str], arrangement: Arrangement, to: int | None = None
) -> None:
    document = standings.document
    before = document.project
    try:
        dialog = TransferDialog(parent, standings, refs, arrangement, to)
    except InputError as error:
        document.refused.emit(str(error))
        return
    if not prompts.accepted(dialog):
        return
    transfer = dialog.transfer
    if document.project != before:  # a solve ended meanwhile, so the seats may have gone
        move_bookings(parent, standings, refs, arrangement, transfer.there.performance_id)
    elif document.edit(_("Move to another performance"), lambda _project: transfer.outcome()):
        remark_on_bookings(document, before, _receipt(transfer))


class TransferDialog(QDialog):
    def __init__(
        self, parent: QWidget, standings: Standings, refs: list[str], arrangement: Arrangement, to: int | None
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(_("Move to another performance"))
        self._standings, self._refs, self._arrangement = standings, refs, arrangement
        self._project = project = standings.document.project
        self._titles = {at: it for at, it in performance_titles(project).items() if at != project.performance_id}
        self._needs = {project.bookings[occupancy_of(project).party_of[ref]].needs for ref in refs}
        self._box = choice_box({})
        self._table = TextTable(_("Seats offered"), (_("Booking"), _("Seats now"), _("Seats offered")))
        self._warning = label(look="warning")
        self._warning.setAccessibleName(_("Warning"))
        self._buttons = prompts.Buttons(self, _("Move"))
        self._draft = Document(self)
        self.canvas = Canvas(self._draft)
        self._tool = TransferTool(self.canvas)
        self.canvas.use(self._tool, show_plan=True)
        self._lay_out()
        to = to or next(iter(self._with_room() or self._titles))
        self.transfer = offer_transfer(project, refs, to, arrangement)
        self._list_performances()
        self._show()
        self.canvas.fit()
        self._box.activated.connect(self._choose)
        self._table.currentItemChanged.connect(self._show_chosen)
        self._tool.picked.connect(self._pick)
        standings.changed.connect(self._list_performances)

    def _lay_out(self) -> None:
        layout, middle, left, form = QVBoxLayout(self), QHBoxLayout(), QVBoxLayout(), QFormLayout()
        add_field(form, _("Move to"), self._box)
        left.addLayout(form)
        left.addWidget(self._table, 1)
        left.addWidget(self._warning)
        hint = _("For other seats, click a free place on the chart. Nothing changes until you press Move.")
        hint += " " + _("Tell the customer, and then mark the party as told in the other performance.")
        left.addWidget(label(hint, "hint"))
        middle.addLayout(left, 1)
        middle.addWidget(ChartPane(self.canvas), 1)
        layout.addLayout(middle, 1)
        layout.addWidget(self._buttons)
        self.resize(1180, 580)

    def _with_room(self) -> list[int]:
        return [each for each in self._titles if not self._lacks_room(each)]

    def _lacks_room(self, performance_id: int) -> bool:
        standing = self._standings.of(performance_id)
        return standing is not None and not all(map(standing.has_room_for, self._needs))

    def _list_performances(self) -> None:
        texts = [_("{0} (no room)").format(it) if self._lacks_room(at) else it for at, it in self._titles.items()]
        fill_choices(self._box, texts, list(self._titles).index(self.transfer.there.performance_id))

    def _choose(self, at: int) -> None:
        try:
            self.transfer = offer_transfer(self._project, self._refs, list(self._titles)[at], self._arrangement)
        except InputError as error:
            prompts.complain(self, _("The bookings cannot go there."), str(error))
        self._list_performances()
        self._show()

    def _pick(self, party: int, seats: Indices) -> None:
        self.transfer = self.transfer.with_seats(party, seats)
        self._show()

    def _show(self) -> None:
        transfer, here = self.transfer, occupancy_of(self._project)
        lines = [
            (
                name_with_size(transfer.there.bookings[party]),
                _seats(self._project, here.party_of[ref]),
                _seats(transfer.there, party),
            )
            for ref, party in zip(transfer.refs, transfer.parties, strict=True)
        ]
        with QSignalBlocker(self._table):
            items = self._table.show_lines(lines)
            self._table.setCurrentItem(self._table.currentItem() or items[0])
        self._warning.setText(_warning(transfer))
        self._warning.setVisible(bool(self._warning.text()))
        self._buttons.go.setText(_("Move anyway") if self._warning.text() else _("Move"))
        self._draft.project = transfer.there
        self._draft.changed.emit()
        self._show_chosen()

    def _show_chosen(self) -> None:
        parties = self.transfer.parties
        self._tool.show_parties(parties, parties[self._table.currentIndex().row()])


def _seats(project: Project, party: int) -> str:
    occupancy = occupancy_of(project)
    return describe_seats(occupancy.geometry, occupancy.seats_of(party)) or _("No seats")


def _warning(transfer: Transfer) -> str:
    there, sentences = transfer.there, []
    if waiting := [party for party in transfer.parties if party not in occupancy_of(there).placement]:
        names = name_some([there.bookings[party] for party in waiting], _MOST_NAMES)
        message = _("{0} would go on the waiting list there, and give up any seats here.")
        sentences += [message.format(names), reasons_left_out(there)[waiting[0]]]
    if count := transfer.crowded_out():
        message = ngettext(
            "This takes the room of {0:,} party that is waiting there.",
            "This takes the room of {0:,} parties that are waiting there.",
            count,
        )
        sentences.append(message.format(count))
    if breaches(there):
        sentences.append(_("That performance has breaches of the rules. Reseat it first, or these seats may change."))
    return " ".join(sentences)


def _receipt(transfer: Transfer) -> str:
    there, parties = transfer.there, transfer.parties
    names = name_some([there.bookings[party] for party in parties], _MOST_NAMES)
    words = _('Moved to "{0}": {1}').format(performance_titles(there)[there.performance_id], names)
    words += f" ({_seats(there, parties[0])})." if len(parties) == 1 else "."
    if renamed := [new for old, new in transfer.refs.items() if old != new]:
        message = ngettext(
            "Its reference was in use there, so it is now {0}.",
            "Some references were in use there, and have become {0} and the like.",
            len(parties),
        )
        words += " " + message.format(renamed[0])
    if count := len(transfer.to_tell):
        words += " " + ngettext("It has yet to be told.", "{0:,} parties have yet to be told.", count).format(count)
    return words
