"""What several commands do alike."""

from typing import TYPE_CHECKING

import typer

import mpsgen
from mpsgen.cli.terminal import terminal

if TYPE_CHECKING:
    from mpsgen import Instance

_GAP_DIGITS = 1e-4  # solvers print their bounds with few digits


def load_all(names: list[str] | None) -> "list[Instance]":
    if not names:
        terminal.say("No instance given, so using the paper's two: meyer-1 and meyer-2.")
    terminal.progress("reading")
    return [mpsgen.load(name) for name in names or ("meyer-1", "meyer-2")]


def exit_for(statuses: set[str]) -> typer.Exit:
    """Returns the exit code of the worst of these results."""
    failed = statuses & {"fail", "infeasible", "unbounded"}
    return typer.Exit(1 if failed else 3 if statuses - {"pass", "optimal"} else 0)


def is_undecided(plan: "mpsgen.Plan", gap: float) -> bool:
    """Whether the search ended before it had proved what was asked: an optimum within the gap, or infeasibility."""
    is_within_the_gap = plan.gap is not None and plan.gap <= gap + _GAP_DIGITS
    return plan.timed_out or (plan.status in ("feasible", "unknown") and not is_within_the_gap)
