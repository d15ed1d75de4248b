"""The program as Windows starts it: with no console, or with its output sent to a file."""

import os
import subprocess
import sys

import pytest
from msgspec.structs import replace

from seatdesk import __version__
from seatdesk.cli import launch, main, message_box
from seatdesk.files.project_file import save_project
from tests.halls import project_of, rows_of


@pytest.fixture
def without_console(monkeypatch):
    """Runs a command line, and gives its exit code and the boxes that it showed."""

    def run(*argv):
        boxes = []
        with monkeypatch.context() as patch:
            patch.setattr(message_box, "show_message", lambda text, is_error: boxes.append(text))
            patch.setattr(sys, "stdout", None)
            patch.setattr(sys, "stderr", None)
            return main(argv), boxes

    return run


@pytest.mark.parametrize(
    ("argv", "code", "words"),
    [
        (["Gala Łódź.seatdesk"], 2, "Gala Łódź.seatdesk: there is no such file"),
        (["check", "sample:cinema", "--colour"], 2, "--colour"),
        (["--version"], 0, __version__),
        (["--help"], 0, "seatdesk COMMAND"),
    ],
)
def test_with_no_console_a_box_says_it(without_console, argv, code, words):
    ending, (box,) = without_console(*argv)
    assert ending == code and words in box


def test_with_no_console_a_crash_at_the_start_is_shown(without_console, monkeypatch):
    def crash(_file):
        raise ImportError("DLL load failed")

    monkeypatch.setattr(launch, "open_window", crash)
    ending, (box,) = without_console()
    assert ending == 1 and "ImportError: DLL load failed" in box
    with pytest.raises(ImportError):
        main([])


def test_with_no_console_a_command_that_succeeds_waits_for_nobody(without_console, tmp_path):
    assert without_console("export", "sample:small-hall", "-o", str(tmp_path / "list.csv")) == (0, [])
    assert (tmp_path / "list.csv").exists()


@pytest.mark.parametrize("module", ["seatdesk", "seatdesk.packing"])
def test_redirected_output_keeps_names(tmp_path, module):
    project = project_of(rows_of(2), [3])
    save_project(replace(project, bookings=(replace(project.bookings[0], name="Łukasz 王"),)), tmp_path / "a.seatdesk")
    argv = ["solve", str(tmp_path / "a.seatdesk")] if module == "seatdesk" else ["cut", "Łukasz 王"]
    as_on_windows = f"""import runpy, sys
for stream in sys.stdout, sys.stderr:
    stream.reconfigure(encoding="cp1252")
runpy.run_module("{module}", run_name="__main__")"""
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONIOENCODING"}
    done = subprocess.run(
        [sys.executable, "-c", as_on_windows, *argv], capture_output=True, env=environment, check=False
    )
    assert "Łukasz 王".encode() in done.stdout + done.stderr
