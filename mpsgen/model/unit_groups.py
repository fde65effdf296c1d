"""Finds the columns and rows of a model that count in the same unit, and how large their numbers are."""

from dataclasses import dataclass

import numpy as np

from mpsgen.arrays import Arrays, Bools, Floats, Ints

# A size is passed on this many steps to groups that have no number of their own. Each step is a pass over the entries.
_ROUNDS = 4


@dataclass(frozen=True, eq=False)
class UnitGroups:
    """A quantity that enters a row with the coefficient 1 or -1 is in that row's unit, so they are in one group.

    Attributes:
        of_row: Each row's group.
        of_column: Each column's group. A column that is no quantity has a group with no numbers.
        largest: For each group, the size that its quantities reach; 0 if nothing tells.
        smallest: The least of its numbers that is not 0; infinite if it has none.
        loosest: Its largest finite limit, which its quantities need not come near.
    """

    of_row: Ints
    of_column: Ints
    largest: Floats
    smallest: Floats
    loosest: Floats


def unit_groups(model: Arrays) -> UnitGroups:
    is_quantity = _quantities(model)
    rows, columns, sizes = model.entry_row, model.entry_column, np.abs(model.entry_value)
    of_quantity = is_quantity[columns]
    same_unit = of_quantity & (sizes == 1)
    row_count, count = len(model.row_lower), len(model.row_lower) + len(model.cost)
    group = _components(count, rows[same_unit], row_count + columns[same_unit])
    of_row, of_column = group[:row_count], group[row_count:]
    largest, smallest, loosest = np.zeros(count), np.full(count, np.inf), np.zeros(count)

    def note(into: Floats, groups: Ints, numbers: Floats) -> None:
        counted = np.isfinite(numbers) & (numbers > 0)
        np.maximum.at(into, groups[counted], numbers[counted])
        np.minimum.at(smallest, groups[counted], numbers[counted])

    # A pack's size or a big-M is a quantity in its row's unit. So is a side or bound that keeps a quantity from 0.
    note(largest, of_row[rows[~of_quantity]], sizes[~of_quantity])
    bounds = of_column[is_quantity], model.lower[is_quantity], model.upper[is_quantity]
    for groups, lower, upper in ((of_row, model.row_lower, model.row_upper), bounds):
        note(largest, groups, np.maximum(lower, -upper))
        note(loosest, groups, upper)
        note(loosest, groups, -lower)

    # Any other coefficient of a quantity converts between two units, as a price converts to money.
    converts = of_quantity & ~same_unit
    into, out_of, rate = of_row[rows[converts]], of_column[columns[converts]], sizes[converts]
    for _ in range(_ROUNDS):
        reached = np.zeros(count)
        np.maximum.at(reached, into, rate * largest[out_of])
        allowed = np.where(loosest > 0, loosest, np.inf)
        known = largest[into] > 0
        np.minimum.at(allowed, out_of[known], largest[into[known]] / rate[known])
        guess = np.where(reached > 0, reached, np.where(np.isfinite(allowed), allowed, 0))
        largest = np.where(largest > 0, largest, guess)
    return UnitGroups(of_row, of_column, largest, np.minimum(smallest, np.where(largest > 0, largest, np.inf)), loosest)


def _quantities(model: Arrays) -> Bools:
    """Marks the columns that are neither integers nor shares. A share is in [0, 1], or sums to 1 with others."""
    sums_to_one = (model.row_lower == 1) & (model.row_upper == 1)
    sums_to_one[model.entry_row[model.entry_value != 1]] = False
    is_share = (model.lower == 0) & (model.upper == 1)
    is_share[model.entry_column[sums_to_one[model.entry_row]]] = True
    return np.asarray(~model.integer & ~is_share)


def _components(count: int, first: Ints, second: Ints) -> Ints:
    """For each of `count` nodes, the lowest node that the edges from `first` to `second` connect it with."""
    root = np.arange(count)
    while len(first):
        low, high = np.minimum(root[first], root[second]), np.maximum(root[first], root[second])
        np.minimum.at(root, high, low)
        while (root != root[root]).any():
            root = root[root]
        apart = root[first] != root[second]
        first, second = first[apart], second[apart]
    return root
