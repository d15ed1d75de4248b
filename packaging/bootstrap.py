#!/usr/bin/env python3
"""Set up seatdesk in .venv and run it. Needs Python 3.11 to 3.14 and nothing else.

python3 packaging/bootstrap.py run [ARGS]     open the window, or run a seatdesk command
python3 packaging/bootstrap.py test [ARGS]    run the tests; ARGS go to pytest
python3 packaging/bootstrap.py build          build the application and its installer, in dist
"""

from __future__ import annotations

import hashlib
import json
import os
import platform
import re
import shlex
import shutil
import signal
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
CONSTRAINTS = ROOT / "packaging" / "constraints.txt"
# What the pinned OR-Tools and Qt have wheels for. Look again when either pin changes.
PYTHONS = ("3.14", "3.13", "3.12", "3.11")
OLDEST_MACOS = 14
OLDEST_GLIBC = {"x86_64": (2, 34), "aarch64": (2, 39)}
DESCRIBE_YOURSELF = (
    "import json, sys, sysconfig as c; print(json.dumps(['%d.%d' % sys.version_info[:2], sys.implementation.name,"
    " c.get_platform(), sys.maxsize > 2**32, bool(c.get_config_var('Py_GIL_DISABLED'))]))"
)
COMMANDS = {  # the extras that each needs, and what Python then runs
    "run": ("", ["-m", "seatdesk"]),
    "test": ("[test]", ["-m", "pytest"]),
    "build": ("[build]", [str(ROOT / "packaging" / "build.py")]),
}


def install(extras: str) -> None:
    """Make or update .venv, unless it was last installed from the same files."""
    recipe = (ROOT / "pyproject.toml").read_bytes() + CONSTRAINTS.read_bytes() + os.fsencode(ROOT)
    stamp = VENV / f"installed-{hashlib.sha256(recipe).hexdigest()[:16]}"
    if PYTHON.exists() and stamp.exists() and extras in stamp.read_text():
        return
    if fault := system_fault():
        sys.exit(fault)
    has_pip = PYTHON.exists() and not subprocess.call([PYTHON, "-c", "import pip"], stderr=subprocess.DEVNULL)
    python = None if has_pip and not python_fault(str(PYTHON)) else suitable_python()
    say("Installing seatdesk into .venv; this takes a minute or two, once.")
    if python and not make_venv(python) and not (install_system_packages(["python3-venv"]) and make_venv(python)):
        sys.exit("Python could not make a virtual environment. On Debian and Ubuntu it needs python3-venv.")
    pip = [str(PYTHON), "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    constraints = CONSTRAINTS.relative_to(ROOT).as_posix()
    if subprocess.call([*pip, "-c", constraints, "-e", f".{extras}"], cwd=ROOT, stdout=sys.stderr):
        sys.exit("pip could not install seatdesk's dependencies; its message is above.")
    with stamp.open("a") as file:
        file.write(extras)


def make_venv(python: str) -> bool:
    return not subprocess.call([python, "-m", "venv", "--clear", VENV], stdout=sys.stderr)


def system_fault() -> str | None:
    """Why no Python on this computer would do."""
    if platform.system() == "Darwin":
        version = output_of(["sw_vers", "-productVersion"])  # an older Python reports every later macOS as 10.16
        if version and int(version.split(".")[0]) < OLDEST_MACOS:
            return f"seatdesk needs macOS {OLDEST_MACOS} or later, as its Qt does; this is {version}."
    if platform.system() == "Linux":
        if not (oldest := OLDEST_GLIBC.get(platform.machine())):
            return f"seatdesk needs a 64-bit Intel, AMD or ARM system, as OR-Tools does; this is {platform.machine()}."
        library, version = platform.libc_ver()
        if library != "glibc" or tuple(map(int, version.split(".")[:2])) < oldest:
            found = f"{library} {version}" if library else "another C library"
            return f"seatdesk needs glibc {oldest[0]}.{oldest[1]} or later, as its Qt does; this has {found}."
    return None


def python_fault(python: str) -> str | None:
    """What this Python is, if the pinned versions cannot be installed in it."""
    try:
        version, maker, system, is_64_bit, is_free_threaded = json.loads(output_of([python, "-c", DESCRIBE_YOURSELF]))
    except ValueError:
        return "a Python that does not start"
    faults = {
        f"Python {version}": version not in PYTHONS,
        maker: maker != "cpython",
        "a 32-bit Python": not is_64_bit,
        "a Python for ARM (Windows 11 on ARM also runs the one for x64)": system == "win-arm64",
        "a free-threaded Python": is_free_threaded,
    }
    return next((fault for fault, holds in faults.items() if holds), None)


def installed_pythons() -> list[str]:
    """Those on the PATH, and those that Windows' launcher lists. Asking it for a version might download one."""
    listed = re.findall(r"[A-Za-z]:\\.*\.exe", output_of(["py", "-0p"])) if platform.system() == "Windows" else []
    return [*filter(None, (shutil.which(f"python{version}") for version in PYTHONS)), *listed]


def suitable_python() -> str:
    """This one if it will do, or else another that is installed."""
    if not (fault := python_fault(sys.executable)):
        return sys.executable
    for python in installed_pythons():
        if not python_fault(python):
            say(f"seatdesk cannot use {fault}, so it uses {python}.")
            return python
    sys.exit(
        f"seatdesk cannot use {fault}: the versions of OR-Tools, Qt and NumPy that it needs are not all made for it.\n"
        f"Install the usual 64-bit Python, from {PYTHONS[-1]} to {PYTHONS[0]}, beside this one, and try again."
    )


def output_of(command: list[str]) -> str:
    """Empty if the program is not there."""
    try:
        done = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, text=True, errors="replace")
    except OSError:
        return ""
    return done.stdout.strip()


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


def provide_libraries(qt_platform: str) -> None:
    """The system libraries that Qt needs on Linux: for "xcb" to open a window, for "offscreen" only to paint."""
    sys.path.insert(0, str(ROOT))
    from seatdesk import system_libraries as system  # only here, for an older Python could not read it

    folders = VENV.glob("lib/python*/site-packages/PySide6")
    plugins = [plugin for folder in folders for plugin in system.platform_plugins(folder, qt_platform)]
    missing = system.missing_libraries(plugins)
    packages = sorted(set(map(system.debian_package, missing)))
    if not missing or (install_system_packages(packages) and not system.missing_libraries(plugins)):
        return
    advice = system.install_command(missing) or " ".join(missing)
    sys.exit(f"Qt needs system libraries that are missing. Install them, then try again:\n    {advice}")


def say(message: str) -> None:
    print(message, file=sys.stderr, flush=True)


def main(arguments: list[str]) -> int:
    if not arguments or arguments[0] not in COMMANDS:
        say(__doc__)
        return 0 if arguments[:1] in (["-h"], ["--help"]) else 2
    name, (extras, program) = arguments[0], COMMANDS[arguments[0]]
    install(extras)
    if sys.platform == "linux":
        has_display = os.environ.get("DISPLAY") or os.environ.get("WAYLAND_DISPLAY")
        provide_libraries("xcb" if has_display or name == "build" else "offscreen")
    if name != "run":
        os.chdir(ROOT)
    os.environ["SEATDESK_COMMAND"] = f"python3 {shlex.quote(sys.argv[0])} run"
    return hand_over([str(PYTHON), *program, *arguments[1:]])


def hand_over(command: list[str]) -> int:
    """Become the command. Windows cannot, so there this waits for it, and leaves Ctrl-C to it."""
    if os.name == "posix":
        os.execv(command[0], command)
    signal.signal(signal.SIGINT, lambda _signal, _frame: None)  # subprocess.call would kill it on a KeyboardInterrupt
    return subprocess.call(command)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
