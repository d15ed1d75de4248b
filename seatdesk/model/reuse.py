"""Keeping what was worked out from the parts of a project that an edit leaves alone."""

from collections.abc import Callable, Iterable
from typing import Generic, TypeVar

_PartT = TypeVar("_PartT")
_ResultT = TypeVar("_ResultT")
_CALLS_KEPT = 4


class Reused(Generic[_PartT, _ResultT]):
    """A function of one immutable part, such as a row, that keeps the results of its last few calls.

    An edit hands on the very objects that it does not change, so parts are known by identity, and never hashed or
    compared. Results are shared: treat them as read-only. Any thread may call it.
    """

    def __init__(self, work_out: Callable[[_PartT], _ResultT]) -> None:
        self._work_out = work_out
        self._calls: tuple[dict[int, tuple[_PartT, _ResultT]], ...] = ()
        """The latest last. Each result is kept with its part, so that no other object can get the part's id."""

    def __call__(self, part: _PartT) -> _ResultT:
        return self.of_each((part,))[0]

    def of_each(self, parts: Iterable[_PartT]) -> list[_ResultT]:
        calls, known = self._calls, {}
        for call in calls:
            known.update(call)
        pairs = [known.get(id(part)) or (part, self._work_out(part)) for part in parts]
        latest = {id(pair[0]): pair for pair in pairs}
        self._calls = (*(call for call in calls if call.keys() != latest.keys()), latest)[-_CALLS_KEPT:]
        return [result for _part, result in pairs]
