import subprocess
import sys

import pytest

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
