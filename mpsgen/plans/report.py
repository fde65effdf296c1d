"""A plan as one self-contained HTML page, with no script and nothing to fetch."""

from collections.abc import Sequence
from pathlib import Path

from jinja2 import Environment, StrictUndefined

from mpsgen import files
from mpsgen.instance.base_model import read_base
from mpsgen.instance.descriptions import Instance, Network, Overlay
from mpsgen.plans import drawing, tables
from mpsgen.plans.plan import Plan
from mpsgen.problems.overlay import matches
from mpsgen.tariffs.tariff import Tariff

_CURVES = 24


def write_report(instance: Instance, plan: Plan, path: Path) -> None:
    priced = zip(_tariffs(instance) if plan.lines else (), plan.lines, strict=True)
    used = sorted(((tariff, line) for tariff, line in priced if line.capacity), key=lambda pair: -pair[1].cost)
    environment = Environment(autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True)
    environment.filters["number"] = tables.number
    template = environment.from_string((files.bundled("templates") / "report.html.j2").read_text(encoding="utf-8"))
    page = template.render(
        plan=plan,
        tables=tables.tables(plan),
        map=drawing.network_map(instance, plan) if isinstance(instance, Network) and plan.lines else None,
        curves=[drawing.cost_curve(tariff, line) for tariff, line in used[:_CURVES]],
        used=len(used),
        costs={line.name: line.cost for line in plan.lines},
    )
    with files.replacing(path) as stream:
        stream.write(page.encode(errors="replace"))


def _tariffs(instance: Instance) -> Sequence[Tariff]:
    """One for each line of a plan."""
    if isinstance(instance, Overlay):
        return [
            instance.tariff_of(instance.costs[cost]) for cost in matches(instance, read_base(instance.model)).values()
        ]
    return [instance.tariff_of(priced) for priced in instance.priced()]
