"""mpsgen plan: from a solution made elsewhere to an audited plan."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from mpsgen.errors import CheckError, collected_warnings
from mpsgen.files import PathLike
from mpsgen.kinds.base import Problem, problem_of
from mpsgen.kinds.common.plan import Plan
from mpsgen.progress import Progress, silent
from mpsgen.solvers.solutions.reading import read_solution
from mpsgen.workflows.load import Loadable, load
from mpsgen.workflows.steps.answers import interpret, notes_on
from mpsgen.workflows.steps.completing import with_continuous_columns
from mpsgen.workflows.steps.findings import unproved_note
from mpsgen.workflows.steps.model_files import opened
from mpsgen.workflows.steps.reporting import check_report, compare_and_report


def plan(
    instance: Loadable,
    file: PathLike,
    solution: PathLike,
    *,
    report: PathLike | Sequence[PathLike] | None = None,
    progress: Progress = silent,
) -> Plan:
    """Returns the plan in any solver's solution of an emitted file. Raises `CheckError` if it holds none.

    Args:
        instance: A description, the path of an instance file, or a bundled name.
        file: The model file that was solved, written by this or any earlier mpsgen.
        solution: The solver's solution file or MIP start, which may be compressed, or be a NEOS result.
        report: A file to write the plan to, or several: a workbook (.xlsx), a table (.csv), or else an HTML page.
        progress: Called with a line of text during long work.

    Raises:
        InputError: If a report cannot be written. The others are, and the plan is the exception's `plan`.
    """
    problem = problem_of(load(instance), progress)
    with collected_warnings() as warnings:
        check_report(report, [*problem.instance.input_files(), Path(file), Path(solution)])
        found = _plan_in(problem, Path(file), Path(solution))
    return compare_and_report(problem, found, warnings, report)


def _plan_in(problem: Problem[Any], file: Path, solution_file: Path) -> Plan:
    solution = read_solution(solution_file)
    with opened(problem, file) as model_file:
        if solution.status not in ("optimal", "feasible"):
            found = "found no solution" if solution.status == "unknown" else f"says that the model is {solution.status}"
            raise CheckError(
                f"{solution_file}: it holds no plan: {solution.solver} {found}. For more, run mpsgen solve"
            )
        try:
            whole = with_continuous_columns(solution, model_file.document)
            answer = interpret(model_file, whole)
        except CheckError as error:
            raise CheckError(f"{solution_file}: {error}") from error
    if answer.undercharge:
        raise CheckError(f"{solution_file}: {answer.undercharge}")
    notes = notes_on(model_file, answer)
    if whole is not solution:
        notes = (*notes, "The file has only the discrete columns. The others were given their cheapest values.")
    if answer.bad_scaling:
        return replace(answer.plan, notes=(*notes, unproved_note(answer.bad_scaling)))
    if solution.status == "optimal" and not answer.is_overcharged:
        notes = (*notes, "Optimal is the solver's claim, within the gap it was given.")
        if model_file.is_of_an_earlier_formulation:
            notes = (
                *notes,
                "An earlier mpsgen wrote the model. mpsgen verify --file compares its optimum with today's.",
            )
        return replace(answer.plan, status="optimal", notes=notes)
    return replace(answer.plan, notes=notes)
