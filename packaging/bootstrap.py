#!/usr/bin/env python3
"""Set up seatdesk in .venv and run it. Needs Python 3.11 or later and nothing else.

python3 packaging/bootstrap.py run [ARGS]     open the window, or run a seatdesk command
python3 packaging/bootstrap.py test [ARGS]    run the tests; ARGS go to pytest
python3 packaging/bootstrap.py build          build dist/seatdesk, which needs no Python
"""

from __future__ import annotations

import hashlib
import os
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
CONSTRAINTS = ROOT / "packaging" / "constraints.txt"
WINDOW_PARTS = ("plugins/platforms/libqxcb.so",)
PAINTING_PARTS = ("lib/libQt6Widgets.so.6", "plugins/platforms/libqoffscreen.so")
COMMANDS = {  # the extras that each needs, and what Python then runs
    "run": ("", ["-m", "seatdesk"]),
    "test": ("[test]", ["-m", "pytest"]),
    "build": ("[build]", [str(ROOT / "packaging" / "build.py")]),
}
DEBIAN_PACKAGES = {
    "libglib-2.0.so.0": "libglib2.0-0",
    "libgthread-2.0.so.0": "libglib2.0-0",
    "libz.so.1": "zlib1g",
}


def install(extras: str) -> None:
    """Make or update .venv, unless it was last installed from the same files."""
    recipe = (ROOT / "pyproject.toml").read_bytes() + CONSTRAINTS.read_bytes() + os.fsencode(ROOT)
    stamp = VENV / f"installed-{hashlib.sha256(recipe).hexdigest()[:16]}"
    if PYTHON.exists() and stamp.exists() and extras in stamp.read_text():
        return
    say("Installing seatdesk into .venv; this takes a minute or two, once.")
    has_pip = PYTHON.exists() and not subprocess.call([PYTHON, "-c", "import pip"], stderr=subprocess.DEVNULL)
    if not has_pip and not make_venv() and not (install_system_packages(["python3-venv"]) and make_venv()):
        sys.exit("Python could not make a virtual environment. On Debian and Ubuntu it needs python3-venv.")
    pip = [str(PYTHON), "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    constraints = CONSTRAINTS.relative_to(ROOT).as_posix()
    if subprocess.call([*pip, "-c", constraints, "-e", f".{extras}"], cwd=ROOT, stdout=sys.stderr):
        sys.exit("pip could not install seatdesk's dependencies; its message is above.")
    with stamp.open("a") as file:
        file.write(extras)


def make_venv() -> bool:
    return not subprocess.call([sys.executable, "-m", "venv", "--clear", VENV], stdout=sys.stderr)


def missing_libraries(parts: tuple[str, ...]) -> list[str]:
    """The system libraries that these parts of Qt need and the loader cannot find."""
    files = [str(file) for part in parts for file in VENV.glob(f"lib/python*/site-packages/PySide6/Qt/{part}")]
    if not files or not shutil.which("ldd"):
        return []
    listing = subprocess.run(["ldd", *files], capture_output=True, text=True, env={**os.environ, "LC_ALL": "C"})
    return sorted(set(re.findall(r"(\S+) => not found", listing.stdout)))


def debian_package(library: str) -> str:
    """libxcb-cursor.so.0 is in libxcb-cursor0, and libX11.so.6 in libx11-6."""
    name, _, version = library.lower().partition(".so.")
    return DEBIAN_PACKAGES.get(library, f"{name}-{version}" if name[-1].isdigit() else name + version)


def install_system_packages(packages: list[str]) -> bool:
    """Install with apt-get as root, or through a sudo that asks for no password."""
    if not shutil.which("apt-get"):
        return False
    sudo = [] if os.geteuid() == 0 else ["sudo", "-n"]
    if sudo and (not shutil.which("sudo") or subprocess.call([*sudo, "true"], stderr=subprocess.DEVNULL)):
        return False
    say(f"Installing system packages: {' '.join(packages)}")
    apt = [*sudo, "env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq"]
    subprocess.call([*apt, "update"], stdout=subprocess.DEVNULL)
    return not subprocess.call([*apt, "install", "-y", "--no-install-recommends", *packages], stdout=subprocess.DEVNULL)


def provide_libraries(parts: tuple[str, ...]) -> None:
    missing = missing_libraries(parts)
    packages = sorted(set(map(debian_package, missing)))
    if not missing or (install_system_packages(packages) and not missing_libraries(parts)):
        return
    if shutil.which("apt-get"):
        advice = f"sudo apt-get update && sudo apt-get install {' '.join(packages)}"
    elif manager := next(filter(shutil.which, ("dnf", "zypper")), None):
        advice = shlex.join(["sudo", manager, "install", *(f"{library}()(64bit)" for library in missing)])
    else:
        advice = " ".join(missing)
    sys.exit(f"Qt needs system libraries that are missing. Install them, then try again:\n    {advice}")


def say(message: str) -> None:
    print(message, file=sys.stderr, flush=True)


def main(arguments: list[str]) -> int:
    if sys.version_info < (3, 11):  # noqa: UP036 - this script is what an older Python meets first
        sys.exit(f"seatdesk needs Python 3.11 or later; this is {sys.version.split()[0]}.")
    if not arguments or arguments[0] not in COMMANDS:
        say(__doc__)
        return 0 if arguments[:1] in (["-h"], ["--help"]) else 2
    name, (extras, program) = arguments[0], COMMANDS[arguments[0]]
    install(extras)
    if sys.platform == "linux":
        has_display = os.environ.get("DISPLAY") or os.environ.get("WAYLAND_DISPLAY")
        provide_libraries(PAINTING_PARTS + WINDOW_PARTS if has_display or name == "build" else PAINTING_PARTS)
    if name != "run":
        os.chdir(ROOT)
    os.environ["SEATDESK_COMMAND"] = f"python3 {shlex.quote(sys.argv[0])} run"
    command = [str(PYTHON), *program, *arguments[1:]]
    if os.name == "posix":
        os.execv(PYTHON, command)
    return subprocess.call(command)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
