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
                    if (
                        self.read_back(model_file, f"{options.label}, {each.name}", model_file.differences())
                        and each == form
                    ):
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
            self.add(
                "plan",
                label,
                "undecided",
                "not checked: HiGHS cannot read SOS. Install SCIP (pip install pyscipopt) or CBC",
            )
        for solver in solvers:
            subject = f"{label}, {solver.name}"
            try:
                outcome, answer = model_file.solve(solver, self.time_limit, 0.0, self.progress)
                if outcome.status in ("infeasible", "unbounded"):
                    refuse_unbounded(model_file.built)
            except (SolverError, CheckError) as error:
                self.add("plan", subject, "undecided" if isinstance(error, SolverError) else "fail", str(error))
                continue
            if answer and answer.leak:
                self.add("plan", subject, "fail", answer.leak)
            elif outcome.status in ("feasible", "unknown"):
                self.add(
                    "plan",
                    subject,
                    "undecided",
                    f"undecided at the time limit of {self.time_limit:g} s. Raise --time-limit",
                )
            elif answer and answer.saving > answer.noise:
                values = text(answer.plan.solver_cost or 0), text(answer.plan.cost or 0)
                self.add(
                    "plan", subject, "fail", "the solver's optimum is {}, but its plan reprices to {}".format(*values)
                )
            else:
                self.optima[subject] = answer
                if answer:
                    self.add(
                        "plan", subject, "pass", f"fits the instance, and reprices to {text(answer.plan.cost or 0)}"
                    )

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
        if first and isinstance(self.instance, Network) and self.instance.assume_load_at_most:
            self.assumption(self.instance, first)
        return self.result(first)

    def assumption(self, network: Network, assumed: Answer) -> None:
        subject = f"assume_load_at_most: {network.assume_load_at_most}"
        built = build(network.model_copy(update={"assume_load_at_most": None}), Options(), self.progress)
        with written(built, Document.of(built, FORMATS["free-mps"])) as model_file:
            self.solve(model_file, "without the assumption")
        if worse := [answer for answer in self.optima.values() if not _same(assumed, answer)]:
            cause = f"it is too low: the optimum is {_value(worse[0])} without it, but {_value(assumed)} with it"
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
