"""Finds the rows on borders that an LP solution breaks. It works in floats and only proposes; `rows.py` derives."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import combinations
from typing import NamedTuple

import numpy as np

from mpsgen.arrays import Bools, Floats, Ints
from mpsgen.kinds.network.tighten import node_sets
from mpsgen.kinds.network.tighten.recipes import Recipe, Way, mask_of
from mpsgen.kinds.network.tighten.rounding import mir_round, packs_needed
from mpsgen.kinds.network.tighten.rows import Deriver

CUT_CLUSTERS = 11  # the network is shrunk to this many clusters, and every way to split those in two is tried
TRI_CLUSTERS = 8  # the same, to split in three
MOST_BOUGHT_SIZES = 2  # so many of the pack sizes that a solution buys most of are rounded by in every round
# For each size, of the node sets with the least slack: how many are remembered, varied by one node, and paired.
REMEMBERED, VARIED, PAIRED = 100, 30, 40
VARIATIONS = 3000  # at most, in each of two steps
PROPOSALS = 40  # of each kind and size
SPANS = 3
_VIOLATED = 1e-3  # of one pack
_SLACK_PER_LINK = 0.02  # among borders as tight, the shorter comes first

Scored = tuple[float, Recipe]


class _Bought(NamedTuple):
    """What an LP solution buys on each link or across each border: packs of each size, and divisible capacity."""

    packs: Floats
    divisible: Floats

    def across(self, weights: Floats) -> "_Bought":
        return _Bought(weights @ self.packs, weights @ self.divisible)


class _Rounded(NamedTuple):
    """Rounded cuts, counted in packs: how many each needs, and what a pack of each size and a divisible unit count."""

    needed: Floats
    per_pack: Floats
    per_unit: Floats

    def level(self, bought: _Bought) -> Floats:
        return np.asarray(np.einsum("ij,ij->i", self.per_pack, bought.packs) + self.per_unit * bought.divisible)


class BorderSearch:
    def __init__(self, deriver: Deriver) -> None:
        self.deriver, self.borders = deriver, deriver.borders
        capacities = deriver.capacities.all()
        self.installed = np.array([capacity.installed for capacity in capacities], float)
        self.switch = np.array([-1 if capacity.switch is None else capacity.switch for capacity in capacities])

        supply = [(link, *entry) for link, capacity in enumerate(capacities) for entry in capacity.supply.items()]
        self.link = np.array([link for link, _, _ in supply], np.int64)
        self.column = np.array([column for _, column, _ in supply], np.int64)
        self.size = np.array([size for _, _, size in supply], float)
        self.is_whole = deriver.integer[self.column]
        self.whole_sizes = sorted({size for _, column, size in supply if deriver.integer[column] and size})

        demand = self.borders.demand_matrix()
        self.demands = {Way.BOTH: demand + demand.T, Way.FORWARD: demand, Way.BACKWARD: demand.T}
        self.ways: tuple[Way, ...] = (Way.BOTH,)
        if self.borders.duplex.all():
            self.ways = (Way.FORWARD, Way.BACKWARD)
        elif self.borders.duplex.any() or self.borders.directed.any():
            self.ways = tuple(Way)
        self.remembered: Bools = np.zeros((0, self.borders.node_count), bool)
        self.pack_sizes = np.zeros(0)
        self.sizes: list[Fraction] = []  # to round by

        self.signs_of_use = {
            by_setup: [deriver.signs_of_use(link, by_setup) for link in range(len(capacities))]
            for by_setup in ((False, True) if (self.switch >= 0).any() else (False,))
        }
        self.terminals = np.unique(self.borders.pairs)
        self.separate_parts = len(self.terminals) - self.borders.joins_needed(np.zeros(len(capacities), bool))

    def broken(self, values: Floats, loads: Floats, attempt: int) -> list[Recipe]:
        """The most promising first. `attempt` varies how the network is shrunk, and the sizes to round by."""
        bought = self._bought(values)
        self.sizes = self._sizes_to_round_by(bought, attempt)
        ends = self._slackest_first(bought, loads, attempt)
        nodes = np.eye(self.borders.node_count, dtype=bool)
        halves = node_sets.partitions(len(nodes), ends, CUT_CLUSTERS, 2) == 1
        sets = node_sets.distinct(nodes, nodes[ends[0]] | nodes[ends[1]], halves, self.remembered)
        scored = [*self._opens(sets, values), *self._spans(values, attempt)]
        if self.sizes:
            sets, ranks = self._tightest(sets, bought)
            self.remembered = sets[np.unique(ranks[:, :REMEMBERED])]
            scored += self._cuts(self.remembered, bought)
            if len(nodes) > 2:
                thirds = node_sets.partitions(len(nodes), ends, TRI_CLUSTERS, 3)
                scored += self._three_cuts(thirds == 1, thirds == 2, self.sizes, bought)
                for size, tightest in zip(self.sizes, ranks[:, :PAIRED], strict=True):
                    first, second = np.triu_indices(len(tightest), 1)
                    scored += self._three_cuts(sets[tightest[first]], sets[tightest[second]], [size], bought)
        return [recipe for _, recipe in sorted(scored, key=lambda pair: -round(pair[0], 7))]

    def _bought(self, values: Floats) -> _Bought:
        """Also sets `pack_sizes`, to the sizes that this solution buys any of."""
        amount = values[self.column]
        in_use = self.is_whole & (amount > 1e-9)
        self.pack_sizes, slot = np.unique(self.size[in_use], return_inverse=True)
        packs = np.zeros((len(self.installed), len(self.pack_sizes)))
        np.add.at(packs, (self.link[in_use], slot), amount[in_use])
        divisible = np.bincount(self.link, np.where(self.is_whole, 0, self.size * amount), len(packs))
        return _Bought(packs, divisible.astype(float))

    def _sizes_to_round_by(self, bought: _Bought, attempt: int) -> list[Fraction]:
        """Those bought most, one of the others in turn, and the largest, which clips every pack to the need."""
        counts = dict(zip(self.pack_sizes.tolist(), np.round(bought.packs.sum(axis=0), 6).tolist(), strict=True))
        ranked = sorted(self.whole_sizes, key=lambda size: -counts.get(float(size), 0.0))
        most_bought, others = ranked[:MOST_BOUGHT_SIZES], ranked[MOST_BOUGHT_SIZES:]
        in_turn = [others[attempt % len(others)]] if others else []
        return list(dict.fromkeys([*most_bought, *in_turn, *self.whole_sizes[-1:]]))

    def _slackest_first(self, bought: _Bought, loads: Floats, attempt: int) -> Ints:
        """The ends of the links. One with much capacity, and much of it spare, is unlikely to lie in a broken cut."""
        capacity = bought.packs @ self.pack_sizes + bought.divisible + self.installed
        slack = (1.2 * capacity - loads) * (0.5 + node_sets.scatter(len(loads), attempt))
        return self.borders.ends[:, np.argsort(-np.round(slack, 6), kind="stable")]

    def _tightest(self, sets: Bools, bought: _Bought) -> tuple[Bools, Ints]:
        """The sets after a local search, and for each size their positions in order of slack."""
        node_count = self.borders.node_count
        ranks = self._ranks(sets, bought)
        varied = max(1, min(VARIED, VARIATIONS // (len(self.sizes) * node_count)))
        for _ in range(2 if node_count > CUT_CLUSTERS else 0):
            near = node_sets.neighbours(sets[np.unique(ranks[:, :varied])])
            sets = node_sets.distinct(sets[np.unique(ranks[:, :REMEMBERED])], near)
            ranks = self._ranks(sets, bought)
        return sets, ranks

    def _ranks(self, sets: Bools, bought: _Bought) -> Ints:
        slacks = np.full((len(self.sizes), len(sets)), np.inf)
        for ways in [self.ways] if self.borders.duplex.all() else [(way,) for way in self.ways]:
            weights, need = self._border(sets, ways)
            across, handicap = bought.across(weights), _SLACK_PER_LINK * weights.sum(axis=1)
            for least, size in zip(slacks, self.sizes, strict=True):
                cuts = self._rounded(need, size)
                np.minimum(least, cuts.level(across) - cuts.needed + handicap, out=least, where=cuts.needed > 0)
        return np.argsort(np.round(slacks, 7), axis=1, kind="stable")

    def _border(self, sets: Bools, ways: Sequence[Way]) -> tuple[Floats, Floats]:
        """Each link's weight, which these ways must share, and the most that any of them needs to be bought."""
        weights, inside = self.borders.weights(sets, ways[0]).astype(float), sets.astype(float)
        crossing = np.max([np.einsum("ij,ij->i", inside @ self.demands[way], 1 - inside) for way in ways], axis=0)
        return weights, crossing - weights @ self.installed

    def _rounded(self, need: Floats, size: Fraction) -> _Rounded:
        count, rest = packs_needed(need, float(size))
        return _Rounded(count, mir_round(self.pack_sizes / float(size), rest[:, None] / float(size)), 1 / rest)

    def _cuts(self, sets: Bools, bought: _Bought) -> Iterator[Scored]:
        for way in self.ways:
            weights, need = self._border(sets, [way])
            across = bought.across(weights)
            for size in self.sizes:
                cuts = self._rounded(need, size)
                length = _length(weights.sum(axis=1)) * cuts.per_pack.max(axis=1, initial=1)
                for score, index in _best(cuts.needed - cuts.level(across), length):
                    yield score, Recipe("cut", mask_of(sets[index]), way, size)

    def _three_cuts(self, first: Bools, second: Bools, sizes: list[Fraction], bought: _Bought) -> Iterator[Scored]:
        """Each link crosses two of the three borders or none, so the row is summed over the three pairs of borders."""
        borders = (self._border(sets, self.borders.three_cut_ways) for sets in (first, second, first ^ second))
        weights, needs = zip(*borders, strict=True)
        shared = [bought.across(np.minimum(*two)) for two in combinations(weights, 2)]
        links = np.sum([each.sum(axis=1) for each in weights], axis=0) / 2
        for size in sizes:
            cuts = [self._rounded(need, size) for need in needs]
            packs = np.sum([cut.needed for cut in cuts], axis=0)
            level, largest = np.zeros(len(first)), np.ones(len(first))
            for (one, other), across in zip(combinations(cuts, 2), shared, strict=True):
                half = _half_the_sum_rounded(one, other)
                level += half.level(across)
                largest = np.maximum(largest, half.per_pack.max(axis=1, initial=1))
            violation = np.where(packs % 2 == 1, (packs + 1) / 2 - level, 0)  # an even sum gains nothing by rounding
            for score, index in _best(violation, _length(links) * largest):
                yield score, Recipe("tri", mask_of(first[index]), mask_of(second[index]), size)

    def _opens(self, sets: Bools, values: Floats) -> Iterator[Scored]:
        if (self.switch < 0).all():
            return
        opened = np.where(self.switch < 0, 1.0, values[self.switch])
        for way in self.ways:
            weights, need = self._border(sets, [way])
            for score, index in _best((need > 1e-9) - weights @ opened, _length(weights.sum(axis=1))):
                yield score, Recipe("open", mask_of(sets[index]), way)

    def _spans(self, values: Floats, attempt: int) -> Iterator[Scored]:
        """Tries the partitions that arise as the clusters with the most use between them merge."""
        node_count, ends = self.borders.node_count, self.borders.ends
        for by_setup, signs in self.signs_of_use.items():
            if not any(signs):
                continue
            # A link with no sign of use weighs so much that its ends merge first.
            use = np.array([node_count if columns is None else values[columns].sum() for columns in signs], float)
            varied_use = use * (1 + 0.3 * node_sets.scatter(len(use), attempt))
            partitions = np.array(list(node_sets.mergers(node_count, ends, varied_use)))
            between = partitions[:, ends[0]] != partitions[:, ends[1]]
            joins = (
                np.array([len(set(parts)) for parts in partitions[:, self.terminals].tolist()]) - self.separate_parts
            )
            for score, index in _best(joins - between @ use, _length(between.sum(axis=1)), SPANS):
                yield score, Recipe("span", mask_of(between[index]), int(by_setup))


def _half_the_sum_rounded(one: _Rounded, other: _Rounded) -> _Rounded:
    """The coefficients of a link that lies in these two cuts. A cut that needs nothing is left out of the sum."""
    share, other_share = (one.needed > 0) / 2, (other.needed > 0) / 2
    per_pack = one.per_pack * share[:, None] + other.per_pack * other_share[:, None]
    per_unit = one.per_unit * share + other.per_unit * other_share
    return _Rounded((one.needed + other.needed) / 2, mir_round(per_pack, 0.5), per_unit / 0.5)


def _length(entries: Floats) -> Floats:
    """Of a row with this many entries of 1."""
    return np.asarray(np.sqrt(np.maximum(1, entries)))


def _best(violation: Floats, length: Floats, most: int = PROPOSALS) -> Iterator[tuple[float, int]]:
    """The rows that lie furthest from the solution, each as that distance and its position."""
    broken = np.flatnonzero(violation > _VIOLATED)
    distance = violation[broken] / length[broken]
    for place in np.argsort(-np.round(distance, 7), kind="stable")[:most]:
        yield float(distance[place]), int(broken[place])
