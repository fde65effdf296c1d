"""SCIP, through its shell or the `pyscipopt` package."""

import shutil

from mpsgen.solvers import base, starts
from mpsgen.solvers.base import NUMBER, LogPatterns, Request, Solver

# RENS seldom beats a good start. Restarts, and cuts from sums of rows, cost more than they save on a small tree.
_WITH_A_TRUSTED_START = {"heuristics/rens/freq": -1, "separating/aggregation/freq": -1, "presolving/maxrestarts": 0}


def _settings(request: Request) -> dict[str, float]:
    # SCIP divides by the smaller of |objective| and |bound|, which is the bound where both are positive.
    gap = request.gap / max(1 - request.gap, base.SMALLEST_DIVISOR) if request.never_negative else request.gap
    settings = {"limits/gap": gap}
    if (seconds := request.seconds_left()) is not None:
        settings["limits/time"] = seconds
    if request.strict:
        settings["numerics/feastol"] = base.STRICT_TOLERANCE
    if request.start_file and request.trusts_start:
        settings |= _WITH_A_TRUSTED_START
    return settings


def _command(request: Request) -> list[str]:
    settings = [f"set {name.replace('/', ' ')} {value}" for name, value in _settings(request).items()]
    reads = [f"read {file}" for file in request.files_to_read()]
    steps = [*reads, *settings, "optimize", f"write solution {base.SOLUTION_FILE}", "quit"]
    return [word for step in steps for word in ("-c", step)]


def _drive(request: Request) -> None:
    import pyscipopt  # optional

    model = pyscipopt.Model()
    for file in request.files_to_read():
        model.readProblem(file)
    model.setParams(_settings(request))
    base.leave_interrupts_to_the_solver()
    model.optimize()
    if model.getNSols():
        model.writeBestSol(base.SOLUTION_FILE)


SOLVER = Solver(
    name="scip",
    install="pip install pyscipopt, or put scip on PATH",
    takes_sos=True,
    package="pyscipopt",
    drive=_drive,
    find_executable=lambda: shutil.which("scip"),
    command=_command,
    start_layout=starts.MIPLIB,
    has_own_gap=True,
    log=LogPatterns(
        statuses=(
            (r"SCIP Status .*\[(optimal solution found|gap limit reached)\]", "optimal"),
            (r"SCIP Status .*\[infeasible( or unbounded)?\]", "infeasible"),
            (r"SCIP Status .*\[unbounded\]", "unbounded"),
            (r"SCIP Status .*\[(time limit reached|user interrupt)\]", "unknown"),
        ),
        progress=rf"\|\s*(?P<bound>{NUMBER})\s*\|\s*(?P<best>{NUMBER}|--)\s*\|\s*(?:[\d.]+%|Inf|Large)",
        bounds=(rf"Dual Bound\s+: ({NUMBER})",),
        nodes=r"Solving Nodes\s+: (\d+)",
        seconds=r"Solving Time \(sec\) : (\S+)",
    ),
)
