import threading

import pytest

from seatdesk.budget import Budget, Stopped


def test_a_part_of_a_budget_spends_the_whole_too():
    whole = Budget(3, repeatable=True)
    part = whole.part(1)
    part.spend(1)
    assert (part.is_set(), whole.is_set(), whole.left, whole.part(5).limit) == (True, False, 2, 2)


def test_parts_side_by_side_count_their_own_work_and_share_what_is_left():
    whole = Budget(3, repeatable=True)
    first, second = whole.part(), whole.part()
    first.spend(2)
    assert (first.spent, second.spent, second.left) == (2, 0, 1)
    with pytest.raises(Stopped):
        second.charge(1)


def test_an_event_stops_the_parts_and_a_cancelled_part_stops_nothing_else():
    event = threading.Event()
    whole = Budget(stop=event)
    cancelled, other = whole.part(), whole.part()
    cancelled.cancel()
    assert (cancelled.is_set(), other.is_set(), whole.is_set()) == (True, False, False)
    event.set()
    assert other.is_set()


def test_a_part_ends_on_its_own_condition_and_polls_the_whole_until_then():
    polls = []
    part = Budget(on_poll=lambda: polls.append(1)).part(until=lambda: len(polls) == 2)
    assert [part.is_set() for _ in range(4)] == [False, False, True, True]
