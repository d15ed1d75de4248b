"""One export: what to show, and how to report progress and hear of a stop."""

from collections.abc import Callable, Iterator, Sequence
from copy import copy
from typing import TypeVar

from msgspec.structs import replace

from seatdesk.budget import Budget, Stop
from seatdesk.export.options import ExportOptions
from seatdesk.language import _
from seatdesk.model.errors import InputError
from seatdesk.model.hall.wording import describe_level
from seatdesk.model.plan.forgetting import anonymous
from seatdesk.model.project import Project
from seatdesk.model.series import changed_in_all, each_performance

_StepT = TypeVar("_StepT")
OnProgress = Callable[[int, int], object]
"""Takes the steps done and the steps in all."""


class ExportJob:
    def __init__(
        self, project: Project, options: ExportOptions, stop: Stop | None = None, on_progress: OnProgress | None = None
    ) -> None:
        self.project = project if options.names else changed_in_all(project, _without_names)
        self.options = options
        self.budget = Budget(stop=stop)
        self._on_progress = on_progress

    @property
    def is_of_several(self) -> bool:
        return self.options.all_performances and bool(self.project.others)

    def of_each_performance(self) -> Iterator["ExportJob"]:
        """A job for each of the performances that this one is for, in order. They stop when it does."""
        for show in each_performance(self.project) if self.is_of_several else [self.project]:
            self.budget.check()
            job = copy(self)
            job.project, job.options = show, replace(self.options, all_performances=False)
            yield job

    def steps(self, steps: Sequence[_StepT]) -> Iterator[_StepT]:
        """Each step in turn, with progress reported after it. Raises Stopped once a stop is asked for."""
        for done, step in enumerate(steps, 1):
            self.budget.check()
            yield step
            if self._on_progress:
                self._on_progress(done, len(steps))

    def levels(self) -> list[str]:
        """The levels to chart: the one asked for, or all that have something on them."""
        venue, wanted = self.project.venue, self.options.level
        names = venue.level_names()
        if wanted is None:
            used = {each.level for each in venue.landmarks} | {each.level for each in venue.sections if each.rows}
            return [name for name in names if name in used] or [names[0]]
        for name in sorted(names, key=lambda name: name != wanted):
            if wanted.casefold() in (name.casefold(), describe_level(name).casefold()):
                return [name]
        message = _('There is no level "{wanted}". The levels are: {names}.')
        raise InputError(message.format(wanted=wanted, names=", ".join(map(describe_level, names))))


def _without_names(project: Project) -> Project:
    """Done once, here, so that no format and no message can let a name through."""
    return replace(
        project,
        bookings=tuple(map(anonymous, project.bookings)),
        holds=tuple(replace(hold, note="") for hold in project.holds),
    )
