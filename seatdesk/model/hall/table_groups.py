"""Where a party that is larger than a table can sit: at neighbouring tables, evenly, on the chairs nearest the rest."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import combinations, islice, product

import numpy as np

from seatdesk.model.bookings import Needs
from seatdesk.model.hall.geometry import ROUNDING, Geometry, Indices, Mask

_NEIGHBOUR_REACH = 1.5
"""A table's neighbours are within so many times the distance to its nearest one."""
_MOST_NEIGHBOURS = 8
_MOST_GROUPS_A_TABLE = 6
_MOST_ARCS = {2: 3, 3: 2}
"""How many ways round each table a party may take, by its number of tables. With more tables, one."""


def table_group_spots(geometry: Geometry, usable: Mask, needs: Needs) -> Indices:
    """A line a spot, with its seats in ascending order. A party with a fixed shape has none."""
    if needs.width or not geometry.at_table.any():
        return np.zeros((0, needs.size), dtype=np.intp)
    spots = _every_spot(geometry, needs.size, min(needs.rows, needs.size // 2))
    return spots[usable[spots].all(axis=1)]


@lru_cache(maxsize=32)
def _every_spot(geometry: Geometry, size: int, most_tables: int) -> Indices:
    """They follow from the venue alone, so that the plan check accepts just what a solver may choose."""
    found = set()
    chairs = np.bincount(geometry.row, geometry.at_table & ~geometry.blocked).astype(np.intp)
    for count in range(2, most_tables + 1):
        for tables in _groups(geometry, count) if (count - 1) * chairs[chairs > 0].min(initial=size) < size else ():
            if chairs[list(tables)].sum() - chairs[list(tables)].min() < size:  # no table could be spared
                for shares in _even_shares(size, chairs[list(tables)].tolist()):
                    arcs = (_arcs(geometry, tables, table, share) for table, share in zip(tables, shares, strict=True))
                    found |= {tuple(sorted(sum(choice, ()))) for choice in product(*arcs)}
    return np.array(sorted(found), dtype=np.intp).reshape(-1, size)


@lru_cache(maxsize=4)
def _middles(geometry: Geometry) -> dict[int, complex]:
    return {at: complex(row.table.x, row.table.y) for at, row in enumerate(geometry.rows) if row.table and row.seats}


def _groups(geometry: Geometry, count: int) -> set[tuple[int, ...]]:
    """Each table with some of its neighbours. If it has too few, the tables nearest to it make up the number."""
    rows = np.array(list(_middles(geometry)))
    points = np.array(list(_middles(geometry).values()))
    levels = geometry.level[geometry.row_start[rows]]
    groups = set()
    for row, point, level in zip(rows.tolist(), points, levels, strict=True):
        others = (rows != row) & (levels == level)
        away = np.abs(points[others] - point).round(6)
        nearest = rows[others][np.argsort(away, kind="stable")].tolist()
        neighbours = min(int((away <= _NEIGHBOUR_REACH * away.min(initial=np.inf)).sum()), _MOST_NEIGHBOURS)
        choices = combinations(nearest[: max(neighbours, count - 1)], count - 1)
        most = _MOST_NEIGHBOURS if count == 2 else _MOST_GROUPS_A_TABLE
        groups |= {tuple(sorted((row, *choice))) for choice in islice(choices, most)}
    return groups


def _even_shares(size: int, chairs: list[int]) -> Iterator[list[int]]:
    """People for each table, as even as the tables allow, with nobody alone. The odd ones go first or last."""
    for order in (range(len(chairs)), range(len(chairs))[::-1]) if sum(chairs) >= size else ():
        shares = [0] * len(chairs)
        for _person in range(size):
            shares[min((at for at in order if shares[at] < chairs[at]), key=shares.__getitem__)] += 1
        if min(shares) > 1:
            yield shares


def _arcs(geometry: Geometry, tables: tuple[int, ...], table: int, share: int) -> list[tuple[int, ...]]:
    """So many chairs side by side at one table, those nearest the middle of the others first."""
    chairs = geometry.row_seats(table)
    starts = len(chairs) if geometry.closes[chairs[0]] and share < len(chairs) else len(chairs) - share + 1
    arcs = chairs[(np.arange(starts)[:, None] + np.arange(share)) % len(chairs)]
    arcs = arcs[~geometry.blocked[arcs].any(axis=1)]
    others = np.mean([_middles(geometry)[each] for each in tables if each != table])
    away = np.abs(geometry.point[arcs] - others).mean(axis=1)
    cut = np.sort(away)[: _MOST_ARCS.get(len(tables), 1)].max(initial=0)
    chosen = arcs[away <= cut + ROUNDING] if len(tables) in _MOST_ARCS else arcs[np.argsort(away.round(6))[:1]]
    return [tuple(arc) for arc in chosen.tolist()]
