"""Whether given copies fit the sheet, decided by CP-SAT."""

from typing import Any, NamedTuple

from ortools.sat.python import cp_model

from seatdesk.budget import Budget
from seatdesk.packing.rectangles.count_program import solve
from seatdesk.packing.rectangles.sheet import Counts, Layout, Placed, StockSheet


class FitResult(NamedTuple):
    """`decided` without a layout is a proof that there is none."""

    layout: Layout | None
    decided: bool


def fit(sheet: StockSheet, counts: Counts, budget: Budget) -> FitResult:
    pieces = [item for item, count in enumerate(counts) for _copy in range(count)]
    widths, heights = [sheet.items[item].width for item in pieces], [sheet.items[item].height for item in pieces]
    model = cp_model.CpModel()
    xs, across = _axis(model, widths, sheet.width, heights, sheet.height)
    ys, down = _axis(model, heights, sheet.height, widths, sheet.width)
    model.add_no_overlap_2d(across, down)
    _break_symmetry(model, sheet, pieces, xs, ys)
    solver, status = solve(model, budget)
    if status not in (cp_model.OPTIMAL, cp_model.FEASIBLE):
        return FitResult(None, decided=status == cp_model.INFEASIBLE)
    return FitResult(tuple(map(Placed, pieces, map(solver.value, xs), map(solver.value, ys))), decided=True)


def _axis(model: Any, sizes: list[int], side: int, depths: list[int], depth: int) -> tuple[list[Any], list[Any]]:
    """Where the pieces start along one side, and their intervals. No line across meets more than fits it."""
    domains = {size: _normal_starts(sizes, size, side) for size in set(sizes)}
    starts = [model.new_int_var_from_domain(domains[size], "") for size in sizes]
    intervals = [model.new_fixed_size_interval_var(start, size, "") for start, size in zip(starts, sizes, strict=True)]
    model.add_cumulative(intervals, depths, depth)
    return starts, intervals


def _normal_starts(sizes: list[int], size: int, side: int) -> Any:
    """With everything pushed towards the origin, a piece starts at a sum of the sizes of others."""
    others, sums, within = list(sizes), 1, (2 << (side - size)) - 1
    others.remove(size)
    for other in others:
        sums |= (sums << other) & within
    return cp_model.Domain.from_values([start for start, bit in enumerate(reversed(f"{sums:b}")) if bit == "1"])


def _break_symmetry(model: Any, sheet: StockSheet, pieces: list[int], xs: list[Any], ys: list[Any]) -> None:
    """Copies go from left to right, and mirror images are left out. Pushing towards the origin spoils neither."""
    for at in range(1, len(pieces)):
        if pieces[at] == pieces[at - 1]:
            model.add(xs[at - 1] <= xs[at])
    single = [at for at, item in enumerate(pieces) if pieces.count(item) == 1]
    if single:
        at = max(single, key=lambda at: sheet.items[pieces[at]].width * sheet.items[pieces[at]].height)
        model.add(2 * xs[at] <= sheet.width - sheet.items[pieces[at]].width)
        model.add(2 * ys[at] <= sheet.height - sheet.items[pieces[at]].height)
