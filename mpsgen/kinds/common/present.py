"""The parts of a presentation that every kind has: the headline, the savings, and why a line costs what it does."""

from collections.abc import Iterable, Sequence
from fractions import Fraction

from mpsgen.kinds.common.plan_fields import ByHand, PlanFields, PlanLine
from mpsgen.reports.amounts import number, percentage
from mpsgen.reports.content import Column, Fact, Phrase, Presentation, Table
from mpsgen.reports.figures import Bar, BarChart, CurveFigure, Use, cost_curve
from mpsgen.tariffs.orders import Packs
from mpsgen.tariffs.tariff import Tariff
from mpsgen.tariffs.wording import terms_that_apply

PRICED_AS = Column("priced as", optional=True)
REASON = Column("reason", optional=True, when_narrow="{}")
_CURVES = 12  # more would lengthen a report with lines that matter little


def presentation(
    plan: PlanFields, subject: str, main: Table, summaries: Sequence[Table] = (), facts: Sequence[Fact] = ()
) -> Presentation:
    """Returns what any plan shows. A kind adds its details and its pictures."""
    unpriced = [
        f"There is no comparison with {each.name}: {each.detail}." for each in plan.by_hand if each.cost is None
    ]
    return Presentation(
        plan.instance,
        subject,
        _headline(plan),
        main,
        plan.currency,
        findings=[_finding(each) for each in plan.by_hand if each.saving is not None],
        facts=[*_results(plan), *(_saving(each) for each in plan.by_hand if each.saving is not None), *facts],
        summaries=[*_causes(plan), *summaries],
        notes=[*plan.notes, *unpriced],
        warnings=plan.warnings,
        other_costs=(),
    )


def priced_as(tariff: Tariff, line: PlanLine) -> str | None:
    """Returns in words the packs, tier or variables that give a line its cost, and what the tariff adds to them."""
    parts = [packs_in_words(line.packs)] if line.packs else []
    parts += [f"{name} = {number(value)}" for name, value in line.variables.items() if value]
    parts += terms_that_apply(tariff, line.bought, line.load, number)
    return ", ".join(parts) or None


def packs_in_words(packs: Sequence[Packs]) -> str:
    return " + ".join(f"{number(each.count)} x {number(each.size)}" for each in reversed(packs))


def use_of(line: PlanLine) -> Use:
    return Use(line.name, line.load, line.capacity, line.cost)


def cost_curves(priced: Iterable[tuple[Tariff, PlanLine]]) -> list[CurveFigure]:
    """Returns the cost curves of the costliest lines, leaving out those that are straight."""
    curved = [
        (tariff, line) for tariff, line in priced if line.bought and (tariff.unit_price is None or tariff.setup_cost)
    ]
    curved.sort(key=lambda pair: -pair[1].cost)
    return [cost_curve(tariff, use_of(line)) for tariff, line in curved[:_CURVES]]


def by_hand_charts(plan: PlanFields, title: str) -> list[BarChart]:
    others = [Bar(_named(each), each.cost, muted=True) for each in plan.by_hand if each.cost is not None]
    if plan.cost is None or not others:
        return []
    remark = "Each is priced by the same audit, with all the terms that apply to it."
    return [BarChart(title, [Bar("this plan", plan.cost), *others], remark)]


def _headline(plan: PlanFields) -> Phrase:
    solver = f" ({plan.solver})" if plan.solver else ""
    if plan.cost is None:
        return ["infeasible" if plan.status == "infeasible" else "unknown: no plan was found in time", solver]
    value = "objective (maximised), net of tariffs, " if plan.maximise else "total cost "
    if plan.status == "optimal":
        return [f"optimal, {value}", plan.cost, solver]
    return [f"feasible, {value}", plan.cost, "; ", *_unproved(plan), solver]


def _unproved(plan: PlanFields) -> Phrase:
    if plan.gap is None:
        return ["not proved optimal"]
    gap = f"not proved optimal: gap {plan.gap:.2%}"
    return [gap] if plan.bound is None else [gap, ", bound ", plan.bound]


def _results(plan: PlanFields) -> list[Fact]:
    if plan.cost is None:
        cause = "no plan keeps every limit" if plan.status == "infeasible" else "no plan was found in time"
        return [Fact("Status", plan.status, detail=[cause])]
    proof = ["no plan is better"] if plan.status == "optimal" else _unproved(plan)
    return [
        Fact("Objective (maximised), net of tariffs" if plan.maximise else "Total cost", plan.cost, "money"),
        Fact("Status", plan.status, detail=[*proof, f" ({plan.solver})" if plan.solver else ""]),
    ]


def _named(by_hand: ByHand) -> str:
    return f"{by_hand.name} ({by_hand.detail})" if by_hand.detail else by_hand.name


def _share_saved(by_hand: ByHand) -> str:
    """Returns the saving as a percentage of what the plan by hand costs."""
    return percentage(abs((by_hand.saving or 0) / by_hand.cost)) if by_hand.cost else "100%"


def _finding(by_hand: ByHand) -> Phrase:
    if not by_hand.saving:
        return [f"Costs the same as {_named(by_hand)}."]
    if by_hand.saving < 0:
        return ["Costs ", -by_hand.saving, f" more than {_named(by_hand)}."]
    return ["Saves ", by_hand.saving, f" ({_share_saved(by_hand)}) against {_named(by_hand)}."]


def _saving(by_hand: ByHand) -> Fact:
    saving = by_hand.saving or Fraction(0)
    if saving < 0:
        return Fact("Extra cost", -saving, "money", [f"against {_named(by_hand)}"])
    return Fact(
        "Saving", saving, "money", [f"{_share_saved(by_hand)} " if saving else "", f"against {_named(by_hand)}"]
    )


def _causes(plan: PlanFields) -> list[Table]:
    columns = [Column("name"), Column("first in", optional=True), Column("wanted", "quantity")]
    short = [(each.name, each.period, each.wanted, each.short) for each in plan.shortfalls]
    return [
        Table("What cannot be met, at best", [*columns, Column("short by", "quantity")], short),
        Table("Limits that bind", [Column("limit")], [(limit,) for limit in plan.limits]),
    ]
