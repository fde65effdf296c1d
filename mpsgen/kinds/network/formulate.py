"""The model of a network: the links' tariffs first, and then the routing that puts a load on each."""

from collections import defaultdict
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from mpsgen.arrays import Floats, Ints
from mpsgen.forms.placement import Placed
from mpsgen.kinds.base import Formulation
from mpsgen.kinds.common.lines import Line, line, price
from mpsgen.kinds.network.description import Network
from mpsgen.kinds.network.routing import arc_model, path_model
from mpsgen.kinds.network.routing.routing_columns import RoutingColumns
from mpsgen.model.families import Labels
from mpsgen.model.model import Builder
from mpsgen.options import Options
from mpsgen.progress import Progress

FEW_LINKS = 10  # a network this small is easy as it is
_FREE = Fraction(0)


class Diagnosis(NamedTuple):
    """What is known of how hard a network is, mostly from the cutting-plane loop. It decides how a start is sought.

    Attributes:
        is_easy: Whether a solver is likely to need less time than a search for a starting plan.
        lp_solution: The last solution of the LP relaxation, if one was found.
        has_fixed_charges: Whether it is a fixed-charge design with unit prices, and a commodity for each pair.
        is_slow: Whether the loop ran out of time or of simplex iterations.
        has_fine_packs: Whether its packs are so small against its loads that rounding the LP solution loses little.
        trusts_start: Whether the start will be so good that a solver may switch its own heuristics off.
    """

    is_easy: bool
    lp_solution: Floats | None = None
    has_fixed_charges: bool = False
    is_slow: bool = False
    has_fine_packs: bool = False
    trusts_start: bool = False


@dataclass(frozen=True, eq=False)
class NetworkFormulation(Formulation):
    """A network's model.

    Attributes:
        routing_start: Where the columns of `routing` begin.
        demand_row: The row that makes each demand arrive, or -1 if it has no amount.
    """

    placed: Placed
    routing: RoutingColumns
    lines: list[Line]
    routing_start: int
    demand_row: Ints
    diagnosis: Diagnosis


def formulate(routing: RoutingColumns, lines: list[Line], options: Options, progress: Progress) -> NetworkFormulation:
    builder, network, graph = Builder(), routing.network, routing.graph
    stems = [link.name or f"{link.from_}_{link.to}" for link in network.links]
    placed = price(builder, network, lines, Labels(graph.link_names, stems, loose=True), options, progress)

    progress("routing")
    start = builder.column_count
    unit_prices = [each.fixed_charge.unit_price if each.fixed_charge else _FREE for each in lines]
    decisions = _add_routing_columns(builder, routing, unit_prices)

    # Each arc adds to its link's load row, if there is one. A duplex link has a second one, for its backward arc.
    link, is_backward = graph.arc_links()
    load_row = np.where(is_backward & (placed.back_row[link] >= 0), placed.back_row[link], placed.row[link])
    demand_row = np.full(len(network.demands), -1)
    path_model.add_rows(builder, network, routing.on_paths, start, load_row, demand_row)
    arc_model.add_rows(builder, graph, routing.on_arcs, start, load_row, demand_row)
    diagnosis = Diagnosis(is_easy=len(lines) <= FEW_LINKS)
    paid = {index: float(unit_price) for index, unit_price in enumerate(unit_prices) if unit_price}
    model = builder.finish()
    return NetworkFormulation(model, decisions, placed, routing, lines, start, demand_row, diagnosis, unit_prices=paid)


def _add_routing_columns(builder: Builder, routing: RoutingColumns, unit_prices: list[Fraction]) -> dict[str, range]:
    """Adds the routing columns, and returns those of each family. One that counts lots is bounded by its owner's."""
    costs = routing.costs(unit_prices) if any(unit_prices) else {}
    decisions = {}
    for name, family in routing.families.items():
        most: Floats | float = np.inf
        if family.role.integer:
            owners = routing.flows if family.role == path_model.ROUTE else routing.commodities
            most = np.array([float(each.amount / each.rules.unit) for each in owners])[family.parts[0].picks]
        first = builder.add_columns(family, costs.get(name, 0.0), upper=most)
        decisions[name] = range(first, builder.column_count)
    return decisions


def link_lines(network: Network, routing: RoutingColumns) -> list[Line]:
    """Returns each link's line. Its big-M is the sum of the demands that can reach the link.

    Every plan keeps this bound, because a route visits no node twice, and so crosses the link at most once.
    """
    graph = routing.graph
    loads = [Decimal(0)] * len(network.links)
    for flow in routing.on_paths:
        for link in {graph.arcs[arc].link for arc in set().union(*flow.rules.paths)}:
            loads[link] += flow.amount
    within: defaultdict[frozenset[int], Decimal] = defaultdict(Decimal)
    for commodity in routing.commodities:
        within[graph.reach(commodity.source)] += commodity.amount
    for nodes, total in within.items():
        for link in {graph.arcs[arc].link for node in nodes for arc in graph.leaving[node]}:
            loads[link] += total
    assumed = network.assume_load_at_most
    bounds = {load: Fraction(min(load, assumed or load)) for load in set(loads)}
    links = zip(graph.link_names, network.links, loads, graph.is_duplex.tolist(), strict=True)
    return [
        line(network, name, ("links", index), link, bounds[load], "larger" if is_duplex else "sum")
        for index, (name, link, load, is_duplex) in enumerate(links)
    ]
