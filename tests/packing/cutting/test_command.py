import json
import subprocess
import sys
from collections import Counter

import pytest

from seatdesk.packing.__main__ import main

FIELDHOUSE = "3\n30\n15 3\n10 5\n6 9\n"


@pytest.fixture
def cut(tmp_path, capsys):
    def run(text, *flags, encoding="utf-8"):
        (tmp_path / "order.txt").write_bytes(text.encode(encoding))
        try:
            code = main(["cut", str(tmp_path / "order.txt"), *flags])
        except SystemExit as ending:
            code = ending.code
        return code, *capsys.readouterr()

    return run


def pieces(report):
    return Counter(width for each in report["patterns"] for width in each["items"] * each["count"])


@pytest.mark.parametrize(
    "flags",
    ["", "--cuts", "--branching node-flow --no-cuts", "--branching patterns --stabilisation none", "--search arc-flow"],
)
def test_fieldhouse_needs_six_rolls(cut, flags):
    code, out, _err = cut(FIELDHOUSE, "--json", *flags.split())
    report = json.loads(out)
    assert (code, report["status"], report["rolls"], report["bound"]) == (0, "optimal", 6, 6)
    assert report["lp_bound"] == 4.966667
    assert pieces(report) == {15: 3, 10: 5, 6: 9}
    assert all(sum(each["items"]) <= 30 for each in report["patterns"])
    assert (report["nodes"] > 0) == ("--branching" in flags)


def test_it_runs_as_a_module_and_prints_text(tmp_path):
    (tmp_path / "order.txt").write_text("2\n6\n2 3\n3 4\n")
    line = [sys.executable, "-m", "seatdesk.packing", "cut", tmp_path / "order.txt"]
    assert subprocess.run(line, capture_output=True, text=True, check=True).stdout.splitlines() == [
        "Rolls: 3 (optimal). Bound: 3. LP bound: 3.0000.",
        "    2 x 3 3",
        "    1 x 2 2 2",
    ]


def test_a_cutting_comes_back_however_short_the_time(cut):
    report = json.loads(cut(FIELDHOUSE, "--json", "--time-limit", "1e-9")[1])
    assert (report["status"], report["rolls"], report["bound"], report["lp_bound"]) == ("feasible", 6, 5, None)
    assert pieces(report) == {15: 3, 10: 5, 6: 9}


@pytest.mark.parametrize(
    ("text", "encoding", "expected"),
    [
        ("\r\n3\r\n30\r\n15\t3\r\n\r\n10;5\r\n6, 9", "utf-16", {15: 3, 10: 5, 6: 9}),
        ("3\n30\n15 1\n7 0\n15 2\n", "utf-8-sig", {15: 3}),
        ("3\n30\n15\n10\n15\n", "utf-8", {15: 2, 10: 1}),
        ("2\n3000000001\n2000000000 2\n1000000000 1\n", "utf-8", {2 * 10**9: 2, 10**9: 1}),
        ("0\n30\n", "utf-8", {}),
    ],
)
def test_ordinary_variations_read_like_a_clean_file(cut, text, encoding, expected):
    report = json.loads(cut(text, "--json", encoding=encoding)[1])
    assert (report["status"], pieces(report)) == ("optimal", expected)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("2\n30\n15 3\n31 1\n", "line 4: An item of width 31 is wider than the roll, which is 30."),
        (" \n", "is empty"),
        ("2\n", "line 1: The roll width should follow"),
        ("3\n30\n15 3\n", "line 1: The number of items is 3, but the file lists 1."),
        ("1\n0\n1 1\n", "line 2: The roll width must be over 0."),
        ("1\n30\n0 1\n", "line 3: The width must be over 0."),
        ("1\n30\n1.5 1\n", 'line 3: The width must be a whole number, 0 or more, not "1.5".'),
        ("1\n30\n5 -1\n", "line 3: The demand must be a whole number"),
        ("2\n30\n5 1\n6\n", 'line 4: Expected width, demand, but found "6".'),
        ("1\n30\n5 " + "9" * 5000, "line 3: The demand has more than 12 digits."),
        ("2\n999999999\n5 1\n7 1\n", "the limit is 25,000,000"),
        ("1\n9999\n1 9999\n", "One roll can hold 9,999 pieces"),
    ],
)
def test_a_malformed_file_gets_one_message(cut, text, message):
    code, out, err = cut(text)
    assert (code, out, err.count("\n")) == (2, "", 1)
    assert "order.txt" in err
    assert message in err


@pytest.mark.parametrize("flags", ["--time-limit 0", "--time-limit nan", "--branching best"])
def test_a_bad_flag_gets_one_message(cut, flags):
    code, _out, err = cut(FIELDHOUSE, *flags.split())
    assert (code, err.count("\n")) == (2, 1)
    assert flags.split()[0] in err


def test_a_missing_file_is_named(tmp_path, capsys):
    assert main(["cut", str(tmp_path / "none.txt")]) == 2
    assert "none.txt cannot be read" in capsys.readouterr().err
