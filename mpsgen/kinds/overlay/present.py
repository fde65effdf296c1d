"""An overlay's plan as tables and figures."""

from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction

from mpsgen.kinds.common.plan import Plan
from mpsgen.kinds.common.present import PRICED_AS, REASON, cost_curves, presentation, priced_as
from mpsgen.reports.content import Column, Fact, OtherCost, Presentation, Table, Total
from mpsgen.reports.figures import Figures
from mpsgen.tariffs.tariff import Tariff

_BASE_MODEL = "your own model"
_LINE_COLUMNS = (
    Column("name"),
    Column("used", "quantity"),
    Column("priced", "quantity"),
    Column("unit price", "price"),
    Column("cost", "money"),
    PRICED_AS,
    Column("not used", "quantity", optional=True, when_narrow="{} priced but not used"),
    REASON,
)


def present(tariffs: Sequence[Tariff], plan: Plan) -> Presentation:
    """Returns the plan as tables and figures. `tariffs` has one for each of its lines."""
    priced = list(zip(tariffs, plan.lines, strict=False))
    paid = sum((line.cost for line in plan.lines), Fraction(0))
    rows = [
        (
            *(line.name, line.load, line.capacity, line.unit_price, line.cost),
            *(priced_as(tariff, line), line.spare or None, line.reason),
        )
        for tariff, line in priced
        if line.cost or line.capacity
    ]
    remarks = ["A tariff may price more than the model uses: whole packs, or a larger quantity that costs less."]
    has_a_gap = any(line.spare for line in plan.lines)
    lines = Table(
        "What to buy", _LINE_COLUMNS, rows, [Total("all tariffs", paid)], remarks if has_a_gap else (), "Tariffs"
    )

    values = [(name, float(value)) for name, value in plan.columns.items() if value]
    columns = Table("Columns that are not 0", [Column("column"), Column("value", "quantity")], values, sheet="Columns")
    facts = [Fact("Paid under tariffs", paid, "money")] if plan.lines else []
    common = presentation(plan, "Plan", lines, [_objective(plan, paid)], facts)
    return replace(
        common, details=[columns], other_costs=_base_cost(plan), draw=lambda: Figures(curves=cost_curves(priced))
    )


def _objective(plan: Plan, paid: Fraction) -> Table:
    """Returns the table that splits the objective into base model and tariffs. It is empty if tariffs are all."""
    columns = [Column("part"), Column("amount", "money")]
    if plan.cost is None or not (plan.base_objective or plan.maximise):
        return Table("Objective", columns, [])
    rows = [(_BASE_MODEL, plan.base_objective), ("tariffs", -paid if plan.maximise else paid)]
    return Table("Objective", columns, rows, [Total("total", plan.cost)], always_whole=True)


def _base_cost(plan: Plan) -> list[OtherCost]:
    """Returns the base model's objective as a cost, like the tariffs, so that a gain is negative."""
    if not plan.base_objective:
        return []
    cost = -plan.base_objective if plan.maximise else plan.base_objective
    return [OtherCost("base model", cost, {"name": _BASE_MODEL})]
