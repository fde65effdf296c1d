"""Gurobi, through gurobi_cl or the `gurobipy` package."""

import shutil

from mpsgen.solvers import base, starts
from mpsgen.solvers.base import NUMBER, LogPatterns, Request, Solver


def _settings(request: Request) -> dict[str, float]:
    settings = {"MIPGap": request.gap, "MIPGapAbs": 0.0, "DisplayInterval": 1}
    if (seconds := request.seconds_left()) is not None:
        settings["TimeLimit"] = seconds
    if request.strict:
        settings["IntFeasTol"] = settings["FeasibilityTol"] = base.STRICT_TOLERANCE
    return settings


def _command(request: Request) -> list[str]:
    settings = [f"{name}={value}" for name, value in _settings(request).items()]
    if request.start_file:
        settings.append(f"InputFile={request.start_file}")
    return [*settings, f"ResultFile={base.SOLUTION_FILE}", request.file]


def _drive(request: Request) -> None:
    import gurobipy  # optional

    model = gurobipy.read(request.file)
    if request.start_file:
        model.read(request.start_file)
    for name, value in _settings(request).items():
        model.setParam(name, value)
    base.leave_interrupts_to_the_solver()
    model.optimize()
    if model.SolCount:
        model.write(base.SOLUTION_FILE)


SOLVER = Solver(
    name="gurobi",
    install="pip install gurobipy (free up to 2,000 rows and columns, not for production), or put gurobi_cl on PATH",
    takes_sos=True,
    free_size=2000,
    package="gurobipy",
    drive=_drive,
    find_executable=lambda: shutil.which("gurobi_cl"),
    command=_command,
    start_layout=starts.GUROBI,
    log=LogPatterns(
        statuses=(
            ("Time limit reached|Solve interrupted", "unknown"),
            ("Model is infeasible|Infeasible (or unbounded )?model", "infeasible"),
            ("Model is unbounded|Unbounded model", "unbounded"),
            ("Optimal (solution found|objective)", "optimal"),
        ),
        progress=rf"\s(?P<best>{NUMBER}|-)\s+(?P<bound>{NUMBER})\s+(?:[\d.]+%|-)\s+\S+\s+\d+s",
        bounds=(rf"best bound ({NUMBER})",),
        nodes=r"Explored (\d+) nodes",
        seconds=r"(?:Explored|Solved in) .* (\S+) seconds",
        licence_limit="Model too large",
    ),
)
