"""Finds the node sets whose cut-sets are worth separating. A set is a row of booleans, one for each node."""

from collections.abc import Iterator
from functools import cache
from itertools import product

import numpy as np

from mpsgen.arrays import Bools, Floats, Ints
from mpsgen.kinds.network.tighten.rounding import RANKING_DIGITS

_GOLDEN_RATIO = 0.6180339887  # less 1. The fractional parts of its multiples spread evenly


def noise(count: int, round_number: int, least: float, width: float) -> Floats:
    """Returns numbers spread over [least, least + width): other ones in each round, but the same on every machine."""
    return np.asarray(least + width * np.modf((np.arange(count) + 1) * (round_number + 1) * _GOLDEN_RATIO)[0])


def partitions(node_count: int, ends: Ints, clusters: int, parts: int) -> Ints:
    """Returns each node's part in every split of the network, once its first links are shrunk to these clusters."""
    cluster, count = np.arange(node_count), node_count
    for start, end in ends.T:
        if count > clusters and cluster[start] != cluster[end]:
            cluster[cluster == cluster[end]], count = cluster[start], count - 1
    cluster = np.minimum(np.unique(cluster, return_inverse=True)[1], clusters - 1)
    return _splits(min(count, clusters), parts)[:, cluster]


@cache
def _splits(clusters: int, parts: int) -> Ints:
    """Returns every way to put clusters into that many parts, none empty, each once."""
    table = np.array(list(product(range(parts), repeat=clusters - 1)), np.int8).reshape(parts ** (clusters - 1), -1)
    table = np.column_stack([np.zeros(len(table), np.int8), table])
    firsts = np.array(
        [np.where((table == part).any(axis=1), (table == part).argmax(axis=1), -1) for part in range(parts)]
    )
    return np.asarray(table[(np.diff(firsts, axis=0) > 0).all(axis=0)])


def neighbours(sets: Bools) -> Bools:
    """Returns the sets that differ from one of these in one node."""
    return np.asarray(sets[:, None] ^ np.eye(sets.shape[1], dtype=bool)).reshape(-1, sets.shape[1])


def distinct(*sets: Bools) -> Bools:
    """Returns one set for each cut-set: the side without the first node."""
    joined = np.concatenate(sets)
    joined ^= joined[:, :1].copy()
    packed = np.packbits(joined, axis=1)
    return joined[np.unique(packed.view(f"V{packed.shape[1]}"), return_index=True)[1]]


def mergers(node_count: int, ends: Ints, weights: Floats) -> Iterator[Ints]:
    """Yields each node's cluster, step by step, as the two with the most weight on the links between them merge."""
    cluster = np.arange(node_count)
    while (between := cluster[ends[0]] != cluster[ends[1]]).any():
        yield cluster
        low, high = np.sort(cluster[ends[:, between]], axis=0)
        pairs, place = np.unique(low * node_count + high, return_inverse=True)
        heaviest = np.argmax(np.round(np.bincount(place, weights[between]), RANKING_DIGITS))
        kept, gone = divmod(pairs[heaviest], node_count)
        cluster = np.where(cluster == gone, kept, cluster)
