import pytest

from seatdesk.model.plan.exposure import exposure_of
from tests.halls import grid, joined, project_of, rows_of


def test_the_index_of_a_row_of_three_worked_by_hand():
    """Seats 1 m apart. Full: the ends get 1 + 1/4 and the middle 2, a mean of 1.5. The plan's two get 1/4 each."""
    exposure = exposure_of(project_of(grid("ooo", pitch=1.0), [1, 1], {"B1": [1], "B2": [3]}))
    assert (exposure.mean, exposure.worst, exposure.closest) == pytest.approx((0.25 / 1.5, 0.25 / 2, 2.0))


def test_members_of_one_party_do_not_count():
    """A 1 m square. Full: 1 + 1 + 1/2 each. The pair get 1 and 1/2 from the single, who gets both."""
    exposure = exposure_of(project_of(grid("oo", "oo", pitch=1.0, spacing=1.0), [2, 1], {"B1": [1, 2], "B2": [3]}))
    assert exposure.by_seat.tolist() == pytest.approx([1 / 2.5, 0.5 / 2.5, 1.5 / 2.5, 0])
    assert (exposure.mean, exposure.worst) == pytest.approx((1 / 2.5, 1.5 / 2.5))


@pytest.mark.parametrize(("radius", "counted"), [(2.0, True), (1.9, False)])
def test_strangers_count_up_to_the_radius_and_the_closest_at_any_distance(radius, counted):
    exposure = exposure_of(project_of(rows_of(5), [1, 1], {"B1": [1], "B2": [5]}), radius)
    assert (exposure.mean > 0, exposure.closest) == (counted, 2.0)


def test_strangers_on_another_level_do_not_count():
    venue = joined(rows_of(2), rows_of(2), levels=["", "Balcony"])
    exposure = exposure_of(project_of(venue, [2, 2], {"B1": [1, 2], "B2": [3, 4]}))
    assert (exposure.mean, exposure.closest) == (0, None)


def test_a_full_house_of_strangers_is_one():
    exposure = exposure_of(project_of(rows_of(3, 3), [1] * 6, {f"B{n}": [n] for n in range(1, 7)}))
    assert (exposure.mean, exposure.worst) == pytest.approx((1, 1))
