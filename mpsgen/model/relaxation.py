"""A model held in HiGHS, for the small solves that building one needs."""

import math
import threading
from concurrent.futures import ThreadPoolExecutor
from typing import Any

import numpy as np

from mpsgen.arrays import Arrays, Floats, Ints
from mpsgen.highs import new_highs
from mpsgen.progress import Deadline
from mpsgen.tariffs.values import nearest_simple, rounded_up
from mpsgen.tolerances import FEASIBILITY, ROUNDING

# The relative error of arithmetic in an optimum. It is taken off before a bound is rounded up, so that 12 stays 12.
_ARITHMETIC_ERROR = 1e-12


class Relaxation:
    """The LP relaxation of a model, held in HiGHS so that each solve starts from the last.

    `cost` replaces the model's own. `settings` are those of `new_highs`.
    """

    def __init__(self, model: Arrays, cost: Floats | None = None, **settings: Any) -> None:
        self.highs = new_highs(**settings)
        self.highs.addVars(len(model.cost), model.lower, model.upper)
        columns = np.arange(len(model.cost), dtype=np.int32)
        self.highs.changeColsCost(len(columns), columns, model.cost if cost is None else cost)
        order = np.argsort(model.entry_row, kind="stable")
        starts = np.searchsorted(model.entry_row[order], np.arange(len(model.row_lower))).astype(np.int32)
        entries = model.entry_column[order].astype(np.int32), model.entry_value[order]
        self.highs.addRows(len(starts), model.row_lower, model.row_upper, len(order), starts, *entries)

    def minimum(self) -> float:
        """Returns the optimum without the constant: inf if infeasible, -inf if unbounded, nan if undecided."""
        self.highs.run()
        if self.highs.getModelStatus().name in ("kUnboundedOrInfeasible", "kUnknown"):
            self.highs.clearSolver()
            self.highs.setOptionValue("presolve", "off")
            self.highs.run()
        status = self.highs.getModelStatus().name
        if status == "kModelEmpty":  # it has no columns, so every row comes to 0
            lp = self.highs.getLp()
            return 0.0 if max(lp.row_lower_, default=0) <= 0 <= min(lp.row_upper_, default=0) else math.inf
        if status == "kOptimal":
            return float(self.highs.getObjectiveValue())
        return {"kInfeasible": math.inf, "kUnbounded": -math.inf}.get(status, math.nan)

    def search(self) -> None:
        """Solves the MIP. HiGHS runs in a thread, because Python acts on Ctrl-C only while its own code runs."""
        cancelled = threading.Event()
        self.highs.cbMipInterrupt.subscribe(lambda event: event.interrupt(cancelled.is_set()))
        with ThreadPoolExecutor(1) as pool:
            try:
                pool.submit(self.highs.run).result()
            finally:
                cancelled.set()
                pool.submit(self.highs.resetGlobalScheduler, False)  # as highspy does, against a deadlock on Windows
        self.highs.cbMipInterrupt.clear()

    def has_solution(self) -> bool:
        import highspy  # on use, as in `mpsgen.highs`

        return bool(self.highs.getInfo().primal_solution_status == highspy.kSolutionStatusFeasible)

    def values(self) -> Floats:
        return np.array(self.highs.getSolution().col_value)

    def bound(self, columns: Ints, lower: Floats, upper: Floats) -> None:
        self.highs.changeColsBounds(len(columns), columns.astype(np.int32), lower, upper)

    def make_whole(self, columns: Ints) -> None:
        """Makes these columns integer in all later solves."""
        self.highs.changeColsIntegrality(len(columns), columns.astype(np.int32), np.ones(len(columns), np.uint8))


class Extremes:
    """How far each column can go in the LP relaxation of a model."""

    def __init__(self, model: Arrays, deadline: Deadline | None = None) -> None:
        self._model = model
        self._deadline = deadline or Deadline()
        self._relaxation: Relaxation | None = None

    def of(self, column: int, direction: int) -> float:
        """Returns an upper (direction 1) or lower (-1) bound, rounded outwards, or 0 if the LP is infeasible."""
        if self._relaxation is None:  # HiGHS counts its time limit over all its runs
            no_cost = np.zeros(len(self._model.cost))
            self._relaxation = Relaxation(self._model, no_cost, time_limit=self._deadline.left())
        relaxation = self._relaxation
        relaxation.highs.changeColCost(column, -direction)
        extreme = -relaxation.minimum()
        self._deadline.check()
        relaxation.highs.changeColCost(column, 0)
        if not math.isfinite(extreme):
            return 0.0 if extreme < 0 else direction * math.inf
        if self._model.integer[column]:
            return float(direction * math.floor(extreme + FEASIBILITY + ROUNDING * abs(extreme)))
        return float(direction * rounded_up(nearest_simple(extreme, _ARITHMETIC_ERROR * max(1, abs(extreme)))))
