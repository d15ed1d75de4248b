import cmath
import itertools

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from msgspec.structs import replace
from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QImage, QPainter, QPolygonF

from seatdesk.chart.chart import Chart
from seatdesk.chart.landmarks import landmark_path
from seatdesk.chart.palette import BLACK_AND_WHITE, DARK, LIGHT
from seatdesk.chart.parties import party_outline
from seatdesk.chart.shapes import shapes_of
from seatdesk.chart.surface import SMALLEST_ON_SCREEN, Surface, as_point, box_around
from seatdesk.model import Project
from seatdesk.model.hall.conflicts import conflict_matrix
from seatdesk.model.hall.geometry import geometry_of
from seatdesk.model.plan import edits
from seatdesk.model.plan.promises import mark_told
from seatdesk.model.venue import Landmark, LandmarkKind
from tests.chart.halls import gala, in_order, ring
from tests.chart.plans import full_house
from tests.halls import grid, joined, mapped, project_of, round_table, rows_of

pytestmark = pytest.mark.usefixtures("qapp")


def picture(chart, zoom, palette=LIGHT, centre=None, side=400, degrees=0, on_page=False):
    """Grey levels, a line of the array for each line of pixels."""
    image = QImage(side, side, QImage.Format.Format_RGB32)
    image.fill(palette.background)
    with QPainter(image) as painter:
        painter.translate(side / 2, side / 2)
        painter.rotate(degrees)
        painter.scale(zoom, zoom)
        painter.translate(-(chart.bounds.center() if centre is None else as_point(centre)))
        exposed = painter.transform().inverted()[0].mapRect(QRectF(image.rect()))
        chart.paint(painter, exposed, palette, on_page=on_page)
    return np.frombuffer(image.constBits(), np.uint8).reshape(side, side, 4)[..., :3].mean(axis=2)


@pytest.fixture
def written(monkeypatch):
    """Every text painted, as (text, box, bold)."""
    texts, original = [], Surface.repeat_text

    def record(surface, text, centres, size, colour, *, bold=False):
        to_pixels = surface.painter.worldTransform()
        texts.extend(
            (text, to_pixels.mapRect(box_around(at, 0.55 * size * len(text), 0.7 * size)), bold) for at in centres
        )
        original(surface, text, centres, size, colour, bold=bold)

    monkeypatch.setattr(Surface, "repeat_text", record)
    return texts


def lettered(venue, labels):
    labels = iter(labels)
    sections = (
        replace(each, rows=tuple(replace(row, label=next(labels)) for row in each.rows)) for each in venue.sections
    )
    return replace(venue, sections=tuple(sections))


def beside_each_other(aisle, labels):
    right = mapped(rows_of(4, 4), lambda point: point + 1.5 + aisle)
    return Project(venue=lettered(joined(rows_of(4, 4), right), labels))


@pytest.mark.parametrize("on_page", [False, True])
def test_every_state_and_kind_differs_from_every_other_without_colour(on_page):
    plain, booked = grid("ooo"), project_of(grid("ooo"), [1], {"B1": [2]})
    projects = [
        *(project_of(grid(f"o{mark}o")) for mark in "oWcrx"),
        booked,
        edits.pin(booked, ["B1"], True),
        edits.hold(project_of(plain), [2], ""),
        project_of(plain, [1], {"B1": [1]}, gap=1),
        project_of(plain, [2], {"B1": [2]}),
    ]
    inks = [picture(Chart(each), 60, BLACK_AND_WHITE, 0.5, 30, on_page=on_page) < 215 for each in projects]
    for (a, first), (b, second) in itertools.combinations(enumerate(inks), 2):
        assert (first != second).sum() >= 15, (a, b)


def test_the_legend_names_only_what_is_shown():
    project = edits.hold(project_of(grid("ooooWx$o"), [1, 1], {"B1": [1], "B2": [2]}, gap=1), [8], "")
    assert [entry.label for entry in Chart(project).legend()] == [
        *("Party and its number", "Breaks a rule", "Kept empty", "Free", "Held", "Blocked", "Wheelchair", "Dear")
    ]
    assert [entry.label for entry in Chart(project_of(rows_of(3))).legend()] == ["Free"]


def test_without_the_plan_holds_show_and_no_conflict_is_worked_out():
    conflict_matrix.cache_clear()
    chart = Chart(edits.hold(project_of(rows_of(7), [1], {"B1": [1]}, gap=3), [7], ""), show_plan=False)
    picture(chart, 40)
    assert [entry.label for entry in chart.legend()] == ["Seat", "Held"]
    assert conflict_matrix.cache_info().misses == 0


@given(st.floats(0.3, 0.8), st.floats(0.55, 2.0), st.floats(0, 6.3), st.booleans())
def test_seats_never_overlap(pitch, spacing_in_pitches, angle, staggered):
    spacing = pitch * spacing_in_pitches
    venue = grid("oWoo", "oooo", "ooWW", pitch=pitch, spacing=spacing)
    venue = mapped(
        venue, lambda at: (at + staggered * (round(at.imag / spacing) % 2) * pitch / 2) * cmath.rect(1, angle)
    )
    shapes = shapes_of(geometry_of(venue))
    boxes = [
        QPolygonF([as_point(1000 * (at + way * complex(x * width, y * depth) / 2)) for x, y in CORNERS])
        for at, way, width, depth in zip(shapes.geometry.point, shapes.heading, shapes.width, shapes.depth, strict=True)
    ]
    assert not any(first.intersects(second) for first, second in itertools.combinations(boxes, 2))


CORNERS = ((-1, -1), (1, -1), (1, 1), (-1, 1))


@given(st.lists(st.tuples(st.integers(0, 2), st.integers(3, 6)), min_size=1, max_size=3), st.floats(0, 6.3))
def test_a_party_over_several_rows_is_one_shape_around_its_own_seats(spans, angle):
    geometry = geometry_of(mapped(rows_of(6, 6, 6, 6), lambda point: point * cmath.rect(1, angle)))
    seats = np.concatenate([6 * row + np.arange(*span) for row, span in enumerate(spans)])
    outline = party_outline(geometry, seats)
    assert [at for at, point in enumerate(geometry.point) if outline.contains(as_point(point))] == seats.tolist()
    assert len(outline.toSubpathPolygons()) == 1


def test_a_party_around_the_end_of_a_table_is_one_shape():
    geometry = geometry_of(round_table(8))
    outline = party_outline(geometry, np.array([7, 0, 1]))
    assert [at for at, point in enumerate(geometry.point) if outline.contains(as_point(point))] == [0, 1, 7]
    assert len(outline.toSubpathPolygons()) == 1


def test_close_up_a_party_has_its_number_and_name_and_keeps_its_seat_numbers(written):
    picture(Chart(project_of(lettered(rows_of(6), "A"), [1] * 10 + [4], {"B11": [1, 2, 3, 4]})), 50)
    assert sorted(text for text, _box, _bold in written) == ["1", "11", "2", "3", "4", "5", "6", "A", "A", "Party 11"]


def test_from_afar_only_the_party_number_is_left(written):
    picture(Chart(project_of(lettered(rows_of(6), "A"), [1] * 10 + [4], {"B11": [1, 2, 3, 4]})), 23)
    assert sorted(text for text, _box, _bold in written) == ["11", "A", "A"]


def test_between_close_rows_the_party_number_shares_a_seat_with_its_number(written):
    venue = lettered(grid("oooo", "oooo", spacing=0.42), "AB")
    picture(Chart(project_of(venue, [1] * 8 + [3], {"B9": [1, 2, 3]})), 60)
    assert sorted(text for text, _box, _bold in written) == list("112233449AABB")


def test_rows_that_continue_across_an_aisle_share_one_label(written):
    picture(Chart(beside_each_other(1.2, "ABAB")), 40)
    assert [text for text, _box, _bold in written].count("A") == 3


@pytest.mark.parametrize("aisle", [0.5, 0.9, 1.2, 2.5])
@pytest.mark.parametrize("zoom", [8, 20, 45])
def test_no_two_texts_overlap(written, aisle, zoom):
    picture(Chart(beside_each_other(aisle, ["AA", "BB", "10", "11"])), zoom)
    assert written
    assert not [(a[0], b[0]) for a, b in itertools.combinations(written, 2) if a[1].intersects(b[1])]


def test_only_what_is_exposed_is_written(written):
    picture(Chart(full_house(2_000)), 60, side=200)
    assert 20 < len(written) < 150


@pytest.mark.parametrize("zoom", [5, 12, 40])
@pytest.mark.parametrize("degrees", [0, 30])
def test_the_short_cuts_on_screen_show_what_a_page_shows(monkeypatch, zoom, degrees):
    monkeypatch.setattr("seatdesk.chart.surface.SMALLEST_ON_PAGE", SMALLEST_ON_SCREEN)
    chart = Chart(full_house(2_000))
    screen, page = (picture(chart, zoom, DARK, degrees=degrees, on_page=each) for each in (False, True))
    coarse = [each.reshape(100, 4, 100, 4).mean(axis=(1, 3)).ravel() for each in (screen, page)]
    assert np.corrcoef(coarse)[0, 1] > 0.75


@pytest.mark.parametrize("kind", LandmarkKind)
def test_a_landmark_is_painted_where_its_path_is(kind):
    mark = Landmark(id=1, kind=kind, x=3, y=2, width=2, depth=0.6, angle=90, text="Foyer", level="Upper")
    project = Project(venue=replace(rows_of(2), landmarks=(mark,)))
    box = landmark_path(mark).boundingRect()
    assert box.height() > box.width() and (box.center() - QPointF(3, 2)).manhattanLength() < 1e-6
    ys, xs = np.nonzero(picture(Chart(project, "Upper"), 50, centre=3 + 2j) < 250)
    assert box.adjusted(-0.1, -0.1, 0.1, 0.1).contains(box_around(3 + 2j, np.ptp(xs) / 50, np.ptp(ys) / 50))
    assert not Chart(project).bounds.intersects(box)


def test_an_empty_level_has_no_bounds_and_paints_nothing():
    for chart in (Chart(Project()), Chart(project_of(rows_of(3), [1], {"B1": [1]}), "No such level")):
        assert chart.bounds.isEmpty() and not chart.legend()
        assert picture(chart, 30).min() == 255


@pytest.mark.parametrize("on_page", [False, True])
def test_promised_moved_and_other_parties_differ_without_colour(on_page):
    plain = project_of(rows_of(9), [2, 2], {"B1": [1, 2], "B2": [6, 7]})
    moved = edits.seat(mark_told(edits.seat(plain, "B1", [3, 4]), ["B1"]), "B1", [1, 2])
    charts = (Chart(each) for each in (plain, mark_told(plain, ["B1"]), moved))
    pictures = [picture(each, 60, BLACK_AND_WHITE, on_page=on_page) for each in charts]
    assert all((abs(a - b) > 100).sum() > 20 for a, b in itertools.combinations(pictures, 2))


def test_at_a_table_every_chair_keeps_its_number_beside_the_parties_numbers(written):
    picture(Chart(project_of(round_table(8), [1] * 10 + [3, 1], {"B11": [8, 1, 2], "B12": [3]})), 60)
    assert sorted(text for text, _box, bold in written if not bold) == list("12345678")
    assert sorted(text for text, _box, bold in written if bold) == ["1", "11", "12"]


def test_a_party_at_two_tables_is_one_shape_with_its_number_at_both(written):
    project = in_order(gala(2), [20, 8])
    assert party_outline(geometry_of(project.venue), np.arange(20)).contains(QPointF(2, 0))
    picture(Chart(project), 40, side=700)
    assert [text for text, _box, bold in written if bold].count("1") == 3  # one is the label of table 1


def test_only_a_row_that_closes_joins_a_party_across_its_ends():
    round_about, top = geometry_of(ring(1)), geometry_of(gala(0))
    assert len(party_outline(round_about, np.array([0, 1, round_about.count - 1])).toSubpathPolygons()) == 1
    assert len(party_outline(top, np.array([0, 7])).toSubpathPolygons()) == 2


def test_each_full_ring_is_labelled_once(written):
    picture(Chart(Project(venue=ring(3))), 35)
    assert sorted(text for text, _box, bold in written if bold) == ["A", "B", "C", "Stage"]


@pytest.mark.parametrize("on_page", [False, True])
def test_a_small_landmark_keeps_its_whole_name(written, on_page):
    picture(Chart(Project(venue=gala(1))), 25, on_page=on_page)
    assert "Podium" in [text for text, _box, _bold in written]


@pytest.mark.parametrize(("stage_at", "back"), [(-5, 1), (5, -1)])
def test_a_seat_has_its_back_away_from_the_stage(stage_at, back):
    project = Project(venue=replace(rows_of(3), focal_point=(0.5, stage_at)))
    ink = 255 - picture(Chart(project), 100, BLACK_AND_WHITE, 0.5, 48)
    assert back * (ink[-10:].sum() - ink[:10].sum()) > 5_000
