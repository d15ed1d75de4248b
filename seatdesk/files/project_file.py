"""The .seatdesk file: JSON with a format version. docs/file-format.md describes it."""

import codecs
from gettext import gettext as _
from pathlib import Path

import msgspec

from seatdesk.files.disk import MAX_FILE_BYTES, read_bytes, write_bytes
from seatdesk.model.errors import InputError
from seatdesk.model.project import Project, validate

SUFFIX = ".seatdesk"
FORMAT = "seatdesk"
VERSION = 1


class _Envelope(msgspec.Struct):
    format: str
    version: int
    project: msgspec.Raw = msgspec.Raw(b"null")


def load_project(path: Path | str) -> Project:
    path = Path(path)
    data = read_bytes(path).removeprefix(codecs.BOM_UTF8)
    try:
        envelope = msgspec.json.decode(data, type=_Envelope)
        if envelope.format != FORMAT or envelope.version < 1:
            raise InputError(_("Its format is not seatdesk's."))
        if envelope.version <= VERSION:
            project = msgspec.json.decode(envelope.project, type=Project)
            validate(project)
            return project
    except (msgspec.MsgspecError, ValueError, RecursionError) as error:
        message = _("{path}: the file is damaged or is not a seatdesk project. {cause}")
        raise InputError(message.format(path=path, cause=error)) from error
    message = _("{path}: saved by a newer seatdesk (format {found}; this one reads up to {known}). Please update.")
    raise InputError(message.format(path=path, found=envelope.version, known=VERSION))


def save_project(project: Project, path: Path | str) -> None:
    """Write a project, unless `load_project` would refuse the result."""
    validate(project)
    data = msgspec.json.encode({"format": FORMAT, "version": VERSION, "project": project}) + b"\n"
    if len(data) > MAX_FILE_BYTES:
        message = _("{path}: the project is over {limit} MB. Use a smaller floor plan image.")
        raise InputError(message.format(path=path, limit=MAX_FILE_BYTES // 2**20))
    write_bytes(Path(path), data)
