"""Puts blocks into a model. Lines that share a block are laid out together, by array operations."""

import math
from array import array
from dataclasses import dataclass
from typing import Any

import numpy as np

from mpsgen.arrays import Floats, Ints
from mpsgen.forms.block import LOAD, Block, BlockColumn, BlockRow
from mpsgen.forms.connection import LOAD_COLUMN, Connection, connect
from mpsgen.model.families import Family, Labels, Part, Role
from mpsgen.model.model import Builder, Sets, check_size, ranges
from mpsgen.options import FormName
from mpsgen.tariffs.values import exact

_SET = Role("set", "z", "{}: at most two weights are above 0, and they are neighbours")


class _Stock:
    """The columns, or the rows, of all distinct blocks, one block after another."""

    def __init__(self) -> None:
        self.roles: dict[Role, int] = {}
        self.details: dict[str, int] = {}
        self.codes = array("i")  # role, detail
        self.numbers = array("d")
        self.counts = array("q")

    def add(self, members: list[BlockColumn] | list[BlockRow]) -> None:
        self.counts.append(len(members))
        seen: dict[tuple[int, str], int] = {}
        for member in members:
            role, detail = self.roles.setdefault(member.role, len(self.roles)), member.detail
            if repeats := seen.get((role, detail), 0):
                detail = f"{detail} (no. {repeats + 1})"
            seen[role, member.detail] = repeats + 1
            self.codes.extend((role, self.details.setdefault(detail, len(self.details))))

    def lay_out(self, blocks: Ints, labels: Labels, first: int) -> tuple[list[tuple[Family, Floats]], Ints, Ints]:
        """Families with their numbers; the model position of every line's members; and where each line starts there."""
        source, counts = _repeated(self.counts, blocks)
        line = np.repeat(np.arange(len(blocks), dtype=np.int32), counts)
        role, detail = np.array(self.codes, np.int32).reshape(-1, 2)[source].T
        numbers = np.array(self.numbers).reshape(max(1, sum(self.counts)), -1)
        texts = list(self.details)
        position = np.empty(len(source), np.int32)
        families = []
        for each in sorted(self.roles, key=lambda each: each.integer):  # fewer integer markers
            chosen = np.flatnonzero(role == self.roles[each])
            position[chosen], first = np.arange(first, first + len(chosen)), first + len(chosen)
            used, picks = np.unique(detail[chosen], return_inverse=True)
            parts = [Part(labels, line[chosen]), Part(Labels([texts[code] for code in used]), picks)]
            families.append((Family(each, tuple(parts[: each.meaning.count("{}")])), numbers[source[chosen]].T))
        return families, position, np.cumsum(counts) - counts


def _repeated(counts: "array[int]", blocks: Ints) -> tuple[Ints, Ints]:
    """For items stored block by block: those of each line in turn, and how many each line has."""
    sizes = np.array(counts, np.int64)
    return ranges((np.cumsum(sizes) - sizes)[blocks], sizes[blocks]), sizes[blocks]


@dataclass(frozen=True, eq=False)
class Placed:
    """Where each line's block went. `load_column`, `row` and `back_row` are as in `Connection`, but in the model.

    `forms` has the form of each line.
    """

    load_column: Ints
    row: Ints
    back_row: Ints
    constants: Floats
    forms: list[FormName]
    _blocks: Ints
    _supplies: list[list[tuple[int, float]] | None]
    _big_ms: dict[int, dict[int, tuple[int, float]]]
    _position: Ints
    _start: Ints
    _families: dict[Role, tuple[int, Family]]
    _first_column: int
    _costs: Floats

    def columns(self, line: int) -> Ints:
        end = self._start[line + 1] if line + 1 < len(self._start) else None
        return self._position[self._start[line] : end]

    def cost(self, line: int) -> dict[int, float]:
        """What a unit of each of the line's columns costs, where that is not 0. The rest is in `constants`."""
        columns = self.columns(line)
        costs = self._costs[columns - self._first_column]
        return {column: cost for column, cost in zip(columns.tolist(), costs.tolist(), strict=True) if cost}

    def with_role(self, role: Role, detail: str | None = None) -> tuple[Ints, Ints]:
        """The columns with this role, and this detail if one is given: the line of each, and its position."""
        if role not in self._families:
            return np.zeros(0, np.int64), np.zeros(0, np.int64)
        first, family = self._families[role]
        members = np.arange(len(family))
        if detail is not None:
            details, picks = family.parts[1]
            members = np.flatnonzero(np.array([text == detail for text in details.texts])[picks])
        return family.parts[0].picks[members], first + members

    def supply(self, line: int) -> list[tuple[int, float]] | None:
        local = self._supplies[self._blocks[line]]
        return None if local is None else [(int(self.columns(line)[column]), size) for column, size in local]

    def big_ms(self, line: int) -> dict[int, tuple[int, float]]:
        """Returns the line's `Block.big_ms`, with the columns' positions in the model."""
        at, local = self.columns(line).tolist(), self._big_ms.get(int(self._blocks[line]), {})
        return {at[column]: (at[integer], most) for column, (integer, most) in local.items() if column != LOAD}


class Placement:
    """Takes each distinct block once, then places a copy for every line that uses it."""

    def __init__(self) -> None:
        self._columns, self._rows = _Stock(), _Stock()
        self._entries, self._values, self._entry_counts = array("i"), array("d"), array("q")
        self._members, self._member_counts = array("i"), array("q")
        self._connections: list[Connection] = []
        self._constants: list[float] = []
        self._supplies: list[list[tuple[int, float]] | None] = []
        self._big_ms: dict[int, dict[int, tuple[int, float]]] = {}
        self._forms: list[FormName] = []
        self._lone_block = -1
        self._lone_columns: list[tuple[int, float, float]] = []  # line, cost, upper bound

    def add_column(self, line: int, cost: float, upper: float) -> int:
        """For a line that is only a load column, which is far quicker than a block of its own. Returns as `add`."""
        if self._lone_block < 0:
            block = Block()
            self._lone_block = self.add(block, connect(block, "column", True, upper))
        self._lone_columns.append((line, cost, upper))
        return self._lone_block

    def add(self, block: Block, connection: Connection, form: FormName = "short") -> int:
        """Returns the block's number."""
        self._forms.append(form)
        self._columns.add(block.columns)
        self._rows.add(block.rows)
        for column in block.columns:
            self._columns.numbers.extend(column[2:])
        before = len(self._values)
        for index, (_, _, terms, sense, side) in enumerate(block.rows):
            self._rows.numbers.extend((-math.inf if sense == "<=" else side, math.inf if sense == ">=" else side))
            for position, value in terms:
                self._entries.extend((index, position))
                self._values.append(value)
        check_size(len(self._values))
        self._entry_counts.append(len(self._values) - before)
        self._members.extend(block.ordered_set)
        self._member_counts.append(len(block.ordered_set))
        self._connections.append(connection)
        self._constants.append(block.constant)
        if block.big_ms:
            self._big_ms[len(self._supplies)] = block.big_ms
        self._supplies.append(block.supply)
        return len(self._constants) - 1

    def place(self, builder: Builder, blocks: Ints, labels: Labels) -> Placed:
        """`blocks` has a block's number for each line, and `labels` the lines' names."""
        forms = [self._forms[block] for block in blocks.tolist()]
        check_size(int(np.array(self._entry_counts, np.int64)[blocks].sum()))
        first_column = builder.column_count
        families, column_at, column_start = self._columns.lay_out(blocks, labels, first_column)
        for family, numbers in families:
            if family.role == LOAD_COLUMN and self._lone_columns:
                lines, lone_costs, uppers = np.array(self._lone_columns).T
                members = np.searchsorted(family.parts[0].picks, lines)
                numbers[0, members], numbers[2, members] = lone_costs, uppers
        by_role = {family.role: (builder.add_columns(family, *numbers), family) for family, numbers in families}
        costs = np.concatenate([np.zeros(0), *(numbers[0] for _, numbers in families)])
        families, row_at, row_start = self._rows.lay_out(blocks, labels, builder.row_count)
        for family, numbers in families:
            builder.add_rows(family, *numbers)

        source, counts = _repeated(self._entry_counts, blocks)
        row, column = np.array(self._entries, np.int32).reshape(-1, 2)[source].T
        builder.add_entries(
            row_at[np.repeat(row_start, counts) + row],
            column_at[np.repeat(column_start, counts) + column],
            np.array(self._values)[source],
        )
        source, counts = _repeated(self._member_counts, blocks)
        if len(source):
            members = column_at[np.repeat(column_start, counts) + np.array(self._members)[source]]
            builder.sets = Sets((Family(_SET, (Part(labels, np.flatnonzero(counts)),)),), counts[counts > 0], members)
        constants = np.array(self._constants)[blocks]
        builder.constant = float(sum(map(exact, constants[constants != 0]), exact(builder.constant)))

        def found(at: Ints, start: Ints, local: Any) -> Ints:
            return np.append(at, -1)[np.where(local < 0, -1, start + local)].astype(np.int32)

        load, forward, back = np.array(self._connections, np.int64).reshape(-1, 3)[blocks].T
        places = found(column_at, column_start, load), found(row_at, row_start, forward), found(row_at, row_start, back)
        stated = self._supplies, self._big_ms
        return Placed(*places, constants, forms, blocks, *stated, column_at, column_start, by_role, first_column, costs)
