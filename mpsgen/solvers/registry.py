"""The solvers by name, and which of them are installed."""

import importlib.util
import re
import subprocess
from collections.abc import Sequence
from dataclasses import dataclass
from importlib import metadata

from mpsgen.errors import InputError, did_you_mean, quoted
from mpsgen.solvers import cbc, cplex, glpk, gurobi, highs, scip
from mpsgen.solvers.base import Solver

SOLVERS: dict[str, Solver] = {module.SOLVER.name: module.SOLVER for module in (highs, cplex, gurobi, cbc, scip, glpk)}


@dataclass(frozen=True)
class SolverInfo:
    """A solver that mpsgen can run, and whether it is installed.

    Attributes:
        name: Its name, as `solve` and `--solver` take it.
        version: The version that is installed, or None if it is not installed.
        source: The path of its executable or the name of its Python package, or None if it is not installed.
        takes_sos: Whether it reads the ordered sets of the form `sos2`.
        install: How to get it.
    """

    name: str
    version: str | None
    source: str | None
    takes_sos: bool
    install: str


def is_installed(solver: Solver) -> bool:
    return bool(solver.find_executable() or (solver.package and importlib.util.find_spec(solver.package)))


def choose(names: Sequence[str]) -> list[Solver]:
    """The solvers of these names, where `all` stands for those installed. Raises `InputError` for a missing one."""
    chosen: dict[str, Solver] = {}
    for name in (name.lower() for name in names):
        if name == "all":
            chosen |= {solver.name: solver for solver in SOLVERS.values() if is_installed(solver)}
        elif name not in SOLVERS:
            raise InputError(
                f"no solver {quoted(name)}; there are {', '.join(SOLVERS)} and all{did_you_mean(name, SOLVERS)}"
            )
        elif not is_installed(SOLVERS[name]):
            raise InputError(f"the solver {name} is not installed. To get it: {SOLVERS[name].install}")
        else:
            chosen[name] = SOLVERS[name]
    return list(chosen.values())


def for_sos(wanted: Sequence[Solver]) -> list[Solver]:
    """Returns the `wanted` solvers that read SOS. If none does, it returns the first installed one that does."""
    if able := [solver for solver in wanted if solver.takes_sos]:
        return able
    spares = [SOLVERS[name] for name in ("scip", "cbc", "cplex", "gurobi")]
    return [solver for solver in spares if is_installed(solver)][:1]


def list_solvers() -> list[SolverInfo]:
    """All six solvers, installed or not.

    Example:
        >>> [solver.name for solver in list_solvers()]
        ['highs', 'cplex', 'gurobi', 'cbc', 'scip', 'glpk']
    """
    return [describe(solver) for solver in SOLVERS.values()]


def describe(solver: Solver) -> SolverInfo:
    version = None
    if source := solver.find_executable():
        version = _version_of_executable([source, *solver.version_arguments])
    elif solver.package and is_installed(solver):
        source = f"Python package {solver.package}"
        version = next((found.version for found in metadata.distributions(name=solver.package)), "unknown")
    return SolverInfo(solver.name, version, source, solver.takes_sos, solver.install)


def _version_of_executable(command: list[str]) -> str:
    try:
        output = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, timeout=20, check=False).stdout
    except (OSError, subprocess.TimeoutExpired):
        return "unknown"
    found = re.search(rb"\d+\.\d[\d.]*|devel \(git:\w+\)", output)
    return found[0].decode() if found else "unknown"
