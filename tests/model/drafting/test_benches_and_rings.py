import math
import random

import numpy as np
import pytest

from seatdesk.model import InputError, Project, SeatKind
from seatdesk.model.drafting import adding, aisles, benches, motion, orientation, reshape, rings, seats, shapes
from seatdesk.model.drafting.flat_row import points_of
from seatdesk.model.drafting.selection import VenueSelection, block_of, everything, of_rows
from seatdesk.model.hall.front import facing
from seatdesk.model.hall.geometry import geometry_of
from seatdesk.model.venue import LandmarkKind


def all_seats(project):
    return of_rows(project.venue.rows())


def edit(project, change, *values):
    return reshape.reshape(project, all_seats(project), lambda block: change(block, *values))


def block(project):
    return block_of(project.venue, project.venue.sections[0])


def relay(project, change, value):
    return edit(project, lambda it: rings.relaid(it, change(rings.ring_of(it), value)))


def counts(project):
    return [len(row.seats) for row in project.venue.rows()]


def with_stage(part):
    stage = motion.move_part(shapes.landmark(LandmarkKind.STAGE, 6, 2), motion.Motion(-10j))
    return adding.add(Project(venue=stage), part, "")


def assert_untangled(project, centre=0j):
    """Every row is a circle's arc whose seats run one way round, less than once, and crowd no other seat."""
    for row in project.venue.rows():
        spokes = points_of(row.seats) - centre
        steps = -np.angle(spokes[1:] / spokes[:-1])
        assert np.ptp(np.abs(spokes)) < 1e-6
        assert (steps > 0).all()
        assert steps.sum() < math.tau
        assert [seat.label for seat in row.seats] == [str(at + 1) for at in range(len(spokes))]
    geometry = geometry_of(project.venue)
    assert not geometry.tree(np.arange(geometry.count)).query_pairs(0.44)


@pytest.mark.parametrize(("length", "width", "places"), [(3.6, 0.45, 8), (3.6, 0.5, 7), (0.9, 0.5, 1), (1.2, 0.4, 3)])
def test_a_bench_has_the_places_that_fit_and_they_share_it_out(length, width, places):
    (row,) = shapes.pews(1, length, width).rows()
    assert [seat.x for seat in row.seats] == pytest.approx((np.arange(places) + 0.5) * length / places - length / 2)


def test_a_bench_too_short_for_one_person_is_refused():
    with pytest.raises(InputError, match="at least as long"):
        edit(Project(venue=shapes.pews(2, 3)), benches.bench_length, 0.4)


@pytest.mark.parametrize("seed", range(15))
def test_benches_stay_benches_with_the_right_places_through_any_edits(seed):
    chance, project = random.Random(seed), with_stage(shapes.pews(3, 4.4))
    edits = [
        lambda it: edit(it, benches.bench_length, chance.uniform(2, 6)),
        lambda it: edit(it, benches.width_each, chance.uniform(0.45, 0.6)),
        lambda it: edit(it, reshape.pulled, chance.randint(0, 5), chance.randint(0, 5)),
        lambda it: edit(it, reshape.row_count, chance.randint(2, 6)),
        lambda it: motion.move(it, all_seats(it), motion.rotation(0j, chance.uniform(0, 360))),
        lambda it: motion.move(it, all_seats(it), motion.mirror_left_right(0)),
    ]
    for step in range(8):
        project = aisles.cut_aisle(project, "", -3j, 3j) if step == 0 and seed % 2 else chance.choice(edits)(project)
        for strip in block(project).strips:
            assert len(strip.runs()) == 1 + seed % 2
            for run, (start, end) in zip(strip.runs(), strip.spans(), strict=True):
                assert len(run.flat) == int((end - start + 1e-5) / strip.row.bench)


def test_a_longer_bench_keeps_its_seats_and_the_room_of_a_bay():
    project = Project(venue=shapes.pews(1, 3))
    first = next(project.venue.seats()).id
    project = seats.change_seats(project, VenueSelection(frozenset([first])), kind=SeatKind.WHEELCHAIR)
    longer = edit(project, benches.bench_length, 4.9)
    assert benches.lengths(block(longer)) == pytest.approx([4.9])
    assert counts(longer) == [9]
    assert all_seats(project).seats < all_seats(longer).seats


def test_chairs_become_benches_and_back_without_moving():
    chairs = Project(venue=shapes.block(3, 7, bend=30))
    pews = edit(chairs, benches.made_benches, True)
    assert {row.bench for row in pews.venue.rows()} == {0.5}
    assert edit(pews, benches.made_benches, False) == chairs


@pytest.mark.parametrize("seed", range(20))
def test_a_ring_shows_the_numbers_that_it_was_given_and_no_edit_tangles_it(seed):
    chance = random.Random(seed)
    project = Project(venue=shapes.ring(3, 4, 4))
    project = motion.move(project, all_seats(project), motion.rotation(0j, chance.uniform(0, 360)))
    rows, radius, gaps, sweep, spacing = 3, 4, 4, 360, 0.9
    for _step in range(6):
        match chance.randrange(5):
            case 0:
                project = edit(project, reshape.row_count, rows := chance.randint(2, 6))
            case 1:
                project = relay(project, rings.Ring.with_inner_radius, radius := chance.uniform(4, 8))
            case 2:
                project = relay(project, rings.Ring.with_aisles, gaps := chance.randint(0, 5))
            case 3:
                project = relay(project, rings.Ring.with_sweep, sweep := chance.choice([180, 270, 330, 360]))
            case 4:
                project = edit(project, reshape.row_spacing, spacing := chance.uniform(0.8, 1.2))
        ring = rings.ring_of(block(project))
        assert ring.radii == pytest.approx([radius + spacing * at for at in range(rows)])
        assert (len(ring.aisles), ring.sweep, ring.aisle_width, ring.pitch) == pytest.approx((gaps, sweep, 1.1, 0.5))
        assert project.venue.sections[0].facing is None or sweep <= 270
        assert_untangled(project)


@pytest.mark.parametrize("gaps", [0, 4])
def test_an_aisle_is_cut_where_it_is_pointed_at(gaps):
    project = Project(venue=shapes.ring(3, 4, gaps))
    project = edit(project, lambda it: rings.with_aisle_at(it, rings.ring_of(it), 3 + 3j, 1.1))
    along_the_aisle = geometry_of(project.venue).point / np.exp(0.25j * np.pi)
    assert np.abs(along_the_aisle.imag[along_the_aisle.real > 0]).min() > 0.75
    assert len(rings.ring_of(block(project)).aisles) == gaps + 1
    assert_untangled(project)


def test_a_ring_splits_into_equal_banks():
    project = Project(venue=shapes.ring(4, 4, 4))
    banks = aisles.split_at_aisles(project, everything(project.venue)).venue.sections
    assert [[len(row.seats) for row in bank.rows] for bank in banks] == [[10, 13, 16, 18]] * 4


def test_more_rows_leave_a_ring_that_was_edited_by_hand_as_it_is():
    project = Project(venue=shapes.ring(4, 4, 4))
    project = seats.delete(
        project, VenueSelection(frozenset(s.id for s in project.venue.sections[0].rows[-1].seats[:6]))
    )
    deeper = edit(project, reshape.row_count, 5)
    assert list(deeper.venue.rows())[:4] == list(project.venue.rows())
    assert counts(deeper)[4] == 84
    assert_untangled(deeper)


def test_a_ring_with_no_room_between_its_aisles_is_refused():
    with pytest.raises(InputError, match="no room"):
        shapes.ring(3, 1, 8)


def test_a_bend_of_360_makes_the_ends_of_the_front_row_neighbours():
    project = edit(Project(venue=shapes.block(3, 30)), reshape.bent, 360)
    front = points_of(project.venue.sections[0].rows[0].seats)
    assert abs(front[-1] - front[0]) == pytest.approx(abs(front[1] - front[0]))
    assert block(project).bend == 360
    assert_untangled(project, front.mean())
    assert block(edit(project, reshape.bent, 0)).front_length == pytest.approx(14.5)


@pytest.mark.parametrize(
    ("turn", "way"),
    [
        (lambda it: motion.move(it, all_seats(it), motion.rotation(0j, 90)), 1),
        (lambda it: motion.move(it, all_seats(it), motion.rotation(0j, 180)), 1j),
        (lambda it: motion.move(it, all_seats(it), motion.mirror_top_bottom(0)), 1j),
        (lambda it: motion.move(it, all_seats(it), motion.mirror_left_right(0)), -1j),
        (lambda it: orientation.face(it, all_seats(it), 270), -1),
        (lambda it: orientation.face(orientation.face(it, all_seats(it), 180), all_seats(it), None), -1j),
        (
            lambda it: motion.move(orientation.face(it, all_seats(it), 90), all_seats(it), motion.mirror_left_right(0)),
            -1,
        ),
    ],
)
def test_a_turned_block_faces_that_way_with_row_a_in_front_and_seat_1_on_the_left(turn, way):
    project = turn(with_stage(shapes.block(3, 4)))
    project = seats.renumber(project, all_seats(project), lambda numbering: numbering)
    geometry = geometry_of(project.venue)
    at = {geometry.label(seat)[1:]: geometry.point[seat] for seat in range(geometry.count)}
    assert facing(geometry) == pytest.approx(np.full(12, way))
    assert at["A", "1"] - at["B", "1"] == pytest.approx(0.9 * way)
    assert at["A", "2"] - at["A", "1"] == pytest.approx(0.5j * way)


def test_a_block_that_is_turned_with_its_stage_still_follows_it():
    project = with_stage(shapes.block(3, 4))
    assert motion.move(project, everything(project.venue), motion.rotation(0j, 90)).venue.sections[0].facing is None


def test_a_bay_in_a_ring_moves_only_the_seats_of_its_own_bank():
    project = Project(venue=shapes.ring(4, 4, 4))
    before = project.venue.sections[0].rows[0].seats
    project = seats.change_seats(project, VenueSelection(frozenset([before[3].id])), kind=SeatKind.WHEELCHAIR)
    after = points_of(project.venue.sections[0].rows[0].seats)
    assert after[10:] == pytest.approx(points_of(before[10:]))
    assert abs(after[3] - after[2]) > 0.7
    assert rings.ring_of(block(project)).aisle_width == 1.1
