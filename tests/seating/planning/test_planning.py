import itertools
import threading

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from msgspec.structs import replace

from seatdesk.model import FrontBack, Rules
from seatdesk.model.plan import bubbles
from seatdesk.model.plan.check import breaches
from seatdesk.seating import Arrangement, Options, solve
from seatdesk.seating.planning import tradeoff
from seatdesk.seating.planning.greatest_distance import greatest_distance
from seatdesk.seating.planning.mixes import CountLimit, Mixes
from seatdesk.seating.planning.study import RuleResult, Study
from seatdesk.seating.planning.tradeoff import compare
from tests.halls import grid, project_of, rows_of
from tests.seating.brute import most_people

QUICK = Options(work_limit=0.5)
RULES = st.sampled_from([{"gap": 1}, {"gap": 2}, {"distance": 1.2}, {"gap": 1, "front_back": FrontBack.DIRECT}])


def keeps_to(mix, counts):
    parties = sum(counts)
    return all(
        abs(count - share * parties) <= max(0.02 * parties, 1) + 1e-9 for count, share in zip(counts, mix, strict=True)
    )


def capacity(project, mix):
    return compare(Study(project=project, mix=mix), [project.rules], QUICK).points[0]


@settings(max_examples=10)
@given(
    lengths=st.lists(st.integers(3, 6), min_size=1, max_size=3),
    rules=RULES,
    mix=st.sampled_from([(0.5, 0.25, 0.25), (0.2, 0.7, 0.1)]),
)
def test_capacity_and_its_bound_enclose_what_brute_force_finds(lengths, rules, mix):
    def fits(counts):
        sizes = [size for size, count in enumerate(counts, 1) for _party in range(count)]
        return (
            sum(sizes)
            if sum(sizes) <= sum(lengths) and most_people(project_of(rows_of(*lengths), sizes, **rules)) == sum(sizes)
            else 0
        )

    best = max(fits(counts) for counts in itertools.product(range(6), range(6), range(3)) if keeps_to(mix, counts))
    point = capacity(project_of(rows_of(*lengths), **rules), mix)
    assert point.people == best == point.bound
    assert keeps_to(mix, [point.parties.get(size, 0) for size in (1, 2, 3)])
    assert not breaches(point.project)


def test_the_answer_is_not_all_large_parties():
    """Ten rows have 210 places with the gaps. 60 parties of 1 and 4 in equal numbers fill them with 150 people."""
    point = capacity(project_of(rows_of(*[20] * 10), gap=1), (0.5, 0, 0, 0.5))
    assert (point.people, point.bound, point.parties) == (150, 150, {1: 30, 4: 30})


def test_wheelchair_bays_get_their_users_first():
    point = capacity(project_of(grid("Wcoooo"), gap=1), (0, 1))
    assert [(each.size, each.wheelchairs) for each in point.project.bookings] == [(2, 1), (2, 0)]


def test_a_mix_that_fits_nowhere_seats_nobody():
    point = capacity(project_of(rows_of(2)), (0, 0, 1))
    assert (point.people, point.bound) == (0, 0)


def test_a_looser_rule_takes_over_a_stricter_ones_fuller_plan(monkeypatch):
    real = tradeoff.solve

    def poor_when_loose(project, options, stop):
        result = real(project, options, stop)
        return result if project.rules.gap == 2 else replace(result, project=project)

    monkeypatch.setattr(tradeoff, "solve", poor_when_loose)
    rules = [Rules(gap=1), Rules(gap=2), Rules(gap=5)]
    points = compare(Study(project=project_of(rows_of(6), [2, 2])), rules, QUICK).points
    assert [(point.project.rules.gap, point.people) for point in points] == [(1, 4), (2, 4), (5, 0)]


def test_a_plan_without_a_must_be_seated_party_is_not_taken_over():
    """Beside the party of 5 nobody fits. Without it, two parties of 3 do, and so would 3 and 4."""
    project = project_of(rows_of(8), [{"size": 5, "must_seat": True}, 3, 3, 4])
    loose = compare(Study(project=project), [Rules(gap=1), Rules(gap=1, max_group=3)], QUICK).points[0]
    assert (loose.people, loose.bound, loose.optimal) == (5, 5, True)


def test_a_stop_keeps_the_points_so_far():
    stop, study = threading.Event(), Study(project=project_of(rows_of(6), [2, 2]))
    assert len(compare(study, [Rules(gap=1), Rules(gap=2)], QUICK, stop, lambda _study: stop.set()).points) == 1


def test_a_point_beaten_on_both_counts_is_no_best_tradeoff():
    plans = [{"B1": [1], "B2": [2]}, {"B1": [1], "B2": [5]}, {"B1": [1], "B2": [3], "B3": [5]}]
    points = tuple(RuleResult(project=project_of(rows_of(5), [1, 1, 1], plan), bound=3) for plan in plans)
    assert Study(project=points[0].project, points=points).best_tradeoffs() == [points[1], points[2]]


@pytest.mark.parametrize(
    ("parties", "words"),
    [
        ([2, 2, 2], "All the bookings fit at 1.5 m. They fit at no greater distance."),
        ([6, 6], "The bookings do not all fit, even without distancing."),
    ],
)
def test_the_greatest_distance_at_which_everyone_fits(parties, words):
    found = greatest_distance(project_of(rows_of(10), parties, gap=5), QUICK)
    assert found.describe() == words
    assert not (found.point and breaches(found.point.project))


@settings(max_examples=30)
@given(
    drawn=st.lists(st.tuples(st.integers(0, 1), st.integers(0, 7), st.integers(0, 7)), min_size=1, max_size=6),
    parties=st.lists(st.integers(1, 4), min_size=1, max_size=5),
    rules=st.one_of(st.just({}), RULES),
    arrangement=st.sampled_from(Arrangement),
)
def test_solve_fills_bubbles_one_party_each(drawn, parties, rules, arrangement):
    project = project_of(rows_of(8, 8), parties, **rules)
    for row, first, last in drawn:
        project = bubbles.draw(project, 8 * row + first, 8 * row + last)
    result = solve(project, replace(QUICK, arrangement=arrangement))
    homes = [
        [at for at, each in enumerate(project.rules.bubbles) if set(it.seats) <= set(each)]
        for it in result.project.plan
    ]
    assert len({home for (home,) in homes}) == len(homes)
    assert result.optimal
    assert result.people == most_people(project)


def test_a_mix_in_thirds_is_worked_out():
    """With a variable for the slack, CP-SAT does not finish this tiny model."""
    mixes = Mixes(np.array([1, 2]), np.array([1 / 3, 2 / 3]), 0.02, room=12)
    assert mixes.fullest_within(np.array([2, 4])).tolist() == [2, 4]


def test_a_mix_too_hard_to_settle_still_gives_counts_and_a_true_bound(monkeypatch):
    mixes = Mixes(np.arange(1, 13), np.arange(12.0, 0, -1), 0.02, room=5_000)
    limits = [CountLimit(mixes.sizes + 1.37, 4_000)]
    best = mixes.fullest(limits) @ mixes.sizes
    monkeypatch.setattr("seatdesk.seating.planning.mixes._MOST_WORK", 0)
    assert mixes.most_people(limits) >= best > 2_500
    assert mixes.allows(mixes.easiest(limits, best))
