"""A model as the records that templates lay out, one function a section. docs/templates.md lists their fields."""

from collections.abc import Callable, Iterator
from functools import cache
from itertools import pairwise
from typing import Any

import numpy as np

from mpsgen.instance.lp_model import Bools, Floats, Ints
from mpsgen.model.model import Model, ranges
from mpsgen.writers.formats import Format
from mpsgen.writers.names import Names
from mpsgen.writers.numbers import exact_text, fixed_text
from mpsgen.writers.portable import range_widths
from mpsgen.writers.records import Block, Field, Groups, Records, Texts

_TYPES = Texts(np.array(["E", "G", "L"], "S"))
_RELATIONS = Texts(np.array(["=", ">=", "<="], "S"))
_LOW_BITS = (1 << 32) - 1


class Sections:
    """`rounded` gathers the numbers that fixed MPS could not hold, as the file is written."""

    def __init__(self, model: Model, names: Names, form: Format) -> None:
        self.model, self.form, self.names = model, form, names
        self.columns, self.rows = Texts(names.columns), Texts(names.rows)
        self.rounded: set[float] = set()
        self.number: Callable[[float], str] = cache(self._number)

    def context(self) -> dict[str, Any]:
        """What a template can use."""
        common = {"objective_name": self.names.rows[-1].decode(), "bounds": self.bounds(), "sets": self.sets()}
        if self.form.algebraic:
            integers = self.by_column(self.model.integer)
            return common | {"objective": self.objective(), "constraints": self.constraints(), "integers": integers}
        return common | self.row_sections() | {"runs": self.runs()}

    def _number(self, value: float) -> str:
        text = fixed_text(value) if self.form.fixed else exact_text(value)
        if self.form.fixed and float(text) != value:
            self.rounded.add(abs(value))
        return text

    def coefficient(self, value: float) -> str:
        return ("-" if value < 0 else "+") + ("" if abs(value) == 1 else f" {self.number(abs(value))}")

    def numbers(self, values: Floats, spell: Callable[[float], str] | None = None) -> Field:
        """Each distinct number is spelled once. Most are 1 or -1, and those need no sorting."""
        picks = (values < 0).astype(np.intp)
        other = np.flatnonzero(np.abs(values) != 1)
        distinct, place = np.unique(values[other], return_inverse=True)
        picks[other] = place + 2
        return Field(Texts(np.array(list(map(spell or self.number, [1.0, -1.0, *distinct.tolist()])), "S")), picks)

    def listed(self, key: str, names: Texts, chosen: Bools, **values: Floats) -> Records:
        places = np.flatnonzero(chosen)

        def block(start: int, end: int) -> Block:
            picks = places[start:end]
            return {key: Field(names, picks)} | {name: self.numbers(array[picks]) for name, array in values.items()}

        return Records(len(places), block)

    def by_column(self, chosen: Bools, **values: Floats) -> Records:
        return self.listed("column", self.columns, chosen, **values)

    def senses(self) -> tuple[Ints, Floats, Floats]:
        """Each row's place in `_TYPES`, its right-hand side, and the width of its range or 0."""
        lower, upper = self.model.row_lower, self.model.row_upper
        side, width = np.where(np.isfinite(lower), lower, upper), np.zeros(len(lower))
        ranged = np.isfinite(lower) & np.isfinite(upper) & (lower != upper)
        width[ranged], side[ranged] = range_widths(lower[ranged], upper[ranged])
        return np.where(lower == upper, 0, np.where(side == lower, 1, 2)), side, width

    def row_sections(self) -> dict[str, Records]:
        sense, side, width = self.senses()

        def block(start: int, end: int) -> Block:
            return {"type": Field(_TYPES, sense[start:end]), "row": Field(self.rows, np.arange(start, end))}

        return {
            "rows": Records(len(sense), block),
            "rhs": self.listed("row", self.rows, side != 0, value=side),
            "ranges": self.listed("row", self.rows, width != 0, value=width),
        }

    def in_objective(self) -> Ints:
        """The columns with a cost, and those that would otherwise not be declared."""
        unused = np.ones(len(self.model.cost), np.bool_)
        unused[self.model.entry_column] = False
        return np.flatnonzero(unused | (self.model.cost != 0))

    def runs(self) -> Iterator[dict[str, Any]]:
        """The COLUMNS section, in runs of columns that are all integer or all not."""
        model = self.model
        keys = _sorted_keys(model.entry_column, self.in_objective())

        def run(first: int, last: int) -> Records:
            def block(start: int, end: int) -> Block:
                column, row, value = self.entries(keys[first + start : first + end], model.entry_row)
                costs = np.flatnonzero(row < 0)
                row[costs], value[costs] = len(model.row_lower), model.cost[column[costs]]
                return {"column": Field(self.columns, column), "row": Field(self.rows, row), "value": self.numbers(value)}

            return Records(last - first, block)

        edges = np.array([0, *(np.flatnonzero(np.diff(model.integer)) + 1), len(model.integer)], np.int64)
        for column, (first, last) in zip(edges, pairwise(np.searchsorted(keys, edges << 32).tolist()), strict=False):
            yield {"integer": bool(model.integer[column]), "entries": run(first, last)}

    def entries(self, keys: Ints, minor: Ints) -> tuple[Ints, Ints, Floats]:
        """Major index, minor index and value for sorted keys. An extra key has minor index -1 and value 0."""
        place = (keys & _LOW_BITS) - 1
        if not len(minor):
            return keys >> 32, place, np.zeros(len(keys))
        other, value = minor.take(place), self.model.entry_value.take(place)
        other[place < 0], value[place < 0] = -1, 0
        return keys >> 32, other, value

    def terms(self, columns: Ints, values: Floats) -> Block:
        return {"column": Field(self.columns, columns), "coefficient": self.numbers(values, self.coefficient)}

    def objective(self) -> Groups:
        columns = self.in_objective()
        columns = columns if len(columns) else np.zeros(1, np.int64)  # GLPK refuses an empty objective
        return Groups(
            np.array([0, len(columns)]),
            lambda start, end: {"row": Field(self.rows, np.full(end - start, len(self.model.row_lower)))},
            lambda start, end: self.terms(columns[start:end], self.model.cost[columns[start:end]]),
        )

    def constraints(self) -> Groups:
        sense, side, _ = self.senses()
        empty = np.ones(len(sense), np.bool_)
        empty[self.model.entry_row] = False
        keys = _sorted_keys(self.model.entry_row, np.flatnonzero(empty))

        def block(start: int, end: int) -> Block:
            relation = Field(_RELATIONS, sense[start:end])
            return {"row": Field(self.rows, np.arange(start, end)), "relation": relation, "rhs": self.numbers(side[start:end])}

        def items(start: int, end: int) -> Block:
            _, column, value = self.entries(keys[start:end], self.model.entry_column)
            return self.terms(np.maximum(column, 0), value)  # an empty row gets 0 times the first column

        return Groups(np.searchsorted(keys, np.arange(len(sense) + 1, dtype=np.int64) << 32), block, items)

    def bounds(self) -> dict[str, Records]:
        """The columns by the shape of their bounds. Those in [0, inf) are in none, unless integer."""
        lower, upper, integer = self.model.lower, self.model.upper, self.model.integer
        floor, ceiling, fixed = np.isfinite(lower), np.isfinite(upper), lower == upper
        shapes = {
            "fixed": fixed,
            "free": ~floor & ~ceiling,
            "at_most": ~floor & ceiling,
            "at_least": floor & ~ceiling & (lower != 0),
            "between": floor & ceiling & ~fixed & (lower != 0),
            "up_to": (lower == 0) & ceiling & ~fixed,
            "open_integer": floor & ~ceiling & integer,
        }
        return {shape: self.by_column(chosen, lower=lower, upper=upper) for shape, chosen in shapes.items()}

    def sets(self) -> Groups:
        sets, names = self.model.sets, Texts(self.names.sets)
        weights = ranges(np.ones_like(sets.sizes), sets.sizes).astype(np.float64)
        return Groups(
            np.concatenate([[0], np.cumsum(sets.sizes)]),
            lambda start, end: {"set": Field(names, np.arange(start, end))},
            lambda start, end: {
                "column": Field(self.columns, sets.members[start:end]),
                "weight": self.numbers(weights[start:end]),
            },
        )


def _sorted_keys(major: Ints, extra: Ints) -> Ints:
    """Major index << 32 | entry + 1, with 0 for the extra ones. Sorting these is several times faster than argsort."""
    keys = np.empty(len(major) + len(extra), np.int64)
    for start in range(0, len(major), 1 << 16):
        part = major[start : start + (1 << 16)].astype(np.int64)
        keys[start : start + len(part)] = part << 32 | np.arange(start + 1, start + 1 + len(part))
    keys[len(major) :] = extra.astype(np.int64) << 32
    keys.sort()
    return keys
