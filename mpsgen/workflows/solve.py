"""mpsgen solve: from an instance to the cheapest plan."""

import os
from collections.abc import Sequence
from contextlib import ExitStack
from dataclasses import replace
from pathlib import Path
from typing import Any

from mpsgen.alarm import cut_off_at
from mpsgen.errors import CheckError, InfeasibleError, SolverError, cause_of, collected_warnings, warn
from mpsgen.files import PathLike
from mpsgen.kinds.base import Problem, problem_of
from mpsgen.kinds.common.description import Description
from mpsgen.kinds.common.plan import Plan
from mpsgen.kinds.common.start import Found, InterruptedStart
from mpsgen.options import FormName, Options
from mpsgen.progress import Deadline, OutOfTimeError, Progress, silent
from mpsgen.solvers import licences, registry
from mpsgen.solvers.base import Solver
from mpsgen.solvers.starts import Start
from mpsgen.workflows.load import Loadable, load
from mpsgen.workflows.steps.build import Built, build
from mpsgen.workflows.steps.findings import Findings
from mpsgen.workflows.steps.model_files import ModelFile, written
from mpsgen.workflows.steps.reporting import check_report, compare_and_report
from mpsgen.workflows.steps.running import (
    WrongAnswerError,
    check_gap,
    checked_time_limit,
    refuse_unbounded,
    run_for,
    solvers_for,
    wrong_answer,
)
from mpsgen.workflows.steps.starting import StartingPlan, audited, search_for_start, start_from
from mpsgen.writers.formats import FORMATS

# Time is kept back from the limit, to stop the solver, audit its answer and report the plan. More is lost to the
# search, and less overruns the limit.
_SECONDS_TO_FINISH = 0.8
_SECONDS_PER_COLUMN = 1e-5
_MOST_KEPT_BACK = 0.25  # as a share of the time that is left, so that a short limit still has a search
_AUDITS_TO_FINISH = 2.5  # the answer's and that of a plan by hand, in multiples of the time of the start's
_MOST_KEPT_FOR_AUDITS = 0.75  # a larger share, as this time is measured, and there is already a plan to return
_SHARE_TO_COMPLETE_A_START = 0.5  # a start that is slow to complete must leave time to solve without it
_LEAST_SECONDS_TO_READ = 2.0  # so that the shortest limit still names the instance, and finds the faults in it


class InterruptedSolve(KeyboardInterrupt):
    """Ctrl-C ended a solve. `plan` is the best that had been found."""

    def __init__(self, plan: Plan) -> None:
        super().__init__()
        self.plan = plan


def solve(
    instance: Loadable,
    *,
    form: FormName = "auto",
    binary: bool = False,
    surplus_rows: bool = False,
    tighten: bool = False,
    solver: str | None = None,
    time_limit: float | None = None,
    gap: float = 0.0,
    report: PathLike | Sequence[PathLike] | None = None,
    progress: Progress = silent,
) -> Plan:
    """Finds the cheapest plan, audits it against the instance and reprices it exactly.

    Args:
        instance: A description, the path of an instance file, or a bundled name.
        form: How tariffs become columns and rows, as in `emit`.
        binary: Write every general integer as binaries.
        surplus_rows: Add the rows of Meyer's section 4 to packs in the short form.
        tighten: Add valid rows that raise the LP bound.
        solver: highs, cplex, gurobi, cbc, scip, glpk, or `all` for the best answer of those installed.
        time_limit: Seconds for the whole call, after which the best plan so far is returned.
        gap: Stop once the plan is within this share of the optimum, such as 0.01.
        report: A file to write the plan to, or several: a workbook (.xlsx), a table (.csv), or else an HTML page.
        progress: Called with a line of text during long work.

    Returns:
        The plan. That of an infeasible instance says why it is.

    Raises:
        KeyboardInterrupt: On Ctrl-C. If there is a plan by then, it is the exception's `plan`, and is in the report.
        InputError: If a report cannot be written. The others are, and the plan is the exception's `plan`.

    Example:
        >>> solve("dozen").cost
        Fraction(30, 1)
    """
    check_gap(gap)
    deadline = Deadline(checked_time_limit(time_limit))
    options, loaded = Options(form, binary, surplus_rows, tighten), load_in_time(instance, deadline)
    if isinstance(loaded, Plan):
        return loaded
    problem = problem_of(loaded, progress, deadline)
    with collected_warnings() as warnings:
        check_report(report, problem.instance.input_files())
        try:
            plan = best_plan(problem, options, solver, gap)
        except InterruptedSolve as interruption:
            interruption.plan = compare_and_report(problem, interruption.plan, warnings, report, interrupted=True)
            raise
    return compare_and_report(problem, plan, warnings, report)


def load_in_time(instance: Loadable, deadline: Deadline) -> Description | Plan:
    """Returns the instance, or an undecided plan if the deadline comes while it is being read."""
    left = deadline.left()
    try:
        with cut_off_at(deadline if left is None else Deadline(max(left, _LEAST_SECONDS_TO_READ))):
            return load(instance)
    except OutOfTimeError:
        name = Path(instance).stem if isinstance(instance, str | os.PathLike) else "model"
        name = instance.name if isinstance(instance, Description) else name
        return Plan(name, "", "unknown", timed_out=True, notes=("The time limit came before the instance was read.",))


def best_plan(problem: Problem[Any], options: Options, solver: str | None = None, gap: float = 0.0) -> Plan:
    """Returns the best plan that can be found before the problem's deadline, or why there is none.

    Ctrl-C raises `InterruptedSolve` if there is a plan by then, and a plain `KeyboardInterrupt` otherwise.
    """
    names = [solver] if solver else []
    registry.choose(names)  # a mistyped name is refused before any long work
    findings = Findings(problem, gap)
    try:
        _search(problem, options, names, findings)
    except OutOfTimeError:
        findings.timed_out = True
    except KeyboardInterrupt as interruption:
        if isinstance(interruption, InterruptedStart) and (starting := audited(problem, interruption.decided)):
            findings.start = starting.plan
        if not findings.has_plan():
            raise
        plan = findings.best()
        notes = (*plan.notes, "The solve was interrupted. This is the best plan that it had found.")
        raise InterruptedSolve(replace(plan, timed_out=False, notes=notes)) from interruption
    except Exception as error:  # whatever fails later, a plan that has been audited is still the answer
        if findings.has_plan():
            warn(f"the search ended early: {cause_of(error)}")
        elif isinstance(error, InfeasibleError):
            return _explained(problem)
        else:
            raise

    best = findings.best()
    if best.status != "infeasible":
        return best
    explained = _explained(problem)
    if explained.status == "unknown":
        cause = "calls the model infeasible, but HiGHS finds a plan for it. Try another solver or form"
        raise SolverError(f"{best.solver} {cause}")
    return replace(explained, solver=best.solver, notes=(*explained.notes, *findings.summary()))


def _search(problem: Problem[Any], options: Options, names: Sequence[str], findings: Findings) -> None:
    """Builds the model, finds a start and runs the solvers. What each step finds goes into `findings` at once."""
    with cut_off_at(problem.deadline):
        built = _built_for(registry.choose(names), problem, options)
    solvers = solvers_for(built.has_sets, names)
    findings.choices, findings.own_bound = built.formulation.choices, built.formulation.bound
    seconds_to_finish = _SECONDS_TO_FINISH + _SECONDS_PER_COLUMN * len(built.model.cost)
    deadline = _earlier(problem.deadline, seconds_to_finish, _MOST_KEPT_BACK)

    found = search_for_start(built, deadline) if options.form == "auto" else Found()
    if starting := _recorded_start(found, findings):
        deadline = _earlier(deadline, _AUDITS_TO_FINISH * starting.audit_seconds, _MOST_KEPT_FOR_AUDITS)

    with ExitStack() as stack:
        with cut_off_at(deadline):  # for the writing only: a solver is stopped in a way that keeps its solution
            model_file = stack.enter_context(written(built, FORMATS["free-mps"]))
        start = None
        if starting and (built.model.integer.any() or model_file.has_sets):
            start = start_from(starting, built, model_file.document, deadline.share(_SHARE_TO_COMPLETE_A_START))
            start = start and start._replace(is_trusted=found.is_trusted)
        _run_each(solvers, model_file, start, deadline, findings)
        if findings.is_infeasible():
            _check_infeasibility(model_file)


def _recorded_start(found: Found, findings: Findings) -> StartingPlan | None:
    """Audits and returns the starting plan, and records it with the notes and the bound of its search."""
    findings.start_notes = found.notes
    if findings.own_bound is None:
        findings.own_bound = found.bound
    if starting := audited(findings.problem, found.decided):
        findings.start = starting.plan
    return starting


def _check_infeasibility(model_file: ModelFile) -> None:
    """Raises an error if a model that solvers call infeasible is unbounded, or too badly scaled for them to tell."""
    refuse_unbounded(model_file)
    if model_file.bad_scaling:
        cause = f"no plan was found, but that does not prove that there is none: {model_file.bad_scaling}"
        raise SolverError(model_file.problem.instance.tell((), cause))


def _built_for(solvers: Sequence[Solver], problem: Problem[Any], options: Options) -> Built:
    """Builds the model. If `auto` chooses one too large for the solver's free licence, the short form is used."""
    built = build(problem, options)
    if len(solvers) != 1 or options.form != "auto":
        return built
    refusal = licences.refusal(solvers[0], _size(built))
    if refusal is None:
        return built
    short = build(problem, replace(options, form="short"))
    if _size(short) > (solvers[0].free_size or 0):
        raise refusal
    choice = f"the short form, to stay within the size limit of {solvers[0].name}'s licence"
    return replace(short, formulation=replace(short.formulation, choices=(choice,)))


def _size(built: Built) -> int:
    return max(len(built.model.cost), len(built.model.row_lower))


def _run_each(
    solvers: Sequence[Solver], model_file: ModelFile, start: Start | None, deadline: Deadline, findings: Findings
) -> None:
    """Runs the solvers in turn, each with an equal share of the time that is left.

    One that fails is only warned of, if others serve. HiGHS, which is always there, gets a turn after a wrong answer.
    """
    waiting, highs = list(solvers), registry.SOLVERS["highs"]
    may_call_highs = highs not in solvers and not model_file.has_sets
    while waiting:
        deadline.check()
        seconds = deadline.share(1 / len(waiting)).left()
        try:
            _run_one(waiting.pop(0), seconds, model_file, start, findings)
        except SolverError as error:
            if isinstance(error, WrongAnswerError) and may_call_highs:
                warn(f"{error}. HiGHS solves the model instead")
                waiting.append(highs)
                may_call_highs = False
            elif waiting or findings.plans:
                warn(str(error))
            else:
                raise


def _run_one(
    solver: Solver, seconds: float | None, model_file: ModelFile, start: Start | None, findings: Findings
) -> None:
    """Runs a solver. Raises `WrongAnswerError` if its optimum is no plan, or is undercharged; that plan is kept."""
    try:
        for outcome, answer in run_for(seconds, model_file, solver, findings.gap, start):
            findings.add(model_file, outcome, answer)
    except CheckError as error:  # the file and the run were mpsgen's own, so no input of the user's is at fault
        raise wrong_answer(solver, str(error)) from error
    if answer and answer.undercharge and outcome.status == "optimal":
        raise wrong_answer(solver, answer.undercharge)


def _earlier(deadline: Deadline, seconds: float, most: float) -> Deadline:
    """Returns a deadline that is earlier by these seconds, but by at most the share `most` of the time left."""
    left = deadline.left()
    return deadline if left is None else Deadline(left - min(seconds, most * left))


def _explained(problem: Problem[Any]) -> Plan:
    try:
        with cut_off_at(problem.deadline):
            return problem.explain()
    except OutOfTimeError:
        note = "The time limit came before the cause was found."
        return Plan(problem.instance.name, problem.instance.kind, "infeasible", notes=(note,))
