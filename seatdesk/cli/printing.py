"""What the commands print for people. Results go to standard output, and all else to standard error."""

import sys

from seatdesk.language import _
from seatdesk.model.hall.wording import describe_rules
from seatdesk.model.plan.relocation import describe_relocations, relocations
from seatdesk.model.plan.summary import summary
from seatdesk.model.project import Project
from seatdesk.model.series import performance_names
from seatdesk.seating.goals.patterns_list import pattern_lines
from seatdesk.seating.goals.wording import describe_count, describe_goal, describe_more_rows
from seatdesk.seating.options import Goal, Result
from seatdesk.seating.series.wording import describe_series
from seatdesk.seating.waiting.reasons import reasons_left_out

_MOST_LISTED = 10


def say(message: str) -> None:
    print(message, file=sys.stderr, flush=True)


def say_progress(result: Result) -> None:
    message = _("{0:.1f} s: {1:,} people seated, at most {2:,} can be")
    count = "" if result.goal is Goal.MOST_PEOPLE else f"; {describe_count(result.goal, result.count)}"
    say(message.format(result.seconds, result.people, result.bound) + count)


def print_text(result: Result, shows: list[Project]) -> None:
    """`shows` are the performances that were solved."""
    if len(shows) == 1:
        lines = _plan_lines(shows[0], _goal_lines(result), result.kept_bound)
    else:
        lines = [describe_series(result), *[describe_count(result.goal, result.count)] * bool(result.count)]
        for show, name in zip(shows, performance_names(result.project).values(), strict=True):
            lines += ["", name, *_plan_lines(show, [], None)]
    print("\n".join(lines), flush=True)


def _plan_lines(project: Project, goal_lines: list[str], kept_bound: int | None) -> list[str]:
    reasons = reasons_left_out(project)
    lines = [summary(project), *goal_lines]
    if moves := relocations(project):
        holders = sum(bool(booking.promise) for booking in project.bookings)
        lines.append(_("Promised seats: {0}").format(describe_relocations(project, moves, holders, kept_bound)))
    lines.append(_("Rules: {0}").format(describe_rules(project.rules, project.units)))
    if reasons:
        lines.append(_("Left out:"))
        lines += [f"  {describe_party(project, party)}: {reasons[party]}" for party in list(reasons)[:_MOST_LISTED]]
    if len(reasons) > _MOST_LISTED:
        lines.append(_("  and {0:,} more; --json or -o FILE.csv lists them all").format(len(reasons) - _MOST_LISTED))
    return lines


def _goal_lines(result: Result) -> list[str]:
    lines = [] if result.goal is Goal.MOST_PEOPLE else [describe_goal(result)]
    if result.more_rows:
        lines.append(describe_more_rows(result.more_rows, result.project))
    if result.goal is Goal.FEWEST_PATTERNS:
        message = _("  Pattern {0}: parties of {1} on seats {2}\n    Rows: {3}")
        lines += [message.format(*line) for line in pattern_lines(result.project)]
    return lines


def describe_party(project: Project, party: int) -> str:
    booking = project.bookings[party]
    return _("{who} (party of {size})").format(who=f"{booking.ref} {booking.name}".strip(), size=booking.size)
