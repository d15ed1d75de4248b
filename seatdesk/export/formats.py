"""Chooses a format by extension. Qt is loaded only for the formats that are drawn."""

import sys
from collections.abc import Callable
from functools import cache
from os import PathLike
from pathlib import Path

from seatdesk.budget import Stopped
from seatdesk.export.job import ExportJob, OnProgress
from seatdesk.export.options import ExportOptions, check_paper
from seatdesk.export.tables import table_lines
from seatdesk.files.disk import write_bytes
from seatdesk.files.tables.writing import csv_bytes, xlsx_bytes
from seatdesk.files.venues.pretix_export import pretix_plan
from seatdesk.language import _
from seatdesk.model.errors import InputError
from seatdesk.model.project import Project, validate
from seatdesk.seating.options import Stop


def export(
    project: Project,
    path: str | PathLike[str],
    options: ExportOptions | None = None,
    stop: Stop | None = None,
    on_progress: OnProgress | None = None,
) -> bool:
    """Write the project in the format that the extension names. False if it was stopped, with nothing written.

    Raises InputError if the file cannot be written; an earlier file then stays whole.
    """
    path = Path(path)
    if path.suffix.lower() not in _WRITERS:
        raise unknown_format(path, SUFFIXES)
    validate(project)
    job = ExportJob(project, options or ExportOptions(), stop, on_progress)
    check_fit(job, path)
    try:
        data = _WRITERS[path.suffix.lower()](job)
        job.budget.check()
    except Stopped:
        return False
    write_bytes(path, data)
    return True


def check_fit(job: ExportJob, path: Path) -> None:
    if path.suffix.lower() == ".pdf":
        check_paper(job.options)
    if job.is_of_several and path.suffix.lower() in (".png", ".svg"):
        message = _(
            "{path}: an image shows one performance, and there are {count:,}. "
            "Choose one (--performance NAME), or write a PDF of them all."
        )
        raise InputError(message.format(path=path, count=len(job.project.others) + 1))


def unknown_format(path: Path, suffixes: tuple[str, ...]) -> InputError:
    message = _("{path}: cannot tell the format. End the name in {suffixes}.")
    return InputError(message.format(path=path, suffixes=", ".join(suffixes)))


@cache
def application() -> object:
    """Fonts need an application object. The cache keeps alive one that is made here."""
    from PySide6.QtGui import QGuiApplication

    has_desktop = sys.platform in ("win32", "darwin")  # only their own platforms find their fallback fonts
    return QGuiApplication.instance() or QGuiApplication(["seatdesk", *(() if has_desktop else _OFFSCREEN)])


def _pdf(job: ExportJob) -> bytes:
    from seatdesk.export.printout import pdf_bytes

    application()
    return pdf_bytes(job)


def _png(job: ExportJob) -> bytes:
    from seatdesk.export.images import png_bytes

    application()
    return png_bytes(job)


def _svg(job: ExportJob) -> bytes:
    from seatdesk.export.images import svg_bytes

    application()
    return svg_bytes(job)


_OFFSCREEN = ("-platform", "offscreen")
_WRITERS: dict[str, Callable[[ExportJob], bytes]] = {
    ".pdf": _pdf,
    ".png": _png,
    ".svg": _svg,
    ".csv": lambda job: csv_bytes(table_lines(job)),
    ".xlsx": lambda job: xlsx_bytes(table_lines(job), (not job.is_of_several and job.project.event) or _("Seating")),
    ".json": lambda job: pretix_plan(job.project.venue),
}
SUFFIXES = tuple(_WRITERS)
