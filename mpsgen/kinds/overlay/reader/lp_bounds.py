"""Reads the sections of an LP file that bound columns and make them integers. `lp_tokens` explains the letters."""

import math
import re
from typing import NamedTuple

import numpy as np

from mpsgen.arrays import Bools, Floats, Ints
from mpsgen.errors import quoted
from mpsgen.kinds.overlay.reader.diagnostics import Diagnostics, Note
from mpsgen.kinds.overlay.reader.dialects import Dialect
from mpsgen.kinds.overlay.reader.lp_names import ColumnNumbers
from mpsgen.kinds.overlay.reader.lp_tokens import LpTokens
from mpsgen.kinds.overlay.reader.numbers import INFINITE

# `x free`, `x <= 7`, or `2 <= x`, which may go on with `<= 7`.
_BOUND = "[ni]n|[ni][<>=][dDiI]|[dDiI][<>=][ni](?:[<>=][dDiI])?"
_BEGINNING = "[ni][<>=]?|[dDiI](?:[<>=](?:[ni][<>=]?)?)?"


class _Statements(NamedTuple):
    """For each statement: where its name stands, its column, and the bounds that it sets, or nan."""

    tokens: LpTokens
    names: Ints
    columns: Ints
    lower: Floats
    upper: Floats
    is_free: Bools


class LpBounds:
    def __init__(self, columns: ColumnNumbers, dialect: Dialect, diagnostics: Diagnostics) -> None:
        self._columns, self._dialect, self._diagnostics = columns, dialect, diagnostics
        self._statements: _Statements | None = None
        self._integers: list[int] = []
        self._binaries: list[int] = []

    def read(self, tokens: LpTokens) -> None:
        starts, ends = tokens.statements(_BOUND, _BEGINNING)
        is_free = ends - starts == 2
        for position, word in zip(starts[is_free] + 1, tokens.texts(starts[is_free] + 1), strict=True):
            if word.lower() != "free":
                raise tokens.out_of_place(position)
        has_left = ~is_free & ~tokens.are("n")[starts] & ~tokens.are("dD")[starts + 2]
        has_right = (ends - starts == 5) | (~is_free & ~has_left)
        names = starts + 2 * has_left

        lower, upper = np.where(is_free, -math.inf, math.nan), np.where(is_free, math.inf, math.nan)
        for has, step, gives_lower, gives_upper in ((has_left, -1, "<=", ">="), (has_right, 1, ">=", "<=")):
            for bounds, relations in ((lower, gives_lower), (upper, gives_upper)):
                chosen = has & tokens.are(relations)[names + step]
                bounds[chosen] = tokens.numbers(names[chosen] + 2 * step)
        columns = self._columns.of(tokens, names)
        self._columns.note_repeats(tokens, names, columns)
        self._statements = _Statements(tokens, names, columns, lower, upper, is_free)

    def read_integers(self, tokens: LpTokens, binary: bool) -> None:
        if stray := re.search("[^ni]", tokens.letters):
            raise tokens.out_of_place(stray.start())
        columns = self._columns.of(tokens, np.arange(len(tokens))).tolist()
        self._integers += columns
        self._binaries += columns if binary else []

    def finished(self) -> tuple[Floats, Floats, Bools]:
        """Every column's lower bound, upper bound and integrality."""
        count = len(self._columns.names)
        lower, upper, integer = np.zeros(count), np.full(count, math.inf), np.zeros(count, bool)
        integer[self._integers] = True
        if self._statements:
            self._apply(self._statements, lower, upper)
        self._clip_binaries(lower, upper)
        return lower, upper, integer

    def _apply(self, statements: _Statements, lower: Floats, upper: Floats) -> None:
        """Sets the bounds in place. Of two statements the later holds, but `free` after an upper bound is refused."""
        _, _, columns, new_lower, new_upper, is_free = statements
        if self._dialect.free_keeps_upper:
            new_upper = np.where(is_free, math.nan, new_upper)
        if self._dialect.omits_infinite_lower:
            lower[columns] = -math.inf
        for bounds, new in ((lower, new_lower), (upper, new_upper)):
            stated = ~np.isnan(new)
            bounds[columns[stated]] = new[stated]
        # After `x <= 7`, Gurobi and SCIP take `x free` to drop the lower bound only, and the others to drop both.
        capped = np.isin(columns, columns[np.abs(new_upper) < INFINITE])
        for statement in np.flatnonzero(is_free & capped & np.isinf(upper[columns]))[:1]:
            name = self._columns.names[columns[statement]]
            cause = f"column {quoted(name)} is free after it got an upper bound. Solvers disagree on what that means"
            raise statements.tokens.fault(
                statements.names[statement], f"{cause}: keep one, or write -inf <= {name[:80]}"
            )

    def _clip_binaries(self, lower: Floats, upper: Floats) -> None:
        """Clips the bounds of binaries to [0, 1], as most solvers do. HiGHS and GLPK would keep the wider ones."""
        binaries = np.unique(np.array(self._binaries, np.int64))
        wider = binaries[(lower[binaries] < 0) | ((upper[binaries] > 1) & (upper[binaries] < INFINITE))]

        def clipped(column: int) -> Note:
            name = self._columns.names[column]
            cause = f"column {quoted(name)} is binary, so its wider bounds are cut to 0 and 1"
            return Note(self.line_of(column), name, cause)

        self._diagnostics.note_each("binaries with wider bounds", wider.tolist(), clipped)
        lower[binaries], upper[binaries] = np.maximum(lower[binaries], 0), np.minimum(upper[binaries], 1)

    def line_of(self, column: int) -> int:
        """Returns the line of the last statement on a column's bounds. The column must have one."""
        assert self._statements
        tokens, names, columns, *_ = self._statements
        return tokens.line_of(names[columns == column][-1])
