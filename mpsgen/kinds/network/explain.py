"""Explains an infeasible network: the least demand that must go unmet, and the tariffs and rules that cause it."""

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction

import numpy as np

from mpsgen.arrays import Floats
from mpsgen.errors import shown
from mpsgen.kinds.common.conflicts import Lifted
from mpsgen.kinds.common.elastic import Elastic, amount, with_shortfall_columns
from mpsgen.kinds.common.explain import Restrictions, Shortfalls, explanation
from mpsgen.kinds.common.plan import Plan
from mpsgen.kinds.common.plan_fields import Shortfall
from mpsgen.kinds.common.restriction import Restriction, without
from mpsgen.kinds.network.description import Demand, Network, lots_of, unit_of
from mpsgen.kinds.network.formulate import NetworkFormulation, formulate, link_lines
from mpsgen.kinds.network.routing.routing_columns import RoutingColumns
from mpsgen.options import Options
from mpsgen.progress import Deadline, silent
from mpsgen.tariffs.restrictions import limits_on_orders, simplest_for_loads
from mpsgen.tariffs.tariff import Tariff

_ANY_LOAD = Tariff(price=Decimal(0))
_SHARE_FOR_A_GUESS = 1 / 3  # which leaves most of the time for proving the guess and narrowing it down


def explain(network: Network, deadline: Deadline) -> Plan:
    """`assume_load_at_most` is no restriction, so it is named only if the network is feasible without it."""
    plan = explanation(network.name, network.kind, _NetworkRestrictions(network), deadline)
    if plan.status == "unknown" and network.assume_load_at_most:
        limit = f"assume_load_at_most: {network.assume_load_at_most} is too low. Remove it"
        return replace(plan, status="infeasible", limits=(limit,))
    return plan


class _NetworkRestrictions(Restrictions):
    """The demands' rules on routing, and the links' tariffs."""

    preposition = "of demand"

    def __init__(self, network: Network) -> None:
        self._restrictions = [
            Restriction(f"demand {shown(name)}'s {words}", "demands", index, key, lifted)
            for index, (name, demand) in enumerate(zip(network.demand_names(), network.demands, strict=True))
            for words, key, lifted in _of_demand(demand)
        ]
        links = []
        for index, (name, link) in enumerate(zip(network.link_names(), network.links, strict=True)):
            tariff = simplest_for_loads(network.tariff_of(link))
            links.append(link.model_copy(update={"tariff": tariff, "form": None}))  # HiGHS cannot solve every form
            if limits := limits_on_orders(tariff):
                words = f"link {shown(name)}'s tariff ({limits})"
                self._restrictions.append(Restriction(words, "links", index, "tariff", _ANY_LOAD))
        has_exact_tariff = not all(network.tariff_of(link).free_surplus for link in links)
        routing = "flow" if network.routing == "flow" and not has_exact_tariff else None
        changes = {"links": tuple(links), "routing": routing, "assume_load_at_most": None}
        self._network = network.model_copy(update=changes)
        self.words = [each.words for each in self._restrictions]

    def elastic(self, lifted: Lifted) -> Elastic:
        """A demand that travels in lots falls short by whole lots."""
        network = without(self._network, [self._restrictions[each] for each in lifted])
        formulation, names = _formulated(network), network.demand_names()
        routed = np.flatnonzero(formulation.demand_row >= 0)
        demands = [network.demands[index] for index in routed]
        lots, in_lots = [float(lots_of(each)) for each in demands], [each.split != "any" for each in demands]
        model, columns = with_shortfall_columns(formulation.model, formulation.demand_row[routed], lots, in_lots)
        lot_sizes = [Fraction(unit_of(each) or 1) for each in demands]

        def read(values: Floats) -> tuple[Shortfall, ...]:
            figures = zip(routed, demands, lot_sizes, map(amount, values[columns]), strict=True)
            return tuple(
                Shortfall(names[index], Fraction(demand.amount), size * unmet_lots)
                for index, demand, size, unmet_lots in figures
                if unmet_lots > 0
            )

        return Elastic(model, columns, read, np.array(lot_sizes, float))

    def suspects(self, shortfalls: Shortfalls, deadline: Deadline) -> list[Lifted]:
        """The links that are overloaded if all demand is routed, with the least overload in all."""
        formulation = _formulated(self._network)
        placed = formulation.placed
        rows = [
            (int(row), index)
            for index, each in enumerate(self._restrictions)
            if each.section == "links"
            for row in (placed.row[each.position], placed.back_row[each.position])
            if row >= 0
        ]
        model, columns = with_shortfall_columns(formulation.model, np.array([row for row, _ in rows], np.int64))
        if model.integer.any():  # any solution will do, and the best may take all the time there is
            deadline = deadline.share(_SHARE_FOR_A_GUESS)
        if (solution := Elastic(model, columns, lambda _: ()).least_unmet(deadline)) is None:
            return []
        overloads = map(amount, solution.values[columns])
        return [frozenset(index for (_, index), overload in zip(rows, overloads, strict=True) if overload > 0)]


def _formulated(network: Network) -> NetworkFormulation:
    routing = RoutingColumns.of(network)
    return formulate(routing, link_lines(network, routing), Options(), silent)


def _of_demand(demand: Demand) -> Iterator[tuple[str, str, object]]:
    if demand.split != "any":
        yield "single path" if demand.split == "none" else f"lots of {demand.unit}", "split", "any"
    if demand.max_hops is not None:
        yield f"max_hops of {demand.max_hops}", "max_hops", None
    if demand.paths is not None:
        yield "listed paths", "paths", None
