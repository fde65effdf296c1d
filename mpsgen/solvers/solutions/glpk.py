"""What glpsol writes with -w and with -o."""

import re

from mpsgen.solvers.base import Solution, Status
from mpsgen.solvers.solutions import lines
from mpsgen.solvers.solutions.lines import Entry, UnreadableError

_LETTERS: dict[str, Status] = {"o": "optimal", "f": "feasible", "n": "infeasible"}
_WORDS: dict[str, Status] = {
    "OPTIMAL": "optimal",
    "INTEGER OPTIMAL": "optimal",
    "FEASIBLE": "feasible",
    "INTEGER NON-OPTIMAL": "feasible",
    "INTEGER EMPTY": "infeasible",
    "INFEASIBLE (FINAL)": "infeasible",
    "UNBOUNDED": "unbounded",
}


def read_raw(text: str) -> Solution | None:
    """Reads the output of -w. Its values have no names, and are kept by position."""
    heading = lines.last_match(
        r"^s (?P<kind>mip|bas|ipt) \d+ (?P<count>\d{1,12}) (?P<primal>\w)(?: (?P<dual>\w))? (?P<objective>\S+)$", text
    )
    if not heading:
        return None
    # A basic solution of an LP has two letters. It is optimal if it is both primal and dual feasible.
    basic: dict[tuple[str, str], Status] = {("f", "f"): "optimal", ("f", "n"): "unbounded"}
    status = basic.get((heading["primal"], heading["dual"])) or _LETTERS.get(heading["primal"], "unknown")
    if status not in ("optimal", "feasible"):
        return Solution("glpk", status)

    basis_status = r"\w " if heading["kind"] == "bas" else ""
    row = rf"(?P<letter>[ij]) (?P<name>\d+) {basis_status}(?P<value>\S+)(?: \S+)?"
    rows = lines.rows_below(heading, row, is_whole_file=False)
    values = lines.values_of(Entry(each["name"], each["value"], line) for line, each in rows if each["letter"] == "j")
    if len(values) != int(heading["count"]) or list(values) != [str(place + 1) for place in range(len(values))]:
        raise UnreadableError(f"it is damaged or cut short: it has {len(values)} of its {heading['count']} values")
    return Solution("glpk", status, lines.number(heading["objective"]), dict(enumerate(values.values())))


def read_report(text: str) -> Solution | None:
    """Reads the output of -o, a table with six digits."""
    heading = lines.last_match(r"^Status: +(.*)\nObjective: (?:.* )?(\S+) \(MINimum\)$", text)
    if not heading:
        return None
    status = _WORDS.get(heading[1], "unknown")
    if status not in ("optimal", "feasible"):
        return Solution("glpk", status)
    table = text[heading.end() :].partition("Column name")[2].partition("\n\n")[0]
    # Number, name, a mark for an integer or the basis status, value. After a long name, the row goes on below.
    rows = re.findall(r"(?m)^ {0,5}\d+ (\S+)\s+(?:(?:\*|B|N[LUFS]) +)?(\S+)", table)
    values = lines.values_of(Entry(name, value) for name, value in rows)
    return Solution("glpk", status, lines.number(heading[2]), values, digits=6)
