import importlib
import re
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
PYTHON_PAGE = (ROOT / "docs" / "python.md").read_text("utf-8")


@pytest.mark.parametrize("package", ["model", "files", "seating", "export", "cli"])
def test_the_public_names_are_those_listed(package):
    (line,) = re.findall(rf"^\| `seatdesk\.{package}` \|(.*)", PYTHON_PAGE, re.MULTILINE)
    assert sorted(re.findall(r"`(\w+)`", line)) == sorted(importlib.import_module(f"seatdesk.{package}").__all__)


def test_the_python_example_runs(qapp, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    exec(re.search(r"```python\n(.*?)```", PYTHON_PAGE, re.DOTALL)[1], {})
    assert capsys.readouterr().out == "7 True\n"
    assert (tmp_path / "hall.pdf").read_bytes().startswith(b"%PDF")


def test_every_link_leads_somewhere_and_every_page_is_in_the_readme():
    pages = [ROOT / "README.md", *(ROOT / "docs").glob("*.md")]
    links = {page: re.findall(r"\]\(([^)#:]+)[#)]", page.read_text("utf-8")) for page in pages}
    assert [(page.name, link) for page in pages for link in links[page] if not (page.parent / link).exists()] == []
    assert {f"docs/{page.name}" for page in pages[1:]} <= set(links[pages[0]])
