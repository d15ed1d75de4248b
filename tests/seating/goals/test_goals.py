import random
import threading

import pytest
from msgspec.structs import replace

from seatdesk.model import FrontBack, InputError
from seatdesk.model.plan.check import breaches
from seatdesk.model.plan.edits import pin
from seatdesk.seating import Arrangement, Goal, Options, Scope, solve
from seatdesk.seating.core.builder import ProblemBuilder
from seatdesk.seating.goals import spot_programs
from seatdesk.seating.goals.patterns_list import pattern_lines
from seatdesk.seating.goals.stock import RowStock
from seatdesk.seating.goals.wording import describe_goal, describe_more_rows
from seatdesk.seating.options import MoreRows
from tests.halls import grid, project_of, rows_of
from tests.seating.brute import most_people
from tests.seating.cases import oversold, party_sizes, picture, solved
from tests.seating.goals.every_plan import patterns_in, rows_in
from tests.seating.goals.test_goals_against_brute_force import solved_and_rivals

GOALS = [Goal.FEWEST_ROWS, Goal.FEWEST_PATTERNS]


def rows_used(result):
    return [number for number, row in enumerate(picture(result.project), 1) if "#" in row]


def test_a_row_counts_once_however_many_runs_it_has():
    result = solved(project_of(grid("oooo", "oooo", "ooo    ooo    ooo"), [3, 3, 3], gap=1), goal=Goal.FEWEST_ROWS)
    assert (rows_used(result), describe_goal(result)) == ([3], "1 of 3 rows · No plan needs fewer")


@pytest.mark.parametrize("arrangement", Arrangement)
def test_arranging_keeps_to_the_front_rows(arrangement):
    project = project_of(rows_of(9, 9, 12, 12, 12), [2, 2, 2, 2, 1], gap=1)
    assert rows_used(solved(project, goal=Goal.FEWEST_ROWS, arrangement=arrangement)) == [1, 2]


def test_patterns_are_centred_and_listed_with_their_rows():
    result = solved(project_of(rows_of(8, 8, 8, 8), [4, 4, 4, 1, 1, 1], gap=1), goal=Goal.FEWEST_PATTERNS)
    assert picture(result.project) == [".####.#."] * 3 + ["........"]
    assert pattern_lines(result.project) == [("1", "4 + 1", "2-5, 7", "1-3")]


def test_a_pattern_is_listed_for_each_way_its_rows_are_labelled():
    project = project_of(rows_of(3, 3), [1, 1], {"B1": [1], "B2": [4]})
    (section,) = project.venue.sections
    back = section.rows[1]
    back = replace(back, seats=tuple(replace(seat, label=str(seat.id)) for seat in back.seats))
    venue = replace(project.venue, sections=(replace(section, rows=(section.rows[0], back)),))
    assert pattern_lines(replace(project, venue=venue)) == [("1", "1", "1: 1; 2: 4", "1-2")]


@pytest.mark.parametrize("goal", GOALS)
def test_the_bound_stays_below_the_value_until_the_people_are_proved(goal):
    result = solved(project_of(rows_of(6), [2, 2, 2], gap=1), goal=goal, work_limit=0)
    assert (result.people, result.bound) == (4, 6)
    assert (result.value, result.value_bound, result.optimal) == (1, 0, False)


@pytest.mark.parametrize("goal", GOALS)
@pytest.mark.parametrize("name", ["choosy", "alike across", "block"])
def test_the_methods_for_large_halls_keep_bounds_true(monkeypatch, goal, name):
    monkeypatch.setattr(spot_programs, "is_small", lambda _problem: False)
    for seed in range(2):
        result, geometry, rivals = solved_and_rivals(name, seed, goal, work_limit=0.12)
        best = min(len((rows_in if goal is Goal.FEWEST_ROWS else patterns_in)(geometry, plan)) for plan in rivals)
        assert result.value_bound <= best <= result.value


def test_rows_that_affect_each_other_are_used_in_turn():
    project = project_of(rows_of(*[20] * 20), party_sizes(130), gap=2, front_back=FrontBack.DIRECT)
    result = solved(project, goal=Goal.FEWEST_ROWS)
    assert result.optimal and rows_used(result) == list(range(1, 20, 2))


def test_a_full_house_is_proved_to_need_every_row_without_an_exact_model(monkeypatch):
    monkeypatch.setattr(spot_programs, "is_small", lambda _problem: False)
    project = project_of(rows_of(*[7] * 4), [1, 2, 3] * 6, gap=1, front_back=FrontBack.DIRECT)
    result = solved(project, goal=Goal.FEWEST_ROWS)
    assert (result.people, result.value, result.optimal) == (14, 4, True) and "Row by row" in result.goal_methods


@pytest.mark.parametrize("goal", GOALS)
def test_a_stop_keeps_a_valid_plan_and_the_history_only_improves(goal):
    stop, project = threading.Event(), oversold(40, gap=2)

    def stop_once_the_goal_is_pursued(result):
        assert not breaches(result.project)
        if result.value_bound:
            stop.set()

    result = solve(project, Options(goal=goal, time_limit=60), stop, stop_once_the_goal_is_pursued)
    counts = [moment.count for moment in result.history if moment.count is not None]
    assert result.people == solved(project).people and result.seconds < 60
    assert counts == sorted(counts, reverse=True) and counts[-1] == result.value


@pytest.mark.parametrize("goal", GOALS)
def test_going_on_from_the_best_plan_moves_nobody(goal):
    first = solved(project_of(rows_of(9, 9, 9), [2, 2, 3, 3], gap=1), goal=goal)
    assert solved(first.project, goal=goal, scope=Scope.IMPROVE).project.plan == first.project.plan


def test_new_bookings_go_to_rows_that_are_open_already():
    project = project_of(rows_of(9, 9, 9), [2, 2], {"B1": [19, 20]}, gap=1)
    assert rows_used(solved(project, goal=Goal.FEWEST_ROWS, scope=Scope.NEW_ONLY)) == [3]


@pytest.mark.parametrize("goal", GOALS)
@pytest.mark.parametrize(
    ("project", "value"),
    [
        (project_of(rows_of(), [2]), 0),
        (project_of(rows_of(3), []), 0),
        (project_of(rows_of(3), [4]), 0),
        (pin(project_of(rows_of(3, 4), [2, 2], {"B1": [1, 2], "B2": [4, 5]}), ["B1", "B2"], True), 2),
    ],
)
def test_with_nobody_to_place(goal, project, value):
    result = solved(project, goal=goal)
    assert (result.value, result.optimal) == (value, True)


@pytest.mark.parametrize("seed", range(12))
def test_more_rows_are_just_enough(seed):
    rng = random.Random(seed)
    lengths, sizes = rng.choices([3, 4, 6], k=2), rng.choices([1, 2, 3, 4], k=7)
    result = solved(project_of(rows_of(*lengths), sizes, gap=1), goal=Goal.FEWEST_ROWS, row_length=5)

    def all_fit(more):
        return most_people(project_of(rows_of(*lengths, *[5] * more), sizes, gap=1)) == sum(sizes)

    assert result.more_rows.optimal and all_fit(result.more_rows.rows) and not all_fit(result.more_rows.rows - 1)


def test_the_hall_is_kept_for_parties_that_new_rows_do_not_suit():
    result = solved(project_of(rows_of(6), [2, 2, 2, 5]), goal=Goal.FEWEST_ROWS, row_length=2)
    assert result.more_rows == MoreRows(length=2, rows=3, optimal=True)


@pytest.mark.parametrize(
    ("parties", "rules", "words"),
    [
        ([4, 4, 4], {}, "1 more row of 4 would seat everyone."),
        ([4, 4, 4, 9], {}, "1 more row of 4 would seat all but 9 people, whom such rows do not suit."),
        ([{"size": 1, "wheelchairs": 1}], {}, "Ordinary rows of 4 do not suit the 1 person left out."),
        ([4, 4], {"max_people": 5}, "More rows would not seat everyone: the limit is 5 people."),
        ([4, 4], {"max_percent": 50}, "2 more rows of 4 would seat everyone."),
        ([4, 2, 2], {"distance": 1.2}, "2 more rows of 4, set well apart, would seat everyone."),
    ],
)
def test_more_rows_in_words(parties, rules, words):
    result = solved(project_of(rows_of(4, 4), parties, **rules), goal=Goal.FEWEST_ROWS)
    assert describe_more_rows(result.more_rows, result.project) == words


def test_more_rows_are_counted_under_the_smallest_share_of_seats():
    result = solved(project_of(rows_of(4), [4], max_percent=1e-320), goal=Goal.FEWEST_ROWS)
    assert result.more_rows.rows == 10**322 - 1


def test_a_row_needs_seats():
    with pytest.raises(InputError, match="length of a row"):
        Options(row_length=0)


def test_a_row_holds_what_its_best_mix_of_sizes_does():
    problem = ProblemBuilder(project_of(rows_of(2, 3, 8, 10, 13, 30), [3, 5], gap=2), Scope.EVERYONE).problem
    assert RowStock(problem, []).capacity.tolist() == [0, 3, 6, 8, 10, 21]
