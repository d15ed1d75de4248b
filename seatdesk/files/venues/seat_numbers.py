"""Where the seats of a row stand, going by their labels alone."""

import re
from collections.abc import Collection, Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

from seatdesk.model.sorting import natural_key

AISLE_PLACES = 2
_MOST_MISSING = 8
_UNLUCKY = 13
_NUMBERED = re.compile(r"(\D*|.*\D)(\d{1,6})")
_ROW_FIRST = re.compile(r"(?:(?P<section>.+?)[-_/ ]+)??(?P<row>[^\W\d_]{1,3})[-_/ ]?(?P<seat>\d{1,4})")
_LETTER_LAST = re.compile(r"(?:(?P<section>.+?)[-_/ ]+)??(?P<row>\d{1,3})[- ]?(?P<seat>[^\W\d_])")
_TWO_NUMBERS = re.compile(r"(?:(?P<section>.+?)[-_/ ]+)??(?P<row>\d{1,3})[-_/](?P<seat>\d{1,4})")


class RowPlaces(NamedTuple):
    order: list[int]
    """Positions among the labels given, from left to right."""
    places: list[int]
    """Where each of those stands. Neighbours differ by one."""
    parity: int | None = None
    """1 if all the numbers are odd, 0 if all are even."""
    from_middle: bool = False
    """Odd numbers lie on one side and even ones on the other."""


def split_labels(labels: Sequence[str]) -> list[tuple[str, str, str]] | None:
    """The section, row and seat of each, if all are written like A1, like 7A, like 3-12 or like Stalls-A-1."""
    for pattern in (_ROW_FIRST, _LETTER_LAST, _TWO_NUMBERS):
        matches = [match for label in labels if len(label) < 80 and (match := pattern.fullmatch(label))]
        if labels and len(matches) == len(labels):
            return [(match["section"] or "", match["row"], match["seat"]) for match in matches]
    return None


def row_places(labels: Sequence[str], aisles_after: Collection[int] = ()) -> RowPlaces:
    """Numbers that are skipped leave room. `aisles_after` are positions among the labels."""
    numbers = _numbers(labels)
    if numbers is None:
        order = list(range(len(labels)))
        if list(labels) == sorted(labels) or all(len(label) == 1 for label in labels):
            order.sort(key=lambda at: natural_key(labels[at]))
        return RowPlaces(order, _places(order, [0] * len(order), aisles_after))
    parities = {number % 2 for number in numbers}
    parity = parities.pop() if len(parities) == 1 and len(numbers) > 1 else None
    by_sides = _by_sides(numbers) if parity is None else None
    order = by_sides or sorted(range(len(numbers)), key=numbers.__getitem__)
    if not by_sides and len(numbers) > 1 and order == list(reversed(range(len(numbers)))):
        order.reverse()
    gaps = _gaps([numbers[at] for at in order], by_sides is not None)
    return RowPlaces(order, _places(order, gaps, aisles_after), parity, by_sides is not None)


def _numbers(labels: Sequence[str]) -> list[int] | None:
    """If they differ in nothing but a final number."""
    if all(label.isdecimal() and len(label) < 7 for label in labels):
        return list(map(int, labels))
    matches = [match for label in labels if (match := _NUMBERED.fullmatch(label[:80].removesuffix(".0")))]
    alike = len(matches) == len(labels) and len({match[1] for match in matches}) == 1
    return [int(match[2]) for match in matches] if alike else None


def _by_sides(numbers: list[int]) -> list[int] | None:
    """The order, if odd and even seats are on different sides. Hundreds, as in 3 1 101 102 2 4, go between them."""
    lowest = min(numbers) // 100
    has_middle = (
        max(numbers) // 100 > lowest and 100 * (lowest + 1) - 1 not in numbers and 100 * (lowest + 1) not in numbers
    )
    sides = [at for at, number in enumerate(numbers) if not has_middle or number // 100 == lowest]
    odd, even = ([at for at in sides if numbers[at] % 2 == parity] for parity in (1, 0))
    if not odd or not even or len(sides) < 4:
        return None
    listed_apart = sum(1 for _run in groupby(numbers[at] % 2 for at in sides)) == 2
    longer = max(odd, even, key=lambda side: max(numbers[at] for at in side))
    overhang = sum(numbers[at] > max(numbers[other] for other in (even if longer is odd else odd)) for at in longer)
    if not listed_apart and overhang < 3:
        return None
    rising = [[numbers[at] for at in side] == sorted(numbers[at] for at in side) for side in (odd, even)]
    first, second = (odd, even) if not listed_apart or odd[0] < even[0] else (even, odd)
    middle = sorted(set(range(len(numbers))) - set(sides), key=numbers.__getitem__)
    if listed_apart and rising[0] != rising[1]:  # as they stand
        return [*first, *middle, *second]
    return [*sorted(first, key=numbers.__getitem__, reverse=True), *middle, *sorted(second, key=numbers.__getitem__)]


def _gaps(numbers: list[int], by_sides: bool) -> list[int]:
    """The empty places after each seat."""
    hundreds: dict[int, set[int]] = {}
    for number in numbers:
        hundreds.setdefault(number // 100, set()).add(number % 2)
    lowest, gaps = min(hundreds), []
    for a, b in pairwise(numbers):
        in_twos = len(hundreds[a // 100]) == 1 or (by_sides and (a // 100 == lowest or (a - b) % 2 == 0))
        step = 2 if in_twos else 1
        missing = abs(b - a) // step - 1
        if (in_twos and (a - b) % 2 and a // 100 == b // 100) or (missing == 1 and a + b == 2 * _UNLUCKY):
            missing = 0
        gaps.append(AISLE_PLACES if missing > _MOST_MISSING else max(missing, 0))
    return [*gaps, 0]


def _places(order: list[int], gaps: list[int], aisles_after: Collection[int]) -> list[int]:
    places, place = [], 0
    for at, gap in zip(order, gaps, strict=True):
        places.append(place)
        place += 1 + max(gap, AISLE_PLACES * (at in aisles_after))
    return places
