import json

import pytest

from seatdesk.files.venues.reading import read_venue
from seatdesk.model import InputError
from tests.files.venues.plans import position


def row(label, y, *marks, **more):
    seats = [
        {"x": 10 + 20 * at, "y": y, "label": str(at + 1), "categoryKey": 1, **mark} for at, mark in enumerate(marks)
    ]
    return {"label": label, "seats": seats, **more}


def section(label, x, y, **contents):
    outline = [position(x, y), position(x + 100, y), position(x + 100, y + 80), position(x, y + 80)]
    return {"label": label, "points": outline, "topLeft": position(x, y), "subChart": contents}


def read(saved, **parts):
    categories = [{"key": 1, "label": "Dear", "color": "#112233"}, {"key": "w", "label": "Bays", "accessible": True}]
    return read_venue(saved(json.dumps({"name": "Barn", "categories": {"list": categories}, **parts}), "chart.json"))


def test_rows_kinds_categories_and_standing_areas(saved):
    marks = {"accessible": True}, {"companionSeat": True}, {"restrictedView": True}, {"categoryKey": "w"}, {}
    area = {"label": "Pit", "type": "circle", "center": position(200, 0), "radius1": 40, "radius2": 20}
    stage = {"label": "Stage", "type": "rectangle", "center": position(50, -60), "width": 100, "height": 40}
    floor = {"rows": [row("A", 0, *marks)], "generalAdmissionAreas": [area], "shapes": [stage]}
    venue, notes = read(saved, subChart=floor | {"focalPoint": position(40, -40)})
    assert [seat.kind for seat in venue.seats()] == ["wheelchair", "companion", "restricted", "wheelchair", "ordinary"]
    assert (venue.name, venue.categories[0].colour, venue.focal_point) == ("Barn", "#112233", (1, -1))
    assert [(each.kind, each.text, each.width) for each in venue.landmarks] == [
        ("stage", "Stage", 2.5),
        ("ellipse", "Pit", 2),
    ]
    assert notes[0] == 'Standing areas have no seats, so they are only drawn: "Pit".'


def test_sections_count_from_their_corners_and_floors_are_levels(saved):
    rows = [row("A", 20, {}, {"displayLabel": "2b"})]
    below = {"sections": [section("West", 0, 0, rows=rows), section("East", 200, 40, rows=rows)]}
    venue = read(
        saved, subChartFloors=[below, {"floorName": "Loft", "sections": [section("Top", 0, 0, rows=rows)]}]
    ).venue
    assert [(each.name, each.level) for each in venue.sections] == [
        ("West", "Floor 1"),
        ("East", "Floor 1"),
        ("Top", "Loft"),
    ]
    seat = venue.sections[1].rows[0].seats[1]
    assert (seat.label, seat.external_id, seat.x, seat.y) == ("2b", "East-A-2", 5.75, 1.5)


def test_tables_and_booths(saved):
    chairs = [{"x": x, "y": y, "label": f"{x}{y}"} for x, y in ((0, 20), (20, 0), (40, 20), (20, 40))]
    table = {"label": "T1", "type": "round", "center": position(20, 20), "radius": 12, "seats": chairs}
    booth = {"label": "Box", "center": position(99, 0), "width": 30, "height": 30}
    venue, notes = read(saved, subChart={"tables": [table | {"bookAsAWhole": True}], "booths": [booth]})
    (only,) = venue.rows()
    assert (only.label, len(only.seats), only.table.round, only.table.one_party) == ("T1", 4, True, True)
    assert '"Box"' in notes[0]


@pytest.mark.parametrize(
    ("floor", "message"),
    [({"rows": [{"seats": [{"x": 1}]}]}, "not a seats.io chart"), ({"rows": [row("A", 1e30, {})]}, "row A, seat 1")],
)
def test_a_damaged_chart_is_refused(saved, floor, message):
    with pytest.raises(InputError, match=message):
        read(saved, subChart=floor)
