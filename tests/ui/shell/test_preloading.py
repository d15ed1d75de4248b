import ctypes
import subprocess
import sys

import pytest

from seatdesk.ui.shell.preloading import SolverPreloader, preload_solver_when_imported

SCRIPT = """
import sys
from seatdesk.ui.shell.preloading import preload_solver_when_imported
preload_solver_when_imported()
preloader = sys.meta_path[0]
import decimal
assert preloader.loaded is None and "ortools" not in sys.modules
from ortools.linear_solver import pywraplp
assert preloader.loaded and pywraplp.Solver.CreateSolver("GLOP")
"""


@pytest.mark.skipif(sys.platform != "linux", reason="The layout of OR-Tools' wheel is known for Linux.")
def test_the_library_is_loaded_when_the_solver_is_first_imported_and_no_sooner():
    subprocess.run([sys.executable, "-c", SCRIPT], check=True)


@pytest.mark.parametrize("platform", ["win32", "darwin"])
def test_other_systems_import_as_usual(monkeypatch, platform):
    with monkeypatch.context() as patch:
        patch.setattr(sys, "meta_path", finders := [])
        patch.setattr(sys, "platform", platform)
        preload_solver_when_imported()
    assert finders == []


@pytest.mark.skipif(sys.platform != "linux", reason="Only Linux preloads.")
@pytest.mark.parametrize("fault", ["no library", "a broken library", "no dlopen"])
def test_whatever_goes_wrong_is_left_to_the_import(monkeypatch, tmp_path, fault):
    if fault != "no library":
        (tmp_path / ".libs").mkdir()
        (tmp_path / ".libs/libortools.so.9").write_text("not a library")
    if fault == "no dlopen":
        monkeypatch.setattr(ctypes, "CDLL", lambda name: object())
    preloader = SolverPreloader()
    assert preloader.find_spec("ortools.sat", [str(tmp_path)]) is None
    assert preloader.loaded == []
