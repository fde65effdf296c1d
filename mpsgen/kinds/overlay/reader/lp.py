"""Reads the LP format of CPLEX, and the dialects of it that other tools write. `lp_tokens` explains the letters."""

import math
import re
from collections.abc import Callable
from pathlib import Path

import numpy as np

from mpsgen.arrays import Bools, Floats, Ints, LpModel
from mpsgen.errors import quoted
from mpsgen.kinds.overlay.reader.diagnostics import Diagnostics, ModelFileError, Note
from mpsgen.kinds.overlay.reader.dialects import LP_SOLVE_LP, Dialect
from mpsgen.kinds.overlay.reader.linopy_names import refuse_signs_in_coordinates
from mpsgen.kinds.overlay.reader.lp_bounds import LpBounds
from mpsgen.kinds.overlay.reader.lp_names import (
    ColumnNumbers,
    note_names_like_expressions,
    refuse_expressions_like_names,
)
from mpsgen.kinds.overlay.reader.lp_sections import LpSection, lp_sections, merge_by_kind
from mpsgen.kinds.overlay.reader.lp_solve import lp_solve_sections
from mpsgen.kinds.overlay.reader.lp_tokens import LpTokens
from mpsgen.kinds.overlay.reader.lp_words import Lexicon
from mpsgen.kinds.overlay.reader.numbers import NUMBER
from mpsgen.kinds.overlay.reader.parsed import ObjectiveSense, Parsed, Splitting, has_repeats

_LABEL = "(?:[ndi]:)?"
_SUM = "(?:(?:[dD][ni]?|[nNiI])(?:D[ni]?|[NI])*+)?"  # every term but the first has a sign
_RANGE_START = "(?:[dDiI][<>=](?=[dD]?[nNiI](?!:)))?"  # as in `2 <= x + y <= 7`
_LEFT_SIDE = _LABEL + _RANGE_START + _SUM
_GLPK_CONSTANT = re.compile(r"\\\* constant term =(.*)")


def read_lp(text: str, path: Path, dialect: Dialect) -> Parsed:
    """Parses an LP file by its writer's rules for names. If they fail, as after an edit, it tries the usual ones."""
    sections = sections_of(text, path, dialect)
    constant = _commented_constant(text, Diagnostics(path))
    splittings: list[Splitting] = ["by spaces", "usual"] if dialect.name else ["usual"]
    errors = []
    for splitting in splittings:
        try:
            return _LpParser(splitting, dialect, Diagnostics(path)).read(sections, constant)
        except ModelFileError as error:
            errors.append(error)
    if dialect.writer == "linopy":
        refuse_signs_in_coordinates(text, path)
    raise errors[0]


def _commented_constant(text: str, diagnostics: Diagnostics) -> float:
    """Returns the objective's constant that GLPK puts in a comment, or 0."""
    if (comment := _GLPK_CONSTANT.search(text)) is None:
        return 0.0
    if (number := re.match(rf" ([-+]?{NUMBER}) \*\\", comment[1])) is None:
        raise diagnostics.fault(
            text.count("\n", 0, comment.start()) + 1, "this comment should hold the objective's constant"
        )
    return float(number[1])


def sections_of(text: str, path: Path, dialect: Dialect) -> list[LpSection]:
    diagnostics = Diagnostics(path)
    found = lp_solve_sections(text, diagnostics) if dialect is LP_SOLVE_LP else lp_sections(text, dialect, diagnostics)
    return merge_by_kind(found, diagnostics)


class _LpParser:
    def __init__(self, splitting: Splitting, dialect: Dialect, diagnostics: Diagnostics) -> None:
        self.splitting, self.dialect, self.diagnostics = splitting, dialect, diagnostics
        self.lexicon = Lexicon(dialect.name if splitting == "by spaces" else "")
        self.columns = ColumnNumbers(self.lexicon, dialect, diagnostics)
        self.sense: ObjectiveSense | None = None
        self.objective_name = ""
        self.costs: tuple[Ints, Floats] = np.zeros(0, np.int64), np.zeros(0)
        self.constant = 0.0
        self.row_names: list[str] = []
        self.row_lower, self.row_upper = np.zeros(0), np.zeros(0)
        self.entries: tuple[Ints, Ints, Floats] = np.zeros(0, np.int64), np.zeros(0, np.int64), np.zeros(0)
        self.line_of_row: Callable[[int], int] = lambda _: 1
        self.line_of_entry: Callable[[int], int] = lambda _: 1
        self.bounds = LpBounds(self.columns, dialect, diagnostics)

    def read(self, sections: list[LpSection], commented_constant: float) -> Parsed:
        tokens = [LpTokens(section, self.lexicon, self.diagnostics) for section in sections]
        refuse_expressions_like_names(sections, self.lexicon, self.dialect, self.diagnostics)
        for section in sections:
            self.read_section(section, tokens.pop(0))
        note_names_like_expressions(sections, self.lexicon, self.columns, self.dialect, self.diagnostics)
        return self.parsed(commented_constant)

    def read_section(self, section: LpSection, tokens: LpTokens) -> None:
        if section.kind in ("minimize", "maximize"):
            self.sense = "maximize" if section.kind == "maximize" else "minimize"
            self.read_objective(tokens)
        elif section.kind == "rows":
            self.read_rows(tokens)
        elif section.kind == "bounds":
            self.bounds.read(tokens)
        else:
            self.bounds.read_integers(tokens, binary=section.kind == "binary")

    def read_objective(self, tokens: LpTokens) -> None:
        sound = re.match(_LABEL + _SUM, tokens.letters)
        if (end := sound.end() if sound else 0) < len(tokens):
            raise tokens.out_of_place(end)
        labelled = tokens.letters[1:2] == ":"
        self.objective_name = tokens.texts(np.arange(1))[0] if labelled else ""
        names, coefficients, constants = _terms(tokens, np.arange(2 * labelled))
        self.costs = self.columns.of(tokens, names), coefficients
        self.columns.note_repeats(tokens, names, self.costs[0])
        self.constant = sum(tokens.numbers(constants).tolist(), 0.0)

    def read_rows(self, tokens: LpTokens) -> None:
        """A row is `label: sum <= side`, or a range, `label: side <= sum <= side`. The label is optional."""
        starts, ends = tokens.statements(f"{_LEFT_SIDE}[<>=][dDiI]", f"{_LEFT_SIDE}[<>=]?")
        labelled = tokens.are(":")[starts + 1]
        after_label = starts + 2 * labelled
        ranged = tokens.are("<>=")[after_label + 1] & (after_label + 1 < ends - 2)
        self.row_names = self.named_rows(tokens, starts, labelled)
        self.line_of_row = lambda row: tokens.line_of(int(starts[row]))
        self.read_sides(tokens, ends, np.flatnonzero(ranged), after_label[ranged])

        self.read_entries(tokens, ends, np.concatenate([starts[labelled], after_label[ranged], ends - 1]))

    def read_entries(self, tokens: LpTokens, ends: Ints, labels_and_sides: Ints) -> None:
        names, coefficients, constants = _terms(tokens, labels_and_sides)
        if len(nonzero := constants[tokens.numbers(constants) != 0]):
            cause = f"the constant {tokens.texts(nonzero[:1])[0].lstrip('+-')} is on a row's left side"
            raise tokens.fault(nonzero[0], f"{cause}, where solvers drop it. Move it")
        rows = np.repeat(np.arange(len(ends)), np.diff(np.searchsorted(names, ends), prepend=0))
        columns = self.columns.of(tokens, names)
        places = rows * len(self.columns.names) + columns
        if has_repeats(places):  # a column that is repeated in a row counts with the sum of its coefficients
            self.columns.note_repeats(tokens, names, places)
            _, first, entry_of = np.unique(places, return_index=True, return_inverse=True)
            coefficients = np.bincount(entry_of, coefficients).astype(np.float64)
            rows, columns, names = rows[first], columns[first], names[first]
        self.entries = rows, columns, coefficients
        self.line_of_entry = lambda entry: tokens.line_of(int(names[entry]))

    def named_rows(self, tokens: LpTokens, starts: Ints, labelled: Bools) -> list[str]:
        """Returns unique names for the rows. Row 7 is R7 if it has no label, and `c_7` if it repeats the label `c`."""
        labels = tokens.texts(starts[labelled])
        taken = set(labels)
        if len(taken) == len(starts):
            return labels
        names, seen, given = [], set[str](), iter(labels)
        renamed: list[tuple[int, str]] = []
        for number, has_label in enumerate(labelled.tolist(), 1):
            name = label = next(given) if has_label else ""
            if not label or label in seen:
                name = f"{label}_{number}" if label else f"R{number}"
                while name in taken:
                    name += "_"
                taken.add(name)
            if label in seen and label:
                renamed.append((number - 1, label))
            seen.add(label)
            names.append(name)

        def repeated(case: tuple[int, str]) -> Note:
            row, label = case
            cause = f"a second row is named {quoted(label)}. Both count, and this one is called {quoted(names[row])}"
            return Note(tokens.line_of(int(starts[row])), label, cause)

        self.diagnostics.note_each("rows whose name is taken", renamed, repeated)
        return names

    def read_sides(self, tokens: LpTokens, ends: Ints, ranged: Ints, range_starts: Ints) -> None:
        side = tokens.numbers(ends - 1)
        at_most, at_least = tokens.are("<")[ends - 2], tokens.are(">")[ends - 2]
        self.row_lower, self.row_upper = np.where(at_most, -math.inf, side), np.where(at_least, math.inf, side)
        rising = tokens.are("<")[range_starts + 1] & at_most[ranged]
        falling = tokens.are(">")[range_starts + 1] & at_least[ranged]
        for row in ranged[~rising & ~falling][:1]:
            cause = f"row {quoted(self.row_names[row])} has two relations that make no range"
            raise self.diagnostics.fault(self.line_of_row(row), cause)
        self.row_lower[ranged[rising]] = tokens.numbers(range_starts[rising])
        self.row_upper[ranged[falling]] = tokens.numbers(range_starts[falling])

    def parsed(self, commented_constant: float) -> Parsed:
        """Returns the model that was read. A constant in a comment counts only if the objective has none."""
        model = LpModel(
            np.bincount(*self.costs, len(self.columns.names)).astype(np.float64),
            *self.bounds.finished(),
            self.row_lower,
            self.row_upper,
            *self.entries,
            self.constant or commented_constant,
            column_names=self.columns.names,
            row_names=self.row_names,
            maximise=False,
            objective_name=self.objective_name,
        )
        sense = None if self.dialect.loses_sense and self.sense == "minimize" else self.sense
        lines = self.line_of_entry, self.line_of_row, self.bounds.line_of
        return Parsed(model, sense, self.diagnostics, *lines, self.splitting)


def _terms(tokens: LpTokens, labels_and_sides: Ints) -> tuple[Ints, Floats, Ints]:
    """Returns the positions of the names in sums, their coefficients, and the positions of the constants."""
    is_name, is_number = tokens.are("nNiI").copy(), tokens.are("dD").copy()
    is_name[labels_and_sides] = is_number[labels_and_sides] = False
    is_coefficient = is_number & np.roll(is_name & tokens.are("ni"), -1)
    names = np.flatnonzero(is_name)
    coefficients = tokens.signs(names)
    coefficients[is_coefficient[names - 1]] = tokens.numbers(np.flatnonzero(is_coefficient))
    return names, coefficients, np.flatnonzero(is_number & ~is_coefficient)
