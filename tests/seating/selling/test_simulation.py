import pytest

from seatdesk.model import FrontBack
from seatdesk.seating.selling.outlook import ExpectedDemand
from seatdesk.seating.selling.simulation import Policy, Simulation, people_sold, random_arrivals
from seatdesk.seating.selling.vacancy import vacancy_of
from tests.halls import project_of, rows_of
from tests.seating.brute import most_people

MIX = (0.3, 0.4, 0.1, 0.2)
RULES = [{"gap": 1}, {"gap": 2, "front_back": FrontBack.DIAGONAL}]


def simulation_of(venue, requests, **rules):
    return Simulation(vacancy_of(project_of(venue, **rules)), ExpectedDemand(MIX, requests))


@pytest.mark.parametrize("rules", RULES)
def test_lists_that_share_a_beginning_get_the_same_decisions_over_it(rules):
    (start,) = random_arrivals(MIX, 12, 1, seed=3)
    decisions = []
    for ending in ([], [1] * 12, [4] * 20):
        sales = simulation_of(rows_of(*[9] * 5), 24, **rules).sell(start + ending)
        decisions.append([seats if seats is None else seats.tolist() for seats in sales[:12]])
    assert decisions[0] == decisions[1] == decisions[2]
    assert None in decisions[0]
    assert any(decisions[0])


@pytest.mark.parametrize("rules", RULES)
def test_hindsight_matches_brute_force(rules):
    venue = rows_of(6, 5, 4)
    simulation = simulation_of(venue, 7, **rules)
    for arrivals in random_arrivals(MIX, 7, 4, seed=1):
        best = most_people(project_of(venue, arrivals, **rules))
        assert simulation.hindsight(arrivals, simulation.sell(arrivals)) == (best, best)


@pytest.mark.parametrize("rules", RULES)
def test_it_seats_more_than_first_fit(rules):
    simulation, lists = simulation_of(rows_of(*[12] * 5), 35, **rules), list(random_arrivals(MIX, 35, 4, seed=0))
    ours, first_fit = (sum(people_sold(simulation.sell(each, policy)) for each in lists) for policy in Policy)
    assert ours > 1.04 * first_fit
