"""GLPK, through glpsol."""

import math
import shutil

from mpsgen.solvers import base
from mpsgen.solvers.base import NUMBER, LogPatterns, Request, Solver
from mpsgen.tolerances import LOOSEST

_LONGEST_LIMIT = 2e6  # seconds. GLPK counts milliseconds in 32 bits


def _command(request: Request) -> list[str]:
    reader = {"mps": "--mps", "free-mps": "--freemps", "lp": "--lp"}[request.format]
    seconds = request.seconds_left()
    # glpsol counts whole seconds, and loses its solution if it has to be stopped. So the limit is rounded down.
    limit = (
        [] if seconds is None else ["--tmlim", str(max(1, math.floor(min(seconds, _LONGEST_LIMIT))) if seconds else 0)]
    )
    return [reader, request.file, "--mipgap", str(request.gap), *limit, "-w", base.SOLUTION_FILE]


SOLVER = Solver(
    name="glpk",
    install="put glpsol on PATH (Debian and Ubuntu: apt install glpk-utils; macOS: brew install glpk)",
    takes_sos=False,
    fixed_tolerance=LOOSEST,
    find_executable=lambda: shutil.which("glpsol"),
    command=_command,
    log=LogPatterns(
        statuses=(
            ("TIME LIMIT EXCEEDED", "unknown"),
            ("(PROBLEM|LP) HAS NO (PRIMAL |INTEGER )?FEASIBLE SOLUTION", "infeasible"),
            ("(PROBLEM|LP|LP RELAXATION) HAS (UNBOUNDED (PRIMAL )?|NO DUAL FEASIBLE )SOLUTION", "unbounded"),
            ("(INTEGER )?OPTIMAL (LP )?SOLUTION FOUND|RELATIVE MIP GAP TOLERANCE REACHED", "optimal"),
        ),
        progress=rf"(?:mip =|>>>>>)\s+(?P<best>{NUMBER}|not found yet) >=\s+(?P<bound>{NUMBER})",
        # Once the tree is empty, the bound is the best solution's value.
        bounds=(rf"(?: >=\s+|mip =\s+(?=\S+ >=\s+tree is empty))({NUMBER}) ",),
        nodes=r"\(\d+; (\d+)\)",
        seconds=r"Time used:\s+(\S+) secs",
    ),
)
