"""Saving a project that stays open: notice other people's changes to its file, and keep earlier copies."""

import hashlib
from contextlib import suppress
from datetime import UTC, datetime
from pathlib import Path
from typing import NamedTuple

from seatdesk.files.disk import read_bytes, write_bytes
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


def save_over(project: Project, path: Path, expected: str | None, *, keep_copy: bool = True) -> str:
    """Save, keep what was there as an earlier copy, and return the new fingerprint.

    Raises ChangedOnDisk if the file does not have the fingerprint expected; None expects nothing.
    """
    data = encode_project(project)
    if expected is None:
        check_loses_no_performance(project, path)
    before = read_bytes(path) if path.is_file() and path.stat().st_size else None
    if before is not None and expected not in (None, fingerprint(before)):
        raise ChangedOnDisk(_("{path} was changed by someone else since it was opened here.").format(path=path))
    if keep_copy and before is not None and before != data:
        with suppress(OSError, InputError):  # no room for a copy is no reason to refuse the save
            _keep_copy(path, before)
    write_bytes(path, data)
    return fingerprint(data)


def earlier_copies(path: Path) -> list[EarlierCopy]:
    """Newest first."""
    copies = []
    with suppress(OSError):
        for file in _copies_of(path).iterdir():
            with suppress(ValueError):
                copies.append(EarlierCopy(datetime.strptime(file.stem, _TIME).replace(tzinfo=UTC), file))
    return sorted(copies, reverse=True)


def files_among_copies(path: Path) -> list[Path]:
    """All that the folder of a project's earlier copies holds, whatever it is called."""
    folder = _copies_of(path)
    try:
        return [file for file in folder.iterdir() if file.suffix != ".lock"]
    except (FileNotFoundError, NotADirectoryError):
        return []
    except OSError as error:
        raise InputError(_("{path}: cannot be read: {cause}.").format(path=folder, cause=error.strerror)) from error


def _copies_of(path: Path) -> Path:
    return path.parent / COPIES_FOLDER / path.name


def _keep_copy(path: Path, data: bytes) -> None:
    """Keeps the latest few, and the first of each recent hour, so that a busy minute cannot push out the morning."""
    folder = _copies_of(path)
    folder.mkdir(parents=True, exist_ok=True)
    write_bytes(folder / (datetime.now(UTC).strftime(_TIME) + SUFFIX), data)
    copies = earlier_copies(path)
    first_of_hour = {copy.replaced.replace(minute=0, second=0, microsecond=0): copy for copy in copies}
    for copy in set(copies[_LATEST_KEPT:]) - set(list(first_of_hour.values())[:_HOURS_KEPT]):
        copy.path.unlink()
