"""A starting solution as a file, in the layout that each solver reads."""

import re
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import BinaryIO, NamedTuple

from mpsgen.errors import InputError


class Start(NamedTuple):
    """A value for every column of a model file, and the objective that they give.

    With a start that `is_trusted`, a solver switches its own heuristics off.
    """

    names: Sequence[str]
    values: Sequence[float]
    objective: float
    is_trusted: bool = False

    def spelled(self) -> Iterator[tuple[str, str]]:
        """Each name, and its value with all its digits."""
        for name, value in zip(self.names, self.values, strict=True):
            yield name, repr(value + 0.0).removesuffix(".0")


class Layout(NamedTuple):
    """A format of start files. `readers` names the solvers that read it, and they go by the file's `suffix`."""

    readers: str
    suffix: str
    lines: Callable[[Start], Iterator[str]]

    def write(self, start: Start, stream: BinaryIO) -> None:
        stream.write("".join(f"{line}\n" for line in self.lines(start)).encode())


def _miplib_lines(start: Start) -> Iterator[str]:
    yield f"=obj= {start.objective!r}"
    for name, value in start.spelled():
        yield f"{name} {value}"


def _gurobi_lines(start: Start) -> Iterator[str]:
    yield "# MIP start"
    for name, value in start.spelled():
        yield f"{name} {value}"


def _cbc_lines(start: Start) -> Iterator[str]:
    yield f"Feasible - objective value {start.objective!r}"
    for index, (name, value) in enumerate(start.spelled()):
        yield f"{index} {name} {value} 0"


def _cplex_lines(start: Start) -> Iterator[str]:
    from xml.sax.saxutils import quoteattr  # spares a plain emit, and each solver's process, about 20 ms

    yield '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>'
    yield '<CPLEXSolutions version="1.2">'
    yield ' <CPLEXSolution version="1.2">'
    yield '  <header solutionName="mpsgen"/>'
    yield "  <variables>"
    for name, value in start.spelled():
        yield f'   <variable name={quoteattr(name)} value="{value}"/>'
    yield "  </variables>"
    yield " </CPLEXSolution>"
    yield "</CPLEXSolutions>"


MIPLIB = Layout("HiGHS, Gurobi and SCIP", ".sol", _miplib_lines)
GUROBI = Layout("Gurobi", ".mst", _gurobi_lines)
CPLEX = Layout("CPLEX", ".mst", _cplex_lines)
CBC = Layout("CBC", ".sol", _cbc_lines)

_BY_SOLVER = {"highs": MIPLIB, "scip": MIPLIB, "gurobi": GUROBI, "cplex": CPLEX, "cbc": CBC}
_BY_SUFFIX = {".sol": MIPLIB, ".mst": CPLEX, ".xml": CPLEX}


def layout_for(path: Path) -> Layout:
    """Returns the layout of the last solver that the file's name mentions, or else the one for its suffix."""
    name = path.name.lower().removesuffix(".gz")
    mentioned = [word for word in re.findall("[a-z]+", name) if word in _BY_SOLVER]
    layout = _BY_SOLVER[mentioned[-1]] if mentioned else _BY_SUFFIX.get(Path(name).suffix)
    if layout is None:
        raise InputError(
            f"{path}: the name does not say which solver this start is for. Name it like start.sol (HiGHS, Gurobi "
            "and SCIP), start.mst (CPLEX), start.gurobi.mst or start.cbc.sol"
        )
    return layout
