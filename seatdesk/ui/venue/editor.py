"""What the parts of Venue mode share: the selection, and the one way that they edit the project."""

from collections.abc import Callable

from PySide6.QtCore import QObject, Signal

from seatdesk.language import _, ngettext
from seatdesk.model import InputError, Project
from seatdesk.model.drafting.relabelling import Relabelling
from seatdesk.model.drafting.seats import unseated_by
from seatdesk.model.drafting.selection import (
    ResolvedSelection,
    SelectionUnit,
    VenueSelection,
    added_between,
    chosen_in,
    everything,
    extent,
)
from seatdesk.ui.canvas.view import Canvas
from seatdesk.ui.unseating import Affected, affected
from seatdesk.ui.venue.label_guard import ask_about_labels, needs_asking, remark_on_labels
from seatdesk.ui.widgets import prompts

ProjectEdit = Callable[[Project], Project]
_MOST_NAMES = 12


class VenueEditor(QObject):
    changed = Signal()
    """The selection, the grain or the project is another."""

    def __init__(self, canvas: Canvas) -> None:
        super().__init__(canvas)
        self.canvas, self.document = canvas, canvas.document
        self.selection = VenueSelection()
        """Always of things that exist on the level shown."""
        self.grain = SelectionUnit.SECTIONS
        self.snapping = True
        self.document.changed.connect(self._prune)
        self.document.replaced.connect(self.select_nothing)
        canvas.level_changed.connect(self._prune)
        self.changed.connect(canvas.update)

    @property
    def project(self) -> Project:
        return self.document.project

    @property
    def chosen(self) -> ResolvedSelection:
        return chosen_in(self.project.venue, self.selection)

    def select(self, selection: VenueSelection) -> None:
        if selection != self.selection:
            self.selection = selection
            self.changed.emit()

    def select_nothing(self) -> None:
        self.select(VenueSelection())

    def set_grain(self, grain: SelectionUnit) -> None:
        self.grain = grain
        self.changed.emit()

    def edit(self, name: str, change: ProjectEdit, *, only_new: bool = False) -> bool:
        """One undo step, after asking if parties would lose seats or seats their labels. What it adds is selected."""
        before = self.project
        try:
            after = change(before)
        except InputError as error:
            self.changed.emit()  # so that a field shows the value that still holds
            self.document.refused.emit(str(error))
            return False
        agreed = self._may_unseat(affected(before, after, unseated_by))
        labels = Relabelling(before.venue, after.venue)
        if asked := agreed and self.project is before and needs_asking(before, labels):
            chosen = ask_about_labels(self.canvas, before, after, labels)
            agreed, after = chosen is not None, chosen or after
        if agreed and self.project is not before:  # a solve ended while the question was open
            return self.edit(name, change, only_new=only_new)
        if agreed and (added := added_between(before.venue, after.venue)):
            self.selection = added if only_new else self.selection | added
        done = agreed and self.document.edit(name, lambda _project: after)
        if self.project is not after:
            self._prune()
        elif not asked and (remark := remark_on_labels(before, after, labels)):
            self.document.remarked.emit(remark)
        return done

    def keep_in_view(self) -> None:
        """Show the whole level if the selection reaches out of sight."""
        if self.selection:
            low, high = extent(self.chosen.points)
            margin = 30 / self.canvas.zoom
            view = self.canvas.exposed.adjusted(margin, margin, -margin, -margin)
            if not (view.contains(low.real, low.imag) and view.contains(high.real, high.imag)):
                self.canvas.fit()

    def _may_unseat(self, losers: Affected) -> bool:
        if not (count := losers.total):
            return True
        headline = ngettext("{0:,} party would lose its seats:", "{0:,} parties would lose their seats:", count)
        detail = _("The bookings stay on the list, to be seated again. Undo brings back both seats and parties.")
        text, more = f"{losers.in_brief(_MOST_NAMES)}\n\n{detail}", losers.in_full(_MOST_NAMES)
        return prompts.ask(self.canvas, headline.format(count), text, [_("Delete the seats")], more=more) is not None

    def _prune(self) -> None:
        if self.selection and not self.chosen.is_all_on(self.canvas.level):
            self.selection &= everything(self.project.venue, self.canvas.level)
        self.changed.emit()
