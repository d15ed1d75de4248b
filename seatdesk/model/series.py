"""The performances of one file. A project shows one of them, and `switched` gives the project that shows another.

They go in the order of their starts, and those without one last, in the order in which they were added.
"""

from collections.abc import Callable, Iterable
from datetime import datetime

from msgspec.structs import asdict, replace

from seatdesk.language import _
from seatdesk.model.errors import InputError
from seatdesk.model.project import Performance, Project
from seatdesk.model.shortening import shortened

_LONGEST_PART = 40
_OWN_FIELDS = Performance.__struct_fields__


def performance_of(project: Project) -> Performance:
    return Performance(**{name: getattr(project, name) for name in _OWN_FIELDS})


def performances(project: Project) -> list[Performance]:
    return _in_order((performance_of(project), *project.others))


def _in_order(some: Iterable[Performance]) -> list[Performance]:
    return sorted(some, key=lambda each: (not each.starts, each.starts, each.performance_id))


def with_performances(project: Project, all_of_them: Iterable[Performance], shown: int | None = None) -> Project:
    """It shows the one with this id, or else the same one as before, or else the first."""
    ordered = _in_order(all_of_them)
    wanted = project.performance_id if shown is None else shown
    own = next((each for each in ordered if each.performance_id == wanted), ordered[0])
    return replace(project, **asdict(own), others=tuple(each for each in ordered if each is not own))


def switched(project: Project, performance_id: int) -> Project:
    if performance_id == project.performance_id:
        return project
    if all(each.performance_id != performance_id for each in project.others):
        raise InputError(_("That performance has been removed."))
    return with_performances(project, performances(project), performance_id)


def each_performance(project: Project) -> list[Project]:
    """In order, each as the project that shows it."""
    return [switched(project, each.performance_id) for each in performances(project)]


def changed_in(project: Project, performance_id: int, change: Callable[[Project], Project]) -> Project:
    """Edit one performance, and go on showing the same one as before."""
    return switched(change(switched(project, performance_id)), project.performance_id)


def changed_in_all(project: Project, change: Callable[[Project], Project]) -> Project:
    """Edit each performance as if it were alone. What they share is taken from the edit of the one that is shown."""
    if not project.others:
        return change(project)
    lone = replace(project, others=())
    others = tuple(performance_of(change(replace(lone, **asdict(each)))) for each in project.others)
    return replace(change(lone), others=others)


def added(project: Project, event: str, starts: str = "", *, copy_bookings: bool = False) -> Project:
    """With a further performance, which it shows. That has the rules and holds of the one shown before."""
    everyone = performances(project)
    used = (max(it.moved_from, *it.would_do, 0) for each in everyone for it in each.bookings)
    new = Performance(
        performance_id=max(*(each.performance_id for each in everyone), *used, 0) + 1,
        event=event,
        starts=starts,
        rules=project.rules,
        holds=project.holds,
        demand=replace(project.demand, turned_away=()),
    )
    if copy_bookings:
        bookings = (
            replace(it, would_do=(), any_performance=False, moved_from=0, arrived=0, released=False, sale=None)
            for it in project.bookings
        )
        new = replace(new, bookings=tuple(bookings), last_number=project.last_number, plan=project.plan)
    return with_performances(project, [*everyone, new], new.performance_id)


def removed(project: Project, performance_id: int) -> Project:
    """Its bookings go with it."""
    if not project.others:
        raise InputError(_("A project needs at least one performance."))
    return with_performances(project, (each for each in performances(project) if each.performance_id != performance_id))


def neighbours(project: Project) -> list[Performance]:
    """The performances right before and right after the one shown."""
    ordered = performances(project)
    at = [each.performance_id for each in ordered].index(project.performance_id)
    return ordered[max(at - 1, 0) : at] + ordered[at + 1 : at + 2]


def describe_start(performance: Project | Performance) -> str:
    """ "Fri 8 Jan 2027, 19:30", or the date as it was typed."""
    if not performance.starts:
        return performance.date.strip()
    return describe_moment(datetime.fromisoformat(performance.starts), with_time="T" in performance.starts)


def describe_moment(moment: datetime, *, with_time: bool = True) -> str:
    day = f"{moment:%a} {moment.day} {moment:%b} {moment.year}"
    return f"{day}, {moment:%H:%M}" if with_time else day


def performance_titles(project: Project) -> dict[int, str]:
    """In order, by id, as staff read them everywhere: "Hamlet · Fri 8 Jan 2027, 19:30". No two are alike."""
    titles: dict[int, str] = {}
    for number, each in enumerate(performances(project), 1):
        parts = (shortened(part, _LONGEST_PART) for part in (each.event.strip(), describe_start(each)) if part)
        title = " · ".join(parts) or _("Performance {0}").format(number)
        titles[each.performance_id] = f"{title} ({number})" if title in titles.values() else title
    return titles


def performance_names(project: Project) -> dict[int, str]:
    """In order, by id, for programs, tables and file names: the event's name, with its start if another has it too."""
    ordered = performances(project)
    events = [each.event.strip().casefold() for each in ordered]
    names: dict[int, str] = {}
    for number, each in enumerate(ordered, 1):
        is_unique = each.event.strip() and events.count(each.event.strip().casefold()) == 1
        start = each.starts.replace("T", " ") or each.date.strip()
        name = each.event.strip() if is_unique else f"{each.event.strip()} {start}".strip()
        name = name or _("Performance {0}").format(number)
        names[each.performance_id] = f"{name} ({number})" if name in names.values() else name
    return names


def performance_named(project: Project, words: str) -> int | None:
    """The id of the one performance that has this name or title, or these words in its name or start."""
    wanted, names = " ".join(words.casefold().split()), performance_names(project)
    found = [at for at, name in names.items() if name.casefold() == wanted]
    found = found or [at for at, title in performance_titles(project).items() if title.casefold() == wanted]
    for each in performances(project) if wanted and not found else ():
        text = f"{each.event} {each.starts.replace('T', ' ')}:00 {each.starts} {each.date} {describe_start(each)}"
        if all(word in text.casefold() for word in wanted.split()):
            found.append(each.performance_id)
    return found[0] if len(found) == 1 else None
