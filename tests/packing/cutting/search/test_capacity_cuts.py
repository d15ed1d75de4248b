from itertools import combinations

import pytest

from seatdesk.packing.cutting.method import ExactSearch
from seatdesk.packing.cutting.relaxation.columns import relax
from seatdesk.packing.cutting.relaxation.measures import SetEntries
from seatdesk.packing.cutting.relaxation.node import Node
from seatdesk.packing.cutting.search.capacity_cuts import exact_set, flow_matrix, grown_sets, violation
from tests.packing.cutting.orders import FIELDHOUSE, assert_is_best, budget, random_order, solved


def test_the_cut_on_the_two_smaller_items_lifts_fieldhouse_over_five_rolls():
    node = Node(FIELDHOUSE, cut_sets=(SetEntries(frozenset([1, 2])),))
    assert node.limits[0].number == 4
    assert -relax(node, budget(), in_full=True).bound == pytest.approx(5.0556, abs=5e-5)


@pytest.mark.parametrize("cuts", [True, False])
def test_cuts_prove_fieldhouse_without_branching(cuts):
    incumbent = solved(FIELDHOUSE, search=ExactSearch.BRANCH_AND_PRICE, cuts=cuts)
    assert_is_best(incumbent, -6)
    assert (incumbent.nodes == 0) == cuts


def test_the_exact_model_finds_the_most_violated_set_and_the_heuristic_nearly_always_does():
    violated = found = 0
    for order in map(random_order, range(0, 120, 4)):
        flows, items = flow_matrix(relax(Node(order), budget(), in_full=True)), range(len(order.items))
        sets = (frozenset(chosen) for size in items for chosen in combinations(items, size + 1))
        if (most := max(violation(order, flows, each) for each in sets)) > 0.01:
            assert violation(order, flows, exact_set(order, flows, budget())) == pytest.approx(most, abs=1e-3)
            violated += 1
            found += max(violation(order, flows, each) for each in grown_sets(order, flows, budget())) > most - 1e-3
    assert found >= 0.8 * violated > 10
