"""The one way to read a file and the one way to write one. Failures become messages that name the file."""

import os
import secrets
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from seatdesk.language import _
from seatdesk.model.errors import InputError

MAX_FILE_BYTES = 100 * 2**20
_DRAFT = ".seatdesk-{0}.tmp"


def read_bytes(path: Path, limit: int = MAX_FILE_BYTES) -> bytes:
    try:
        with path.open("rb") as file:
            data = file.read(limit + 1)
    except FileNotFoundError:
        raise InputError(_("{path}: there is no such file.").format(path=path)) from None
    except OSError as error:
        raise InputError(_("{path}: cannot be read: {cause}.").format(path=path, cause=error.strerror)) from error
    if len(data) > limit:
        raise InputError(_("{path}: the file is over {limit} MB.").format(path=path, limit=limit // 2**20))
    if not data.strip():
        raise InputError(_("{path}: the file is empty.").format(path=path))
    return data


def write_bytes(path: Path, data: bytes) -> None:
    """Replace a file in one step: whatever goes wrong, an earlier file stays whole."""
    with _draft_of(path) as draft, draft.open("xb") as file:
        file.write(data)
        file.flush()
        os.fsync(file.fileno())


def drafts_in(folder: Path) -> list[Path]:
    """What writes that were cut short have left behind."""
    return list(folder.glob(_DRAFT.format("*")))


def unwritable(path: Path, cause: str | None) -> InputError:
    return InputError(_("{path}: cannot be written: {cause}.").format(path=path, cause=cause))


@contextmanager
def _draft_of(path: Path) -> Iterator[Path]:
    target = Path(os.path.realpath(path))  # Path.resolve raises for a loop of links
    draft = target.parent / _DRAFT.format(secrets.token_hex(6))
    try:
        yield draft
        with suppress(OSError):
            shutil.copymode(target, draft)
        draft.replace(target)
    except OSError as error:
        cause = _("the folder does not exist") if isinstance(error, FileNotFoundError) else error.strerror
        raise unwritable(path, cause) from error
    finally:
        with suppress(OSError):
            draft.unlink()
    _flush_folder(target.parent)


def _flush_folder(folder: Path) -> None:
    with suppress(OSError):  # Windows and some shared drives cannot open or flush a folder
        handle = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(handle)
        finally:
            os.close(handle)
