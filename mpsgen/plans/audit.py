"""Checks decisions against the instance and prices them exactly.

It is given only what a planner would decide: routes, shares, or the user's own columns. It knows no model and no
form, and the import contract keeps it so.
"""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import pairwise

import numpy as np

from mpsgen.errors import CheckError, quoted
from mpsgen.instance.descriptions import Demand, Link, Network, Overlay, Purchase, listed
from mpsgen.instance.lp_model import LpModel
from mpsgen.plans.plan import Award, Packs, Plan, PlanLine, Route
from mpsgen.tariffs.orders import cheapest_order
from mpsgen.tariffs.terms import Terms
from mpsgen.tariffs.values import exact, text

_ZERO = Fraction(0)


@dataclass(frozen=True)
class Precision:
    """How far a solver's printed values may be from what it meant.

    `at_an_edge` names the lines whose load the solver took to be on the cheaper side of a jump.
    """

    digits: int = 15
    at_an_edge: frozenset[str] = frozenset()

    @property
    def relative(self) -> float:
        return max(1e-9, 10.0 ** (1 - self.digits))

    def slack(self, size: Fraction) -> Fraction:
        """How far rounded values of this total size may be off."""
        return exact(2e-7 + max(1e-12, 10.0 ** (1 - self.digits)) * float(size)) if size else _ZERO


def priced(name: str, tariff: Terms, load: Fraction, rounded: Fraction, precision: Precision) -> PlanLine:
    """`rounded` is the size of the printed values that the load rests on; 0 if the instance alone gives it.

    Only such a load can be moved, by no more than that rounding, to where the solver had it.
    """
    order = cheapest_order(tariff, load)
    if order is None or name in precision.at_an_edge:
        slack = precision.slack(rounded)
        if (near := cheapest_order(tariff, load, slack)) is None:
            raise CheckError(f"{quoted(name)} cannot supply {text(load)} under its tariff")
        edge = near.quantity + tariff.installed_size
        if abs(edge - load) < slack and (at_edge := cheapest_order(tariff, edge)):
            order, load = at_edge, edge
        order = order or near
    counts = zip(tariff.packs or (), order.counts, strict=True)
    packs = tuple(Packs(Fraction(pack.size), count, Fraction(pack.price)) for pack, count in counts if count)
    capacity = order.quantity + tariff.installed_size
    return PlanLine(name, load, order.quantity, capacity, max(_ZERO, capacity - load), order.cost, packs, order.values)


def link_loads(network: Network, routes: Sequence[Route]) -> dict[str, Fraction]:
    links = dict(zip(network.link_names(), network.links, strict=True))
    ways: dict[str, list[Fraction]] = {name: [_ZERO, _ZERO] for name in links}
    for route in routes:
        for name, start in zip(route.links, route.nodes, strict=False):
            ways[name][start != links[name].from_] += route.amount
    return {name: max(both) if links[name].direction == "duplex" else both[0] + both[1] for name, both in ways.items()}


def audit_network(network: Network, routes: Sequence[Route], precision: Precision) -> Plan:
    links = dict(zip(network.link_names(), network.links, strict=True))
    own: defaultdict[str, list[Route]] = defaultdict(list)
    for route in routes:
        own[route.demand].append(route)
    for name, demand in zip(network.demand_names(), network.demands, strict=True):
        if cause := _demand_fault(demand, own[name], links):
            raise CheckError(f"demand {quoted(name)} {cause}")
    loads = link_loads(network, routes)
    rounded: defaultdict[str, Fraction] = defaultdict(Fraction)
    for name, demand in zip(network.demand_names(), network.demands, strict=True):
        if demand.split == "any" and len(own[name]) > 1:
            for link in {link for route in own[name] for link in route.links}:
                rounded[link] += Fraction(demand.amount)
    lines = tuple(priced(n, network.tariff_of(link), loads[n], rounded[n], precision) for n, link in links.items())
    return Plan(
        network.name, network.kind, cost=sum((line.cost for line in lines), _ZERO), lines=lines, routes=tuple(routes)
    )


def _demand_fault(demand: Demand, routes: list[Route], links: Mapping[str, Link]) -> str | None:
    if (carried := sum(route.amount for route in routes)) != Fraction(demand.amount):
        return f"is not met: {text(carried)} of {demand.amount} is carried"
    if demand.split == "none" and len(routes) > 1:
        return f"must take one path, but takes {len(routes)}"
    allowed = listed(demand)
    for route in routes:
        ends = [{(links[n].from_, links[n].to)} for n in route.links]
        for pairs, name in zip(ends, route.links, strict=True):
            pairs |= set() if links[name].direction == "directed" else {(links[name].to, links[name].from_)}
        joined = len(route.nodes) == len(ends) + 1 and all(
            step in e for step, e in zip(pairwise(route.nodes), ends, strict=True)
        )
        if not joined or (route.nodes[0], route.nodes[-1]) != (demand.from_, demand.to) or route.amount <= 0:
            return "has a route that does not lead along links, in their direction, from its start to its end"
        if len(set(route.nodes)) < len(route.nodes):
            return "has a route that visits a node twice"
        if demand.max_hops and len(route.links) > demand.max_hops:
            return f"has a route of {len(route.links)} links, over its max_hops of {demand.max_hops}"
        if allowed and not any(names == route.links or (names == route.nodes and not only) for names, only in allowed):
            return "takes a path that it does not list"
        if demand.split == "whole" and route.amount % Fraction(demand.unit):
            return f"must travel in whole units, but a route carries {text(route.amount)}"
    return None


def audit_purchase(purchase: Purchase, shares: Sequence[Fraction], precision: Precision) -> Plan:
    covered: defaultdict[str, Fraction] = defaultdict(Fraction)
    by_vendor: defaultdict[str, list[PlanLine]] = defaultdict(list)
    needs = {item.name: Fraction(item.need) for item in purchase.items}
    lines = []
    for name, offer, share in zip(purchase.offer_names(), purchase.offers, shares, strict=True):
        if share < 0:
            raise CheckError(f"offer {quoted(name)} has a negative share")
        covered[offer.item] += share
        rounded = needs[offer.item] if 0 < share < needs[offer.item] else _ZERO
        lines.append(priced(name, purchase.tariff_of(offer), share, rounded, precision))
        by_vendor[offer.vendor] += lines[-1:] if lines[-1].bought else []
    for item in (item for item in purchase.items if covered[item.name] != Fraction(item.need)):
        raise CheckError(f"the need for {quoted(item.name)} is not met: {text(covered[item.name])} of {item.need}")
    setups = defaultdict(Fraction, {vendor.name: Fraction(vendor.setup) for vendor in purchase.vendors})
    awards = tuple(
        Award(
            vendor, setups[vendor], sum((line.cost for line in own), setups[vendor]), tuple(line.name for line in own)
        )
        for vendor, own in by_vendor.items()
        if own
    )
    if purchase.max_vendors is not None and len(awards) > purchase.max_vendors:
        raise CheckError(f"{len(awards)} vendors are used, but max_vendors is {purchase.max_vendors}")
    cost = sum((line.cost for line in lines), _ZERO) + sum(award.setup for award in awards)
    return Plan(purchase.name, purchase.kind, cost=cost, lines=tuple(lines), vendors=awards)


def audit_overlay(
    overlay: Overlay, base: LpModel, tariffs: Mapping[str, Terms], values: Sequence[Fraction], precision: Precision
) -> Plan:
    """`tariffs` is by column name. The base model is in floats, so its rows hold within a solver's tolerance."""
    point = np.array(values, float)
    for column in (column for column in np.flatnonzero(base.integer).tolist() if values[column].denominator != 1):
        raise CheckError(f"column {quoted(base.column_names[column])} must be whole, but is {text(values[column])}")
    for noun, names, lower, upper, (level, size) in (
        ("column", base.column_names, base.lower, base.upper, (point, np.abs(point))),
        ("row", base.row_names, base.row_lower, base.row_upper, base.activities(point)),
    ):
        excess = np.maximum(lower - level, level - upper)
        for place in np.flatnonzero(excess > 2e-6 + 1e-6 * np.abs(level) + precision.relative * size):
            raise CheckError(f"{noun} {quoted(names[place])} of the base model is out of bounds by {excess[place]:.6g}")
    columns = dict(zip(base.column_names, values, strict=True))
    loads = {name: max(_ZERO, columns[name]) for name in tariffs}
    lines = tuple(priced(name, tariff, loads[name], loads[name], precision) for name, tariff in tariffs.items())
    cost = sum((exact(c) * value for c, value in zip(base.cost, values, strict=True) if c), exact(base.constant))
    cost += sum(line.cost for line in lines)
    signed = -cost if base.maximise else cost
    return Plan(overlay.name, overlay.kind, cost=signed, maximise=base.maximise, lines=lines, columns=columns)
