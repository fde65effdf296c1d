"""HiGHS's raw, sparse and pretty styles. Its two glpsol styles are read as GLPK's."""

import re

from mpsgen.solvers.base import NUMBER, Solution, Status
from mpsgen.solvers.solutions.lines import NAME_AND_VALUE, UnreadableError, last_match, number, values_below

# The words of `modelStatusToString`. After any other status, a solution may or may not follow.
_STATUSES: dict[str, Status] = {
    "Optimal": "optimal",
    "Infeasible": "infeasible",
    "Primal infeasible or unbounded": "infeasible",
    "Unbounded": "unbounded",
}
_SPARSE_ROW = rf"{NAME_AND_VALUE}(?:\s+\d+)?"
# Index, basis status, lower bound, upper bound, value, dual value, type, name
_PRETTY_ROW = rf"\d+\s+(?:[A-Z]{{2}}\s+)?\S+\s+\S+\s+(?P<value>{NUMBER})\s+(?:\S+\s+){{0,2}}(?P<name>\S+)"


def read_raw(text: str) -> Solution | None:
    """Reads styles 0 and 4. The latter is sparse, and has a minus before its count of columns."""
    heading = last_match(r"^Model status(?:\n| *: )(.+)\n+# Primal solution values\n(\w+)$", text)
    if not heading:
        if re.match(r"\s*Model status\n", text):
            raise UnreadableError("it is cut short before its values")
        return None
    status = _STATUSES.get(heading[1], "feasible")
    if status in ("infeasible", "unbounded"):
        return Solution("highs", status)
    if heading[2] == "None":
        return Solution("highs", "unknown")

    before_values = re.compile(r"\nObjective (\S+)\n(?:[^#\n].*\n)*# Columns (-?)(\d{1,12}).*")
    columns = before_values.match(text, heading.end())
    if not columns:
        raise UnreadableError("it is cut short before its values")
    count = int(columns[3])
    values = values_below(columns, _SPARSE_ROW, is_whole_file=False, most=count)
    if len(values) < count:
        raise UnreadableError(f"it is damaged or cut short: it has {len(values)} of its {count} values")
    return Solution("highs", status, number(columns[1]), values, omits_zeros=bool(columns[2]))


def read_pretty(text: str) -> Solution | None:
    """Reads style 1: a table with six digits, and the status below it."""
    heading = last_match(r"^Columns\n +Index Status .*$", text)
    if not heading:
        return None
    ending = re.compile(r"^Model status: (.+)\n+Objective value: (\S+)$", re.MULTILINE).search(text, heading.end())
    if not ending:
        raise UnreadableError("it is cut short before its status")
    status = _STATUSES.get(ending[1], "feasible")
    if status in ("infeasible", "unbounded"):
        return Solution("highs", status)
    values = values_below(heading, _PRETTY_ROW, is_whole_file=False)
    if not values or ending[2] == "inf":
        return Solution("highs", "unknown")
    return Solution("highs", status, number(ending[2]), values, digits=6)
