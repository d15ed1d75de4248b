"""Time, work and stopping, for every long job."""

import math
import time
from collections.abc import Callable
from typing import Protocol


class Stop(Protocol):
    """A request to end a job early, with the best result so far. A threading.Event is one, and so is a Budget."""

    def is_set(self) -> bool: ...


class Stopped(Exception):
    """Unwinds a job whose budget is set."""


class Budget:
    """How long a job may go on: seconds on the clock or, when `repeatable`, units of work that the job reports.

    A unit of work is about a second, and never comes from the clock. A budget is *set* when it is used up or
    cancelled, when `stop` is set, or while `until` returns True. A part is set whenever its whole is.
    `on_poll` is called each time that the job asks, which is the chance to send news or to wait for the window.
    """

    def __init__(
        self,
        limit: float = math.inf,
        stop: Stop | None = None,
        *,
        repeatable: bool = False,
        seed: int = 0,
        until: Callable[[], bool] | None = None,
        on_poll: Callable[[], None] | None = None,
    ) -> None:
        self.limit = limit
        self.repeatable = repeatable
        self.seed = seed
        self.spent = 0.0
        """The work reported here and in the parts, whether or not it is what the limit counts."""
        self._stop = stop
        self._until = until
        self._on_poll = on_poll
        self._whole: Budget | None = None
        self._cancelled = False
        self._started = time.monotonic()

    @property
    def left(self) -> float:
        return self._own_left if self._whole is None else min(self._own_left, self._whole.left)

    @property
    def _own_left(self) -> float:
        return self.limit - (self.spent if self.repeatable else time.monotonic() - self._started)

    def part(
        self,
        limit: float = math.inf,
        *,
        until: Callable[[], bool] | None = None,
        on_poll: Callable[[], None] | None = None,
    ) -> "Budget":
        """A budget for one phase or thread. What it spends is spent here too."""
        part = Budget(
            min(limit, self.left), self, repeatable=self.repeatable, seed=self.seed, until=until, on_poll=on_poll
        )
        part._whole = self
        return part

    def spend(self, work: float) -> None:
        """Count work just done."""
        self.spent += work
        if self._whole is not None:
            self._whole.spend(work)

    def charge(self, work: float) -> None:
        """Count work just done. Raises Stopped when no more should follow."""
        self.spend(work)
        self.check()

    def check(self) -> None:
        if self.is_set():
            raise Stopped

    def cancel(self) -> None:
        """May be called from any thread."""
        self._cancelled = True

    def is_set(self) -> bool:
        """Whether it is time to stop."""
        if self._cancelled or self._own_left <= 0 or (self._until is not None and self._until()):
            return True
        if self._stop is not None and self._stop.is_set():
            return True
        if self._on_poll is not None:
            self._on_poll()
        return False
