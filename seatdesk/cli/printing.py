"""What the commands print. Results go to standard output, and all else to standard error."""

import json
import sys
from collections.abc import Iterable
from typing import Any

from msgspec.structs import asdict

from seatdesk.language import _
from seatdesk.model.hall.wording import describe_rules
from seatdesk.model.plan.check import breaches
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.model.plan.relocation import Place, Relocation, describe_relocations, relocations
from seatdesk.model.plan.summary import summary
from seatdesk.model.project import Project
from seatdesk.seating.goals.patterns_list import pattern_lines, patterns_of
from seatdesk.seating.goals.wording import describe_count, describe_goal, describe_more_rows
from seatdesk.seating.options import Goal, Result
from seatdesk.seating.waiting.reasons import reasons_left_out

_MOST_LISTED = 10


def say(message: str) -> None:
    print(message, file=sys.stderr, flush=True)


def say_progress(result: Result) -> None:
    message = _("{0:.1f} s: {1:,} people seated, at most {2:,} can be")
    count = "" if result.goal is Goal.MOST_PEOPLE else f"; {describe_count(result.goal, result.count)}"
    say(message.format(result.seconds, result.people, result.bound) + count)


def print_text(result: Result) -> None:
    project, reasons = result.project, reasons_left_out(result.project)
    lines = [summary(project), *_goal_lines(result)]
    if moves := relocations(project):
        holders = sum(bool(booking.promise) for booking in project.bookings)
        lines.append(_("Promised seats: {0}").format(describe_relocations(project, moves, holders, result.kept_bound)))
    lines.append(_("Rules: {0}").format(describe_rules(project.rules, project.units)))
    if reasons:
        lines.append(_("Left out:"))
        lines += [f"  {describe_party(project, party)}: {reasons[party]}" for party in list(reasons)[:_MOST_LISTED]]
    if len(reasons) > _MOST_LISTED:
        lines.append(_("  and {0:,} more; --json or -o FILE.csv lists them all").format(len(reasons) - _MOST_LISTED))
    print("\n".join(lines), flush=True)


def _goal_lines(result: Result) -> list[str]:
    lines = [] if result.goal is Goal.MOST_PEOPLE else [describe_goal(result)]
    if result.more_rows:
        lines.append(describe_more_rows(result.more_rows, result.project))
    if result.goal is Goal.FEWEST_PATTERNS:
        message = _("  Pattern {0}: parties of {1} on seats {2}\n    Rows: {3}")
        lines += [message.format(*line) for line in pattern_lines(result.project)]
    return lines


def describe_party(project: Project, party: int) -> str:
    booking = project.bookings[party]
    return _("{who} (party of {size})").format(who=f"{booking.ref} {booking.name}".strip(), size=booking.size)


def print_json(result: Result, notes: list[str]) -> None:
    project = result.project
    occupancy, reasons = occupancy_of(project), reasons_left_out(project)
    geometry = occupancy.geometry

    def party_entry(party: int, **more: Any) -> dict[str, Any]:
        booking = project.bookings[party]
        return {"booking": booking.ref, "name": booking.name, "size": booking.size, **more}

    def seat_entries(ids: tuple[int, ...]) -> list[dict[str, str]]:
        return [dict(zip(("section", "row", "seat"), geometry.label(geometry.index_of[it]), strict=True)) for it in ids]

    report = {
        "goal": result.goal,
        "status": "optimal" if result.optimal else "feasible",
        "value": result.value,
        "bound": result.value_bound,
        "people": result.people,
        "people_bound": result.bound,
        "seats": occupancy.house.capacity,
        "seconds": round(result.seconds, 3),
        "seated": [party_entry(party, seats=seat_entries(each.seats)) for party, each in occupancy.placement.items()],
        "unseated": [
            party_entry(at, reason=why, must_seat=project.bookings[at].must_seat) for at, why in reasons.items()
        ],
        "who": project.priority.who,
        "first_refused": project.bookings[occupancy.unseated[0]].ref if occupancy.unseated else None,
        "kept": result.kept,
        "kept_bound": result.kept_bound,
        "moves": [_move_entry(project, move) for move in relocations(project) if move.after],
        "valid": result.valid,
        "breaches": [breach.message for breach in breaches(project)],
        "notes": notes,
    }
    print(json.dumps(report | _goal_entries(result)), flush=True)


def _move_entry(project: Project, move: Relocation) -> dict[str, Any]:
    def entries(place: Place) -> list[dict[str, str]]:
        return [{"section": seat.section, "row": seat.row, "seat": seat.label} for seat in place]

    return {
        "booking": project.bookings[move.party].ref,
        "metres": move.metres and round(move.metres, 3),
        "from": entries(move.before),
        "to": entries(move.after),
        "category": move.category.name.lower(),
    }


def _goal_entries(result: Result) -> dict[str, Any]:
    occupancy = occupancy_of(result.project)
    geometry = occupancy.geometry

    def row_entries(rows: Iterable[int]) -> list[dict[str, str]]:
        labels = (geometry.label(geometry.row_start[row]) for row in rows)
        return [{"section": section, "row": row} for section, row, _seat in labels]

    if result.goal is Goal.FEWEST_ROWS:
        used = row_entries(sorted(set(geometry.row[occupancy.plan_seats].tolist())))
        return {"rows": used, "more_rows": result.more_rows and asdict(result.more_rows)}
    if result.goal is Goal.FEWEST_PATTERNS:
        patterns = [
            {"length": length, "parties": [[at + 1 for at in party] for party in parties], "rows": row_entries(rows)}
            for length, parties, rows in patterns_of(result.project)
        ]
        return {"patterns": patterns}
    return {}
