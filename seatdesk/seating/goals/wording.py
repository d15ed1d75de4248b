"""A goal's result in a box office's words."""

from seatdesk.language import _, ngettext
from seatdesk.model.hall.wording import describe_people
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.model.project import Project
from seatdesk.model.rules import AlternateRows, FrontBack
from seatdesk.seating.goals.incumbent import count_of
from seatdesk.seating.options import Goal, MoreRows, Result


def describe_count(goal: Goal, count: int) -> str:
    if goal is Goal.FEWEST_ROWS:
        return ngettext("{0:,} row", "{0:,} rows", count).format(count)
    return ngettext("{0:,} pattern", "{0:,} patterns", count).format(count)


def describe_plan(goal: Goal, project: Project) -> str:
    """ "12 of 20 rows" or "3 patterns"."""
    occupancy = occupancy_of(project)
    count, rows = count_of(goal, occupancy.geometry, occupancy.owner), len(occupancy.geometry.rows)
    if goal is Goal.FEWEST_ROWS:
        return ngettext("{0:,} of {1:,} row", "{0:,} of {1:,} rows", rows).format(count, rows)
    return describe_count(goal, count)


def describe_goal(result: Result) -> str:
    """ "12 of 20 rows · No plan needs fewer". The claim holds within the solve's scope."""
    count = describe_plan(result.goal, result.project)
    if not (result.valid and result.value):
        return count
    if not result.people_proved:
        return f"{count} · " + _("Not proved the fewest")
    claim = _("No plan needs fewer") if result.optimal else _("At least {0:,} needed").format(result.value_bound)
    return f"{count} · {claim}"


def describe_more_rows(more: MoreRows, project: Project) -> str:
    if more.over_limit:
        return _("More rows would not seat everyone: the limit is {0:,} people.").format(project.rules.max_people)
    rows = ngettext("{0:,} more row of {1:,}", "{0:,} more rows of {1:,}", more.rows).format(more.rows, more.length)
    rules = project.rules
    if rules.distance or rules.front_back is not FrontBack.OFF or rules.alternate_rows is not AlternateRows.OFF:
        rows = _("{0}, set well apart,").format(rows)
    if not more.left_out:
        return _("{0} would seat everyone.").format(rows) if more.rows else _("Everyone fits in the rows there are.")
    people = describe_people(more.left_out)
    if more.rows:
        return _("{0} would seat all but {1}, whom such rows do not suit.").format(rows, people)
    return _("Ordinary rows of {0:,} do not suit the {1} left out.").format(more.length, people)
