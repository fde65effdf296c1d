"""Connects a block to a problem: gives x a column, or leaves rows open for the problem to subtract its load from."""

import math
from typing import Literal, NamedTuple, TypeAlias

from mpsgen.forms.block import LOAD, Block
from mpsgen.model.families import Role

# x is a column that the problem uses; or the sum of some of its columns; or the larger of two such sums.
Mode: TypeAlias = Literal["column", "sum", "larger"]

LOAD_COLUMN = Role("load", "x", "{}: the quantity that its tariff prices")
_WAY = Role("way", "g", "{}: 1 if the backward direction carries more", integer=True)
_EXCESS = Role("over", "o", "{}: by how much the load exceeds direction {}")
_CARRY = Role("carry", "l", "{}: the quantity is what it carries")
_BACK = Role("back", "b", "{}: the backward direction is covered too")
_LARGER = Role("larger", "v", "{}: the load equals direction {} if that is the larger")


class Connection(NamedTuple):
    """Positions in the block, or -1. The problem subtracts the load, or each direction's load, from the rows."""

    column: int
    row: int
    back_row: int


def connect(block: Block, mode: Mode, free_surplus: bool, up_to: float) -> Connection:
    using = [index for index, row in enumerate(block.rows) if any(column == LOAD for column, _ in row.terms)]
    needs_column = mode == "column" or block.keeps_load or block.load_price or block.load_limit < math.inf
    if not needs_column and not block.rows:
        return Connection(-1, -1, -1)
    if not needs_column and len(using) == 1:
        row = block.rows[using[0]]
        if (LOAD, -1.0) in row.terms and (mode == "sum" or (free_surplus and row.sense == ">=")):
            row.terms.remove((LOAD, -1.0))
            return Connection(-1, using[0], block.row(_BACK, row.terms, ">=", row.side) if mode == "larger" else -1)

    load = block.column(LOAD_COLUMN, cost=block.load_price, upper=block.load_limit)
    block.replace_load(load)
    if mode == "column":
        return Connection(load, -1, -1)
    if mode == "sum":
        return Connection(load, block.row(_CARRY, [(load, 1)], "="), -1)
    if free_surplus:
        return Connection(load, block.row(_CARRY, [(load, 1)], ">="), block.row(_BACK, [(load, 1)], ">="))
    # Here a larger x may cost less, so x must not be free to rise above both directions.
    way = block.column(_WAY, upper=1)
    forward, backward = block.column(_EXCESS, 1), block.column(_EXCESS, 2)
    block.row(_LARGER, [(forward, 1), (way, -up_to)], "<=", 0, 1)
    block.row(_LARGER, [(backward, 1), (way, up_to)], "<=", up_to, 2)
    rows = block.row(_CARRY, [(load, 1), (forward, -1)], "="), block.row(_BACK, [(load, 1), (backward, -1)], "=")
    return Connection(load, *rows)
