"""From the values of the routing columns to routes with exact amounts."""

from fractions import Fraction

from mpsgen.kinds.common.audit import Precision
from mpsgen.kinds.common.decode import summing_to
from mpsgen.kinds.common.start import Decided
from mpsgen.kinds.network.description import Network, unit_of
from mpsgen.kinds.network.plan import Route
from mpsgen.kinds.network.routing.decomposition import path_amounts
from mpsgen.kinds.network.routing.ways import Ways


def decode(network: Network, ways: Ways, decided: Decided, precision: Precision) -> list[Route]:
    graph, names, routes = ways.graph, network.demand_names(), []
    for index, paths in sorted(path_amounts(ways, ways.column_values(decided)).items()):
        demand = network.demands[index]
        if unit := unit_of(demand):
            amounts = [round(lots) * Fraction(unit) for lots in paths.values()]
        else:
            amounts = summing_to(Fraction(demand.amount), list(paths.values()), precision)
        for path, amount in zip(paths, amounts, strict=True):
            if amount:
                nodes = (demand.from_, *(graph.nodes[graph.arcs[arc].head] for arc in path))
                links = tuple(graph.link_names[graph.arcs[arc].link] for arc in path)
                routes.append(Route(names[index], amount, nodes, links))
    return routes
