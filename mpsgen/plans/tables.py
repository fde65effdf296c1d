"""A plan as titled tables of text, which the terminal and the HTML page both show."""

from collections.abc import Sequence
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from mpsgen.plans.plan import Plan, PlanLine


class Table(NamedTuple):
    """`numeric` has the positions of the columns to align on the right."""

    title: str
    header: Sequence[str]
    rows: Sequence[Sequence[str]]
    numeric: Sequence[int] = ()


def number(value: Fraction | float | None, places: int = 4) -> str:
    """For reading: at most `places` decimals, but never 0 for what is not."""
    if value is None:
        return "-"
    rounded = round(float(value), places) or float(f"{float(value):.3g}")
    return f"{Decimal(f'{rounded + 0.0:.15g}'):f}"


def headline(plan: Plan) -> str:
    if plan.cost is None:
        return "infeasible" if plan.status == "infeasible" else "unknown: no plan was found in time"
    value = f"{'objective (maximised), net of tariffs,' if plan.maximise else 'total cost'} {number(plan.cost)}"
    if plan.status == "optimal":
        return f"optimal, {value}"
    gap = (
        ""
        if plan.gap is None
        else f": gap {plan.gap:.2%}" + ("" if plan.bound is None else f", bound {number(plan.bound)}")
    )
    return f"feasible, {value}; not proved optimal{gap}"


def _bought(line: PlanLine) -> str:
    if line.packs:
        return " + ".join(f"{number(packs.count)} x {number(packs.size)}" for packs in reversed(line.packs))
    if line.variables:
        return ", ".join(f"{name} = {number(value)}" for name, value in line.variables.items() if value) or "nothing"
    return number(line.bought) if line.bought else "nothing"


def tables(plan: Plan) -> list[Table]:
    noun, load = {"network": ("link", "load"), "purchase": ("offer", "used"), "overlay": ("column", "used")}[plan.kind]
    lines = [
        (line.name, _bought(line), *map(number, (line.capacity, line.load, line.spare, line.cost)))
        for line in plan.lines
        if line.cost or line.capacity
    ]
    if lines:
        sums = {"total": sum(line.cost for line in plan.lines)}
        if setups := sum(award.setup for award in plan.vendors):
            sums = {"vendors' setups": setups, "total": sums["total"] + setups}
        lines += [(title, "", "", "", "", number(value)) for title, value in sums.items()]
    routes = [
        (route.demand, number(route.amount), " > ".join(route.nodes), ", ".join(route.links)) for route in plan.routes
    ]
    # Nodes say it all, unless parallel links are in use.
    steps = {(frozenset(r.nodes[i : i + 2]), link) for r in plan.routes for i, link in enumerate(r.links)}
    shown = 4 if len(steps) > len({ends for ends, _ in steps}) else 3
    vendors = [(each.vendor, ", ".join(each.offers), number(each.setup), number(each.cost)) for each in plan.vendors]
    short = [(each.name, number(each.wanted), number(each.short)) for each in plan.shortfalls]
    found = [
        Table("What to buy", (noun, "buy", "capacity", load, "spare", "cost"), lines, (2, 3, 4, 5)),
        Table("Routes", ("demand", "amount", "route", "links")[:shown], [route[:shown] for route in routes], (1,)),
        Table("Vendors", ("vendor", "offers", "setup", "cost"), vendors, (2, 3)),
        Table(
            "Columns that are not 0",
            ("column", "value"),
            [(n, number(v, 6)) for n, v in plan.columns.items() if v],
            (1,),
        ),
        Table("What cannot be met, at best", ("name", "wanted", "short by"), short, (1, 2)),
        Table("Limits that bind", ("limit",), [(limit,) for limit in plan.limits]),
    ]
    return [table for table in found if table.rows]
