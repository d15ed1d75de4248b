"""The beam search: visit the seats in order, and at each keep only the most promising partial plans."""

import numpy as np

from seatdesk.model.geometry import Floats, Indices
from seatdesk.seating.across.cliques import Words
from seatdesk.seating.across.effort import Effort
from seatdesk.seating.across.model import Model
from seatdesk.seating.across.prices import Prices
from seatdesk.seating.across.sparse import fold
from seatdesk.seating.across.steps import NO_SPOT, Scores, Step, blocks_of

K = dict(pace=0.2, tail=0.15, cheap=0.003, pre=2.0)
_OPEN = ~np.uint64(0)
_MIX = np.random.default_rng(0).integers(0, 2**63, 4096, dtype=np.uint64) * np.uint64(2) + np.uint64(1)


class Beam:
    def __init__(self, model: Model, value: Floats, prices: Prices, order: Indices, width: int) -> None:
        self.model, self.prices, self.order, self.width = model, prices, order, width
        demand = model.demand
        types = len(demand.size)
        clique = np.where(prices.clique > K["cheap"], prices.clique, 0)
        self.clique = clique.astype(np.float32)
        net = value - prices.type[model.type]
        self.net = np.append(net, 0).astype(np.float32)
        self.gain = np.append(net - model.touches @ clique, 0).astype(np.float32)
        self.type = np.append(model.type, types)
        self.value = np.append(value, 0)
        begins = fold(np.minimum, np.argsort(order), model.seats)
        use = np.bincount(begins * types + model.type, prices.share, len(order) * types).reshape(-1, types)
        to_come = use.sum(axis=0) - use.cumsum(axis=0)
        low = np.where(prices.type > 0.01, demand.most, np.where(demand.least > 0, demand.least, -1e6))
        high = np.where(prices.type < -0.01, demand.least, demand.most)
        self.low = (low - to_come).astype(np.float32)[:, :, None]
        self.high = (high - to_come).astype(np.float32)[:, :, None]
        self.weight = (K["pace"] / (1 + np.sqrt(np.maximum(to_come, 0)))).astype(np.float32)
        self.unit = np.eye(types, types + 1, dtype=np.float32)
        self.most = demand.most.astype(np.float32)[:, None]
        self.tag = np.append(_MIX[-types:] if types else [], np.uint64(0)).astype(np.uint64)

    def run(self, effort: Effort):
        types = len(self.most)
        open_ = np.zeros((0, 1), dtype=np.uint64)
        score = np.zeros(1, dtype=np.float32)
        counts = np.zeros((types, 1), dtype=np.float32)
        history = []
        at, n, width = -1, len(self.order), self.width
        for block in blocks_of(self.model, self.order, self.clique):
            open_ = np.vstack((open_[1:], np.full((block.words - len(open_[1:]), len(score)), _OPEN)))
            mix = _MIX[: block.words, None]
            for step in block.steps:
                at += 1
                free = (open_[0] & step.bit) != 0
                parents = free.nonzero()[0]
                if not len(parents):
                    continue
                rest = (~free).nonzero()[0]
                here = open_.take(parents, axis=1)
                kinds = self.type[step.spots]
                fits = ~(step.needs[:, :, None] & ~here[:, None, :]).any(axis=0)
                fits[:-1] &= (counts.take(parents, axis=1) < self.most)[kinds[:-1]]
                move, which = fits.nonzero()
                parent = parents[which]
                child = here.take(which, axis=1) & step.keeps.take(move, axis=1)
                worth = _worth(np.concatenate((here, child), axis=1), step)
                spot = step.spots[move]
                new = score[parent] + self.net[spot] + worth[len(parents) :] - worth[which]
                parent = np.concatenate((rest, parent))
                open_ = np.concatenate((open_.take(rest, axis=1), child), axis=1)
                score = np.concatenate((score[rest], new))
                counts = counts.take(parent, axis=1)
                counts[:, len(rest) :] += self.unit.take(kinds[move], axis=1)
                drift = counts - np.minimum(np.maximum(counts, self.low[at]), self.high[at])
                cost = self.weight[at] @ (drift * drift) - score
                key = ((open_ ^ (open_ >> np.uint64(32))) * mix).sum(axis=0)
                if at >= n * (1 - K["tail"]):
                    key += self.tag[:-1] @ counts.astype(np.uint64)
                key = (key & np.uint64(0xFFFFFFFF00000000)) | (cost - cost.min()).view(np.uint32)
                ranked = key.argsort()
                key = key[ranked] >> np.uint64(32)
                first = np.ones(len(key), dtype=bool)
                first[1:] = key[1:] != key[:-1]
                keep = ranked[first]
                if len(keep) > width:
                    keep = keep[cost[keep].argpartition(width)[:width]]
                open_, score, counts = open_.take(keep, axis=1), score[keep], counts.take(keep, axis=1)
                history.append((parent[keep], np.concatenate((np.full(len(rest), NO_SPOT), spot))[keep]))
                effort.spend(1e-4 + 3e-7 * len(cost))
        self.history, self.counts = history, counts
        self.total = score + self.prices.type @ counts + self.clique.sum()
        return self.plan(self.total.argmax())

    def plan(self, state):
        plan = []
        for parent, spot in reversed(self.history):
            if spot[state] != NO_SPOT:
                plan.append(spot[state])
            state = parent[state]
        return np.array(plan, dtype=np.intp)


def _worth(open_: Words, step: Step) -> Scores:
    alive = step.cliques[0, :, None] & open_[0]
    for word in range(1, len(open_)):
        alive |= step.cliques[word, :, None] & open_[word]
    return step.prices @ (alive != 0).astype(np.float32)
