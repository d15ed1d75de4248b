"""Messages in the user's language, from a catalogue found once: gettext.gettext searches the disk at each call."""

import gettext
import os
import sys
from importlib import resources
from pathlib import Path

_VARIABLES = ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG")
_FOLDER = str(resources.files("seatdesk_resources") / "locale")
_CHINESE_SCRIPTS = {"zh-Hans": "zh-CN", "zh-Hant": "zh-TW"}


def _wanted_languages() -> list[str] | None:
    """The system's, best first, as gettext names them. None leaves the choice to the environment."""
    if any(map(os.environ.get, _VARIABLES)):
        return None
    names = []
    for tag in _system_languages():
        parts = _CHINESE_SCRIPTS.get(tag[:7], tag).split("-")
        names.append("_".join([parts[0], *filter(str.isupper, parts[1:])]))
        if parts[0] == "en":
            names.append("C")  # English needs no catalogue, so the search ends here
    return names


def _system_languages() -> list[str]:
    """Tags such as de-CH. Windows and macOS put none in the environment of a program that is started by a click."""
    if sys.platform == "win32":
        import ctypes

        by_name, tags = 8, ctypes.create_unicode_buffer(1024)
        count, length = ctypes.c_ulong(), ctypes.c_ulong(len(tags))
        ctypes.windll.kernel32.GetUserPreferredUILanguages(by_name, ctypes.byref(count), tags, ctypes.byref(length))
        return "".join(tags).replace("\0", " ").split()
    if sys.platform == "darwin":
        import plistlib

        try:
            preferences = plistlib.loads((Path.home() / "Library/Preferences/.GlobalPreferences.plist").read_bytes())
        except (OSError, ValueError):
            return []
        return list(preferences.get("AppleLanguages", ()))
    return []


def translated_into() -> str:
    """The language of the catalogue in use, such as de or pt_BR, or "" if there is none."""
    found = gettext.find("seatdesk", _FOLDER, _languages)
    return Path(found).parents[1].name if found else ""


_languages = _wanted_languages()
_catalogue = gettext.translation("seatdesk", _FOLDER, _languages, fallback=True)
_ = _catalogue.gettext
ngettext = _catalogue.ngettext
