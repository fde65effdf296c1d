"""CSV, TSV and xlsx files as grids of text, in each of the ways that a file could be meant."""

import csv
import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

from mpsgen import files, limits
from mpsgen.errors import InputError, did_you_mean, quoted

Row = tuple[int, list[str]]  # line number, cells
_TOO_LARGE = "Leave out unused columns, or save it as CSV"


class TypedNumber(str):
    """A spreadsheet cell that holds a number, so that its decimal point is beyond doubt."""


class Unusable(str):
    """A spreadsheet cell that has no usable value. The text says why."""


class Grid(NamedTuple):
    """`rows` leaves out empty rows. `delimiter` is empty for a worksheet."""

    name: str
    delimiter: str
    rows: Iterator[Row]


def cell_name(line: int, column: int) -> str:
    letters = ""
    while column >= 0:
        letters, column = chr(65 + column % 26) + letters, column // 26 - 1
    return f"{letters}{line}"


def grids(path: Path, section: str, encoding: str | None) -> list[Grid]:
    """One grid for each possible delimiter, or for each sheet. `book.xlsx#Sheet` names one sheet."""
    sheet = None
    if not path.exists() and "#" in path.name:
        name, _, sheet = path.name.rpartition("#")
        path = path.with_name(name)
    data = files.read_bytes(path, limits.TABLE_BYTES, _TOO_LARGE)
    if data.startswith(b"PK\x03\x04"):
        return _worksheets(data, path, sheet, section)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError(f"{path}: this is an old or password-protected Excel file. Save it as plain xlsx or CSV")
    text = files.decode(data, path, encoding, "Name its code page in the instance, as in tables: {encoding: cp1250}")
    declared = re.match(r'"?sep=(.)"?\n', text)
    delimiters = declared[1] if declared else [mark for mark in ",;\t|" if mark in text[:100_000]] or ","
    if max(map(text.count, delimiters)) > limits.TABLE_CELLS:
        raise InputError(f"{path}: more than the limit of {limits.TABLE_CELLS:,} cells. Leave out unused columns")
    return [Grid(str(path), delimiter, _csv_rows(text, delimiter, path)) for delimiter in delimiters]


def _csv_rows(text: str, delimiter: str, path: Path) -> Iterator[Row]:
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
    line = 1
    try:
        for raw in reader:
            # An unclosed quote swallows the rows after it, which must not pass as a long note.
            if reader.line_num > line and _swallows_rows(raw, delimiter):
                raise InputError(f"{path}:{line}: a quote opens here and takes in the rows below. Close it")
            cells = [cell.strip() for cell in raw]
            if any(cells):
                yield line, cells
            line = reader.line_num + 1
    except csv.Error as error:
        raise InputError(f"{path}:{line}: not valid CSV: {error}. Is a quote left open?") from error


def _swallows_rows(cells: list[str], delimiter: str) -> bool:
    inner = (line for cell in cells for line in cell.split("\n")[1:])
    return any(line.count(delimiter) >= max(1, len(cells) - 2) and f"{delimiter} " not in line for line in inner)


def _worksheets(data: bytes, path: Path, wanted: str | None, section: str) -> list[Grid]:
    import openpyxl

    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive, warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions, which hold no data
            if sum(member.file_size for member in archive.infolist()) > limits.TABLE_BYTES:
                raise InputError(f"{path}: unpacks to more than {limits.TABLE_BYTES // 2**20} MiB. {_TOO_LARGE}")
            values, formulas = (
                openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=only) for only in (True, False)
            )
            names = [sheet.title for sheet in values.worksheets]
            chosen = [name for name in names if name.strip().casefold() == (wanted or section).casefold()]
            if wanted and not chosen:
                raise InputError(f"{path}: no sheet {quoted(wanted)}{did_you_mean(wanted, names)}")
            labels = {name: f"{path}#{name}" if len(names) > 1 else str(path) for name in chosen or names}
            return [
                Grid(label, "", iter(list(_sheet_rows(values[name], formulas[name], label))))
                for name, label in labels.items()
            ]
    except InputError:
        raise
    except Exception as error:  # openpyxl lets whatever zipfile and the XML parser raise come through
        raise InputError(f"{path}: not a readable xlsx file: it is damaged, or its XML declares entities") from error


def _sheet_rows(values: Any, formulas: Any, label: str) -> Iterator[Row]:
    values.reset_dimensions()  # the recorded size may be wrong, and would cut rows off
    formulas.reset_dimensions()
    count = 0
    for line, (row, sources) in enumerate(zip(values.iter_rows(), formulas.iter_rows(), strict=True), 1):
        count += len(row) + 1
        if count > limits.TABLE_CELLS:
            raise InputError(f"{label}:{line}: more than the limit of {limits.TABLE_CELLS:,} cells. {_TOO_LARGE}")
        cells = [_cell_text(cell, source) for cell, source in zip(row, sources, strict=True)]
        if any(cells):
            yield line, cells


def _cell_text(cell: Any, source: Any) -> str:
    value = cell.value
    if value is None:
        unsaved = source.data_type == "f" and cell.data_type == "n"
        return (
            Unusable("is a formula with no saved value. Open the file in a spreadsheet and save it") if unsaved else ""
        )
    if cell.data_type == "e":
        return Unusable(f"holds the error {value}")
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return Unusable("holds a date or time. Format it as text and type it again")
    if isinstance(value, bool | str):
        return files.decode(str(value).strip().encode(), Path())
    padding = len(cell.number_format) if re.fullmatch("0+", cell.number_format or "") else 0
    return TypedNumber(f"{value:.15g}".zfill(padding))  # a spreadsheet keeps 15 digits
