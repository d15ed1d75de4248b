"""The way into the goals' methods, which load OR-Tools and so are imported only when they are needed."""

from seatdesk.seating.core.incumbent import Budget
from seatdesk.seating.core.problem import Solution
from seatdesk.seating.goals.incumbent import GoalSearch
from seatdesk.seating.options import Goal


def pursue(search: GoalSearch, most_people: int, budget: Budget) -> Solution:
    """The best solution found. It is the first one unless another is better. No solution seats over `most_people`."""
    start, rank = search.best, search.rank
    if not start and not most_people:
        search.tighten(search.count)
    if not start or budget.is_set():
        return start
    if search.goal is Goal.FEWEST_ROWS:
        from seatdesk.seating.goals.fewest_rows import fewest_rows

        fewest_rows(search, most_people, budget)
    elif not search.closed:
        from seatdesk.seating.goals.fewest_patterns import fewest_patterns

        fewest_patterns(search, budget)
    return search.best if search.rank < rank else start
