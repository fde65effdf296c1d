"""Turns a network into the arrays of the search, and the search's best plan back into routes."""

import math
from collections import defaultdict
from collections.abc import Hashable, Sequence
from decimal import Decimal
from itertools import chain

import numpy as np

from mpsgen.arrays import Ints
from mpsgen.kinds.common.lines import Line
from mpsgen.kinds.network.routing.flow import Commodity, Flow, Rules, merge
from mpsgen.kinds.network.routing.graph import ArcPath
from mpsgen.kinds.network.routing.routing_columns import PathAmounts, RoutingColumns
from mpsgen.kinds.network.start import state
from mpsgen.kinds.network.start.curves import price_links
from mpsgen.kinds.network.start.state import AMOUNT, ARCS, BEST, LENGTH, PLANS, Search, Table, table
from mpsgen.progress import Deadline

_MOST_GRAINS = 10**14  # sums of whole floats are exact well beyond this
_SPARE_DIGITS = 2  # grains are finer than the amounts by so many digits, so that a demand can be split
_FINE = 1e5  # a typical demand that finds no room is fined this many times the cost of the dearest link
_SEED = 20260101  # any fixed number would do
# These trade the routes that the search can find against its memory and the time of a move.
_LISTED_PATHS = 200  # of each demand, the first ones
_DETOUR = 24  # no route has more links than this, plus the most that any demand needs
_FEWEST_ROUTES, _MOST_ROUTES, _ROUTES_IN_ALL = 6, 200, 2000  # how many routes each demand has room for
_MOST_NUMBERS = 10**8  # in the largest tables, which is 800 MB


class Translation:
    """Flows with the same ends and no rules are searched as one commodity, and the largest commodities come first.

    Routes are searched from their end if that meets fewer arcs, as it does where few sources serve many customers.
    """

    def __init__(self, routing: RoutingColumns) -> None:
        self.graph = graph = routing.graph
        self.total = sum((flow.amount for flow in routing.flows), Decimal(0))
        self.grains = _grains_in_a_unit([flow.rules.lot_size or flow.amount for flow in routing.flows], self.total)
        is_symmetric = not (graph.is_duplex | graph.is_directed).any()

        def key(flow: Flow) -> Hashable:
            if flow.rules != Rules():
                return flow.demand
            return frozenset((flow.source, flow.target)) if is_symmetric else (flow.source, flow.target)

        merged = merge((flow for flow in routing.flows if flow.amount), key, by_pair=True)
        self.commodities = sorted(merged, key=lambda each: -self._total_grains(each))
        sources, targets = {each.source for each in merged}, {each.target for each in merged}
        self.from_the_end = len(sources) < len(targets) and bool(graph.is_directed.any())
        tail, head = graph.arc_ends()
        self.arc_order = np.argsort(head if self.from_the_end else tail, kind="stable")

    def _in_grains(self, amount: Decimal | None) -> int:
        """Returns at least 1. An amount with very many digits is rounded down, so that the bounds on loads hold."""
        return max(1, math.floor((amount or 0) * self.grains))

    def _flow_grains(self, flow: Flow) -> int:
        size = flow.rules.lot_size
        return int(flow.lots) * self._in_grains(size) if size else self._in_grains(flow.amount)

    def _total_grains(self, commodity: Commodity) -> int:
        return sum(map(self._flow_grains, commodity.flows))

    def is_searchable(self) -> bool:
        """Returns whether the tables of hops and of routes are small enough, and the amounts short enough in digits."""
        nodes, count = len(self.graph.nodes), len(self.commodities)
        hops = min(nodes, count) * nodes
        routes = PLANS * count * _FEWEST_ROUTES * min(nodes, 2 * _DETOUR)
        return count > 0 and hops + routes <= _MOST_NUMBERS and self.total <= _MOST_GRAINS

    def search(self, lines: Sequence[Line], deadline: Deadline) -> Search:
        """Returns the tables of the search, with nothing routed yet."""
        pieces, links = price_links(lines, self.grains, deadline)
        arcs, nodes, near = self._graph_tables()
        demands, fewest, listed = self._demand_table()
        demands["fewest"] += len(near)
        for field in ("first_listed", "end_listed"):
            demands[field] += len(near) + len(fewest)
        dearest = np.abs(pieces["base"] + pieces["slope"] * pieces["end"]).max()
        fine = _FINE * (dearest + 1) / np.median(demands["amount"])
        totals = table(state.TOTALS, 1, seed=_SEED, faults=links["is_faulty"].sum(), best_cost=math.inf, fine=fine)
        links["cost"] += fine * pieces["start"][links["first_piece"]]
        most_routes = min(max(_FEWEST_ROUTES, _ROUTES_IN_ALL // len(demands)), _MOST_ROUTES)
        routes = np.zeros((PLANS, len(demands), most_routes, ARCS + demands["max_hops"].max()), np.int64)
        heap, numbers = table(state.WAITING, len(arcs) + 1), np.concatenate([near, fewest, listed])
        return Search(pieces, links, arcs, nodes, demands, heap, totals, numbers, routes)

    def _graph_tables(self) -> tuple[Table, Table, Ints]:
        """Returns the arcs, the nodes, and the links that touch each node."""
        tail, head = (ends[self.arc_order] for ends in self.graph.arc_ends())
        link, backward = self.graph.arc_links()
        link, backward = link[self.arc_order], backward[self.arc_order]
        if self.from_the_end:
            tail, head = head, tail
        is_back = backward & self.graph.is_duplex[link]
        arcs = table(state.ARC, len(tail), tail=tail, head=head, link=link, is_back=is_back)
        ends, touching = np.append(tail[~backward], head[~backward]), np.tile(link[~backward], 2)
        nodes = table(state.NODE, len(self.graph.nodes))
        nodes["first_arc"], nodes["end_arc"] = _runs(np.bincount(tail, minlength=len(nodes)))
        nodes["first_near"], nodes["end_near"] = _runs(np.bincount(ends, minlength=len(nodes)))
        return arcs, nodes, touching[np.argsort(ends, kind="stable")]

    def _demand_table(self) -> tuple[Table, Ints, Ints]:
        """Returns the commodities, the fewest links from each node to each target, and the listed paths."""
        graph, rules = self.graph, [each.rules for each in self.commodities]
        ends = np.array([(each.source, each.target) for each in self.commodities]).T
        source, target = ends[::-1] if self.from_the_end else ends
        demands = table(state.DEMAND, len(rules), source=source, target=target)
        demands["lot"] = [self._in_grains(each.lot_size) for each in rules]
        demands["amount"] = list(map(self._total_grains, self.commodities))

        targets, row_of = np.unique(target, return_inverse=True)
        fewest = np.full((len(targets), len(graph.nodes)), len(graph.nodes))
        for row, node in zip(fewest, targets.tolist(), strict=True):
            hops = graph.hops(node, towards=not self.from_the_end)
            row[list(hops)] = list(hops.values())
        demands["fewest"] = row_of * len(graph.nodes)

        paths = [each.paths[:_LISTED_PATHS] for each in rules]
        place, step = np.argsort(self.arc_order).tolist(), -1 if self.from_the_end else 1
        listed = [[len(path), *(place[arc] for arc in path[::step])] for path in chain.from_iterable(paths)]
        sizes = np.array([len(own) + sum(map(len, own)) for own in paths])
        demands["first_listed"], demands["end_listed"] = _runs(sizes)

        needed = max([int(fewest[row_of, source].max()), *(path[0] for path in listed)])
        longest = min(needed + _DETOUR, len(graph.nodes) - 1)
        demands["max_hops"] = [min(each.max_hops or longest, longest) for each in rules]
        return demands, fewest.ravel(), np.fromiter(chain.from_iterable(listed), np.int64)

    def best_paths(self, search: Search) -> PathAmounts:
        """Returns the best plan. The flows of a commodity fill its routes one after another."""
        amounts: PathAmounts = {}
        for commodity, routes in zip(self.commodities, search.routes[BEST], strict=True):
            left = routes[:, AMOUNT].tolist()
            for flow in commodity.flows:
                amounts[flow.demand] = defaultdict(float)
                wanted = grains = self._flow_grains(flow)
                for number, route in enumerate(routes):
                    if taken := min(wanted, left[number]):
                        path = self._path(flow, self.arc_order[route[ARCS : ARCS + route[LENGTH]]].tolist())
                        amounts[flow.demand][path] += float(flow.lots * taken / grains)
                        wanted -= taken
                        left[number] -= taken
                    if not wanted:
                        break
        return amounts

    def _path(self, flow: Flow, arcs: list[int]) -> ArcPath:
        """Returns the arcs from the flow's source to its target. A link's backward arc follows its forward one."""
        graph = self.graph
        path = arcs[::-1] if self.from_the_end else arcs
        if graph.arcs[path[0]].tail == flow.source:
            return tuple(path)
        return tuple(arc - 1 if graph.arcs[arc].backward else arc + 1 for arc in reversed(path))


def _grains_in_a_unit(amounts: list[Decimal], total: Decimal) -> int:
    """Returns a power of ten that makes the amounts whole with digits to spare, unless they have too many digits."""
    decimals = max(-int(amount.normalize().as_tuple().exponent) for amount in amounts)
    most = math.floor(math.log10(_MOST_GRAINS / (total or 1)))
    return int(10 ** max(0, min(max(decimals, 0) + _SPARE_DIGITS, most)))


def _runs(sizes: Ints) -> tuple[Ints, Ints]:
    """Returns where runs of these sizes start and end, one after another."""
    return np.cumsum(sizes) - sizes, np.cumsum(sizes)
