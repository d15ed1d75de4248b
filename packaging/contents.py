"""What the built application leaves out of all that PyInstaller finds. check_built.py shows that it does without."""

import re
import sys
from collections.abc import Iterable, Mapping
from pathlib import Path

from seatdesk.system_libraries import package_folder

Entry = tuple[str, str, str]
"""As PyInstaller lists a file: its place in the application, its source and its kind."""

UNUSED_MODULES = [
    *("_pytest", "hypothesis", "mypy", "pygments", "pypdf", "pytest", "rich", "setuptools", "tkinter"),
    *("_ssl", "curses", "readline", "sqlite3", "ssl"),
    *("pydoc_data", "scipy.integrate", "scipy.interpolate", "scipy.stats"),
    *(f"PySide6.Qt{part}" for part in ("DBus", "Network", "OpenGL", "OpenGLWidgets", "Test")),
]
_UNUSED_FILES = re.compile(
    r"""
      PySide6/(Qt/)?plugins/(
          (egldeviceintegrations|generic|networkinformation|tls|wayland-graphics-integration-\w+|xcbglintegrations)/
        | imageformats/(?!(lib)?q(jpeg|svg)\.)
        | platforms/(?!(lib)?q(offscreen|wayland|windows|xcb))
        | platforminputcontexts/.*virtualkeyboard
        | platformthemes/libqgtk3
      )
    | PySide6/(Qt/)?translations/(?!qtbase_)
    | PySide6/opengl32sw\.dll
    | qtawesome/fonts/(?!materialdesignicons6-)
    | (api-ms-win-.*|ucrtbase)\.dll  # part of Windows 10
    """,
    re.VERBOSE,
)
_CPP_RUNTIME = re.compile(r"(concrt|msvcp|vcomp|vcruntime)140(_\w+)?\.dll")


def trimmed(binaries: list[Entry], datas: list[Entry]) -> tuple[list[Entry], list[Entry]]:
    """Without the unused files, and the libraries that only they need."""
    from PyInstaller.depend.bindepend import get_imports

    real = [entry for entry in binaries if entry[2] != "SYMLINK"]
    needs: dict[str, set[str]] = {}
    for entry in real:
        needs.setdefault(_name(entry), set()).update(Path(name).name.lower() for name, _path in get_imports(entry[1]))
    unused = {_name(entry) for entry in real if _is_unused(entry)}
    left_out = unused | needed_only_by(unused, needs)
    binaries, datas = (
        [entry for entry in entries if not _is_unused(entry) and _name(entry) not in left_out]
        for entries in (binaries, datas)
    )
    if sys.platform == "win32":
        binaries = _with_one_cpp_runtime(binaries, _reached(map(_name, binaries), needs))
    return binaries, datas


def needed_only_by(unused: set[str], needs: Mapping[str, set[str]]) -> set[str]:
    """A library that nothing needs is not among these: it is one that is loaded by name."""
    doubtful = _reached(unused, needs)
    return doubtful - _reached(needs.keys() - doubtful, needs)


def _with_one_cpp_runtime(binaries: list[Entry], needed: set[str]) -> list[Entry]:
    """Shiboken's Visual C++ runtime, where every library finds it.

    PyInstaller takes the building computer's, which may be absent, or older than OR-Tools and Qt need.
    """
    shiboken = package_folder("shiboken6")
    assert shiboken
    runtime = [(name, str(shiboken / name), "BINARY") for name in sorted(filter(_CPP_RUNTIME.fullmatch, needed))]
    if absent := [name for name, source, _kind in runtime if not Path(source).exists()]:
        sys.exit(f"Shiboken no longer ships {', '.join(absent)}, which the application needs.")
    return runtime + [entry for entry in binaries if not _CPP_RUNTIME.fullmatch(_name(entry))]


def _reached(names: Iterable[str], needs: Mapping[str, set[str]]) -> set[str]:
    found, newest = set[str](), set(names)
    while newest:
        found |= newest
        newest = {library for name in newest for library in needs.get(name, ())} - found
    return found


def _name(entry: Entry) -> str:
    return Path(entry[0]).name.lower()


def _is_unused(entry: Entry) -> bool:
    return bool(_UNUSED_FILES.match(Path(entry[0]).as_posix()))
