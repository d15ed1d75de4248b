from decimal import Decimal

import pytest
from msgspec.structs import replace

from seatdesk.files import load_project
from seatdesk.files.project_file import encode_project
from seatdesk.files.safekeeping import earlier_copies
from seatdesk.model.plan import edits
from seatdesk.model.plan.transfers import transferred
from seatdesk.model.sale import Sale
from seatdesk.model.series import added, switched
from seatdesk.ui.safety.autosave import autosave_folder
from seatdesk.ui.settings import data_folder
from tests.halls import project_of, rows_of
from tests.ui.driving import answering, choose

SALE = Sale(at="2020-01-08T19:05", charged=Decimal("12.50"))
PARTIES = [
    {"size": 2, "name": "Al Zebedee", "surname": "Zebedee", "guests": ("Bo Zebedee",), "arrived": 1, "sale": SALE},
    {"size": 1, "ref": "zebedee@example.org", "contact": "zebedee@example.org", "notes": "Zebedee's aunt"},
    {"size": 1, "near": "zebedee@example.org"},
]


@pytest.fixture
def project():
    first = project_of(rows_of(9), PARTIES, {"B1": (1, 2), "zebedee@example.org": (4,)})
    first = edits.hold(replace(first, event="Friday", starts="2020-01-08T19:30"), [9], "For Zebedee")
    second = replace(added(first, "Saturday", "2999-01-09"), holds=())
    parties = [{"size": 2, "ref": "K1", "name": "Keeper"}, {"size": 1, "ref": "K2", "name": "Moved Zebedee"}]
    return edits.with_bookings(second, project_of(first.venue, parties).bookings)


def naming(name, *folders):
    files = (file for folder in folders for file in folder.rglob("*") if file.is_file())
    return [file for file in files if name in file.read_bytes().lower()]


def forget(window, *more):
    with answering("Forget them for good", *more) as seen:
        choose(window, "Forget the customers…")
    return seen


def test_no_file_names_a_customer_afterwards(window, project, tmp_path):
    document, path = window.document, tmp_path / "show.seatdesk"
    document.open(project)
    document.save(path)
    document.edit("Move", lambda it: transferred(it, ["K2"], 1)[0], on_disk=True)
    document.switch(1)
    document.edit("Change", lambda it: edits.change_bookings(it, ["B3"], {"notes": "Unsaved Zebedee"}))
    window.autosave.flush()
    (autosave_folder() / "crashed.seatdesk").write_bytes(encode_project(project, origin=str(path), fingerprint="f"))
    (autosave_folder() / "unnamed.seatdesk").write_bytes(encode_project(project))
    stranger = encode_project(project_of(rows_of(3), [{"size": 1, "name": "Stranger"}]))
    (autosave_folder() / "other.seatdesk").write_bytes(stranger)
    (tmp_path / ".seatdesk-0a.tmp").write_bytes(encode_project(project))
    others = document.project.others
    assert len(naming(b"zebedee", tmp_path, data_folder())) == 6
    (warning,) = forget(window)
    assert '"Friday · Wed 8 Jan 2020, 19:30"' in warning
    assert "NOT YET PAST" not in warning
    assert naming(b"zebedee", tmp_path, data_folder()) == []
    assert (autosave_folder() / "other.seatdesk").read_bytes() == stranger
    assert b'"fingerprint":"f"' in (autosave_folder() / "crashed.seatdesk").read_bytes()
    assert not document.history.canUndo()
    after = load_project(path)
    assert (after, after.others) == (document.project, others)
    kept = after.bookings[0]
    assert (kept.ref, kept.size, kept.arrived, kept.sale) == ("B1", 2, 1, SALE)
    assert [each.seats for each in after.plan] == [(1, 2), (4,)]
    assert after.bookings[2].near == after.plan[1].booking
    (copy,) = earlier_copies(path)
    assert load_project(copy.path, "Saturday").bookings[0].name == "Keeper"


def test_a_copy_that_cannot_be_cleaned_is_named(window, project, tmp_path):
    window.document.open(switched(project, 1))
    window.document.save(tmp_path / "show.seatdesk")
    window.document.edit("Pin", lambda it: edits.pin(it, ["B1"], True), on_disk=True)
    (copy,) = earlier_copies(window.document.path)
    copy.path.write_bytes(copy.path.read_bytes()[:-20])
    assert str(copy.path) in forget(window, "OK")[1]


def test_nothing_is_forgotten_on_cancel_or_if_the_save_fails(window, project, tmp_path):
    window.document.open(project)
    window.document.save(tmp_path / "show.seatdesk")
    with answering("Cancel") as seen:
        choose(window, "Forget the customers…")
    assert "NOT YET PAST" in seen[0]
    window.document.path.write_text("someone else's")
    assert "Nothing was forgotten" in forget(window, "OK")[1]
    assert window.document.project == project


def test_a_project_without_a_file_is_forgotten_in_its_autosave(window, project):
    window.document.open(project)
    window.document.edit("Pin", lambda it: edits.hold(it, [1], ""))
    window.autosave.flush()
    assert naming(b"keeper", data_folder())
    forget(window)
    assert not naming(b"keeper", data_folder())
    assert window.document.modified
