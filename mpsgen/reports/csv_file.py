"""A result's main table and its other costs as a CSV file, for Excel and for programs."""

import csv
import io
from pathlib import Path

from mpsgen import files
from mpsgen.reports.content import Cell, OtherCost, Presentation, Table, is_unlimited
from mpsgen.tariffs.values import text


def write_csv(content: Presentation, path: Path) -> None:
    """A row for each row of the main table and for each other cost, so that the column of costs adds up to the plan.

    Empty columns stay, so that programs can rely on them. For the same reason, a new column goes after all others.
    A CSV file has no other place for warnings than a column, so they are there on the first row.
    """
    main, others = content.main, content.other_costs or ()
    header = [*(column.title.replace(" ", "_") for column in main.columns), "currency", "warnings"]
    rows = [[*row, content.currency, None] for row in (*main.rows, *(_as_row(other, main) for other in others))]
    if rows:
        rows[0][-1] = " | ".join(content.warnings)
    if content.other_costs is not None:
        header.append("entry")
        entries = ["line"] * len(main.rows) + [other.entry for other in others]
        rows = [[*row, entry] for row, entry in zip(rows, entries, strict=True)]

    table = io.StringIO()
    writer = csv.writer(table)
    writer.writerow(header)
    writer.writerows([_field(cell) for cell in row] for row in rows)
    with files.replacing(path) as stream:
        # Without a byte-order mark, Excel reads accents in the computer's own code page.
        stream.write(table.getvalue().encode("utf-8-sig", errors="replace"))


def _as_row(other: OtherCost, main: Table) -> list[Cell]:
    return [
        other.amount if place == main.sum_column else other.cells.get(column.title)
        for place, column in enumerate(main.columns)
    ]


def _field(cell: Cell) -> str:
    if cell is None:
        return ""
    if is_unlimited(cell):
        return "inf"
    return files.spreadsheet_text(cell) if isinstance(cell, str) else text(cell)
