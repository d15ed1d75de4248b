"""On the theatre sample: eight rules for a mix, and six school classes as blocks, each beside first fit.

python -m tests.benchmarks.planner
"""

import time

from msgspec.structs import replace

from seatdesk.files import load_project
from seatdesk.files.samples import sample_path
from seatdesk.model import Booking, Rules
from seatdesk.model.demand import MIX_PRESETS, USUAL_MIX
from seatdesk.model.plan.large_parties import split_large
from seatdesk.seating import Options, solve
from seatdesk.seating.planning.study import SECONDS_A_RULE, Study, usual_rules
from seatdesk.seating.planning.tradeoff import compare

FIRST_FIT = Options(work_limit=0)


def rules_compared(project):
    study, rules, began = Study(project=project, mix=USUAL_MIX), usual_rules(project, USUAL_MIX), time.perf_counter()
    points = compare(study, rules, Options(time_limit=SECONDS_A_RULE)).points
    print(f"{len(rules)} rules in {time.perf_counter() - began:.1f} s")
    for point, first in zip(points, compare(study, rules, FIRST_FIT).points, strict=True):
        print(
            f"{point.name:26} {point.people:4} of at most {point.bound:4} ({point.share:.0%}); first fit {first.people}"
        )


def mixes_compared(project):
    for name, mix in MIX_PRESETS.items():
        study = compare(Study(project=project, mix=mix), [Rules(distance=1.5)], Options(time_limit=SECONDS_A_RULE))
        print(f"1.5 m, {name}: {study.points[0].share:.1%} of seats")


def classes(project):
    added = (Booking(ref=f"Class {size}", size=size) for size in range(20, 36, 3))
    project = split_large(replace(project, bookings=(*project.bookings, *added)))
    result = solve(project)
    print(f"Six classes: {result.people} of at most {result.bound} in {result.seconds:.1f} s;", end=" ")
    print(f"first fit {solve(project, FIRST_FIT).people}")


if __name__ == "__main__":
    theatre = load_project(sample_path("theatre"))
    for benchmark in (rules_compared, mixes_compared, classes):
        benchmark(theatre)
