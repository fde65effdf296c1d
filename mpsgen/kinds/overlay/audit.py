"""Checks values against the user's own model, and prices them."""

from collections.abc import Sequence
from fractions import Fraction

import numpy as np

from mpsgen.arrays import Floats, LpModel
from mpsgen.errors import CheckError, quoted
from mpsgen.kinds.common.audit import Precision, priced
from mpsgen.kinds.common.plan import Plan
from mpsgen.kinds.common.plan_fields import PlanLine
from mpsgen.kinds.overlay.description import Overlay
from mpsgen.kinds.overlay.falling_costs import with_gaps_shown
from mpsgen.kinds.overlay.quantities import Quantity
from mpsgen.tariffs.values import exact, text
from mpsgen.tolerances import FEASIBILITY

# The base model is in floats, so its bounds and rows hold only within a solver's tolerance. Decoding may move a value
# by about as much again.
_ABSOLUTE_TOLERANCE = 2 * FEASIBILITY


def audit(
    overlay: Overlay, base: LpModel, quantities: Sequence[Quantity], values: Sequence[Fraction], precision: Precision
) -> Plan:
    """Returns the plan in which the base model's columns have these values. Raises `CheckError` if there is none."""
    _check_whole(base, values)
    point = np.array(values, float)
    _check_within("column", base.column_names, base.lower, base.upper, (point, np.abs(point)), precision)
    _check_within("row", base.row_names, base.row_lower, base.row_upper, base.activities(point), precision)
    lines, notes = with_gaps_shown(quantities, [_priced(quantity, values, precision) for quantity in quantities])

    replaced = {column for each in quantities if overlay.costs[each.cost].replace for column in each.weights}
    own_costs = (exact(cost) * values[at] for at, cost in enumerate(base.cost.tolist()) if cost and at not in replaced)
    base_cost = exact(base.constant) + sum(own_costs)
    total = base_cost + sum(line.cost for line in lines)
    return Plan(
        overlay.name,
        overlay.kind,
        cost=-total if base.maximise else total,
        maximise=base.maximise,
        lines=lines,
        columns=dict(zip(base.column_names, values, strict=True)),
        notes=notes,
        base_objective=-base_cost if base.maximise else base_cost,
    )


def _check_whole(base: LpModel, values: Sequence[Fraction]) -> None:
    for column in np.flatnonzero(base.integer).tolist():
        if values[column].denominator != 1:
            raise CheckError(f"column {quoted(base.column_names[column])} must be whole, but is {text(values[column])}")


def _check_within(
    noun: str, names: Sequence[str], lower: Floats, upper: Floats, found: tuple[Floats, Floats], precision: Precision
) -> None:
    """Raises `CheckError` for a level out of bounds. `found` has the levels, and the total size of their terms."""
    level, size = found
    excess = np.maximum(lower - level, level - upper)
    allowed = _ABSOLUTE_TOLERANCE + FEASIBILITY * np.abs(level) + precision.relative * size
    if len(broken := np.flatnonzero(excess > allowed)):
        place = broken[0]
        raise CheckError(f"{noun} {quoted(names[place])} of the base model is out of bounds by {excess[place]:.6g}")


def _priced(quantity: Quantity, values: Sequence[Fraction], precision: Precision) -> PlanLine:
    load = quantity.at(values)
    size = sum((abs(weight * values[column]) for column, weight in quantity.weights.items()), Fraction(0))
    if load < 0:
        allowed = _ABSOLUTE_TOLERANCE * sum(map(abs, quantity.weights.values())) + FEASIBILITY * size
        if load < -allowed:
            raise CheckError(f"{quantity.subject} is {text(load)}, and a tariff prices only amounts from 0")
        load = Fraction(0)
    return priced(quantity.name, quantity.tariff, load, size, precision)
