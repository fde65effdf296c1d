"""Runs a solver on a model file, stops it in time, and reads what it found."""

import contextlib
import dataclasses
import math
import re
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import TextIO, TypeAlias

from mpsgen import files
from mpsgen.errors import CheckError, InputError, SolverError, cause_of, shown
from mpsgen.solvers import child
from mpsgen.solvers.base import SOLUTION_FILE, Request, Solution, Solver, Status, relative_gap
from mpsgen.solvers.solutions.reading import read_solution
from mpsgen.solvers.starts import Start

Watcher: TypeAlias = Callable[[float, float | None, float | None], None]  # seconds, best objective, bound
# A solver that is past its time is interrupted as by Ctrl-C, so that it writes what it has. Then it is killed.
# Longer waits would save more solutions, but overrun the user's time limit by more.
_SECONDS_UNTIL_INTERRUPT = 0.15
_SECONDS_UNTIL_KILL = 0.6
_SECONDS_AFTER_CTRL_C = 3.0  # no deadline applies here, only the user's patience
_SECONDS_OF_SLACK = 30  # on top of twice a time limit that only the solver's own clock counts
_POLL_SECONDS = 0.03  # more frequent reads of the log would stop a solver sooner, but take time from it
_INFINITE = 1e20  # from this size on, a number in a log stands for "none yet"
_GAP_MARGIN = 0.999  # the numbers in a log are rounded


class LicenceError(SolverError):
    """The model is too large for the solver's licence."""


@dataclass(frozen=True)
class Outcome:
    """How a run ended.

    Attributes:
        solver: The solver's name.
        status: `optimal` means within the gap asked for. `feasible` and `unknown` mean that it was stopped early.
        solution: The best that it found.
        bound: Its lower bound on the optimum.
        nodes: The nodes of its search.
        seconds: The time by its own clock.
        interruption: What Ctrl-C raised, if that stopped it. The caller raises it again, once the solution is safe.
    """

    solver: str
    status: Status
    solution: Solution | None
    bound: float | None
    nodes: int | None
    seconds: float
    interruption: KeyboardInterrupt | None = None


@dataclass
class _Ending:
    """What is known of a process: its exit code, whether it had to be stopped, and the last bound in its progress."""

    code: int = 0
    was_stopped: bool = False
    interruption: KeyboardInterrupt | None = None
    bound: float | None = None


def run(solver: Solver, request: Request, watch: Watcher = lambda *_: None, start: Start | None = None) -> Outcome:
    """Like `run_until_interrupted`, but Ctrl-C raises as usual."""
    outcome = run_until_interrupted(solver, request, watch, start)
    if outcome.interruption:
        raise outcome.interruption
    return outcome


def run_until_interrupted(solver: Solver, request: Request, watch: Watcher, start: Start | None) -> Outcome:
    """Solves a model file in a scratch folder. Raises `SolverError` if the solver fails.

    Args:
        solver: The solver to run.
        request: The model file, at any path, and the limits.
        watch: Called many times a second with the solver's progress.
        start: A solution to begin from, if the solver takes one.
    """
    try:
        with files.scratch_folder() as name:
            folder = Path(name)
            request = _staged(folder, request, solver, start)
            started = time.monotonic()
            ending = _wait(solver, request, folder, watch)
            return _outcome(solver, request, folder, ending, time.monotonic() - started)
    except OSError as error:  # such as a full temporary folder
        raise SolverError(f"{solver.name} could not be run: {cause_of(error)}") from error


def _staged(folder: Path, request: Request, solver: Solver, start: Start | None) -> Request:
    """The request with its files in the folder, under names that no solver's command line can misread."""
    model = Path(request.file).resolve()
    request = dataclasses.replace(request, file=f"model{model.suffix}")
    try:
        (folder / request.file).symlink_to(model)
    except OSError:
        (folder / request.file).write_bytes(model.read_bytes())
    if start is None or solver.start_layout is None:
        return request
    start_file = f"start{solver.start_layout.suffix}"
    with (folder / start_file).open("wb") as stream:
        solver.start_layout.write(start, stream)
    return dataclasses.replace(request, start_file=start_file)


def _wait(solver: Solver, request: Request, folder: Path, watch: Watcher) -> _Ending:
    """Runs the solver until it ends, its time is up, or Ctrl-C is pressed."""
    started, ending, best = time.monotonic(), _Ending(), None
    allowed, gap_to_watch = _seconds_allowed(request), request.gap if solver.has_own_gap else 0.0
    with child.started(solver, request, folder) as process, _open_log(folder) as log:
        unread = ""
        try:
            while not child.ends_within(process, _POLL_SECONDS):
                lines, _, unread = (unread + log.read()).rpartition("\n")  # half a line may hold half a number
                for match in re.finditer(solver.log.progress, lines + "\n"):
                    best, ending.bound = _finite(match["best"]), _finite(match["bound"])
                watch(elapsed := time.monotonic() - started, best, ending.bound)
                if elapsed > allowed:
                    ending.was_stopped = True
                    child.interrupt(process, _SECONDS_UNTIL_KILL)
                    break
                if _is_within(gap_to_watch * _GAP_MARGIN, best, ending.bound):
                    ending.was_stopped, gap_to_watch = True, 0.0
                    child.interrupt(process, 0)
        except KeyboardInterrupt as interruption:
            ending.was_stopped, ending.interruption = True, interruption
            child.interrupt(process, _SECONDS_AFTER_CTRL_C)
    ending.code = process.returncode
    return ending


def _open_log(folder: Path) -> TextIO:
    return (folder / child.LOG_FILE).open(encoding="utf-8", errors="replace")


def _is_within(gap: float, value: float | None, bound: float | None) -> bool:
    """Returns whether a gap above 0 was asked for, and the value and the bound meet it."""
    return gap > 0 and value is not None and bound is not None and relative_gap(value, bound) <= gap


def _seconds_allowed(request: Request) -> float:
    if request.ends_at is not None:
        return request.ends_at - time.time() + _SECONDS_UNTIL_INTERRUPT
    return math.inf if request.time_limit is None else 2 * request.time_limit + _SECONDS_OF_SLACK


def _outcome(solver: Solver, request: Request, folder: Path, ending: _Ending, wall_seconds: float) -> Outcome:
    with _open_log(folder) as stream:
        log = stream.read()
    status = next((status for words, status in solver.log.statuses if re.search(f"(?m)^(?:{words})", log)), None)
    if status is not None and not ending.code:
        solution = _solution(solver, folder, status, log)
    elif ending.was_stopped:
        status, solution = "unknown", None
        with contextlib.suppress(SolverError):  # it may have been stopped halfway through its file
            solution = _solution(solver, folder, status, log)
    else:
        raise _failure(solver, ending.code, log)

    bounds = [_last(pattern, log) for pattern in solver.log.bounds]
    bound = min((each for each in bounds if each is not None), default=None)
    if status == "unknown":
        bound = ending.bound if bound is None else bound
        if solution:
            status = "optimal" if _is_within(request.gap, solution.objective, bound) else "feasible"
    nodes, seconds = _last(solver.log.nodes, log), _last(solver.log.seconds, log) or wall_seconds
    return Outcome(
        solver.name, status, solution, bound, None if nodes is None else int(nodes), seconds, ending.interruption
    )


def _solution(solver: Solver, folder: Path, status: Status, log: str) -> Solution | None:
    solution = None
    if status in ("optimal", "unknown") and (folder / SOLUTION_FILE).exists():
        try:
            solution = read_solution(folder / SOLUTION_FILE)
        except (CheckError, InputError) as error:
            raise SolverError(f"{solver.name} wrote a solution that cannot be read: {error}") from error
    if solution and solution.status in ("optimal", "feasible"):
        return solution
    if status == "optimal":
        raise _failure(solver, 0, log)
    return None


def _failure(solver: Solver, code: int, log: str) -> SolverError:
    if solver.log.licence_limit and re.search(solver.log.licence_limit, log):
        return LicenceError(f"{solver.name}: the model is over the size limit of its licence. Use a full one, or HiGHS")
    lines = [line.strip() for line in log.splitlines() if line.strip()]
    complaints = [line for line in lines if re.search(r"(?i)error|licen[sc]e|bad image|not valid|unable", line)]
    ending = f"crashed (signal {-code})" if code < 0 else f"failed (exit code {code})" if code else "gave no answer"
    said = "".join(f"\n  {shown(line, 200)}" for line in (complaints or lines)[-3:])
    return SolverError(f"{solver.name} {ending}{'; it may have refused the file' if code >= 0 else ''}{said}")


def _finite(text: str) -> float | None:
    try:
        return value if abs(value := float(text)) < _INFINITE else None
    except ValueError:
        return None


def _last(pattern: str, log: str) -> float | None:
    found = re.findall(pattern, log)
    return _finite(found[-1]) if found else None
