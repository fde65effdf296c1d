"""The model, and the builder that gathers its columns and rows."""

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, SupportsFloat

import numpy as np
from numpy.typing import ArrayLike, NDArray

from mpsgen import limits
from mpsgen.arrays import Arrays, Ints
from mpsgen.model.families import Family, Role, labelled
from mpsgen.model.linear import Linear, Row

COST = Family(Role("cost", "o", "the objective: the total cost"))
_FIRST_SINGLE = 2**31  # single columns are numbered from here until they are placed; positions have 32 bits


def _none() -> Ints:
    return np.zeros(0, np.int64)


@dataclass(frozen=True, eq=False)
class Sets:
    """Special ordered sets of type 2. `members` holds the columns of one set after another."""

    families: tuple[Family, ...] = ()
    sizes: Ints = field(default_factory=_none)
    members: Ints = field(default_factory=_none)

    def each(self) -> list[Ints]:
        return np.split(self.members, np.cumsum(self.sizes))[:-1]


@dataclass(frozen=True, eq=False)
class Model(Arrays):
    """Arrays, and the families that say what their columns and rows are."""

    columns: tuple[Family, ...]
    rows: tuple[Family, ...]
    objective: Family
    sets: Sets


class TooLargeError(Exception):
    """The caller knows which instance it is about and what would make it smaller, and adds that."""


def check_size(nonzeros: int) -> None:
    if nonzeros > limits.NONZEROS:
        cause = f"the model would have {nonzeros:,} nonzeros or more, over the limit of {limits.NONZEROS:,}"
        raise TooLargeError(cause)


class Builder:
    """Takes whole families by arrays, and single columns and rows by `Linear` expressions, in any order.

    Wherever an array is asked for, one number may stand for all its entries. A family gets its positions at once, and
    `column_count` and `row_count` give the next. `finish` groups the single columns and rows by role, and places them
    after all families. The meaning of their role has one `{}`, for the label.
    """

    def __init__(self, start: Model | None = None) -> None:
        """With `start`, the builder goes on from that model."""
        self.constant = start.constant if start else 0.0
        self.objective = start.objective if start else COST
        self.sets = start.sets if start else Sets()
        self._column_families = list(start.columns if start else ())
        self._row_families = list(start.rows if start else ())
        self.column_count = self.row_count = 0
        self._columns: list[tuple[Any, ...]] = []
        self._rows: list[tuple[Any, ...]] = []
        self._entries: list[NDArray[Any]] = [np.empty(0, kind) for kind in (np.int32, np.int32, np.float64)]
        self._entry_count = 0
        self._single_columns: defaultdict[Role, list[tuple[str, int, float, float]]] = defaultdict(list)
        self._single_rows: defaultdict[Role, list[tuple[str, Row]]] = defaultdict(list)
        self._single_count = 0
        if start:
            self.column_count, self.row_count = len(start.cost), len(start.row_lower)
            self._columns.append((self.column_count, start.cost, start.lower, start.upper, start.integer))
            self._rows.append((self.row_count, start.row_lower, start.row_upper))
            self.add_entries(start.entry_row, start.entry_column, start.entry_value)

    def add_columns(
        self,
        family: Family,
        cost: ArrayLike = 0.0,
        lower: ArrayLike = 0.0,
        upper: ArrayLike = math.inf,
        integer: ArrayLike | None = None,
    ) -> int:
        """Returns the position of the first."""
        first, self.column_count = self.column_count, self.column_count + len(family)
        if len(family):
            self._column_families.append(family)
            self._columns.append((len(family), cost, lower, upper, family.role.integer if integer is None else integer))
        return first

    def add_rows(self, family: Family, lower: ArrayLike = -math.inf, upper: ArrayLike = math.inf) -> int:
        """Returns the position of the first."""
        first, self.row_count = self.row_count, self.row_count + len(family)
        if len(family):
            self._row_families.append(family)
            self._rows.append((len(family), lower, upper))
        return first

    def expect_entries(self, count: int) -> None:
        """Makes room for this many more, which spares copying. Room that is never filled takes no memory."""
        check_size(needed := self._entry_count + count)
        if needed > len(self._entries[0]):
            for place, store in enumerate(self._entries):
                self._entries[place] = np.empty(needed + self._entry_count, store.dtype)
                self._entries[place][: self._entry_count] = store[: self._entry_count]

    def add_entries(self, rows: ArrayLike, columns: ArrayLike, values: ArrayLike) -> None:
        """No row and column may meet twice, and no value may be 0."""
        self.expect_entries(count := np.broadcast(rows, columns).size)
        for store, given in zip(self._entries, (rows, columns, values), strict=True):
            store[self._entry_count : self._entry_count + count] = given
        self._entry_count += count

    def add_column(self, role: Role, label: str, cost: SupportsFloat = 0, upper: SupportsFloat = math.inf) -> Linear:
        """Adds one column from 0 to `upper`, or a binary if the role is integer. Returns it as an expression."""
        number, self._single_count = self._single_count, self._single_count + 1
        self._single_columns[role].append((label, number, float(cost), 1.0 if role.integer else float(upper)))
        return Linear.of(_FIRST_SINGLE + number)

    def add_row(self, role: Role, label: str, row: Row) -> None:
        """Adds one row, such as `quantity <= used * most`."""
        self._single_rows[role].append((label, row))

    def _place_singles(self) -> None:
        position = np.zeros(self._single_count, np.int64)
        for role in sorted(self._single_columns, key=lambda role: role.integer):  # for fewer integer markers
            labels, numbers, costs, upper = map(list, zip(*self._single_columns[role], strict=True))
            position[numbers] = self.add_columns(labelled(role, labels), costs, 0.0, upper) + np.arange(len(numbers))
        for role, named in self._single_rows.items():
            labels, rows = [label for label, _ in named], [row for _, row in named]
            sides = np.array([(lower - terms.constant, upper - terms.constant) for terms, lower, upper in rows])
            first = self.add_rows(labelled(role, labels), *(sides.T + 0.0))  # adding 0 turns -0 into 0
            owners = np.repeat(first + np.arange(len(rows)), [len(row.terms.factors) for row in rows])
            columns = np.array([column for row in rows for column in row.terms.factors], np.int64)
            values = np.array([value for row in rows for value in row.terms.factors.values()], float)
            is_single = columns >= _FIRST_SINGLE
            columns[is_single] = position[columns[is_single] - _FIRST_SINGLE]
            self.add_entries(owners[values != 0], columns[values != 0], values[values != 0])

    def finish(self) -> Model:
        """Returns the model. The builder is then used up."""
        self._place_singles()
        cost, lower, upper, integer = _joined(self._columns, np.float64, np.float64, np.float64, np.bool_)
        row_lower, row_upper = _joined(self._rows, np.float64, np.float64)
        rows, columns, values = (store[: self._entry_count] for store in self._entries)
        families = tuple(self._column_families), tuple(self._row_families)
        arrays = cost, lower, upper, integer, row_lower, row_upper, rows, columns, values
        return Model(*arrays, self.constant, *families, self.objective, self.sets)


def _joined(chunks: list[tuple[Any, ...]], *types: type) -> Iterator[NDArray[Any]]:
    """Yields an array for each field of the chunks. Runs of zeros are never written, so their pages take no memory."""
    for place, kind in enumerate(types, 1):
        joined: NDArray[Any] = np.zeros(sum(chunk[0] for chunk in chunks), kind)
        start = 0
        for chunk in chunks:
            if np.any(chunk[place]):
                joined[start : start + chunk[0]] = chunk[place]
            start += chunk[0]
        yield joined


def ranges(starts: Ints, counts: Ints) -> Ints:
    """Returns the ranges [start, start + count), one after another."""
    return np.asarray(np.repeat(starts - (np.cumsum(counts) - counts), counts) + np.arange(counts.sum()))
