"""pandas DataFrames as sheets. They are read through their own methods, so pandas is never imported."""

import datetime
import math
import numbers
import re
import sys
from collections import Counter
from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from pathlib import Path
from typing import Any

import numpy as np

from mpsgen import limits
from mpsgen.errors import InputError, quoted, shown
from mpsgen.reading.python_values import plain_value
from mpsgen.reading.tables.cells import DateCell, Sheet, TableRow, TypedNumber, Unusable, too_many_cells
from mpsgen.reading.tables.workbooks.builder import text_cell

BOOK = Path("DataFrame")  # it stands where a workbook has its file
UNNAMED_INDEX = "the index"
_BLANK_HEADER = re.compile(r"Unnamed: \d+(?:_level_\d+)?")  # what pandas calls a column whose header is empty
_LARGEST_EXACT_FLOAT = 2**53


@dataclass(eq=False)
class FrameSheet(Sheet):
    """A DataFrame as a sheet. Its messages name rows and columns by their labels.

    Attributes:
        header_lines: How many of its lines hold the names of the columns.
        row_labels: What messages call each row of the DataFrame.
        column_names: The same for each column of the sheet, such as `column "Price"` or `the index`.
    """

    header_lines: int = 0
    row_labels: Sequence[str] = field(default_factory=list)
    column_names: Sequence[str] = field(default_factory=list)

    def row_label(self, line: int) -> str:
        position = line - self.header_lines - 1
        return self.row_labels[position] if 0 <= position < len(self.row_labels) else "of column names"

    def row_place(self, line: int) -> str:
        return f"{self.label}, row {self.row_label(line)}" if line > self.header_lines else self.label

    def place(self, line: int, column: int) -> str:
        return ", ".join([self.row_place(line), *self.column_names[column : column + 1]])

    def within(self, place: str) -> str:
        return place.removeprefix(f"{self.label}, ")


def sheets_of(frames: object) -> list[FrameSheet]:
    """Returns a sheet for each DataFrame of a dictionary, or one sheet for a lone DataFrame."""
    if _is_a_frame(frames):
        return [_sheet(frames, "Sheet1", str(BOOK))]
    if not isinstance(frames, Mapping):
        kinds = "a path, a bundled name, a description, a pandas DataFrame or a dictionary of DataFrames"
        hint = ". For a graph, call mpsgen.from_networkx" if hasattr(frames, "is_multigraph") else ""
        raise InputError(f"an instance is {kinds}, got {type(frames).__name__}{hint}")
    if not any(map(_is_a_frame, frames.values())):
        raise InputError(
            "the dictionary holds no pandas DataFrame. Give one for each table, as in "
            '{"Needs": needs, "Quotes": quotes}. To make an instance from its keys, '
            "call mpsgen.Network(**keys), mpsgen.Purchase(**keys) or mpsgen.Overlay(**keys)"
        )
    for key, value in frames.items():
        if not _is_a_frame(value):
            hint = 'Keys such as currency go into a DataFrame "Settings", with a key and its value in each row'
            hint = "Call its to_frame()" if hasattr(value, "to_frame") else hint
            raise InputError(f"{_label(key)} must be a pandas DataFrame, got {type(value).__name__}. {hint}")
    if sum(frame.size for frame in frames.values()) > limits.TABLE_CELLS:
        raise InputError(f"the DataFrames have {too_many_cells()}. Drop unused columns")
    return [_sheet(frame, str(key), f"{BOOK} {_label(key)}") for key, frame in frames.items()]


def _is_a_frame(value: object) -> bool:
    pandas = sys.modules.get("pandas")  # whoever has a DataFrame has imported it
    return pandas is not None and isinstance(value, pandas.DataFrame)


def _sheet(frame: Any, title: str, label: str) -> FrameSheet:
    """Returns the sheet that `to_excel` would write, without the labels that only number the rows or columns."""
    if frame.size > limits.TABLE_CELLS:
        raise InputError(f"{label}: {too_many_cells()}. Drop unused columns")
    columns = [_cells(frame.iloc[:, position]) for position in range(frame.shape[1])]
    has_text = any(cell and not isinstance(cell, TypedNumber) for cells in columns for cell in cells)
    # A matrix of numbers may have the nodes 0, 1, 2 along its top and side. Any other such labels only count.
    is_a_matrix = not has_text and set(map(str, frame.index)) <= set(map(str, frame.columns))
    levels = [level for level in _levels(frame.index) if is_a_matrix or _holds_data(level, frame)]
    header = [] if has_text and _only_counts(frame.columns) else _header(frame.columns, levels)

    body = map(list, zip(*map(_cells, levels), *columns, strict=True))
    rows = [TableRow(line, cells) for line, cells in enumerate([*header, *body], 1) if any(cells)]
    names = [UNNAMED_INDEX if level.name is None else f"index {_label(level.name)}" for level in levels]
    names += [f"column {each}" for each in _distinct_labels(frame.columns)]
    return FrameSheet(
        BOOK, title, label, rows, header_lines=len(header), row_labels=_distinct_labels(frame.index), column_names=names
    )


def _levels(labels: Any) -> list[Any]:
    """Returns the levels of a MultiIndex, or a plain index as the only level."""
    return [labels.get_level_values(level) for level in range(labels.nlevels)]


def _only_counts(labels: Any) -> bool:
    """Returns whether these are the numbers that pandas gives to rows or columns, or some of those."""
    return labels.name is None and labels.inferred_type in ("integer", "empty")


def _holds_data(level: Any, frame: Any) -> bool:
    """Returns whether a level of the index is a column of the table. `set_index(drop=False)` leaves a mere copy."""
    copies = (frame.iloc[:, position] for position, name in enumerate(frame.columns) if name == level.name)
    return not _only_counts(level) and not any(_cells(copy) == _cells(level) for copy in copies)


def _header(columns: Any, index_levels: Sequence[Any]) -> list[list[str]]:
    """Returns a row for each level of the columns' names. The names of the index stand in the last."""
    rows = [["" if _BLANK_HEADER.fullmatch(cell) else cell for cell in _cells(level)] for level in _levels(columns)]
    corner = ["" if level.name is None else _cell(level.name) for level in index_levels]
    return [*([""] * len(corner) + row for row in rows[:-1]), corner + _with_repeats(rows[-1])]


def _with_repeats(names: Iterable[str]) -> list[str]:
    """Returns the headers as a file has them: pandas reads a second `Price` as `Price.1`, and a third as `Price.2`."""
    restored: list[str] = []
    uses: Counter[str] = Counter()
    for name in names:
        stem, _, suffix = name.rpartition(".")
        is_a_repeat = uses[stem] and suffix == str(uses[stem]) and stem and not stem.isdigit()
        restored.append(stem if is_a_repeat else name)
        uses[restored[-1]] += 1
    return restored


def _cells(values: Any) -> list[str]:
    """Returns the cells of a Series or an Index. Without its blanks, any column converts to NumPy with no loss."""
    filled = iter(values.dropna().to_numpy())
    return ["" if is_blank else _cell(next(filled)) for is_blank in values.isna()]


def _cell(value: object) -> str:
    if isinstance(value, str):
        return text_cell(str(value))
    if isinstance(value, bool | np.bool_):
        return str(value)
    if isinstance(value, np.datetime64 | datetime.date):
        return _date_cell(value)
    if isinstance(value, np.timedelta64 | datetime.timedelta | datetime.time):
        return Unusable("holds a time or a duration. Convert it to a number or to text")
    if isinstance(value, numbers.Integral):
        return TypedNumber(value)
    if isinstance(value, numbers.Real | Decimal):
        return _number_cell(value)
    if isinstance(value, Iterable) and not isinstance(value, tuple):
        return Unusable(f"holds a value of type {type(value).__name__}. Give one number or one text")
    return text_cell(str(value))  # such as a Period, a UUID, or a tuple that names a node


def _number_cell(value: numbers.Real | Decimal) -> str:
    """Returns a number as it was typed: 1001.0 is 1001, and 0.1 is 0.1 in any precision."""
    number = float(plain_value(value))
    if number == math.inf:
        return "∞"  # which a column of limits reads as no limit
    if isinstance(value, Decimal) and value != number:
        return TypedNumber(value)
    if number.is_integer() and abs(number) <= _LARGEST_EXACT_FLOAT:
        return TypedNumber(int(number))
    return TypedNumber(f"{number:.15g}")  # a spreadsheet's digits, so that 0.1 + 0.2 is 0.3


def _date_cell(value: np.datetime64 | datetime.date) -> DateCell:
    day = value.astype("datetime64[D]").item() if isinstance(value, np.datetime64) else value
    cell = DateCell("holds a date, which can only name a period. Convert it to a number or to text")
    cell.day = datetime.date(day.year, day.month, day.day) if isinstance(day, datetime.date) else None
    return cell


def _distinct_labels(labels: Iterable[Hashable]) -> list[str]:
    """Returns each label as messages show it, with its position if it is repeated, as it is after `concat`."""
    texts = list(map(_label, labels))
    uses = Counter(texts)
    return [f"{text} (position {position})" if uses[text] > 1 else text for position, text in enumerate(texts)]


def _label(label: object) -> str:
    if isinstance(label, tuple):
        return f"({', '.join(map(_label, label))})"
    return quoted(label) if isinstance(label, str) else shown(str(label))
