"""How many people a set of lanes will seat, with so many requests to come.

As in cutting stock, with gap g a party of k has the width k + g and a lane of n seats the length n + g.
"""

import math
from functools import lru_cache
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from seatdesk.model.hall.geometry import Floats, Indices

Shares = tuple[tuple[int, float], ...]
"""Sizes with the chance that a request is of that size. What the chances lack of 1 is requests that cannot be met."""

_REQUESTS = 160
_ROOM = 224
_LANE = 28
_WIDEST_MEAN = 8
_PHASES = 12


class ValueTable:
    """`people[t, a, b]` is what the best policy seats, on average, from t requests in two lanes of lengths a and b.

    Lengths are in `unit`s, which is 1 unless parties are very wide.
    """

    def __init__(self, shares: Shares, gap: int) -> None:
        self.gap = gap
        self.mean_width = sum(share * (size + gap) for size, share in shares) or 1.0
        """The length that the average request asks for."""
        self.unit = math.ceil(self.mean_width / _WIDEST_MEAN)
        widths = [max(round((size + gap) / self.unit), 1) for size, _share in shares]
        self._narrowest, self._period = min(widths, default=1), min(max(widths, default=1), _LANE // 2)
        self.people = _expected_people(shares, widths)
        self._waste = _waste(self.people)

    def usable(self, lengths: Indices) -> Indices:
        """The lengths, with 0 for those that hold no party."""
        return np.where(lengths // self.unit < self._narrowest, 0, lengths)

    def worth(self, lengths: Indices, requests: float) -> float:
        """The people to expect in lanes of these lengths. Exact for one or two that are within the table."""
        lanes = self._in_units(lengths[None])
        total = int(lanes.sum())
        scale = _ROOM / max(total, _ROOM)
        pooled = _between(self.people, np.array(requests * scale), min(total, _ROOM), 0) / scale
        return float(pooled - self._wasted(lanes, requests)[0])

    def losses(self, lengths: Indices, afters: Indices, requests: float) -> Floats:
        """How much less each line of `afters` is worth than `lengths`. A hall past the table is scaled down to it."""
        before, lanes = self._in_units(lengths[None]), self._in_units(afters)
        total = int(before.sum())
        room, scaled = min(total, _ROOM), np.array(requests * _ROOM / max(total, _ROOM))
        left = np.clip(room - total + lanes.sum(axis=1), 0, _ROOM)
        pooled = _between(self.people, scaled, room, 0) - _between(self.people, scaled, left, 0)
        return np.maximum(pooled + self._wasted(lanes, requests) - self._wasted(before, requests), 0)

    def _in_units(self, lengths: Indices) -> Indices:
        return self.usable(lengths) // self.unit

    def _wasted(self, lanes: Indices, requests: float) -> Floats:
        """What is lost by the lanes not being one: each is split off all longer ones, under their share of demand."""
        lanes = np.sort(lanes, axis=1)
        rest = lanes[:, ::-1].cumsum(axis=1)[:, ::-1]
        share = np.minimum(rest, _ROOM) / np.maximum(rest[:, :1], 1)
        alike = np.where(lanes > _LANE, _LANE - (_LANE - lanes) % self._period, lanes)
        waste = _between(self._waste, requests * share, np.minimum(rest, _ROOM + 1), alike)
        return np.where(lanes < rest, waste, 0).sum(axis=1)


def _expected_people(shares: Shares, widths: list[int]) -> NDArray[np.float32]:
    people = np.zeros((_REQUESTS + 1, _LANE + 1, _ROOM + 1), dtype=np.float32)  # the long axis last, for speed
    for later, now in pairwise(people):
        now += later
        for (size, share), width in zip(shares, widths, strict=True):
            best, sold = later.copy(), later + size
            np.maximum(best[width:], sold[:-width], out=best[width:])
            np.maximum(best[:, width:], sold[:, :-width], out=best[:, width:])
            now += share * (best - later)
    return people.transpose(0, 2, 1)


def _waste(people: NDArray[np.float32]) -> NDArray[np.float32]:
    """[t, room, b]: the loss from splitting a lane of b off one of `room`. The last room stands for any longer one."""
    waste = np.zeros((_REQUESTS + 1, _LANE + 1, _ROOM + 2), dtype=np.float32).transpose(0, 2, 1)
    for lane in range(1, _LANE + 1):
        waste[:, lane:-1, lane] = people[:, lane:, 0] - people[:, :-lane, lane]
    waste[:, -1] = waste[:, -1 - _PHASES : -1].mean(axis=1)  # whatever the room leaves over when divided by a width
    return waste


def _between(table: NDArray[np.float32], requests: Floats, room: Indices | int, lane: Indices | int) -> Floats:
    """Read a table at numbers of requests that need not be whole."""
    requests = np.minimum(requests, _REQUESTS)
    low = np.minimum(requests.astype(np.intp), _REQUESTS - 1)
    return table[low, room, lane] * (low + 1 - requests) + table[low + 1, room, lane] * (requests - low)


value_table = lru_cache(maxsize=6)(ValueTable)
