"""The last step of `solve`, `plan` and `what-if`: the comparison with plans by hand, and the reports.

A plan by hand is a baseline from a simple rule. Nothing that goes wrong here loses the plan.
"""

import os
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Any, TypeAlias

from mpsgen import files
from mpsgen.alarm import cut_off_at
from mpsgen.errors import InputError, cause_of
from mpsgen.files import PathLike, WriteError
from mpsgen.kinds.base import Problem
from mpsgen.kinds.common.plan import Plan
from mpsgen.kinds.common.scenarios import Scenario
from mpsgen.progress import Deadline, OutOfTimeError
from mpsgen.reports.content import Presentation
from mpsgen.reports.formats import warn_of_suffix, write_report
from mpsgen.tariffs.values import exact
from mpsgen.tolerances import FEASIBILITY
from mpsgen.workflows.steps.answers import with_note
from mpsgen.workflows.steps.unfinished import InterruptedReport, ReportError

Reports: TypeAlias = PathLike | Sequence[PathLike] | None

# The plans by hand get the time that is left, within these limits. The first lets a solve that used up its time still
# be compared, at the price of a small overrun. The second keeps a slow comparison from holding back the plan.
_FEWEST_SECONDS, _MOST_SECONDS = 0.2, 30.0


def check_report(report: Reports, inputs: Sequence[Path]) -> None:
    """Refuses a report that cannot be written. It runs first, so that no long solve is lost to a mistyped name."""
    for name in _each(report):
        if not files.can_write(name):
            raise InputError(f"{name}: cannot write a report there")
        warn_of_suffix(Path(name))
    files.refuse_overwriting(map(Path, _each(report)), inputs)


def compare_and_report(
    problem: Problem[Any], plan: Plan, warnings: Sequence[str], report: Reports, interrupted: bool = False
) -> Plan:
    """Returns the plan with its warnings and the comparison with plans by hand, once its reports are written.

    `warnings` are those given since the instance was loaded. `interrupted` says that Ctrl-C ended the search.
    """
    all_warnings = tuple(dict.fromkeys([*problem.instance.reading_warnings(), *warnings]))
    log = problem.instance.reading_log()
    notes = (*(log.notes if log else ()), *plan.notes)
    plan = replace(plan, notes=notes, warnings=all_warnings, currency=problem.instance.currency)
    interruption = None
    try:
        plan = _compared_with_by_hand(problem, plan)
    except KeyboardInterrupt as error:
        interruption, plan = error, with_note(plan, "The comparison with a plan by hand was interrupted.")
    write_reports(lambda: problem.present(plan), report, plan, interrupted=interrupted or interruption is not None)
    if interruption:
        raise InterruptedReport("", plan) from interruption
    return plan


def write_reports(
    present: Callable[[], Presentation],
    report: Reports,
    plan: Plan,
    scenarios: Sequence[Scenario] = (),
    interrupted: bool = False,
) -> None:
    """Writes every report that can be written. `ReportError` or `InterruptedReport` then carries the result."""
    content, paths = cache(present), [Path(name) for name in _each(report)]
    failures: list[WriteError] = []
    first_cause: BaseException | None = None
    for place, path in enumerate(paths):
        try:
            write_report(content(), path)
        except KeyboardInterrupt as interruption:
            failures += [WriteError(each, "interrupted") for each in paths[place:]]
            first_cause, interrupted = interruption, True
            break
        except Exception as error:
            failures.append(error if isinstance(error, WriteError) else WriteError(path, cause_of(error)))
            first_cause = first_cause or error
    if failures:
        ending = InterruptedReport if interrupted else ReportError
        raise ending("\n".join(map(str, failures)), plan, scenarios) from first_cause


def _each(report: Reports) -> Sequence[PathLike]:
    if report is None:
        return ()
    return [report] if isinstance(report, str | os.PathLike) else report


def _compared_with_by_hand(problem: Problem[Any], plan: Plan) -> Plan:
    """Returns the plan with its savings, or with a note on why it has none."""
    if plan.cost is None:
        return plan
    left = problem.deadline.left()
    try:
        with cut_off_at(Deadline(_MOST_SECONDS if left is None else min(max(left, _FEWEST_SECONDS), _MOST_SECONDS))):
            priced = problem.by_hand()
    except OutOfTimeError:
        return with_note(plan, "There was no time to compare this with a plan by hand.")
    except Exception as error:
        return with_note(plan, f"This could not be compared with a plan by hand: {cause_of(error)}.")
    by_hand = tuple(each if each.cost is None else replace(each, saving=each.cost - plan.cost) for each in priced)
    return _downgraded_if_beaten(replace(plan, by_hand=by_hand))


def _downgraded_if_beaten(plan: Plan) -> Plan:
    """A plan by hand is audited too, so a cheaper one disproves an optimum."""
    assert plan.cost is not None
    tolerance = exact(FEASIBILITY) * (1 + abs(plan.cost))
    for each in plan.by_hand:
        if plan.status == "optimal" and (each.saving or 0) < -tolerance:
            note = f"The solver calls this plan optimal, but it is not: {each.name} costs less."
            return with_note(replace(plan, status="feasible", bound=None, gap=None), note)
    return plan
