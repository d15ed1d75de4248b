"""The banks of seats that a block's aisles divide it into."""

from itertools import pairwise
from typing import NamedTuple

import numpy as np
from msgspec.structs import replace

from seatdesk.model.drafting.block import RowBlock
from seatdesk.model.drafting.flat_row import NEW, FlatRow
from seatdesk.model.venue import Row


class _Gap(NamedTuple):
    """A space in one line of a block, between the middles of two seats."""

    line: int
    left: float
    right: float

    @property
    def middle(self) -> float:
        return (self.left + self.right) / 2


def banks(block: RowBlock) -> list[list[Row]]:
    """Left to right. A gap that is no part of an aisle, as for a pillar or a mixing desk, stays within its row."""
    aisles = [chain for chain in _chains(block) if _is_aisle(block, chain)]
    found: list[list[Row]] = [[] for _bank in range(len(aisles) + 1)]
    for at, line in enumerate(block.lines):
        borders = np.array([_nearest(aisle, at).middle for aisle in aisles])
        cuts = {gap.left for aisle in aisles for gap in aisle if gap.line == at}
        for strip in line:
            along = strip.flat.real.tolist()
            ends = [0, *(seat + 1 for seat, x in enumerate(along[:-1]) if x in cuts), len(along)]
            for start, stop in pairwise(ends):
                row = replace(strip.row, id=NEW if start else strip.row.id, seats=strip.row.seats[start:stop])
                found[int((borders < (along[start] + along[stop - 1]) / 2).sum())].append(row)
    return [rows for rows in found if rows]


def _gaps(at: int, line: list[FlatRow]) -> list[_Gap]:
    inner = [
        (strip.flat[seat].real, strip.flat[seat + 1].real) for strip in line for seat in np.flatnonzero(strip.aisles())
    ]
    between = [(left.flat[-1].real, right.flat[0].real) for left, right in pairwise(line)]
    return [_Gap(at, float(left), float(right)) for left, right in (*inner, *between)]


def _chains(block: RowBlock) -> list[list[_Gap]]:
    """Gaps that lie one behind the other, whether straight back or fanning out with the curve."""
    chains: list[list[_Gap]] = []
    spread = 1 + block.arc.curvature * block.depths

    def apart(front: _Gap, back: _Gap) -> float:
        scales = (1.0, float(spread[back.line] / spread[front.line]))
        return min(max(front.left * scale - back.right, back.left - front.right * scale) for scale in scales)

    for at, line in enumerate(block.lines):
        gaps = _gaps(at, line)
        links = [(apart(chain[-1], gap), number, gap) for number, chain in enumerate(chains) for gap in gaps]
        links = [link for link in links if link[0] < block.pitch / 2]
        for _apart, number, gap in sorted(links, key=lambda link: (-len(chains[link[1]]), link[0])):
            if gap in gaps and chains[number][-1].line < at:
                chains[number].append(gap)
                gaps.remove(gap)
        chains += [[gap] for gap in gaps]
    return chains


def _is_aisle(block: RowBlock, chain: list[_Gap]) -> bool:
    """Whether it passes through more rows than run across it."""
    passed = {gap.line for gap in chain}
    across = sum(
        at not in passed and line[0].flat[0].real < _nearest(chain, at).middle < line[-1].flat[-1].real
        for at, line in enumerate(block.lines)
    )
    return len(chain) > across


def _nearest(chain: list[_Gap], line: int) -> _Gap:
    return min(chain, key=lambda gap: abs(gap.line - line))
