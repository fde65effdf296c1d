"""Writes sheets in every format that is read. Each format is written by a library that the readers do not use."""

import csv
import re
from pathlib import Path
from typing import NamedTuple

import openpyxl
import pytest

import mpsgen
from mpsgen.errors import collected_warnings
from tests.support import write

FORMATS = ("csv", "xlsx", "xls", "ods")


class Formatted(NamedTuple):
    value: float
    code: str


def rows_of(text):
    """Rows from text that has `//` between rows and `|` between cells. Plain numbers become numbers."""
    if not isinstance(text, str):
        return text
    rows = [[cell.strip() for cell in row.split("|")] for row in re.split(r"//|\n", text.strip())]
    return [[float(c) if re.fullmatch(r"-?(0|[1-9]\d*)(\.\d*[1-9])?", c) else c or None for c in row] for row in rows]


def save(sheets, format="xlsx", name="book"):
    """Returns the path of the workbook, or of the folder of CSV files."""
    sheets = {title: rows_of(rows) for title, rows in sheets.items()}
    path = Path(name if format == "csv" else f"{name}.{format}")
    {"csv": _csv, "xlsx": _xlsx, "xls": _xls, "ods": _ods}[format](sheets, path)
    return path


def _csv(sheets, folder):
    folder.mkdir(exist_ok=True)
    for old in folder.iterdir():
        old.unlink()
    for title, rows in sheets.items():
        width = max(map(len, rows))
        with (folder / f"{title}.csv").open("w", newline="", encoding="utf-8") as stream:
            for row in rows:
                cells = [f"{cell:.15g}" if isinstance(cell, float) else cell for cell in row]
                csv.writer(stream).writerow(cells + [None] * (width - len(cells)))


def _xlsx(sheets, path):
    workbook = openpyxl.Workbook()
    workbook.remove(workbook.active)
    for title, rows in sheets.items():
        sheet = workbook.create_sheet(title)
        for line, column, cell in _filled(rows):
            written = sheet.cell(line + 1, column + 1, cell.value if isinstance(cell, Formatted) else cell)
            if isinstance(cell, Formatted):
                written.number_format = cell.code
    workbook.save(path)


def _xls(sheets, path):
    xlwt = pytest.importorskip("xlwt")
    workbook = xlwt.Workbook(style_compression=2)
    for title, rows in sheets.items():
        sheet = workbook.add_sheet(title)
        for line, column, cell in _filled(rows):
            if isinstance(cell, Formatted):
                sheet.write(line, column, cell.value, xlwt.easyxf(num_format_str=cell.code))
            else:
                sheet.write(line, column, cell)
    workbook.save(str(path))


def _ods(sheets, path):
    pytest.importorskip("odf")
    from odf import opendocument, table, text

    document = opendocument.OpenDocumentSpreadsheet()
    for title, rows in sheets.items():
        sheet = table.Table(name=title)
        for row in rows:
            line = table.TableRow()
            for value in row:
                cell = (
                    table.TableCell(valuetype="float", value=value)
                    if isinstance(value, float | int)
                    else table.TableCell(valuetype="string")
                )
                if value is not None:
                    cell.addElement(text.P(text=str(value)))
                line.addElement(cell)
            sheet.addElement(line)
        document.spreadsheet.addElement(sheet)
    document.save(str(path))


def _filled(rows):
    return (
        (line, column, cell) for line, row in enumerate(rows) for column, cell in enumerate(row) if cell is not None
    )


def meaning(instance):
    """All that a plan depends on, as plain data."""
    return instance.model_dump(exclude={"name", "tables", "layout", "currency", "rates"}, exclude_defaults=True)


def clean(text):
    return meaning(mpsgen.load(write("clean.yaml", text)))


def read(sheets, format="csv"):
    """What the sheets mean, and the warnings as one text."""
    with collected_warnings() as warnings:
        return meaning(mpsgen.load(save(sheets, format))), "\n".join(warnings)
