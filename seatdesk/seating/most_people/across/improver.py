"""The search for better plans: which sweeps follow each other, and how two processes share them."""

import time
from collections.abc import Callable, Iterator
from concurrent.futures import Future

import numpy as np

from seatdesk.budget import Budget
from seatdesk.model.hall.geometry import Indices
from seatdesk.partner import Partner
from seatdesk.seating.core.incumbent import PeopleIncumbent
from seatdesk.seating.most_people.across.beam import sweep_work
from seatdesk.seating.most_people.across.first_order_lp import LPSolution
from seatdesk.seating.most_people.across.halves import Half, halves_of
from seatdesk.seating.most_people.across.local_search import LEAST_WIDTH, LocalSearch
from seatdesk.seating.most_people.across.shift import Shift, ShiftResult, work_shift
from seatdesk.seating.spots.model import SpotEncoding

LARGE_HALL = 5_000
"""Above this many seats the whole hall is swept only once."""
_DEEP_HALL = 1_500
"""Above this many seats the hall is swept in bands, and below it row by row."""
_FIRST_WIDTH = 60
_USUAL_WIDTH = 150
_MOST_WIDTH = 10_000
_WIDTH_GROWTH = 1.4
_BAND_WIDTHS = 6
"""A sweep in bands is at most so many times as wide as one of a window."""
_BAND_SHARE = 0.55
"""It takes at most this share of the time that is left."""
_LARGE_HALL_WIDTH = 2_000
_LARGE_HALL_SHARE = 0.92
"""The same for the one sweep of a large hall."""
_WINDOW_COVER = 4
"""How many times the windows of a round cover the hall."""
_SHIFT_SECONDS = 1.2
_HANDING_OVER = 0.12
"""The partner ends its last shift so many seconds early."""


class Improver:
    """Offers the incumbent each plan that seats more. `latest_lp` gives the LP of the whole hall, as far as solved.

    With a partner, call `finish` at the end, for what both have found since the last shift began.
    """

    def __init__(
        self,
        encoding: SpotEncoding,
        latest_lp: Callable[[], LPSolution],
        incumbent: PeopleIncumbent,
        budget: Budget,
        partner: Partner | None = None,
    ) -> None:
        self._encoding = encoding
        self._model = encoding.model
        self._latest_lp = latest_lp
        self._budget = budget
        self._incumbent = incumbent
        self._partner = partner
        self._rng = np.random.default_rng(abs(budget.seed))
        self._seat_count = len(self._model.point)
        plan = encoding.plan(incumbent.best)
        self._search = LocalSearch(self._model, latest_lp(), plan, self._rng, budget, self._offer)
        self._end_shift: Callable[[], None] | None = None

    def sweeps(self) -> Iterator[None]:
        """Yields after each sweep, for ever."""
        width = _USUAL_WIDTH
        if self._seat_count > LARGE_HALL:
            yield from self._sweep_bands(_LARGE_HALL_WIDTH, _LARGE_HALL_SHARE)
        elif sweep_work(self._seat_count, LEAST_WIDTH) < 0.7 * self._budget.left:
            self._caught_up().sweep_rows(_FIRST_WIDTH, perturbed=False)
            yield
        while True:
            if self._seat_count <= _DEEP_HALL:
                for perturbed in False, True:
                    self._caught_up().sweep_rows(width, perturbed=perturbed)
                    yield
            elif self._seat_count <= LARGE_HALL:
                yield from self._sweep_bands(_BAND_WIDTHS * width, _BAND_SHARE)
            covered = 0
            while covered < _WINDOW_COVER * self._seat_count:
                for count in self._sweep_windows(width):
                    covered += count
                    yield
            width = min(int(width * _WIDTH_GROWTH), _MOST_WIDTH)

    def finish(self) -> None:
        end_shift, self._end_shift = self._end_shift, None
        if end_shift:
            end_shift()

    def _caught_up(self) -> LocalSearch:
        """The search, with the latest prices and with any better plan that another method has found."""
        search = self._search
        search.lp = self._latest_lp()
        if self._incumbent.value > self._model.people(search.best):
            search.current = search.best = self._encoding.plan(self._incumbent.best)
        return search

    def _offer(self, plan: Indices) -> None:
        if self._model.people(plan) > self._incumbent.value:
            self._incumbent.offer(self._encoding.solution(self._model.within_room(plan)))

    def _ready_partner(self) -> Partner | None:
        partner = self._partner
        is_ready = partner and partner.is_ready and self._budget.left > 3 * _HANDING_OVER
        return partner if is_ready else None

    def _sweep_bands(self, most_width: int, share: float) -> Iterator[None]:
        """Each process sweeps the whole hall in its own way, and the better plan goes on."""
        search, seconds = self._caught_up(), share * self._budget.left
        partner = self._ready_partner()
        other = self._hand_over(partner, search, most_width, seconds, afresh=True) if partner else None

        def take_better() -> None:
            theirs = _result_so_far(other)
            if theirs and self._model.people(theirs.current) > self._model.people(search.current):
                search.take_fresh(theirs.current)

        self._end_shift = take_better
        search.sweep_bands(most_width, seconds)
        while other and not other.done():
            search.sweep_next_window(_USUAL_WIDTH)
        self.finish()
        yield

    def _sweep_windows(self, width: int) -> Iterator[int]:
        """One window, or a shift of them in each half of the hall. Yields the seats covered."""
        search, partner = self._caught_up(), self._ready_partner()
        halves = partner and halves_of(self._model, search.lp, search.current, self._rng)
        if not (partner and halves):
            yield search.sweep_next_window(width)
            return
        own, second = (self._search_of(half) for half in (halves.first, halves.second))
        is_last = self._budget.left < 1.5 * _SHIFT_SECONDS
        other = self._hand_over(partner, second, width, self._budget.left if is_last else _SHIFT_SECONDS, afresh=False)

        def join() -> None:
            theirs = _result_so_far(other) or second
            search.record(halves.whole(own.best, theirs.best))
            search.current = halves.whole(own.current, theirs.current)

        self._end_shift = join
        while not other.done():
            yield 2 * own.sweep_next_window(width)
        self.finish()

    def _search_of(self, half: Half) -> LocalSearch:
        search = LocalSearch(half.model, half.lp, half.plan, self._rng, self._budget)
        search.optimism = self._search.optimism
        return search

    def _hand_over(
        self, partner: Partner, search: LocalSearch, width: int, seconds: float, *, afresh: bool
    ) -> Future[ShiftResult | None]:
        now, seed = time.time(), int(self._rng.integers(2**32))
        end = now + self._budget.left - _HANDING_OVER
        shift = Shift(search.model, search.lp, search.best, search.optimism, width, afresh, now + seconds, end, seed)
        return partner.call(work_shift, shift)


def _result_so_far(shift: Future[ShiftResult | None] | None) -> ShiftResult | None:
    return shift.result() if shift and shift.done() else None
