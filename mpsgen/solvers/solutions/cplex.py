"""CPLEX's XML solutions and MIP starts, and the table that its interactive optimizer displays."""

import re
from xml.etree.ElementTree import Element, ParseError

from defusedxml import DefusedXmlException, ElementTree

from mpsgen.solvers.base import NUMBER, Solution, Status
from mpsgen.solvers.solutions import lines
from mpsgen.solvers.solutions.lines import NAME_AND_VALUE, Entry, UnreadableError

# CPLEX's status codes and their words. Any other status makes no claim, and its solution is judged by its values.
_STATUSES: list[tuple[int, str, Status]] = [
    (1, "optimal", "optimal"),
    (2, "unbounded", "unbounded"),
    (3, "infeasible", "infeasible"),
    (4, "unbounded or infeasible", "infeasible"),
    (101, "integer optimal solution", "optimal"),
    (102, "integer optimal, tolerance", "optimal"),
    (103, "integer infeasible", "infeasible"),
    (118, "integer unbounded", "unbounded"),
    (119, "integer infeasible or unbounded", "infeasible"),
    (129, "all reachable solutions enumerated, integer optimal", "optimal"),
]
_BY_CODE = {str(code): status for code, _, status in _STATUSES}
_BY_WORDS = {words: status for _, words, status in _STATUSES}
# The parameter WriteLevel: 1 is all columns, 2 the discrete ones, 3 the nonzero ones, and 4 the nonzero discrete ones.
_DISCRETE_LEVELS, _NONZERO_LEVELS = ("2", "4"), ("3", "4")


def read_xml(text: str) -> Solution | None:
    """A .sol or .mst file. Of a pool it reads the first solution, which is the incumbent."""
    opening = re.search(r"<CPLEXSolution\s", text)
    if not opening:
        return None
    solution = _element_at(text, opening.start())
    header = {key: value for element in solution.iter("header") for key, value in element.items()}
    status = _status_in(header)
    if status in ("infeasible", "unbounded"):
        return Solution("cplex", status)
    entries = (Entry(each.get("name", ""), each.get("value", "")) for each in solution.iter("variable"))
    objective, level = header.get("objectiveValue"), header.get("writeLevel")
    return Solution(
        "cplex",
        status,
        None if objective is None else lines.number(objective),
        lines.values_of(entries),
        omits_zeros=level in _NONZERO_LEVELS,
        omits_continuous=level in _DISCRETE_LEVELS or (level is None and objective is None),
    )


def _element_at(text: str, start: int) -> Element:
    """Parses only the solution's element, so that no declaration before it can define entities."""
    content, closing, _ = text[start:].partition("</CPLEXSolution>")
    try:
        return ElementTree.fromstring(content + closing, forbid_dtd=True)
    except ParseError as error:
        line = text.count("\n", 0, start) + error.position[0]
        raise UnreadableError(f"it is damaged or cut short: {str(error).partition(':')[0]}", line) from error
    except DefusedXmlException as error:
        raise UnreadableError("it is damaged: it holds an XML declaration") from error


def _status_in(header: dict[str, str]) -> Status:
    """Returns the status. If its code and its words disagree, as 1 and "non-optimal" do, it is only `feasible`."""
    tables = {"solutionStatusValue": _BY_CODE, "solutionStatusString": _BY_WORDS}
    claims = {table.get(header[key], "feasible") for key, table in tables.items() if key in header}
    return claims.pop() if len(claims) == 1 else "feasible"


def read_display(text: str) -> Solution | None:
    """What `display solution variables -` prints: the nonzero values, with six decimals."""
    heading = lines.last_match(r"^(?:CPLEX> )?Variable Name +Solution Value$", text)
    if not heading:
        return None
    values = lines.values_below(heading, NAME_AND_VALUE, is_whole_file=False)
    ending = lines.last_match(rf"^[\w ]+ - ([\w ,]+)(?: \(.*\))?: +Objective = +({NUMBER})$", text[: heading.start()])
    if not ending:
        return Solution("cplex", "feasible", None, values, omits_zeros=True, digits=7)
    status = _BY_WORDS.get(ending[1].lower(), "feasible")
    return Solution("cplex", status, lines.number(ending[2]), values, omits_zeros=True, digits=7)
