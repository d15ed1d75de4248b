import numpy as np
import pytest

from seatdesk.model import FrontBack
from seatdesk.seating import Options, Scope
from seatdesk.seating.core import lines
from seatdesk.seating.core.builder import ProblemBuilder
from seatdesk.seating.core.closures import SeatClosures
from seatdesk.seating.core.first_fit import first_fit
from seatdesk.seating.options import budget_of
from tests.seating.cases import oversold, random_project


def problem_of(project):
    return ProblemBuilder(project, Scope.EVERYONE).problem


@pytest.mark.parametrize("rules", [{"gap": 1}, {"distance": 1.5}, {"gap": 2, "front_back": FrontBack.DIAGONAL}])
def test_many_parties_close_at_once_what_they_close_one_by_one(rules):
    problem = problem_of(oversold(120, **rules))
    solution, one_by_one = first_fit(problem), SeatClosures(problem)
    for each in solution:
        one_by_one.add(each.seats)
    assert len(solution) > 100
    assert np.array_equal(SeatClosures(problem, solution).closers, one_by_one.closers)


def test_what_is_plainly_across_rows_has_no_exact_lines(monkeypatch):
    assert lines.plainly_across_rows(problem_of(oversold(30, distance=1.5)))
    problems = [problem_of(random_project(seed, across=seed % 2)) for seed in range(200)]
    across = [each for each in problems if lines.plainly_across_rows(each)]
    monkeypatch.setattr(lines, "plainly_across_rows", lambda _problem: False)
    assert len(across) > 10
    assert not any(found.exact for found in map(lines.lines_of, across) if found)


def test_time_is_kept_back_from_a_time_limit_but_not_from_a_work_limit():
    assert budget_of(Options(time_limit=10), None, kept_back=1).limit == 9
    assert budget_of(Options(time_limit=2), None, kept_back=1).limit == 1.5
    assert budget_of(Options(work_limit=10), None, kept_back=1).limit == 10
