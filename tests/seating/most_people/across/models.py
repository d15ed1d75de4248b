"""Problems and models for the tests of the solver across rows."""

import cmath
import random

import numpy as np

from seatdesk.budget import Budget
from seatdesk.model import FrontBack
from seatdesk.seating.core.builder import ProblemBuilder
from seatdesk.seating.core.incumbent import PeopleIncumbent
from seatdesk.seating.most_people.across.first_order_lp import FirstOrderLP
from seatdesk.seating.most_people.across.solve import solve_across
from seatdesk.seating.options import Scope
from seatdesk.seating.spots.model import SpotEncoding
from tests.halls import grid, joined, mapped, project_of, round_table

RULES = {
    "gap": {"gap": 2},
    "direct": {"gap": 1, "front_back": FrontBack.DIRECT},
    "diagonal": {"gap": 2, "front_back": FrontBack.DIAGONAL},
    "1.5 m": {"distance": 1.5},
    "2 m": {"distance": 2.0},
    "together": {"gap": 3, "front_back": FrontBack.DIRECT, "distance": 1.1},
}


def endless():
    return Budget()


def problem_of(project):
    """In which the must-be-seated parties are the `least` of their types."""
    builder = ProblemBuilder(project, Scope.EVERYONE)
    least = [sum(project.bookings[party].must_seat for party in queue) for queue in builder.queues]
    return builder.problem.with_counts(least, map(len, builder.queues))


def model_of(problem):
    return SpotEncoding(problem, endless()).model


def relaxed(model, iterations=200):
    relaxation = FirstOrderLP(model, model.demand.size.astype(float))
    relaxation.iterate(iterations, endless())
    return relaxation


def searched(problem, work=10.0, start=(), seed=0):
    incumbent = PeopleIncumbent(list(start), 10**6)
    solve_across(problem, incumbent, Budget(work, repeatable=True, seed=seed))
    assert_valid(problem, incumbent.best)
    return incumbent


def assert_valid(problem, solution):
    owner = np.full(problem.house.geometry.count, -1)
    for party, (kind, seats) in enumerate(solution):
        assert (problem.spots[kind] == seats).all(axis=1).any()
        assert (owner[list(seats)] == -1).all()
        owner[list(seats)] = party
    a, b = (owner[side] for side in problem.house.conflicts.nonzero())
    assert ((a == b) | (a < 0) | (b < 0)).all()
    assert all(each.least <= n <= each.most for each, n in zip(problem.types, problem.counts(solution), strict=True))
    assert (owner >= 0).sum() <= problem.room


def hall(rows, length):
    return grid(*["o" * length] * rows)


def curved(venue):
    return mapped(venue, lambda z: cmath.rect(8 + z.imag, z.real / 8))


def mix(count, seed=0):
    return random.Random(seed).choices([1, 2, 3, 4, 5, 6], [3, 9, 3, 3, 1, 1], k=count)


def tiny_project(seed, rules):
    """Some thirty seats: straight, curved or staggered and turned, perhaps with a neighbour, a balcony or a table."""
    rng = random.Random(seed)

    def block(rows):
        return grid(*("o" + "".join(rng.choices("oooooo$x ", k=rng.randint(3, 7))) for _ in range(rows)))

    venue = rng.choice([lambda it: it, curved, lambda it: mapped(it, lambda z: z + 0.3 * z.imag)])(block(3 + seed % 2))
    venue = rng.choice(
        [
            venue,
            joined(venue, mapped(block(2), lambda z: z * 1j - 0.9)),
            joined(venue, block(1), levels=["", "Balcony"]),
            joined(venue, mapped(round_table(6), lambda z: z - 2)),
        ]
    )
    turn = cmath.rect(1, rng.uniform(0, 6))
    venue = mapped(venue, lambda z: z * turn)
    parties = [{"size": rng.randint(1, 4), "category": "dear" * (rng.random() < 0.1)} for _ in range(8)]
    return project_of(venue, parties, max_people=rng.choice([None, None, None, 9]), **rules)
