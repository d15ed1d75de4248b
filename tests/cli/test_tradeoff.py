import csv
import json

import pytest
from pypdf import PdfReader

from seatdesk.cli import main
from seatdesk.files import save_project
from tests.halls import grid, project_of, rows_of


@pytest.fixture
def hall(tmp_path):
    save_project(project_of(rows_of(10), [2, 2, 2]), tmp_path / "hall.seatdesk")
    return str(tmp_path / "hall.seatdesk")


def test_the_same_points_come_as_json_csv_and_pdf(qapp, hall, tmp_path, capsys):
    rules = ["--rule", "gap=1", "--rule", "distance=2m,max-group=4"]
    outputs = ["-o", str(tmp_path / "t.csv"), "-o", str(tmp_path / "t.pdf")]
    assert main(["tradeoff", hall, "--mix", "0,1", *rules, *outputs, "--json"]) == 0
    points = json.loads(capsys.readouterr().out)["points"]
    assert [(each["people"], each["bound"], each["parties"]) for each in points] == [(6, 6, {"2": 3}), (4, 4, {"2": 2})]
    lines = list(csv.DictReader((tmp_path / "t.csv").read_text("utf-8-sig").splitlines()))
    assert [(line["people"], line["parties_of_2"]) for line in lines] == [("6", "3"), ("4", "2")]
    assert "2 m, parties to 4" in " ".join(PdfReader(tmp_path / "t.pdf").pages[0].extract_text().split())


def test_the_greatest_distance_for_a_projects_bookings(hall, capsys):
    assert main(["tradeoff", hall, "--rule", "gap=1", "--greatest-distance", "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["greatest_distance"] == 1.5


def test_a_rule_takes_a_decimal_comma_and_seats_are_counted_as_solve_counts_them(hall, capsys):
    save_project(project_of(grid("ooooxx"), [2]), hall)
    assert main(["tradeoff", hall, "--rule", "distance=1,5,gap=1", "--json"]) == 0
    report = json.loads(capsys.readouterr().out)
    point = report["points"][0]
    assert (point["distance"], point["gap"], point["share_of_seats"], report["seats"]) == (1.5, 1, 0.5, 4)


@pytest.mark.parametrize(
    ("flags", "cause"),
    [
        (["--mix", "0,0"], "no parties"),
        (["--rule", "gap=-1"], "gap between parties is -1"),
        (["--rule", "far"], "is not a rule"),
        (["--radius", "99"], "radius must be"),
        (["--tolerance", "-1"], "tolerance must be"),
        (["-o", "t.png"], "must end in"),
    ],
)
def test_bad_input_is_refused_with_its_cause(hall, capsys, flags, cause):
    assert main(["tradeoff", hall, *flags]) == 2
    assert cause in capsys.readouterr().err
