"""Web pages and the XML spreadsheets of Excel 2003, which web shops export under the ending xls."""

import re
from html.parser import HTMLParser
from pathlib import Path
from xml.etree.ElementTree import Element

from mpsgen.errors import InputError
from mpsgen.reading.tables.cells import Sheet
from mpsgen.reading.tables.workbooks import xml
from mpsgen.reading.tables.workbooks.builder import (
    COLUMNS,
    NO_SAVED_VALUE,
    Merge,
    WorkbookBuilder,
    error_cell,
    iso_date_cell,
    text_cell,
)
from mpsgen.reading.tables.workbooks.number_formats import from_code, number_cell

_NAMED_FORMATS = {"Percent": "0%", "Euro Currency": "€0"}  # other names, such as Fixed, say nothing about a number


def read(text: str, path: Path) -> list[Sheet]:
    """Returns the sheets of an XML spreadsheet, or a web page as one sheet."""
    builder = WorkbookBuilder(path)
    if re.search(r"<(\w+:)?Workbook\b", text) and not re.search(r"(?i)<td\b", text):
        book = xml.parse(text.lstrip())
        styles: dict[str, dict[str, str]] = {}
        for style in book.iterfind("{*}Styles/{*}Style"):
            given = {key: value for part in style.iter() for key, value in xml.attributes(part).items()}
            styles[given["ID"]] = styles.get(given.get("Parent", "Default"), {}) | given
        for sheet in book.iterfind("{*}Worksheet"):
            _worksheet(sheet, styles, builder)
    elif re.search(r"(?i)<td\b", text):
        _Page(builder).read(text)
    if not any(sheet.rows for sheet in builder.sheets):
        raise InputError(f"{path}: this is a web page or an XML file with no table. Save its table as xlsx or CSV")
    return builder.sheets


def _placed(parent: Element, path: str, span: str) -> list[tuple[range, dict[str, str], Element]]:
    """Returns each row, column or cell with the places that it covers, counted from 0, and its attributes."""
    found, end = [], 0
    for element in parent.iterfind(path):
        given = xml.attributes(element)
        start = int(given.get("Index", end + 1)) - 1
        end = start + 1 + min(int(given.get(span, 0)), COLUMNS)
        found.append((range(start, end), given, element))
    return found


def _worksheet(sheet: Element, styles: dict[str, dict[str, str]], builder: WorkbookBuilder) -> None:
    builder.start_sheet(xml.attributes(sheet).get("Name", ""), "Hidden" in sheet.findtext("{*}*/{*}Visible", ""))
    column_styles: dict[int, str] = {}
    merges = []
    for columns, given, _ in _placed(sheet, "{*}Table/{*}Column", "Span"):
        column_styles |= dict.fromkeys(columns, given.get("StyleID", "Default"))
        builder.sheet.hidden_columns.update(columns if given.get("Hidden") == "1" else ())
    for lines, of_row, row in _placed(sheet, "{*}Table/{*}Row", "Span"):
        line, cells = lines.start + 1, list[str]()
        for columns, given, cell in _placed(row, "{*}Cell", "MergeAcross"):
            style = styles.get((of_row | given).get("StyleID") or column_styles.get(columns.start, "Default"), {})
            builder.expect(line, columns.start)
            cells += [""] * (columns.start - len(cells)) + [_value(cell, "Formula" in given, style.get("Format", ""))]
            if cells[-1] and (style.get("StrikeThrough") == "1" or cell.find("{*}Data//{*}S") is not None):
                builder.strike(line, columns.start)
            if len(columns) > 1 or "MergeDown" in given:
                merges.append(Merge(line, line + int(given.get("MergeDown", 0)), columns.start, columns[-1]))
        builder.add_row(line, cells)
        builder.sheet.hidden_lines.update([line] if of_row.get("Hidden") == "1" else ())
    builder.spread(merges)


def _value(cell: Element, is_formula: bool, code: str) -> str:
    data = cell.find("{*}Data")
    type, text = ("", "") if data is None else (xml.attributes(data).get("Type"), "".join(data.itertext()).strip())
    if not text:
        return NO_SAVED_VALUE if is_formula and type != "String" else ""
    if type == "Number":
        is_name = re.fullmatch("[A-Za-z /]+", code) and code.istitle()
        return number_cell(float(text), from_code(_NAMED_FORMATS.get(code, "0") if is_name else code))
    if type == "Boolean":
        return str(text == "1")
    return error_cell(text) if type == "Error" else iso_date_cell(text) if type == "DateTime" else text_cell(text)


class _Page(HTMLParser):
    """Lays out a web page as a spreadsheet does: each table below the last, and the text between them in column A."""

    def __init__(self, builder: WorkbookBuilder) -> None:
        super().__init__()
        self.builder = builder
        self.line = 1
        self.cells: list[str] = []
        self.merges: list[Merge] = []
        self.covered: dict[int, int] = {}  # by column, the last line that a cell of this table covers
        self.in_row = False

    def read(self, text: str) -> None:
        self.builder.start_sheet("")
        self.feed(re.sub(r"(?is)<(script|style|title|xml)\b.*?(?:</\1\s*>|\Z)", "", text))  # these are not shown
        self.close()
        self._end_row()
        self.builder.spread(self.merges)

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        given = {key: value or "" for key, value in attrs}
        if tag == "table" and self.in_row and "".join(self.cells[:-1]).strip():
            raise InputError(f"{self.builder.path}: this web page has a table inside a row. Save it as xlsx or CSV")
        if tag in ("table", "tr") or (tag in ("td", "th") and not self.in_row):
            self._end_row()
            self.in_row = tag != "table"
        if tag in ("td", "th"):
            self._start_cell(*(int(re.sub(r"\D", "", given.get(key, ""))[:4] or 1) for key in ("rowspan", "colspan")))
        if tag in ("br", "p", "div", "li"):
            self.handle_data(" ")
        if self.cells and (tag in ("s", "del", "strike") or "line-through" in given.get("style", "")):
            self.builder.strike(self.line, len(self.cells) - 1)
        if self.in_row and ("hidden" in given or re.search(r"display: *none", given.get("style", ""))):
            self.builder.sheet.hidden_lines.add(self.line)

    def handle_endtag(self, tag: str) -> None:
        if tag in ("table", "tr") or (not self.in_row and re.fullmatch(r"p|div|h\d", tag)):
            self._end_row()
        if tag == "table":
            self.covered.clear()
            self.merges = [merge._replace(bottom=min(merge.bottom, self.line - 1)) for merge in self.merges]

    def handle_data(self, data: str) -> None:
        if not self.cells and not self.in_row and data.strip():
            self.cells.append("")
        if self.cells:  # 12<sup>99</sup> is not 1299
            self.cells[-1] += f" {data}" if self.cells[-1][-1:].isdigit() and data[:1].isdigit() else data

    def _start_cell(self, height: int, width: int) -> None:
        while self.covered.get(len(self.cells), 0) >= self.line:
            self.cells.append("")
        column = len(self.cells)
        self.cells.append("")
        if height > 1 or width > 1:
            self.builder.count(self.line, width)
            self.merges.append(Merge(self.line, self.line + max(height, 1) - 1, column, column + max(width, 1) - 1))
            self.covered |= dict.fromkeys(range(column, column + width), self.merges[-1].bottom)

    def _end_row(self) -> None:
        if self.cells or self.in_row:
            self.builder.add_row(self.line, [text_cell(" ".join(cell.split())) for cell in self.cells])
            self.line += 1
        self.cells, self.in_row = [], False
