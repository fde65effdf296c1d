"""What a solve has found so far, and the most that can honestly be claimed for the best of it."""

import math
from dataclasses import dataclass, field, replace
from typing import Any

from mpsgen.errors import warn
from mpsgen.kinds.base import Problem
from mpsgen.kinds.common.plan import Plan
from mpsgen.kinds.extensions import assumption_of
from mpsgen.solvers.base import relative_gap
from mpsgen.solvers.process import Outcome
from mpsgen.tariffs.values import text
from mpsgen.tolerances import ROUNDING
from mpsgen.workflows.steps.answers import Answer, notes_on, with_note
from mpsgen.workflows.steps.build import choices_line
from mpsgen.workflows.steps.model_files import ModelFile
from mpsgen.workflows.steps.running import objective_of

_BOUND_DIGITS = 1e-6  # how far, relatively, a bound in a solver's log may be off


@dataclass
class Findings:
    """The results of a solve's steps. `best` can be asked at any moment.

    Attributes:
        problem: What is being solved.
        gap: The gap that was asked for.
        choices: What `--form auto` chose.
        own_bound: A bound on the model's objective that was proved while it was built.
        start: The audited starting plan.
        start_notes: What the search for it has to tell.
        plans: The result of each solver that has ended, with or without a cost.
        timed_out: Whether the time limit came before every solver had its turn.
    """

    problem: Problem[Any]
    gap: float
    choices: tuple[str, ...] = ()
    own_bound: float | None = None
    start: Plan | None = None
    start_notes: tuple[str, ...] = ()
    plans: list[Plan] = field(default_factory=list)
    timed_out: bool = False

    def add(self, model_file: ModelFile, outcome: Outcome, answer: Answer | None) -> None:
        """Records a solver's result, with the status that it has earned. It replaces an earlier one of that solver."""
        self.plans = [plan for plan in self.plans if plan.solver != outcome.solver]
        if answer:
            self.plans.append(_judged(model_file, outcome, answer, self.gap))
        elif outcome.status not in ("infeasible", "unbounded"):
            bound = None if outcome.bound is None else self.problem.sign * outcome.bound
            self.plans.append(replace(self._undecided(), solver=outcome.solver, bound=bound))
        else:
            instance = self.problem.instance
            self.plans.append(Plan(instance.name, instance.kind, "infeasible", solver=outcome.solver))

    def has_plan(self) -> bool:
        return self.start is not None or any(plan.cost is not None for plan in self.plans)

    def is_infeasible(self) -> bool:
        return not self.has_plan() and any(plan.status == "infeasible" for plan in self.plans)

    def best(self) -> Plan:
        """Returns the cheapest plan, with its notes."""
        best = min(self.plans, key=_rank, default=None)
        if self.start and (best is None or _is_cheaper(self.start, best, ROUNDING)):
            best = self._start_in_place_of(self.start, best)
        best = self._with_own_bound(best or self._undecided())
        for plan in self.plans:
            if claim := self._disproved_claim(plan, best):
                warn(claim)
        chosen = [choices_line(self.choices)] if self.choices else []
        return replace(best, notes=(*best.notes, *chosen, *self.start_notes, *self.summary()))

    def summary(self) -> list[str]:
        """Returns a line for each solver, if there were several."""
        if len(self.plans) < 2:
            return []
        costs = ["" if plan.cost is None else f", {text(plan.cost)}" for plan in self.plans]
        return [f"{plan.solver}: {plan.status}{cost}" for plan, cost in zip(self.plans, costs, strict=True)]

    def _disproved_claim(self, solved: Plan, best: Plan) -> str | None:
        """Returns a warning if the best plan disproves this solver's bound, or its verdict of infeasible."""
        if best.cost is None or not _is_cheaper(best, solved, _BOUND_DIGITS):
            return None
        proof = f"a plan of {text(best.cost)} passes the audit"
        if solved.status == "infeasible":
            return f"{solved.solver} calls the model infeasible, but {proof}"
        if solved.bound is not None and _is_disproved(self.problem.sign * solved.bound, best):
            return f"{solved.solver}'s bound of {text(solved.bound)} does not hold: {proof}"
        return None

    def _undecided(self) -> Plan:
        instance, notes = self.problem.instance, ("The time limit came before any plan was found.",)
        # Asking an overlay for its sign reads its model, so that is left alone where time ran out before a solver ran.
        maximise = not self.timed_out and self.problem.sign < 0
        return Plan(instance.name, instance.kind, "unknown", maximise=maximise, timed_out=True, notes=notes)

    def _with_own_bound(self, plan: Plan) -> Plan:
        """Returns the plan with `own_bound`, if that beats the bound of a solver that was stopped early.

        This bound narrows the gap, but never makes a plan optimal.
        """
        if self.own_bound is None or plan.status not in ("feasible", "unknown"):
            return plan
        sign, value = self.problem.sign, objective_of(plan)
        if _is_disproved(self.own_bound, plan) or (plan.bound is not None and sign * plan.bound >= self.own_bound):
            return plan
        bound = min(self.own_bound, value)
        gap = None if plan.cost is None else relative_gap(value, bound)
        if gap is not None and plan.gap is not None and plan.gap < gap:  # the solver vouches for the gap it was given
            return plan
        return replace(plan, bound=sign * bound, gap=gap)

    def _start_in_place_of(self, start: Plan, solved: Plan | None) -> Plan:
        """Returns the starting plan, with the solver's bound unless the plan disproves it."""
        notes = [*start.notes, "This is the starting plan: no solver found a cheaper one."]
        if assumption := assumption_of(self.problem):
            notes.append(f"Its bound relies on {assumption.words}, which mpsgen verify checks.")
        start = replace(start, status="feasible", notes=tuple(notes))
        if solved is None:
            return replace(start, timed_out=self.timed_out)
        start = replace(start, solver=solved.solver, timed_out=solved.timed_out)
        if solved.bound is None:
            return start
        value, bound = objective_of(start), self.problem.sign * solved.bound
        if _is_disproved(bound, start):
            return start
        if solved.status == "optimal":
            return replace(start, status="optimal", bound=float(start.cost or 0), gap=0.0)
        return replace(start, bound=self.problem.sign * min(bound, value), gap=relative_gap(value, bound))


def unproved_note(cause: str) -> str:
    return f"This plan is not proved optimal: {cause}."


def _rank(plan: Plan) -> tuple[float, bool, float]:
    """Returns a key that sorts plans by their cost to ten digits, then decided before undecided, then by gap."""
    cost = float(f"{objective_of(plan):.10g}")
    return cost, plan.status in ("feasible", "unknown"), math.inf if plan.gap is None else plan.gap


def _is_disproved(bound: float, plan: Plan) -> bool:
    """Whether the plan is below this bound on the model's objective."""
    value = objective_of(plan)
    return bound - value > _BOUND_DIGITS * max(abs(bound), abs(value))


def _is_cheaper(plan: Plan, other: Plan, tolerance: float) -> bool:
    return objective_of(plan) + tolerance * abs(objective_of(plan)) < objective_of(other)


def _judged(model_file: ModelFile, outcome: Outcome, answer: Answer, gap_asked: float) -> Plan:
    """Returns the answer's plan, which is optimal only if the solver closed the gap and paid the plan's true cost."""
    plan = replace(answer.plan, solver=outcome.solver, notes=notes_on(model_file, answer))
    sign, value, claims_optimum = model_file.problem.sign, objective_of(plan), outcome.status == "optimal"
    if answer.bad_scaling:
        plan = with_note(plan, unproved_note(answer.bad_scaling))
        if claims_optimum:  # a bound would repeat the claim that cannot be trusted
            return plan

    plan = replace(plan, timed_out=not claims_optimum)
    claimed_bound = sign * (plan.solver_cost or 0) if claims_optimum and not gap_asked else outcome.bound
    if answer.is_overcharged and claimed_bound is not None and _is_disproved(claimed_bound, plan):
        return with_note(plan, unproved_note(f"it is better than what {outcome.solver} calls the best possible"))

    is_within_the_gap = claims_optimum and not answer.undercharge
    if is_within_the_gap and (not gap_asked or _leaves_no_gap(model_file, outcome, answer)):
        return replace(plan, status="optimal", bound=sign * value, gap=0.0)
    if answer.undercharge:
        note = f"The solver's value is too good, so this plan is not proved optimal: {answer.undercharge}."
        plan = with_note(plan, note)
    if outcome.bound is None:
        return replace(plan, gap=gap_asked if is_within_the_gap else None)
    return replace(plan, bound=sign * outcome.bound, gap=relative_gap(value, outcome.bound))


def _leaves_no_gap(model_file: ModelFile, outcome: Outcome, answer: Answer) -> bool:
    """Whether a solve that was allowed a gap ended without one: the model is an LP, or the bound meets the cost."""
    is_an_lp = not model_file.document.model.integer.any() and not model_file.has_sets
    return is_an_lp or (outcome.bound is not None and objective_of(answer.plan) - outcome.bound <= answer.rounding)
