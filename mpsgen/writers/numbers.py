"""The one owner of how numbers are spelled in model files."""

from decimal import Decimal

import numpy as np

from mpsgen.arrays import Floats

FIXED_WIDTH = 12  # the field of a number in fixed MPS


def exact_text(value: float) -> str:
    """The shortest text that reads back as the same float."""
    return repr(float(value) + 0.0).removesuffix(".0")


def fixed_text(value: float) -> str:
    """The closest number that 12 characters can spell."""
    if len(text := exact_text(value)) <= FIXED_WIDTH:
        return text
    for digits in range(FIXED_WIDTH, 0, -1):
        for text in _spellings(Decimal(f"{value:.{digits - 1}e}").normalize()):
            if len(text) <= FIXED_WIDTH:
                return text
    raise AssertionError(f"one digit of {value} always fits")


def _spellings(number: Decimal) -> list[str]:
    """The plainest first, as in 0.025, .025, 25e-3 and .25e-1."""
    sign, digits, exponent = number.as_tuple()
    plain, figures = f"{abs(number):f}", "".join(map(str, digits))
    unsigned = plain, plain.removeprefix("0"), f"{figures}e{exponent}", f".{figures}e{int(exponent) + len(figures)}"
    return ["-" * sign + text for text in unsigned]


def as_fixed(values: Floats) -> Floats:
    """The numbers that a fixed MPS file holds in place of these."""
    # Short whole numbers are the usual case, and fit as they are.
    odd = np.flatnonzero((values != np.rint(values)) | (np.abs(values) >= 10.0 ** (FIXED_WIDTH - 1)))
    distinct, place = np.unique(values[odd], return_inverse=True)
    result = values.copy()
    result[odd] = np.array([float(fixed_text(value)) for value in distinct.tolist()])[place]
    return result
