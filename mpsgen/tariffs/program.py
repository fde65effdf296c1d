"""Meyer's general model (1.2): a small MIP whose right-hand side depends on the quantity x. Solved by HiGHS."""

import math
from collections.abc import Mapping
from decimal import Decimal
from fractions import Fraction
from typing import Literal, NamedTuple, Self

from pydantic import Field, model_validator

from mpsgen.errors import SolverError, did_you_mean, quoted
from mpsgen.highs import TIGHTEST_TOLERANCE, new_highs
from mpsgen.tariffs.values import Name, Record, Signed, nearest_fraction
from mpsgen.tolerances import ROUNDING

SECONDS = 10.0  # for one evaluation. Programs are small, so this only keeps a hard one from hanging


class Variable(Record):
    """A variable of a program. It lies in [0, inf) unless `min`, `max` or `free` say otherwise.

    Attributes:
        name: What the rows call it.
        price: The cost of each unit of it, of either sign.
        min: Its lower bound.
        max: Its upper bound.
        free: Whether it has no lower bound.
        integer: Whether it takes whole values only.
    """

    name: Name
    price: Signed = Decimal(0)
    min: Signed | None = None
    max: Signed | None = None
    free: bool = False
    integer: bool = False

    @model_validator(mode="after")
    def _has_a_value(self) -> Self:
        if self.free and self.min is not None:
            raise ValueError("free means no lower bound, so it cannot go with min")
        lower, upper = self.bounds()
        if lower > upper:
            raise ValueError(f"variable {quoted(self.name)} has no value between its min and max")
        return self

    def bounds(self) -> tuple[float, float]:
        """The lower and the upper bound, rounded inwards for an integer."""
        lower, upper = -math.inf, math.inf
        if not self.free:
            least = self.min or 0
            lower = float(math.ceil(least) if self.integer else least)
        if self.max is not None:
            upper = float(math.floor(self.max) if self.integer else self.max)
        return lower, upper


class Row(Record):
    """A row of a program: `sum of terms >= x * quantity + constant`, or the same with `<=` or `=`.

    Attributes:
        terms: The coefficient of each variable, by its name.
        sense: How the left side compares with the right.
        x: The coefficient of the quantity that the tariff prices.
        constant: The rest of the right side.
    """

    terms: Mapping[Name, Signed]
    sense: Literal[">=", "<=", "="] = ">="
    x: Signed = Decimal(0)
    constant: Signed = Decimal(0)


class Evaluation(NamedTuple):
    x: Fraction
    cost: Fraction
    values: dict[str, Fraction]


class Program(Record):
    """A tariff as a small mixed-integer program: the cost of x is the least total price of the variables.

    Attributes:
        variables: What can be bought. A program whose cost falls without end is refused.
        rows: The conditions on the variables. At least one depends on the quantity.

    >>> from mpsgen import Tariff
    >>> trucks = Program(variables=[Variable(name="n", price=90, integer=True)], rows=[Row(terms={"n": 24}, x=1)])
    >>> Tariff(program=trucks).cost(50)
    Fraction(270, 1)
    """

    variables: tuple[Variable, ...] = Field(min_length=1)
    rows: tuple[Row, ...] = Field(min_length=1)

    @model_validator(mode="after")
    def _well_posed(self) -> Self:
        names = [variable.name for variable in self.variables]
        if len(set(names)) < len(names):
            raise ValueError(f"variable {quoted(max(names, key=names.count))} is listed twice")
        for row in self.rows:
            for name in row.terms:
                if name not in names:
                    raise ValueError(f"a row uses {quoted(name)}, which is not a variable{did_you_mean(name, names)}")
        if not any(row.x for row in self.rows):
            raise ValueError("no row depends on the quantity: give at least one an x, as in x: 1")
        if ray := self._endless_saving():
            raise ValueError(
                f"the program is unbounded: its cost falls without end along {', '.join(map(quoted, ray))} "
                "(Meyer, Appendix A). Give a bound, or change a price"
            )
        return self

    def is_monotone(self) -> bool:
        """Whether every row only gets harder as x rises."""
        return all(not row.x or row.sense == (">=" if row.x > 0 else "<=") for row in self.rows)

    def cheapest(self, low: float, high: float) -> Evaluation | None:
        """The least cost with x in [low, high]; None if there is no solution."""
        prices = [float(variable.price) for variable in self.variables]
        found = self._solve([*prices, 0], [*self._bounds(), (low, high)], integer=True)
        if found is None:
            return None
        *values, x = (nearest_fraction(value) for value in found)
        cost = sum((Fraction(v.price) * value for v, value in zip(self.variables, values, strict=True)), Fraction(0))
        return Evaluation(x, cost, {v.name: value for v, value in zip(self.variables, values, strict=True)})

    def largest_x(self) -> Fraction | None:
        """The largest quantity that has a solution; None if there is no largest."""
        costs = [0.0] * len(self.variables) + [-1.0]  # which maximises x
        # There is no largest if the rows hold for ever in some direction in which x rises.
        ray = self._solve(costs, [*self._directions(math.inf), (0, 1)], homogeneous=True)
        if ray is not None and ray[-1] > 0.5:  # a direction can be scaled, so x is 0 or 1
            return None
        found = self._solve(costs, [*self._bounds(), (0, math.inf)], integer=True)
        return nearest_fraction(found[-1]) if found else Fraction(0)

    def _bounds(self) -> list[tuple[float, float]]:
        return [variable.bounds() for variable in self.variables]

    def _directions(self, step: float) -> list[tuple[float, float]]:
        """Bounds on a direction in which the variables can go on for ever, by at most `step` each."""
        return [(-step if math.isinf(low) else 0, step if math.isinf(high) else 0) for low, high in self._bounds()]

    def _endless_saving(self) -> list[str]:
        """The variables of a direction in which the rows hold for ever and the cost falls."""
        prices = [float(variable.price) for variable in self.variables]
        found = self._solve([*prices, 0], [*self._directions(1), (0, 0)], homogeneous=True)
        if found is None:
            return []
        *ray, _ = found
        changes = [price * step for price, step in zip(prices, ray, strict=True)]
        if sum(changes) >= -ROUNDING * sum(map(abs, changes)):
            return []
        return [
            variable.name for variable, step in zip(self.variables, ray, strict=True) if abs(step) > TIGHTEST_TOLERANCE
        ]

    def _solve(
        self, costs: list[float], bounds: list[tuple[float, float]], *, integer: bool = False, homogeneous: bool = False
    ) -> list[float] | None:
        """The best values of the variables and then of x, the order that `costs` and `bounds` have too.

        `homogeneous` leaves out the rows' constants, to look for a direction and not for a point.
        """
        import highspy

        highs = new_highs(time_limit=SECONDS, strict=True)
        for cost, (lower, upper) in zip(costs, bounds, strict=True):
            highs.addCol(cost, lower, upper, 0, [], [])
        place = {variable.name: index for index, variable in enumerate(self.variables)}
        for variable in self.variables:
            if integer and variable.integer:
                highs.changeColIntegrality(place[variable.name], highspy.HighsVarType.kInteger)
        for row in self.rows:
            side = 0.0 if homogeneous else float(row.constant)
            columns = [*(place[name] for name in row.terms), len(place)]
            lower = -math.inf if row.sense == "<=" else side
            upper = math.inf if row.sense == ">=" else side
            highs.addRow(lower, upper, len(columns), columns, [*map(float, row.terms.values()), -float(row.x)])
        highs.run()
        status = highs.getModelStatus()
        if status == highspy.HighsModelStatus.kOptimal:
            return list(highs.getSolution().col_value)
        if status in (highspy.HighsModelStatus.kInfeasible, highspy.HighsModelStatus.kUnboundedOrInfeasible):
            return None
        raise SolverError(f"HiGHS could not evaluate a program tariff: {highs.modelStatusToString(status)}")
