from datetime import date
from decimal import Decimal

import numpy as np
import pytest
from msgspec.structs import replace

from seatdesk.model.bookings import Needs
from seatdesk.model.drafting.organising import price_category
from seatdesk.model.plan.takings import takings, total_of
from seatdesk.model.sale import Sale, SalePart
from seatdesk.model.series import added
from seatdesk.seating.selling import sales
from tests.halls import grid, priced, project_of


def hall(*parties, **more):
    return project_of(priced(grid("oooo$$$$"), 10.1, 20.2), parties, **more)


def today(project):
    return [(part.category, part.seats, str(part.amount)) for part in takings(project).get(str(date.today()), ())]


def test_totals_are_exact_and_outlast_a_new_price():
    project = sales.sell(sales.sell(hall(), Needs(3), np.arange(3)), Needs(3), np.arange(3, 6))
    assert today(project) == [("Cheap", 4, "40.40"), ("Dear", 2, "40.40")]
    assert today(price_category(project, "Dear", 99)) == today(project)


@pytest.mark.parametrize("amount", ["0", "0.01", "10", "33.33", "99.99", "0.005"])
def test_a_changed_amount_is_shared_out_and_adds_up(amount):
    project = sales.sell(hall(), Needs(2), np.array([3, 4]), charged=Decimal(amount))
    cheap, dear = parts = project.bookings[0].sale.parts
    assert total_of(parts) == Decimal(amount)
    assert abs(dear.amount - 2 * cheap.amount) <= Decimal("0.02")


def test_an_exchange_on_a_later_day_counts_only_the_difference_and_keeps_a_discount():
    part = SalePart(day="2020-01-01", category="Cheap", seats=2, amount=Decimal(15))
    sale = Sale(at="2020-01-01T10:00", charged=Decimal(15), parts=(part,))
    project = sales.exchange(hall({"size": 2, "sale": sale}, plan={"B1": [1, 2]}), Needs(2), np.array([6, 7]), ref="B1")
    assert project.bookings[0].sale.charged == Decimal("35.20")
    assert today(project) == [("Cheap", -2, "-15"), ("Dear", 2, "35.20")]
    assert takings(project)["2020-01-01"] == [part]


def test_seats_bought_elsewhere_are_no_takings():
    project = sales.exchange(hall(2, plan={"B1": [1, 2]}), Needs(3), np.arange(3), ref="B1")
    assert today(project) == [("Cheap", 1, "10.10")]
    assert len(takings(project)) == 1


def test_copied_bookings_and_venues_without_prices_have_no_takings():
    assert not takings(added(sales.sell(hall(), Needs(1), np.array([0])), "Again", copy_bookings=True))
    free = sales.sell(replace(hall(), venue=grid("oo")), Needs(1), np.array([0]))
    assert free.bookings[0].sale.charged is None
    assert not takings(free)
