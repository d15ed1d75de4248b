"""Parties of one full shape each on a full grid of seats, where the rule pads each to a rectangle: a 2D knapsack."""

from typing import NamedTuple

import numpy as np

from seatdesk.budget import Budget
from seatdesk.model.hall.geometry import Indices
from seatdesk.packing.rectangles.incumbent import PackingResult
from seatdesk.packing.rectangles.sheet import Layout, Placed, Rectangle, StockSheet
from seatdesk.seating.core.incumbent import PeopleIncumbent
from seatdesk.seating.core.problem import Problem, Seated, Solution

_SHARE = 0.25


class _SeatGrid(NamedTuple):
    """The seats that can be taken, and the column and row of each seat index among them."""

    seats: Indices
    x: Indices
    y: Indices
    width: int
    height: int


class _PartyRectangle(NamedTuple):
    """The type at this position in `Problem.types`. `spots[y, x]` are the seats of the party with its corner there."""

    type: int
    width: int
    height: int
    spots: Indices


def solve_as_rectangles(problem: Problem, incumbent: PeopleIncumbent, budget: Budget) -> bool:
    """Search with a share of the budget if the problem is a 2D knapsack, and say whether it is."""
    kinds = [kind for kind, each in enumerate(problem.types) if each.most and len(problem.spots[kind])]
    if not any(problem.types[kind].needs.is_block for kind in kinds) or not (grid := _grid_of(problem)):
        return False
    shapes = [shape for kind in kinds if (shape := _shape_of(problem, kind, grid))]
    if len(shapes) < len(kinds) or all(shape.height == 1 for shape in shapes):
        return False
    if not (padding := _padding(problem, grid)):
        return False
    _pack(_sheet_of(problem, grid, shapes, padding), grid, shapes, incumbent, budget)
    return True


def _grid_of(problem: Problem) -> _SeatGrid | None:
    """None unless every row has equally many. Spots and conflicts show whether they lie behind one another."""
    geometry, seats = problem.house.geometry, np.flatnonzero(problem.live)
    lengths = np.unique(geometry.row[seats], return_counts=True)[1]
    if np.ptp(lengths):
        return None
    x, y = np.zeros((2, geometry.count), dtype=np.intp)
    y[seats], x[seats] = np.divmod(np.arange(len(seats)), lengths[0])
    return _SeatGrid(seats, x, y, int(lengths[0]), len(lengths))


def _shape_of(problem: Problem, kind: int, grid: _SeatGrid) -> _PartyRectangle | None:
    """None unless the type's spots are one rectangle in each of its positions."""
    spots = problem.spots[kind]
    width, height = int(np.ptp(grid.x[spots[0]])) + 1, int(np.ptp(grid.y[spots[0]])) + 1
    across, down = grid.width - width + 1, grid.height - height + 1
    if spots.shape != (across * down, width * height):
        return None
    spots = spots[np.argsort(spots[:, 0])].reshape(down, across, -1)
    windows = np.lib.stride_tricks.sliding_window_view(grid.seats.reshape(grid.height, grid.width), (height, width))
    return _PartyRectangle(kind, width, height, spots) if (spots == windows.reshape(spots.shape)).all() else None


def _padding(problem: Problem, grid: _SeatGrid) -> tuple[int, int] | None:
    """The columns and rows within which all seats conflict. None if any others do."""
    a, b = (grid.seats[each] for each in problem.house.conflicts[grid.seats][:, grid.seats].nonzero())
    columns, rows = (int(np.abs(axis[a] - axis[b]).max(initial=0)) for axis in (grid.x, grid.y))
    close = _pairs_within(columns, grid.width) * _pairs_within(rows, grid.height) - len(grid.seats)
    return (columns, rows) if len(a) == close else None


def _pairs_within(reach: int, length: int) -> int:
    """The ordered pairs of places in a line that are at most `reach` apart, each place with itself included."""
    return length * (2 * reach + 1) - reach * (reach + 1)


def _sheet_of(problem: Problem, grid: _SeatGrid, shapes: list[_PartyRectangle], padding: tuple[int, int]) -> StockSheet:
    """Each party takes its padding on two sides, and the grid grows by as much."""
    (columns, rows), items = padding, []
    for shape in shapes:
        kind = problem.types[shape.type]
        items.append(Rectangle(shape.width + columns, shape.height + rows, kind.needs.size, kind.most, kind.least))
    return StockSheet(grid.width + columns, grid.height + rows, tuple(items), problem.most_people)


def _pack(
    sheet: StockSheet, grid: _SeatGrid, shapes: list[_PartyRectangle], incumbent: PeopleIncumbent, budget: Budget
) -> None:
    from seatdesk.packing.rectangles.solving import pack  # loads OR-Tools

    def report(packed: PackingResult) -> None:
        if packed.layout and packed.value > incumbent.value:
            incumbent.offer(_solution(packed.layout, shapes))
        incumbent.tighten(packed.bound)

    budget = budget.part(_SHARE * budget.left, until=lambda: incumbent.closed)
    report(pack(sheet, budget, report, start=_layout(incumbent.best, grid, shapes)))


def _solution(layout: Layout, shapes: list[_PartyRectangle]) -> Solution:
    return [Seated(shapes[item].type, tuple(shapes[item].spots[y, x].tolist())) for item, x, y in layout]


def _layout(solution: Solution, grid: _SeatGrid, shapes: list[_PartyRectangle]) -> Layout:
    item = {shape.type: at for at, shape in enumerate(shapes)}
    return tuple(Placed(item[kind], grid.x.item(min(seats)), grid.y.item(min(seats))) for kind, seats in solution)
