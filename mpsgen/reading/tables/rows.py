"""Sorts the rows of a table as its layout says, and checks that the sheet is still the one that the layout was for."""

from collections.abc import Callable
from functools import cached_property

from mpsgen.errors import did_you_mean, quoted
from mpsgen.reading.faults import Location
from mpsgen.reading.tables.cells import TableRow, first_text, header_text
from mpsgen.reading.tables.columns import TableColumn
from mpsgen.reading.tables.layout import HEADING, OPEN, TOTAL, RowLayout, lines_of, number_of
from mpsgen.reading.tables.reading_log import ReadingLog, TableReading
from mpsgen.reading.tables.spellings import DITTOS
from mpsgen.reading.tables.vocabulary import Holds, Section
from mpsgen.reading.tables.words import folded


class Rows:
    """The rows of a table, sorted by what its layout says that they are.

    Attributes:
        data: The rows of data, as wide as the columns, and with the cells that repeat filled in.
        totals: The rows that state a total.
        terms: The rows that state a vendor's term, by its key.
        left_out: The rows that are not read.
    """

    def __init__(
        self,
        reading: TableReading,
        columns: list[TableColumn],
        section: Section,
        log: ReadingLog,
        locate: Callable[[Location], str],
    ) -> None:
        self._layout, self._sheet, self._section = reading.layout, reading.sheet, section
        self._columns, self._log, self._locate = columns, log, locate
        header = set(map(number_of, self._layout.header))
        self.data: list[TableRow] = []
        self.totals: list[TableRow] = []
        self.left_out: list[TableRow] = []
        self.terms: dict[str, list[TableRow]] = {}

        header_rows = [row for row in self._sheet.rows[: max(header, default=0)] if row.line in header]
        self._check_header(header_rows)
        rows = self._layout.rows_among(self._sheet.rows)
        self._check_other_rows()
        others = self._layout.other_rows_among(rows)
        if self._sheet.delimiter and header_rows:
            self._refuse_split_values([row for row in rows if row.line not in others], header_rows)
        self._sort(rows, others)
        reading.data_lines = [row.line for row in self.data]

    def _check_header(self, header_rows: list[TableRow]) -> None:
        for position, column in self._layout.columns.items():
            place = number_of(position) - 1
            found = header_text(header_rows, place) if header_rows else ""
            if column.header is None or folded(found) == folded(column.header):
                continue
            if line := self._layout.header_line():
                cause = f"the header is {quoted(found)}, but the layout is for {quoted(column.header)}"
                self._log.fault(f"{self._sheet.place(line, place)}: {cause}")
            else:
                self._log.fault(f"{self._locate(())}: its columns have headers, so give their row under header")

    def _check_other_rows(self) -> None:
        for index, other in enumerate(self._layout.other_rows):
            found = self._rows_meant_by(other)
            changes = (self._change_in(other, row) for row in found)
            if cause := self._fault_in(other) or next(filter(None, changes), None):
                self._log.fault(f"{self._locate(('other_rows', index))}: other_rows: {cause}")
            elif not found and not other.row:
                cause = f"other_rows: none of the table's rows starts with {quoted(other.text or '')}"
                self._log.warn(f"{self._locate(('other_rows', index))}: {cause}", "rows that are not found")

    def _rows_meant_by(self, other: RowLayout) -> list[TableRow]:
        """Returns the rows that an entry of `other_rows` is about. One for a row below the table is ignored."""
        if not other.row:
            return self._rows_by_text.get(folded(other.text or ""), [])
        line = lines_of(other.row).start
        return [self._rows_by_line.get(line, TableRow(line, []))] if line < self._layout.span().stop else []

    @cached_property
    def _rows_by_line(self) -> dict[int, TableRow]:
        return {row.line: row for row in self._sheet.rows}

    @cached_property
    def _rows_by_text(self) -> dict[str, list[TableRow]]:
        rows: dict[str, list[TableRow]] = {}
        for row in self._layout.rows_among(self._sheet.rows):
            rows.setdefault(folded(first_text(row)), []).append(row)
        return rows

    def _fault_in(self, other: RowLayout) -> str | None:
        meanings = (TOTAL, HEADING, *self._section.row_terms)
        if other.is_ and other.is_ not in meanings:
            hint = did_you_mean(other.is_, meanings) or ", or it has a reason under left_out"
            return f"a row is {' or '.join(meanings)}, not {quoted(other.is_)}{hint}"
        if other.left_out == OPEN:
            return "it is open whether this row is read. Give a reason under left_out, or remove the entry"
        for position in other.model_extra or ():
            if position not in self._layout.columns:
                return f"unknown key {quoted(position)}: it is no column of this table"
        if not other.row and not other.text:
            return "give the row's number under row, or its first cell under text"
        return None

    def _change_in(self, other: RowLayout, row: TableRow) -> str | None:
        """Returns how a row differs from the one that the layout was written for."""
        start = f"row {row.line} of {self._sheet.label}"
        if other.text is not None and folded(other.text) != folded(first_text(row)):
            return f"{start} starts with {quoted(first_text(row))}, not with {quoted(other.text)}"
        for position, text in other.was.items():
            cell = "".join(row.cells[number_of(position) - 1 : number_of(position)])
            if folded(cell) != folded(text):
                change = f"{start} has {quoted(cell)} in column {position}, but this entry is for {quoted(text)}"
                return f"{change}. Bring the layout up to date, or write a new one"
        return None

    def _refuse_split_values(self, rows: list[TableRow], header_rows: list[TableRow]) -> None:
        """Logs a fault for each row that is longer than the header, as a value in it has been split."""
        width = max(*(len(row.cells) for row in header_rows), *map(number_of, self._layout.columns), 0)
        usual = max(width, len(rows[0].cells)) if rows else 0  # every row may end in a delimiter that the header lacks
        for line, cells in rows:
            if len(cells) > width and (any(cells[width:]) or len(cells) > usual):
                hint = f"Put a value that holds {quoted(self._sheet.delimiter)} in quotes"
                cause = f"the row has {len(cells)} cells but the header has {width}. {hint}"
                self._log.fault(f"{self._sheet.place(line, width)}: {cause}")

    def _sort(self, rows: list[TableRow], others: dict[int, RowLayout]) -> None:
        width = max(map(number_of, self._layout.columns), default=0)
        places = [column.place for column in self._columns]
        may_repeat = any(column.repeats for column in self._columns)
        above = None
        for row in rows:
            if len(row.cells) < width:
                row = TableRow(row.line, row.cells + [""] * (width - len(row.cells)))
            other = others.get(row.line)
            if other and other.model_extra:
                typed = {number_of(position) - 1: text for position, text in other.model_extra.items()}
                row = TableRow(row.line, [typed.get(place, cell) for place, cell in enumerate(row.cells)])
            if other and (other.left_out or other.is_ == TOTAL):
                (self.left_out if other.left_out else self.totals).append(row)
                continue
            if not places or not (row.cells[places[0]] or any(row.cells[place] for place in places)):
                continue
            if above and (may_repeat or not DITTOS.isdisjoint(row.cells)):
                row = self._filled_in(row, above.cells)
            above = row
            if not other or not other.is_:
                self.data.append(row)
            elif other.is_ != HEADING:
                self.terms.setdefault(other.is_, []).append(row)

    def _filled_in(self, row: TableRow, above: list[str]) -> TableRow:
        """A ditto mark repeats the cell above it, and so does a blank in a column that `repeats`.

        A row that repeats its vendor also repeats its currency. One that comes out with the same names as the row above
        also repeats the keys that describe a whole offer.
        """
        cells = list(row.cells)
        has_repeated = False
        for column in self._columns:
            is_blank = column.repeats and not cells[column.place] and bool(above[column.place])
            if is_blank or cells[column.place] in DITTOS:
                cells[column.place] = above[column.place]
            has_repeated = has_repeated or is_blank
        identity = self._section.identity
        differing = {c.key for c in self._columns if c.key in identity and cells[c.place] != above[c.place]}
        for column in self._columns if has_repeated else ():
            is_shared = identity[0] not in differing if column.known.holds is Holds.CURRENCY else not differing
            if is_shared and column.key in self._section.repeats and not column.fixed:
                cells[column.place] = cells[column.place] or above[column.place]
        return TableRow(row.line, cells)
