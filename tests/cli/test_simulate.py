import json

import pytest
from msgspec.structs import replace

from seatdesk.cli import main
from seatdesk.files.project_file import save_project
from seatdesk.model.demand import Demand
from tests.halls import project_of, rows_of

DEMAND = ["--mix", "0.1,0,0,0.9", "--requests", "3"]


@pytest.fixture
def simulate(tmp_path, capsys):
    def run(*flags, arrivals=None, project=None):
        save_project(project or project_of(rows_of(4, 4)), tmp_path / "hall.seatdesk")
        if arrivals is not None:
            (tmp_path / "arrivals.txt").write_bytes(arrivals)
            flags = (*flags, "--arrivals", str(tmp_path / "arrivals.txt"))
        return main(["simulate", str(tmp_path / "hall.seatdesk"), "--gap", "1", *flags]), *capsys.readouterr()

    return run


@pytest.mark.parametrize(
    ("flags", "people", "accepted"),
    [
        ([], 8, [False, True, True]),
        (["--no-refusals"], 5, [True, True, False]),
        (["--policy", "first-fit"], 5, [True, True, False]),
    ],
)
def test_given_arrivals(simulate, flags, people, accepted):
    code, out, _err = simulate(*DEMAND, "--json", *flags, arrivals=b"1 4 4\n")
    (run,) = json.loads(out)["runs"]
    assert (code, run["people"], run["accepted"]) == (0, people, accepted)
    assert (run["hindsight"], run["hindsight_status"]) == (8, "optimal")


def test_an_arrivals_file_from_windows_with_more_parties_than_expected(simulate):
    _code, out, _err = simulate(*DEMAND, "--json", arrivals="9\t4\r\n\r\n4, 7, 7, 7, 2\r\n".encode("utf-16"))
    assert [run["people"] for run in json.loads(out)["runs"]] == [4, 6]


def test_random_runs_are_repeatable_and_follow_the_seed(simulate):
    flags = "--mix", "1,1,1", "--requests", "6", "--runs", "3", "--json"
    assert simulate(*flags) == simulate(*flags) != simulate(*flags, "--seed", "1")


def test_a_project_brings_its_demand_and_its_seated_parties(simulate):
    project = replace(project_of(rows_of(4, 4), [4, 2], {"B1": [1, 2, 3, 4]}), demand=Demand(mix=(1.0,), requests=5))
    _code, out, err = simulate(project=project)
    assert "Seated: 2.0 people, in 2.0 of 5.0 parties" in out
    assert "100.00% of hindsight" in out
    assert "leaves out: 1" in err


def test_a_bound_is_marked_as_such(simulate):
    _code, out, _err = simulate(*DEMAND, "--work-limit", "0", arrivals=b"1 1 1 1 1 1")
    assert "at most 6.0 people (a bound" in out


@pytest.mark.parametrize(
    ("flags", "arrivals", "cause"),
    [
        (["--mix=-1,2", "--requests", "3"], None, "parties of 1 is -1"),
        (["--mix", "-0.1,2", "--requests", "3"], None, "parties of 1 is -0.1"),
        (["--mix", "0,0", "--requests", "3"], None, "at least one share"),
        (["--requests", "3"], None, "--mix"),
        (["--mix", "1"], None, "--requests"),
        (["--mix", "1", "--requests", "99999999"], None, "0 to 100,000"),
        ([*DEMAND, "--runs", "0"], None, "number of runs"),
        ([*DEMAND, "--policy", "best"], None, "first-fit"),
        ([*DEMAND, "--runs", "2"], b"1", "not allowed"),
        (DEMAND, b"1 2\n2 x", 'arrivals.txt, line 2: "x"'),
        (DEMAND, b"1 0", 'line 1: "0"'),
        (DEMAND, b" \n", "arrivals.txt"),
    ],
)
def test_bad_input_gets_one_message(simulate, flags, arrivals, cause):
    code, out, err = simulate(*flags, arrivals=arrivals)
    assert (code, out, err.count("\n")) == (2, "", 1)
    assert cause in err
