"""A comparison of rules as a table in words, as figures for a spreadsheet, and as JSON."""

from typing import Any

import msgspec

from seatdesk.language import _, ngettext
from seatdesk.model.hall.house import house_of
from seatdesk.model.hall.wording import describe_rules
from seatdesk.model.units import format_length
from seatdesk.seating.planning.study import RuleResult, Study


def in_words(study: Study) -> list[dict[str, str]]:
    """For each point, its figures by heading."""
    return [_words(study, point) for point in study.points]


def as_table(study: Study) -> list[list[str]]:
    """The headings, then each point's figures in words."""
    words = in_words(study)
    return [list(words[0]), *(list(each.values()) for each in words)]


def _words(study: Study, point: RuleResult) -> dict[str, str]:
    exposure, project = study.exposure(point), study.project
    words = {
        _("Rule"): point.name,
        _("People"): f"{point.people:,}",
        _("At most"): f"{point.bound:,}",
        _("Seats"): f"{point.share:.0%}",
        _("Exposure"): f"{exposure.mean:.1%}",
        _("Takings"): f"{point.takings(project.venue.categories):,.0f}" if study.priced else "",
        _("Worst"): f"{exposure.worst:.1%}",
        _("Closest"): "-" if exposure.closest is None else format_length(exposure.closest, project.units),
        _("Parties"): ", ".join(_parties(count, size) for size, count in point.parties.items()) or "-",
    }
    return {heading: text for heading, text in words.items() if text}


def _parties(count: int, size: int) -> str:
    named = {1: ngettext("{0:,} single", "{0:,} singles", count), 2: ngettext("{0:,} pair", "{0:,} pairs", count)}
    return named.get(size, _("{0:,} of {1}")).format(count, size)


def as_json(study: Study) -> dict[str, Any]:
    """Its keys are for programs, so they are not translated."""
    best = study.best_tradeoffs()
    return {
        "seats": house_of(study.project).capacity,
        "mix": study.mix,
        "radius": study.radius,
        "points": [_figures(study, point) | {"best_tradeoff": point in best} for point in study.points],
    }


def _figures(study: Study, point: RuleResult) -> dict[str, Any]:
    exposure, rules = study.exposure(point), point.project.rules
    return {
        "rule": describe_rules(rules, study.project.units),
        "gap": rules.gap,
        "front_back": msgspec.to_builtins(rules.front_back),
        "distance": rules.distance,
        "max_group": rules.max_group,
        "status": "optimal" if point.optimal else "feasible",
        "people": point.people,
        "bound": point.bound,
        "share_of_seats": round(point.share, 4),
        "mean_exposure": round(exposure.mean, 4),
        "worst_exposure": round(exposure.worst, 4),
        "closest_strangers": exposure.closest and round(exposure.closest, 3),
        "takings": round(point.takings(study.project.venue.categories), 2) if study.priced else None,
        "parties": {str(size): count for size, count in point.parties.items()},
    }


def as_lines(study: Study) -> list[list[str | float]]:
    """The JSON's points under a header, with a column for each size of party."""
    sizes, points = sorted({size for point in study.points for size in point.parties}), as_json(study)["points"]
    for point in points:
        parties = point.pop("parties")
        point |= {f"parties_of_{size}": parties.get(str(size), 0) for size in sizes}
        point["best_tradeoff"] = "yes" if point["best_tradeoff"] else "no"
    return [list(points[0]), *(["" if cell is None else cell for cell in point.values()] for point in points)]
