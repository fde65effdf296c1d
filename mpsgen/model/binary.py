"""Writes each general integer as a sum of binaries, as Meyer had to for his solver.

An integer in [l, u] becomes l plus ceil(log2(u - l + 1)) binaries with weights 1, 2, 4, ... The last weight is cut so
that they sum to u - l, which needs no extra row.
"""

from collections import defaultdict
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from mpsgen.arrays import Arrays, Floats, Ints
from mpsgen.model.families import Family, Role, numbered, split
from mpsgen.model.model import Builder, Model, ranges
from mpsgen.tariffs.values import exact


@dataclass(frozen=True, eq=False)
class Expansion:
    """Expanded column j adds `weight[j]` to the original column `origin[j]`, which starts at its `offset`."""

    origin: Ints
    weight: Floats
    offset: Floats

    def restore(self, values: Floats) -> Floats:
        return self.offset + np.bincount(self.origin, self.weight * values, len(self.offset))


class Digits(NamedTuple):
    """For each binary: which of the integers it belongs to, its place from 0, and its weight."""

    owner: Ints
    place: Ints
    weight: Floats


def digits_of(lower: Floats, upper: Floats) -> Digits:
    """The binaries that spell integers with these bounds. Stored files rest on this rule, so it must not change."""
    room = upper - lower
    counts = np.frexp(room)[1].astype(np.int64)  # the exponent of a float is its number of binary digits
    owner, place = np.repeat(np.arange(len(room)), counts), ranges(np.zeros_like(counts), counts)
    return Digits(owner, place, np.minimum(2.0**place, room[owner] - (2.0**place - 1)))


def digit_family(integers: Family, places: Ints) -> Family:
    """Returns the family of the binaries. `integers` has, for each of them, the integer that it is a digit of."""
    role = Role(f"{integers.role.word}bit", "y", f"{integers.role.meaning}: binary digit {{}}", integer=True)
    return Family(role, (*integers.parts, numbered(places, 0)))


def general_integers(model: Arrays) -> Ints:
    return np.flatnonzero(model.integer & ((model.lower < 0) | (model.upper > 1)))


def expand(model: Model) -> tuple[Model, Expansion]:
    """Returns the binary expansion: the other columns, and then the binaries. Integers must have finite bounds."""
    general = general_integers(model)
    kept = np.setdiff1d(np.arange(len(model.cost)), general)
    owner, bit, weight = digits_of(model.lower[general], model.upper[general])
    bits = np.bincount(owner, minlength=len(general))
    offset = np.zeros(len(model.cost))
    offset[general] = model.lower[general]
    expansion = Expansion(np.concatenate([kept, general[owner]]), np.concatenate([np.ones(len(kept)), weight]), offset)

    builder = Builder()
    for family, places in split(model.columns, kept):
        chosen = kept[places]
        builder.add_columns(family, model.cost[chosen], model.lower[chosen], model.upper[chosen], model.integer[chosen])
    for family, places in split(model.columns, general[owner]):
        cost = _products(model.cost[general[owner[places]]], weight[places])
        builder.add_columns(digit_family(family, bit[places]), cost, upper=1.0)

    # Each entry is copied into every column that its own column has become.
    first, copies = np.zeros(len(model.cost), np.int64), np.ones(len(model.cost), np.int64)
    first[kept], first[general], copies[general] = np.arange(len(kept)), len(kept) + np.cumsum(bits) - bits, bits
    entry = np.repeat(np.arange(len(model.entry_row)), copies[model.entry_column])
    columns = ranges(first[model.entry_column], copies[model.entry_column])
    builder.add_entries(model.entry_row[entry], columns, _products(model.entry_value[entry], expansion.weight[columns]))

    row_lower, row_upper = _sides(model, offset)
    shifted = (exact(model.cost[column]) * int(offset[column]) for column in np.flatnonzero(offset))
    expanded = replace(
        builder.finish(),
        rows=model.rows,
        row_lower=row_lower,
        row_upper=row_upper,
        constant=float(sum(shifted, exact(model.constant))),
        objective=model.objective,
        sets=replace(model.sets, members=first[model.sets.members]),
    )
    return expanded, expansion


def _products(values: Floats, weights: Floats) -> Floats:
    """Multiplies as decimals do, so that 3 times 0.1 is 0.3. Floats are exact already for powers of two."""
    result = values * weights
    odd = np.flatnonzero((np.frexp(weights)[0] != 0.5) & (values != np.rint(values)))
    result[odd] = [float(exact(value) * int(weight)) for value, weight in zip(values[odd], weights[odd], strict=True)]
    return result


def _sides(model: Model, offset: Floats) -> tuple[Floats, Floats]:
    """Returns the rows' bounds, less what the integers' offsets contribute to each row."""
    moved: defaultdict[int, Fraction] = defaultdict(Fraction)
    for entry in np.flatnonzero(offset[model.entry_column]):
        moved[model.entry_row[entry]] += exact(model.entry_value[entry]) * int(offset[model.entry_column[entry]])
    lower, upper = model.row_lower.copy(), model.row_upper.copy()
    for row, amount in moved.items():
        for side in (lower, upper):
            if np.isfinite(side[row]):
                side[row] = float(exact(side[row]) - amount)
    return lower, upper
