"""The sheets of an instance as an HTML page, with each column and row coloured by what it was taken for."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

from mpsgen.reading.tables.cells import Unusable, shown_text
from mpsgen.reading.tables.columns import in_words
from mpsgen.reading.tables.layout import OPEN, ColumnLayout, number_of
from mpsgen.reading.tables.notation import is_number
from mpsgen.reading.tables.reading_log import TableReading
from mpsgen.reports.html import write_template

_FIRST_ROWS, _LAST_ROWS, _COLUMNS = 150, 20, 120  # of a large sheet, so that the page stays light
_ROWS_OF_UNREAD_SHEET = 10  # enough to see why it was left out
_CELL_LENGTH = 60  # enough to recognise a cell, without a note widening its column
# The page's colour for each key. Any other key has the colour "term".
_COLOURS = {
    "name": ("item", "description", "vendor", "name", "from", "to", "node"),
    "quantity": ("need", "amount"),
    "price": ("price",),
    "check": ("line_total",),
    "open": (OPEN,),
    "out": (None,),
}


class _Column(NamedTuple):
    position: str
    reading: str
    colour: str


class _Cell(NamedTuple):
    place: int
    span: int
    text: str


class _Row(NamedTuple):
    """A row of the page. One whose `line` is None stands for rows that are not shown."""

    line: int | None
    meaning: str
    cells: list[_Cell]


class _Drawing(NamedTuple):
    title: str
    role: str
    columns: list[_Column]
    rows: list[_Row]


def write_reading(title: str, tables: Sequence[TableReading], remarks: Mapping[str, Sequence[str]], path: Path) -> None:
    """Writes the page. `remarks` are lists of sentences by their headings, and the sheets that were read come first."""
    ordered = sorted(tables, key=lambda table: table.layout.is_ruled_out)
    write_template("reading.html.j2", path, None, title=title, remarks=remarks, drawings=list(map(_drawing, ordered)))


def _drawing(table: TableReading) -> _Drawing:
    layout, sheet = table.layout, table.sheet
    is_read = not layout.is_ruled_out
    given = {number_of(position) - 1: column for position, column in layout.columns.items() if is_read}
    width = min(max([*(len(row.cells) for row in sheet.rows), *(place + 1 for place in given), 0]), _COLUMNS)
    columns = [
        _Column(sheet.position(place), in_words(given[place]) if place in given else "", _colour(given.get(place)))
        for place in range(width)
    ]
    role = f"left out: {layout.left_out}" if layout.left_out else (layout.role or OPEN).replace("_", " ")
    values = "".join(f"; {key} is {value} unless a cell gives it" for key, value in layout.values.items() if is_read)
    first, last = (_FIRST_ROWS, _LAST_ROWS) if is_read else (_ROWS_OF_UNREAD_SHEET, 0)
    return _Drawing(sheet.label, role + values, columns, list(_rows(table, width, first, last)))


def _colour(column: ColumnLayout | None) -> str:
    key = None if column is None or column.left_out else column.key or OPEN
    return next((colour for colour, keys in _COLOURS.items() if key in keys), "term")


def _rows(table: TableReading, width: int, first: int, last: int) -> Iterator[_Row]:
    """Yields that many first and last rows, and one that stands for those between."""
    rows, meanings = table.sheet.rows, table.meanings_of_rows()
    for index, (line, cells) in enumerate(rows):
        if index < first or index >= len(rows) - last:
            in_full = [shown_text(cell) or ("?" if isinstance(cell, Unusable) else "") for cell in cells[:width]]
            texts = [text[:_CELL_LENGTH] for text in in_full]
            meaning = meanings.get(line, "")
            yield _Row(line, meaning, list(_cells(texts + [""] * (width - len(texts)), meaning)))
        elif index == first:
            yield _Row(None, "", [])


def _cells(texts: list[str], meaning: str) -> Iterator[_Cell]:
    """Yields a row's cells. A title that is merged across columns is drawn once, so as not to widen each."""
    for text, run in groupby(range(len(texts)), texts.__getitem__):
        places = list(run)
        if text and not is_number(text) and meaning not in ("data", "header"):
            yield _Cell(places[0], len(places), text)
        else:
            yield from (_Cell(place, 1, text) for place in places)
