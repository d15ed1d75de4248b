"""tradeoff: people seated against exposure, over a range of rules."""

import json
from argparse import ArgumentParser, Namespace
from pathlib import Path
from typing import Any

from seatdesk.cli import values
from seatdesk.cli.arguments import add_limit_flags, add_venue_arguments, overridden
from seatdesk.cli.commands import DONE
from seatdesk.cli.inputs import files_read, project_to_solve
from seatdesk.cli.interrupt import stop_on_interrupt
from seatdesk.cli.outputs import check_outputs
from seatdesk.cli.printing import say
from seatdesk.export.options import SHEETS, ExportOptions
from seatdesk.export.study import STUDY_SUFFIXES, export_study
from seatdesk.export.study_table import as_json, as_table
from seatdesk.language import _
from seatdesk.model import InputError
from seatdesk.model.hall.spacing import spacing_caveat
from seatdesk.model.plan.exposure import DISCLAIMER, RADIUS
from seatdesk.seating import Options
from seatdesk.seating.planning.greatest_distance import greatest_distance
from seatdesk.seating.planning.study import SECONDS_A_RULE, TOLERANCE, Study, usual_rules, with_distancing
from seatdesk.seating.planning.tradeoff import compare


def add_command(commands: Any) -> None:
    parser: ArgumentParser = commands.add_parser("tradeoff", help=_("compare rules by people seated and exposure"))
    parser.set_defaults(run=tradeoff)
    add = parser.add_argument
    add_venue_arguments(parser)
    demand = parser.add_mutually_exclusive_group().add_argument
    demand("--bookings", type=Path, default=None, metavar="FILE", help=_("instead of the project's own"))
    demand("--mix", type=values.mix, default=None, metavar="SHARES", help=_("of parties of 1, 2, 3...: 0.2,0.7,0.1"))
    add("--rule", type=values.rule, action="append", default=[], help=_("such as gap=2,distance=1.5; may be repeated"))
    add("--tolerance", type=values.number, default=100 * TOLERANCE, metavar="POINTS", help=_("of the mix (default: 2)"))
    add("--radius", type=values.length, default=RADIUS, metavar="D", help=_("of the exposure index (default: 3 m)"))
    add("--greatest-distance", action="store_true", default=False, help=_("also find that at which all bookings fit"))
    add_limit_flags(add, _("for each rule (default: 3)"))
    add("-o", "--output", type=Path, action="append", default=[], metavar="FILE", help=_(".pdf, .csv or .json"))
    add(
        "--paper",
        type=str.lower,
        choices=[paper.value for paper in SHEETS],
        metavar="{" + ",".join(SHEETS) + "}",
        help=_("of the PDF"),
    )
    add("--json", action="store_true", default=False, help=_("print the points as JSON"))


def tradeoff(arguments: Namespace) -> int:
    options, mix = overridden(Options(time_limit=SECONDS_A_RULE), arguments), arguments.mix
    if mix and arguments.greatest_distance:
        raise InputError(_("--greatest-distance is about bookings, so it does not go with --mix."))
    check_outputs(arguments.output, STUDY_SUFFIXES, files_read(arguments))
    project, notes = project_to_solve(arguments)
    study = Study(project=project, mix=mix, tolerance=arguments.tolerance / 100, radius=arguments.radius)
    asked = dict.fromkeys(with_distancing(project.rules, each) for each in arguments.rule)
    rules = list(asked) or usual_rules(project, mix)
    with stop_on_interrupt() as stop:
        study = compare(study, rules, options, stop, lambda it: say(f"{it.points[-1].name}: {it.points[-1].people:,}"))
        found = greatest_distance(project, options, stop) if arguments.greatest_distance else None
    if found:
        notes.append(found.describe())
        study = study.with_point(found.point) if found.point else study
    if caveat := spacing_caveat(project, in_metres=True):
        notes.append(f"{caveat}.")
    if not study.points:
        raise KeyboardInterrupt
    for note in notes:
        say(note)
    for path in arguments.output:
        export_study(study, study.points[0], path, overridden(ExportOptions(), arguments))
        say(_("Wrote {0}").format(path))
    if arguments.json:
        distance = {"greatest_distance": found.point and found.point.project.rules.distance} if found else {}
        print(json.dumps(as_json(study) | distance | {"notes": notes}), flush=True)
    else:
        print(_aligned(as_table(study)), DISCLAIMER, sep="\n", flush=True)
    return DONE


def _aligned(lines: list[list[str]]) -> str:
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    return "\n".join("  ".join(map(str.ljust, line, widths)).rstrip() for line in lines)
