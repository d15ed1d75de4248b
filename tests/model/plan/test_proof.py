"""A proof lapses with every change that could alter the answer."""

from enum import Enum
from pathlib import Path

import pytest
from msgspec import Struct, structs
from msgspec.structs import replace

from seatdesk.files import load_project
from seatdesk.model import InputError, Priority
from seatdesk.model.plan import edits
from seatdesk.model.plan.proof import prove, standing_proof
from seatdesk.model.plan.summary import summary
from seatdesk.model.project import validate
from seatdesk.model.series import added, changed_in, switched
from tests.halls import project_of, rows_of

EVERY_FIELD = load_project(Path(__file__).parents[2] / "files" / "formats" / "2.seatdesk")
CANNOT_MATTER = {
    "Project": "performance_id starts event date units cancelled last_number proof demand letters",
    "Venue": "name backdrops assumed_spacing",
    "Category": "colour",
    "Section": "numbering",
    "Landmark": "id width depth angle text points colour level",
    "Booking": "name guests contact notes aisle wish near sold_here heard former_seats "
    "same_table other_table surname sale arrived would_do any_performance moved_from turn number",
    "Hold": "note",
}
TESTED_BELOW = {"Project": "others", "Booking": "ref", "Placement": "booking"}


def other(value):
    if isinstance(value, Enum):
        return next(each for each in type(value) if each is not value)
    if isinstance(value, bool):
        return not value
    if isinstance(value, tuple):
        return value[:-1] if not isinstance(value[0], float) else (value[0] + 1, *value[1:])
    return value + ("x" if isinstance(value, str) else 1)


def variants(value):
    """Each field that is set, with the value in which that field alone differs."""
    if isinstance(value, tuple):
        for at, part in enumerate(value):
            for name, changed in variants(part):
                yield name, (*value[:at], changed, *value[at + 1 :])
    elif isinstance(value, Struct):
        kind = type(value).__name__
        passed_over = f"{CANNOT_MATTER.get(kind, '')} {TESTED_BELOW.get(kind, '')}".split()
        for field in structs.fields(value):
            part = getattr(value, field.name)
            if field.name in passed_over or part == field.default:
                continue
            for name, changed in list(variants(part)) or [(f"{kind}.{field.name}", other(part))]:
                yield name, replace(value, **{field.name: changed})


def is_sound(project):
    try:
        validate(project)
    except InputError:
        return False
    return True


def proved(project):
    return replace(project, proof=prove(project, 9))


def test_every_field_enters_the_digest_or_is_listed_as_unable_to_matter():
    tried = list(variants(proved(EVERY_FIELD)))
    felt = {name for name, changed in tried if not is_sound(changed) or standing_proof(changed) is None}
    assert felt == {name for name, _changed in tried}
    assert {"Seat.x", "Rules.bubbles", "Booking.must_seat", "Priority.who", "Placement.pinned"} <= felt


def test_swapping_the_reference_of_a_pinned_party_ends_the_proof():
    project = proved(
        edits.pin(project_of(rows_of(4), [{"size": 2, "section": "Hall"}, 2], {"B1": [1, 2]}), ["B1"], True)
    )
    first, second = project.bookings
    assert standing_proof(project)
    assert not standing_proof(replace(project, bookings=(replace(first, ref="B2"), replace(second, ref="B1"))))


def test_under_fresh_seats_a_sale_in_the_next_performance_ends_the_proof():
    project = proved(replace(switched(added(project_of(rows_of(4), [2]), "", copy_bookings=True), 1), fresh_seats=True))
    assert standing_proof(changed_in(project, 2, lambda it: replace(it, event="Sunday")))
    assert not standing_proof(changed_in(project, 2, lambda it: edits.seat(it, "B1", [1, 2])))


def test_a_name_or_a_move_by_hand_leaves_the_proof_standing():
    project = proved(project_of(rows_of(4), [2, 3], {"B1": [1, 2]}))
    assert standing_proof(edits.seat(edits.change_bookings(project, ["B1"], {"name": "Choir"}), "B1", [3, 4]))


@pytest.mark.parametrize("priority", [Priority(), Priority(who="first-come")])
def test_a_claim_ends_when_a_party_that_goes_first_loses_its_seats(priority):
    project = project_of(rows_of(4), [{"size": 2, "must_seat": True}, 2, 3], {"B1": [1, 2], "B2": [3, 4]})
    project = replace(project, priority=priority)
    project = replace(project, proof=prove(project, 4))
    assert summary(project).count("·") == 2
    assert summary(edits.unseat(project, ["B1"])).count("·") == 1
