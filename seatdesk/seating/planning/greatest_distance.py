"""The greatest distance at which all the bookings fit, to a centimetre."""

from typing import NamedTuple

from msgspec.structs import replace

from seatdesk.budget import Budget
from seatdesk.language import _
from seatdesk.model.errors import InputError
from seatdesk.model.hall.conflicts import TOLERANCE
from seatdesk.model.plan.exposure import closest_strangers
from seatdesk.model.priority import Priority, Who
from seatdesk.model.project import Project
from seatdesk.model.rules import Rules
from seatdesk.model.units import format_length
from seatdesk.seating.options import Options, Result, Stop
from seatdesk.seating.planning.study import RuleResult, Study, with_distancing
from seatdesk.seating.planning.tradeoff import check_answerable
from seatdesk.seating.solving import solve

_FARTHEST_CENTIMETRES = 1000
_FIRST_CENTIMETRES = 100


class GreatestDistance(NamedTuple):
    point: RuleResult | None
    """Everyone seated, under a rule of that distance alone. None if no way was found even without distancing."""
    impossible: float | None
    """The least distance at which it is proved that they do not all fit."""

    def describe(self) -> str:
        if self.point is None:
            if self.impossible is None:
                return _("No way was found to seat all the bookings, even without distancing.")
            return _("The bookings do not all fit, even without distancing.")
        distance, units = self.point.project.rules.distance, self.point.project.units
        found = _("All the bookings fit at {0}.").format(format_length(distance, units))
        if self.impossible is None:
            return _("{0} More may be possible.").format(found)
        if self.impossible - distance < 0.015:
            return _("{0} They fit at no greater distance.").format(found)
        return _("{0} They do not at {1}.").format(found, format_length(self.impossible, units))


def greatest_distance(project: Project, options: Options, stop: Stop | None = None) -> GreatestDistance:
    """Bisects; the limit in `options` is for each distance tried."""
    check_answerable(Study(project=project))
    everyone = sum(booking.size for booking in project.bookings)
    answer, fits, fails, trying = GreatestDistance(None, None), -1, _FARTHEST_CENTIMETRES + 1, 0
    while fails - fits > 1 and not (stop and stop.is_set()):
        result = _try(_at(project, trying), everyone, options, stop)
        if result and result.people == everyone:
            closest = closest_strangers(result.project)
            reached = _FARTHEST_CENTIMETRES if closest is None else int(100 * (closest + TOLERANCE))
            fits = min(max(trying, reached), _FARTHEST_CENTIMETRES)
            planned = replace(_at(project, fits), plan=result.project.plan)
            answer = answer._replace(point=RuleResult(project=planned, bound=everyone))
        else:
            fails = trying
            if result and result.bound < everyone:
                answer = answer._replace(impossible=trying / 100)
        trying = min((fits + fails + 1) // 2, max(2 * fits, _FIRST_CENTIMETRES))
    return answer


def _at(project: Project, centimetres: int) -> Project:
    return replace(
        project,
        rules=with_distancing(project.rules, Rules(distance=centimetres / 100)),
        priority=replace(project.priority, who=Who.MOST_PEOPLE),
        plan=(),
        proof=None,
    )


def _try(project: Project, everyone: int, options: Options, stop: Stop | None) -> Result | None:
    """A solve that ends once it is known whether everyone fits. None if the distance reaches too far."""
    unsettled = Budget(stop=stop)

    def watch(result: Result) -> None:
        if options.work_limit is None and (result.people == everyone or result.bound < everyone):
            unsettled.cancel()

    bookings = tuple(replace(each, must_seat=False) for each in project.bookings)
    unordered = replace(project, bookings=bookings, priority=Priority(wheelchairs_first=False))
    try:
        return solve(unordered, options, unsettled, watch)
    except InputError:
        return None
