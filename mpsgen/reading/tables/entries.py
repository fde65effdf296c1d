"""A row of a table, or one part of a wide row, as values by key."""

from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from typing import TYPE_CHECKING, Any

from mpsgen.errors import quoted
from mpsgen.reading.tables.columns import TableColumn
from mpsgen.reading.tables.layout import advice_on
from mpsgen.reading.tables.values import Doubt

if TYPE_CHECKING:
    from mpsgen.reading.tables.table import Table


@dataclass(frozen=True, eq=False)
class View:
    """The columns of a table that make one entry of each row. `columns` has the one that gave each key."""

    table: "Table"
    columns: dict[str, TableColumn]


class TableEntry(dict[str, Any]):
    """A key is absent where its cell is blank."""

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
        return sheet.place(self.line, column.place) if column else f"{sheet.label}:{self.line}"

    def header(self, key: str) -> str:
        """The header of a key's column, in quotes."""
        column = self.view.columns.get(key)
        return quoted((column and column.header) or key)

    def header_place(self, key: str) -> str:
        column = self.view.columns.get(key)
        return self.view.table.place_of(column) if column else self.place()

    def in_layout(self, key: str, *choices: str) -> str:
        """Returns the advice to give a key's column one of these, such as `per: kg`, in the layout."""
        column = self.view.columns.get(key)
        return f"In the layout, {advice_on(self.view.table.sheet.position(column.place) if column else key, choices)}"

    def fault(self, key: str | None, cause: str) -> None:
        self._fault(key, f"{self.place(key)}: {cause}")

    def ask_of_column(self, key: str, question: str, *choices: str) -> None:
        """A fault that is about the whole column, and that one of the `choices` settles."""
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
            table.warn_of_marks(entry)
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
            entry.fault(key, f"{key} is {here} here but {there} in line {first.line}, which this row joins. {advice}")
    return None if first is None else first[key]


def _as_text(value: object) -> str:
    return f"{value.normalize():f}" if isinstance(value, Decimal) and abs(value.adjusted()) < 30 else str(value)
