"""Solves once more with every derived bound widened.

All forms share those bounds, and the audit sees only the plans that a model lets through. So no other check can tell if
a bound cuts off the true optimum.
"""

from typing import Any, Literal

from mpsgen.errors import CheckError, InfeasibleError, InputError, SolverError, without_warnings
from mpsgen.kinds.base import Problem
from mpsgen.options import Options
from mpsgen.solvers.base import Solver
from mpsgen.tariffs.values import text
from mpsgen.workflows.steps.answers import Answer
from mpsgen.workflows.steps.build import build
from mpsgen.workflows.steps.model_files import written
from mpsgen.workflows.steps.running import objective_of, run
from mpsgen.writers.formats import FORMATS

Verdict = Literal["pass", "fail", "undecided", "skipped"]
_STILL_NONE = "there is no plan with all derived bounds widened either"


def with_wider_bounds(
    problem: Problem[Any], optimum: Answer | None, solver: Solver, time_limit: float | None
) -> tuple[Verdict, str]:
    """Returns a verdict and its reason. Only a better audited plan fails `optimum`, which is None if infeasible."""
    try:
        with without_warnings():  # they repeat those on the instance, or are about a model that nobody keeps
            built = build(problem, Options(widened=True))
    except InfeasibleError as error:
        return ("pass", _STILL_NONE) if optimum is None else ("undecided", str(error))
    except InputError as error:
        return "skipped", f"with wider bounds, the model cannot be written: {error}"
    try:
        with written(built, FORMATS["free-mps"]) as model_file:
            outcome, answer = run(model_file, solver, time_limit, 0.0)
    except (SolverError, CheckError) as error:
        return "undecided", str(error)

    if answer and _is_better(answer, optimum):
        found = "none was found" if optimum is None else f"the optimum was {text(optimum.plan.cost or 0)}"
        cause = f"a derived bound cuts off a valid plan of {text(answer.plan.cost or 0)}: with the bounds, {found}"
        return "fail", f"{cause}. This is a fault in mpsgen, not in the instance"
    if outcome.status in ("feasible", "unknown"):
        return "undecided", f"undecided at the time limit of {time_limit:g} s. Raise --time-limit"
    if built.bad_scaling:
        return "skipped", f"with wider bounds, {built.bad_scaling}"
    if optimum is None:
        return "pass", _STILL_NONE
    if answer is None:
        return "undecided", f"{solver.name} finds no plan with wider bounds"
    if answer.undercharge:
        return "undecided", answer.undercharge
    return "pass", "no plan is better with all derived bounds widened"


def _is_better(answer: Answer, optimum: Answer | None) -> bool:
    if optimum is None:
        return True
    return objective_of(answer.plan) < objective_of(optimum.plan) - max(answer.tolerance, optimum.tolerance)
