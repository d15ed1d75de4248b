"""Spacing that a file does not give, or gives wrongly."""

import pytest
from msgspec.structs import replace

from seatdesk.files.venues.reading import holds_venue, read_venue
from seatdesk.model import InputError
from seatdesk.model.drafting.respacing import with_row_spacing
from seatdesk.model.hall.cautions import overlapping_seats, rule_cautions
from seatdesk.model.hall.geometry import geometry_of
from seatdesk.model.hall.spacing import spacing_of
from seatdesk.model.plan.summary import summary
from tests.files.venues.plans import plan, zone
from tests.halls import grid, joined, mapped, project_of


def table(pitch, depth):
    lines = (f"{row},{seat},{seat * pitch},{row * depth}" for row in (1, 2) for seat in (1, 2, 3))
    return "\n".join(["row,seat,x,y", *lines])


@pytest.mark.parametrize("text", [plan(zone("Pit")), "Row,Seats\nA,4\nB,4", "xxx\nxxx", table(1, 1)])
def test_row_spacing_is_set_apart_from_seat_width(saved, text):
    assert read_venue(saved(text)).venue.assumed_spacing
    venue = read_venue(saved(text), 0.02 if "zones" in text else 0.6, row_spacing=1.1).venue
    assert (spacing_of(geometry_of(venue)), venue.assumed_spacing) == (pytest.approx((0.6, 1.1)), False)


def test_stands_that_face_each_other_grow_outwards():
    stand = grid("oooo", "oooo", "oooo", spacing=0.4)
    stands = (mapped(stand, lambda at, turn=turn: (at - 0.75 + 2j) * turn) for turn in (1, 1j, -1, -1j))
    geometry = geometry_of(with_row_spacing(joined(*stands), 0.9))
    assert (spacing_of(geometry), len(overlapping_seats(geometry))) == (pytest.approx((0.5, 0.9)), 0)


@pytest.mark.parametrize(
    ("text", "advice"), [(table(1.8, 3), "in feet, give --scale 0.3048"), (table(0.5, 0.4), "--row-spacing 0.9")]
)
def test_what_no_hall_has_is_said_beside_the_result(saved, text, advice):
    venue, notes = read_venue(saved(text))
    assert advice in notes[-1]
    assert summary(project_of(venue, [2], distance=1.5)).endswith("apart, which is unlikely")


def test_assumed_spacing_is_repeated_only_beside_a_result_in_metres():
    venue = replace(grid("ooo", "ooo"), assumed_spacing=True)
    assert summary(project_of(venue, distance=1.5)).endswith(" · Assumes seats 0.5 m and rows 0.9 m apart")
    assert "Assumes seats" in rule_cautions(project_of(venue, distance=1.5))[0]
    assert "Assumes" not in summary(project_of(venue, gap=1)) + summary(project_of(grid("ooo"), distance=1.5))


@pytest.mark.parametrize("data", [b'<?xml version="1.0"?>\n<svg></svg>', b"\x89PNG\r\n", b"%PDF-1.4"])
def test_a_picture_is_said_to_be_one(saved, data):
    with pytest.raises(InputError, match=r"is a picture.*trace over it"):
        read_venue(saved(data, "hall.pdf"))
    assert holds_venue(saved(data, "hall.pdf"))
