"""Linear expressions in a model's columns, with which a single row is written as the inequality that it is."""

import math
from collections.abc import Iterable, Mapping
from typing import NamedTuple, SupportsFloat


class Linear:
    """A constant plus columns times factors. It takes `+`, `-` and `* number`. `<=`, `>=` and `equals` make a row.

    `==` does not. The factors are shared and not copied, so never change them.
    """

    __slots__ = ("constant", "factors")

    def __init__(self, factors: Mapping[int, float] | None = None, constant: SupportsFloat = 0) -> None:
        self.factors, self.constant = factors or {}, float(constant)

    @staticmethod
    def of(column: int) -> "Linear":
        return Linear({int(column): 1.0})

    @staticmethod
    def sum(terms: Iterable["Linear"]) -> "Linear":
        factors: dict[int, float] = {}
        constant = 0.0
        for term in terms:
            constant = tidy(constant + term.constant) if term.constant else constant
            for column, factor in term.factors.items():
                factors[column] = tidy(factors[column] + factor) if column in factors else factor
        return Linear(factors, constant)

    def __add__(self, other: "Linear") -> "Linear":
        return Linear.sum((self, other))

    def __sub__(self, other: "Linear") -> "Linear":
        return Linear.sum((self, other * -1))

    def __mul__(self, number: SupportsFloat) -> "Linear":
        times = float(number)
        if abs(times) == 1:
            return Linear({column: factor * times for column, factor in self.factors.items()}, self.constant * times)
        factors = {column: tidy(factor * times) for column, factor in self.factors.items()}
        return Linear(factors, tidy(self.constant * times))

    def __le__(self, other: "Linear") -> "Row":
        return Row(self - other, -math.inf, 0)

    def __ge__(self, other: "Linear") -> "Row":
        return Row(self - other, 0, math.inf)

    def equals(self, other: "Linear") -> "Row":
        return Row(self - other, 0, 0)


class Row(NamedTuple):
    """The inequality  lower <= terms <= upper."""

    terms: Linear
    lower: float
    upper: float


ONE = Linear(constant=1)


def tidy(value: float) -> float:
    """Returns the value to the 15 digits that a float is sure of, so that 3 times 0.1 is 0.3."""
    return float(f"{value:.15g}")
