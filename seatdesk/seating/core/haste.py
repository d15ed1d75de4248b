"""When a step that takes only a moment in most halls is left out, so that a solve ends on time."""

from seatdesk.budget import Budget

LARGE_SEATS = 10_000


def is_cut_short(budget: Budget) -> bool:
    """Whether a solve is stopped or out of time. A limit on work does not count, since it promises no time."""
    return budget.is_set() and not (budget.repeatable and budget.left <= 0)


def in_haste(seats: int, budget: Budget | None) -> bool:
    """Whether a solve of so many seats is large, and is cut short."""
    return seats >= LARGE_SEATS and budget is not None and is_cut_short(budget)
