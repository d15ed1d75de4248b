import json

import pytest
from msgspec.structs import replace

from seatdesk.cli import main
from seatdesk.files.bookings.reading import with_list
from seatdesk.files.project_file import save_project
from seatdesk.model.project import Hold, Project
from tests.halls import grid, joined, project_of, rows_of


@pytest.mark.parametrize("table", ["bookings", "seats"])
@pytest.mark.parametrize("suffix", ["csv", "xlsx"])
def test_exported_tables_come_back_with_their_seats(tmp_path, table, suffix):
    venue = joined(grid("Wcoox", "$$ooo"), rows_of(4), levels=["", "Upper"])
    parties = [2, {"size": 2, "wheelchairs": 1}, 3]
    project = project_of(venue, parties, {"B1": [11, 12], "B2": [1, 2], "B3": [6, 7, 14]}, gap=1)
    save_project(replace(project, holds=(Hold(seat=10),)), tmp_path / "old.seatdesk")
    main(["export", str(tmp_path / "old.seatdesk"), "--table", table, "-o", str(path := tmp_path / f"list.{suffix}")])
    again, _notes = with_list(Project(venue=venue), path)
    assert again.plan == project.plan
    assert tuple(replace(each, promise=None) for each in again.bookings) == project.bookings


@pytest.mark.parametrize(("flags", "kept"), [([], 1), (["--ignore-seats"], 0)])
def test_solve_keeps_a_lists_seats_unless_told_to_ignore_them(tmp_path, capsys, flags, kept):
    save_project(project_of(rows_of(4, 4)), tmp_path / "hall.seatdesk")
    (tmp_path / "list.csv").write_text("ref,row,seat\nA,2,3\nA,2,4")
    main(["solve", str(tmp_path / "hall.seatdesk"), "--bookings", str(tmp_path / "list.csv"), "--json", *flags])
    result = json.loads(capsys.readouterr().out)
    assert (result["people"], result["kept"]) == (2, kept)
