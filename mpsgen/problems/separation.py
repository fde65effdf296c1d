"""Finds recipes whose rows cut off an LP solution. It works in floats and only proposes; `cuts` derives."""

from collections import Counter
from collections.abc import Iterator
from functools import cache
from itertools import product

import numpy as np

from mpsgen.instance.lp_model import Bools, Floats, Ints
from mpsgen.problems.cuts import BACKWARD, BOTH, FORWARD, Deriver, Recipe, mask_of

CUT_CLUSTERS = 13  # the network is shrunk to this many clusters, and every way to split those is tried
TRI_CLUSTERS = 8
SIZES = 4
PROPOSALS = 40  # of each kind and size
_VIOLATED = 1e-3  # of one pack

Scored = tuple[float, Recipe]


@cache
def _splits(clusters: int, parts: int) -> Ints:
    """Every way to put clusters into that many parts, none empty, each once."""
    table = np.array(list(product(range(parts), repeat=clusters - 1)), np.int8).reshape(parts ** (clusters - 1), -1)
    table = np.column_stack([np.zeros(len(table), np.int8), table])
    firsts = np.array(
        [np.where((table == part).any(axis=1), (table == part).argmax(axis=1), -1) for part in range(parts)]
    )
    return np.asarray(table[(np.diff(firsts, axis=0) > 0).all(axis=0)])


class Separator:
    def __init__(self, deriver: Deriver) -> None:
        self.deriver = deriver
        entries = [(link, column, size) for link, supply in enumerate(deriver.supply) for column, size in supply]
        whole = Counter(size for _, column, size in entries if deriver.integer[column])
        self.pack_sizes = sorted(whole)
        self.sizes = sorted(whole, key=lambda size: (-whole[size], size))[:SIZES]
        place = {size: index for index, size in enumerate(self.pack_sizes)}
        # The last slot of a link holds its divisible capacity.
        self.link = np.array([link for link, _, _ in entries], np.int64)
        self.column = np.array([column for _, column, _ in entries], np.int64)
        self.slot = np.array([place[size] if deriver.integer[j] else -1 for _, j, size in entries], np.int64)
        self.worth = np.array([1.0 if deriver.integer[j] else float(size) for _, j, size in entries])
        self.units = np.array([*map(float, self.pack_sizes), 1.0])
        self.installed = np.array(deriver.installed, float)
        self.demand = np.zeros((deriver.node_count,) * 2)
        self.demand[tuple(deriver.pairs)] = deriver.amounts.astype(float) / deriver.scale
        self.totals = np.array([float(group.total) for group in deriver.groups])
        one_way = deriver.duplex.any() or deriver.directed.any()
        self.ways = (FORWARD, BACKWARD) if deriver.duplex.all() else (BOTH, FORWARD, BACKWARD) if one_way else (BOTH,)
        self.switched = np.array([switch is not None for switch in deriver.switch])

    def propose(self, values: Floats, attempt: int) -> list[Recipe]:
        """The most promising first. `attempt` varies how the network is shrunk."""
        deriver = self.deriver
        bought = np.zeros((len(deriver.supply), len(self.units)))
        np.add.at(bought, (self.link, self.slot), self.worth * values[self.column])
        opened = np.array([1.0 if switch is None else values[switch] for switch in deriver.switch])
        flows = np.zeros((3, len(deriver.groups), len(deriver.supply)))
        for index, group in enumerate(deriver.groups):
            places = 1 + deriver.arc_backward[group.arcs], index, deriver.arc_link[group.arcs]
            np.add.at(flows, places, float(group.unit) * values[group.columns])
        flows[BOTH] = flows[FORWARD] + flows[BACKWARD]
        # Links with much spare capacity are unlikely to lie in a violated cut, so they are shrunk away first.
        load = np.where(deriver.duplex, flows[1:].sum(axis=1).max(axis=0), flows[BOTH].sum(axis=0))
        capacity = bought @ self.units + self.installed
        scatter = np.modf((np.arange(len(load)) + 1) * (attempt + 1) * 0.6180339887)[0]
        order = np.argsort(-np.round((capacity - load + 0.2 * capacity) * (0.5 + scatter), 6), kind="stable")

        nodes = np.eye(deriver.node_count, dtype=bool)
        sets = np.concatenate([nodes, nodes[deriver.ends[0]] | nodes[deriver.ends[1]], self._partitions(order, 2) == 1])
        scored = [*self._cuts(sets, bought, opened), *self._linkings(flows, opened)]
        if BOTH in self.ways and deriver.node_count > 2:
            scored += self._three_ways(self._partitions(order, 3), bought)
        return [recipe for _, recipe in sorted(scored, key=lambda pair: -round(pair[0], 7))]

    def _partitions(self, order: Ints, parts: int) -> Ints:
        wanted = CUT_CLUSTERS if parts == 2 else TRI_CLUSTERS
        cluster, count = np.arange(self.deriver.node_count), self.deriver.node_count
        for start, end in self.deriver.ends.T[order]:
            if count > wanted and cluster[start] != cluster[end]:
                cluster[cluster == cluster[end]], count = cluster[start], count - 1
        cluster = np.minimum(np.unique(cluster, return_inverse=True)[1], wanted - 1)
        return _splits(min(count, wanted), parts)[:, cluster]

    def _need(self, sets: Bools, way: int, weights: Floats) -> Floats:
        inside = sets.astype(float)
        demand = self.demand + self.demand.T if way == BOTH else self.demand if way == FORWARD else self.demand.T
        return np.asarray(((inside @ demand) * (1 - inside)).sum(axis=1) - weights @ self.installed)

    def _rounding(self, need: Floats, size: float) -> tuple[Floats, Floats]:
        """n, and phi / r for each slot. Where there is no need, n is 0."""
        count = np.maximum(0, np.ceil(need / size - 1e-9))
        rest = np.where(count > 0, need - size * (count - 1), size)
        shares = np.floor(self.units / size + 1e-9) + np.minimum(
            self.units % size % (size * (1 - 1e-9)) / rest[:, None], 1
        )
        shares[:, -1] = 1 / rest
        return count, shares

    def _cuts(self, sets: Bools, bought: Floats, opened: Floats) -> Iterator[Scored]:
        for way in self.ways:
            weights = self.deriver.weights(sets, way).astype(float)
            need, across, links = self._need(sets, way, weights), weights @ bought, np.maximum(1, weights.sum(axis=1))
            for size in self.sizes:
                count, shares = self._rounding(need, float(size))
                for score, index in _best(
                    count - (shares * across).sum(axis=1), np.sqrt(links) * shares[:, :-1].max(axis=1)
                ):
                    yield score, Recipe("cut", mask_of(np.flatnonzero(sets[index])), way, size)
            if self.switched.any():
                for score, index in _best((need > 1e-9) - weights @ opened, np.sqrt(links)):
                    yield score, Recipe("open", mask_of(np.flatnonzero(sets[index])), way)

    def _three_ways(self, partitions: Ints, bought: Floats) -> Iterator[Scored]:
        weights = [self.deriver.weights(partitions == part, BOTH).astype(float) for part in range(3)]
        needs = [self._need(partitions == part, BOTH, weights[part]) for part in range(3)]
        between = {(a, b): np.minimum(weights[a], weights[b]) @ bought for a, b in ((0, 1), (0, 2), (1, 2))}
        links = np.maximum(1, sum(each.sum(axis=1) for each in weights) / 2)
        for size in self.sizes:
            counts, shares = zip(*(self._rounding(need, float(size)) for need in needs), strict=True)
            total, level, largest = sum(counts), np.zeros(len(partitions)), np.ones(len(partitions))
            for (a, b), across in between.items():
                half = (shares[a] * (counts[a] > 0)[:, None] + shares[b] * (counts[b] > 0)[:, None]) / 2
                again = np.floor(half + 1e-9) + np.minimum(2 * (half - np.floor(half + 1e-9)), 1)
                again[:, -1] = 2 * half[:, -1]
                level, largest = level + (again * across).sum(axis=1), np.maximum(largest, again[:, :-1].max(axis=1))
            for score, index in _best(np.where(total % 2 == 1, (total + 1) / 2 - level, 0), np.sqrt(links) * largest):
                first, second = (mask_of(np.flatnonzero(partitions[index] == part)) for part in (1, 2))
                yield score, Recipe("tri", first, second, size)

    def _linkings(self, flows: Floats, opened: Floats) -> Iterator[Scored]:
        room = self.totals[:, None] - self.installed
        for way in (BOTH, FORWARD, BACKWARD):
            usable = self.switched & (self.deriver.duplex != (way == BOTH)) & (room > 0)
            excess = (flows[way] - self.installed) / np.maximum(room, 1e-9) - opened
            for score, index in _best(np.where(usable, excess, 0).ravel(), 2.0):
                group, link = divmod(index, len(opened))
                yield score, Recipe("link", group, 3 * link + way)


def _best(violation: Floats, norm: Floats | float) -> Iterator[tuple[float, int]]:
    scores = np.where(violation > _VIOLATED, violation / norm, 0)
    return (
        (float(scores[i]), int(i)) for i in np.argsort(-np.round(scores, 7), kind="stable")[:PROPOSALS] if scores[i]
    )
