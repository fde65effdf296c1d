"""From a solver's floats to the exact numbers that they stand for."""

import math
from fractions import Fraction

import numpy as np

from mpsgen.arrays import Floats
from mpsgen.kinds.common.audit import Precision
from mpsgen.tariffs.values import exact, nearest_simple
from mpsgen.tolerances import ACCEPTED_FEASIBILITY

# A number with so few decimals is called round. With more, true values would lie within tolerance of one by chance.
_ROUND_DECIMALS = 3
SMALLEST_ROUND = 10.0**-_ROUND_DECIMALS  # a smaller amount is never rounded generously, which could make it 0
# The absolute and relative error of floating-point arithmetic in a solver's value, apart from its tolerances.
_ARITHMETIC_ERROR, _RELATIVE_ARITHMETIC_ERROR = 1e-10, 1e-13


def without_noise(values: Floats) -> Floats:
    """Returns the values, with each that is within a solver's tolerance of a round number set to that number."""
    rounded = np.round(values, _ROUND_DECIMALS)
    return np.where(np.abs(values - rounded) <= ACCEPTED_FEASIBILITY, rounded, values)


def meant(value: float, precision: Precision, generous: bool = True) -> Fraction:
    """Returns the exact number that a solver's value stands for: the shortest decimal that it may be a rounding of.

    If `generous`, a value within the solver's feasibility tolerance of a round number stands for that number.
    """
    unit = min(1.0, precision.unit)  # the tolerance shrinks with a unit below 1
    rounded = round(value, _ROUND_DECIMALS if unit == 1 else _ROUND_DECIMALS - round(math.log10(unit)))
    if generous and abs(value - rounded) <= ACCEPTED_FEASIBILITY * unit:
        return exact(rounded)
    relative = max(_RELATIVE_ARITHMETIC_ERROR, 10.0**-precision.digits / 2)
    return nearest_simple(value, _ARITHMETIC_ERROR * unit + relative * abs(value))


def summing_to(total: Fraction, values: list[float], precision: Precision) -> list[Fraction]:
    """Returns the exact amounts that the values stand for, adjusted to add up to `total`.

    What rounding leaves over goes to the amount with the most digits. A real shortfall is left for the audit.
    """
    generous = total > SMALLEST_ROUND * min(1.0, precision.unit)
    amounts = [meant(max(0.0, value), precision, generous) for value in values]
    missing = total - sum(amounts)
    if (
        missing
        and any(amounts)
        and abs(missing) <= ACCEPTED_FEASIBILITY * len(values) + precision.relative_tolerance * total
    ):
        place = max(range(len(amounts)), key=lambda i: (amounts[i] > abs(missing), _digits(amounts[i]), amounts[i]))
        amounts[place] += missing
    return amounts


def _digits(value: Fraction) -> int:
    return len(f"{float(value):.15e}".partition("e")[0].rstrip("0"))
