"""How the steps of the search count their work and learn that it is time to stop."""

from seatdesk.seating.search import Search


class Stopped(Exception):
    """The search is over: the bound is met, the budget is spent or the user has stopped it."""


class Effort:
    """One thread's account of work, in units of about a second. It never reads the clock, so it is repeatable."""

    def __init__(self, search: Search) -> None:
        self.search = search
        self.spent = 0.0

    def spend(self, work: float) -> None:
        """Count work just done. Raises Stopped when no more should follow."""
        self.spent += work
        self.search.budget.spend(work)
        if self.search.is_set():
            raise Stopped
