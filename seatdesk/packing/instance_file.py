"""Files of whole numbers, as the published cutting and packing instances are."""

import codecs
import re
from pathlib import Path
from typing import NamedTuple

from seatdesk.language import _

_MOST_BYTES = 5_000_000
_MOST_DIGITS = 12


class MalformedFile(ValueError):
    """The message names the file, the line and the cause, and is fit to show as it is."""


class InstanceLine(NamedTuple):
    path: Path
    number: int
    words: list[str]

    def fault(self, cause: str) -> MalformedFile:
        return MalformedFile(_("{0}, line {1}: {2}").format(self.path, self.number, cause))

    def numbers(self, *names: str) -> list[int]:
        """One whole number, 0 or more, for each name."""
        if len(self.words) != len(names):
            found = " ".join(self.words)[:40]
            raise self.fault(_('Expected {0}, but found "{1}".').format(", ".join(names), found))
        for name, word in zip(names, self.words, strict=True):
            if not (word.isascii() and word.isdigit()):
                raise self.fault(_('The {0} must be a whole number, 0 or more, not "{1}".').format(name, word[:40]))
            if len(word) > _MOST_DIGITS:
                raise self.fault(_("The {0} has more than {1} digits.").format(name, _MOST_DIGITS))
        return [int(word) for word in self.words]


def number_lines(path: Path) -> list[InstanceLine]:
    """The lines that are not blank. There is at least one."""
    try:
        with path.open("rb") as file:
            data = file.read(_MOST_BYTES + 1)
    except OSError as error:
        raise MalformedFile(_("{0} cannot be read: {1}.").format(path, error.strerror)) from None
    if len(data) > _MOST_BYTES:
        raise MalformedFile(_("{0} is over {1} MB.").format(path, _MOST_BYTES // 10**6))
    encoding = "utf-16" if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)) else "utf-8-sig"
    text = data.decode(encoding, errors="replace")
    lines = (
        InstanceLine(path, at, re.findall(r"[^\s;,]+", line)) for at, line in enumerate(text.splitlines(), start=1)
    )
    if not (filled := [line for line in lines if line.words]):
        raise MalformedFile(_("{0} is empty.").format(path))
    return filled
