"""The model of a network: the links' tariffs first, and then the routing that puts a load on each."""

from collections import defaultdict
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

import numpy as np

from mpsgen.arrays import Floats, Ints
from mpsgen.forms.placement import Placed
from mpsgen.kinds.base import Formulation
from mpsgen.kinds.common.lines import Line, line, price
from mpsgen.kinds.network.description import Network
from mpsgen.kinds.network.routing import flows, paths
from mpsgen.kinds.network.routing.ways import Ways
from mpsgen.model.families import Labels
from mpsgen.model.model import Builder
from mpsgen.options import Options
from mpsgen.progress import Progress

FEW_LINKS = 10  # a network this small is easy as it is
_FREE = Fraction(0)


@dataclass(frozen=True, eq=False)
class NetworkFormulation(Formulation):
    """A network's model.

    Attributes:
        routing_start: Where the routing columns of `ways` begin.
        demand_row: The row that makes each demand arrive, or -1 if it has no amount.
        relaxed: A solution of the LP relaxation, if the search for valid rows has left one.
        is_easy: Whether a solver is likely to need less time than a search for a starting plan.
        has_fixed_charges: Whether it is a design with fixed charges and unit prices, with a flow for each pair.
        is_slow: Whether its relaxation took all the time or the effort that the search for rows had.
        has_fine_packs: Whether its packs are so small against its loads that rounding the LP solution loses little.
    """

    placed: Placed
    ways: Ways
    lines: list[Line]
    routing_start: int
    demand_row: Ints
    relaxed: Floats | None = None
    is_easy: bool = False
    has_fixed_charges: bool = False
    is_slow: bool = False
    has_fine_packs: bool = False
    trusts_start: bool = False


def formulate(ways: Ways, lines: list[Line], options: Options, progress: Progress) -> NetworkFormulation:
    builder, network, graph = Builder(), ways.network, ways.graph
    stems = [link.name or f"{link.from_}_{link.to}" for link in network.links]
    placed = price(builder, network, lines, Labels(graph.link_names, stems, loose=True), options, progress)

    progress("routing")
    start = builder.column_count
    unit_prices = [each.fixed_charge.unit_price if each.fixed_charge else _FREE for each in lines]
    costs = ways.costs(unit_prices) if any(unit_prices) else None
    decisions = {}
    for name, family in ways.families.items():
        most = _most_lots(network, ways, name)[family.parts[0].picks] if family.role.integer else np.inf
        cost = 0.0 if costs is None else costs[name]
        first = builder.add_columns(family, cost, upper=most)
        decisions[name] = range(first, builder.column_count)

    # Each arc adds to its link's load row, if there is one. A duplex link has a second one, for its backward arc.
    link, is_backward = graph.arc_links()
    load_row = np.where(is_backward & (placed.back_row[link] >= 0), placed.back_row[link], placed.row[link])
    demand_row = np.full(len(network.demands), -1)
    paths.add_rows(builder, network, ways.paths, start, load_row, demand_row)
    flows.add_rows(builder, network, graph, ways.flows, start, load_row, demand_row)
    is_easy = len(lines) <= FEW_LINKS
    paid = {index: float(unit_price) for index, unit_price in enumerate(unit_prices) if unit_price}
    return NetworkFormulation(
        builder.finish(), decisions, placed, ways, lines, start, demand_row, is_easy=is_easy, unit_prices=paid
    )


def _most_lots(network: Network, ways: Ways, name: str) -> Floats:
    """How many lots each demand has, for the columns of paths; or each commodity, for those of flows."""
    if name == paths.ROUTE.word:
        return paths.lots(network)
    return np.array([float(each.total / (each.unit or 1)) for each in ways.commodities])


def link_lines(network: Network, ways: Ways) -> list[Line]:
    """load <= the sum of the demands that can reach the link

    Every plan keeps this, because a route visits no node twice, and so crosses the link at most once.
    """
    graph = ways.graph
    loads = [Decimal(0)] * len(network.links)
    for index, choices in ways.paths.items():
        for link in {graph.arcs[arc].link for arc in set().union(*choices)}:
            loads[link] += network.demands[index].amount
    within: defaultdict[frozenset[int], Decimal] = defaultdict(Decimal)
    for commodity in ways.commodities:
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
