import cmath
import random

import pytest

from seatdesk.model.bookings import Needs
from seatdesk.model.hall.house import house_of
from tests.halls import listed_backwards, mapped, project_of, rows_of, staggered


def places(venue, needs):
    house = house_of(project_of(venue))
    found = [frozenset(spot) for spot in house.geometry.ids[house.spots(needs)].tolist()]
    assert len(found) == len(set(found))
    return set(found)


@pytest.mark.parametrize("by", [0.25, -0.25])
def test_a_block_leans_either_way_in_staggered_rows(by):
    assert places(staggered(rows_of(3, 3), by), Needs(6, width=3)) == {frozenset(range(1, 7))}


@pytest.mark.parametrize("seed", range(40))
def test_neither_a_mirror_nor_the_order_of_the_seats_changes_where_a_block_may_sit(seed):
    rng = random.Random(seed)
    venue = staggered(
        rows_of(*(rng.randint(3, 9) for _ in range(rng.randint(2, 5)))), rng.choice([0, 0.1, 0.25, -0.25])
    )
    if seed % 3 == 0:
        venue = mapped(venue, lambda point: cmath.rect(6 + point.imag, 1.2 + point.real / (6 + point.imag)))
    needs = rng.choice([Needs(4, rows=2), Needs(6, width=3), Needs(7, rows=3), Needs(8, width=3)])
    wanted = places(venue, needs)
    assert places(mapped(venue, lambda point: -point.conjugate()), needs) == wanted
    assert places(listed_backwards(venue), needs) == wanted
    assert places(listed_backwards(venue, lambda _row: rng.random() < 0.5), needs) == wanted
