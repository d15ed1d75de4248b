import threading
from itertools import pairwise

from ortools.sat.python import cp_model

from seatdesk.budget import Budget
from seatdesk.packing import cpsat


def golomb_ruler(marks):
    """Far too hard to prove at 16 marks."""
    model = cp_model.CpModel()
    at = [model.new_int_var(0, marks**3, "") for _ in range(marks)]
    for first, second in pairwise(at):
        model.add(first < second)
    model.add_all_different([b - a for index, a in enumerate(at) for b in at[index + 1 :]])
    model.minimize(at[-1])
    return model


def test_a_stop_that_comes_before_the_search_is_not_lost():
    stop = threading.Event()
    stop.set()
    _solver, status = cpsat.run(golomb_ruler(16), Budget(3600, stop))
    assert status in (cp_model.UNKNOWN, cp_model.FEASIBLE)


def test_a_small_model_is_proved():
    solver, status = cpsat.run(golomb_ruler(5), Budget(60, repeatable=True))
    assert (status, solver.objective_value) == (cp_model.OPTIMAL, 11)
