"""The libraries that a search imports only once it needs them."""

from importlib import import_module

_SLOW_TO_LOAD = (
    "ortools.linear_solver.pywraplp",
    "ortools.sat.python.cp_model",
    "scipy.optimize",
    "scipy.sparse.csgraph",
)


def load_solvers() -> None:
    """Call it before a search's clock starts. Under a virus scanner, loading can use up a whole time limit."""
    for module in _SLOW_TO_LOAD:
        import_module(module)
