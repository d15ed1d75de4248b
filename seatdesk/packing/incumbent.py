"""The one shape for "the best plan so far and its bound"."""

import threading
from abc import ABC, abstractmethod
from collections.abc import Callable
from typing import ClassVar, Generic, TypeVar

Best = TypeVar("Best")


class Incumbent(ABC, Generic[Best]):
    """The `best` plan that the methods of one search have found, its `value`, and a `bound` that no plan beats.

    Methods `offer` plans and `tighten` the bound, from any thread, until the search is `closed`. The value and the
    bound only ever move towards each other, and `on_change` hears of each move.
    """

    sense: ClassVar[int] = 1
    """1 if a higher value is better, and -1 if a lower one is."""

    def __init__(self, best: Best, value: int, bound: int, on_change: Callable[[], None] | None = None) -> None:
        self.best = best
        self.value = value
        self.bound = bound
        self._on_change = on_change or (lambda: None)
        self._lock = threading.RLock()

    @property
    def closed(self) -> bool:
        return self.sense * self.value >= self.sense * self.bound

    def offer(self, plan: Best) -> bool:
        """Keep a plan if it is acceptable and better than the best, and say whether it was kept."""
        with self._lock:
            value = self._value_of(plan)
            if value is None or self.sense * value <= self.sense * self.value:
                return False
            self.best = plan
            self.value = value
            self._on_change()
            return True

    def tighten(self, bound: int) -> None:
        """Take in a proof that no plan beats `bound`."""
        with self._lock:
            if self.sense * bound < self.sense * self.bound:
                self.bound = bound
                self._on_change()

    @abstractmethod
    def _value_of(self, plan: Best) -> int | None:
        """None for a plan that is not acceptable."""
