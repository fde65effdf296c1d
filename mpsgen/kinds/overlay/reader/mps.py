"""Reads MPS, fixed or free: one method for each section, in the order of the file."""

import math
from array import array
from pathlib import Path

import numpy as np

from mpsgen.arrays import Floats, Ints, LpModel
from mpsgen.errors import quoted
from mpsgen.kinds.overlay.reader.diagnostics import Diagnostics, ModelFileError
from mpsgen.kinds.overlay.reader.dialects import Dialect
from mpsgen.kinds.overlay.reader.mps_bounds import MpsBounds
from mpsgen.kinds.overlay.reader.mps_objective import SENSES, MpsObjective, doubt_on_constant, objective_as_meant
from mpsgen.kinds.overlay.reader.mps_records import SPLITTINGS, MpsRecords
from mpsgen.kinds.overlay.reader.parsed import ObjectiveSense, Parsed, Splitting, first_repeat


def read_mps(text: str, path: Path, dialect: Dialect) -> Parsed:
    """Parses an MPS file with each way of splitting lines in turn. If all fail, it raises the furthest error."""
    lines, errors = text.split("\n"), []
    for splitting in SPLITTINGS:
        try:
            return _MpsParser(lines, splitting, dialect, Diagnostics(path)).read()
        except ModelFileError as error:
            errors.append(error)
    raise max(errors, key=lambda error: error.line)


class _MpsParser:
    def __init__(self, lines: list[str], splitting: Splitting, dialect: Dialect, diagnostics: Diagnostics) -> None:
        self.records = MpsRecords(lines, splitting, diagnostics)
        self.splitting, self.dialect, self.diagnostics = splitting, dialect, diagnostics
        self.sense: ObjectiveSense | None = None
        self.objective = ""
        self.rows: dict[str, int] = {}  # all that are listed, the objective among them
        self.row_types: list[str] = []
        self.row_lines = array("i")
        self.columns: dict[str, int] = {}
        self.marked: list[bool] = []  # whether each column stands between integer markers
        self.column_starts = array("q")  # each column's first entry
        self.entry_rows, self.entry_lines = array("i"), array("i")
        self.entry_values: list[str] = []
        self.sides: dict[str, dict[int, float]] = {"RHS": {}, "RANGES": {}}
        self.constant_line = 0
        self.bounds = MpsBounds(self.records, self.columns, dialect, diagnostics)

    def read(self) -> Parsed:
        readers = {
            "": self.read_preamble,
            "NAME": self.read_name,
            "OBJSENSE": self.read_sense,
            "OBJNAME": self.read_objective_name,
            "ROWS": self.read_rows,
            "COLUMNS": self.read_columns,
            "RHS": self.read_sides,
            "RANGES": self.read_sides,
            "BOUNDS": self.bounds.read,
        }
        while self.records.section != "ENDATA":
            readers[self.records.section]()
        self.records.refuse_sections_after_endata()
        return self.parsed()

    def read_preamble(self) -> None:
        for words in self.records:
            raise self.records.invalid(words)

    def read_name(self) -> None:
        for _ in self.records:
            pass

    def read_sense(self) -> None:
        for words in self.records:
            if (sense := SENSES.get(words[0].upper()[:3])) is None:
                raise self.records.invalid(words)
            self.sense = sense

    def read_objective_name(self) -> None:
        for words in self.records:
            if self.objective:
                raise self.records.fault(f"the objective is already {quoted(self.objective)}")
            self.objective = " ".join(words)

    def read_rows(self) -> None:
        for words in self.records:
            row_type = words[0].upper()
            if len(words) != 2 or row_type not in ("N", "L", "G", "E"):
                words = self.row_with_extra_fields(words)
            name = words[1]
            if name in self.rows:
                raise self.records.fault(f"row {quoted(name)} is defined twice")
            self.rows[name] = len(self.row_types)
            self.row_types.append(row_type)
            self.row_lines.append(self.records.line)
            if row_type == "N" and not self.objective:
                self.objective = name

    def row_with_extra_fields(self, words: list[str]) -> list[str]:
        if len(words) > 2 and words[0].upper() in ("N", "L", "G", "E") and words[2].startswith("$"):
            return words[:2]
        if len(words) == 6 and words[0].upper() == "N":  # with a priority, a weight and two tolerances
            raise self.diagnostics.unsupported(self.records.line, "several objectives")
        raise self.records.invalid(words)

    def read_columns(self) -> None:
        """Reads COLUMNS. Most of a file is here, so the common line, with one entry, takes the fewest steps."""
        records, rows = self.records, self.rows
        add_row, add_value, add_line = self.entry_rows.append, self.entry_values.append, self.entry_lines.append
        current, marked = "", False
        for words in records:
            if len(words) == 3 and words[1] in rows:
                column, row, value = words
                entries = None
            elif "'MARKER'" in words:
                marked = self.opens_integers(words[-1], marked)
                continue
            else:
                column, ((row, value), *entries) = self.name_and_entries(words)
                column = column or self.continued_column(current, words)
            if column != current:
                self.begin_column(current := column, marked)
            add_row(rows[row])
            add_value(value)
            add_line(records.line)
            for row, value in entries or ():
                add_row(rows[row])
                add_value(value)
                add_line(records.line)

    def opens_integers(self, marker: str, is_open: bool) -> bool:
        if marker not in ("'INTORG'", "'INTEND'"):
            what = "SOS constraints" if "SOS" in marker else f"a marker {quoted(marker)}"
            raise self.diagnostics.unsupported(self.records.line, what)
        if is_open == (marker == "'INTORG'"):
            raise self.records.fault(f"the marker {marker} is out of turn: 'INTORG' and 'INTEND' must alternate")
        return not is_open

    def name_and_entries(self, words: list[str]) -> tuple[str, list[tuple[str, str]]]:
        """A line's column or set, which may be blank, and its one or two pairs of a row and a value."""
        if len(words) == 5 and words[1] in self.rows and words[3] in self.rows:
            return words[0], [(words[1], words[2]), (words[3], words[4])]
        words = self.records.without_comment(words, self.rows)
        if not 2 <= len(words) <= 5:
            raise self.records.invalid(words)
        name, pairs = (words[0], words[1:]) if len(words) % 2 else ("", words)
        for row in pairs[::2]:
            if row not in self.rows:
                hint = "" if name else ". A name with a space in it needs fixed MPS"
                raise self.records.fault(f"no row {quoted(row)} under ROWS{hint}")
        return name, list(zip(pairs[::2], pairs[1::2], strict=True))

    def continued_column(self, current: str, words: list[str]) -> str:
        """Returns the column of the line before, which a blank name continues in fixed MPS."""
        if not current or not self.records.has_blank_name():
            raise self.records.invalid(words)
        return current

    def begin_column(self, name: str, marked: bool) -> None:
        if name in self.columns:
            raise self.records.fault(f"column {quoted(name)} comes back after other columns, which solvers misread")
        self.columns[name] = len(self.marked)
        self.marked.append(marked)
        self.column_starts.append(len(self.entry_rows))
        if len(self.columns) != len(self.marked):
            raise self.records.fault("COLUMNS must come before BOUNDS")

    def read_sides(self) -> None:
        section = self.records.section
        values = self.sides[section]
        for words in self.records:
            is_plain = len(words) == 3 and words[1] in self.rows
            set_name, entries = (words[0], [(words[1], words[2])]) if is_plain else self.name_and_entries(words)
            self.records.refuse_second_set(set_name)
            for row, value in entries:
                if self.rows[row] in values:
                    raise self.records.repeated(f"row {quoted(row)} is repeated under {section}")
                values[self.rows[row]] = self.records.number(value)
                if row == self.objective and section == "RHS":
                    self.constant_line = self.records.line

    def parsed(self) -> Parsed:
        objective = self.objective_row()
        rows, values = np.array(self.entry_rows), self.records.numbers(self.entry_values, self.entry_lines)
        columns = np.repeat(np.arange(len(self.marked)), np.diff([*self.column_starts, len(rows)]))
        self.refuse_repeated_entries(rows, columns)
        cost = np.zeros(len(self.columns))
        cost[columns[rows == objective]] = values[rows == objective]
        written = MpsObjective(self.sense, cost, self.sides["RHS"].get(objective, 0.0))
        head = self.records.lines[: self.row_lines[0] if self.row_lines else None]
        sense, cost, constant = objective_as_meant(written, head, self.dialect, self.diagnostics)

        kept_rows = np.flatnonzero(np.arange(len(self.rows)) != objective)
        kept = np.flatnonzero(rows != objective)
        row_lower, row_upper = self.row_sides()
        model = LpModel(
            cost,
            *self.bounds.finished(self.marked),
            row_lower[kept_rows],
            row_upper[kept_rows],
            np.searchsorted(kept_rows, np.arange(len(self.rows)))[rows[kept]],
            columns[kept],
            values[kept],
            constant,
            column_names=list(self.columns),
            row_names=[name for name in self.rows if name != self.objective],
            maximise=False,
            objective_name=self.objective,
        )
        return Parsed(
            model,
            sense,
            self.diagnostics,
            line_of_entry=lambda entry: self.entry_lines[kept[entry]],
            line_of_row=lambda row: self.row_lines[kept_rows[row]],
            line_of_column=self.bounds.line_of,
            splitting=self.splitting,
            doubt_on_constant=doubt_on_constant(constant, self.constant_line, self.dialect),
        )

    def objective_row(self) -> int:
        """Returns the index of the objective's row, or -1 if there is none."""
        if not self.objective:
            return -1
        if self.objective not in self.rows or self.row_types[self.rows[self.objective]] != "N":
            raise self.records.fault(f"OBJNAME names {quoted(self.objective)}, which is no N row")
        return self.rows[self.objective]

    def refuse_repeated_entries(self, rows: Ints, columns: Ints) -> None:
        if (entry := first_repeat(columns * len(self.rows) + rows)) is not None:
            column, row = list(self.columns)[columns[entry]], list(self.rows)[rows[entry]]
            cause = f"duplicate entry: column {quoted(column)} is repeated in row {quoted(row)}"
            raise self.records.repeated(cause, self.entry_lines[entry])

    def row_sides(self) -> tuple[Floats, Floats]:
        """Returns the rows' bounds. A range r widens a row: L downwards, G upwards, and E in the direction of r."""
        types = np.array(self.row_types, "U1")
        rhs, ranges = np.zeros(len(types)), np.full(len(types), math.nan)
        for target, section in ((rhs, "RHS"), (ranges, "RANGES")):
            target[list(self.sides[section])] = list(self.sides[section].values())
        width = np.where(np.isnan(ranges), math.inf, np.abs(ranges))
        downwards = (types == "L") | ((types == "E") & (ranges < 0))
        upwards = (types == "G") | ((types == "E") & (ranges > 0))
        with np.errstate(invalid="ignore", over="ignore"):
            lower = np.where(downwards, np.where(np.isinf(width), -math.inf, rhs - width), rhs)
            upper = np.where(upwards, np.where(np.isinf(width), math.inf, rhs + width), rhs)
        return np.where(types == "N", -math.inf, lower), np.where(types == "N", math.inf, upper)
