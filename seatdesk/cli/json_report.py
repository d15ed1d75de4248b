"""What `solve --json` prints. docs/reference/commands.md describes it."""

import json
from collections.abc import Iterable
from typing import Any

from msgspec.structs import asdict

from seatdesk.model.plan.check import breaches
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.model.plan.promises import seat_records
from seatdesk.model.plan.relocation import Place, relocations
from seatdesk.model.plan.transfers import turns
from seatdesk.model.project import Project
from seatdesk.model.series import performance_names
from seatdesk.seating.goals.patterns_list import patterns_of
from seatdesk.seating.options import Goal, Result
from seatdesk.seating.waiting.reasons import reasons_left_out

_Entry = dict[str, Any]


def print_json(result: Result, shows: list[Project], notes: list[str]) -> None:
    """`shows` are the performances that were solved."""
    names = performance_names(result.project)
    report: _Entry = {
        "goal": result.goal,
        "status": "optimal" if result.optimal else "feasible",
        "value": result.value,
        "bound": result.value_bound + _is_open_at_its_bound(result) * (1 if result.goal is Goal.MOST_PEOPLE else -1),
        "people": result.people,
        "people_bound": result.bound,
        "seats": occupancy_of(result.project).house.capacity,
        "seconds": round(result.seconds, 3),
        "who": result.project.priority.who,
        "first_refused": _first_refused(shows),
        "kept": result.kept,
        "kept_bound": result.kept_bound,
        "valid": result.valid,
        "notes": notes,
    }
    if result.goal is Goal.FEWEST_ROWS:
        report["more_rows"] = result.more_rows and asdict(result.more_rows)
    for show in shows:
        name = names[show.performance_id]
        for key, entries in (_lists(show, name) | _goal_lists(show, result.goal)).items():
            is_named = len(shows) > 1 and key not in ("breaches", "performances")
            report.setdefault(key, []).extend(each | {"performance": name} if is_named else each for each in entries)
    print(json.dumps(report), flush=True)


def _is_open_at_its_bound(result: Result) -> bool:
    """Scripts take an equal value and bound for a proof, so they differ while an earlier step is open."""
    return result.valid and not result.optimal and result.value == result.value_bound


def _first_refused(shows: list[Project]) -> str | None:
    firsts = ((show, party) for show in shows for party in occupancy_of(show).unseated[:1])
    refused = [(turns(show.bookings)[party], party, show.bookings[party].ref) for show, party in firsts]
    return min(refused, key=lambda each: each[:2])[2] if refused else None


def _seat_entries(place: Place) -> list[_Entry]:
    return [{"section": seat.section, "row": seat.row, "seat": seat.label} for seat in place]


def _lists(project: Project, name: str) -> dict[str, list[Any]]:
    occupancy = occupancy_of(project)

    def party_entry(party: int, **more: Any) -> _Entry:
        booking = project.bookings[party]
        return {"booking": booking.ref, "name": booking.name, "size": booking.size, **more}

    seated = [
        party_entry(party, seats=_seat_entries(seat_records(occupancy.geometry, each.seats)), performance=name)
        for party, each in occupancy.placement.items()
    ]
    moves = [
        {
            "booking": project.bookings[move.party].ref,
            "metres": move.metres and round(move.metres, 3),
            "from": _seat_entries(move.before),
            "to": _seat_entries(move.after),
            "category": move.category.name.lower(),
        }
        for move in relocations(project)
        if move.after
    ]
    reasons = reasons_left_out(project).items()
    return {
        "performances": [{"name": name, "people": occupancy.people}],
        "seated": seated,
        "unseated": [party_entry(at, reason=why, must_seat=project.bookings[at].must_seat) for at, why in reasons],
        "moves": moves,
        "breaches": [f"{name}: " * bool(project.others) + breach.message for breach in breaches(project)],
    }


def _goal_lists(project: Project, goal: Goal) -> dict[str, list[Any]]:
    occupancy = occupancy_of(project)
    geometry = occupancy.geometry

    def row_entries(rows: Iterable[int]) -> list[_Entry]:
        labels = (geometry.label(geometry.row_start[row]) for row in rows)
        return [{"section": section, "row": row} for section, row, _seat in labels]

    if goal is Goal.FEWEST_ROWS:
        return {"rows": row_entries(sorted(set(geometry.row[occupancy.plan_seats].tolist())))}
    if goal is Goal.FEWEST_PATTERNS:
        patterns = [
            {"length": length, "parties": [[at + 1 for at in party] for party in parties], "rows": row_entries(rows)}
            for length, parties, rows in patterns_of(project)
        ]
        return {"patterns": patterns}
    return {}
