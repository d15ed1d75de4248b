from contextlib import suppress

import pytest
from hypothesis import given
from hypothesis import strategies as st
from msgspec.structs import replace
from pytest import approx

from seatdesk.files import load_project
from seatdesk.files.samples import sample_path
from seatdesk.model import InputError, Project, SeatKind
from seatdesk.model.drafting import adding, aisles, arranging, motion, organising, outlines, reshape, shapes, tables
from seatdesk.model.drafting import seats as seat_edits
from seatdesk.model.drafting.motion import Motion, move
from seatdesk.model.drafting.problems import problems
from seatdesk.model.drafting.seats import delete, label_rows, label_seats, relabelled_by, renumber
from seatdesk.model.drafting.selection import VenueSelection, of_rows
from seatdesk.model.numbering import Numbering, SeatOrder
from seatdesk.model.project import validate
from seatdesk.model.venue import LandmarkKind
from tests.drawing import block, counts, drawn, ids, labels, places, whole
from tests.halls import grid, joined, mapped, project_of
from tests.make_samples import SAMPLES, put, rounded


def names(project):
    return [section.name for section in project.venue.sections]


def dropped(project, part, at):
    return adding.add(project, adding.fitted(project.venue, motion.move_part(part, Motion(at)), ""), "")


def test_a_row_dropped_on_a_section_joins_it_and_takes_its_curve():
    project = dropped(drawn(3, 10, bend=40), shapes.block(1, 10), 1.9j)
    assert [row.label for row in project.venue.sections[0].rows] == list("ABCD")
    assert block(project).strips[-1].flat.imag == approx([2.7] * 10)
    assert names(dropped(project, shapes.block(1, 10), 9j)) == ["Section 1", "Section 2"]


def test_a_seat_dropped_at_the_end_of_a_row_joins_the_row():
    assert labels(dropped(drawn(2, 3), shapes.block(1, 1), -1.1 - 0.4j)) == ["A: 1 2 3 4", "B: 1 2 3"]


def test_blocks_side_by_side_in_one_section_share_rows_and_number_on():
    project = put(drawn(2, 2), shapes.block(2, 3), -4)
    project = organising.put_in_section(project, whole(project), "Stalls")
    assert labels(project) == ["A: 1 2 3", "A: 4 5", "B: 1 2 3", "B: 4 5"]


def test_relabelling_keeps_parties_on_their_seats_and_overrides_stay():
    project = label_rows(label_seats(drawn(2, 4, [2], {"B1": [1, 2]}), ids(8), "7a"), ids(5), "Box")
    scheme = Numbering(first_row="1", rows_from_back=True, seat_order=SeatOrder.CENTRE_ODD_LEFT)
    after = renumber(project, whole(project), lambda _old: scheme)
    assert labels(after) == ["2: 3 1 2 4", "Box: 3 1 2 7a"]
    assert after.plan == project.plan
    assert relabelled_by(project, after) == [project.bookings[0]]
    assert labels(label_rows(label_seats(after, ids(8), ""), ids(5), ""))[1] == "1: 3 1 2 4"


def test_a_scheme_counts_from_the_stage_wherever_that_is():
    project = put(project_of(grid("ooo", "ooo")), shapes.landmark(LandmarkKind.STAGE, 4, 2), 8j)
    project = renumber(project, whole(project), lambda _old: Numbering())
    first = project.venue.sections[0].rows[0]
    assert (first.label, first.seats[0].label, first.seats[0].id) == ("A", "1", 6)


def test_a_mirrored_block_still_counts_from_the_left():
    project = drawn(2, 4, at=5, angle=20, bend=30)
    mirrored = move(project, whole(project), motion.mirror_left_right(0))
    assert places(mirrored) == approx({seat: -at.conjugate() for seat, at in places(project).items()})
    assert (block(mirrored).angle, block(mirrored).bend) == approx((-20, 30))
    assert (labels(mirrored), mirrored.venue.sections[0].rows[0].seats[0].id) == (labels(project), 4)


def test_seats_stay_in_physical_order_and_leave_a_row_when_moved_off_it():
    project = drawn(1, 4)
    assert [seat.id for seat in move(project, ids(1), Motion(2)).venue.seats()] == [2, 3, 4, 1]
    assert counts(move(project, ids(1), Motion(2j))) == [3, 1]


def test_copies_get_ids_of_their_own_and_land_in_the_clear():
    project = drawn(3, 4, [2], {"B1": [1, 2]})
    doubled = adding.duplicate(project, whole(project), "")
    assert (names(doubled), len(places(doubled)), doubled.plan) == (["Section 1", "Section 2"], 24, project.plan)
    longer = adding.duplicate(doubled, ids(1, 2, 3, 4), "")
    assert labels(longer)[3] == "D: 1 2 3 4"
    assert not problems(longer)


def test_a_mirrored_copy_goes_across_the_stages_centre_line():
    project = put(drawn(2, 3, at=-6), shapes.landmark(LandmarkKind.STAGE, 4, 2), 1 - 5j)
    project = adding.mirrored_copy(project, of_rows(project.venue.rows()), "")
    assert block(project, 1).arc.origin.real == approx(8)


def test_align_and_distribute_move_sections_as_wholes():
    project = put(put(drawn(2, 3), shapes.block(2, 5), 4 + 1j), shapes.block(2, 3), 14 + 3j)
    project = arranging.align(project, whole(project), arranging.Edge.TOP)
    project = arranging.distribute(project, whole(project), arranging.ACROSS)
    assert [block(project, at).arc.origin for at in range(3)] == approx([-0.45j, 7 - 0.45j, 14 - 0.45j])


def test_tables_share_a_section_grow_for_their_chairs_and_move_with_them():
    project = put(put(Project(), shapes.table(8, 1.5), 0j), shapes.table(6, 2, 0.8), 9)
    project = tables.set_chairs(project, whole(project), 14)
    project = move(project, whole(project), Motion(2j))
    assert (names(project), counts(project)) == (["Tables"], [14, 14])
    assert [(row.label, row.table.y) for row in project.venue.rows()] == [("1", 2), ("2", 2)]
    assert not problems(project)


def test_an_outline_stays_closed_when_its_first_corner_moves():
    points = outlines.corners(outlines.with_corner(shapes.outline(4, 2).landmarks[0], 0, -5 - 5j))
    assert points.tolist() == approx([-5 - 5j, 2 - 1j, 2 + 1j, -2 + 1j, -5 - 5j])


def test_bookings_follow_a_renamed_section_or_category():
    project = drawn(2, 3, [{"size": 2, "section": "section 1", "category": "DEAR"}])
    project = organising.put_in_category(project, whole(project), "Dear")
    project = organising.rename_category(organising.put_in_section(project, whole(project), "Stalls"), "Dear", "Gold")
    assert project.bookings[0].needs[2:4] == ("Stalls", "Gold")
    assert {seat.category for seat in project.venue.seats()} == {"Gold"}
    split = organising.put_in_section(project, ids(1, 2), "Pit")
    assert (names(split), split.bookings[0].section) == (["Stalls", "Pit"], "Stalls")
    assert organising.remove_category(project, "Gold").bookings[0].category == ""


def test_a_level_outlives_its_seats_and_takes_them_when_removed():
    project = organising.put_on_level(organising.add_level(drawn(2, 3), "Circle"), ids(4, 5, 6), "Circle")
    assert [section.level for section in project.venue.sections] == ["", "Circle"]
    assert delete(project, whole(project)).venue.level_names() == ("", "Circle")
    assert counts(organising.remove_level(project, "Circle")) == [3]
    with pytest.raises(InputError, match="already in use"):
        organising.add_level(project, " circle")


def test_problems_name_the_place():
    assert not problems(drawn(2, 4))
    (repeated,) = problems(label_seats(drawn(2, 4), ids(6), "1"))
    assert (repeated.message, repeated.seats.tolist()) == ("Row B: the label 1 is repeated.", [4, 5])
    overlapping = problems(project_of(joined(grid("oo"), grid(" oo"))))
    assert [each.seats.tolist() for each in overlapping] == [[1], [2]]
    huge = project_of(mapped(grid("ooo"), lambda point: point * 100))
    assert "50 m apart" in problems(huge)[0].message
    assert not problems(motion.rescale(huge, 0.01))


EDITS = [
    delete,
    aisles.aisle_after,
    aisles.split_at_aisles,
    lambda project, chosen: adding.duplicate(project, chosen, ""),
    lambda project, chosen: adding.mirrored_copy(project, chosen, ""),
    lambda project, chosen: move(project, chosen, motion.rotation(1j, 70)),
    lambda project, chosen: move(project, chosen, motion.mirror_top_bottom(1)),
    lambda project, chosen: arranging.align(project, chosen, arranging.Edge.LEFT),
    lambda project, chosen: arranging.distribute(project, chosen, arranging.DOWN),
    lambda project, chosen: arranging.set_angle(project, chosen, 30),
    lambda project, chosen: organising.put_in_section(project, chosen, "Pit"),
    lambda project, chosen: organising.put_on_level(project, chosen, "Circle"),
    lambda project, chosen: seat_edits.change_seats(project, chosen, kind=SeatKind.WHEELCHAIR),
    lambda project, chosen: tables.set_chairs(project, chosen, 3),
    lambda project, chosen: renumber(project, chosen, lambda scheme: replace(scheme, first_seat=4)),
    lambda project, chosen: aisles.cut_aisle(project, "", -9j, 9j),
    *(
        lambda project, chosen, change=change, value=value: reshape.reshape(project, chosen, lambda x: change(x, value))
        for change, value in (
            (reshape.row_count, 4),
            (reshape.seats_a_row, 2),
            (reshape.fanned, 9),
            (reshape.bent, 80),
            (reshape.staggered, True),
            (reshape.seat_spacing, 0.7),
        )
    ),
]


@given(st.lists(st.tuples(st.sampled_from(EDITS), st.randoms(use_true_random=True)), min_size=6, max_size=12))
def test_any_run_of_edits_leaves_a_sound_project_in_which_no_party_has_changed_seats(steps):
    start = project_of(joined(grid("oo oo", "oWo", "o")), [2, 2], {"B1": [1, 2], "B2": [5, 6]})
    project = put(put(start, shapes.block(3, 5, bend=30), 8), shapes.table(5, 1.2), 9j)
    for edit, chance in steps:
        rows = list(project.venue.rows())
        if rows:
            chosen = of_rows(chance.sample(rows, chance.randint(1, len(rows))))
            if chance.random() < 0.4:
                chosen = VenueSelection(frozenset(chance.sample(sorted(chosen.seats), (len(chosen.seats) + 1) // 2)))
            with suppress(InputError):
                project = edit(project, chosen)
        validate(project)
        assert all(row.label and all(seat.label and seat.id > 0 for seat in row.seats) for row in project.venue.rows())
        assert set(project.plan) <= set(start.plan)
        assert project.bookings == start.bookings


@pytest.mark.parametrize("name", SAMPLES)
def test_the_shipped_samples_are_what_their_generator_draws_and_have_no_problems(name):
    project = rounded(SAMPLES[name]())
    assert load_project(sample_path(name)) == project
    assert not problems(project)
