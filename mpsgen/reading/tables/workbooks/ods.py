"""OpenDocument spreadsheets, as LibreOffice saves them."""

import math
import re
import zipfile
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple
from xml.etree.ElementTree import Element

from mpsgen.reading.tables.cells import Sheet, date_cell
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
from mpsgen.reading.tables.workbooks.number_formats import Section, from_code, number_cell

_OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"
_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_TEXT = "{urn:oasis:names:tc:opendocument:xmlns:text:1.0}"
_STYLE = "{urn:oasis:names:tc:opendocument:xmlns:style:1.0}"
_LIBRE_OFFICE_TYPE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"
_NUMBER_STYLES = ("number-style", "currency-style", "percentage-style", "text-style")
# Errors in any language, such as #DIV/0!, #NV and Err:502. A text such as `#10 envelope` is none.
_ERROR = re.compile(r"#(?:N/?[ABDV]|\S+ ?[!?])|Err:\d+")


class _Style(NamedTuple):
    """The style of a cell or, for `hidden`, of a sheet. `format` names a number style."""

    format: str = ""
    struck: bool = False
    hidden: bool = False


def read(archive: zipfile.ZipFile, path: Path) -> list[Sheet]:
    reader = _Reader(WorkbookBuilder(path))
    for member in ("styles.xml", "content.xml"):
        if member in archive.namelist():
            for element in xml.elements(archive, member):
                reader.take(element)
    return reader.builder.sheets[:-1]


class _Reader:
    """Builds sheets from XML elements. A sheet's name comes only at its end, so the last one is always unnamed."""

    def __init__(self, builder: WorkbookBuilder) -> None:
        self.builder = builder
        self.styles: dict[str | None, _Style] = {}
        self.codes: dict[str, str] = {}  # the number styles, as format codes
        self._start_sheet()

    def _start_sheet(self) -> None:
        self.builder.start_sheet("")
        self.builder.sheet.label = str(self.builder.path)
        self.line = 1
        self.merges: list[Merge] = []
        self.column_styles: list[str | None] = []

    def take(self, element: Element) -> None:
        name = xml.local_name(element.tag)
        if name == "table-row":
            self._row(element)
            element.clear()
        elif name == "table-column":
            self._columns(element)
        elif name == "table":
            self._end_sheet(element)
        elif name == "style":
            self._style(element)
        elif name in _NUMBER_STYLES:
            self.codes[element.attrib[f"{_STYLE}name"]] = self._code(element)

    def _end_sheet(self, table: Element) -> None:
        sheet = self.builder.sheet
        sheet.title = table.get(f"{_TABLE}name", "")
        sheet.label = f"{sheet.path}#{sheet.title}"
        sheet.hidden = self.styles.get(table.get(f"{_TABLE}style-name"), _Style()).hidden
        self.builder.spread(self.merges)
        self._start_sheet()

    def _style(self, element: Element) -> None:
        given = {key: value for part in element.iter() for key, value in xml.attributes(part).items()}
        parent = self.styles.get(given.get("parent-style-name"), _Style())
        struck = given["text-line-through-style"] != "none" if "text-line-through-style" in given else parent.struck
        style = _Style(given.get("data-style-name", parent.format), struck, given.get("display") == "false")
        self.styles[element.get(f"{_STYLE}name", "")] = style

    def _code(self, style: Element) -> str:
        """Returns a number style as a format code. The styles to which it hands some numbers are its first sections."""
        rules = [xml.attributes(rule) for rule in style.iterfind("{*}map")]
        conditions = [rule["condition"].removeprefix("value()").replace("!=", "<>") for rule in rules]
        handed = [self.codes.get(rule["apply-style-name"], "0") for rule in rules]
        sections = map("[{}]{}".format, conditions, handed)
        own = "".join(map(_code_of_part, style))
        return ";".join([*sections, own.replace("\\%", "%") if style.tag.endswith("percentage-style") else own])

    def _columns(self, element: Element) -> None:
        first = len(self.column_styles)
        count = min(int(element.get(f"{_TABLE}number-columns-repeated", 1)), COLUMNS - first)
        self.column_styles += [element.get(f"{_TABLE}default-cell-style-name")] * count
        if element.get(f"{_TABLE}visibility", "visible") != "visible":
            self.builder.sheet.hidden_columns.update(range(first, first + count))

    def _row(self, row: Element) -> None:
        cells, struck = self._cells(row)
        count = int(row.get(f"{_TABLE}number-rows-repeated", 1))
        if cells:
            self.builder.expect(self.line, count * len(cells))
            for line in range(self.line, self.line + count):
                self.builder.add_row(line, list(cells))
                if struck:
                    self.builder.sheet.struck[line] = struck
                if row.get(f"{_TABLE}visibility", "visible") != "visible":
                    self.builder.sheet.hidden_lines.add(line)
        self.line += count

    def _cells(self, row: Element) -> tuple[list[str], set[int]]:
        """The cells up to the last that is filled, and the columns of those that are struck through."""
        cells: list[str] = []
        struck: set[int] = set()
        column = 0
        for element in row:
            count = min(int(element.get(f"{_TABLE}number-columns-repeated", 1)), COLUMNS - column)
            if element.tag == f"{_TABLE}table-cell":
                style = self._style_of(element, column)
                if cell := _value(element, self.codes.get(style.format, "")):
                    cells += [""] * (column - len(cells)) + [cell] * count
                    self._note_merge(element, column)
                    if style.struck:
                        struck.update(range(column, column + count))
            column += count
        return cells, struck

    def _style_of(self, cell: Element, column: int) -> _Style:
        name = cell.get(f"{_TABLE}style-name")
        if name is None and column < len(self.column_styles):
            name = self.column_styles[column]
        style = self.styles.get(name, _Style())
        spans = (self.styles.get(span.get(f"{_TEXT}style-name")) for span in cell.iter(f"{_TEXT}span"))
        return style._replace(struck=True) if any(span and span.struck for span in spans) else style

    def _note_merge(self, cell: Element, column: int) -> None:
        height = int(cell.get(f"{_TABLE}number-rows-spanned", 1))
        width = min(int(cell.get(f"{_TABLE}number-columns-spanned", 1)), COLUMNS)
        if height > 1 or width > 1:
            self.merges.append(Merge(self.line, self.line + height - 1, column, column + width - 1))


def _code_of_part(part: Element) -> str:
    name, given = xml.local_name(part.tag), xml.attributes(part)
    if name == "currency-symbol":
        return f"[${part.text or ''}-{given.get('language', '')}-{given.get('country', '')}]"
    if name != "number":
        others = {"text": _literal(part.text), "text-content": "@", "fraction": "?/?", "scientific-number": "0E+0"}
        return others.get(name, "")
    width = min(int(given.get("min-integer-digits", 1)), 99)
    digits = ["?" if "max-blank-integer-digits" in given else "0"] * width or ["?"]  # from the right
    for text in part:
        place = min(int(xml.attributes(text).get("position", 0)), 99)
        digits += ["#"] * (place + 1 - len(digits))
        digits[max(place, 0)] += _literal(text.text)
    decimals = ".?" if int(given.get("decimal-places", 0)) else ""
    commas = "," * round(math.log(float(given.get("display-factor", 1)), 1000))
    return "#," * (given.get("grouping") == "true" and width > 0) + "".join(reversed(digits)) + decimals + commas


def _literal(text: str | None) -> str:
    return "".join(f"\\{character}" for character in text or "")


def _value(cell: Element, code: str) -> str:
    type, libre_type = cell.get(f"{_OFFICE}value-type"), cell.get(_LIBRE_OFFICE_TYPE)
    is_formula = cell.get(f"{_TABLE}formula") is not None
    if "error" in (type, libre_type) or (is_formula and _ERROR.fullmatch(_text(cell))):
        return error_cell(_text(cell))
    if type in ("float", "currency", "percentage"):
        saved, format = cell.get(f"{_OFFICE}value"), from_code(code)
        if type == "percentage" and "%" not in code:
            format = from_code("0%")
        elif type == "currency" and not any(section.label for section in format):
            format = tuple(each._replace(label=cell.get(f"{_OFFICE}currency", "")) for each in format or [Section()])
        return number_cell(float(saved), format) if saved else NO_SAVED_VALUE
    if type == "date":
        return iso_date_cell(cell.get(f"{_OFFICE}date-value", ""))
    if type == "time":
        return date_cell(None)
    if type == "boolean":
        return str(cell.get(f"{_OFFICE}boolean-value", "").lower() == "true")
    if is_formula and type is None and not len(cell):
        return NO_SAVED_VALUE
    return text_cell(cell.get(f"{_OFFICE}string-value") or _text(cell))


def _text(cell: Element) -> str:
    """The paragraphs of a cell, without its comment."""
    return "\n".join("".join(_pieces(paragraph)) for paragraph in cell.findall(f"{_TEXT}p"))


def _pieces(element: Element) -> Iterator[str]:
    yield element.text or ""
    for child in element:
        if child.tag == f"{_TEXT}s":
            yield " " * min(int(child.get(f"{_TEXT}c", 1)), 20)
        elif child.tag in (f"{_TEXT}tab", f"{_TEXT}line-break"):
            yield " "
        else:
            yield from _pieces(child)
        yield child.tail or ""
