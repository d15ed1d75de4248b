"""When a search ends."""

import time
from typing import Protocol


class Stop(Protocol):
    """Ends a search early, with the best result so far. A threading.Event is one."""

    def is_set(self) -> bool: ...


class Budget:
    """Seconds on the clock or, when `repeatable`, units of work that the methods report through `spend`."""

    def __init__(self, limit: float, stop: Stop | None = None, *, repeatable: bool = False, seed: int = 0) -> None:
        self.limit, self.repeatable, self.seed = limit, repeatable, seed
        self._stop = stop
        self._started = time.monotonic()
        self._work = 0.0

    def spend(self, work: float) -> None:
        """Count work done, in units of about a second."""
        self._work += work
        if isinstance(self._stop, Budget):
            self._stop.spend(work)

    @property
    def left(self) -> float:
        return self.limit - (self._work if self.repeatable else time.monotonic() - self._started)

    def is_set(self) -> bool:
        """Whether it is time to stop."""
        return self.left <= 0 or (self._stop is not None and self._stop.is_set())

    def part(self, limit: float) -> "Budget":
        """A budget for one phase. What the phase spends is spent here too."""
        return Budget(min(limit, self.left), self, repeatable=self.repeatable, seed=self.seed)
