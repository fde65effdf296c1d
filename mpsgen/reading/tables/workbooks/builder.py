"""What the readers of all formats do alike: keep within the limit of cells, and spread merged cells."""

import copy
import datetime
import unicodedata
from bisect import bisect_left
from pathlib import Path
from typing import NamedTuple

from mpsgen import limits
from mpsgen.errors import InputError
from mpsgen.reading.tables.cells import (
    TOO_LARGE,
    MarkedNumber,
    Sheet,
    TableRow,
    TypedNumber,
    Unusable,
    date_cell,
    too_many_cells,
)

COLUMNS = 16_384  # the most that a sheet has
NO_SAVED_VALUE = Unusable("is a formula with no saved value. Open the file in a spreadsheet and save it")


class Merge(NamedTuple):
    """The lines and columns that a merged cell covers, with both ends included."""

    top: int
    bottom: int
    left: int
    right: int


class WorkbookBuilder:
    """The sheets of one workbook while they are read."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.sheets: list[Sheet] = []
        self._rows: list[TableRow] = []
        self._cells = 0

    @property
    def sheet(self) -> Sheet:
        return self.sheets[-1]

    def start_sheet(self, title: str, hidden: bool = False) -> None:
        self._rows = []
        self.sheets.append(Sheet(self.path, title, f"{self.path}#{title}", self._rows, hidden=hidden))

    def add_row(self, line: int, cells: list[str]) -> None:
        self.count(line, len(cells) + 1)
        if any(cells):
            self._rows.append(TableRow(line, cells))

    def strike(self, line: int, column: int) -> None:
        self.sheet.struck.setdefault(line, set()).add(column)

    def count(self, line: int, cells: int) -> None:
        self._cells += cells
        if self._cells > limits.TABLE_CELLS:
            self.expect(line, 0)

    def expect(self, line: int, cells: int) -> None:
        """Refuses the workbook if this many more cells would take it past the limit."""
        if self._cells + cells > limits.TABLE_CELLS:
            raise InputError(f"{self.sheet.label}:{line}: {too_many_cells()}. {TOO_LARGE}")

    def spread(self, merges: list[Merge]) -> None:
        """Gives a merged cell's value to each cell that it covers, in the rows that are not empty."""
        lines = [row.line for row in self._rows]
        for top, bottom, left, right in merges:
            first = bisect_left(lines, top)
            if lines[first : first + 1] != [top] or not any(self._rows[first].cells[left : left + 1]):
                continue
            value = self._rows[first].cells[left]
            if isinstance(value, TypedNumber):
                value = copy.copy(value) if isinstance(value, MarkedNumber) else MarkedNumber(value)
                value.merged = True
            for line, cells in self._rows[first : bisect_left(lines, bottom + 1)]:
                self.count(line, max(right + 1 - len(cells), right - left, 1))
                cells += [""] * (right + 1 - len(cells))
                cells[left : right + 1] = [value] * (right - left + 1)


def text_cell(text: str) -> str:
    text = text.strip()
    return text if text.isascii() else unicodedata.normalize("NFC", text)


def error_cell(error: str) -> str:
    return Unusable(f"holds the error {error}")


def iso_date_cell(text: str) -> str:
    try:
        return date_cell(datetime.date.fromisoformat(text[:10]))
    except ValueError:
        return date_cell(None)
