"""Explains an infeasible instance: the least that must go unmet, and the limits that cause it."""

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction

import numpy as np

from mpsgen.errors import quoted
from mpsgen.instance.descriptions import Instance, Network, Overlay, Purchase
from mpsgen.instance.lp_model import Bools, Floats, Ints
from mpsgen.instance.references import PRICED_SECTIONS
from mpsgen.model.families import Family, Kind, numbered
from mpsgen.model.model import Builder, Model
from mpsgen.plans.audit import Precision, link_loads
from mpsgen.plans.decisions import meant, routes_of
from mpsgen.plans.model_files import scratch
from mpsgen.plans.plan import Plan, Shortfall
from mpsgen.problems.build import formulate
from mpsgen.problems.lines import Line, Options
from mpsgen.problems.network import NetworkLayout
from mpsgen.problems.overlay import OverlayLayout
from mpsgen.problems.path_routing import unit_of
from mpsgen.problems.purchase import PurchaseLayout
from mpsgen.solvers import process
from mpsgen.solvers.base import Request
from mpsgen.solvers.registry import SOLVERS
from mpsgen.tariffs.values import text
from mpsgen.writers.document import Document
from mpsgen.writers.formats import FORMATS

_SHORT = Kind("short", "u", "shortfall {}")
_SECONDS = 60.0
_PRECISION = Precision()


def explain(instance: Instance) -> Plan:
    """Solves the short form with shortfalls allowed, and only those priced. The status is unknown if there are none."""
    plan = Plan(instance.name, instance.kind, "infeasible")
    section = next(name for name in PRICED_SECTIONS if hasattr(instance, name))
    update: dict[str, object] = {section: tuple(each.model_copy(update={"form": None}) for each in instance.priced())}
    plain = instance.model_copy(update=update | ({"assume_load_at_most": None} if section == "links" else {}))
    model, layout = formulate(plain, Options())
    match instance, layout:
        case Network() as network, NetworkLayout():
            plan = _network(plan, network, model, layout)
        case Purchase() as purchase, PurchaseLayout():
            plan = _purchase(plan, purchase, model, layout)
        case Overlay(), OverlayLayout():
            plan = _overlay(plan, model, layout)
    if plan.status == "infeasible" and not plan.shortfalls and not plan.limits:
        forced = [line.name for line in layout.lines if line.tariff.cost(0) is None]
        limits = tuple(
            f"{quoted(name)} cannot be left unused under its tariff, nor given a load that fits" for name in forced
        )
        return replace(plan, limits=limits, notes=() if limits else ("No cause could be singled out.",))
    return plan


def _relaxed(
    model: Model, rows: Ints, sign: Floats, weight: Floats, most: Floats, whole: bool | Bools
) -> tuple[Floats, Floats] | None:
    """Column values, and each row's shortfall, when the weighted shortfalls are least."""
    builder = Builder(replace(model, cost=np.zeros(len(model.cost)), constant=0.0))
    first = builder.add_columns(Family(_SHORT, (numbered(np.arange(len(rows))),)), weight, 0.0, most, whole)
    builder.add_entries(rows, first + np.arange(len(rows)), sign)
    document = Document.of_model(builder.finish(), FORMATS["free-mps"], "shortfalls")
    with scratch(document) as path:
        solution = process.run(SOLVERS["highs"], Request(str(path), "free-mps", _SECONDS, strict=True)).solution
    if solution is None:
        return None
    values = np.array([solution.values[name.decode()] for name in document.names.columns])
    return values[:first], values[first : first + len(rows)]


def _network(plan: Plan, network: Network, model: Model, layout: NetworkLayout) -> Plan:
    routed = np.flatnonzero(layout.demand_row >= 0)
    demands = [network.demands[index] for index in routed]
    unit = np.array([float(unit_of(demand) or 1) for demand in demands])
    lots = np.array([float(demand.amount / (unit_of(demand) or 1)) for demand in demands])
    whole = np.array([demand.split != "any" for demand in demands], bool)
    if not (found := _relaxed(model, layout.demand_row[routed], np.ones(len(routed)), unit, lots, whole)):
        return plan
    names = network.demand_names()
    short = {
        i: amount
        for i, value in zip(routed.tolist(), found[1] * unit, strict=True)
        if (amount := meant(value, _PRECISION))
    }
    if not short and network.assume_load_at_most:
        return replace(plan, limits=(f"assume_load_at_most: {network.assume_load_at_most} is too low. Remove it",))
    if not short:
        return replace(plan, status="unknown")
    loads = link_loads(network, routes_of(network, layout, found[0], _PRECISION))
    binding = sorted({link for index in short for link in _blocking(network, layout, loads, index, short[index])})
    return replace(
        plan,
        shortfalls=tuple(
            Shortfall(names[i], Fraction(network.demands[i].amount), amount) for i, amount in short.items()
        ),
        limits=tuple(_limit("link", layout.lines[link], loads[layout.lines[link].name]) for link in binding),
    )


def _blocking(
    network: Network, layout: NetworkLayout, loads: dict[str, Fraction], index: int, short: Fraction
) -> set[int]:
    """The links that cannot take more of a demand: those around its source if they cut it off, or else all of them."""
    demand, graph = network.demands[index], layout.graph
    step = Fraction(unit_of(demand) or min(short, Fraction(1, 1000)))
    full = {link for link, line in enumerate(layout.lines) if line.tariff.cost(loads[line.name] + step) is None}
    if index in layout.paths:
        full &= {graph.arcs[arc].link for path in layout.paths[index] for arc in path}
    reached = [graph.index[demand.from_]]
    for node in reached:
        onward = {graph.arcs[arc].head for arc in graph.leaving[node] if graph.arcs[arc].link not in full}
        reached += onward.difference(reached)
    if graph.index[demand.to] in reached:
        return full
    return full & {
        graph.arcs[arc].link for node in reached for arc in graph.leaving[node] if graph.arcs[arc].head not in reached
    }


def _limit(noun: str, line: Line, load: Fraction) -> str:
    capacity = line.tariff.capacity()
    if capacity is not None and (line.tariff.free_surplus or load >= capacity):
        usable = "" if line.tariff.cost(capacity) is not None else ", and less in whole packs"
        return f"{noun} {quoted(line.name)} gives {text(load)}, and its tariff allows at most {text(capacity)}{usable}"
    return f"{noun} {quoted(line.name)} gives {text(load)}, and its tariff allows only certain exact quantities"


def _purchase(plan: Plan, purchase: Purchase, model: Model, layout: PurchaseLayout) -> Plan:
    needs, ones = np.array([float(item.need) for item in purchase.items]), np.ones(len(purchase.items))
    if not (found := _relaxed(model, layout.need_row, ones, ones, needs, False)):
        limited = purchase.max_vendors is not None and any(
            pack.min for x in layout.lines for pack in x.tariff.packs or ()
        )
        cause = f"max_vendors is {purchase.max_vendors}, and packs with a min must be bought from their vendors"
        return replace(plan, limits=(cause,) * limited)
    short = {
        item.name: (Fraction(item.need), meant(value, _PRECISION))
        for item, value in zip(purchase.items, found[1], strict=True)
    }
    shares = [meant(value, _PRECISION) for value in found[0][layout.placed.load_column]]

    def limits() -> Iterator[str]:
        for offer, line, share in zip(purchase.offers, layout.lines, shares, strict=True):
            if missing := short[offer.item][1]:
                if line.tariff.cost(share + min(missing, Fraction(1, 1000))) is None:
                    yield _limit("offer", line, share)
                elif purchase.max_vendors is not None:
                    yield f"max_vendors is {purchase.max_vendors}"

    shortfalls = tuple(Shortfall(name, need, amount) for name, (need, amount) in short.items() if amount)
    if not shortfalls:
        return replace(plan, status="unknown")
    return replace(plan, shortfalls=shortfalls, limits=tuple(dict.fromkeys(limits())))


def _overlay(plan: Plan, model: Model, layout: OverlayLayout) -> Plan:
    """First the tariffs are let off; if that is not enough, the base model is infeasible by itself."""

    def misses(model: Model, rows: Ints) -> tuple[Floats, Floats] | None:
        signs, both = np.repeat([1.0, -1.0], len(rows)), np.tile(rows, 2)
        found = _relaxed(model, both, signs, np.ones(len(both)), np.full(len(both), np.inf), False)
        return found and (found[0], found[1][: len(rows)] - found[1][len(rows) :])

    if found := misses(model, layout.placed.row):
        amounts = zip(layout.lines, found[0][layout.priced], found[1], strict=True)
        rows = [(x, meant(v, _PRECISION), meant(miss, _PRECISION)) for x, v, miss in amounts if meant(miss, _PRECISION)]
        if not rows:
            return replace(plan, status="unknown")
        shortfalls = tuple(Shortfall(line.name, value, miss) for line, value, miss in rows if miss > 0)
        return replace(plan, shortfalls=shortfalls, limits=tuple(_limit("column", x, v - miss) for x, v, miss in rows))
    names = layout.base.row_names
    own = np.arange(len(model.row_lower)) < len(names)
    alone = replace(
        model, row_lower=np.where(own, model.row_lower, -1e30), row_upper=np.where(own, model.row_upper, np.inf)
    )
    if found := misses(alone, np.arange(len(names))):
        missed = [(name, abs(meant(miss, _PRECISION))) for name, miss in zip(names, found[1], strict=True)]
        limits = tuple(f"row {quoted(name)} of the base model misses by {text(miss)}" for name, miss in missed if miss)
        if limits:
            return replace(plan, limits=limits, notes=("The base model is infeasible even without the tariffs.",))
    return plan


def summary(plan: Plan) -> list[str]:
    """The explanation as sentences."""
    short = [
        f"{quoted(each.name)} falls short by {text(each.short)} of {text(each.wanted)}" for each in plan.shortfalls
    ]
    return [*short, *plan.limits]
