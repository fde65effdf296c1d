"""Turns the values of the routing columns into routes with exact amounts."""

from fractions import Fraction

from mpsgen.kinds.common.audit import Precision
from mpsgen.kinds.common.decode import summing_to
from mpsgen.kinds.common.start import Decided
from mpsgen.kinds.network.plan import Route
from mpsgen.kinds.network.routing.decomposition import path_amounts
from mpsgen.kinds.network.routing.flow import route_along
from mpsgen.kinds.network.routing.routing_columns import RoutingColumns


def decode(routing: RoutingColumns, decided: Decided, precision: Precision) -> list[Route]:
    names, routes = routing.network.demand_names(), []
    for index, paths in sorted(path_amounts(routing, routing.column_values(decided)).items()):
        flow = routing.flows[index]
        if lot_size := flow.rules.lot_size:
            amounts = [round(lots) * Fraction(lot_size) for lots in paths.values()]
        else:
            amounts = summing_to(Fraction(flow.amount), list(paths.values()), precision)
        carried = zip(paths, amounts, strict=True)
        routes += [route_along(routing.graph, path, names[index], amount) for path, amount in carried if amount]
    return routes
