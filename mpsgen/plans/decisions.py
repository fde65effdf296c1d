"""From a model's column values to a planner's decisions in exact numbers, and on to the audit."""

from collections import defaultdict
from fractions import Fraction

from mpsgen.errors import CheckError
from mpsgen.instance.descriptions import Network, Overlay, Purchase
from mpsgen.instance.lp_model import Floats, LpModel
from mpsgen.plans.audit import Precision, audit_network, audit_overlay, audit_purchase
from mpsgen.plans.plan import Plan, Route
from mpsgen.plans.routes import path_amounts
from mpsgen.problems.build import Built
from mpsgen.problems.network import NetworkLayout
from mpsgen.problems.overlay import OverlayLayout
from mpsgen.problems.path_routing import unit_of
from mpsgen.problems.purchase import PurchaseLayout
from mpsgen.tariffs.values import exact, nearest_simple

_FEASIBILITY = 1.1e-6  # what solvers allow by default


def audited(built: Built, values: Floats, precision: Precision) -> Plan:
    """`values` are those of `built.core`."""
    match built.instance, built.layout:
        case Network() as network, NetworkLayout() as layout:
            return audit_network(network, routes_of(network, layout, values, precision), precision)
        case Purchase() as purchase, PurchaseLayout() as layout:
            return audit_purchase(purchase, _shares(purchase, values[layout.placed.load_column], precision), precision)
        case Overlay() as overlay, OverlayLayout(base=base, lines=lines):
            tariffs = {line.name: line.tariff for line in lines}
            try:
                return audit_overlay(overlay, base, tariffs, _point(base, values, precision, True), precision)
            except CheckError:  # in the user's rows, a millionth may matter
                return audit_overlay(overlay, base, tariffs, _point(base, values, precision, False), precision)
    raise AssertionError("a layout belongs to its kind of instance")


def meant(value: float, precision: Precision, generous: bool = True) -> Fraction:
    """The number behind a solver's value. If `generous`, one within its tolerance of a round number is that number."""
    if generous and abs(value - round(value, 3)) <= _FEASIBILITY:
        return exact(round(value, 3))
    return nearest_simple(value, 1e-10 + max(1e-13, 10.0**-precision.digits / 2) * abs(value))


def _summing_to(total: Fraction, values: list[float], precision: Precision) -> list[Fraction]:
    """What rounding leaves over goes to the value with the most digits. A real shortfall is left for the audit."""
    amounts = [meant(max(0.0, value), precision, generous=total > 0.001) for value in values]
    missing = total - sum(amounts)
    if missing and any(amounts) and abs(missing) <= _FEASIBILITY * len(values) + (1e-6 + precision.relative) * total:
        place = max(range(len(amounts)), key=lambda i: (amounts[i] > abs(missing), _digits(amounts[i]), amounts[i]))
        amounts[place] += missing
    return amounts


def _digits(value: Fraction) -> int:
    return len(f"{float(value):.15e}".partition("e")[0].rstrip("0"))


def routes_of(network: Network, layout: NetworkLayout, values: Floats, precision: Precision) -> list[Route]:
    graph, names, routes = layout.graph, network.demand_names(), []
    for index, paths in sorted(path_amounts(network, layout, values).items()):
        demand = network.demands[index]
        if unit := unit_of(demand):
            amounts = [round(lots) * Fraction(unit) for lots in paths.values()]
        else:
            amounts = _summing_to(Fraction(demand.amount), list(paths.values()), precision)
        for path, amount in zip(paths, amounts, strict=True):
            if amount:
                nodes = (demand.from_, *(graph.nodes[graph.arcs[arc].head] for arc in path))
                routes.append(
                    Route(names[index], amount, nodes, tuple(graph.link_names[graph.arcs[a].link] for a in path))
                )
    return routes


def _point(base: LpModel, values: Floats, precision: Precision, generous: bool) -> list[Fraction]:
    own = zip(values.tolist(), base.integer, strict=False)
    return [Fraction(round(x)) if whole else meant(x, precision, generous and abs(x) > 0.001) for x, whole in own]


def _shares(purchase: Purchase, values: Floats, precision: Precision) -> list[Fraction]:
    offers: defaultdict[str, list[int]] = defaultdict(list)
    for index, offer in enumerate(purchase.offers):
        offers[offer.item].append(index)
    shares: dict[int, Fraction] = {}
    for item in purchase.items:
        own = offers[item.name]
        shares |= zip(own, _summing_to(Fraction(item.need), values[own].tolist(), precision), strict=True)
    return [shares[index] for index in range(len(values))]
