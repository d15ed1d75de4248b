import errno
import os
import random

import pytest
from msgspec.structs import replace

from seatdesk.files import load_project
from seatdesk.files.safekeeping import open_project
from seatdesk.model import Booking, SeatKind
from seatdesk.model.drafting import adding, motion, reshape, seats, shapes
from seatdesk.model.drafting.selection import of_rows
from seatdesk.model.hall.geometry import geometry_of
from seatdesk.model.plan import bubbles, edits
from seatdesk.model.plan.moves import PartyMove
from seatdesk.model.project import validate
from seatdesk.ui.document import Document
from tests.halls import project_of, rows_of
from tests.killing import losses, sell_a_pair


def test_every_confirmed_sale_survives_a_kill(tmp_path):
    confirmed, lost = losses(tmp_path, kills=5)
    assert (confirmed >= 5, lost) == (True, 0)


def test_a_sale_that_a_full_disk_refuses_is_not_made(qapp, tmp_path, monkeypatch):
    def full(handle):
        raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))

    path, document, refusals = tmp_path / "event.seatdesk", Document(), []
    document.open(project_of(rows_of(6)))
    document.save(path)
    document.refused.connect(refusals.append)
    monkeypatch.setattr(os, "fsync", full)
    assert not document.edit("Sell", sell_a_pair, on_disk=True)
    assert "No space left" in refusals[0]
    assert document.project == load_project(path) == project_of(rows_of(6))


def random_edit(rng, project):
    geometry = geometry_of(project.venue)
    if not geometry.count or not project.bookings:
        block = motion.move_part(shapes.block(3, 6), motion.Motion(complex(rng.randrange(99), rng.randrange(99))))
        booking = Booking(ref=edits.new_refs(project, 1)[0], size=2)
        return edits.with_bookings(adding.add(project, block, ""), (*project.bookings, booking))
    seat, party = rng.randrange(geometry.count), rng.randrange(len(project.bookings))
    row, booking = of_rows([geometry.rows[geometry.row[seat]]]), project.bookings[party]

    def dropped():
        move = PartyMove(project, party)
        target = move.over(seat, geometry.point[seat])
        return project if target.final else move.done(target)

    changes = [
        *[dropped] * 4,
        lambda: edits.with_bookings(project, (*project.bookings, Booking(ref=edits.new_refs(project, 1)[0], size=3))),
        lambda: edits.change_booking(project, booking.ref, replace(booking, size=rng.randint(1, 5), name='"Ä\n<')),
        lambda: edits.with_bookings(project, (each for each in project.bookings if each is not booking)),
        lambda: edits.pin(project, [booking.ref], rng.random() < 0.5),
        lambda: edits.hold(project, [geometry.seats[seat].id], "Camera"),
        lambda: replace(project, rules=replace(project.rules, gap=rng.randrange(3), distance=rng.random())),
        lambda: bubbles.draw(project, seat, seat),
        lambda: motion.move(project, row, motion.rotation(1j, rng.uniform(-9, 9))),
        lambda: seats.change_seats(project, row, kind=rng.choice(list(SeatKind))),
        lambda: reshape.reshape(project, row, lambda block: reshape.seats_a_row(block, rng.randint(1, 8))),
        lambda: adding.duplicate(project, row, ""),
        lambda: seats.delete(project, row),
    ]
    return rng.choice(changes)()


@pytest.mark.parametrize("seed", range(4))
def test_any_sequence_of_edits_undos_saves_and_reopenings_round_trips(qapp, tmp_path, seed):
    rng, path, document = random.Random(seed), tmp_path / "event.seatdesk", Document()
    past, future = [document.project], []
    for _step in range(150):
        match rng.choices(["edit", "undo", "redo", "save", "reopen"], [12, 3, 2, 2, 1])[0]:
            case "edit":
                document.edit("Edit", lambda project: random_edit(rng, project))
                if document.project != past[-1]:
                    past, future = [*past, document.project], []
            case "undo" if len(past) > 1:
                document.history.undo()
                future.append(past.pop())
            case "redo" if future:
                document.history.redo()
                past.append(future.pop())
            case "save":
                document.save(path)
                assert load_project(path) == past[-1]
            case "reopen":
                document.save(path)
                project, fingerprint = open_project(path)
                document.open(project, path, fingerprint)
                past, future = past[-1:], []
        assert document.project == past[-1]
        validate(document.project)
