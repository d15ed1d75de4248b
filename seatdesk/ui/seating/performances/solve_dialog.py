"""Solves all performances in the worker, and shows what the plan would change before it is used."""

from msgspec.structs import replace
from PySide6.QtCore import QElapsedTimer, QTimer
from PySide6.QtWidgets import QDialog, QHBoxLayout, QVBoxLayout, QWidget

from seatdesk import seating
from seatdesk.language import _, ngettext
from seatdesk.model import Project
from seatdesk.model.hall.geometry import geometry_of
from seatdesk.model.hall.wording import describe_seats
from seatdesk.model.series import performance_titles
from seatdesk.seating import Options, Result
from seatdesk.seating.series.changes import Whereabouts, notable_changes
from seatdesk.seating.series.wording import describe_series
from seatdesk.ui.document import Document
from seatdesk.ui.naming import name_with_size
from seatdesk.ui.seating.solving.options_panel import time_limit_box
from seatdesk.ui.seating.solving.solver import OUTDATED
from seatdesk.ui.widgets import prompts
from seatdesk.ui.widgets.parts import action, button, label
from seatdesk.ui.widgets.stoppable import Stoppable
from seatdesk.ui.widgets.text_table import TextTable
from seatdesk.ui.worker import SearchRunner

_MOST_LIMITS = 6
"""At first, each performance adds the time limit of a single solve, up to so many."""


def solve_all(parent: QWidget, document: Document, options: Options) -> None:
    asked = document.project
    document.about_to_solve.emit()
    dialog = SolveAllDialog(parent, asked, options)
    if prompts.accepted(dialog) and (result := dialog.solved):
        if document.project != asked:
            document.refused.emit(OUTDATED)
        elif document.edit(_("Solve all performances"), lambda _project: result.project):
            document.remarked.emit(describe_series(result))


class SolveAllDialog(QDialog):
    def __init__(self, parent: QWidget, project: Project, options: Options) -> None:
        super().__init__(parent)
        self.setWindowTitle(_("Solve all performances"))
        self._project, self._options = project, options
        self.solved: Result | None = None
        self._runner = SearchRunner(self)
        self._summary, self._detail = label(look="summary"), label()
        self._summary.setAccessibleName(_("Summary"))
        self._detail.setAccessibleName(_("What would change"))
        self._detail.setIndent(8)
        self._table = TextTable(_("Changes"), (_("Booking"), _("From"), _("Seats now"), _("To"), _("New seats")))
        self._seconds = time_limit_box(options.time_limit * min(len(project.others) + 1, _MOST_LIMITS))
        again, idle = button(_("Solve again"), self._start), QWidget()
        self._buttons = prompts.Buttons(self, _("Use this plan"))
        line = QHBoxLayout(idle)
        line.setContentsMargins(0, 0, 0, 0)
        for part in (self._seconds, again):
            line.addWidget(part)
        line.addWidget(self._buttons, 1)
        idle.adjustSize()  # Stop takes its height before the dialog is laid out
        stop = action(self, _("Stop"), self._runner.stop)
        stop.setToolTip(_("Stop and see the best plan so far"))
        self._work = Stoppable(idle, self._buttons.go, stop, _("Looking for the best plan…"))
        layout = QVBoxLayout(self)
        layout.addWidget(self._summary)
        layout.addWidget(self._detail)
        layout.addWidget(self._table, 1)
        layout.addStretch()
        layout.addWidget(self._work)
        self.resize(1180, 520)
        self._clock, self._ticker = QElapsedTimer(), QTimer(self, interval=100)
        self._ticker.timeout.connect(self._tick)
        self._runner.progressed.connect(self._progressed)
        self._runner.succeeded.connect(self._succeeded)
        self._runner.refused.connect(self._refused)
        self._runner.ended.connect(self._ticker.stop)
        self.finished.connect(self._runner.abandon)
        self._start()

    def _start(self) -> None:
        self._seconds.interpretText()
        project, options = self._project, replace(self._options, time_limit=self._seconds.value())
        self.solved = None
        self._summary.setText(_("Solving {0:,} performances").format(len(project.others) + 1))
        self._detail.setText(_("Nothing changes until you have seen the plan."))
        self._table.hide()
        self._work.show_running(True)
        self._buttons.go.setEnabled(False)
        self._work.progress.setRange(0, round(1000 * options.time_limit))
        self._clock.start()
        self._ticker.start()
        self._runner.start(lambda stop, report: seating.solve_series(project, options, stop, report))

    def _tick(self) -> None:
        self._work.progress.setValue(min(self._clock.elapsed(), self._work.progress.maximum()))

    def _progressed(self, so_far: Result) -> None:
        self._summary.setText(_("{0:,} people seated so far").format(so_far.people))

    def _refused(self, why: str) -> None:
        self._summary.setText(_("No plan was made."))
        self._detail.setText(why)
        self._work.show_running(False)

    def _succeeded(self, result: Result) -> None:
        self.solved, titles = result, performance_titles(self._project)
        changes, geometry = notable_changes(self._project, result.project), geometry_of(self._project.venue)

        def seats(each: Whereabouts) -> str:
            return describe_seats(geometry, geometry.indices(each.seats)) or _("No seats")

        def line(was: Whereabouts, now: Whereabouts) -> tuple[str, ...]:
            stays = was.performance_id == now.performance_id
            to = _("The same, but off its promised seats") if stays else titles[now.performance_id]
            return name_with_size(was.booking), titles[was.performance_id], seats(was), to, seats(now)

        self._table.show_lines([line(*change) for change in changes])
        self._table.setVisible(bool(changes))
        moved = sum(was.performance_id != now.performance_id for was, now in changes)
        self._summary.setText(describe_series(result))
        self._detail.setText(_describe_changes(moved, len(changes) - moved))
        self._buttons.go.setEnabled(True)
        self._work.show_running(False)
        self._buttons.go.setFocus()


def _describe_changes(moved: int, promised: int) -> str:
    going = ngettext("{0:,} booking would change performance.", "{0:,} bookings would change performance.", moved)
    leaving = ngettext(
        "{0:,} party would leave its promised seats.", "{0:,} parties would leave their promised seats.", promised
    )
    first = going.format(moved) if moved else _("No booking changes performance.")
    return f"{first} {leaving.format(promised) if promised else _('Nobody leaves promised seats.')}"
