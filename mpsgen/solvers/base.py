"""What a solver's file must provide. Light on imports, because each solver's process loads it."""

import signal
import time
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Literal, TypeAlias

from mpsgen.solvers.starts import Layout

Status: TypeAlias = Literal["optimal", "feasible", "infeasible", "unbounded", "unknown"]
NUMBER = r"[-+]?(?:\d++(?:\.\d*+)?|\.\d++)(?:[eE][-+]?\d++)?"
SOLUTION_FILE = "answer.sol"  # in the solver's working folder
STRICT_TOLERANCE = 1e-9  # the least that Gurobi and CPLEX accept for feasibility
SMALLEST_DIVISOR = 1e-9  # keeps a gap finite where its divisor is 0


@dataclass(frozen=True)
class Request:
    """What a solver is asked to do.

    Attributes:
        file: The model file.
        format: The name of its format.
        time_limit: Seconds, by the solver's own clock.
        gap: Stop once `relative_gap` is at most this.
        strict: Use the tightest tolerances.
        start_file: A starting solution, in the solver's own layout.
        ends_at: When to be done, in the seconds of `time.time`. Starting up and reading the model count against it.
        never_negative: The objective cannot be below 0. Some solvers' own gaps depend on its sign.
        trusts_start: The start is so good that the solver's time is better spent on the bound than on other solutions.
    """

    file: str
    format: str
    time_limit: float | None = None
    gap: float = 0.0
    strict: bool = False
    start_file: str | None = None
    ends_at: float | None = None
    never_negative: bool = False
    trusts_start: bool = False

    def seconds_left(self) -> float | None:
        """The time limit to give a solver that begins its search now."""
        limits = [self.time_limit, None if self.ends_at is None else max(0.0, self.ends_at - time.time())]
        return min((limit for limit in limits if limit is not None), default=None)

    def files_to_read(self) -> list[str]:
        return [self.file, self.start_file] if self.start_file else [self.file]


@dataclass(frozen=True)
class Solution:
    """What a solution file holds.

    Attributes:
        solver: Whose layout it has.
        status: What it claims.
        objective: The value that it states, if any.
        values: By name, or by position from 0 where the solver writes no names.
        omits_zeros: A column without a value is 0.
        digits: How many significant digits the values have.
        omits_continuous: A continuous column without a value is left open, as in a MIP start.
    """

    solver: str
    status: Status
    objective: float | None = None
    values: Mapping[str | int, float] = field(default_factory=dict)
    omits_zeros: bool = False
    digits: int = 15
    omits_continuous: bool = False


@dataclass(frozen=True)
class LogPatterns:
    """Regular expressions for a solver's log. The last match counts.

    Attributes:
        statuses: The first of these that matches decides. Each is matched from the start of a line, and holds several
            of the solver's own words, so no name in a model can match it. "unknown" means that it was stopped.
        progress: Has the groups `best` and `bound`.
        bounds: The final bound, in its one group. Where several of these match, the lowest counts.
        nodes: The number of nodes, in its one group.
        seconds: The time by the solver's own clock, in its one group.
        licence_limit: Says that the model is too large for the licence.
    """

    statuses: tuple[tuple[str, Status], ...]
    progress: str
    bounds: tuple[str, ...]
    nodes: str
    seconds: str
    licence_limit: str | None = None


@dataclass(frozen=True)
class Solver:
    """How to run one solver: by its executable if that is found, and otherwise through its Python package.

    Either way it writes its log to standard output, and its solution to `SOLUTION_FILE`.

    Attributes:
        name: As `--solver` takes it.
        install: How to get it.
        takes_sos: Whether it reads special ordered sets.
        log: How to read its log.
        start_layout: The layout in which it reads a start, if it takes one.
        has_own_gap: Whether it defines the gap otherwise than `relative_gap`. It is then given a gap at which it
            cannot stop too soon, and is interrupted once its log shows the gap that was asked for.
        fixed_tolerance: Its integrality tolerance, if it cannot be set, so that a `strict` request changes nothing.
        free_size: The most rows or columns that its free licence covers, if it has such a limit.
        package: The name of its Python package.
        drive: Carries out a request with that package, in a process of its own.
        find_executable: Gives the path of its executable, if there is one.
        command: The executable's arguments for a request.
        version_arguments: Make the executable print its version.
    """

    name: str
    install: str
    takes_sos: bool
    log: LogPatterns
    start_layout: Layout | None = None
    has_own_gap: bool = False
    fixed_tolerance: float | None = None
    free_size: int | None = None
    package: str | None = None
    drive: Callable[[Request], None] | None = None
    find_executable: Callable[[], str | None] = lambda: None
    command: Callable[[Request], list[str]] | None = None
    version_arguments: tuple[str, ...] = ("--version",)


def relative_gap(value: float, bound: float) -> float:
    """The one meaning of "gap": how far the bound of a minimisation is below its value, as a share of that value."""
    return max(0.0, value - bound) / max(abs(value), SMALLEST_DIVISOR)


def leave_interrupts_to_the_solver() -> None:
    """Ignores Ctrl-C in Python. A solver catches it while it searches, and later it would cut the solution file."""
    signal.signal(signal.SIGINT, lambda *_: None)
