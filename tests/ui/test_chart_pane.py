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
from tests.halls import grid, joined, project_of, rows_of
from tests.ui.driving import ROOM, press


@pytest.mark.parametrize("sample", SAMPLES)
def test_the_whole_level_shows_every_party_number(window, monkeypatch, sample):
    window.resize(ROOM)
    window.document.open(filled(load_project(sample_path(sample))))
    QApplication.processEvents()
    written, original = set(), Surface.text

    def record(surface, text, centre, size, colour, *, bold=False):
        if bold and colour == surface.palette.background:
            written.add(text)
        original(surface, text, centre, size, colour, bold=bold)

    monkeypatch.setattr(Surface, "text", record)
    window.canvas.redraw()
    window.canvas.grab()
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
