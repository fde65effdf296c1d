"""The three checks: each file holds its model; all forms have one optimum; each solution is a plan of that cost."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Literal, TypeAlias

from mpsgen.errors import CheckError, InfeasibleError, SolverError
from mpsgen.instance.descriptions import Instance, Network
from mpsgen.plans import infeasible
from mpsgen.plans.answers import Answer
from mpsgen.plans.model_files import ModelFile, opened, written
from mpsgen.plans.solving import refuse_unbounded
from mpsgen.problems.build import build
from mpsgen.problems.lines import FormRefusedError, Options, Progress
from mpsgen.solvers import registry
from mpsgen.solvers.base import Solver
from mpsgen.tariffs.values import text
from mpsgen.writers.document import Document
from mpsgen.writers.formats import FORMATS, Format

Verdict: TypeAlias = Literal["pass", "fail", "undecided", "skipped"]


@dataclass(frozen=True)
class Check:
    """`check` is read-back, plan, optimum, assumption, feasible or form. `subject` is the form, file or solver."""

    check: str
    subject: str
    status: Verdict
    detail: str


@dataclass(frozen=True)
class Verification:
    """`status` is fail if any check failed, else undecided if any was, else pass. `optimum` is set only on a pass."""

    instance: str
    status: Verdict
    optimum: float | None
    checks: tuple[Check, ...]


class Verifier:
    def __init__(
        self, instance: Instance, solvers: Sequence[str], time_limit: float | None, progress: Progress
    ) -> None:
        self.instance, self.time_limit, self.progress = instance, time_limit, progress
        self.solvers = registry.choose(solvers or ["highs"])
        self.checks: list[Check] = []
        self.optima: dict[str, Answer | None] = {}  # None: infeasible

    def add(self, check: str, subject: str, status: Verdict, detail: str) -> None:
        self.checks.append(Check(check, subject, status, detail))

    def forms(self, variants: Sequence[Options], form: Format, optional: bool) -> Verification:
        """Where `optional`, a variant that the instance cannot be written in is skipped, unless it is the first."""
        for options in variants:
            try:
                built = build(self.instance, options, self.progress)
            except InfeasibleError as error:
                self.add("feasible", options.label, "fail", str(error))
                return self.result()
            except FormRefusedError as error:
                if not optional or not self.checks:
                    raise
                self.add("form", options.label, "skipped", str(error))
                continue
            for each in FORMATS.values():
                with written(built, Document.of(built, each)) as model_file:
                    is_sound = self.read_back(model_file, f"{options.label}, {each.name}", model_file.differences())
                    if is_sound and each == form:
                        self.solve(model_file, options.label)
        return self.conclude()

    def file(self, path: Path, references: Sequence[Options]) -> Verification:
        with opened(self.instance, path, self.progress) as (model_file, faults):
            if not self.read_back(model_file, str(path), faults):
                return self.result()
            self.solve(model_file, str(path))
        other = Options(binary=model_file.built.options == Options())
        return self.forms(references or [other], FORMATS["free-mps"], optional=not references)

    def read_back(self, model_file: ModelFile, subject: str, faults: list[str]) -> bool:
        model = model_file.document.model
        size = f"{len(model.row_lower):,} rows, {len(model.cost):,} columns and {len(model.entry_row):,} nonzeros"
        self.add("read-back", subject, "fail" if faults else "pass", "\n".join(faults) or f"{size} as built")
        return not faults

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
        """Records a proved optimum. None if the model is infeasible, which is judged with the other forms."""
        outcome, answer = model_file.solve(solver, self.time_limit, 0.0, self.progress)
        if answer and answer.leak:
            return "fail", answer.leak
        if outcome.status in ("feasible", "unknown"):
            return "undecided", f"undecided at the time limit of {self.time_limit:g} s. Raise --time-limit"
        if answer is None:
            refuse_unbounded(model_file.built)
        elif answer.saving > answer.noise:
            claimed = text(answer.plan.solver_cost or 0)
            return "fail", f"the solver's optimum is {claimed}, but its plan reprices to {_value(answer)}"
        self.optima[subject] = answer
        return ("pass", f"fits the instance, and reprices to {_value(answer)}") if answer else None

    def conclude(self) -> Verification:
        optima, self.optima = self.optima, {}
        first = next(iter(optima.values()), None)
        if not all(_same(first, answer) for answer in optima.values()):
            self.add("optimum", "all", "fail", "\n".join(f"{subject}: {_value(a)}" for subject, a in optima.items()))
        elif optima and first is None:
            explained = infeasible.explain(self.instance)
            reasons = infeasible.summary(explained)
            if explained.status == "unknown":
                reasons = ["or so the solver says: HiGHS finds a plan for it"]
            self.add("feasible", "all", "fail", "\n".join(["the instance is infeasible", *reasons]))
            return self.result()
        elif len(optima) > 1:
            self.add("optimum", "all", "pass", f"{len(optima)} solves agree on {_value(first)}")
        if optima and isinstance(self.instance, Network) and self.instance.assume_load_at_most:
            self.assumption(self.instance, list(optima.values()))
        return self.result(first)

    def assumption(self, network: Network, assumed: list[Answer | None]) -> None:
        subject = f"assume_load_at_most: {network.assume_load_at_most}"
        built = build(network.model_copy(update={"assume_load_at_most": None}), Options(), self.progress)
        with written(built, Document.of(built, FORMATS["free-mps"])) as model_file:
            self.solve(model_file, "without the assumption")
        if unequal := [(free, each) for free in self.optima.values() for each in assumed if not _same(free, each)]:
            cause = "it is too low: the optimum is {} without it, but {} with it".format(*map(_value, unequal[0]))
            self.add("assumption", subject, "fail", cause)
        elif self.optima:
            self.add("assumption", subject, "pass", "the optimum is the same without it")

    def result(self, answer: Answer | None = None) -> Verification:
        found = {check.status for check in self.checks}
        status: Verdict = "fail" if "fail" in found else "undecided" if "undecided" in found else "pass"
        optimum = float(answer.plan.cost or 0) if answer and status == "pass" else None
        return Verification(self.instance.name, status, optimum, tuple(self.checks))


def _same(a: Answer | None, b: Answer | None) -> bool:
    if a is None or b is None:
        return a is b
    return abs(float(a.plan.cost or 0) - float(b.plan.cost or 0)) <= max(a.rounding, b.rounding)


def _value(answer: Answer | None) -> str:
    return "infeasible" if answer is None else text(answer.plan.cost or 0)
