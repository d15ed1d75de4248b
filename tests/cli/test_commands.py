import json
import re
import sys

import pytest
from pypdf import PdfReader

from seatdesk import __version__
from seatdesk.cli import main
from seatdesk.files import load_project, save_project
from seatdesk.model import AlternateRows, FrontBack, Priority, Rules
from seatdesk.model.plan.check import breaches
from seatdesk.model.plan.edits import pin
from tests.halls import project_of, rows_of
from tests.seating.cases import oversold
from tests.systems import interrupted

SOLVE = "solve seats.csv --bookings bookings.csv"


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    """Runs a command line in a folder with two rows of six seats and two bookings; gives the code and both streams."""
    monkeypatch.chdir(tmp_path)
    seats = (f"Stalls,{row},{n + 1},{n * 0.5},{y}" for row, y in (("A", 0), ("B", 0.9)) for n in range(6))
    (tmp_path / "seats.csv").write_text("\n".join(["section,row,seat,x,y", *seats]))
    (tmp_path / "bookings.csv").write_text("booking,name,size\nB1,Party 1,2\nB2,Party 2,9\n")
    return lambda line: (main(line.split()), *capsys.readouterr())


def test_json_has_what_scripts_depend_on(run):
    code, out, err = run(f"{SOLVE} --gap 2 --json")
    report = json.loads(out)
    seats = [{"section": "Stalls", "row": "A", "seat": seat} for seat in "34"]
    expected = {"goal": "most-people", "status": "optimal", "value": 2, "bound": 2, "people": 2, "seats": 12}
    assert code == 0 and report.items() >= expected.items() and report["seconds"] >= 0
    entry = {"booking": "B1", "name": "Party 1", "size": 2, "seats": seats, "performance": "Performance 1"}
    assert report["seated"] == [entry]
    left_out = {"booking": "B2", "name": "Party 2", "size": 9, "reason": "The longest run has 6 seats."}
    assert report["unseated"][0].items() >= left_out.items()
    assert "2 people seated" in err


@pytest.mark.parametrize(("who", "people", "refused"), [("most-people", 12, "B1"), ("first-come", 7, "B3")])
def test_who_gets_in_is_chosen_by_a_flag_and_saved(run, tmp_path, who, people, refused):
    (tmp_path / "bookings.csv").write_text("booking,size\nB1,1\nB2,6\nB3,6\n")
    report = json.loads(run(f"{SOLVE} --who {who} --no-wheelchairs-first --json -o out.seatdesk")[1])
    assert (report["who"], report["people"], report["first_refused"]) == (who, people, refused)
    assert load_project(tmp_path / "out.seatdesk").priority == Priority(who=who, wheelchairs_first=False)


def test_text_gives_the_summary_and_who_is_left_out(run):
    _code, out, _err = run(SOLVE)
    assert out.startswith("2 of 11 people seated · 17% of seats · No plan seats more")
    assert "B2 Party 2 (party of 9): The longest run has 6 seats." in out


def test_rules_are_saved_and_flags_change_only_their_own(run):
    flags = "--gap 2 --front-back Diagonal --distance 150cm --alternate-rows odd --max-group 4 --max-occupancy 50%"
    assert run(f"{SOLVE} {flags} --release-accessible -o a.seatdesk")[0] == 0
    kept = {"front_back": FrontBack.DIAGONAL, "alternate_rows": AlternateRows.ODD, "release_accessible": True}
    assert load_project("a.seatdesk").rules == Rules(gap=2, distance=1.5, max_group=4, max_percent=50, **kept)
    assert run("solve a.seatdesk --gap 0 --distance 1,2 --max-group none --max-occupancy 7 -o a.seatdesk")[0] == 0
    assert load_project("a.seatdesk").rules == Rules(distance=1.2, max_people=7, **kept)


def test_a_sample_is_solved_checked_and_exported(run, tmp_path, qapp):
    assert run("solve sample:small-hall --work-limit 1 --arrange far-apart -o a.seatdesk -o a.PNG")[0] == 0
    assert run("check a.seatdesk")[1].endswith("No rule is broken.\n")
    assert run("export a.seatdesk -o a.pdf -o a.csv --paper a3 --parts door --no-names")[0] == 0
    assert max(PdfReader("a.pdf").pages[0].mediabox[2:]) == pytest.approx(1191, abs=1)
    assert load_project("a.seatdesk").bookings[0].name not in (tmp_path / "a.csv").read_text(encoding="utf-8")
    assert (tmp_path / "a.PNG").read_bytes().startswith(b"\x89PNG")


def test_broken_rules_exit_1_from_every_command(run):
    project = project_of(rows_of(6), [2, 2], {"B1": [1, 2], "B2": [3, 4]}, gap=1)
    save_project(pin(project, ["B1", "B2"], True), "a.seatdesk")
    code, out, _err = run("check a.seatdesk")
    assert code == 1 and "Party 1 and Party 2 are too close" in out
    code, out, _err = run("solve a.seatdesk --json")
    assert (code, json.loads(out)["status"], len(json.loads(out)["breaches"])) == (1, "feasible", 1)
    assert run("export a.seatdesk -o a.csv")[0] == 1


def test_must_be_seated_parties_that_do_not_fit_exit_1_with_a_plan(run):
    save_project(project_of(rows_of(6), [2, {"size": 7, "must_seat": True}]), "a.seatdesk")
    code, _out, err = run("solve a.seatdesk -o b.seatdesk")
    assert code == 1 and "B2 Party 2 (party of 7) must be seated but is not: The longest run has 6 seats." in err
    assert len(load_project("b.seatdesk").plan) == 1
    assert run("check b.seatdesk")[0] == 1


def test_a_sale_made_during_a_solve_is_not_overwritten(run, monkeypatch):
    save_project(project_of(rows_of(6), [2]), "a.seatdesk")
    with_a_sale = project_of(rows_of(6), [2, {"size": 1, "sold_here": True}], {"B2": [1]})
    monkeypatch.setattr("seatdesk.cli.commands.say_progress", lambda _result: save_project(with_a_sale, "a.seatdesk"))
    code, _out, err = run("solve a.seatdesk -o a.seatdesk")
    assert code == 2 and "changed by someone else" in err
    assert load_project("a.seatdesk") == with_a_sale


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("solve missing.csv", "missing.csv: there is no such file"),
        ("solve empty.csv", "empty.csv: the file is empty"),
        ("check damaged.seatdesk", "damaged.seatdesk: the file is damaged"),
        ("solve seats.csv --bookings zero.csv -o a.pdf", "line 2"),
        ("solve sample:opera", "no sample"),
        ("solve sample:cinema --scale 2", "no --scale"),
        (f"{SOLVE} --gap -1 -o a.seatdesk", "must be 0 to"),
        (f"{SOLVE} --gap 1.5", "not a whole number"),
        (f"{SOLVE} --distance far", "not a length"),
        (f"{SOLVE} --scale 0", "over 0"),
        (f"{SOLVE} --max-occupancy 150%", "at most 100%"),
        (f"{SOLVE} --max-group {10**30}", "too large"),
        (f"{SOLVE} --time-limit nan", "not a number"),
        (f"{SOLVE} --time-limit -3", "time limit"),
        (f"{SOLVE} --goal fewest-seats", "most-people"),
        (f"{SOLVE} --front-back sideways", "off, direct, diagonal"),
        (f"{SOLVE} -o a.pdf --parts chart,menu", '"menu" is not one of'),
        (f"{SOLVE} -o a.pdf --level Attic", "no level"),
        (f"{SOLVE} -o a.pdf -o a.doc", "must end in"),
        (f"{SOLVE} -o nowhere/a.pdf", "folder does not exist"),
        (f"{SOLVE} -o bookings.csv", "one of the files to read"),
        (f"{SOLVE} -o {'a' * 300}.pdf", "more than 255 characters"),
        ("export sample:cinema", "required"),
        ("export sample:cinema -o a.seatdesk", "must end in"),
        ("slove seats.csv", "invalid choice"),
        ("slove", "no such file or command"),
    ],
)
def test_bad_input_gets_one_message_before_any_work(run, tmp_path, line, cause):
    for name, text in (("empty.csv", ""), ("damaged.seatdesk", "{"), ("zero.csv", "booking,name,size\nB1,Party 1,0")):
        (tmp_path / name).write_text(text)
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}
    code, out, err = run(line)
    assert (code, out, err.count("\n")) == (2, "", 1) and cause in err
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == before


def test_no_command_in_the_help_is_taken_for_a_file(run):
    listed = re.findall(r"^    (\w+) ", run("--help")[1], re.MULTILINE)
    assert {"solve", "check", "export"} <= set(listed)
    assert all("required" in run(name)[2] for name in listed)


def test_version_and_help(run):
    assert run("--version")[:2] == (0, f"seatdesk {__version__}\n")
    assert "--max-occupancy" in run("solve --help")[1]


@pytest.mark.skipif(sys.platform != "linux", reason="other systems always have a display")
def test_without_a_display_the_window_names_a_command_that_works(run, monkeypatch):
    for name in ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setenv("SEATDESK_COMMAND", "./start")
    code, _out, err = run("")
    assert code == 2 and "no display" in err and "./start solve sample:theatre -o theatre.pdf" in err


def test_a_lone_file_opens_the_window(run, monkeypatch):
    opened = []
    monkeypatch.setattr("seatdesk.ui.shell.app.run", lambda path: opened.append(path) or 0)
    assert (run("seats.csv")[0], run("")[0]) == (0, 0)
    assert [path and path.name for path in opened] == ["seats.csv", None]


def test_ctrl_c_keeps_the_best_plan(tmp_path):
    save_project(oversold(150, distance=2.0), tmp_path / "a.seatdesk")
    line = "-m seatdesk solve a.seatdesk --time-limit 600 -o b.seatdesk"
    code, err = interrupted([sys.executable, *line.split()], tmp_path)
    assert code == 0 and "people seated" in err and "Stopped early" in err
    project = load_project(tmp_path / "b.seatdesk")
    assert project.plan and not breaches(project)


def test_fewest_rows_says_how_many_more_would_do(run):
    code, out, _err = run(f"{SOLVE} --goal fewest-rows --row-length 9 --json")
    report = json.loads(out)
    expected = {"goal": "fewest-rows", "status": "optimal", "value": 1, "bound": 1, "people": 2, "people_bound": 2}
    assert code == 0 and report.items() >= expected.items() and report["rows"] == [{"section": "Stalls", "row": "A"}]
    assert report["more_rows"].items() >= {"length": 9, "rows": 1, "left_out": 0}.items()
    assert "1 more row of 9 would seat everyone." in run(f"{SOLVE} --goal fewest-rows --row-length 9")[1]
    assert run(f"{SOLVE} --row-length 9")[0] == 2


def test_fewest_patterns_lists_each_with_its_rows(run, tmp_path, qapp):
    (tmp_path / "bookings.csv").write_text("booking,size\nB1,3\nB2,3\nB3,1\nB4,1\n")
    line = f"{SOLVE} --gap 2 --goal fewest-patterns"
    rows = [{"section": "Stalls", "row": row} for row in "AB"]
    assert json.loads(run(f"{line} --json")[1])["patterns"] == [
        {"length": 6, "parties": [[1, 2, 3], [6]], "rows": rows}
    ]
    out = run(f"{line} -o tape.pdf --parts patterns")[1]
    assert "1 pattern · No plan needs fewer\n  Pattern 1: parties of 3 + 1 on seats 1-3, 6\n    Rows: A-B" in out
    assert "3 + 1 1-3, 6 A-B" in " ".join(PdfReader("tape.pdf").pages[0].extract_text().split())


def test_split_large_seats_a_party_over_several_rows(run):
    report = json.loads(run(f"{SOLVE} --split-large --json")[1])
    assert report["people"] == 11 and {seat["row"] for seat in report["seated"][1]["seats"]} == {"A", "B"}


def test_a_list_of_rows_is_assumed_until_both_spacings_are_given(run, tmp_path):
    (tmp_path / "rows.csv").write_text("Row,Wide\nA,6\nB,6")
    line = "solve rows.csv --bookings bookings.csv --distance 1.5 --column seats=Wide"
    assert "Assumes seats 0.5 m and rows 1.1 m apart" in run(f"{line} --row-spacing 110cm")[1]
    assert "Assumes" not in "".join(run(f"{line} --row-spacing 110cm --scale 0.55")[1:])
