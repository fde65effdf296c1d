"""Pyomo. All tariffs of a model share one block, since a component takes far longer to make than a member of one."""

import math
from collections.abc import Iterable
from typing import Any

import pyomo.environ as pyo
from pyomo.repn import generate_standard_repn

from mpsgen.adapters.base import RELATIONS, Adapter, finite, range_of
from mpsgen.adapters.fragment import Fragment, Sum
from mpsgen.errors import InputError

_BLOCK = "mpsgen_tariffs"


class PyomoAdapter(Adapter):
    library = "Pyomo"

    def __init__(self, model: Any, quantity: Any) -> None:
        super().__init__(model, quantity)
        is_numeric = getattr(quantity, "is_numeric_type", lambda: False)()
        if not is_numeric or quantity.is_indexed():
            raise self.not_linear()
        self._variables = list(pyo.expr.identify_variables(quantity))
        if not all(each.parent_component().is_constructed() for each in self._variables):
            raise InputError("an AbstractModel has no variables yet. Add the tariff to its create_instance()")
        if any(each.model() is not model.model() for each in self._variables):
            raise self.not_in_the_model()
        self._linear = self._as_if_none_were_fixed()
        if not self._linear.is_linear():
            raise self.not_linear()

    def _as_if_none_were_fixed(self) -> Any:
        """Returns the quantity's terms. A variable that is fixed now may be freed later, so its bounds count."""
        fixed = [each for each in self._variables if each.fixed]
        try:
            for each in fixed:
                each.fixed = False
            return generate_standard_repn(self.quantity, quadratic=False)
        except ValueError as error:
            raise InputError(f"the quantity cannot be evaluated: {error}") from error
        finally:
            for each in fixed:
                each.fixed = True

    def bounds(self) -> tuple[float, float]:
        terms = zip(self._linear.linear_coefs, self._linear.linear_vars, strict=True)
        return range_of(self._linear.constant, ((factor, each.lb, each.ub) for factor, each in terms))

    def names(self) -> Iterable[str]:
        block = self.model.component(_BLOCK)
        return [] if block is None else [*block.column, *block.row]

    def add(self, fragment: Fragment, prefix: str) -> Any:
        is_first = (block := self.model.component(_BLOCK)) is None
        if is_first:
            block = pyo.Block(concrete=True)
            block.column, block.row = pyo.Var(pyo.Any, dense=False), pyo.Constraint(pyo.Any)
        names = [f"{prefix}_{each.name}" for each in fragment.columns]
        columns = [block.column[name] for name in names]

        def expression(of: Sum) -> Any:
            terms = [factor * columns[place] for place, factor in of.terms]
            return sum([*terms, of.of_x * self.quantity] if of.of_x else terms)

        try:
            for column, (_, _, lower, upper, integer) in zip(columns, fragment.columns, strict=True):
                column.lower, column.upper = finite(lower), finite(upper)
                if integer:
                    column.domain = pyo.Integers
            rows = {row.name: RELATIONS[row.sense](expression(row.left), row.side) for row in fragment.rows}
        except BaseException:
            for name in names:
                del block.column[name]
            raise
        for name, row in rows.items():
            block.row[f"{prefix}_{name}"] = row
        if members := [names[place] for place in fragment.ordered_set]:
            block.add_component(f"{prefix}_set", pyo.SOSConstraint(var=block.column, index=members, sos=2))
        if is_first:
            self.model.add_component(_BLOCK, block)
        return expression(fragment.cost) + fragment.constant

    def value(self, expression: Any) -> float | None:
        found = pyo.value(expression, exception=False)
        return None if found is None or math.isnan(found) else float(found)


ADAPTER = PyomoAdapter
