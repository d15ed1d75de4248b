"""The exact search: take the most valuable counts not yet ruled out, and lay them out or rule them out."""

from seatdesk.budget import Budget
from seatdesk.packing.rectangles.count_program import CountProgram
from seatdesk.packing.rectangles.fitting import FitResult, fit
from seatdesk.packing.rectangles.incumbent import LayoutIncumbent
from seatdesk.packing.rectangles.scales import Scales
from seatdesk.packing.rectangles.sheet import Counts
from seatdesk.packing.rectangles.skyline import SkylineSearch
from seatdesk.packing.rectangles.strips import overfills_strips

_MOST_PIECES = 400
"""CP-SAT is not asked to place more."""
_TRIES = 200
_FEW = 3


class ExactPacker:
    """Counts that resist are put aside, where they hold the bound up, and are tried again with more time."""

    def __init__(self, incumbent: LayoutIncumbent, scales: Scales, budget: Budget) -> None:
        self._incumbent, self._sheet, self._scales, self._budget = incumbent, incumbent.sheet, scales, budget
        self._selection = CountProgram(incumbent.sheet)
        for areas in (*(scales.widths[0] * scales.heights), *(scales.heights[0] * scales.widths)):
            self._selection.limit(areas)
        self._unseen = incumbent.bound
        """No counts still in the selection are worth more."""
        self._aside: list[Counts] = []
        """The most valuable first."""

    @property
    def is_stuck(self) -> bool:
        return len(self._aside) > _FEW

    def go_on(self, spell: float) -> None:
        """Spend about `spell` on the best counts put aside, and as long on new ones."""
        self._retry(self._budget.part(spell))
        turn = self._budget.part(spell)
        while self._unseen > self._incumbent.value and not turn.is_set():
            counts, self._unseen = self._selection.best(self._incumbent.value, self._unseen, self._budget.part(spell))
            self._tighten()
            if counts is not None:
                self._examine(counts, self._budget.part(spell / 2))

    def _examine(self, counts: Counts, budget: Budget) -> None:
        areas = self._scales.overfilled(counts)
        if areas is not None and self._selection.cut_off(counts, areas):
            return
        if overfills_strips(self._sheet, counts, budget):
            self._selection.forbid(counts)
        elif not self._settle(counts, budget) and self._sheet.value(counts) == self._unseen:
            self._selection.forbid(counts)  # this loses no better counts, as there are none left
            self._aside.append(counts)

    def _retry(self, turn: Budget) -> None:
        for counts in list(self._aside):
            if self._sheet.value(counts) <= self._incumbent.value or self._settle(counts, turn):
                self._aside.remove(counts)
                self._tighten()
            if turn.is_set():
                return

    def _settle(self, counts: Counts, budget: Budget) -> bool:
        """Whether it is now known if these copies fit."""
        layout, decided = self._fit(counts, budget)
        if layout is not None:
            self._incumbent.offer(layout)
        elif decided:
            self._selection.forbid(counts)
        return decided

    def _fit(self, counts: Counts, budget: Budget) -> FitResult:
        chosen, value = self._sheet.with_counts(self._sheet.least, counts), self._sheet.value(counts)
        SkylineSearch(chosen, budget.seed).climb(self._incumbent, budget.part(budget.left / 4), _TRIES)
        if self._incumbent.value >= value:
            return FitResult(self._incumbent.best, decided=True)
        if sum(counts) > _MOST_PIECES or budget.is_set():
            return FitResult(None, decided=False)
        return fit(self._sheet, counts, budget)

    def _tighten(self) -> None:
        self._incumbent.tighten(max(self._incumbent.value, self._unseen, *map(self._sheet.value, self._aside)))
