"""Whole cuttings from what a relaxation or a flow gives."""

from collections import Counter
from collections.abc import Mapping, Sequence

from seatdesk.packing.cutting.stock import Cut, Cutting, Order, Pattern


def trimmed(order: Order, cutting: Cutting, pieces: Sequence[int] | None = None) -> Cutting:
    """The cutting with only so many `pieces` of each item, or as many as the order allows. Empty rolls are dropped."""
    given = order.pieces(cutting)
    limits = pieces or _allowed(order, given)
    surplus = [count - limit for count, limit in zip(given, limits, strict=True)]
    result: Cutting = Counter()
    for pattern, count in reversed(cutting.items()):
        while count:
            dropped: Counter[int] = Counter()
            kept = []
            for cut in pattern.cuts:
                if dropped[cut.item] < surplus[cut.item]:
                    dropped[cut.item] += 1
                else:
                    kept.append(cut)
            repeats = min([count, *(surplus[item] // number for item, number in dropped.items())])
            for item, number in dropped.items():
                surplus[item] -= repeats * number
            if kept:
                result[_pattern(order, pattern.roll, kept)] += repeats
            count -= repeats
    return result


def _allowed(order: Order, given: list[int]) -> list[int]:
    """The limit on value goes first to the pieces that must be cut, now or later, and then to the most valuable."""
    pieces = [min(count, item.most) for item, count in zip(order.items, given, strict=True)]
    if order.most_value is not None:
        required_value = order.value_of([item.least for item in order.items])
        room = max(order.most_value - required_value, 0)
        for at, item in sorted(enumerate(order.items), key=lambda entry: -entry[1].value):
            if item.value and pieces[at] > item.least:
                extra = min(pieces[at] - item.least, room // item.value)
                pieces[at] = item.least + extra
                room -= extra * item.value
    return pieces


def _pattern(order: Order, roll: int, cuts: Sequence[Cut]) -> Pattern:
    is_plain = order.rolls[roll].cuts is None
    return order.laid(roll, (cut.item for cut in cuts)) if is_plain else Pattern(roll, tuple(cuts))


def assembled(order: Order, used: Mapping[int, int], cuts: Mapping[int, Mapping[Cut, int]]) -> Cutting:
    """The patterns of a whole flow: so many of each roll are `used`, and so many of each cut made in each family."""
    cutting: Cutting = Counter()
    for family, made in cuts.items():
        patterns = Counter({Pattern(roll, ()): used.get(roll, 0) for roll in order.families[family]})
        for cut in sorted(made, key=lambda cut: -cut.end):
            patterns = _with_cut(order, patterns, cut, made[cut])
        for pattern, count in patterns.items():
            if pattern.cuts:
                cutting[_pattern(order, pattern.roll, pattern.cuts)] += count
    return +cutting


def _with_cut(order: Order, patterns: Cutting, cut: Cut, number: int) -> Cutting:
    """The partial patterns, with the cut put in front on `number` rolls.

    A flow has no more cuts than rolls at any position, so a cut taken from the far end finds a roll free.
    """
    for pattern in list(patterns):
        if not number:
            break
        free_until = pattern.cuts[0].start if pattern.cuts else order.rolls[pattern.roll].length
        if cut.end <= free_until:
            count = min(number, patterns[pattern])
            patterns[Pattern(pattern.roll, (cut, *pattern.cuts))] += count
            patterns[pattern] -= count
            number -= count
    return +patterns
