import importlib
import re
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
PYTHON_PAGE = (ROOT / "docs" / "reference" / "python.md").read_text("utf-8")
DOCS = sorted((ROOT / "docs").rglob("*.md"))
PAGES = [*ROOT.glob("*.md"), *DOCS]


@pytest.mark.parametrize("package", ["model", "files", "seating", "export", "cli"])
def test_the_public_names_are_those_listed(package):
    (line,) = re.findall(rf"^\| `seatdesk\.{package}` \|(.*)", PYTHON_PAGE, re.MULTILINE)
    assert sorted(re.findall(r"`(\w+)`", line)) == sorted(importlib.import_module(f"seatdesk.{package}").__all__)


def test_the_python_example_runs(qapp, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    exec(re.search(r"```python\n(.*?)```", PYTHON_PAGE, re.DOTALL)[1], {})
    assert capsys.readouterr().out == "7 True\n"
    assert (tmp_path / "hall.pdf").read_bytes().startswith(b"%PDF")


def links_of(page):
    """The file and the heading, if any, that each link and picture leads to."""
    found = re.findall(r"\]\(([^)#:]*)#?([^):]*)\)", page.read_text("utf-8"))
    return [((page.parent / (path or page.name)).resolve(), heading) for path, heading in found]


def headings_of(page):
    titles = re.findall(r"^#+ (.*)", page.read_text("utf-8"), re.MULTILINE)
    return [re.sub(r"[^\w -]", "", title).lower().replace(" ", "-") for title in titles]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_link_leads_somewhere(page):
    for target, heading in links_of(page):
        assert target.exists()
        assert not heading or heading in headings_of(target)


def test_every_page_is_in_the_readme_or_the_manuals_contents():
    links = [*links_of(ROOT / "README.md"), *links_of(ROOT / "docs" / "manual" / "README.md")]
    assert {page.resolve() for page in DOCS} <= {target for target, _heading in links}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_module_that_a_page_names_exists(page):
    modules = [path.as_posix() for top in ("seatdesk", "tests", "packaging") for path in (ROOT / top).rglob("*.py")]
    named = re.findall(r"`([\w/]+\.py)`", page.read_text("utf-8"))
    assert [name for name in named if not any(module.endswith(f"/{name}") for module in modules)] == []


def test_every_picture_is_shown_on_some_page():
    shown = {target for page in PAGES for target, _heading in links_of(page)}
    assert {each.resolve() for each in (ROOT / "docs" / "manual" / "images").iterdir()} <= shown


@pytest.mark.parametrize("page", sorted((ROOT / "docs" / "manual").glob("*.md")), ids=lambda page: page.name)
def test_the_manual_has_no_solvers_words(page):
    assert not re.findall(r"\b(?:[Cc]liques?|CP-SAT|LP|[Rr]elaxation|OR-Tools)\b", page.read_text("utf-8"))
