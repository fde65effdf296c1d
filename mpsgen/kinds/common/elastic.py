"""An elastic model: one in which what is wanted may fall short. Solving it tells by how much it must."""

import math
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from mpsgen.arrays import Floats, Ints
from mpsgen.highs import limit
from mpsgen.kinds.common.audit import Precision
from mpsgen.kinds.common.decode import meant, without_noise
from mpsgen.kinds.common.plan_fields import Shortfall
from mpsgen.model.families import Family, Role, numbered
from mpsgen.model.model import Builder, Model
from mpsgen.model.relaxation import Relaxation
from mpsgen.model.scaling import money_unit, rescaled
from mpsgen.progress import Deadline, OutOfTimeError

_SHORT = Role("short", "u", "shortfall {}")


class UndecidedError(Exception):
    """HiGHS ended before its time with neither an optimum nor a proof that there is no solution."""


class Unmet(NamedTuple):
    """A solution: the values of all columns, its shortfalls, and whether their total is proved to be the least."""

    values: Floats
    shortfalls: tuple[Shortfall, ...]
    is_least: bool


@dataclass(frozen=True, eq=False)
class Elastic:
    """The model's own costs play no part.

    Attributes:
        columns: The columns of the shortfalls.
        read: Gives the shortfalls of a solution, from the values of all columns.
        lot_sizes: How many units 1 in each of `columns` stands for.
        tie_break: Positive weights of `columns`, which choose among the solutions with the least total.
    """

    model: Model
    columns: Ints
    read: Callable[[Floats], tuple[Shortfall, ...]]
    lot_sizes: Floats | float = 1.0
    tie_break: Floats | None = None

    def is_feasible(self, deadline: Deadline, *, may_fall_short: bool) -> bool:
        upper = self.model.upper.copy()
        if not may_fall_short:
            upper[self.columns] = 0.0
        model = rescaled(replace(self.model, cost=np.zeros(len(upper)), upper=upper)).model
        return _minimum(_solver_for(model, model.cost), deadline) < math.inf

    def least_unmet(self, deadline: Deadline) -> Unmet | None:
        """The best solution that is found in time. None if no shortfalls allow a solution."""
        cost = np.zeros(len(self.model.cost))
        cost[self.columns] = self.lot_sizes
        scaled = rescaled(replace(self.model, cost=cost))
        cost = scaled.model.cost / money_unit(scaled.model)
        solver = _solver_for(scaled.model, cost)
        least: float | None
        try:
            if (least := _minimum(solver, deadline)) == math.inf:
                return None
        except OutOfTimeError:
            if not solver.has_solution():
                raise
            least = None
        values = solver.values()
        if least and self.tie_break is not None:
            columns, weights = self.columns.astype(np.int32), cost[self.columns]
            solver.highs.addRow(-math.inf, least, len(columns), columns, weights)
            solver.highs.changeColsCost(len(columns), columns, weights * self.tie_break)
            with suppress(OutOfTimeError):
                if _minimum(solver, deadline) < math.inf:
                    values = solver.values()
        values = without_noise(values) * (1.0 if scaled.units is None else scaled.units)
        return Unmet(values, self.read(values), is_least=least is not None)


def with_shortfall_columns(
    model: Model, rows: Ints, most: ArrayLike = math.inf, whole: ArrayLike = False
) -> tuple[Model, Ints]:
    """The model with a column from 0 to `most` added to each of the rows; and those columns."""
    builder, numbers = Builder(model), np.arange(len(rows))
    columns = builder.add_columns(Family(_SHORT, (numbered(numbers),)), 0.0, 0.0, most, whole) + numbers
    builder.add_entries(rows, columns, 1.0)
    return builder.finish(), columns


def amount(value: float) -> Fraction:
    """The number behind a value that `Elastic.read` is given, which is already free of the solver's noise."""
    return meant(float(value), Precision(), generous=False)


def _solver_for(model: Model, cost: Floats) -> Relaxation:
    solver = Relaxation(model, cost, strict=True)
    solver.make_whole(np.flatnonzero(model.integer))
    return solver


def _minimum(solver: Relaxation, deadline: Deadline) -> float:
    """Infinite if there is no solution. A run that decides nothing raises an error, so that it proves nothing."""
    deadline.check()
    limit(solver.highs, seconds=deadline.left())
    if not math.isnan(minimum := solver.minimum()):
        return minimum
    raise OutOfTimeError if solver.highs.getModelStatus().name == "kTimeLimit" else UndecidedError
