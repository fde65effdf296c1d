"""A form's block, made ready for another library: with names, and with the quantity x left to the user's model."""

import math
from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from mpsgen.forms.block import LOAD, Block, BlockColumn, BlockRow, Sense


class Column(NamedTuple):
    """`family` is the same for columns with the same job, and `name` is that with a number."""

    family: str
    name: str
    lower: float
    upper: float
    integer: bool


class Sum(NamedTuple):
    """The sum of factor * column over `terms`, plus `of_x` times x. Columns go by their positions."""

    terms: list[tuple[int, float]]
    of_x: float


class Row(NamedTuple):
    name: str
    left: Sum
    sense: Sense
    side: float


class Fragment(NamedTuple):
    """Columns and rows whose least `cost` plus `constant`, with x fixed, is the tariff's cost of x.

    Every row has at least one column. The limits on x alone are apart, in `least_x` and `most_x`, because most
    quantities keep them by their own bounds. `ordered_set` has the columns of an SOS2, if there is one.
    """

    columns: list[Column]
    rows: list[Row]
    cost: Sum
    constant: float
    least_x: float
    most_x: float
    ordered_set: list[int]


def fragment_of(block: Block) -> Fragment:
    columns = [
        Column(each.role.word, name, each.lower, each.upper, each.role.integer)
        for name, each in zip(_names(block.columns), block.columns, strict=True)
    ]
    rows, least_x, most_x = [], 0.0, block.load_limit
    for name, row in zip(_names(block.rows), block.rows, strict=True):
        left = Sum([term for term in row.terms if term[0] != LOAD], dict(row.terms).get(LOAD, 0.0))
        if left.terms:
            rows.append(Row(name, left, row.sense, row.side))
        else:
            low, high = _range_of_x(left.of_x, row.sense, row.side)
            least_x, most_x = max(least_x, low), min(most_x, high)
    cost = Sum([(place, each.cost) for place, each in enumerate(block.columns) if each.cost], block.load_price)
    return Fragment(columns, rows, cost, block.constant, least_x, most_x, block.ordered_set)


def _names(members: Iterable[BlockColumn | BlockRow]) -> list[str]:
    """Returns names such as buy_1 and buy_2."""
    seen: Counter[str] = Counter()
    names = []
    for member in members:
        seen[member.role.word] += 1
        names.append(f"{member.role.word}_{seen[member.role.word]}")
    return names


def row_bounds(sense: Sense, side: float) -> tuple[float, float]:
    """Returns the least and the most that the left side of a row may be."""
    return (-math.inf if sense == "<=" else side), (math.inf if sense == ">=" else side)


def _range_of_x(factor: float, sense: Sense, side: float) -> tuple[float, float]:
    """Returns the x for which  factor * x  `sense`  side  holds. The range is empty if its start is above its end."""
    low, high = row_bounds(sense, side)
    if not factor:
        return (-math.inf, math.inf) if low <= 0 <= high else (math.inf, -math.inf)
    return (low / factor, high / factor) if factor > 0 else (high / factor, low / factor)
