"""The one place where HiGHS is set up, and its reader of model files.

highspy is imported on use, here and elsewhere. It takes about 10 ms, and a plain emit does not need it.
"""

from pathlib import Path
from typing import Any

import numpy as np

from mpsgen.arrays import LpModel

TIGHTEST_TOLERANCE = 1e-9
# The searches for solutions take most of HiGHS's time, and seldom beat a good start. On the small trees that are
# left, restarts, cuts below the root and strong branching cost more than they save.
_WITH_A_TRUSTED_START = {
    "mip_heuristic_run_rins": False,
    "mip_heuristic_run_rens": False,
    "mip_heuristic_run_root_reduced_cost": False,
    "mip_heuristic_run_feasibility_jump": False,
    "mip_heuristic_effort": 0.0,
    "mip_find_analytic_centre": False,
    "mip_allow_restart": False,
    "mip_allow_cut_separation_at_nodes": False,
    "mip_pscost_minreliable": 0,
}


def new_highs(*, gap: float = 0.0, time_limit: float | None = None, strict: bool = False, logging: bool = False) -> Any:
    """Returns a solver that stops at the relative `gap` only, and is silent unless `logging`.

    `strict` asks for the tightest tolerances that HiGHS works with.
    """
    import highspy

    highs: Any = highspy.Highs()  # type: ignore[no-untyped-call]
    highs.setOptionValue("output_flag", logging)
    highs.setOptionValue("mip_min_logging_interval", 1.0)
    highs.setOptionValue("mip_rel_gap", float(gap))
    highs.setOptionValue("mip_abs_gap", 0.0)
    limit(highs, seconds=time_limit)
    if strict:
        highs.setOptionValue("mip_feasibility_tolerance", TIGHTEST_TOLERANCE)
        highs.setOptionValue("primal_feasibility_tolerance", TIGHTEST_TOLERANCE)
    return highs


def limit(
    highs: Any,
    *,
    seconds: float | None = None,
    nodes: int | None = None,
    solutions: int | None = None,
    target: float | None = None,
) -> None:
    """Makes the next runs stop at a time, a number of nodes or of improving solutions, or a good enough objective."""
    if seconds is not None:
        highs.setOptionValue("time_limit", float(seconds))
    if nodes is not None:
        highs.setOptionValue("mip_max_nodes", nodes)
    if solutions is not None:
        highs.setOptionValue("mip_max_improving_sols", solutions)
    if target is not None:
        highs.setOptionValue("objective_target", float(target))


def trust_the_start(highs: Any) -> None:
    """Makes the next runs spend their time on branching. An older HiGHS passes over the options that it lacks."""
    for option, value in _WITH_A_TRUSTED_START.items():
        highs.setOptionValue(option, value)


def read_with_highs(path: Path) -> tuple[LpModel | None, list[str]]:
    """Returns the model, or None if HiGHS refuses it, and every warning and error that HiGHS logged."""
    import highspy

    highs, log = new_highs(logging=True), []
    highs.setOptionValue("log_to_console", False)
    highs.cbLogging.subscribe(lambda event: log.append(event.message))
    status = highs.readModel(str(path))
    complaints = [" ".join(line.split()[1:]) for line in log if line.startswith(("WARNING", "ERROR"))]
    if status == highspy.HighsStatus.kError:
        return None, complaints
    lp = highs.getLp()
    kinds = np.array([int(kind) for kind in lp.integrality_] or [0] * lp.num_col_)
    if highs.getHessianNumNz() or (kinds > 1).any():
        return None, [*complaints, "it has quadratic terms or semi-continuous columns"]
    sign = -1.0 if lp.sense_ == highspy.ObjSense.kMaximize else 1.0
    matrix = lp.a_matrix_
    model = LpModel(
        cost=sign * np.array(lp.col_cost_, float) + 0.0,
        lower=np.array(lp.col_lower_, float),
        upper=np.array(lp.col_upper_, float),
        integer=kinds == 1,
        row_lower=np.array(lp.row_lower_, float),
        row_upper=np.array(lp.row_upper_, float),
        entry_row=np.array(matrix.index_, np.int32),
        entry_column=np.repeat(np.arange(lp.num_col_, dtype=np.int32), np.diff(matrix.start_)),
        entry_value=np.array(matrix.value_, float),
        constant=sign * lp.offset_ + 0.0,
        column_names=list(lp.col_names_),
        row_names=list(lp.row_names_),
        maximise=sign < 0,
    )
    return model, complaints
