"""What other programs and other systems do to seatdesk: files held open, long paths and Ctrl-C."""

import errno
import os
import signal
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path

import pytest

from seatdesk.files import disk

only_windows = pytest.mark.skipif(sys.platform != "win32", reason="It tests what only Windows does.")

_AT_A_CONSOLE = """
import ctypes, signal, subprocess, sys
signal.signal(signal.SIGINT, lambda *_: None)
ctypes.windll.kernel32.SetConsoleCtrlHandler(None, False)  # whoever started the tests may have turned Ctrl-C off
process = subprocess.Popen(sys.argv[1:], stdin=subprocess.DEVNULL, stdout=sys.stdout, stderr=sys.stderr)
if sys.stdin.readline():
    ctypes.windll.kernel32.GenerateConsoleCtrlEvent(signal.CTRL_C_EVENT, 0)
sys.exit(process.wait())
"""


def interrupted(command, cwd):
    """Press Ctrl-C once the command has written a line to standard error. Gives its exit code and all it wrote there.

    The command has a console or a session of its own, all of whose processes get the Ctrl-C, as from a keyboard.
    """
    pipes = {
        "stdin": subprocess.PIPE,
        "stdout": subprocess.DEVNULL,
        "stderr": subprocess.PIPE,
        "text": True,
        "cwd": cwd,
    }
    if sys.platform == "win32":
        command = [sys.executable, "-c", _AT_A_CONSOLE, *command]
        process = subprocess.Popen(command, creationflags=subprocess.CREATE_NO_WINDOW, **pipes)
    else:
        process = subprocess.Popen(command, start_new_session=True, **pipes)
    with process:
        try:
            first = process.stderr.readline()
            if sys.platform != "win32":
                os.killpg(process.pid, signal.SIGINT)
            rest = process.communicate("\n", timeout=60)[1]
        finally:
            process.kill()
    return process.returncode, first + rest


@contextmanager
def in_use(pattern, steps=("open", "replace", "unlink"), times=10**6):
    """As on Windows while another program has the matching files open: so many steps on them fail. Nothing waits."""
    left = [times]

    def guarded(step):
        def guard(path, *arguments, **options):
            paths = (path, *(each for each in arguments if isinstance(each, Path)))
            if left[0] and any(each.match(pattern) and each.exists() for each in paths):
                left[0] -= 1
                raise PermissionError(errno.EACCES, "Access is denied")
            return step(path, *arguments, **options)

        return guard

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(disk, "IS_WINDOWS", True)
        patch.setattr(disk, "sleep", lambda seconds: None)
        for name in steps:
            patch.setattr(Path, name, guarded(getattr(Path, name)))
        yield


@contextmanager
def short_paths_only():
    """Windows' usual limit, also where it has been lifted, as under Wine. Other systems have none."""
    is_on = sys.platform == "win32"

    def refuse(event, arguments):
        if is_on and event in ("open", "os.mkdir", "os.rename", "os.remove", "os.listdir", "os.scandir"):
            for path in map(str, arguments[:2]):
                if len(path) >= (248 if event == "os.mkdir" else 260) and not path.startswith("\\\\?\\"):
                    raise FileNotFoundError(errno.ENOENT, "The system cannot find the path specified")

    if is_on:
        sys.addaudithook(refuse)
    try:
        yield
    finally:
        is_on = False
