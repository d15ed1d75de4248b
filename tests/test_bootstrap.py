import importlib.util
import json
import sys
from pathlib import Path

import pytest

from tests.systems import interrupted

spec = importlib.util.spec_from_file_location("bootstrap", Path(__file__).parents[1] / "packaging" / "bootstrap.py")
bootstrap = importlib.util.module_from_spec(spec)
spec.loader.exec_module(bootstrap)


def test_libraries_that_may_not_be_installed_get_the_exact_command(monkeypatch):
    monkeypatch.setattr(
        "seatdesk.system_libraries.missing_libraries", lambda files: ["libxcb-cursor.so.0", "libxcb-icccm.so.4"]
    )
    monkeypatch.setattr(bootstrap, "install_system_packages", lambda packages: False)
    monkeypatch.setattr(bootstrap.shutil, "which", lambda name: name == "apt-get")
    with pytest.raises(SystemExit, match="sudo apt-get install libxcb-cursor0 libxcb-icccm4"):
        bootstrap.provide_libraries("xcb")


GOOD = ["3.13", "cpython", "win-amd64", True, False]
SLOW_TO_STOP = """
import sys, time
from seatdesk.cli.interrupt import stop_on_interrupt
with stop_on_interrupt() as stop:
    print("solving", file=sys.stderr, flush=True)
    while not stop.wait(0.02):
        pass
time.sleep(1)
print("written", file=sys.stderr)
"""


@pytest.fixture
def computer(monkeypatch, tmp_path):
    """Sets the system and what its programs answer. Gives the list of commands that are then run."""
    commands = []
    monkeypatch.setattr(bootstrap, "VENV", tmp_path)
    monkeypatch.setattr(bootstrap, "PYTHON", tmp_path / "python")
    monkeypatch.setattr(bootstrap.subprocess, "call", lambda command, **options: commands.append(command))

    def set_up(system, answers, machine="x86_64", libc=("glibc", "2.36")):
        texts = {name: it if isinstance(it, str) else json.dumps(it) for name, it in answers.items()}
        monkeypatch.setattr(bootstrap, "output_of", lambda command: texts.get(command[0], ""))
        monkeypatch.setattr(bootstrap.shutil, "which", lambda name: name if name in answers else None)
        for name, value in (("system", system), ("machine", machine), ("libc_ver", libc)):
            monkeypatch.setattr(bootstrap.platform, name, lambda value=value: value)
        return commands

    return set_up


def test_the_python_that_runs_the_tests_will_do():
    assert bootstrap.python_fault(sys.executable) is None
    assert bootstrap.python_fault("no-such-python") == "a Python that does not start"


@pytest.mark.parametrize(
    ("field", "value", "words"),
    [
        (0, "3.15", "Python 3.15"),
        (0, "3.9", "Python 3.9"),
        (1, "pypy", "pypy"),
        (2, "win-arm64", "for ARM"),
        (3, False, "32-bit"),
        (4, True, "free-threaded"),
    ],
)
def test_a_python_without_wheels_is_refused_before_pip_runs(computer, field, value, words):
    commands = computer("Windows", {sys.executable: [*GOOD[:field], value, *GOOD[field + 1 :]]})
    with pytest.raises(SystemExit, match=f"(?s){words}.*from 3.11 to 3.14"):
        bootstrap.install("")
    assert commands == []


@pytest.mark.parametrize(
    ("system", "details", "words"),
    [
        ("Darwin", {}, "macOS 14 or later.*13.6.1"),
        ("Linux", {"libc": ("glibc", "2.31")}, "glibc 2.34 or later.*2.31"),
        ("Linux", {"machine": "aarch64"}, "glibc 2.39"),
        ("Linux", {"libc": ("", "")}, "another C library"),
        ("Linux", {"machine": "armv7l"}, "64-bit"),
    ],
)
def test_a_system_without_wheels_is_refused_before_pip_runs(computer, system, details, words):
    commands = computer(system, {sys.executable: GOOD, "sw_vers": "13.6.1"}, **details)
    with pytest.raises(SystemExit, match=words):
        bootstrap.install("")
    assert commands == []


@pytest.mark.parametrize(
    ("system", "python"), [("Darwin", "python3.12"), ("Linux", "python3.14"), ("Windows", r"C:\My Apps\python.exe")]
)
def test_another_python_is_used_if_it_will_do_even_after_a_failed_try(computer, system, python):
    too_new = ["3.15", *GOOD[1:]]
    launcher = " -V:3.15 *  C:\\New\\python.exe\n -V:3.13    C:\\My Apps\\python.exe"
    bootstrap.PYTHON.touch()
    unfit = dict.fromkeys((sys.executable, str(bootstrap.PYTHON), r"C:\New\python.exe"), too_new)
    commands = computer(system, {**unfit, "py": launcher, "sw_vers": "26.1", python: GOOD})
    bootstrap.install("")
    assert commands[-2][:3] == [python, "-m", "venv"] and "pip" in commands[-1]


def test_ctrl_c_lets_the_command_finish_in_its_own_time():
    script = "import bootstrap, sys; sys.exit(bootstrap.hand_over([sys.executable, '-c', sys.argv[1]]))"
    code, err = interrupted([sys.executable, "-c", script, SLOW_TO_STOP], bootstrap.ROOT / "packaging")
    assert (code, err.split()) == (0, ["solving", "written"])
