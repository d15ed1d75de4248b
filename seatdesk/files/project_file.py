"""The .seatdesk file: JSON with a format version. docs/reference/file-format.md describes it."""

import codecs
from pathlib import Path

import msgspec
from msgspec.structs import replace

from seatdesk.files.disk import MAX_FILE_BYTES, Unreadable, has_content, read_bytes, write_bytes
from seatdesk.language import _
from seatdesk.model.errors import InputError
from seatdesk.model.project import Project, validate
from seatdesk.model.series import performance_named, performance_names, performances, switched

SUFFIX = ".seatdesk"
FORMAT = "seatdesk"
VERSION = 2


class _Envelope(msgspec.Struct):
    format: str
    version: int
    project: msgspec.Raw = msgspec.Raw(b"null")


def load_project(path: Path | str, performance: str | None = None) -> Project:
    """Of several performances, it shows the one with these words in its name or date, or else the first."""
    project = decode_project(read_bytes(Path(path)), Path(path))
    shown = performances(project)[0].performance_id if performance is None else performance_named(project, performance)
    if shown is None:
        names = ", ".join(f'"{name}"' for name in performance_names(project).values())
        raise InputError(
            _('{0}: "{1}" does not name just one of its performances: {2}.').format(path, performance, names)
        )
    return switched(project, shown)


def check_loses_no_performance(project: Project, path: Path) -> None:
    """Refuse to put a project with one performance in the place of a file with several."""
    if project.others:
        return
    try:
        data = read_bytes(path) if has_content(path) else b""
        count = len(decode_project(data, path).others) + 1 if b'"others"' in data else 1
    except Unreadable:
        raise
    except InputError:  # it is no project that could be lost
        return
    if count > 1:
        message = _("{path} holds {count} performances, which saving this one over it would lose. Choose another name.")
        raise InputError(message.format(path=path, count=count))


def save_project(project: Project, path: Path | str) -> None:
    """A project built in Python can hold values of the wrong type, so it is saved only if it reads back."""
    try:
        data = encode_project(project)
        msgspec.json.decode(msgspec.json.decode(data, type=_Envelope).project, type=Project)
    except (msgspec.MsgspecError, TypeError, UnicodeError) as error:
        raise InputError(_("{path}: the project cannot be saved. {cause}").format(path=path, cause=error)) from error
    check_loses_no_performance(project, Path(path))
    write_bytes(Path(path), data)


def decode_project(data: bytes, path: Path) -> Project:
    try:
        envelope = msgspec.json.decode(data.removeprefix(codecs.BOM_UTF8), type=_Envelope)
        if envelope.format != FORMAT or envelope.version < 1:
            raise InputError(_("Its format is not seatdesk's."))
        if envelope.version <= VERSION:
            project = msgspec.json.decode(envelope.project, type=Project)
            validate(project)
            return _migrated(project, envelope.version)
    except (msgspec.MsgspecError, ValueError, RecursionError) as error:
        message = _("{path}: the file is damaged or is not a seatdesk project. {cause}")
        raise InputError(message.format(path=path, cause=error)) from error
    message = _("{path}: saved by a newer seatdesk (format {found}; this one reads up to {known}). Please update.")
    raise InputError(message.format(path=path, found=envelope.version, known=VERSION))


def _migrated(project: Project, version: int) -> Project:
    """Every older format has a part of the present fields, so only their meaning needs care."""
    if version < 2:  # its bounds held only for one choice among the must-be-seated parties
        project = replace(project, proof=None)
    return project


def encode_project(project: Project, **beside: object) -> bytes:
    """A project's file, unless `decode_project` would refuse it. Readers pass over the entries `beside` it."""
    validate(project)
    data = msgspec.json.encode({"format": FORMAT, "version": VERSION, **beside, "project": project}) + b"\n"
    if len(data) > MAX_FILE_BYTES:
        message = _("The project is over {limit} MB. Use a smaller floor plan image.")
        raise InputError(message.format(limit=MAX_FILE_BYTES // 2**20))
    return data
