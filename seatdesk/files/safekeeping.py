"""Saving a project that stays open: notice other people's changes to its file, and keep earlier copies."""

import hashlib
from collections.abc import Callable
from contextlib import suppress
from datetime import UTC, datetime
from pathlib import Path
from typing import NamedTuple

from seatdesk.files.disk import check_replaceable, delete, files_in, has_content, make_folder, read_bytes, write_bytes
from seatdesk.files.project_file import SUFFIX, check_loses_no_performance, decode_project, encode_project
from seatdesk.language import _
from seatdesk.model.errors import InputError
from seatdesk.model.project import Project

COPIES_FOLDER = ".seatdesk-copies"
_LATEST_KEPT = 3
_HOURS_KEPT = 7
_TIME = "%Y%m%d-%H%M%S-%f"


class ChangedOnDisk(InputError):
    """The file is no longer the one that was opened or last saved."""


class EarlierCopy(NamedTuple):
    replaced: datetime
    path: Path


def fingerprint(data: bytes) -> str:
    return hashlib.blake2b(data, digest_size=16).hexdigest()


def fingerprint_of(path: Path) -> str | None:
    """None if there is nothing to read."""
    with suppress(InputError):
        return fingerprint(read_bytes(path))
    return None


def open_project(path: Path) -> tuple[Project, str]:
    """The project, and the fingerprint to hand to `save_over`."""
    data = read_bytes(path)
    return decode_project(data, path), fingerprint(data)


def save_over(
    project: Project,
    path: Path,
    expected: str | None,
    *,
    keep_copy: bool = True,
    without_copy: Callable[[str], object] | None = None,
) -> str:
    """Save, keep what was there as an earlier copy, and return the new fingerprint.

    Raises ChangedOnDisk if the file does not have the fingerprint expected; None expects nothing.
    If no copy can be kept, the save is refused, unless there is a `without_copy` to be told the reason.
    """
    check_replaceable(path)
    data = encode_project(project)
    if expected is None:
        check_loses_no_performance(project, path)
    before = read_bytes(path) if has_content(path) else None
    if before is not None and expected not in (None, fingerprint(before)):
        raise ChangedOnDisk(_("{path} was changed by someone else since it was opened here.").format(path=path))
    if keep_copy and before is not None and before != data:
        try:
            _keep_copy(path, before)
        except InputError as error:
            if without_copy is None:
                raise InputError(
                    _("What the file holds cannot be kept as an earlier copy. {0}").format(error)
                ) from error
            without_copy(str(error))
    write_bytes(path, data)
    return fingerprint(data)


def earlier_copies(path: Path) -> list[EarlierCopy]:
    """Newest first."""
    copies = []
    for file in files_in(_copies_of(path)):
        with suppress(ValueError):
            copies.append(EarlierCopy(datetime.strptime(file.stem, _TIME).replace(tzinfo=UTC), file))
    return sorted(copies, reverse=True)


def files_among_copies(path: Path) -> list[Path]:
    """All that the folder of a project's earlier copies holds, whatever it is called."""
    return [file for file in files_in(_copies_of(path)) if file.suffix != ".lock"]


def _copies_of(path: Path) -> Path:
    return path.parent / COPIES_FOLDER / path.name


def _keep_copy(path: Path, data: bytes) -> None:
    """Keeps the latest few, and the first of each recent hour, so that a busy minute cannot push out the morning."""
    folder = _copies_of(path)
    make_folder(folder)
    write_bytes(folder / (datetime.now(UTC).strftime(_TIME) + SUFFIX), data)
    copies = earlier_copies(path)
    first_of_hour = {copy.replaced.replace(minute=0, second=0, microsecond=0): copy for copy in copies}
    for copy in set(copies[_LATEST_KEPT:]) - set(list(first_of_hour.values())[:_HOURS_KEPT]):
        with suppress(InputError):  # the next save tries again
            delete(copy.path, wait=False)
