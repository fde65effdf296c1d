"""The objective coefficients that priced columns already have. They are paid too, unless a cost says `replace`."""

from collections.abc import Sequence
from dataclasses import replace

from mpsgen.arrays import LpModel
from mpsgen.errors import quoted
from mpsgen.kinds.overlay.description import Overlay
from mpsgen.kinds.overlay.quantities import Quantity
from mpsgen.reading.repeated_warnings import Occurrence, warn_once


def without_replaced_costs(overlay: Overlay, base: LpModel, quantities: Sequence[Quantity]) -> LpModel:
    """Returns the base model with a cost of 0 for every column that a cost with `replace: true` prices."""
    cost = base.cost.copy()
    cost[[column for each in quantities if overlay.costs[each.cost].replace for column in each.weights]] = 0.0
    return replace(base, cost=cost)


def warn_of_costs_paid_twice(overlay: Overlay, base: LpModel, quantities: Sequence[Quantity]) -> None:
    """Warns of the priced columns that keep a cost of their own, where `replace` is not stated either way."""
    own_cost = without_replaced_costs(overlay, base, quantities).cost.tolist()
    is_stated = ["replace" in cost.model_fields_set for cost in overlay.costs]
    priced_by: dict[int, Quantity] = {}
    for quantity in quantities:
        for column in quantity.weights:
            if own_cost[column] and not is_stated[quantity.cost]:
                priced_by.setdefault(column, quantity)

    def describe(column: int) -> Occurrence:
        name, quantity = quoted(base.column_names[column]), priced_by[column]
        as_written = -own_cost[column] if base.maximise else own_cost[column]
        cause = (
            f"column {name} already has the coefficient {as_written:g} in the objective of {overlay.model.name}, "
            "so both that and the tariff are paid. Add replace: false to keep both, or replace: true to set the "
            "coefficient to 0"
        )
        return Occurrence(f"{name} in costs[{quantity.cost}]", overlay.tell(quantity.location, cause))

    warn_once("such columns", list(priced_by), describe)
