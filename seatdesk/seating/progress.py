"""Reports on a search, spaced out so that they take little of its time."""

import threading
import time
from collections.abc import Callable
from typing import Generic, TypeVar

_LEAST_SECONDS_APART = 0.3
_SHARE_OF_TIME = 0.015
_LONG_SECONDS_APART = 2
_SHARE_WHEN_LONG = 0.1
"""Reports that are slow to make may take this share of the time, sooner than come further apart than that."""
_News = TypeVar("_News")


class Reporter(Generic[_News]):
    """Holds the latest news until it is due. Give `poll` to the budget, which every method asks all the time."""

    def __init__(self, send: Callable[[_News], None]) -> None:
        self._send = send
        self._news: _News | None = None
        self._due = 0.0
        self._lock = threading.Lock()

    def report(self, news: _News) -> None:
        with self._lock:
            self._news = news
        self._send_if_due()

    def drop_news(self) -> None:
        with self._lock:
            self._news = None

    def poll(self) -> None:
        if self._news is not None:
            self._send_if_due()

    def _send_if_due(self) -> None:
        with self._lock:
            if self._news is not None and (began := time.monotonic()) >= self._due:
                news, self._news = self._news, None
                self._send(news)
                took = time.monotonic() - began
                apart = min(took / _SHARE_OF_TIME, _LONG_SECONDS_APART)
                self._due = began + max(_LEAST_SECONDS_APART, apart, took / _SHARE_WHEN_LONG)
