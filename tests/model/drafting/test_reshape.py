import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from seatdesk.model import InputError, SeatKind
from seatdesk.model.drafting import reshape
from seatdesk.model.drafting.aisles import aisle_after, cut_aisle, line_through
from seatdesk.model.drafting.problems import problems
from seatdesk.model.drafting.seats import change_seats, unseated_by
from seatdesk.model.hall.geometry import geometry_of
from seatdesk.model.hall.house import house_of
from tests.drawing import block, counts, drawn, ids, labels, places, whole
from tests.halls import grid, mapped, project_of


def changed(project, change, *values):
    return reshape.reshape(project, whole(project), lambda block: change(block, *values))


def runs(project):
    house = house_of(project)
    return [len(run.seats) for run in house.runs(house.open)]


@given(st.integers(2, 9), st.integers(8, 30), st.sampled_from([0, 10, 45, 120, 250]), st.integers(-179, 179))
def test_a_blocks_measures_are_read_back_from_its_seats(rows, seats, bend, angle):
    found = block(drawn(rows, seats, at=3 - 7j, angle=angle, bend=bend, pitch=0.55, spacing=1.0))
    assert len(found.lines) == rows
    assert (found.pitch, found.row_spacing, found.bend, found.angle) == approx((0.55, 1.0, bend, angle), abs=1e-6)


@given(st.sampled_from([-40, 20, 90, 200]), st.integers(-179, 179))
def test_bending_and_straightening_puts_every_seat_back(bend, angle):
    project = drawn(4, 20, angle=angle)
    curved = changed(project, reshape.bent, bend)
    assert block(curved).bend == approx(bend)
    assert places(changed(curved, reshape.bent, 0)) == approx(places(project), abs=1e-6)


def test_a_bend_that_would_curl_the_rows_is_refused():
    with pytest.raises(InputError, match="curl"):
        changed(drawn(20, 6), reshape.bent, -90)


def test_pulling_adds_seats_without_moving_any_and_keeps_parties_where_they_sit():
    project = drawn(2, 4, [2], {"B1": [1, 2]}, bend=30)
    wider = changed(project, reshape.pulled, 2, 1)
    assert labels(wider)[0] == "A: 1 2 3 4 5 6 7"
    assert {seat: places(wider)[seat] for seat in places(project)} == approx(places(project))
    assert wider.plan == project.plan
    assert block(wider).arc.curvature == approx(block(project).arc.curvature)


def test_shrinking_a_row_unseats_who_sat_on_the_lost_seats():
    project = drawn(1, 6, [2, 2], {"B1": [1, 2], "B2": [4, 5]})
    narrower = changed(project, reshape.seats_a_row, 4)
    assert [party.ref for party in unseated_by(project, narrower)] == ["B2"]
    assert np.mean(list(places(narrower).values())) == approx(0)


def test_new_rows_follow_the_fan():
    fan = changed(drawn(3, 10, bend=40), reshape.fanned, 14)
    assert counts(changed(fan, reshape.row_count, 5)) == [10, 12, 14, 16, 18]


def test_new_rows_follow_stagger_and_aisles_but_not_bays():
    project = changed(cut_aisle(drawn(2, 8), "", -3j, 3j), reshape.staggered, True)
    project = changed(change_seats(project, ids(1), kind=SeatKind.WHEELCHAIR), reshape.row_count, 5)
    assert block(project).staggered
    assert runs(project) == [4] * 10
    assert geometry_of(project.venue).bay.sum() == 1


def test_stagger_comes_off_again():
    project = drawn(4, 9, bend=35)
    staggered = changed(project, reshape.staggered, True)
    assert abs(places(staggered)[10] - places(project)[10]) == approx(0.25, abs=1e-3)
    assert places(changed(staggered, reshape.staggered, False)) == approx(places(project), abs=1e-3)


def test_spacings_are_set_exactly():
    project = changed(changed(drawn(3, 10, bend=50), reshape.seat_spacing, 0.6), reshape.row_spacing, 1.2)
    assert (block(project).pitch, block(project).row_spacing) == approx((0.6, 1.2))


@pytest.mark.parametrize("turn", [1, -1, 1j])
def test_imported_rows_grow_at_the_back_and_keep_their_labels(turn):
    venue = mapped(grid("ooo", "ooo"), lambda point: turn * point)
    project = changed(project_of(venue), reshape.row_count, 3)
    project = changed(project, reshape.seats_a_row, 4)
    assert [row.label for row in project.venue.rows()] == ["1", "2", "3"]
    assert [(complex(row.seats[0].x, row.seats[0].y) / turn).imag for row in project.venue.rows()] == approx(
        [0, 0.9, 1.8]
    )
    assert [seat.label for seat in sorted(project.venue.sections[0].rows[0].seats, key=lambda s: s.id)] == list("1234")


@given(st.sampled_from([0, 30, 70]), st.integers(-179, 179), st.integers(2, 6))
def test_two_aisles_make_three_runs_and_lose_no_seat_or_number(bend, angle, off_centre):
    project = cut = drawn(6, 24, bend=bend, angle=angle)
    for along in (-off_centre / 2 - 0.1, off_centre / 2 + 0.1):
        cut = cut_aisle(cut, "", *line_through(block(cut), block(project).arc.point_at(along + 2j)))
    assert len(runs(cut)) == 18
    assert labels(cut) == labels(project)
    assert not problems(cut)


def test_a_line_along_the_rows_cuts_a_cross_aisle():
    project = cut_aisle(drawn(4, 6), "", -3, 3, 1.5)
    assert np.diff(block(project).depths) == approx([0.9, 2.4, 0.9])


def test_an_aisle_can_follow_the_selected_seats():
    assert runs(aisle_after(drawn(2, 5), ids(1, 2, 8))) == [2, 3, 3, 2]


def test_a_line_that_misses_says_so():
    with pytest.raises(InputError, match="No aisle"):
        cut_aisle(drawn(2, 5), "", 9, 9 + 5j)


def test_a_row_opens_for_bays_without_making_an_aisle_and_closes_again():
    project = drawn(1, 8)
    with_bays = change_seats(project, ids(2, 3), kind=SeatKind.WHEELCHAIR)
    assert np.diff(list(places(with_bays).values())).real == approx([0.7, 0.9, 0.7, 0.5, 0.5, 0.5, 0.5])
    assert runs(with_bays) == [8]
    assert places(change_seats(with_bays, ids(2, 3), kind=SeatKind.ORDINARY)) == approx(places(project))


def test_aisles_cut_alike_on_both_sides_leave_the_block_symmetrical():
    project = cut_aisle(cut_aisle(drawn(5, 20, bend=40), "", -2 - 4j, -3 + 4j), "", 2 - 4j, 3 + 4j)
    across = sorted(point.real for point in places(project).values())
    assert across == approx([-x for x in reversed(across)], abs=1e-6)
