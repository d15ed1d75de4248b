import cmath
from collections import Counter

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pypdf import PdfReader

from seatdesk.export import export
from seatdesk.model import AlternateRows, FrontBack, InputError
from seatdesk.model.bookings import Needs
from seatdesk.model.hall.house import house_of
from seatdesk.model.plan.check import breaches
from seatdesk.model.plan.large_parties import split_large
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.seating import Arrangement, Options, solve
from seatdesk.seating.waiting.reasons import reasons_left_out
from tests.halls import grid, joined, mapped, project_of, rows_of
from tests.seating.brute import most_people

QUICK = Options(work_limit=2)


def row_lengths(project, party):
    occupancy = occupancy_of(project)
    return list(Counter(occupancy.geometry.row[occupancy.seats_of(party)].tolist()).values())


def spots(venue, needs, **rules):
    return sorted(house_of(project_of(venue, **rules)).spots(needs).tolist())


def test_a_party_of_23_takes_three_rows_of_ten_and_one_of_9_is_not_split():
    project = solve(split_large(project_of(rows_of(*[10] * 10), [23, 9, {"size": 9, "rows": 3}], gap=1)), QUICK).project
    lengths = row_lengths(project, 0)
    assert (sum(lengths), len(lengths), lengths[0]) == (23, 3, lengths[1])
    assert 1 < lengths[2] <= lengths[1]
    assert row_lengths(project, 1) == row_lengths(project, 2) == [9]


@pytest.mark.parametrize(
    ("lines", "needs", "expected"),
    [
        (["ooo", "ooo"], Needs(4, width=2), [[0, 1, 3, 4], [1, 2, 4, 5]]),
        (["ooo", "ooo"], Needs(5, rows=2), [[0, 1, 2, 3, 4], [0, 1, 2, 4, 5]]),
        (["ooo", "ooo"], Needs(4, width=3), []),
        (["oooo", " oo"], Needs(6, rows=2), [[0, 1, 2, 3, 4, 5]]),
        (["oo", "  oo"], Needs(4, rows=2), []),
        (["oo", "", "oo"], Needs(4, rows=2), []),
        (["oo oo", "oo oo"], Needs(6, rows=2), []),
    ],
)
def test_blocks_are_stretches_behind_one_another(lines, needs, expected):
    other_rows = [""] * 5 + ["x" * 9] * 3  # they set the row spacing
    assert spots(grid(*lines, *other_rows), needs) == expected


def test_a_block_stays_in_one_section():
    assert spots(joined(rows_of(2), mapped(rows_of(2), lambda point: point + 0.9j)), Needs(4, rows=2)) == []


def test_a_block_takes_consecutive_open_rows():
    assert spots(rows_of(2, 2, 2), Needs(4, rows=2), alternate_rows=AlternateRows.ODD) == [[0, 1, 4, 5]]


def test_in_a_curved_section_a_blocks_rows_line_up_along_the_radius():
    flat = grid(*(" " * (6 - row) + "o" * (10 + 2 * row) for row in range(5)))
    venue = mapped(flat, lambda point: cmath.rect(6 + point.imag, 1.57 - (point.real - 5.25) / (6 + point.imag)))
    house = house_of(project_of(venue))
    blocks = house.geometry.point[house.spots(Needs(12, width=4))].reshape(-1, 3, 4)
    middles = blocks.mean(axis=2)
    assert len(blocks) > 20
    assert np.abs((middles / (middles[:, :1] / np.abs(middles[:, :1]))).imag).max() < 0.3


def test_the_rules_hold_around_a_block_and_not_inside_it():
    block = {"size": 4, "rows": 2}
    project = project_of(rows_of(4, 4, 4), [block, 1], {"B1": [1, 2, 5, 6], "B2": [10]}, distance=1.0)
    assert [breach.message for breach in breaches(project)] == ["Party 1 and Party 2 are too close: 0.9 m apart."]


@pytest.mark.parametrize(
    ("party", "reason"),
    [
        ({"size": 36, "width": 12}, "The largest block that would is 3 rows of 8."),
        ({"size": 30, "rows": 2}, "The largest block that would is 2 rows of 10."),
        ({"size": 21, "width": 10}, "That shape would leave someone alone in a row."),
    ],
)
def test_a_shape_that_fits_nowhere_is_told_what_would(party, reason):
    assert reasons_left_out(project_of(rows_of(8, 10, 10), [party]))[0].endswith(reason)


@settings(max_examples=40)
@given(
    lines=st.lists(st.sampled_from(["oooo", "ooooo", " ooo", "ooxoo", "oo oo"]), min_size=2, max_size=4),
    blocks=st.lists(
        st.sampled_from(
            [{"size": 4, "rows": 2}, {"size": 5, "rows": 2}, {"size": 6, "rows": 3}, {"size": 6, "width": 3}]
        ),
        min_size=1,
        max_size=2,
    ),
    others=st.lists(st.integers(1, 3), max_size=4),
    rules=st.sampled_from(
        [
            {},
            {"gap": 1},
            {"distance": 1.1},
            {"gap": 1, "front_back": FrontBack.DIAGONAL},
            {"alternate_rows": AlternateRows.ODD},
        ]
    ),
    arrangement=st.sampled_from(Arrangement),
)
def test_blocks_and_ordinary_parties_agree_with_brute_force(lines, blocks, others, rules, arrangement):
    project = project_of(grid(*lines), [*blocks, *others], **rules)
    result = solve(project, Options(work_limit=5, arrangement=arrangement))
    assert result.people == result.bound == most_people(project)


def test_a_block_is_printed_and_listed_as_one_party(qapp, tmp_path):
    project = project_of(rows_of(4, 4, 4), [1] * 6 + [{"size": 12, "width": 4, "name": "Year 5"}], {"B7": range(1, 13)})
    export(project, tmp_path / "block.pdf")
    chart, bookings = (" ".join(page.extract_text().split()) for page in PdfReader(tmp_path / "block.pdf").pages)
    assert "Year 5" in chart
    assert "Row 1, 1-4; row 2, 1-4; row 3, 1-4" in bookings


def test_a_party_that_can_sit_in_too_many_ways_is_refused_before_they_are_listed(monkeypatch):
    monkeypatch.setattr("seatdesk.model.hall.block_shapes.MAX_SPOT_SEATS", 500)
    project = project_of(rows_of(*[11] * 9), [{"size": 24, "rows": 6}, 25])
    with pytest.raises(InputError, match="party of 24 can sit in too many ways"):
        solve(project)
    assert split_large(project) == project
