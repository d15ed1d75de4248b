import json

import pytest
from msgspec.structs import replace

from seatdesk.files.venues.overlaps import on_separate_levels, overlapping_sections, pulled_apart
from seatdesk.files.venues.pretix_export import pretix_plan
from seatdesk.files.venues.reading import read_venue
from seatdesk.files.venues.source import VenueSource
from seatdesk.model import InputError
from seatdesk.model.hall.cautions import overlapping_seats
from seatdesk.model.hall.geometry import geometry_of
from seatdesk.model.venue import Category, Landmark, LandmarkKind
from tests.files.venues.plans import plan, position, zone
from tests.halls import grid, joined, round_table


def test_a_position_is_the_zones_the_rows_and_the_seats(saved):
    venue, notes = read_venue(saved(plan(zone("Stalls"), zone("Circle", 100, 500))), 0.02)
    seat = venue.sections[1].rows[1].seats[2]
    assert (seat.x, seat.y, seat.label, seat.external_id, seat.category) == (4.0, 12.4, "3", "2-3", "Dear")
    assert len({seat.id for seat in venue.seats()}) == 16
    assert (venue.name, venue.categories, notes) == ("Hall", (Category(name="Dear", colour="#ff8800"),), ())


def test_without_a_scale_the_pitch_is_half_a_metre_and_a_note_says_so(saved):
    stalls = zone("Stalls")
    del stalls["rows"][0]["position"]
    stalls["rows"][1]["seats"].sort(key=lambda seat: int(seat["seat_number"]) % 2)
    venue, notes = read_venue(saved(plan(stalls).encode("utf-16"), "hall.JSON"))
    assert geometry_of(venue).pitch == pytest.approx(0.5)
    assert [seat.label for seat in venue.seats()] == list("12341234")
    assert "assumed: seats 0.5 m" in notes[0]


def test_shapes_and_texts_become_landmarks(saved):
    stage = {"shape": "rectangle", "rectangle": {"width": 200, "height": 40}, "rotation": 90}
    areas = [
        {**stage, "position": position(100, 0), "text": {"text": "Bühne", "position": position(0, 0)}},
        {"shape": "circle", "circle": {"radius": 10}, "position": position(5, 5), "color": "rgb(255, 0, 0)"},
        {"shape": "polygon", "polygon": {"points": [position(0, 0), position(20, 0), position(0, 40)]}},
        {"shape": "text", "position": position(7, 8), "text": {"text": "<b>Bar", "position": position(0, 0)}},
        {"shape": "star"},
    ]
    marks = read_venue(saved(plan(zone("Stalls", areas=areas))), 1.0).venue.landmarks
    assert [(each.kind, round(each.x), round(each.y), each.depth, each.text) for each in marks] == [
        ("stage", 80, 100, 40, "Bühne"),
        ("ellipse", 5, 5, 20, ""),
        ("area", 10, 20, 40, ""),
        ("text", 7, 8, 16, "<b>Bar"),
    ]
    assert marks[1].colour == "#ff0000"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('{\n"zones": [\n}', "line 3: the file is damaged"),
        ('{\n"zones": [{"position":\n {"x": NaN', "line 3: the file is damaged"),
        ('{"zones": [{"rows": [{"seats": [{}]}]}]}', r"position.*zones\[0\]\.rows\[0\]\.seats\[0\]"),
        ('{"name": "x"}', 'it has no "zones"'),
        ('{"zones": []}', "no seats"),
        (plan(zone("Stalls", 1e30)), 'zone "Stalls", row 1, seat 1: its position'),
        (plan(zone("Stalls", areas=[{"shape": "circle", "circle": {"radius": 1e30}}])), "a shape's position"),
    ],
    ids=range(7),
)
def test_a_damaged_plan_is_refused_with_the_place(saved, text, message):
    with pytest.raises(InputError, match=rf"hall\.json.*{message}"):
        read_venue(saved(text, "hall.json"))


@pytest.mark.parametrize("step", [60, 60j, 0])
@pytest.mark.parametrize("part", [pulled_apart, on_separate_levels])
def test_overlapping_zones_are_reported_and_can_be_parted(saved, step, part):
    path = saved(
        plan(*(zone(name, (n * step).real, (n * step).imag) for n, name in enumerate("ABC")), zone("D", 0, 900))
    )
    assert 'overlap: "A", "B", "C".' in read_venue(path).notes[-1]
    layout = VenueSource(path).plan
    before, after = layout.venue(1 / 60), part(layout, overlapping_sections(layout)).venue(1 / 60)
    assert len(overlapping_seats(geometry_of(before)))
    assert not len(overlapping_seats(geometry_of(after)))
    assert after.sections[0] == before.sections[0]


def test_an_exported_plan_reads_back(saved):
    marks = (
        Landmark(id=1, kind=LandmarkKind.STAGE, x=1, y=-3, width=4, depth=1, angle=30, text="Stage"),
        Landmark(id=2, kind=LandmarkKind.WALL, x=0, y=5, width=4, depth=2, points=((-2, -1), (2, -1), (2, 1))),
        Landmark(id=3, kind=LandmarkKind.TEXT, x=6, y=0, width=0.72, depth=0.4, text="Bar"),
        Landmark(id=4, kind=LandmarkKind.DOOR, x=6, y=2, width=1, depth=0.3, text="Exit"),
    )
    venue = replace(joined(grid("Wco o$", "ro ooo"), round_table(6)), landmarks=marks)
    back = read_venue(saved(pretix_plan(venue))).venue
    was, now = geometry_of(venue), geometry_of(back)
    shift = now.point[0] - was.point[0]
    assert now.point - shift == pytest.approx(was.point, abs=1e-3)
    assert [now.label(at) for at in range(now.count)] == [was.label(at) for at in range(was.count)]
    assert [(each.kind, each.category) for each in now.seats] == [(each.kind, each.category) for each in was.seats]
    assert now.rows[-1].table.width == pytest.approx(1.4)
    for mark, again in zip(marks, back.landmarks, strict=True):
        assert (again.kind, again.text, len(again.points)) == (mark.kind, mark.text, len(mark.points))
        placed = (again.x - shift.real, again.y - shift.imag, again.width, again.depth, again.angle)
        assert placed == pytest.approx((mark.x, mark.y, mark.width, mark.depth, mark.angle), abs=1e-3)


def test_an_export_keeps_the_ids_that_are_unique_and_has_what_pretix_requires(saved):
    circle = zone("Circle", 0, 500)
    circle["rows"][0]["seats"][0]["seat_guid"] = "seat-2"
    exported = json.loads(pretix_plan(read_venue(saved(plan(zone("Stalls"), circle))).venue))
    seats = [seat for each in exported["zones"] for row in each["rows"] for seat in row["seats"]]
    guids = [seat["seat_guid"] for seat in seats]
    assert (guids[0], guids[8], len(set(guids))) == ("1-1", "seat-2", 16)
    assert exported.keys() == {"name", "categories", "size", "zones"}
    assert all(seat.keys() == {"seat_guid", "seat_number", "position", "category"} for seat in seats)
    assert all(isinstance(side, int) for side in exported["size"].values())


def test_levels_are_exported_side_by_side(saved):
    venue = joined(grid("ooo"), grid("ooo"), levels=["", "Balcony"])
    assert not len(overlapping_seats(geometry_of(read_venue(saved(pretix_plan(venue))).venue)))
