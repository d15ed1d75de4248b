"""What the commands print. Results go to standard output, and all else to standard error."""

import json
import sys
from gettext import gettext as _
from typing import Any

from seatdesk.model.check import breaches
from seatdesk.model.occupancy import occupancy_of
from seatdesk.model.project import Project
from seatdesk.model.summary import reasons_left_out, summary
from seatdesk.model.wording import describe_rules
from seatdesk.seating.options import Result

_MOST_LISTED = 10


def say(message: str) -> None:
    print(message, file=sys.stderr, flush=True)


def say_progress(result: Result) -> None:
    message = _("{0:.1f} s: {1:,} people seated, at most {2:,} can be")
    say(message.format(result.seconds, result.people, result.bound))


def print_text(result: Result) -> None:
    project, reasons = result.project, reasons_left_out(result.project)
    lines = [summary(project), _("Rules: {0}").format(describe_rules(project.rules, project.units))]
    if reasons:
        lines.append(_("Left out:"))
        lines += [f"  {describe_party(project, party)}: {reasons[party]}" for party in list(reasons)[:_MOST_LISTED]]
    if len(reasons) > _MOST_LISTED:
        lines.append(_("  and {0:,} more; --json or -o FILE.csv lists them all").format(len(reasons) - _MOST_LISTED))
    print("\n".join(lines), flush=True)


def describe_party(project: Project, party: int) -> str:
    booking = project.bookings[party]
    return _("{who} (party of {size})").format(who=f"{booking.ref} {booking.name}".strip(), size=booking.size)


def print_json(result: Result, goal: str, notes: list[str]) -> None:
    project = result.project
    occupancy, reasons = occupancy_of(project), reasons_left_out(project)
    geometry = occupancy.geometry

    def party_entry(party: int, **more: Any) -> dict[str, Any]:
        booking = project.bookings[party]
        return {"booking": booking.ref, "name": booking.name, "size": booking.size, **more}

    def seat_entries(ids: tuple[int, ...]) -> list[dict[str, str]]:
        return [dict(zip(("section", "row", "seat"), geometry.label(geometry.index_of[it]), strict=True)) for it in ids]

    report = {
        "goal": goal,
        "status": "optimal" if result.optimal else "feasible",
        "value": result.people,
        "bound": result.bound,
        "people": result.people,
        "seats": occupancy.house.capacity,
        "seconds": round(result.seconds, 3),
        "seated": [party_entry(party, seats=seat_entries(each.seats)) for party, each in occupancy.placement.items()],
        "unseated": [
            party_entry(at, reason=why, must_seat=project.bookings[at].must_seat) for at, why in reasons.items()
        ],
        "valid": result.valid,
        "breaches": [breach.message for breach in breaches(project)],
        "notes": notes,
    }
    print(json.dumps(report), flush=True)
