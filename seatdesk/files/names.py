"""What a file may be called. Windows is the strictest, and any file may be taken there."""

import ntpath
import os
import re
import sys
from pathlib import Path

from seatdesk.language import _

IS_WINDOWS = sys.platform == "win32"
_FORBIDDEN = re.compile(r'[\x00-\x1f/\\:*?"<>|]')
_DEVICE = re.compile(r"(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[1-9¹²³])(?= *(\.|$))", re.IGNORECASE)
_LONGEST_NAME = 255
_LONGEST_STEM_BYTES = 200
"""Leaves room for an extension and ".lock", also where the limit counts bytes."""
_LONG_PATH = 240
"""Windows stops at 260 characters for a file, and at 248 for a folder."""


def usable_name(wanted: str) -> str:
    """A name that every system takes, from users' text and an extension."""
    stem, _dot, extension = _FORBIDDEN.sub("-", wanted).rpartition(".")
    stem = stem.encode(errors="replace")[:_LONGEST_STEM_BYTES].decode(errors="ignore").strip(" .") or _("Untitled")
    if device := _DEVICE.match(stem):
        stem = f"{device[0]}-{stem[device.end() :]}"
    return f"{stem}.{extension}"


def name_fault(name: str) -> str | None:
    """Why this system takes no file of that name."""
    if len(name) > _LONGEST_NAME:
        return _("its name has more than {0} characters").format(_LONGEST_NAME)
    if IS_WINDOWS and _FORBIDDEN.search(name):
        return _("Windows allows none of {0} in a name").format('\\ / : * ? " < > |')
    if IS_WINDOWS and (device := _DEVICE.match(name)):
        return _("Windows keeps the name {0} for a device").format(device[0].upper())
    return None


def real_path(path: Path) -> Path:
    """Absolute, and with links followed. Path.resolve raises for a loop of links, or a drive that does not answer."""
    try:
        return Path(os.path.realpath(path))
    except OSError:
        return path.absolute()


def system_path(path: Path) -> Path:
    """The path in a form that the system takes at any length. Messages name the plain one."""
    return Path(extended(ntpath.abspath(path))) if IS_WINDOWS and len(ntpath.abspath(path)) >= _LONG_PATH else path


def extended(path: str) -> str:
    """An absolute Windows path, with the prefix that lifts the limit on its length."""
    if path.startswith(("\\\\?\\", "\\\\.\\")):
        return path
    return "\\\\?\\UNC" + path[1:] if path.startswith("\\\\") else "\\\\?\\" + path
