"""A sheet as rows of cells. Cells are text, and subclasses of `str` carry what a spreadsheet knows beyond that."""

import datetime
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import NamedTuple

from mpsgen import limits

TOO_LARGE = "Leave out unused columns, or save it as CSV"
_KNOWN_BY = 80  # the characters of a cell that a layout quotes: enough to tell rows apart, on about one line


class TableRow(NamedTuple):
    line: int
    cells: list[str]


class TypedNumber(str):
    """A cell that the spreadsheet stores as a number, so that its decimal point is beyond doubt."""

    __slots__ = ()


class MarkedNumber(TypedNumber):
    """A number whose cell says more about it.

    Attributes:
        label: The text that its format shows beside it, such as `£` or `/100`.
        as_dash: It is 0, and its format shows a dash instead.
        merged: It spans several cells.
    """

    label = ""
    as_dash = False
    merged = False


class Unusable(str):
    """A cell that has no usable value. The text says why."""


class DateCell(Unusable):
    """A date, which can name a period and nothing else."""

    day: datetime.date | None = None


def date_cell(day: datetime.date | None) -> DateCell:
    cell = DateCell("holds a date or time. Format it as text and type it again")
    cell.day = day
    return cell


@dataclass(eq=False)
class Sheet:
    """A worksheet, or a text file split at one of the delimiters that it could have.

    Attributes:
        path: Its file.
        title: The name of the worksheet, or of a text file without its ending.
        label: What messages call it.
        rows: The rows that are not empty.
        delimiter: Empty for a worksheet.
        comments: The notes that are attached to cells, by line and column.
        struck: The columns of the cells that are struck through, by line.
        is_turned: Its rows are the columns of the file, and its columns the rows.
    """

    path: Path
    title: str
    label: str
    rows: list[TableRow]
    delimiter: str = ""
    hidden: bool = False
    hidden_lines: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    comments: dict[tuple[int, int], str] = field(default_factory=dict)
    struck: dict[int, set[int]] = field(default_factory=dict)
    is_turned: bool = False

    def place(self, line: int, column: int) -> str:
        if self.is_turned:
            line, column = column + 1, line - 1
        return f"{self.label}:{line}:{column + 1}: cell {column_letters(column)}{line}"

    def row_label(self, line: int) -> str:
        """Returns what messages call a row, after the word `row` or `line`."""
        return str(line)

    def row_place(self, line: int) -> str:
        return f"{self.label}:{line}"

    def within(self, place: str) -> str:
        """Returns the end of a place, which tells it from the others on this sheet, such as `D5`."""
        return place.split()[-1]

    def position(self, column: int) -> str:
        """Returns what a layout calls a column."""
        return str(column + 1) if self.is_turned else column_letters(column)

    def turned(self) -> "Sheet":
        """Returns the sheet with its rows and columns exchanged."""
        columns: dict[int, list[str]] = {}
        for line, cells in self.rows:
            for column, cell in enumerate(cells):
                if cell:
                    turned = columns.setdefault(column + 1, [])
                    turned += [""] * (line - 1 - len(turned)) + [cell]
        struck: dict[int, set[int]] = {}
        for line, places in self.struck.items():
            for column in places:
                struck.setdefault(column + 1, set()).add(line - 1)
        rows = [TableRow(*each) for each in sorted(columns.items())]
        hidden = {column + 1 for column in self.hidden_columns}
        return replace(self, rows=rows, delimiter="", hidden_lines=hidden, struck=struck, is_turned=True)


def text_of(cell: str) -> str:
    """Returns a cell as plain text, a date as in 2026-01-31, and nothing for a cell that has no usable value."""
    if isinstance(cell, Unusable):
        return cell.day.isoformat() if isinstance(cell, DateCell) and cell.day else ""
    return str(cell)


def shown_text(cell: str) -> str:
    """Returns a cell as plain text, with the units or the scale that its format shows."""
    return f"{cell} {cell.label}".strip() if isinstance(cell, MarkedNumber) else text_of(cell)


def first_text(row: TableRow) -> str:
    """Returns the start of a row's first filled cell, by which a layout knows the row."""
    return " ".join(next(filter(None, map(text_of, row.cells)), "").split())[:_KNOWN_BY].strip()


def header_text(rows: Iterable[TableRow], column: int) -> str:
    """Returns the start of all that these rows of a header have in a column."""
    cells = dict.fromkeys(text_of(cell) for row in rows for cell in row.cells[column : column + 1])
    return " ".join(" ".join(cells).split())[:_KNOWN_BY].strip()


def column_letters(column: int) -> str:
    """Returns A for column 0, and AA for column 26."""
    letters = ""
    while column >= 0:
        letters = chr(ord("A") + column % 26) + letters
        column = column // 26 - 1
    return letters


def too_many_cells() -> str:
    return f"more than the limit of {limits.TABLE_CELLS:,} cells"
