"""Reads a sheet by its layout. Nothing here guesses: it gives entries, or names the cell that does not fit."""

from collections.abc import Callable, Collection, Iterator
from itertools import repeat
from typing import Any

from mpsgen.errors import quoted
from mpsgen.reading.faults import Location
from mpsgen.reading.tables.cells import MarkedNumber, TableRow, text_of
from mpsgen.reading.tables.columns import PAIR, TableColumn, given_value, table_column
from mpsgen.reading.tables.entries import TableEntry, View
from mpsgen.reading.tables.layout import OPEN, number_of
from mpsgen.reading.tables.notation import Notation, is_number
from mpsgen.reading.tables.reading_log import ReadingLog, TableReading
from mpsgen.reading.tables.rows import Rows
from mpsgen.reading.tables.units import Qualifiers, units_of
from mpsgen.reading.tables.values import CellReader, Doubt, units_of_cell
from mpsgen.reading.tables.vocabulary import Section

Fixed = frozenset[tuple[str, str]]
Values = dict[TableColumn, list[Any]]


class Table:
    """
    Args:
        locate: Gives the place of a part of the layout, such as `("columns", "C")`.

    Attributes:
        keys: The keys that its columns hold or fix.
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
        self._values: dict[str, Any] = {}
        for position, column in self.layout.columns.items():
            try:
                if column.left_out in (None, OPEN):
                    self.columns.append(table_column(number_of(position) - 1, column, section))
            except ValueError as error:
                log.fault(f"{locate(('columns', position))}: column {position}: {error}")
        is_unnamed = all(section.from_title not in (column.key, *column.fixed) for column in self.columns)
        if section.from_title and (is_unnamed or section.has_needs_and_offers):
            self._values[section.from_title] = self.sheet.title
        for key, text in self.layout.values.items():
            try:
                self._values[key] = given_value(key, text, section)
            except ValueError as error:
                log.fault(f"{locate(('values', key))}: values: {error}")
        self.keys = {key for column in self.columns for key in (column.key, *column.fixed)} | self._values.keys()
        for key in section.missing(self.keys) if not log.faults else ():
            log.fault(f"{locate(())}: no column has the key {key}. Give it to one, or a value under values")
        for key in self._repeated_keys():
            log.fault(f"{locate(('columns',))}: two columns have the key {key}. Leave one out, or tell them apart")
        for position in (self.sheet.position(each.place) for each in self._without_a_break()):
            cause = f"column {position} needs a break too, as other prices have one. Give it {{break: 1}}"
            log.fault(f"{locate(('columns', position))}: {cause}")
        self.rows = Rows(reading, self.columns, section, log, locate)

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

    def entries(self, rows: list[TableRow] | None = None) -> list[TableEntry]:
        """Returns the entries of the rows of data, or of other `rows`. A cell that cannot be read gives a `Doubt`."""
        rows = self.rows.data if rows is None else rows
        values = {column: self._read(column, rows) for column in self.columns}
        groups: dict[Fixed, list[TableColumn]] = {}
        for column in self.columns:
            groups.setdefault(frozenset(column.fixed.items()), []).append(column)
        found = self._unfolded(rows, groups, values) if any(groups) else self._entries(rows, self.columns, {}, values)
        for key, value in self._values.items():
            self.units.add(units_of(value))
            for entry in found:
                entry.setdefault(key, value)
        return list(filter(self._has_readable_names, found)) if self.has_doubts and rows is self.rows.data else found

    def _read(self, column: TableColumn, rows: list[TableRow]) -> list[Any]:
        reader = CellReader(column.known, column.units, Notation(self.layout.decimal, self.section.bit_rates))
        cells = [row.cells[column.place] for row in rows]
        values = reader.read_all(cells)
        self.units |= reader.seen
        if column.known.adds_up and not self.section.has_needs_and_offers:
            for index, cell in enumerate(cells):
                if isinstance(cell, MarkedNumber) and cell.merged:
                    values[index] = Doubt("is a merged cell: is it for each, or for all together? Unmerge it")
        self.has_doubts = self.has_doubts or Doubt in set(map(type, values))
        return values

    def _entries(
        self, rows: list[TableRow], columns: list[TableColumn], fixed: dict[str, Any], values: Values
    ) -> list[TableEntry]:
        """Makes one entry of each row from these columns. Of two columns for one key, the later has the last word."""
        by_key = {column.key: column for column in columns}
        view = View(self, {key: column for column in columns for key in column.fixed} | by_key)
        lists = [values[column] for column in by_key.values()]
        cells = zip(*lists, strict=True) if lists else repeat((), len(rows))
        entries = list(map(TableEntry, map(zip, repeat(list(by_key)), cells)))
        for entry, row in zip(entries, rows, strict=True):
            entry.line, entry.view = row.line, view
        for key, each in zip(by_key, lists, strict=True):
            for entry, value in zip(entries, each, strict=True):
                if value is None:
                    del entry[key]
        for key, value in fixed.items():
            for entry in entries:
                entry[key] = value
        return entries

    def _unfolded(
        self, rows: list[TableRow], groups: dict[Fixed, list[TableColumn]], values: Values
    ) -> list[TableEntry]:
        """Makes the entries of a wide table: for each row, one for each set of fixed values whose cells are filled."""
        wider = {fixed - {pair} for fixed in groups for pair in fixed}
        shared = groups.get(frozenset(), [])
        by_row: list[list[TableEntry]] = [[] for _ in rows]
        for fixed, own in groups.items():
            if not fixed or fixed in wider:
                continue
            around = [column for pair in fixed for column in groups.get(fixed - {pair}, []) if len(fixed) > 1]
            given = {key: self._fixed_value(key, text) for key, text in fixed if key != PAIR}
            entries = self._entries(rows, shared + around + own, given, values)
            for index, cells in enumerate(zip(*(values[column] for column in own), strict=True)):
                if any(cell is not None for cell in cells):
                    by_row[index].append(entries[index])
        fixes_a_name = any(key in self.section.identity for fixed in groups for key, _ in fixed)
        if not fixes_a_name or self.section.has_needs_and_offers:
            bare = self._entries(rows, shared, {}, values)  # a row that quotes nothing still says what it is about
            by_row = [entries or [alone] for entries, alone in zip(by_row, bare, strict=True)]
        return [entry for entries in by_row for entry in entries]

    def _fixed_value(self, key: str, text: str) -> Any:
        value = given_value(key, text, self.section)
        self.units.add(units_of_cell(value))
        return value

    def _has_readable_names(self, entry: TableEntry) -> bool:
        for key in self.section.identity:
            if isinstance(name := entry.get(key), Doubt):
                entry.fault(key, f"{key} {name.cause}")
                return False
        return True

    def warn_of_marks(self, entry: TableEntry) -> None:
        struck = self.sheet.struck.get(entry.line, ())
        keys = [key for key, column in entry.view.columns.items() if column.place in struck]
        if (keys or entry.line in self.sheet.hidden_lines) and (mark := ("marked", entry.line)) not in self.said:
            self.said.add(mark)
            names = ", ".join(str(entry[key]) for key in self.section.identity if key in entry)
            state = "struck through" if keys else "hidden"
            message = f"row {entry.line} ({names}) is {state}, but it counts. Delete it to leave it out"
            entry.warn(keys[0] if keys else None, message, f"rows that are {state}")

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
