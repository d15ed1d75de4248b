"""First come, first served through the whole `seatdesk solve` command, beside first fit in order of booking.

python -m tests.benchmarks.first_come

"Unbroken" is how many bookings are seated before the first that is refused. Exits 1 if a target is missed.
"""

import sys
import tempfile
from pathlib import Path

from tests.benchmarks.command import make_case, whole_command

CASES = ((25, 1, 10, 152), (45, 1, 20, 393), (18, 2, 10, 0), (33, 3, 10, 0))
"""Rows, seed, seconds and target."""
COLUMNS = "Seats", "Limit", "Target", "Unbroken", "People", "Proved", "Seconds", "First fit: unbroken", "People"


def unbroken(report):
    return int(report["first_refused"].removeprefix("B")) - 1


def main():
    print(f"| {' | '.join(COLUMNS)} |\n{'|---' * len(COLUMNS)}|")
    all_met = True
    for rows, seed, seconds, target in CASES:
        with tempfile.TemporaryDirectory() as name:
            make_case(Path(name), "fan", rows, seed)
            ours, first_fit = (
                whole_command(Path(name), ["--distance=1.5"], limit, choices=["--who=first-come"]).report
                for limit in (seconds, 0)  # with no time to search, the plan is first fit's
            )
        proved = "yes" if ours["status"] == "optimal" else "no"
        cells = f"{ours['seats']:,}", seconds, target or "-", unbroken(ours), ours["people"], proved, ours["seconds"]
        print("|", " | ".join(map(str, (*cells, unbroken(first_fit), first_fit["people"]))), "|", flush=True)
        all_met &= unbroken(ours) >= target
    sys.exit(not all_met)


if __name__ == "__main__":
    main()
