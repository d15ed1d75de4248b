import json

import pytest

from seatdesk.packing.__main__ import main
from seatdesk.packing.rectangles.reading import read_sheet
from seatdesk.packing.rectangles.sheet import Placed, Rectangle, StockSheet
from tests.packing.rectangles.brute import check_layout

PINWHEEL = "3\n5 5\n3 2 0 2 6\n2 3 1 2 6\n1 1 0 1 1\n"


@pytest.fixture
def run(tmp_path, capsys):
    def run(text, *flags):
        run.path.write_text(text)
        return main(["pack", str(run.path), *flags]), *capsys.readouterr()

    run.path = tmp_path / "sheet.txt"
    return run


def test_the_report_has_the_layout_and_every_bound(run):
    code, out, _err = run(PINWHEEL, "--json")
    report = json.loads(out)
    assert (code, report["status"]) == (0, "optimal")
    assert {report[name] for name in ("value", "bound", "quick_bound", "vertical_bound", "horizontal_bound")} == {25}
    assert [piece["item"] for piece in report["placed"]] == [0, 0, 1, 1, 2]
    check_layout(read_sheet(run.path), [Placed(**piece) for piece in report["placed"]])


def test_the_text_says_optimal_and_lists_the_pieces(run):
    lines = run(PINWHEEL)[1].splitlines()
    assert (lines[0], lines[-1], len(lines)) == ("Value 25: optimal.", "item 2 (1 x 1) at 2, 2", 7)


def test_out_of_time_the_gap_is_reported(run):
    out = run("2\n3 3\n3 1 0 1 5\n1 3 0 1 4\n", "--time-limit", "1e-9")[1]
    assert out.startswith(("Value 5; no layout is worth more than", "Value 4; no layout is worth more than"))


@pytest.mark.parametrize(
    "items", ["3 1 1 1 5\n1 3 1 1 4", "4 1 1 1 5\n1 1 0 1 1", "1 1 999999999999 999999999999 1\n1 1 0 1 1"]
)
def test_least_copies_that_do_not_fit_are_a_result(run, items):
    assert run(f"2\n3 3\n{items}")[1] == "The least copies do not all fit the sheet.\n"
    report = json.loads(run(f"2\n3 3\n{items}", "--json")[1])
    assert (report["status"], report["value"], report["bound"], report["placed"]) == ("infeasible", None, None, [])


def test_an_item_larger_than_the_sheet_is_left_out(run):
    report = json.loads(run("2\n3 3\n999999999999 1 0 1 50\n2 2 0 999999999999 4", "--json")[1])
    assert (report["status"], report["value"], report["vertical_bound"]) == ("optimal", 4, 4)


def test_a_file_from_a_spreadsheet_reads_like_a_clean_one(tmp_path):
    path = tmp_path / "sheet.csv"
    path.write_text("1;;;;\r\n\r\n9;8;;;\r\n3;2;1;4;7\r\n", encoding="utf-16")
    assert read_sheet(path) == StockSheet(9, 8, (Rectangle(width=3, height=2, value=7, most=4, least=1),))


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("0\n5 5", 1, "must be 1 to 1,000"),
        ("1", 1, "without the sheet's width"),
        ("1\n5\n1 1 0 1 1", 2, "Expected sheet width, sheet height"),
        ("1\n5 20001\n1 1 0 1 1", 2, "must be 1 to 20,000"),
        ("2\n5 5\n1 1 0 1 1", 1, "is 2, but the file lists 1"),
        ("1\n5 5\n\n1 1 1 1", 4, "Expected width, height, least copies, most copies, value"),
        ("1\n5 5\n1.5 1 0 1 1", 3, "width must be a whole number"),
        ("1\n5 5\n1 0 0 1 1", 3, "must be 1 or more"),
        ("1\n5 5\n1 1 2 1 1", 3, "least copies (2) are more than the most (1)"),
        ("1\n5 5\n1 1 0 1 1000000001", 3, "value is over"),
        ("2\n900 900\n1 1 0 15000 1\n2 1 0 15000 1", 4, "more than 20,000 copies"),
    ],
)
def test_a_malformed_file_gets_one_message_with_its_line(run, text, line, cause):
    code, out, err = run(text)
    assert (code, out, err.count("\n")) == (2, "", 1)
    assert f"sheet.txt, line {line}: " in err and cause in err
