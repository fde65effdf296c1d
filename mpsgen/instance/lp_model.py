"""A linear model in arrays, as HiGHS reads it from a file or is given it."""

import math
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

Floats: TypeAlias = NDArray[np.float64]
Ints: TypeAlias = NDArray[np.signedinteger[Any]]
Bools: TypeAlias = NDArray[np.bool_]


@dataclass(frozen=True, eq=False)
class Arrays:
    """Minimise cost . x + constant, with row_lower <= A x <= row_upper. A's entries are in no order, each once."""

    cost: Floats
    lower: Floats
    upper: Floats
    integer: Bools
    row_lower: Floats
    row_upper: Floats
    entry_row: Ints
    entry_column: Ints
    entry_value: Floats
    constant: float

    def activities(self, values: Floats) -> tuple[Floats, Floats]:
        """Each row's value at a solution, and the sum of the sizes of its terms, to scale a tolerance by."""
        terms = self.entry_value * values[self.entry_column]
        count = len(self.row_lower)
        return (
            np.bincount(self.entry_row, terms, count).astype(np.float64),
            np.bincount(self.entry_row, np.abs(terms), count).astype(np.float64),
        )


@dataclass(frozen=True, eq=False)
class LpModel(Arrays):
    """A model from a file. One that was a maximisation has its costs and constant negated."""

    column_names: list[str]
    row_names: list[str]
    maximise: bool
    objective_name: str = ""


def _quiet_highs() -> Any:
    import highspy

    highs: Any = highspy.Highs()  # type: ignore[no-untyped-call]
    highs.setOptionValue("log_to_console", False)
    return highs


def read_with_highs(path: Path) -> tuple[LpModel | None, list[str]]:
    """The model, or None if HiGHS refuses it, and every warning and error that HiGHS logged."""
    import highspy

    highs, log = _quiet_highs(), []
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


class Relaxation:
    """The LP relaxation of a model, held in HiGHS so that each solve starts from the last."""

    def __init__(self, model: Arrays, cost: Floats | None = None) -> None:
        self.highs = _quiet_highs()
        self.highs.setOptionValue("output_flag", False)
        self.highs.addVars(len(model.cost), model.lower, model.upper)
        columns = np.arange(len(model.cost), dtype=np.int32)
        self.highs.changeColsCost(len(columns), columns, model.cost if cost is None else cost)
        order = np.argsort(model.entry_row, kind="stable")
        starts = np.searchsorted(model.entry_row[order], np.arange(len(model.row_lower))).astype(np.int32)
        entries = model.entry_column[order].astype(np.int32), model.entry_value[order]
        self.highs.addRows(len(starts), model.row_lower, model.row_upper, len(order), starts, *entries)

    def minimum(self) -> float:
        """The optimum without the constant: inf if infeasible, -inf if unbounded, nan if undecided."""
        self.highs.run()
        if self.highs.getModelStatus().name in ("kUnboundedOrInfeasible", "kUnknown"):
            self.highs.clearSolver()
            self.highs.setOptionValue("presolve", "off")
            self.highs.run()
        status = self.highs.getModelStatus().name
        if status == "kOptimal":
            return float(self.highs.getObjectiveValue())
        return {"kInfeasible": math.inf, "kUnbounded": -math.inf}.get(status, math.nan)

    def values(self) -> Floats:
        return np.array(self.highs.getSolution().col_value)
