"""Reports on a search, spaced out so that they take little of its time."""

import threading
import time
from collections.abc import Callable

from seatdesk.seating.core.problem import Solution
from seatdesk.seating.options import Stop

_LEAST_SECONDS_APART = 0.3
_SHARE_OF_TIME = 0.1


class Reporter:
    """Stands in for the caller's stop: every method polls that, which is the chance to send news that had to wait."""

    def __init__(self, send: Callable[[Solution, int], None], stop: Stop | None) -> None:
        self._send, self._stop = send, stop
        self._news: tuple[Solution, int] | None = None
        self._due = 0.0
        self._lock = threading.Lock()

    def report(self, solution: Solution, bound: int) -> None:
        with self._lock:
            self._news = solution, bound
        self._send_if_due()

    def drop_news(self) -> None:
        with self._lock:
            self._news = None

    def is_set(self) -> bool:
        if self._stop is not None and self._stop.is_set():
            return True
        if self._news:
            self._send_if_due()
        return False

    def _send_if_due(self) -> None:
        with self._lock:
            if self._news and (began := time.monotonic()) >= self._due:
                news, self._news = self._news, None
                self._send(*news)
                self._due = began + max(_LEAST_SECONDS_APART, (time.monotonic() - began) / _SHARE_OF_TIME)
