"""The columns that route a network's demands. They follow from the network alone, whatever form prices its links."""

from collections.abc import Mapping, Sequence
from decimal import Decimal
from fractions import Fraction
from functools import cache, cached_property
from itertools import accumulate
from typing import NamedTuple, TypeAlias

import numpy as np

from mpsgen import limits
from mpsgen.arrays import Bools, Floats, Ints
from mpsgen.errors import InputError, warn
from mpsgen.kinds.network.description import Network
from mpsgen.kinds.network.methods import Method, usable_methods
from mpsgen.kinds.network.routing import arc_model, commodities, path_model
from mpsgen.kinds.network.routing.flow import Commodity, Flow, flows_of
from mpsgen.kinds.network.routing.graph import ArcPath, Graph, TooManyPathsError
from mpsgen.model.families import Family

# For each demand, what each path carries: in lots, where the demand travels in lots.
PathAmounts: TypeAlias = dict[int, dict[ArcPath, float]]


class Incidence(NamedTuple):
    """Each 1 in the routing column `columns[i]` puts one of the owner's units on link `links[i]`."""

    owner: Commodity | Flow
    columns: Ints
    links: Ints
    is_backward: Bools


class RoutingColumns:
    """The routing columns, counted from 0 through `families` in order: those of paths, and then those of arcs.

    Attributes:
        flows: The flow of each demand.
        on_paths: The flows that have a column for each of their `rules.paths`.
        path_start: The first such column of each of their demands.
        commodities: The other flows with an amount, merged into those that share columns on arcs.
    """

    def __init__(self, network: Network, graph: Graph, flows: list[Flow], by_pair: bool) -> None:
        self.network, self.graph, self.flows = network, graph, flows
        self.on_paths = [flow for flow in flows if flow.amount and flow.rules.paths]
        ordered = path_model.in_column_order(self.on_paths)
        *starts, self._first_on_arcs = accumulate((len(flow.rules.paths) for flow in ordered), initial=0)
        self.path_start = {flow.demand: start for flow, start in zip(ordered, starts, strict=True)}
        on_arcs = [flow for flow in flows if flow.amount and not flow.rules.paths]
        self.commodities = commodities.group(graph, on_arcs, by_pair)

    @classmethod
    def of(cls, network: Network) -> "RoutingColumns":
        """Returns the columns with a commodity for each source."""
        graph = network.graph()
        return cls(network, graph, _enumerate_paths(network, graph, flows_of(network, graph)), by_pair=False)

    @cached_property
    def by_pair(self) -> "RoutingColumns":
        """The disaggregated columns, with a commodity for each pair of source and target."""
        return RoutingColumns(self.network, self.graph, self.flows, by_pair=True)

    @cached_property
    def methods(self) -> Method:
        """The cuts and starts that serve the network's rules."""
        return usable_methods(self.network)

    @cached_property
    def on_arcs(self) -> list[commodities.ArcColumns]:
        """The columns of each commodity."""
        return commodities.lay_out(self.graph, self.commodities, self._first_on_arcs)

    @cached_property
    def families(self) -> dict[str, Family]:
        """The network's decisions, each named by the word of its role."""
        of_paths = path_model.families(self.network, self.graph, self.on_paths)
        of_arcs = arc_model.families(self.network, self.graph, self.on_arcs)
        return {family.role.word: family for family in of_paths + of_arcs}

    def incidences(self) -> list[Incidence]:
        """Returns one for each commodity, and then one for each flow on paths. Stored recipes rest on this order."""
        link, is_backward = self.graph.arc_links()
        found = [Incidence(own.commodity, own.columns(), link[own.arcs], is_backward[own.arcs]) for own in self.on_arcs]
        for flow in self.on_paths:
            arcs, lengths = np.concatenate(flow.rules.paths), [len(path) for path in flow.rules.paths]
            columns = self.path_start[flow.demand] + np.repeat(np.arange(len(lengths)), lengths)
            found.append(Incidence(flow, columns, link[arcs], is_backward[arcs]))
        return found

    def has_at_most(self, columns: int) -> bool:
        """Returns whether the commodities have no more columns than this. It stops counting there."""
        sizes = (len(own.arcs) for own in commodities.columns_of_each(self.graph, self.commodities, first=0))
        return all(total <= columns for total in accumulate(sizes))

    def decisions_for(self, amounts: PathAmounts) -> dict[str, Floats]:
        """Returns the values of the routing columns that carry these paths."""
        values = np.zeros(sum(map(len, self.families.values())))
        for flow in self.on_paths:
            for path, amount in amounts[flow.demand].items():
                values[self.path_start[flow.demand] + flow.rules.paths.index(path)] = amount
        for own in self.on_arcs:
            steps = [0] * len(own.arcs) if own.steps is None else own.steps.tolist()
            column = {key: place for place, key in enumerate(zip(own.arcs.tolist(), steps, strict=True), own.first)}
            for flow in own.commodity.flows:
                for path, amount in amounts[flow.demand].items():
                    for step, arc in enumerate(path):
                        values[column[arc, 0 if own.steps is None else step]] += amount
        return self._by_family(values)

    def costs(self, unit_prices: Sequence[Fraction]) -> dict[str, Floats]:
        """Returns what 1 in each routing column costs, if each link charges its price for each unit that crosses it."""
        of_arcs = [unit_prices[arc.link] for arc in self.graph.arcs]
        costs = np.zeros(sum(map(len, self.families.values())))
        for flow in self.on_paths:
            unit = Fraction(flow.rules.unit)
            for column, path in enumerate(flow.rules.paths, self.path_start[flow.demand]):
                costs[column] = unit * sum(of_arcs[arc] for arc in path)

        @cache
        def of_a_lot(size: Decimal | None) -> Floats:
            return np.array([Fraction(size) * price for price in of_arcs] if size else of_arcs, float)

        for own in self.on_arcs:
            costs[own.first : own.first + len(own.arcs)] = of_a_lot(own.commodity.rules.lot_size)[own.arcs]
        return self._by_family(costs)

    def _by_family(self, numbers: Floats) -> dict[str, Floats]:
        ends = np.cumsum([len(family) for family in self.families.values()], dtype=int)
        return dict(zip(self.families, np.split(numbers, ends), strict=False))

    def column_values(self, decided: Mapping[str, Floats]) -> Floats:
        """Returns the values of all routing columns, in order."""
        return np.concatenate([np.zeros(0), *(decided[name] for name in self.families)])


def _enumerate_paths(network: Network, graph: Graph, flows: list[Flow]) -> list[Flow]:
    """Returns the flows, with all their simple paths given to those that list none but are to be routed on paths."""
    exact = next((i for i, link in enumerate(network.links) if not network.tariff_of(link).free_surplus), None)
    if exact is not None and network.routing == "flow":
        cause = "paths are used instead of routing: flow, which could pad this link's load with loops to fit its tariff"
        warn(network.tell(("links", exact), cause))
    all_on_paths = network.routing == "paths" or exact is not None
    found, total = list(flows), 0
    for flow in flows:
        rules = flow.rules
        if not flow.amount or not (all_on_paths or rules.paths or (rules.max_hops and network.routing is None)):
            continue
        try:
            paths = rules.paths or graph.simple_paths(flow.source, flow.target, rules.max_hops)
            if (total := total + len(paths)) > limits.PATHS:
                raise TooManyPathsError
        except TooManyPathsError:
            limit = f"{limits.PATHS_PER_DEMAND:,} for a demand, {limits.PATHS:,} in all"
            advice = "Use routing: flow" if exact is None else "Exact tariffs need paths: list them, or set max_hops"
            cause = f"too many paths to list ({limit}). {advice}"
            raise InputError(network.tell(("demands", flow.demand), cause)) from None
        found[flow.demand] = flow._replace(rules=rules._replace(paths=paths))
    return found
