"""What Sell says about seats, before and after it sells them."""

from itertools import combinations, product

import numpy as np
import pytest

from seatdesk.chart.parties import party_outline
from seatdesk.model.plan.promises import mark_told
from seatdesk.model.promise import Promise
from tests.halls import grid, project_of, rows_of
from tests.ui.driving import choose, field, keys, press
from tests.ui.selling.test_selling import ENTER, shown

MOVED = [{"size": 2, "name": "Ben Weber", "promise": Promise(seats=(2, 3))}]


def test_seats_on_the_tickets_of_an_untold_party_are_sold_with_a_warning(window, selling):
    mode = selling(project_of(grid("oo oo"), MOVED, {"B1": (3, 4)}))
    warning = "Row 1, seat 2: still on the tickets of Ben Weber (booking B1), who has not been told"
    keys("2")
    assert "On another's tickets" in field(mode.left, "Offers").item(0).text()
    assert warning in shown(mode.left)
    keys(ENTER)
    assert "Sold:" in shown(mode.left) and warning in shown(mode.left)


def test_there_is_no_warning_for_the_party_itself_or_once_it_is_told(window, selling):
    mode = selling(project_of(grid("oo oo"), MOVED, {"B1": (3, 4)}))
    mode.sale_panel.change(window.document.project.bookings[0])
    mode.request.pick(np.array([0, 1]))
    assert "tickets" not in shown(mode.left)
    press(mode.left, "Leave as it is")
    window.document.edit("Told", lambda it: mark_told(it, ["B1"]))
    keys("2")
    assert mode.request.chosen and "tickets" not in shown(mode.left)


@pytest.mark.parametrize(("row", "words"), [("rr", "Restricted view"), ("or", "Restricted view from seat 2")])
def test_a_restricted_view_is_in_the_offer_and_the_confirmation(selling, row, words):
    mode = selling(project_of(grid(row)))
    keys("2")
    assert field(mode.left, "Offers").item(0).text().endswith(words)
    keys(ENTER)
    assert field(mode.left, "The last sale").text().splitlines()[2:] == [words, "No. 1 on the chart"]


def test_the_button_says_what_it_does_from_the_start_of_a_change(window, selling):
    mode = selling(project_of(rows_of(6)))
    keys("2", ENTER)
    assert field(mode.right, "Sales").model().index(0).data().startswith("No. 1 · Booking B1")
    choose(window, "Change the booking")
    press(mode.left, "Save the change")
    assert "Changed: Booking B1" in shown(mode.left)


def test_a_wasteful_place_is_compared_with_the_best_in_whole_people(selling):
    mode = selling(project_of(rows_of(2, 4), gap=1))
    keys("2")
    mode.request.pick(np.array([3, 4]))
    assert field(mode.left, "Advice").text().startswith("Offer A would leave")


def test_no_letter_lies_on_an_offer_or_on_another_letter(window, selling):
    mode = selling(project_of(grid("oo", "oo", "oo", spacing=0.6)))
    keys("2")
    outlines = [party_outline(mode.tool.geometry, offer.seats).boundingRect() for offer in mode.request.offers]
    flags = list(mode.tool.flags().values())
    assert len(flags) == 3
    pairs = (*product(flags, map(window.canvas.to_pixels, outlines)), *combinations(flags, 2))
    assert not any(one.intersects(other) for one, other in pairs)
