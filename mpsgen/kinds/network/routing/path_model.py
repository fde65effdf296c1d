"""The path formulation, as in Meyer's paper: a column for each path of each demand, and a row for each demand."""

from itertools import chain

import numpy as np

from mpsgen.arrays import Ints
from mpsgen.kinds.network.description import Network
from mpsgen.kinds.network.routing.flow import Flow
from mpsgen.kinds.network.routing.graph import Graph
from mpsgen.model.families import Family, Labels, Part, Role
from mpsgen.model.model import Builder

_PATH = Role("path", "p", "demand {}: amount on path {}")
ROUTE = Role("route", "r", "demand {}: whole units (all of it, under split: none) on path {}", integer=True)
_DEMAND = Role("demand", "d", "demand {} is carried in full")


def in_column_order(flows: list[Flow]) -> list[Flow]:
    """Returns the flows that split freely, and then those that travel in lots."""
    return sorted(flows, key=lambda flow: flow.rules.lot_size is not None)


def _demand_labels(network: Network) -> Labels:
    stems = [demand.name or f"{demand.from_}_{demand.to}" for demand in network.demands]
    return Labels(network.demand_names(), stems, loose=True)


def families(network: Network, graph: Graph, flows: list[Flow]) -> list[Family]:
    """Returns the columns of the flows' paths, in order."""
    found = []
    for role in (_PATH, ROUTE):
        owners, numbers, texts = [], [], []
        for flow in flows:
            if (flow.rules.lot_size is not None) == role.integer:
                for number, path in enumerate(flow.rules.paths, 1):
                    owners.append(flow.demand)
                    numbers.append(str(number))
                    texts.append(f"{number} ({', '.join(graph.link_names[graph.arcs[arc].link] for arc in path)})")
        if owners:
            by_demand = Part(_demand_labels(network), np.array(owners))
            by_path = Part(Labels(texts, numbers, repeats=True), np.arange(len(owners)))
            found.append(Family(role, (by_demand, by_path)))
    return found


def add_rows(
    builder: Builder, network: Network, flows: list[Flow], start: int, load_row: Ints, demand_row: Ints
) -> None:
    """Adds a row for each flow and notes it in `demand_row`. The routing columns begin at `start`."""
    if not flows:
        return
    ordered = in_column_order(flows)
    counts = [len(flow.rules.paths) for flow in ordered]
    columns = start + np.arange(sum(counts))

    # sum of a demand's paths = its lots
    routed, wanted = np.array([flow.demand for flow in flows]), [float(flow.lots) for flow in flows]
    first_row = builder.add_rows(Family(_DEMAND, (Part(_demand_labels(network), routed),)), wanted, wanted)
    demand_row[routed] = first_row + np.arange(len(routed))
    builder.add_entries(demand_row[np.repeat([flow.demand for flow in ordered], counts)], columns, 1.0)

    # A path takes the size of its lots out of the load row of each of its arcs.
    paths = [path for flow in ordered for path in flow.rules.paths]
    lengths = np.fromiter(map(len, paths), np.int64)
    rows = load_row[np.fromiter(chain.from_iterable(paths), np.int64)]
    units, has_row = np.repeat([float(flow.rules.unit) for flow in ordered], counts), rows >= 0
    builder.add_entries(rows[has_row], np.repeat(columns, lengths)[has_row], np.repeat(-units, lengths)[has_row])
