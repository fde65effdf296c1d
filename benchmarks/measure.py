"""Timing and reporting that the benchmarks share."""

import math
import os
import platform
import statistics
import subprocess
import sys
from collections.abc import Callable, Iterable, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from importlib import metadata
from pathlib import Path
from typing import NamedTuple, TypeVar

from mpsgen.solvers import process, registry
from mpsgen.solvers.base import Request

MPSGEN = [str(Path(sys.executable).with_name("mpsgen"))]
SHIFT = 0.1  # seconds
# A child's peak memory starts from its parent's, so a small process stands between.
_LAUNCHER = """
import os, sys, time
start = time.perf_counter()
_, status, usage = os.wait4(os.posix_spawnp(sys.argv[1], sys.argv[1:], os.environ), 0)
print("", time.perf_counter() - start, usage.ru_maxrss)
sys.exit(status > 0)
"""
T = TypeVar("T")
U = TypeVar("U")


class Cost(NamedTuple):
    seconds: float
    megabytes: float


class Job(NamedTuple):
    """`output` is removed before each run, as replacing a file takes longer."""

    command: Sequence[object]
    output: Path


def whole_process(job: Job) -> Cost:
    """Wall time and peak resident memory."""
    job.output.unlink(missing_ok=True)
    launch = [sys.executable, "-S", "-c", _LAUNCHER, *map(str, job.command)]
    seconds, peak = map(float, subprocess.run(launch, capture_output=True, check=True).stdout.split()[-2:])
    return Cost(seconds, peak / (2**20 if sys.platform == "darwin" else 1024))


def in_turns(jobs: Mapping[T, Job], rounds: int) -> dict[T, list[Cost]]:
    """Each round runs every job once, so that a slow spell of the machine hits them all."""
    costs = [[whole_process(job) for job in jobs.values()] for _ in range(rounds)]
    return dict(zip(jobs, map(list, zip(*costs, strict=True)), strict=True))


def median(costs: Iterable[Cost]) -> Cost:
    return Cost(*map(statistics.median, zip(*costs, strict=True)))


class Solved(NamedTuple):
    """`optimum` is None after a time-out, and `seconds` is then the limit."""

    seconds: float
    optimum: float | None


def solved(solver: str, path: Path, time_limit: float) -> Solved:
    """By the solver's own clock, to a zero gap."""
    request = Request(str(path), "lp" if path.suffix == ".lp" else "free-mps", time_limit)
    outcome = process.run(registry.SOLVERS[solver], request)
    if outcome.status == "optimal" and outcome.solution:
        return Solved(outcome.seconds, outcome.solution.objective)
    if outcome.status in ("infeasible", "unbounded") or outcome.seconds < 0.95 * time_limit:
        raise AssertionError(f"{solver} left {path.name} as {outcome.status} after {outcome.seconds} s")
    return Solved(time_limit, None)


def check_agreement(what: str, values: Iterable[float | None]) -> None:
    found = [value for value in values if value is not None]
    if found and max(found) - min(found) > 1e-6 * abs(max(found)):
        raise AssertionError(f"{what}: the optima differ: {sorted(set(found))}")


def side_by_side(work: Callable[[T], U], items: Iterable[T]) -> list[U]:
    """Two jobs at a time, each held to a core of its own. HiGHS would otherwise start a thread for every core.

    Where the system cannot hold a job to a core, they run one at a time.
    """
    if not hasattr(os, "sched_setaffinity"):
        return list(map(work, items))
    cores = sorted(os.sched_getaffinity(0))[-2:]
    with ThreadPoolExecutor(len(cores), initializer=lambda: os.sched_setaffinity(0, [cores.pop()])) as pool:
        return list(pool.map(work, items))


def shifted_mean(runs: Iterable[Solved]) -> float:
    return math.exp(statistics.fmean(math.log(run.seconds + SHIFT) for run in runs)) - SHIFT


def time_outs(runs: Sequence[Solved]) -> str:
    late = sum(run.optimum is None for run in runs)
    return f" ({late} of {len(runs)} timed out)" if late else ""


def table(title: str, header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    print(f"\n### {title}\n")
    for row in (header, ["---"] * len(header), *rows):
        print("| " + " | ".join(map(str, row)) + " |", flush=True)


def machine(*packages: str) -> None:
    versions = ", ".join(f"{name} {metadata.version(name)}" for name in ("numpy", "highspy", *packages))
    print(f"{platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}, {versions}")
