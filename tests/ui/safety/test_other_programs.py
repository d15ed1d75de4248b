"""Saving, copies, recovery and forgetting while the system or another program stands in the way."""

import stat

import pytest
from msgspec.structs import replace

from seatdesk.files import load_project, save_project
from seatdesk.files.disk import make_folder
from seatdesk.files.safekeeping import COPIES_FOLDER, earlier_copies
from seatdesk.ui import lock
from seatdesk.ui.safety.autosave import autosave_folder
from tests.halls import project_of, rows_of
from tests.killing import sell_a_pair
from tests.systems import in_use, short_paths_only
from tests.ui.driving import answering, choose


@pytest.fixture
def path(window, tmp_path):
    save_project(project_of(rows_of(30), [2]), tmp_path / "spring.seatdesk")
    window.files.open(tmp_path / "spring.seatdesk")
    return tmp_path / "spring.seatdesk"


@pytest.fixture
def left_behind(window):
    make_folder(autosave_folder())
    save_project(replace(project_of(rows_of(6)), event="Unsaved"), autosave_folder() / "crashed.seatdesk")
    return autosave_folder() / "crashed.seatdesk"


def sell(window):
    return window.document.edit("Sell", sell_a_pair, on_disk=True)


def test_a_virus_scanner_does_not_refuse_a_sale(window, path):
    with in_use(path.name, steps=["replace"], times=4):
        assert sell(window)
    assert len(load_project(path).plan) == 1


def test_an_old_copy_that_is_in_use_goes_at_a_later_save(window, path):
    with in_use("*.seatdesk", steps=["unlink"]):
        assert all(sell(window) for _sale in range(7))
    assert (len(earlier_copies(path)), window.document.copy_fault) == (7, "")
    assert sell(window) and len(earlier_copies(path)) <= 5


def test_a_sale_without_an_earlier_copy_is_made_and_that_is_said_once(qtbot, window, path):
    (path.parent / COPIES_FOLDER).write_text("in the way")
    remarks = []
    window.document.remarked.connect(remarks.append)
    assert sell(window) and sell(window)
    qtbot.waitUntil(lambda: bool(remarks))
    (remark,) = remarks
    assert "no earlier copies are being kept" in remark and COPIES_FOLDER in remark
    with answering("OK") as messages:
        choose(window, "Restore an earlier copy…")
    assert "cannot be written" in messages[0]


def test_someone_elses_changes_are_not_replaced_without_the_promised_copy(window, path):
    (path.parent / COPIES_FOLDER).write_text("in the way")
    window.document.edit("Sell", sell_a_pair)
    save_project(replace(load_project(path), event="Theirs"), path)
    with answering("Replace it", "OK") as messages:
        choose(window, "Save")
    assert "cannot be kept as an earlier copy" in messages[1]
    assert load_project(path).event == "Theirs"


@pytest.mark.parametrize("length", [235, 400])
def test_copies_are_kept_restored_and_forgotten_past_260_characters(window, tmp_path, length):
    folder = tmp_path
    while (missing := length - len(str(folder / "spring.seatdesk"))) > 1:
        folder /= "f" * min(missing - 1, 100)
    path = folder / "spring.seatdesk"
    with short_paths_only():
        make_folder(folder)
        window.document.open(project_of(rows_of(30), [2]))
        window.document.save(path)
        assert lock.Lock(path).holder == "in another window on this computer"
        assert all(sell(window) for _sale in range(7))
        assert 3 < len(earlier_copies(path)) <= 5
        with answering("Restore"):
            choose(window, "Restore an earlier copy…")
        assert len(window.document.project.plan) == 6
        with answering("Forget them for good"):
            choose(window, "Forget the customers…")
        assert {load_project(copy.path).bookings[0].name for copy in earlier_copies(path)} == {""}
        window.document.close()
        assert lock.Lock(path).holder is None


def test_a_read_only_project_refuses_a_sale_and_makes_no_copy(qtbot, window, path):
    path.chmod(stat.S_IREAD)
    with qtbot.waitSignal(window.document.refused) as refusal:
        assert not sell(window)
    assert "marked read-only" in refusal.args[0]
    assert {file.name for file in path.parent.iterdir()} == {path.name, f"{path.name}.lock"}


def test_a_read_only_draft_is_forgotten_too(window, path):
    draft = path.with_name(".seatdesk-0.tmp")
    draft.write_bytes(path.read_bytes())
    draft.chmod(stat.S_IREAD)
    with answering("Forget them for good"):
        choose(window, "Forget the customers…")
    assert b"Party 1" not in draft.read_bytes()


def test_unsaved_work_that_is_in_use_is_offered_at_the_next_start(window, left_behind):
    with in_use(left_behind.name, steps=["open"]), answering("OK") as messages:
        window.begin(None)
    assert "kept for next time" in messages[0]
    with in_use(left_behind.name, steps=["unlink"]), answering("Recover", "OK") as messages:
        window.begin(None)
    assert window.document.project.event == "Unsaved"
    assert "cannot be deleted" in messages[1]


def test_an_autosave_that_cannot_be_deleted_is_named(qtbot, window, path):
    window.document.edit("Sell", sell_a_pair)
    window.autosave.flush()
    with in_use(window.autosave.path.name), qtbot.waitSignal(window.document.refused) as refusal:
        choose(window, "Save")
    assert str(window.autosave.path) in refusal.args[0]


def test_windows_knows_its_own_lock_by_the_computers_short_name(tmp_path, monkeypatch):
    monkeypatch.setattr(lock, "IS_WINDOWS", True)
    monkeypatch.setenv("COMPUTERNAME", "KASSE-SÜD")
    holding = lock.Lock(tmp_path / "a.seatdesk")
    if (mark := tmp_path / "a.seatdesk.lock").read_text("utf-8").splitlines()[2] != "KASSE-SÜD":  # not Windows' Qt
        mark.write_text("4242\nseatdesk\nKASSE-SÜD\nother-machine\nother-boot\n", "utf-8")
    assert lock.Lock(tmp_path / "a.seatdesk").holder == "in another window on this computer"
    holding.release()
