import errno
import json
import os

import pytest
from hypothesis import given
from hypothesis import strategies as st
from msgspec.structs import replace

from seatdesk.files import load_project, save_project
from seatdesk.model import InputError
from seatdesk.model.plan import edits
from tests.halls import grid, mapped, project_of, rows_of


@pytest.fixture
def path(tmp_path):
    path = tmp_path / "event.seatdesk"
    save_project(project_of(rows_of(4), [2], {"B1": [1, 2]}, gap=1), path)
    return path


@given(
    lines=st.lists(st.text("oWcrx$ ", max_size=6), max_size=4),
    names=st.lists(st.text(), max_size=4),
    shift=st.complex_numbers(max_magnitude=1000),
)
def test_a_project_comes_back_as_it_was_saved(tmp_path_factory, lines, names, shift):
    venue = mapped(grid("ooo", *lines), lambda point: point + shift)
    project = project_of(venue, [2, *({"size": 1, "name": name, "notes": name} for name in names)], {"B1": [1, 2]})
    project = replace(edits.pin(edits.hold(project, [3], "Camera"), ["B1"], True), event="".join(names))
    path = tmp_path_factory.getbasetemp() / "round-trip.seatdesk"
    save_project(project, path)
    assert load_project(path) == project


@pytest.mark.parametrize(
    ("damage", "cause"),
    [
        (lambda text: "", "the file is empty"),
        (lambda text: text[: len(text) // 2], "damaged"),
        (lambda text: "[" * 100_000, "damaged"),
        (lambda text: text.replace('"size":2', '"size":0'), "party of 0"),
        (lambda text: text.replace('"gap":1', '"gap":-1'), "gap between parties is -1"),
        (lambda text: text.replace('"seats":[1,2]', '"seats":[1,9]'), "seat that does not exist"),
        (lambda text: text.replace('"x":0.5', '"x":1e30'), "not a position"),
        (lambda text: text.replace('"id":2,', f'"id":{2**70},').replace("[1,2]", "[3,4]"), "damaged"),
        (lambda text: json.dumps({"format": "seatdesk", "version": 99}), "newer seatdesk"),
    ],
)
def test_a_bad_file_is_refused_by_name_and_cause(path, damage, cause):
    path.write_text(damage(path.read_text()))
    with pytest.raises(InputError, match=rf"event\.seatdesk: .*{cause}"):
        load_project(path)


def test_a_missing_file_or_folder_is_named(tmp_path):
    with pytest.raises(InputError, match="no such file"):
        load_project(tmp_path / "gone.seatdesk")
    with pytest.raises(InputError, match="the folder does not exist"):
        save_project(project_of(rows_of(1)), tmp_path / "gone" / "event.seatdesk")


def test_a_full_disk_leaves_the_earlier_file_whole(path, monkeypatch):
    def full(handle):
        raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))

    before = path.read_bytes()
    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(InputError, match="No space left"):
        save_project(project_of(rows_of(9)), path)
    assert [(each, each.read_bytes()) for each in path.parent.iterdir()] == [(path, before)]
