import errno
import os
import stat
import sys
from types import SimpleNamespace

import pytest

from seatdesk.files import disk, names
from seatdesk.model import InputError
from tests.systems import in_use, only_windows


@pytest.fixture
def path(saved):
    return saved("before", "list.csv")


def contents(folder):
    return {file.name: file.read_bytes() for file in folder.iterdir()}


def test_a_file_that_is_in_use_for_a_moment_is_waited_for(path):
    with in_use("list.csv", times=5):
        disk.write_bytes(path, b"after")
    with in_use("list.csv", times=5):
        assert disk.read_bytes(path) == b"after"
    with in_use("list.csv", times=5):
        disk.delete(path)
    assert contents(path.parent) == {}


@pytest.mark.parametrize("step", [disk.read_bytes, disk.delete, lambda path: disk.write_bytes(path, b"after")])
def test_a_file_that_stays_in_use_is_named_with_the_cause(path, step):
    with in_use("list.csv"), pytest.raises(InputError, match=r"list\.csv: cannot be .*another program has it open"):
        step(path)
    assert contents(path.parent) == {"list.csv": b"before"}


@only_windows
def test_a_file_that_is_really_open_is_replaced_once_it_is_closed(path, monkeypatch):
    with path.open() as other_program:
        monkeypatch.setattr(disk, "sleep", lambda seconds: None)
        with pytest.raises(InputError, match="another program has it open"):
            disk.write_bytes(path, b"after")
        monkeypatch.setattr(disk, "sleep", lambda seconds: other_program.close())
        disk.write_bytes(path, b"after")
    assert contents(path.parent) == {"list.csv": b"after"}


def test_a_draft_that_cannot_be_deleted_is_named(path):
    with in_use("*.tmp"), pytest.raises(InputError) as refusal:
        disk.write_bytes(path, b"after")
    (draft,) = disk.drafts_in(path.parent)
    assert f"Please delete {draft}" in str(refusal.value)


def test_a_read_only_file_is_left_alone_and_no_draft_stays(path):
    path.chmod(stat.S_IREAD)
    with pytest.raises(InputError, match="it is marked read-only"):
        disk.write_bytes(path, b"after")
    assert contents(path.parent) == {"list.csv": b"before"}
    disk.delete(path)
    assert contents(path.parent) == {}


def test_a_folder_is_called_a_folder(tmp_path):
    for step in (disk.read_bytes, lambda path: disk.write_bytes(path, b"after")):
        with pytest.raises(InputError, match="it is a folder"):
            step(tmp_path)


@pytest.mark.parametrize(("failure", "written"), [(None, b"after"), (errno.ENOTSUP, b"after"), (errno.EIO, b"before")])
def test_macos_has_the_drive_flush_its_cache_before_the_replacement(path, monkeypatch, failure, written):
    asked = []

    def fcntl(handle, request):
        asked.append((request, path.read_bytes()))
        if failure:
            raise OSError(failure, os.strerror(failure))

    monkeypatch.setattr(disk, "sys", SimpleNamespace(platform="darwin"))
    monkeypatch.setitem(sys.modules, "fcntl", SimpleNamespace(fcntl=fcntl, F_FULLFSYNC=51))
    if failure == errno.EIO:
        with pytest.raises(InputError):
            disk.write_bytes(path, b"after")
    else:
        disk.write_bytes(path, b"after")
        assert asked[1] == (51, b"after")
    assert (asked[0], path.read_bytes()) == ((51, b"before"), written)


@pytest.mark.parametrize(
    ("wanted", "name"),
    [
        ("Hamlet 19:30 / Who?.pdf", "Hamlet 19-30 - Who-.pdf"),
        ("Two\nlines.csv", "Two-lines.csv"),
        ("Con.seatdesk", "Con-.seatdesk"),
        ("aux. hall.pdf", "aux-. hall.pdf"),
        ("Concert.pdf", "Concert.pdf"),
        ("...and then .pdf", "and then.pdf"),
        (".pdf", "Untitled.pdf"),
        ("€" * 300 + ".pdf", "€" * 66 + ".pdf"),
    ],
    ids=range(8),
)
def test_a_name_from_users_text_suits_every_system(wanted, name, tmp_path):
    assert names.usable_name(wanted) == name
    disk.write_bytes(tmp_path / name, b"text")
    assert contents(tmp_path) == {name: b"text"}


@pytest.mark.parametrize(("name", "cause"), [("Hamlet 19:30.pdf", "allows none of"), ("con.pdf", "the name CON")])
def test_a_name_that_windows_refuses_is_explained(tmp_path, monkeypatch, name, cause):
    monkeypatch.setattr(names, "IS_WINDOWS", True)
    for step in (disk.read_bytes, lambda path: disk.write_bytes(path, b"text")):
        with pytest.raises(InputError, match=cause):
            step(tmp_path / name)
    assert contents(tmp_path) == {}


@pytest.mark.parametrize(
    ("plain", "extended"),
    [(r"C:\a\b", r"\\?\C:\a\b"), (r"\\office\plans\b", r"\\?\UNC\office\plans\b"), (r"\\?\C:\a", r"\\?\C:\a")],
)
def test_a_long_windows_path_gets_the_prefix_for_its_kind(plain, extended):
    assert names.extended(plain) == extended


@pytest.mark.parametrize("limit", [2**20, 2**20 + 5])
def test_a_file_is_read_whole_up_to_the_limit(saved, limit):
    data = os.urandom(limit)
    assert disk.read_bytes(saved(data), limit) == data
    with pytest.raises(InputError, match="over 1 MB"):
        disk.read_bytes(saved(data + b"x"), limit)
