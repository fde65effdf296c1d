"""mpsgen verify: each file holds its model, all forms have one optimum, and no bound cuts off a better plan."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

from mpsgen.errors import CheckError, InfeasibleError, SolverError, quoted
from mpsgen.files import PathLike
from mpsgen.kinds.base import Problem, problem_of
from mpsgen.kinds.common.plan import Plan
from mpsgen.kinds.extensions import WithBaseModel, assumption_of
from mpsgen.options import FormName, FormRefusedError, Options
from mpsgen.progress import Progress, silent
from mpsgen.solvers import registry
from mpsgen.solvers.base import Solver
from mpsgen.tariffs.values import text
from mpsgen.workflows.load import Loadable, load
from mpsgen.workflows.steps.answers import Answer
from mpsgen.workflows.steps.build import Built, build
from mpsgen.workflows.steps.model_files import ModelFile, UnsoundFileError, opened, written
from mpsgen.workflows.steps.readback import differences, read_file
from mpsgen.workflows.steps.running import checked_time_limit, refuse_unbounded, run
from mpsgen.workflows.steps.widening import Verdict, with_wider_bounds
from mpsgen.writers import formats
from mpsgen.writers.formats import FORMATS, Format, FormatName

_OTHER_FORMULATION = "as written, by its checksum; today's formulation differs"


@dataclass(frozen=True)
class Check:
    """One test and its result. `check` is base model, read-back, plan, optimum, assumption, bounds, feasible or form.

    `subject` is the form, file or solver that it is about.
    """

    check: str
    subject: str
    status: Verdict
    detail: str


@dataclass(frozen=True)
class Verification:
    """The result of `verify`.

    Attributes:
        instance: The instance's name.
        status: `fail` if any check failed, else `undecided` if any was, else `pass`.
        optimum: The cost that all solves agree on. It is set only on a pass.
        checks: Each check, with its subject, status and detail.
    """

    instance: str
    status: Verdict
    optimum: float | None
    checks: tuple[Check, ...]


def verify(
    instance: Loadable,
    *,
    file: PathLike | None = None,
    forms: Sequence[FormName] = (),
    format: FormatName = "mps",
    binary: bool = False,
    surplus_rows: bool = False,
    tighten: bool = False,
    solvers: Sequence[str] = (),
    time_limit: float | None = 60,
    progress: Progress = silent,
) -> Verification:
    """Writes each form in every format, reads it back, solves it, and audits the plans.

    Args:
        instance: A description, the path of an instance file, or a bundled name.
        file: An emitted file to check and solve instead, against the short form.
        forms: The forms to check against the plain short form. Without any: short-binary and long.
        format: The format that is solved. All three are read back.
        binary: Write every general integer as binaries.
        surplus_rows: Add the rows of Meyer's section 4 to packs in the short form.
        tighten: Add valid rows that raise the LP bound.
        solvers: Their names, or `all`. Without any, HiGHS.
        time_limit: Seconds for each solve, and for explaining an infeasible instance. A solve that reaches it is
            undecided.
        progress: Called with a line of text during long work.

    Returns:
        The checks. One that fails is a status, not an exception.

    Example:
        >>> verify("dozen").optimum
        30.0
    """
    verifier = _Verifier(problem_of(load(instance), progress), solvers, checked_time_limit(time_limit))
    asked = [Options(form, binary, surplus_rows, tighten) for form in forms or ["short"]]
    if file is not None:
        return verifier.file(Path(file), asked if forms or asked != [Options()] else [])
    if not forms:
        asked += [Options("short", True, surplus_rows, tighten), Options("long", binary, surplus_rows, tighten)]
    elif asked == [Options()]:
        asked.append(Options(binary=True))
    optional = set(forms) <= {"short"} and not binary
    return verifier.forms(list(dict.fromkeys([Options(), *asked])), formats.choose(format), optional)


class _Verifier:
    def __init__(self, problem: Problem[Any], solvers: Sequence[str], time_limit: float | None) -> None:
        self.problem, self.time_limit = problem, time_limit
        problem.seconds_to_explain = time_limit
        self.solvers = registry.choose(solvers or ["highs"])
        self.checks: list[Check] = []
        self.optima: dict[str, Answer | None] = {}  # None: infeasible
        self.has_file = False
        for reading in problem.second_readings() if isinstance(problem, WithBaseModel) else ():
            self.add("base model", *reading)

    def add(self, check: str, subject: str, status: Verdict, detail: str) -> None:
        self.checks.append(Check(check, subject, status, detail))

    def forms(self, variants: Sequence[Options], solved_format: Format, optional: bool) -> Verification:
        """Checks each variant. If `optional`, one that cannot be written is skipped, unless it is the first model."""
        for options in variants:
            try:
                built = build(self.problem, options)
            except InfeasibleError as error:
                if self.stands_with_wider_bounds(None):
                    self.add("feasible", options.label, "fail", str(error))
                return self.result()
            except FormRefusedError as error:
                if not optional or (options == variants[0] and not self.has_file):
                    raise
                self.add("form", options.label, "skipped", str(error))
                continue
            for format in FORMATS.values():
                with written(built, format) as model_file:
                    subject = f"{options.label}, {format.name}"
                    if faults := differences(read_file(model_file.path), model_file.document):
                        self.add("read-back", subject, "fail", "\n".join(faults))
                        continue
                    self.add("read-back", subject, "pass", f"{_size(model_file)} as built")
                    if format == solved_format:
                        self.solve(model_file, options.label)
        return self.conclude()

    def file(self, path: Path, references: Sequence[Options]) -> Verification:
        """Checks a file, and compares its optimum with that of the `references`, or of a short form unlike it."""
        self.has_file = True
        try:
            with opened(self.problem, path) as model_file:
                how = "as built" if isinstance(model_file.source, Built) else _OTHER_FORMULATION
                self.add("read-back", str(path), "pass", f"{_size(model_file)} {how}")
                self.solve(model_file, str(path))
        except UnsoundFileError as error:
            self.add("read-back", str(path), "fail", "\n".join(error.faults))
            return self.result()
        is_plain = isinstance(model_file.source, Built) and model_file.options.label == Options().label
        return self.forms(references or [Options(binary=is_plain)], FORMATS["free-mps"], optional=not references)

    def solve(self, model_file: ModelFile, label: str) -> None:
        solvers = registry.for_sos(self.solvers) if model_file.has_sets else self.solvers
        if not solvers:
            hint = "Install SCIP (pip install pyscipopt) or CBC"
            self.add("plan", label, "undecided", f"not checked: HiGHS cannot read SOS. {hint}")
        for solver in solvers:
            subject = f"{label}, {solver.name}"
            try:
                found = self.judge(model_file, solver, subject)
            except (SolverError, CheckError) as error:
                found = "undecided" if isinstance(error, SolverError) else "fail", str(error)
            if found:
                self.add("plan", subject, *found)

    def judge(self, model_file: ModelFile, solver: Solver, subject: str) -> tuple[Verdict, str] | None:
        """Solves, records a proved optimum, and returns the verdict. That is None if infeasible, for `conclude`."""
        outcome, answer = run(model_file, solver, self.time_limit, 0.0)
        if answer and answer.undercharge:
            return "fail", answer.undercharge
        if outcome.status in ("feasible", "unknown"):
            return "undecided", f"undecided at the time limit of {self.time_limit:g} s. Raise --time-limit"
        if answer and answer.bad_scaling:
            return (
                "undecided",
                f"a plan of {_value(answer)} fits the instance, but is not proved optimal: {answer.bad_scaling}",
            )
        if answer is None:
            refuse_unbounded(model_file)
        elif answer.is_overcharged:
            claimed = text(answer.plan.solver_cost or 0)
            return "fail", f"the solver's optimum is {claimed}, but its plan reprices to {_value(answer)}"
        self.optima[subject] = answer
        return ("pass", f"fits the instance, and reprices to {_value(answer)}") if answer else None

    def conclude(self) -> Verification:
        """Checks that all optima agree, and hold without the user's assumption and with wider bounds."""
        optima, self.optima = self.optima, {}
        if not optima:
            return self.result()
        first = next(iter(optima.values()))
        agree = all(_same(first, answer) for answer in optima.values())
        if not agree:
            self.add("optimum", "all", "fail", "\n".join(f"{subject}: {_value(a)}" for subject, a in optima.items()))
        elif first and len(optima) > 1:
            self.add("optimum", "all", "pass", f"{len(optima)} solves agree on {_value(first)}")
        stands = (
            self.stands_without_assumption(list(optima.values())) and agree and self.stands_with_wider_bounds(first)
        )
        if stands and first is None:
            self.explain_infeasibility()
        return self.result(first)

    def stands_without_assumption(self, assumed: list[Answer | None]) -> bool:
        if (assumption := assumption_of(self.problem)) is None:
            return True
        with written(build(self.unassuming, Options()), FORMATS["free-mps"]) as model_file:
            self.solve(model_file, "without the assumption")
        if unequal := [(free, each) for free in self.optima.values() for each in assumed if not _same(free, each)]:
            cause = "it is too low: the optimum is {} without it, but {} with it".format(*map(_value, unequal[0]))
            self.add("assumption", assumption.words, "fail", cause)
        elif self.optima:
            self.add("assumption", assumption.words, "pass", "the optimum is the same without it")
        return bool(self.optima) and not unequal

    def stands_with_wider_bounds(self, optimum: Answer | None) -> bool:
        """Whether wider bounds give no better plan. An `optimum` of None stands for no plan at all."""
        verdict, detail = with_wider_bounds(self.unassuming, optimum, self.solvers[0], self.time_limit)
        self.add("bounds", f"widened, {self.solvers[0].name}", verdict, detail)
        return verdict != "fail"

    @cached_property
    def unassuming(self) -> Problem[Any]:
        """The problem without the user's promise, if it makes one."""
        assumption = assumption_of(self.problem)
        return problem_of(assumption.without, self.problem.progress) if assumption else self.problem

    def explain_infeasibility(self) -> None:
        explained = self.problem.explain()
        reasons = _reasons(explained)
        if explained.status == "unknown":
            reasons = ["or so the solver says: HiGHS finds a plan for it"]
        self.add("feasible", "all", "fail", "\n".join(["the instance is infeasible", *reasons]))

    def result(self, answer: Answer | None = None) -> Verification:
        found = {check.status for check in self.checks}
        status: Verdict = "fail" if "fail" in found else "undecided" if "undecided" in found else "pass"
        optimum = float(answer.plan.cost or 0) if answer and status == "pass" else None
        return Verification(self.problem.instance.name, status, optimum, tuple(self.checks))


def _same(a: Answer | None, b: Answer | None) -> bool:
    if a is None or b is None:
        return a is b
    return abs(float(a.plan.cost or 0) - float(b.plan.cost or 0)) <= max(a.rounding, b.rounding)


def _value(answer: Answer | None) -> str:
    return "infeasible" if answer is None else text(answer.plan.cost or 0)


def _size(model_file: ModelFile) -> str:
    model = model_file.document.model
    return f"{len(model.row_lower):,} rows, {len(model.cost):,} columns and {len(model.entry_row):,} nonzeros"


def _reasons(plan: Plan) -> list[str]:
    """Why an instance is infeasible, as sentences."""
    short = [
        f"{quoted(each.name)} falls short by {text(each.short)} of {text(each.wanted)}" for each in plan.shortfalls
    ]
    return [*short, *plan.limits, *plan.notes]
