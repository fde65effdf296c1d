"""Reads paths out of the values of the routing columns, by flow decomposition."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from mpsgen.arrays import Floats
from mpsgen.kinds.network.routing.commodities import ArcColumns
from mpsgen.kinds.network.routing.graph import ArcPath, Graph
from mpsgen.kinds.network.routing.routing_columns import PathAmounts, RoutingColumns

_NOISE = 1e-10  # a value up to this counts as 0. It is a tenth of the smallest amount that an instance may state


class _Stop(NamedTuple):
    """A node, and how many links were taken to reach it. Without a hop limit those are not counted."""

    node: int
    step: int


class _Move(NamedTuple):
    start: _Stop
    end: _Stop
    arc: int


def path_amounts(routing: RoutingColumns, values: Floats) -> PathAmounts:
    """Returns the paths that these values of the routing columns stand for."""
    found = {}
    for flow in routing.on_paths:
        paths = flow.rules.paths
        carried = values[routing.path_start[flow.demand] :][: len(paths)]
        found[flow.demand] = {paths[place]: float(carried[place]) for place in np.flatnonzero(carried > _NOISE)}
    for own in routing.on_arcs:
        remaining = _Remaining(routing.graph, own, values)
        for flow in own.commodity.flows:
            amounts = defaultdict[ArcPath, float](float)
            for path, amount in remaining.take(flow.target, float(flow.lots)):
                amounts[_without_loops(routing.graph, path)] += amount
            found[flow.demand] = dict(amounts)
    return found


class _Remaining:
    """The part of a commodity's flow that no path has taken yet."""

    def __init__(self, graph: Graph, own: ArcColumns, values: Floats) -> None:
        self.source = own.commodity.source
        self.entering: defaultdict[_Stop, dict[_Move, float]] = defaultdict(dict)
        self.staying: defaultdict[int, defaultdict[int, float]] = defaultdict(lambda: defaultdict(float))
        amounts = values[own.first :][: len(own.arcs)]
        for place in np.flatnonzero(amounts > _NOISE):
            arc, amount = int(own.arcs[place]), float(amounts[place])
            before, after = (0, 0) if own.steps is None else (int(own.steps[place]), int(own.steps[place]) + 1)
            move = _Move(_Stop(graph.arcs[arc].tail, before), _Stop(graph.arcs[arc].head, after), arc)
            self.entering[move.end][move] = amount
            self.staying[move.end.node][after] += amount
            self.staying[move.start.node][before] -= amount

    def take(self, target: int, wanted: float) -> Iterator[tuple[ArcPath, float]]:
        """Yields paths to the target, with their amounts. Each turn empties an arc, an arrival or the demand."""
        arrivals = self.staying[target]
        while wanted > _NOISE and arrivals:
            step = max(arrivals, key=arrivals.__getitem__)
            if arrivals[step] <= _NOISE:
                return
            moves = self._trace_path(_Stop(target, step))
            if not moves:
                del arrivals[step]
            elif moves[-1].start.node != self.source:  # rounding left an arc that nothing feeds
                self._subtract(moves[-1:])
            else:
                amount = self._subtract(moves, min(wanted, arrivals[step]))
                wanted -= amount
                arrivals[step] -= amount
                yield tuple(move.arc for move in reversed(moves)), amount

    def _trace_path(self, end: _Stop) -> list[_Move]:
        """Walks back along the fullest arcs, to the source or until nothing enters. The last move comes first."""
        moves: list[_Move] = []
        here = end
        while here.node != self.source and (choices := self.entering[here]):
            moves.append(max(choices, key=choices.__getitem__))
            here = moves[-1].start
            self._cancel_cycle(moves)
        return moves

    def _cancel_cycle(self, moves: list[_Move]) -> None:
        """If the walk has come back to a stop, removes that cycle from it and from the flow: it delivers nothing."""
        ends = [move.end for move in moves]
        if moves[-1].start in ends:
            first = ends.index(moves[-1].start)
            self._subtract(moves[first:])
            del moves[first:]

    def _subtract(self, moves: list[_Move], most: float = np.inf) -> float:
        """Takes as much as all these moves carry, up to `most`, and returns it."""
        amount = min(most, *(self.entering[move.end][move] for move in moves))
        for move in moves:
            self.entering[move.end][move] -= amount
            if self.entering[move.end][move] <= _NOISE:
                del self.entering[move.end][move]
        return amount


def _without_loops(graph: Graph, walk: ArcPath) -> ArcPath:
    """Returns the walk as a simple path. Under a hop limit it may come back to a node at a later step."""
    path: list[int] = []
    for arc in walk:
        heads = [graph.arcs[earlier].head for earlier in path]
        head = graph.arcs[arc].head
        path = path[: heads.index(head) + 1] if head in heads else [*path, arc]
    return tuple(path)
