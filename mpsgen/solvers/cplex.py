"""CPLEX, through its interactive optimizer or the `cplex` package."""

import shutil
from contextlib import suppress

from mpsgen.solvers import base, starts
from mpsgen.solvers.base import NUMBER, LogPatterns, Request, Solver


def _settings(request: Request) -> dict[str, float]:
    settings = {"mip tolerances mipgap": request.gap, "mip tolerances absmipgap": 0.0}
    if (seconds := request.seconds_left()) is not None:
        settings["timelimit"] = seconds
    if request.strict:
        settings |= {"mip tolerances integrality": 0.0, "simplex tolerances feasibility": base.STRICT_TOLERANCE}
    return settings


def _command(request: Request) -> list[str]:
    settings = [f"set {name} {value}" for name, value in _settings(request).items()]
    reads = [f"read {file}" for file in request.files_to_read()]
    return ["-c", *reads, *settings, "optimize", f"write {base.SOLUTION_FILE}", "quit"]


def _drive(request: Request) -> None:
    """Solves through the package, and ends the log as the interactive optimizer does."""
    import cplex  # optional

    problem = cplex.Cplex(request.file)
    if request.start_file:
        problem.MIP_starts.read(request.start_file)
    for name, value in _settings(request).items():
        parameter = problem.parameters
        for step in name.split():
            parameter = getattr(parameter, step)
        parameter.set(value)
    start = problem.get_time()
    base.leave_interrupts_to_the_solver()
    problem.solve()
    solution = problem.solution
    is_mip = problem.get_problem_type() == problem.problem_type.MILP
    print(f"\n{'MIP' if is_mip else 'Simplex'} - {solution.get_status_string()}")
    print(f"Solution time = {problem.get_time() - start:.4f} sec.")
    if solution.is_primal_feasible():
        solution.write(base.SOLUTION_FILE)
    if is_mip:
        with suppress(cplex.exceptions.CplexError):  # there is no bound if the search has not begun
            print(f"Current MIP best bound = {solution.MIP.get_best_objective()}")
            print(f"Nodes = {solution.progress.get_num_nodes_processed()}")


SOLVER = Solver(
    name="cplex",
    install="pip install cplex (free up to 1,000 rows and columns), or put cplex on PATH",
    takes_sos=True,
    free_size=1000,
    package="cplex",
    drive=_drive,
    find_executable=lambda: shutil.which("cplex"),
    command=_command,
    version_arguments=("-c", "quit"),
    start_layout=starts.CPLEX,
    log=LogPatterns(
        statuses=(  # as in "MIP - Integer optimal solution"
            (r"[\w ]+ - (?i:time limit exceeded|aborted|user aborted)", "unknown"),
            (r"[\w ]+ - (?i:(integer )?optimal)\b", "optimal"),
            (r"[\w ]+ - (?i:(integer )?(infeasible|unbounded or infeasible))\b", "infeasible"),
            (r"[\w ]+ - (?i:(integer )?unbounded)\b", "unbounded"),
        ),
        progress=rf"\s(?P<best>{NUMBER})\s+(?P<bound>-?\d+\.[\de+]+)\s+(?:\d+\s+)?[\d.]+%",
        bounds=(rf"MIP best bound =\s*({NUMBER})",),
        nodes=r"Nodes = (\d+)",
        seconds=r"Solution time =\s*(\S+) sec",
        licence_limit=r"Error\s+1016",
    ),
)
