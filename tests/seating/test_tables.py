"""Parties that are larger than a table, and wishes about who shares one."""

import cmath
import itertools
import random
from collections import Counter

import pytest

from seatdesk.model import Row, Seat, Section, Venue
from seatdesk.model.plan import edits
from seatdesk.model.plan.check import breaches
from seatdesk.model.plan.large_parties import split_large
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.model.plan.table_wishes import unmet_table_wishes
from seatdesk.model.venue import TableTop
from tests.halls import project_of
from tests.seating.cases import solved


def gala(across, down, chairs=10):
    ids, rows = itertools.count(1), []
    for number, (y, x) in enumerate(itertools.product(range(down), range(across)), 1):
        points = (complex(4 * x, 4 * y) + cmath.rect(1.1, 2 * cmath.pi * at / chairs) for at in range(chairs))
        seats = tuple(Seat(id=next(ids), label=str(at), x=it.real, y=it.imag) for at, it in enumerate(points, 1))
        rows.append(
            Row(id=number, label=str(number), seats=seats, table=TableTop(x=4 * x, y=4 * y, width=1.6, depth=1.6))
        )
    return Venue(sections=(Section(id=1, name="Floor", rows=tuple(rows)),))


def tables(project, party):
    occupancy = occupancy_of(project)
    return Counter(occupancy.geometry.row[occupancy.seats_of(party)].tolist())


@pytest.mark.parametrize(
    ("size", "shares"), [(11, [5, 6]), (14, [7, 7]), (20, [10, 10]), (23, [7, 8, 8]), (41, [8, 8, 8, 8, 9])]
)
def test_a_large_party_takes_the_fewest_neighbouring_tables_evenly(size, shares):
    project = project_of(gala(4, 3), [size])
    assert solved(project).people == 0
    taken = tables(solved(split_large(project)).project, 0)
    assert sorted(taken.values()) == shares
    places = [complex(*divmod(table, 4)) for table in taken]
    assert all(sorted(abs(one - other) for other in places)[1] < 1.5 for one in places)


def test_tables_that_are_far_apart_or_shared_unevenly_are_a_breach():
    project = split_large(project_of(gala(4, 1), [12]))
    for seats in ([*range(1, 7), *range(31, 37)], [*range(1, 11), 15, 16]):
        assert breaches(edits.seat(project, "B1", seats))


def full_gala(seed, count):
    """Sizes that fill every chair, with the table that each could have."""
    rng, parties = random.Random(seed), []
    for table in range(count):
        left = 10
        while left:
            parties.append((size := min(rng.choice([1, 2, 2, 2, 3, 4, 6]), left), table))
            left -= size
    rng.shuffle(parties)
    return parties


def test_every_chair_is_taken_with_large_parties_among_the_rest():
    sizes = [14, 3, 3, 12, 4, 4, *(size for size, _table in full_gala(1, 8))]
    result = solved(split_large(project_of(gala(4, 3), sizes)))
    assert (result.people, result.optimal) == (120, True)


@pytest.mark.parametrize("seed", [1, 2])
def test_table_wishes_are_all_met_in_a_full_room_if_they_can_be(seed):
    parties, rng = full_gala(seed, 12), random.Random(seed)
    bookings = []
    for size, table in parties:
        same, other = (
            [f"B{n}" for n, it in enumerate(parties, 1) if (it[1] == table) is want] for want in (True, False)
        )
        wishes = {"same_table": (rng.choice(same),) * (rng.random() < 0.4), "other_table": (rng.choice(other),)}
        bookings.append({"size": size, **wishes})
    result = solved(project_of(gala(4, 3), bookings))
    assert result.people == 120 and not unmet_table_wishes(result.project)


def test_a_wish_that_cannot_be_met_costs_no_seat_and_is_listed():
    parties = [{"size": 6, "same_table": ("B2",)}, 6, {"size": 3, "same_table": ("B4",), "other_table": ("B1", "X")}, 1]
    result = solved(project_of(gala(3, 1), parties, gap=1))
    assert result.people == 16
    assert list(unmet_table_wishes(result.project).values()) == [
        "Party 1 and Party 2 cannot be at the same table: no table has 12 chairs."
    ]
