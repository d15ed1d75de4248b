"""The pages of docs/manual/, in the order that its contents page gives, and a search of them."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from importlib import resources
from pathlib import Path

_CONTENTS = "README.md"
_ENDING = re.compile(r"(?<=\w{3})(ies|ing|ed|es|e|s|y)$")
_ASKING = {"a", "an", "can", "do", "does", "for", "how", "i", "is", "my", "of", "the", "to", "what", "where", "why"}
"""Words that a question has, whatever it is about."""
_WEIGHT_OF_HEADING, _WEIGHT_OF_TITLE, _MOST_MENTIONS = 12, 6, 5


@dataclass(frozen=True)
class Page:
    path: Path
    title: str
    group: str


@dataclass(frozen=True)
class Passage:
    """A page from one heading to the next."""

    page: Page
    heading: str
    text: str


def folder() -> Path:
    return (Path(str(resources.files("seatdesk_docs"))) / "manual").resolve()


@cache
def pages() -> list[Page]:
    found, group = [], ""
    for line in (folder() / _CONTENTS).read_text("utf-8").splitlines():
        if line.startswith("## "):
            group = line.removeprefix("## ")
        elif link := re.match(r"\| \[(.+?)\]\((.+?)\)", line):
            found.append(Page((folder() / link[2]).resolve(), link[1], group))
    return found


def anchor_of(heading: str) -> str:
    """What a link to this heading has after its #."""
    return re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-")


def stems_of(query: str) -> list[str]:
    """The words to look for, without endings, so that "printing letters" finds "Print a letter"."""
    words = re.findall(r"\w+(?:\.\d+)?", query.lower())
    stems = (_ENDING.sub("", word) for word in [each for each in words if each not in _ASKING] or words)
    return [re.sub(r"(?<=\w{2})([^\W\d])\1$", r"\1", stem) for stem in stems]  # "cancelled" doubles its l


def pattern_of(stems: list[str]) -> str:
    return rf"\b(?:{'|'.join(map(re.escape, stems))})\w*"


def search(stems: list[str]) -> list[Passage]:
    """The passages that have every word, with those first that have them in a heading."""

    def score(passage: Passage) -> int:
        weights = [_weight(re.compile(pattern_of([stem]), re.IGNORECASE), passage) for stem in stems]
        return sum(weights) if all(weights) else 0

    return sorted(filter(score, _passages()), key=score, reverse=True)


def _weight(word: re.Pattern[str], passage: Passage) -> int:
    in_heading, in_title = bool(word.search(passage.heading)), bool(word.search(passage.page.title))
    mentions = min(len(word.findall(passage.text)), _MOST_MENTIONS)
    return _WEIGHT_OF_HEADING * in_heading + _WEIGHT_OF_TITLE * in_title + mentions


@cache
def _passages() -> list[Passage]:
    return [passage for page in pages() for passage in _passages_of(page)]


def _passages_of(page: Page) -> Iterator[Passage]:
    _before, *parts = re.split(r"^#+ (.*)\n", page.path.read_text("utf-8"), flags=re.MULTILINE)
    for heading, text in zip(parts[::2], parts[1::2], strict=True):
        yield Passage(page, _plain(heading), _plain(text))


def _plain(markdown: str) -> str:
    text = re.sub(r"!\[[^]]*\]\([^)]*\)|\]\([^)]*\)|[*`\[]|^[-|]+$", "", markdown, flags=re.MULTILINE)
    return " ".join(text.replace("|", " ").split())
