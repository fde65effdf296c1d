"""PuLP."""

from collections.abc import Iterable
from typing import Any

import pulp

from mpsgen.adapters.base import RELATIONS, Adapter, finite, range_of
from mpsgen.adapters.fragment import Fragment, Sum
from mpsgen.errors import InputError


class PulpAdapter(Adapter):
    library = "PuLP"
    why_no_sets = "PuLP hands an SOS2 to only some solvers, and the others would ignore it"

    def __init__(self, model: Any, quantity: Any) -> None:
        super().__init__(model, quantity)
        if not isinstance(quantity, pulp.LpVariable | pulp.LpAffineExpression) or hasattr(quantity, "sense"):
            raise self.not_linear()
        self.quantity = pulp.lpSum([quantity])  # a copy, since the user may go on to add to their own

    def bounds(self) -> tuple[float, float]:
        terms = ((factor, each.lowBound, each.upBound) for each, factor in self.quantity.items())
        return range_of(self.quantity.constant, terms)

    def names(self) -> Iterable[str]:
        rows = self.model.constraints  # a dictionary up to PuLP 3.2, and a method from 3.3 on
        row_names = [each.name or "" for each in rows()] if callable(rows) else list(rows)
        return [*(each.name for each in self.model.variables()), *row_names]

    def add(self, fragment: Fragment, prefix: str) -> Any:
        row_named = getattr(self.model, "get_constraint_by_name", None) or self.model.constraints.get
        if any(row_named(f"{prefix}_{row.name}") is not None for row in fragment.rows):
            raise InputError(f"the names of some of your rows start with {prefix}. Give the tariff another name")
        new_variable = getattr(self.model, "add_variable", pulp.LpVariable)  # PuLP 3.3 deprecates the constructor
        columns = [
            new_variable(f"{prefix}_{name}", finite(lower), finite(upper), "Integer" if integer else "Continuous")
            for _, name, lower, upper, integer in fragment.columns
        ]

        def expression(of: Sum) -> Any:
            own = pulp.LpAffineExpression([(columns[place], factor) for place, factor in of.terms])
            return own + of.of_x * self.quantity if of.of_x else own

        rows = {row.name: RELATIONS[row.sense](expression(row.left), row.side) for row in fragment.rows}
        for name, row in rows.items():
            self.model.addConstraint(row, f"{prefix}_{name}")
        return expression(fragment.cost) + fragment.constant

    def value(self, expression: Any) -> float | None:
        has_none = self.model.status in (pulp.LpStatusInfeasible, pulp.LpStatusUnbounded, pulp.LpStatusUndefined)
        return None if has_none else pulp.value(expression)


ADAPTER = PulpAdapter
