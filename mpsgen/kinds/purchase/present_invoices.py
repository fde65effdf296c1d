"""A purchase's invoices as tables: each vendor's totals, its discounts and charges, and its orders in full."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from fractions import Fraction

from mpsgen.kinds.common.plan import Plan
from mpsgen.kinds.common.plan_fields import PlanLine
from mpsgen.kinds.common.present import PRICED_AS, packs_in_words
from mpsgen.kinds.purchase.description import Purchase
from mpsgen.kinds.purchase.plan import Award, Invoice, Threshold
from mpsgen.reports.amounts import Style
from mpsgen.reports.content import Cell, Column, OtherCost, Phrase, Statement, Table, Total

_UNORDERED = "paid without an order"  # such as installed stock
# The columns of the order lines that a vendor may see. The need, and why more is bought, are the buyer's own business.
_ON_AN_ORDER = ("item", "offer", "arrival", "priced as", "quantity", "unit price", "cost")


def by_size(plan: Plan) -> list[Award]:
    return sorted(plan.vendors, key=lambda award: -award.cost)


def vendors(plan: Plan) -> Table:
    """Returns a row for each vendor. With the costs that belong to none, they add up to the plan's cost."""
    breakdown = [Column(title, "money", optional=True) for title in ("discounts", "shipping", "charges", "setup")]
    columns = [
        Column("vendor"),
        Column("lines", "quantity", when_narrow=""),
        Column("subtotal", "money", optional=True),
        *breakdown,
        Column("total", "money"),
        Column("share", "share", when_narrow=""),
    ]
    billed, invoices = _sum(award.cost for award in plan.vendors), _by_vendor(plan)
    has_terms = any(_entries(invoice) for invoice in plan.invoices)
    rows: list[Sequence[Cell]] = []
    for award in by_size(plan):
        own = invoices[award.vendor]
        subtotal = _sum(invoice.subtotal for invoice in own) if has_terms else None
        terms = (
            -_sum(discount.amount for invoice in own for discount in invoice.discounts),
            _sum(invoice.shipping for invoice in own),
            _sum(charge.amount for invoice in own for charge in invoice.charges),
            award.setup,
        )
        share = award.cost / billed if billed else None
        rows.append((award.vendor, len(award.offers), subtotal, *(each or None for each in terms), award.cost, share))

    holding, unmet = _sum(level.holding for level in plan.stock), _sum(each.cost for each in plan.unmet)
    rest = (plan.cost or 0) - billed - holding - unmet
    others = [Total("holding stock", holding), Total("unmet need", unmet), Total(_UNORDERED, rest)]
    return Table("Vendors", columns, rows, [*(each for each in others if each.amount), Total("total", plan.cost or 0)])


def adjustments(plan: Plan, period: Column) -> Table:
    """Lists each discount and charge by name. Shipping and setup need no more words than the table of vendors has."""
    columns = [Column("vendor"), period, Column("term"), Column("amount", "money")]
    rows = [
        (invoice.vendor, _period_of(invoice), *entry)
        for invoice in plan.invoices
        for entry in (*_discounts(invoice), *_charges(invoice))
    ]
    return Table("Discounts and charges", columns, rows)


def thresholds(plan: Plan, period: Column) -> Table:
    columns = [
        Column("vendor"),
        period,
        Column("would get"),
        Column("from spend", "money", optional=True),
        Column("from", "quantity", optional=True),
        Column("with more spend", "money", optional=True),
        Column("with more units", "quantity", optional=True),
        Column("with more weight", "quantity", optional=True),
    ]
    rows = []
    for invoice in plan.invoices:
        for each in invoice.thresholds:
            missing = [each.missing if each.by == measure else None for measure in ("spend", "quantity", "weight")]
            at = (each.at, None) if each.by == "spend" else (None, each.at)
            rows.append((invoice.vendor, _period_of(invoice), each.name, *at, *missing))
    return Table(
        "Next thresholds", columns, rows, remarks=["How far each order is from the vendor's next better terms."]
    )


def statements(purchase: Purchase, plan: Plan, ordered: Sequence[PlanLine], order_lines: Table) -> list[Statement]:
    """Returns each vendor's orders. `order_lines` has a row for each of the `ordered` lines."""
    titles = [column.title for column in order_lines.columns]
    public = order_lines.only([titles.index(title) for title in _ON_AN_ORDER if title in titles])
    row_of = {line.name: row for line, row in zip(ordered, public.rows, strict=True)}
    cost_of = {line.name: line.cost for line in ordered}
    free_from = {each.name: each.shipping.free_from for each in purchase.vendors if each.shipping}
    invoices = _by_vendor(plan)

    def order(invoice: Invoice) -> Table:
        names = [name for name in invoice.lines if name in row_of]
        totals = _totals(invoice, ordered_cost=_sum(cost_of[name] for name in names))
        remarks = [_distance(each) for each in invoice.thresholds]
        if names and not invoice.shipping and (threshold := free_from.get(invoice.vendor)):
            remarks.insert(0, ["Shipping is free, from a spend of ", Fraction(threshold), "."])
        return Table(_title(invoice), public.columns, [row_of[name] for name in names], totals, remarks)

    found = []
    for award in by_size(plan):
        filled = replace(public, rows=[row_of[name] for name in award.offers]).worth_reading()
        parts = [order(invoice).only(filled) for invoice in invoices[award.vendor]]
        found.append(Statement(award.vendor, parts, award.cost))
    return found


def terms(plan: Plan) -> Iterator[OtherCost]:
    """Yields all that the invoices add to their lines, or take off."""
    for invoice in plan.invoices:
        order = {"vendor": invoice.vendor, "period": invoice.period}
        for name, amount in _discounts(invoice):
            yield OtherCost("discount", amount, order | {PRICED_AS.title: name})
        yield OtherCost("shipping", invoice.shipping, order)
        for name, amount in _charges(invoice):
            yield OtherCost("charge", amount, order | {PRICED_AS.title: name})
        yield OtherCost("setup", invoice.setup, order)


def _title(invoice: Invoice) -> str:
    if invoice.horizon:
        return "Over all periods"
    return "" if invoice.period is None else f"Period: {invoice.period}"


def _totals(invoice: Invoice, ordered_cost: Fraction) -> list[Total]:
    """Returns the rows below an invoice's lines. What its subtotal has beyond them is paid whatever is ordered."""
    rest, entries = invoice.subtotal - ordered_cost, _entries(invoice)
    sums = [Total(_UNORDERED, rest)] if rest else []
    if entries and not invoice.horizon:
        sums.append(Total("subtotal", invoice.subtotal))
    return [*sums, *entries, Total("total", invoice.total)]


def _entries(invoice: Invoice) -> list[Total]:
    """Returns what lies between an invoice's subtotal and its total."""
    entries = [*_discounts(invoice), Total("shipping", invoice.shipping), *_charges(invoice)]
    return [entry for entry in (*entries, Total("setup", invoice.setup)) if entry.amount]


def _discounts(invoice: Invoice) -> list[Total]:
    return [Total(discount.name, -discount.amount) for discount in invoice.discounts]


def _charges(invoice: Invoice) -> list[Total]:
    return [
        Total(f"{charge.name} ({packs_in_words(charge.packs)})" if charge.packs else charge.name, charge.amount)
        for charge in invoice.charges
    ]


def _distance(threshold: Threshold) -> Phrase:
    missing, at = (
        amount if threshold.by == "spend" else Style(grouped=True).quantity(amount)
        for amount in (threshold.missing, threshold.at)
    )
    measure = "units" if threshold.by == "quantity" else threshold.by
    return [missing, f" more {measure} would bring {threshold.name}, from ", at, "."]


def _period_of(invoice: Invoice) -> str | None:
    return "all" if invoice.horizon else invoice.period


def _by_vendor(plan: Plan) -> defaultdict[str, list[Invoice]]:
    found: defaultdict[str, list[Invoice]] = defaultdict(list)
    for invoice in plan.invoices:
        found[invoice.vendor].append(invoice)
    return found


def _sum(amounts: Iterable[Fraction]) -> Fraction:
    return sum(amounts, Fraction(0))
