"""The cut-set of a node set: the links that cross it, and the demand. A set is a row of booleans, one a node."""

import math
from collections import defaultdict
from enum import IntEnum
from fractions import Fraction

import numpy as np

from mpsgen.arrays import Bools, Floats, Ints
from mpsgen.kinds.network.routing.routing_columns import RoutingColumns


class Direction(IntEnum):
    """The traffic that a row counts. Forward is out of a node set, or towards a link's `to`."""

    BOTH = 0
    FORWARD = 1
    BACKWARD = 2


class CutSets:
    """A network's links and demands, as the inequalities on cut-sets need them.

    Attributes:
        ends: The start of each link in row 0, and its end in row 1.
        pairs: The same for each pair of nodes that has a demand.
        directions: Those that are worth a cut-set inequality of their own.
        partition_directions: Of these, each cut-set of a three-partition takes the one with the most demand.
    """

    def __init__(self, routing: RoutingColumns) -> None:
        self._graph = graph = routing.graph
        self.node_count = len(graph.nodes)
        self.ends = np.array([(arc.tail, arc.head) for arc in graph.arcs if not arc.backward]).T
        all_duplex, is_asymmetric = graph.is_duplex.all(), (graph.is_duplex | graph.is_directed).any()
        self.partition_directions = (Direction.FORWARD, Direction.BACKWARD) if all_duplex else (Direction.BOTH,)
        self.directions = tuple(Direction) if is_asymmetric and not all_duplex else self.partition_directions

        amounts = defaultdict[tuple[int, int], Fraction](Fraction)
        for flow in routing.flows:
            if flow.amount:
                amounts[flow.source, flow.target] += Fraction(flow.amount)
        self.pairs = np.array(list(amounts), np.int64).reshape(-1, 2).T
        # Python's whole numbers over one denominator add up exactly, and much faster than fractions do.
        self._denominator = math.lcm(*(amount.denominator for amount in amounts.values()))
        self._numerators = np.array([int(amount * self._denominator) for amount in amounts.values()], object)

    def demand_matrix(self) -> Floats:
        """Returns the demand from each node to each other."""
        matrix = np.zeros((self.node_count, self.node_count))
        matrix[tuple(self.pairs)] = self._numerators.astype(float) / self._denominator
        return matrix

    def weights(self, inside: Bools, direction: Direction) -> Ints:
        """Returns how often each link's capacity counts in the cut-set. `inside` may be many sets."""
        starts_inside, ends_inside = inside[..., self.ends[0]], inside[..., self.ends[1]]
        crosses = starts_inside != ends_inside
        if direction == Direction.BOTH:
            return np.asarray(crosses * (1 + self._graph.is_duplex).astype(np.int8))
        is_opposed = self._graph.is_directed & (ends_inside if direction == Direction.FORWARD else starts_inside)
        return np.asarray(crosses & ~is_opposed, np.int8)

    def demand_across(self, inside: Bools, direction: Direction) -> Fraction:
        starts_inside, ends_inside = inside[self.pairs]
        crosses = starts_inside != ends_inside
        if direction != Direction.BOTH:
            crosses &= starts_inside if direction == Direction.FORWARD else ends_inside
        return Fraction(int(self._numerators[crosses].sum()), self._denominator)

    def joins_needed(self, free: Bools) -> int:
        """Returns the fewest more links that could connect the ends of every demand, given the `free` links."""
        part = np.arange(self.node_count)

        def join(pairs: Ints) -> int:
            joins = 0
            for start, end in pairs.T.tolist():
                if part[start] != part[end]:
                    part[part == part[end]] = part[start]
                    joins += 1
            return joins

        join(self.ends[:, free])
        return join(self.pairs)


def mask_of(members: Bools) -> int:
    return int.from_bytes(np.packbits(members, bitorder="little").tobytes(), "little")


def members_of(mask: int, count: int) -> Bools:
    return np.array([mask >> bit & 1 for bit in range(count)], bool)
