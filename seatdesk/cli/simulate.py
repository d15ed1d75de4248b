"""The simulate command: sell to random or given arrivals, and compare with hindsight."""

import json
import re
from argparse import BooleanOptionalAction, Namespace
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from msgspec.structs import replace

from seatdesk.cli import values
from seatdesk.cli.arguments import add_rule_flags, add_venue_arguments, one_of, overridden
from seatdesk.cli.commands import DONE
from seatdesk.cli.inputs import project_to_solve
from seatdesk.cli.printing import say
from seatdesk.files.disk import read_bytes
from seatdesk.files.tables.decoding import decode
from seatdesk.language import _, ngettext
from seatdesk.model.demand import MAX_REQUESTS, normalised
from seatdesk.model.errors import MAX_PARTY, InputError
from seatdesk.model.hall.cautions import rule_cautions
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.model.project import Project
from seatdesk.seating.options import Options
from seatdesk.seating.selling.outlook import ExpectedDemand
from seatdesk.seating.selling.simulation import HINDSIGHT_WORK, Policy, Simulation, people_sold, random_arrivals
from seatdesk.seating.selling.vacancy import vacancy_of

_RUNS = 10
_MOST_RUNS = 100_000


def add_command(commands: Any) -> None:
    parser = commands.add_parser("simulate", help=_("sell to parties as they arrive, and compare with hindsight"))
    parser.set_defaults(run=simulate, bookings=None)
    add_venue_arguments(parser)
    parser.add_argument("--json", action="store_true", default=False, help=_("print every run as JSON"))
    add_rule_flags(parser)
    group = parser.add_argument_group(_("demand"), _("A project starts with what Sell mode expects."))
    add, either = group.add_argument, group.add_mutually_exclusive_group().add_argument
    add("--mix", type=values.mix, metavar="SHARES", help=_("of parties of 1, 2, 3 and so on: 0.18,0.7,0.06,0.06"))
    add("--requests", type=values.whole_number, metavar="N", help=_("how many parties are expected to ask"))
    either("--runs", type=values.whole_number, metavar="N", help=_("random lists of arrivals (default: 10)"))
    either("--arrivals", type=Path, default=None, metavar="FILE", help=_("a run a line, sizes between spaces"))
    add("--seed", type=values.whole_number, metavar="N", help=_("for the random arrivals (default: 0)"))
    add = parser.add_argument_group(_("selling")).add_argument
    add("--policy", **one_of(Policy), default=Policy.SEATDESK, help=_("who chooses (default: seatdesk)"))
    add("--refusals", action=BooleanOptionalAction, help=_("turn away a party that costs more people than it seats"))
    add("--work-limit", type=values.number, metavar="UNITS", help=_("for each run's hindsight (default: 5)"))


def simulate(arguments: Namespace) -> int:
    options, policy = overridden(Options(), arguments), arguments.policy
    project, notes = project_to_solve(arguments)
    project = replace(project, rules=overridden(project.rules, arguments))
    outlook = _outlook(project, arguments)
    lists = _arrivals(arguments, outlook, options.seed)
    simulation = Simulation(vacancy_of(project), outlook)
    notes += rule_cautions(project)
    if waiting := len(occupancy_of(project).unseated):
        notes.append(_("Bookings without seats, which the simulation leaves out: {0:,}.").format(waiting))
    for note in notes:
        say(note)
    runs, work = [], HINDSIGHT_WORK if options.work_limit is None else options.work_limit
    for number, arrivals in enumerate(lists, 1):
        runs.append(run := _run(simulation, arrivals, policy, work))
        say(_("Run {0:,}: {1:,} people, at most {2:,} in hindsight").format(number, run["people"], run["hindsight"]))
    people, hindsight = (sum(run[key] for run in runs) for key in ("people", "hindsight"))
    report = {
        "policy": policy,
        "refusals": outlook.refusals and policy is not Policy.FIRST_FIT,
        "people": people,
        "hindsight": hindsight,
        "percent": round(100 * people / hindsight, 2) if hindsight else None,
        "runs": runs,
        "notes": notes,
    }
    print(json.dumps(report) if arguments.json else _text(report), flush=True)
    return DONE


def _outlook(project: Project, arguments: Namespace) -> ExpectedDemand:
    demand = overridden(project.demand, arguments)
    if not demand.mix:
        raise InputError(_("Give the shares of parties of 1, 2, 3 and so on, such as --mix 0.18,0.7,0.06,0.06."))
    if not demand.requests:
        raise InputError(_("Give the number of parties expected, 1 or more, with --requests N."))
    return ExpectedDemand(normalised(demand.mix), demand.requests, demand.refusals)


def _arrivals(arguments: Namespace, outlook: ExpectedDemand, seed: int) -> Iterable[list[int]]:
    if path := arguments.arrivals:
        lines = enumerate(decode(read_bytes(path)).text.splitlines(), 1)
        if lists := [sizes for number, line in lines if (sizes := _sizes(line, path, number))]:
            return lists
        raise InputError(_("{0}: there are no arrivals. Give a run a line, such as 2 1 4 2.").format(path))
    if not 1 <= (runs := getattr(arguments, "runs", _RUNS)) <= _MOST_RUNS:
        raise InputError(_("The number of runs must be 1 to {0:,}.").format(_MOST_RUNS))
    return random_arrivals(outlook.mix, outlook.requests, runs, seed)


def _sizes(line: str, path: Path, number: int) -> list[int]:
    words = re.findall(r"[^\s,;]+", line)
    if len(words) > MAX_REQUESTS:
        raise InputError(_("{0}, line {1}: a run has at most {2:,} parties.").format(path, number, MAX_REQUESTS))
    for word in words:
        if not (word.isdecimal() and len(word) < 10 and 1 <= int(word) <= MAX_PARTY):
            message = _('{0}, line {1}: "{2}" is not a party size from 1 to {3:,}.')
            raise InputError(message.format(path, number, word[:20], MAX_PARTY))
    return [int(word) for word in words]


def _run(simulation: Simulation, arrivals: list[int], policy: Policy, work: float) -> dict[str, Any]:
    sales = simulation.sell(arrivals, policy)
    hindsight = simulation.hindsight(arrivals, sales, work)
    return {
        "people": people_sold(sales),
        "hindsight": hindsight.bound,
        "hindsight_status": "optimal" if hindsight.people == hindsight.bound else "bound",
        "hindsight_found": hindsight.people,
        "arrivals": arrivals,
        "accepted": [seats is not None for seats in sales],
    }


def _text(report: dict[str, Any]) -> str:
    runs, count = report["runs"], len(report["runs"])
    unproved = sum(run["hindsight_status"] != "optimal" for run in runs)
    served, asked = sum(sum(run["accepted"]) for run in runs), sum(len(run["accepted"]) for run in runs)
    lines = [
        ngettext("Policy {0}, {1:,} run", "Policy {0}, the mean of {1:,} runs", count).format(report["policy"], count),
        _("Seated: {0:,.1f} people, in {1:,.1f} of {2:,.1f} parties").format(
            report["people"] / count, served / count, asked / count
        ),
    ]
    if unproved:
        message = _("In hindsight: at most {0:,.1f} people (a bound in {1:,} of the runs; plans found seat {2:,.1f})")
        found = sum(run["hindsight_found"] for run in runs)
        lines.append(message.format(report["hindsight"] / count, unproved, found / count))
    else:
        lines.append(_("In hindsight: {0:,.1f} people").format(report["hindsight"] / count))
    if report["percent"] is not None:
        share = _("That is at least {0:.2f}% of hindsight.") if unproved else _("That is {0:.2f}% of hindsight.")
        lines.append(share.format(report["percent"]))
    return "\n".join(lines)
