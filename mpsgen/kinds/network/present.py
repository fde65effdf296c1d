"""A network's plan as tables and a map."""

from dataclasses import replace

from mpsgen.kinds.common.plan import Plan
from mpsgen.kinds.common.plan_fields import PlanLine
from mpsgen.kinds.common.present import PRICED_AS, REASON, by_hand_charts, cost_curves, presentation, priced_as
from mpsgen.kinds.network.capacities import capacity_of
from mpsgen.kinds.network.description import Link, Network
from mpsgen.kinds.network.drawing import network_map
from mpsgen.reports.amounts import number
from mpsgen.reports.content import Cell, Column, Fact, Presentation, Table, Total
from mpsgen.reports.figures import Figures


def present(network: Network, plan: Plan) -> Presentation:
    links = _links(network, plan)
    in_use = sum(1 for line in plan.lines if line.load)
    facts = [Fact("Links in use", in_use, "quantity", [f"of {len(plan.lines):,}"])] if plan.lines else []
    common = presentation(plan, "Network plan", links, facts=facts)
    return replace(common, details=[_routes(plan)], draw=lambda: _figures(network, plan))


def _links(network: Network, plan: Plan) -> Table:
    has_names = any(link.name for link in network.links)  # a link without one is named after its ends
    columns = [
        Column("link"),
        Column("from", when_narrow="from {}" if has_names else ""),
        Column("to", when_narrow="to {}" if has_names else ""),
        PRICED_AS,
        Column("capacity", "quantity"),
        Column("load", "quantity"),
        Column("spare", "quantity"),
        Column("unit price", "price", when_narrow=""),
        Column("cost", "money"),
        REASON._replace(when_narrow=""),
    ]
    pairs = zip(network.links, plan.lines, strict=False)
    rows = [_link_row(network, link, line) for link, line in pairs if line.cost or line.capacity]
    return Table("What to buy", columns, rows, [Total("total", plan.cost or 0)], sheet="Links")


def _link_row(network: Network, link: Link, line: PlanLine) -> tuple[Cell, ...]:
    tariff = network.tariff_of(link)
    capacity, why = capacity_of(tariff, line), priced_as(tariff, line)
    if line.spare and capacity != line.capacity:  # neither the load nor the capacity shows what is paid for
        why = ", ".join(filter(None, [f"{number(line.bought)} bought", why]))
    spare = max(capacity - line.load, 0)
    return line.name, link.from_, link.to, why, capacity, line.load, spare, line.unit_price, line.cost, line.reason


def _routes(plan: Plan) -> Table:
    columns = [Column("demand"), Column("amount", "quantity"), Column("route"), Column("links")]
    rows = [(route.demand, route.amount, " > ".join(route.nodes), ", ".join(route.links)) for route in plan.routes]
    table = Table("Routes", columns, rows)
    # Nodes say it all, unless parallel links are in use.
    used = {name for route in plan.routes for name in route.links}
    pairs = {frozenset(line.ends or ()) for line in plan.lines if line.name in used}
    return table if len(pairs) < len(used) else table.only(range(3))


def _figures(network: Network, plan: Plan) -> Figures:
    if not plan.lines:
        return Figures()
    curves = cost_curves(zip(map(network.tariff_of, network.links), plan.lines, strict=True))
    return Figures(by_hand_charts(plan, "Against routing by hand"), network_map(network, plan), curves=curves)
