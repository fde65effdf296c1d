"""A checksum of a model's numbers that can be taken from the model and from its file alike.

It tells a file that mpsgen wrote from one that was changed later, without the builder that wrote it. It covers every
number and the row that it stands in. It ignores layout, which a template owns, and the order of the columns, which an
LP file does not keep. It guards against accidents, not against forgery.
"""

import hashlib
from collections.abc import Iterable

import numpy as np
from numpy.typing import NDArray

from mpsgen.arrays import CHUNK, Arrays, Floats
from mpsgen.writers.numbers import as_fixed
from mpsgen.writers.portable import range_widths

_MIXER = np.uint64(0x9E3779B97F4A7C15)  # any large odd number


def checksum(model: Arrays, words: Iterable[str], fixed: bool = False) -> str:
    """Returns the checksum of a model and some `words`. With `fixed`, numbers count as fixed MPS rounds them."""

    def written(values: Floats) -> Floats:
        return as_fixed(values) if fixed else values

    # An entry of 1 or -1 counts as that times its row's number. Any other counts by its bits.
    values, rows = written(model.entry_value[model.weighted_entries]), model.entry_row[model.weighted_entries]
    rounded_to_one = np.abs(values) == 1
    ones = _sum_of_ones(model) + int(values[rounded_to_one] @ (rows[rounded_to_one] + 1.0))
    others = int(_bits(values[~rounded_to_one]) @ (2 * rows[~rounded_to_one] + 1).astype(np.uint64))

    # The other columns count only by their number.
    special = model.special_columns
    columns = model.integer[special].astype(np.uint64)
    for numbers in (model.cost[special], model.lower[special], model.upper[special]):
        columns = (columns ^ (columns >> np.uint64(29))) * _MIXER + _bits(written(numbers + 0.0))

    sides = _fixed_sides(model) if fixed else (model.row_lower, model.row_upper)
    digest = hashlib.sha256(f"{ones} {others} {len(model.cost)} {' '.join(words)}".encode())
    digest.update(np.sort(columns).astype("<u8").tobytes())
    for side in sides:
        digest.update((side + 0.0).astype("<f8").tobytes())
    return digest.hexdigest()[:16]


def _sum_of_ones(model: Arrays) -> int:
    """Sums each entry of 1 or -1 times its row's number. It works in chunks, so that the floats stay exact."""
    total = 0
    for start in range(0, len(model.entry_row), CHUNK):
        numbers = model.entry_row[start : start + CHUNK] + 1.0
        first, last = np.searchsorted(model.weighted_entries, [start, start + CHUNK])
        numbers[model.weighted_entries[first:last] - start] = 0
        total += int(numbers @ model.entry_value[start : start + CHUNK])
    return total


def _bits(values: Floats) -> NDArray[np.uint64]:
    """Returns the floats' bits, with the high ones mixed into the low ones, which are all 0 in a round number."""
    bits = np.ascontiguousarray(values).view(np.uint64)
    return bits ^ (bits >> np.uint64(35))


def _fixed_sides(model: Arrays) -> tuple[Floats, Floats]:
    """Returns the rows' bounds as read from fixed MPS, where a range is a rounded side plus a rounded width."""
    lower, upper = as_fixed(model.row_lower), as_fixed(model.row_upper)
    ranged = np.flatnonzero(np.isfinite(lower) & np.isfinite(upper) & (model.row_lower != model.row_upper))
    width, side = range_widths(model.row_lower[ranged], model.row_upper[ranged])
    from_below = side == model.row_lower[ranged]
    width, side = as_fixed(width), as_fixed(side)
    lower[ranged] = np.where(from_below, side, side - width)
    upper[ranged] = np.where(from_below, side + width, side)
    return lower, upper
