"""Tariffs laid over the user's own model: Meyer's step from (1.3) to (1.4)."""

import fnmatch
import hashlib
import math
import re
from dataclasses import dataclass
from fractions import Fraction

import numpy as np

from mpsgen.errors import did_you_mean, quoted
from mpsgen.forms.placement import Placed
from mpsgen.instance.descriptions import Overlay
from mpsgen.instance.faults import refuse
from mpsgen.instance.lp_model import Arrays, Ints, LpModel, Relaxation
from mpsgen.model.families import Family, Kind, Labels, whole
from mpsgen.model.model import Builder
from mpsgen.problems.lines import Line, Options, Progress, line, price
from mpsgen.tariffs.values import exact, nearest_simple, rounded_up

_COLUMN = Kind("column", "c", "column {} of the base model")
_ROW = Kind("row", "r", "row {} of the base model")
_OBJECTIVE = Kind("objective", "o", "objective {} of the base model, with the tariffs, as a cost to minimise")
_LP_FOR_BOUNDED_COLUMNS = 500  # beyond this many, a column's own bound is taken as it is


@dataclass(frozen=True, eq=False)
class OverlayLayout:
    """The base model's columns and rows come first. `priced` has the column of each line."""

    base: LpModel
    lines: list[Line]
    placed: Placed
    priced: Ints


def formulate(builder: Builder, overlay: Overlay, base: LpModel, options: Options, progress: Progress) -> OverlayLayout:
    lines, priced = cost_lines(overlay, base, progress)
    columns = Family(_COLUMN, (whole(Labels(base.column_names, loose=True)),), given=True)
    builder.add_columns(columns, base.cost, base.lower, base.upper, base.integer)
    rows = Family(_ROW, (whole(Labels(base.row_names, loose=True)),), given=True)
    builder.add_rows(rows, base.row_lower, base.row_upper)
    builder.add_entries(base.entry_row, base.entry_column, base.entry_value)
    builder.constant = base.constant
    if base.objective_name:
        builder.objective = Family(_OBJECTIVE, (whole(Labels([base.objective_name])),), given=True)
    placed = price(builder, overlay, lines, Labels([each.name for each in lines], loose=True), options, progress)
    builder.add_entries(placed.row, priced, -1.0)
    return OverlayLayout(base, lines, placed, priced)


def cost_lines(overlay: Overlay, base: LpModel, progress: Progress) -> tuple[list[Line], Ints]:
    """A line for each priced column, and those columns."""
    owner = matches(overlay, base)
    extremes = Extremes(base)
    lines, faults = list[Line](), list[str]()
    for column, index in owner.items():
        progress(f"bounding column {len(lines) + 1:,} of {len(owner):,}")
        name, upper = base.column_names[column], base.upper[column]
        if base.lower[column] < 0 and extremes.of(column, -1) < -1e-9:
            cause = f"column {quoted(name)} can go negative, and a tariff prices only amounts from 0. Bound it by 0"
            faults.append(overlay.tell(("costs", index, "column"), cause))
        if math.isinf(upper) or len(owner) <= _LP_FOR_BOUNDED_COLUMNS:
            upper = min(upper, extremes.of(column, 1))
        up_to = None if math.isinf(upper) else max(Fraction(0), exact(upper))
        lines.append(line(overlay, name, ("costs", index), overlay.costs[index], up_to, "sum"))
    refuse(faults)
    return lines, np.array(list(owner), np.int64)


def matches(overlay: Overlay, base: LpModel) -> dict[int, int]:
    """The cost that prices each column."""
    position = {name: column for column, name in enumerate(base.column_names)}
    owner: dict[int, int] = {}
    faults: list[str] = []
    for index, cost in enumerate(overlay.costs):
        names = [cost.column] if cost.column in position else _glob(cost.column, base.column_names)
        if not names and len(faults) < 25:
            cause = f"no column {quoted(cost.column)} in {overlay.model.name}{did_you_mean(cost.column, position)}"
            faults.append(overlay.tell(("costs", index, "column"), cause))
        for name in names:
            if (first := owner.setdefault(position[name], index)) != index:
                cause = f"column {quoted(name)} already has a tariff, from costs[{first}]"
                faults.append(overlay.tell(("costs", index, "column"), cause))
    refuse(faults)
    return owner


def _glob(pattern: str, names: list[str]) -> list[str]:
    """Brackets are first taken as they stand, for names such as `x[1,2]`, and only then as a set of characters."""
    for spelling in (pattern.replace("[", "[[]"), pattern):
        if found := list(filter(re.compile(fnmatch.translate(spelling)).match, names)):
            return found
    return []


class Extremes:
    """How far each column can go in the LP relaxation of a model."""

    def __init__(self, model: Arrays) -> None:
        self._model = model
        self._relaxation: Relaxation | None = None

    def of(self, column: int, direction: int) -> float:
        """An upper bound (direction 1) or a lower one (-1), rounded outwards. 0 if there is no solution at all."""
        relaxation = self._relaxation = self._relaxation or Relaxation(self._model, np.zeros(len(self._model.cost)))
        relaxation.highs.changeColCost(column, -direction)
        reach = -relaxation.minimum()
        relaxation.highs.changeColCost(column, 0)
        if not math.isfinite(reach):
            return 0.0 if reach < 0 else direction * math.inf
        if self._model.integer[column]:
            return float(direction * math.floor(reach + 1e-6 + 1e-9 * abs(reach)))
        return float(direction * rounded_up(nearest_simple(reach, 1e-12 * max(1, abs(reach)))))


def digest(base: LpModel) -> bytes:
    """Stands for the base model in the instance's fingerprint."""
    order = np.lexsort((base.entry_row, base.entry_column))
    entries = base.entry_row[order], base.entry_column[order], base.entry_value[order]
    columns = base.cost, base.lower, base.upper, base.integer
    result = hashlib.sha256("\n".join([*base.column_names, "", *base.row_names]).encode())
    for numbers in (*columns, base.row_lower, base.row_upper, *entries, np.array([base.constant, base.maximise])):
        result.update((numbers + 0.0).astype("<f8").tobytes())
    return result.digest()
