"""What a planner would do by hand: send each demand along a shortest path, and then equip the links."""

import math
from collections import defaultdict
from fractions import Fraction

from mpsgen.errors import CheckError, SolverError
from mpsgen.kinds.common.audit import Precision
from mpsgen.kinds.common.plan import ByHand
from mpsgen.kinds.network.audit import audit
from mpsgen.kinds.network.description import Network, listed
from mpsgen.kinds.network.plan import Route
from mpsgen.kinds.network.routing.graph import ArcPath, Graph
from mpsgen.tariffs.tariff import Tariff

_NAME = "routing along shortest paths"


def by_hand(network: Network) -> list[ByHand]:
    try:
        return [ByHand(_NAME, audit(network, shortest_routes(network), Precision()).cost)]
    except (CheckError, SolverError) as error:
        return [ByHand(_NAME, None, detail=str(error))]


def shortest_routes(network: Network) -> list[Route]:
    """Each demand takes a path with the fewest links. Among those, it takes the one whose links are cheapest."""
    graph, demands = network.graph(), dict(zip(network.demand_names(), network.demands, strict=True))
    wanted = {name: demand for name, demand in demands.items() if demand.amount}
    if not wanted:
        return []
    amounts = sorted(demand.amount for demand in wanted.values())
    prices = _prices(network, typical=Fraction(amounts[len(amounts) // 2]))

    def length(path: ArcPath) -> tuple[int, float]:
        return len(path), sum(prices[graph.arcs[arc].link] for arc in path)

    by_source: defaultdict[str, list[str]] = defaultdict(list)
    for name, demand in wanted.items():
        by_source[demand.from_].append(name)
    routes = []
    for source, names in by_source.items():
        targets = {graph.index[wanted[name].to] for name in names if wanted[name].paths is None}
        arriving = _shortest_tree(graph, graph.index[source], targets, prices)
        for name in names:
            demand = wanted[name]
            if demand.paths is None:
                path = _path_to(graph, graph.index[demand.to], arriving)
            else:
                path = min(graph.listed_paths(source, demand.to, listed(demand), demand.max_hops), key=length)
            nodes = (source, *(graph.nodes[graph.arcs[arc].head] for arc in path))
            links = tuple(graph.link_names[graph.arcs[arc].link] for arc in path)
            routes.append(Route(name, Fraction(demand.amount), nodes, links))
    return routes


def _prices(network: Network, typical: Fraction) -> list[float]:
    """What each link would cost for a typical demand. Links often share a tariff, which is then priced once."""
    tariffs = [network.tariff_of(link) for link in network.links]
    distinct = {id(tariff): tariff for tariff in tariffs}
    prices = {key: _price(tariff, typical) for key, tariff in distinct.items()}
    return [prices[id(tariff)] for tariff in tariffs]


def _price(tariff: Tariff, load: Fraction) -> float:
    """It only breaks ties, so a plain price is worked out in floats, which is many times quicker."""
    if (unit_price := tariff.unit_price) is not None and tariff.capacity() is None and not tariff.has_installed:
        return float(unit_price) * float(load) + float(tariff.setup_cost)
    cost = tariff.cost(load)
    return math.inf if cost is None else float(cost)


def _shortest_tree(graph: Graph, source: int, targets: set[int], prices: list[float]) -> dict[int, int | None]:
    """The arc by which each node is reached, found one ring of neighbours at a time until all targets are."""
    arriving: dict[int, int | None] = {source: None}
    ring, missing = {source: 0.0}, set(targets)
    while missing and ring:
        next_ring: dict[int, float] = {}
        for node, paid in ring.items():
            for arc in graph.leaving[node]:
                head, price = graph.arcs[arc].head, paid + prices[graph.arcs[arc].link]
                if head not in arriving or (head in next_ring and price < next_ring[head]):
                    arriving[head], next_ring[head] = arc, price
        ring = next_ring
        missing.difference_update(ring)
    return arriving


def _path_to(graph: Graph, node: int, arriving: dict[int, int | None]) -> ArcPath:
    backwards = []
    while (arc := arriving[node]) is not None:
        backwards.append(arc)
        node = graph.arcs[arc].tail
    return tuple(reversed(backwards))
