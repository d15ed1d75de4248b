import itertools

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from PySide6.QtGui import qGray

from seatdesk.chart.palette import BLACK_AND_WHITE, DARK, LIGHT
from seatdesk.chart.shades import party_shades
from seatdesk.chart.shapes import shapes_of
from seatdesk.model.hall.geometry import geometry_of
from tests.chart.halls import ring
from tests.halls import round_table, rows_of

HALL = rows_of(*[40] * 30)


def full(venue, sizes):
    """The party on each seat, and the seats' shapes."""
    shapes = shapes_of(geometry_of(venue))
    count = shapes.geometry.count
    return np.repeat(np.arange(count), np.resize(sizes, count))[:count], shapes


@given(st.sampled_from([rows_of(12, 12, 12, 12), ring(3), round_table(9)]), st.lists(st.integers(1, 7), min_size=1))
def test_parties_side_by_side_differ_even_across_a_seam(venue, sizes):
    party, shapes = full(venue, sizes)
    geometry, shade = shapes.geometry, party_shades(shapes, np.arange(len(party)), party)[party]
    for row in range(len(geometry.rows)):
        seats = geometry.row_seats(row).tolist()
        for a, b in itertools.pairwise(seats + seats[: int(geometry.closes[seats[0]])]):
            assert (party[a] == party[b]) == (shade[a] == shade[b])


def test_parties_ahead_and_behind_differ_in_a_full_house():
    party, shapes = full(HALL, np.random.default_rng(1).choice([1, 2, 2, 3, 4, 6], 500))
    shade = party_shades(shapes, np.arange(len(party)), party)[party]
    assert (shade[40:] == shade[:-40]).mean() < 0.005


def test_taking_a_party_out_changes_few_others():
    party, shapes = full(HALL, np.random.default_rng(2).choice([1, 2, 2, 3, 4, 6], 500))
    before, changed = party_shades(shapes, np.arange(len(party)), party), []
    for gone in range(0, party.max(), 9):
        seats = np.flatnonzero(party != gone)
        changed.append(np.delete(party_shades(shapes, seats, party[seats]) != before, gone).sum())
    assert np.mean(changed) < 6


@pytest.mark.parametrize("palette", [LIGHT, DARK, BLACK_AND_WHITE])
def test_shades_differ_in_lightness_and_can_be_written_on(palette):
    greys = sorted(qGray(fill.rgb()) for fill, _ink in palette.shades)
    assert np.diff(greys).min() >= 18
    assert all(abs(qGray(fill.rgb()) - qGray(ink.rgb())) > 100 for fill, ink in palette.shades)
