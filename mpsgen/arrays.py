"""A linear model as plain arrays. The audit may use these, because they say nothing of how a model was made."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

Floats: TypeAlias = NDArray[np.float64]
Ints: TypeAlias = NDArray[np.signedinteger[Any]]
Bools: TypeAlias = NDArray[np.bool_]

CHUNK = 1 << 16  # this many numbers stay in the processor's cache between two steps


@dataclass(frozen=True, eq=False)
class Arrays:
    """Minimise cost . x + constant, with row_lower <= A x <= row_upper. A's entries are in no order, each once."""

    cost: Floats
    lower: Floats
    upper: Floats
    integer: Bools
    row_lower: Floats
    row_upper: Floats
    entry_row: Ints
    entry_column: Ints
    entry_value: Floats
    constant: float

    # Nearly all of a large model is plain. These two find the rest once, for every step that looks at sizes.

    @cached_property
    def weighted_entries(self) -> Ints:
        """The positions of the entries that are not 1 or -1."""
        found = [np.zeros(0, np.int64)]
        for start in range(0, len(self.entry_value), CHUNK):
            found.append(start + np.flatnonzero(np.abs(self.entry_value[start : start + CHUNK]) != 1))
        return np.concatenate(found)

    @cached_property
    def special_columns(self) -> Ints:
        """The columns that have a cost, are whole, or have other bounds than 0 and infinity."""
        return np.flatnonzero((self.cost != 0) | (self.lower != 0) | (self.upper != np.inf) | self.integer)

    def activities(self, values: Floats) -> tuple[Floats, Floats]:
        """Returns each row's value at a solution, and the sum of the sizes of its terms, to scale a tolerance by."""
        terms = self.entry_value * values[self.entry_column]
        count = len(self.row_lower)
        return (
            np.bincount(self.entry_row, terms, count).astype(np.float64),
            np.bincount(self.entry_row, np.abs(terms), count).astype(np.float64),
        )


@dataclass(frozen=True, eq=False)
class LpModel(Arrays):
    """A model from a file. One that was a maximisation has its costs and constant negated."""

    column_names: list[str]
    row_names: list[str]
    maximise: bool
    objective_name: str = ""
