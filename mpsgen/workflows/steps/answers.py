"""Turns a solver's solution of a file into a plan, or says why it is none."""

from dataclasses import dataclass, replace

import numpy as np

from mpsgen.arrays import Floats, Ints
from mpsgen.errors import CheckError, quoted, shown
from mpsgen.highs import read_with_highs
from mpsgen.kinds.common.audit import Precision
from mpsgen.kinds.common.decode import without_noise
from mpsgen.kinds.common.plan import Plan
from mpsgen.kinds.extensions import assumption_of
from mpsgen.model.families import meaning_of
from mpsgen.model.model import Model
from mpsgen.model.scaling import money_unit, times_ten_to
from mpsgen.solvers.base import Solution
from mpsgen.tariffs.values import text
from mpsgen.workflows.steps.build import Built
from mpsgen.workflows.steps.model_files import ModelFile
from mpsgen.writers.document import Document

_WHOLE = 1.1e-5  # the loosest default integrality tolerance among the solvers
_FEASIBLE = 1e-5


class NoSolutionError(CheckError):
    """The values are no solution of the model file, whatever the instance says.

    `fault` is what is wrong with them. The message adds the likely causes, for a file that a user has brought.
    """

    def __init__(self, fault: str, causes: str) -> None:
        super().__init__(fault + causes)
        self.fault = fault


@dataclass(frozen=True)
class Answer:
    """`plan.cost` may differ from the solver's by `noise` through its tolerances, and by `rounding` through its digits.

    `leak` says where the plan costs more than the solver charged for it, if it does. `doubt` says why the solver's
    proof of an optimum cannot be trusted, if it cannot.
    """

    plan: Plan
    noise: float
    rounding: float
    leak: str | None
    doubt: str | None

    @property
    def saving(self) -> float:
        """How much better the plan is than the solver's own value of it."""
        difference = (self.plan.solver_cost or 0) - float(self.plan.cost or 0)
        return -difference if self.plan.maximise else difference


def interpret(model_file: ModelFile, solution: Solution) -> Answer:
    """Checks the solution against the file's own rows, reads its decisions, and audits them against the instance."""
    document, sign = model_file.document, model_file.problem.sign
    precision = Precision(solution.digits)
    values = _values(model_file, solution)
    hint = ". The solution is infeasible" + (", cut short," if solution.omits_zeros else "") + " or for another model"
    if fault := _violation(document, values, precision):
        raise NoSolutionError(fault, hint)
    objective, scale = float(document.model.cost @ values), float(np.abs(document.model.cost * values).sum())
    money = min(1.0, money_unit(document.model))
    noise = 1e-5 * money + (1e-6 + precision.relative) * scale
    if solution.objective is not None and abs(solution.objective - objective) > noise:
        raise NoSolutionError(
            f"it states the objective {text(solution.objective)}, but its values give {text(objective)}", hint
        )

    tolerated = _almost_whole(document.model, values, np.arange(len(values)))
    try:
        plan, leak = _audited(model_file, values, precision, objective + noise)
    except CheckError as error:
        raise CheckError(f"{error}{tolerated}") from error
    if not leak and sign * float(plan.cost or 0) > objective + noise:
        found = f"{text(sign * objective)} that the solver found"
        leak = f"the plan comes to {text(plan.cost or 0)}, not the {found}{tolerated}"
    doubt = model_file.source.doubt if isinstance(model_file.source, Built) else None
    plan = replace(plan, solver=solution.solver, solver_cost=sign * objective + 0.0)
    return Answer(plan, noise, 1e-6 * money + max(2e-8, 2 * precision.relative) * scale, leak, doubt)


def _audited(model_file: ModelFile, values: Floats, precision: Precision, paid: float) -> tuple[Plan, str | None]:
    """The plan, and the first line that costs more than the solution pays for it, if that can be told.

    A rounded load may have landed just on the dear side of a jump in its cost. So where the plan costs more than was
    `paid`, it is audited again with the doubtful loads allowed to move back by that rounding.
    """
    problem = model_file.problem
    in_file_units = _decisions_and_units(model_file, values)
    precision = replace(
        precision, unit=max((each.max(initial=0) for _, each in in_file_units.values()), default=0) or 1.0
    )
    try:
        decided = {name: _in_users_units(*pair, tidy=True) for name, pair in in_file_units.items()}
        plan = problem.audit(decided, precision)
    except CheckError:
        if precision.unit <= 1:
            raise
        decided = {name: _in_users_units(*pair, tidy=False) for name, pair in in_file_units.items()}
        plan = problem.audit(decided, precision)
    doubtful = set(_leaks(model_file, values, plan, precision))
    if not doubtful and problem.sign * float(plan.cost or 0) > paid:
        doubtful = {line.name for line in plan.lines}
    if not doubtful:
        return plan, None
    plan = problem.audit(decided, replace(precision, at_an_edge=frozenset(doubtful)))
    return plan, next(iter(_leaks(model_file, values, plan, precision).values()), None)


def _decisions_and_units(model_file: ModelFile, values: Floats) -> dict[str, tuple[Floats, Floats]]:
    source = model_file.source
    if not isinstance(source, Built):
        return {name: (reader.read(values), reader.units) for name, reader in source.items()}
    core = source.core_values(values)
    units = np.ones(len(core)) if source.units is None else source.units
    places = {name: slice(columns.start, columns.stop) for name, columns in source.formulation.decisions.items()}
    return {name: (core[place], units[place]) for name, place in places.items()}


def _in_users_units(values: Floats, units: Floats, tidy: bool) -> Floats:
    """If `tidy`, a solver's noise is first taken off the values in large units, where it would grow with them."""
    if tidy:
        values = np.where(units > 1, without_noise(values), values)
    return times_ten_to(values, np.rint(np.log10(units)).astype(np.int64))


def _values(model_file: ModelFile, solution: Solution) -> Floats:
    document = model_file.document
    position = {name.decode(): index for index, name in enumerate(document.names.columns.tolist())}
    named = solution.values
    if 0 in named:  # the values have no names, and come in the order in which a reader meets the columns
        read = read_with_highs(model_file.path)[0]
        if read is None:
            raise NoSolutionError("GLPK cannot have read this file", ", so its solution is for another model")
        if len(named) != len(position):
            raise NoSolutionError(
                f"it has {len(named)} values, but the model has {len(position)} columns", ": it is for another model"
            )
        named = dict(zip(read.column_names, named.values(), strict=True))
    values = np.full(len(position), 0.0 if solution.omits_zeros else np.nan)
    for name, value in named.items():
        if name not in position:
            raise NoSolutionError(
                f"it has a value for {quoted(str(name))}, which is no column here", ": it is for another model"
            )
        values[position[str(name)]] = value
    for column in np.flatnonzero(np.isnan(values)):
        raise NoSolutionError(
            f"it has no value for {document.column(column)}", ": it is cut short, or for another model"
        )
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


def _leaks(model_file: ModelFile, values: Floats, plan: Plan, precision: Precision) -> dict[str, str]:
    """The lines that cost more than the solution pays, and why. A saving on one cannot hide a leak on another."""
    built = model_file.source
    if not isinstance(built, Built) or (placed := built.formulation.placed) is None:
        return {}
    core, leaks = built.core_values(values), {}
    for index, line in enumerate(plan.lines):
        columns = placed.columns(index)
        costs = built.core.cost[columns]
        charged = costs @ core[columns] + placed.constants[index]
        charged += built.formulation.unit_prices.get(index, 0.0) * float(line.load)
        unit = 1.0 if built.units is None else built.units[columns].max(initial=1.0)
        rate = float(line.cost / line.capacity) if line.capacity > 0.001 else 0.0
        allowed = (
            1e-5
            + 3e-6 * abs(rate) * unit
            + (2e-6 + 4 * precision.relative) * (np.abs(costs * core[columns]).sum() + abs(charged))
        )
        if line.cost > charged + allowed:
            cause = f"{quoted(line.name)} carries {text(line.load)}, which costs {text(line.cost)}"
            tolerated = _almost_whole(built.core, core, columns)
            leaks[line.name] = f"{cause}, but the solution pays {charged:.9g} for it{tolerated}"
    return leaks


def _almost_whole(model: Model, values: Floats, columns: Ints) -> str:
    """A sentence on the one of these integer columns that is furthest from a whole number; empty if all are whole."""
    off = np.abs(values[columns] - np.rint(values[columns])) * model.integer[columns]
    if not off.any():
        return ""
    column = columns[off.argmax()]
    return (
        f". It passes only by the solver's integrality tolerance: {shown(meaning_of(model.columns, column), 200)} "
        f"is {values[column]:.9g}. Solve again with a tighter one"
    )


def notes_on(model_file: ModelFile, answer: Answer) -> tuple[str, ...]:
    notes = list(answer.plan.notes)
    if answer.saving > answer.noise:
        notes.append(
            f"The solver's own value was {text(answer.plan.solver_cost or 0)}; it bought more than its loads need."
        )
    if assumption := assumption_of(model_file.problem):
        notes.append(f"This relies on {assumption.words}, which mpsgen verify checks.")
    return tuple(notes)
