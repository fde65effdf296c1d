"""From the values of the user's own columns to exact numbers."""

from fractions import Fraction

from mpsgen.arrays import LpModel
from mpsgen.kinds.common.audit import Precision
from mpsgen.kinds.common.decode import meant
from mpsgen.kinds.common.start import Decided

_SMALLEST_ROUNDED = 0.001  # a smaller value may well be meant as it is


def decode(base: LpModel, decided: Decided, precision: Precision, generous: bool) -> list[Fraction]:
    """If `generous`, a value within a solver's tolerance of a round number is taken to be that number."""
    return [
        Fraction(round(value)) if whole else meant(value, precision, generous and abs(value) > _SMALLEST_ROUNDED)
        for value, whole in zip(decided["column"].tolist(), base.integer, strict=True)
    ]
