"""The commands of the Performances menu."""

from collections.abc import Callable
from functools import partial

from msgspec.structs import replace
from PySide6.QtCore import QObject
from PySide6.QtWidgets import QWidget

from seatdesk.language import _, ngettext
from seatdesk.model import Project
from seatdesk.model.hall.wording import describe_people
from seatdesk.model.project import Performance
from seatdesk.model.series import added, performance_titles, performances, removed
from seatdesk.seating import Options
from seatdesk.ui.naming import name_some
from seatdesk.ui.seating.performances.details_dialog import PerformanceDialog
from seatdesk.ui.seating.performances.overview import Overview
from seatdesk.ui.seating.performances.solve_dialog import solve_all
from seatdesk.ui.seating.performances.standings import Standings
from seatdesk.ui.widgets import prompts
from seatdesk.ui.widgets.parts import action

_MOST_NAMES = 5


class PerformanceCommands(QObject):
    """All but `overview` and `solve_all` are about the performance that is shown."""

    def __init__(self, parent: QWidget, standings: Standings, options: Callable[[], Options]) -> None:
        super().__init__(parent)
        self._parent, self._standings, self._document, self._options = parent, standings, standings.document, options
        make = partial(action, self)
        self.add = make(_("&Add a performance…"), partial(self._add, copying=False), "", "plus-box-outline")
        self.copy = make(_("&Copy this performance…"), partial(self._add, copying=True))
        self.rename = make(_("Re&name or change the date…"), self._rename)
        self.remove = make(_("&Remove this performance…"), self._remove)
        self.earlier = make(_("&Previous performance"), partial(self._step, -1), "Alt+PgUp", "chevron-left")
        self.later = make(_("Ne&xt performance"), partial(self._step, 1), "Alt+PgDown", "chevron-right")
        self.overview = make(_("&Overview…"), self._show_overview, "F4", "view-list-outline")
        self.solve_all = make(_("&Solve all performances…"), self._solve_all, "Ctrl+F5")
        self._for_several = [self.overview, self.earlier, self.later, self.rename, self.remove, self.solve_all]
        self.menu = [
            *(self.overview, self.earlier, self.later, None),
            *(self.add, self.copy, self.rename, self.remove, None, self.solve_all),
        ]
        self._document.changed.connect(self._enable)
        self._enable()

    def _enable(self) -> None:
        project = self._document.project
        everyone = performances(project)
        for command in self._for_several:
            command.setVisible(bool(project.others))
        self.earlier.setEnabled(everyone[0].performance_id != project.performance_id)
        self.later.setEnabled(everyone[-1].performance_id != project.performance_id)
        self.solve_all.setEnabled(any(each.bookings for each in everyone) and bool(project.venue.sections))

    def _step(self, by: int) -> None:
        self._document.finish_typing()
        ids = [each.performance_id for each in performances(self._document.project)]
        if 0 <= (at := ids.index(self._document.project.performance_id) + by) < len(ids):
            self._document.switch(ids[at])

    def _may_begin(self) -> bool:
        self._document.finish_typing()
        return self._document.may_edit()

    def _add(self, *, copying: bool) -> None:
        if not self._may_begin():
            return
        shown = self._document.project
        name = _("Copy a performance") if copying else _("Add a performance")
        note = (
            _('The copy has the rules and the held seats of "{0}".')
            if copying
            else _('It is in the same venue, and starts with the rules of "{0}" and no bookings.')
        ).format(performance_titles(shown)[shown.performance_id])
        first = Performance(performance_id=1, event=shown.event)
        dialog = PerformanceDialog(self._parent, name, _("Copy") if copying else _("Add"), first, note)
        dialog.with_bookings.setVisible(copying and bool(shown.bookings))

        def with_another(project: Project) -> Project:
            project = replace(added(project, "", copy_bookings=dialog.with_bookings.isChecked()), **dialog.fields)
            return project if copying else replace(project, holds=())

        if prompts.accepted(dialog):
            self._document.edit(name, with_another)

    def _rename(self) -> None:
        if self._may_begin():
            dialog = PerformanceDialog(self._parent, _("Name and date"), _("OK"), self._document.project)
            if prompts.accepted(dialog):
                self._document.edit(_("Rename a performance"), lambda project: replace(project, **dialog.fields))

    def _remove(self) -> None:
        if self._may_begin():
            shown = self._document.project
            headline = _('Remove "{0}"?').format(performance_titles(shown)[shown.performance_id])
            if prompts.ask(self._parent, headline, _what_goes_with(shown), [_("Remove it")], _("Keep it")) == 0:
                self._document.edit(_("Remove a performance"), lambda it: removed(it, shown.performance_id))

    def _show_overview(self) -> None:
        self._document.finish_typing()
        changes = {_("Add…"): self.add, _("Copy…"): self.copy, _("Rename…"): self.rename, _("Remove…"): self.remove}
        Overview(self._parent, self._standings, changes, self.solve_all).open()

    def _solve_all(self) -> None:
        if self._may_begin():
            solve_all(self._parent, self._document, self._options())


def _what_goes_with(shown: Project) -> str:
    count, promised = len(shown.bookings), sum(bool(each.promise) for each in shown.bookings)
    going = ngettext(
        "Its {count:,} booking for {people} goes with it, as do its rules, held seats and plan: {names}.",
        "Its {count:,} bookings for {people} go with it, as do its rules, held seats and plan: {names}.",
        count,
    ).format(
        count=count,
        people=describe_people(sum(each.size for each in shown.bookings)),
        names=name_some(shown.bookings, _MOST_NAMES),
    )
    told = ngettext("{0:,} party has been promised seats.", "{0:,} parties have been promised seats.", promised)
    sentences = (
        going if count else _("It has no bookings. Its rules and held seats go with it."),
        told.format(promised) if promised else "",
        _("Undo brings everything back."),
    )
    return " ".join(filter(None, sentences))
