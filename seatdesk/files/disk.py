"""The one way to read, write and delete a file. Failures become messages that name the file.

On Windows, a file that another program has open can be neither replaced nor deleted, and virus scanners and indexers
open every new file for a moment. So each step waits a little for its file.
"""

import errno
import os
import secrets
import shutil
import stat
import sys
from collections.abc import Callable
from contextlib import suppress
from itertools import islice
from pathlib import Path
from time import sleep
from typing import TypeVar

from seatdesk.files.names import IS_WINDOWS, name_fault, real_path, system_path
from seatdesk.language import _
from seatdesk.model.errors import InputError

MAX_FILE_BYTES = 100 * 2**20
_PIECE_BYTES = 2**16
_DRAFT = ".seatdesk-{0}.tmp"
_PAUSES = (0.01, 0.02, 0.04, 0.08, 0.15, 0.2, 0.25, 0.25, 0.5, 0.5)
"""Seconds between tries: two in all."""
_Result = TypeVar("_Result")


class Unreadable(InputError):
    """The system would not hand over the file, which says nothing of what it holds."""


def read_bytes(path: Path, limit: int = MAX_FILE_BYTES) -> bytes:
    def read() -> bytes:
        with system_path(path).open("rb") as file:  # one read up to the limit would claim that much memory each time
            pieces = iter(lambda: file.read(_PIECE_BYTES), b"")
            return b"".join(islice(pieces, limit // _PIECE_BYTES + 1))

    if _is(stat.S_ISDIR, path):
        raise _unreadable(path, _("it is a folder"))
    if fault := name_fault(path.name):  # reading CON would wait for the keyboard
        raise _unreadable(path, fault)
    try:
        data = _patiently(read)
    except FileNotFoundError:
        raise Unreadable(_("{path}: there is no such file.").format(path=path)) from None
    except OSError as error:
        raise _unreadable(path, _cause(error)) from error
    if len(data) > limit:
        raise InputError(_("{path}: the file is over {limit} MB.").format(path=path, limit=limit // 2**20))
    if not data.strip():
        raise InputError(_("{path}: the file is empty.").format(path=path))
    return data


def write_bytes(path: Path, data: bytes) -> None:
    """Replace a file in one step: whatever goes wrong, an earlier file stays whole."""
    check_replaceable(path)
    target = real_path(path)
    draft = target.parent / _DRAFT.format(secrets.token_hex(6))
    try:
        try:
            _write_draft(draft, data)
        except OSError as error:
            cause = _("the folder does not exist") if isinstance(error, FileNotFoundError) else error.strerror
            raise unwritable(path, cause) from error
        with suppress(OSError):
            shutil.copymode(system_path(target), system_path(draft))
        try:
            _patiently(lambda: system_path(draft).replace(system_path(target)))
        except OSError as error:
            raise unwritable(path, _cause(error)) from error
    except BaseException as failure:
        try:
            if _is(stat.S_ISREG, draft):
                delete(draft)
        except InputError:
            if isinstance(failure, InputError):
                left = _("Please delete {0}, which holds what was to be written.").format(draft)
                raise InputError(f"{failure} {left}") from failure
        raise
    _flush_name(target)


def check_replaceable(path: Path) -> None:
    """Refuse what no waiting would put right."""
    if fault := name_fault(path.name):
        raise unwritable(path, fault)
    if _is(stat.S_ISDIR, path):
        raise unwritable(path, _("it is a folder"))
    if _is(lambda mode: not mode & (stat.S_IWUSR | stat.S_IWGRP | stat.S_IWOTH), path):
        raise unwritable(path, _("it is marked read-only"))


def delete(path: Path, *, wait: bool = True) -> None:
    """For seatdesk's own files, so a read-only mark is no reason to keep one. It is no fault if there is none."""
    if IS_WINDOWS:
        make_writable(path)
    try:
        _patiently(system_path(path).unlink, _PAUSES if wait else ())
    except OSError as error:
        if _is(bool, path):
            message = _("{path}: cannot be deleted: {cause}.")
            raise InputError(message.format(path=path, cause=_cause(error))) from error


def make_writable(path: Path) -> None:
    with suppress(OSError):
        system_path(path).chmod(system_path(path).stat().st_mode | stat.S_IWUSR)


def make_folder(folder: Path) -> None:
    try:
        system_path(folder).mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise unwritable(folder, error.strerror) from error


def has_content(path: Path) -> bool:
    return _is(stat.S_ISREG, path) and not is_empty(path)


def is_empty(path: Path) -> bool:
    """Whether it is known to hold nothing."""
    with suppress(OSError):
        return not system_path(path).stat().st_size
    return False


def files_in(folder: Path) -> list[Path]:
    """Empty if there is no such folder."""
    try:
        return [folder / file.name for file in system_path(folder).iterdir()]
    except (FileNotFoundError, NotADirectoryError):
        return []
    except OSError as error:
        raise _unreadable(folder, error.strerror) from error


def drafts_in(folder: Path) -> list[Path]:
    """What writes that were cut short have left behind."""
    return [file for file in files_in(folder) if file.match(_DRAFT.format("*"))]


def unwritable(path: Path, cause: str | None) -> InputError:
    return InputError(_("{path}: cannot be written: {cause}.").format(path=path, cause=_clause(cause)))


def _unreadable(path: Path, cause: str | None) -> Unreadable:
    return Unreadable(_("{path}: cannot be read: {cause}.").format(path=path, cause=_clause(cause)))


def _clause(cause: str | None) -> str:
    return (cause or _("the system gives no reason")).rstrip(".")


def _is(kind: Callable[[int], bool], path: Path) -> bool:
    """Whether there is something at the path, with a mode of that kind."""
    with suppress(OSError):
        return kind(system_path(path).stat().st_mode)
    return False


def _may_be_in_use(error: OSError) -> bool:
    """Windows reports a file in use as it does a lack of rights. Its shared drives report EBUSY to other systems."""
    return error.errno == errno.EBUSY or (IS_WINDOWS and isinstance(error, PermissionError))


def _cause(error: OSError) -> str | None:
    if _may_be_in_use(error):
        return _("another program has it open, such as a spreadsheet or a virus scanner, or you lack the permission")
    return error.strerror


def _patiently(step: Callable[[], _Result], pauses: tuple[float, ...] = _PAUSES) -> _Result:
    for pause in pauses:
        try:
            return step()
        except OSError as error:
            if not _may_be_in_use(error):
                raise
        sleep(pause)
    return step()


def _write_draft(draft: Path, data: bytes) -> None:
    with system_path(draft).open("xb") as file:
        file.write(data)
        file.flush()
        _flush(file.fileno())


def _flush(handle: int) -> None:
    os.fsync(handle)
    if sys.platform == "darwin":  # where fsync leaves the data in the drive's own cache
        import fcntl

        try:
            fcntl.fcntl(handle, fcntl.F_FULLFSYNC)
        except OSError as error:
            if error.errno in (errno.EIO, errno.ENOSPC):  # any other is from a drive that does not know the request
                raise


def _flush_name(file: Path) -> None:
    """Make the replacement itself last. Windows cannot open a folder, so there the file is flushed under its name."""
    with suppress(OSError):  # some shared drives can do neither
        handle = os.open(system_path(file), os.O_RDWR) if IS_WINDOWS else os.open(file.parent, os.O_RDONLY)
        try:
            _flush(handle)
        finally:
            os.close(handle)
