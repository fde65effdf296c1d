"""What a planner would do by hand: send each demand along a shortest path, and then equip the links."""

import math
from collections import defaultdict
from fractions import Fraction

from mpsgen.errors import CheckError, SolverError
from mpsgen.kinds.common.audit import Precision
from mpsgen.kinds.common.plan_fields import ByHand
from mpsgen.kinds.network.audit import audit
from mpsgen.kinds.network.description import Network
from mpsgen.kinds.network.plan import Route
from mpsgen.kinds.network.routing.flow import Flow, flows_of, route_along
from mpsgen.kinds.network.routing.graph import ArcPath, Graph
from mpsgen.tariffs.tariff import Tariff

_NAME = "routing along shortest paths"


def by_hand(network: Network) -> list[ByHand]:
    try:
        return [ByHand(_NAME, audit(network, shortest_routes(network), Precision()).cost)]
    except (CheckError, SolverError) as error:
        return [ByHand(_NAME, None, detail=str(error))]


def shortest_routes(network: Network) -> list[Route]:
    """Returns a route for each demand: of the paths with the fewest links, the one whose links are cheapest."""
    graph, names = network.graph(), network.demand_names()
    flows = [flow for flow in flows_of(network, graph) if flow.amount]
    if not flows:
        return []
    prices = _prices(network, typical=Fraction(sorted(flow.amount for flow in flows)[len(flows) // 2]))

    def length(path: ArcPath) -> tuple[int, float]:
        return len(path), sum(prices[graph.arcs[arc].link] for arc in path)

    by_source = defaultdict[int, list[Flow]](list)
    for flow in flows:
        by_source[flow.source].append(flow)
    routes = []
    for source, leaving in by_source.items():
        arriving = _shortest_tree(graph, source, {flow.target for flow in leaving if not flow.rules.paths}, prices)
        for flow in leaving:
            path = min(flow.rules.paths, key=length) if flow.rules.paths else _path_to(graph, flow.target, arriving)
            routes.append(route_along(graph, path, names[flow.demand], Fraction(flow.amount)))
    return routes


def _prices(network: Network, typical: Fraction) -> list[float]:
    """Returns what each link would cost for a typical demand. A tariff that links share is priced once."""
    tariffs = [network.tariff_of(link) for link in network.links]
    distinct = {id(tariff): tariff for tariff in tariffs}
    prices = {key: _price(tariff, typical) for key, tariff in distinct.items()}
    return [prices[id(tariff)] for tariff in tariffs]


def _price(tariff: Tariff, load: Fraction) -> float:
    """Returns the cost of the load. It only breaks ties, so a plain price is worked out in floats, which is quicker."""
    if (unit_price := tariff.unit_price) is not None and tariff.capacity() is None and not tariff.has_installed:
        return float(unit_price) * float(load) + float(tariff.setup_cost)
    cost = tariff.cost(load)
    return math.inf if cost is None else float(cost)


def _shortest_tree(graph: Graph, source: int, targets: set[int], prices: list[float]) -> dict[int, int | None]:
    """Returns the arc by which breadth-first search reaches each node. The search stops once it has all targets."""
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
