"""CBC's solution files, plain and as CSV. Release 2.10 writes eight digits, and may leave out zeros."""

import re

from mpsgen.solvers.base import NUMBER, Solution, Status
from mpsgen.solvers.solutions import lines
from mpsgen.solvers.solutions.lines import NAME_AND_VALUE, Entry

# CBC writes values even when they solve nothing. Any other status, such as "Stopped on time", comes with a solution.
_STATUSES: dict[str, Status] = {
    "Optimal": "optimal",
    "Optimal (within gap tolerance)": "optimal",
    "Infeasible": "infeasible",
    "Integer infeasible": "infeasible",
    "Unbounded": "unbounded",
    "Status unknown": "unknown",
}
_NO_SOLUTION = ("(no integer solution - continuous used)", "(LP relaxation not completed - no integer solution)")
_NO_OBJECTIVE = 1e50  # what CBC writes when it has no solution
_HEADING = r"([A-Z].{0,100}) - objective value +(\S+)$"
# `**` marks a value outside its bounds.
_ROW = rf"(?:\*\*\s*)?(?P<index>\d+)\s+{NAME_AND_VALUE}\s+\S+"


def read_plain(text: str) -> Solution | None:
    # CBC's log has lines like the heading too, but no rows follow those.
    heading = lines.last_match(rf"^(?:Coin:)?{_HEADING}(?=\n+[ *]*\d+ +\S+ +\S+ +\S+$)", text)
    heading = heading or re.match(rf"(?m)\s*{_HEADING}", text)
    if not heading:
        return None
    status = "unknown" if heading[1].endswith(_NO_SOLUTION) else _STATUSES.get(heading[1], "feasible")
    if status not in ("optimal", "feasible"):
        return Solution("cbc", status)
    objective = lines.number(heading[2])
    if objective >= _NO_OBJECTIVE:
        return Solution("cbc", "unknown")

    entries: list[Entry] = []
    for line, row in lines.rows_below(heading, _ROW, lines.is_at_top(heading)):
        if row["index"] == "0":  # with -printingOptions all, the model's rows come first, with indices of their own
            entries.clear()
        entries.append(Entry(row["name"], row["value"], line))
    return Solution("cbc", status, objective, lines.values_of(entries), omits_zeros=True, digits=8)


def read_csv(text: str) -> Solution | None:
    """What `-printingOptions csv` writes, which has no status. A spreadsheet may have saved it again."""
    heading = lines.last_match(r'(?i)^[ "]*name[ "]*([,;\t])[ "]*solution[ "]*(?:\1.*)?$', text)
    if not heading:
        return None
    separator = heading[1]
    value = NUMBER if separator == "," else NUMBER.replace(r"\.", "[.,]")
    name_and_value = rf'"?(?:\*\* )?(?P<name>[^\s"]+?)"? *{separator} *"?(?P<value>{value})"? *(?:{separator}.*)?'
    rows = lines.rows_below(heading, f"{name_and_value}|{separator}+", lines.is_at_top(heading))
    entries = (Entry(row["name"], row["value"].replace(",", "."), line) for line, row in rows if row["name"])
    return Solution("cbc", "feasible", None, lines.values_of(entries), omits_zeros=True, digits=8)
