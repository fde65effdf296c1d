"""Results as text for a terminal."""

import json
from collections.abc import Sequence
from fractions import Fraction
from itertools import groupby
from typing import TYPE_CHECKING

from mpsgen.errors import shown
from mpsgen.kinds.common.plan import as_data
from mpsgen.reports.amounts import number
from mpsgen.reports.terminal import aligned
from mpsgen.reports.text_layout import line_width, natural_widths, screen

if TYPE_CHECKING:
    from mpsgen.forms.curve_report import CurveReport
    from mpsgen.workflows.compare import Comparison
    from mpsgen.workflows.verify import Verification

_POINTS_SHOWN = 40  # of one curve, so that a long one does not fill the screen


def as_json(value: object) -> str:
    return json.dumps(as_data(value), indent=2)


def verification(result: "Verification") -> str:
    rows: list[tuple[str, ...]] = []
    for check in result.checks:
        first, *more = check.detail.split("\n")
        rows += [(check.status, check.check, check.subject, first), *(("", "", "", line) for line in more)]
    verdict = {"pass": f"verified, optimum {number(result.optimum)}", "fail": "FAILED"}.get(
        result.status, result.status
    )
    return aligned(rows, title=f"{shown(result.instance)}: {verdict}")


def comparisons(results: Sequence["Comparison"]) -> str:
    """Returns one table, or, if the screen is too narrow for it, one for each instance, under its name."""
    header = ("form", "rows", "columns", "0-1", "integer", "LP bound", "optimum", "nodes", "time (s)", "solver")
    rows = [(shown(result.instance), *_compared(result)) for result in results]
    size = screen()
    if size is None or line_width(natural_widths([("instance", *header), *rows])) <= size.columns:
        return aligned(rows, ("instance", *header), right=range(2, 10))
    groups = groupby(rows, key=lambda row: row[0])
    return "\n\n".join(aligned([row[1:] for row in own], header, name, right=range(1, 9)) for name, own in groups)


def _compared(result: "Comparison") -> tuple[str, ...]:
    outcomes = {"optimal": number(result.optimum), "feasible": "undecided", "unknown": "undecided"}
    return (
        result.form,
        *map(number, (result.rows, result.columns, result.binaries, result.integers, result.lp_bound)),
        outcomes.get(result.status, result.status),
        number(result.nodes),
        "-" if result.seconds is None else f"{result.seconds:.2f}",
        result.solver,
    )


def _points(points: Sequence[Sequence[Fraction]], pattern: str = "({}, {})") -> str:
    listed = [pattern.format(*map(number, point)) for point in points[:_POINTS_SHOWN]]
    more = f" and {len(points) - len(listed):,} more (see --json)" if len(points) > len(listed) else ""
    return "  ".join(listed) + more or "none"


def curve(report: "CurveReport") -> str:
    error, witness = report.largest_error, report.witness
    sampled, solved = ("exact", "exact") if report.exact else ("sampled", "by HiGHS, in floating point")
    verdict = "yes: the relaxation is the envelope on this range"
    if witness:
        values = f"the envelope is {number(witness.value)} but the relaxation {number(witness.relaxation)}"
        verdict = f"no: at x = {number(witness.x)} {values}"
    where = f"{'at' if error.attained else 'just beside'} x = {number(error.x)}"
    values = f"cost {number(error.value)}, relaxation {number(error.relaxation)}"
    rows = [("breakpoints" if report.exact else "cost (sampled)", _points(report.breakpoints))]
    if report.exact:
        rows += [("jumps", _points(report.jumps, "at {}: {} to {}")), ("gaps", _points(report.gaps, "{} < x < {}"))]
    rows += [
        ("envelope", _points(report.envelope)),
        ("LP relaxation", _points(report.relaxation)),
        ("largest error", f"{number(error.error)} {where}: {values} [{sampled}]"),
    ]
    if report.exact:
        rows.append(("never worth buying", _points(report.never_worth_buying, "pack of {} at {}") + " [exact]"))
    rows.append(("relaxation-optimal", f"{verdict} [{solved}]"))
    return aligned(rows, title=f"{shown(report.name)}, for x from 0 to {number(report.up_to)}")
