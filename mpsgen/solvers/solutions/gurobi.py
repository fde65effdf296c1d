"""Gurobi's .sol, .mst and .json files."""

import json
import re
from typing import Any

from mpsgen.solvers.base import Solution, Status
from mpsgen.solvers.solutions import lines
from mpsgen.solvers.solutions.lines import NAME_AND_VALUE, Entry, UnreadableError

# Gurobi's status codes: OPTIMAL, INFEASIBLE, INF_OR_UNBD and UNBOUNDED. With any other, it may have a solution.
_STATUSES: dict[str, Status] = {"2": "optimal", "3": "infeasible", "4": "infeasible", "5": "unbounded"}


def read_sol(text: str) -> Solution | None:
    """Reads a .sol file. It has no status, but a log above it may."""
    heading = lines.last_match(r"^# Objective value = (\S+)$", text)
    if not heading:
        return None
    above = text[: heading.start()]
    is_whole_file = all(line.startswith("#") for line in above.split("\n") if line)
    values = lines.values_below(heading, NAME_AND_VALUE, is_whole_file)
    ending = lines.last_match(r"^(?:(Optimal solution found|Optimal objective) |Optimize a model )", above)
    return Solution("gurobi", "optimal" if ending and ending[1] else "feasible", lines.number(heading[1]), values)


def read_mst(text: str) -> Solution | None:
    """Reads a MIP start, which has the discrete columns only."""
    heading = lines.last_match(r"^# MIP start$", text)
    if not heading:
        return None
    values = lines.values_below(heading, NAME_AND_VALUE, lines.is_at_top(heading))
    return Solution("gurobi", "feasible", None, values, omits_continuous=True)


def read_json(text: str) -> Solution | None:
    """Reads a JSON solution. Its numbers may be strings, and zeros are left out unless JSONSolDetail is set."""
    if '"SolutionInfo"' not in text:
        return None
    opening = re.search(r'\{\s*"(?:SolutionInfo|Vars|Constrs)"\s*:', text)
    try:
        decoder = json.JSONDecoder(parse_float=str, parse_int=str, parse_constant=str)
        data, _ = decoder.raw_decode(text, opening.start() if opening else 0)
        return _from_json(data)
    except json.JSONDecodeError as error:
        raise UnreadableError(f"it is damaged or cut short: {error.msg}", error.lineno) from error
    except (KeyError, TypeError, AttributeError, RecursionError) as error:
        raise UnreadableError("it is damaged: it lacks the Status, or a VarName and X for each of its Vars") from error


def _from_json(data: Any) -> Solution:
    info = data["SolutionInfo"]
    status = _STATUSES.get(str(info["Status"]), "feasible")
    if status in ("infeasible", "unbounded"):
        return Solution("gurobi", status)
    if "ObjVal" not in info or info.get("SolCount") == "0":
        return Solution("gurobi", "unknown")
    values = lines.values_of(Entry(str(each["VarName"]), str(each["X"])) for each in data.get("Vars", []))
    return Solution("gurobi", status, lines.number(str(info["ObjVal"])), values, omits_zeros=True)
