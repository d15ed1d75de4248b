"""Random tiny projects, and ways to read a result."""

import random

from msgspec.structs import replace

from seatdesk.model import FrontBack, Priority, Who
from seatdesk.model.plan.check import breaches
from seatdesk.model.plan.edits import pin, seat
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.seating import Options, solve
from tests.halls import grid, joined, mapped, project_of, round_table, rows_of, staggered
from tests.seating import brute


def solved(project, **options):
    return solve(project, Options(**{"work_limit": 20, **options}))


def seats_by_ref(result):
    return {each.booking: each.seats for each in result.project.plan}


def assert_claims_are_true(project, result):
    """The plan is valid, and brute force bears out its bound and whatever it calls proved."""
    seated = seats_by_ref(result)
    parties = frozenset(occupancy_of(result.project).placement)
    assert not breaches(result.project)
    assert result.people == brute.people_of(project, parties)
    assert all(set(seated[each.booking]) == set(each.seats) for each in project.plan if each.pinned)
    assert (
        set(result.must_seat_left_out) == {at for at, each in enumerate(project.bookings) if each.must_seat} - parties
    )
    merits = [brute.merit(project, each) for each in brute.sets_that_fit(project)]
    steps = brute.earlier_steps(project, parties)
    assert result.bound >= max(people for earlier, people in merits if earlier >= steps)
    if result.optimal:
        assert max(merits) == (steps, result.people)


def picture(project):
    """A string a row: # for a seat taken and . for any other."""
    occupancy = occupancy_of(project)
    rows = (occupancy.geometry.row_seats(row) for row in range(len(occupancy.geometry.rows)))
    return ["".join(".#"[int(taken)] for taken in occupancy.taken[seats]) for seats in rows]


def random_project(seed, *, across=False):
    rng = random.Random(seed)
    marks = rng.choice(["o", "oooooo x", "oooo$$", "ooooooooWcr$x "])

    def block(rows, longest):
        return grid(*("o" + "".join(rng.choices(marks, k=rng.randint(1, longest))) for _ in range(rows)))

    venue = block(rng.randint(1, 3), 8)
    if rng.random() < 0.3:  # a second section that faces the other way along the same lines
        venue = joined(venue, mapped(block(2, 4), lambda z: -z.conjugate() - 1.0))
    rules = {"gap": rng.randint(0, 3), "release_accessible": rng.random() < 0.2}
    if across:
        rules |= rng.choice([{"front_back": FrontBack.DIRECT}, {"front_back": FrontBack.DIAGONAL}, {"distance": 1.2}])
        if rng.random() < 0.3:
            venue = joined(venue, mapped(round_table(5, rng.random() < 0.5), lambda z: z + 20))
    elif rng.random() < 0.2:
        rules["distance"] = 0.8
    if rng.random() < 0.25:
        rules["max_people"] = rng.randint(3, 12)
    parties = [_random_party(rng, marks, venue) for _ in range(rng.randint(1, 7))]
    return _with_a_party_seated(project_of(venue, parties, **rules), rng, pinned=True)


def contested(seed):
    """A tiny oversold hall in which the early tiers often do not fit whole."""
    rng = random.Random(seed)
    marks = rng.choice(["o", "ooo$$", "ooooWWc$"])
    venue = grid(*("".join(rng.choices(marks, k=rng.randint(3, 7))) for _ in range(rng.randint(1, 3))))
    rules = {"gap": rng.randint(0, 2), "release_accessible": rng.random() < 0.3}
    rules |= rng.choice(
        [{}, {}, {"front_back": FrontBack.DIRECT}, {"distance": 1.2}, {"max_people": rng.randint(4, 9)}]
    )
    parties = []
    for _ in range(rng.randint(4, 8)):
        size = rng.choice([1, 1, 2, 2, 2, 3, 4, 4])
        party = {
            "size": size,
            "must_seat": rng.random() < 0.45,
            "wheelchairs": int("W" in marks and rng.random() < 0.5),
        }
        party |= {"category": "Dear"} if "$" in marks and rng.random() < 0.25 else {}
        parties.append(party | ({"rows": 2} if size == 4 and rng.random() < 0.4 else {}))
    project = project_of(staggered(venue, rng.choice([0, 0.25])), parties, **rules)
    project = replace(project, priority=Priority(who=list(Who)[seed % 3 == 0], wheelchairs_first=rng.random() < 0.8))
    if rng.random() < 0.3:
        project = pin(seated_at_random(project, project.bookings[-1:], rng), [project.bookings[-1].ref], True)
    return project


def _random_party(rng, marks, venue):
    return {
        "size": rng.choice([1, 1, 2, 2, 2, 3, 4, 5]),
        "wheelchairs": int("W" in marks and rng.random() < 0.2),
        "category": "dear" if "$" in marks and rng.random() < 0.3 else "",
        "section": rng.choice(venue.sections).name if rng.random() < 0.2 else "",
        "must_seat": rng.random() < 0.2,
        "aisle": rng.random() < 0.2,
    }


def _with_a_party_seated(project, rng, *, pinned):
    booking = rng.choice(project.bookings)
    return pin(seated_at_random(project, [booking], rng), [booking.ref], pinned) if rng.random() < 0.4 else project


def seated_at_random(project, bookings, rng):
    for booking in bookings:
        occupancy = occupancy_of(project)
        if occupancy.party_of[booking.ref] in occupancy.unseated and len(spots := occupancy.free_spots(booking.needs)):
            project = seat(project, booking.ref, occupancy.geometry.ids[rng.choice(spots)].tolist())
    return project


def party_sizes(people, seed=0):
    rng, sizes = random.Random(seed), []
    while sum(sizes) < people:
        sizes += rng.choices([1, 2, 3, 4, 5, 6], [12, 48, 12, 17, 5, 4])
    return sizes


def oversold(rows, **rules):
    lengths = random.Random(rows).choices(range(6, 25), k=rows)
    return project_of(rows_of(*lengths), party_sizes(0.8 * sum(lengths)), **rules)
