"""All the ways that a network's demands can take. They follow from the network alone, whatever prices its links."""

from collections.abc import Mapping, Sequence
from decimal import Decimal
from fractions import Fraction
from functools import cache, cached_property
from itertools import accumulate
from typing import TypeAlias

import numpy as np

from mpsgen.arrays import Floats
from mpsgen.errors import warn
from mpsgen.kinds.network.description import Network, unit_of
from mpsgen.kinds.network.routing import commodities, flows, paths
from mpsgen.kinds.network.routing.graph import ArcPath, Graph
from mpsgen.model.families import Family

# For each demand, what each path carries: in lots, where the demand travels in lots.
Routing: TypeAlias = dict[int, dict[ArcPath, float]]


class Ways:
    """A demand is routed on `paths`, or as a part of one of the `commodities`.

    Each way has a column. These routing columns are counted from 0 through `families` in order, paths first.
    """

    def __init__(
        self, network: Network, graph: Graph, listed: dict[int, list[ArcPath]], on_arcs: list[int], by_pair: bool
    ) -> None:
        self.network = network
        self.graph = graph
        self.paths = listed
        self.path_start = paths.first_columns(network, listed)
        self.commodities = commodities.group(network, graph, on_arcs, by_pair)
        self._on_arcs = on_arcs

    @classmethod
    def of(cls, network: Network) -> "Ways":
        """With flows shared by the demands from one source."""
        graph = network.graph()
        on_paths, on_arcs, advice = _by_routing(network)
        return cls(network, graph, paths.find(network, graph, on_paths, advice), on_arcs, by_pair=False)

    @cached_property
    def by_pair(self) -> "Ways":
        """The same ways, with a flow for each pair of source and target."""
        return Ways(self.network, self.graph, self.paths, self._on_arcs, by_pair=True)

    @cached_property
    def flows(self) -> list[commodities.Flow]:
        return commodities.lay_out(self.graph, self.commodities, first=sum(map(len, self.paths.values())))

    @cached_property
    def families(self) -> dict[str, Family]:
        """The network's decisions, each named by the word of its role."""
        of_paths = paths.families(self.network, self.graph, self.paths)
        of_flows = flows.families(self.network, self.graph, self.flows)
        return {family.role.word: family for family in of_paths + of_flows}

    def has_at_most(self, columns: int) -> bool:
        """Whether the flows have no more columns than this. It stops counting there."""
        sizes = (len(flow.arcs) for flow in commodities.each_flow(self.graph, self.commodities, first=0))
        return all(total <= columns for total in accumulate(sizes))

    def decisions_for(self, routing: Routing) -> dict[str, Floats]:
        """The values of the routing columns that carry these paths."""
        values = np.zeros(sum(map(len, self.families.values())))
        for index, choices in self.paths.items():
            for path, amount in routing[index].items():
                values[self.path_start[index] + choices.index(path)] = amount
        for flow in self.flows:
            steps = [0] * len(flow.arcs) if flow.steps is None else flow.steps.tolist()
            column = {way: flow.first + place for place, way in enumerate(zip(flow.arcs.tolist(), steps, strict=True))}
            for index in flow.commodity.demands:
                for path, amount in routing[index].items():
                    for step, arc in enumerate(path):
                        values[column[arc, 0 if flow.steps is None else step]] += amount
        return self._by_family(values)

    def costs(self, unit_prices: Sequence[Fraction]) -> dict[str, Floats]:
        """What 1 in each routing column costs, if each link charges its price for every unit that crosses it."""
        of_arcs = [unit_prices[arc.link] for arc in self.graph.arcs]
        costs = np.zeros(sum(map(len, self.families.values())))
        for index, choices in self.paths.items():
            unit = Fraction(unit_of(self.network.demands[index]) or 1)
            for column, path in enumerate(choices, self.path_start[index]):
                costs[column] = unit * sum(of_arcs[arc] for arc in path)

        @cache
        def of_a_lot(unit: Decimal | None) -> Floats:
            return np.array([Fraction(unit) * price for price in of_arcs] if unit else of_arcs, float)

        for flow in self.flows:
            costs[flow.first : flow.first + len(flow.arcs)] = of_a_lot(flow.commodity.unit)[flow.arcs]
        return self._by_family(costs)

    def _by_family(self, numbers: Floats) -> dict[str, Floats]:
        ends = np.cumsum([len(family) for family in self.families.values()], dtype=int)
        return dict(zip(self.families, np.split(numbers, ends), strict=False))

    def column_values(self, decided: Mapping[str, Floats]) -> Floats:
        """The values of all routing columns, in order."""
        return np.concatenate([np.zeros(0), *(decided[name] for name in self.families)])


def _by_routing(network: Network) -> tuple[list[int], list[int], str]:
    """The demands to route on paths, those to route on arcs, and what to advise if the paths are too many."""
    exact = next((i for i, link in enumerate(network.links) if not network.tariff_of(link).free_surplus), None)
    if exact is not None and network.routing == "flow":
        cause = "paths are used instead of routing: flow, which could pad this link's load with loops to fit its tariff"
        warn(network.tell(("links", exact), cause))
    all_on_paths = network.routing == "paths" or exact is not None
    on_paths, on_arcs = list[int](), list[int]()
    for index, demand in enumerate(network.demands):
        if not demand.amount:
            continue
        if all_on_paths or demand.paths or (demand.max_hops and network.routing is None):
            on_paths.append(index)
        else:
            on_arcs.append(index)
    advice = "Use routing: flow" if exact is None else "Exact tariffs need paths: list them, or set max_hops"
    return on_paths, on_arcs, advice
