"""The libraries that Qt and OR-Tools expect of the system, and that pip does not install.

packaging/bootstrap.py uses this before anything is installed, so it imports the standard library alone.
"""

import os
import re
import shlex
import shutil
import subprocess
import sys
from collections.abc import Iterable
from importlib.util import find_spec
from pathlib import Path

_DEBIAN_PACKAGES = {
    "libglib-2.0.so.0": "libglib2.0-0",
    "libgthread-2.0.so.0": "libglib2.0-0",
    "libz.so.1": "zlib1g",
}


def package_folder(package: str) -> Path | None:
    """Found without importing the package."""
    spec = find_spec(package)
    return Path(spec.origin).parent if spec and spec.origin else None


def offer_cpp_runtime() -> None:
    """Let OR-Tools load on a Windows without the Visual C++ redistributable.

    It needs MSVCP140.dll and ships none. Shiboken ships one, which then also wins over an old one of the system's.
    """
    if sys.platform == "win32" and (folder := package_folder("shiboken6")) and folder.is_dir():
        os.add_dll_directory(str(folder))


def platform_plugins(pyside: Path, platform: str) -> list[Path]:
    """On Linux, Qt's plugins for a platform such as "xcb". They need all that Qt's painting needs."""
    return [file for file in pyside.glob("Qt/plugins/platforms/*.so") if file.name.startswith(f"libq{platform}")]


def missing_libraries(files: Iterable[Path]) -> list[str]:
    """The libraries that these need and Linux's loader cannot find."""
    names = list(map(str, files))
    if not names or not shutil.which("ldd"):
        return []
    listing = subprocess.run(["ldd", *names], capture_output=True, env={**os.environ, "LC_ALL": "C"})
    return sorted(set(re.findall(r"(\S+) => not found", os.fsdecode(listing.stdout))))


def debian_package(library: str) -> str:
    """libxcb-cursor.so.0 is in libxcb-cursor0, and libX11.so.6 in libx11-6."""
    name, _, version = library.lower().partition(".so.")
    return _DEBIAN_PACKAGES.get(library, f"{name}-{version}" if name[-1].isdigit() else name + version)


def install_command(libraries: list[str]) -> str | None:
    """What to type to get these libraries. None where the package manager is not one that we know."""
    if shutil.which("apt-get"):
        return f"sudo apt-get update && sudo apt-get install {' '.join(sorted(set(map(debian_package, libraries))))}"
    if manager := next(filter(shutil.which, ("dnf", "zypper")), None):
        return shlex.join(["sudo", manager, "install", *(f"{library}()(64bit)" for library in libraries)])
    return None
