"""Names the system libraries that Qt lacks on Linux, where Qt itself would abort."""

import ctypes
import os
import sys
from pathlib import Path

from seatdesk import system_libraries
from seatdesk.language import _
from seatdesk.model.errors import InputError

_PLATFORMS = {"DISPLAY": "xcb", "WAYLAND_DISPLAY": "wayland"}


def window_platforms() -> list[str]:
    """The platforms that Qt would try for a window on Linux. Without a display there are none."""
    if chosen := os.environ.get("QT_QPA_PLATFORM"):
        return [each.partition(":")[0] for each in chosen.split(";") if each]
    return [platform for variable, platform in _PLATFORMS.items() if os.environ.get(variable)]


def require_libraries(platforms: list[str]) -> None:
    """Raises InputError if each of these platforms lacks a library, and names what the first one lacks."""
    pyside = system_libraries.package_folder("PySide6")
    if sys.platform != "linux" or not pyside or not platforms:
        return
    plugins = [system_libraries.platform_plugins(pyside, platform) for platform in platforms]
    if any(all(map(_loads, each)) for each in plugins):
        return
    if missing := system_libraries.missing_libraries(plugins[0]):
        message = _("Qt needs system libraries that are missing: {0}.").format(", ".join(missing))
        if command := system_libraries.install_command(missing):
            message += "\n" + _("Install them, then try again:\n  {0}").format(command)
        raise InputError(message)


def _loads(plugin: Path) -> bool:
    """Quicker than asking ldd, since Qt is about to load the plugin anyway."""
    try:
        ctypes.CDLL(str(plugin))
    except OSError:
        return False
    return True
