"""The 2D knapsack beside a plain no-overlap CP-SAT model: published sheets, then larger random ones.

python -m tests.benchmarks.rectangles [FOLDER] [--seconds 120] [--random-seconds 10] [--no-baseline] [--only PATTERN]

FOLDER holds files that `pack` reads, and results.csv with the columns file, optimum, vertical_bound and
horizontal_bound. The exit code is 1 if a result contradicts those. Without FOLDER, only the random sheets run.
"""

import argparse
import csv
import fnmatch
import random
import sys
import time
from pathlib import Path

from ortools.sat.python import cp_model

from seatdesk.budget import Budget
from seatdesk.packing import cpsat
from seatdesk.packing.rectangles.reading import read_sheet
from seatdesk.packing.rectangles.sheet import Rectangle, StockSheet
from seatdesk.packing.rectangles.solving import pack
from tests.packing.rectangles.brute import check

RANDOM = {"large-pieces": (30, 20, 70, 2), "mixed": (30, 5, 50, 3), "many-copies": (10, 4, 20, 30)}
"""On a sheet of 100 by 100: the number of items, their shortest and longest side, and the most copies."""


def random_sheet(items, shortest, longest, copies, seed):
    draw = random.Random(seed)
    sizes = [(draw.randint(shortest, longest), draw.randint(shortest, longest)) for _item in range(items)]
    rectangles = (Rectangle(w, h, round(w * h * draw.uniform(1, 3)), draw.randint(1, copies)) for w, h in sizes)
    return StockSheet(100, 100, tuple(rectangles))


def plain(sheet, seconds):
    """An optional rectangle for each copy, a limit on area, and a worker for each core."""
    model, across, down, taken = cp_model.CpModel(), [], [], []
    for item, most in zip(sheet.items, sheet.most, strict=True):
        for copy in range(most):
            present = model.new_bool_var("")
            model.add(present >= int(copy < item.least))
            if copy:
                model.add_implication(present, taken[-1][1])
            for intervals, size, side in ((across, item.width, sheet.width), (down, item.height, sheet.height)):
                start = model.new_int_var(0, side - size, "")
                intervals.append(model.new_optional_fixed_size_interval_var(start, size, present, ""))
            taken.append((item, present))
    model.add_no_overlap_2d(across, down)
    model.add(sum(item.width * item.height * present for item, present in taken) <= sheet.width * sheet.height)
    model.maximize(sum(item.value * present for item, present in taken))
    solver, status = cpsat.run(model, Budget(seconds))
    found = status in (cp_model.OPTIMAL, cp_model.FEASIBLE)
    return (round(solver.objective_value), round(solver.best_objective_bound)) if found else ("-", "-")


def timed(work):
    clock, processor = time.perf_counter(), time.process_time()
    return work(), f"{time.perf_counter() - clock:.2f}", f"{time.process_time() - processor:.2f}"


def agrees(packed, known):
    optimum = int(known["optimum"])
    strips = ((getattr(packed, name), known[name]) for name in ("vertical_bound", "horizontal_bound"))
    in_range = all(optimum <= ours <= int(theirs or ours) for ours, theirs in strips)
    return in_range and packed.value <= optimum <= packed.bound


def published_results(folder):
    with (folder / "results.csv").open(newline="", encoding="utf-8") as file:
        return {line["file"]: line for line in csv.DictReader(file)}


def show(*cells):
    print(f"{cells[0]:16}", *(f"{cell:>8}" for cell in cells[1:]), flush=True)


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("folder", type=Path, nargs="?")
    parser.add_argument("--seconds", type=float, default=120)
    parser.add_argument("--random-seconds", type=float, default=10)
    parser.add_argument("--no-baseline", action="store_true")
    parser.add_argument("--only", default="*")
    arguments = parser.parse_args()
    published = published_results(arguments.folder) if arguments.folder else {}
    cases = [(name, read_sheet(arguments.folder / name), arguments.seconds) for name in published]
    for name, kind in RANDOM.items():
        cases += [(f"{name}-{seed}", random_sheet(*kind, seed), arguments.random_seconds) for seed in (1, 2)]
    baseline = () if arguments.no_baseline else ("plain", "bound", "seconds", "cpu")
    show("sheet", "known", "value", "bound", "quick", "vertical", "horiz.", "seconds", "cpu", *baseline)
    wrong = [
        case[0] for case in cases if fnmatch.fnmatch(case[0], arguments.only) and not run(*case, published, baseline)
    ]
    sys.exit(f"These contradict results.csv: {', '.join(wrong)}" if wrong else 0)


def run(name, sheet, seconds, published, baseline):
    """Print one line, and say whether it agrees with what is published."""
    packed, *times = timed(lambda: pack(sheet, Budget(seconds)))
    check(sheet, packed)
    cells = [name, published.get(name, {}).get("optimum", "-"), *packed[1:], *times]
    if baseline:
        found, *times = timed(lambda: plain(sheet, seconds))
        cells += [*found, *times]
    show(*cells)
    return name not in published or agrees(packed, published[name])


if __name__ == "__main__":
    main()
