"""The waiting list, and that each reason given is true."""

import pytest
from msgspec.structs import replace

from seatdesk.model import Priority
from seatdesk.model.plan import edits
from seatdesk.model.plan.check import breaches
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.seating import Arrangement
from seatdesk.seating.waiting.reasons import reasons_left_out
from seatdesk.seating.waiting.waiting_list import offers, seat_offered, waiting_list
from tests.halls import grid, project_of, round_table, rows_of
from tests.seating.cases import contested, solved

WHEELCHAIR = {"size": 2, "wheelchairs": 1}


@pytest.mark.parametrize(
    ("project", "words"),
    [
        (project_of(round_table(8, one_party=True), [2, 2], {"B1": [1, 2]}), "at a table that is kept for one party"),
        (project_of(grid("Wcoo"), [2, WHEELCHAIR], {"B1": [3, 4]}, gap=1), "wheelchair place for a party of 2 is too"),
        (project_of(grid("Wcoo"), [WHEELCHAIR, WHEELCHAIR], {"B1": [1, 2]}), "Every open wheelchair bay is taken"),
        (project_of(grid("Wcoo"), [2, 2], {"B1": [3, 4]}), "not on sale: wheelchair places"),
        (edits.hold(project_of(rows_of(4), [2, 2], {"B1": [1, 2]}), [4], ""), "not on sale: held seats"),
        (project_of(rows_of(8), [2, 2], {"B1": [1, 2]}, max_people=3), "The limit is 3 people, and 2 have seats"),
        (project_of(rows_of(4), [2, 2], {"B1": [2, 3]}), "No 2 empty seats are side by side"),
    ],
)
def test_a_reason_names_the_rule(project, words):
    assert words in reasons_left_out(project)[1]


@pytest.mark.parametrize(
    ("priority", "parties", "party", "words"),
    [
        (Priority(), [1, 4], 0, '"Most people" puts a fuller house before the order of booking.'),
        (Priority(who="first-come"), [1, 4], 1, "it cannot fit together with the parties ahead of it."),
        (Priority(), [4, {"size": 1, "must_seat": True}], 0, "Must-be-seated parties go first."),
        (Priority(), [4, 4], 1, "Everyone seated booked earlier."),
    ],
)
def test_a_reason_names_the_choice(priority, parties, party, words):
    project = solved(replace(project_of(rows_of(4), parties), priority=priority)).project
    assert reasons_left_out(project)[party].endswith(words)


def test_room_is_promised_only_to_as_many_as_fit_at_once():
    reasons = reasons_left_out(project_of(rows_of(4), [2, 2, 2, 2], {"B1": [1, 2]}))
    assert [party for party, words in reasons.items() if "there is room" in words] == [1]


def test_the_list_is_in_order_of_booking_after_those_who_go_first():
    project = project_of(grid("Wcoo"), [2, 3, WHEELCHAIR, 1, {"size": 4, "must_seat": True}], {"B1": [3, 4]})
    assert list(waiting_list(project)) == [4, 2, 1, 3]


@pytest.mark.parametrize("seed", range(40))
def test_those_who_are_offered_room_all_get_it_and_nobody_moves(seed):
    project = solved(contested(seed)).project
    project = edits.unseat(project, [each.booking for each in project.plan[::2]])
    after = seat_offered(project, Arrangement.BEST_SEATS)
    assert set(project.plan) <= set(after.plan) and not breaches(after)
    assert set(occupancy_of(project).unseated) - set(occupancy_of(after).unseated) == set(offers(project))
    assert not offers(after)
