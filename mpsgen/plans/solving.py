"""From an instance, or from a solution made elsewhere, to a plan."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from mpsgen.errors import CheckError, InfeasibleError, InputError, SolverError, warn
from mpsgen.instance.descriptions import Instance, Network
from mpsgen.instance.lp_model import Relaxation
from mpsgen.plans.answers import Answer
from mpsgen.plans.infeasible import explain
from mpsgen.plans.model_files import ModelFile, opened, relative_gap, written
from mpsgen.plans.plan import Plan
from mpsgen.problems.build import Built, build
from mpsgen.problems.lines import Options, Progress
from mpsgen.solvers import registry
from mpsgen.solvers.base import Solver
from mpsgen.solvers.process import Outcome
from mpsgen.tariffs.values import text
from mpsgen.writers.document import Document
from mpsgen.writers.formats import FORMATS


def solvers_for(model_file: ModelFile, names: Sequence[str]) -> list[Solver]:
    """HiGHS if none is named, or for a file with SOS one that reads them."""
    solvers = registry.choose(names or ["highs"])
    if not model_file.has_sets:
        return solvers
    able = [solver for solver in solvers if solver.takes_sos] if names else registry.for_sos(solvers)
    if not able:
        raise InputError(
            f"{solvers[0].name} cannot read the SOS sections of the sos2 form. "
            "Use another form, or SCIP (pip install pyscipopt), CBC, CPLEX or Gurobi"
        )
    return able


def solve(
    instance: Instance, options: Options, solver: str | None, time_limit: float | None, gap: float, progress: Progress
) -> Plan:
    try:
        built = build(instance, options, progress)
    except InfeasibleError:
        return explain(instance)
    plans = []
    with written(built, Document.of(built, FORMATS["free-mps"])) as model_file:
        solvers = solvers_for(model_file, [solver] if solver else [])
        for each in solvers:
            try:
                plans.append(_plan(built, *model_file.solve(each, time_limit, gap, progress), gap))
            except (SolverError, CheckError) as error:
                cause = str(error) if isinstance(error, SolverError) else f"{each.name}'s answer is no plan: {error}"
                if len(solvers) == 1 or (each is solvers[-1] and not plans):
                    raise type(error)(cause) from error
                warn(cause)
    best = min(
        plans,
        key=lambda p: (p.cost is None, built.sign * round(float(p.cost or 0), 4), p.status in ("feasible", "unknown")),
    )
    if best.status == "infeasible":
        refuse_unbounded(built)
        best = replace(explain(instance), solver=best.solver)
        if best.status == "unknown":
            cause = "calls the model infeasible, but HiGHS finds a plan for it. Try another solver or form"
            raise SolverError(f"{best.solver} {cause}")
    others = [f"{p.solver}: {p.status}" + ("" if p.cost is None else f", {text(p.cost)}") for p in plans]
    return replace(best, notes=(*best.notes, *others * (len(plans) > 1)))


def refuse_unbounded(built: Built) -> None:
    """Solvers often say only "infeasible or unbounded"."""
    if (built.core.cost < 0).any() and Relaxation(built.core).minimum() == float("-inf"):
        cause = "the model is unbounded: unless it has no solution at all, its objective improves without end"
        raise CheckError(built.instance.tell((), cause))


def _plan(built: Built, outcome: Outcome, answer: Answer | None, gap: float) -> Plan:
    instance, sign = built.instance, built.sign
    bound = None if outcome.bound is None else sign * outcome.bound
    if answer is None:
        if outcome.status != "unknown":
            return Plan(instance.name, instance.kind, "infeasible", solver=outcome.solver)
        note = "The time limit came before any plan was found."
        return Plan(
            instance.name,
            instance.kind,
            "unknown",
            None,
            sign < 0,
            bound,
            None,
            outcome.solver,
            timed_out=True,
            notes=(note,),
        )
    plan, value = answer.plan, sign * float(answer.plan.cost or 0)
    closed = not gap or (not built.model.integer.any() and not len(built.model.sets.sizes))
    closed = closed or (outcome.bound is not None and value - outcome.bound <= answer.rounding)
    notes = _notes(built, answer)
    if outcome.status == "optimal" and closed and not answer.leak:
        return replace(plan, status="optimal", bound=sign * value, gap=0.0, notes=notes)
    found = None if outcome.bound is None else relative_gap(value, outcome.bound)
    if answer.leak:
        notes = (*notes, f"The solver's value is too good, so this plan is not proved optimal: {answer.leak}.")
    elif found is None and outcome.status == "optimal":
        found = gap
    return replace(plan, bound=bound, gap=found, timed_out=outcome.status != "optimal", notes=notes)


def _notes(built: Built, answer: Answer) -> tuple[str, ...]:
    notes = []
    if answer.saving > answer.noise:
        notes.append(
            f"The solver's own value was {text(answer.plan.solver_cost or 0)}; it bought more than its loads need."
        )
    if isinstance(built.instance, Network) and built.instance.assume_load_at_most:
        limit = built.instance.assume_load_at_most
        notes.append(f"This relies on assume_load_at_most: {limit}, which mpsgen verify checks.")
    return tuple(notes)


def plan_from(instance: Instance, file: Path, solution_file: Path, progress: Progress) -> Plan:
    solution = registry.read_solution(solution_file)
    with opened(instance, file, progress) as (model_file, faults):
        if faults:
            raise CheckError("\n".join(f"{file}: {fault}" for fault in faults))
        if solution.status not in ("optimal", "feasible"):
            found = "found no solution" if solution.status == "unknown" else f"says that the model is {solution.status}"
            raise CheckError(
                f"{solution_file}: it holds no plan: {solution.solver} {found}. For more, run mpsgen solve"
            )
        try:
            answer = model_file.interpret(solution)
        except CheckError as error:
            raise CheckError(f"{solution_file}: {error}") from error
    if answer.leak:
        raise CheckError(f"{solution_file}: {answer.leak}")
    notes = _notes(model_file.built, answer)
    if solution.status == "optimal" and answer.saving <= answer.noise:
        return replace(
            answer.plan, status="optimal", notes=(*notes, "Optimal is the solver's claim, within the gap it was given.")
        )
    return replace(answer.plan, notes=notes)
