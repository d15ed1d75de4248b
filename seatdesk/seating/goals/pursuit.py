"""The way into the goals' methods, which load OR-Tools and so are imported only when they are needed."""

from seatdesk.budget import Budget
from seatdesk.seating.core.problem import Solution
from seatdesk.seating.goals.incumbent import GoalIncumbent
from seatdesk.seating.options import Goal


def pursue(incumbent: GoalIncumbent, most_people: int, budget: Budget) -> Solution:
    """The best solution found. It is the first one unless another is better. No solution seats over `most_people`."""
    start, rank = incumbent.best, incumbent.rank
    if not start and not most_people:
        incumbent.tighten(incumbent.value)
    if not start or budget.is_set():
        return start
    if incumbent.goal is Goal.FEWEST_ROWS:
        from seatdesk.seating.goals.fewest_rows import fewest_rows

        fewest_rows(incumbent, most_people, budget)
    elif not incumbent.closed:
        from seatdesk.seating.goals.fewest_patterns import fewest_patterns

        fewest_patterns(incumbent, budget)
    return incumbent.best if incumbent.rank < rank else start
