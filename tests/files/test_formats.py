"""formats/ has a project saved in each format version, using every feature. Those files never change."""

import json
from collections import defaultdict
from pathlib import Path

import pytest
from msgspec import Struct, structs

from seatdesk.files import load_project, save_project
from seatdesk.files.project_file import VERSION
from seatdesk.model.plan.check import breaches

FORMATS = Path(__file__).parent / "formats"


@pytest.mark.parametrize("version", range(1, VERSION + 1))
def test_a_project_of_each_version_opens_with_its_people_in_their_seats(version):
    project = load_project(FORMATS / f"{version}.seatdesk")
    assert [(each.ref, each.size) for each in project.bookings] == [("007", 2), ("B1", 4), ("B2", 9)]
    assert {each.booking: each.seats for each in project.plan} == {"007": (10, 11), "B1": (30, 31, 40, 41)}
    assert (project.event, project.venue.seat_count(), breaches(project)) == ("Chœur d’été", 18, ())


def test_the_present_version_is_read_whole_and_written_the_same(tmp_path):
    save_project(load_project(FORMATS / f"{VERSION}.seatdesk"), tmp_path / "again.seatdesk")
    assert json.loads((tmp_path / "again.seatdesk").read_bytes()) == json.loads(
        (FORMATS / f"{VERSION}.seatdesk").read_bytes()
    )


def test_the_present_versions_file_uses_every_field():
    """A new field fails this until VERSION goes up and formats/ has a file for it."""
    used = defaultdict(bool)

    def visit(value):
        if isinstance(value, Struct):
            for field in structs.fields(value):
                part = getattr(value, field.name)
                used[type(value).__name__, field.name] |= part != field.default
                visit(part)
        elif isinstance(value, tuple):
            for part in value:
                visit(part)

    visit(load_project(FORMATS / f"{VERSION}.seatdesk"))
    assert [name for name, is_used in used.items() if not is_used] == []


def test_format_1_opens_whole_but_for_its_proof(tmp_path):
    save_project(load_project(FORMATS / "1.seatdesk"), tmp_path / "again.seatdesk")
    before = json.loads((FORMATS / "1.seatdesk").read_bytes())["project"]
    del before["proof"]
    assert json.loads((tmp_path / "again.seatdesk").read_bytes())["project"] == before
