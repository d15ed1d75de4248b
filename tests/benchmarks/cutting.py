"""The cutting-stock engine on published instances: every file with the defaults, then its methods side by side.

python -m tests.benchmarks.cutting [FOLDER] [--quick] [--only defaults|methods]

FOLDER holds the instances and results.csv (file, optimum, lp_bound). All runs use one thread, and all seconds are
processor time. The exit code is 1 if a result contradicts results.csv. Without FOLDER, made-up instances run.
"""

import argparse
import csv
import math
import random
import statistics
import sys
import tempfile
import time
from collections import defaultdict
from functools import partial
from itertools import product
from pathlib import Path

from ortools.sat.python import cp_model

from seatdesk.budget import Budget
from seatdesk.packing import cpsat
from seatdesk.packing.cutting.least_cost import least_cost
from seatdesk.packing.cutting.method import Branching, ExactSearch, Method, Stabilisation
from seatdesk.packing.cutting.reading import read_cut_file
from seatdesk.packing.cutting.search.starts import first_fit_decreasing

QUICK = ("Falkenauer_u500_00", "Falkenauer_t249_00", "Waescher_TEST0022", "Hard28_BPP13")
COMPARED = (*QUICK, "Waescher_TEST0005", "Hard28_BPP40", "Hard28_BPP175", "Hard28_BPP716")
DEFAULTS_LIMIT, METHODS_LIMIT, QUICK_LIMIT = 300, 10, 2
NO_LIMIT = 1e9
MADE_UP_PIECES = 120, 250, 500, 1000


class ProcessorLimit:
    def __init__(self, seconds):
        self._end = time.process_time() + seconds

    def is_set(self):
        return time.process_time() > self._end


def engine(method, order, budget):
    result = least_cost(order, budget, method=method)
    return result.cost or math.inf, result.bound, result.linear_bound, result.nodes


def compact_model(order, budget):
    """Kantorovich's model: a variable for each item on each of the rolls that first fit needs, used in order."""
    rolls, model = first_fit_decreasing(order, budget).total(), cp_model.CpModel()
    length, widths = order.rolls[0].length, [item.width for item in order.items]
    used = [model.new_bool_var("") for _ in range(rolls)]
    pieces = [[model.new_int_var(0, min(item.most, length // item.width), "") for item in order.items] for _ in used]
    for at, row in enumerate(pieces):
        model.add(cp_model.LinearExpr.weighted_sum(row, widths) <= length * used[at])
        model.add(used[at] <= used[max(at - 1, 0)])
    for at, item in enumerate(order.items):
        model.add(sum(row[at] for row in pieces) == item.most)
    model.minimize(sum(used))
    solver, status = cpsat.run(model, budget)
    found = round(solver.objective_value) if status in (cp_model.OPTIMAL, cp_model.FEASIBLE) else rolls
    return found, math.ceil(solver.best_objective_bound), None, 0


def measure(solve, folder, known, limit):
    """Whether the optimum was proved, the seconds, and the nodes."""
    order = read_cut_file(folder / known["file"]).order
    began = time.process_time()
    rolls, bound, linear, nodes = solve(order, Budget(NO_LIMIT, ProcessorLimit(limit), repeatable=True))
    seconds = time.process_time() - began
    if "optimum" in known:
        compare(known, rolls, bound, linear)
    return rolls == bound, seconds, nodes


def compare(known, rolls, bound, linear):
    if not bound <= int(known["optimum"]) <= rolls:
        sys.exit(f"{known['file']}: {rolls} rolls and a bound of {bound}, but the optimum is {known['optimum']}")
    if linear is not None and abs(linear - float(known["lp_bound"])) > lp_tolerance(known):
        sys.exit(f"{known['file']}: an LP bound of {float(linear)}, not {known['lp_bound']}")


def lp_tolerance(known):
    """Half a unit in the last place given; a bound without decimals is exact."""
    return 0.51 * 10 ** -(len(known["lp_bound"].partition(".")[2]) or 5)


def summary(runs):
    proved, seconds, nodes = zip(*runs, strict=True)
    mean = statistics.mean
    return f"{sum(proved)} of {len(runs)} | {mean(seconds):.1f} | {max(seconds):.1f} | {mean(nodes):.0f} |"


def defaults(folder, instances, limit):
    classes = defaultdict(list)
    for known in instances:
        run = measure(partial(engine, Method(linear_bound=True)), folder, known, limit)
        print(known["file"], "proved" if run[0] else "OPEN", f"{run[1]:.2f} s, {run[2]} nodes", file=sys.stderr)
        classes[known["file"].removesuffix(".txt").split("_")[0]].append(run)
    print("| Class | Proved | Mean seconds | Most seconds | Mean nodes |\n" + "|---" * 5 + "|")
    for name, runs in classes.items():
        print(f"| {name} | {summary(runs)}")
    print()


def contenders():
    yield "Compact model in CP-SAT | |", compact_model
    yield "Arc flow in CP-SAT | |", partial(engine, Method(ExactSearch.ARC_FLOW, heuristics=False))
    usual = Method().stabilisation
    others = [(Branching.MIXED, False, each) for each in Stabilisation if each not in (usual, Stabilisation.NONE)]
    for branching, cuts, stabilisation in (*product(Branching, (False, True), (Stabilisation.NONE, usual)), *others):
        method = Method(ExactSearch.BRANCH_AND_PRICE, branching, cuts, stabilisation)
        yield f"Branching: {branching} | {'yes' if cuts else 'no'} | {stabilisation}", partial(engine, method)


def methods(folder, instances, limit):
    print("| Method | Cuts | Stabilisation | Proved | Mean seconds | Most seconds | Mean nodes |\n" + "|---" * 7 + "|")
    for name, solve in contenders():
        print(f"| {name} | {summary([measure(solve, folder, known, limit) for known in instances])}", flush=True)


def made_up(folder):
    """Writes instances like Falkenauer's uniform ones, with widths of 20 to 100 on a roll of 150."""
    for pieces in MADE_UP_PIECES:
        rng = random.Random(pieces)
        path = folder / f"Uniform_{pieces}.txt"
        path.write_text("\n".join(map(str, (pieces, 150, *(rng.randint(20, 100) for _ in range(pieces))))))
        yield {"file": path.name}


def published(folder, quick):
    """The lines of results.csv to run with the defaults, and those on which to compare the methods."""
    with (folder / "results.csv").open(newline="", encoding="utf-8") as file:
        every = {line["file"].removesuffix(".txt"): line for line in csv.DictReader(file)}
    return [[every[name] for name in names] for names in ((QUICK, QUICK) if quick else (every, COMPARED))]


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, nargs="?")
    parser.add_argument("--quick", action="store_true", help="four files, and short limits")
    parser.add_argument("--only", choices=("defaults", "methods"))
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        folder = arguments.folder or Path(scratch)
        if arguments.folder:
            instances, compared = published(folder, arguments.quick)
        else:
            instances = compared = list(made_up(folder))
        if arguments.only != "methods":
            defaults(folder, instances, DEFAULTS_LIMIT)
        if arguments.only != "defaults":
            methods(folder, compared, QUICK_LIMIT if arguments.quick else METHODS_LIMIT)


if __name__ == "__main__":
    main()
