"""The kinds of value that descriptions are made of, and the ways between exact numbers and floats."""

import math
from collections.abc import Iterable
from decimal import Context, Decimal
from fractions import Fraction
from functools import lru_cache
from typing import Annotated, TypeAlias, TypeVar

from pydantic import AfterValidator, BaseModel, ConfigDict, Field

from mpsgen import limits

Rational: TypeAlias = int | Fraction
Amount: TypeAlias = int | float | str | Decimal | Fraction
Exact = TypeVar("Exact", int, Fraction, Rational)

_WIDE = Context(prec=limits.DIGITS)
_LARGEST = Decimal(str(limits.LARGEST_NUMBER))
_SMALLEST = Decimal(str(limits.SMALLEST_NUMBER))
_SMALLEST_UNIT_PRICE = Decimal("1e-18")
# The error in a value that HiGHS finds with its tightest tolerances: twice those, and a share for its arithmetic.
_STRICT_ERROR, _RELATIVE_STRICT_ERROR = 2e-9, 1e-13
_LARGEST_DENOMINATOR = 1000  # with larger ones, a value would lie within that error of a fraction by chance


class Record(BaseModel):
    """Base of every description: frozen, and strict about its keys."""

    model_config = ConfigDict(
        frozen=True, extra="forbid", defer_build=True, coerce_numbers_to_str=True, validate_by_name=True
    )


# Price lists repeat their numbers, so each is checked once and then shared.
@lru_cache(maxsize=1 << 16)
def _number(value: Decimal) -> Decimal:
    if value and not _SMALLEST < value.copy_abs() < _LARGEST:
        raise ValueError(f"must be 0, or between 1e-9 and 1e15 in size, got {value:.6g}. Use another unit")
    return _one_spelling(value)


@lru_cache(maxsize=1 << 16)
def _unit_price(value: Decimal) -> Decimal:
    """It may be far smaller than other numbers, as a price for one bit per second is."""
    if value and not _SMALLEST_UNIT_PRICE <= value < _LARGEST:
        raise ValueError(f"must be 0, or between 1e-18 and 1e15 in size, got {value:.6g}. Use another unit")
    return _one_spelling(value)


def _one_spelling(value: Decimal) -> Decimal:
    """Spells equal numbers alike, so that they give equal fingerprints."""
    plain = value.normalize(_WIDE)
    if plain != value:
        raise ValueError(f"has more than {limits.DIGITS} significant digits. Round it")
    return Decimal(int(plain)) if plain == plain.to_integral_value() else plain


Signed = Annotated[Decimal, AfterValidator(_number)]
Number = Annotated[Decimal, Field(ge=0), AfterValidator(_number)]
Positive = Annotated[Decimal, Field(gt=0), AfterValidator(_number)]
UnitPrice = Annotated[Decimal, Field(ge=0), AfterValidator(_unit_price)]
Name = Annotated[str, Field(min_length=1, max_length=limits.NAME_LENGTH)]


def exact(value: Amount) -> Fraction:
    """The number as it is written: the float 0.1 is one tenth."""
    return Fraction(repr(float(value))) if isinstance(value, float) else Fraction(value)


@lru_cache(maxsize=1 << 16)
def fraction(listed: Decimal) -> Fraction:
    """A number of a price list. Those repeat, and looking one up is twenty times faster than converting it."""
    return Fraction(listed)


def nearest_simple(value: float, tolerance: float) -> Fraction:
    """The number that a solver's float stands for: the shortest decimal within `tolerance` of it."""
    places = -math.floor(math.log10(tolerance)) if tolerance > 0 else 17
    for digits in range(min(0, places), places + 1):
        if abs((rounded := round(value, digits)) - value) <= tolerance:
            return exact(rounded)
    return exact(value)


def nearest_fraction(value: float) -> Fraction:
    """The same for a tightly solved small model, whose answers are often thirds, twelfths and the like."""
    tolerance = _STRICT_ERROR + _RELATIVE_STRICT_ERROR * abs(value)
    simple = Fraction(value).limit_denominator(_LARGEST_DENOMINATOR)
    return simple if abs(simple - Fraction(value)) <= tolerance else nearest_simple(value, tolerance)


def round_up(value: Exact, step: Exact) -> Exact:
    """The smallest multiple of `step` that is at least `value`."""
    return -(-value // step) * step


def round_down(value: Exact, step: Exact) -> Exact:
    """The largest multiple of `step` that is at most `value`."""
    return value // step * step


def common_multiple(numbers: Iterable[Fraction]) -> Fraction:
    """Returns the least common multiple of the numbers that are not 0, or 0 if all are."""
    if not (given := [number for number in numbers if number]):
        return Fraction(0)
    return Fraction(math.lcm(*(each.numerator for each in given)), math.gcd(*(each.denominator for each in given)))


def common_divisor(numbers: Iterable[Fraction]) -> Fraction:
    given = list(numbers)
    return Fraction(math.gcd(*(each.numerator for each in given)), math.lcm(*(each.denominator for each in given)))


def rounded_up(value: Fraction) -> Fraction:
    """To nine significant digits and at most eight decimals, which fit fixed MPS."""
    step = Fraction(10) ** max(-8, math.floor(math.log10(abs(value))) - 8) if value else Fraction(1)
    return math.ceil(value / step) * step


def text(value: Rational | Decimal | float) -> str:
    """A number for people: no exponent, at most 12 decimals or 15 digits."""
    number = float(value)
    if number.is_integer() and abs(number) < 1e15:
        return str(int(number))
    rounded = round(number, 12) + 0.0  # adding 0.0 turns -0.0 into 0.0
    return format(Decimal(format(rounded, ".15g")), "f")
