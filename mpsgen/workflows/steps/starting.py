"""A starting plan: found by the kind without a solver, audited, and spelled out in the columns of a file."""

import time
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from mpsgen.arrays import Floats
from mpsgen.errors import CheckError, warn
from mpsgen.kinds.base import Problem
from mpsgen.kinds.common.audit import Precision
from mpsgen.kinds.common.plan import Plan
from mpsgen.kinds.common.start import Decided, Found
from mpsgen.model.binary import Expansion
from mpsgen.progress import Deadline, OutOfTimeError
from mpsgen.solvers.base import Solution
from mpsgen.solvers.starts import Start
from mpsgen.tolerances import ROUNDING
from mpsgen.workflows.steps.answers import interpret
from mpsgen.workflows.steps.build import Built
from mpsgen.workflows.steps.completing import completed
from mpsgen.workflows.steps.documents import column_names
from mpsgen.workflows.steps.model_files import ModelFile
from mpsgen.writers.document import Document


class StartingPlan(NamedTuple):
    """A kind's decisions, the plan that the audit makes of them, and how long that audit took."""

    decided: Decided
    plan: Plan
    audit_seconds: float


def search_for_start(built: Built, deadline: Deadline) -> Found:
    try:
        return built.problem.start(built.formulation, deadline)
    except OutOfTimeError:
        return Found()


def audited(problem: Problem[Any], decided: Decided | None) -> StartingPlan | None:
    """Audits a kind's decisions. Returns None if there are none, or, with a warning, if they are no plan."""
    if decided is None:
        return None
    began = time.monotonic()
    try:
        plan = problem.audit(decided, Precision())
    except CheckError as error:
        warn(problem.instance.tell((), f"the starting plan fails its audit, so it is not used: {error}"))
        return None
    return StartingPlan(decided, plan, time.monotonic() - began)


def start_from(starting: StartingPlan, built: Built, document: Document, deadline: Deadline) -> Start | None:
    """Returns the plan with a value for every column, or None if time runs out or the model excludes the plan."""
    given = np.full(len(built.core.cost), np.nan)
    for name, columns in built.formulation.decisions.items():
        given[columns.start : columns.stop] = starting.decided[name]
    if built.units is not None:
        given /= built.units
    given = np.where(built.core.integer, np.rint(given), given)
    cost = built.problem.sign * float(starting.plan.cost or 0)
    values = completed(built.core, given, deadline, good_enough=cost + ROUNDING * abs(cost))
    return None if values is None else _in_file(values, built, document)


def start_to_keep(built: Built, document: Document) -> Start:
    """Returns the kind's own start, or else the best of a short run of HiGHS, checked as any solution is."""
    problem, no_limit = built.problem, Deadline()
    problem.progress("finding a start")
    found = search_for_start(built, no_limit)
    starting = audited(problem, found.decided)
    for note in found.notes:
        warn(problem.instance.tell((), note))
    start = start_from(starting, built, document, no_limit) if starting else None
    if start is None:
        values = completed(built.core, np.full(len(built.core.cost), np.nan), no_limit)
        if values is None:
            cause = "no starting plan was found, so nothing was written. Leave out --start, or run mpsgen solve for why"
            raise CheckError(problem.instance.tell((), cause))
        start = _in_file(values, built, document)

    unwritten = ModelFile(problem, built.options, document, Path(), built.has_sets, built)
    solution = Solution("start", "feasible", start.objective, dict(zip(start.names, start.values, strict=True)))
    try:
        interpret(unwritten, solution)
    except CheckError as error:
        cause = f"the starting plan fails its audit, so nothing was written. Leave out --start: {error}"
        raise CheckError(problem.instance.tell((), cause)) from error
    return start


def _in_file(core_values: Floats, built: Built, document: Document) -> Start:
    values = _expanded(core_values, built.expansion) if built.expansion else core_values
    model = document.model
    values = np.concatenate([values, model.lower[len(values) :]])  # a file may add a fixed column for the constant
    return Start(column_names(document), values.tolist(), float(model.cost @ values))


def _expanded(values: Floats, expansion: Expansion) -> Floats:
    """Inverts `Expansion.restore`. Each integer takes its binaries greedily, from the last to the first."""
    left = values - expansion.offset
    is_alone = np.bincount(expansion.origin, minlength=len(values))[expansion.origin] == 1
    expanded = np.where(is_alone, left[expansion.origin], 0.0)
    for digit in np.flatnonzero(~is_alone & (left[expansion.origin] > 0))[::-1]:
        origin, weight = expansion.origin[digit], expansion.weight[digit]
        if left[origin] >= weight:
            expanded[digit] = 1.0
            left[origin] -= weight
    return expanded
