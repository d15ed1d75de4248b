import random

import pytest

from seatdesk.budget import Budget
from seatdesk.model.plan.check import breaches
from seatdesk.model.rules import AlternateRows, FrontBack
from seatdesk.seating.core.builder import ProblemBuilder
from seatdesk.seating.core.counting import bound_by_counting
from seatdesk.seating.core.incumbent import PeopleIncumbent
from seatdesk.seating.most_people.rectangles import solve_as_rectangles
from seatdesk.seating.options import Scope
from tests.halls import grid, project_of, rows_of
from tests.seating.brute import most_people
from tests.seating.most_people.across.models import problem_of

PADDING_RULES = (
    {},
    {"gap": 1},
    {"gap": 2, "max_people": 9},
    {"front_back": FrontBack.DIRECT},
    {"gap": 1, "front_back": FrontBack.DIAGONAL},
    {"gap": 1, "alternate_rows": AlternateRows.ODD},
    {"distance": 0.7},
    {"distance": 1.4},
)
SQUARE = {"size": 4, "width": 2}


def searched(project, budget=None):
    builder = ProblemBuilder(project, Scope.EVERYONE)
    problem = problem_of(project)
    incumbent = PeopleIncumbent([], bound_by_counting(problem))
    return solve_as_rectangles(problem, incumbent, budget or Budget(20, repeatable=True)), incumbent, builder


@pytest.mark.parametrize("rules", PADDING_RULES, ids=str)
def test_small_grids_agree_with_brute_force(rules):
    draw = random.Random(str(rules))
    for hall, other in ((rows_of(5, 5, 5), SQUARE), (rows_of(4, 4, 4), {"size": 6, "width": draw.randint(2, 3)})):
        project = project_of(hall, [SQUARE, other, *draw.choices((1, 2, 3, 4), k=3)], **rules)
        applies, incumbent, builder = searched(project)
        assert applies and incumbent.value == incumbent.bound == most_people(project)
        queues = [iter(queue) for queue in builder.queues]
        places = {next(queues[each.type]): each for each in incumbent.best}
        assert not breaches(builder.with_plan(places))


def test_a_party_that_must_be_seated_displaces_a_larger_one():
    project = project_of(rows_of(3, 3), [{"size": 6, "width": 3}, {**SQUARE, "must_seat": True}])
    applies, incumbent, _builder = searched(project)
    assert applies and incumbent.value == incumbent.bound == most_people(project) == 4


def test_a_party_that_fits_nowhere_is_no_obstacle():
    applies, incumbent, _builder = searched(project_of(rows_of(5, 5), [SQUARE, SQUARE, SQUARE, 9], gap=1))
    assert applies and incumbent.value == incumbent.bound == 8


@pytest.mark.parametrize(
    ("hall", "parties", "rules"),
    [
        pytest.param(rows_of(5, 5, 5), [2, 3], {}, id="no block"),
        pytest.param(rows_of(5, 5, 5), [{"size": 5, "width": 3}], {}, id="short last row"),
        pytest.param(rows_of(5, 5, 5), [{"size": 4, "rows": 2}], {}, id="several shapes"),
        pytest.param(rows_of(5, 5, 4), [SQUARE], {}, id="uneven rows"),
        pytest.param(grid("ooooo", "ooxoo", "ooooo"), [SQUARE, 1], {}, id="blocked seat"),
        pytest.param(grid("ooo oo", "ooo oo"), [SQUARE], {}, id="aisle"),
        pytest.param(grid("oooo ", " oooo"), [SQUARE, 1], {}, id="shifted row"),
        pytest.param(grid("$$oo", "$$oo"), [SQUARE, {"size": 1, "category": "Dear"}], {}, id="category"),
        pytest.param(rows_of(5, 5, 5), [SQUARE], {"gap": 1, "front_back": FrontBack.DIRECT}, id="cross"),
        pytest.param(rows_of(5, 5, 5), [SQUARE], {"distance": 1.2}, id="round corners"),
    ],
)
def test_anything_else_is_left_alone(hall, parties, rules):
    budget = Budget(20, repeatable=True)
    applies, incumbent, builder = searched(project_of(hall, parties, **rules), budget)
    assert not applies
    assert (incumbent.best, incumbent.bound, budget.left) == ([], bound_by_counting(builder.problem), 20)
