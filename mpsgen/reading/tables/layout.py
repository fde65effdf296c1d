"""A layout: plain data that says everything about how a table is read. docs/tables.md explains its keys."""

import re
from collections.abc import Mapping, Sequence
from typing import Annotated, Literal

from pydantic import AfterValidator, BeforeValidator, ConfigDict, Field

from mpsgen.reading.tables.cells import TableRow, first_text
from mpsgen.reading.tables.settings import CodePage
from mpsgen.reading.tables.words import folded
from mpsgen.tariffs.values import Name, Positive, Record

OPEN = "?"  # stands where a question has not been answered yet
LEAVE_OUT = "left_out: REASON"
SETTINGS, RATES = "settings", "rates"  # the roles of sheets that hold no records
TOTAL, HEADING = "total", "heading"  # what a row can be, besides a term of a vendor
_POSITION = "[1-9][0-9]{0,6}|[A-Z]{1,3}"


def _matching(pattern: str, example: str) -> AfterValidator:
    def checked(text: str) -> str:
        if not re.fullmatch(pattern, text):
            raise ValueError(f"must be written like {example}, got {text[:40]}")
        return text

    return AfterValidator(checked)


def _rising(span: str) -> str:
    if not lines_of(span):
        raise ValueError(f"must not end before it starts, got {span}")
    return span


Position = Annotated[str, _matching(_POSITION, "7 or C")]
Span = Annotated[
    str, _matching(rf"({_POSITION})(-({_POSITION})?)?", "8, 8-26, or 8- for all from 8 on"), AfterValidator(_rising)
]


class ColumnLayout(Record):
    """One column. Any further key, such as `vendor` or `break`, gives its value to every cell of the column.

    Attributes:
        header: The text that was seen above it. If the sheet has another, it does not fit the layout.
        key: The key that its cells give.
        left_out: Why it gives none.
        repeats: A blank cell repeats the one above.
        currency: The currency of sums that show none.
        unit: The unit of numbers that show none.
        per: What a price is for, as in `100`, `kg` or `25 kg`.
        every: The time in which a sum recurs.
        times: What each number is multiplied by.
    """

    model_config = ConfigDict(extra="allow")
    __pydantic_extra__: dict[str, str] = Field(init=False)

    header: str | None = None
    key: Name | None = None
    left_out: Name | None = None
    repeats: bool = False
    currency: Name | None = None
    unit: Name | None = None
    per: Name | None = None
    every: Name | None = None
    times: Positive | None = None


class RowLayout(Record):
    """A row that is not read like the others. Any further key is a column's letter, with the text to read there.

    Attributes:
        row: Its number. Without one, this is about every row that has the `text`.
        text: Its first filled cell.
        is_: `total`, `heading`, or the key of a vendor's term, such as `shipping`.
        left_out: Why it is not read.
        was: What some of its cells must hold, so that next month's figures are not replaced or left out unseen.
    """

    model_config = ConfigDict(extra="allow")
    __pydantic_extra__: dict[str, str] = Field(init=False)

    row: Span | None = None
    text: str | None = None
    was: Mapping[Position, str] = Field(default_factory=dict)
    is_: Name | None = Field(default=None, alias="is")
    left_out: Name | None = None


class TableLayout(Record):
    """One table. Several may share a sheet.

    Attributes:
        file: Its file, relative to the instance file.
        sheet: Its sheet, if the file has several.
        role: What it holds: a list of the instance, such as `offers`, or `priced_list`, `settings` and so on.
        left_out: Why it is not read.
        encoding: The code page of a text file that is not Unicode.
        delimiter: What separates the cells of a text file.
        decimal: The decimal mark of numbers that are written as text.
        header: The rows that hold its headers.
        rows: The rows that hold its data. By default, all below the header.
        columns: Its columns, by letter. A table that lies on its side has them by number, and its rows by letter.
        other_rows: The rows among `rows` that are left out or mean something else.
        values: For a key, the value of each row that has none.
    """

    file: str = Field(min_length=1)
    sheet: str | None = None
    role: Name | None = None
    left_out: str | None = Field(default=None, min_length=1)
    encoding: CodePage | None = None
    delimiter: str | None = Field(default=None, min_length=1, max_length=1)
    decimal: Literal["point", "comma"] | None = None
    header: Annotated[tuple[Position, ...], BeforeValidator(lambda v: [v] if isinstance(v, str | int) else v)] = ()
    rows: Span | None = None
    columns: Mapping[
        Position, Annotated[ColumnLayout, BeforeValidator(lambda v: {"key": v} if isinstance(v, str) else v)]
    ] = Field(default_factory=dict)
    other_rows: tuple[RowLayout, ...] = ()
    values: Mapping[Name, Name] = Field(default_factory=dict)

    @property
    def is_ruled_out(self) -> bool:
        """Whether it is left out for a reason, rather than read or still in question."""
        return self.left_out not in (None, OPEN)

    @property
    def is_turned(self) -> bool:
        """Whether it lies on its side."""
        return bool(self.columns) and all(map(str.isdigit, self.columns))

    @property
    def mixes_positions(self) -> bool:
        """Whether it has both rows and columns by letter, or both by number."""
        rows = [*self.header, *(self.rows or "").split("-")]
        are_columns_odd = any(position.isdigit() != self.is_turned for position in self.columns)
        return are_columns_odd or any(position.isdigit() == self.is_turned for position in rows if position)

    def header_line(self) -> int:
        """Returns the last line of the header, or 0 if it has none."""
        return max(map(number_of, self.header), default=0)

    def span(self) -> range:
        return lines_of(self.rows or f"{self.header_line() + 1}-")

    def rows_among(self, rows: Sequence[TableRow]) -> list[TableRow]:
        span = self.span()
        return [row for row in rows if row.line in span]

    def other_rows_among(self, rows: Sequence[TableRow]) -> dict[int, RowLayout]:
        """Returns what `other_rows` says about each of these rows, by its line. A number outranks a text."""
        by_text = {folded(other.text): other for other in self.other_rows if other.text and not other.row}
        found = {row.line: by_text[text] for row in rows if by_text and (text := folded(first_text(row))) in by_text}
        for other in self.other_rows:
            span = lines_of(other.row) if other.row else range(0)
            found |= dict.fromkeys(span if len(span) < 2 else (row.line for row in rows if row.line in span), other)
        return found


def number_of(position: str) -> int:
    """Returns 1 for row 1 and for column A, and 27 for column AA."""
    if position.isdigit():
        return int(position)
    return sum((ord(letter) - ord("A") + 1) * 26**power for power, letter in enumerate(reversed(position)))


def lines_of(span: str) -> range:
    first, dash, last = span.partition("-")
    return range(number_of(first), number_of(last or first) + 1 if last or not dash else 2**62)


def advice_on(position: str, choices: Sequence[str]) -> str:
    """Returns the edit of a column that settles a doubt, such as `give column C {per: kg} or {per: pack}`."""
    return f"give column {position} {' or '.join(f'{{{choice}}}' for choice in choices)}" if choices else ""
