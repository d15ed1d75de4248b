import random

import numpy as np
import pytest
from msgspec.structs import replace

from seatdesk.model import InputError
from seatdesk.model.bookings import Needs
from seatdesk.model.demand import Demand
from seatdesk.model.plan import edits
from seatdesk.model.plan.check import breaches
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.seating.selling import sales
from seatdesk.seating.selling.outlook import outlook_of
from seatdesk.seating.selling.seller import Seller
from seatdesk.seating.selling.target import quick_target, replan
from seatdesk.seating.selling.vacancy import set_aside, vacancy_of
from tests.halls import grid, project_of, rows_of
from tests.seating.cases import random_project, solved

FOURS = (0.1, 0, 0, 0.9)


def seller_for(project, plan=quick_target, **demand):
    vacancy, outlook = vacancy_of(project), outlook_of(replace(project, demand=Demand(**demand)))
    return Seller(vacancy, outlook, plan(vacancy, outlook))


@pytest.mark.parametrize("across", [False, True])
@pytest.mark.parametrize("seed", range(25))
def test_no_offer_breaks_a_rule_and_no_party_that_fits_goes_without(seed, across):
    rng, project = random.Random(seed), random_project(seed, across=across)
    if seed % 5 == 0:
        ids = [tuple(seat.id for seat in row.seats) for row in project.venue.rows()]
        bubbles = tuple(row[at : at + 3] for row in ids for at in range(0, len(row), 4))
        project = replace(project, plan=(), rules=replace(project.rules, bubbles=bubbles))
    for turn in range(8):
        needs = rng.choice(project.bookings).needs
        seller = seller_for(project, replan if turn == 2 else quick_target, mix=(0.5, 0.5), requests=rng.randint(0, 9))
        offers = seller.offers(needs, 3)
        assert bool(offers) == bool(len(occupancy_of(project).free_spots(needs)))
        sold = [sales.sell(project, needs, offer.seats) for offer in offers]
        assert not any(map(breaches, sold))
        assert all(0 <= offer.cost < np.inf for offer in offers)
        project = rng.choice(sold or [project])


def test_a_party_goes_where_it_spoils_nothing():
    (offer,) = seller_for(project_of(rows_of(4, 2), gap=1), mix=FOURS, requests=4).offers(Needs(2))
    assert offer.seats.tolist() == [4, 5]
    assert offer.worthwhile


def test_a_sale_that_costs_more_than_it_seats_is_advised_against_with_the_figure():
    (offer,) = seller_for(project_of(rows_of(4), gap=1), mix=FOURS, requests=2).offers(Needs(1))
    assert not offer.worthwhile
    assert offer.cost == pytest.approx(0.9 * 4)  # a single that came next would still fit


@pytest.mark.parametrize("demand", [{"requests": 1}, {"requests": 9, "refusals": False}, {"requests": None}])
def test_nobody_is_turned_away_last_of_all_or_with_refusals_off_or_unknown_demand(demand):
    assert seller_for(project_of(rows_of(4), gap=1), mix=FOURS, **demand).offers(Needs(1))[0].worthwhile


def test_a_wheelchair_user_is_never_advised_against():
    project = project_of(grid("Woooo"), gap=3)
    (offer,) = seller_for(project, mix=FOURS, requests=9).offers(Needs(1, wheelchairs=1))
    assert offer.cost > 1
    assert offer.worthwhile


def test_seats_that_would_close_a_bay_go_last():
    (offer,) = seller_for(project_of(grid("Wcoooooooo"), gap=2), requests=2).offers(Needs(2))
    assert offer.seats.min() >= 4


def test_under_a_limit_on_people_small_parties_are_as_good_as_any():
    demand = {"mix": (0.3, 0.2, 0, 0.5), "requests": 60}
    assert not seller_for(project_of(rows_of(*[14] * 4), gap=1), **demand).offers(Needs(1))[0].worthwhile
    assert seller_for(project_of(rows_of(*[14] * 4), gap=1, max_people=20), **demand).offers(Needs(1))[0].worthwhile


def test_the_three_offers_lie_apart():
    seller = seller_for(project_of(rows_of(*[20] * 10), gap=1))
    a, b, c = (seller.vacancy.house.geometry.point[each.seats].mean() for each in seller.offers(Needs(2), 3))
    assert min(abs(a - b), abs(a - c), abs(b - c)) > 2.5


def test_a_sale_is_promised_marked_and_counted():
    project = replace(project_of(rows_of(6, 6), [5], gap=1), demand=Demand(requests=3))
    project = sales.sell(project, Needs(2), np.array([2, 3]), {"name": "Chess club"})
    assert (project.bookings[-1].sold_here, project.demand.requests) == (True, 2)
    assert project.bookings[-1].is_promised([3, 4]) and not project.plan[-1].pinned
    assert {each.booking: each.seats for each in solved(project).project.plan}["B2"] == (3, 4)
    with pytest.raises(InputError, match="Too close to Chess club"):
        sales.sell(project, Needs(1), np.array([4]))


def test_cancelling_frees_the_seats_kept_empty_too():
    project = sales.sell(project_of(rows_of(6), gap=2), Needs(2), np.array([2, 3]))
    assert not vacancy_of(project).free.any()
    assert vacancy_of(sales.cancel(project, "B1")).free.all()


def test_room_is_set_aside_for_bookings_without_seats_if_they_fit():
    project = project_of(rows_of(4, 3), [4, 9], gap=1)
    assert [seats.tolist() for seats in set_aside(project).values()] == [[0, 1, 2, 3]]
    assert set_aside(edits.seat(project, "B1", [1, 2, 3, 4])) == {}


def test_the_counts_of_parties_that_fit():
    vacancy = vacancy_of(project_of(rows_of(7, 3), gap=1, max_people=9))
    assert [vacancy.parties_that_fit(size) for size in (1, 2, 3, 5, 8)] == [6, 3, 3, 1, 0]


def test_the_mix_is_learnt_from_sales_and_from_those_turned_away():
    project = replace(project_of(rows_of(9), [5]), demand=Demand(mix=(1.0,)))
    project = sales.turn_away(sales.sell(project, Needs(2), np.array([0, 1])), 3)
    assert outlook_of(project).mix == pytest.approx((30 / 32, 1 / 32, 1 / 32))
    assert outlook_of(replace(project, demand=replace(project.demand, learn=False))).mix == (1,)


def test_a_target_is_stale_once_seats_come_free():
    project = sales.sell(project_of(rows_of(20, 20), gap=1), Needs(2), np.array([0, 1]))
    seller = seller_for(project)
    assert not seller.target.is_stale(seller.vacancy, seller.outlook)
    assert seller.target.is_stale(vacancy_of(sales.cancel(project, "B1")), seller.outlook)


def test_the_first_customer_of_an_empty_house_is_offered_the_front_too():
    """Only the short row at the back is filled exactly by a party of four."""
    project = project_of(rows_of(*[21] * 8, 4), gap=1)
    seller = seller_for(project, mix=(0.2, 0.6, 0.1, 0.1))
    rows = [int(occupancy_of(project).geometry.row[offer.seats[0]]) for offer in seller.offers(Needs(4), 3)]
    assert rows[1] == 0
    assert rows[0] != 0
