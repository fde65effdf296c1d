"""linopy. A quantity may have dimensions, and all its elements get their columns and rows at once, as arrays."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from typing import Any

import linopy
import numpy as np
import xarray as xr

from mpsgen.adapters.base import Adapter
from mpsgen.adapters.fragment import Fragment, Row, Sum
from mpsgen.tariffs.orders import Order

_TERM, _ABSENT = "_term", -1  # linopy's dimension of the terms of a sum, and its label for no variable


class LinopyAdapter(Adapter):
    """An element that is masked, and so has neither a variable nor a constant, gets no tariff."""

    library = "linopy"

    def __init__(self, model: Any, quantity: Any) -> None:
        super().__init__(model, quantity)
        if isinstance(quantity, linopy.variables.ScalarVariable | linopy.expressions.ScalarLinearExpression):
            quantity = quantity.to_linexpr()
        if not isinstance(quantity, linopy.Variable | linopy.LinearExpression):
            raise self.not_linear()
        if quantity.model is not model:
            raise self.not_in_the_model()
        if isinstance(quantity, linopy.Variable):
            quantity = self._sum_of(quantity.labels.values[..., None], 1.0, like=quantity.labels)
        self.quantity = quantity
        constant = self.quantity.const.fillna(0.0).reset_coords(drop=True)  # `sel` leaves some that clash in a sum
        self._labels = self.quantity.vars.transpose(*constant.dims, _TERM).values
        factors = self.quantity.coeffs.transpose(*constant.dims, _TERM).values
        self._factors, self._constant = np.where(self._labels == _ABSENT, 0.0, factors), constant.values
        self._exists = constant.copy(data=(self._labels != _ABSENT).any(-1) | (self._constant != 0))

    def bounds(self) -> tuple[float, float]:
        """The range takes in all elements."""
        lower, upper = np.zeros(self._labels.shape), np.zeros(self._labels.shape)
        for _, variable in self.model.variables.items():
            start, end = variable.range
            if (own := (start <= self._labels) & (self._labels < end) & (self._factors != 0)).any():
                for bounds, given in ((lower, variable.lower), (upper, variable.upper)):
                    bounds[own] = given.broadcast_like(variable.labels).values.ravel()[self._labels[own] - start]
                if variable.attrs.get("semi_continuous"):
                    lower[own] = 0.0
        ends = self._factors * lower, self._factors * upper
        least, most = (self._constant + each.sum(-1) for each in (np.minimum(*ends), np.maximum(*ends)))
        exists = self._exists.values
        return (float(least[exists].min()), float(most[exists].max())) if exists.any() else (0.0, 0.0)

    def names(self) -> Iterable[str]:
        return [*self.model.variables, *self.model.constraints]

    def add(self, fragment: Fragment, prefix: str) -> Any:
        before = set(self.model.variables), set(self.model.constraints)
        try:
            labels = self._add_columns(fragment, prefix)
            self._add_rows(fragment.rows, labels, prefix)
            return self._cost(fragment, labels, prefix)
        except BaseException:
            self.model.remove_constraints([name for name in self.model.constraints if name not in before[1]])
            for name in [name for name in self.model.variables if name not in before[0]]:
                self.model.remove_variables(name)
            raise

    def _add_columns(self, fragment: Fragment, prefix: str) -> Any:
        """Adds a variable for each family. Returns the labels by element, and then by the fragment's column."""
        families = defaultdict(list)
        for place, column in enumerate(fragment.columns):
            families[column.family].append(place)
        labels = np.zeros((*self._exists.shape, len(fragment.columns)), self._labels.dtype)
        for family, places in families.items():
            name, columns = f"{prefix}_{family}", [fragment.columns[place] for place in places]
            lower = self._for_all([column.lower for column in columns], f"{name}_number")
            upper = self._for_all([column.upper for column in columns], f"{name}_number")
            variable = self.model.add_variables(lower, upper, name=name, integer=columns[0].integer, mask=self._mask())
            if places == fragment.ordered_set:
                self.model.add_sos_constraints(variable, sos_type=2, sos_dim=f"{name}_number")
            labels[..., places] = variable.labels.transpose(*lower.dims).values
        return labels

    def _add_rows(self, rows: Sequence[Row], labels: Any, prefix: str) -> None:
        """Rows with the same sense and the same number of terms make one array."""
        alike = defaultdict(list)
        for row in rows:
            alike[row.sense, len(row.left.terms), bool(row.left.of_x)].append(row)
        for (sense, _, _), own in alike.items():
            name = f"{prefix}_{own[0].name}"
            sides = self._for_all([row.side for row in own], f"{name}_number")
            sides = sides - self._constant[..., None] * np.array([row.left.of_x for row in own])
            left = self._sum_of(*self._terms([row.left for row in own], labels), like=sides)
            self.model.add_constraints(left, sense, sides, name=name, mask=self._mask())

    def _cost(self, fragment: Fragment, labels: Any, prefix: str) -> Any:
        """linopy refuses a constant in an objective, so that is the cost of a variable that is fixed at 1."""
        variables, factors = (each[..., 0, :] for each in self._terms([fragment.cost], labels))
        if (constant := fragment.constant + fragment.cost.of_x * self._constant).any():
            ones = xr.ones_like(self._exists, float)
            one = self.model.add_variables(ones, ones, name=f"{prefix}_one", mask=self._mask())
            variables = np.concatenate([variables, one.labels.values[..., None]], -1)
            factors = np.concatenate([factors, np.asarray(constant)[..., None]], -1)
        return self._sum_of(variables, factors, like=self._exists)

    def _terms(self, sums: Sequence[Sum], labels: Any) -> tuple[Any, Any]:
        """Returns the labels and the factors by element, sum and term. They leave out the quantity's constant."""
        variables = labels[..., np.array([[place for place, _ in each.terms] for each in sums], int)]
        factors = np.broadcast_to([[factor for _, factor in each.terms] for each in sums], variables.shape)
        if sums[0].of_x or not sums[0].terms:
            of_x = self._factors[..., None, :] * np.array([[each.of_x] for each in sums])
            variables = np.concatenate([variables, np.broadcast_to(self._labels[..., None, :], of_x.shape)], -1)
            factors = np.concatenate([factors, of_x], -1)
        return variables, factors

    def _sum_of(self, labels: Any, factors: Any, like: Any) -> Any:
        """Returns an expression with the coordinates of `like`. linopy's own arithmetic would align them again."""
        dims, factors = (*like.dims, _TERM), np.where(labels == _ABSENT, np.nan, factors)
        data = xr.Dataset({"coeffs": (dims, factors), "vars": (dims, labels)}, coords=like.coords)
        return linopy.LinearExpression(data, self.model)

    def _for_all(self, numbers: list[float], dim: str) -> Any:
        """Returns the numbers along a new last dimension, for every element."""
        return xr.zeros_like(self._exists, float) + xr.DataArray(numbers, coords={dim: range(1, len(numbers) + 1)})

    def _mask(self) -> Any:
        return None if self._exists.all() else self._exists

    def value(self, expression: Any) -> Any:
        if self.model.status != "ok":
            return None
        try:
            return expression.solution.transpose(*self._exists.dims)
        except (AttributeError, KeyError):  # the tariff is newer than the solution
            return None

    def for_each(self, order_for: Callable[[float, float, str], Order], quantity: Any, paid: Any) -> Any:
        """Returns an array of orders in the quantity's shape, with None where it is masked."""
        if not self._exists.dims:
            return super().for_each(order_for, quantity, paid)
        orders = np.full(self._exists.shape, None, object)
        indexes = [self._exists.get_index(dim).tolist() for dim in self._exists.dims]
        quantities, costs = quantity.values, paid.values
        for place in map(tuple, np.argwhere(self._exists.values).tolist()):
            where = ", ".join(str(index[position]) for index, position in zip(indexes, place, strict=True))
            orders[place] = order_for(float(quantities[place]), float(costs[place]), f"[{where}]")
        return self._exists.copy(data=orders).rename("bought")


ADAPTER = LinopyAdapter
