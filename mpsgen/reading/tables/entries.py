"""Reads a table as entries. An entry is a row, or one part of a wide row, as values by key. Nothing here guesses."""

from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from itertools import repeat
from typing import Any

from mpsgen.errors import quoted
from mpsgen.reading.tables.cells import MarkedNumber, TableRow
from mpsgen.reading.tables.columns import PAIR, TableColumn, given_value
from mpsgen.reading.tables.layout import advice_on
from mpsgen.reading.tables.notation import Notation
from mpsgen.reading.tables.table import Table
from mpsgen.reading.tables.units import units_of
from mpsgen.reading.tables.values import CellReader, Doubt, units_of_cell

Fixed = frozenset[tuple[str, str]]
Values = dict[TableColumn, list[Any]]


@dataclass(frozen=True, eq=False)
class View:
    """The columns of a table that make one entry of each row. `columns` has the one that gave each key."""

    table: Table
    columns: dict[str, TableColumn]


class TableEntry(dict[str, Any]):
    """The values of one entry, by key. A key is absent where its cell is blank."""

    __slots__ = ("line", "view")
    line: int
    view: View

    def with_values(self, values: dict[str, Any], **columns: TableColumn) -> "TableEntry":
        """Returns another entry of the same row. `columns` has the places of keys that this one does not have."""
        entry = TableEntry(values)
        entry.line, entry.view = self.line, View(self.view.table, self.view.columns | columns) if columns else self.view
        return entry

    def place(self, key: str | None = None) -> str:
        """The cell that gave a key, or else the row."""
        column = self.view.columns.get(key or "")
        sheet = self.view.table.sheet
        return sheet.place(self.line, column.place) if column else sheet.row_place(self.line)

    def header(self, key: str) -> str:
        """The header of a key's column, in quotes."""
        column = self.view.columns.get(key)
        return quoted((column and column.header) or key)

    def header_place(self, key: str) -> str:
        column = self.view.columns.get(key)
        return self.view.table.place_of(column) if column else self.place()

    def row_label(self) -> str:
        return self.view.table.sheet.row_label(self.line)

    def in_layout(self, key: str, *choices: str) -> str:
        """Returns the advice to give a key's column one of these, such as `per: kg`, in the layout."""
        column = self.view.columns.get(key)
        return f"In the layout, {advice_on(self.view.table.sheet.position(column.place) if column else key, choices)}"

    def fault(self, key: str | None, cause: str) -> None:
        self._fault(key, f"{self.place(key)}: {cause}")

    def ask_of_column(self, key: str, question: str, *choices: str) -> None:
        """Logs a fault that is about the whole column, and that one of the `choices` settles."""
        advice = f" {self.in_layout(key, *choices)}" if choices else ""
        self._fault(key, f"{self.header_place(key)}: {self.header(key)}: {question}{advice}")

    def _fault(self, key: str | None, message: str) -> None:
        self.view.table.log.fault(message)
        if column := self.view.columns.get(key or ""):
            self.view.table.reading.faulty.add(column.place)

    def warn(self, key: str | None, message: str, topic: str) -> None:
        self.view.table.log.warn(f"{self.place(key)}: {message}", topic)

    def assume_of_column(self, key: str, assumption: str, matters: bool = False) -> None:
        """Notes how a column is read, once. If that may well be wrong, it is also warned of."""
        table = self.view.table
        if (mark := (self.header(key), assumption)) not in table.said:
            table.said.add(mark)
            message = f"{self.header_place(key)}: {self.header(key)}: {assumption}"
            table.log.assume(message, "assumptions about columns")
            if matters and not table.reading.lines_agree:
                table.log.warn(message, "doubts about columns")

    def rename(self, key: str, new_key: str) -> None:
        """Moves a value to another key, which keeps its place."""
        if key in self:
            self[new_key] = self.pop(key)
            self.view.columns[new_key] = self.view.columns[key]


def read_entries(table: Table, rows: list[TableRow] | None = None) -> list[TableEntry]:
    """Returns the entries of the rows of data, or of other `rows`. A cell that cannot be read gives a `Doubt`."""
    rows = table.rows.data if rows is None else rows
    values = {column: _read_column(table, column, rows) for column in table.columns}
    groups: dict[Fixed, list[TableColumn]] = {}
    for column in table.columns:
        groups.setdefault(frozenset(column.fixed.items()), []).append(column)
    if any(groups):
        found = _unpivoted(table, rows, groups, values)
    else:
        found = _entry_per_row(table, rows, table.columns, {}, values)
    for key, value in table.defaults.items():
        table.units.add(units_of(value))
        for entry in found:
            entry.setdefault(key, value)
    return list(filter(_has_readable_names, found)) if table.has_doubts and rows is table.rows.data else found


def _read_column(table: Table, column: TableColumn, rows: list[TableRow]) -> list[Any]:
    reader = CellReader(column.known, column.units, Notation(table.layout.decimal, table.section.bit_rates))
    cells = [row.cells[column.place] for row in rows]
    values = reader.read_all(cells)
    table.units |= reader.seen
    if column.known.adds_up and not table.section.has_needs_and_offers:
        for index, cell in enumerate(cells):
            if isinstance(cell, MarkedNumber) and cell.merged:
                values[index] = Doubt("is a merged cell: is it for each, or for all together? Unmerge it")
    table.has_doubts = table.has_doubts or Doubt in set(map(type, values))
    return values


def _entry_per_row(
    table: Table, rows: list[TableRow], columns: list[TableColumn], fixed: dict[str, Any], values: Values
) -> list[TableEntry]:
    """Makes one entry of each row from these columns. Of two columns for one key, the later one counts."""
    by_key = {column.key: column for column in columns}
    view = View(table, {key: column for column in columns for key in column.fixed} | by_key)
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


def _unpivoted(
    table: Table, rows: list[TableRow], groups: dict[Fixed, list[TableColumn]], values: Values
) -> list[TableEntry]:
    """Makes the entries of a wide table: for each row, one for each set of fixed values whose cells are filled."""
    wider = {fixed - {pair} for fixed in groups for pair in fixed}
    shared = groups.get(frozenset(), [])
    by_row: list[list[TableEntry]] = [[] for _ in rows]
    for fixed, own in groups.items():
        if not fixed or fixed in wider:
            continue
        around = [column for pair in fixed for column in groups.get(fixed - {pair}, []) if len(fixed) > 1]
        given = {key: _fixed_value(table, key, text) for key, text in fixed if key != PAIR}
        entries = _entry_per_row(table, rows, shared + around + own, given, values)
        for index, cells in enumerate(zip(*(values[column] for column in own), strict=True)):
            if any(cell is not None for cell in cells):
                by_row[index].append(entries[index])
    fixes_a_name = any(key in table.section.identity for fixed in groups for key, _ in fixed)
    if not fixes_a_name or table.section.has_needs_and_offers:
        bare = _entry_per_row(table, rows, shared, {}, values)  # a row that quotes nothing still says what it is about
        by_row = [entries or [alone] for entries, alone in zip(by_row, bare, strict=True)]
    return [entry for entries in by_row for entry in entries]


def _fixed_value(table: Table, key: str, text: str) -> Any:
    value = given_value(key, text, table.section)
    table.units.add(units_of_cell(value))
    return value


def _has_readable_names(entry: TableEntry) -> bool:
    for key in entry.view.table.section.identity:
        if isinstance(name := entry.get(key), Doubt):
            entry.fault(key, f"{key} {name.cause}")
            return False
    return True


def _warn_of_marks(table: Table, entry: TableEntry) -> None:
    struck = table.sheet.struck.get(entry.line, ())
    keys = [key for key, column in entry.view.columns.items() if column.place in struck]
    if (keys or entry.line in table.sheet.hidden_lines) and (mark := ("marked", entry.line)) not in table.said:
        table.said.add(mark)
        names = ", ".join(str(entry[key]) for key in table.section.identity if key in entry)
        state = "struck through" if keys else "hidden"
        message = f"row {entry.line} ({names}) is {state}, but it counts. Delete it to leave it out"
        entry.warn(keys[0] if keys else None, message, f"rows that are {state}")


def refuse_doubts(entries: Iterable[TableEntry]) -> None:
    """Stops at the cells that could not be read, and warns of rows that are hidden or struck through."""
    tables = set()
    for entry in entries:
        table = entry.view.table
        tables.add(table)
        if table.has_doubts:
            for key, value in entry.items():
                if isinstance(value, Doubt):
                    entry.fault(key, f"{key} {value.cause}{_advice(entry, key, value)}")
        if table.sheet.hidden_lines or table.sheet.struck:
            _warn_of_marks(table, entry)
    for table in tables:
        table.log.stop_at_faults()


def _advice(entry: TableEntry, key: str, doubt: Doubt) -> str:
    if doubt.choices is not None:
        return f" {entry.in_layout(key, *doubt.choices)}" if doubt.choices else ""
    position = entry.view.table.sheet.position(entry.view.columns[key].place)
    return f". In the layout, say what it holds under other_rows: {{row: {entry.line}, {position}: VALUE}}"


def agreed(entries: Iterable[TableEntry], key: str, advice: str) -> Any:
    """The value that several rows share under a key. It may be given in any of them, but they must not differ."""
    first = None
    for entry in entries:
        if key not in entry:
            continue
        if first is None:
            first = entry
        elif entry[key] != first[key]:
            here, there = (quoted(_as_text(each[key])) for each in (entry, first))
            line = first.row_label()
            entry.fault(key, f"{key} is {here} here but {there} in line {line}, which this row joins. {advice}")
    return None if first is None else first[key]


def _as_text(value: object) -> str:
    return f"{value.normalize():f}" if isinstance(value, Decimal) and abs(value.adjusted()) < 30 else str(value)
