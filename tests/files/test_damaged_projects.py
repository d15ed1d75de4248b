"""A seeded fuzz of the project file: it is refused with a message, or else it works."""

import json
import random
from contextlib import suppress
from pathlib import Path

import pytest

from seatdesk.export import ExportOptions, Part, Table, export
from seatdesk.files import load_project, save_project
from seatdesk.files.project_file import VERSION, decode_project
from seatdesk.model import InputError
from seatdesk.model.series import switched
from seatdesk.seating import Goal, Options, solve

WHOLE = (Path(__file__).parent / "formats" / f"{VERSION}.seatdesk").read_bytes()
ODD_VALUES = {
    bool: [True, False],
    int: [0, 1, -1, 2, 50, 1000, 2**53, 2**70, "1"],
    float: [0, -1, 1e-320, 1e-7, 99_999, 1e300, None],
    str: ["", " ", "\0", "<b>{0}%s", "x" * 3000, "²", 7],
}


def places_in(value):
    for key in value if isinstance(value, dict) else range(len(value)):
        yield value, key
        if isinstance(value[key], dict | list):
            yield from places_in(value[key])


def edited(rng):
    document = json.loads(WHOLE)
    for _edit in range(rng.randint(1, 2)):
        holder, key = rng.choice(list(places_in(document)))
        value = holder[key]
        if isinstance(value, dict | None) or rng.random() < 0.2:
            del holder[key]
        else:
            holder[key] = rng.choice(ODD_VALUES.get(type(value)) or [[], value[:1], value * 2, value[::-1]])
    return json.dumps(document).encode()


def test_damaged_bytes_are_refused_or_give_a_project_that_can_be_saved(tmp_path):
    rng, opened = random.Random(0), 0
    for _trial in range(1000):
        at = rng.randrange(len(WHOLE))
        data = WHOLE[:at] + rng.randbytes(rng.randint(0, 2)) + WHOLE[at + rng.randint(1, 4) :]
        try:
            project = decode_project(data, Path("a.seatdesk"))
        except InputError as error:
            assert str(error).startswith("a.seatdesk: ")
        else:
            opened += 1
            (tmp_path / "a.seatdesk").unlink(missing_ok=True)
            save_project(project, tmp_path / "a.seatdesk")
            assert switched(load_project(tmp_path / "a.seatdesk"), project.performance_id) == project
    assert 0 < opened < 1000


@pytest.mark.parametrize("seed", range(3))
def test_an_edited_file_that_opens_can_be_solved_and_exported(qapp, tmp_path, seed):
    rng, projects = random.Random(seed), []
    while len(projects) < 8:
        with suppress(InputError):
            projects.append(decode_project(edited(rng), Path("a.seatdesk")))
    for project in projects:
        result = solve(project, Options(work_limit=0.2, goal=rng.choice(list(Goal))))
        assert result.project.bookings == project.bookings and result.people <= result.bound
        options = ExportOptions(parts=tuple(Part), table=rng.choice(list(Table)))
        for suffix in (".csv", ".json", rng.choice([".pdf", ".svg"])):
            assert export(project, tmp_path / f"a{suffix}", options)
