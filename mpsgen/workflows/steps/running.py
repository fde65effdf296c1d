"""Runs a solver on a model file, and turns what it finds into an answer."""

import math
import time
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import TypeAlias

import numpy as np

from mpsgen.errors import CheckError, InputError, SolverError, warn
from mpsgen.kinds.common.plan import Plan
from mpsgen.model.relaxation import Relaxation
from mpsgen.solvers import process, registry
from mpsgen.solvers.base import Request, Solution, Solver, relative_gap
from mpsgen.solvers.cost_unit import FileToSolve, to_solve
from mpsgen.solvers.process import Outcome, Watcher
from mpsgen.solvers.starts import Start
from mpsgen.tariffs.values import text
from mpsgen.workflows.steps.answers import Answer, NoSolutionError, interpret
from mpsgen.workflows.steps.completing import polished
from mpsgen.workflows.steps.model_files import ModelFile

Result: TypeAlias = tuple[Outcome, Answer | None]

_LONGEST_SECONDS = 1e9  # about 30 years, which is as good as no limit


class WrongAnswerError(SolverError):
    """What a solver calls optimal fails the checks, through no fault of the user's."""


def checked_time_limit(seconds: float | None) -> float | None:
    if seconds is not None and not seconds >= 0:
        raise InputError(f"the time limit must be 0 seconds or more, got {seconds:g}")
    return None if seconds is None or math.isinf(seconds) else min(seconds, _LONGEST_SECONDS)


def check_gap(gap: float) -> None:
    if not 0 <= gap <= 1:
        raise InputError(f"the gap is a share from 0 to 1, such as 0.01 for 1%, got {gap:g}")


def solvers_for(has_sets: bool, names: Sequence[str]) -> list[Solver]:
    """Returns the named solvers that can read the model. The default is HiGHS, or for SOS one that reads them."""
    solvers = registry.choose(names or ["highs"])
    if not has_sets:
        return solvers
    able = [solver for solver in solvers if solver.takes_sos] if names else registry.for_sos(solvers)
    if not able:
        raise InputError(
            f"{solvers[0].name} cannot read the SOS sections of the sos2 form. "
            "Use another form, or SCIP (pip install pyscipopt), CBC, CPLEX or Gurobi"
        )
    return able


def run(model_file: ModelFile, solver: Solver, time_limit: float | None, gap: float) -> Result:
    """Solves a file with `time_limit` seconds of the solver's own clock. Ctrl-C raises as usual."""
    request = replace(_request(model_file, gap), time_limit=time_limit)
    *_, last = _results(model_file, solver, request, None)
    return last


def run_for(
    seconds: float | None, model_file: ModelFile, solver: Solver, gap: float, start: Start | None
) -> Iterator[Result]:
    """Solves a file within these seconds of wall time. Each result takes the place of the one before.

    A result is given as soon as it is audited, so that no later failure, and no Ctrl-C, can lose it.
    """
    ends_at = None if seconds is None else time.time() + seconds
    request = replace(_request(model_file, gap), ends_at=ends_at, trusts_start=bool(start and start.is_trusted))
    for outcome, answer in _results(model_file, solver, request, start):
        yield outcome, answer
        if answer and answer.undercharge and outcome.solution and outcome.status == "feasible":
            yield outcome, _repaired(model_file, outcome.solution, answer)


def _repaired(model_file: ModelFile, solution: Solution, answer: Answer) -> Answer:
    """Returns the cheaper of an undercharged answer and its polished form, for a run with no time to solve again.

    A load that is over its packs by the solver's tolerance costs a pack more. The same packs may do, if it is rerouted.
    """
    with suppress(CheckError):
        if mended := polished(solution, model_file.document, model_file.problem.deadline):
            return min(answer, interpret(model_file, mended), key=lambda each: objective_of(each.plan))
    return answer


def _request(model_file: ModelFile, gap: float) -> Request:
    model = model_file.document.model
    priced = model.cost != 0
    cheapest_values = np.where(model.cost > 0, model.lower, model.upper)
    never_negative = bool(model.cost[priced] @ cheapest_values[priced] >= 0)
    return Request(str(model_file.path), model_file.document.format.name, gap=gap, never_negative=never_negative)


def _results(model_file: ModelFile, solver: Solver, request: Request, start: Start | None) -> Iterator[Result]:
    """Yields the result of a run, and then that of a second run if it is better.

    The second has the solver's tightest tolerances. It is made if an optimum fails the checks or is undercharged.
    """
    strict = replace(request, strict=True)
    is_strict_first = model_file.bad_scaling and not solver.fixed_tolerance
    if is_strict_first and (result := _strict_attempt(model_file, solver, strict, start)):
        yield result
        _raise_interruption(result[0])
        return

    first, answer = _run_once(model_file, solver, request, start), None
    may_retry = first.status == "optimal" and not first.interruption and not solver.fixed_tolerance
    try:
        answer = _answer_in(first, model_file, solver)
    except (WrongAnswerError, CheckError):
        if not may_retry:
            raise
    else:
        yield first, answer
        _raise_interruption(first)
        if not (may_retry and answer and answer.undercharge):
            return

    second = _run_once(model_file, solver, strict, start)
    strict_answer = _answer_in(second, model_file, solver)
    if answer is None or (strict_answer and _improves_on(answer, strict_answer, second)):
        yield second, strict_answer
    _raise_interruption(second)


def _strict_attempt(model_file: ModelFile, solver: Solver, strict: Request, start: Start | None) -> Result | None:
    """Runs with the tightest tolerances. Returns None if it cannot meet them, as on some badly scaled models."""
    with suppress(SolverError, CheckError):
        outcome = _run_once(model_file, solver, strict, start)
        answer = _answer_in(outcome, model_file, solver)
        if answer or outcome.status == "unknown" or outcome.interruption:
            return outcome, answer
    return None


def _improves_on(old: Answer, new: Answer, outcome: Outcome) -> bool:
    """Whether the new answer is cheaper, or is proved optimal and no dearer."""
    extra_cost = objective_of(new.plan) - objective_of(old.plan)
    return extra_cost < 0 or (outcome.status == "optimal" and extra_cost <= new.tolerance)


def _raise_interruption(outcome: Outcome) -> None:
    if outcome.interruption:
        raise outcome.interruption


def _run_once(model_file: ModelFile, solver: Solver, request: Request, start: Start | None) -> Outcome:
    """Runs the solver, with the costs in a unit that suits it, and returns its outcome in the user's money."""
    with to_solve(model_file.document, model_file.path, model_file.has_sets) as given:
        start = start and start._replace(objective=start.objective / given.unit)
        watch = _watcher(model_file, solver, given)
        outcome = process.run_until_interrupted(solver, replace(request, file=str(given.path)), watch, start)
        return given.in_users_money(outcome)


def _answer_in(outcome: Outcome, model_file: ModelFile, solver: Solver) -> Answer | None:
    """Returns the audited answer, or None if the run has no solution, or was stopped at one that is no plan.

    For a false optimum, it raises `WrongAnswerError` if that breaks the file, and `CheckError` if it fails the audit.
    """
    try:
        return interpret(model_file, outcome.solution) if outcome.solution else None
    except CheckError as error:
        fault = error.fault if isinstance(error, NoSolutionError) else str(error)
        if outcome.status != "optimal" or outcome.interruption:
            warn(f"{solver.name} was stopped, and the solution that it had is no plan: {fault}")
            return None
        if not isinstance(error, NoSolutionError):
            raise
        raise wrong_answer(solver, fault) from error


def wrong_answer(solver: Solver, fault: str) -> WrongAnswerError:
    cause = f"{solver.name}'s answer fails the checks: {fault}"
    if solver.fixed_tolerance:
        cause += f". {solver.name} takes a number within {solver.fixed_tolerance:g} of a whole one as whole"
        cause += ", and that tolerance cannot be tightened"
    return WrongAnswerError(cause)


def _watcher(model_file: ModelFile, solver: Solver, given: FileToSolve) -> Watcher:
    problem = model_file.problem
    subject = f"{problem.instance.name}, {model_file.options.label}, {solver.name}"

    def watch(seconds: float, best: float | None, bound: float | None) -> None:
        state = "no plan yet" if best is None else f"best {text(round(problem.sign * best * given.unit, 2))}"
        gap = "" if best is None or bound is None else f", gap {relative_gap(best, bound):.2%}"
        problem.progress(f"{subject}: {seconds:.0f} s, {state}{gap}")

    return watch


def objective_of(plan: Plan) -> float:
    """Returns the plan's cost as the model has it, where less is better. Without a cost, it returns infinity."""
    if plan.cost is None:
        return math.inf
    return float(-plan.cost if plan.maximise else plan.cost)


def refuse_unbounded(model_file: ModelFile) -> None:
    """Raises an error if the LP relaxation is unbounded. Solvers often say only "infeasible or unbounded"."""
    model = model_file.document.model
    if not (model.cost < 0).any():
        return
    deadline = model_file.problem.deadline
    minimum = Relaxation(model, time_limit=deadline.left()).minimum()
    if math.isnan(minimum) and deadline.has_passed():
        cause = "the model is infeasible or unbounded, and the time limit came before it was known which"
        raise SolverError(model_file.problem.instance.tell((), cause))
    if minimum == -math.inf:
        cause = "the model is unbounded: unless it has no solution at all, its objective improves without end"
        raise CheckError(model_file.problem.instance.tell((), cause))
