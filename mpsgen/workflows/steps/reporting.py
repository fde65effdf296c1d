"""The last step of `solve` and `plan`: the plan is compared with plans by hand, and its reports are written."""

import os
from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction
from pathlib import Path
from typing import Any, TypeAlias

from mpsgen import files
from mpsgen.errors import InputError
from mpsgen.files import PathLike
from mpsgen.kinds.base import Problem
from mpsgen.kinds.common.plan import Plan
from mpsgen.progress import Deadline, OutOfTimeError
from mpsgen.reports.content import Presentation
from mpsgen.reports.formats import warn_of_suffix, write_report
from mpsgen.workflows.steps.alarm import cut_off_at

Reports: TypeAlias = PathLike | Sequence[PathLike] | None

_SOLVERS_TOLERANCE = Fraction(1, 10**6)
_FEWEST_SECONDS, _MOST_SECONDS = 0.2, 30.0  # for the plans by hand, whatever the time limit has left


def check_report(report: Reports, inputs: Sequence[Path]) -> None:
    """Before the solve, so that a long one is not lost to a mistyped name."""
    files.refuse_overwriting(map(Path, _each(report)), inputs)
    for name in _each(report):
        folder = next((parent for parent in Path(name).absolute().parents if os.path.exists(parent)), Path())
        if files.is_folder(name) or files.is_folder(Path(name)) or not (folder.is_dir() and os.access(folder, os.W_OK)):
            raise InputError(f"{name}: cannot write a report there")
        warn_of_suffix(Path(name))


def finished(problem: Problem[Any], plan: Plan, warnings: Sequence[str], report: Reports) -> Plan:
    """`warnings` are those given since the instance was loaded."""
    all_warnings = tuple(dict.fromkeys([*problem.instance.reading_warnings(), *warnings]))
    journal = problem.instance.table_journal()
    notes = (*(journal.notes if journal else ()), *plan.notes)
    plan = replace(plan, notes=notes, warnings=all_warnings, currency=problem.instance.currency)
    plan = _compared_with_by_hand(problem, plan)
    if report is not None:
        write_reports(problem.present(plan), report)
    return plan


def write_reports(content: Presentation, report: Reports) -> None:
    for name in _each(report):
        write_report(content, Path(name))


def _each(report: Reports) -> Sequence[PathLike]:
    if report is None:
        return ()
    return [report] if isinstance(report, str | os.PathLike) else report


def _compared_with_by_hand(problem: Problem[Any], plan: Plan) -> Plan:
    """A plan by hand has passed the audit. So if it costs less, then no claim of an optimum can stand."""
    if plan.cost is None:
        return plan
    left = problem.deadline.left()
    try:
        with cut_off_at(Deadline(_MOST_SECONDS if left is None else min(max(left, _FEWEST_SECONDS), _MOST_SECONDS))):
            priced = problem.by_hand()
    except OutOfTimeError:
        return replace(plan, notes=(*plan.notes, "There was no time to compare this with a plan by hand."))
    by_hand = tuple(each if each.cost is None else replace(each, saving=each.cost - plan.cost) for each in priced)
    tolerance = _SOLVERS_TOLERANCE * (1 + abs(plan.cost))
    plan = replace(plan, by_hand=by_hand)
    for each in by_hand:
        if plan.status == "optimal" and (each.saving or 0) < -tolerance:
            note = f"The solver calls this plan optimal, but it is not: {each.name} costs less."
            return replace(plan, status="feasible", bound=None, gap=None, notes=(*plan.notes, note))
    return plan
