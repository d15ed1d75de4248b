"""The benchmarks' plan checker is a second opinion only while it shares no code with seatdesk."""

import ast
import json
import subprocess
import sys
from pathlib import Path

import pytest

from seatdesk.cli import main
from tests.benchmarks import check_plan, make_case


@pytest.fixture
def solve(tmp_path, capsys):
    make_case.write(make_case.fan("4", "1"), tmp_path)

    def solved(*rules):
        case = [str(tmp_path / "seats.csv"), "--bookings", str(tmp_path / "bookings.csv")]
        assert main(["solve", *case, *rules, "--work-limit=0.1", "--json"]) == 0
        return json.loads(capsys.readouterr().out)

    return solved


def verdict(folder, plan, *rules):
    """The exit code and the words. -I and -S leave the checker nothing to import but the standard library."""
    (folder / "plan.json").write_text(json.dumps(plan))
    line = [sys.executable, "-I", "-S", check_plan.__file__, "seats.csv", "bookings.csv", "plan.json", *rules]
    done = subprocess.run(line, cwd=folder, capture_output=True, text=True)
    return done.returncode, (done.stdout + done.stderr).strip()


def test_the_checker_imports_only_the_standard_library():
    nodes = list(ast.walk(ast.parse(Path(check_plan.__file__).read_text("utf-8"))))
    imported = [alias.name for node in nodes if isinstance(node, ast.Import) for alias in node.names]
    imported += ["." * node.level + (node.module or "") for node in nodes if isinstance(node, ast.ImportFrom)]
    assert {name.partition(".")[0] for name in imported} <= sys.stdlib_module_names


@pytest.mark.parametrize("rule", ["--gap=2", "--front-back=diagonal", "--distance=1.5"])
def test_a_plan_passes_only_if_it_keeps_the_rule(tmp_path, solve, rule):
    plan = solve(rule)
    assert verdict(tmp_path, plan, rule) == (0, f"valid: {plan['people']} people")
    code, words = verdict(tmp_path, solve(), rule)
    assert code == 1
    assert words.endswith("are too close")


def test_a_seat_given_twice_is_refused(tmp_path, solve):
    plan = solve()
    first, second, *_others = (entry for entry in plan["seated"] if len(entry["seats"]) == 2)
    second["seats"] = first["seats"]
    code, words = verdict(tmp_path, plan)
    assert code == 1
    assert words.endswith("is given twice")
