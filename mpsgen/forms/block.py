"""The columns and rows that price one quantity, before they have a place in a model."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Literal, NamedTuple, SupportsFloat, TypeAlias

from mpsgen.model.families import Role

LOAD = -1  # stands for the quantity x in a row, until the block is connected to a problem
Sense: TypeAlias = Literal[">=", "<=", "="]
Sum: TypeAlias = Iterable[tuple[int, SupportsFloat]]


class BlockColumn(NamedTuple):
    role: Role
    detail: str
    cost: float
    lower: float
    upper: float


class BlockRow(NamedTuple):
    role: Role
    detail: str
    terms: list[tuple[int, float]]
    sense: Sense
    side: float


@dataclass
class Block:
    """Columns and rows whose least cost, with x fixed, is the tariff's cost of x.

    Attributes:
        columns: Rows refer to them by their place in this list, and to x as `LOAD`.
        constant: The part of the cost that is always paid.
        load_price: The cost of each unit of x itself.
        load_limit: An upper bound on x.
        keeps_load: Asks for x to be a column even where it need not be.
        supply: (column, size) such that x is at most what is installed plus the sum of size times column.
        big_ms: For a divisible column, (integer column, M) such that it is at most M times that integer column.
        ordered_set: The columns of an SOS2.
    """

    columns: list[BlockColumn] = field(default_factory=list)
    rows: list[BlockRow] = field(default_factory=list)
    constant: float = 0.0
    load_price: float = 0.0
    load_limit: float = math.inf
    keeps_load: bool = False
    supply: list[tuple[int, float]] | None = None
    big_ms: dict[int, tuple[int, float]] = field(default_factory=dict)
    ordered_set: list[int] = field(default_factory=list)

    def column(
        self,
        role: Role,
        detail: object = "",
        cost: SupportsFloat = 0,
        lower: SupportsFloat = 0,
        upper: SupportsFloat = math.inf,
    ) -> int:
        """Adds a column and returns its place. `detail` fills the second `{}` of the role, if that has one."""
        self.columns.append(BlockColumn(role, str(detail), float(cost), float(lower), float(upper)))
        return len(self.columns) - 1

    def row(self, role: Role, terms: Sum, sense: Sense, side: SupportsFloat = 0, detail: object = "") -> int:
        """Adds the row `sum of terms  sense  side` and returns its place."""
        nonzero = [(column, float(value)) for column, value in terms if value]
        self.rows.append(BlockRow(role, str(detail), nonzero, sense, float(side) + 0.0))
        return len(self.rows) - 1

    def replace_load(self, column: int) -> None:
        """Puts one of the block's own columns in the place of x, in every row."""
        for row in self.rows:
            row.terms[:] = [(column if each == LOAD else each, value) for each, value in row.terms]
        if LOAD in self.big_ms:
            self.big_ms[column] = self.big_ms.pop(LOAD)
