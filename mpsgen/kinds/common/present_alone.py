"""A plan as tables, from its own fields alone. So a plan can show itself without its instance or its model."""

from dataclasses import replace
from fractions import Fraction

from mpsgen.kinds.common.plan_fields import PlanFields, PlanLine
from mpsgen.kinds.common.present import REASON, packs_in_words, presentation
from mpsgen.reports import notebook
from mpsgen.reports.content import Cell, Column, Phrase, Presentation, Table, Total

_WHERE = "Not all rows are shown. The plan's fields, such as lines, have them all."
_LINE_COLUMNS = (
    *(Column(title, optional=True) for title in ("period", "vendor", "item", "name")),
    Column("load", "quantity", optional=True),
    Column("bought", "quantity"),
    Column("packs", optional=True),
    Column("unit price", "price"),
    Column("cost", "money"),
    REASON,
)


def as_html(plan: PlanFields) -> str:
    return notebook.as_html(_present(plan), _WHERE)


def as_text(plan: PlanFields) -> str:
    return notebook.as_text(_present(plan), _WHERE)


def _present(plan: PlanFields) -> Presentation:
    paid = sum((line.cost for line in plan.lines), Fraction(0))
    rows = [_row(line) for line in plan.lines if line.bought or line.cost or line.load]
    lines = Table("Lines", _LINE_COLUMNS, rows, [Total("all lines", paid)])
    awards = [(award.vendor, award.cost) for award in plan.vendors]
    unmet = [(each.item, each.period, each.quantity, each.cost) for each in plan.unmet]
    of_unmet = [
        Column("item"),
        Column("period", optional=True),
        Column("quantity", "quantity"),
        Column("cost", "money"),
    ]
    summaries = [
        Table("Vendors", [Column("vendor"), Column("invoiced", "money")], awards),
        Table("Unmet need", of_unmet, unmet),
    ]
    common = presentation(plan, "Plan", lines, summaries)
    return replace(common, findings=[*common.findings, *_beyond_the_lines(plan, paid)])


def _row(line: PlanLine) -> tuple[Cell, ...]:
    """Returns the cells of a line. That of an offer goes by its vendor and item, unless it has a name of its own."""
    name = line.offer or line.name
    own_name = None if name == f"{line.vendor}-{line.item}" else name
    what = line.period, line.vendor, line.item, own_name
    load = None if line.vendor else line.load
    return *what, load, line.bought, packs_in_words(line.packs), line.unit_price, line.cost, line.reason


def _beyond_the_lines(plan: PlanFields, paid: Fraction) -> list[Phrase]:
    """Returns a sentence on the rest of the plan's cost, if its lines do not add up to it."""
    if plan.cost is None or plan.cost == paid:
        return []
    if plan.base_objective is not None:
        return [["The lines cost ", paid, ", and your own model's objective is ", plan.base_objective, "."]]
    rest = "Vendors' terms, holding and unmet need come to "
    return [["The lines cost ", paid, f". {rest}", plan.cost - paid, "."]]
