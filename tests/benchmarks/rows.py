"""The whole `seatdesk solve` command on oversold straight rows, beside the plain CP-SAT model.

python -m tests.benchmarks.rows [--seed N] [--time-limit SECONDS]

Needs Linux or macOS.
"""

import argparse
import csv
import tempfile
import time
from collections import Counter
from pathlib import Path

from tests.benchmarks.command import make_case, whole_command

CASES = ((100, 2), (1000, 2), (3000, 1))


def column(path, name):
    with path.open(newline="", encoding="utf-8") as file:
        return [line[name] for line in csv.DictReader(file)]


def plain_model(case, gap, seconds):
    """One variable for each row and party size. Returns the people seated, the bound and the seconds."""
    from ortools.sat.python import cp_model  # loaded last: a child process starts with its parent's peak memory

    lengths = Counter(column(case / "seats.csv", "row")).values()
    demand = Counter(map(int, column(case / "bookings.csv", "size")))
    began, model = time.perf_counter(), cp_model.CpModel()
    rows = [{size: model.new_int_var(0, (length + gap) // (size + gap), "") for size in demand} for length in lengths]
    for length, row in zip(lengths, rows, strict=True):
        model.add(sum((size + gap) * count for size, count in row.items()) <= length + gap)
    for size, parties in demand.items():
        model.add(sum(row[size] for row in rows) <= parties)
    model.maximize(sum(size * count for row in rows for size, count in row.items()))
    solver = cp_model.CpSolver()
    solver.parameters.max_time_in_seconds = seconds
    if solver.solve(model) not in (cp_model.OPTIMAL, cp_model.FEASIBLE):
        return f"no plan | - | {time.perf_counter() - began:.1f}"
    return f"{round(solver.objective_value):,} | {solver.best_objective_bound:,.0f} | {time.perf_counter() - began:.1f}"


def ours(case, gap, seconds):
    report, elapsed, processor, megabytes = whole_command(case, [f"--gap={gap}"], seconds)
    counts = " | ".join(f"{report[name]:,}" for name in ("seats", "people", "bound"))
    return f"{counts} | {elapsed:.1f} | {processor:.1f} | {megabytes:.0f}"


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seed", default="1")
    parser.add_argument("--time-limit", type=float, default=10)
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        cases = {(rows, gap): Path(folder) / f"rows{rows}" for rows, gap in CASES}
        for (rows, _gap), case in cases.items():
            make_case(case, "rows", rows, arguments.seed)
        results = [ours(case, gap, arguments.time_limit) for (_rows, gap), case in cases.items()]
        print("| Rows | Gap | Seats | People | Bound | Seconds | CPU seconds | MB | Plain CP-SAT | Bound | Seconds |")
        print("|---" * 11 + "|")
        for ((rows, gap), case), result in zip(cases.items(), results, strict=True):
            print(f"| {rows:,} | {gap} | {result} | {plain_model(case, gap, arguments.time_limit)} |", flush=True)


if __name__ == "__main__":
    main()
