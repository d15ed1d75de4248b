"""Every way into a solve, and how long one takes to end. stopping.py runs this file under each release.

python tests/benchmarks/ways_in.py PROJECT WAY CLOCK LIMIT MOMENT...

Prints, as JSON, how long the answer takes for a stop at each moment, and then the overrun of the limit with no stop.
Each solve runs in a child process of its own, so that it finds nothing of the hall worked out. Needs Linux or macOS.
"""

import json
import multiprocessing
import sys
import time
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path

import scipy.spatial  # noqa: F401  # its loading is no part of a solve's time after the first
from msgspec.structs import replace

import seatdesk
from seatdesk import seating
from seatdesk.files import load_project
from seatdesk.model import Booking
from seatdesk.seating import Options

CLOCKS = {"wall": time.monotonic, "processor": time.process_time}


def solving(project, solve=seating.solve, **choices):
    return lambda limit, stop: solve(project, Options(time_limit=limit, **choices), stop, lambda _result: None)


def afresh(project, **choices):
    return solving(replace(project, plan=(), proof=None), **choices)


def first_come(project):
    return afresh(replace(project, priority=replace(project.priority, who=type(project.priority.who)("first-come"))))


def half_booked(project, **choices):
    return afresh(replace(project, bookings=project.bookings[: len(project.plan) // 2]), **choices)


def stricter(project):
    """The house is sold, and then the rule grows by half a metre or by a seat."""
    rules = project.rules
    rules = replace(rules, distance=rules.distance + 0.5) if rules.distance else replace(rules, gap=rules.gap + 1)
    return solving(replace(project, rules=rules), scope=seating.Scope("reseat"))


def series(project):
    """Two performances on fresh seats."""
    from seatdesk.model.series import added

    both = added(replace(project, plan=(), proof=None), "Later", copy_bookings=True)
    return afresh(replace(both, fresh_seats=True), solve=seating.solve_series)


def with_block(project, **shape):
    return replace(project, bookings=(Booking(ref="Block", **shape), *project.bookings), plan=(), proof=None)


WAYS = {
    "most people": afresh,
    "far apart": partial(afresh, arrangement=seating.Arrangement.FAR_APART),
    "first come": first_come,
    "fewest rows": partial(afresh, goal=seating.Goal.FEWEST_ROWS),
    "fewest rows, half booked": partial(half_booked, goal=seating.Goal.FEWEST_ROWS),
    "fewest patterns": partial(afresh, goal=seating.Goal.FEWEST_PATTERNS),
    "fewest patterns, half booked": partial(half_booked, goal=seating.Goal.FEWEST_PATTERNS),
    "improve": partial(solving, scope=seating.Scope.IMPROVE),
    "make room": partial(solving, scope=seating.Scope.MAKE_ROOM),
    "reseat": stricter,
    "series": series,
    "block of 300, 20 wide": lambda project: solving(with_block(project, size=300, width=20)),
    "block of 600, any shape": lambda project: solving(with_block(project, size=600, rows=15)),
}
"""Each takes a project with a first plan, and gives a function of a limit and a stop."""


class StopAt:
    def __init__(self, clock, moment):
        self.clock, self.moment = clock, moment

    def is_set(self):
        return self.clock() >= self.moment


def late_by(path, way, clock, limit, moment=None):
    """The seconds from the stop, or else from the limit, to the result. None if this release has no such way in."""
    try:
        run = WAYS[way](load_project(path))
    except (ImportError, AttributeError, ValueError):
        if seatdesk.__file__.startswith(str(Path(__file__).parents[2])):
            raise
        return None
    time.monotonic = clock = CLOCKS[clock]  # which is what a solve's limit goes by
    stop = StopAt(clock, clock() + (limit if moment is None else moment))
    result = run(limit, None if moment is None else stop)
    late = max(clock() - stop.moment, 0)
    assert result.valid and 0 < result.people <= result.bound
    return late


def in_child(*arguments):
    with ProcessPoolExecutor(1, multiprocessing.get_context("fork")) as pool:
        return pool.submit(late_by, *arguments).result()


if __name__ == "__main__":
    path, way, clock, limit, *moments = sys.argv[1:]
    answers = [in_child(path, way, clock, Options().time_limit, float(moment)) for moment in moments]
    print(json.dumps([*answers, in_child(path, way, clock, float(limit))]))
