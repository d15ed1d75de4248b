"""Several performances in one file, beside solving them one after another.

python -m tests.benchmarks.series

Each performance's plan is judged by check_plan.py. Exits 1 if a target is missed.
"""

import json
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from msgspec.structs import replace

from seatdesk.files import save_project
from seatdesk.files.bookings.reading import with_list
from seatdesk.files.venues.reading import read_venue
from seatdesk.model import Project, Rules
from seatdesk.model.plan.transfers import transferred
from seatdesk.model.series import added, performances, switched
from seatdesk.seating import Options, solve
from tests.benchmarks.command import HERE, make_case

SECONDS = 20
FRESH_TARGET = 850


def case(folder):
    make_case(folder, "fan", 25, 1)
    project = Project(event="1", venue=read_venue(folder / "seats.csv").venue, rules=Rules(distance=1.5))
    return with_list(project, folder / "bookings.csv")[0]


def on_fresh_seats(project):
    return replace(added(project, "2", copy_bookings=True), fresh_seats=True)


def shared_out(project):
    """Twice the bookings, all for the first of two performances. Every other one would take either."""
    twice = [replace(each, ref=f"{each.ref}{copy}") for each in project.bookings for copy in ("", "b")]
    bookings = tuple(replace(each, any_performance=at % 4 > 1) for at, each in enumerate(twice))
    return added(replace(project, bookings=bookings), "2")


def one_after_another(project):
    """Whoever the first leaves out goes to the second, if that would do."""
    project = solve(switched(project, 1), Options(time_limit=SECONDS / 2)).project
    seated = {each.booking for each in project.plan}
    project = transferred(
        project, [it.ref for it in project.bookings if it.any_performance and it.ref not in seated], 2
    )[0]
    project = solve(switched(project, 2), Options(time_limit=SECONDS / 2)).project
    return sum(len(placement.seats) for each in performances(project) for placement in each.plan)


def together(project, folder):
    save_project(project, folder / "run.seatdesk")
    command = [sys.executable, "-m", "seatdesk", "solve", folder / "run.seatdesk", f"--time-limit={SECONDS}", "--json"]
    report = json.loads(subprocess.run(command, check=True, capture_output=True).stdout)
    used = []
    for each in report["performances"]:
        seated = [entry for entry in report["seated"] if entry["performance"] == each["name"]]
        lines = (f"{entry['booking']},,{entry['size']}" for entry in seated)
        (folder / "own.csv").write_text("\n".join(["booking,name,size", *lines]))
        own = {
            "seated": seated,
            "unseated": [],
            **dict.fromkeys(("people", "value", "bound", "people_bound"), each["people"]),
        }
        (folder / "plan.json").write_text(json.dumps(report | own | {"status": "optimal"}))
        files = (folder / name for name in ("seats.csv", "own.csv", "plan.json"))
        subprocess.run(
            [sys.executable, HERE / "check_plan.py", *files, "--distance=1.5"], check=True, capture_output=True
        )
        used.append({tuple(seat.values()) for entry in seated for seat in entry["seats"]})
    if project.fresh_seats and used[0] & used[1]:
        sys.exit("A seat is used twice running.")
    return report


def main():
    print("| Case | People | Bound | Seconds | One after another | Its seconds |\n|---|---|---|---|---|---|")
    people = []
    with tempfile.TemporaryDirectory() as name:
        single = case(Path(name))
        for title, project in (("Fresh seats", on_fresh_seats(single)), ("Shared out", shared_out(single))):
            report = together(project, Path(name))
            began = time.perf_counter()
            baseline = one_after_another(project)
            cells = title, report["people"], report["bound"], f"{report['seconds']:.1f}", baseline
            print("|", " | ".join(map(str, cells)), f"| {time.perf_counter() - began:.1f} |", flush=True)
            people.append(report["people"])
    sys.exit(people[0] < FRESH_TARGET)


if __name__ == "__main__":
    main()
