"""Whole cuttings from what a relaxation or a flow gives."""

from collections import Counter
from collections.abc import Mapping, Sequence

from seatdesk.packing.cutting.stock import Cut, Cutting, Order, Pattern


def trimmed(order: Order, cutting: Cutting, pieces: Sequence[int] | None = None) -> Cutting:
    """The cutting with only so many `pieces` of each item, or as many as the order allows. Empty rolls are left."""
    given = order.pieces(cutting)
    surplus = [count - kept for count, kept in zip(given, pieces or _allowed(order, given), strict=True)]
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
            alike = min([count, *(surplus[item] // number for item, number in dropped.items())])
            for item, number in dropped.items():
                surplus[item] -= alike * number
            if kept:
                result[_pattern(order, pattern.roll, kept)] += alike
            count -= alike
    return result


def _allowed(order: Order, given: list[int]) -> list[int]:
    """The limit on value goes first to the pieces that must be cut, now or later, and then to the most valuable."""
    pieces = [min(count, item.most) for item, count in zip(order.items, given, strict=True)]
    if order.most_value is not None:
        room = max(order.most_value - order.value_of([item.least for item in order.items]), 0)
        for at, item in sorted(enumerate(order.items), key=lambda entry: -entry[1].value):
            if item.value and pieces[at] > item.least:
                extra = min(pieces[at] - item.least, room // item.value)
                pieces[at], room = item.least + extra, room - extra * item.value
    return pieces


def _pattern(order: Order, roll: int, cuts: Sequence[Cut]) -> Pattern:
    is_plain = order.rolls[roll].cuts is None
    return order.laid(roll, (cut.item for cut in cuts)) if is_plain else Pattern(roll, tuple(cuts))


def assembled(order: Order, used: Mapping[int, int], cuts: Mapping[int, Mapping[Cut, int]]) -> Cutting:
    """The patterns of a whole flow: so many of each roll are `used`, and so many of each cut made in each family."""
    cutting: Cutting = Counter()
    for family, made in cuts.items():
        stacks = Counter({Pattern(roll, ()): used.get(roll, 0) for roll in order.families[family]})
        for cut in sorted(made, key=lambda cut: -cut.end):
            stacks = _stacked(order, stacks, cut, made[cut])
        for stack, count in stacks.items():
            if stack.cuts:
                cutting[_pattern(order, stack.roll, stack.cuts)] += count
    return +cutting


def _stacked(order: Order, stacks: Cutting, cut: Cut, number: int) -> Cutting:
    """A flow has no more cuts than rolls at any position, so a cut taken from the far end finds a roll free."""
    for stack in list(stacks):
        if number and cut.end <= (stack.cuts[0].start if stack.cuts else order.rolls[stack.roll].length):
            count = min(number, stacks[stack])
            stacks[Pattern(stack.roll, (cut, *stack.cuts))] += count
            stacks[stack] -= count
            number -= count
    return +stacks
