"""PySCIPOpt."""

from collections.abc import Iterable
from typing import Any

import pyscipopt

from mpsgen.adapters.base import RELATIONS, Adapter, finite, range_of
from mpsgen.adapters.fragment import Fragment, Sum
from mpsgen.errors import InputError

# A variable does not know its model, and listing those of a larger one would take longer than adding the tariff.
_MOST_TO_LIST = 1000


class PyscipoptAdapter(Adapter):
    library = "PySCIPOpt"

    def __init__(self, model: Any, quantity: Any) -> None:
        super().__init__(model, quantity)
        if not isinstance(quantity, pyscipopt.Expr) or quantity.degree() > 1:
            raise self.not_linear()
        if model.getStage() != pyscipopt.SCIP_STAGE.PROBLEM:
            raise InputError("SCIP takes no new variables once it has begun to solve. Call freeTransform() first")
        self.quantity = pyscipopt.quicksum([quantity])  # a copy, since the user may go on to add to their own
        self._factors = [(term[0], factor) for term, factor in self.quantity.terms.items() if len(term)]
        if model.getNVars() <= _MOST_TO_LIST:
            own = {each.ptr() for each in model.getVars()}
            if any(variable.ptr() not in own for variable, _ in self._factors):
                raise self.not_in_the_model()

    def bounds(self) -> tuple[float, float]:
        constant = sum(factor for term, factor in self.quantity.terms.items() if not len(term))
        return range_of(constant, ((factor, x.getLbOriginal(), x.getUbOriginal()) for x, factor in self._factors))

    def names(self) -> Iterable[str]:
        return [each.name for each in (*self.model.getVars(), *self.model.getConss())]

    def add(self, fragment: Fragment, prefix: str) -> Any:
        model, columns, rows = self.model, list[Any](), list[Any]()

        def expression(of: Sum) -> Any:
            terms = {term: factor for place, factor in of.terms for term in columns[place].terms}
            if of.of_x:
                terms |= {term: of.of_x * factor for term, factor in self.quantity.terms.items()}
            return pyscipopt.Expr(terms)  # which is several times quicker than adding the terms up

        try:
            for _, name, lower, upper, integer in fragment.columns:
                columns.append(model.addVar(f"{prefix}_{name}", "I" if integer else "C", finite(lower), finite(upper)))
            for name, left, sense, side in fragment.rows:
                rows.append(model.addCons(RELATIONS[sense](expression(left), side), f"{prefix}_{name}"))
            if members := [columns[place] for place in fragment.ordered_set]:
                model.addConsSOS2(members, list(range(1, len(members) + 1)), f"{prefix}_set")
        except BaseException:
            for row in rows:
                model.delCons(row)
            for column in columns:
                model.delVar(column)
            raise
        return expression(fragment.cost) + fragment.constant

    def value(self, expression: Any) -> float | None:
        is_solved = self.model.getStage() in (pyscipopt.SCIP_STAGE.SOLVING, pyscipopt.SCIP_STAGE.SOLVED)
        return self.model.getVal(expression) if is_solved and self.model.getNSols() else None


ADAPTER = PyscipoptAdapter
