"""A network's nodes and arcs, and its paths.

Graph libraries can list simple paths, but cannot be stopped in the long silences between two of them, and a quick
refusal needs that.
"""

import math
from collections.abc import Sequence
from functools import cached_property
from itertools import pairwise, product
from typing import NamedTuple

import numpy as np

from mpsgen import limits
from mpsgen.arrays import Bools, Ints
from mpsgen.errors import did_you_mean, quoted


class Arc(NamedTuple):
    """One direction of a link."""

    tail: int
    head: int
    link: int
    backward: bool


ArcPath = tuple[int, ...]


class TooManyPathsError(Exception):
    """The caller knows which demand it is about, and adds that."""


class Graph:
    """Nodes and arcs are numbered. A two-way link has its backward arc right after its forward one."""

    def __init__(self, link_names: list[str], ends: list[tuple[str, str, str]]) -> None:
        """`ends` holds (from, to, direction) for each link."""
        self.link_names = link_names
        self.nodes = list(dict.fromkeys(name for end in ends for name in end[:2]))
        self.index = {name: index for index, name in enumerate(self.nodes)}
        self.is_duplex: Bools = np.array([direction == "duplex" for _, _, direction in ends])
        self.is_directed: Bools = np.array([direction == "directed" for _, _, direction in ends])
        self.arcs: list[Arc] = []
        for link, (start, end, direction) in enumerate(ends):
            self.arcs.append(Arc(self.index[start], self.index[end], link, False))
            if direction != "directed":
                self.arcs.append(Arc(self.index[end], self.index[start], link, True))
        self.leaving: list[list[int]] = [[] for _ in self.nodes]
        self._neighbours: dict[bool, list[list[int]]] = {side: [[] for _ in self.nodes] for side in (False, True)}
        for index, arc in enumerate(self.arcs):
            self.leaving[arc.tail].append(index)
            self._neighbours[False][arc.tail].append(arc.head)
            self._neighbours[True][arc.head].append(arc.tail)
        self._hops: dict[tuple[int, bool], dict[int, int]] = {}
        self._reach: dict[int, frozenset[int]] = {}

    @cached_property
    def _arc_table(self) -> Ints:
        return np.array(list(zip(*self.arcs, strict=True)), np.int64)

    def arc_ends(self) -> tuple[Ints, Ints]:
        """Returns the tail and the head of each arc."""
        return self._arc_table[0], self._arc_table[1]

    def arc_links(self) -> tuple[Ints, Bools]:
        """Returns the link of each arc, and whether the arc takes it backward."""
        return self._arc_table[2], self._arc_table[3] == 1

    def hops(self, node: int, *, towards: bool = False) -> dict[int, int]:
        """Returns the fewest links from `node` to each node that it reaches, or from each node `towards` it."""
        if (node, towards) not in self._hops:
            found, queue = {node: 0}, [node]
            for here in queue:
                for there in self._neighbours[towards][here]:
                    if there not in found:
                        found[there] = found[here] + 1
                        queue.append(there)
            self._hops[node, towards] = found
        return self._hops[node, towards]

    def reach(self, node: int) -> frozenset[int]:
        """Returns the nodes that `node` reaches. Nodes that reach each other share one answer."""
        if node not in self._reach:
            reached = frozenset(self.hops(node))
            self._reach |= dict.fromkeys(reached.intersection(self.hops(node, towards=True)), reached)
        return self._reach[node]

    def why_no_route(self, start: str, end: str, max_hops: int | None) -> str | None:
        source, target = self.index[start], self.index[end]
        if target not in self.reach(source):
            return f"no route from {quoted(start)} to {quoted(end)}: no chain of links leads there"
        if max_hops is not None and (fewest := self.hops(source)[target]) > max_hops:
            return f"no route from {quoted(start)} to {quoted(end)} within max_hops {max_hops}: it takes {fewest} links"
        return None

    def simple_paths(self, source: int, target: int, max_hops: int | None) -> tuple[ArcPath, ...]:
        """Returns all simple paths, shortest first. The search is depth-first, and gives up after a count of steps."""
        hops_left = self.hops(target, towards=True)
        most = len(self.nodes) if max_hops is None else max_hops
        found: list[ArcPath] = []
        path: list[int] = []
        visited = {source}
        untried = [iter(self.leaving[source])]
        for _ in range(limits.PATH_SEARCH_STEPS):
            if (arc := next(untried[-1], None)) is None:
                if not path:
                    return tuple(sorted(found, key=len))
                untried.pop()
                visited.remove(self.arcs[path.pop()].head)
            elif (head := self.arcs[arc].head) == target:
                found.append((*path, arc))
                if len(found) > limits.PATHS_PER_DEMAND:
                    break
            elif head not in visited and len(path) + hops_left.get(head, most) < most:
                path.append(arc)
                visited.add(head)
                untried.append(iter(self.leaving[head]))
        raise TooManyPathsError

    def listed_paths(
        self, start: str, end: str, listed: list[tuple[tuple[str, ...], bool]], max_hops: int | None
    ) -> tuple[ArcPath, ...]:
        """Returns the listed paths that keep the hop limit. Raises ValueError for one that is no path."""
        source, target = self.index[start], self.index[end]
        found: list[ArcPath] = []
        for number, (names, links_only) in enumerate(listed, 1):
            as_links = self._along_links(source, names)
            as_nodes = [] if links_only or names[:1] != (start,) else self._through_nodes(names)
            readings = [paths for paths in (as_nodes, as_links) if paths and self._ends_at(paths[0], target)]
            if not readings:
                raise ValueError(
                    f"path {number} does not lead from {quoted(start)} to {quoted(end)}{self._hint(names)}"
                )
            if len(readings) > 1:
                raise ValueError(f"path {number} could be nodes or links. Write it as {{links: [...]}}")
            visited = [source, *(self.arcs[arc].head for arc in readings[0][0])]
            if len(set(visited)) < len(visited):
                raise ValueError(f"path {number} visits a node twice")
            found += readings[0]
        kept = tuple(path for path in dict.fromkeys(found) if max_hops is None or len(path) <= max_hops)
        if not kept:
            raise ValueError(f"no route: every listed path is longer than max_hops {max_hops}")
        return kept

    def _ends_at(self, path: ArcPath, node: int) -> bool:
        return bool(path) and self.arcs[path[-1]].head == node

    def _along_links(self, node: int, names: Sequence[str]) -> list[ArcPath]:
        path = []
        for name in names:
            arc = next((arc for arc in self.leaving[node] if self.link_names[self.arcs[arc].link] == name), None)
            if arc is None:
                return []
            path.append(arc)
            node = self.arcs[arc].head
        return [tuple(path)]

    def _through_nodes(self, names: Sequence[str]) -> list[ArcPath]:
        """Returns one path for each choice among parallel links."""
        if not all(name in self.index for name in names):
            return []
        steps = [self._between(a, b) for a, b in pairwise(names)]
        if math.prod(map(len, steps)) > limits.PATHS_PER_DEMAND:
            raise ValueError("a path has too many choices among parallel links. List its links by name")
        return list(product(*steps))

    def _between(self, start: str, end: str) -> list[int]:
        return [arc for arc in self.leaving[self.index[start]] if self.arcs[arc].head == self.index[end]]

    def _hint(self, names: Sequence[str]) -> str:
        known = [*self.nodes, *self.link_names]
        for name in names:
            if name not in known:
                return f": no node or link {quoted(name)}{did_you_mean(name, known)}"
        for a, b in pairwise(names):
            if a in self.index and b in self.index and not self._between(a, b):
                return f": no link goes from {quoted(a)} to {quoted(b)}"
        return ". List all its nodes in order, ends included, or all its links"
