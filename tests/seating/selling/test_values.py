from functools import cache

import numpy as np
import pytest

from seatdesk.model.bookings import Needs
from seatdesk.seating.selling.lanes import Lanes, usual_gap
from seatdesk.seating.selling.vacancy import vacancy_of
from seatdesk.seating.selling.values import value_table
from tests.halls import project_of, round_table, rows_of

SHARES = ((1, 0.3), (2, 0.4), (4, 0.3))


def exhaustive(house, requests):
    """What the best policy seats on average, trying every place for every request, and turning it away."""

    def reach(seats):
        return {*seats.tolist(), *house.conflicts[seats].indices.tolist()}

    places = {size: [(set(seats.tolist()), reach(seats)) for seats in house.spots(Needs(size))] for size, _ in SHARES}

    @cache
    def value(left, closed):
        def best(size):
            sold = (size + value(left - 1, closed | near) for own, near in places[size] if not own & closed)
            return max([value(left - 1, closed), *sold])

        return sum(share * best(size) for size, share in SHARES) if left else 0

    return value(requests, frozenset())


@pytest.mark.parametrize("rows", [(9,), (4, 6), (5, 5), (2, 7)])
@pytest.mark.parametrize("gap", [0, 1, 2])
def test_the_table_matches_exhaustive_search(rows, gap):
    house = vacancy_of(project_of(rows_of(*rows), gap=gap)).house
    lengths = Lanes(house, house.open, gap).lengths
    for requests in (1, 3, 6):
        assert value_table(SHARES, gap).worth(lengths, requests) == pytest.approx(exhaustive(house, requests), abs=1e-4)


def test_a_loss_is_the_difference_in_worth():
    table, before, after = value_table(SHARES, 1), np.array([21, 9, 5]), np.array([21, 6, 5])
    assert table.losses(before, after[None], 14)[0] == pytest.approx(table.worth(before, 14) - table.worth(after, 14))


def test_in_a_hall_larger_than_the_table_room_is_dear_only_when_it_is_short():
    table, before = value_table(SHARES, 1), np.full(400, 21)
    after = np.append(before[1:], 16)[None]
    assert table.losses(before, after, 1_000)[0] < 0.05
    assert table.losses(before, after, 6_000)[0] == pytest.approx(4, abs=0.7)


def test_a_sale_cuts_the_lanes_that_it_comes_close_to():
    house = vacancy_of(project_of(rows_of(10, 10), gap=1, distance=0.95)).house
    lanes = Lanes(house, house.open, 1)
    left = lanes.after(lanes.cuts(np.array([[0, 1], [4, 5]])), np.array([0, 1]))
    assert [sorted(line[line > 0]) for line in left] == [[8, 9], [4, 4, 5, 5]]


@pytest.mark.parametrize(
    ("venue", "rules", "gap"),
    [
        (rows_of(8, 3), {}, 0),
        (rows_of(8, 3), {"gap": 2}, 2),
        (rows_of(9, 9), {"distance": 1.6}, 3),
        (round_table(6, one_party=True), {}, 5),
    ],
)
def test_the_gap_follows_from_the_conflicts(venue, rules, gap):
    assert usual_gap(vacancy_of(project_of(venue, **rules)).house) == gap
