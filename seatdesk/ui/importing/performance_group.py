"""Choosing which of a list's performances to import, and where each goes."""

from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QComboBox, QLabel

from seatdesk.files.bookings.booking_import import BookingImport
from seatdesk.files.bookings.choices import NEW_PERFORMANCE, ImportChoices
from seatdesk.files.bookings.destinations import Destinations
from seatdesk.files.bookings.listed_performances import ListedPerformance
from seatdesk.language import _
from seatdesk.model import Project
from seatdesk.model.series import performance_titles
from seatdesk.model.shortening import shortened
from seatdesk.ui.importing.preview_dialog import FormGroup
from seatdesk.ui.widgets.boxes import add_field, choice_box, fill_choices
from seatdesk.ui.widgets.parts import label

_MOST_BOXES = 100


class PerformanceGroup(FormGroup):
    """Writes the user's answers into the choices of the import that it shows."""

    changed = Signal()

    def __init__(self, project: Project) -> None:
        super().__init__(_("Performances"))
        self._project, self._choices = project, ImportChoices()
        self._names = performance_titles(project)
        self._names[NEW_PERFORMANCE] = _("A new performance")
        self._labels: list[str | None] = []
        self._boxes: dict[str, tuple[QLabel, QComboBox]] = {}
        self._which = choice_box({})
        self._which.currentIndexChanged.connect(self._choose_which)
        add_field(self.form, _("To import"), self._which)

    def show_listing(self, listing: BookingImport) -> None:
        sifting, project, self._choices = listing.sifting, self._project, listing.choices
        counts = {sifting.listed.all[at].label: count for at, count in sifting.performances.items()}
        self._labels = [None, *counts, ""]
        each_alone = (_("Only {0} ({1:,})").format(shortened(text, 60), count) for text, count in counts.items())
        texts = [_("All {0:,}, each on its own").format(len(counts)), *each_alone, _("All together")]
        said = self._choices.performance
        fill_choices(self._which, texts, self._labels.index(said) if said in self._labels else 0)
        self.form.setRowVisible(self._which, len(counts) > 1 or sifting.are_together)
        destinations = Destinations(project, listing)
        is_known = destinations.recognised.keys() >= set(destinations.filled)
        may_differ = len(counts) > 1 or not is_known
        has_choice = project.others or (may_differ and (project.bookings or project.event or project.starts))
        shown = destinations.filled[:_MOST_BOXES] if has_choice else []
        self._show_boxes({sifting.listed.all[at]: destinations.choices[at] for at in shown})
        self.setVisible(len(counts) > 1 or sifting.are_together or bool(shown))

    def _show_boxes(self, destinations: dict[ListedPerformance, int]) -> None:
        """A box stays for as long as its performance does, so that the one in use keeps the focus."""
        wanted = {each.label: to for each, to in destinations.items()}
        for text in self._boxes.keys() - wanted.keys():
            for widget in self._boxes.pop(text):
                self.form.removeRow(widget)
        for text, to in wanted.items():
            if text not in self._boxes:
                self._add_box(text)
            fill_choices(self._boxes[text][1], list(self._names.values()), list(self._names).index(to))

    def _add_box(self, text: str) -> None:
        name = _('"{0}" goes to').format(shortened(text, 100))
        caption, box = label(name), choice_box({})
        box.setAccessibleName(name)
        box.currentIndexChanged.connect(partial(self._choose_destination, text))
        last = [self._which, *(each for _caption, each in self._boxes.values())][-1]
        self._boxes[text] = caption, box
        for widget in (caption, box):
            self.form.addRow(widget)
            widget.show()
        self.setTabOrder(last, box)

    def _choose_which(self, at: int) -> None:
        self._choices.performance = self._labels[at]
        self.changed.emit()

    def _choose_destination(self, text: str, at: int) -> None:
        self._choices.destinations[text] = list(self._names)[at]
        self.changed.emit()
