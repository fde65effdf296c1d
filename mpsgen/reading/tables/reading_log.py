"""What reading tables understood, confirmed, assumed, left out and could not accept."""

from collections import Counter
from collections.abc import Callable
from copy import copy
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Literal

from mpsgen import limits
from mpsgen.errors import InputError, warn
from mpsgen.reading.faults import refuse_if_any
from mpsgen.reading.tables.cells import Sheet
from mpsgen.reading.tables.columns import in_words
from mpsgen.reading.tables.layout import TableLayout, number_of

_SHOWN_OF_A_KIND = 10  # messages on one topic: enough to see a pattern, without burying the other topics

Listing = Literal["confirmed", "assumptions", "left_out", "warnings"]


@dataclass(frozen=True)
class ColumnReading:
    """How one column was read.

    Attributes:
        column: Its letter.
        header: Its header, as typed.
        key: The key that its cells give; None if it was left out.
        reading: How it was read, in words.
    """

    column: str
    header: str
    key: str | None
    reading: str


@dataclass(frozen=True)
class SheetReading:
    """How one sheet was read.

    Attributes:
        sheet: The file, with `#` and the name of the sheet if it has several.
        role: The role that the layout gives it; None if it was left out.
        header_line: The line of its header.
        rows: How many rows of data it has.
        columns: How each column was read.
    """

    sheet: str
    role: str | None
    header_line: int | None = None
    rows: int = 0
    columns: tuple[ColumnReading, ...] = ()


@dataclass(eq=False)
class TableReading:
    """A table's layout, its sheet, and what became of it.

    Attributes:
        index: Its position in the layout of an instance file; None if it was guessed.
        data_lines: The lines that were read as data; None if reading did not get so far.
        lines_agree: Its line totals confirm its quantities and prices.
        totals_agree: Its totals confirm which rows count.
        faulty: The places of the columns that could not be read.
    """

    layout: TableLayout
    sheet: Sheet
    index: int | None = None
    data_lines: list[int] | None = None
    lines_agree: bool = False
    totals_agree: bool = False
    faulty: set[int] = field(default_factory=set)

    def meanings_of_rows(self) -> dict[int, str]:
        """Returns for each line of the table `header`, `data`, `left out`, or what else the layout says that it is."""
        layout = self.layout
        if layout.is_ruled_out:
            return {}
        rows = layout.rows_among(self.sheet.rows)
        meanings = dict.fromkeys([row.line for row in rows] if self.data_lines is None else self.data_lines, "data")
        others = layout.other_rows_among(rows)
        meanings |= {line: row.is_ or "left out" for line, row in others.items() if row.is_ or row.left_out}
        return meanings | dict.fromkeys(map(number_of, layout.header), "header")

    def summary(self) -> SheetReading:
        layout = self.layout
        if layout.is_ruled_out:
            return SheetReading(self.sheet.label, None)
        columns = (
            ColumnReading(position, column.header or "", None if column.left_out else column.key, in_words(column))
            for position, column in layout.columns.items()
        )
        rows = list(self.meanings_of_rows().values()).count("data")
        return SheetReading(self.sheet.label, layout.role, layout.header_line() or None, rows, tuple(columns))


@dataclass
class ReadingLog:
    """Collects the messages of a reading. Those that have the same `topic` are cut short after the first few.

    Attributes:
        keys: The keys of the instance that do not come from tables.
        is_guessed: The user gave no layout.
        tables: Each table of the layout.
        notes: What a plan lists below itself.
        reword: Adapts each message to where the tables came from.
    """

    keys: dict[str, Any] = field(default_factory=dict)
    is_guessed: bool = False
    tables: list[TableReading] = field(default_factory=list)
    confirmed: list[str] = field(default_factory=list)
    assumptions: list[str] = field(default_factory=list)
    left_out: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    faults: list[str] = field(default_factory=list)
    reword: Callable[[str], str] = str
    _counts: Counter[tuple[Listing, str]] = field(default_factory=Counter)

    def copy(self) -> "ReadingLog":
        return ReadingLog(**{name: copy(value) for name, value in vars(self).items()})

    def assume(self, message: str, topic: str = "") -> None:
        self.add("assumptions", message, topic)

    def leave_out(self, message: str, topic: str = "", matters: bool = False) -> None:
        """Records that something was left out, and also warns of it if it `matters`."""
        self.add("left_out", message, topic)
        if matters:
            self.warn(message, topic)

    def warn(self, message: str, topic: str = "") -> None:
        self.add("warnings", message, topic)

    def add(self, listing: Listing, message: str, topic: str = "") -> None:
        messages: list[str] = getattr(self, listing)
        message = self.reword(message)
        if message not in messages:
            self._counts[listing, topic] += bool(topic)
            if self._counts[listing, topic] <= _SHOWN_OF_A_KIND:
                messages.append(message)

    def fault(self, message: str) -> None:
        message = self.reword(message)
        if len(self.faults) <= limits.ERRORS_SHOWN and message not in self.faults:
            self.faults.append(message)

    def stop_at_faults(self) -> None:
        refuse_if_any(self.faults)

    def close(self) -> None:
        """Says how many messages were cut, and gives the warnings."""
        for (listing, topic), count in list(self._counts.items()):
            if count > _SHOWN_OF_A_KIND:
                self.add(listing, f"and {count - _SHOWN_OF_A_KIND:,} more {topic}")
        for message in self.warnings:
            warn(message)


class TableError(InputError):
    """Tables that could not be read to the end. `log` has the reading so far, and `paths` the files."""

    def __init__(self, message: str, log: ReadingLog | None = None, paths: tuple[Path, ...] = ()) -> None:
        super().__init__(message)
        self.log, self.paths = log or ReadingLog(), paths

    def __reduce__(self) -> tuple[type[InputError], tuple[object, ...]]:
        """Lets the error pass between processes, without the sheets."""
        return InputError, self.args
