import random
from itertools import product

import numpy as np
import pytest

from seatdesk.model import SeatKind
from seatdesk.model.drafting.problems import problems
from seatdesk.model.drafting.templates import TEMPLATES
from seatdesk.model.hall.front import facing
from seatdesk.model.hall.geometry import geometry_of
from seatdesk.model.venue import LandmarkKind


def usual(name):
    return TEMPLATES[name].draw(*(figure.usual for figure in TEMPLATES[name].figures))


@pytest.mark.parametrize("name", TEMPLATES)
def test_any_figures_allowed_give_a_hall_without_problems(name):
    chance, figures = random.Random(1), TEMPLATES[name].figures
    extremes = product(*((each.lowest, each.highest) for each in figures))
    between = (
        [
            (chance.randint if isinstance(each.usual, int) else chance.uniform)(each.lowest, each.highest)
            for each in figures
        ]
        for _case in range(8)
    )
    for values in (*extremes, *between):
        project = TEMPLATES[name].draw(*values)
        assert [each.message for each in problems(project)] == [], values
        assert {LandmarkKind.STAGE, LandmarkKind.WALL, LandmarkKind.DOOR} <= {x.kind for x in project.venue.landmarks}


@pytest.mark.parametrize(
    ("name", "seats", "bays"),
    [("theatre", 14 * 24, 2), ("church", 2 * 12 * 8 + 4 * 6 + 4, 2), ("gala", 12 * 10 + 8, 0), ("classroom", 30, 0)],
)
def test_a_hall_has_the_seats_asked_for(name, seats, bays):
    venue = usual(name).venue
    assert (venue.seat_count(), sum(seat.kind is SeatKind.WHEELCHAIR for seat in venue.seats())) == (seats, bays)


def test_the_side_chapel_faces_its_own_altar():
    geometry = geometry_of(usual("church").venue)
    in_chapel = geometry.section == [each.name for each in geometry.venue.sections].index("Side chapel")
    assert np.allclose(facing(geometry)[in_chapel], 1)
    assert np.allclose(facing(geometry)[~in_chapel], -1j)
