import numpy as np
import pytest

from seatdesk.model import FrontBack
from seatdesk.model.plan.edits import pin
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.seating import Arrangement
from seatdesk.seating.arranging.suggest import best_spot
from tests.halls import grid, project_of, rows_of
from tests.seating.cases import party_sizes, picture, seats_by_ref, solved

HALL = rows_of(*[24] * 15)


def far_apart(project):
    return solved(project, arrangement=Arrangement.FAR_APART)


def nearest_strangers(result):
    occupancy = occupancy_of(result.project)
    point, party = occupancy.geometry.point[occupancy.plan_seats], occupancy.plan_parties
    return np.abs(point[:, None] - point)[party[:, None] != party].min()


def test_one_pair_sits_front_and_centre():
    assert picture(solved(project_of(rows_of(8, 8), [2])).project) == ["...##...", "........"]


@pytest.mark.parametrize("seed", range(4))
def test_a_house_one_third_sold_is_centred_with_no_holes(seed):
    rows = picture(solved(project_of(HALL, party_sizes(120, seed))).project)
    assert "#" in rows[0] and "#" not in "".join(rows[-4:])
    for row in filter(lambda each: "#" in each, rows):
        left, right = row.index("#"), row[::-1].index("#")
        assert "." not in row.strip(".")
        assert abs(left - right) <= 2
        assert 1 not in (left, right) or left + right in (1, 3)


@pytest.mark.parametrize("rules", [{"gap": 1}, {"distance": 1.2}, {"gap": 1, "front_back": FrontBack.DIAGONAL}])
def test_under_any_rule_the_audience_is_balanced_and_earlier_bookings_are_nearer(rules):
    occupancy = occupancy_of(solved(project_of(HALL, party_sizes(80), **rules)).project)
    point = occupancy.geometry.point[occupancy.plan_seats]
    assert point.real.mean() == pytest.approx(23 * 0.5 / 2, abs=0.4)
    assert np.corrcoef(occupancy.plan_parties, np.abs(point - 23 * 0.5 / 2))[0, 1] > 0.6


def test_in_a_full_house_earlier_bookings_of_every_size_are_nearer():
    result = solved(project_of(HALL, party_sizes(280), gap=1))
    occupancy = occupancy_of(result.project)
    assert result.optimal and occupancy.unseated
    assert np.corrcoef(occupancy.plan_parties, occupancy.geometry.row[occupancy.plan_seats])[0, 1] > 0.85


def test_slack_that_seats_nobody_goes_between_the_parties():
    assert picture(solved(project_of(rows_of(12), [2, 2, 2], gap=2)).project) == ["##...##...##"]


def test_aisle_wishes_are_met_in_a_roomy_house_and_in_a_full_one():
    for rows, parties in ((6, [2, 2, 3]), (1, [2, 3, 3])):
        wishes = [{"size": 2, "aisle": True}, {"size": 2, "aisle": True}]
        seats = seats_by_ref(solved(project_of(rows_of(*[12] * rows), [*parties, *wishes])))
        assert all({(seat - 1) % 12 for seat in seats[ref]} & {0, 11} for ref in ("B4", "B5"))


@pytest.mark.parametrize("arrangement", Arrangement)
def test_a_restricted_view_is_given_last(arrangement):
    result = solved(project_of(grid("rrrrrr", "oorroo", "rroorr"), [2, 2, 2]), arrangement=arrangement)
    assert picture(result.project) == ["......", "##..##", "..##.."]


def test_an_early_booking_leaves_a_scarce_category_to_those_who_need_it():
    result = solved(project_of(grid("oo$$oo", "oooooo", "oooooo"), [2, {"size": 2, "category": "Dear"}]))
    assert seats_by_ref(result)["B2"] == (3, 4)


def test_four_singles_far_apart_take_the_corners():
    rows = picture(far_apart(project_of(rows_of(*[10] * 6), [1] * 4)).project)
    assert rows == ["#........#", *[".........."] * 4, "#........#"]


def test_far_apart_keeps_away_from_pinned_parties():
    project = pin(project_of(rows_of(20), [2, 2], {"B1": [15, 16]}), ["B1"], True)
    assert seats_by_ref(far_apart(project))["B2"] == (1, 2)


@pytest.mark.parametrize("rules", [{}, {"gap": 1}, {"distance": 1.0}])
def test_far_apart_uses_the_whole_hall(rules):
    result = far_apart(project_of(HALL, party_sizes(60), **rules))
    assert result.optimal and nearest_strangers(result) >= 2.0
    assert "#" in picture(result.project)[-1]


def test_the_best_spot_is_central_and_leaves_no_lone_seat():
    assert best_spot(project_of(rows_of(8, 8), [2]), 0).tolist() == [3, 4]
    assert best_spot(project_of(rows_of(4), [2]), 0).tolist() in ([0, 1], [2, 3])


def test_the_best_spot_honours_the_rule_a_wish_and_the_arrangement():
    project = project_of(rows_of(9, 9), [3, 2, {"size": 1, "aisle": True}, 10], {"B1": [1, 2, 3]}, gap=1)
    assert best_spot(project, 1).tolist() == [4, 5]
    assert best_spot(project, 1, Arrangement.FAR_APART).tolist() == [16, 17]
    assert best_spot(project, 2).tolist() == [8]
    assert best_spot(project, 3) is None
