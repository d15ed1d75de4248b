"""tradeoff: people seated against exposure, over a range of rules."""

import json
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from pathlib import Path
from typing import Any

from seatdesk.cli import values
from seatdesk.cli.inputs import path_of, project_to_solve
from seatdesk.cli.interrupt import stop_on_interrupt
from seatdesk.cli.outputs import check_outputs
from seatdesk.cli.printing import say
from seatdesk.export.options import ExportOptions, Paper
from seatdesk.export.study import STUDY_SUFFIXES, export_study
from seatdesk.export.study_table import as_json, in_words
from seatdesk.language import _
from seatdesk.model import FrontBack, InputError, Rules
from seatdesk.model.demand import parse_mix
from seatdesk.model.exposure import DISCLAIMER, RADIUS
from seatdesk.seating import Options
from seatdesk.seating.planning.greatest_distance import greatest_distance
from seatdesk.seating.planning.study import SECONDS_A_RULE, TOLERANCE, Study, usual_rules, with_distancing
from seatdesk.seating.planning.tradeoff import compare

_RULE_PARTS: dict[str, Any] = {
    "gap": values.whole_number,
    "front-back": FrontBack,
    "distance": values.length,
    "max-group": values.whole_number,
}


def add_command(commands: Any) -> None:
    parser: ArgumentParser = commands.add_parser("tradeoff", help=_("compare rules by people seated and exposure"))
    parser.set_defaults(run=tradeoff)
    add = parser.add_argument
    add("file", metavar="VENUE_OR_PROJECT", help=_("a project, a pretix plan, a seat table or sample:theatre"))
    demand = parser.add_mutually_exclusive_group().add_argument
    demand("--bookings", type=Path, default=None, metavar="FILE", help=_("instead of the project's own"))
    demand("--mix", default=None, metavar="SHARES", help=_("of parties of 1, 2, 3...: 0.18,0.7,0.06,0.06"))
    add("--scale", type=values.scale, default=None, metavar="METRES_PER_UNIT", help=_("the venue file's unit"))
    add("--rule", type=_rule, action="append", default=[], help=_("such as gap=2,front-back=diagonal; may be repeated"))
    add("--tolerance", type=values.number, default=100 * TOLERANCE, metavar="POINTS", help=_("of the mix (default: 2)"))
    add("--radius", type=values.length, default=RADIUS, metavar="D", help=_("of the exposure index (default: 3 m)"))
    add("--greatest-distance", action="store_true", default=False, help=_("also find that at which all bookings fit"))
    add("--time-limit", type=values.number, default=SECONDS_A_RULE, metavar="SECONDS", help=_("a rule (default: 3)"))
    add("--work-limit", type=values.number, default=None, metavar="UNITS", help=_("a rule, instead of the clock"))
    add("--seed", type=values.whole_number, default=0, metavar="N", help=_("for the random choices (default: 0)"))
    add("-o", "--output", type=Path, action="append", default=[], metavar="FILE", help=_(".pdf, .csv or .json"))
    add("--paper", type=str.lower, choices=list(map(str, Paper)), default=str(Paper.A4), help=_("of the PDF"))
    add("--json", action="store_true", default=False, help=_("print the points as JSON"))


def _rule(text: str) -> Rules:
    fields = {}
    try:
        for part in text.lower().replace(",", " ").split():
            name, _equals, value = part.partition("=")
            fields[name.replace("-", "_")] = _RULE_PARTS[name](value)
        return Rules(**fields)
    except InputError as error:
        raise ArgumentTypeError(str(error)) from None
    except (KeyError, ValueError):
        message = _('"{0}" is not a rule. Join any of gap=N, front-back=direct, distance=1.5 and max-group=N by commas')
        raise ArgumentTypeError(message.format(text)) from None


def tradeoff(arguments: Namespace) -> int:
    options = Options(time_limit=arguments.time_limit, work_limit=arguments.work_limit, seed=arguments.seed)
    mix = None if arguments.mix is None else parse_mix(arguments.mix)
    if mix and arguments.greatest_distance:
        raise InputError(_("--greatest-distance is about bookings, so it does not go with --mix."))
    check_outputs(
        arguments.output, STUDY_SUFFIXES, [each for each in (path_of(arguments.file), arguments.bookings) if each]
    )
    project, notes = project_to_solve(arguments)
    study = Study(project=project, mix=mix, tolerance=arguments.tolerance / 100, radius=arguments.radius)
    rules = list(dict.fromkeys(with_distancing(project.rules, each) for each in arguments.rule)) or usual_rules(
        project, mix
    )
    with stop_on_interrupt() as stop:
        study = compare(study, rules, options, stop, lambda it: say(f"{it.points[-1].name}: {it.points[-1].people:,}"))
        found = greatest_distance(project, options, stop) if arguments.greatest_distance else None
    if found:
        notes.append(found.describe())
        study = study.with_point(found.point) if found.point else study
    if not study.points:
        raise KeyboardInterrupt
    for note in notes:
        say(note)
    for path in arguments.output:
        export_study(study, study.points[0], path, ExportOptions(paper=Paper(arguments.paper)))
        say(_("Wrote {0}").format(path))
    if arguments.json:
        distance = {"greatest_distance": found.point and found.point.project.rules.distance} if found else {}
        print(json.dumps(as_json(study) | distance | {"notes": notes}), flush=True)
    else:
        print(_table(in_words(study)), DISCLAIMER, sep="\n", flush=True)
    return 0


def _table(words: list[dict[str, str]]) -> str:
    lines = [list(words[0]), *(list(each.values()) for each in words)]
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    return "\n".join("  ".join(map(str.ljust, line, widths)).rstrip() for line in lines)
