"""Turns a solver's solution of a file into a plan, or says why it is none."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from mpsgen.errors import CheckError, quoted, shown
from mpsgen.instance.lp_model import Floats, Ints
from mpsgen.model.families import meaning_of
from mpsgen.plans.audit import Precision
from mpsgen.plans.decisions import audited
from mpsgen.plans.plan import Plan
from mpsgen.problems.build import Built
from mpsgen.solvers.base import Solution
from mpsgen.tariffs.values import text
from mpsgen.writers.document import Document

_WHOLE = 1.1e-5  # the loosest default integrality tolerance among the solvers
_FEASIBLE = 1e-5


@dataclass(frozen=True)
class Answer:
    """`plan.cost` may differ from the solver's by `noise` through its tolerances, and by `rounding` through its digits.

    `leak` says where the plan costs more than the solver charged for it, if it does.
    """

    plan: Plan
    noise: float
    rounding: float
    leak: str | None

    @property
    def saving(self) -> float:
        """How much better the plan is than the solver's own value of it."""
        difference = (self.plan.solver_cost or 0) - float(self.plan.cost or 0)
        return -difference if self.plan.maximise else difference


def interpret(built: Built, document: Document, solution: Solution, file_order: Sequence[str]) -> Answer:
    """`file_order` has the column names as a reader meets them, for solutions that hold no names."""
    precision = Precision(solution.digits)
    values = _values(document, solution, file_order)
    hint = ". The solution is infeasible" + (", cut short," if solution.omits_zeros else "") + " or for another model"
    if fault := _violation(document, values, precision):
        raise CheckError(fault + hint)
    objective, scale = float(document.model.cost @ values), float(np.abs(document.model.cost * values).sum())
    noise = 1e-5 + (1e-6 + precision.relative) * scale
    if solution.objective is not None and abs(solution.objective - objective) > noise:
        raise CheckError(
            f"it states the objective {text(solution.objective)}, but its values give {text(objective)}{hint}"
        )

    values = values[: len(built.model.cost)]
    core = built.expansion.restore(values) if built.expansion else values
    try:
        plan = audited(built, core, precision)
        if leaks := dict(_leaks(built, core, plan, precision)):
            plan = audited(built, core, replace(precision, at_an_edge=frozenset(leaks)))
            leaks = dict(_leaks(built, core, plan, precision))
    except CheckError as error:
        raise CheckError(f"{error}{_almost_whole(built, core, np.arange(len(core)))}") from error
    plan = replace(plan, solver=solution.solver, solver_cost=built.sign * objective + 0.0)
    answer = Answer(plan, noise, 1e-6 + max(2e-8, 2 * precision.relative) * scale, next(iter(leaks.values()), None))
    if not answer.leak and answer.saving < -noise:
        cause = (
            f"the plan comes to {text(plan.cost or 0)}, not the {text(built.sign * objective)} that the solver found"
        )
        return replace(answer, leak=cause + _almost_whole(built, core, np.arange(len(core))))
    return answer


def _values(document: Document, solution: Solution, file_order: Sequence[str]) -> Floats:
    position = {name.decode(): index for index, name in enumerate(document.names.columns.tolist())}
    named = solution.values
    if 0 in named:
        if len(named) != len(position):
            raise CheckError(
                f"it has {len(named)} values, but the model has {len(position)} columns: it is for another model"
            )
        named = dict(zip(file_order, named.values(), strict=True))
    values = np.full(len(position), 0.0 if solution.omits_zeros else np.nan)
    for name, value in named.items():
        if name not in position:
            raise CheckError(
                f"it has a value for {quoted(str(name))}, which is no column here: it is for another model"
            )
        values[position[str(name)]] = value
    for column in np.flatnonzero(np.isnan(values)):
        raise CheckError(f"it has no value for {document.column(column)}: it is cut short, or for another model")
    return values


def _violation(document: Document, values: Floats, precision: Precision) -> str | None:
    model = document.model
    for describe, lower, upper, (level, size) in (
        (document.column, model.lower, model.upper, (values, np.abs(values))),
        (document.row, model.row_lower, model.row_upper, model.activities(values)),
    ):
        excess = np.maximum(lower - level, level - upper)
        for place in np.flatnonzero(excess > _FEASIBLE + (1e-6 + precision.relative) * size):
            return f"{describe(place)} is violated by {excess[place]:.6g}"
    for column in np.flatnonzero(model.integer & (np.abs(values - np.rint(values)) > _WHOLE)):
        return f"{document.column(column)} must be whole, but is {values[column]:.9g}"
    for name, members in zip(document.names.sets, model.sets.each(), strict=True):
        if len(used := np.flatnonzero(values[members] > _FEASIBLE)) and used[-1] - used[0] > 1:
            return f"set {name.decode()} has weight on breakpoints that are not neighbours"
    return None


def _leaks(built: Built, core: Floats, plan: Plan, precision: Precision) -> Iterator[tuple[str, str]]:
    """The lines that cost more than the solution pays, and why. A saving on one cannot hide a leak on another."""
    placed = built.layout.placed
    for index, line in enumerate(plan.lines):
        columns = placed.columns(index)
        costs = built.core.cost[columns]
        charged = costs @ core[columns] + placed.constants[index]
        rate = float(line.cost / line.capacity) if line.capacity > 0.001 else 0.0
        allowed = (
            1e-5
            + 3e-6 * abs(rate)
            + (2e-6 + 4 * precision.relative) * (np.abs(costs * core[columns]).sum() + abs(charged))
        )
        if line.cost > charged + allowed:
            cause = f"{quoted(line.name)} carries {text(line.load)}, which costs {text(line.cost)}"
            yield line.name, f"{cause}, but the solution pays {charged:.9g} for it{_almost_whole(built, core, columns)}"


def _almost_whole(built: Built, core: Floats, columns: Ints) -> str:
    off = np.abs(core[columns] - np.rint(core[columns])) * built.core.integer[columns]
    if not off.any():
        return ""
    column = columns[off.argmax()]
    return (
        f". It passes only by the solver's integrality tolerance: {shown(meaning_of(built.core.columns, column), 200)} "
        f"is {core[column]:.9g}. Solve again with a tighter one"
    )
