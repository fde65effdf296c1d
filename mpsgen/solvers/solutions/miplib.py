"""MIPLIB's layout, which many programs write: a name and a value on each line, with zeros left out."""

import re

from mpsgen.solvers.base import Solution
from mpsgen.solvers.solutions import lines
from mpsgen.solvers.solutions.lines import NAME_AND_VALUE


def read(text: str) -> Solution | None:
    if lines.last_match("^=infeas=$", text):
        return Solution("miplib", "infeasible")
    heading = lines.last_match(r"^=obj=\s+(\S+)$", text)
    if not heading:
        return None
    values = lines.values_below(heading, NAME_AND_VALUE, lines.is_at_top(heading))
    return Solution("miplib", "feasible", lines.number(heading[1]), values, omits_zeros=True)


def read_without_objective(text: str) -> Solution | None:
    """Reads a file that lacks the optional `=obj=` line, so that only its first row marks the layout."""
    top = re.match(rf"(?m)(?:(?:#.*)?\n)*+(?=[ \t]*{NAME_AND_VALUE}$)", text)
    if not top:
        return None
    return Solution("miplib", "feasible", None, lines.values_below(top, NAME_AND_VALUE, True), omits_zeros=True)
