"""The files that a command writes."""

import os
from collections.abc import Collection
from pathlib import Path

from seatdesk.cli.printing import say
from seatdesk.cli.qt_libraries import require_libraries
from seatdesk.export import export
from seatdesk.export.formats import check_fit
from seatdesk.export.job import ExportJob
from seatdesk.export.letter_wording import outcome_of, text_faults, text_for
from seatdesk.export.move_lists import moves_summary
from seatdesk.export.options import PARTS_ON_MOVES, TABLES_ON_MOVES, ExportOptions, Part, Table
from seatdesk.files.disk import check_replaceable, unwritable
from seatdesk.files.names import system_path
from seatdesk.files.project_file import SUFFIX, save_project
from seatdesk.files.safekeeping import fingerprint_of
from seatdesk.language import _
from seatdesk.model.errors import InputError
from seatdesk.model.plan.relocation import moves_to_tell
from seatdesk.model.project import Project

_PAINTED = (".pdf", ".png", ".svg")


def check_outputs(paths: list[Path], suffixes: Collection[str], inputs: list[Path]) -> None:
    """Refuse, before any work is done, what could not be written or would replace a file that was imported."""
    for path in paths:
        check_replaceable(path)
        try:
            fault = _fault(path, suffixes, inputs)
        except OSError as error:
            fault = error.strerror
        if fault:
            raise unwritable(path, fault)
    if any(path.suffix.lower() in _PAINTED for path in paths):
        require_libraries(["offscreen"])


def _fault(path: Path, suffixes: Collection[str], inputs: list[Path]) -> str | None:
    if path.suffix.lower() not in suffixes:
        return _("its name must end in one of {0}").format(" ".join(suffixes))
    if not system_path(path.parent).is_dir():
        return _("the folder does not exist")
    if not os.access(system_path(path.parent), os.W_OK):
        return _("the folder is read-only")
    imported = (each for each in inputs if each.suffix.lower() != SUFFIX and each.exists())
    return _("it is one of the files to read") if path.exists() and any(map(path.samefile, imported)) else None


def check_options(project: Project, paths: list[Path], options: ExportOptions) -> None:
    """Refuse an image of several performances, and a level that the venue does not have."""
    for path in paths:
        check_fit(ExportJob(project, options), path)
    if options.level is not None:
        ExportJob(project, options).levels()


def projects_at(paths: list[Path]) -> dict[Path, str | None]:
    """The fingerprint of each project that would be replaced."""
    return {path: fingerprint_of(path) for path in paths if path.suffix.lower() == SUFFIX}


def check_unchanged(before: dict[Path, str | None]) -> None:
    """Someone may have sold seats in a project during the solve."""
    for path, expected in before.items():
        if fingerprint_of(path) != expected:
            raise InputError(
                _("{0} was changed by someone else during the solve, so nothing was written.").format(path)
            )


def write_outputs(project: Project, paths: list[Path], options: ExportOptions) -> None:
    """The project is saved first, so that a failed export cannot lose the plan."""
    for path in sorted(paths, key=lambda each: each.suffix.lower() != SUFFIX):
        if path.suffix.lower() == SUFFIX:
            save_project(project, path)
        else:
            export(project, path, options)
        say(_("Wrote {0}").format(path))
    for remark in _remarks_on_moves(project, {path.suffix.lower() for path in paths}, options):
        say(remark)


def _remarks_on_moves(project: Project, suffixes: set[str], options: ExportOptions) -> list[str]:
    """That there were no moves to write, or what is wrong with the text of letters that were written."""
    parts = options.parts if ".pdf" in suffixes else ()
    table = options.table if suffixes & {".csv", ".xlsx"} else None
    if PARTS_ON_MOVES.isdisjoint(parts) and table not in TABLES_ON_MOVES:
        return []
    shows = [job.project for job in ExportJob(project, options).of_each_performance()]
    outcomes = [(show, each) for show in shows for each in sorted(set(map(outcome_of, moves_to_tell(show))))]
    if not outcomes:
        return list(dict.fromkeys(map(moves_summary, shows)))
    if Part.LETTERS not in parts and table is not Table.LETTERS:
        return []
    faults = (it for show, each in outcomes for it in text_faults(show, each, text_for(show, each, show.letters)))
    return list(dict.fromkeys(_("In the text of the letters: {0}").format(fault.message) for fault in faults))
