"""Files and folders as sheets."""

import codecs
import contextlib
import csv
import io
import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from mpsgen import files, limits
from mpsgen.errors import InputError
from mpsgen.reading.tables.cells import TOO_LARGE, Sheet, TableRow, too_many_cells
from mpsgen.reading.tables.settings import TABLE_ENDINGS

_WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")  # a zip archive, and an xls file
_MARKUP = re.compile(r"(?is)\s*(?=<).{0,5000}?<(?:\?xml|!doctype|html|table|workbook)[\s>]")
# Files that are not read, by how they start.
_OTHER_FILES = {
    rb"%PDF-": "a PDF document. Ask for the table as xlsx or CSV, or copy it into a spreadsheet",
    rb"{\\rtf": "an RTF document. Copy its table into a spreadsheet, and save that as xlsx",
    rb"(?:[\w-]+:.*\n){0,9}MIME-Version:": "a web archive (MHTML) or an email. Open it, and save its table as xlsx",
    rb"ID;P.*\n[PFB];[PYX]\w*[;\r\n]": "a SYLK file. Open it in a spreadsheet, and save it as xlsx",
}


def tables_in(folder: Path) -> list[Path]:
    """The tables of a folder, without hidden files and the lock files of spreadsheet programs."""
    try:
        paths = sorted(folder.iterdir())
    except OSError as error:
        raise InputError(f"{folder}: cannot read it: {error.strerror}") from error
    visible = (path for path in paths if not path.name.startswith((".", "~$")) and path.is_file())
    return [path for path in visible if path.name.lower().removesuffix(".gz").endswith(TABLE_ENDINGS)]


@dataclass(frozen=True)
class TextFile:
    """A file such as CSV, which is a sheet once it is known which of the `delimiters` it has."""

    path: Path
    text: str
    delimiters: list[str]

    def sheet(self, delimiter: str) -> Sheet:
        return Sheet(self.path, stem_of(self.path), str(self.path), list(self.rows(delimiter)), delimiter)

    def rows(self, delimiter: str) -> Iterator[TableRow]:
        return _csv_rows(self.text, delimiter, self.path)


def open_file(path: Path, encoding: str | None) -> list[Sheet] | TextFile:
    data = files.read_bytes(path, limits.TABLE_BYTES, TOO_LARGE)
    for start, kind in _OTHER_FILES.items():
        if re.match(start, data[:2000].removeprefix(codecs.BOM_UTF8)):
            raise InputError(f"{path}: this is {kind}")
    hint = "Name its code page in the instance, as in tables: {encoding: cp1250}"
    text = data if data.startswith(_WORKBOOKS) else files.decode(data, path, encoding or _charset(data), hint)
    if isinstance(text, bytes) or _MARKUP.match(text):
        from mpsgen.reading.tables.workbooks.opening import worksheets  # spares a CSV file about 25 ms

        return worksheets(text, path, stem_of(path))
    if declared := re.match(r'"?sep=(.)"?\n', text):
        delimiters = [declared[1]]
    else:
        delimiters = [mark for mark in ",;\t|" if mark in text[:100_000]] or [","]
    if max(map(text.count, delimiters)) > limits.TABLE_CELLS:
        raise InputError(f"{path}: {too_many_cells()}. Leave out unused columns")
    return TextFile(path, text, delimiters)


def stem_of(path: Path) -> str:
    return path.name.removesuffix(".gz").rsplit(".", 1)[0]


def is_unnamed(title: str) -> bool:
    """Whether a sheet has the name that a program gave it."""
    return bool(re.fullmatch(r"(?i)(?:sheet|tabelle|feuil|feuille|hoja|table|data|export)\W*\d*", title))


def _charset(data: bytes) -> str | None:
    """Returns the code page that HTML or XML declares. Programs claim UTF-8 and UTF-16 for any text."""
    found = re.match(rb"(?is)\s*<.*?(?:charset|encoding)=[\"']?((?!utf)[\w-]+)", data[:2000])
    with contextlib.suppress(LookupError, UnicodeError):
        if found and "<".encode(name := found[1].decode()) == b"<":
            return "cp1252" if codecs.lookup(name).name in ("ascii", "iso8859-1") else name  # as browsers read them
    return None


def _csv_rows(text: str, delimiter: str, path: Path) -> Iterator[TableRow]:
    stream = io.StringIO(text)
    reader = csv.reader(stream, delimiter=delimiter, skipinitialspace=True)
    line, start = 1, 0
    try:
        for raw in reader:
            if reader.line_num > line:  # a quote that is not properly closed would swallow the rows below it
                list(csv.reader(io.StringIO(text[start : stream.tell()]), reader.dialect, strict=True))
            cells = list(map(str.strip, raw))
            if any(cells):
                yield TableRow(line, cells)
            line, start = reader.line_num + 1, stream.tell()
    except csv.Error as error:
        raise InputError(f"{path}:{line}: a quote opens here and takes in the rows below. Close it") from error
