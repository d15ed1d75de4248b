"""How the steps of the search count their work and learn that it is time to stop."""

from seatdesk.seating.core.incumbent import Search


class Stopped(Exception):
    """The search is over: the bound is met, the budget is spent or the user has stopped it."""


class Effort:
    """One thread's account of work, in units of about a second. The counts never come from the clock."""

    def __init__(self, search: Search) -> None:
        self.search = search
        self.spent = 0.0
        self._cancelled = False

    def count(self, work: float) -> None:
        self.spent += work
        self.search.budget.spend(work)

    def spend(self, work: float) -> None:
        """Count work just done. Raises Stopped when no more should follow."""
        self.count(work)
        if self.is_set():
            raise Stopped

    def cancel(self) -> None:
        self._cancelled = True

    def is_set(self) -> bool:
        return self._cancelled or self.search.is_set()
