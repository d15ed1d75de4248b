"""How soon a solve of a very large hall answers a stop and how far it overruns its limit, beside release 0.1.

python -m tests.benchmarks.stopping [--all] [--no-baseline] [--clock processor] [--time-limit SECONDS] [--moments S ...]

"Stop" is the longest wait, in seconds, of a stop at each moment; at 0 the whole first plan is still to be made. The
baseline comes from the checkout's history. Exits 1 if a stop takes over a second or a limit is overrun.
"""

import argparse
import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path

from tests.benchmarks.command import HERE, ROOT, make_case, unpacked_release
from tests.benchmarks.ways_in import CLOCKS, WAYS

HALLS = {
    "66,415 in rows, gap 1": (("rows", 3000, 1), "--gap=1"),
    "66,262 in a fan, 1.5 m": (("fan", 228, 2), "--distance=1.5"),
    "12,021 in a fan, 1.5 m": (("fan", 93, 2), "--distance=1.5"),
}
ROWS, FAN, SMALLER_FAN = HALLS
BLOCKS = [way for way in WAYS if way.startswith("block")]
USUAL = (
    (ROWS, "most people"),
    *((FAN, way) for way in ("most people", "first come", "reseat", "series", "fewest rows", "fewest patterns")),
    (SMALLER_FAN, "block of 600, any shape"),
)
ALL = [(hall, way) for hall in HALLS for way in WAYS if (way in BLOCKS) == (hall == SMALLER_FAN)]
MOST_WAIT = 1
COLUMNS = "Seats", "Way in", "Stop", "Over the limit", "Release 0.1: stop", "Over the limit"


def output_of(source, *line):
    """Runs Python with the seatdesk that is in the folder `source`."""
    settings = os.environ | {"PYTHONPATH": str(source)}
    line = [sys.executable, *map(str, line)]
    run = subprocess.run(line, env=settings, cwd=source, check=False, capture_output=True, text=True)
    return sys.exit(run.stderr) if run.returncode else run.stdout


def saved(hall, folder, source):
    """A project file with a first plan. Every later release opens one that an earlier release wrote."""
    maker, rule = HALLS[hall]
    case = folder / "-".join(map(str, maker))
    if not (path := case / "project.seatdesk").exists():
        make_case(case, *maker)
        files = case / "seats.csv", "--bookings", case / "bookings.csv", "--output", path
        output_of(source, "-m", "seatdesk", "solve", *files, rule, "--time-limit=0")
    return path


def lateness(source, path, way, arguments):
    """The longest wait after a stop, and the overrun. None if the release has no such way in."""
    line = HERE / "ways_in.py", path, way, arguments.clock, arguments.time_limit, *arguments.moments
    *waits, over = json.loads(output_of(source, *line))
    return None if over is None else (max(waits), over)


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--all", action="store_true", help="every way in, in each hall")
    parser.add_argument("--no-baseline", action="store_true")
    parser.add_argument("--clock", choices=CLOCKS, default="wall", help="on a busy machine, take the processor's")
    parser.add_argument("--time-limit", type=float, default=3)
    parser.add_argument("--moments", type=float, nargs="+", default=[0, 1], metavar="S")
    arguments = parser.parse_args()
    print(f"| {' | '.join(COLUMNS)} |\n{'|---' * len(COLUMNS)}|")
    all_met = True
    with tempfile.TemporaryDirectory() as cases, tempfile.TemporaryDirectory() as old:
        release = None if arguments.no_baseline else unpacked_release(Path(old))
        for hall, way in ALL if arguments.all else USUAL:
            path = saved(hall, Path(cases), release or ROOT)
            wait, over = lateness(ROOT, path, way, arguments)
            baseline = release and lateness(release, path, way, arguments)
            cells = [f"{each:.1f}" for each in (wait, over, *(baseline or ()))] + ["-", "-"] * (not baseline)
            print(f"| {hall} | {way.capitalize()} | {' | '.join(cells)} |", flush=True)
            all_met &= round(wait, 1) <= MOST_WAIT and not round(over, 1)
    sys.exit(not all_met)


if __name__ == "__main__":
    main()
