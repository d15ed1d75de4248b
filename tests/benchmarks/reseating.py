"""Reseating sold houses at 1.5 m through the whole `seatdesk solve` command, beside the plain CP-SAT model.

python -m tests.benchmarks.reseating [--no-baseline]

The baseline has a variable a spot with a bonus on the promised ones, seats everyone, and then matches the moved
parties to the places of their size. Exits 1 if a target is missed.
"""

import statistics
import sys
import tempfile
from pathlib import Path

from tests.benchmarks.across import apart
from tests.benchmarks.command import make_case, whole_command

CASES = (
    ((25, 1, 0.2), "most-people", 10, 40, 11.1),
    ((25, 1, 0.3), "most-people", 10, 50, 11.1),
    ((45, 1, 0.3), "most-people", 20, 132, None),
    ((33, 2, 0.3), "most-people", 10, None, None),
    ((25, 1, 0.8), "most-people", 10, None, None),
    ((25, 1, 0.8), "first-come", 10, None, None),
)
"""The case, who gets in, seconds, and the targets for parties that stay and for the mean move."""
COLUMNS = "Case", "Who", "Limit", "Parties", "Seated", "Stay", "Bound", "Mean move", "Seconds", "CP-SAT: stay", "Move"


def plain_model(folder, seconds):
    from seatdesk.budget import Budget
    from seatdesk.files.bookings.reading import with_list
    from seatdesk.files.venues.reading import read_venue
    from seatdesk.model import Project, Rules
    from seatdesk.model.plan.relocation import relocations
    from seatdesk.seating.reseating.holders import Holders
    from seatdesk.seating.reseating.matching import matched
    from seatdesk.seating.reseating.scored_spots import ScoredSpots
    from seatdesk.seating.spots.program import SpotProgram

    project = Project(venue=read_venue(folder / "seats.csv").venue, rules=Rules(distance=1.5))
    holders = Holders(with_list(project, folder / "tickets.csv")[0])
    scored = ScoredSpots(holders, holders.early, holders.early, in_category=True)
    program = SpotProgram(scored.model(Budget()), Budget())
    for kind, queue in enumerate(scored.queues):
        program.cp.add(program.count(kind) == len(queue))
    plan = program.maximise(program.total(scored.kept), Budget(seconds)).plan
    if plan is None:
        return "no plan", "-"
    moves = relocations(holders.project_with(matched(holders, scored.seating(plan))))
    return int(scored.kept[plan].sum()), f"{statistics.fmean(each.metres for each in moves):.1f}"


def main():
    print(f"| {' | '.join(COLUMNS)} |\n{'|---' * len(COLUMNS)}|")
    all_met = True
    for case, who, seconds, stay, farthest in CASES:
        with tempfile.TemporaryDirectory() as name:
            make_case(Path(name), "sold", *case)
            choices = ["--bookings", Path(name) / "tickets.csv", f"--who={who}"]
            report = whole_command(Path(name), ["--distance=1.5"], seconds, choices=choices).report
            has_baseline = not report["unseated"] and "--no-baseline" not in sys.argv
            baseline = apart(plain_model, Path(name), seconds) if has_baseline else ("-", "-")
        seated, mean = len(report["seated"]), statistics.fmean(each["metres"] for each in report["moves"])
        cells = " ".join(map(str, case)), who, seconds, seated + len(report["unseated"]), seated, report["kept"]
        cells += report["kept_bound"], f"{mean:.1f}", f"{report['seconds']:.1f}", *baseline
        print("|", " | ".join(map(str, cells)), "|", flush=True)
        if stay:
            all_met &= not report["unseated"] and report["kept"] >= stay
        if farthest:
            all_met &= mean <= farthest and report["kept"] == report["kept_bound"]
    sys.exit(not all_met)


if __name__ == "__main__":
    main()
