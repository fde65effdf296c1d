"""Separates the inequalities on cut-sets, heuristically. It works in floats and only proposes recipes.

Node sets come from shrinking the network along its slackest links, and from a local search among the tightest sets.
"""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import combinations
from typing import NamedTuple

import numpy as np

from mpsgen.arrays import Bools, Floats, Ints
from mpsgen.kinds.network.tighten import node_sets
from mpsgen.kinds.network.tighten.cut_sets import Direction, mask_of
from mpsgen.kinds.network.tighten.inequalities import Deriver
from mpsgen.kinds.network.tighten.recipes import CutSet, Recipe, SetupCutSet, Spanning, ThreePartition
from mpsgen.kinds.network.tighten.rounding import RANKING_DIGITS, SLACK_DIGITS, mir_round, packs_needed
from mpsgen.tolerances import ROUNDING

# These counts trade the time of a round against the chance of finding a violated row.
CLUSTERS_FOR_TWO, CLUSTERS_FOR_THREE = 11, 8  # every split of so many clusters is tried: 1,023 in two, 966 in three
MOST_BOUGHT_SIZES = 2  # every round rounds by so many of the pack sizes that the solution buys most of
POOLED, VARIED, PAIRED = 100, 30, 40  # of each size's tightest sets: kept for later, varied by one node, and paired
LOCAL_STEPS, MOST_VARIATIONS = 2, 3000  # the steps of the local search, and the most sets that each tries
PROPOSALS, SPANNING_PROPOSALS = 40, 3  # of each family and size

_VIOLATED = 1e-3  # of one pack. A row that is violated by less is not worth its place in the LP
_SLACK_PER_LINK = 0.02  # of one pack, so that among cut-sets about as tight, the one with the sparser row comes first
_CAPACITY_WEIGHT = 1.2  # above 1, so that of two full links, the larger counts as the slacker
# Each round scales the links' figures by other factors from these ranges, and so shrinks the network in another way.
_SLACK_NOISE, _USE_NOISE = (0.5, 1.0), (1.0, 0.3)  # the least factor, and the width of the range

Scored = tuple[float, Recipe]


class _Bought(NamedTuple):
    """What an LP solution buys on each link or in each cut-set: packs of each of `sizes`, and divisible capacity."""

    sizes: Floats
    packs: Floats
    divisible: Floats

    def across(self, weights: Floats) -> "_Bought":
        return _Bought(self.sizes, weights @ self.packs, weights @ self.divisible)


class _Rounded(NamedTuple):
    """Rounded rows, counted in packs: how many each needs, and what a pack of each size and a divisible unit count."""

    needed: Floats
    per_pack: Floats
    per_unit: Floats

    @classmethod
    def of(cls, need: Floats, size: Fraction, pack_sizes: Floats) -> "_Rounded":
        count, rest = packs_needed(need, float(size))
        return cls(count, mir_round(pack_sizes / float(size), rest[:, None] / float(size)), 1 / rest)

    def level(self, bought: _Bought) -> Floats:
        return np.asarray(np.einsum("ij,ij->i", self.per_pack, bought.packs) + self.per_unit * bought.divisible)


class CutSetSeparator:
    """All that it keeps from one round to the next is `pool`, the tightest node sets so far."""

    def __init__(self, deriver: Deriver) -> None:
        self.deriver, self.cut_sets = deriver, deriver.cut_sets
        capacities = deriver.capacities.all()
        self.installed = np.array([capacity.installed for capacity in capacities], float)
        self.setup = np.array([-1 if capacity.setup is None else capacity.setup for capacity in capacities])

        supply = [(link, *entry) for link, capacity in enumerate(capacities) for entry in capacity.supply.items()]
        self.link = np.array([link for link, _, _ in supply], np.int64)
        self.column = np.array([column for _, column, _ in supply], np.int64)
        self.size = np.array([size for _, _, size in supply], float)
        self.is_whole = deriver.integer[self.column]
        self.whole_sizes = sorted({size for _, column, size in supply if deriver.integer[column] and size})

        demand = self.cut_sets.demand_matrix()
        self.demands = {Direction.BOTH: demand + demand.T, Direction.FORWARD: demand, Direction.BACKWARD: demand.T}
        self.pool: Bools = np.zeros((0, self.cut_sets.node_count), bool)

        self.signs_of_use = {
            by_setup: [deriver.signs_of_use(link, by_setup) for link in range(len(capacities))]
            for by_setup in ((False, True) if (self.setup >= 0).any() else (False,))
        }
        self.terminals = np.unique(self.cut_sets.pairs)
        self.separate_parts = len(self.terminals) - self.cut_sets.joins_needed(np.zeros(len(capacities), bool))

    def separate(self, values: Floats, round_number: int) -> list[Recipe]:
        """Returns recipes of rows that an LP solution seems to violate, the most promising first."""
        bought = self._bought(values)
        ends = self._slackest_first(bought, self._loads(values), round_number)
        nodes = np.eye(self.cut_sets.node_count, dtype=bool)
        halves = node_sets.partitions(len(nodes), ends, CLUSTERS_FOR_TWO, 2) == 1
        sets = node_sets.distinct(nodes, nodes[ends[0]] | nodes[ends[1]], halves, self.pool)
        scored = [*self._setup_cut_sets(sets, values), *self._spanning(values, round_number)]
        if sizes := self._sizes_to_round_by(bought, round_number):
            sets, ranks = self._local_search(sets, sizes, bought)
            self.pool = sets[np.unique(ranks[:, :POOLED])]
            scored += self._rounded_cut_sets(self.pool, sizes, bought)
            if len(nodes) > 2:
                thirds = node_sets.partitions(len(nodes), ends, CLUSTERS_FOR_THREE, 3)
                scored += self._three_partitions(thirds == 1, thirds == 2, sizes, bought)
                for size, tightest in zip(sizes, ranks[:, :PAIRED], strict=True):
                    first, second = np.triu_indices(len(tightest), 1)
                    scored += self._three_partitions(sets[tightest[first]], sets[tightest[second]], [size], bought)
        return [recipe for _, recipe in sorted(scored, key=lambda pair: -round(pair[0], RANKING_DIGITS))]

    def _bought(self, values: Floats) -> _Bought:
        amount = values[self.column]
        in_use = self.is_whole & (amount > ROUNDING)
        sizes, slot = np.unique(self.size[in_use], return_inverse=True)
        packs = np.zeros((len(self.installed), len(sizes)))
        np.add.at(packs, (self.link[in_use], slot), amount[in_use])
        divisible = np.bincount(self.link, np.where(self.is_whole, 0, self.size * amount), len(packs))
        return _Bought(sizes, packs, divisible.astype(float))

    def _loads(self, values: Floats) -> Floats:
        carried = np.zeros((2, len(self.installed)))  # forward and backward
        for owner, columns, links, is_backward in self.deriver.incidences:
            np.add.at(carried, (is_backward.astype(int), links), float(owner.rules.unit) * values[columns])
        return np.asarray(np.where(self.deriver.graph.is_duplex, carried.max(axis=0), carried.sum(axis=0)))

    def _sizes_to_round_by(self, bought: _Bought, round_number: int) -> list[Fraction]:
        """Returns those bought most, one of the others in turn, and the largest, which clips each pack to the need."""
        totals = np.round(bought.packs.sum(axis=0), SLACK_DIGITS)
        counts = dict(zip(bought.sizes.tolist(), totals.tolist(), strict=True))
        ranked = sorted(self.whole_sizes, key=lambda size: -counts.get(float(size), 0.0))
        most_bought, others = ranked[:MOST_BOUGHT_SIZES], ranked[MOST_BOUGHT_SIZES:]
        in_turn = [others[round_number % len(others)]] if others else []
        return list(dict.fromkeys([*most_bought, *in_turn, *self.whole_sizes[-1:]]))

    def _slackest_first(self, bought: _Bought, loads: Floats, round_number: int) -> Ints:
        """Returns the links' ends. A link with much capacity, much of it spare, seldom lies in a violated cut."""
        capacity = bought.packs @ bought.sizes + bought.divisible + self.installed
        slack = (_CAPACITY_WEIGHT * capacity - loads) * node_sets.noise(len(loads), round_number, *_SLACK_NOISE)
        return self.cut_sets.ends[:, np.argsort(-np.round(slack, SLACK_DIGITS), kind="stable")]

    def _local_search(self, sets: Bools, sizes: list[Fraction], bought: _Bought) -> tuple[Bools, Ints]:
        """Returns the sets after moving single nodes across the tightest cut-sets, and their `_ranks`."""
        node_count = self.cut_sets.node_count
        ranks = self._ranks(sets, sizes, bought)
        varied = max(1, min(VARIED, MOST_VARIATIONS // (len(sizes) * node_count)))
        for _ in range(LOCAL_STEPS if node_count > CLUSTERS_FOR_TWO else 0):
            near = node_sets.neighbours(sets[np.unique(ranks[:, :varied])])
            sets = node_sets.distinct(sets[np.unique(ranks[:, :POOLED])], near)
            ranks = self._ranks(sets, sizes, bought)
        return sets, ranks

    def _ranks(self, sets: Bools, sizes: list[Fraction], bought: _Bought) -> Ints:
        """Returns, for each size, the sets' positions in order of the slack of their rounded rows."""
        slacks, directions = np.full((len(sizes), len(sets)), np.inf), self.cut_sets.directions
        for together in [directions] if self.deriver.graph.is_duplex.all() else [(each,) for each in directions]:
            weights, need = self._weights_and_need(sets, together)
            across, handicap = bought.across(weights), _SLACK_PER_LINK * weights.sum(axis=1)
            for least, size in zip(slacks, sizes, strict=True):
                cuts = _Rounded.of(need, size, bought.sizes)
                np.minimum(least, cuts.level(across) - cuts.needed + handicap, out=least, where=cuts.needed > 0)
        return np.argsort(np.round(slacks, RANKING_DIGITS), axis=1, kind="stable")

    def _weights_and_need(self, sets: Bools, directions: Sequence[Direction]) -> tuple[Floats, Floats]:
        """Returns each link's weight, which the directions must share, and the most that any needs to be bought."""
        weights, inside = self.cut_sets.weights(sets, directions[0]).astype(float), sets.astype(float)
        crossing = [np.einsum("ij,ij->i", inside @ self.demands[each], 1 - inside) for each in directions]
        return weights, np.max(crossing, axis=0) - weights @ self.installed

    def _rounded_cut_sets(self, sets: Bools, sizes: list[Fraction], bought: _Bought) -> Iterator[Scored]:
        for direction in self.cut_sets.directions:
            weights, need = self._weights_and_need(sets, [direction])
            across = bought.across(weights)
            for size in sizes:
                cuts = _Rounded.of(need, size, bought.sizes)
                norm = _norm(weights.sum(axis=1)) * cuts.per_pack.max(axis=1, initial=1)
                for score, index in _most_violated(cuts.needed - cuts.level(across), norm):
                    yield score, CutSet(mask_of(sets[index]), direction, size)

    def _three_partitions(self, one: Bools, two: Bools, sizes: list[Fraction], bought: _Bought) -> Iterator[Scored]:
        """Yields violated rows. A link lies in two of the three cut-sets or in none, so a row is summed over pairs."""
        directions = self.cut_sets.partition_directions
        three = (self._weights_and_need(sets, directions) for sets in (one, two, one ^ two))
        weights, needs = zip(*three, strict=True)
        shared = [bought.across(np.minimum(*pair)) for pair in combinations(weights, 2)]
        links = np.sum([each.sum(axis=1) for each in weights], axis=0) / 2
        for size in sizes:
            cuts = [_Rounded.of(need, size, bought.sizes) for need in needs]
            packs = np.sum([cut.needed for cut in cuts], axis=0)
            level, largest = np.zeros(len(one)), np.ones(len(one))
            for pair, across in zip(combinations(cuts, 2), shared, strict=True):
                half = _half_the_sum_rounded(*pair)
                level += half.level(across)
                largest = np.maximum(largest, half.per_pack.max(axis=1, initial=1))
            violation = np.where(packs % 2 == 1, (packs + 1) / 2 - level, 0)  # an even sum gains nothing by rounding
            for score, index in _most_violated(violation, _norm(links) * largest):
                yield score, ThreePartition(mask_of(one[index]), mask_of(two[index]), size)

    def _setup_cut_sets(self, sets: Bools, values: Floats) -> Iterator[Scored]:
        if (self.setup < 0).all():
            return
        opened = np.where(self.setup < 0, 1.0, values[self.setup])
        for direction in self.cut_sets.directions:
            weights, need = self._weights_and_need(sets, [direction])
            for score, index in _most_violated((need > ROUNDING) - weights @ opened, _norm(weights.sum(axis=1))):
                yield score, SetupCutSet(mask_of(sets[index]), direction)

    def _spanning(self, values: Floats, round_number: int) -> Iterator[Scored]:
        """Yields violated rows of the partitions that arise as the clusters with the most use between them merge."""
        node_count, ends = self.cut_sets.node_count, self.cut_sets.ends
        for by_setup, signs in self.signs_of_use.items():
            if not any(signs):
                continue
            # A link with no sign of use weighs so much that its ends merge first.
            use = np.array([node_count if columns is None else values[columns].sum() for columns in signs], float)
            varied_use = use * node_sets.noise(len(use), round_number, *_USE_NOISE)
            partitions = np.array(list(node_sets.mergers(node_count, ends, varied_use)))
            between = partitions[:, ends[0]] != partitions[:, ends[1]]
            parts = np.array([len(set(clusters)) for clusters in partitions[:, self.terminals].tolist()])
            violation = parts - self.separate_parts - between @ use
            for score, index in _most_violated(violation, _norm(between.sum(axis=1)), SPANNING_PROPOSALS):
                yield score, Spanning(mask_of(between[index]), by_setup)


def _half_the_sum_rounded(one: _Rounded, other: _Rounded) -> _Rounded:
    """Returns the coefficients of a link that lies in these two cut-sets. One that needs nothing is left out."""
    share, other_share = (one.needed > 0) / 2, (other.needed > 0) / 2
    per_pack = one.per_pack * share[:, None] + other.per_pack * other_share[:, None]
    per_unit = one.per_unit * share + other.per_unit * other_share
    return _Rounded((one.needed + other.needed) / 2, mir_round(per_pack, 1 / 2), 2 * per_unit)


def _norm(entries: Floats) -> Floats:
    """Returns the Euclidean norm of a row with this many entries of 1."""
    return np.asarray(np.sqrt(np.maximum(1, entries)))


def _most_violated(violation: Floats, norm: Floats, most: int = PROPOSALS) -> Iterator[tuple[float, int]]:
    """Yields the efficacy (violation over norm) and the position of the rows that lie furthest from the solution."""
    violated = np.flatnonzero(violation > _VIOLATED)
    efficacy = violation[violated] / norm[violated]
    for place in np.argsort(-np.round(efficacy, RANKING_DIGITS), kind="stable")[:most]:
        yield float(efficacy[place]), int(violated[place])
