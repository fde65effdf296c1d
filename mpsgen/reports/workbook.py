"""A result as an xlsx workbook: a summary, a sheet for each table and each party, and the notes."""

import io
import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path

from openpyxl import Workbook

from mpsgen import files
from mpsgen.errors import cause_of
from mpsgen.reports.amounts import Style, counted
from mpsgen.reports.content import Column, Presentation, Statement, Table, readable
from mpsgen.reports.worksheet import MOST_ROWS, SheetWriter

_LONGEST_NAME = 31  # the longest name of a sheet that Excel allows
_NOT_IN_A_NAME = re.compile(r"[\[\]:*?/\\]")


def write_workbook(content: Presentation, path: Path) -> None:
    try:
        packed = _packed(content)
    except OSError as error:  # openpyxl keeps each sheet in a temporary file until the workbook is packed
        raise files.WriteError(path, f"{cause_of(error)}, in the folder for temporary files") from error
    with files.replacing(path) as stream:
        stream.write(packed.getbuffer())


def _packed(content: Presentation) -> io.BytesIO:
    book, style = Workbook(write_only=True), Style.of(content, grouped=True)
    book.properties.creator = "mpsgen"
    sheets: list[SheetWriter] = []
    taken = {"history"}  # Excel keeps this name for itself

    def new_sheet(wanted: str) -> SheetWriter:
        sheets.append(SheetWriter(book, _sheet_name(wanted, taken), style))
        return sheets[-1]

    packed = io.BytesIO()
    try:
        _write_sheets(book, content, new_sheet)
        book.save(packed)
    except BaseException:
        for sheet in sheets:
            sheet.discard()
        raise
    return packed


def _write_sheets(book: Workbook, content: Presentation, new_sheet: Callable[[str], SheetWriter]) -> None:
    tables = [part for table in readable([content.main, *content.details]) for part in _in_sheets(table)]
    # Our own sheets choose their names first, so that a vendor called Notes cannot take one.
    summary = new_sheet("Summary")
    for table in tables:
        _write_table(new_sheet(table.sheet or table.title), table)
    notes = new_sheet("Notes")
    for statement in content.statements:
        _write_statement(new_sheet(statement.party), statement, content.title)
    book.move_sheet(notes.name, len(content.statements))
    _write_summary(summary, content)
    _write_notes(notes, content)


def _write_summary(sheet: SheetWriter, content: Presentation) -> None:
    sheet.title(f"{content.subject}: {content.title}")
    sheet.freeze()
    for fact in content.facts:
        sheet.fact(fact)
    if count := len(content.warnings):
        sheet.alert(f"Please check {counted(count, 'warning')} on the sheet Notes.")
    for table in readable(content.summaries):
        sheet.skip()
        sheet.heading(table.title)
        sheet.header(table)
        sheet.body(table)
        sheet.totals(table)
    sheet.finish()


def _write_table(sheet: SheetWriter, table: Table) -> None:
    """Writes only the header and the rows, so that the sheet can be sorted, filtered and summed."""
    sheet.header(table)
    sheet.freeze()
    sheet.body(table)
    sheet.finish(filters=True)


def _write_statement(sheet: SheetWriter, statement: Statement, reference: str) -> None:
    sheet.title(f"Order: {statement.party}")
    sheet.remark(f"Reference: {reference}")
    sheet.header(statement.parts[0])
    sheet.freeze()
    for part in statement.parts:
        if part.title:
            sheet.heading(part.title)
        sheet.body(part)
        sheet.totals(part)
        sheet.skip()
    if len(statement.parts) > 1:
        sheet.totals(statement.grand_total)
    sheet.finish()


def _write_notes(sheet: SheetWriter, content: Presentation) -> None:
    rows = [("warning", warning) for warning in content.warnings] + [("note", note) for note in content.notes]
    for table in readable([*content.summaries, content.main, *content.details]):
        rows += [(table.sheet or table.title, sheet.style.phrase(remark)) for remark in table.remarks]
    table = Table("Notes", [Column("about"), Column("text")], rows or [("note", "There are no warnings or notes.")])
    sheet.header(table)
    sheet.freeze()
    sheet.body(table)
    sheet.finish()


def _in_sheets(table: Table) -> Sequence[Table]:
    """Splits a table into parts that each fit a sheet."""
    starts = range(0, len(table.rows), MOST_ROWS - 1)
    return [replace(table, rows=table.rows[start : start + MOST_ROWS - 1]) for start in starts]


def _sheet_name(wanted: str, taken: set[str]) -> str:
    """The nearest name that Excel allows and that no other sheet has, in any case. It is added to `taken`."""
    printable = "".join(character if character.isprintable() else " " for character in wanted)
    stem = _NOT_IN_A_NAME.sub("-", printable)
    name, copies = _cut(stem, _LONGEST_NAME), 1
    while name.casefold() in taken:
        copies += 1
        ending = f" ({copies})"
        name = _cut(stem, _LONGEST_NAME - len(ending)) + ending
    taken.add(name.casefold())
    return name


def _cut(name: str, length: int) -> str:
    """Cuts a sheet's name to a length in UTF-16, as Excel counts, with no apostrophe at either end."""
    return name.encode("utf-16-le")[: 2 * length].decode("utf-16-le", errors="ignore").strip("' ") or "Sheet"
