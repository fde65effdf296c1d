"""mpsgen what-if: solves variations of an instance, and sets them side by side."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal, InvalidOperation
from functools import partial
from typing import Any

from mpsgen.errors import InputError, cause_of, collected_warnings, warn
from mpsgen.files import PathLike
from mpsgen.kinds.base import problem_of
from mpsgen.kinds.common.description import Description
from mpsgen.kinds.common.plan import Plan
from mpsgen.kinds.common.present_scenarios import present_scenarios
from mpsgen.kinds.common.scenarios import Scenario, scenario
from mpsgen.kinds.common.variations import Variation, Variations
from mpsgen.options import Options
from mpsgen.progress import Deadline, Progress, silent
from mpsgen.solvers import registry
from mpsgen.tolerances import FEASIBILITY
from mpsgen.workflows.load import Loadable, load
from mpsgen.workflows.solve import InterruptedSolve, best_plan
from mpsgen.workflows.steps.reporting import check_report, write_reports
from mpsgen.workflows.steps.running import check_gap, checked_time_limit, objective_of

_AS_IT_IS = "as it is"
_SHARE_OF_THE_FIRST = 1 / 3  # of the time limit: everything else is compared with the instance as it is
_WORTH_ANOTHER_TRY = 1.5  # times the seconds that a case has had: a second solve starts afresh, so it needs more


class InterruptedWhatIf(KeyboardInterrupt):
    """Ctrl-C ended the work. In `scenarios`, the cases that it had not reached are `unknown`."""

    def __init__(self, scenarios: list[Scenario]) -> None:
        super().__init__()
        self.scenarios = scenarios


def what_if(
    instance: Loadable,
    *,
    without: Sequence[str] = (),
    max_vendors: Sequence[int] = (),
    scale: Sequence[float] = (),
    solver: str | None = None,
    time_limit: float | None = None,
    gap: float = 0.0,
    report: PathLike | Sequence[PathLike] | None = None,
    progress: Progress = silent,
) -> list[Scenario]:
    """Solves variations of an instance, and compares each with the instance as it is.

    With none of `without`, `max_vendors` and `scale`, it asks the usual questions: each chosen vendor, or each of the
    costliest links or tariffs, left out; each number of vendors from one up; and needs 10% lower and higher.

    Args:
        instance: A description, the path of an instance file, or a bundled name.
        without: Vendors, links, or an overlay's costs. Each is left out in a variation of its own.
        max_vendors: Limits on the number of vendors, each a variation.
        scale: Factors for all needs or demands, each a variation.
        solver: highs, cplex, gurobi, cbc, scip, glpk, or `all` for the best answer of those installed.
        time_limit: Seconds for the whole call, which the variations share.
        gap: Stop each solve once its plan is within this share of the optimum, such as 0.01.
        report: A file to write the comparison to, or several: .xlsx, .csv, or else an HTML page.
        progress: Called with a line of text during long work.

    Returns:
        The instance as it is, and then the variations of `without`, `max_vendors` and `scale`, in that order.

    Raises:
        KeyboardInterrupt: On Ctrl-C. What was found by then is the exception's `scenarios`, and is in the report.
        InputError: If a report cannot be written. The others are, and the result is the exception's `scenarios`.

    Example:
        >>> [(each.name, int(each.cost)) for each in what_if("dozen", scale=[2])]
        [('as it is', 30), ('needs x 2', 60)]
    """
    check_gap(gap)
    deadline = Deadline(checked_time_limit(time_limit))
    loaded = load(instance)
    variations = problem_of(loaded).variations()
    asked = [
        *map(variations.without, _listed(without)),
        *(variations.with_max_vendors(_count(each)) for each in _listed(max_vendors)),
        *(variations.scaled(_factor(each)) for each in _listed(scale)),
    ]
    registry.choose([solver] if solver else [])  # a mistyped name is refused before any long work
    study = _Study(variations, solver, gap, deadline, progress)

    interruption = None
    with collected_warnings() as warnings:
        check_report(report, loaded.input_files())
        try:
            study.run(asked)
        except KeyboardInterrupt as error:
            interruption = error
    scenarios = study.scenarios([*loaded.reading_warnings(), *warnings])
    present = partial(present_scenarios, scenarios, variations.place_noun)
    write_reports(present, report, scenarios[0].plan, scenarios, interrupted=interruption is not None)
    if interruption:
        raise InterruptedWhatIf(scenarios) from interruption
    return scenarios


@dataclass
class _Case:
    """A variation, the best that is known of it, and the seconds that it was given."""

    variation: Variation
    plan: Plan
    seconds: float = 0.0


@dataclass
class _Study:
    """The cases, of which the first is the instance as it is, and the time that they share."""

    variations: Variations[Any]
    solver: str | None
    gap: float
    deadline: Deadline
    progress: Progress
    cases: list[_Case] = field(default_factory=list)

    def run(self, asked: Sequence[Variation]) -> None:
        """Solves every case, and then gives the time that is left to those that ran out of it."""
        self._add([Variation(_AS_IT_IS, self.variations.instance), *asked])
        base = self.cases[0]
        self._solve(base, max(_SHARE_OF_THE_FIRST, 1 / len(self.cases)) if asked else _SHARE_OF_THE_FIRST)
        if not asked:
            self._add(self.variations.usual(base.plan))
        self._solve_each([case for case in self.cases[1:] if not case.variation.same_plan])
        self._solve_each([case for case in self.cases if case.plan.timed_out], again=True)

    def scenarios(self, warnings: Sequence[str]) -> list[Scenario]:
        instance: Description = self.variations.instance
        plans = [self.cases[0].plan if case.variation.same_plan else case.plan for case in self.cases]
        plans = [replace(plan, currency=instance.currency, warnings=tuple(dict.fromkeys(warnings))) for plan in plans]
        return [
            scenario(case.variation.name, plan, plans[0], self.variations)
            for case, plan in zip(self.cases, plans, strict=True)
        ]

    def _add(self, variations: Sequence[Variation]) -> None:
        self.cases += [_Case(variation, _undecided(variation, "It was not solved.")) for variation in variations]

    def _solve_each(self, cases: Sequence[_Case], again: bool = False) -> None:
        """Solves the cases with equal shares of the time. With `again`, only if that is well above what they had.

        After a case that times out with no plan, the shares are doubled, because some answers are better than none.
        """
        shares = 1
        for place, case in enumerate(cases):
            share = min(1.0, shares / (len(cases) - place))
            if not again or share * (self.deadline.left() or 0) > _WORTH_ANOTHER_TRY * case.seconds:
                self._solve(case, share)
                if case.plan.timed_out and case.plan.cost is None:
                    shares = min(2 * shares, len(cases))

    def _solve(self, case: _Case, share: float) -> None:
        """Solves a case with this share of the time that is left, and keeps the better of its old and new plans."""
        left, place = self.deadline.left(), next(place for place, each in enumerate(self.cases) if each is case)
        case.seconds = share * (left or 0)
        heading = f"{place} of {len(self.cases) - 1}, {case.variation.name}" if place else case.variation.name
        self.progress(heading)
        problem = problem_of(
            case.variation.instance,
            lambda text: self.progress(f"{heading}: {text}"),
            Deadline(None if left is None else case.seconds),
        )
        try:
            found = best_plan(problem, Options("auto"), self.solver, self.gap)
        except InterruptedSolve as interruption:
            case.plan = _better(interruption.plan, case.plan)
            raise
        except Exception as error:  # one solve that fails does not lose the others
            is_the_first_solve = not place and not case.plan.timed_out
            if is_the_first_solve:
                raise
            found = _undecided(case.variation, cause_of(error))
        case.plan = _better(found, case.plan)
        if case.plan is not found and found.status in ("optimal", "infeasible"):
            warn(f"{case.variation.name}: a second solve ended as {found.status}, but the first found a better plan")


def _undecided(variation: Variation, cause: str) -> Plan:
    return Plan(variation.instance.name, vars(variation.instance)["kind"], "unknown", notes=(cause,))


def _better(new: Plan, old: Plan) -> Plan:
    """Returns the better plan. A second try may find less, and no claim of a solver outweighs a cheaper plan."""
    if old.cost is None:
        return new
    allowed = FEASIBILITY * abs(objective_of(old)) if new.status == "optimal" else 0.0
    return new if objective_of(new) <= objective_of(old) + allowed else old


def _listed(values: Any) -> list[Any]:
    """Returns the values as a list. A single value stands for a list of one."""
    return [values] if isinstance(values, str | int | float | Decimal) else list(values)


def _count(value: int) -> int:
    if not isinstance(value, int) or not 0 <= value < 10**9:
        raise InputError(f"--max-vendors takes a whole number, 0 or more, got {value}")
    return value


def _factor(value: float) -> Decimal:
    """Returns the factor as the decimal that was written, so that 1.1 times 100 is 110."""
    refusal = InputError(f"--scale takes a factor above 0, such as 1.1 for 10% more, got {value}")
    try:
        factor = Decimal(repr(float(value)))
    except (InvalidOperation, TypeError, ValueError) as error:
        raise refusal from error
    if not factor.is_finite() or factor <= 0:
        raise refusal
    return factor
