"""Network design: route every demand, and pay each link's tariff on its load."""

from collections import defaultdict
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

import numpy as np

from mpsgen.errors import warn
from mpsgen.forms.placement import Placed
from mpsgen.instance.descriptions import Network
from mpsgen.instance.graph import ArcPath, Graph
from mpsgen.instance.lp_model import Ints
from mpsgen.model.families import Labels
from mpsgen.model.model import Builder
from mpsgen.problems import flow_routing, path_routing
from mpsgen.problems.flow_routing import Commodity, Flow
from mpsgen.problems.lines import Line, Options, Progress, line, price


@dataclass(frozen=True, eq=False)
class NetworkLayout:
    """Where things are in the model. A demand with no amount has row -1; `path_start` is its first path's column."""

    graph: Graph
    lines: list[Line]
    placed: Placed
    demand_row: Ints
    paths: dict[int, list[ArcPath]]
    path_start: dict[int, int]
    flows: list[Flow]


def formulate(builder: Builder, network: Network, options: Options, progress: Progress) -> NetworkLayout:
    graph = network.graph()
    paths, commodities = _routes(network, graph)
    lines = _lines(network, graph, paths, commodities)
    stems = [link.name or f"{link.from_}_{link.to}" for link in network.links]
    placed = price(builder, network, lines, Labels(graph.link_names, stems, loose=True), options, progress)
    progress("routing")
    link, backward = np.array([arc[2:] for arc in graph.arcs]).T
    load_row = np.where((backward == 1) & (placed.back_row[link] >= 0), placed.back_row[link], placed.row[link])
    demand_row = np.full(len(network.demands), -1)
    path_start = path_routing.add(builder, network, graph, paths, load_row, demand_row)
    flows = flow_routing.add(builder, network, graph, commodities, load_row, demand_row)
    return NetworkLayout(graph, lines, placed, demand_row, paths, path_start, flows)


def link_lines(network: Network) -> list[Line]:
    graph = network.graph()
    return _lines(network, graph, *_routes(network, graph))


def _routes(network: Network, graph: Graph) -> tuple[dict[int, list[ArcPath]], list[Commodity]]:
    """The paths of the demands that are routed on paths, and the other demands as commodities."""
    exact = next((i for i, link in enumerate(network.links) if not network.tariff_of(link).free_surplus), None)
    if exact is not None and network.routing == "flow":
        cause = "paths are used instead of routing: flow, which could pad this link's load with loops to fit its tariff"
        warn(network.tell(("links", exact), cause))
    everything = network.routing == "paths" or exact is not None
    on_paths, on_arcs = list[int](), list[int]()
    for index, demand in enumerate(network.demands):
        if demand.amount:
            listed = everything or demand.paths or (demand.max_hops and network.routing is None)
            (on_paths if listed else on_arcs).append(index)
    instead = "Use routing: flow" if exact is None else "Exact tariffs need paths: list them, or set max_hops"
    return path_routing.find(network, graph, on_paths, instead), flow_routing.group(network, graph, on_arcs)


def _lines(network: Network, graph: Graph, paths: dict[int, list[ArcPath]], commodities: list[Commodity]) -> list[Line]:
    """A link's load is bounded by the demands that can reach it, since no route needs to cross it twice."""
    loads = [Decimal(0)] * len(network.links)
    for index, choices in paths.items():
        for link in {graph.arcs[arc].link for arc in set().union(*choices)}:
            loads[link] += network.demands[index].amount
    within: defaultdict[frozenset[int], Decimal] = defaultdict(Decimal)
    for commodity in commodities:
        within[graph.reach(commodity.source)] += commodity.total
    for nodes, total in within.items():
        for link in {graph.arcs[arc].link for node in nodes for arc in graph.leaving[node]}:
            loads[link] += total
    assumed = network.assume_load_at_most
    bounds = {load: Fraction(min(load, assumed or load)) for load in set(loads)}
    return [
        line(network, name, ("links", index), link, bounds[load], "larger" if link.direction == "duplex" else "sum")
        for index, (name, link, load) in enumerate(zip(graph.link_names, network.links, loads, strict=True))
    ]
