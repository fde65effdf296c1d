"""Writes one sheet of a workbook, row by row. Numbers get formats, and text can never become a formula."""

import re
from collections.abc import Sequence
from contextlib import suppress
from copy import copy
from typing import Any, NamedTuple

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.utils import get_column_letter

from mpsgen.reports.amounts import Style
from mpsgen.reports.content import Cell, Fact, Meaning, Table, is_unlimited
from mpsgen.reports.text_layout import width_of, wrapped

MOST_ROWS = 1_048_576  # of a sheet in Excel
_LONGEST_TEXT = 32_767  # of a cell in Excel
_NARROWEST, _WIDEST = 9, 80  # in characters
_LINE_HEIGHT, _HIGHEST_ROW = 15, 409  # in points. Excel allows no higher row
_WIDTH_OF_A_PORTRAIT_PAGE = 115  # in characters. A wider sheet would be shrunk too far, so it prints in landscape
_QUANTITY = "#,##0.0#####"
_NOT_IN_XML = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]")
_LIKE_AN_ESCAPE = re.compile("_(?=x[0-9A-Fa-f]{4}_)")  # Excel reads _x0041_ as A

_FONTS = {
    "plain": Font(name="Calibri", size=11),
    "title": Font(name="Calibri", size=15, bold=True, color="1F5FA8"),
    "bold": Font(name="Calibri", size=11, bold=True),
    "total": Font(name="Calibri", size=11, bold=True),
    "header": Font(name="Calibri", size=11, bold=True, color="FFFFFF"),
    "remark": Font(name="Calibri", size=11, color="566173"),
    "alert": Font(name="Calibri", size=11, bold=True, color="B3400F"),
}


class _CellStyle(NamedTuple):
    """How a cell is formatted. `role` is a key of `_FONTS`."""

    role: str = "plain"
    number_format: str = "@"
    right: bool = False
    wraps: bool = False


class SheetWriter:
    """Rows are kept until `finish`, because a sheet must know the widths of its columns before its first row."""

    def __init__(self, book: Workbook, name: str, style: Style) -> None:
        self.name = name
        self._sheet: Any = book.create_sheet(name)
        self.style = style
        self._rows: list[Sequence[tuple[Cell, _CellStyle]]] = []
        self._widths: dict[int, int] = {}
        self._styles: dict[tuple[_CellStyle, bool], Any] = {}

    def title(self, text: str) -> None:
        self._rows.append([(text, _CellStyle("title"))])
        self._sheet.row_dimensions[len(self._rows)].height = 2 * _LINE_HEIGHT

    def heading(self, text: str) -> None:
        self._rows.append([(text, _CellStyle("bold"))])

    def remark(self, text: str) -> None:
        self._rows.append([(text, _CellStyle("remark"))])

    def alert(self, text: str) -> None:
        self._rows.append([(text, _CellStyle("alert"))])

    def skip(self) -> None:
        self._rows.append([])

    def freeze(self) -> None:
        """Keeps the rows so far in view, and repeats the last of them on every printed page."""
        self._sheet.freeze_panes = f"A{len(self._rows) + 1}"
        self._sheet.print_title_rows = f"{len(self._rows)}:{len(self._rows)}"

    def fact(self, fact: Fact) -> None:
        number_format = self._number_format(fact.meaning, with_currency=True)
        value = fact.value, _CellStyle("bold", _format_for(number_format, fact.value), right=True)
        self._rows.append(
            [(fact.label, _CellStyle()), value, (self.style.phrase(fact.detail) or None, _CellStyle("remark"))]
        )
        self._make_room(0, fact.label)
        self._make_room(1, self.style.fact(fact))

    def header(self, table: Table) -> None:
        row = []
        for place, column in enumerate(table.columns):
            heading = self.style.heading(column)
            row.append((heading[0].upper() + heading[1:], _CellStyle("header", right=column.meaning != "text")))
            self._make_room(place, f"{heading}__")  # a filter's button covers two characters
        self._rows.append(row)

    def body(self, table: Table) -> None:
        formats = [self._number_format(column.meaning) for column in table.columns]
        for row in table.rows:
            cells, lines = [], 1
            for place, cell in enumerate(row):
                text = self.style.cell(cell, table.columns[place].meaning)
                if wraps := self._make_room(place, text) > _WIDEST:
                    lines = max(lines, len(wrapped(text, _WIDEST)))
                right = table.columns[place].meaning != "text"
                value = text if is_unlimited(cell) else cell
                cells.append((value, _CellStyle("plain", _format_for(formats[place], value), right, wraps)))
            self._rows.append(cells)
            if lines > 1:  # LibreOffice does not make the row higher by itself
                self._sheet.row_dimensions[len(self._rows)].height = min(_HIGHEST_ROW, lines * _LINE_HEIGHT)

    def totals(self, table: Table) -> None:
        if (place := table.sum_column) is None:
            return
        number_format = self._number_format("money", with_currency=True)
        for total in table.totals:
            role = "total" if total is table.totals[-1] else "plain"
            label = total.label[0].upper() + total.label[1:]
            between = [(None, _CellStyle(role))] * (place - 1)
            self._rows.append(
                [(label, _CellStyle(role)), *between, (total.amount, _CellStyle(role, number_format, True))]
            )
            self._make_room(0, label)
            self._make_room(place, self.style.money(total.amount))

    def finish(self, filters: bool = False) -> None:
        """Moves the rows to the sheet's temporary file, and closes that."""
        sheet = self._sheet
        widths = {place: min(_WIDEST, max(_NARROWEST, width)) + 3 for place, width in self._widths.items()}
        for place, width in widths.items():
            sheet.column_dimensions[get_column_letter(place + 1)].width = width
        if filters:
            sheet.auto_filter.ref = f"A1:{get_column_letter(len(widths))}{len(self._rows)}"
        sheet.sheet_view.showGridLines = filters
        sheet.page_setup.orientation = "landscape" if sum(widths.values()) > _WIDTH_OF_A_PORTRAIT_PAGE else "portrait"
        sheet.sheet_properties.pageSetUpPr.fitToPage = True
        sheet.page_setup.fitToHeight = 0  # one page wide, and as many long as it takes
        for row in self._rows:
            sheet.append([self._cell(value, look) for value, look in row])
        self._rows.clear()
        sheet.close()

    def discard(self) -> None:
        """Closes and removes the temporary file of a sheet that will not be saved.

        openpyxl has no public way to do so. Left alone, it keeps the disk full until Python exits, and prints a
        traceback when it collects the open streams.
        """
        rows, writer = self._sheet._rows, self._sheet._writer
        for stream in filter(None, (rows, writer)):
            with suppress(Exception):
                stream.close()
        if writer:
            with suppress(OSError):
                writer.cleanup()

    def _make_room(self, place: int, text: str) -> int:
        """Widens a column for this text, and returns the text's width."""
        width = width_of(text)
        self._widths[place] = max(self._widths.get(place, 0), width)
        return width

    def _number_format(self, meaning: Meaning, with_currency: bool = False) -> str:
        if meaning in ("text", "quantity"):
            return _QUANTITY
        if meaning in ("share", "share_change"):
            digits = "0.0%"
        else:
            digits = ("#,##0." + "0" * self.style.decimals(meaning)).rstrip(".")
            if with_currency and self.style.currency:
                currency = "".join(c for c in self.style.currency[:20] if c.isprintable() and c not in '"\\')
                digits = f'"{currency}"{digits}' if self.style.currency_leads else f'{digits}" {currency}"'
        return f"+{digits};-{digits};{digits}" if meaning in ("change", "share_change") else digits

    def _cell(self, value: Cell, look: _CellStyle) -> Any:
        if value is None and look.role != "total":
            return None
        cell: Any = WriteOnlyCell(self._sheet)
        if isinstance(value, str):
            cell.value = _LIKE_AN_ESCAPE.sub("_x005F_", _NOT_IN_XML.sub("\ufffd", value))[:_LONGEST_TEXT]
            cell.data_type = "s"  # openpyxl would take =1+1 for a formula, and #N/A for an error
        elif value is not None:
            cell.value = float(value)

        # Looking a style up takes openpyxl far longer than writing a cell, so each is looked up once.
        key = look, isinstance(value, str) and value.lstrip().startswith(tuple("=+-@"))
        if key not in self._styles:
            _apply_style(cell, *key)
            self._styles[key] = cell._style
        cell._style = copy(self._styles[key])
        return cell


def _format_for(number_format: str, cell: Cell) -> str:
    """The format for one cell of a column. In a format with optional decimals, 12 would show as `12.`."""
    if cell is None or isinstance(cell, str):
        return "@"
    return "#,##0" if number_format == _QUANTITY and float(cell).is_integer() else number_format


def _apply_style(cell: Any, look: _CellStyle, like_a_formula: bool) -> None:
    cell.font = _FONTS[look.role]
    # Excel shows a long text in the text format as ####.
    cell.number_format = "General" if look.wraps else look.number_format
    cell.alignment = Alignment(
        "right" if look.right else "left", "top", wrap_text=look.wraps, indent=int(not look.right)
    )
    cell.quotePrefix = like_a_formula  # keeps it text when someone edits the cell
    if look.role == "header":
        cell.fill = PatternFill("solid", fgColor="1F5FA8")
    if look.role == "total":
        cell.border = Border(top=Side(style="thin"))
