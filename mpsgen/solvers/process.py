"""Runs a solver in a process of its own, which never outlives the call."""

import contextlib
import dataclasses
import json
import os
import re
import signal
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from mpsgen.errors import CheckError, InputError, SolverError, shown
from mpsgen.solvers.base import SOLUTION_FILE, Request, Solution, Solver, Status
from mpsgen.solvers.registry import read_solution

Watcher = Callable[[float, float | None, float | None], None]  # seconds, best objective, bound
GRACE_SECONDS = 30  # on top of twice the time limit, for a solver that does not stop by itself

# -P keeps the working folder off the path; the package's own folder goes last, in case it is not installed.
_WORKER = """
import importlib, json, sys
sys.path.append(sys.argv[1])
from mpsgen.solvers.base import Request
importlib.import_module("mpsgen.solvers." + sys.argv[2]).SOLVER.drive(Request(**json.loads(sys.argv[3])))
"""


@dataclass(frozen=True)
class Outcome:
    """`optimal` means within the gap asked for. `feasible` and `unknown` mean that the time limit ended it."""

    solver: str
    status: Status
    solution: Solution | None
    bound: float | None
    nodes: int | None
    seconds: float


def run(solver: Solver, request: Request, watch: Watcher = lambda *_: None) -> Outcome:
    """`request.file` may be any path here."""
    with tempfile.TemporaryDirectory(prefix="mpsgen-") as name:
        folder, model = Path(name), Path(request.file).resolve()
        request = dataclasses.replace(request, file=f"model{model.suffix}")
        try:
            (folder / request.file).symlink_to(model)
        except OSError:
            (folder / request.file).write_bytes(model.read_bytes())
        started = time.monotonic()
        code = _wait(solver, request, folder, watch)
        log = (folder / "log").read_text(errors="replace")
        seconds = _last(solver.seconds, log) or time.monotonic() - started
        if code is None:
            return Outcome(solver.name, "unknown", None, None, None, seconds)
        status = next((status for pattern, status in solver.statuses if re.search(pattern, log)), None)
        if code or status is None:
            raise _failure(solver, code, log)
        solution = _solution(solver, folder, status, log)
    nodes = _last(solver.nodes, log)
    status = "feasible" if solution and status == "unknown" else status
    return Outcome(
        solver.name, status, solution, _last(solver.bound, log), None if nodes is None else int(nodes), seconds
    )


def _command(solver: Solver, request: Request) -> list[str]:
    if solver.command and (executable := solver.find_executable()):
        return [os.path.abspath(executable), *solver.command(request)]
    root = str(Path(__file__).parents[2])
    return [sys.executable, "-P", "-u", "-c", _WORKER, root, solver.name, json.dumps(dataclasses.asdict(request))]


def _wait(solver: Solver, request: Request, folder: Path, watch: Watcher) -> int | None:
    """The exit code, or None if the solver overran its time limit and was stopped."""
    started = time.monotonic()
    best = bound = None
    with (folder / "log").open("wb") as log, (folder / "log").open(errors="replace") as reader:
        try:
            process = subprocess.Popen(
                _command(solver, request),
                cwd=folder,
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=log,
                start_new_session=True,
            )
        except OSError as error:
            raise SolverError(f"{solver.name} could not be started: {error}") from error
        guard = _guard(process.pid)
        try:
            while True:
                with contextlib.suppress(subprocess.TimeoutExpired):
                    return process.wait(0.03)
                for match in re.finditer(solver.progress, reader.read()):
                    best, bound = _finite(match["best"]), _finite(match["bound"])
                watch(elapsed := time.monotonic() - started, best, bound)
                if request.time_limit is not None and elapsed > 2 * request.time_limit + GRACE_SECONDS:
                    return None
        finally:
            if guard:
                with contextlib.suppress(OSError):
                    os.killpg(process.pid, signal.SIGKILL)
            for child in filter(None, (process, guard)):
                child.kill()
                child.communicate()


def _guard(group: int) -> "subprocess.Popen[bytes] | None":
    """A shell that ends the solver if this process is killed outright, which closes the pipe that it waits on."""
    if os.name != "posix":
        return None
    script = f"read _; kill -s KILL -- -{group}"
    return subprocess.Popen(
        ["/bin/sh", "-c", script], stdin=subprocess.PIPE, stderr=subprocess.DEVNULL, start_new_session=True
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
    if solver.licence_limit and re.search(solver.licence_limit, log):
        return SolverError(f"{solver.name}: the model is over the size limit of its licence. Use a full one, or HiGHS")
    lines = [line.strip() for line in log.splitlines() if line.strip()]
    complaints = [line for line in lines if re.search(r"(?i)error|licen[sc]e|bad image|not valid|unable", line)]
    ending = f"crashed (signal {-code})" if code < 0 else f"failed (exit code {code})" if code else "gave no answer"
    said = "".join(f"\n  {shown(line, 200)}" for line in (complaints or lines)[-3:])
    return SolverError(f"{solver.name} {ending}{'; it may have refused the file' if code >= 0 else ''}{said}")


def _finite(text: str) -> float | None:
    try:
        return value if abs(value := float(text)) < 1e20 else None
    except ValueError:
        return None


def _last(pattern: str, log: str) -> float | None:
    found = re.findall(pattern, log)
    return _finite(found[-1]) if found else None
