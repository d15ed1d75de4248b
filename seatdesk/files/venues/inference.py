"""Finding the rows among bare points. Neighbours in a row are taken to be closer than one row is to the next."""

import numpy as np

from seatdesk.model.hall.geometry import Floats, Indices, Mask, Points

_BESIDE_PITCHES = 1.75
_WIDEST_AISLE_PITCHES = 8.0
_OFF_LINE_PITCHES = 0.45
_LONE_PITCHES = 1.6
_AS_NEAR = 1.15


def inferred_rows(points: Points) -> list[list[int]]:
    """Rows from the top of the page or its left, each with its seats from left to right or from the top."""
    distinct, first, which = np.unique(points, return_index=True, return_inverse=True)
    rows = _rows(distinct) if len(distinct) > 1 else [[0]]
    doubles = [[at] for at in np.flatnonzero(first[which] != np.arange(len(points))).tolist()]
    return [first[row].tolist() for row in rows] + doubles


def _nearest(points: Points, among: Points, count: int) -> tuple[Floats, Indices]:
    from scipy.spatial import cKDTree  # slow to load, and not needed to put the window on screen

    tree = cKDTree(np.column_stack((among.real, among.imag)))
    return tree.query(np.column_stack((points.real, points.imag)), k=range(1, min(count, len(among)) + 1))


def _rows(points: Points) -> list[list[int]]:
    distances, near = _nearest(points, points, 7)
    distances, near = distances[:, 1:], near[:, 1:]  # the nearest is the point itself
    pitch = float(np.median(distances[:, 0])) or 1.0
    heading = _headings(points, distances, near, pitch)
    links = np.full((len(points), 2), -1)  # the neighbour behind and the one ahead, along the heading
    _link(points / pitch, heading, links, np.arange(len(points)), near, _BESIDE_PITCHES)
    if len(ends := np.flatnonzero((links < 0).any(axis=1))) > 1:
        near_ends = ends[_nearest(points[ends], points[ends], 33)[1][:, 1:]]
        _link(points / pitch, heading, links, ends, near_ends, _WIDEST_AISLE_PITCHES)
    axis = np.exp(0.5j * np.angle((heading**2).sum() * np.exp(-0.5j * np.pi)) + 0.25j * np.pi)
    turned = points / axis / pitch
    downward = -1 if axis.imag > abs(axis.real) else 1
    rows = [row if turned[row[0]].real <= turned[row[-1]].real else row[::-1] for row in _chains(links)]
    return sorted(rows, key=lambda row: (round(downward * turned[row].imag.mean() * 2), turned[row[0]].real))


def _headings(points: Points, distances: Floats, near: Indices, pitch: float) -> Points:
    """The way each point's row runs. Angles are doubled while summing, so that left and right agree."""
    towards = np.exp(1j * np.angle(points[near] - points[:, None]))
    closest = distances <= _AS_NEAR * distances[:, :1]
    doubled = (towards**2 * closest).sum(axis=1) / closest.sum(axis=1)
    sure: Mask = (np.abs(doubled) > 0.4) & (distances[:, 0] < _LONE_PITCHES * pitch)
    if sure.mean() < 0.5:  # as close one way as the other: take the grid's line that is nearest to level
        fold = 6 if np.median(closest.sum(axis=1)) > 4 else 4
        return np.full(len(points), np.exp(1j * np.angle((towards**fold * closest).sum()) / fold))
    if not sure.all():
        doubled[~sure] = doubled[sure][_nearest(points[~sure], points[sure], 1)[1][:, 0]]
    return np.exp(0.5j * np.angle(doubled))


def _link(points: Points, heading: Points, links: Indices, seats: Indices, near: Indices, reach: float) -> None:
    """Join the seats that are each other's best match on a side where both are free."""
    own = heading[seats, None]
    turn = heading[near] / own
    flipped = turn.real < 0
    turn = np.where(flipped, -turn, turn)
    offset = (points[near] - points[seats, None]) / (own * np.sqrt(turn))  # seen along the mean of the two headings
    side = (offset.real > 0).astype(np.intp)
    facing = np.where(flipped, side, 1 - side)
    fits = (np.abs(offset.imag) < np.minimum(_OFF_LINE_PITCHES, np.abs(offset.real))) & (np.abs(offset.real) <= reach)
    fits &= (turn.real > 0.45) & (links[seats[:, None], side] < 0) & (links[near, facing] < 0)
    cost = np.where(fits, np.abs(offset.real) + 3 * np.abs(offset.imag), np.inf)
    best = np.full_like(links, -1)
    for way in (0, 1):
        costs = np.where(side == way, cost, np.inf)
        found = np.isfinite(costs.min(axis=1))
        best[seats[found], way] = near[found, costs.argmin(axis=1)[found]]
    mutual = (best >= 0) & (best[best] == np.arange(len(points))[:, None, None]).any(axis=2)
    links[mutual] = best[mutual]


def _chains(links: Indices) -> list[list[int]]:
    neighbours, seen, chains = links.tolist(), {-1}, []
    for seat in np.argsort((links >= 0).all(axis=1), kind="stable").tolist():  # ends first; what is left are rings
        chain = []
        while seat not in seen:
            seen.add(seat)
            chain.append(seat)
            behind, ahead = neighbours[seat]
            seat = ahead if behind in seen else behind
        if chain:
            chains.append(chain)
    return chains
