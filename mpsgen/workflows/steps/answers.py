"""Turns a solver's solution of a file into a plan, or says why it is none."""

from dataclasses import dataclass, replace

import numpy as np

from mpsgen.arrays import Floats, Ints
from mpsgen.errors import CheckError, quoted, shown
from mpsgen.highs import read_with_highs
from mpsgen.kinds.common.audit import Precision
from mpsgen.kinds.common.decode import SMALLEST_ROUND, without_noise
from mpsgen.kinds.common.plan import Plan
from mpsgen.kinds.common.plan_fields import PlanLine
from mpsgen.kinds.extensions import assumption_of
from mpsgen.model.families import meaning_of
from mpsgen.model.model import Model
from mpsgen.model.scaling import money_unit, times_ten_to
from mpsgen.solvers.base import Solution
from mpsgen.tariffs.values import text
from mpsgen.tolerances import FEASIBILITY, LOOSEST
from mpsgen.workflows.steps.build import Built
from mpsgen.workflows.steps.documents import column_names
from mpsgen.workflows.steps.model_files import ModelFile
from mpsgen.writers.document import Document

_INTEGRALITY = 1.1 * LOOSEST  # the tenth more is for the digits that are lost when a value is printed
_LEAST_ROUNDING = 2e-8  # the share by which two equal optima may differ, however many digits their solvers print


class NoSolutionError(CheckError):
    """The values are no solution of the model file, whatever the instance says.

    `fault` is what is wrong with them. The message adds the likely causes, for a file that a user has brought.
    """

    def __init__(self, fault: str, causes: str) -> None:
        super().__init__(fault + causes)
        self.fault = fault


@dataclass(frozen=True)
class Answer:
    """An audited plan, and how its exact cost compares with the solver's objective.

    Attributes:
        plan: The plan.
        tolerance: How far the two may differ through the solver's tolerances.
        rounding: How far they may differ through the digits that it prints.
        undercharge: Where the plan costs more than the solution pays for it, if it does. For example, a binary within
            the integrality tolerance of 0 lets a load through a large big-M for almost no setup cost.
        bad_scaling: Why the model's scaling makes a proof of an optimum untrustworthy, if it does.
    """

    plan: Plan
    tolerance: float
    rounding: float
    undercharge: str | None
    bad_scaling: str | None

    @property
    def saving(self) -> float:
        """How much better the plan is than the solver's own value of it."""
        difference = (self.plan.solver_cost or 0) - float(self.plan.cost or 0)
        return -difference if self.plan.maximise else difference

    @property
    def is_overcharged(self) -> bool:
        """Whether the solution pays more than the plan costs, as when it buys packs that its loads do not need."""
        return self.saving > self.tolerance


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
    tolerance = LOOSEST * money + precision.relative_tolerance * scale
    rounding = FEASIBILITY * money + max(_LEAST_ROUNDING, 2 * precision.relative) * scale
    if solution.objective is not None and abs(solution.objective - objective) > tolerance:
        raise NoSolutionError(
            f"it states the objective {text(solution.objective)}, but its values give {text(objective)}", hint
        )

    tolerated = _almost_whole(document.model, values, np.arange(len(values)))
    try:
        plan, undercharge = _audited(model_file, values, precision, objective + tolerance)
    except CheckError as error:
        raise CheckError(f"{error}{tolerated}") from error
    if not undercharge and sign * float(plan.cost or 0) > objective + tolerance:
        found = f"{text(sign * objective)} that the solver found"
        undercharge = f"the plan comes to {text(plan.cost or 0)}, not the {found}{tolerated}"
    plan = replace(plan, solver=solution.solver, solver_cost=sign * objective + 0.0)
    return Answer(plan, tolerance, rounding, undercharge, model_file.bad_scaling)


def _audited(model_file: ModelFile, values: Floats, precision: Precision, paid: float) -> tuple[Plan, str | None]:
    """Returns the plan, and a sentence on the first line that is undercharged, if that can be told.

    A rounded load may have landed just on the dear side of a jump in its cost. So where the plan costs more than was
    `paid`, it is audited again with the suspect loads allowed to move back by that rounding.
    """
    problem, in_file_units = model_file.problem, _decisions_and_units(model_file, values)
    largest_unit = max((units.max(initial=0) for _, units in in_file_units.values()), default=0)
    precision = replace(precision, unit=largest_unit or 1.0)
    try:
        decided = {name: _in_users_units(*pair, rounds=True) for name, pair in in_file_units.items()}
        plan = problem.audit(decided, precision)
    except CheckError:
        if precision.unit <= 1:  # nothing was rounded
            raise
        decided = {name: _in_users_units(*pair, rounds=False) for name, pair in in_file_units.items()}
        plan = problem.audit(decided, precision)

    suspects = set(_undercharges(model_file, values, plan, precision))
    if not suspects and problem.sign * float(plan.cost or 0) > paid:
        suspects = {line.name for line in plan.lines}
    if not suspects:
        return plan, None
    plan = problem.audit(decided, replace(precision, at_an_edge=frozenset(suspects)))
    return plan, next(iter(_undercharges(model_file, values, plan, precision).values()), None)


def _decisions_and_units(model_file: ModelFile, values: Floats) -> dict[str, tuple[Floats, Floats]]:
    source = model_file.source
    if not isinstance(source, Built):
        return {name: (reader.read(values), reader.units) for name, reader in source.items()}
    core = source.core_values(values)
    units = np.ones(len(core)) if source.units is None else source.units
    places = {name: slice(columns.start, columns.stop) for name, columns in source.formulation.decisions.items()}
    return {name: (core[place], units[place]) for name, place in places.items()}


def _in_users_units(values: Floats, units: Floats, rounds: bool) -> Floats:
    """Scales values by their units. If `rounds`, those in large units are rounded first, lest their error grow too."""
    if rounds:
        values = np.where(units > 1, without_noise(values), values)
    return times_ten_to(values, np.rint(np.log10(units)).astype(np.int64))


def _values(model_file: ModelFile, solution: Solution) -> Floats:
    """Returns the solution's value for each column of the file. Raises `NoSolutionError` if their columns differ."""
    document = model_file.document
    position = {name: index for index, name in enumerate(column_names(document))}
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
    """Returns a sentence on the first bound, row, integer or ordered set that the values break, or None."""
    model = document.model
    for describe, lower, upper, (level, size) in (
        (document.column, model.lower, model.upper, (values, np.abs(values))),
        (document.row, model.row_lower, model.row_upper, model.activities(values)),
    ):
        excess = np.maximum(lower - level, level - upper)
        for place in np.flatnonzero(excess > LOOSEST + precision.relative_tolerance * size):
            return f"{describe(place)} is violated by {excess[place]:.6g}"
    for column in np.flatnonzero(model.integer & (np.abs(values - np.rint(values)) > _INTEGRALITY)):
        return f"{document.column(column)} must be whole, but is {values[column]:.9g}"
    for name, members in zip(document.names.sets, model.sets.each(), strict=True):
        if len(used := np.flatnonzero(values[members] > LOOSEST)) and used[-1] - used[0] > 1:
            return f"set {name.decode()} has weight on breakpoints that are not neighbours"
    return None


def _undercharges(model_file: ModelFile, values: Floats, plan: Plan, precision: Precision) -> dict[str, str]:
    """Returns a sentence for each line that costs more than the solution pays. In a total, a saving could hide it."""
    built = model_file.source
    if not isinstance(built, Built) or (placed := built.formulation.placed) is None:
        return {}
    core, found = built.core_values(values), {}
    for index, line in enumerate(plan.lines):
        columns = placed.columns(index)
        costs = built.core.cost[columns]
        charged = costs @ core[columns] + placed.constants[index]
        charged += built.formulation.unit_prices.get(index, 0.0) * float(line.load)
        unit = 1.0 if built.units is None else built.units[columns].max(initial=1.0)
        size = np.abs(costs * core[columns]).sum() + abs(charged)
        if line.cost > charged + _cost_tolerance(line, unit, size, precision):
            cause = f"{quoted(line.name)} carries {text(line.load)}, which costs {text(line.cost)}"
            tolerated = _almost_whole(built.core, core, columns)
            found[line.name] = f"{cause}, but the solution pays {charged:.9g} for it{tolerated}"
    return found


def _cost_tolerance(line: PlanLine, unit: float, size: float, precision: Precision) -> float:
    """Returns what a solver's errors may cost a line: in its load, counted in `unit`, and in terms of this `size`.

    Several rows and values add their errors, hence the small factors. Larger ones would let an undercharge pass.
    """
    unit_cost = float(line.cost / line.capacity) if line.capacity > SMALLEST_ROUND else 0.0
    return LOOSEST + 3 * FEASIBILITY * abs(unit_cost) * unit + (2 * FEASIBILITY + 4 * precision.relative) * size


def _almost_whole(model: Model, values: Floats, columns: Ints) -> str:
    """Returns a sentence on the integer among these columns that is furthest from whole, or '' if all are whole."""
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
    if answer.is_overcharged:
        notes.append(
            f"The solver's own value was {text(answer.plan.solver_cost or 0)}; it bought more than its loads need."
        )
    if assumption := assumption_of(model_file.problem):
        notes.append(f"This relies on {assumption.words}, which mpsgen verify checks.")
    return tuple(notes)


def with_note(plan: Plan, note: str) -> Plan:
    return replace(plan, notes=(*plan.notes, note))
