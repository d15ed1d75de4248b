"""The fewest rows and the fewest patterns through the whole `seatdesk solve` command, beside a plain CP-SAT model.

python -m tests.benchmarks.goals [--time-limit SECONDS] [--seed N] [--no-baseline]

Everyone fits in every case, so plans differ only in the goal. "No goal" is the count in the plan for the most people.
Rows and patterns are counted here from each plan's seats. Exits 1 if the baseline needs fewer. Needs Linux or macOS.
"""

import argparse
import sys
import tempfile
from collections import Counter, defaultdict
from pathlib import Path

from tests.benchmarks import make_case
from tests.benchmarks.check_plan import Hall, read_sizes
from tests.benchmarks.command import whole_command

GOALS = {"fewest-rows": "Rows", "fewest-patterns": "Patterns"}
COLUMNS = "Goal", "Hall", "Seats", "Rule", "People", "Count", "Bound", "Seconds", "No goal", "CP-SAT", "Its bound"


def equal_rows(rows, seed):
    """Rows of 30 seats, with the bookings of an oversold hall."""
    seats = [("Hall", str(row + 1), str(at + 1), at * 0.5, row * 0.9) for row in range(rows) for at in range(30)]
    return seats, make_case.straight_rows(2 * rows, seed)[1]


CASES = (
    ("Equal rows", equal_rows, 24, {"gap": 2}, 0.5),
    ("Unequal rows", make_case.straight_rows, 100, {"gap": 2}, 0.5),
    ("Equal rows", equal_rows, 24, {"distance": 1.5}, 0.22),
    ("Fan", make_case.fan, 25, {"distance": 1.5}, 0.22),
)
"""A name, the hall's maker and its rows, the rule, and the share of the seats that is booked."""


def write_case(case, share, folder):
    seats, sizes = case
    while sum(sizes) > share * len(seats):
        sizes.pop()
    make_case.write(case, folder)


def count_in(report, hall, goal):
    """No row of these halls has an aisle, so rows of one length have one shape."""
    parties = defaultdict(set)
    for seats in (each["seats"] for each in report["seated"]):
        parties[seats[0]["section"], seats[0]["row"]].add(frozenset(seat["seat"] for seat in seats))
    patterns = {(len(hall.rows[row]), frozenset(each)) for row, each in parties.items()}
    return len(parties if goal == "fewest-rows" else patterns)


def cliques_of(pairs):
    """Sets of seats that are all too close to each other. Every pair is in one."""
    near, covered = defaultdict(set), defaultdict(set)
    for a, b in pairs:
        near[a].add(b)
        near[b].add(a)
    for a, b in sorted(pairs):
        if b not in covered[a]:
            clique, open_to = {a, b}, near[a] & near[b]
            while open_to:
                clique.add(seat := min(open_to))
                open_to &= near[seat]
            for seat in clique:
                covered[seat] |= clique
            yield clique


def plain_model(hall, sizes, rule, goal, seconds):
    """A variable a spot and a constraint a clique, on every core. Returns the count and the bound, or None.

    For patterns, a row in use either counts or equals an earlier one. Building the model is not counted against it.
    """
    from ortools.sat.python import cp_model

    model, demand = cp_model.CpModel(), Counter(sizes)
    on_seat, of_size, rows, counted = defaultdict(set), defaultdict(list), [], []
    for seats in hall.rows.values():
        spots, used = [], model.new_bool_var("")
        for size, first in [(each, at) for each in demand for at in range(len(seats) - each + 1)]:
            spots.append(model.new_bool_var(""))
            of_size[size].append(spots[-1])
            for seat in seats[first : first + size]:
                on_seat[seat].add(spots[-1].index)
        for seat in seats:
            model.add_at_most_one([~used, *map(model.get_bool_var_from_proto_index, on_seat[seat])])
        copies = []
        for earlier in (each for each in rows if goal == "fewest-patterns" and len(each) == len(spots)):
            copies.append(model.new_bool_var(""))
            for own, other in zip(spots, earlier, strict=True):
                model.add(own == other).only_enforce_if(copies[-1])
        counted.append(model.new_bool_var(""))
        model.add_bool_or([~used, counted[-1], *copies])
        rows.append(spots)
    for clique in cliques_of(hall.conflicts(rule.get("gap", 0), "off", rule.get("distance", 0))):
        model.add_at_most_one(map(model.get_bool_var_from_proto_index, set().union(*map(on_seat.get, clique))))
    for size, parties in demand.items():
        model.add(sum(of_size[size]) == parties)
    model.minimize(sum(counted))
    solver = cp_model.CpSolver()
    solver.parameters.max_time_in_seconds = seconds
    if solver.solve(model) not in (cp_model.OPTIMAL, cp_model.FEASIBLE):
        return None
    return round(solver.objective_value), round(solver.best_objective_bound)


def measured(folder, rule, goal, arguments):
    """The cells from "People" on, and whether the baseline does no better."""
    hall, sizes = Hall(folder / "seats.csv"), read_sizes(folder / "bookings.csv").values()
    flags, seconds = [f"--{name}={value}" for name, value in rule.items()], arguments.time_limit
    plain = whole_command(folder, flags, seconds).report
    report = whole_command(folder, flags, seconds, choices=[f"--goal={goal}"]).report
    if report["unseated"] or report["value"] != count_in(report, hall, goal):
        sys.exit("The plan leaves someone out, or its count is not the one reported.")
    baseline = None if arguments.no_baseline else plain_model(hall, sizes, rule, goal, seconds)
    cells = f"{report['people']:,}", report["value"], report["bound"], f"{report['seconds']:.1f}"
    cells += count_in(plain, hall, goal), *(baseline or ("-" if arguments.no_baseline else "no plan", "-"))
    return cells, baseline is None or report["value"] <= baseline[0]


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--time-limit", type=float, default=8)
    parser.add_argument("--seed", default="1", help="of the halls and bookings")
    parser.add_argument("--no-baseline", action="store_true")
    arguments = parser.parse_args()
    print(f"| {' | '.join(COLUMNS)} |\n{'|---' * len(COLUMNS)}|")
    all_met = True
    for goal, unit in GOALS.items():
        for name, maker, rows, rule, share in CASES:
            with tempfile.TemporaryDirectory() as folder:
                write_case(case := maker(rows, arguments.seed), share, Path(folder))
                cells, met = measured(Path(folder), rule, goal, arguments)
            words = f"Gap {rule['gap']}" if "gap" in rule else f"{rule['distance']} m"
            print("|", " | ".join(map(str, (unit, name, f"{len(case[0]):,}", words, *cells))), "|", flush=True)
            all_met &= met
    sys.exit(not all_met)


if __name__ == "__main__":
    main()
