"""The chart as a clerk first sees it: a whole level on a small screen."""

import pytest
from PySide6.QtWidgets import QApplication

from seatdesk.chart.surface import Surface
from seatdesk.files import load_project
from seatdesk.files.samples import SAMPLES, sample_path
from seatdesk.model.hall.geometry import on_level
from seatdesk.model.plan import edits
from seatdesk.model.plan.occupancy import occupancy_of
from tests.chart.plans import filled
from tests.halls import grid, joined, mapped, project_of, rows_of
from tests.ui.driving import ROOM, press


@pytest.mark.parametrize("sample", SAMPLES)
def test_the_whole_level_shows_every_party_number(window, monkeypatch, sample):
    window.resize(ROOM)
    window.document.open(filled(load_project(sample_path(sample))))
    QApplication.processEvents()
    window.canvas.redraw()
    written = set(numbers_drawn(window, monkeypatch))
    occupancy = occupancy_of(window.document.project)
    here = on_level(occupancy.geometry, window.canvas.level)[occupancy.plan_seats]
    assert written == {str(occupancy.numbers[party]) for party in occupancy.plan_parties[here]} != set()


def test_levels_have_tabs_only_if_there_are_several(window):
    window.document.open(project_of(rows_of(4)))
    assert not window.pane.levels.isVisible()
    window.document.open(project_of(joined(rows_of(4), rows_of(4), levels=["", "Balcony"])))
    QApplication.processEvents()
    assert window.pane.levels.isVisible()


def test_a_long_legend_keeps_to_one_line_until_it_is_asked_for_the_rest(window):
    legend = window.pane.legend
    window.document.open(project_of(rows_of(4)))
    QApplication.processEvents()
    one_line = legend.height()
    assert not legend.more.isVisible()
    window.document.open(edits.hold(project_of(grid("ooooWcrx$o"), [1, 1], {"B1": [1], "B2": [2]}, gap=1), [10], ""))
    QApplication.processEvents()
    assert legend.height() == one_line
    press(legend, legend.more.text())
    assert legend.height() > one_line
    press(legend, "Less")
    assert legend.height() == one_line


def test_finding_parties_on_other_levels_keeps_the_whole_level_in_view(window):
    venue = joined(rows_of(*[8] * 20), mapped(rows_of(4), lambda point: point + 40 + 30j), levels=["", "Balcony"])
    window.document.open(project_of(venue, [1, 1], {"B1": (1,), "B2": (161,)}))
    press(window, "Door")
    for party, level in ((1, "Balcony"), (0, "")):
        window.door_mode.desk.choose(party)
        assert window.canvas.level == level
        assert window.canvas.exposed.contains(window.canvas.chart.bounds)


def numbers_drawn(window, monkeypatch):
    written, original = [], Surface.text

    def record(surface, text, centre, size, colour, *, bold=False):
        if bold and colour == surface.palette.background:
            written.append(text)
        original(surface, text, centre, size, colour, bold=bold)

    with monkeypatch.context() as patch:
        patch.setattr(Surface, "text", record)
        window.canvas.grab()
    return sorted(written)


def test_each_part_of_a_party_has_its_number_but_a_block_has_one(window, monkeypatch):
    plan = {"B1": (3, 4, 5, 6), "B2": (9, 10, 17, 18), "B3": (16, 32)}
    window.document.open(project_of(grid(*["oooo  oooo"] * 4), [4, 4, 2], plan))
    press(window, "Door")
    window.canvas.redraw()
    assert numbers_drawn(window, monkeypatch) == ["1", "1", "2", "3", "3"]


def test_the_ring_around_a_party_does_not_hide_its_number(window):
    window.document.open(project_of(rows_of(*[12] * 8), [2], {"B1": (29, 30)}))
    press(window, "Door")
    QApplication.processEvents()
    canvas = window.canvas
    top = canvas.to_pixel(2.25 + 1.8j - 0.25j).toPoint()
    strip = [(top.x(), top.y() - up) for up in range(2, 8)]
    before = canvas.grab().toImage()
    window.door_mode.desk.choose(0)
    after = canvas.grab().toImage()
    assert after != before
    assert not any(after.pixelColor(*at).name() == "#ffc83d" for at in strip)
