import random
import subprocess
import sys
import threading

import pytest
from msgspec.structs import replace

from seatdesk.model import AlternateRows, FrontBack, InputError
from seatdesk.model.plan.check import breaches
from seatdesk.model.plan.edits import hold, pin
from seatdesk.model.plan.proof import standing_proof
from seatdesk.model.plan.summary import summary
from seatdesk.seating import Options, Scope, solve
from seatdesk.seating.core import problem
from seatdesk.seating.core.builder import ProblemBuilder
from seatdesk.seating.waiting.reasons import reasons_left_out
from tests.halls import grid, joined, mapped, project_of, rows_of
from tests.seating.cases import oversold, picture, seats_by_ref, solved


@pytest.mark.parametrize(
    ("lengths", "parties", "gap", "people"),
    [
        ((20, 20, 20), [1] * 10 + [2] * 11 + [3] * 12 + [4] * 10, 1, 48),
        ((10,), [5, 2, 1, 1, 1], 3, 7),
        ((6, 2), [2, 6], 1, 8),
        ((4,), [9], 0, 0),
        ((4,), [], 1, 0),
        ((), [2], 1, 0),
    ],
)
def test_known_optima_are_proved(lengths, parties, gap, people):
    result = solved(project_of(rows_of(*lengths), parties, gap=gap))
    assert (result.people, result.bound, result.optimal) == (people, people, True)
    assert standing_proof(result.project).bound == people


def test_an_aisle_narrower_than_the_gap_ties_two_runs_together():
    venue = grid("ooo ooo")
    assert solved(project_of(venue, [3, 3, 2], gap=1)).people == 6
    result = solved(project_of(venue, [3, 3, 2], gap=2))
    assert (result.people, result.bound, result.method) == (5, 5, "By rows")


def test_a_distance_that_only_reaches_along_the_rows_is_a_gap():
    by_distance, by_gap = (solved(oversold(8, **rule)) for rule in ({"distance": 0.8}, {"gap": 1}))
    assert (by_distance.people, by_distance.optimal) == (by_gap.people, True)
    assert by_distance.method == by_gap.method != "Across rows"


def test_alternate_rows_leave_a_distance_rule_to_the_rows():
    result = solved(oversold(9, distance=1.5, alternate_rows=AlternateRows.ODD))
    assert (result.method, result.optimal) == ("By rows", True)
    assert set("".join(picture(result.project)[1::2])) == {"."}


def test_sections_with_different_pitches_get_their_own_gaps():
    venue = joined(grid("o" * 7, pitch=0.4), mapped(grid("o" * 7, pitch=0.7), lambda z: z + 9j))
    result = solved(project_of(venue, [1] * 9, distance=1.0))
    assert (picture(result.project), result.optimal) == (["#..#..#", "#.#.#.#"], True)


def test_a_held_seat_ends_a_run_and_counts_as_empty():
    result = solved(hold(project_of(rows_of(7), [4, 3, 3], gap=1), [4], "Camera"))
    assert picture(result.project) == ["###.###"]


def test_the_earlier_of_equal_bookings_is_seated():
    assert seats_by_ref(solved(project_of(rows_of(5), [2, 2, 2, 2], gap=1))).keys() == {"B1", "B2"}


def test_a_party_that_must_be_seated_comes_before_more_people():
    result = solved(project_of(rows_of(4), [4, 1, {"size": 1, "must_seat": True}], gap=3))
    assert (seats_by_ref(result).keys(), result.bound, result.must_seat_left_out) == ({"B3"}, 1, ())


def test_parties_that_must_be_seated_are_packed_exactly():
    parties = [{"size": size, "must_seat": True} for size in (4, 4, 3, 3, 3, 3)]
    result = solved(project_of(rows_of(10, 10), [5, 5, *parties]))
    assert seats_by_ref(result).keys() == {f"B{n}" for n in range(3, 9)}


def test_when_they_do_not_all_fit_the_result_says_which_and_why():
    parties = [{"size": size, "must_seat": True} for size in (3, 3, 9)]
    result = solved(project_of(rows_of(5), [*parties, 1], gap=1))
    assert (result.must_seat_left_out, result.people) == ((1, 2), 4)
    assert reasons_left_out(result.project) == {
        1: "No 3 empty seats are side by side.",
        2: "The longest run has 5 seats.",
    }


def test_a_limit_on_people_is_filled_first_come_first_served():
    result = solved(project_of(rows_of(20, 20), [1, 2, 2, 4, 6, 3, 6], gap=1, max_percent=20))
    assert (seats_by_ref(result).keys(), result.optimal) == ({"B1", "B2", "B3", "B6"}, True)


def test_a_wheelchair_party_gets_its_bay_with_companions_beside():
    result = solved(project_of(grid("oocWoo", "oooooo"), [2, {"size": 2, "wheelchairs": 1}]))
    assert seats_by_ref(result)["B2"] == (3, 4)


@pytest.mark.parametrize("released", [False, True])
def test_an_ordinary_pair_never_takes_the_best_placed_bay(released):
    result = solved(project_of(grid("ooWcoo", "oooooo"), [2, 2], release_accessible=released))
    assert result.people == 4
    assert {3, 4}.isdisjoint(seat for seats in seats_by_ref(result).values() for seat in seats)


def test_released_bays_are_used_when_the_house_needs_them():
    people = [solved(project_of(grid("oWco"), [4], release_accessible=each)).people for each in (False, True)]
    assert people == [0, 4]


def test_pins_that_break_a_rule_stay_and_the_plan_is_not_called_valid():
    project = pin(project_of(rows_of(9), [2, 2, 2], {"B1": [1, 2], "B2": [3, 4]}, gap=1), ["B1", "B2"], True)
    result = solved(project)
    assert (result.people, result.valid, result.optimal, result.project.proof) == (6, False, False, None)
    assert breaches(result.project) == breaches(project)


def test_a_plan_that_breaks_a_rule_is_mended_by_a_full_solve():
    result = solved(project_of(rows_of(9), [2, 2], {"B1": [1, 2], "B2": [3, 4]}, gap=1), scope=Scope.IMPROVE)
    assert (result.people, result.valid) == (4, True)


def test_a_plan_that_fails_the_check_is_never_returned():
    builder = ProblemBuilder(project_of(rows_of(9), [2, 2], gap=1), Scope.EVERYONE)
    with pytest.raises(AssertionError, match="too close"):
        builder.with_plan({0: problem.Seated(0, (0, 1)), 1: problem.Seated(0, (2, 3))})


def test_a_stop_at_once_still_gives_a_plan_and_an_honest_bound():
    stop = threading.Event()
    stop.set()
    project = oversold(30, gap=2)
    result, best = solve(project, stop=stop), solved(project)
    assert 0 < result.people < best.people == best.bound < result.bound
    assert "At most" in summary(result.project)


def test_improving_goes_on_from_the_plan_and_leaves_a_best_one_alone():
    rough = solved(oversold(30, gap=2), work_limit=0)
    better = solved(rough.project, scope=Scope.IMPROVE)
    again = solved(better.project, scope=Scope.IMPROVE, work_limit=0)
    assert rough.people < better.people
    assert (again.project.plan, again.optimal) == (better.project.plan, True)


def test_progress_starts_with_a_valid_plan():
    seen = []
    result = solve(oversold(30, gap=2), Options(work_limit=20), on_progress=seen.append)
    assert 0 < seen[0].people < result.people
    assert not any(breaches(each.project) for each in seen)


@pytest.mark.parametrize("rules", [{"gap": 2}, {"gap": 1, "front_back": FrontBack.DIAGONAL}])
def test_a_work_limit_repeats_the_plan(rules):
    first, second = (solved(oversold(14, **rules), work_limit=0.5, seed=3) for _ in range(2))
    assert (first.project, first.bound) == (second.project, second.bound)


def test_seating_new_bookings_moves_nobody_and_proves_nothing_for_a_free_solve():
    project = project_of(rows_of(8), [2, 5, 2], {"B1": [4, 5]}, gap=1)
    result = solved(project, scope=Scope.NEW_ONLY)
    assert (seats_by_ref(result)["B1"], result.people, result.bound, result.project.proof) == ((4, 5), 4, 4, None)


def test_making_room_moves_one_party_when_one_will_do():
    plan = {"B1": [4, 5], "B2": [10, 11], "B3": [14, 15], "B4": [19, 20, 21]}
    result = solved(project_of(rows_of(8, 8, 8), [2, 2, 2, 3, 6], plan, gap=1), scope=Scope.MAKE_ROOM)
    seats = seats_by_ref(result)
    assert (result.people, [ref for ref in plan if seats[ref] != tuple(plan[ref])]) == (15, ["B1"])


def test_making_room_in_a_large_hall_looks_at_a_part_of_it():
    plan = {f"B{n + 1}": [12 * n + 6, 12 * n + 7] for n in range(60)}
    result = solved(project_of(rows_of(*[12] * 60), [2] * 60 + [9, 10], plan, gap=1), scope=Scope.MAKE_ROOM)
    seats = seats_by_ref(result)
    assert (result.people, sum(seats[ref] != tuple(plan[ref]) for ref in plan)) == (139, 2)


def test_making_room_never_swaps_a_seated_party_for_one_that_must_be_seated():
    project = project_of(rows_of(4), [2, {"size": 4, "must_seat": True}], {"B1": [1, 2]})
    result = solved(project, scope=Scope.MAKE_ROOM)
    assert (result.project.plan, result.must_seat_left_out) == (project.plan, (1,))


def test_a_rule_that_reaches_too_far_is_refused():
    with pytest.raises(InputError, match="reaches too far"):
        solve(project_of(rows_of(*[100] * 50), [2], distance=500))


def test_too_many_kinds_of_large_party_are_refused(monkeypatch):
    monkeypatch.setattr(problem, "MAX_SPOT_SEATS", 1000)
    with pytest.raises(InputError, match="large party"):
        solve(project_of(rows_of(100), random.Random(0).sample(range(20, 60), 5)))


@pytest.mark.parametrize("fields", [{"time_limit": -1}, {"work_limit": float("nan")}, {"seed": -1}])
def test_options_out_of_range_are_refused(fields):
    with pytest.raises(InputError, match="must be 0 to"):
        replace(Options(), **fields)


def test_importing_the_solver_and_the_commands_loads_neither_or_tools_nor_qt():
    modules = "seatdesk.cli.commands, seatdesk.seating.arranging.suggest"
    code = f"import sys, {modules}; print({{'ortools', 'PySide6'}} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "set()"
