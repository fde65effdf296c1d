"""Restates a model's quantities in units that suit a solver's tolerances.

Solvers judge a row by fixed tolerances of about 1e-6. Beside numbers in the millions those are too tight for floating
point to keep, and a solver may then call a worse plan optimal. Beside thousandths they are too loose. So such
quantities are counted in thousands, millions or thousandths instead. Units are powers of ten, which keeps every number
as exact as it was. Integer columns and the objective keep their meaning.
"""

from dataclasses import dataclass, replace
from decimal import Decimal

import numpy as np

from mpsgen import limits
from mpsgen.arrays import Arrays, Bools, Floats, Ints
from mpsgen.model.families import Family
from mpsgen.model.model import Model
from mpsgen.model.unit_groups import UnitGroups, unit_groups
from mpsgen.tolerances import LOGARITHM_ERROR

_TOO_LARGE = 1e6  # beside quantities in the millions, HiGHS called dearer plans optimal
_TOO_SMALL = 1e-2  # below this, a tolerance of 1e-6 is more than 0.01% of a quantity
_LARGEST_FROM = 10  # a unit brings its group's largest number to between this and a thousand times this
_SMALLEST_KEPT = 1e-4  # unless that would take its smallest below this, which is 100 times the tolerance
# The largest cost may lie between these. Far below, absolute tolerances hide differences; far above, rounding does.
_SMALLEST_TOP_COST, _LARGEST_TOP_COST = 0.1, 1e9


@dataclass(frozen=True, eq=False)
class Scaled:
    """`units` has what 1 in each column stands for, and is None if the model is as it was.

    `too_wide` has the smallest and the largest number of quantities that no unit suits, if there are any.
    """

    model: Model
    units: Floats | None = None
    too_wide: tuple[float, float] | None = None


def rescaled(model: Model) -> Scaled:
    """Returns the model in suitable units. A user's own columns change only if a tariff on them is badly scaled."""
    if not _is_badly_scaled(model):
        return Scaled(model)
    groups = unit_groups(model)
    powers = _powers_of_ten(groups)
    ours = np.concatenate([groups.of_row[~_given(model.rows)], groups.of_column[~_given(model.columns)]])
    too_wide = _too_wide(groups, ours) if model.integer.any() or len(model.sets.sizes) else None
    if not powers[ours].any():
        return Scaled(model, None, too_wide)
    row_power, column_power = powers[groups.of_row], powers[groups.of_column]
    scaled = replace(
        model,
        cost=times_ten_to(model.cost, column_power),
        lower=times_ten_to(model.lower, -column_power),
        upper=times_ten_to(model.upper, -column_power),
        row_lower=times_ten_to(model.row_lower, -row_power),
        row_upper=times_ten_to(model.row_upper, -row_power),
        entry_value=times_ten_to(model.entry_value, column_power[model.entry_column] - row_power[model.entry_row]),
    )
    return Scaled(scaled, times_ten_to(np.ones(len(model.cost)), column_power), too_wide)


def money_unit(model: Arrays) -> float:
    """The power of ten in which a solver should count the objective: 1, unless its costs are very small or large."""
    largest = float(np.abs(model.cost).max(initial=0))
    if not largest or _SMALLEST_TOP_COST <= largest < _LARGEST_TOP_COST:
        return 1.0
    return float(f"1e{_magnitude(np.array([largest]))[0] - (3 if largest < 1 else 6)}")


def times_ten_to(values: Floats, powers: Ints) -> Floats:
    """Scales by powers of ten as decimals do: 0.07 times 100 is 7, where floats give 7.000000000000001."""
    result = values.copy()
    changes = (powers != 0) & (values != 0) & np.isfinite(values)
    for power in sorted(set(powers[changes].tolist())):
        places = np.flatnonzero(changes & (powers == power))
        distinct, position = np.unique(values[places], return_inverse=True)
        result[places] = np.array([float(Decimal(repr(value)).scaleb(power)) for value in distinct.tolist()])[position]
    return result


def _is_badly_scaled(model: Model) -> bool:
    """Returns whether any number is too large or small. This spares ordinary models the search for groups."""
    columns = model.special_columns
    numbers = model.row_lower, model.row_upper, model.lower[columns], model.upper[columns]
    sizes = np.abs(np.concatenate([*numbers, model.entry_value[model.weighted_entries]]))
    sizes = sizes[(sizes != 0) & (sizes != np.inf)]
    return bool(((sizes >= _TOO_LARGE) | (sizes < _TOO_SMALL)).any())


def _powers_of_ten(groups: UnitGroups) -> Ints:
    """The unit of each group, as a power of ten."""
    powers = np.zeros(len(groups.largest), np.int64)
    large = groups.largest >= _TOO_LARGE
    small = (groups.largest > 0) & (groups.largest < _TOO_SMALL)
    powers[large | small] = 3 * (_magnitude(groups.largest[large | small] / _LARGEST_FROM) // 3)
    powers[large] = np.clip(_magnitude(groups.smallest[large] / _SMALLEST_KEPT), 0, powers[large])
    # A loose limit must not grow to where solvers take it for infinite.
    lowest = _magnitude(np.maximum(groups.loosest[small], 1) / limits.LARGEST_NUMBER) + 1
    powers[small] = np.minimum(0, np.maximum(powers[small], lowest))
    return powers


def _magnitude(numbers: Floats) -> Ints:
    """Returns the power of ten of each number's first digit."""
    return np.floor(np.log10(numbers) + LOGARITHM_ERROR).astype(np.int64)


def _too_wide(groups: UnitGroups, among: Ints) -> tuple[float, float] | None:
    """Returns the smallest and largest number of the widest group, if no unit can suit both."""
    spans = groups.largest[among] / groups.smallest[among]
    if not len(spans) or spans.max() < limits.QUANTITY_SPAN:
        return None
    widest = among[spans.argmax()]
    return float(groups.smallest[widest]), float(groups.largest[widest])


def _given(families: tuple[Family, ...]) -> Bools:
    """Which members are the user's own."""
    return np.repeat(np.array([family.given for family in families], bool), [len(family) for family in families])
