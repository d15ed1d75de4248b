"""solve, check and export. Each returns its exit code."""

from argparse import ArgumentParser, BooleanOptionalAction, Namespace
from pathlib import Path
from typing import Any

from msgspec.structs import replace

from seatdesk import seating
from seatdesk.cli import values
from seatdesk.cli.arguments import (
    add_limit_flags,
    add_output_flags,
    add_rule_flags,
    add_venue_arguments,
    one_of,
    overridden,
)
from seatdesk.cli.inputs import files_read, path_of, project_to_solve
from seatdesk.cli.interrupt import stop_on_interrupt
from seatdesk.cli.json_report import print_json
from seatdesk.cli.outputs import check_options, check_outputs, check_unchanged, projects_at, write_outputs
from seatdesk.cli.printing import describe_party, print_text, say, say_progress
from seatdesk.export import SUFFIXES
from seatdesk.export.options import ExportOptions
from seatdesk.files.project_file import SUFFIX, load_project
from seatdesk.language import _
from seatdesk.model.errors import InputError
from seatdesk.model.hall.cautions import rule_cautions
from seatdesk.model.plan.check import breaches
from seatdesk.model.plan.large_parties import split_large
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.model.plan.summary import summary
from seatdesk.model.plan.table_wishes import unmet_table_wishes
from seatdesk.model.priority import Who
from seatdesk.model.project import Project
from seatdesk.model.series import changed_in_all, each_performance, performance_names
from seatdesk.seating import Arrangement, Goal
from seatdesk.seating.solving import solve_series
from seatdesk.seating.waiting.reasons import reasons_left_out

DONE = 0
RULES_BROKEN = 1


def add_commands(commands: Any) -> None:
    parser = commands.add_parser("solve", help=_("make a seating plan"))
    parser.set_defaults(run=solve)
    _add_solve_flags(parser)
    parser = commands.add_parser("check", help=_("list what breaks the rules in a project"))
    parser.set_defaults(run=check)
    parser.add_argument("file", metavar="PROJECT")
    parser.add_argument("--performance", metavar="NAME", help=_("only this performance"))
    parser = commands.add_parser("export", help=_("write a project's chart, lists or venue"))
    parser.set_defaults(run=export)
    parser.add_argument("file", metavar="PROJECT")
    parser.add_argument("--performance", metavar="NAME", help=_("only this performance"))
    add_output_flags(parser, _(".pdf .png .svg .csv .xlsx or .json (pretix); may be repeated"), required=True)


def _add_solve_flags(parser: ArgumentParser) -> None:
    add_venue_arguments(parser)
    add = parser.add_argument
    add("--bookings", type=Path, default=None, metavar="FILE", help=_("a list with the columns booking, name, size"))
    add("--json", action="store_true", default=False, help=_("print the plan as JSON"))
    add("--split-large", action="store_true", default=False, help=_("seat parties that fit no run over rows or tables"))
    add("--fresh-seats", action=BooleanOptionalAction, help=_("use no seat in two performances running"))
    add_rule_flags(parser)
    add = parser.add_argument_group(_("who gets in"), _("A project starts with its own choices.")).add_argument
    add("--who", **one_of(Who), help=_("what decides when not everyone fits (default: most-people)"))
    add("--wheelchairs-first", action=BooleanOptionalAction, help=_("seat wheelchair parties first (the default)"))
    add = parser.add_argument_group(_("search")).add_argument
    add("--goal", **one_of(Goal), help=_("what to aim for; people come first in each"))
    add("--row-length", type=values.whole_number, metavar="N", help=_("of the rows that fewest-rows suggests adding"))
    add("--arrange", dest="arrangement", **one_of(Arrangement), help=_("what to prefer among equally full plans"))
    add_limit_flags(add, _("for the whole solve (default: 10)"))
    add_output_flags(parser, _(".seatdesk, or anything that export writes; may be repeated"), required=False)


def solve(arguments: Namespace) -> int:
    options, export_options = overridden(seating.Options(), arguments), _export_options(arguments)
    if options.row_length is not None and options.goal is not Goal.FEWEST_ROWS:
        raise InputError(_("--row-length goes only with --goal fewest-rows."))
    check_outputs(arguments.output, (SUFFIX, *SUFFIXES), files_read(arguments))
    before = projects_at(arguments.output)
    project, notes = project_to_solve(arguments)
    is_all = "performance" not in arguments

    def with_flags(show: Project) -> Project:
        show = replace(show, rules=overridden(show.rules, arguments))
        return split_large(show) if arguments.split_large else show

    project = changed_in_all(project, with_flags) if is_all else with_flags(project)
    fresh_seats = getattr(arguments, "fresh_seats", project.fresh_seats)
    project = replace(project, priority=overridden(project.priority, arguments), fresh_seats=fresh_seats)
    check_options(project, arguments.output, export_options)
    with stop_on_interrupt() as stop:
        result = (solve_series if is_all and project.others else seating.solve)(project, options, stop, say_progress)
    shows = each_performance(result.project) if is_all else [result.project]
    notes += dict.fromkeys(caution for show in shows for caution in rule_cautions(show))
    notes += [_titled(show, words) for show in shows for words in unmet_table_wishes(show).values()]
    if not any(show.bookings for show in shows):
        notes.append(_("There are no bookings. Give a list with --bookings FILE."))
    if stop.is_set():
        notes.append(_("Stopped early. This is the best plan so far."))
    faults = [_titled(show, fault) for show in shows for fault in _faults(show)]
    for message in (*notes, *faults):
        say(message)
    check_unchanged(before)
    write_outputs(result.project, arguments.output, export_options)
    if arguments.json:
        print_json(result, shows, notes)
    else:
        print_text(result, shows)
    return RULES_BROKEN if faults else DONE


def check(arguments: Namespace) -> int:
    project = load_project(path_of(arguments.file), getattr(arguments, "performance", None))
    lines, is_broken = [], False
    for show in [project] if "performance" in arguments else each_performance(project):
        faults = _faults(show)
        for caution in rule_cautions(show):
            say(_titled(show, caution))
        lines += [_titled(show, line) for line in (*faults, summary(show))]
        is_broken |= bool(faults)
    print("\n".join(lines if is_broken else [*lines, _("No rule is broken.")]), flush=True)
    return RULES_BROKEN if is_broken else DONE


def export(arguments: Namespace) -> int:
    options = _export_options(arguments)
    check_outputs(arguments.output, SUFFIXES, [])
    project = load_project(path_of(arguments.file), getattr(arguments, "performance", None))
    check_options(project, arguments.output, options)
    write_outputs(project, arguments.output, options)
    shows = each_performance(project) if options.all_performances else [project]
    if found := [breach for show in shows for breach in breaches(show)]:
        say(_("Breaches of the rules in this plan: {0:,}. seatdesk check lists them.").format(len(found)))
    return RULES_BROKEN if found else DONE


def _export_options(arguments: Namespace) -> ExportOptions:
    return overridden(ExportOptions(all_performances="performance" not in arguments), arguments)


def _faults(project: Project) -> list[str]:
    waiting = [party for party in occupancy_of(project).unseated if project.bookings[party].must_seat]
    reasons = reasons_left_out(project) if waiting else {}
    message = _("{0} must be seated but is not: {1}")
    left_out = (message.format(describe_party(project, party), reasons[party]) for party in waiting)
    return [*(breach.message for breach in breaches(project)), *left_out]


def _titled(project: Project, line: str) -> str:
    """With the name of the performance, if there are several."""
    return f"{performance_names(project)[project.performance_id]}: {line}" if project.others else line
