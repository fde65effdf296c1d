"""Checks routes against a network, and prices the loads that they put on its links."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import pairwise

from mpsgen.errors import CheckError, quoted
from mpsgen.kinds.common.audit import Precision, priced
from mpsgen.kinds.common.plan import Plan
from mpsgen.kinds.common.plan_fields import PlanLine
from mpsgen.kinds.network.description import Demand, Link, Network, listed
from mpsgen.kinds.network.plan import Route
from mpsgen.tariffs.tariff import Tariff
from mpsgen.tariffs.values import text

_ZERO = Fraction(0)


def audit(network: Network, routes: Sequence[Route], precision: Precision) -> Plan:
    links = dict(zip(network.link_names(), network.links, strict=True))
    routes_of: defaultdict[str, list[Route]] = defaultdict(list)
    for route in routes:
        routes_of[route.demand].append(route)

    # Only a demand that is split freely puts a solver's rounded numbers on its links.
    rounded: defaultdict[str, Fraction] = defaultdict(Fraction)
    for name, demand in zip(network.demand_names(), network.demands, strict=True):
        if cause := _demand_fault(demand, routes_of[name], links):
            raise CheckError(f"demand {quoted(name)} {cause}")
        if demand.split == "any" and len(routes_of[name]) > 1:
            for link_name in {link_name for route in routes_of[name] for link_name in route.links}:
                rounded[link_name] += Fraction(demand.amount)

    loads = link_loads(network, routes)
    lines = tuple(
        _priced(name, link, network.tariff_of(link), loads[name], rounded.get(name, _ZERO), precision)
        for name, link in links.items()
    )
    cost = sum((line.cost for line in lines if line.cost), _ZERO)
    return Plan(network.name, network.kind, cost=cost, lines=lines, routes=tuple(routes))


def _priced(name: str, link: Link, tariff: Tariff, load: Fraction, rounded: Fraction, precision: Precision) -> PlanLine:
    ends = link.from_, link.to
    if not load and tariff.is_free_if_unused:  # as most links of a large network are
        return PlanLine(name, _ZERO, _ZERO, _ZERO, _ZERO, _ZERO, ends=ends)
    return replace(priced(name, tariff, load, rounded, precision), ends=ends)


def link_loads(network: Network, routes: Sequence[Route]) -> dict[str, Fraction]:
    """Returns each link's load: that of its busier direction if it is duplex, and otherwise the sum of both."""
    links = dict(zip(network.link_names(), network.links, strict=True))
    forward, backward = dict.fromkeys(links, _ZERO), dict.fromkeys(links, _ZERO)
    for route in routes:
        for name, start in zip(route.links, route.nodes, strict=False):
            carried = forward if start == links[name].from_ else backward
            carried[name] += route.amount
    for name, back in backward.items():
        if back:
            forward[name] = max(forward[name], back) if links[name].direction == "duplex" else forward[name] + back
    return forward


def _demand_fault(demand: Demand, routes: list[Route], links: Mapping[str, Link]) -> str | None:
    if (carried := sum(route.amount for route in routes)) != Fraction(demand.amount):
        return f"is not met: {text(carried)} of {demand.amount} is carried"
    if demand.split == "none" and len(routes) > 1:
        return f"must take one path, but takes {len(routes)}"
    for route in routes:
        if cause := _route_fault(demand, route, links):
            return cause
    return None


def _route_fault(demand: Demand, route: Route, links: Mapping[str, Link]) -> str | None:
    has_the_ends = (route.nodes[0], route.nodes[-1]) == (demand.from_, demand.to)
    if not has_the_ends or not _follows_links(route, links) or route.amount <= 0:
        return "has a route that does not lead along links, in their direction, from its start to its end"
    if len(set(route.nodes)) < len(route.nodes):
        return "has a route that visits a node twice"
    if demand.max_hops and len(route.links) > demand.max_hops:
        return f"has a route of {len(route.links)} links, over its max_hops of {demand.max_hops}"
    if demand.paths and not _is_listed(route, demand):
        return "takes a path that it does not list"
    if demand.split == "whole" and route.amount % Fraction(demand.unit):
        return f"must travel in whole units, but a route carries {text(route.amount)}"
    return None


def _follows_links(route: Route, links: Mapping[str, Link]) -> bool:
    if len(route.nodes) != len(route.links) + 1:
        return False
    for step, name in zip(pairwise(route.nodes), route.links, strict=True):
        link = links[name]
        goes_back = step == (link.to, link.from_) and link.direction != "directed"
        if step != (link.from_, link.to) and not goes_back:
            return False
    return True


def _is_listed(route: Route, demand: Demand) -> bool:
    return any(
        names == route.links or (names == route.nodes and not links_only) for names, links_only in listed(demand)
    )
