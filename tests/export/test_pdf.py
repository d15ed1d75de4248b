import math
import re

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from msgspec.structs import replace
from PySide6.QtCore import QSizeF

from seatdesk.chart.chart import Chart
from seatdesk.chart.fonts import ems
from seatdesk.export import ExportOptions, export
from seatdesk.export.options import SHEETS, Part
from seatdesk.export.page_painter import wrapped
from seatdesk.export.tiles import seats_on_tiles, tiling
from seatdesk.files import load_project
from seatdesk.files.samples import SAMPLES, sample_path
from seatdesk.model import InputError, Project
from seatdesk.model.hall.wording import describe_seats
from seatdesk.model.plan import edits
from seatdesk.model.plan.occupancy import occupancy_of
from tests.chart.plans import filled, full_house
from tests.export.reading import pages_of, printed, text_of
from tests.halls import grid, joined, mapped, project_of, rows_of

pytestmark = pytest.mark.usefixtures("qapp")


def small():
    parties = [{"size": 2, "name": "Zither club"}, {"size": 3, "name": "École du soir", "notes": "Late"}, 9, 1]
    project = project_of(rows_of(8, 8), parties, {"B1": [9, 10], "B2": [4, 5, 6], "B4": [1]}, gap=1)
    return replace(project, event="Spring concert", date="3 May")


def texts_and_sizes(page):
    """Each run of text with its size in points."""
    found = []

    def visit(text, matrix, text_matrix, _font, size):
        if text.strip():
            found.append((text.strip(), size * math.hypot(*matrix[:2]) * math.hypot(*text_matrix[:2])))

    page.extract_text(visitor_text=visit)
    return found


@pytest.mark.parametrize("sample", SAMPLES)
def test_every_booking_of_a_sample_is_found_with_its_seats_or_its_reason(tmp_path, sample):
    project = filled(load_project(sample_path(sample)))
    occupancy, text = occupancy_of(project), " ".join(printed(tmp_path, project))
    assert occupancy.people
    for party, booking in enumerate(project.bookings):
        seats = describe_seats(occupancy.geometry, occupancy.seats_of(party))
        assert f" {party + 1} {booking.ref} {booking.name} {booking.size} {seats}" in text
    assert (tmp_path / "plan.pdf").stat().st_size < 1_000_000


def test_the_default_has_the_chart_the_bookings_and_the_reasons(tmp_path):
    chart, lists = printed(tmp_path, small())
    for words in ("Spring concert", "3 May · Test hall", "1 empty seat between parties", "6 of 15 people seated"):
        assert words in chart
    assert "Kept empty" in chart and "1 m" in chart and "Page 1 of 2" in chart
    assert "2 B2 École du soir 3 Row 1, 4-6" in lists
    assert "Parties without seats" in lists and "3 B3 Party 3 9 The longest run has 8 seats." in lists


@pytest.mark.parametrize(
    ("part", "expected"),
    [
        (Part.DOOR, "École du soir B2 3 Row 1, 4-6 2 Late Party 3 B3 9 NO SEATS 3 Party 4 B4 1 Row 1, 1 4 Zither"),
        (Part.ROWS, "Row 1 1 4 B4 Party 4 1 Row 1 4-6 2 B2 École du soir 3 Row 2 1-2 1 B1 Zither club 2"),
        (Part.TAPE, "Row 1 2-3, 7 Row 2 3"),
        (Part.UNSEATED, "3 B3 Party 3 9 The longest run"),
        (Part.CARDS, "École du soir Row 1, seats 4 to 6 Party 2 · 3 people Booking B2"),
    ],
)
def test_each_list_prints_alone(tmp_path, part, expected):
    (page,) = printed(tmp_path, small(), parts=(part,))
    assert expected in page


@pytest.mark.parametrize("part", Part)
def test_an_empty_project_gives_one_page(tmp_path, part):
    (page,) = printed(tmp_path, Project(), parts=(part,))
    assert "Page 1 of 1" in page


@pytest.mark.parametrize("part", Part)
def test_a_plan_with_breaches_lists_them_and_says_so_on_every_page(tmp_path, part):
    pages = printed(tmp_path, project_of(rows_of(6), [1, 1], {"B1": [1], "B2": [2]}, gap=1), parts=(part,))
    assert "Party 1 and Party 2 are too close: 0.5 m apart." in pages[0]
    assert len(pages) == 2 and all("NOT A VALID PLAN" in page and "Everyone has" not in page for page in pages)


def test_a_large_hall_has_an_overview_and_tiles_with_every_number_at_six_points_or_more(tmp_path):
    project = filled(project_of(rows_of(*[80] * 9), [1, 2, 4] * 60, gap=1))
    export(project, tmp_path / "hall.pdf", ExportOptions(parts=(Part.CHART,), names=False))
    overview, *tiles = pages_of(tmp_path / "hall.pdf")
    assert len(tiles) > 1
    assert all(f"Page {number}" in text_of(overview) for number in range(2, len(tiles) + 2))
    runs = [run for page in (overview, *tiles) for run in texts_and_sizes(page)]
    assert 5.99 < min(size for _text, size in runs) < 8
    words = {word for text, _size in runs for word in text.split()}
    assert words >= {str(party + 1) for party in occupancy_of(project).placement}
    assert not any(page.images for page in tiles)


@settings(max_examples=15)
@given(st.integers(150, 500), st.integers(150, 500), st.floats(0, 3))
def test_tiles_hold_every_seat_and_each_small_party_whole(width, height, angle):
    project = full_house(400)
    project = replace(project, venue=mapped(project.venue, lambda point: point * np.exp(1j * angle)))
    occupancy, chart = occupancy_of(project), Chart(project)
    scale, areas = tiling(occupancy, chart, QSizeF(width, height), 21)
    masks = list(seats_on_tiles(occupancy, chart.seats, areas))
    assert scale >= 21 and np.any(masks, axis=0).all()
    assert all(area.width() * scale < width and area.height() * scale < height for area in areas)
    pairs = (seats for party in occupancy.placement if len(seats := occupancy.seats_of(party)) <= 2)
    assert all(any(mask[seats].all() for mask in masks) for seats in pairs)


def test_seats_strewn_too_far_apart_are_refused(tmp_path):
    venue = grid(*["oo"] * 600, spacing=100)
    with pytest.raises(InputError, match="over 500 pages"):
        export(Project(venue=venue), tmp_path / "hall.pdf")


def test_each_level_has_its_own_page_turned_to_suit_it(tmp_path):
    project = Project(venue=joined(rows_of(*[8] * 20), rows_of(40, 40), levels=["Stalls", "Balcony"]))
    stalls, balcony = printed(tmp_path, project)
    assert "Stalls" in stalls and "Balcony" in balcony
    assert [page.mediabox.width > page.mediabox.height for page in pages_of(tmp_path / "plan.pdf")] == [False, True]
    (only,) = printed(tmp_path, project, level="balcony")
    assert "Balcony" in only
    with pytest.raises(InputError, match="The levels are: Stalls, Balcony"):
        printed(tmp_path, project, level="Roof")


@pytest.mark.parametrize(
    ("paper", "size"), list(zip(SHEETS, [(595, 842), (842, 1191), (612, 792), (792, 1224)], strict=True))
)
def test_paper_sizes(tmp_path, paper, size):
    printed(tmp_path, small(), paper=paper)
    page = pages_of(tmp_path / "plan.pdf")[-1]
    assert (page.mediabox.width, page.mediabox.height) == size
    assert all("NotoSans" in font["/BaseFont"] for font in page["/Resources"]["/Font"].values())


def test_black_and_white_has_no_colour(tmp_path):
    def colours(colour):
        project = edits.hold(project_of(grid("ooWc$xo"), [1, 1], {"B1": [1], "B2": [2]}, gap=1), [7], "")
        printed(tmp_path, project, colour=colour, parts=tuple(Part))
        streams = b"".join(page.get_contents().get_data() for page in pages_of(tmp_path / "plan.pdf"))
        return {each for each in re.findall(rb"([\d.]+) ([\d.]+) ([\d.]+) +(?:scn|SCN)", streams) if len(set(each)) > 1}

    assert colours(True) and not colours(False)


def test_headers_repeat_and_a_name_longer_than_a_page_loses_no_word(tmp_path):
    words = [f"w{number}" for number in range(1_500)]
    project = filled(project_of(rows_of(*[30] * 4), [{"size": 1, "name": " ".join(words)}, *[1] * 100]))
    pages = printed(tmp_path, project, parts=(Part.BOOKINGS,))
    assert len(pages) > 3 and all("Party Booking Name People Seats" in page for page in pages)
    assert re.findall(r"w\d+", " ".join(pages)) == words


@given(st.text("aW iß語😀-", max_size=80), st.integers(20, 200))
def test_wrapped_lines_fit_and_lose_nothing(text, width):
    lines = wrapped(text, width, 9)
    assert "".join(lines).replace(" ", "") == text.replace(" ", "")
    assert all(ems(line) * 9 <= width + 0.5 for line in lines)


@pytest.mark.parametrize("name", ["Σύλλογος φίλων", "Шахматный клуб", "Łódź fiddlers' office", "<b>=1+1</b> &amp;"])
def test_names_read_back_as_typed(tmp_path, name):
    printed(tmp_path, project_of(rows_of(3), [{"size": 1, "name": name}], {"B1": [1]}), parts=(Part.DOOR,))
    assert name in pages_of(tmp_path / "plan.pdf")[0].extract_text()
