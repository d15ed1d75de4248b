"""What a program can get wrong that the window and the commands cannot."""

import numpy as np
import pytest
from msgspec.structs import replace

from seatdesk.export import ExportOptions, Part, export
from seatdesk.files import save_project
from seatdesk.model import AlternateRows, InputError, Project, Rules, Seat, SeatKind
from seatdesk.seating import Options, solve
from tests.halls import project_of, rows_of
from tests.seating.cases import picture


def test_choices_may_be_given_by_their_values():
    project = project_of(rows_of(2, 2, 2), [2], alternate_rows="odd", front_back="off")
    result = solve(project, Options(goal="fewest-rows", scope="everyone", arrangement="best-seats"))
    assert (picture(result.project), result.value) == (["##", "..", ".."], 1)
    assert replace(Rules(), alternate_rows="even").alternate_rows is AlternateRows.EVEN
    assert Seat(id=1, label="1", x=0, y=0, kind="wheelchair").kind is SeatKind.WHEELCHAIR
    assert ExportOptions(parts=["door"]).parts[0] is Part.DOOR
    assert Project(units="ft").units.metres == 0.3048


@pytest.mark.parametrize(
    "make", [lambda: Rules(front_back="far"), lambda: Options(goal="far"), lambda: ExportOptions(parts=("far",))]
)
def test_an_unknown_choice_is_refused(make):
    with pytest.raises(InputError, match='"far" is not one of'):
        make()


@pytest.mark.parametrize(
    ("project", "cause"),
    [
        (project_of(rows_of(6), [2, {"size": 2, "ref": "B1"}]), "Two bookings have the reference B1"),
        (project_of(rows_of(6), [1], {"B1": [9]}), "seat that does not exist"),
        (project_of(rows_of(6), [1], max_people=2**70), "a limit is over"),
    ],
)
def test_a_project_whose_parts_do_not_match_is_refused_everywhere(tmp_path, project, cause):
    for use in (solve, lambda it: export(it, tmp_path / "a.csv"), lambda it: save_project(it, tmp_path / "a.seatdesk")):
        with pytest.raises(InputError, match=cause):
            use(project)


@pytest.mark.parametrize("party", [{"size": 2, "name": 12}, {"size": 2.0}, {"size": np.int64(2)}])
def test_a_project_that_would_not_open_again_is_not_saved(tmp_path, party):
    with pytest.raises(InputError, match="cannot be saved"):
        save_project(project_of(rows_of(6), [party]), tmp_path / "a.seatdesk")
    assert not list(tmp_path.iterdir())
