"""Solves a study's rules one after another, and carries each plan to every rule that allows it."""

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING

from msgspec.structs import replace

from seatdesk.language import _
from seatdesk.model.errors import InputError
from seatdesk.model.hall.house import house_of
from seatdesk.model.plan.check import breaches
from seatdesk.model.plan.proof import people_by_tier
from seatdesk.model.priority import Who
from seatdesk.model.project import Project
from seatdesk.model.rules import Rules
from seatdesk.seating.options import Arrangement, Options, Stop, budget_of
from seatdesk.seating.planning.study import RuleResult, Study
from seatdesk.seating.solving import solve

if TYPE_CHECKING:
    from seatdesk.seating.planning.capacity import MixedHouse


def compare(
    study: Study,
    rules: Sequence[Rules],
    options: Options,
    stop: Stop | None = None,
    on_progress: Callable[[Study], None] = lambda _study: None,
) -> Study:
    """The study with a point for each rule; the limit in `options` is for each. A stop keeps the points so far."""
    check_answerable(study)
    houses: dict[Rules, MixedHouse | None] = {}
    priority = replace(study.project.priority, who=Who.MOST_PEOPLE)  # a study asks what a rule can hold
    for each in rules:
        if stop and stop.is_set():
            break
        project = replace(study.project, rules=each, priority=priority, plan=(), proof=None)
        houses[each], point = _solve(study, project, options, stop)
        points = (*study.points, point)
        study = replace(study, points=tuple(_best_for(it, points, houses.get(it.project.rules)) for it in points))
        for it in study.points:
            study.exposure(it)  # worked out here, so that the window finds it ready
        on_progress(study)
    return study


def check_answerable(study: Study) -> None:
    if not study.project.venue.seat_count():
        raise InputError(_("The venue has no seats."))
    if study.mix is None and not study.project.bookings:
        raise InputError(_("There are no bookings. Give a list of them, or a mix of party sizes."))
    study.exposure(RuleResult(project=replace(study.project, plan=()), bound=0))


def _solve(
    study: Study, project: Project, options: Options, stop: Stop | None
) -> "tuple[MixedHouse | None, RuleResult]":
    if study.mix is None:
        result = solve(project, replace(options, arrangement=Arrangement.FAR_APART), stop)
        return None, RuleResult(project=result.project, bound=result.bound, order_proved=result.order_proved)
    from seatdesk.seating.planning.capacity import MixedHouse  # loads OR-Tools

    budget = budget_of(options, stop)
    house = MixedHouse(project, study.mix, study.tolerance)
    capacity = house.fill(budget)
    return house, RuleResult(project=capacity.project, bound=capacity.bound)


def _best_for(point: RuleResult, points: Sequence[RuleResult], house: "MixedHouse | None") -> RuleResult:
    """The point, with the fullest plan of any that its rule allows."""
    for other in sorted(points, key=lambda each: -each.people):
        if other.people <= point.people:
            break
        carried = replace(other.project, rules=point.project.rules, proof=point.project.proof)
        if breaches(carried):
            continue
        if house is None and people_by_tier(carried) >= people_by_tier(point.project):
            return replace(point, project=carried)
        if house is not None and house.keeps_to_mix(carried):
            # A plan can beat the bound by leaving out wheelchair places that the bound takes as sold.
            bound = point.bound if other.people <= point.bound else int(house_of(carried).open.sum())
            return RuleResult(project=carried, bound=bound)
    return point
