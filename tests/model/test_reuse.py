"""What is reused after an edit equals what is worked out from scratch."""

import random

import msgspec
import numpy as np
import pytest
from msgspec.structs import replace

from seatdesk.chart.shapes import SeatShapes
from seatdesk.model import Booking, Placement, Project, SeatKind
from seatdesk.model.drafting import adding, motion, reshape, shapes
from seatdesk.model.drafting.relabelling import Relabelling
from seatdesk.model.drafting.seats import change_seats, renumber
from seatdesk.model.drafting.selection import VenueSelection, of_rows
from seatdesk.model.hall.geometry import KINDS, Geometry
from seatdesk.model.plan import edits
from seatdesk.model.plan.check import breaches
from seatdesk.model.plan.finding import find_parties
from seatdesk.model.plan.large_parties import too_large
from seatdesk.model.plan.occupancy import Occupancy
from seatdesk.model.plan.party_numbers import party_numbers
from seatdesk.model.plan.promises import displaced, mark_told
from seatdesk.model.plan.proof import people_by_tier, prove
from seatdesk.model.plan.summary import summary
from seatdesk.model.plan.table_wishes import table_wishes
from seatdesk.model.priority import Priority, Tier
from seatdesk.model.reuse import Reused
from seatdesk.seating.waiting.reasons import reasons_left_out
from seatdesk.ui.seating.bookings.search import search_bookings
from tests.halls import project_of, rows_of
from tests.make_samples import put


def test_only_new_parts_are_worked_out():
    asked = []
    length = Reused(lambda part: asked.append(part) or len(part))
    one, two, three = [1], [1, 2], [1, 2, 3]
    assert length.of_each([one, two]) == [1, 2]
    assert [length(three) for _again in range(10)] == [3] * 10
    assert length.of_each([two, three, one]) == [2, 3, 1]
    assert asked == [one, two, three]


def test_a_part_that_is_gone_is_not_taken_for_a_new_one_and_is_let_go():
    asked = []
    length = Reused(lambda part: asked.append(len(part)) or len(part))
    assert length(first := []) == 0
    assert [length([0] * count) for count in range(1, 50)] == list(range(1, 50))
    assert length(first) == 0
    assert asked == [*range(50), 0]


def redrawn(project, rng):
    section = rng.choice(project.venue.sections)
    block, ids = of_rows(section.rows), [seat.id for seat in project.venue.seats()]
    some = VenueSelection(frozenset(rng.sample(ids, 5)))
    return rng.choice(
        [
            lambda: change_seats(project, some, kind=rng.choice(KINDS), category=rng.choice(["", "A", "B"])),
            lambda: change_seats(project, some, blocked=rng.random() < 0.7),
            lambda: motion.move(project, rng.choice([block, some]), motion.Motion(complex(rng.random(), rng.random()))),
            lambda: motion.move(project, block, motion.mirror_left_right(3)),
            lambda: reshape.reshape(project, block, lambda it: reshape.row_count(it, rng.randint(2, 6))),
            lambda: renumber(project, block, lambda it: replace(it, first_seat=rng.randint(1, 9))),
            lambda: renumber(project, block, lambda it: replace(it, first_row=rng.choice("ACF"))),
            lambda: adding.duplicate(project, block, ""),
        ]
    )()


def tickets(venue):
    return {seat.id: (row.label, seat.label) for row in venue.rows() for seat in row.seats}


@pytest.mark.parametrize("seed", range(5))
def test_a_venue_through_edits_and_undoing(seed):
    rng = random.Random(seed)
    history = [put(put(Project(), shapes.block(4, 6, bend=15), 0j), shapes.block(3, 5), 9 + 0j)]
    for _step in range(25):
        before = rng.choice(history[-3:])
        history.append(after := redrawn(before, rng))
        geometry, seats = Geometry(after.venue), list(after.venue.seats())
        names, category = SeatShapes(geometry).categories
        assert geometry.ids.tolist() == [seat.id for seat in seats]
        assert geometry.point.tolist() == [complex(seat.x, seat.y) for seat in seats]
        assert geometry.blocked.tolist() == [seat.blocked for seat in seats]
        assert geometry.bay.tolist() == [seat.kind is SeatKind.WHEELCHAIR for seat in seats]
        assert [KINDS[at] for at in geometry.kind] == [seat.kind for seat in seats]
        assert [names[at] for at in category] == [seat.category for seat in seats]
        old, new = tickets(before.venue), tickets(after.venue)
        assert Relabelling(before.venue, after.venue).seats == [it for it in new if old.get(it, new[it]) != new[it]]


def rebooked(project, rng):
    party, bookings = rng.randrange(len(project.bookings)), list(project.bookings)
    ref = bookings[party].ref
    others = tuple(each for each in project.plan if each.booking != ref)
    field = rng.choice(["must_seat", "released", "wheelchairs"])
    bookings[party] = replace(bookings[party], name=rng.choice(["Zoë", "Ann"]), **{field: rng.random() < 0.5})
    bookings[party] = replace(bookings[party], wheelchairs=int(bookings[party].wheelchairs))
    return rng.choice(
        [
            replace(project, plan=others),
            replace(project, plan=(*others, Placement(booking=ref, seats=(party + rng.choice([1, 11]),)))),
            replace(project, bookings=tuple(bookings)),
            replace(project, priority=Priority(wheelchairs_first=rng.random() < 0.5)),
            mark_told(project, [ref]),
        ]
    )


@pytest.mark.parametrize("seed", range(5))
def test_bookings_through_edits(seed):
    rng, project = random.Random(seed), project_of(rows_of(10, 10), [1] * 8)
    history = []
    for _step in range(60):
        project = rebooked(project, rng)
        seats, parties = {each.booking: each.seats for each in project.plan}, list(enumerate(project.bookings))
        assert Occupancy(project).unseated == [at for at, it in parties if not (it.ref in seats or it.released)]
        assert displaced(project) == [at for at, it in parties if it.promise and it.promise.seats != seats.get(it.ref)]
        assert find_parties(project, "zoe") == [at for at, it in parties if it.name == "Zoë"]
        tiers = [project.priority.tier(it) for it in project.bookings if it.ref in seats]
        assert people_by_tier(project) == [tiers.count(tier) for tier in Tier]
        history.append((project, prove(project, 8)))
    for project, proof in history:
        assert prove(msgspec.json.decode(msgspec.json.encode(project), type=Project), 8) == proof


def edited(project, rng):
    booking = rng.choice(project.bookings)
    refs, ids = [booking.ref], [seat.id for seat in project.venue.seats()]
    fields = {
        "size": rng.choice([1, 2, 3, 8]),
        "name": rng.choice(["Zoë 2", "zoe 10", "Ann"]),
        "category": rng.choice(["", "A"]),
        "wheelchairs": rng.randint(0, 1),
        "must_seat": rng.random() < 0.5,
        "released": rng.random() < 0.5,
        "other_table": (rng.choice(project.bookings).ref,),
    }
    new = Booking(ref=edits.new_refs(project, 1)[0], size=2)
    return rng.choice(
        [
            lambda: edits.change_bookings(project, refs, dict(rng.sample(sorted(fields.items()), 3))),
            lambda: edits.with_bookings(project, [new, *(it for it in project.bookings if it is not booking)]),
            lambda: edits.seat(project, booking.ref, ids[rng.randrange(len(ids)) :][: booking.size]),
            lambda: edits.seat(project, booking.ref, ids[rng.randrange(len(ids)) :][: booking.size]),
            lambda: edits.unseat(project, refs),
            lambda: edits.pin(project, refs, True),
            lambda: edits.hold(project, rng.sample(ids, 2), ""),
            lambda: mark_told(project, refs),
            lambda: replace(project, rules=replace(project.rules, distance=rng.choice([1.0, 2.0]))),
            lambda: replace(project, priority=Priority(wheelchairs_first=rng.random() < 0.5)),
            lambda: redrawn(project, rng),
        ]
    )()


def answers(project):
    asked = (summary, breaches, party_numbers, too_large, table_wishes, displaced, reasons_left_out)
    found = [search_bookings(project, text) for text in ("zoe", "2", "a 3", "ann")]
    return [*(ask(project) for ask in asked), found, prove(project, 8)]


@pytest.mark.parametrize("seed", range(3))
def test_every_answer_is_the_same_with_nothing_kept(seed, monkeypatch):
    rng = random.Random(seed)
    history, kept = [project_of(put(Project(), shapes.block(4, 6), 0j).venue, [1, 2, 2, 3] * 2, gap=1)], []
    for _step in range(40):
        history.append(project := edited(history[-1] if rng.random() < 0.8 else rng.choice(history[-6:]), rng))
        kept.append(answers(project))
    monkeypatch.setattr(Reused, "of_each", lambda self, parts: list(map(self._work_out, parts)))
    renamed = (replace(each, venue=replace(each.venue, name=f"Unseen {at}")) for at, each in enumerate(history[1:]))
    assert list(map(answers, renamed)) == kept  # a new name misses the caches that go by value


def test_a_line_break_in_a_name_shifts_no_other_booking():
    names = ["Ann\nLee", "Łukasz_Øst", "", "Bo"]
    bookings = tuple(Booking(ref=f"x{at}", size=1, name=name) for at, name in enumerate(names))
    project = Project(venue=rows_of(4), bookings=bookings)
    assert [find_parties(project, text) for text in ("lee ann", "lukaszost", "bo")] == [[0], [1], [3]]


def test_section_medians_are_the_low_medians():
    rng, project = np.random.default_rng(1), Project()
    for at in range(4):
        project = put(project, shapes.block(2, 3 + at), 9 * at + 0j)
    geometry = Geometry(project.venue)
    values, counted = rng.random(geometry.count), (rng.random(geometry.count) < 0.8) & (geometry.section != 2)
    own = [sorted(values[counted & (geometry.section == at)]) or [7.0] for at in geometry.section]
    assert geometry.section_medians(values, counted, 7.0).tolist() == [each[(len(each) - 1) // 2] for each in own]
