"""Workbooks of Excel 97 to 2003."""

import io
from pathlib import Path
from typing import Any

import xlrd

from mpsgen.reading.tables.cells import Sheet
from mpsgen.reading.tables.workbooks import number_formats
from mpsgen.reading.tables.workbooks.builder import NO_SAVED_VALUE, Merge, WorkbookBuilder, error_cell, text_cell
from mpsgen.reading.tables.workbooks.number_formats import PLAIN, NumberFormat, number_cell

_LAST_BUILT_IN = 163  # by convention, a file's own number formats start at 164


def read(data: bytes, path: Path) -> list[Sheet]:
    book = xlrd.open_workbook(
        file_contents=data, formatting_info=True, ragged_rows=True, on_demand=True, logfile=io.StringIO()
    )
    formats = [_format(book, style.format_key) for style in book.xf_list]
    struck = [book.font_list[style.font_index].struck_out for style in book.xf_list]
    epoch = 1904 if book.datemode else 1900
    builder = WorkbookBuilder(path)
    for number in range(book.nsheets):
        source = book.sheet_by_index(number)
        builder.start_sheet(source.name, hidden=bool(source.visibility))
        for line, row in enumerate(source.get_rows(), 1):
            cells = [_value(cell, formats[cell.xf_index], epoch) for cell in row]
            builder.add_row(line, cells)
            for column, cell in enumerate(row):
                if cells[column] and struck[cell.xf_index]:
                    builder.strike(line, column)
        builder.sheet.hidden_lines.update(row + 1 for row, info in source.rowinfo_map.items() if info.hidden)
        builder.sheet.hidden_columns.update(column for column, info in source.colinfo_map.items() if info.hidden)
        builder.spread([Merge(top + 1, end, left, right - 1) for top, end, left, right in source.merged_cells])
        book.unload_sheet(number)
    return builder.sheets


def _format(book: Any, key: int) -> NumberFormat:
    if key <= _LAST_BUILT_IN or key not in book.format_map:
        return number_formats.BUILT_IN.get(key, PLAIN)
    return number_formats.from_code(book.format_map[key].format_str or "")


def _value(cell: Any, format: NumberFormat, epoch: int) -> str:
    if cell.ctype == xlrd.XL_CELL_TEXT:
        # A formula that was never worked out is stored like one that gives empty text, so both are in doubt.
        return text_cell(cell.value) if cell.value else NO_SAVED_VALUE
    if cell.ctype in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
        return number_cell(cell.value, format, epoch)
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return str(bool(cell.value))
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return error_cell(xlrd.error_text_from_code.get(cell.value, "#N/A"))
    return ""
