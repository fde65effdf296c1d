"""Mixed-integer rounding, exactly for the rows that are written and in floats for the search.

If whole packs and divisible capacity must come to D > 0, take any size c. Then n = ceil(D / c) packs of that size are
needed, and the last of them has to hold the rest r = D - c (n - 1). With phi(a) = r floor(a / c) + min(a mod c, r):

    sum of phi(size) * count + divisible capacity >= r n
"""

import math
from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from mpsgen.arrays import Floats
from mpsgen.tolerances import ROUNDING

# Scores and slacks are rounded to so many digits before they are ranked, so that noise in floats breaks no tie.
RANKING_DIGITS, SLACK_DIGITS = 7, 6


class Inequality(NamedTuple):
    """The sum of coefficient * column over `terms` is at least `side`.

    All numbers are over one `denominator`, as whole numbers are much faster than fractions.
    """

    terms: dict[int, int]
    side: int
    denominator: int = 1

    @classmethod
    def of(cls, terms: dict[int, Fraction], side: Fraction) -> "Inequality":
        denominator = math.lcm(side.denominator, *(value.denominator for value in terms.values()))
        whole = {column: value.numerator * (denominator // value.denominator) for column, value in terms.items()}
        return cls(whole, side.numerator * (denominator // side.denominator), denominator)


def summed(rows: list[Inequality]) -> Inequality:
    denominator = math.lcm(*(row.denominator for row in rows))
    terms, side = dict[int, int](), 0
    for row in rows:
        factor = denominator // row.denominator
        side += factor * row.side
        for column, value in row.terms.items():
            terms[column] = terms.get(column, 0) + factor * value
    return Inequality(terms, side, denominator)


def rounded(row: Inequality | None, size: Fraction, integer: Sequence[bool]) -> Inequality | None:
    """Returns the row above for c = `size`, or None if there is nothing to round."""
    if row is None or row.side <= 0:
        return None
    pack, factor = (size * row.denominator).as_integer_ratio()
    count = -(-factor * row.side // pack)
    rest = factor * row.side - pack * (count - 1)
    # r floor(a / c) + min(a mod c, r) for whole packs, and a itself for divisible capacity
    terms = {}
    for column, value in row.terms.items():
        whole, part = divmod(factor * value, pack)
        terms[column] = rest * whole + min(part, rest) if integer[column] else factor * value
    return Inequality(terms, rest * count, factor * row.denominator)


def packs_needed(need: Floats, size: float) -> tuple[Floats, Floats]:
    """Returns n and r for each need. Where there is no need, n is 0 and r is a whole pack."""
    count = np.maximum(0, np.ceil(need / size - ROUNDING))
    return count, np.where(count > 0, need - size * (count - 1), size)


def mir_round(coefficients: Floats, rest: Floats | float) -> Floats:
    """Returns phi(a) / r = floor(a) + min((a mod 1) / r, 1). The coefficients a and the rest r are in units of c."""
    whole = np.floor(coefficients + ROUNDING)
    return np.asarray(whole + np.minimum(np.maximum(coefficients - whole, 0) / rest, 1))
