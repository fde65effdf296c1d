"""Meyer's Table 3 for any instance: how large each form is, how tight, and how soon it is solved."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from mpsgen.errors import CheckError, SolverError, warn
from mpsgen.kinds.base import problem_of
from mpsgen.model.model import Sets
from mpsgen.options import FormName, FormRefusedError, Options
from mpsgen.progress import Progress, silent
from mpsgen.solvers import process, registry
from mpsgen.solvers.base import Request, Status
from mpsgen.tariffs.values import text
from mpsgen.workflows.load import Loadable, load
from mpsgen.workflows.steps.answers import Answer
from mpsgen.workflows.steps.build import Built, build
from mpsgen.workflows.steps.model_files import written
from mpsgen.workflows.steps.running import checked_time_limit, objective_of, run, solvers_for
from mpsgen.writers.document import Document
from mpsgen.writers.formats import FORMATS
from mpsgen.writers.scratch import scratch


@dataclass(frozen=True)
class Comparison:
    """One form of an instance in one solver.

    Attributes:
        instance: The instance's name.
        form: The form and its flags, such as `short-binary`.
        rows: The model's rows, without the objective.
        columns: Its columns.
        binaries: How many of those are 0 or 1.
        integers: How many are general integers.
        nonzeros: The coefficients in its rows.
        lp_bound: The optimum of its LP relaxation.
        solver: The solver's name.
        status: How the solve ended.
        optimum: The cost of the plan, if it was proved optimal.
        nodes: The nodes of the solver's search.
        seconds: The time by the solver's own clock.
    """

    instance: str
    form: str
    rows: int
    columns: int
    binaries: int
    integers: int
    nonzeros: int
    lp_bound: float | None
    solver: str
    status: Status = "unknown"
    optimum: float | None = None
    nodes: int | None = None
    seconds: float | None = None


def compare(
    instance: Loadable,
    *,
    forms: Sequence[FormName] = (),
    binary: bool = False,
    surplus_rows: bool = False,
    tighten: bool = False,
    solvers: Sequence[str] = (),
    time_limit: float | None = 60,
    progress: Progress = silent,
) -> list[Comparison]:
    """Builds and solves an instance in several forms, and returns a row for each form and solver.

    Args:
        instance: A description, the path of an instance file, or a bundled name.
        forms: The forms to compare. Without any: short, short-binary and long, as in Meyer's Table 3.
        binary: Write every general integer as binaries.
        surplus_rows: Add the rows of Meyer's section 4 to packs in the short form.
        tighten: Add valid rows that raise the LP bound.
        solvers: Their names, or `all`. Without any, HiGHS.
        time_limit: Seconds for each solve.
        progress: Called with a line of text during long work.
    """
    problem, time_limit = problem_of(load(instance), progress), checked_time_limit(time_limit)
    problem.seconds_to_explain = time_limit
    variants = [Options(form, binary, surplus_rows, tighten) for form in forms or ("short", "long")]
    if not forms and not binary:
        variants.insert(1, Options("short", True, surplus_rows, tighten))
    results: list[tuple[Comparison, Answer | None]] = []
    for options in variants:
        try:
            built = build(problem, options)
        except FormRefusedError as error:
            if forms or options == variants[0]:
                raise
            warn(f"{options.label} is left out: {error}")
            continue
        results += _solved(built, solvers, time_limit)
    best = min((answer for _, answer in results if answer), key=lambda answer: objective_of(answer.plan), default=None)
    return [_held_against(best, row, answer) for row, answer in results]


def _held_against(best: Answer | None, row: Comparison, answer: Answer | None) -> Comparison:
    """Returns the row without a claim that the best plan of all forms and solvers shows to be false."""
    if best is None or not _is_disproved(row.status, answer, best):
        return row
    claim = f"{row.solver} ends as {row.status}, but a plan of {text(best.plan.cost or 0)} disproves that"
    warn(f"{row.instance}, {row.form}: {claim}")
    return replace(row, status="feasible" if answer else "unknown", optimum=None)


def _is_disproved(status: Status, answer: Answer | None, best: Answer) -> bool:
    if status != "optimal" or answer is None:
        return status == "infeasible"
    saving = answer.saving + objective_of(answer.plan) - objective_of(best.plan)
    return saving > answer.tolerance + best.tolerance


def _solved(
    built: Built, solvers: Sequence[str], time_limit: float | None
) -> Iterator[tuple[Comparison, Answer | None]]:
    name, label = built.problem.instance.name, built.options.label
    with written(built, FORMATS["free-mps"]) as model_file:
        model = model_file.document.model
        binaries = int((model.integer & (model.lower >= 0) & (model.upper <= 1)).sum())
        sizes = (
            len(model.row_lower),
            len(model.cost),
            binaries,
            int(model.integer.sum()) - binaries,
            len(model.entry_row),
        )
        chosen, bound = solvers_for(model_file.has_sets, solvers), _lp_bound(built, time_limit)
        for solver in chosen:
            row = Comparison(name, label, *sizes, bound, solver.name)
            try:
                outcome, answer = run(model_file, solver, time_limit, 0.0)
            except (SolverError, CheckError) as error:
                warn(f"{name}, {label}: {error}")
                yield row, None
                continue
            status = "feasible" if answer and answer.undercharge else outcome.status
            optimum = float(answer.plan.cost or 0) if answer and status == "optimal" else None
            yield replace(row, status=status, optimum=optimum, nodes=outcome.nodes, seconds=outcome.seconds), answer


def _lp_bound(built: Built, time_limit: float | None) -> float | None:
    relaxed = replace(built.model, integer=np.zeros_like(built.model.integer), sets=Sets())
    with scratch(Document.of(relaxed, FORMATS["free-mps"], "relaxation")) as path:
        try:
            outcome = process.run(registry.SOLVERS["highs"], Request(str(path), "free-mps", time_limit))
        except SolverError as error:
            warn(f"{built.problem.instance.name}, {built.options.label}: no LP bound: {error}")
            return None
    if outcome.status != "optimal" or not outcome.solution:
        return None
    return built.problem.sign * (outcome.solution.objective or 0.0) + 0.0
