import sys
import time
from types import SimpleNamespace

from msgspec.structs import replace

from seatdesk import budget
from seatdesk.seating.rehousing import with_few_moves
from tests.halls import project_of, rows_of


def test_a_solver_that_is_slow_to_load_does_not_use_up_the_search(monkeypatch):
    """As at the first solve on Windows, while a virus scanner reads OR-Tools."""
    module, clock, lost = "scipy.sparse.csgraph", time.monotonic, []

    class SlowDisk:
        def find_spec(self, name, path, target=None):
            lost.append(60 * (name == module))

    monkeypatch.delitem(sys.modules, module, raising=False)
    monkeypatch.setattr(sys, "meta_path", [SlowDisk(), *sys.meta_path])
    monkeypatch.setattr(budget, "time", SimpleNamespace(monotonic=lambda: clock() + sum(lost)))
    project = project_of(rows_of(5, 2), [2, 2, 2], {"B1": [1, 2], "B2": [3, 4], "B3": [6, 7]})
    grown = replace(project, bookings=(replace(project.bookings[0], size=3), *project.bookings[1:]))
    assert with_few_moves(grown, 0) and sum(lost) == 60
