"""From the values of the user's own columns to exact numbers."""

from fractions import Fraction

from mpsgen.arrays import LpModel
from mpsgen.kinds.common.audit import Precision
from mpsgen.kinds.common.decode import SMALLEST_ROUND, meant
from mpsgen.kinds.common.start import Decided


def decode(base: LpModel, decided: Decided, precision: Precision, generous: bool) -> list[Fraction]:
    """Returns each column's exact value. If `generous`, one within tolerance of a round number is that number."""
    return [
        Fraction(round(value)) if whole else meant(value, precision, generous and abs(value) > SMALLEST_ROUND)
        for value, whole in zip(decided["column"].tolist(), base.integer, strict=True)
    ]
