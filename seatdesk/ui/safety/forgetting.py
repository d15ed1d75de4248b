"""Forgetting a performance's customers: in the project, its earlier copies and unsaved work that was set aside."""

from collections.abc import Callable, Iterator
from datetime import datetime
from pathlib import Path

import msgspec
from PySide6.QtWidgets import QWidget

from seatdesk.files.disk import drafts_in, files_in, is_empty, make_writable, read_bytes, write_bytes
from seatdesk.files.names import real_path
from seatdesk.files.project_file import decode_project, encode_project
from seatdesk.files.safekeeping import files_among_copies
from seatdesk.language import _
from seatdesk.model import InputError, Project
from seatdesk.model.plan.forgetting import forgotten, forgotten_in_copy, has_same_performance
from seatdesk.model.series import performance_titles
from seatdesk.ui.document import Document
from seatdesk.ui.lock import Lock
from seatdesk.ui.safety.autosave import Origin, autosave_folder
from seatdesk.ui.widgets import prompts

_MOST_LISTED = 10


def forget_customers(parent: QWidget, document: Document) -> None:
    if not document.may_edit():
        return
    project = document.project
    name = f'"{performance_titles(project)[project.performance_id]}"'
    headline = _("Forget the customers of {0}?").format(name)
    if prompts.ask(parent, headline, _warning(project), [_("Forget them for good")], careful=True) is None:
        return
    try:
        document.rewrite(forgotten(project))
    except InputError as error:
        prompts.complain(parent, _("Nothing was forgotten, because the project cannot be saved."), str(error))
        return
    if faults := list(_clean_other_files(project, document.path)):
        if (more := len(faults) - _MOST_LISTED) > 0:
            faults[_MOST_LISTED:] = [_("There are {0:,} more.").format(more)]
        headline = _("The customers are gone from the project, but these files may still name them.")
        prompts.complain(parent, headline, "\n\n".join((*faults, _("Delete them, or put that right and try again."))))
    else:
        document.remarked.emit(_("The customers of {0} are forgotten, also in the earlier copies.").format(name))


def _warning(project: Project) -> str:
    now = datetime.now().isoformat(timespec="minutes")
    if not project.starts:
        timing = _("This performance has no start, so make sure that it is past.")
    else:
        timing = _("THIS PERFORMANCE IS NOT YET PAST.") * (project.starts >= now[: len(project.starts)])
    parts = (
        timing,
        _(
            "Names, guests, contacts and notes are removed from it, also in the earlier copies and autosaves, and the "
            "project is saved. This cannot be undone, and neither can any earlier step. You will no longer be able to "
            "say who sat near whom."
        ),
        _("Counts, seats, arrivals and amounts stay.")
        + f" {_('So do the other performances.')}" * bool(project.others),
        _("Lists that you imported, exported or printed are not touched."),
    )
    return "\n\n".join(filter(None, parts))


def _clean_other_files(project: Project, path: Path | None) -> Iterator[str]:
    """Yields why each file that may still name customers could not be cleaned."""
    files: dict[Path, bool] = {}
    places: list[tuple[Callable[[Path], list[Path]], Path]] = [(files_in, autosave_folder())]
    if path:
        places += [(drafts_in, real_path(path).parent), (files_among_copies, path)]
    for listing, place in places:
        try:
            files |= {file: listing is files_among_copies for file in listing(place) if file.suffix != ".lock"}
        except InputError as error:
            yield str(error)
    for file, is_copy in sorted(files.items()):
        try:
            _clean(file, project, path, is_copy=is_copy)
        except InputError as error:
            yield str(error)


def _clean(file: Path, project: Project, path: Path | None, *, is_copy: bool) -> None:
    if is_empty(file):
        return
    data, own_origin = read_bytes(file), str(real_path(path)) if path else ""
    try:
        copy, came_from = decode_project(data, file), msgspec.json.decode(data, type=Origin)
    except (InputError, msgspec.MsgspecError) as error:
        customers = (*project.bookings, *project.cancelled)
        texts = (own_origin, *(text for each in customers for text in (each.name, each.contact)))
        if is_copy or any(msgspec.json.encode(text) in data for text in texts if text):
            raise InputError(_("{path}: it is damaged, so it cannot be cleaned.").format(path=file)) from error
        return
    if not (is_copy or came_from.origin == own_origin or has_same_performance(copy, project)):
        return
    if (cleaned := forgotten_in_copy(copy, project)) == copy:
        return
    lock = Lock(file)
    try:
        if lock.holder:
            raise InputError(_("{path} is open {where}.").format(path=file, where=lock.holder))
        make_writable(file)
        write_bytes(file, encode_project(cleaned, **msgspec.to_builtins(came_from)))
    finally:
        lock.release()
