"""A model as the records that templates lay out, one function a section. docs/files.md lists their fields."""

from collections.abc import Callable, Iterator
from functools import cache
from itertools import pairwise
from typing import Any

import numpy as np

from mpsgen.arrays import Bools, Floats, Ints
from mpsgen.model.model import Model, ranges
from mpsgen.writers.formats import Format
from mpsgen.writers.names import Names
from mpsgen.writers.numbers import exact_text, fixed_text
from mpsgen.writers.ordering import SortedEntries
from mpsgen.writers.portable import is_ranged, range_widths
from mpsgen.writers.records import BLOCK, Field, Fields, Groups, Records, Texts

_EQUAL, _AT_LEAST, _AT_MOST = range(3)  # the senses of a row, as places in the two tables below
_TYPES = Texts(np.array(["E", "G", "L"], "S"))
_RELATIONS = Texts(np.array(["=", ">=", "<="], "S"))


class Sections:
    """Makes the records of each section. `rounded` gathers the numbers that fixed MPS could not hold."""

    def __init__(self, model: Model, names: Names, format: Format) -> None:
        self.model, self.format, self.names = model, format, names
        self.columns, self.rows = Texts(names.columns), Texts(names.rows)
        self.rounded: set[float] = set()
        self.number: Callable[[float], str] = cache(self._number)

    def context(self) -> dict[str, Any]:
        """What a template can use."""
        common = {"objective_name": self.names.rows[-1].decode(), "bounds": self.bounds(), "sets": self.sets()}
        if self.format.algebraic:
            integers = self.by_column(self.model.integer)
            return common | {"objective": self.objective(), "constraints": self.constraints(), "integers": integers}
        return common | self.row_sections() | {"runs": self.runs()}

    def _number(self, value: float) -> str:
        text = fixed_text(value) if self.format.fixed else exact_text(value)
        if self.format.fixed and float(text) != value:
            self.rounded.add(abs(value))
        return text

    def coefficient(self, value: float) -> str:
        """Spells a coefficient for an LP file: the sign, and then the size unless that is 1."""
        return ("-" if value < 0 else "+") + ("" if abs(value) == 1 else f" {self.number(abs(value))}")

    def numbers(self, values: Floats, spell: Callable[[float], str] | None = None) -> Field:
        """Returns numbers as a field. Each distinct one is spelled once, and 0, 1 and -1 need no sorting."""
        common = [-1.0, 0.0, 1.0]
        signs = (values == 1).view(np.int8) - (values == -1).view(np.int8)
        picks = (signs + 1).astype(np.intp)  # places in `common`
        others = np.flatnonzero((signs == 0) & (values != 0))
        distinct = values[others]
        if len(others):
            distinct, place = np.unique(distinct, return_inverse=True)
            picks[others] = len(common) + place
        texts = list(map(spell or self.number, common + distinct.tolist()))
        return Field(Texts(np.array(texts, "S")), picks)

    def listed(self, key: str, names: Texts, chosen: Bools, **values: Floats) -> Records:
        """A record for each chosen column or row, with its name under `key`, and a field for each of `values`."""
        places = np.flatnonzero(chosen)

        def block(start: int, end: int) -> Fields:
            picks = places[start:end]
            return {key: Field(names, picks)} | {name: self.numbers(array[picks]) for name, array in values.items()}

        return Records(len(places), block)

    def by_column(self, chosen: Bools, **values: Floats) -> Records:
        return self.listed("column", self.columns, chosen, **values)

    def senses(self) -> tuple[Ints, Floats, Floats]:
        """Each row's sense, its right-hand side, and the width of its range or 0."""
        lower, upper = self.model.row_lower, self.model.row_upper
        side, width = np.where(np.isfinite(lower), lower, upper), np.zeros(len(lower))
        ranged = is_ranged(lower, upper)
        width[ranged], side[ranged] = range_widths(lower[ranged], upper[ranged])
        return np.where(lower == upper, _EQUAL, np.where(side == lower, _AT_LEAST, _AT_MOST)), side, width

    def row_sections(self) -> dict[str, Records]:
        sense, side, width = self.senses()

        def block(start: int, end: int) -> Fields:
            return {"type": Field(_TYPES, sense[start:end]), "row": Field(self.rows, np.arange(start, end))}

        return {
            "rows": Records(len(sense), block),
            "rhs": self.listed("row", self.rows, side != 0, value=side),
            "ranges": self.listed("row", self.rows, width != 0, value=width),
        }

    def runs(self) -> Iterator[dict[str, Any]]:
        """The COLUMNS section, in runs of columns that are all integer or all not. An unused column has its 0 cost."""
        model = self.model
        ordered = SortedEntries(model.entry_column, model.entry_row, model.entry_value, model.cost != 0)

        def run(first: int, last: int) -> Records:
            def block(start: int, end: int) -> Fields:
                column, row, value = ordered.take(first + start, first + end)
                costs = np.flatnonzero(row < 0)  # the extra entries, which go into the objective's row
                row[costs], value[costs] = len(model.row_lower), model.cost[column[costs]]
                return {
                    "column": Field(self.columns, column),
                    "row": Field(self.rows, row),
                    "value": self.numbers(value),
                }

            return Records(last - first, block)

        changes = np.flatnonzero(np.diff(model.integer)) + 1
        for first, last in pairwise([0, *changes, len(model.integer)]):
            entries = run(int(ordered.starts[first]), int(ordered.starts[last]))
            yield {"integer": bool(model.integer[first]), "entries": entries}

    def terms(self, columns: Ints, values: Floats) -> Fields:
        return {"column": Field(self.columns, columns), "coefficient": self.numbers(values, self.coefficient)}

    def objective(self) -> Groups:
        unused = np.ones(len(self.model.cost), np.bool_)  # these would otherwise not be declared
        for part in np.array_split(self.model.entry_column, 1 + len(self.model.entry_column) // BLOCK):
            unused[part.astype(np.intp)] = False
        columns = np.flatnonzero(unused | (self.model.cost != 0))
        columns = columns if len(columns) else np.zeros(1, np.int64)  # GLPK refuses an empty objective
        return Groups(
            np.array([0, len(columns)]),
            lambda start, end: {"row": Field(self.rows, np.full(end - start, len(self.model.row_lower)))},
            lambda start, end: self.terms(columns[start:end], self.model.cost[columns[start:end]]),
        )

    def constraints(self) -> Groups:
        sense, side, _ = self.senses()
        model = self.model
        ordered = SortedEntries(model.entry_row, model.entry_column, model.entry_value, np.zeros(len(sense), np.bool_))

        def block(start: int, end: int) -> Fields:
            relation = Field(_RELATIONS, sense[start:end])
            return {
                "row": Field(self.rows, np.arange(start, end)),
                "relation": relation,
                "rhs": self.numbers(side[start:end]),
            }

        def items(start: int, end: int) -> Fields:
            _, column, value = ordered.take(start, end)
            return self.terms(np.maximum(column, 0), value)  # an empty row gets 0 times the first column

        return Groups(ordered.starts.astype(np.int64), block, items)

    def bounds(self) -> dict[str, Records]:
        """The columns by the shape of their bounds. Those in [0, inf) are in none, unless integer."""
        lower, upper, integer = self.model.lower, self.model.upper, self.model.integer
        has_lower, has_upper, fixed = np.isfinite(lower), np.isfinite(upper), lower == upper
        shapes = {
            "fixed": fixed,
            "free": ~has_lower & ~has_upper,
            "at_most": ~has_lower & has_upper,
            "at_least": has_lower & ~has_upper & (lower != 0),
            "between": has_lower & has_upper & ~fixed & (lower != 0),
            "up_to": (lower == 0) & has_upper & ~fixed,
            "open_integer": has_lower & ~has_upper & integer,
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
