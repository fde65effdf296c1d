"""Merges flows into commodities, and finds the arcs on which each has columns.

Demands from one source can share their columns, so that the size is sources times arcs. Keeping each pair of source
and target apart takes more columns, and allows tighter rows. Whole flows split into whole paths, so demands that travel
in lots of one size share columns too. Under a hop limit an arc has a column for each step at which it could be taken.
"""

from collections.abc import Iterator
from operator import attrgetter
from typing import NamedTuple

import numpy as np

from mpsgen.arrays import Bools, Ints
from mpsgen.kinds.network.routing.flow import Commodity, Flow, merge
from mpsgen.kinds.network.routing.graph import Graph
from mpsgen.model.model import check_size, ranges

# An arc's column is in a load row and two conservation rows. Under a hop limit it is in up to two relay rows too.
ENTRIES, ENTRIES_WITH_STEPS = 3, 5


class ArcColumns(NamedTuple):
    """A commodity's routing columns, and the nodes that it must balance.

    Attributes:
        first: The position of its first column among the routing columns.
        arcs: The arc of each column.
        steps: Under a hop limit, how many links come before each column's arc.
        nodes: All that it can visit, except its source.
    """

    commodity: Commodity
    first: int
    arcs: Ints
    steps: Ints | None
    nodes: Ints

    def columns(self) -> Ints:
        return np.arange(self.first, self.first + len(self.arcs), dtype=np.int32)


def group(graph: Graph, flows: list[Flow], by_pair: bool) -> list[Commodity]:
    """Returns the commodities in the order of their columns: lots last, and hop limits last among each."""
    longest = len(graph.nodes) - 1  # no simple path has more links, so such a hop limit is dropped
    flows = [
        flow._replace(rules=flow.rules._replace(max_hops=None)) if (flow.rules.max_hops or 0) >= longest else flow
        for flow in flows
    ]
    merged = merge(flows, attrgetter("source", "target") if by_pair else attrgetter("source"), by_pair=by_pair)
    return sorted(merged, key=lambda each: (each.rules.lot_size is not None, each.rules.max_hops is not None))


def lay_out(graph: Graph, commodities: list[Commodity], first: int) -> list[ArcColumns]:
    """Returns the columns of each commodity, one after another from the routing column `first`."""
    check_size(_most_shared_entries(graph, commodities))
    return list(columns_of_each(graph, commodities, first))


def columns_of_each(graph: Graph, commodities: list[Commodity], first: int) -> Iterator[ArcColumns]:
    finder = _ArcFinder(graph)
    for commodity in commodities:
        visited = finder.nodes_visited(commodity)
        arcs, steps = _in_steps(graph, commodity, finder.usable_arcs(commodity, visited))
        nodes = np.flatnonzero(visited).astype(np.int32)
        yield ArcColumns(commodity, first, arcs, steps, nodes[nodes != commodity.source])
        first += len(arcs)


def _most_shared_entries(graph: Graph, commodities: list[Commodity]) -> int:
    """Returns a bound on the nonzeros of the commodities that have no one target, without laying them out."""
    shared = [(graph.reach(each.source), each.rules.max_hops) for each in commodities if each.target is None]
    arcs = {nodes: sum(len(graph.leaving[node]) for node in nodes) for nodes in dict(shared)}
    return sum(arcs[nodes] * (ENTRIES_WITH_STEPS * hops if hops else ENTRIES) for nodes, hops in shared)


class _ArcFinder:
    """Finds the arcs that a commodity can use."""

    def __init__(self, graph: Graph) -> None:
        self.graph = graph
        self.tail, self.head = graph.arc_ends()
        self._by_head = np.argsort(self.head, kind="stable")
        self._entering = np.bincount(self.head, minlength=len(graph.nodes))
        self._masks: dict[frozenset[int], Bools] = {}

    def nodes_visited(self, commodity: Commodity) -> Bools:
        """Returns the nodes that the source reaches and, if there is one target, that reach it."""
        visited = self._mask(self.graph.reach(commodity.source))
        if commodity.target is None:
            return visited
        return visited & self._mask(frozenset(self.graph.hops(commodity.target, towards=True)))

    def usable_arcs(self, commodity: Commodity, visited: Bools) -> Ints:
        """Returns the arcs between visited nodes, except into the source and out of the target."""
        if commodity.target is None:
            return np.flatnonzero(visited.take(self.tail) & (self.head != commodity.source))
        heads = np.flatnonzero(visited)
        heads = heads[heads != commodity.source]
        starts = np.cumsum(self._entering) - self._entering
        arcs = np.sort(self._by_head[ranges(starts[heads], self._entering[heads])])
        return np.asarray(arcs[visited[self.tail[arcs]] & (self.tail[arcs] != commodity.target)])

    def _mask(self, nodes: frozenset[int]) -> Bools:
        if nodes not in self._masks:
            self._masks[nodes] = np.zeros(len(self.graph.nodes), bool)
            self._masks[nodes][list(nodes)] = True
        return self._masks[nodes]


def _in_steps(graph: Graph, commodity: Commodity, usable: Ints) -> tuple[Ints, Ints | None]:
    """Returns the arc and step of each column. An arc from the source is step 0; others are any step late enough."""
    if commodity.rules.max_hops is None:
        return usable.astype(index_type(len(graph.arcs))), None
    hops = graph.hops(commodity.source)
    earliest = np.array([hops[graph.arcs[arc].tail] for arc in usable])
    step = np.arange(commodity.rules.max_hops)[:, None]
    steps, arcs = np.nonzero(np.where(earliest == 0, step == 0, step >= earliest))
    return usable[arcs].astype(np.int32), steps.astype(np.int32)


def index_type(count: int) -> type[np.int16 | np.int32]:
    """Returns the smaller type that will do, which saves memory on large networks."""
    return np.int16 if count < 2**15 else np.int32
