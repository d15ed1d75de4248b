"""The whole `seatdesk solve` command under rules that reach across rows, beside the plain CP-SAT clique model.

python -m tests.benchmarks.across [DATA]

The made-up theatres always run. DATA adds the published cinemas; docs/development/performance.md describes it.
Exits 1 if a target is missed. "Over" is the solve's own time past its limit; "Seconds" includes reading the files.
"""

import argparse
import csv
import multiprocessing
import sys
import tempfile
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from fnmatch import fnmatch
from pathlib import Path
from typing import NamedTuple

from tests.benchmarks.command import ROOT, make_case, unpacked_release, whole_command

CINEMA_RULES = {"gap": 2, "front-back": "diagonal"}
PROVED_UP_TO = 405
CINEMA_TARGETS = {
    "Exact17": (10, 480),
    "Ede_9_0.5": (10, 400),
    "Ede_9_0.9": (10, 430),
    "Exact18": (60, 5_050),
    "Exact19": (120, 31_500),
}
FANS = (
    (25, 1, 1.5, 10, 433),
    (25, 1, 2, 20, 294),
    (45, 1, 1.5, 20, 1_180),
    (18, 2, 1.5, 10, 0),
    (33, 3, 1.5, 10, 0),
    (42, 4, 1.5, 10, 0),
    (30, 5, 1.2, 10, 0),
    (30, 6, 1.83, 10, 0),
    (18, 7, 2, 10, 0),
    (40, 8, 2, 10, 0),
    (45, 2, 2, 10, 795),
    (70, 4, 1.83, 10, 0),
    (120, 2, 1.5, 10, 6_700),
    (120, 2, 2, 10, 4_400),
)
"""Rows, seed, distance, seconds and target. Those without a target show that the tuning holds for other halls."""
QUICK = "Exact11", "Exact16", "Spuimarkt*", "Exact17", "fan-25-1-1.5m"
MOST_MEGABYTES = 1_500
RELEASE_SECONDS = 60
MOST_OVERRUN = 1
COLUMNS = "Case", "Seats", "Limit", "Target", "People", "Bound", "Gap", "Seconds", "Over", "CPU", "MB", "Met"


class Case(NamedTuple):
    name: str
    maker: tuple
    rules: dict
    seconds: float
    target: int
    must_prove: bool = False


def cinemas(data):
    with (data / "cinemas" / "results.csv").open(newline="", encoding="utf-8") as file:
        for line in csv.DictReader(file):
            name = line["file"].removesuffix(".txt")
            seconds, target = CINEMA_TARGETS.get(name, (10, int(line["best_known"])))
            must_prove = int(line["seats"]) <= PROVED_UP_TO and line["best_known"] == line["upper_bound"]
            yield Case(name, ("grid", data / "cinemas" / line["file"]), CINEMA_RULES, seconds, target, must_prove)


def cases(data):
    if data:
        yield from cinemas(data)
    for rows, seed, distance, seconds, target in FANS:
        yield Case(f"fan-{rows}-{seed}-{distance}m", ("fan", rows, seed), {"distance": distance}, seconds, target)


def solved(case, folder, seconds, seed, source=ROOT):
    rules = [f"--{rule}={value}" for rule, value in case.rules.items()]
    return whole_command(folder, rules, seconds, seed, source=source)


def release(case, folder, seed):
    report = solved(case, folder, RELEASE_SECONDS, seed, unpacked_release(folder)).report
    return f"{report['people']:,} | {report['bound']:,}"


def ours(case, folder, seed):
    """The table's cells, and whether every target is met."""
    run = solved(case, folder, case.seconds, seed)
    people, bound, over = run.report["people"], run.report["bound"], max(run.report["seconds"] - case.seconds, 0)
    met = people >= case.target and (people == bound or not case.must_prove)
    met = met and over <= MOST_OVERRUN and run.megabytes <= MOST_MEGABYTES
    counts = f"{run.report['seats']:,} | {case.seconds:g} | {case.target or '-'} | {people:,} | {bound:,}"
    costs = f"{run.seconds:.1f} | {over:.1f} | {run.processor_seconds:.1f} | {run.megabytes:.0f}"
    return f"{case.name} | {counts} | {1 - people / bound:.1%} | {costs} | {'yes' if met else 'NO'}", met


def plain_model(case, folder):
    """A variable a spot and a constraint a clique, on every core. Building the model is not counted against it."""

    from seatdesk.budget import Budget
    from seatdesk.files.venues.reading import read_venue
    from seatdesk.model import FrontBack, Project, Rules
    from seatdesk.model.bookings import Needs
    from seatdesk.model.hall.house import house_of
    from seatdesk.seating.core.problem import PartyType, Problem
    from seatdesk.seating.spots.program import SpotProgram
    from tests.seating.most_people.across.models import model_of

    front_back = FrontBack(case.rules.get("front-back", "off"))
    rules = Rules(gap=case.rules.get("gap", 0), front_back=front_back, distance=case.rules.get("distance", 0))
    house = house_of(Project(venue=read_venue(folder / "seats.csv").venue, rules=rules))
    with (folder / "bookings.csv").open(newline="", encoding="utf-8") as file:
        sizes = Counter(int(line["size"]) for line in csv.DictReader(file))
    model = model_of(Problem(house, tuple(PartyType(Needs(size), count) for size, count in sizes.items()), house.open))
    program = SpotProgram(model, Budget())
    for kind, most in enumerate(sizes.values()):
        program.cp.add(program.count(kind) <= most)
    result = program.maximise(program.people, Budget(case.seconds))
    return "no plan | -" if result.plan is None else f"{model.people(result.plan):,} | {result.bound:,}"


def apart(function, *arguments):
    """Run it in a process of its own, since a later child would start with this one's peak memory."""
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        return pool.submit(function, *arguments).result()


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("data", type=Path, nargs="?")
    parser.add_argument("--cases", nargs="+", default=["*"], metavar="NAME", help="names or patterns, such as 'fan-*'")
    parser.add_argument("--quick", dest="cases", action="store_const", const=QUICK, help="a few, in under a minute")
    parser.add_argument("--no-baseline", action="store_true")
    parser.add_argument("--release", action="store_true", help=f"also run release 0.1, for {RELEASE_SECONDS} s")
    parser.add_argument("--seed", type=int, default=0, help="the solver's")
    arguments = parser.parse_args()
    chosen = [case for case in cases(arguments.data) if any(fnmatch(case.name, name) for name in arguments.cases)]
    if not chosen:
        parser.error("no case has such a name" + ("" if arguments.data else "; the cinemas need DATA"))
    columns = COLUMNS if arguments.no_baseline else (*COLUMNS, "Plain CP-SAT", "Its bound")
    columns += ("Release 0.1", "Its bound") * arguments.release
    print(f"| {' | '.join(columns)} |\n{'|---' * len(columns)}|")
    all_met = True
    for case in chosen:
        with tempfile.TemporaryDirectory() as name:
            make_case(Path(name), *case.maker)
            cells, met = ours(case, Path(name), arguments.seed)
            baseline = "" if arguments.no_baseline else f" {apart(plain_model, case, Path(name))} |"
            baseline += f" {release(case, Path(name), arguments.seed)} |" if arguments.release else ""
        print(f"| {cells} |{baseline}", flush=True)
        all_met &= met
    sys.exit(not all_met)


if __name__ == "__main__":
    main()
