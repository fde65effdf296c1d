"""A layout in the making."""

import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from decimal import Decimal
from functools import cached_property
from itertools import chain, islice
from typing import Any, TypeAlias

from mpsgen.reading.tables.cells import Sheet, TableRow, column_letters, first_text, header_text
from mpsgen.reading.tables.columns import units_as_keys
from mpsgen.reading.tables.guess.findings import Finding, Standing
from mpsgen.reading.tables.guess.headings import Column, HeadingReader
from mpsgen.reading.tables.layout import OPEN, TOTAL, TableLayout
from mpsgen.reading.tables.notation import is_number
from mpsgen.reading.tables.vocabulary import KnownColumn, Section
from mpsgen.reading.tables.words import folded

SAMPLE = 200  # the rows by which a column is judged. More would be surer, but many rules go through them
# For a key, the `folded` names that other tables have under it.
Known: TypeAlias = Mapping[str, frozenset[str]]


Rule: TypeAlias = Callable[["Draft"], Iterable[Finding]]


@dataclass(frozen=True, eq=False)
class Draft:
    """Most attributes are those of a `TableLayout`.

    Attributes:
        reader: Reads headings with the words of the section and the user's hints.
        above: The rows above the header.
        body: The rows below it, up to the end of the table.
        ends: Another table follows, so its rows are not open-ended.
        is_last: What follows it is no further table.
        is_named: An instance file names it.
        likely_mark: The decimal mark that most of its numbers have.
        needs: The need of each item that other tables give, by its `folded` name.
        answered: The questions that a later rule has settled.
    """

    sheet: Sheet
    section: Section
    reader: HeadingReader
    known: Known
    above: list[TableRow]
    header: list[TableRow]
    body: list[TableRow]
    columns: tuple[Column, ...]
    other_rows: Mapping[int, Mapping[str, str]] = field(default_factory=dict)
    values: Mapping[str, str] = field(default_factory=dict)
    decimal: str | None = None
    left_out: str | None = None
    ends: bool = False
    is_matrix: bool = False
    is_last: bool = False
    is_named: bool = False
    likely_mark: str = "."
    needs: Mapping[str, Decimal] = field(default_factory=dict)
    answered: tuple[Finding, ...] = ()
    findings: tuple[Finding, ...] = ()

    def after(self, *rules: Rule) -> "Draft":
        """Returns the draft that these rules make of this one, each in turn."""
        draft = self
        for rule in rules:
            if findings := [replace(each, rule=rule.__name__) for each in rule(draft)]:
                draft = draft.changed_by(*findings)
        return draft

    def changed_by(self, *findings: Finding) -> "Draft":
        columns, rows = list(self.columns), dict(self.other_rows)
        table: dict[str, Any] = {}
        for finding in findings:
            for column in finding.columns:
                columns[column.place] = column
            rows |= {line: {**rows.get(line, {}), **keys} for line, keys in finding.rows.items()}
            table |= finding.table
        changed = replace(self, columns=tuple(columns), other_rows=rows, findings=(*self.findings, *findings), **table)
        if "data" in vars(self) and "body" not in table and not any(finding.rows for finding in findings):
            vars(changed).update(data=self.data, _cells=self._cells)  # a long table need not be gone through again
        return changed

    @cached_property
    def data(self) -> list[TableRow]:
        """The rows that are read as data."""
        others = {line for line, keys in self.other_rows.items() if keys.keys() & {"is", "left_out"}}
        return [row for row in self.body if row.line not in others] if others else self.body

    @property
    def first_line(self) -> int:
        """The line where it starts, with its titles."""
        return next(chain(self.above, self.header, self.body)).line

    @property
    def keys(self) -> set[str]:
        return {key for column in self.columns if column.key for key in (column.key, *column.fixed)} | {*self.values}

    @property
    def questions(self) -> list[Finding]:
        return [each for each in self.findings if each.standing is Standing.OPEN and each not in self.answered]

    @property
    def is_in_own_words(self) -> bool:
        """Whether the headers that it needs are the keys themselves, so that it was made for mpsgen."""
        own = {column.meant for column in self.columns if column.is_own}
        return own >= set(self.section.identity) and not own.isdisjoint(self.section.values)

    def having(self, *keys: str) -> list[Column]:
        return [column for column in self.columns if column.key in keys]

    def keyed(self) -> list[tuple[Column, KnownColumn]]:
        """Returns the columns that have a key, each with what the section knows about that key."""
        return [(c, known) for c in self.columns if (known := self.section.by_key.get(c.key or ""))]

    def first(self, *keys: str) -> Column | None:
        return next(iter(self.having(*keys)), None)

    def line_totals_of(self, price: Column) -> list[Column]:
        return [column for column in self.having("line_total") if column.total_of == price.place]

    def undecided(self) -> list[Column]:
        return [column for column in self.columns if not column.key and not column.left_out]

    def totals(self) -> list[TableRow]:
        lines = {line for line, keys in self.other_rows.items() if keys.get("is") == TOTAL}
        return [row for row in self.body if row.line in lines] if lines else []

    def rows_at(self, lines: Iterable[int]) -> list[TableRow]:
        """Returns the rows of the body that have these lines."""
        return [self._by_line[line] for line in lines if line in self._by_line]

    @cached_property
    def _by_line(self) -> dict[int, TableRow]:
        return {row.line: row for row in self.body}

    def sample(self) -> list[TableRow]:
        return self.data[:SAMPLE]

    def cells(self, column: Column, most: int | None = SAMPLE) -> list[str]:
        """Returns the first cells of a column, or with None all. The caller must not change the list."""
        place = column.place
        if (place, most) not in self._cells:
            self._cells[place, most] = [row[place] if place < len(row) else "" for _, row in islice(self.data, most)]
        return self._cells[place, most]

    @cached_property
    def _cells(self) -> dict[tuple[int, int | None], list[str]]:
        return {}

    def filled(self, column: Column, most: int | None = SAMPLE) -> list[str]:
        """Returns the first cells of a column that are not blank."""
        return list(islice(filter(None, self.cells(column, None)), most))

    def first_lines(self, column: Column) -> dict[str, int]:
        """Returns the different texts of a column, each with the first line that has it."""
        lines: dict[str, int] = {}
        for row, cell in zip(self.data, self.cells(column, None), strict=True):
            if cell:
                lines.setdefault(cell, row.line)
        return lines

    def names(self, *keys: str) -> frozenset[str]:
        """Returns the `folded` names that its columns hold or fix for these keys."""
        fixed = {column.fixed[key] for column in self.columns for key in keys if column.key and key in column.fixed}
        return frozenset(map(folded, fixed.union(*(self.cells(column, None) for column in self.having(*keys))) - {""}))

    def layout(self) -> TableLayout:
        first = self.header[-1].line + 1 if self.header else self.body[0].line if self.body else 1
        return TableLayout.model_validate(
            {
                "file": str(self.sheet.path),
                "sheet": None if self.sheet.label == str(self.sheet.path) else self.sheet.title,
                "role": self.section.key if self.columns else None,
                "left_out": self.left_out,
                "encoding": self.reader.hints.encoding if self.sheet.delimiter else None,
                "delimiter": self.sheet.delimiter or None,
                "decimal": self.decimal,
                "header": [row.line for row in self.header],
                "rows": f"{first}-{self.body[-1].line if self.ends and self.body else ''}" if self.columns else None,
                "columns": {c.letter: self._column(c) for c in self.columns if c.key or c.left_out},
                "other_rows": self._titles() + self._other_rows(),
                "values": self.values,
            }
        )

    def _column(self, column: Column) -> dict[str, Any]:
        header = {"header": header_text(self.header, column.place)} if self.header else {}
        if not column.key:
            return header | {"left_out": column.left_out}
        holds_numbers = column.key == OPEN or self.section.by_key[column.key].holds.is_number
        units = units_as_keys(column.units) if holds_numbers else {}
        return {**header, "key": column.key, "repeats": column.repeats, **units, **column.fixed}

    def _titles(self) -> list[dict[str, Any]]:
        lines = {finding.line for finding in self.findings if finding.follows_a_title}
        return [
            {"row": str(line), "was": {column_letters(cells.index(cell)): str(cell) for cell in cells if cell}}
            | {"left_out": "it is a title that the layout follows"}
            for line, cells in self.above
            if line in lines
        ]

    def _other_rows(self) -> list[dict[str, Any]]:
        """Returns the layout's `other_rows`. Where its text is enough, a row has no number, so that it may move."""
        rows = [(row, first_text(row), self._keys_of(row)) for row in self.body] if self.other_rows else []
        keys_by_text: dict[str, set[str]] = {}
        for _, text, keys in rows:
            keys_by_text.setdefault(folded(text), set()).add(repr(keys))
        found: dict[str | int, dict[str, Any]] = {}
        for row, text, keys in rows:
            has_words = bool(keys and re.search(r"[^\W\d]{2}", text))
            is_about_the_row = keys.keys() <= {"is", "left_out", "was"} and OPEN not in keys.values()
            if has_words and is_about_the_row and len(keys_by_text[folded(text)]) == 1:
                found[folded(text)] = {"text": text, **keys}
            elif keys:
                found[row.line] = {"row": str(row.line), "text": text, **keys}
        return list(found.values())

    def _keys_of(self, row: TableRow) -> dict[str, Any]:
        """Returns a row's layout. `was` records the cells that are replaced, or that caused it to be left out."""
        if not (keys := self.other_rows.get(row.line)):
            return {}
        columns = [column for column in self.columns if column.letter in keys]
        if "left_out" in keys and any(map(is_number, row.cells)):
            numeric = [(column, known) for column, known in self.keyed() if known.holds.is_number]
            columns += [column for column, known in numeric if known.adds_up or column.cell(row).startswith("-")]
        was = {column.letter: str(column.cell(row)) for column in columns}
        return {**keys, "was": was} if was else dict(keys)
