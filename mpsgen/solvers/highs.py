"""HiGHS, through highspy, which mpsgen depends on."""

import signal
from pathlib import Path
from typing import Any

from mpsgen.solvers import base, starts
from mpsgen.solvers.base import NUMBER, LogPatterns, Request, Solver

_DRAFT = "draft.sol"


def _drive(request: Request) -> None:
    import highspy  # with NumPy, these two take over 100 ms, which a list of the solvers is spared

    from mpsgen.highs import limit, new_highs, trust_the_start

    highs = new_highs(gap=request.gap, strict=request.strict, logging=True)
    if highs.readModel(request.file) == highspy.HighsStatus.kError:  # run() would solve an empty model
        raise SystemExit("ERROR: the file was refused")
    if request.start_file:
        highs.readSolution(request.start_file, 0)
    if request.start_file and request.trusts_start:
        trust_the_start(highs)
    names = highs.getLp().col_names_
    highs.cbMipImprovingSolution.subscribe(lambda event: _keep_incumbent(names, event.data_out))
    limit(highs, seconds=request.seconds_left())
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # stop at once: the best solution is already in its file
    highs.run()
    base.leave_interrupts_to_the_solver()
    highs.writeSolution(_DRAFT, 0)
    Path(_DRAFT).replace(base.SOLUTION_FILE)
    print(f"\nEnded: {highs.modelStatusToString(highs.getModelStatus())} after {highs.getRunTime():.4f} s")


def _keep_incumbent(names: list[str], found: Any) -> None:
    """Stores each new incumbent, so that HiGHS can be stopped at no loss when it overruns its time limit."""
    nonzeros = found.mip_solution.nonzero()[0]
    lines = [
        "Model status\nUnknown\n\n# Primal solution values\nFeasible",
        f"Objective {found.objective_function_value!r}",
        f"# Columns -{len(nonzeros)}",
        *(f"{names[column]} {float(found.mip_solution[column])!r} {column}" for column in nonzeros.tolist()),
    ]
    Path(_DRAFT).write_text("\n".join(lines) + "\n")
    Path(_DRAFT).replace(base.SOLUTION_FILE)


SOLVER = Solver(
    name="highs",
    install="pip install highspy",
    takes_sos=False,
    package="highspy",
    drive=_drive,
    start_layout=starts.MIPLIB,
    log=LogPatterns(
        statuses=(
            ("Ended: Optimal ", "optimal"),
            ("Ended: (Infeasible|Primal infeasible or unbounded) ", "infeasible"),
            ("Ended: Unbounded ", "unbounded"),
            ("Ended: Time limit reached ", "unknown"),
        ),
        progress=r"\d%\s+(?P<bound>\S+)\s+(?P<best>\S+)\s+(?:\S+%|inf|Large)\s",
        bounds=(rf"Dual bound\s+({NUMBER})",),
        nodes=r"(?m)^\s+Nodes\s+(\d+)",
        seconds=r"Ended: .* after (\S+) s",
    ),
)
