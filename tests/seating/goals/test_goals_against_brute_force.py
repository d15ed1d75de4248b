import random

import pytest
from msgspec.structs import replace

from seatdesk.model import FrontBack
from seatdesk.model.hall.geometry import geometry_of
from seatdesk.model.plan.edits import pin
from seatdesk.seating import Arrangement, Goal
from seatdesk.seating.goals.incumbent import row_depths
from tests.halls import grid, project_of, rows_of
from tests.seating.cases import assert_claims_are_true, contested, random_project, solved
from tests.seating.goals.every_plan import best_plans, patterns_in, plan_of, rows_in


def alike_rows(seed, **rules):
    """Rows that can share a pattern, and parties that only just fit or do not."""
    rng = random.Random(seed)
    lines = rng.choices(rng.sample(["ooo", "oooo", "ooooo", "oooooo", "oo  ooo"], 2), k=rng.randint(3, 4))
    return project_of(grid(*lines), rng.choices([1, 2, 2, 3], k=rng.randint(3, 7)), gap=rng.randint(1, 2), **rules)


def in_bubbles(seed):
    project = alike_rows(seed)
    ids = [seat.id for seat in project.venue.seats()]
    bubbles = tuple(tuple(ids[at : at + 3]) for at in range(0, len(ids), 3))
    return replace(project, rules=replace(project.rules, gap=0, bubbles=bubbles))


def with_a_block(seed):
    rng = random.Random(seed)
    parties = [{"size": rng.choice([4, 5]), "rows": 2}, *rng.choices([1, 2], k=3)]
    return project_of(rows_of(*rng.choices([4, 5], k=3)), parties, gap=1)


def choosy(seed):
    """Rows of one shape that differ in categories and bays, and a pinned party."""
    rng = random.Random(seed)
    venue = grid("ooooo", rng.choice(["Wcooo", "ooxoo"]), "$$$$$", "ooooo")
    others = [{"size": 2, "category": "Dear"}, {"size": 2, "wheelchairs": 1}, *rng.choices([1, 2, 3], k=4)]
    return pin(project_of(venue, [2, *others], {"B1": rng.choice([(1, 2), (2, 3)])}, gap=1), ["B1"], True)


HALLS = {
    "contested": (contested, 45),
    "choosy": (choosy, 6),
    "mixed": (random_project, 20),
    "mixed across": (lambda seed: random_project(seed, across=True), 12),
    "alike": (alike_rows, 20),
    "alike across": (lambda seed: alike_rows(seed, front_back=FrontBack.DIRECT), 8),
    "bubbles": (in_bubbles, 4),
    "block": (with_a_block, 3),
}
CASES = [(name, seed) for name, (_make, count) in HALLS.items() for seed in range(count)]


def solved_and_rivals(name, seed, goal, **options):
    project = HALLS[name][0](seed)
    result = solved(project, goal=goal, arrangement=list(Arrangement)[seed % 2], **options)
    assert_claims_are_true(project, result)
    return result, geometry_of(project.venue), best_plans(project)


@pytest.mark.parametrize(("name", "seed"), CASES)
def test_fewest_rows_and_the_front_ones(name, seed):
    result, geometry, rivals = solved_and_rivals(name, seed, Goal.FEWEST_ROWS)

    def rank(plan):
        rows = rows_in(geometry, plan)
        return len(rows), sorted((row_depths(geometry)[row] for row in rows), reverse=True)

    best = min(map(rank, rivals))
    assert rank(plan_of(result.project)) == best
    assert (result.value, result.value_bound, result.optimal) == (best[0], best[0], True)


@pytest.mark.parametrize(("name", "seed"), CASES)
def test_fewest_patterns(name, seed):
    result, geometry, rivals = solved_and_rivals(name, seed, Goal.FEWEST_PATTERNS)
    best = min(len(patterns_in(geometry, plan)) for plan in rivals)
    assert len(patterns_in(geometry, plan_of(result.project))) == best
    assert (result.value, result.value_bound, result.optimal) == (best, best, True)
