"""A demand as the formulation, the cuts, the starts and the decoding see it. The audit reads the keys itself."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable
from decimal import Decimal
from fractions import Fraction
from functools import cache
from typing import NamedTuple

from mpsgen.kinds.network.description import Network, listed, unit_of
from mpsgen.kinds.network.plan import Route
from mpsgen.kinds.network.routing.graph import ArcPath, Graph


class Rules(NamedTuple):
    """What restricts the routes of a flow. A field at its default restricts nothing.

    Attributes:
        lot_size: Each route carries a whole multiple of this.
        max_hops: The most links on a route.
        paths: The only routes that may be taken. They keep all other rules.
    """

    lot_size: Decimal | None = None
    max_hops: int | None = None
    paths: tuple[ArcPath, ...] = ()

    @property
    def unit(self) -> Decimal | int:
        """The amount that 1 in a routing column stands for."""
        return self.lot_size or 1


class Flow(NamedTuple):
    """The demand at position `demand` in the network, between two nodes of its `Graph`."""

    demand: int
    source: int
    target: int
    amount: Decimal
    rules: Rules

    @property
    def lots(self) -> Decimal:
        """The amount in the unit of its routing columns."""
        return self.amount / self.rules.unit


class Commodity(NamedTuple):
    """Flows with the same rules that are routed as one. `target` is None if they only share their source."""

    flows: list[Flow]
    source: int
    target: int | None
    amount: Decimal
    rules: Rules


def flows_of(network: Network, graph: Graph) -> list[Flow]:
    """Returns the flow of each demand, also of those with no amount."""
    flows, node, shared_rules = [], graph.index, cache(Rules)  # many demands have the same rules
    for index, demand in enumerate(network.demands):
        paths = graph.listed_paths(demand.from_, demand.to, listed(demand), demand.max_hops) if demand.paths else ()
        rules = shared_rules(unit_of(demand), demand.max_hops, paths)
        flows.append(Flow(index, node[demand.from_], node[demand.to], demand.amount, rules))
    return flows


def merge(flows: Iterable[Flow], key: Callable[[Flow], Hashable], *, by_pair: bool) -> list[Commodity]:
    """Returns a commodity for the flows that agree in their key and their rules. It has the ends of the first."""
    groups = defaultdict[Hashable, list[Flow]](list)
    for flow in flows:
        groups[key(flow), flow.rules].append(flow)
    commodities = []
    for members in groups.values():
        first, amount = members[0], sum([flow.amount for flow in members], Decimal(0))
        commodities.append(Commodity(members, first.source, first.target if by_pair else None, amount, first.rules))
    return commodities


def route_along(graph: Graph, path: ArcPath, demand: str, amount: Fraction) -> Route:
    """Returns the route that carries an amount of the named demand along a path."""
    arcs = [graph.arcs[arc] for arc in path]
    nodes = graph.nodes[arcs[0].tail], *(graph.nodes[arc.head] for arc in arcs)
    return Route(demand, amount, nodes, tuple(graph.link_names[arc.link] for arc in arcs))
