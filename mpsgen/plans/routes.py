"""Reads routes out of a network's column values, decomposing arc flows into paths."""

from collections import defaultdict
from collections.abc import Iterator

import numpy as np

from mpsgen.instance.descriptions import Network
from mpsgen.instance.graph import ArcPath, Graph
from mpsgen.instance.lp_model import Floats
from mpsgen.problems.flow_routing import Flow
from mpsgen.problems.network import NetworkLayout
from mpsgen.problems.path_routing import unit_of

Stop = tuple[int, int]  # a node, and the links taken to reach it (always 0 without a hop limit)
_NOISE = 1e-10


def path_amounts(network: Network, layout: NetworkLayout, values: Floats) -> dict[int, dict[ArcPath, float]]:
    """For each demand, what each path carries: in lots, where the demand travels in lots."""
    found = {}
    for index, paths in layout.paths.items():
        own = values[layout.path_start[index] :][: len(paths)]
        found[index] = {paths[place]: float(own[place]) for place in np.flatnonzero(own > _NOISE)}
    for flow in layout.flows:
        remaining = _Remaining(layout.graph, flow, values)
        for index in flow.commodity.demands:
            demand, amounts = network.demands[index], defaultdict[ArcPath, float](float)
            for path, amount in remaining.take(
                layout.graph.index[demand.to], float(demand.amount / (unit_of(demand) or 1))
            ):
                amounts[_without_loops(layout.graph, path)] += amount
            found[index] = dict(amounts)
    return found


class _Remaining:
    """The part of a commodity's flow that no path has taken yet."""

    def __init__(self, graph: Graph, flow: Flow, values: Floats) -> None:
        self.source = flow.commodity.source
        self.entering: defaultdict[Stop, dict[tuple[Stop, int], float]] = defaultdict(dict)
        self.arriving: defaultdict[int, defaultdict[int, float]] = defaultdict(lambda: defaultdict(float))
        amounts = values[flow.first :][: len(flow.arcs)]
        for place in np.flatnonzero(amounts > _NOISE):
            arc, amount = int(flow.arcs[place]), float(amounts[place])
            before, after = (0, 0) if flow.steps is None else (int(flow.steps[place]), int(flow.steps[place]) + 1)
            tail, head, *_ = graph.arcs[arc]
            self.entering[head, after][(tail, before), arc] = amount
            self.arriving[head][after] += amount
            self.arriving[tail][before] -= amount

    def take(self, target: int, wanted: float) -> Iterator[tuple[ArcPath, float]]:
        """Walks back from the target along the fullest arcs. Each walk empties an arc, an arrival or the demand."""
        arrivals = self.arriving[target]
        while wanted > _NOISE and arrivals and arrivals[step := max(arrivals, key=arrivals.__getitem__)] > _NOISE:
            stops, taken = [(target, step)], list[tuple[Stop, tuple[Stop, int]]]()
            while stops[-1][0] != self.source and (choices := self.entering[stops[-1]]):
                key = max(choices, key=choices.__getitem__)
                taken.append((stops[-1], key))
                stops.append(key[0])
                if (first := stops.index(key[0])) < len(taken):  # a cycle, which carries nothing anywhere
                    self._subtract(taken[first:], np.inf)
                    del stops[first + 1 :], taken[first:]
            if stops[-1][0] == self.source:
                amount = self._subtract(taken, min(wanted, arrivals[step]))
                wanted, arrivals[step] = wanted - amount, arrivals[step] - amount
                yield tuple(arc for _, (_, arc) in reversed(taken)), amount
            elif taken:  # rounding left an arc that nothing feeds
                self._subtract(taken[-1:], np.inf)
            else:
                del arrivals[step]

    def _subtract(self, arcs: list[tuple[Stop, tuple[Stop, int]]], most: float) -> float:
        amount = min(most, *(self.entering[stop][key] for stop, key in arcs))
        for stop, key in arcs:
            self.entering[stop][key] -= amount
            if self.entering[stop][key] <= _NOISE:
                del self.entering[stop][key]
        return amount


def _without_loops(graph: Graph, walk: ArcPath) -> ArcPath:
    """Under a hop limit a walk may come back to a node at a later step."""
    path: list[int] = []
    for arc in walk:
        heads = [graph.arcs[earlier].head for earlier in path]
        head = graph.arcs[arc].head
        path = path[: heads.index(head) + 1] if head in heads else [*path, arc]
    return tuple(path)
