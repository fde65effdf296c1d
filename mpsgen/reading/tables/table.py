"""Matches a sheet with its layout, and names the cell that does not fit. `entries` then reads the values."""

from collections.abc import Callable, Collection, Iterator
from typing import Any

from mpsgen.errors import quoted
from mpsgen.reading.faults import Location
from mpsgen.reading.tables.cells import text_of
from mpsgen.reading.tables.columns import TableColumn, given_value, table_column
from mpsgen.reading.tables.layout import OPEN, number_of
from mpsgen.reading.tables.notation import is_number
from mpsgen.reading.tables.reading_log import ReadingLog, TableReading
from mpsgen.reading.tables.rows import Rows
from mpsgen.reading.tables.units import Qualifiers
from mpsgen.reading.tables.vocabulary import Section


class Table:
    """A sheet's columns and rows, as its layout assigns them. Whatever does not fit is a fault in the `log`.

    Args:
        locate: Gives the place of a part of the layout, such as `("columns", "C")`.

    Attributes:
        keys: The keys that its columns hold or fix.
        defaults: For a key, the value of each entry that has none.
        units: The units that its numbers came with, once they are read.
        said: What has been said about its columns, so that nothing is said twice.
    """

    def __init__(
        self, reading: TableReading, section: Section, log: ReadingLog, locate: Callable[[Location], str]
    ) -> None:
        self.reading, self.section, self.log = reading, section, log
        self.layout, self.sheet = reading.layout, reading.sheet
        self.has_doubts = False
        self.units: set[Qualifiers] = set()
        self.said: set[object] = set()
        self.columns: list[TableColumn] = []
        self.defaults: dict[str, Any] = {}
        for position, column in self.layout.columns.items():
            try:
                if column.left_out in (None, OPEN):
                    self.columns.append(table_column(number_of(position) - 1, column, section))
            except ValueError as error:
                log.fault(f"{locate(('columns', position))}: column {position}: {error}")
        is_unnamed = all(section.from_title not in (column.key, *column.fixed) for column in self.columns)
        if section.from_title and (is_unnamed or section.has_needs_and_offers):
            self.defaults[section.from_title] = self.sheet.title
        for key, text in self.layout.values.items():
            try:
                self.defaults[key] = given_value(key, text, section)
            except ValueError as error:
                log.fault(f"{locate(('values', key))}: values: {error}")
        self.keys = {key for column in self.columns for key in (column.key, *column.fixed)} | self.defaults.keys()
        self._check_keys(locate)
        self.rows = Rows(reading, self.columns, section, log, locate)

    def _check_keys(self, locate: Callable[[Location], str]) -> None:
        log = self.log
        for key in self.section.missing(self.keys) if not log.faults else ():
            log.fault(f"{locate(())}: no column has the key {key}. Give it to one, or a value under values")
        for key in self._repeated_keys():
            log.fault(f"{locate(('columns',))}: two columns have the key {key}. Leave one out, or tell them apart")
        for position in (self.sheet.position(each.place) for each in self._without_a_break()):
            cause = f"column {position} needs a break too, as other prices have one. Give it {{break: 1}}"
            log.fault(f"{locate(('columns', position))}: {cause}")

    def _repeated_keys(self) -> set[str]:
        meanings = [(column.key, frozenset(column.fixed.items())) for column in self.columns]
        return {key for key, fixed in meanings if meanings.count((key, fixed)) > 1}

    def _without_a_break(self) -> list[TableColumn]:
        """Returns the plain prices that those for breaks would silently replace."""
        if not self.section.breaks:
            return []
        start, price, *_ = self.section.breaks
        prices = self.columns_for(price)
        broken = [{key: text for key, text in c.fixed.items() if key != start} for c in prices if start in c.fixed]
        return [column for column in prices if column.fixed in broken]

    def place_of(self, column: TableColumn) -> str:
        return self.sheet.place(self.layout.header_line() or self.layout.span().start, column.place)

    def columns_for(self, key: str) -> list[TableColumn]:
        return [column for column in self.columns if column.key == key]

    def texts(self, key: str) -> list[str]:
        """Returns the values that columns fix for a key, and the filled cells in its own columns."""
        fixed = [column.fixed[key] for column in self.columns if key in column.fixed]
        cells = (row.cells[column.place] for column in self.columns_for(key) for row in self.rows.data)
        return [*fixed, *filter(None, map(text_of, cells))]

    def skip(self, key: str, why: str, matters: bool = False) -> None:
        """Does not read a key that can have no effect on this instance."""
        for column in self.columns_for(key):
            self.columns.remove(column)
            self.keys.discard(key)
            message = f"{self.place_of(column)}: column {quoted(column.header)} was ignored: {why}"
            self.log.leave_out(message, "columns", matters)

    def row_after_the_end(self) -> int | None:
        """Returns the line just below its rows, if that has a number wherever the last of them has."""
        line = self.layout.span().stop
        below = next((row.cells for row in self.sheet.rows if row.line == line), None) if self.rows.data else None
        places = [c.place for c in self.columns if is_number(self.rows.data[-1].cells[c.place])] if below else []
        is_alike = below and places and all(place < len(below) and is_number(below[place]) for place in places)
        return line if is_alike else None

    def unlisted_columns(self, listed: Collection[int]) -> Iterator[int]:
        """Yields the columns that hold numbers, though no table of the sheet lists them."""
        width = max((len(row.cells) for row in self.rows.data), default=0)
        for place in sorted(set(range(width)) - set(listed)):
            if any(is_number(cell) for row in self.rows.data for cell in row.cells[place : place + 1] if cell):
                yield place
