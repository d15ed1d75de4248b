"""Exports of one performance or of all."""

import csv

import pytest
from msgspec.structs import replace

from seatdesk.cli import main
from seatdesk.export import ExportOptions, export
from seatdesk.files import save_project
from seatdesk.files.bookings.reading import with_list
from seatdesk.model import InputError, Project
from seatdesk.model.plan import edits
from seatdesk.model.plan.promises import mark_told
from seatdesk.model.series import added, performances, switched
from tests.export.reading import pages_of, printed, text_of
from tests.halls import project_of, rows_of

pytestmark = pytest.mark.usefixtures("qapp")
FRIDAY, SATURDAY = "Fri 8 Jan 2027, 19:30", "Sat 9 Jan 2027, 14:00"


def two_nights():
    project = project_of(rows_of(9, 9), [2, 3], {"B1": [1, 2]}, gap=1)
    project = added(replace(project, event="Gala", starts="2027-01-08T19:30"), "Gala", "2027-01-09T14:00")
    project = edits.with_bookings(project, project_of(project.venue, [{"size": 1, "name": "Choir"}]).bookings)
    return switched(edits.seat(project, "B1", [5]), 1)


def test_each_performance_has_its_own_pages_under_its_own_date(tmp_path):
    assert [FRIDAY in page for page in printed(tmp_path, two_nights(), parts=["door"])] == [True]
    first, second = printed(tmp_path, two_nights(), parts=["door"], all_performances=True)
    assert FRIDAY in first and "Party 1" in first and "Choir" not in first
    assert SATURDAY in second and "Choir" in second and "Page 2 of 2" in second
    assert "Choir" not in printed(tmp_path, two_nights(), parts=["door"], all_performances=True, names=False)[1]


def test_letters_have_the_date_and_no_page_for_a_performance_without_any(tmp_path):
    project = edits.seat(mark_told(switched(two_nights(), 2), ["B1"]), "B1", [7])
    (letter,) = printed(tmp_path, project, parts=["letters"], all_performances=True)
    assert f"for Gala on {SATURDAY}" in letter
    assert len(printed(tmp_path, two_nights(), parts=["letters"], all_performances=True)) == 1


def test_seats_closed_by_fresh_seats_are_explained(tmp_path):
    chart, tape = printed(tmp_path, replace(two_nights(), fresh_seats=True), parts=["chart", "tape"])
    assert "Kept empty (rule or fresh seats)" in chart and "performance before or after" in tape


@pytest.mark.parametrize(("table", "name"), [("bookings", "all.csv"), ("bookings", "all.xlsx"), ("seats", "all.csv")])
def test_a_table_of_all_imports_again_into_the_right_performances(tmp_path, table, name):
    project = two_nights()
    export(project, tmp_path / name, ExportOptions(table=table, all_performances=True))
    for start in (Project(venue=project.venue), switched(project, 2)):
        again = with_list(start, tmp_path / name)[0]
        assert [(each.event, each.starts, each.plan) for each in performances(again)] == [
            (each.event, each.starts, each.plan) for each in performances(project)
        ]


def test_the_command_writes_all_unless_one_is_named(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    save_project(two_nights(), "run.seatdesk")
    assert main(["export", "run.seatdesk", "-o", "all.csv"]) == 0
    lines = list(csv.reader((tmp_path / "all.csv").read_text("utf-8-sig").splitlines()))
    assert [line[-1] for line in lines] == ["performance", *["Gala 2027-01-08 19:30"] * 2, "Gala 2027-01-09 14:00"]
    assert main(["export", "run.seatdesk", "--performance", "sat", "-o", "one.csv", "-o", "one.pdf"]) == 0
    assert "performance" not in (tmp_path / "one.csv").read_text("utf-8-sig")
    assert all(SATURDAY in text_of(page) for page in pages_of(tmp_path / "one.pdf"))
    assert main(["solve", "run.seatdesk", "-o", "new.csv", "-o", "all.png"]) == 2
    assert "--performance" in capsys.readouterr().err and not (tmp_path / "new.csv").exists()
    with pytest.raises(InputError, match="an image shows one performance"):
        export(two_nights(), "all.svg", ExportOptions(all_performances=True))
