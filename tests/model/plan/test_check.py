import numpy as np
import pytest
from msgspec.structs import replace

from seatdesk.model import AlternateRows
from seatdesk.model.hall.cautions import rule_cautions
from seatdesk.model.plan import edits
from seatdesk.model.plan.check import breaches
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.model.plan.proof import prove
from seatdesk.model.plan.summary import summary
from seatdesk.seating.waiting.reasons import reasons_left_out
from tests.halls import grid, joined, project_of, round_table, rows_of

CHAIR = {"size": 2, "wheelchairs": 1}


def messages(project):
    return [breach.message for breach in breaches(project)]


@pytest.mark.parametrize(
    ("line", "party", "seats", "rules", "fault"),
    [
        ("oooo", 2, [1], {}, "A party of 2 is on 1 seats."),
        ("oooo", 2, [1, 3], {}, "The seats are not side by side."),
        ("oo oo", 2, [2, 3], {}, "The seats are not side by side."),
        ("oxoo", 2, [1, 2], {}, "A seat is blocked."),
        ("oooo", 3, [1, 2, 3], {"max_group": 2}, "The largest party allowed is 2."),
        ("oooo", 2, [1, 2], {"alternate_rows": AlternateRows.EVEN}, "The row is closed."),
        ("ocWo", 2, [1, 2], {}, "Wheelchair bays and companion seats are not released."),
        ("ocWo", CHAIR, [1, 2], {}, "Wheelchair bays needed: 1; here: 0."),
        ("oo$$", {"size": 2, "category": "Dear"}, [2, 3], {}, "The party must sit in Dear."),
        ("oooo", 3, [1, 2, 3], {"max_percent": 74.0}, "3 people are seated; the limit is 2."),
    ],
)
def test_each_kind_of_breach_is_named(line, party, seats, rules, fault):
    (message,) = messages(project_of(grid(line), [party], {"B1": seats}, **rules))
    assert message.endswith(fault)


@pytest.mark.parametrize(
    ("venue", "party", "seats", "rules"),
    [
        (grid("ocWo"), CHAIR, [2, 3], {}),
        (grid("ocWo"), 2, [2, 3], {"release_accessible": True}),
        (round_table(6), 3, [5, 6, 1], {"gap": 1}),
        (rows_of(4), 3, [3, 2, 1], {"distance": 2.0}),
    ],
)
def test_valid_plans_have_no_breach(venue, party, seats, rules):
    assert messages(project_of(venue, [party], {"B1": seats}, **rules)) == []


def test_strangers_too_close_are_named_once_with_their_distance():
    project = project_of(rows_of(6), [2, 2], {"B1": [1, 2], "B2": [4, 5]}, gap=3)
    assert messages(project) == ["Party 1 and Party 2 are too close: 1 m apart."]


def test_a_seat_given_twice_is_a_breach_without_any_rule():
    assert messages(project_of(rows_of(4), [2, 2], {"B1": [1, 2], "B2": [2, 3]})) == ["Row 1, seat 2 is given twice."]


def test_a_held_seat_ends_a_run_and_counts_as_empty():
    project = edits.hold(project_of(rows_of(5), [2, 2, 3], {"B1": [1, 2], "B2": [4, 5]}, gap=1), [3], "Camera")
    assert messages(project) == []
    assert reasons_left_out(project) == {2: "The longest run has 2 seats."}


def test_seats_kept_empty_surround_a_party():
    occupancy = occupancy_of(project_of(grid("ooxooo"), [1], {"B1": [4]}, gap=2))
    assert np.flatnonzero(occupancy.kept_empty).tolist() == [1, 4, 5]


def test_a_bound_is_claimed_only_for_the_question_it_answered():
    project = project_of(rows_of(4), [2, 2], {"B1": [1, 2]}, gap=1)
    project = replace(project, proof=prove(project, 2))
    assert summary(project) == "2 of 4 people seated · 50% of seats · No plan seats more"
    assert summary(edits.unseat(project, ["B1"])).endswith("At most 2 more could fit")
    renamed = edits.change_booking(project, "B2", replace(project.bookings[1], name="Chess club"))
    assert summary(renamed).endswith("No plan seats more")
    assert summary(replace(project, rules=replace(project.rules, gap=0))).endswith("50% of seats")
    assert summary(edits.with_venue(project, rows_of(5))).endswith("40% of seats")


def test_a_plan_with_a_breach_is_never_called_best():
    project = project_of(rows_of(4), [2, 2], {"B1": [1, 2], "B2": [3, 4]}, gap=1)
    assert summary(replace(project, proof=prove(project, 4))).endswith("1 breach of the rules")


def test_each_party_left_out_gets_its_own_reason():
    parties = [2, 9, 3, 1, CHAIR, {"size": 1, "section": "Gods"}]
    assert reasons_left_out(project_of(rows_of(5), parties, {"B1": [1, 2]}, gap=1)) == {
        1: "The longest run has 5 seats.",
        2: "Every empty place for a party of 3 is too close to another party "
        "(the rule: 1 empty seat between parties). "
        "Everyone seated booked earlier.",
        3: "Not seated yet; there is room.",
        4: "No run has 1 wheelchair bay among 2 open seats.",
        5: "Gods has no open seats.",
    }


@pytest.mark.parametrize(
    ("venue", "rules", "caution"),
    [
        (rows_of(4), {"distance": 0.3}, "The rule closes no seat"),
        (grid("oo", "Wc"), {"alternate_rows": AlternateRows.ODD}, "The rule closes every wheelchair bay"),
        (joined(rows_of(3), rows_of(2)), {"gap": 1}, "4 seats overlap"),
    ],
)
def test_a_rule_that_misses_its_point_is_warned_of(venue, rules, caution):
    (found,) = rule_cautions(project_of(venue, **rules))
    assert found.startswith(caution)
