"""The model of an overlay: the base model as it is, and then a tariff on each priced quantity."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from mpsgen.arrays import LpModel
from mpsgen.forms.auto import choices_phrase, form_for
from mpsgen.forms.placement import Placed
from mpsgen.kinds.base import Formulation
from mpsgen.kinds.common.lines import Line, price
from mpsgen.kinds.overlay.description import Overlay
from mpsgen.kinds.overlay.own_costs import without_replaced_costs
from mpsgen.kinds.overlay.quantities import Quantity
from mpsgen.model.families import Family, Labels, Role, whole
from mpsgen.model.model import Builder
from mpsgen.options import Options
from mpsgen.progress import Progress

_COLUMN = Role("column", "c", "column {} of the base model")
_ROW = Role("row", "r", "row {} of the base model")
_OBJECTIVE = Role("objective", "o", "objective {} of the base model, with the tariffs, as a cost to minimise")


@dataclass(frozen=True, eq=False)
class OverlayFormulation(Formulation):
    """A formulation that always has `placed`. The base model's columns and rows come first."""

    placed: Placed


def decision_families(base: LpModel) -> dict[str, Family]:
    return {"column": _as_named(_COLUMN, base.column_names)}


def formulate(
    overlay: Overlay,
    base: LpModel,
    quantities: Sequence[Quantity],
    lines: Sequence[Line],
    options: Options,
    progress: Progress,
) -> OverlayFormulation:
    """Returns the base model with a tariff on each quantity. `lines` has one for each."""
    builder = _builder_with(without_replaced_costs(overlay, base, quantities))
    placed = price(builder, overlay, lines, Labels([line.name for line in lines], loose=True), options, progress)
    # Each tariff leaves one row open, to take its quantity:  what is bought - sum of weight * column >= 0, or = 0.
    rows = np.repeat(placed.row, [len(quantity.weights) for quantity in quantities])
    columns = np.array([column for quantity in quantities for column in quantity.weights], np.int64)
    weights = np.array([weight for quantity in quantities for weight in quantity.weights.values()], float)
    builder.add_entries(rows, columns, -weights)
    decisions = {"column": range(len(base.cost))}
    return OverlayFormulation(builder.finish(), decisions, placed, choices=_choices(lines, options))


def _choices(lines: Sequence[Line], options: Options) -> tuple[str, ...]:
    """Returns what the form `auto` came to. Lines with the same tariff and bound get the same form."""
    left_to_auto = [line for line in lines if (line.form or options.form) == "auto"]
    distinct = {(id(line.tariff), line.up_to): line for line in left_to_auto}
    forms = {key: form_for(line.tariff, line.up_to) for key, line in distinct.items()}
    return (choices_phrase(forms[id(line.tariff), line.up_to] for line in left_to_auto),) if forms else ()


def _builder_with(base: LpModel) -> Builder:
    builder = Builder()
    builder.add_columns(_as_named(_COLUMN, base.column_names), base.cost, base.lower, base.upper, base.integer)
    builder.add_rows(_as_named(_ROW, base.row_names), base.row_lower, base.row_upper)
    builder.add_entries(base.entry_row, base.entry_column, base.entry_value)
    builder.constant = base.constant
    if base.objective_name:
        builder.objective = Family(_OBJECTIVE, (whole(Labels([base.objective_name])),), given=True)
    return builder


def _as_named(role: Role, names: Sequence[str]) -> Family:
    """Returns a family whose members keep the user's names."""
    return Family(role, (whole(Labels(names, loose=True)),), given=True)
