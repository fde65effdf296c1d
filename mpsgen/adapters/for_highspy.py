"""highspy."""

from collections.abc import Iterable
from typing import Any

import highspy
import numpy as np
from highspy.highs import highs_linear_expression, highs_var

from mpsgen import limits
from mpsgen.adapters.base import Adapter, range_of
from mpsgen.adapters.fragment import Fragment, Sum, row_bounds
from mpsgen.errors import InputError

_MAY_BE_0 = (highspy.HighsVarType.kSemiContinuous, highspy.HighsVarType.kSemiInteger)


class HighspyAdapter(Adapter):
    library = "highspy"
    why_no_sets = "HiGHS has no SOS2"

    def __init__(self, model: Any, quantity: Any) -> None:
        super().__init__(model, quantity)
        if not isinstance(quantity, highs_var | highs_linear_expression) or getattr(quantity, "bounds", None):
            raise self.not_linear()
        copy: Any = highs_linear_expression(quantity)
        self.quantity = copy.simplify()  # HiGHS refuses a row that has a column twice
        is_foreign = isinstance(quantity, highs_var) and quantity.highs != model  # an expression has only positions
        if is_foreign or max(self.quantity.idxs, default=-1) >= model.getNumCol():
            raise self.not_in_the_model()

    def bounds(self) -> tuple[float, float]:
        terms = []
        for column, factor in zip(self.quantity.idxs, self.quantity.vals, strict=True):
            _, _, lower, upper, _ = self.model.getCol(column)
            may_be_0 = lower > 0 and self.model.getColIntegrality(column)[1] in _MAY_BE_0
            terms.append((factor, 0.0 if may_be_0 else lower, upper))
        return range_of(self.quantity.constant or 0.0, terms)

    def names(self) -> Iterable[str]:
        lp = self.model.getLp()
        return [*lp.col_names_, *lp.row_names_]

    def add(self, fragment: Fragment, prefix: str) -> Any:
        model, first_column, first_row = self.model, self.model.getNumCol(), self.model.getNumRow()

        def expression(of: Sum) -> Any:
            found: Any = of.of_x * self.quantity if of.of_x else highs_linear_expression()
            found.idxs += [first_column + place for place, _ in of.terms]
            found.vals += [factor for _, factor in of.terms]
            return found

        try:
            for column, (_, name, lower, upper, integer) in enumerate(fragment.columns, first_column):
                _check(model.addVar(lower, upper))
                model.passColName(column, f"{prefix}_{name}")
                if integer:
                    model.changeColIntegrality(column, highspy.HighsVarType.kInteger)
            for row, (name, left, sense, side) in enumerate(fragment.rows, first_row):
                terms = expression(left)
                if any(0 < abs(factor) <= limits.SMALLEST_NUMBER for factor in terms.vals):
                    raise InputError("HiGHS would drop a factor that is 1e-9 or less. Use other units")
                lower, upper = row_bounds(sense, side - (terms.constant or 0.0))
                _check(model.addRow(lower, upper, len(terms.idxs), terms.idxs, terms.vals))
                model.passRowName(row, f"{prefix}_{name}")
        except BaseException:
            model.deleteRows(model.getNumRow() - first_row, np.arange(first_row, model.getNumRow()))
            model.deleteCols(model.getNumCol() - first_column, np.arange(first_column, model.getNumCol()))
            raise
        return expression(fragment.cost) + fragment.constant

    def value(self, expression: Any) -> float | None:
        if self.model.getInfoValue("primal_solution_status")[1] != highspy.kSolutionStatusFeasible:
            return None
        return float(self.model.val(expression))


def _check(status: Any) -> None:
    if status == highspy.HighsStatus.kError:
        raise InputError("HiGHS refuses a number that the tariff and the quantity come to. Use other units")


ADAPTER = HighspyAdapter
