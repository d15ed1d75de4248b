import cmath

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from seatdesk.model import AlternateRows, FrontBack, InputError
from seatdesk.model.hall.front import row_ranks
from seatdesk.model.hall.geometry import geometry_of
from seatdesk.model.hall.house import house_of
from seatdesk.model.plan.edits import reopen_row
from seatdesk.model.venue import Row, Seat, Section, TableTop, Venue
from tests.halls import grid, joined, mapped, project_of, round_table, rows_of


def closed_by(venue, seat, **rules):
    """The indices that a stranger on the seat at this index closes."""
    return sorted(house_of(project_of(venue, **rules)).conflicts[[seat]].indices.tolist())


def pairs(venue, **rules):
    return set(zip(*house_of(project_of(venue, **rules)).conflicts.nonzero(), strict=True))


def test_gap_counts_places_along_the_row_only():
    assert closed_by(rows_of(7, 7), 3, gap=2) == [1, 2, 4, 5]


def test_an_aisle_takes_up_places():
    venue = grid("ooo ooo")
    assert closed_by(venue, 2, gap=1) == [1]
    assert closed_by(venue, 2, gap=2) == [0, 1, 3]


def test_gap_carries_on_into_a_section_in_line():
    venue = joined(rows_of(3), mapped(rows_of(3), lambda point: point + 1.5 + 0.2j))
    assert closed_by(venue, 2, gap=1) == [1, 3]


def test_a_bays_extra_width_is_no_aisle():
    stretch = {1.0: 1.2, 1.5: 2.1, 2.0: 2.8, 2.5: 3.3}
    venue = mapped(grid("ooWWoo"), lambda point: complex(stretch.get(point.real, point.real)))
    assert geometry_of(venue).place.tolist() == [0, 1, 2, 3, 4, 5]


def test_front_back_reaches_the_next_row_only():
    venue = rows_of(5, 5, 5)
    assert closed_by(venue, 2, front_back=FrontBack.DIRECT) == [7]
    assert closed_by(venue, 2, front_back=FrontBack.DIAGONAL) == [6, 7, 8]


def test_front_back_closes_both_seats_in_a_staggered_row():
    venue = mapped(rows_of(4, 4), lambda point: point + (0.25 if point.imag else 0))
    assert closed_by(venue, 2, front_back=FrontBack.DIRECT) == [5, 6]


@pytest.mark.parametrize(("apart", "closed"), [(1.50, []), (1.49, [1])])
def test_exactly_the_distance_is_allowed(apart, closed):
    assert closed_by(grid("o", "o", spacing=apart), 0, distance=1.5) == closed


def test_two_sections_a_row_apart_conflict_unless_one_is_a_balcony():
    parts = rows_of(1), mapped(rows_of(1), lambda point: point + 0.9j)
    assert closed_by(joined(*parts), 0, distance=1.5) == [1]
    rules = {"distance": 1.5, "gap": 2, "front_back": FrontBack.DIAGONAL}
    assert closed_by(joined(*parts, levels=["", "Balcony"]), 0, **rules) == []


def test_a_table_closes_on_itself():
    assert closed_by(round_table(8), 0, gap=1, front_back=FrontBack.DIAGONAL) == [1, 7]
    assert closed_by(round_table(5, one_party=True), 0) == [1, 2, 3, 4]


@given(
    lines=st.lists(st.text("ooo ", min_size=1, max_size=9), min_size=1, max_size=5),
    gap=st.integers(0, 3),
    front_back=st.sampled_from(FrontBack),
    distance=st.sampled_from([0, 1.0, 1.5, 1.8]),
    angle=st.floats(0, 6.28),
    mirror=st.booleans(),
)
def test_turning_or_mirroring_a_hall_keeps_its_conflicts(lines, gap, front_back, distance, angle, mirror):
    venue = grid("oo", *lines)
    turned = mapped(venue, lambda point: (point.conjugate() if mirror else point) * cmath.rect(1, angle) + 31 - 7j)
    rules = {"gap": gap, "front_back": front_back, "distance": distance}
    assert pairs(turned, **rules) == pairs(venue, **rules)


def test_a_rule_that_links_every_seat_of_a_large_hall_is_refused():
    with pytest.raises(InputError, match="reaches too far"):
        pairs(rows_of(*[100] * 100), distance=500)


@pytest.mark.parametrize("angle", [0, 1, 3])
def test_blocks_side_by_side_count_their_rows_in_step(angle):
    side = mapped(rows_of(3, 3), lambda point: point + 5 + 0.9j)
    venue = mapped(joined(rows_of(8, 8, 8, 8), side), lambda point: point * cmath.rect(1, angle))
    assert row_ranks(geometry_of(venue)).tolist() == [1, 2, 3, 4, 2, 3]


def test_rows_count_on_through_a_section_behind():
    venue = joined(rows_of(6, 6, 6), mapped(rows_of(6, 6), lambda point: point + 3.2j))
    assert row_ranks(geometry_of(venue)).tolist() == [1, 2, 3, 4, 5]


def test_alternate_rows_close_until_reopened():
    project = project_of(rows_of(2, 2, 2), alternate_rows=AlternateRows.EVEN)
    assert np.flatnonzero(house_of(project).open).tolist() == [2, 3]
    assert np.flatnonzero(house_of(reopen_row(project, 3, True)).open).tolist() == [2, 3, 4, 5]


@pytest.mark.parametrize(("between", "closed"), [(0.55, [1, 3, 6]), (1.1, [1, 3])])
def test_the_gap_holds_from_one_long_table_into_the_next_in_line(between, closed):
    def bench(x):
        places = [(0, 0), (0.5, 0), (1, 0), (1, 1), (0.5, 1), (0, 1)]
        seats = tuple(Seat(id=n, label=str(n), x=x + along, y=y) for n, (along, y) in enumerate(places, 1))
        top = TableTop(x=x + 0.5, y=0.5, width=1.5, depth=0.6, round=False)
        return Venue(sections=(Section(id=1, name="", rows=(Row(id=1, label="1", seats=seats, table=top),)),))

    assert closed_by(joined(bench(0), bench(1 + between)), 2, gap=1) == closed
