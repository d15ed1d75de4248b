"""Runs the whole `seatdesk solve` command on a case and has check_plan.py judge the plan. Needs Linux or macOS."""

import json
import os
import subprocess
import sys
import time
from pathlib import Path
from typing import NamedTuple

HERE = Path(__file__).parent
ROOT = HERE.parents[1]
RELEASE = "5e2bcec"
"""Release 0.1."""


class Run(NamedTuple):
    report: dict
    seconds: float
    processor_seconds: float
    megabytes: float


def make_case(folder, *words):
    subprocess.run([sys.executable, HERE / "make_case.py", *map(str, words), folder], check=True)


def unpacked_release(folder):
    """From the checkout's history."""
    archive = subprocess.run(["git", "archive", RELEASE], cwd=ROOT, check=True, stdout=subprocess.PIPE).stdout
    subprocess.run(["tar", "-x", "-C", folder], input=archive, check=True)
    return folder


def whole_command(case, rules, seconds, seed=0, choices=(), *, source=ROOT):
    """`case` is a folder from `make_case`, and `rules` are flags that both programs take. `choices` are seatdesk's.

    The seatdesk is the one in the folder `source`. The memory is the peak of its largest process.
    """
    case = case.resolve()
    seats, bookings, plan = (case / name for name in ("seats.csv", "bookings.csv", "plan.json"))
    line = ["solve", seats, "--bookings", bookings, *rules, f"--time-limit={seconds}", f"--seed={seed}", "--json"]
    line += choices
    with plan.open("w") as output:
        began = time.perf_counter()
        process = subprocess.Popen(
            [sys.executable, "-m", "seatdesk", *line], stdout=output, stderr=subprocess.DEVNULL, cwd=source
        )
        _pid, status, usage = os.wait4(process.pid, 0)
        elapsed = time.perf_counter() - began
    if status:
        sys.exit(f"seatdesk failed on {case.name}")
    check = [sys.executable, HERE / "check_plan.py", seats, bookings, plan, *rules]
    subprocess.run(check, check=True, stdout=subprocess.DEVNULL)
    megabytes = usage.ru_maxrss / 2 ** (20 if sys.platform == "darwin" else 10)
    return Run(json.loads(plan.read_text()), elapsed, usage.ru_utime + usage.ru_stime, megabytes)
