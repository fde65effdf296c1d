"""A purchase's plan as tables and figures: what to order from whom and when, and what that leaves in stock."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from fractions import Fraction

from mpsgen.kinds.common.plan import Plan
from mpsgen.kinds.common.plan_fields import PlanLine
from mpsgen.kinds.common.present import PRICED_AS, REASON, by_hand_charts, cost_curves, presentation, priced_as
from mpsgen.kinds.purchase import present_invoices as invoices
from mpsgen.kinds.purchase.description import Offer, Purchase
from mpsgen.kinds.purchase.plan import StockLevel
from mpsgen.reports.amounts import counted, number
from mpsgen.reports.content import Column, Fact, OtherCost, Presentation, Table
from mpsgen.reports.figures import Bar, BarChart, Figures, StockFigure, stock_figure


def present(purchase: Purchase, plan: Plan) -> Presentation:
    offers = dict(zip(purchase.offer_names(), purchase.offers, strict=True)) if plan.lines else {}
    period = Column("period", optional=True, order=purchase.period_names())
    ordered = _ordered_lines(purchase, plan)
    offer_of = {line.name: offers[line.offer or line.name] for line in (*ordered, *_unordered_lines(plan))}
    lines = _order_lines(purchase, ordered, offer_of)

    def draw() -> Figures:
        curves = cost_curves((purchase.tariff_of(offer_of[line.name]), line) for line in ordered)
        charts = [*by_hand_charts(plan, "Against buying by hand"), *_award_charts(plan, ordered)]
        return Figures(charts, stocks=_stock_figures(plan), curves=curves)

    common = presentation(plan, "Purchase plan", lines, [invoices.vendors(plan)])
    facts, findings = list(common.facts), list(common.findings)
    if plan.cost is not None:
        facts.append(Fact("Vendors", len(plan.vendors), "quantity", [counted(len(ordered), "order line")]))
    if plan.unmet:
        cost, items = sum(each.cost for each in plan.unmet), counted(len({each.item for each in plan.unmet}), "item")
        facts.append(Fact("Unmet need", cost, "money", [f"for {items}; part of the total"]))
        findings.append([f"Leaves need for {items} unmet, which counts as ", cost, " of the total."])
    details = [_unmet, invoices.adjustments, invoices.thresholds, _unordered, _stock]
    return replace(
        common,
        facts=facts,
        findings=findings,
        details=[table(plan, period) for table in details],
        statements=invoices.statements(purchase, plan, ordered, lines),
        other_costs=[each for each in _other_costs(purchase, plan, offer_of) if each.amount],
        draw=draw,
    )


def _ordered_lines(purchase: Purchase, plan: Plan) -> list[PlanLine]:
    """Returns the lines that buy something: by period, and within it by vendor, the largest first."""
    periods: dict[str | None, int] = {name: place for place, name in enumerate(purchase.period_names())}
    vendors: dict[str | None, int] = {award.vendor: place for place, award in enumerate(invoices.by_size(plan))}
    lines = [line for line in plan.lines if line.bought]
    return sorted(lines, key=lambda line: (periods.get(line.period, 0), vendors.get(line.vendor, 0)))


def _unordered_lines(plan: Plan) -> list[PlanLine]:
    """Returns the lines that buy nothing, but are used or paid for."""
    return [line for line in plan.lines if not line.bought and (line.cost or line.load)]


def _other_costs(purchase: Purchase, plan: Plan, offer_of: Mapping[str, Offer]) -> Iterator[OtherCost]:
    """Yields the costs beside the order lines. None has a quantity, so that column counts only what is ordered."""
    for line in _unordered_lines(plan):
        offer = offer_of[line.name]
        cells = {"period": line.period, "vendor": line.vendor, "item": line.item, "offer": offer.name}
        why = priced_as(purchase.tariff_of(offer), line)
        yield OtherCost("without an order", line.cost, cells | {PRICED_AS.title: why})
    yield from invoices.terms(plan)
    for level in plan.stock:
        if level.holding:
            why = f"{number(level.stock)} in stock"
            yield OtherCost(
                "holding", level.holding, {"period": level.period, "item": level.item, PRICED_AS.title: why}
            )
    for each in plan.unmet:
        why = f"{number(each.quantity)} unmet"
        yield OtherCost("unmet need", each.cost, {"period": each.period, "item": each.item, PRICED_AS.title: why})


def _order_lines(purchase: Purchase, ordered: Sequence[PlanLine], offer_of: Mapping[str, Offer]) -> Table:
    columns = [
        Column("period", order=purchase.period_names()),
        Column("arrival", order=purchase.period_names()),
        Column("vendor"),
        Column("item"),
        Column("offer", optional=True, when_narrow="offer {}"),
        Column("quantity", "quantity"),
        Column("unit price", "price"),
        Column("cost", "money"),
        PRICED_AS._replace(when_narrow=None if purchase.periods is None else "{}"),
        Column("extra", "quantity", optional=True, when_narrow="{} extra"),
        REASON,
    ]
    rows = []
    for line in ordered:
        offer = offer_of[line.name]
        what = line.period, line.arrival, line.vendor, line.item, offer.name
        why = priced_as(purchase.tariff_of(offer), line), line.extra or None, line.reason
        rows.append((*what, line.bought, line.unit_price, line.cost, *why))
    remarks = ["A unit price is the line's cost over its quantity, before the vendor's discounts and shipping."]
    table = Table("What to buy", columns, rows, remarks=remarks, sheet="Order lines")
    return table.only(range(2, len(columns))) if purchase.periods is None else table


def _unmet(plan: Plan, period: Column) -> Table:
    columns = [Column("item"), period, Column("quantity", "quantity"), Column("cost", "money")]
    rows = [(each.item, each.period, each.quantity, each.cost) for each in plan.unmet]
    return Table("Unmet need", columns, rows, remarks=["This need is not bought. It is counted at its unmet_price."])


def _unordered(plan: Plan, period: Column) -> Table:
    columns = [period, Column("vendor"), Column("item"), Column("used", "quantity"), Column("cost", "money")]
    rows = [(line.period, line.vendor, line.item, line.load, line.cost) for line in _unordered_lines(plan)]
    return Table("Without an order", columns, rows, remarks=["Installed stock, and what a tariff bills for nothing."])


def _stock(plan: Plan, period: Column) -> Table:
    columns = [
        Column("item"),
        period,
        Column("need", "quantity"),
        Column("arrivals", "quantity"),
        Column("unmet", "quantity", optional=True),
        Column("stock", "quantity"),
        Column("holding", "money", optional=True),
    ]
    rows = [(at.item, at.period, at.need, at.arrivals, at.unmet, at.stock, at.holding) for at in plan.stock]
    return Table("Stock by period", columns, rows, remarks=["Stock is counted at the end of each period."])


def _stock_figures(plan: Plan) -> list[StockFigure]:
    levels: defaultdict[str, list[StockLevel]] = defaultdict(list)
    for level in plan.stock:
        levels[level.item].append(level)
    return [
        stock_figure(
            item,
            periods=[level.period or "" for level in own],
            need=[level.need for level in own],
            arrivals=[level.arrivals for level in own],
            stock=[level.stock for level in own],
        )
        for item, own in levels.items()
        if own[0].period is not None
    ]


def _award_charts(plan: Plan, ordered: Sequence[PlanLine]) -> list[BarChart]:
    spend: defaultdict[str | None, defaultdict[str, Fraction]] = defaultdict(lambda: defaultdict(Fraction))
    for line in ordered:
        if line.cost > 0:
            spend[line.vendor][line.item or ""] += line.cost
    bars = [
        Bar(award.vendor, award.cost, sorted(spend[award.vendor].items(), key=lambda part: -part[1]))
        for award in invoices.by_size(plan)
    ]
    return [BarChart("Award by vendor", bars, "Each block is an item. Point at it for its cost.")] if bars else []
