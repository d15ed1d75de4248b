import pytest
from hypothesis import given
from hypothesis import strategies as st

from seatdesk.files.project_file import load_project, save_project
from seatdesk.model import InputError, Project
from seatdesk.model.demand import Demand, format_mix, mix_of, normalised, parse_mix


@pytest.mark.parametrize("text", ["0.2,0.8", "0.2, 0.8, 0, 0", "20% 80 %", "1 4", "0,2 0,8", "0,2; 0,8", " 2,8,\n"])
def test_a_mix_reads_as_people_write_it(text):
    assert parse_mix(text) == (0.2, 0.8)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("0.5,-0.1", "parties of 2 is -0.1"),
        ("0,0,0", "at least one share"),
        ("1,two", '"two", which is not a number'),
        ("1,,2", "parties of 2"),
        ("nan", "not a number"),
        ("1e999", "not a number"),
        ("", "Give the shares"),
        ("1," * 1001, "at most 1,000 people"),
    ],
)
def test_a_bad_mix_is_refused_with_its_cause(text, cause):
    with pytest.raises(InputError, match=cause):
        parse_mix(text)


def test_the_mix_of_some_parties():
    assert mix_of([2, 4, 2, 2]) == (0, 0.75, 0, 0.25)


@given(st.lists(st.integers(0, 5000), min_size=1, max_size=12).filter(any))
def test_a_mix_reads_back_as_it_is_shown(weights):
    mix = normalised(weights)
    assert sum(mix) == pytest.approx(1)
    assert parse_mix(format_mix(mix)) == pytest.approx(mix, abs=0.003)


def test_demand_is_saved_with_the_project(tmp_path):
    project = Project(demand=Demand(mix=(0.25, 0.75), learn=False, requests=0, refusals=False, turned_away=(1, 3)))
    save_project(project, tmp_path / "a.seatdesk")
    assert load_project(tmp_path / "a.seatdesk") == project


@pytest.mark.parametrize("fields", [{"mix": (-1.0, 2.0)}, {"requests": -1}, {"turned_away": (0,)}])
def test_impossible_demand_is_refused(fields):
    with pytest.raises(InputError):
        Demand(**fields)
