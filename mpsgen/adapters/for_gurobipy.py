"""gurobipy."""

from collections.abc import Iterable
from typing import Any

import gurobipy as gp

from mpsgen.adapters.base import Adapter, range_of
from mpsgen.adapters.fragment import Fragment, Sum

_SENSES = {">=": gp.GRB.GREATER_EQUAL, "<=": gp.GRB.LESS_EQUAL, "=": gp.GRB.EQUAL}


class GurobipyAdapter(Adapter):
    library = "gurobipy"

    def __init__(self, model: Any, quantity: Any) -> None:
        super().__init__(model, quantity)
        if isinstance(quantity, gp.MVar | gp.MLinExpr) and quantity.size == 1:
            quantity = quantity.item()
        if not isinstance(quantity, gp.Var | gp.LinExpr):
            raise self.not_linear()
        self.quantity = gp.LinExpr(quantity)  # a copy, since the user may go on to add to their own
        self._variables = [self.quantity.getVar(place) for place in range(self.quantity.size())]
        model.update()  # until then, Gurobi reports the bounds from before the user's last changes
        try:
            self._bounds = [model.getAttr(name, self._variables) for name in ("LB", "UB", "VType")]
        except gp.GurobiError as error:
            raise self.not_in_the_model() from error

    def bounds(self) -> tuple[float, float]:
        terms = [
            (self.quantity.getCoeff(place), min(lower, 0) if kind in "SN" else lower, upper)  # semi-continuous may be 0
            for place, (lower, upper, kind) in enumerate(zip(*self._bounds, strict=True))
        ]
        return range_of(self.quantity.getConstant(), terms)

    def names(self) -> Iterable[str]:
        model = self.model
        return [*model.getAttr("VarName", model.getVars()), *model.getAttr("ConstrName", model.getConstrs())]

    def add(self, fragment: Fragment, prefix: str) -> Any:
        model, columns, rows = self.model, list[Any](), list[Any]()

        def expression(of: Sum) -> Any:
            found = gp.LinExpr([(factor, columns[place]) for place, factor in of.terms])
            if of.of_x:
                found.add(self.quantity, of.of_x)
            return found

        try:
            for _, name, lower, upper, integer in fragment.columns:
                columns.append(model.addVar(lower, upper, 0.0, "I" if integer else "C", f"{prefix}_{name}"))
            for name, left, sense, side in fragment.rows:
                rows.append(model.addLConstr(expression(left), _SENSES[sense], side, f"{prefix}_{name}"))
            if fragment.ordered_set:
                model.addSOS(gp.GRB.SOS_TYPE2, [columns[place] for place in fragment.ordered_set])
        except BaseException:
            model.remove([*rows, *columns])
            model.update()
            raise
        return expression(fragment.cost) + fragment.constant

    def value(self, expression: Any) -> float | None:
        try:
            return expression.getValue() if self.model.SolCount else None
        except (AttributeError, gp.GurobiError):  # the tariff is newer than the solution
            return None


ADAPTER = GurobipyAdapter
