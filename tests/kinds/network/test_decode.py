import numpy as np

import mpsgen
from mpsgen.kinds.network.routing.decomposition import path_amounts
from mpsgen.kinds.network.routing.routing_columns import RoutingColumns


def test_cycles_in_a_flow_are_left_out_of_the_routes():
    links = [{"from": a, "to": b, "tariff": {"price": 0}} for a, b in ("AB", "BC", "CD", "DB")]
    network = mpsgen.Network(links=links, demands=[{"from": "A", "to": "C", "amount": 1}])
    routing = RoutingColumns.of(network)
    (columns,) = routing.on_arcs
    values = np.zeros(len(columns.arcs))
    for place, arc in enumerate(columns.arcs):
        values[columns.first + place] = {0: 1, 2: 6, 4: 5, 6: 5}.get(arc, 0)
    assert path_amounts(routing, values) == {0: {(0, 2): 1}}
