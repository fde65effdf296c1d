"""Reads the BOUNDS section of an MPS file."""

import math

import numpy as np

from mpsgen.arrays import Bools, Floats
from mpsgen.errors import quoted
from mpsgen.kinds.overlay.reader.diagnostics import Diagnostics, Note
from mpsgen.kinds.overlay.reader.dialects import Dialect
from mpsgen.kinds.overlay.reader.mps_records import MpsRecords

# Types that take a value, and whether it is the lower bound, the upper one, or both.
_WITH_VALUE = {"LO": (True, False), "LI": (True, False), "UP": (False, True), "UI": (False, True), "FX": (True, True)}
# Types that need none, and the lower and upper bound that each sets.
_WITHOUT_VALUE = {"MI": (-math.inf, None), "PL": (None, math.inf), "FR": (-math.inf, math.inf), "BV": (0.0, 1.0)}
_MAKE_INTEGER = {"LI", "UI", "BV"}


class MpsBounds:
    """Collects the bounds. A column that appears only here is added to `columns`, which the parser shares."""

    def __init__(
        self, records: MpsRecords, columns: dict[str, int], dialect: Dialect, diagnostics: Diagnostics
    ) -> None:
        self._records, self._columns, self._dialect, self._diagnostics = records, columns, dialect, diagnostics
        self._lower: dict[int, float] = {}
        self._upper: dict[int, float] = {}
        self._lines: dict[int, int] = {}
        self._integers: list[int] = []
        self._binaries: list[int] = []

    def read(self) -> None:
        for words in self._records:
            bound_type = words[0].upper()
            name, lower, upper = self._meaning(bound_type, words)
            if (column := self._columns.get(name)) is None:
                self._diagnostics.note_each("columns with only a bound", [name], self._only_under_bounds)
                column = self._columns[name] = len(self._columns)
            narrows = bound_type == "BV" and self._dialect.binary_keeps_bounds and column in self._lines
            self._lines[column] = self._records.line
            if bound_type in _MAKE_INTEGER:
                self._integers.append(column)
            if narrows:
                self._binaries.append(column)
                continue
            # A bound that is stated twice with one value leaves no doubt.
            lower_differs = lower is not None and self._lower.setdefault(column, lower) != lower
            upper_differs = upper is not None and self._upper.setdefault(column, upper) != upper
            if lower_differs or upper_differs:
                raise self._records.repeated(f"duplicate bound: column {quoted(name)} has this one already")

    def _only_under_bounds(self, name: str) -> Note:
        return Note(self._records.line, name, f"column {quoted(name)} has a bound but is not under COLUMNS")

    def _meaning(self, bound_type: str, words: list[str]) -> tuple[str, float | None, float | None]:
        """The column of a line, and the lower and upper bound that the line sets. Its set may have no name."""
        records = self._records
        if len(words) != 4 or words[3][0] == "$":
            words = records.without_comment(words, self._columns)
        if bound_type in _WITH_VALUE and 3 <= len(words) <= 4:
            records.refuse_second_set(words[1] if len(words) == 4 else "")
            value, (is_lower, is_upper) = records.number(words[-1]), _WITH_VALUE[bound_type]
            return words[-2], value if is_lower else None, value if is_upper else None
        if bound_type in _WITHOUT_VALUE and 2 <= len(words) <= 4:
            # CBC and others write a value here too, which means nothing.
            if len(words) == 4 or (len(words) == 3 and words[1] in self._columns and words[2] not in self._columns):
                records.number(words.pop())
            records.refuse_second_set(words[1] if len(words) == 3 else "")
            return words[-1], *_WITHOUT_VALUE[bound_type]
        if bound_type in ("SC", "SI"):
            name = next((word for word in reversed(words) if word in self._columns), words[-1])
            raise self._diagnostics.unsupported(records.line, f"a semi-continuous column, {quoted(name)}")
        raise records.invalid(words)

    def line_of(self, column: int) -> int:
        return self._lines[column]

    def finished(self, marked: list[bool]) -> tuple[Floats, Floats, Bools]:
        """Every column's lower bound, upper bound and integrality. `marked` are those between integer markers."""
        count = len(self._columns)
        lower, upper, integer = np.zeros(count), np.full(count, math.inf), np.zeros(count, bool)
        integer[: len(marked)] = marked
        if not self._dialect.integers_are_unbounded:  # a marked column with no bound at all is a binary
            upper[integer] = 1
            upper[list(self._lines)] = math.inf
        integer[self._integers] = True
        lower[list(self._lower)] = list(self._lower.values())
        upper[list(self._upper)] = list(self._upper.values())
        lower[self._binaries] = np.maximum(lower[self._binaries], 0)
        upper[self._binaries] = np.minimum(upper[self._binaries], 1)
        return lower, upper, integer
