"""Finds out early whether a model is too large for a solver's free licence."""

from pathlib import Path

from mpsgen import files
from mpsgen.errors import SolverError
from mpsgen.solvers import process
from mpsgen.solvers.base import Request, Solver


def refusal(solver: Solver, size: int) -> process.LicenceError | None:
    """The solver's refusal of a model with `size` rows or columns, if its licence does not cover that many.

    A licence does not tell its limit, so the solver is tried on a trivial model that is just over the free one.
    """
    if solver.free_size is None or size <= solver.free_size:
        return None
    total = "\n".join(f" + x{column}" for column in range(solver.free_size + 1))
    with files.scratch_folder() as folder:
        path = Path(folder, "trial.lp")
        path.write_text(f"Minimize\n cost: x0\nSubject To\n total:{total} >= 1\nEnd\n")
        try:
            process.run(solver, Request(str(path), "lp", time_limit=1))
        except SolverError as error:  # any other failure is left for the real run to report
            return error if isinstance(error, process.LicenceError) else None
    return None
