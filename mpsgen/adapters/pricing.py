"""Chooses the range on which a quantity is priced, and makes the columns and rows for it."""

import math
from collections.abc import Iterator
from fractions import Fraction
from functools import lru_cache

from mpsgen import limits
from mpsgen.adapters.fragment import Fragment, Row, Sum, fragment_of
from mpsgen.errors import InputError
from mpsgen.forms.registry import block_for
from mpsgen.options import Options
from mpsgen.tariffs.shape import falls
from mpsgen.tariffs.tariff import Tariff
from mpsgen.tariffs.terms import TariffError, UnboundedRangeError
from mpsgen.tariffs.values import exact, rounded_up, text

_X = Sum([], 1.0)
# The user's solver keeps its own tolerances. With Gurobi's, big-Ms of 1e6 gave the optimum, and those of 1e7 did not.
_SAFE_SPAN = 1e6


def fragment_for(
    tariff: Tariff, options: Options, least: float, most: float, up_to: Fraction | None
) -> tuple[Fragment, tuple[str, ...]]:
    """Returns all that the model gets, and what to warn of, for a quantity whose own bounds are `least` and `most`."""
    if math.isnan(least) or math.isnan(most):
        raise InputError("the quantity has a factor or a bound that is not a number")
    # Many quantities share a tariff and a range. A program holds dictionaries, so it cannot be looked up.
    make = _remembered if tariff.has_exact_curve else _fragment_for
    fragment, remarks = make(tariff, options, least, most, up_to)
    if tariff.has_falling_points and not tariff.states_exact and (ends := falls(tariff)):
        cause = f"the tariff's cost falls at {text(ends[0])}, so a smaller quantity may be priced as that much"
        remarks += (f"{cause}. Say exact: True to price the quantity itself, or exact: False if buying more is meant",)
    return fragment, remarks


def _fragment_for(
    tariff: Tariff, options: Options, least: float, most: float, up_to: Fraction | None
) -> tuple[Fragment, tuple[str, ...]]:
    own_bound = rounded_up(exact(max(0.0, most))) if most < limits.LARGEST_NUMBER else None
    wanted = own_bound if up_to is None else up_to  # a given bound stands, also if the variables' own change later
    bound = min((each for each in (wanted, tariff.capacity()) if each is not None), default=None)
    try:
        fragment = fragment_of(block_for(options.form, tariff, bound, options))
    except UnboundedRangeError:
        cause = f"this tariff needs an upper bound on its quantity in the form {options.form}, and its variables"
        raise InputError(f"{cause} give none. Give up_to, bound them, or give the tariff a max_quantity") from None
    except TariffError as error:
        raise InputError(str(error).replace("--form short", 'form="short"')) from None

    # A block prices a quantity rightly only from 0 to its bound, so rows hold it there unless its variables do.
    least_x, most_x = fragment.least_x, min(fragment.most_x, math.inf if bound is None else float(bound))
    if max(least, least_x) > min(most, most_x):
        raise InputError(f"the tariff and up_to allow none of the quantity's values, from {least:g} to {most:g}")
    rows = [Row("floor", _X, ">=", least_x)] if least < least_x else []
    rows += [Row("ceiling", _X, "<=", most_x)] if most > most_x or up_to is not None else []
    return fragment._replace(rows=[*fragment.rows, *rows]), tuple(_remarks(fragment, least, bound))


_remembered = lru_cache(maxsize=64)(_fragment_for)


def _remarks(fragment: Fragment, least: float, bound: Fraction | None) -> Iterator[str]:
    if least < 0:
        cause = "its variables let the quantity go below 0, which has no price, so a row holds it at 0 or above"
        yield f"{cause}. If that is meant, price a variable with a lower bound of 0"
    rows = ([abs(factor) for _, factor in (*row.left.terms, (0, row.left.of_x)) if factor] for row in fragment.rows)
    if (span := max((max(sizes) / min(sizes) for sizes in rows), default=1.0)) > _SAFE_SPAN:
        advice = f"Give a lower up_to than {text(bound)}, or use other units" if bound else "Use other units"
        yield f"a row's numbers differ by a factor of {span:.0e}, too much for solvers' tolerances. {advice}"
